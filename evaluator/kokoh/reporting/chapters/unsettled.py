"""What qualifies the verdicts: doubts about the input, overriding answers and open items."""

from collections.abc import Iterator

from kokoh.core.language import say
from kokoh.reporting.chapters.checklists import answer_note
from kokoh.reporting.parts import findings
from kokoh.reporting.parts.blocks import Block, Heading, Paragraph, Table, TableCell, TableRow
from kokoh.reporting.parts.page import Page

MOST_FACTS = 5
MOST_STATEMENTS = 30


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
            TableCell(page(node.remedy), page.figures(lead)),
            TableCell(page.bearing(doubt, MOST_STATEMENTS)),
        ]
        rows.append(TableRow(cells, lead))
    heads = (say("What should hold"), say("What to check"), say("Verdicts that depend on it"))
    columns = list(map(page.column, heads, (1, 1, 1.6)))
    yield Table(columns, rows, page(say("Doubts about the input")))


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
    if not page.open_items:
        return
    yield Heading(page(say("Open items")), 1)
    shared = [
        f"{page.title(name)} ({len(waiting)})"
        for name, waiting in page.result.missing[:MOST_FACTS]
        if len(waiting) > 1
    ]
    if shared:
        yield Paragraph(
            f"{page(say('Missing facts that would settle the most'))}: {'; '.join(shared)}."
        )
    for text in page.explanations(name for name, _ in page.result.missing):
        yield Paragraph(text, small=True)
    waiting: dict[str, list[str]] = {}
    unknown = {each.node.id for each in page.open_items if each.status == "U"}
    second = [each for each in page.open_items if findings.examined_id(each.lead) in unknown]
    for each in page.open_items:
        if not each.node.group and each not in second:
            waiting.setdefault("; ".join(page.needs(each.rows)), []).append(_name(page, each))
    if second:
        name = say("Tier 2, on {count} of the statements above", count=len(second))
        waiting[page(say("Tier 1's verdict, or else the engineer's own calculation"))] = [
            page(name)
        ]
    groups = [each.node.group for each in page.open_items if each.node.group]
    if groups:
        needed = page(say("A survey of these components. The checklist names each statement."))
        waiting[needed] = [f"{page.title(g)} ({groups.count(g)})" for g in dict.fromkeys(groups)]
    rows = [
        TableRow([TableCell("; ".join(names)), TableCell(needed)])
        for needed, names in waiting.items()
    ]
    columns = [page.column(say("Statement"), 1), page.column(say("What is needed"), 1.1)]
    yield Table(columns, rows, page(say("Statements that cannot be judged yet")))


def _name(page: Page, finding: findings.Finding) -> str:
    """One that fails elsewhere says where it is open."""
    places = [page.where(row.at) for row in finding.rows if row.status == "U" != finding.status]
    return page.name(finding) + (f" ({', '.join(places)})" if any(places) else "")
