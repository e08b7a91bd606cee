"""Cells copied from a spreadsheet, as changes to a table."""

import csv
import io
import re
from collections.abc import Sequence

from kokoh.core.errors import Refusal
from kokoh.core.language import LANGUAGES, say
from kokoh.core.nodes import Node
from kokoh.forms.hints import title_of
from kokoh.forms.waiting import can_be_given
from kokoh.inputs.values.keys import split_key
from kokoh.inputs.values.numbers import split_unit
from kokoh.inputs.values.scalars import BLANKS, folded
from kokoh.inputs.workbook.headers import NAME, Headings
from kokoh.inputs.workbook.vocabulary import REQUIRED_MARK
from kokoh.web.changes import typed
from kokoh.web.changes.facts import column, stale_field
from kokoh.web.changes.fields import Field
from kokoh.web.changes.written import Written, row_name

MOST_CELLS = 5000
_TOTAL = re.compile(r"((grand |sub ?)?total|sum|jumlah|Σ)( total)?:?", re.IGNORECASE)
_UNIT = re.compile(r"[(\[].*[)\]]|[cm]?m[2²]?|kN|kgf?|tonf?|MPa")
_RULE = re.compile(r"\|( *:?-+:? *\|)+")  # under the headings
Target = tuple[Field, str]  # a column, and the unit in its heading


def pasted_cells(
    written: Written, start: Field, columns: Sequence[Field], text: str
) -> list[tuple[Field, str]]:
    """`columns` are the page's, from the cursor on. A row of headings takes their place."""
    axis = written.table_of(start.id)
    if axis is None or start.row is None:
        raise stale_field()
    rows = _rows(text)
    if sum(map(len, rows)) > MOST_CELLS:
        raise Refusal(say("Paste at most {most} cells at a time.", most=MOST_CELLS))
    rows = [[cell.strip() for cell in row] for row in rows]
    if max(map(len, rows), default=0) > 1:  # in a lone column, a blank keeps its place
        rows = [row for row in rows if any(row)]
    elif all(re.search(";|,.*,.*[a-z]|[a-z],", "".join(row), re.IGNORECASE) for row in rows):
        raise Refusal(say("This is not a block of cells."))
    known = _headings(written, axis)
    targets: list[Target | None] = [(each, "") for each in columns]
    if named := _headed(written, known, rows[0] if rows else [], columns):
        targets, rows = named, rows[1:]
    for row in rows:
        if _is_not_data(row, known):
            message = say(
                "The row {text} holds no values of its own. Leave out titles, units and totals.",
                text=" ".join(row).strip()[:60],
            )
            raise Refusal(message)
    if any(any(row[len(targets) :]) for row in rows):
        raise Refusal(
            say("The cells are wider than the table. Add columns, or paste headings too.")
        )
    return [
        (
            target[0]._replace(row=number),
            typed.with_heading_unit(column(written, target[0].id), cell, target[1]),
        )
        for number, row in enumerate(rows, start.row)
        for target, cell in zip(targets, row, strict=False)
        if target
    ]


def _rows(text: str) -> list[list[str]]:
    """Between tabs, or between bars as in a Markdown table."""
    lines = [line.strip() for line in text.strip().splitlines()]
    if len(lines) > 1 and _RULE.fullmatch(lines[1]):
        return [
            line.removeprefix("|").removesuffix("|").split("|") for line in lines[:1] + lines[2:]
        ]
    try:
        return list(csv.reader(io.StringIO(text.rstrip("\r\n"), newline=""), delimiter="\t"))
    except csv.Error:
        raise Refusal(say("This is not a block of cells.")) from None


def _is_not_data(row: list[str], known: dict[str, Field]) -> bool:
    headings = sum(folded(split_key(cell)[0]) in known for cell in row)
    return headings > 1 or any(_TOTAL.fullmatch(cell) or _UNIT.fullmatch(cell) for cell in row)


def _headed(
    written: Written, known: dict[str, Field], first: list[str], columns: Sequence[Field]
) -> list[Target | None]:
    """The columns that the first row names; nothing where it holds values."""
    keys = [split_key(cell.replace(REQUIRED_MARK, "")) for cell in first]
    found = [known.get(folded(name).replace(".", "")) for name, _ in keys]
    # A value is never a heading, except that a story may be called `Story 1`.
    words_for_numbers = [
        split_unit(cell) is None
        for cell, each in zip(first, columns, strict=False)
        if (node := column(written, each.id)).is_number and not node.notation
        if cell.casefold() not in BLANKS
    ]
    if not any(found) and not (words_for_numbers and all(words_for_numbers)):
        return []
    if any(split_unit(cell) for cell in first):
        return []
    if unknown := [cell for cell, each in zip(first, found, strict=True) if cell and not each]:
        message = say(
            "No column is headed {heading}. Use this table's headings, or paste without any.",
            heading=unknown[0][:60],
        )
        raise Refusal(message)
    return [(each, unit) if each else None for each, (_, unit) in zip(found, keys, strict=True)]


def _headings(written: Written, axis: Node) -> dict[str, Field]:
    """Each column under any heading that a workbook takes, and with each direction after it."""
    words = Headings(axis, written.rulebook).keys
    known = {word: Field("fact", f"{axis.id}.name") for word in words if words[word] == NAME}
    for node in (*written.rulebook.nodes.values(), row_name(axis)):
        if written.table_of(node.id) is axis and can_be_given(node):
            split = [each.id for each in written.free_axes(node, True) if each.labels]
            for slot in [{}, *written.slots(node, True, (), split)]:
                for name in (
                    node.id,
                    *(word for word in words if f"{axis.id}.{words[word]}" == node.id),
                    *node.title.values(),
                    *(title_of(node, lang) for lang in LANGUAGES),
                ):
                    heading = folded(" ".join([name.replace("_", " "), *map(str, slot.values())]))
                    known.setdefault(heading.replace(".", ""), Field("fact", node.id, slot))
    return known
