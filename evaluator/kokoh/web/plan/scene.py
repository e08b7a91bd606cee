"""What the page's script draws, as plain data in metres."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from kokoh.core.language import say
from kokoh.inputs.retrofit.works import Site
from kokoh.inputs.values.keys import split_key
from kokoh.reporting.parts.page import Page
from kokoh.solvers.layout.placement import KINDS, OFF_GRID
from kokoh.web.plan.measures import DrawnMeasure, drawn_measures, planned_rounds
from kokoh.web.plan.places import Lattice, Points, story_text
from kokoh.web.plan.sketch import SCHEDULE_AXES, Filling, Sketch, standing


def scene(page: Page, sketch: Sketch) -> dict[str, Any] | None:
    """None until the grid has both directions."""
    if not (grid := sketch.grid):
        return None
    lattice = Lattice(grid)
    named = {at["story"]: name for at, name in page.result.cells("story.name") if at}
    return {
        "lines": [list(sketch.lines(axis).items()) for axis in "xy"],
        "names": [
            [grid.name(lattice.point[i, j]) for j in range(lattice.size[1])]
            for i in range(lattice.size[0])
        ],
        "points": [
            (point.name, spot)
            for point, spot in zip(grid.points, grid.spots, strict=True)
            if point.x_line == OFF_GRID
        ],
        "stories": [f"{n}: {named[n]}" if named.get(n) else str(n) for n in sketch.stories],
        "marks": {kind: sketch.marks(kind) for kind in SCHEDULE_AXES},
        "rounds": planned_rounds(sketch),
        "measures": [
            {
                "kind": each.kind,
                "member": each.member,
                "round": each.round,
                "spots": [grid.spots[point] for point in points],
                "stories": stories,
                "span": story_text(stories),
                "title": _title(page, each, grid.name(*points), story_text(stories)),
            }
            for each in drawn_measures(sketch)
            for points, stories in _stories_at(each.sites).items()
        ],
        "members": [
            {
                "kind": kind,
                "at": grid.name(*points),
                "spots": [grid.spots[point] for point in points],
                "stories": stories,
                "span": story_text(stories),
                "mark": filling.mark,
                "details": {
                    split_key(key)[0]: f"{text} {split_key(key)[1]}".strip()
                    for key, text in filling.details
                },
            }
            for kind in (*KINDS, "opening")
            for (points, filling), stories in _by_place(sketch, kind).items()
        ],
    }


def _title(page: Page, measure: DrawnMeasure, places: str, stories: str) -> str:
    kind = page.value(measure.kind, page.result.rulebook.nodes["measure.kind"])
    fields = {"kind": " ".join([kind, *measure.design.values()]), "places": places}
    if not measure.round:
        return page(say("Built: {kind} at {places}, story {stories}", stories=stories, **fields))
    return page(
        say(
            "Round {round}: {kind} at {places}, story {stories}",
            round=measure.round,
            stories=stories,
            **fields,
        )
    )


def _stories_at(sites: Iterable[Site]) -> dict[Points, list[int]]:
    found = defaultdict(list)
    for story, points in sorted(sites):
        found[points].append(story)
    return found


def _by_place(sketch: Sketch, kind: str) -> dict[tuple[Points, Filling], list[int]]:
    found = defaultdict(list)
    holes = dict.fromkeys(sketch.openings(), Filling()) if kind == "opening" else {}
    for (story, points), filling in sorted((holes or standing(sketch.rows(kind))).items()):
        found[points, filling].append(story)
    return found
