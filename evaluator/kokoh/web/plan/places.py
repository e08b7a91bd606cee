"""Between an `at` and the places that it names, both ways."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import groupby, pairwise, product

from kokoh.inputs.editing.drafts import NewValue
from kokoh.inputs.layout.grid import PlanGrid
from kokoh.solvers.layout.placement import OFF_GRID

Points = tuple[int, ...]  # one place: a point, the ends of a bay, or the corners of a slab
Crossing = tuple[int, int]  # its two grid lines, counted from the lowest
_Box = tuple[int, int, int, int]  # the first and last along x, and then along y
_CELL = ((0, 0), (1, 0), (1, 1), (0, 1))


def places_at(grid: PlanGrid, kind: str, text: str) -> list[Points]:
    readers = {"column": grid.single_points, "load": grid.single_points}
    readers |= {"slab": grid.panels, "brace": grid.bars}
    return list(dict.fromkeys(readers.get(kind, grid.bays)(text)))


class Lattice:
    """Names a set of places by a few rectangles and lines."""

    def __init__(self, grid: PlanGrid) -> None:
        self.grid = grid
        spots = {n: grid.spots[n] for n, each in enumerate(grid.points) if each.x_line != OFF_GRID}
        xs, ys = (
            {at: n for n, at in enumerate(sorted({spot[axis] for spot in spots.values()}))}
            for axis in (0, 1)
        )
        self.size = len(xs), len(ys)
        self.point = {(xs[x], ys[y]): n for n, (x, y) in spots.items()}

    def names(self, kind: str, places: Iterable[Points]) -> list[str]:
        left = set(places)
        if kind == "column":
            found = [self._span(*box) for box in _boxes(self._take(left, (0, 0)))]
        elif kind == "slab":
            cells = self._take(left, *_CELL)
            found = [self._span(i, k + 1, j, m + 1) for i, k, j, m in _boxes(cells)]
        elif kind == "brace":
            found = []
        else:
            found = list(self._bays(left))
        return found + [self.grid.name(*points) for points in sorted(left)]

    def other_than_cells(self, slabs: Iterable[Points]) -> set[Points]:
        self._take(left := set(slabs), *_CELL)
        return left

    def _take(self, left: set[Points], *steps: Crossing) -> set[Crossing]:
        """Where places of this shape start. They are taken out of `left`."""
        found = set()
        for i, j in self.point:
            points = tuple(self.point.get((i + di, j + dj), OFF_GRID) for di, dj in steps)
            if points in left:
                left.remove(points)
                found.add((i, j))
        return found

    def _mend(self, left: set[Points]) -> None:
        """A bay that points off the grid part is named whole, where all its pieces are meant."""
        for (i, j), start in self.point.items() if len(self.grid.points) > len(self.point) else ():
            for end in (self.point[at] for at in ((i + 1, j), (i, j + 1)) if at in self.point):
                if (pieces := set(pairwise(self.grid.along(start, end)))) <= left:
                    left -= pieces
                    left.add((start, end))

    def _bays(self, left: set[Points]) -> Iterator[str]:
        self._mend(left)
        across, up = self._take(left, (0, 0), (1, 0)), self._take(left, (0, 0), (0, 1))
        enclosed = {(i, j) for i, j in across & up if (i, j + 1) in across and (i + 1, j) in up}
        for i, k, j, m in _boxes(enclosed):
            if (i, j) != (k, m) or len(enclosed) * 4 == len(across) + len(up):
                across -= set(product(range(i, k + 1), range(j, m + 2)))
                up -= set(product(range(i, k + 2), range(j, m + 1)))
                yield self._span(i, k + 1, j, m + 1)
        for i, first, last in _runs(up):
            yield self._span(i, i, first, last + 1)
        for j, first, last in _runs({(j, i) for i, j in across}):
            yield self._span(first, last + 1, j, j)

    def _span(self, i: int, k: int, j: int, m: int) -> str:
        ends = dict.fromkeys(self.grid.name(self.point[each]) for each in ((i, j), (k, m)))
        return (":" if i != k and j != m else "-").join(ends)


def _runs(cells: set[Crossing]) -> Iterator[tuple[int, int, int]]:
    """Each line, with the first and the last of an unbroken run on it."""
    for (line, _), run in groupby(enumerate(sorted(cells)), lambda e: (e[1][0], e[1][1] - e[0])):
        along = [cell[1] for _, cell in run]
        yield line, along[0], along[-1]


def _boxes(cells: set[Crossing]) -> Iterator[_Box]:
    """Rectangles that cover the cells: each time the largest from the first cell that is left."""
    left = set(cells)
    for i, j in sorted(cells):
        if (i, j) not in left:
            continue
        options, k, tallest = [], i, len(cells)
        while (k, j) in left:
            tallest = next(n for n in range(tallest + 1) if n == tallest or (k, j + n) not in left)
            options.append(((k - i + 1) * tallest, k, j + tallest - 1))
            k += 1
        _, k, m = max(options)
        left -= set(product(range(i, k + 1), range(j, m + 1)))
        yield i, k, j, m


def story_groups(
    lattice: Lattice, kind: str, sites: Iterable[tuple[int, Points]], every: list[int]
) -> Iterator[dict[str, NewValue]]:
    """The `at` and `stories` of each row. A story's places share a row, so that bays can join."""
    by_story, alike = defaultdict(set), defaultdict(list)
    for story, points in sites:
        by_story[story].add(points)
    for story, places in sorted(by_story.items()):
        alike[frozenset(places)].append(story)
    for shared, stories in alike.items():
        names = lattice.names(kind, shared)
        at: dict[str, NewValue] = {"at": names if len(names) > 1 else names[0]}
        yield at if stories == every else at | {"stories": story_text(stories)}


def story_text(stories: Iterable[int]) -> str:
    """As in `1, 3-5`."""
    runs = _runs({(0, story) for story in stories})
    return ", ".join(str(low) if low == high else f"{low}-{high}" for _, low, high in runs)
