"""Where in a layout work can be done: what reaches the foundation, is outside, or is ruled out."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import pairwise, product

from kokoh.core.errors import Refusal
from kokoh.core.language import say
from kokoh.engine.building import Building
from kokoh.inputs.layout.grid import NEAR, PlanGrid, PlanPoint
from kokoh.inputs.layout.placing import PLAN, grid_of
from kokoh.inputs.layout.rows import stories_named
from kokoh.review.retrofit.designs import WALL, Design, Work
from kokoh.review.retrofit.outcomes import place_of
from kokoh.solvers.layout.placement import MEASURES, Layout, of_kind

_PLACE = re.compile(r"\s*([^,;()]+?)\s*(?:\(([^()]*)\))?\s*(?:[,;]|$)")

StoryPlace = tuple[int, tuple[int, ...]]  # a story, and a point or a bay


class Places:
    def __init__(self, building: Building) -> None:
        self.building = building
        self.layout: Layout = building.given[PLAN].value
        self.grid: PlanGrid = grid_of(building, building.given[PLAN].items)
        self.closed: set[StoryPlace] = set()
        self._uprights = {
            (each.story, point)
            for each in (*self.layout.columns, *self.layout.walls)
            for point in each.points
        }
        self.wall_tops = dict(self._wall_tops())

    def close(self, text: str) -> None:
        """Rule out places such as `A1, B2:C3 (1-2)`, where the stories are in brackets."""
        found = list(_PLACE.finditer(text))
        if "".join(each[0] for each in found).strip() != text.strip():
            raise Refusal(say("Write places such as A1, B1-B4 or B2:C3 (1), stories in brackets."))
        for place, stories in (each.groups("") for each in found):
            spots = list(self.grid.single_points(place))
            with suppress(Refusal):  # one point has no bays
                spots += self.grid.bays(place)
            self.closed.update(product(stories_named(stories, self.building), spots))

    def is_open(self, work: Work) -> bool:
        return self.closed.isdisjoint(product(work.stories, self._spots(work.at)))

    def _spots(self, at: str) -> list[tuple[int, ...]]:
        points = self._points(at)
        return list(self.grid.bays(at)) if len(points) > 1 else [points]

    def _points(self, at: str) -> tuple[int, ...]:
        try:
            return (self.grid.point(at),)
        except Refusal:
            bays = list(self.grid.bays(at))
            return bays[0][0], bays[-1][-1]

    def ends(self, at: str) -> list[str]:
        return [self.grid.name(point) for point in self._points(at)]

    def _middle(self, at: str) -> PlanPoint:
        spots = [self.grid.spots[point] for point in self._points(at)]
        return (spots[0][0] + spots[-1][0]) / 2, (spots[0][1] + spots[-1][1]) / 2

    def is_outside(self, at: str, story: int) -> bool:
        """Inside is what has a column or a wall in each of the four quarters round it."""
        x, y = self._middle(at)
        others = (self.grid.spots[point] for own, point in self._uprights if own == story)
        quarters = {(a > x, b > y) for a, b in others if min(abs(a - x), abs(b - y)) > NEAR}
        return len(quarters) < 4

    def untouched(self, kind: str) -> list[tuple[str, int]]:
        """The place and story of each member that has no measure yet."""
        measures = self.layout.measures
        done = {number for name in measures if MEASURES[name] == kind for number in measures[name]}
        members = enumerate(of_kind(self.layout, kind))
        return [(place_of(each), each.story) for number, each in members if number not in done]

    def column_tops(self) -> dict[str, int]:
        """How far each column runs unbroken from the foundation."""
        tops: dict[str, int] = {}
        for at, story in sorted(self.untouched("column"), key=lambda each: each[1]):
            if tops.get(at, 0) == story - 1:
                tops[at] = story
        return tops

    def _wall_tops(self) -> Iterator[tuple[str, int]]:
        """A new wall fills a bay under a beam, between columns or walls, from the foundation up."""
        layout = self.layout
        taken = {
            (each.story, frozenset(bay))
            for each in (*layout.walls, *layout.braces)
            for bay in each.bays
        }
        beams = {(each.story, bay) for each in layout.beams for bay in each.bays}
        for at in dict.fromkeys(self._spans()):
            bays, ends, top = list(self.grid.bays(at)), self._points(at), 0
            while all((top + 1, end) in self._uprights for end in ends) and all(
                (top + 1, bay) in beams and (top + 1, frozenset(bay)) not in taken for bay in bays
            ):
                top += 1
            if top:
                yield at, top

    def _spans(self) -> Iterator[str]:
        """From each column of the lowest story to the next, along x and along y."""
        points = sorted((p for story, p in self._uprights if story == 1), key=self.grid.order)
        for axis in (0, 1):
            lines: dict[int, list[int]] = {}
            for point in points:
                lines.setdefault(round(self.grid.spots[point][1 - axis] / NEAR), []).append(point)
            yield from (self.grid.name(*pair) for line in lines.values() for pair in pairwise(line))

    def wall_bays(self, axis: int, side: int, walls: set[str]) -> list[str]:
        """The free bays along an axis, the best first: far out to one side, and next to a wall."""
        ends = {end for at in walls if self._axis(at) == axis for end in self._points(at)}
        free = [at for at in self.wall_tops if at not in walls and self._axis(at) == axis]
        centre = sum(self._middle(at)[axis] for at in free) / max(len(free), 1)

        def merit(at: str) -> list[float]:
            first, last = (self.grid.spots[end][axis] for end in self._points(at))
            middle, apart = self._middle(at), ends.isdisjoint(self._points(at))
            figures = -side * middle[1 - axis], apart, first - last, abs(middle[axis] - centre)
            return [-self.wall_tops[at], *(round(each, 2) for each in figures)]

        return sorted(free, key=merit)

    def in_one_line(self, first: str, second: str) -> bool:
        across = 1 - self._axis(first)
        return abs(self._middle(first)[across] - self._middle(second)[across]) < NEAR

    def _axis(self, at: str) -> int:
        first, last = (self.grid.spots[end] for end in self._points(at))
        return int(abs(first[0] - last[0]) < NEAR)

    def walls_along(self, design: Design, at: str) -> Iterable[Work]:
        """The new walls that make up the member at this place."""
        bays = set(self._spots(at))
        return [w for w in sorted(design) if w.kind == WALL and bays.issuperset(self._spots(w.at))]
