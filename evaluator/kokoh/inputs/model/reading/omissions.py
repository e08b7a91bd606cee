"""What an import left out or simplified. The rules say what each kind does to the verdicts."""

import re
from collections import defaultdict
from collections.abc import Collection

from kokoh.inputs.model.reading.records import ModelRecord, ModelText

_NAMES_SHOWN = 6
# Definitions do nothing until an object uses them, and that use is listed.
_DEFINITIONS = re.compile(
    r"LINKPROP\w*|PANELZONE|(POINT|LINE|AREA)SPRING|(PIER|SPANDREL)NAME|\w+SECTION|TOWER"
    r"|MODELHINGESINLINKS|HINGE|HINGEPROP|DYNAMICS|GENGRID|NONPRISMATIC\w*|SECTIONCUT"
    r"|FUNCTION|NAMED\w+|SOILPROFILE|ISOLATEDCOLUMNFOOTING"
)
_HINGES = re.compile(r"HINGE\w*(ASSIGN|OVERWRITE)|AREAWALLHINGEREINF")
_ANALYSES = re.compile(r"COMBO|WIND\w*|\w*CASE|NOTIONAL\w*")


class Omissions:
    def __init__(self) -> None:
        self._objects: dict[str, dict[str, None]] = defaultdict(dict)

    def add(self, kind: str, name: str) -> None:
        self._objects[kind][name] = None

    def __contains__(self, kind: str) -> bool:
        return kind in self._objects

    def rows(self) -> list[dict[str, str]]:
        return [
            {"kind": kind, "count": str(len(names)), "objects": _first_few(list(names))}
            for kind, names in self._objects.items()
        ]

    def other_keys(self, record: ModelRecord, known: re.Pattern[str]) -> None:
        """List whatever else is said of an object in use."""
        for key in record.pairs:
            if not known.fullmatch(key) and record.word(key) not in ("NONE", "NO", "0"):
                kind = _kind_of(key)
                self.add(kind, f"{key} {label(record)}" if kind == "unknown" else label(record))

    def other_records(self, text: ModelText, in_use: Collection[str]) -> None:
        """List the records that nothing has read."""
        for record in text.unasked():
            keyword = record.keyword
            if _ANALYSES.fullmatch(keyword):
                self.add("analyses", record.name or keyword)
            elif _HINGES.fullmatch(keyword):
                self.add("hinges", label(record))
            elif keyword.startswith("AREAJOINTOFFSET"):
                self.add("offsets", label(record))
            elif not _DEFINITIONS.fullmatch(keyword):
                kind = _kind_of(keyword)
                if kind == "unknown" and not any(word in in_use for word in record.words):
                    self.add("other_records", keyword)
                else:
                    self.add(kind, f"{keyword} {label(record)}")


def label(record: ModelRecord) -> str:
    """An object as ETABS names it, with its story."""
    return f"{record.name} ({record.names[1]})" if len(record.names) > 1 else record.name


def _kind_of(word: str) -> str:
    if "SPRING" in word:
        return "springs"
    return "links" if re.search("LINK|ISOLAT|DAMPER", word) else "unknown"


def _first_few(names: list[str]) -> str:
    more = len(names) - _NAMES_SHOWN
    return ", ".join(names[:_NAMES_SHOWN]) + (f" (+{more})" if more > 0 else "")
