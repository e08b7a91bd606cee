"""What each column of an inventory holds, from its id, its title or a common word for it."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from kokoh.core.document import Item
from kokoh.core.errors import suggestion
from kokoh.core.glossary import in_glossary_terms
from kokoh.core.language import Message, say
from kokoh.core.nodes import Node
from kokoh.inputs.values.keys import as_id, find_nodes, split_key
from kokoh.packs.rulebook import Rulebook

CODE, NAME, STANDARDS, NUMBER, REMARK = "id", "name", "standards", "no", "remark"
STORY_COUNT = "building.story_count"
_WORDS = {
    **dict.fromkeys(("id", "code", "kode", "building_id"), CODE),
    **dict.fromkeys(("name", "nama", "building", "bangunan", "gedung"), NAME),
    **dict.fromkeys(("building_name", "nama_bangunan", "nama_gedung"), NAME),
    **dict.fromkeys(("standards", "standard", "standar"), STANDARDS),
    **dict.fromkeys(("no", "no.", "nomor"), NUMBER),
    **dict.fromkeys(("note", "notes", "remark", "remarks", "catatan", "keterangan"), REMARK),
}
_ALSO = {
    **dict.fromkeys(("lat", "lintang"), "site.latitude"),
    **dict.fromkeys(("lon", "long", "lng", "bujur"), "site.longitude"),
    **dict.fromkeys(("stories", "storeys", "floors", "jumlah_lantai"), STORY_COUNT),
}


class InventoryColumn(NamedTuple):
    """`key` is as a building file would write it; with no node, it is one of the words above."""

    key: str
    node: Node | None = None
    unit: str = ""

    @property
    def written(self) -> str:
        return f"{self.key} ({self.unit})" if self.unit else self.key


def common_word(heading: str) -> str:
    return REMARK if heading.startswith("#") else _WORDS.get(as_id(heading), "")


class InventoryHeadings:
    def __init__(self, rulebooks: Sequence[Rulebook]) -> None:
        self.rulebooks = rulebooks
        self.facts = {node.id: node for book in rulebooks for node in book.of_kind("fact")}
        meanings: dict[str, set[str]] = {}
        for name, node in self.facts.items():
            owner, _, leaf = name.partition(".")
            # Beside `story.height`, a bare `height` would be a guess.
            is_plain = owner in ("building", "site") and f"story.{leaf}" not in self.facts
            titles = node.title.values() if owner in ("building", "site", "story") else ()
            for word in (*titles, *[leaf] * is_plain, name.replace(".", "_")):
                meanings.setdefault(as_id(word), set()).add(name)
        self.ids = _ALSO | {word: min(names) for word, names in meanings.items() if len(names) == 1}

    def column(self, heading: str) -> InventoryColumn | None:
        if word := common_word(heading):
            return InventoryColumn(word)
        name, unit = split_key(" ".join(heading[:300].split()))
        name = re.sub(r"(?i)^answers[.:] ?", "", name)
        name = self.ids.get(as_id(name)) or self.ids.get(as_id(in_glossary_terms(name)), name)
        for rulebook in self.rulebooks:
            for node, item, _ in find_nodes({name: Item("", "")}, rulebook, lambda *_: None):
                labels = []
                while isinstance(item.value, dict):
                    ((label, item),) = item.value.items()
                    labels.append(label.lower() if len(label) == 1 else label)
                is_degrees = node.id in ("site.latitude", "site.longitude")
                return InventoryColumn(
                    ".".join([node.id, *labels]), node, "" if is_degrees else unit
                )
        return None

    def unknown(self, heading: str) -> Message:
        name = as_id(split_key(heading)[0])
        return say(
            "The heading {text} is not known.{hint} To have a column left out, start its heading "
            "with #.",
            text=heading[:80],
            hint=suggestion(name, self.facts) or suggestion(name, self.ids),
        )
