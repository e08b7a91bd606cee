"""The tables that have a column for each round."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise, product
from typing import Any

from kokoh.core.language import Message, format_number, say
from kokoh.core.nodes import HAZARD, Node
from kokoh.formulas.arrays import At, cells_of
from kokoh.formulas.cells import NA, Range, is_known
from kokoh.reporting.director import objective
from kokoh.reporting.members.ratings import largest
from kokoh.reporting.parts.blocks import Table, TableCell, TableRow
from kokoh.reporting.parts.page import Page
from kokoh.reporting.parts.value_tables import line_up
from kokoh.reporting.rounds.views import RoundView, rounds_spec
from kokoh.reporting.structure.symbols import TITLES

ABSENT = "–"
_STANDINGS = {
    "missed": (say("Not met"), "NC"),
    "screened_out": (say("Not met in the screening"), "NC"),
    "open": (say("Not shown to be met"), "U"),
    "structure_only": (say("Met by the structure alone"), "U"),
    "met": (say("Met"), "C"),
}
_ACCEPTED = {"C": "met", "NC": "missed", "U": "open"}


def _table(page: Page, views: list[RoundView], rows: Iterable[TableRow], caption: Message) -> Table:
    """A row with nothing to show in any round is left out."""
    columns = [page.column(view.name, 1, "center") for view in views]
    shown = [row for row in rows if any(cell.text != ABSENT for cell in row.cells[1:])]
    return Table([page.column(say("Quantity"), 2.4), *columns], shown, page(caption))


def _row(title: str, cells: Iterable[TableCell], strong: bool = False) -> TableRow:
    return TableRow([TableCell(title, strong=strong), *cells])


def verdict_table(page: Page, views: list[RoundView]) -> Table:
    caption = say("The objective and the failing members, round by round")
    return _table(page, views, [*_objective(page, views), *_members(page, views)], caption)


def _objective(page: Page, views: list[RoundView]) -> Iterator[TableRow]:
    def cell(view: RoundView, standing: str) -> TableCell:
        if not standing:
            return TableCell(ABSENT)
        words, tone = _STANDINGS[standing]
        is_promise = view.number and standing in ("met", "structure_only")
        return TableCell(page(words), page(say("if built")) if is_promise else "", tone=tone)

    whole = (cell(v, objective.overall(v.page, objective.aims(v.page))) for v in views)
    yield _row(page(say("The performance objective, by all checks")), whole, True)
    accepted = (cell(view, _ACCEPTED.get(acceptance(view), "")) for view in views)
    yield _row(page(say("The objective, by the members in Tier 3")), accepted, True)


def acceptance(view: RoundView) -> str:
    name, result = rounds_spec()["acceptance"], view.page.result
    return (result.status(name) or "") if name in result.rulebook.nodes else ""


def _members(page: Page, views: list[RoundView]) -> Iterator[TableRow]:
    def counts(count: Callable[[RoundView], int], tone: str = "") -> Iterator[TableCell]:
        return (_count(count(v) if v.assessment else None, tone) for v in views)

    titles = [view.assessment.title if view.assessment else ABSENT for view in views]
    if len(set(titles) - {ABSENT}) > 1:
        yield _row(page(say("Analysis")), map(TableCell, titles))
    yield _row(page(say("Largest ratio of a member")), map(_worst, views))
    if any(view.beside for view in views):
        title = page(say("Members that fail in the pushover or in the linear procedure beside it"))
        failing = counts(lambda v: len(v.beside.failures if v.beside else v.failing), "NC")
        yield _row(title, failing, True)
    yield _row(page(say("Members that fail (NC)")), counts(lambda v: len(v.failing), "NC"), True)
    tallies = {v.number: Counter((each.kind, v.action(each)) for each in v.failing) for v in views}
    keys = {key for tally in tallies.values() for key in tally}
    for key in sorted(keys, key=lambda key: (list(TITLES).index(key[0]), key[1])):
        title = ": ".join(filter(None, (page(TITLES[key[0]]), key[1])))
        cells = (_count(tallies[v.number][key] if v.assessment else None) for v in views)
        yield _row(f"· {title}", cells)
    fresh = (later.newly_failing(earlier) for earlier, later in pairwise(views))
    yield _row(
        page(say("Of these, not failing in the column before")),
        [TableCell(ABSENT), *(_count(None if each is None else len(each), "NC") for each in fresh)],
    )
    for words, status in (
        (say("Members left unknown (U)"), "U"),
        (say("Members that pass (C)"), "C"),
    ):
        numbers = (sum(each.status == status for each in view.members) for view in views)
        cells = (
            _count(number if view.assessment else None, "U" * (status == "U"))
            for view, number in zip(views, numbers, strict=True)
        )
        yield _row(page(words), cells)


def _count(number: int | None, tone: str = "") -> TableCell:
    if number is None:
        return TableCell(ABSENT)
    return TableCell(str(number), number=number, tone=tone if number else "")


def _worst(view: RoundView) -> TableCell:
    rated = [each for each in view.members if each.ratio is not None]
    if not rated:
        return TableCell(ABSENT)
    worst = max(rated, key=lambda each: each.ratio or 0.0)
    worst = worst._replace(at_least=worst.at_least or len(rated) < len(view.members))
    if view.beside:
        worst = worst._replace(ratio=max(view.beside.worst, worst.ratio or 0.0))
    return TableCell(
        worst.ratio_text(view.page.lang), number=None if worst.at_least else worst.ratio
    )


def response_table(page: Page, views: list[RoundView]) -> Table:
    spec = rounds_spec()
    is_linear = any(view.page.result.cells(spec["linear"][0]["value"]) for view in views)
    kind = "pushed" if any(view.pushes for view in views) else "linear" if is_linear else "elastic"
    entries = spec["frame"] + spec[kind]
    rows = [row for entry in entries for row in _figures(page, views, entry)]
    for direction in page.result.labels["direction"]:
        cases = (view.pushes.get(direction) for view in views)
        cells = (TableCell(str(each.push) if each else ABSENT) for each in cases)
        rows.append(_row(f"{page(say('The run that is drawn'))}, {direction}", cells))
    return _table(page, views, rows, say("How the structure responds, round by round"))


def works_table(page: Page, views: list[RoundView]) -> Table:
    """Of the planned rounds alone."""
    spec = rounds_spec()
    rows = [
        *(row for entry in spec["quantities"] for row in _figures(page, views, entry)),
        *_cost(page, views),
        *(row for entry in spec["foundations"] for row in _figures(page, views, entry)),
    ]
    rows = [row for row in rows if any(cell.number != 0 for cell in row.cells[1:])]
    caption = say("Quantities and foundation loads, with all the measures up to each round")
    return _table(page, views, rows, caption)


def _cost(page: Page, views: list[RoundView]) -> Iterator[TableRow]:
    spec, last = rounds_spec(), views[-1].page
    for row in _figures(page, views, {"value": spec["cost"]}):
        if currency := last.typed(spec["currency"]):
            row.cells[0].text += f" ({currency})"
        row.cells[0].strong = True
        for cell in row.cells[1:]:
            if cell.number and cell.number >= 1000:
                cell.text = format_number(cell.number, page.lang, decimals=0)
        yield row


def _figures(page: Page, views: list[RoundView], entry: dict[str, Any]) -> Iterator[TableRow]:
    """A row for each label of the entry's axes. One `without` an id stands in for that id."""
    result = views[-1].page.result
    node = result.rulebook.nodes.get(entry["value"])
    if not node or entry.get("without") in result.rulebook.nodes:
        return
    axes = entry.get("by", ())
    for labels in product(*(result.labels[axis] for axis in axes)):
        at = dict(zip(axes, labels, strict=True))
        cells = [_figure(view, node, entry, at) for view in views]
        line_up(cells, page.lang, is_given=False)
        where = (str(at[axis]) for axis in sorted(at, key=lambda axis: axis != HAZARD))
        title = ", ".join((page(entry.get("title", node.title)), *where))
        yield _row(page.labelled(title, node), cells)


def _figure(view: RoundView, node: Node, entry: dict[str, Any], at: At) -> TableCell:
    """The largest along whatever else it varies."""
    within = {**at, **entry.get("at", {})}
    if entry in rounds_spec()["pushed"]:
        if not (case := view.pushes.get(at["direction"])):
            return TableCell(ABSENT)
        within |= case.at
    cell = largest(cells_of(view.page.result.raw(node.id, within)))
    if cell is NA:
        return TableCell(ABSENT)
    shown = view.page.cell(cell, node, within)
    shown.tone = "" if is_known(cell) or type(cell) is Range else "U"
    return shown
