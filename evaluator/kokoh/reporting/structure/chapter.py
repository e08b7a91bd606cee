"""The chapter on the structure. However large the building, it has a bounded number of figures."""

from collections.abc import Iterator

from kokoh.core.language import format_number, say, shortened
from kokoh.formulas.arrays import cells_of
from kokoh.formulas.cells import is_known
from kokoh.reporting.parts.blocks import Block, Chart, ChartLine, Figure, Heading, Panel, Paragraph
from kokoh.reporting.parts.outline import outline
from kokoh.reporting.parts.page import Page
from kokoh.reporting.structure import tables
from kokoh.reporting.structure.elevations import elevation_drawing, elevation_title
from kokoh.reporting.structure.floors import distinct_floors, story_spans
from kokoh.reporting.structure.frame_lines import distinct_lines, foremost_lines
from kokoh.reporting.structure.members import DrawnStructure, structure_of, why_unknown
from kokoh.reporting.structure.plans import plan_drawing, plan_title
from kokoh.reporting.structure.symbols import Notation, Ratios

MOST_PLANS, MOST_ELEVATIONS, MODES_DRAWN = 8, 6, 3
MOST_RATED_STORIES = 6  # with more, stories that look alike share their plan of ratios too


def _drawn(page: Page) -> DrawnStructure | None:
    # A doubt withholds the frame's results, but the layout is drawn as it was typed.
    has_results = all(map(is_known, cells_of(page.result.raw(outline()["structure"]["frames"][0]))))
    return structure_of(page.result.plain, with_rigidity=has_results)


def plans(page: Page) -> Iterator[Block]:
    if not (structure := _drawn(page)):
        return
    yield Heading(page(say("Plans")), 2)
    message = say(
        "A plan shows the columns, walls and infill of a story, with the beams and slabs of the "
        "floor on top of it. Stories that look alike share a plan, which has the centres of each."
    )
    yield Paragraph(page(message))
    yield from plan_figures(page, structure)


def structure_chapter(page: Page) -> Iterator[Block]:
    """A report has the plans earlier, with the description of the building."""
    if not (structure := _drawn(page)):
        return
    yield Heading(page(say("The structure")), 1)
    if not page.medium:
        yield from plans(page)
    if elevations := list(elevation_figures(page, structure)):
        yield Heading(page(say("Elevations")), 2)
        yield from elevations
    yield Heading(page(say("Take-off")), 2)
    yield from tables.take_off(page, structure)
    yield Heading(page(say("The frame and its modes")), 2)
    yield from _frame(page)


def plan_figures(
    page: Page, structure: DrawnStructure, ratios: Ratios | None = None
) -> Iterator[Block]:
    """The lowest floors and the roof, and a word on any that are left out."""
    groups, notation = distinct_floors(structure), Notation(page.lang, page.units)
    if ratios is not None and len(structure.by_story) <= MOST_RATED_STORIES:
        groups = [[story] for story in structure.by_story]
    left_out = groups[MOST_PLANS - 1 : -1]
    for stories in groups:
        if stories not in left_out:
            drawing = plan_drawing(structure, stories, notation, ratios)
            yield Figure(page(plan_title(structure, stories)), drawing)
    if left_out:
        message = say(
            "Not drawn here: stories {stories}. The command kokoh plan draws them all.",
            stories=story_spans(story for group in left_out for story in group),
        )
        yield Paragraph(page(message))


def elevation_figures(
    page: Page, structure: DrawnStructure, ratios: Ratios | None = None
) -> Iterator[Block]:
    groups = distinct_lines(structure) if structure.levels else []
    chosen = foremost_lines(groups, MOST_ELEVATIONS)
    for lines in chosen:
        drawing = elevation_drawing(structure, lines, Notation(page.lang, page.units), ratios)
        yield Figure(page(elevation_title(lines)), drawing)
    if left_out := [line.name for lines in groups if lines not in chosen for line in lines]:
        message = say(
            "Not drawn here: lines {lines}. The command kokoh plan --elevations draws them all.",
            lines=shortened(", ".join(left_out), 200),
        )
        yield Paragraph(page(message))


def _frame(page: Page) -> Iterator[Block]:
    name = outline()["structure"]["frames"][0]
    if not all(map(is_known, cells_of(frames := page.result.raw(name)))):
        causes = why_unknown(
            frames, lambda missing: page.title(missing) + f" ({missing})" * (not page.medium)
        )
        words = [say("The frame has no results."), *causes]
        yield Paragraph(" ".join(map(page, words)))
        return
    yield from tables.modelling(page)
    yield from tables.mode_tables(page)
    yield from _mode_shapes(page, name)


def _mode_shapes(page: Page, name: str) -> Iterator[Figure]:
    """A twist is drawn as the motion that it gives at the floor's radius of gyration."""
    for state, modes in tables.modes_by_state(page, name).items():
        floors = cells_of(page.result.raw(name))[0].building.floors
        radii = (floors.inertia / floors.mass.clip(min=1e-9)) ** 0.5
        stories = [float(story) for story in range(len(radii) + 1)]
        panels = []
        for number, shape in enumerate(modes.shapes[:MODES_DRAWN]):
            motions = shape.T.copy()
            motions[2] *= radii
            motions /= motions.flat[abs(motions).argmax()]
            curves = [
                ChartLine(page(word), [0.0, *own.round(6).tolist()], stories, "marked", page(word))
                for word, own in zip(tables.MOTIONS, motions, strict=True)
            ]
            period = format_number(modes.periods[number], page.lang, decimals=3)
            panels.append(Panel(f"{page.title('mode')} {number + 1}, T = {period} s", curves))
        across = say("Motion at the centre of mass, and twist times radius of gyration")
        caption = ", ".join(filter(None, (page(say("First mode shapes")), state)))
        yield Figure(caption, Chart(page(across), page.title("story"), panels, by_story=True))
