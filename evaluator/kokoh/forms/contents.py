"""Everything that a building file says, as single values that any format can lay out."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from kokoh.core import expect
from kokoh.core.document import Item
from kokoh.core.errors import Refusal, error
from kokoh.core.language import say
from kokoh.core.nodes import Node
from kokoh.engine.building import Answer, Building
from kokoh.inputs.building.reader import SECTIONS
from kokoh.inputs.building.table_files import read_table_file
from kokoh.inputs.layout.section import has_blank_layout, with_tables_hoisted
from kokoh.inputs.values.entries import is_blank
from kokoh.inputs.values.keys import as_id, find_nodes
from kokoh.inputs.values.numbers import decimal_mark, split_unit, with_points
from kokoh.inputs.values.separators import TypedFigure, settle_items, unmistakable
from kokoh.inputs.workbook.sheet_grid import is_unit
from kokoh.inputs.workbook.vocabulary import Path

BLANK = "?"  # holds the place of a value that is not known


class WrittenValue(NamedTuple):
    """`path` starts with the id. A number has a decimal point, and all its written digits."""

    path: Path
    text: str
    unit: str = ""
    node: Node | None = None


@dataclass
class Contents:
    name: str
    standards: Sequence[str]
    rules: Sequence[str]
    facts: list[WrittenValue] = field(default_factory=list)
    tables: dict[str, list[list[WrittenValue]]] = field(default_factory=dict)
    answers: dict[str, dict[str | None, Answer]] = field(default_factory=dict)
    records: list[WrittenValue] = field(default_factory=list)  # claims, editions and sources


class _Written(NamedTuple):
    """What stands under one id. `start` is the path to it."""

    start: Path
    node: Node | None
    unit: str
    leaves: list[tuple[Path, Item]]


def contents_of(building: Building, name: str, rules: Sequence[str]) -> Contents:
    rulebook = building.rulebook
    top = with_tables_hoisted(expect.mapping(building.document), rulebook)
    sections = {as_id(key): item for key, item in top.items()}
    none = building.document.holding(None)

    def unused(key: str, item: Item) -> None:
        if has_blank_layout(top) and not is_blank(item):
            message = say(
                "{key} would be lost, as the layout is blank. Fill that in first.", key=key
            )
            raise error(item.place, message)

    def written(fields: dict[str, Item], start: Path = (), prefix: str = "") -> list[_Written]:
        return [
            _Written((*start, node.id), node, unit, list(_leaves(item)))
            for node, item, unit in find_nodes(fields, rulebook, unused, prefix)
            if not is_blank(item)
        ]

    def row_of(row: Item, axis: Node) -> list[_Written]:
        fields = expect.mapping(row)
        names = [fields[key] for key in fields if as_id(key) == "name"]
        named = [_Written((f"{axis.id}.name",), None, "", list(_leaves(each))) for each in names]
        rest = {key: item for key, item in fields.items() if as_id(key) != "name"}
        return named + written(rest, prefix=f"{axis.id}.")

    facts = written(
        {key: top[key] for key in top if as_id(key) not in (*SECTIONS, *rulebook.tables)}
    )
    claims = written(expect.mapping(sections.get("claims", none)), ("claims",))
    tables = {}
    for key, axis in rulebook.tables.items():
        is_planned = axis.id == "wall" and not is_blank(sections.get(key, none))  # for a retrofit
        if (axis.id in building.labels or is_planned) and key in sections:
            table = sections[key]
            if isinstance(table.value, str):
                table = read_table_file(axis, table, building, [])
            tables[key] = [
                row_of(row, axis) for row in expect.listed(table) if row.value is not None
            ]
    decimal = _decimal(
        [*facts, *(each for rows in tables.values() for row in rows for each in row)]
    )

    _settle([*facts, *(each for rows in tables.values() for row in rows for each in row)], decimal)

    def values(entries: list[_Written], decimal: str = decimal) -> list[WrittenValue]:
        found = [value for entry in entries for value in _values(entry, decimal, building)]
        return list({value[:3]: value for value in found}.values())

    contents = Contents(name, building.standards, rules, values(facts), answers=building.answers)
    for key, rows in tables.items():
        if not all(row.value and is_blank(row) for row in expect.listed(sections[key])):
            contents.tables[key] = [values(row) or _unknown_row(building, key) for row in rows]
    contents.records = values(claims, decimal or _decimal(claims))
    for key in ("editions", "sources"):
        for path, item in _leaves(sections.get(key, none)):
            if item.value:
                text = _pointed(item, decimal) if key == "editions" else str(item.value)
                contents.records.append(WrittenValue((key, *path), text))
    return contents


def _leaves(item: Item, path: Path = ()) -> Iterator[tuple[Path, Item]]:
    if isinstance(item.value, dict):
        for key, part in item.value.items():
            yield from _leaves(part, (*path, key))
    elif isinstance(item.value, list):
        for number, part in enumerate(item.value, start=1):
            yield from _leaves(part, (*path, number))
    else:
        yield path, item


def _decimal(entries: list[_Written]) -> str:
    texts = [
        str(item.value)
        for entry in entries
        for _, item in entry.leaves
        if entry.node and entry.node.is_number and not item.exact
    ]
    return decimal_mark(texts) if "," in "".join(texts) else ""


def _settle(entries: list[_Written], decimal: str) -> None:
    """Put the reading that was taken in place of each number that can be read two ways."""
    spots = [
        (entry, at, (entry.node, item, entry.unit))
        for entry in entries
        for at, (_, item) in enumerate(entry.leaves)
        if entry.node
    ]
    for spot, item in settle_items([each for *_, each in spots], decimal, [], []).items():
        entry, at, _ = spots[spot]
        entry.leaves[at] = (entry.leaves[at][0], item)


def _pointed(item: Item, decimal: str) -> str:
    with suppress(Refusal):
        return with_points(str(item.value), "" if item.exact else decimal)
    return str(item.value)


def _values(entry: _Written, decimal: str, building: Building) -> Iterator[WrittenValue]:
    node, unit = entry.node, entry.unit
    numeric = bool(node and node.is_number)
    usual = {label for axis in building.rulebook.axes.values() for label in axis.labels}
    texts: dict[Path, str] = {}
    for path, item in entry.leaves:
        if not is_blank(item):
            texts[path] = _pointed(item, decimal) if numeric else str(item.value).strip()
            if node and numeric and entry.start[0] != "claims":
                texts[path] = unmistakable(TypedFigure(node, texts[path], unit))
        elif not usual.issuperset(path) and node and (node.type != "text" or node.choices):
            texts[path] = BLANK
    if node and numeric and not unit and node.unit != "any":
        unit, texts = _with_shared_unit(texts)
    for path, text in texts.items():
        yield WrittenValue((*entry.start, *path), text, unit, node)


def _with_shared_unit(texts: dict[Path, str]) -> tuple[str, dict[Path, str]]:
    """`3.57 m` as a number and its unit, where every value has that same unit."""
    parts = {path: split_unit(text) or ("", "") for path, text in texts.items() if text != BLANK}
    units = {unit for _, unit in parts.values()}
    unit = units.pop() if len(units) == 1 else ""
    plain = all(".." not in text for text in texts.values()) and not set(unit) & set("()[]")
    if not (unit and plain and len(unit) < 25 and is_unit(unit)):
        return "", texts
    return unit, texts | {path: number for path, (number, _) in parts.items()}


def _unknown_row(building: Building, table: str) -> list[WrittenValue]:
    """A sheet skips an empty row, but in a list it is a story of which nothing is known."""
    prefix = f"{building.rulebook.tables[table].id}."
    facts = building.rulebook.of_kind("fact")
    node = next(node for node in facts if node.id.startswith(prefix) and node.type != "text")
    return [WrittenValue((node.id,), BLANK, "", node)]
