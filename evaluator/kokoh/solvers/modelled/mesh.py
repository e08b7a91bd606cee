"""A layout as joints, pieces of members, and shell elements."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from math import sqrt

import numpy as np

from kokoh.solvers.frame.model import Floats, Indices
from kokoh.solvers.layout.placement import Placed
from kokoh.solvers.layout.shapes import Shapes
from kokoh.solvers.modelled import floor_mesh
from kokoh.solvers.modelled.properties import Properties

MOST_CELLS = 10_000  # of the slabs that bend; a larger building gets a coarser mesh
_SAME = 1e-6


class Mesh:
    """Each list runs beside the layout's list of that kind. The base is floor 0.

    A member is a chain of joints. A wall is rows of joints, from its foot up: one element high, as
    ETABS leaves it unless told otherwise.
    """

    def __init__(self, shapes: Shapes, properties: Properties, size: float) -> None:
        self.shapes, self.layout, self.spots = shapes, shapes.layout, np.array(shapes.spots)
        layout = shapes.layout
        self.is_plate = [
            thickness > 0 and properties.of("slab", each).bending > 0
            for each, thickness in zip(layout.slabs, shapes.slab_thickness, strict=True)
        ]
        self.size = max(size, sqrt(shapes.slabs.area[self.is_plate].sum() / MOST_CELLS))
        self._places: dict[tuple[float, ...], int] = {}
        self._xyz: list[tuple[float, float, float]] = []
        self._levels: dict[tuple[float, ...], list[tuple[float, int]]] = defaultdict(list)
        used = self._used_points()
        stations = self._wall_stations(set().union(*used.values()))
        self.floors = [self._floor(floor, used[floor], stations) for floor in sorted(used)]
        self.landings = [
            [self.joint_at(each.placed.story - 1, *stop) for stop in each.stops]
            for each in shapes.landings
        ]
        self.walls = list(map(self._wall, layout.walls, stations))
        self.columns = list(map(self._column, layout.columns))
        self.xyz = np.array(self._xyz)
        plans = [self.xyz[joints, :2] for joints in self.floors]
        self.beams = [
            self.floors[each.story][floor_mesh.on_line(plans[each.story], self._side(each))]
            for each in layout.beams
        ]
        self.braces = [
            [self.joint_at(each.story - down, point) for down, point in enumerate(each.ends)]
            for each in layout.braces
        ]
        self.slabs = [
            self.floors[each.story][floor_mesh.triangles_in(self._corners(each), plans[each.story])]
            for each in layout.slabs
        ]

    def joint_at(self, floor: int, point: int, height: float = 0.0) -> int:
        return self._joint(*self.shapes.spots[point], self.shapes.levels[floor] + height)

    def label(self, joint: int) -> str:
        """The nearest point, and the story."""
        point = int(np.linalg.norm(self.spots - self.xyz[joint, :2], axis=1).argmin())
        story = np.searchsorted(self.shapes.levels, self.xyz[joint, 2] - _SAME)
        return f"{self.layout.points[point].name} ({story})"

    def _joint(self, x: float, y: float, z: float) -> int:
        key = _rounded(x, y, z)
        if key not in self._places:
            self._places[key] = len(self._xyz)
            self._levels[key[:2]].append((z, len(self._xyz)))
            self._xyz.append((x, y, z))
        return self._places[key]

    def _side(self, member: Placed) -> Floats:
        return np.asarray(self.spots[list(member.ends)])

    def _corners(self, slab: Placed) -> Floats:
        return np.asarray(self.spots[list(slab.points)])

    def _used_points(self) -> dict[int, set[int]]:
        layout = self.layout
        used: dict[int, set[int]] = {floor: set() for floor in range(layout.story_count + 1)}
        for each in (*layout.columns, *layout.walls, *layout.beams, *layout.loads):
            used[each.story].update(each.ends)
        for each in (*layout.columns, *layout.walls):
            used[each.story - 1].update(each.ends)
        for each in layout.slabs:
            used[each.story].update(each.points)
        for each in layout.braces:
            for down, point in enumerate(each.ends):
                used[each.story - down].add(point)
        for story, point, height in self._landing_stops():
            if height in (0, self.shapes.heights[story - 1]):
                used[story - (height == 0)].add(point)
        return used

    def _landing_stops(self) -> Iterator[tuple[int, int, float]]:
        for each in self.shapes.landings:
            yield from ((each.placed.story, *stop) for stop in each.stops)

    def _wall_stations(self, used: set[int]) -> list[Floats]:
        """Where each wall is divided in plan: alike in all stories, so that their joints meet."""
        spots = self.spots[sorted(used | {point for _, point, _ in self._landing_stops()})]
        sides = [self._side(each) for each in self.layout.walls]
        if sides and any(self.is_plate):
            spots = np.vstack([spots, floor_mesh.divided(spots, np.array(sides), self.size)])
        return [spots[floor_mesh.on_line(spots, side)] for side in sides]

    def _floor(self, floor: int, points: set[int], stations: list[Floats]) -> Indices:
        layout = self.layout
        walls = zip(layout.walls, stations, strict=True)
        on_walls = [own for each, own in walls if floor in (each.story - 1, each.story)]
        spots = np.unique(np.vstack([self.spots[sorted(points)], *on_walls]), axis=0)
        lines = [self._side(each) for each in (*layout.beams, *layout.walls) if each.story == floor]
        slabs = zip(layout.slabs, self.is_plate, strict=True)
        plates = [self._corners(each) for each, bends in slabs if bends and each.story == floor]
        spots = floor_mesh.with_plates(spots, np.reshape(lines, (-1, 2, 2)), plates, self.size)
        level = self.shapes.levels[floor]
        return np.unique([self._joint(x, y, level) for x, y in spots.tolist()]).astype(np.intp)

    def _wall(self, wall: Placed, stations: Floats) -> Indices:
        shapes, story = self.shapes, wall.story
        heights = {0.0, shapes.heights[story - 1]} | {
            height
            for own, point, height in self._landing_stops()
            if own == story and (story, point) in shapes.walls_at
        }
        levels = shapes.levels[story - 1] + np.array(sorted(heights))
        levels = levels[np.diff(levels, prepend=-np.inf) > 1e-4]
        return np.array([[self._joint(x, y, z) for x, y in stations.tolist()] for z in levels])

    def _column(self, column: Placed) -> list[int]:
        low, high = self.shapes.levels[column.story - 1 : column.story + 1]
        stack = sorted(self._levels[_rounded(*self.shapes.spots[column.points[0]])])
        return [joint for z, joint in stack if low - _SAME < z < high + _SAME]

    def wall_panels(self) -> tuple[Indices, Indices]:
        """(panel, 4): the corners of each element, anticlockwise from its foot; and its wall."""
        found = [
            (low[n], low[n + 1], high[n + 1], high[n], wall)
            for wall, rows in enumerate(self.walls)
            for low, high in pairwise(rows)
            for n in range(len(low) - 1)
        ]
        table = np.array(found, dtype=np.intp).reshape(-1, 5)
        return table[:, :4], table[:, 4]


def _rounded(*figures: float) -> tuple[float, ...]:
    return tuple(round(each + 1.234e-7, 4) for each in figures)  # off the figures that people type
