"""What an array looks like apart from its numbers. Most buildings share most patterns."""

from weakref import WeakValueDictionary

from kokoh.engine.arrays import Array, Layout
from kokoh.engine.cells import Cell, NotApplicable, Unknown

DISCRETE = frozenset({bool, str, Unknown, NotApplicable})


class Pattern:
    """`cells` has `float` in the place of each number. Equal patterns are one object."""

    __slots__ = ("__weakref__", "cells", "layout")

    def __init__(self, layout: Layout, cells: tuple[Cell, ...]) -> None:
        self.layout = layout
        self.cells = cells


_in_use: WeakValueDictionary[tuple[Layout, tuple[Cell, ...]], Pattern] = WeakValueDictionary()


def pattern_of(array: Array) -> Pattern:
    pattern: Pattern | None = array.pattern
    if pattern is None:
        kinds = tuple(map(type, array.cells))
        if kinds.count(float) < len(kinds):
            kinds = tuple([cell if type(cell) in DISCRETE else type(cell) for cell in array.cells])
        key = (array.layout, kinds)
        pattern = array.pattern = _in_use.get(key) or _in_use.setdefault(key, Pattern(*key))
    return pattern
