"""Which fact each column of a table holds, from its id or its title in either language."""

import re
from dataclasses import dataclass, replace

from kokoh.core.errors import Refusal
from kokoh.core.glossary import in_glossary_terms
from kokoh.core.nodes import Node
from kokoh.inputs.values.scalars import folded
from kokoh.inputs.workbook.vocabulary import REQUIRED_MARK, Path, read_path
from kokoh.packs.rulebook import Rulebook

NAME, NUMBER, REMARK = "name", "#", "remark"
_COMMON = {
    **dict.fromkeys(("name", "nama", "mark", "label", "kode"), NAME),
    **dict.fromkeys(("no", "no.", "#", "nomor"), NUMBER),
    **dict.fromkeys(("note", "notes", "remark", "remarks", "catatan", "keterangan"), REMARK),
}
_OF_STORIES = {
    **dict.fromkeys(("storey", "floor", "level", "lantai"), NAME),
    **{"tinggi": "height", "berat": "weight", "elevasi": "elevation", "massa": "mass"},
}
_OF_LAYERS = {
    **dict.fromkeys(("n", "nspt", "nvalue", "nilain", "nilaispt", "sptn", "blows"), "spt"),
    **dict.fromkeys(("kedalaman", "sampai", "to", "bottom", "depthto"), "depth"),
    **dict.fromkeys(("dari", "from", "depthfrom"), "top"),
    **dict.fromkeys(("ketebalan", "teballapisan"), "thickness"),
    **dict.fromkeys(("lapisan", "deskripsitanah", "soildescription"), NAME),
}
_WIDE = str.maketrans("（）", "()")
_BRACKETS = re.compile(r"[(\[]([^()\[\]]{0,30})[)\]]")
_DIRECTION = re.compile(r"(.*?)[\s._,:-]+(?:(?:arah|along|dir\.?)\s+)?([xy])", re.I | re.S)


@dataclass(frozen=True)
class SheetColumn:
    key: str  # as in a row of a YAML table, or NUMBER or REMARK, which are not facts
    node: Node | None = None
    labels: Path = ()
    unit: str = ""
    by_id: bool = False


class Headings:
    def __init__(self, axis: Node, rulebook: Rulebook) -> None:
        self.axis = axis
        self.nodes = {
            node.id.partition(".")[2]: node
            for node in rulebook.of_kind("fact", "quantity")
            if node.id.startswith(f"{axis.id}.")
        }
        titled: dict[str, set[str]] = {}
        for key, node in self.nodes.items():
            for title in node.title.values():
                titled.setdefault(_plain(title), set()).add(key)
        self.keys = {
            **_COMMON,
            **{"story": _OF_STORIES, "layer": _OF_LAYERS}.get(axis.id, {}),
            **{_plain(word): NAME for word in (axis.id, *axis.title.values())},
            **{title: next(iter(keys)) for title, keys in titled.items() if len(keys) == 1},
            **{_plain(key): key for key in self.nodes},
        }

    def column(self, text: str) -> SheetColumn | None:
        text = " ".join(text.replace(REQUIRED_MARK, "").translate(_WIDE).split())
        if not 0 < len(text) < 300:
            return None
        if found := self._named(text):
            return found
        last = next(reversed(list(_BRACKETS.finditer(text))), None)
        if last and (found := self._named(text[: last.start()] + text[last.end() :])):
            unit = last[1].strip()
            if unit.lower() in ("x", "y"):
                return replace(found, labels=(*found.labels, unit.lower()))
            return replace(found, unit=unit.strip("-"))
        name, comma, unit = text.rpartition(",")
        found = self._named(name) if comma else None
        return found and replace(found, unit=unit.strip())

    def _named(self, text: str) -> SheetColumn | None:
        if found := self._whole(text):
            return found
        along = _DIRECTION.fullmatch(text.strip())
        found = self._whole(along[1]) if along else None
        if along and found and found.node and "direction" in found.node.axes:
            return replace(found, labels=(along[2].lower(),))
        try:
            name, *labels = read_path(text)
        except Refusal:
            return None
        found = self._whole(str(name))
        return replace(found, labels=tuple(labels)) if found and found.node else None

    def _whole(self, text: str) -> SheetColumn | None:
        plain = _plain(text)
        short = plain.removeprefix(f"{_plain(self.axis.id)}.")
        key = self.keys.get(short) or self.keys.get(_plain(in_glossary_terms(text)))
        return None if key is None else SheetColumn(key, self.nodes.get(key), by_id=short != plain)


def _plain(text: str) -> str:
    return folded(text.replace("_", " ").replace("-", " "))
