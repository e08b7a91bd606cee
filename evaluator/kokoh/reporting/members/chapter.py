"""The chapter on the members. However many there are, its tables and figures are bounded."""

from collections.abc import Iterator
from math import nan

from kokoh.core.language import say
from kokoh.reporting.members.key_figures import key_figures
from kokoh.reporting.members.ratings import (
    Assessment,
    Rating,
    assessments,
    by_mark_and_story,
    tally,
)
from kokoh.reporting.parts.blocks import (
    Block,
    Callout,
    Figure,
    Heading,
    Paragraph,
    Table,
    TableCell,
    TableRow,
)
from kokoh.reporting.parts.derivation import citation
from kokoh.reporting.parts.page import Page
from kokoh.reporting.structure.chapter import elevation_figures, plan_figures
from kokoh.reporting.structure.members import structure_of
from kokoh.reporting.structure.symbols import TITLES

MOST_GROUPS = 40
MOST_LACKING = 8


def member_chapters(page: Page) -> Iterator[Block]:
    for assessment in assessments(page):
        yield Heading(assessment.title, 1)
        yield Paragraph(page(assessment.spec["meaning"]))
        yield from _cautions(assessment)
        yield _counts(assessment)
        yield from key_figures(assessment)
        yield from _worst(assessment)
        yield from _unknown(assessment)
        if any(each.ratio is not None for each in assessment.ratings):
            yield from _drawings(assessment)


def _cautions(assessment: Assessment) -> Iterator[Callout]:
    page = assessment.page
    hazards = dict.fromkeys(each.hazard for each in assessment.ratings if each.ratio is not None)
    if barred := [str(hazard) for hazard in hazards if assessment.obstacles(hazard)]:
        text = say(
            "At {hazards}, a member whose ratio is below 1 is therefore U, not C.",
            hazards=", ".join(barred),
        )
        names = dict.fromkeys(name for hazard in hazards for name in assessment.unmet(hazard))
        unmet = (
            say("Not shown: {title}.", title=page.title(name) + f" ({name})" * (not page.medium))
            for name in names
        )
        title = page(say("The procedure is not shown to be permitted."))
        yield Callout(title, list(map(page, (*unmet, text))), "U")
    if page.doubts:
        text = say(
            "Some input is in doubt. A member that would pass only on it is U, and a failure may "
            "rest on it too."
        )
        yield Callout(page(say("Check the input first")), [page(text)], "U")


def _counts(assessment: Assessment) -> Table:
    page, rows = assessment.page, []
    for kind in assessment.spec["actions"]:
        if own := [each for each in assessment.governing if each.kind == kind]:
            counts = [
                TableCell(str(count), number=count, tone=status if count else "")
                for status, count in tally(own).items()
            ]
            node = assessment.node(kind, assessment.spec["cited"])
            source = TableCell(citation(node, page.lang) if node else "")
            rows.append(TableRow([TableCell(page(TITLES[kind])), *counts, source]))
    columns = [
        page.column(say("Member"), 1.4),
        *(
            page.column(head, 1.1, "center")
            for head in (say("Met (C)"), say("Not met (NC)"), say("Unknown (U)"))
        ),
        page.column(say("Clause, evidence"), 2.6),
    ]
    return Table(columns, rows, page(say("Members by verdict, each at its worse hazard")))


def _ratio_cell(rating: Rating, lang: str) -> TableCell:
    """A lower bound stays text, so that a spreadsheet says so too."""
    number = None if rating.at_least else rating.ratio
    return TableCell(rating.ratio_text(lang) or "–", number=number, strong=rating.status == "NC")


def _worst(assessment: Assessment) -> Iterator[Block]:
    page, groups = assessment.page, by_mark_and_story(assessment.governing)
    rows = []
    for group in groups[:MOST_GROUPS]:
        lead, counts = group[0], tally(group)
        cells = [
            TableCell(f"{page(TITLES[lead.kind])} {lead.mark}"),
            TableCell(str(lead.story), number=lead.story),
            TableCell(lead.label),
            TableCell(str(lead.hazard)),
            TableCell(assessment.action_text(lead) or "–"),
            _ratio_cell(lead, page.lang),
            TableCell(lead.status, tone=lead.status, strong=True),
            TableCell(" / ".join(map(str, counts.values()))),
        ]
        ratio = f"placed_{lead.kind}.{assessment.spec['ratio']}"
        rows.append(TableRow(cells, value=(ratio, {**assessment.at, **lead.at})))
    columns = [
        page.column(say("Mark"), 1.7),
        page.column(page.title("story"), 0.9, "center"),
        page.column(say("Worst member"), 1.6),
        page.column(say("Hazard"), 1),
        page.column(say("Governing action"), 2.1),
        page.column(say("Ratio"), 0.95, "right"),
        page.column(say("Verdict"), 0.9, "center"),
        page.column("C / NC / U", 1.4, "center"),
    ]
    yield Table(columns, rows, page(say("The worst member of each mark and story")))
    notes = [say("The Excel report lists every member, with the ratio of each action.")]
    if any(group[0].at_least for group in groups[:MOST_GROUPS]):
        notes.append(say("≥ marks a ratio that an action which is still unknown could raise."))
    if left_out := len(groups[MOST_GROUPS:]):
        notes.append(say("Rows left out, none of them worse: {count}.", count=left_out))
    yield Paragraph(" ".join(map(page, notes)), small=True)


def _unknown(assessment: Assessment) -> Iterator[Table]:
    page = assessment.page
    by_mark: dict[str, list[Rating]] = {}
    for each in assessment.governing:
        if each.status == "U":
            by_mark.setdefault(f"{page(TITLES[each.kind])} {each.mark}", []).append(each)
    rows = []
    for name, own in list(by_mark.items())[:MOST_GROUPS]:
        texts = list(dict.fromkeys(text for each in own for text in assessment.lacks(each)))
        needed = "; ".join(texts[:MOST_LACKING] + ["…"] * (len(texts) > MOST_LACKING))
        count = TableCell(str(len(own)), number=len(own), tone="U")
        rows.append(TableRow([TableCell(name), count, TableCell(needed)]))
    columns = [
        page.column(say("Mark"), 1.5),
        page.column(say("Unknown (U)"), 1.1, "center"),
        page.column(say("What is needed"), 4.5),
    ]
    if rows:
        yield Table(columns, rows, page(say("Members that cannot be judged yet")))


def _drawings(assessment: Assessment) -> Iterator[Block]:
    page = assessment.page
    if not (structure := structure_of(page.result.plain, with_rigidity=False)):
        return
    ratios = {
        (each.kind, each.label): nan if each.status == "U" or each.ratio is None else each.ratio
        for each in assessment.governing
    }
    yield Heading(page(say("Where the members fail")), 2)
    text = say(
        "The darker a member, the higher its ratio at the worse hazard. A hatched member is U, "
        "which is no pass. Where a drawing stands for several stories or lines, it shows the "
        "worst of them. The highest ratios above 1 are written out."
    )
    yield Paragraph(page(text))
    for figures in (plan_figures, elevation_figures):
        for block in figures(page, structure, ratios):
            if isinstance(block, Figure):
                block.caption = page(say("{drawing}: ratios", drawing=block.caption))
            yield block
