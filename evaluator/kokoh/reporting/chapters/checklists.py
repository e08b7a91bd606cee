"""Checks in the familiar C / NC / N/A / U layout."""

from collections.abc import Iterator

from kokoh.core.language import say
from kokoh.core.nodes import Node
from kokoh.engine.checks import Check
from kokoh.reporting.parts.blocks import Block, Heading, RichText, Span, Table, TableCell, TableRow
from kokoh.reporting.parts.derivation import clause_text, evidence_text
from kokoh.reporting.parts.findings import Finding
from kokoh.reporting.parts.headline import override_text
from kokoh.reporting.parts.page import Page
from kokoh.reporting.parts.rich_text import rich_text

COLUMN_ORDER = ("C", "NC", "N/A", "U")


def checklists(page: Page, categories: list[str]) -> Iterator[Block]:
    lists: dict[tuple[str, str], list[Check]] = {}
    for check in page.result.checks:
        if check.category in categories:
            key = (
                (check.checklist.id, page.where(check.at))
                if check.checklist
                else (check.category, "")
            )
            lists.setdefault(key, []).append(check)
    order = {category: rank for rank, category in enumerate(categories)}
    if lists:
        yield Heading(page(say("Verdicts")), 2)
    for key in sorted(lists, key=lambda key: (order[lists[key][0].category], key[1:])):
        checks = lists[key]
        title = page.category(checks[0].category)
        if checklist := checks[0].checklist:
            title = page(
                say(
                    "Checklist {number}: {title}, at {hazard}",
                    number=checklist.table,
                    title=checklist.title,
                    hazard=key[1],
                )
            )
        title = title if checklist else page(say("Verdicts: {title}", title=title))
        yield _table(page, checks, title)


def can_fold(page: Page, check: Check) -> bool:
    """Whether a row has nothing to show but its name. A sheet keeps every row."""
    if check.answer or check.doubts or check.at_cap:
        return False
    if page.medium == "paper":
        return check.status in ("U", "N/A")
    return page.medium == "screen" and check.status == "U" and bool(check.node.group)


def _marks(status: str) -> list[TableCell]:
    return [
        TableCell(each, tone=each, strong=True) if each == status else TableCell()
        for each in COLUMN_ORDER
    ]


def _folded(page: Page, checks: list[Check]) -> Iterator[TableRow]:
    """One row for all that are U, and one for all that are N/A, of each group."""
    alike: dict[tuple[str, str], list[str]] = {}
    for check in checks:
        where = f" ({page.where(check.at)})" if check.at and not check.checklist else ""
        alike.setdefault((check.status, check.node.group), []).append(
            page(check.node.title) + where
        )
    for (status, group), names in sorted(alike.items(), key=lambda pair: pair[0][0]):
        line = [Span(f"{page.title(group)}: ", bold=True)] * bool(group) + [Span("; ".join(names))]
        yield TableRow([*_marks(status), TableCell(note=[line]), TableCell(), TableCell()])


def _table(page: Page, checks: list[Check], caption: str) -> Table:
    listed = checks[0].checklist is not None
    columns = [
        *(page.column(status, 0.5, "center") for status in COLUMN_ORDER),
        page.column(say("Statement"), 6.6),
        page.column(say("Ratio"), 0.8, "right"),
        page.column(say("Tier 2, evidence") if listed else say("Clause, evidence"), 1.6),
    ]
    rows = []
    numbers = {each.lead: number for number, each in enumerate(page.deficiencies, start=1)}
    for check in (each for each in checks if not can_fold(page, each)):
        title = page(check.node.title) + (
            f" ({page.where(check.at)})" if check.at and not listed else ""
        )
        note = answer_note(page, check)
        if mark := page.doubt_mark(Finding(check.node, check.status, [check])):
            note.append([Span(mark, italic=True)])
        if check.at_cap:
            note += [[Span(page(reason), italic=True)] for reason in check.reasons]
        words, key = page(check.node.statement), f"statement {check.id}"
        if page.medium == "paper" and check in numbers:
            title, words = (
                page(say("{title}: see deficiency {number}", title=title, number=numbers[check])),
                "",
            )
        elif figures := page.figures(check):
            note.insert(0, [Span(figures)])
        if page.medium == "paper" and key in page.shown:
            words = ""
        page.shown.add(key)
        statement = TableCell(title, words, strong=True, note=note)
        source = TableCell(
            check.node.tier2 if listed else clause_text(check.node, page.lang),
            evidence_text(weakest_source(check), page.lang, check.evidence),
        )
        rows.append(
            TableRow([*_marks(check.status), statement, page.ratio_of(check), source], check)
        )
    return Table(
        columns,
        [*rows, *_folded(page, [each for each in checks if can_fold(page, each)])],
        caption,
        sheet=" ".join(filter(None, (checks[0].table, page.where(checks[0].at)))) if listed else "",
    )


def answer_note(page: Page, check: Check) -> RichText:
    """The engineer's word, beside the computed verdict where there is one."""
    answer = check.answer
    if answer is None:
        return []
    if not answer.status:
        opening = say("Note:")
    elif check.overrides:
        opening = override_text(check)
    elif check.computed == "U":
        opening = say("Answered {answer}.", answer=answer.status)
    else:
        opening = say(
            "Answered {answer}; the facts give {computed}.",
            answer=answer.status,
            computed=check.computed,
        )
    lines = [
        [Span(page(opening) + (f" ({answer.by})" if answer.by else ""), italic=True)],
        *rich_text(answer.note),
    ]
    for part in answer.components:
        name = f"{part.count} × {part.name}" if part.count else part.name
        lines.append(
            [
                Span(f"{part.status}: ", bold=True),
                Span(", ".join(filter(None, (name, part.location)))),
            ]
        )
        lines += rich_text(part.note)
    return lines


def weakest_source(check: Check) -> Node:
    """The statement, or its checklist where that is what lowers the row's mark."""
    own_mark = check.node.verified or check.row.item["evidence"]
    is_lowered = not own_mark and check.evidence != check.node.evidence
    return check.checklist if is_lowered and check.checklist else check.node
