"""A layout with its coordinates and sizes, and what meets at each point."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from math import cos, dist, pi, sin
from typing import NamedTuple

import numpy as np

from kokoh.core.errors import Refusal
from kokoh.core.language import say
from kokoh.solvers.layout import polygons
from kokoh.solvers.layout.landings import Landing, LandingRows, placed_landings
from kokoh.solvers.layout.placement import OFF_GRID, Layout, Placed

Vector = tuple[float, float]
AXES: tuple[Vector, Vector] = ((1.0, 0.0), (0.0, 1.0))
_ALONG = 0.7  # the cosine from which a member counts as running in a direction
_BESIDE = 0.02  # m: how far from a line to look for the slab on each side of it


class ColumnSection(NamedTuple):
    width: float  # along x, before it is turned
    depth: float
    is_round: bool
    angle: float

    @property
    def area(self) -> float:
        return self.width * self.depth * (pi / 4 if self.is_round else 1)

    @property
    def heading(self) -> Vector:
        return cos(self.angle), sin(self.angle)

    def side(self, along: Vector) -> float:
        """Its size in a direction, through its centre."""
        if self.is_round:
            return self.width
        x, y = self.heading
        on, off = abs(along[0] * x + along[1] * y), abs(along[1] * x - along[0] * y)
        return 1 / max(on / self.width, off / self.depth)


class BeamSection(NamedTuple):
    width: float
    depth: float


class Stretch(NamedTuple):
    """The line of a beam, wall, infill panel or brace in plan."""

    length: float
    heading: Vector
    middle: Vector

    def runs(self, along: Vector) -> bool:
        return abs(self.heading[0] * along[0] + self.heading[1] * along[1]) > _ALONG


@dataclass(frozen=True, eq=False)
class Shapes:
    """Each list of sizes runs beside the layout's list of that kind of member."""

    layout: Layout
    x_lines: list[float]
    y_lines: list[float]
    spots: list[Vector]
    heights: list[float]
    columns: list[ColumnSection]
    beams: list[BeamSection]
    wall_thickness: list[float]
    slab_thickness: list[float]
    infill_heights: list[float | None]  # None: up to the beam
    landings: list[Landing]
    slab_spans: list[float | None]  # the direction of a one-way slab

    def __deepcopy__(self, _: object) -> "Shapes":
        return self

    @property
    def stories(self) -> range:
        return range(1, self.layout.story_count + 1)

    @cached_property
    def support_spots(self) -> dict[int, list[Vector]]:
        """By story, where its columns and walls stand."""
        found = defaultdict(list)
        for story, point in sorted({*self.column_at, *self.walls_at}):
            found[story].append(self.spots[point])
        return found

    @cached_property
    def levels(self) -> list[float]:
        """Of the base, and then of each floor."""
        return list(accumulate(self.heights, initial=0.0))

    def stretch(self, member: Placed) -> Stretch:
        ends = member.ends
        if ends not in self._stretches:
            (ax, ay), (bx, by) = start, end = self.spots[ends[0]], self.spots[ends[1]]
            length = dist(start, end)
            heading = (bx - ax) / length, (by - ay) / length
            self._stretches[ends] = Stretch(length, heading, ((ax + bx) / 2, (ay + by) / 2))
        return self._stretches[ends]

    @cached_property
    def _stretches(self) -> dict[tuple[int, int], Stretch]:
        return {}

    @cached_property
    def column_at(self) -> dict[tuple[int, int], int]:
        """By story and point, as are the other look-ups."""
        return {(each.story, each.points[0]): n for n, each in enumerate(self.layout.columns)}

    @cached_property
    def beams_at(self) -> dict[tuple[int, int], list[int]]:
        return _by_point(self.layout.beams)

    @cached_property
    def walls_at(self) -> dict[tuple[int, int], list[int]]:
        return _by_point(self.layout.walls)

    @cached_property
    def infills_at(self) -> dict[tuple[int, int], list[int]]:
        """Those that touch the frame."""
        return {
            place: [number for number in own if not self.layout.is_parted(number)]
            for place, own in _by_point(self.layout.infills).items()
        }

    def is_upright(self, story: int, point: int) -> bool:
        """Whether a column or a wall stands there."""
        return (story, point) in self.column_at or (story, point) in self.walls_at

    def has_pinned_head(self, story: int, point: int) -> bool:
        return self.layout.details.column_pins.get((story, point), (False, False))[1]

    def is_founded(self, story: int, point: int) -> bool:
        """Whether a support is under a story's foot."""
        return story == 1 or (story - 1, point) in self.layout.details.supports

    def beams_along(self, story: int, point: int, along: Vector) -> list[int]:
        beams = self.layout.beams
        return [
            n for n in self.beams_at.get((story, point), ()) if self.stretch(beams[n]).runs(along)
        ]

    def is_framed(self, story: int, point: int, along: Vector) -> bool:
        """Whether a beam in that direction meets a point, with no pin in it or in the column."""
        return not self.has_pinned_head(story, point) and any(
            (n, point) not in self.layout.pins for n in self.beams_along(story, point, along)
        )

    def beam_depth(self, story: int, point: int, along: Vector) -> float:
        """Of the deepest beam that meets a point in that direction; 0 with none."""
        return max(
            (self.beams[n].depth for n in self.beams_along(story, point, along)), default=0.0
        )

    def beam_on(self, member: Placed) -> int | None:
        """The beam on top of a wall or panel, at its first point."""
        for number in self.beams_at.get((member.story, member.points[0]), ()):
            if member.points[1] in self.layout.beams[number].points:
                return number
        return None

    def is_under_beam(self, member: Placed) -> bool:
        """Whether beams run over the whole of a wall or panel."""
        return all(self.beam_on(member._replace(points=bay)) is not None for bay in member.bays)

    def to_face(self, story: int, point: int, along: Vector) -> float:
        """From a point to the face of the column or cross wall that stands there."""
        if (column := self.column_at.get((story, point))) is not None:
            return self.columns[column].side(along) / 2
        walls = self.walls_at.get((story, point), ())
        across = [n for n in walls if not self.stretch(self.layout.walls[n]).runs(along)]
        return max((self.wall_thickness[n] / 2 for n in across), default=0.0)

    def clear_length(self, member: Placed) -> float:
        length, heading, _ = self.stretch(member)
        clear = length - sum(self.to_face(member.story, end, heading) for end in member.ends)
        return max(clear, 0.0)

    def clear_height(self, member: Placed, slab: float) -> float:
        """Of a wall or panel, under its beam or else under a slab of this thickness."""
        beam = self.beam_on(member)
        return self.heights[member.story - 1] - (slab if beam is None else self.beams[beam].depth)

    @cached_property
    def slabs(self) -> polygons.Figures:
        return polygons.figures(
            [[self.spots[p] for p in each.points] for each in self.layout.slabs]
        )

    def slab_thickness_at(self, stories: list[int], spots: list[Vector]) -> list[float]:
        """On top of each story at each spot; 0 where there is no slab."""
        thickness = np.zeros(len(spots))
        points, of_point = np.array(spots).reshape(-1, 2), np.array(stories)
        of_slab = np.array([slab.story for slab in self.layout.slabs])
        for story in set(stories) & set(of_slab.tolist()):
            here, slabs = of_point == story, np.flatnonzero(of_slab == story)
            found = polygons.figure_at(self.slabs.corners[slabs], points[here])
            thickness[here] = np.append(np.take(self.slab_thickness, slabs), 0.0)[found]
        return list(thickness.tolist())

    def slabs_beside(self, members: list[Placed]) -> list[Vector]:
        """The thickness of the slab on the left and on the right of each member."""
        spots = [
            (x - side * dy, y + side * dx)
            for _, (dx, dy), (x, y) in map(self.stretch, members)
            for side in (_BESIDE, -_BESIDE)
        ]
        found = self.slab_thickness_at([each.story for each in members for _ in "lr"], spots)
        return list(zip(found[::2], found[1::2], strict=True))

    @cached_property
    def slabs_by_beams(self) -> list[Vector]:
        return self.slabs_beside(self.layout.beams)

    @cached_property
    def slabs_by_columns(self) -> list[list[float]]:
        """The thickness of the slab in each quarter round the top of each column."""
        columns = self.layout.columns
        spots = [
            (self.spots[each.points[0]][0] + dx, self.spots[each.points[0]][1] + 0.9 * dy)
            for each in columns
            for dx in (_BESIDE, -_BESIDE)
            for dy in (_BESIDE, -_BESIDE)
        ]
        found = self.slab_thickness_at([each.story for each in columns for _ in range(4)], spots)
        return [found[start : start + 4] for start in range(0, len(found), 4)]

    @cached_property
    def bay_heights(self) -> list[float]:
        """The clear height of the bay in which each infill panel stands."""
        infills = self.layout.infills
        return list(map(self.clear_height, infills, map(max, self.slabs_beside(infills))))

    @cached_property
    def panel_heights(self) -> list[float]:
        pairs = zip(self.infill_heights, self.bay_heights, strict=True)
        return [bay if own is None else min(own, bay) for own, bay in pairs]

    def is_partial(self, infill: int) -> bool:
        """Whether a panel stops short of the beam over it."""
        return self.bay_heights[infill] - self.panel_heights[infill] > 0.01

    def extent(self, story: int) -> tuple[Vector, Vector]:
        """The lowest and highest x and y of a story and the floor on it."""
        return self._extents[story]

    @cached_property
    def _extents(self) -> dict[int, tuple[Vector, Vector]]:
        layout, points = self.layout, defaultdict[int, set[int]](set)
        for each in (*layout.columns, *layout.walls, *layout.beams, *layout.slabs):
            points[each.story].update(each.points)
        found = {}
        for story, own in points.items():
            xs, ys = zip(*(self.spots[point] for point in own), strict=True)
            found[story] = (min(xs), min(ys)), (max(xs), max(ys))
        return found


def _by_point(members: list[Placed]) -> dict[tuple[int, int], list[int]]:
    found = defaultdict(list)
    for number, member in enumerate(members):
        for point in member.points:
            found[member.story, point].append(number)
    return dict(found)


def with_sizes(
    layout: Layout,
    x_lines: list[float],
    y_lines: list[float],
    named: list[list[float]],
    heights: list[float],
    column_width: list[float],
    column_depth: list[float],
    is_round: list[bool],
    angle: list[float],
    beam_width: list[float],
    beam_depth: list[float],
    wall_thickness: list[float],
    slab_thickness: list[float],
    infill_heights: list[float | None],
    landing_rows: LandingRows | None,
    slab_spans: list[float | None],
) -> dict[str, Shapes]:
    spots = [
        (named[0][j], named[1][j]) if i == OFF_GRID else (x_lines[i], y_lines[j])
        for _, i, j in layout.points
    ]
    columns = list(map(ColumnSection, column_width, column_depth, is_round, angle))
    beams = list(map(BeamSection, beam_width, beam_depth))
    for beam, section in zip(layout.beams, beams, strict=True):
        if section.depth >= heights[beam.story - 1]:
            raise Refusal(
                say("The beam {place} is as deep as its story is high.", place=beam.label)
            )
    landings = placed_landings(layout, landing_rows, spots, heights) if landing_rows else []
    sizes = (columns, beams, wall_thickness, slab_thickness, infill_heights, landings, slab_spans)
    return {"shapes": Shapes(layout, x_lines, y_lines, spots, heights, *sizes)}
