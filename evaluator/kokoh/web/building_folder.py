"""The folder of building files, which is the app's only store."""

import hashlib
import re
import threading
import unicodedata
from collections.abc import Sequence
from dataclasses import replace
from itertools import count
from pathlib import Path

from kokoh.core.errors import Place, error
from kokoh.core.files import WINDOWS_DEVICES, inside, make_folder, read_bytes, write_atomically
from kokoh.core.language import say
from kokoh.engine.building import Building, Options
from kokoh.inputs.building.loading import MOST_BYTES, parse_building
from kokoh.web.background.analyses import Analyses
from kokoh.web.plan.history import EditHistory

EDITABLE = (".yaml", ".yml")
WORKBOOKS = (".xlsx",)
_RESERVED = re.compile(f"{WINDOWS_DEVICES}|pack")  # pack.yaml makes a folder a rule pack


class Conflict(Exception):
    """The file is no longer the one that the page was made from."""


def version_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def is_editable(name: str) -> bool:
    return name.lower().endswith(EDITABLE)


def slug(text: str, spare: str) -> str:
    """A name that every file system takes."""
    plain = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    name = "-".join(re.findall(r"[a-z0-9_]+", plain.lower()))[:60].rstrip("-") or spare
    return f"{name}-{spare}" if _RESERVED.fullmatch(name) else name


class BuildingFolder:
    def __init__(self, folder: Path, rules: Sequence[Path] = ()) -> None:
        self.folder = folder.resolve()
        self.options = Options(rules=rules, confined=True, drafting=True)
        self.analyses = Analyses()
        self.histories: dict[str, EditHistory] = {}
        self._lock = threading.RLock()

    def buildings(self) -> list[str]:
        suffixes = EDITABLE + WORKBOOKS
        return [
            name for name in self.files() if name.lower().endswith(suffixes) and name != "pack.yaml"
        ]

    def files(self, subfolder: str = "") -> list[str]:
        """Less hidden files, and the lock files of Excel."""
        folder = self.path(subfolder)
        paths = folder.iterdir() if folder.is_dir() else ()
        names = [path.name for path in paths if path.name[0] not in ".~" and not path.is_dir()]
        return sorted(filter(_can_be_linked, names), key=str.casefold)

    def path(self, name: str) -> Path:
        path = inside(self.folder, name)
        if path is None:
            raise error(Place(name), say("This leads out of the folder that Kokoh is serving."))
        return path

    def read(self, name: str, limit: int = MOST_BYTES) -> bytes:
        with self._lock:  # Windows cannot replace a file that another request has open
            return read_bytes(self.path(name), limit)

    def parse(self, name: str, content: bytes) -> Building:
        return parse_building(content, self.folder / name, self.options)

    def load(self, name: str, planned: int = 0) -> Building:
        """As it stands, or with a round of its retrofit."""
        options = replace(self.options, round=planned or None)
        return parse_building(self.read(name), self.folder / name, options)

    def read_version(self, name: str, version: str) -> bytes:
        content = self.read(name)
        if version_of(content) != version:
            raise Conflict
        return content

    def replace(self, name: str, version: str, content: bytes) -> None:
        with self._lock:
            if self.read_version(name, version) != content:
                write_atomically(self.path(name), content)

    def free_name(self, stem: str, suffix: str, reusable: bytes | None = None) -> str:
        """A name that no file has, or that of a file which holds the `reusable` content."""
        names = (f"{stem}{f'-{number}' if number > 1 else ''}{suffix}" for number in count(1))
        return next(
            name
            for name in names
            if not (self.folder / name).is_symlink()
            if not (path := self.path(name)).exists() or _holds(path, reusable)
        )

    def add(self, stem: str, suffix: str, content: bytes, reuse: bool = False) -> str:
        with self._lock:
            name = self.free_name(stem, suffix, content if reuse else None)
            make_folder(self.path(name).parent)
            write_atomically(self.path(name), content)
        return name


def _can_be_linked(name: str) -> bool:
    """A name that is not valid Unicode has no address."""
    return not re.search("[\ud800-\udfff]", name)


def _holds(path: Path, content: bytes | None) -> bool:
    if content is None or not path.is_file():
        return False
    return path.stat().st_size == len(content) and read_bytes(path, len(content)) == content
