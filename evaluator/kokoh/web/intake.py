"""How a building comes into the folder: blank, from an example, or from an upload."""

import logging
from collections.abc import Sequence
from pathlib import Path, PureWindowsPath
from typing import NamedTuple

from kokoh.core.data import data_folder
from kokoh.core.document import parse_yaml
from kokoh.core.errors import KokohError, Place, Problem, error
from kokoh.core.files import MEGABYTE, decode, read_bytes
from kokoh.core.language import say
from kokoh.engine.building import Building
from kokoh.forms.conversion import convert_building
from kokoh.inputs.building.loading import MOST_BYTES
from kokoh.inputs.building.reader import FORMAT
from kokoh.inputs.csi.export_files import read_export
from kokoh.inputs.editing.drafts import Draft
from kokoh.inputs.merging.merge import STANDARDS_OF_A_NEW_FILE
from kokoh.inputs.values.keys import as_id
from kokoh.reporting.parts import findings
from kokoh.reporting.parts.headline import headline
from kokoh.web.building_folder import WORKBOOKS, BuildingFolder, is_editable, slug

EXPORTS = "exports"
STANDARDS = {"en": ("asce41-17",), "id": ("asce41-17", "sni1726-2019", "sni2847-2019")}
_EXPORT_SUFFIXES = (".xlsx", ".xls", ".csv", ".e2k", ".$et", ".s2k", ".$2k")


class Listed(NamedTuple):
    """A file of the folder: how it stands, or else why it cannot be read."""

    file: str
    name: str = ""
    counts: dict[str, int] | None = None
    recommendation: str = ""
    problems: Sequence[Problem] = ()
    is_provisional: bool = False


def listed(store: BuildingFolder, file: str, lang: str) -> Listed:
    try:
        latest = store.analyses.of(file, store.load(file)).latest
        with latest.borrowed() as result:
            counts = findings.shown_counts(findings.on_the_building(result))
            if result.building.unfinished:
                note = say("The structure is not finished, so these counts are provisional.")
            elif latest.is_partial:
                note = say("These counts are provisional. Open it to finish the analysis.")
            else:
                return Listed(file, result.name, counts, headline(result, lang).advice)
            return Listed(file, result.name, counts, note.render(lang), is_provisional=True)
    except KokohError as fault:
        return Listed(file, problems=fault.problems)
    except Exception:  # no one file may take the list down
        logging.getLogger(__name__).exception("Cannot evaluate %r", file)
        failure = say("Kokoh failed here. The terminal shows the cause.")
        return Listed(file, problems=[Problem(None, failure)])


def examples() -> dict[str, Path]:
    return {path.stem: path for path in sorted(data_folder("examples").glob("*.yaml"))}


def example_names() -> dict[str, str]:
    return {
        key: parse_yaml(path.read_text(encoding="utf-8"), path.name).plain().get("name", key)
        for key, path in examples().items()
    }


def add_blank(store: BuildingFolder, name: str, standards: Sequence[str]) -> str:
    name = " ".join(name.split())
    if not name:
        raise error(None, say("Give the building a name."))
    draft = Draft(f"format: {FORMAT}\n")
    draft.set("name", name)
    draft.set("standards", standards)
    content = draft.text().replace("\n\n", "\n").encode("utf-8", "replace")
    return store.add(slug(name, "building"), ".yaml", content)


def add_example(store: BuildingFolder, key: str) -> str:
    if key not in examples():
        raise error(None, say("Choose an example."))
    return store.add(key, ".yaml", read_bytes(examples()[key], MOST_BYTES))


def convert(store: BuildingFolder, name: str) -> str:
    """A YAML file beside a workbook of the folder, which stays as it is."""
    return _add_converted(store, name, store.load(name))


def _add_converted(store: BuildingFolder, name: str, building: Building) -> str:
    target = store.free_name(slug(Path(name).stem, "building"), ".yaml")
    convert_building(building, store.folder / target)
    return target


def add_upload(store: BuildingFolder, file: str, content: bytes) -> tuple[str, str]:
    """The building's file, and the export's where the upload was one."""
    name = PureWindowsPath(file).name
    stem = slug(Path(name).stem, "building")
    if is_editable(name):
        _refuse_unless_building(name, content)
        return store.add(stem, ".yaml", content), ""
    try:
        export = add_export(store, name, content)
    except KokohError:
        if not name.lower().endswith(WORKBOOKS):
            raise
        return _add_converted(store, name, store.parse(f"{stem}.xlsx", content)), ""
    return add_blank(store, Path(name).stem or stem, STANDARDS_OF_A_NEW_FILE), export


def _refuse_unless_building(name: str, content: bytes) -> None:
    """A building file with faults is let in, as the list then shows them."""
    if len(content) > MOST_BYTES:
        message = say("The file is over the limit of {mb} MB.", mb=MOST_BYTES / MEGABYTE)
        raise error(Place(name), message)
    keys = parse_yaml(decode(content), name, []).value
    if not isinstance(keys, dict) or "standards" not in map(as_id, keys):
        raise error(Place(name), say("This is not a building file: it lists no standards."))


def add_export(store: BuildingFolder, file: str, content: bytes) -> str:
    """Kept in the folder, so that the hash which an import records can be checked later."""
    name = Path(PureWindowsPath(file).name)
    tables = read_export(content, name.name)
    if not any(table.kind for table in tables):
        raise error(
            Place(name.name), say("There are no results or stories here that Kokoh can use.")
        )
    suffix = name.suffix.lower() if name.suffix.lower() in _EXPORT_SUFFIXES else ".txt"
    added = store.add(f"{EXPORTS}/{slug(name.stem, 'export')}", suffix, content, reuse=True)
    return added.removeprefix(f"{EXPORTS}/")
