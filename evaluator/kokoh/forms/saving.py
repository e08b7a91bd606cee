"""Writing a new building file, never over an existing one."""

import os
from pathlib import Path

from kokoh.core.errors import Place, error
from kokoh.core.files import read_bytes, write_atomically
from kokoh.core.language import say
from kokoh.engine.building import Building
from kokoh.inputs.building.attachments import MOST_BYTES, folder_of


def is_workbook_name(path: Path) -> bool:
    if path.suffix.lower() not in (".xlsx", ".yaml", ".yml"):
        raise error(Place(str(path)), say("End the name with .yaml or .xlsx."))
    return path.suffix.lower() == ".xlsx"


def refuse_existing(path: Path) -> None:
    if os.path.lexists(path):
        raise error(Place(str(path)), say("This file exists already. Choose another name."))


def side_files(building: Building, path: Path) -> dict[Path, bytes]:
    """The photos, records and tables that a copy at `path` would lack. None replaces a file."""
    copies = {}
    for name in building.attachments:
        attached, copy = read_bytes(folder_of(building) / name, MOST_BYTES), path.parent / name
        if not (copy.is_file() and read_bytes(copy, MOST_BYTES) == attached):
            refuse_existing(copy)
            copies[copy] = attached
    return copies


def save_as(building: Building, path: Path, content: str | bytes) -> None:
    """Write the file, and copy beside it the photos, records and tables that it names."""
    refuse_existing(path)
    copies = side_files(building, path)
    write_atomically(path, content)
    for copy, attached in copies.items():
        try:
            copy.parent.mkdir(parents=True, exist_ok=True)
        except OSError:
            refuse_existing(copy.parent)
        write_atomically(copy, attached)


def relative_folder(folder: Path, file: Path) -> str:
    try:
        return Path(os.path.relpath(folder.resolve(), file.resolve().parent)).as_posix()
    except ValueError:  # on another drive
        return folder.resolve().as_posix()
