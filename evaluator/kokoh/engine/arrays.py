"""Values that vary along named axes, and broadcasting by name."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import product, repeat
from math import prod
from operator import itemgetter
from typing import Any

from kokoh.engine.cells import NA, Cell, Unknown
from kokoh.errors import Refusal
from kokoh.language import say

MOST_CELLS = 2_000_000

Layout = tuple[tuple[str, int], ...]  # each axis and its length, sorted by name
Value = Any  # an Array, or one cell that stands for every label
Label = str | int
Labels = Mapping[str, Sequence[Label]]
At = Mapping[str, Label]
Gather = Callable[[list[Cell]], Sequence[Cell]]


class Array:
    """Cells in row-major order. A plain list beats numpy at the sizes of one building.

    An array is never changed: buildings share some, and `pattern_of` keeps its finding in it.
    """

    __slots__ = ("cells", "layout", "pattern")

    def __init__(self, layout: Layout, cells: list[Cell], pattern: Any = None) -> None:
        self.layout = layout
        self.cells = cells
        self.pattern = pattern

    def __repr__(self) -> str:
        return f"Array({dict(self.layout)}, {self.cells})"


def pack(layout: Layout, cells: list[Cell]) -> Value:
    """An array, or one cell where there are no axes or nothing is known."""
    first = cells[0]
    if first is cells[-1] and (first is NA or type(first) is Unknown):
        return first if cells.count(first) == len(cells) else Array(layout, cells)
    return Array(layout, cells) if layout else first


def layout_of(value: Value) -> Layout:
    return value.layout if type(value) is Array else ()


def cells_of(value: Value) -> list[Cell]:
    return value.cells if type(value) is Array else [value]


@lru_cache(maxsize=4096)
def merged(*layouts: Layout) -> Layout:
    sizes: dict[str, int] = {}
    for layout in layouts:
        for axis, size in layout:
            sizes[axis] = max(size, sizes.get(axis, 0))
    if prod(sizes.values()) > MOST_CELLS:
        raise Refusal(say("A value would have over {most} cells.", most=MOST_CELLS))
    return tuple(sorted(sizes.items()))


def _offsets(source: Layout, target: Layout, fixed: Layout) -> list[int]:
    """For each cell of the target, its index in the source; -1 past the end of a ragged axis."""
    sizes, strides, stride = dict(source), {}, 1
    for axis, size in reversed(source):
        strides[axis], stride = stride, stride * size
    offsets = [0]
    for axis, indices in (
        *((axis, range(index, index + 1)) for axis, index in fixed),
        *((axis, range(size)) for axis, size in target),
    ):
        step, size = strides.get(axis, 0), sizes.get(axis, MOST_CELLS)
        offsets = [
            start + index * step if start >= 0 and index < size else -1
            for start in offsets
            for index in indices
        ]
    return offsets


def gatherer(offsets: list[int]) -> Gather:
    """A function that takes these cells out of a list, and N/A for an offset of -1."""
    if len(offsets) == 1:
        (only,) = offsets
        return lambda cells: (NA if only < 0 else cells[only],)
    take = itemgetter(*offsets)
    return (lambda cells: take([*cells, NA])) if -1 in offsets else take


@lru_cache(maxsize=512)
def _rearranging(source: Layout, target: Layout, fixed: Layout = ()) -> Gather:
    return gatherer(_offsets(source, target, fixed))


@lru_cache(maxsize=512)
def _pairing(left: Layout, right: Layout) -> tuple[Layout, Gather, Gather]:
    layout = merged(left, right)
    return layout, _rearranging(left, layout), _rearranging(right, layout)


def spread(value: Value, target: Layout) -> list[Cell]:
    """The cells in the target's order of axes."""
    if type(value) is not Array:
        return [value] * prod([size for _, size in target])
    cells: list[Cell] = value.cells
    return cells if value.layout == target else list(_rearranging(value.layout, target)(cells))


def paired(operation: Callable[[Cell, Cell], Cell], left: Value, right: Value) -> Value:
    """`cellwise` for two values, which is where an evaluation spends its time."""
    if type(left) is not Array:
        if type(right) is not Array:
            return operation(left, right)
        return pack(right.layout, list(map(operation, repeat(left), right.cells)))
    if type(right) is not Array:
        return pack(left.layout, list(map(operation, left.cells, repeat(right))))
    if left.layout == right.layout:
        return pack(left.layout, list(map(operation, left.cells, right.cells)))
    layout, from_left, from_right = _pairing(left.layout, right.layout)
    return pack(layout, list(map(operation, from_left(left.cells), from_right(right.cells))))


def cellwise(operation: Callable[..., Cell], *values: Value) -> Value:
    if len(values) == 2:
        return paired(operation, *values)
    layouts = [value.layout for value in values if type(value) is Array]
    if not layouts:
        return operation(*values)
    layout = layouts[0] if len(layouts) == 1 else merged(*layouts)
    columns = [spread(value, layout) if type(value) is Array else repeat(value) for value in values]
    return pack(layout, list(map(operation, *columns)))


def series(value: Value, axes: Layout, others: Layout) -> list[list[Cell]]:
    """For each cell of `others`, the cells along `axes`."""
    cells = spread(value, others + axes)
    length = axes[0][1] if len(axes) == 1 else prod([size for _, size in axes])
    return [cells[start : start + length] for start in range(0, len(cells), length)]


def from_series(cells: list[Cell], layout: Layout) -> Value:
    """The value whose cells are listed in an order of axes that need not be sorted."""
    ordered = merged(layout)
    return pack(ordered, cells if ordered == layout else list(_rearranging(layout, ordered)(cells)))


def labels_along(axis: str, size: int, labels: Labels) -> Sequence[Label]:
    """A solver can return more modes or points than the building file names."""
    known = labels.get(axis, ())
    return known[:size] if len(known) >= size else range(1, size + 1)


def select(value: Value, at: At, labels: Labels) -> Value:
    """The part of a value at these labels."""
    if type(value) is not Array:
        return value
    fixed, rest = [], []
    for axis, size in value.layout:
        if axis in at:
            known = labels_along(axis, size, labels)
            fixed.append((axis, known.index(at[axis]) if at[axis] in known else size))
        else:
            rest.append((axis, size))
    if not fixed:
        return value
    layout = tuple(rest)
    return pack(layout, list(_rearranging(value.layout, layout, tuple(fixed))(value.cells)))


def labelled(value: Value, labels: Labels) -> Iterator[tuple[dict[str, Label], Cell]]:
    """Each cell with its labels."""
    layout = layout_of(value)
    axes = [axis for axis, _ in layout]
    places = product(*(labels_along(axis, size, labels) for axis, size in layout))
    for place, cell in zip(places, cells_of(value), strict=True):
        yield dict(zip(axes, place, strict=True)), cell
