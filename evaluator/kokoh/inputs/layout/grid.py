"""The grid and its named points, and the places that an `at` can name."""

import re
from collections.abc import Iterator
from itertools import combinations, pairwise, product
from math import dist

from kokoh.core.errors import Refusal, suggestion
from kokoh.core.language import say
from kokoh.solvers.layout.placement import OFF_GRID, GridPoint

NEAR = 0.005  # m: two things this close are at one place
_DASH = re.compile(r"\s*[-–—]\s*")
_AMBIGUOUS = -1

PlanPoint = tuple[float, float]


def _folded(name: str) -> str:
    return "".join(name.casefold().replace("’", "'").split())


class PlanGrid:
    def __init__(
        self, x: dict[str, float], y: dict[str, float], named: dict[str, PlanPoint]
    ) -> None:
        self.points: list[GridPoint] = []
        self.spots: list[PlanPoint] = []
        self._by_name: dict[str, int] = {}
        self._xs, self._ys = sorted(x.values()), sorted(y.values())
        self._crossings: dict[PlanPoint, int] = {}
        # The letter comes first in a point's name, whichever way the lettered lines run.
        y_first = all(name[0].isdigit() for name in x) and not any(name[0].isdigit() for name in y)
        for (i, a), (j, b) in product(enumerate(x), enumerate(y)):
            first, second = (b, a) if y_first else (a, b)
            is_clear = first[-1].isdigit() != second[0].isdigit()
            point = self._add(f"{first}{'' if is_clear else '/'}{second}", i, j, (x[a], y[b]))
            self._crossings[x[a], y[b]] = point
            for name in {a + b, f"{a}/{b}", *((b + a, f"{b}/{a}") if is_clear else ())}:
                taken = self._by_name.setdefault(_folded(name), point)
                self._by_name[_folded(name)] = point if taken == point else _AMBIGUOUS
        self._off_grid: list[int] = []
        for number, (name, spot) in enumerate(named.items()):
            self._name_point(name, number, spot)

    def _add(self, name: str, x_line: int, y_line: int, spot: PlanPoint) -> int:
        self.points.append(GridPoint(name, x_line, y_line))
        self.spots.append(spot)
        return len(self.points) - 1

    def _name_point(self, name: str, number: int, spot: PlanPoint) -> None:
        if _folded(name) in self._by_name:
            raise Refusal(say("{name} already names a point of the grid.", name=name))
        others = [*self._within(spot, spot), *self._off_grid]
        same = next((each for each in others if dist(self.spots[each], spot) < NEAR), None)
        if same is None:
            self._off_grid.append(same := self._add(name, OFF_GRID, number, spot))
        self._by_name[_folded(name)] = same

    def name(self, *points: int) -> str:
        return "-".join(self.points[point].name for point in points)

    def point(self, name: str) -> int:
        found = self._by_name.get(_folded(name))
        if found is None:
            hint = suggestion(name.upper(), [each.name for each in self.points[:2000]])
            message = say(
                "There is no point {name} in the grid or under `points`.{hint}",
                name=name[:40],
                hint=hint,
            )
            raise Refusal(message)
        if found == _AMBIGUOUS:
            message = say("{name} could be two points. Put a / between its two lines.", name=name)
            raise Refusal(message)
        return found

    def _lines_within(self, first: PlanPoint, second: PlanPoint) -> tuple[list[float], list[float]]:
        xs, ys = (
            [at for at in lines if min(a, b) - NEAR <= at <= max(a, b) + NEAR]
            for lines, a, b in zip((self._xs, self._ys), first, second, strict=True)
        )
        return xs, ys

    def _within(self, first: PlanPoint, second: PlanPoint) -> list[int]:
        xs, ys = self._lines_within(first, second)
        return [self._crossings[x, y] for y in ys for x in xs]

    def along(self, start: int, end: int) -> list[int]:
        """Every point on the line from one to the other, in order."""
        if start == end:
            raise Refusal(
                say("A line needs two different points, not {name}.", name=self.name(start))
            )
        a, b = self.spots[start], self.spots[end]
        length = dist(a, b)
        found = []
        for point in {*self._within(a, b), *self._off_grid}:
            x, y = self.spots[point][0] - a[0], self.spots[point][1] - a[1]
            on = (x * (b[0] - a[0]) + y * (b[1] - a[1])) / length
            off = abs(x * (b[1] - a[1]) - y * (b[0] - a[0])) / length
            if off < NEAR and -NEAR < on < length + NEAR:
                found.append((on, point))
        return [point for _, point in sorted(found)]

    def _parts(self, text: str) -> Iterator[tuple[str, str, list[int]]]:
        """Each place in a list: as written, its form, and the points that it names."""
        for part in filter(None, map(str.strip, re.split(r"[,;\n]", text))):
            if _folded(part) in self._by_name:
                yield part, "point", [self.point(part)]
            elif part.count(":") == 1:
                yield part, "rectangle", list(map(self.point, part.split(":")))
            else:
                points = list(map(self.point, _DASH.split(part)))
                yield part, "line", points

    def _rectangle(self, text: str, corners: list[int]) -> list[list[int]]:
        """Its grid points, row by row."""
        if any(self.points[corner].x_line == OFF_GRID for corner in corners):
            raise Refusal(say("The corners of {place} must be points of the grid.", place=text))
        xs, ys = self._lines_within(*(self.spots[corner] for corner in corners))
        return [[self._crossings[x, y] for x in xs] for y in ys]

    def single_points(self, text: str) -> Iterator[tuple[int, ...]]:
        for part, form, points in self._parts(text):
            if form == "rectangle":
                points = [point for row in self._rectangle(part, points) for point in row]
            elif form == "line":
                for ends in pairwise(points):
                    self._refuse_diagonal(*ends)
                on_line = [point for ends in pairwise(points) for point in self.along(*ends)]
                points = [p for p in on_line if p in points or self.points[p].x_line != OFF_GRID]
            yield from ((point,) for point in points)

    def _refuse_diagonal(self, start: int, end: int) -> None:
        """A1-E4 is how many write a range, and would place points on the diagonal alone."""
        a, b = self.points[start], self.points[end]
        if OFF_GRID not in (a.x_line, b.x_line) and a.x_line != b.x_line and a.y_line != b.y_line:
            message = say(
                "{first}-{last} is on no grid line. Write {first}:{last} for a rectangle, or list "
                "the points.",
                first=a.name,
                last=b.name,
            )
            raise Refusal(message)

    def bays(self, text: str) -> Iterator[tuple[int, ...]]:
        """From each point to the next, with the lower or left one first."""
        for part, form, points in self._parts(text):
            lines = [points]
            if form == "rectangle":
                rows = self._rectangle(part, points)
                lines = [*rows, *map(list, zip(*rows, strict=True))]
            if max(map(len, lines)) < 2:
                message = say("{place} is one point. Write a line, such as A1-B1.", place=part)
                raise Refusal(message)
            for ends in (ends for line in lines for ends in pairwise(line)):
                yield from pairwise(self.along(*sorted(ends, key=self.order)))

    def backward_bays(self, text: str) -> set[tuple[int, ...]]:
        """Those of `bays` that are written from their upper or right end."""
        found: set[tuple[int, ...]] = set()
        for part, form, points in self._parts(text):
            if form == "rectangle":  # it runs away from its first corner, both ways
                corner = self.spots[points[0]]
                found |= {
                    (a, b)
                    for a, b in self.bays(part)
                    if dist(corner, self.spots[a]) > dist(corner, self.spots[b])
                }
                continue
            for start, end in pairwise(points):
                if self.order(start) > self.order(end):
                    found.update(pairwise(self.along(end, start)))
        return found

    def order(self, point: int) -> PlanPoint:
        x, y = self.spots[point]
        return round(x / NEAR), y

    def bars(self, text: str) -> Iterator[tuple[int, ...]]:
        for part, form, points in self._parts(text):
            if form != "line" or len(set(points)) != 2 or len(points) != 2:
                message = say(
                    "{place} is no brace. Write its top and its foot, such as A1-B1.", place=part
                )
                raise Refusal(message)
            yield tuple(points)

    def point_pairs(self, text: str) -> Iterator[tuple[int, int]]:
        for part, form, points in self._parts(text):
            if form != "line" or len(points) != 2:
                raise Refusal(say("{place} is not two points, such as A1-B1.", place=part))
            yield points[0], points[1]

    def panels(self, text: str) -> Iterator[tuple[int, ...]]:
        """The corners of each slab, anticlockwise from the lowest of the leftmost."""
        for part, form, points in self._parts(text):
            found: list[tuple[int, ...]] = []
            if form == "rectangle":
                for low, high in pairwise(self._rectangle(part, points)):
                    sides = pairwise(zip(low, high, strict=True))
                    found += [(a, b, c, d) for (a, d), (b, c) in sides]
            else:
                found = self._polygon(points[:-1] if points[0] == points[-1] else points)
            if not found:
                message = say(
                    "{place} encloses no area. Write a rectangle such as A1:B2, or three or more "
                    "corners in order, such as A1-B1-P1.",
                    place=part,
                )
                raise Refusal(message)
            yield from found

    def _polygon(self, corners: list[int]) -> list[tuple[int, ...]]:
        spots = [self.spots[corner] for corner in corners]
        sides = list(pairwise([*spots, *spots[:1]]))
        area = sum(a[0] * b[1] - b[0] * a[1] for a, b in sides) / 2
        if abs(area) < NEAR or any(_cross(*pair) for pair in combinations(sides, 2)):
            return []
        corners = corners if area > 0 else corners[::-1]
        first = corners.index(min(corners, key=self.order))
        return [(*corners[first:], *corners[:first])]


def _cross(first: tuple[PlanPoint, PlanPoint], second: tuple[PlanPoint, PlanPoint]) -> bool:
    def parts(side: tuple[PlanPoint, PlanPoint], other: tuple[PlanPoint, PlanPoint]) -> bool:
        (ax, ay), (bx, by) = side
        left, right = ((bx - ax) * (y - ay) - (by - ay) * (x - ax) for x, y in other)
        return left * right < -1e-12

    return parts(first, second) and parts(second, first)
