"""Tier 2's rows, each beside the Tier 1 statement that it examines."""

from collections.abc import Iterator

from kokoh.core.language import Message, say
from kokoh.core.nodes import Node
from kokoh.engine.checks import Check
from kokoh.reporting.chapters.checklists import answer_note, can_fold
from kokoh.reporting.parts.blocks import Block, Heading, Paragraph, Span, Table, TableCell, TableRow
from kokoh.reporting.parts.derivation import clause_text, evidence_text
from kokoh.reporting.parts.findings import Finding, examined_id, first_look
from kokoh.reporting.parts.page import Page

MOST_NEEDED = 5


def second_looks(page: Page, check_id: str | None = None) -> list[Check]:
    """All of Tier 2's rows, or those on one statement of Tier 1."""
    rows = [row for row in page.result.checks if examined_id(row)]
    return [row for row in rows if check_id in (None, examined_id(row))]


def outcome(page: Page, row: Check) -> Message:
    if row.status == "C":
        return say("Cleared ({evidence})", evidence=_evidence(page, row))
    return say("Confirmed") if row.status == "NC" else say("Still open")


def outcomes(page: Page, finding: Finding) -> str:
    """What Tier 2 makes of a deficiency: once, or for each hazard where they differ."""
    texts = {
        page.where(row.at): page(outcome(page, row)) for row in second_looks(page, finding.node.id)
    }
    if len(set(texts.values())) == 1:
        return next(iter(texts.values()))
    return "; ".join(f"{where}: {text}" for where, text in texts.items())


def _evidence(page: Page, row: Check) -> str:
    """A clearance is only as sure as the least sure rule below it."""
    if row.computed != "C":
        return page(say("by the engineer's answer"))
    weakest = _unsure_below(page, row.node) or row.node
    return page(say("evidence: {mark}", mark=evidence_text(weakest, page.lang)))


def _unsure_below(page: Page, node: Node) -> Node | None:
    rulebook = page.result.rulebook
    below = filter(None, map(rulebook.nodes.get, [node.id, *sorted(rulebook.upstream(node.id))]))
    return next((each for each in below if each.evidence == "unsure" and not each.verified), None)


def side_by_side(page: Page) -> Iterator[Block]:
    if not (rows := second_looks(page)):
        return
    title = page(say("Tier 1's findings, and what Tier 2 makes of them"))
    yield Heading(title, 2)
    text = say(
        "Tier 2 examines each statement that Tier 1 finds NC or U. The Tier 1 verdict stays on "
        "record. A clearance shows the evidence mark of the least sure rule that it rests on."
    )
    yield Paragraph(page(text))
    # One line serves the hazards that agree.
    alike: dict[tuple[str, str, str], list[Check]] = {}
    for row in sorted(rows, key=lambda row: -(row.ratio or 0.0)):
        first = first_look(row, page.result)
        alike.setdefault((row.id, row.status, first.status if first else ""), []).append(row)
    order = ("NC", "C", "U", "N/A", "")
    keys = sorted(alike, key=lambda key: (order.index(key[2]), order.index(key[1])))
    columns = [
        page.column(say("Statement"), 3.6),
        page.column(say("Hazard"), 1),
        page.column("Tier 1", 0.85, "center"),
        page.column("Tier 2", 0.85, "center"),
        page.column(say("Outcome"), 2.4),
        page.column(say("Clause, evidence"), 1.75),
    ]
    # What both tiers leave open is among the open items already.
    waiting = [key for key in keys if key[1:] == ("U", "U") and can_fold(page, alike[key][0])]
    if lines := [_line(page, alike[key]) for key in keys if key not in waiting]:
        yield Table(
            columns, lines, page(say("Tier 1 and Tier 2 side by side")) if page.medium else ""
        )
    if waiting:
        names = "; ".join(page(alike[key][0].node.title) for key in waiting)
        yield Paragraph(page(say("Still open in both tiers: {names}.", names=names)))


def _line(page: Page, rows: list[Check]) -> TableRow:
    row = rows[0]
    firsts = list(filter(None, (first_look(each, page.result) for each in rows)))
    first = max(firsts, key=lambda each: each.ratio or 0.0, default=None)
    note = answer_note(page, row)
    if mark := page.doubt_mark(Finding(row.node, row.status, rows)):
        note.append([Span(mark, italic=True)])
    needed = page.needs(rows) if row.status == "U" else []
    needed = needed[:MOST_NEEDED] + ["…"] * (len(needed) > MOST_NEEDED)
    cells = [
        TableCell(page(row.node.title), page(row.node.statement), strong=True),
        TableCell(", ".join(sorted(page.where(each.at) for each in rows))),
        *(
            TableCell(each.status, page.ratio_text(each), tone=each.status, strong=True)
            if each
            else TableCell()
            for each in (first, row)
        ),
        TableCell(page(outcome(page, row)), "; ".join(needed), note=note),
        TableCell(clause_text(row.node, page.lang), evidence_text(row.node, page.lang)),
    ]
    return TableRow(cells, row)
