"""A rule's YAML fields to a Node, with the faults in them."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from kokoh.core.document import Item
from kokoh.core.errors import KokohError, Place, Problem, Refusal, error
from kokoh.core.expect import flag, listed, mapping, number, one_of, texts, unknown_key, word, words
from kokoh.core.language import LANGUAGES, say
from kokoh.core.nodes import EVIDENCE, FORMULA_FIELDS, STATUSES, URGENCIES, Node
from kokoh.core.units import parse_unit
from kokoh.packs.outlines import formula_of, read_outline

SECTIONS = {
    "axes": "axis",
    "facts": "fact",
    "tables": "table",
    "functions": "function",
    "quantities": "quantity",
    "checks": "check",
    "groups": "group",
    "checklists": "checklist",
    "notes": "note",
    "consequences": "consequence",
    "works": "work",
}
_RULE = "title help source seen_for clause evidence examples"
_VALUE = f"{_RULE} type unit choices symbol"
_GIVEN = (
    f"{_VALUE} axes signed positive min max plausible tolerance formula notation fills informative"
)
FIELDS = {
    kind: set(names.split())
    for kind, names in {
        "axis": "title help labels choices optional table numbered ragged placed most",
        "fact": f"{_GIVEN} default explained",
        "quantity": f"{_GIVEN} applies needs cap fixed conclusion supplies listed",
        "table": f"{_VALUE} by columns column_unit between rows gap",
        "function": f"{_VALUE} arguments formula",
        "check": f"{_RULE} statement applies complies needs tier2 remedy parameters group category "
        "shown doubts solve may_be_absent needs_note consequence",
        "group": "title help",
        "consequence": "title help text rank urgency work meanwhile covers",
        "work": "title help",
        "checklist": "title help source seen_for clause evidence table when with items category",
        "note": f"{_RULE} when text level category",
    }.items()
}
_REQUIRED = {
    "quantity": ["formula"],
    "function": ["formula", "arguments"],
    "table": ["by", "rows"],
    "checklist": ["table", "items"],
    "note": ["when", "text"],
    "consequence": ["rank", "urgency", "work"],
}


@dataclass
class RuleDraft:
    """A rule as written, while overlays can still change it."""

    id: str
    kind: str
    pack: str
    file: str
    place: Place
    fields: dict[str, Item]
    when_given: list[str]
    format: int
    changed_by: dict[str, str] = field(default_factory=dict)
    verified: dict[str, str] = field(default_factory=dict)

    def place_of(self, name: str) -> Place:
        return self.fields[name].place if name in self.fields else self.place


def _unit(item: Item, *others: str) -> str:
    try:
        if word(item) not in others:
            parse_unit(word(item))
    except Refusal as refusal:
        raise error(item.place, refusal.message) from None
    return word(item)


def _choices(item: Item) -> dict[str, dict[str, Any]]:
    if isinstance(item.value, list):
        return {label: {} for label in words(item)}
    return {
        label: {
            key: words(part) if key == "also" else word(part)
            for key, part in mapping(choice, (*LANGUAGES, "also", "id_label")).items()
        }
        for label, choice in mapping(item).items()
    }


def _parameters(item: Item) -> dict[str, str | list[str]]:
    return {
        name: words(kind) if isinstance(kind.value, list) else _unit(kind, "boolean", "text", "any")
        for name, kind in mapping(item).items()
    }


def _examples(item: Item) -> list[dict[str, Any]]:
    keys = ("given", "with", "at", "answer", "status", "value", "within", "note")
    return [
        {key: part.plain() for key, part in mapping(example, keys).items()}
        | {"place": list(example.place)}
        for example in listed(item)
    ]


_READERS: dict[str, Callable[[Item], Any]] = {
    **dict.fromkeys(("title", "help", "statement", "remedy", "text", "gap"), texts),
    **dict.fromkeys(("axes", "by", "labels", "optional", "solve", "supplies"), words),
    **dict.fromkeys(("signed", "positive", "informative", "fixed", "numbered", "ragged"), flag),
    **dict.fromkeys(("conclusion", "needs_note", "placed", "listed", "explained"), flag),
    "tolerance": lambda item: math.inf if item.value == "any" else number(item),
    "evidence": one_of(*EVIDENCE),
    "urgency": one_of(*URGENCIES),
    "rank": number,
    "meanwhile": texts,
    "covers": words,
    "type": one_of("number", "count", "boolean", "text", "file", "record", "model"),
    "between": one_of("interpolate", "step"),
    "level": one_of("warning", "finding"),
    "shown": lambda item: [one_of(*STATUSES)(each) for each in listed(item)],
    "unit": lambda item: "" if item.value == "1" else _unit(item, "any"),
    "column_unit": _unit,
    "most": lambda item: int(min(number(item), 1e6)),
    "choices": _choices,
    "fills": lambda item: {part: word(target) for part, target in mapping(item).items()},
    "parameters": _parameters,
    "arguments": _parameters,
    "examples": _examples,
}
_READ_LAST = ("min", "max", "plausible", "columns", "rows", "with", "items")


def written_fields(kind: str, body: Item) -> dict[str, Item]:
    """A rule's fields. Its `cases` are its formula, or for a check its criterion."""
    fields = dict(mapping(body))
    main = "complies" if kind == "check" else "formula"
    if "cases" in fields and main in FIELDS[kind]:
        cases = fields.pop("cases")
        if main in fields:
            raise error(cases.place, say("Write one of: {options}.", options=f"cases, {main}"))
        fields[main] = cases.holding({"cases": cases})
    return fields


def build(draft: RuleDraft, problems: list[Problem]) -> Node:
    node = Node(draft.id, draft.kind, draft.pack, draft.file, draft.place.line)
    node.when_given, node.verified, node.format = draft.when_given, draft.verified, draft.format
    node.amended_by = list(dict.fromkeys(draft.changed_by.values()))
    for name in _REQUIRED.get(draft.kind, ()):
        if name not in draft.fields:
            problems.append(Problem(draft.place, say("The key {key} is missing.", key=name)))
    for name, item in sorted(draft.fields.items(), key=lambda pair: pair[0] in _READ_LAST):
        try:
            if name not in FIELDS[draft.kind]:
                problems.append(unknown_key(name, item, FIELDS[draft.kind]))
            elif item.value is not None:
                _read_field(node, name, item, draft)
        except KokohError as fault:
            problems.extend(fault.problems)
    if node.choices:
        node.type = "text"
    elif not node.type and (node.unit or draft.kind in ("fact", "table")):
        node.type = "number"
    node.category = node.category or node.id.partition(".")[0]
    return node


def _read_field(node: Node, name: str, item: Item, draft: RuleDraft) -> None:
    if name in ("min", "max"):
        setattr(node, name, number(item, "" if node.unit == "any" else node.unit))
    elif name == "plausible":
        node.plausible = _ends(item, "" if node.unit == "any" else node.unit)
    elif name == "doubts":
        _read_doubts(node, item)
    elif name == "rows":
        node.columns = _columns(node, draft.fields.get("columns"))
        node.rows = _rows(node, item, len(node.by))
    elif name == "items":
        node.items = _items(item, mapping(draft.fields.get("with", item.holding(None))))
    elif name in FORMULA_FIELDS and not isinstance(item.value, str):
        node.outlines[name] = read_outline(item)
        setattr(node, name, formula_of(node.outlines[name]))
    elif name not in _READ_LAST:
        value = _READERS.get(name, word)(item)
        setattr(node, "parameters" if name == "arguments" else name, value)


def _ends(item: Item, unit: str) -> list[float]:
    if item.value == "any":
        return [-math.inf, math.inf]
    ends = [number(each, unit) for each in listed(item)]
    if len(ends) != 2 or ends[0] >= ends[1]:
        raise error(item.place, say("Write the lower and the upper end, as [2 m, 15 m], or `any`."))
    return ends


def _read_doubts(node: Node, item: Item) -> None:
    """Each entry is an id, or ids with the formula of their other reading."""
    for entry in listed(item):
        if isinstance(entry.value, dict):
            node.doubts += entry.value
            node.readings |= {name: word(formula) for name, formula in entry.value.items()}
        else:
            node.doubts.append(word(entry))


def _columns(node: Node, item: Item | None) -> list[Any]:
    if item is None:
        return []
    if not all(re.match(r"-?(\d|\.\d|inf$)", label) for label in words(item)):
        return words(item)
    columns = [number(each, node.column_unit) for each in listed(item)]
    if any(left >= right for left, right in pairwise(columns)):
        raise error(item.place, say("The columns must rise from left to right."))
    if (node.choices or node.type in ("boolean", "text")) and node.between != "step":
        raise error(item.place, say("Only numbers can be interpolated. Add `between: step`."))
    return columns


def _rows(node: Node, item: Item, levels: int) -> Any:
    if levels == 0:
        return _table_cell(node, item)
    if levels == 1 and node.columns:
        if len(listed(item)) != len(node.columns):
            message = say("This list needs {count} values.", count=len(node.columns))
            raise error(item.place, message)
        return [_table_cell(node, each) for each in listed(item)]
    rows: dict[str, Any] = {}
    for labels, row in mapping(item).items():
        for label in map(str.strip, labels.split(",")):
            if label in rows:
                raise error(row.place, say("The label {label} is there twice.", label=label))
            rows[label] = _rows(node, row, levels - 1)
    return rows


def _table_cell(node: Node, item: Item) -> Any:
    if word(item) in ("unknown", "n/a"):
        return None if word(item) == "unknown" else "n/a"
    if node.choices:
        return one_of(*node.choices)(item)
    if node.type in ("boolean", "text"):
        return flag(item) if node.type == "boolean" else word(item)
    return number(item, "" if node.unit == "any" else node.unit)


def _items(bands: Item, shared: dict[str, Item]) -> list[dict[str, Any]]:
    items = []
    for band, entries in mapping(bands).items():
        for entry in listed(entries):
            bare = isinstance(entry.value, str)
            fields = {"id": entry} if bare else mapping(entry, ("id", "with", "evidence"))
            items.append(
                {
                    "id": word(fields.get("id", entry)),
                    "band": band,
                    "evidence": one_of(*EVIDENCE)(fields["evidence"])
                    if "evidence" in fields
                    else "",
                    "with": mapping(fields.get("with", entry.holding(None))),
                    "shared": shared,
                    "place": entry.place,
                }
            )
    return items


def parameter_value(kind: str | list[str], item: Item) -> Any:
    if isinstance(kind, list):
        return one_of(*kind)(item)
    if kind in ("boolean", "text"):
        return flag(item) if kind == "boolean" else word(item)
    return number(item, "" if kind == "any" else kind)
