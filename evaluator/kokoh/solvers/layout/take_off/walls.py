"""The lines of walls in each story, and the members that stop above the base."""

from collections.abc import Iterator
from itertools import compress
from typing import Any

import numpy as np

from kokoh.solvers.layout.placement import Placed
from kokoh.solvers.layout.shapes import AXES, Shapes, Stretch
from kokoh.solvers.layout.take_off import lines

_HALF_A_PANEL = 0.1  # m, with its plaster


def of_lines(shapes: Shapes, panels_count: list[bool]) -> dict[str, Any]:
    """`panels_count` says which infill panels act as walls."""
    layout = shapes.layout
    panels = list(compress(layout.infills, panels_count))

    def resisting(members: list[Placed]) -> list[list[list[Placed]]]:
        return [
            [
                [m for m in members if m.story == story and lines.resists(shapes.stretch(m), along)]
                for story in shapes.stories
            ]
            for along in AXES
        ]

    def counts(members: list[Placed]) -> list[list[float]]:
        return [
            [float(len(lines.distinct(map(shapes.stretch, own)))) for own in stories]
            for stories in resisting(members)
        ]

    filled = _bays([*panels, *layout.walls])
    return {
        "wall_lines": counts(layout.walls),
        "infill_lines": counts(panels),
        "wall_width": [
            [lines.width((shapes.spots[p] for m in own for p in m.ends), along) for own in stories]
            for along, stories in zip(AXES, resisting(layout.walls), strict=True)
        ],
        "infill_stops": [_stops(each, filled) for each in layout.infills],
        "infill_grazes": _grazing(shapes),
    }


def _grazing(shapes: Shapes) -> list[bool]:
    """Whether each panel runs into a column that stands at none of its own points."""
    layout = shapes.layout
    stories = np.array([each.story for each in layout.columns])
    points = np.array([each.points[0] for each in layout.columns], dtype=np.intp)
    spots = np.array(shapes.spots)[points]
    headings = np.array([each.heading for each in shapes.columns]).reshape(-1, 2)
    sides = np.array([(each.width, each.depth) for each in shapes.columns]).reshape(-1, 2)

    def grazes(panel: Placed) -> bool:
        length, (dx, dy), middle = shapes.stretch(panel)
        axes = np.array([(dx, dy), (-dy, dx)]).T  # along the panel and across it
        turn = np.abs(headings @ axes)
        reach = (sides[:, :1] * turn + sides[:, 1:] * turn[:, ::-1]) / 2
        gaps = np.abs((spots - middle) @ axes) - reach
        near = (gaps < (length / 2, _HALF_A_PANEL)).all(axis=1)
        return not set(points[near & (stories == panel.story)].tolist()) <= set(panel.points)

    return [not layout.is_parted(n) and grazes(each) for n, each in enumerate(layout.infills)]


def _bays(members: list[Placed]) -> set[tuple[int, frozenset[int]]]:
    return {(each.story, frozenset(bay)) for each in members for bay in each.bays}


def _stops(member: Placed, filled: set[tuple[int, frozenset[int]]]) -> bool:
    """Whether some of it has nothing of its like in the story below."""
    below = member.story - 1
    return below > 0 and any((below, frozenset(bay)) not in filled for bay in member.bays)


def of_offsets(shapes: Shapes) -> dict[str, Any]:
    """By story: whether a column, wall or brace stops at its foot, in its plane or out of it."""
    found = {name: [False] * shapes.layout.story_count for name in ("in_plane", "out_of_plane")}
    for story, name in (*_column_offsets(shapes), *_wall_offsets(shapes)):
        found[name][story - 1] = True
    return found


def _has_support(shapes: Shapes, story: int, line: Stretch) -> bool:
    return any(lines.is_on(line, spot) for spot in shapes.support_spots[story])


def _column_offsets(shapes: Shapes) -> Iterator[tuple[int, str]]:
    for _, story, (point,), _ in shapes.layout.columns:
        if not shapes.is_founded(story, point) and not shapes.is_upright(story - 1, point):
            beams = [shapes.layout.beams[n] for n in shapes.beams_at.get((story, point), ())]
            for heading in [shapes.stretch(each).heading for each in beams] or AXES:
                stays = _has_support(shapes, story - 1, Stretch(0, heading, shapes.spots[point]))
                yield story, "in_plane" if stays else "out_of_plane"


def _wall_offsets(shapes: Shapes) -> Iterator[tuple[int, str]]:
    layout = shapes.layout
    both = [*layout.walls, *layout.braces]
    for members, filled in ((layout.walls, _bays(layout.walls)), (layout.braces, _bays(both))):
        for member in (each for each in members if _stops(each, filled)):
            line, story = shapes.stretch(member), member.story
            if all(shapes.is_founded(story, end) for end in member.ends):
                continue
            below, beside = (
                [shapes.stretch(each) for each in both if each.story == own]
                for own in (story - 1, story)
            )
            if stays := _has_support(shapes, story - 1, line):
                yield story, "in_plane"
            takes_over = any(
                lines.are_parallel(line, other)
                and not any(lines.share_a_line(other, each) for each in beside)
                for other in below
            )
            goes_on = any(lines.share_a_line(line, other) for other in below)
            if not stays or (takes_over and not goes_on):
                yield story, "out_of_plane"
