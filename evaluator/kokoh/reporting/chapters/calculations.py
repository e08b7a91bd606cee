"""The key figures, and an appendix for each standard or analysis: workings, charts and verdicts."""

from collections.abc import Iterator
from typing import Any

from kokoh.core.language import say
from kokoh.core.nodes import SANITY
from kokoh.reporting.chapters.checklists import checklists
from kokoh.reporting.chapters.design_forces import then_and_now
from kokoh.reporting.chapters.second_look import side_by_side
from kokoh.reporting.chapters.worked_steps import worked_steps
from kokoh.reporting.director.certainty import tally_text
from kokoh.reporting.parts.blocks import Block, Heading, Paragraph, Table, TableCell, TableRow
from kokoh.reporting.parts.charts import figure_for
from kokoh.reporting.parts.findings import shown_counts
from kokoh.reporting.parts.outline import outline
from kokoh.reporting.parts.page import Page
from kokoh.reporting.parts.value_tables import known_nodes, single_values, value_tables
from kokoh.reporting.pushes.cases import is_pushed
from kokoh.reporting.pushes.chapter import pushes

ChapterSpec = dict[str, Any]


def _specs(page: Page) -> Iterator[ChapterSpec]:
    """The chapters that have something to say. A category that none names gets its own."""
    specs: list[ChapterSpec] = list(outline()["chapters"])
    placed = {SANITY, *outline()["building"]["categories"]}
    placed |= {name for spec in specs for name in spec.get("categories", ())}
    for name in dict.fromkeys(check.category for check in page.result.checks):
        specs += (
            [] if name in placed else [{"title": {"en": page.category(name)}, "categories": [name]}]
        )
    judged = {row.category for row in page.result.checks if row.status != "N/A" or row.answer}
    for spec in specs:
        if judged.intersection(spec.get("categories", ())) or known_nodes(
            page, spec.get("opens_with", ())
        ):
            yield as_applies(page, spec)


def results(page: Page) -> Iterator[Block]:
    """The verdicts counted, and the key figures of each standard and analysis."""
    yield Heading(page(say("Results")), 1)
    yield Paragraph(tally_text(page))
    yield _counts(page)
    for spec in _specs(page):
        if rows := single_values(page, known_nodes(page, spec.get("key", ()))):
            columns = [page.column(say("Quantity"), 1.5), page.column(say("Value"), 1)]
            yield Table(columns, rows, page(say("Key figures: {title}", title=spec["title"])))


def _counts(page: Page) -> Table:
    heads = (say("Met (C)"), say("Not met (NC)"), say("Does not apply (N/A)"), say("Unknown (U)"))
    rows = []
    for category in dict.fromkeys(each.lead.category for each in page.findings):
        tally = shown_counts(each for each in page.findings if each.lead.category == category)
        cells = [
            TableCell(
                str(count), number=count, tone=status if count and status in ("NC", "U") else ""
            )
            for status, count in tally.items()
        ]
        rows.append(TableRow([TableCell(page.category(category)), *cells]))
    columns = [page.column(say("Statements"), 2.2), *(page.column(h, 1, "center") for h in heads)]
    return Table(columns, rows, page(say("Statements by verdict")))


def chapters(page: Page) -> Iterator[Block]:
    for spec in _specs(page):
        yield Heading(page(spec["title"]), 1)
        yield from _chapter(page, spec)


def as_applies(page: Page, spec: ChapterSpec) -> ChapterSpec:
    """The frame's own pushovers are too many for what a chapter shows of a file's curves."""
    return spec | spec["pushed"] if "pushed" in spec and is_pushed(page) else spec


def _chapter(page: Page, spec: ChapterSpec) -> Iterator[Block]:
    if "pushed" in spec:
        yield from pushes(page)
    if spec.get("editions"):
        yield from then_and_now(page, spec["editions"])
    if str(spec.get("calculations")) != "false":
        yield from worked_steps(page, spec)
    tabled = known_nodes(page, spec.get("tables", ()))
    figures = list(filter(None, (figure_for(page, chart) for chart in spec.get("charts", ()))))
    tables = list(value_tables(page, tabled, page(spec["title"])))
    if tables or figures:
        yield Heading(page(say("Tables and charts")), 2)
        yield from tables
        yield from figures
    if outline()["second_look"]["category"] in (categories := spec.get("categories", [])):
        yield from side_by_side(page)
    else:
        yield from checklists(page, categories)
