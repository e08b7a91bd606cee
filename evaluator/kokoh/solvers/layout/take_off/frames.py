"""The moment frames of each story: unbroken runs of beams from column to column."""

from math import dist
from statistics import median_high
from typing import Any, NamedTuple

import numpy as np

from kokoh.solvers.layout.placement import Placed
from kokoh.solvers.layout.shapes import AXES, Shapes, Stretch
from kokoh.solvers.layout.take_off import lines


class Frame(NamedTuple):
    story: int
    line: Stretch
    supports: list[int]  # the points at which a column or wall carries it, in order
    columns: int


def _frames(shapes: Shapes) -> list[Frame]:
    runs: list[tuple[Placed, list[int]]] = []
    ending_at: dict[tuple[int, int], list[int]] = {}
    for index, beam in enumerate(shapes.layout.beams):  # they are sorted by their first point
        if any(shapes.layout.pinned_ends(index)):
            continue
        for number in ending_at.get((beam.story, beam.points[0]), ()):
            if lines.are_parallel(shapes.stretch(runs[number][0]), shapes.stretch(beam)):
                runs[number][1].extend(beam.points[1:])
                break
        else:
            number = len(runs)
            runs.append((beam, list(beam.points)))
        ending_at.setdefault((beam.story, beam.points[-1]), []).append(number)
    found = []
    for beam, points in runs:
        supports = [
            point
            for point in points
            if shapes.is_upright(beam.story, point)
            and not shapes.has_pinned_head(beam.story, point)
        ]
        columns = sum((beam.story, each) in shapes.column_at for each in supports)
        if len(supports) > 1 and columns:
            found.append(Frame(beam.story, shapes.stretch(beam), supports, columns))
    return found


def of_frames(shapes: Shapes) -> dict[str, Any]:
    frames = _frames(shapes)
    found = [
        _figures(shapes, [frame for frame in frames if lines.resists(frame.line, along)])
        for along in AXES
    ]
    return {name: [each[name] for each in found] for name in found[0]}


def _figures(shapes: Shapes, frames: list[Frame]) -> dict[str, Any]:
    stories = [[each for each in frames if each.story == story] for story in shapes.stories]
    places = [(each.story, each.points[0]) for each in shapes.layout.columns]
    members = {(frame.story, point) for frame in frames for point in frame.supports}
    ends = {(frame.story, frame.supports[end]) for frame in frames for end in (0, -1)}
    lengths = [dist(*(shapes.spots[each.supports[end]] for end in (0, -1))) for each in stories[0]]
    return {
        "frames": [float(len(own)) for own in stories],
        "lines": [float(len(lines.distinct(each.line for each in own))) for own in stories],
        "bays": [min((each.columns - 1.0 for each in own), default=0.0) for own in stories],
        "shortest": min(lengths, default=None),
        "member": [place in members for place in places],
        "end": [place in ends for place in places],
    }


def of_supports(shapes: Shapes) -> dict[str, Any]:
    """How the columns and walls are spread in plan."""
    spots = [shapes.support_spots[story] for story in shapes.stories]
    lowest = [each for each in (*shapes.layout.beams, *shapes.layout.walls) if each.story == 1]
    headings = {*AXES, *(shapes.stretch(each).heading for each in lowest)}
    base = np.array(spots[0])
    nearest = [np.sort(np.hypot(*(base - spot).T))[1:2] for spot in base]
    return {
        "width": [[lines.width(own, along) for own in spots] for along in AXES],
        "least_width": min(lines.width(spots[0], (-dy, dx)) for dx, dy in headings),
        "spacing": float(np.max(nearest)) if len(base) > 1 else None,
    }


def typical_column(shapes: Shapes, figures: list[float]) -> dict[str, Any]:
    """In each story, the median of a figure of its columns."""
    stories: list[list[float]] = [[] for _ in shapes.stories]
    for column, figure in zip(shapes.layout.columns, figures, strict=True):
        stories[column.story - 1].append(figure)
    return {"median": [median_high(own) if own else None for own in stories]}
