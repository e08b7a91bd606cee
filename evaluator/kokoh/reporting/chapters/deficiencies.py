"""The deficiencies, ranked; the doubts about the input; and what is still open."""

from collections.abc import Iterator
from dataclasses import replace

from kokoh.core.files import inside
from kokoh.core.language import format_ratio, say
from kokoh.engine.checks import Check
from kokoh.engine.reruns import Budget
from kokoh.inputs.building.attachments import folder_of
from kokoh.reporting.chapters.checklists import answer_note
from kokoh.reporting.chapters.second_look import outcomes
from kokoh.reporting.parts import audit_wording, findings
from kokoh.reporting.parts.blocks import (
    Block,
    Figure,
    Heading,
    Paragraph,
    Span,
    Table,
    TableCell,
    TableRow,
)
from kokoh.reporting.parts.derivation import citation
from kokoh.reporting.parts.page import Page
from kokoh.reporting.parts.pictures import read_picture
from kokoh.reporting.parts.workings import working
from kokoh.review import what_it_takes

MOST_PLACES = 8
MOST_FACTS = 10
MOST_STATEMENTS = 30
WORK_FOR_SOLVING = 1200


def deficiencies(page: Page) -> Iterator[Block]:
    yield Heading(page(say("Deficiencies")), 1, new_page=True)
    if page.deficiencies:
        text = say(
            "The highest ratio of demand to limit comes first. "
            "Those with no ratio are no less serious."
        )
    else:
        text = say("No statement is found noncompliant.")
    sentences = [text]
    if len(page.deficiencies) < findings.counts(page.findings)["NC"]:
        sentences.append(say("One that both Tier 1 and Tier 2 find is listed once."))
    yield Paragraph(" ".join(map(page, sentences)))
    budget = Budget(WORK_FOR_SOLVING)
    for rank, finding in enumerate(page.deficiencies, start=1):
        yield Heading(f"{rank}. {page.name(finding)}", 3)
        yield _card(page, finding, budget)
        yield from photos(page, finding.failing)


def _card(page: Page, finding: findings.Finding, budget: Budget) -> Table:
    node, lead = finding.node, finding.lead
    table = page(say("Table {number}", number=lead.table)) if lead.table else ""
    lacking = dict.fromkeys(name for row in finding.failing for name in row.missing)
    fields = [
        (say("Requirement"), TableCell(page(node.statement))),
        (say("Where"), TableCell(_places(page, finding))),
        (say("Ratio"), replace(page.ratio_of(lead), detail=_figures(page, lead), strong=True)),
        (say("Facts that could raise it"), TableCell("; ".join(map(page.title, lacking)))),
        (say("Doubt"), TableCell(page.doubt_mark(finding))),
        (say("Engineer's answer"), TableCell(note=answer_note(page, lead))),
        (
            say("Clause"),
            TableCell("; ".join(filter(None, (table, citation(node, page.lang, lead.evidence))))),
        ),
        (say("Remedy"), TableCell(page(node.remedy))),
        (say("What it would take"), _solutions(page, finding, budget)),
        (say("Tier 2 section"), TableCell(node.tier2)),
        (say("Tier 2 outcome"), TableCell(outcomes(page, finding), strong=True)),
    ]
    rows = [
        TableRow([TableCell(page(title), strong=True), cell])
        for title, cell in fields
        if cell.text or cell.note
    ]
    rows[-1].check = lead
    return Table([page.column("", 1), page.column("", 4.4)], rows)


def _solutions(page: Page, finding: findings.Finding, budget: Budget) -> TableCell:
    facts = [page.result.rulebook.nodes[name] for name in finding.node.solve]
    if not facts or finding.lead.computed != "NC":
        return TableCell()
    solutions = what_it_takes.solve(
        page.result, finding.rows, facts, budget, units=page.units, most=MOST_PLACES
    )
    if not any(each.needed for each in solutions.found):
        return TableCell()
    lines = [
        [
            Span(f"{page.where(each.at)}: " if each.at else "", bold=True),
            Span(audit_wording.needed(page, each)),
        ]
        for each in solutions.found
    ]
    cautions = " ".join(map(page, audit_wording.cautions(solutions)))
    lines = [[span for span in line if span.text] for line in lines]
    return TableCell(note=[*lines, [Span(cautions, italic=True)]])


def _figures(page: Page, check: Check) -> str:
    if check.ratio is None:
        return ""
    return working(page.tracer.of_check(check), page.result.rulebook, page.lang, page.units).numbers


def _places(page: Page, finding: findings.Finding) -> str:
    if finding.lead.computed != "NC" or (finding.lead.answer and finding.lead.answer.components):
        places = [findings.location(row, page.result, page.lang) for row in finding.failing]
        return "; ".join(dict.fromkeys(filter(None, places)))
    spots = [spot for row in finding.failing for spot in row.spots if spot.status == "NC"]
    spots.sort(key=lambda spot: -(spot.ratio or 0.0))
    texts = [
        page.where(at) + (f" ({format_ratio(spot.ratio, page.lang)})" if spot.ratio else "")
        for spot in spots
        if (at := findings.telling(spot.at, finding.lead, page.result))
    ]
    texts = list(dict.fromkeys(texts))
    more = [page(say("and {count} more", count=len(texts) - MOST_PLACES))]
    return "; ".join(texts[:MOST_PLACES] + more * (len(texts) > MOST_PLACES))


def photos(page: Page, checks: list[Check]) -> Iterator[Block]:
    """The photos of these answers that the report has not shown yet."""
    for check in checks:
        if not check.answer:
            continue
        captions = dict.fromkeys(check.answer.photos, page(check.node.title))
        for part in check.answer.components:
            captions |= dict.fromkeys(
                part.photos, ", ".join(filter(None, (part.name, part.location)))
            )
        for name, caption in captions.items():
            if f"photo {name}" not in page.shown:
                page.shown.add(f"photo {name}")
                path = inside(folder_of(page.result.building), name)
                if picture := path and read_picture(path):
                    yield Figure(f"{caption} ({name})", picture)
                else:
                    yield Paragraph(
                        page(say("The photo {name} could not be shown.", name=name)), small=True
                    )


def doubts(page: Page) -> Iterator[Block]:
    if not page.doubts:
        return
    yield Heading(page(say("Doubts about the input")), 1)
    text = say(
        "These are checks on the figures that were entered. They are not deficiencies. A statement "
        "that would pass only on a doubted figure stays unknown until the figure is mended, or "
        "confirmed with a note."
    )
    yield Paragraph(page(text))
    rows = []
    for doubt in page.doubts:
        node, lead = doubt.finding.node, doubt.finding.lead
        where = findings.location(lead, page.result, page.lang)
        title = page(node.title) + (f" ({where})" if where else "")
        cells = [
            TableCell(title, page(node.statement), strong=True),
            TableCell(page(node.remedy), _figures(page, lead)),
            TableCell(page.bearing(doubt, MOST_STATEMENTS)),
        ]
        rows.append(TableRow(cells, lead))
    heads = (say("What should hold"), say("What to check"), say("Verdicts that depend on it"))
    yield Table([page.column(head) for head in heads], rows, page(say("Doubts about the input")))


def overrides(page: Page) -> Iterator[Block]:
    if not page.overrides:
        return
    title = page(say("Answers that override the facts"))
    yield Heading(title, 1)
    text = say("The engineer's answer stands, and the verdicts in this report follow it.")
    yield Paragraph(page(text))
    rows = [
        TableRow(
            [
                TableCell(page(check.node.title), page(check.node.statement), strong=True),
                TableCell(note=answer_note(page, check)),
            ]
        )
        for check in page.overrides
    ]
    heads = (say("Statement"), say("Engineer's answer"))
    yield Table([page.column(head) for head in heads], rows, sheet=title)


def open_items(page: Page) -> Iterator[Block]:
    unknown = [each for each in page.findings if any(row.status == "U" for row in each.rows)]
    if not unknown:
        return
    yield Heading(page(say("Open items")), 1)
    shared = [
        (name, waiting) for name, waiting in page.result.missing[:MOST_FACTS] if len(waiting) > 1
    ]
    if shared:
        rows = [
            TableRow(
                [
                    TableCell(page.title(name)),
                    TableCell(name),
                    TableCell(str(len(waiting)), number=len(waiting)),
                ]
            )
            for name, waiting in shared
        ]
        columns = [
            page.column(say("Fact"), 4),
            page.column(say("Id"), 3),
            page.column(say("Checks"), 1, "right"),
        ]
        yield Table(columns, rows, page(say("Missing facts that would settle the most")))
    for text in page.explanations(name for name, _ in page.result.missing):
        yield Paragraph(text, small=True)
    rows = [
        TableRow([TableCell(page.name(each)), TableCell("; ".join(page.needs(each.rows)))])
        for each in unknown
        if not each.node.group
    ]
    for group in dict.fromkeys(each.node.group for each in unknown if each.node.group):
        names = "; ".join(page(each.node.title) for each in unknown if each.node.group == group)
        rows.append(
            TableRow(
                [
                    TableCell(page.title(group)),
                    TableCell(page(say("A survey of: {names}", names=names))),
                ]
            )
        )
    columns = [page.column(say("Statement"), 1), page.column(say("What is needed"), 2.6)]
    yield Table(columns, rows, page(say("Statements that cannot be judged yet")))
