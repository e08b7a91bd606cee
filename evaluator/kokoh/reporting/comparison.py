"""A comparison of two results, in the blocks of a report."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from kokoh.core.language import Message, format_number, format_ratio, say
from kokoh.engine.checks import Check
from kokoh.engine.display import cell_text
from kokoh.formulas.cells import NA, is_known
from kokoh.reporting.paired_charts import NAMES, overlaid_figures
from kokoh.reporting.parts import findings
from kokoh.reporting.parts.blocks import (
    Block,
    Bullets,
    Heading,
    Paragraph,
    Report,
    Table,
    TableCell,
    TableRow,
)
from kokoh.reporting.parts.derivation import citation, describe
from kokoh.reporting.parts.outline import outline
from kokoh.reporting.parts.page import Page
from kokoh.review.diff import Comparison, Difference, ResultChange

MOST_ONE_SIDED = 30
MOST_CELLS_BEHIND = 2
MOST_CELLS = 24  # of one value; the JSON has them all


class Pages:
    """Both sides in one language. `most_figures` limits those shown behind one verdict."""

    def __init__(self, comparison: Comparison, lang: str, units: str, most_figures: int) -> None:
        self.comparison = comparison
        self.sides = [Page(result, lang, units) for result in comparison.sides]
        self.text = self.sides[1]
        self.most_figures = most_figures

    def knowing(self, name: str) -> Page:
        return self.sides[name in self.comparison.b.rulebook.nodes]

    def title(self, name: str) -> str:
        """Both titles, where two editions word it differently."""
        pages = [page for page in self.sides if name in page.result.rulebook.nodes]
        return " / ".join(dict.fromkeys(page.title(name) for page in pages))

    def heading(self, title: Message) -> Heading:
        return Heading(self.text(title), 1)

    def table(
        self, first: Message, rows: list[TableRow], *more: Message, align: str = "left"
    ) -> Table:
        column = self.text.column
        sides = [column(name, 1.3, align) for name in NAMES]
        return Table([column(first, 2.6), *sides, *(column(t, 0.8, align) for t in more)], rows)


def overview(pages: Pages) -> Table:
    text = pages.text
    has_plan = any(side.building.round for side in pages.comparison.sides)

    def particulars(page: Page) -> dict[str, str]:
        building = page.result.building
        tally = findings.shown_counts(page.findings)
        return {
            text(say("Building")): building.name,
            text(say("Judged")): text(_state(building.round)) if has_plan else "",
            text(say("File")): f"{building.path.name if building.path else ''}"
            f" ({building.sha256[:12]})",
            text(say("Standards")): ", ".join(building.standards),
            text(say("Changed from the file")): "; ".join(
                f"{key} = {value}" for key, value in building.changes.items()
            ),
            text(say("Statements")): ", ".join(f"{n} {status}" for status, n in tally.items()),
            text(say("Recommendation")): page.headline.advice,
        }

    a, b = map(particulars, pages.sides)
    rows = [
        TableRow([TableCell(key, strong=True), TableCell(a[key]), TableCell(b[key])])
        for key in a
        if a[key] or b[key]
    ]
    return Table([text.column("", 1), *(text.column(name, 2) for name in NAMES)], rows)


def _state(planned: int) -> Message:
    if planned:
        return say("Planned retrofit, round {round}", round=planned)
    return say("The building as it stands")


def chapters(pages: Pages) -> Iterator[Block]:
    """Everything but the charts."""
    comparison = pages.comparison
    by_kind: dict[str, list[ResultChange]] = {"status": [], "figures": [], "listed": []}
    for change in comparison.changes:
        a, b = map(_verdict, pages.sides, change.rows)
        if a.text != b.text:
            by_kind[change.kind].append(change)
    yield pages.heading(say("Verdicts that changed"))
    if by_kind["status"]:
        yield _verdicts(pages, by_kind["status"])
    else:
        yield Paragraph(pages.text(say("No statement that both sides list has another verdict.")))
    if by_kind["figures"]:
        yield pages.heading(say("Same verdict, other figures"))
        yield _verdicts(pages, by_kind["figures"])
    if by_kind["listed"]:
        yield from _one_sided(pages, by_kind["listed"])
    yield pages.heading(say("Facts that differ"))
    if comparison.facts:
        yield _differences(pages, say("Fact"), _as_written(comparison))
    else:
        yield Paragraph(pages.text(say("No given value differs.")))
    if comparison.files:
        names = ", ".join(comparison.files)
        yield Paragraph(pages.text(say("Attached files that differ: {names}", names=names)))
    yield from _key_figures(pages)
    yield from _warnings(pages)
    yield from _explanations(pages, [*by_kind["status"], *filter(_fails, by_kind["figures"])])


def _as_written(comparison: Comparison) -> Iterator[Difference]:
    """Less the parts of a drawing notation, such as a bar count, where the notation is shown."""
    facts, notation_of = comparison.facts, comparison.b.rulebook.filled_by
    shown = {(each.id, *each.at.items()) for each in facts if is_known(each.a) and is_known(each.b)}
    return (each for each in facts if (notation_of.get(each.id), *each.at.items()) not in shown)


def _fails(change: ResultChange) -> bool:
    return any(row and row.status == "NC" for row in change.rows)


def _one_sided(pages: Pages, changes: list[ResultChange]) -> Iterator[Block]:
    """Another standard or building type brings whole checklists; then only NC gets a row."""
    yield pages.heading(say("Statements listed on one side only"))
    names = {change.node.id for change in changes}
    shown = list(filter(_fails, changes)) if len(names) > MOST_ONE_SIDED else changes
    if shown:
        yield _verdicts(pages, shown)
    if rest := len(names - {change.node.id for change in shown}):
        yield Paragraph(pages.text(say("Not shown: {count} that are C or U.", count=rest)))


def _explanations(pages: Pages, changes: list[ResultChange]) -> Iterator[Block]:
    """One hazard stands for the others at which a statement changed in the same way."""
    if changes:
        yield pages.heading(say("The figures behind the verdicts"))
    explained: dict[tuple[str, ...], ResultChange] = {}
    for change in changes:
        key = (change.node.id, *(row.status for row in change.rows if row))
        explained[key] = max(explained.get(key, change), change, key=_highest_ratio)
    for change in explained.values():
        yield from _explanation(pages, change)


def _highest_ratio(change: ResultChange) -> float:
    return max(row.ratio or 0.0 for row in change.rows if row)


def _verdicts(pages: Pages, changes: list[ResultChange]) -> Table:
    """Hazards at which a statement reads the same share a row."""
    rows: dict[tuple[str, ...], tuple[list[TableCell], list[str]]] = {}
    for change in changes:
        cells = list(map(_verdict, pages.sides, change.rows))
        key = (change.node.id, *(cell.text + cell.detail for cell in cells))
        rows.setdefault(key, (cells, []))[1].extend(map(str, change.at.values()))
    return pages.table(
        say("Statement"),
        [
            TableRow([TableCell(_titled(pages.title(name), ", ".join(hazards)), name), *cells])
            for (name, *_), (cells, hazards) in rows.items()
        ],
    )


def _titled(title: str, where: str) -> str:
    return f"{title} ({where})" if where else title


def _verdict(page: Page, row: Check | None) -> TableCell:
    if row is None:
        return TableCell(page(say("not listed")))
    text = row.status
    if row.answer:
        text = page(say("{status}, answered", status=text))
    elif row.ratio is not None:
        text = f"{text} {format_ratio(row.ratio, page.lang)}"
    overruled = row.answer and row.computed in ("C", "NC") and row.computed != row.status
    if overruled:
        text += f"; {page(say('the facts give {status}', status=row.computed))}"
    at = row.governing.at if row.ratio is not None else {}
    where = page.where({axis: label for axis, label in at.items() if axis not in row.at})
    return TableCell(text, where, tone=row.status, strong=True)


def _differences(pages: Pages, first: Message, found: Iterable[Difference]) -> Table:
    rows = []
    for name, group in groupby(found, key=lambda each: each.id):
        page, cells = pages.knowing(name), list(group)
        drawn = any(axis in cells[0].at for axis in outline()["drawn_axes"])
        shown = [] if drawn else cells[:MOST_CELLS]
        for each in shown:
            title = TableCell(_titled(pages.title(name), page.where(each.at)), name)
            figures = [
                _figure(*pair, each) for pair in zip(pages.sides, (each.a, each.b), strict=True)
            ]
            rows.append(TableRow([title, *figures, _change(each, page.lang)]))
        if rest := len(cells) - len(shown):
            more = say("{count} more values differ", count=rest)
            words = page(more if shown else say("{count} values differ", count=rest))
            rows.append(
                TableRow(
                    [
                        TableCell(f"{pages.title(name)}: {words}", name),
                        TableCell(),
                        TableCell(),
                        TableCell(),
                    ]
                )
            )
    return pages.table(first, rows, say("Change"), align="right")


def _figure(page: Page, content: object, difference: Difference) -> TableCell:
    node = page.result.rulebook.nodes.get(difference.id)
    if node is None or content is NA:
        return TableCell("–")
    if node.unit == "any" or type(content) is str or not is_known(content):
        return page.cell(content, node, difference.at)
    return TableCell(cell_text(content, node, page.lang, page.unit(node)))


def _change(each: Difference, lang: str) -> TableCell:
    if type(each.a) is not float or type(each.b) is not float or not 0 < abs(each.a) < float("inf"):
        return TableCell()
    percent = 100 * (each.b - each.a) / abs(each.a)
    return TableCell(f"{'+' * (percent > 0)}{format_number(percent, lang, decimals=1)}%")


def _key_figures(pages: Pages) -> Iterator[Block]:
    """Those of the report's chapters that both sides work out."""
    comparison = pages.comparison
    names = dict.fromkeys(name for spec in outline()["chapters"] for name in spec.get("key", ()))
    given = {each.id for each in comparison.facts}
    found = [
        each
        for name in names
        if name not in given and all(name in side.evaluated for side in comparison.sides)
        for each in comparison.differences(name)
    ]
    if found:
        yield pages.heading(say("Key figures that differ"))
        yield _differences(pages, say("Quantity"), found)


def _warnings(pages: Pages) -> Iterator[Block]:
    a, b = (list(map(page.notice, page.result.notices)) for page in pages.sides)
    items = [
        f"{name}: {text}"
        for name, own, other in zip(NAMES, (a, b), (b, a), strict=True)
        for text in own
        if text not in other
    ]
    if items:
        yield from (pages.heading(say("Warnings and findings on one side only")), Bullets(items))


def _explanation(pages: Pages, change: ResultChange) -> Iterator[Block]:
    page = pages.knowing(change.node.id)
    title = _titled(pages.title(change.node.id), page.where(change.at))
    yield Heading(f"{title}: {' → '.join(row.status for row in change.rows if row)}", 3)
    sides = zip(NAMES, pages.sides, change.rows, strict=True)
    yield Bullets([f"{name}: {_working(side, row)}" for name, side, row in sides if row])
    figures = pages.comparison.figures(change)
    by_value: dict[str, list[Difference]] = {}
    for each in figures:
        by_value.setdefault(each.id, []).append(each)
    few = [each for cells in by_value.values() for each in cells[:MOST_CELLS_BEHIND]]
    if shown := few[: pages.most_figures]:
        yield _differences(pages, say("Quantity"), shown)
    if rest := len(figures) - len(shown):
        yield Paragraph(page(say("{count} more values differ", count=rest)), small=True)


def _working(page: Page, row: Check) -> str:
    """Why one side has its verdict, at its own governing cell."""
    parts = []
    if row.answer:
        answered = page(say("Answered {answer}.", answer=row.status))
        parts.append(f"{answered} {row.answer.note}".strip())
    if row.computed != "U":
        line = describe(page.tracer.of_check(row), page.tracer, page.lang, page.units)
        working = "; ".join(filter(None, (line.formula, line.numbers)))
        parts.append(_titled(f"{working} → {row.computed}".strip(), line.where))
    if row.missing:
        names = [page(say("The engineer's answer")) if n == row.id else n for n in row.missing]
        parts.append(page(say("Missing: {names}", names=", ".join(names))))
    parts += map(page, row.reasons)
    cited = citation(row.node, page.lang, row.evidence)
    return " ".join([*parts, f"[{cited}]"] if cited else parts)


def comparison_report(pages: Pages) -> Report:
    text = pages.text
    body = list(chapters(pages))
    if figures := list(overlaid_figures(pages.sides)):
        body += [pages.heading(say("Curves, spectra and profiles")), *figures]
    for position, block in enumerate(body):
        if isinstance(block, Heading):
            block.anchor = f"section_{position}"
    results = pages.comparison.sides
    return Report(
        lang=text.lang,
        title=text(say("Comparison of two screenings")),
        name=" / ".join(dict.fromkeys(result.name for result in results)),
        particulars=[],
        signature=[],
        notice=text(
            say(
                "Only differences are shown: a deficiency that is the same on both sides is not. "
                "The figure after a verdict is its ratio of demand to limit."
            )
        ),
        words={"contents": text(say("Contents"))},
        footer=" / ".join(result.building.sha256[:12] for result in results),
        summary=[overview(pages)],
        body=body,
    )
