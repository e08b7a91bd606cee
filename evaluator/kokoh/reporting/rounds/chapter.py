"""The chapter on the planned rounds. However long the plan, it has a bounded length."""

from collections.abc import Iterator
from dataclasses import replace

from kokoh.core.language import Message, say, shortened
from kokoh.reporting.parts.blocks import Block, Bullets, Callout, Figure, Heading, Paragraph
from kokoh.reporting.parts.page import Page
from kokoh.reporting.rounds import tables
from kokoh.reporting.rounds.curves import curves_figure
from kokoh.reporting.rounds.measures import measure_list, new_materials
from kokoh.reporting.rounds.remarks import MOST_CAUSES, remarks_on
from kokoh.reporting.rounds.views import RoundView, round_name, rounds_spec
from kokoh.reporting.structure.floors import distinct_floors, story_spans
from kokoh.reporting.structure.members import structure_of
from kokoh.reporting.structure.plans import measures_drawing, plan_title
from kokoh.reporting.structure.symbols import Notation
from kokoh.review.rounds import JudgedRound, judged_rounds, planned_rounds

TITLE = say("Planned retrofit")
MOST_PLANS = 2


def rounds_chapter(page: Page) -> Iterator[Block]:
    if not (planned := planned_rounds(page.result.building)):
        return
    yield Heading(page(TITLE), 1)
    yield _concept(page)
    if not page.with_rounds:
        text = say(
            "A batch neither evaluates a plan nor ranks by it. To compare the rounds, write this "
            "building's report with the command kokoh report."
        )
        yield Paragraph(page(text))
        yield from measure_list(page)
        return
    judged = judged_rounds(page.result)
    views = [
        RoundView(each.number, replace(page, result=each.result, shown=set()))
        for each in judged
        if each.result
    ]
    plans = [view for view in views if view.number]
    yield from _left_out(page, judged, planned)
    yield from measure_list(plans[-1].page if plans else page)
    if not plans:
        return
    yield from new_materials(plans[-1].page)
    yield from _plans(plans[-1])
    yield Heading(page(say("The rounds compared")), 2)
    yield from _compared(page, views)
    yield Heading(page(say("Quantities and open items")), 2)
    yield tables.works_table(page, plans)
    yield Paragraph(page(_cost_note(plans[-1].page)), small=True)
    yield from _open_items(plans[-1])


def pointer(page: Page) -> list[Message]:
    """For the director's page of the building as it stands."""
    building = page.result.building
    text = say("The chapter “{title}” has a plan, which changes no verdict here.", title=TITLE)
    return [text] if planned_rounds(building) and not building.round else []


def _concept(page: Page) -> Callout:
    if number := page.result.building.round:
        rest = say("The rest of this report judges the plan at round {round}.", round=number)
    else:
        rest = say("The rest of this report judges the building as it stands.")
    lines = say("Nothing planned here is built. Each round includes the rounds before it."), rest
    title = say("This is a concept for an engineer to design")
    return Callout(page(title), [" ".join(map(page, lines))], "U")


def _left_out(page: Page, judged: list[JudgedRound], planned: list[int]) -> Iterator[Block]:
    for each in judged:
        if not each.result:
            causes = page.first_few([page(fault.message) for fault in each.problems], MOST_CAUSES)
            title = say("{name}: this cannot be evaluated", name=round_name(each.number))
            yield Callout(page(title), causes, "U")
    if skipped := set(planned) - {each.number for each in judged}:
        text = say(
            "These rounds have no column of their own, but count in the later ones: {rounds}.",
            rounds=story_spans(skipped),
        )
        yield Paragraph(page(text))


def _plans(view: RoundView) -> Iterator[Block]:
    page = view.page
    if not (structure := structure_of(page.result.plain, with_rigidity=False)):
        return
    groups = distinct_floors(structure, sorted(structure.measures))
    for stories in groups[:MOST_PLANS]:
        caption = say(
            "{plan}, with the measures up to round {round}",
            plan=plan_title(structure, stories),
            round=view.number,
        )
        drawing = measures_drawing(structure, stories, Notation(page.lang, page.units))
        yield Figure(page(caption), drawing)
    if left_out := [story for group in groups[MOST_PLANS:] for story in group]:
        text = say(
            "Not drawn here: stories {stories}. The command kokoh plan --round {round} draws them.",
            stories=story_spans(left_out),
            round=view.number,
        )
        yield Paragraph(page(text), small=True)


def _compared(page: Page, views: list[RoundView]) -> Iterator[Block]:
    titles = {view.assessment.title for view in views if view.assessment}
    if len(titles) == 1:
        text = say(
            "{analysis}. Each counts once, by its worst action at its worse hazard.",
            analysis=titles.pop(),
        )
        yield Paragraph(page(text))
    if (verdicts := tables.verdict_table(page, views)).rows:
        yield verdicts
    if remarks := list(remarks_on(views)):
        yield Bullets(remarks)
    if figure := curves_figure(page, views):
        yield figure
        text = say(
            "Each curve, and its figures below, are of the run that loses strength soonest against "
            "its target. A target on the axis is not reached."
        )
        lacking = (
            say("{name}: Kokoh has no curve of its own.", name=view.name)
            for view in views
            if not view.pushes
        )
        yield Paragraph(" ".join(map(page, (text, *lacking))), small=True)
    if (response := tables.response_table(page, views)).rows:
        yield response
    yield from _set_aside(views)


def _set_aside(views: list[RoundView]) -> Iterator[Paragraph]:
    """What the last round does otherwise than the file says, such as a figure worked out anew."""
    first, last = views[0].page, views[-1].page
    usual = {last(each.message) for each in first.result.building.warnings}
    texts = [last(each.message) for each in last.result.building.warnings]
    if own := [shortened(text, 400) for text in texts if text not in usual]:
        yield Paragraph(" ".join(last.first_few(own, MOST_CAUSES)), small=True)


def _cost_note(page: Page) -> Message:
    if page.result.cells(rounds_spec()["cost"]):
        return say(
            "The cost is by the unit rates of the building file. Like the quantities, it leaves "
            "out foundations, finishes, services and lost use."
        )
    return say(
        "The quantities leave out foundations, finishes and services. A cost needs a unit rate in "
        "the building file for each kind of work."
    )


def _open_items(view: RoundView) -> Iterator[Callout]:
    page, spec = view.page, rounds_spec()
    rows = [row for row in page.result.checks if row.category == spec["category"]]
    lines = []
    for status, words in (("NC", say("Not met")), ("U", say("Still to be designed or checked"))):
        if titles := dict.fromkeys(page(row.node.title) for row in rows if row.status == status):
            lines.append(f"{page(words)}: {'; '.join(titles)}.")
    if any(row.id == spec["foundation_check"] and row.status == "U" for row in rows):
        text = say(
            "Kokoh does not check the foundations. Have them checked for the added loads above: "
            "they may need work of their own."
        )
        lines.insert(0, page(text))
    if lines:
        title = page(say("Open items of round {round}", round=view.number))
        yield Callout(title, lines, "NC" if any(row.status == "NC" for row in rows) else "U")
