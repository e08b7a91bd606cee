"""The lengths and heights of each member, and what stands beside it."""

from collections import defaultdict
from typing import Any, NamedTuple

from kokoh.solvers.layout.placement import Placed
from kokoh.solvers.layout.shapes import AXES, Shapes, Vector

_STUB = 0.1  # m


class _Span(NamedTuple):
    length: float
    clear: float
    supported: int  # ends on a column or wall
    framed: int  # those of them with no pin
    pinned: int


def _shares(shapes: Shapes, members: list[Placed]) -> list[list[float]]:
    """How much of each member's own strength acts along x and along y: the squared cosine."""
    return [[shapes.stretch(each).heading[axis] ** 2 for each in members] for axis in (0, 1)]


def of_columns(shapes: Shapes) -> dict[str, Any]:
    columns = shapes.layout.columns
    places = [(each.story, each.points[0]) for each in columns]
    slabs = list(map(max, shapes.slabs_by_columns))
    depths = [[shapes.beam_depth(*place, along) for place in places] for along in AXES]
    clear = [
        [
            shapes.heights[story - 1] - max(depth, slab)
            for (story, _), depth, slab in zip(places, own, slabs, strict=True)
        ]
        for own in depths
    ]
    landings = _landings_at(shapes)
    return {
        "side": [[section.side(along) for section in shapes.columns] for along in AXES],
        "clear_height": clear,
        "free_height": [
            [
                _free_height(
                    _held(shapes, *place, along), height, landings.get((*place, along), [])
                )
                for place, height in zip(places, own, strict=True)
            ]
            for along, own in zip(AXES, clear, strict=True)
        ],
        "in_frame": [[shapes.is_framed(*place, along) for place in places] for along in AXES],
        "reaches_base": [_reaches_base(shapes, *place) for place in places],
        "pinned_head": [shapes.has_pinned_head(*place) for place in places],
        "pinned_foot": [
            [_has_pinned_foot(shapes, *place, axis) for place in places] for axis in (0, 1)
        ],
    }


def _has_pinned_foot(shapes: Shapes, story: int, point: int, axis: int) -> bool | None:
    """Against sway along an axis. None at the base, where no row says."""
    details = shapes.layout.details
    if details.column_pins.get((story, point), (False, False))[0]:
        return True
    if holds := details.supports.get((story - 1, point)):
        return not holds[4 - axis]
    return None if story == 1 else False


def _landings_at(shapes: Shapes) -> dict[tuple[int, int, Vector], list[Vector]]:
    """By story, point and direction: the underside and the top of each landing between floors."""
    found = defaultdict(list)
    for each in shapes.landings:
        story = each.placed.story
        for along in filter(shapes.stretch(each.placed).runs, AXES):
            for point, height in each.stops:
                if 0 < height < shapes.heights[story - 1]:
                    found[story, point, along].append((height - each.depth, height))
    return found


def _free_height(foot: float, head: float, landings: list[Vector]) -> float:
    """The shortest piece of a column that landings leave between two heights."""
    pieces, low = [], foot
    for underside, top in sorted(landings):
        pieces.append(min(underside, head) - low)
        low = max(low, top)
    # A landing that all but touches a floor's beam is part of that joint.
    return min(
        (each for each in (*pieces, head - low) if each > _STUB), default=max(head - foot, 0.0)
    )


def _held(shapes: Shapes, story: int, point: int, along: Vector) -> float:
    """The height up to which infill that stops short of the beam holds a column."""
    infills = shapes.layout.infills
    beside = shapes.infills_at.get((story, point), ())
    partial = [n for n in beside if shapes.is_partial(n) and shapes.stretch(infills[n]).runs(along)]
    return max((shapes.panel_heights[n] for n in partial), default=0.0)


def _reaches_base(shapes: Shapes, story: int, point: int) -> bool:
    while not shapes.is_founded(story, point):
        story -= 1
        if not shapes.is_upright(story, point):
            return False
    return True


def of_beams(shapes: Shapes) -> dict[str, Any]:
    beams = shapes.layout.beams
    spans = [_span(shapes, number) for number in range(len(beams))]
    return {
        "length": [shapes.stretch(each).length for each in beams],
        "span": [span.length for span in spans],
        "clear_span": [span.clear for span in spans],
        "supported_ends": [float(span.supported) for span in spans],
        "framed_ends": [float(span.framed) for span in spans],
        "pinned_ends": [float(span.pinned) for span in spans],
        "share": _shares(shapes, beams),
        "slab_sides": [float(sum(t > 0 for t in pair)) for pair in shapes.slabs_by_beams],
        "slab_thickness": [min(filter(None, pair), default=0.0) for pair in shapes.slabs_by_beams],
        "spacing": _spacings(shapes),
    }


def _span(shapes: Shapes, number: int) -> _Span:
    """The span that a beam is part of."""
    beams = shapes.layout.beams
    story, (span, heading, _) = beams[number].story, shapes.stretch(beams[number])
    faces, supported, framed, pinned = 0.0, 0, 0, 0
    for end in (0, 1):
        last, point = number, beams[number].ends[end]
        while not shapes.is_upright(story, point):
            onward = [
                other
                for other in shapes.beams_at[story, point]
                if beams[other].ends[1 - end] == point
                and _cosine(shapes.stretch(beams[other]).heading, heading) > 0.999
            ]
            if not onward:
                break
            last = onward[0]
            span, point = span + shapes.stretch(beams[last]).length, beams[last].ends[end]
        faces += shapes.to_face(story, point, heading)
        is_pinned = (last, point) in shapes.layout.pins
        supported += shapes.is_upright(story, point)
        framed += shapes.is_upright(story, point) and not is_pinned
        pinned += is_pinned
    return _Span(span, max(span - faces, 0.0), supported, framed, pinned)


def _cosine(first: Vector, second: Vector) -> float:
    return first[0] * second[0] + first[1] * second[1]


def _spacings(shapes: Shapes) -> list[float]:
    """From each beam to the nearest parallel line of beams on its floor; infinite with none."""
    keys = []
    for beam in shapes.layout.beams:
        _, (dx, dy), (x, y) = shapes.stretch(beam)
        keys.append(((beam.story, round(dx, 2), round(dy, 2)), round(y * dx - x * dy, 2)))
    offsets: dict[object, set[float]] = {}
    for family, offset in keys:
        offsets.setdefault(family, set()).add(offset)
    nearest = {
        (family, offset): min(
            (abs(other - offset) for other in own if other != offset), default=float("inf")
        )
        for family, own in offsets.items()
        for offset in own
    }
    return [nearest[key] for key in keys]


def of_walls(shapes: Shapes) -> dict[str, Any]:
    walls = shapes.layout.walls
    bays = {(each.story, *bay) for each in walls for bay in each.bays}

    def stands(wall: Placed, story: int) -> list[bool]:
        return [(story, *bay) in bays for bay in wall.bays]

    def reaches_base(wall: Placed) -> bool:
        story = wall.story
        while not all(shapes.is_founded(story, end) for end in wall.ends):
            story -= 1
            if not all(stands(wall, story)):
                return False
        return True

    def stack_height(wall: Placed) -> float:
        low = high = wall.story
        while any(stands(wall, low - 1)):
            low -= 1
        while any(stands(wall, high + 1)):
            high += 1
        return shapes.levels[high] - shapes.levels[low - 1]

    return {
        "length": [shapes.stretch(each).length for each in walls],
        "share": _shares(shapes, walls),
        "clear_height": list(map(shapes.clear_height, walls, map(max, shapes.slabs_beside(walls)))),
        "height": list(map(stack_height, walls)),
        "between_columns": [
            all((each.story, end) in shapes.column_at for end in each.ends) for each in walls
        ],
        "under_beam": list(map(shapes.is_under_beam, walls)),
        "reaches_base": list(map(reaches_base, walls)),
    }


def of_braces(shapes: Shapes) -> dict[str, Any]:
    return {"share": _shares(shapes, shapes.layout.braces)}


def of_infills(shapes: Shapes) -> dict[str, Any]:
    infills = shapes.layout.infills
    touching = [not shapes.layout.is_parted(number) for number in range(len(infills))]
    return {
        "clear_length": list(map(shapes.clear_length, infills)),
        "height": shapes.panel_heights,
        "bay_height": shapes.bay_heights,
        "partial": list(map(shapes.is_partial, range(len(infills)))),
        "share": _shares(shapes, infills),
        "framed": [
            touches and all(shapes.is_upright(each.story, end) for end in each.ends)
            for each, touches in zip(infills, touching, strict=True)
        ],
        "under_beam": list(map(shapes.is_under_beam, infills)),
        "column_inertia": [_column_inertia(shapes, each) for each in infills],
        "meets_column": [
            touches and any((each.story, end) in shapes.column_at for end in each.ends)
            for each, touches in zip(infills, touching, strict=True)
        ],
    }


def _column_inertia(shapes: Shapes, infill: Placed) -> float | None:
    """The mean of the columns at a panel's ends, for bending in its plane."""
    heading = shapes.stretch(infill).heading
    found = [shapes.column_at.get((infill.story, end)) for end in infill.ends]
    sections = [shapes.columns[number] for number in found if number is not None]
    inertias = [s.area * s.side(heading) ** 2 / (16 if s.is_round else 12) for s in sections]
    return sum(inertias) / len(inertias) if inertias else None
