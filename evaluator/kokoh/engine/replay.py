"""A formula that is evaluated often is recorded, and then replayed on later buildings.

A replay does the formula's reads and arithmetic afresh, in the same order, and skips only the
work of finding out what to do. Where a building takes another path, the closures take over.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from kokoh.engine.arrays import Value, cells_of, layout_of
from kokoh.engine.closures import Compiled

if TYPE_CHECKING:
    from kokoh.engine.run import Run

PATIENCE = 4  # evaluations before the first recording; each later one waits that much longer
MOST_RECORDINGS = 10
Shelf = dict[object, Compiled]


class Recorder:
    """Stands for a formula on its shelf, and puts each recording in front of itself there."""

    def __init__(self, shelf: Shelf, key: object, formula: Compiled) -> None:
        self.shelf, self.key, self.formula = shelf, key, formula
        self.misses = self.recordings = 0

    def __call__(self, run: Run) -> Value:
        value = self.formula(run)
        self.misses += 1
        if self.misses >= PATIENCE * (self.recordings + 1) and self.recordings < MOST_RECORDINGS:
            self.misses = 0
            self.recordings += 1
            self._record(run, value)
        return value

    def _record(self, run: Run, value: Value) -> None:
        from kokoh.engine.recording import recorded

        try:
            replay, result = recorded(self.formula, run, self.shelf[self.key])
        except Exception:  # whatever stops a recording, the closures still give the right value
            return
        if _same(result, value):
            self.shelf[self.key] = replay


def _same(one: Value, other: Value) -> bool:
    return layout_of(one) == layout_of(other) and cells_of(one) == cells_of(other)
