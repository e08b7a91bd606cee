"""Values as tables: a row for each story, member or mode, and a column for each value."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from kokoh.core.language import decimals_for, format_number, say
from kokoh.core.nodes import Node
from kokoh.formulas.arrays import At, Label, labelled, shape_of
from kokoh.formulas.cells import Cell as Content
from kokoh.formulas.cells import is_known
from kokoh.reporting.parts.blocks import Column, Table, TableCell, TableRow
from kokoh.reporting.parts.outline import outline
from kokoh.reporting.parts.page import Page
from kokoh.reporting.parts.workings import is_converted, rounded

MOST_COLUMNS = 6
MOST_SERIES = 16  # of one value; beyond that a chart or the JSON serves better


class ValueSeries(NamedTuple):
    node: Node
    at: dict[str, Label]
    cells: dict[Label, Content]


def row_axis(page: Page, node: Node, within: At | None = None) -> str | None:
    """The last axis along which the value varies, apart from those that make columns."""
    varying = dict(shape_of(page.result.raw(node.id, within)))
    axes = [name for name in page.result.rulebook.axes if name in varying]
    return next((name for name in reversed(axes) if name not in outline()["column_axes"]), None)


def known_nodes(page: Page, names: Iterable[str]) -> list[Node]:
    result = page.result
    used = (name for name in names if name in result.evaluated or name in result.building.given)
    return [result.rulebook.nodes[name] for name in used if result.cells(name)]


def single_values(page: Page, nodes: Iterable[Node], within: At | None = None) -> list[TableRow]:
    """The title and value of each node that needs no table of its own."""
    rows = []
    for node in nodes:
        cells = page.result.cells(node.id, within)
        if cells and row_axis(page, node, within) is None:
            title = page.title(node.id) + (f", {node.symbol}" if node.symbol else "")
            for at, content in (
                cells if len({cell for _, cell in cells}) > 1 else [({}, cells[0][1])]
            ):
                where = f" ({page.where(at)})" if at else ""
                rows.append(
                    TableRow([TableCell(title + where), TableCell(page.value(content, node))])
                )
    return rows


def value_tables(page: Page, nodes: Iterable[Node], caption: str) -> Iterator[Table]:
    by_axis: dict[str, list[list[ValueSeries]]] = {}
    for node in nodes:
        axis = row_axis(page, node)
        if axis and axis not in outline()["drawn_axes"]:
            found = _series(page, node, axis)
            if 0 < len(found) <= MOST_SERIES and node.id != f"{axis}.name":
                by_axis.setdefault(axis, []).append(found)
    for axis, groups in by_axis.items():
        for chunk in _chunks(groups):
            titles = list(dict.fromkeys(page.title(each.node.id) for each in chunk))
            subject = f"{caption}: {'; '.join(titles)}" if len(titles) < 3 else caption
            title = say("{caption}, by {axis}", caption=subject, axis=page.title(axis).lower())
            table = _table(page, axis, chunk, page(title))
            if page.result.rulebook.axes[axis].table.startswith("layout."):
                table.caption, table.columns[0].title = page.title(axis), page(say("Row"))
            elif axis in ("x_line", "y_line"):
                table.caption = titles[0]
            yield table


def paired_table(page: Page, nodes: Sequence[Node], axis: str, caption: str) -> Iterator[Table]:
    """Values side by side along an axis: a table for each series of the first of them."""
    first, *others = (_series(page, node, axis) for node in nodes)
    for lead in first:
        beside = [
            each._replace(at={k: v for k, v in each.at.items() if k not in lead.at})
            for series in others
            for each in series
            if all(lead.at.get(name, label) == label for name, label in each.at.items())
        ]
        title = ", ".join(filter(None, (caption, page.where(lead.at))))
        yield _table(page, axis, [lead._replace(at={}), *beside][:MOST_COLUMNS], title)


def _series(page: Page, node: Node, axis: str) -> list[ValueSeries]:
    found: dict[tuple[tuple[str, Label], ...], ValueSeries] = {}
    order = list(page.result.rulebook.axes)
    for at, content in labelled(page.result.raw(node.id), page.result.labels):
        labels = [at.pop(axis)] if axis in at else page.result.labels.get(axis, [1])
        key = tuple(sorted(at.items(), key=lambda pair: order.index(pair[0])))
        found.setdefault(key, ValueSeries(node, at, {})).cells.update(
            dict.fromkeys(labels, content)
        )
    usable = [
        found[key]
        for key in sorted(found, key=str)
        if any(map(is_known, found[key].cells.values()))
    ]
    if len(usable) == len(found) > 1 and all(each.cells == usable[0].cells for each in usable):
        return [usable[0]._replace(at={})]
    return usable


def _chunks(groups: list[list[ValueSeries]]) -> list[list[ValueSeries]]:
    """Tables that fit the page, with the columns of one value kept together where they can be."""
    chunks: list[list[ValueSeries]] = [[]]
    for group in groups:
        for start in range(0, len(group), MOST_COLUMNS):
            part = group[start : start + MOST_COLUMNS]
            if len(chunks[-1]) + len(part) > MOST_COLUMNS:
                chunks.append([])
            chunks[-1] += part
    return chunks


def _table(page: Page, axis: str, chunk: list[ValueSeries], caption: str) -> Table:
    columns = [page.column(page.title(axis), 1.1)]
    for each in chunk:
        title = page.labelled(page.title(each.node.id), each.node)
        align = "right" if each.node.is_number else "center"
        columns.append(Column(f"{title}\n{page.where(each.at)}".strip(), 1.0, align))
    names = {at.get(axis): str(name) for at, name in page.result.cells(f"{axis}.name")}
    rows = []
    for label in dict.fromkeys(label for each in chunk for label in each.cells):
        name = names.get(label, str(label))
        name = name if name == str(label) else f"{label}: {name}"
        if page.lang == "id" and page.result.rulebook.axes[axis].labels:  # the packs' own words
            name = re.sub(r"(?<=\d)\.(?=\d)", ",", name)
        cells = [TableCell(name)]
        for each in chunk:
            content = each.cells.get(label)
            known = content is not None and is_known(content)
            cells.append(
                page.cell(content, each.node, each.at | {axis: label}) if known else TableCell("–")
            )
        rows.append(TableRow(cells))
    for each, column in zip(
        chunk, list(zip(*(row.cells for row in rows), strict=True))[1:], strict=True
    ):
        is_given = each.node.id in page.result.building.given
        is_given = is_given and not is_converted([*each.cells.values()], page.unit(each.node))
        line_up(column, page.lang, is_given)
    return Table(columns, rows, caption, sheet=page.title(axis))


def line_up(column: Sequence[TableCell], lang: str, is_given: bool) -> None:
    """The same decimals all the way down: those of a middling figure, or all that were typed."""
    sizes = sorted(
        abs(cell.number) for cell in column if cell.number and math.isfinite(cell.number)
    )
    if not sizes:
        return
    needed = list(map(decimals_for, sizes))
    typed = all(
        math.isclose(round(size, places), size) for size, places in zip(sizes, needed, strict=True)
    )
    # A sum of typed figures can be exact to eight digits, which no one wants to read.
    typed = typed and (is_given or sizes[-1] * 10 ** max(needed) < 1e4)
    middling = 3 - math.floor(math.log10(sizes[len(sizes) // 2]))
    decimals = min(max(needed) if typed else max(middling, 0), 7)
    for cell in column:
        if cell.number is not None:
            number = cell.number if typed else rounded(cell.number, "")
            most = (
                3 - math.floor(math.log10(abs(number))) if 0 < abs(number) < math.inf else decimals
            )
            places = decimals if typed else max(min(decimals, most), 0)
            cell.text = format_number(number, lang, decimals=places)
