"""Names for the places of a model, as short as a layout can write them."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from itertools import count, pairwise, product
from string import ascii_uppercase

import numpy as np

from kokoh.core.errors import Refusal
from kokoh.inputs.layout.grid import PlanGrid, PlanPoint
from kokoh.inputs.model.converting.framing import PlanLine, is_straight
from kokoh.inputs.model.reading.levels import GRID_GAP, Levels
from kokoh.solvers.layout.polygons import contain

_MOST_MADE_LINES = 60
_Cell = tuple[int, int]


class PlaceNames:
    """A crossing of the grid has the grid's name. Any other point has the model's, after a P."""

    def __init__(self, levels: Levels, uprights: Collection[PlanPoint]) -> None:
        self._model_names = levels.point_names
        self.x, self.y = levels.grid
        if not (self.x and self.y and _is_clear(self.x, self.y)):
            self.x, self.y = _made_grid(uprights)
        self._xs, self._ys = list(self.x.values()), list(self.y.values())
        grid = PlanGrid(self.x, self.y, {})
        self._crossings = {spot: grid.name(point) for point, spot in enumerate(grid.spots)}
        labels = [label.casefold() for label in (*self.x, *self.y)]
        self._prefix = next(
            prefix
            for prefix in ("P", "T", "N", *(f"P{'_' * n}" for n in range(1, 99)))
            if not any(label.startswith(prefix.casefold()) for label in labels)
        )
        self.named: dict[PlanPoint, str] = {}
        self._taken: set[str] = set()
        # A building file reads P_1 and P1 as one key, so a made name takes a number that is free.
        in_model = set(map(_plain, self._model_names.values()))
        self._made = (f"_{number}" for number in count(1) if str(number) not in in_model)

    def name(self, *spots: PlanPoint) -> str:
        for spot in spots:
            if spot not in self._crossings and spot not in self.named:
                own = _plain(self._model_names.get(spot, ""))
                if not own or own.casefold() in self._taken:
                    own = next(self._made)
                self._taken.add(own.casefold())
                self.named[spot] = self._prefix + own
        return "-".join(self._crossings.get(spot) or self.named[spot] for spot in spots)

    def points(self, spots: Collection[PlanPoint]) -> list[str]:
        nodes = {
            (self._xs.index(x), self._ys.index(y)) for x, y in spots if (x, y) in self._crossings
        }
        found = []
        for low, high in _rectangles(nodes):
            first, last = self._node(*low), self._node(*high)
            sign = "-" if low[0] == high[0] or low[1] == high[1] else ":"
            found.append(sign.join(map(self.name, dict.fromkeys((first, last)))))
        return found + [self.name(spot) for spot in sorted(spots) if spot not in self._crossings]

    def lines(self, lines: Collection[PlanLine], in_rectangles: bool) -> list[str]:
        """Lines that have no sense, joined end to end."""
        runs = _runs(lines)
        cells = set(self._framed_cells(runs)) if in_rectangles else set()
        found, covered = [], []
        for low, high in _rectangles(cells):
            first, last = self._node(*low), self._node(high[0] + 1, high[1] + 1)
            found.append(f"{self.name(first)}:{self.name(last)}")
            covered.append((first, last))
        left = [line for line in lines if not any(self._is_of(line, box) for box in covered)]
        return found + [self.name(*run) for run in _runs(left)]

    def panels(self, outlines: Iterable[tuple[PlanPoint, ...]]) -> list[str]:
        cells: set[_Cell] = set()
        others = []
        for outline in sorted(outlines):
            if inside := self._cells_in(outline):
                cells |= inside
            else:
                others.append(self.name(*outline))
        boxes = (
            (self._node(*low), self._node(high[0] + 1, high[1] + 1))
            for low, high in _rectangles(cells)
        )
        return [":".join(map(self.name, box)) for box in boxes] + others

    def _node(self, i: int, j: int) -> PlanPoint:
        return self._xs[i], self._ys[j]

    def _is_of(self, line: PlanLine, box: PlanLine) -> bool:
        """Whether a line lies on the grid within a rectangle."""
        (ax, ay), (bx, by) = line
        is_on_grid = (ax == bx and ax in self._xs) or (ay == by and ay in self._ys)
        return is_on_grid and all(
            box[0][axis] <= end[axis] <= box[1][axis] for end in line for axis in (0, 1)
        )

    def _framed_cells(self, runs: list[PlanLine]) -> Iterator[_Cell]:
        spans = defaultdict(list)
        for (a, b), axis in product(runs, (0, 1)):
            if a[axis] == b[axis]:
                spans[axis, a[axis]].append((a[1 - axis], b[1 - axis]))

        def has(axis: int, lines: PlanPoint, span: PlanPoint) -> bool:
            return all(
                any(a <= span[0] and span[1] <= b for a, b in spans[axis, at]) for at in lines
            )

        for (i, xs), (j, ys) in product(
            enumerate(pairwise(self._xs)), enumerate(pairwise(self._ys))
        ):
            if has(0, xs, ys) and has(1, ys, xs):
                yield i, j

    def _cells_in(self, outline: tuple[PlanPoint, ...]) -> set[_Cell]:
        """Nothing, unless every side lies on a grid line."""
        plan = self._node(0, 0), self._node(-1, -1)
        if not all(self._is_of(side, plan) for side in pairwise([*outline, outline[0]])):
            return set()
        xs, ys = (
            range(lines.index(min(own)), lines.index(max(own)))
            for lines, own in zip((self._xs, self._ys), zip(*outline, strict=True), strict=True)
        )
        cells = list(product(xs, ys))
        centres = np.array(
            [np.add(self._node(i, j), self._node(i + 1, j + 1)) / 2 for i, j in cells]
        )
        inside = contain(np.array(outline), centres)
        return {cell for cell, is_in in zip(cells, inside, strict=True) if is_in}


def _plain(name: str) -> str:
    return re.sub(r"[^0-9A-Za-z]", "", name)


def _is_clear(x: dict[str, float], y: dict[str, float]) -> bool:
    """Whether each crossing gets a name of its own."""
    grid = PlanGrid(x, y, {})
    try:
        return all(grid.point(grid.name(point)) == point for point in range(len(grid.points)))
    except Refusal:
        return False


def _made_grid(uprights: Collection[PlanPoint]) -> tuple[dict[str, float], dict[str, float]]:
    """Lines through the columns, lettered along x and numbered along y."""
    found = []
    for axis in (0, 1):
        lines: list[float] = []
        for at in sorted({spot[axis] for spot in uprights}):
            if not lines or at - lines[-1] >= GRID_GAP:
                lines.append(at)
        found.append(lines if len(lines) <= _MOST_MADE_LINES else [lines[0], lines[-1]])
    letters = [*ascii_uppercase, *map("".join, product(ascii_uppercase, repeat=2))]
    return dict(zip(letters, found[0], strict=False)), {
        str(number): at for number, at in enumerate(found[1], 1)
    }


def _rectangles(cells: set[_Cell]) -> Iterator[tuple[_Cell, _Cell]]:
    """Each grows from the first cell that is left: along x and then y, or y and then x."""
    left = set(cells)

    def grown(low: _Cell, order: tuple[_Cell, _Cell]) -> list[_Cell]:
        block = [low]
        for di, dj in order:
            edge = list(block)
            while left.issuperset(edge := [(i + di, j + dj) for i, j in edge]):
                block += edge
        return block

    while left:
        low = min(left)
        block = max(grown(low, ((1, 0), (0, 1))), grown(low, ((0, 1), (1, 0))), key=len)
        left -= set(block)
        yield low, max(block)


def _runs(lines: Iterable[PlanLine]) -> list[PlanLine]:
    """Along the axes only: rounding could take a skew line past the points on it."""
    runs: list[list[PlanPoint]] = []
    ending: dict[PlanPoint, list[list[PlanPoint]]] = defaultdict(list)
    for a, b in sorted(map(sorted, lines)):
        is_square = a[0] == b[0] or a[1] == b[1]
        run = next((run for run in ending[a] if is_square and is_straight(run[0], a, b)), None)
        if run is None:
            runs.append(run := [a, b])
        else:
            ending[a].remove(run)
            run[1] = b
        if is_square:
            ending[b].append(run)
    return [(a, b) for a, b in runs]
