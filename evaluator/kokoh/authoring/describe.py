"""A rule's fields as text, for showing one rule and for comparing two."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from kokoh.core.language import pick, say
from kokoh.core.nodes import Node
from kokoh.core.units import parse_unit
from kokoh.packs.outlines import outline_text
from kokoh.packs.rulebook import Rulebook
from kokoh.packs.value_checks import has_range

# The fields that decide a result, and then those that only describe it.
LOGIC = (
    *(
        "unit",
        "axes",
        "choices",
        "parameters",
        "applies",
        "formula",
        "default",
        "cap",
        "complies",
        "needs",
        "when",
    ),
    *("columns", "between", "rows", "items", "shown"),
    *("plausible", "doubts", "readings", "may_be_absent", "needs_note", "supplies"),
)
WORDING = (
    *("clause", "evidence", "verified", "tier2", "statement", "text", "remedy"),
    *("consequence", "rank", "urgency", "work", "meanwhile", "covers"),
)
KIND_WORDS = {
    "check": say("check"),
    "checklist": say("checklist"),
    "quantity": say("quantity"),
    "table": say("table"),
    "function": say("function"),
    "note": say("note"),
    "fact": say("fact"),
    "group": say("group"),
    "axis": say("axis"),
    "consequence": say("consequence"),
    "work": say("work"),
}


class RuleChange(NamedTuple):
    kind: str  # added, removed or changed
    node: Node
    fields: list[tuple[str, str, str]]  # name, before, after


class TableLines(NamedTuple):
    columns: list[str]
    rows: list[tuple[tuple[str, ...], list[str]]]  # the labels of each row, and its cells


def field_text(node: Node, name: str, lang: str = "en") -> str:
    value = getattr(node, name)
    if not value or (name == "shown" and len(value) == 4):
        return ""
    if name in node.outlines:
        return outline_text(node, name, lang)
    if name == "rows":
        return "\n".join(
            ": ".join([*labels, ", ".join(cells)]) for labels, cells in table_lines(node).rows
        )
    if name == "plausible":
        unit = "" if node.unit == "any" else node.unit
        ends = " .. ".join(_cells(value, parse_unit(unit).factor))
        return f"{ends} {unit}".strip() if has_range(node) else ""
    if name == "columns":
        return ", ".join(table_lines(node).columns)
    if name == "items":
        return "\n".join(
            f"{item['band']}: {item['id']} {_inline(item['with'])}".strip() for item in value
        )
    if name in ("statement", "text", "remedy", "help", "gap", "meanwhile"):
        return pick(value, lang)
    return " ".join(_inline(list(value) if name == "choices" else value).split())


def example_text(example: dict[str, Any]) -> str:
    """An example on one line, as its pack writes it."""
    return _flow({key: part for key, part in example.items() if key != "place"})[1:-1]


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_flow(part)}" for key, part in value.items()) + "}"
    return "[" + ", ".join(map(_flow, value)) + "]" if isinstance(value, list) else str(value)


def _inline(value: Any) -> str:
    if isinstance(value, dict):
        return "; ".join(f"{key}: {_inline(part)}" for key, part in value.items())
    if isinstance(value, list):
        return ", ".join(map(_inline, value))
    return (
        f"{value:.6g}" if isinstance(value, float) else "unknown" if value is None else str(value)
    )


def table_lines(node: Node) -> TableLines:
    """A table in the units that its pack writes it in."""
    factor = parse_unit("" if node.unit == "any" else node.unit).factor
    columns = _cells(node.columns, parse_unit(node.column_unit).factor)
    return TableLines(columns, [(labels, _cells(row, factor)) for labels, row in _rows(node.rows)])


def _rows(rows: Any, labels: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Any]]:
    if isinstance(rows, dict):
        for label, row in rows.items():
            yield from _rows(row, (*labels, str(label)))
    else:
        yield labels, rows


def _cells(row: Any, factor: float) -> list[str]:
    cells = row if isinstance(row, list) else [row]
    return [_inline(cell / factor if isinstance(cell, float) else cell) for cell in cells]


def changes(before: Rulebook, after: Rulebook, lang: str = "en") -> list[RuleChange]:
    """What differs between two sets of rules, in the order of the clauses."""
    found = [
        RuleChange("removed", node, [])
        for name, node in before.nodes.items()
        if name not in after.nodes
    ]
    for name, node in after.nodes.items():
        if name not in before.nodes:
            found.append(RuleChange("added", node, []))
            continue
        # A mark that a pack lowers throughout is no change to this rule.
        idle = (
            ("axes", "evidence") if node.amended_by == before.nodes[name].amended_by else ("axes",)
        )
        texts = [
            (key, field_text(before.nodes[name], key, lang), field_text(node, key, lang))
            for key in LOGIC + WORDING
        ]
        if fields := [
            _differing_lines(*each) for each in texts if each[1] != each[2] and each[0] not in idle
        ]:
            found.append(RuleChange("changed", node, fields))
    return sorted(found, key=lambda change: clause_order(change.node))


def _differing_lines(name: str, before: str, after: str) -> tuple[str, str, str]:
    shared = set(before.splitlines()) & set(after.splitlines())
    old, new = (
        "\n".join(line for line in text.splitlines() if line not in shared)
        for text in (before, after)
    )
    return name, old, new


def clause_order(node: Node) -> tuple[bool, list[int], str]:
    digits = "".join(each if each.isdecimal() else " " for each in node.clause)
    return not node.clause, [int(number[:9]) for number in digits.split()], node.id
