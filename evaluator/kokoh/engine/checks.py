"""A verdict as results show it: its ratio, where it governs, and what is missing."""

from dataclasses import replace
from functools import cached_property, partial
from math import isclose
from typing import NamedTuple

from kokoh.core.language import Message
from kokoh.core.nodes import EVIDENCE
from kokoh.engine.answering import STATUS_OF, answered, status_of
from kokoh.engine.caps import FAILS_AT_CAP, SettledRun
from kokoh.engine.narrowing import Narrowing
from kokoh.engine.run import Run
from kokoh.engine.turning_points import turning_points
from kokoh.engine.under_caps import passes_at_cap, turn_under_cap
from kokoh.engine.verdicts import Verdict
from kokoh.formulas.arrays import (
    Array,
    Label,
    Value,
    cells_of,
    cellwise,
    labelled,
    merged,
    paired,
    select,
    shape_of,
    spread,
)
from kokoh.formulas.cells import NA, Cell, DoubtReason, Unknown, all_gaps, unknown
from kokoh.formulas.lower_bounds import open_parts


class Spot(NamedTuple):
    """One cell of a check."""

    at: dict[str, Label]
    status: str
    ratio: float | None


class Check:
    """One row of a checklist, or a check that stands alone."""

    def __init__(self, row: Verdict, run: Run) -> None:
        self.row = row
        self._run = run
        self.node = row.node
        self.id = row.node.id
        self.status = row.status
        self.answer = row.answer
        self.checklist = row.checklist
        self.at = row.at
        self.table = row.checklist.table if row.checklist else None
        self.category = (row.checklist or row.node).category
        self.parameters: dict[str, Value] = row.item["with"]
        self.computed = status_of(row.cells) if row.answer else row.status

    def __repr__(self) -> str:
        return f"<{self.id} {self.at} {self.status}>"

    @property
    def evidence(self) -> str:
        """The weaker of the statement's mark and that of its place on the list."""
        listed = self.row.item["evidence"] or (self.checklist and self.checklist.evidence)
        marks = [mark for mark in (self.node.evidence, listed) if mark]
        return min(marks, key=EVIDENCE.index, default=EVIDENCE[0])

    @cached_property
    def spots(self) -> list[Spot]:
        """Every computed cell, at this row's hazard."""
        pairs = cellwise(lambda *pair: pair, self.row.cells, self._ratios)
        return [
            Spot(self.at | at, STATUS_OF.get(cell, "U"), None if ratio is NA else ratio)
            for at, (cell, ratio) in labelled(pairs, self._run.labels)
        ]

    @property
    def failing(self) -> list[dict[str, Label]]:
        """The labels of the spots that are NC."""
        shape = merged(shape_of(self.row.cells), shape_of(self._ratios))
        cells = Array(shape, spread(self.row.cells, shape))
        return [self.at | at for at, cell in labelled(cells, self._run.labels) if cell is False]

    @cached_property
    def at_cap(self) -> bool:
        """Whether the facts pass it at the cap of an unknown quantity. Its ratio is that there."""
        run = self._run
        passes = self.computed in ("C", "N/A")
        return passes and isinstance(run, SettledRun) and run.rests_on_caps(self.row)

    @property
    def fails_at_cap(self) -> bool:
        """Whether it is open because it does not pass at the cap."""
        gap = self.gap if self.status == "U" else None
        return bool(gap and FAILS_AT_CAP.causes <= gap.causes)

    @cached_property
    def _ratios(self) -> Value:
        if self.computed not in ("C", "NC"):
            return NA
        run = self._run.capped if isinstance(self._run, SettledRun) and self.at_cap else self._run
        run.current = self.id
        found = run.within(self.parameters, run.rulebook.ratios.of_check(self.node))
        if found is NA:
            return NA
        return paired(_consistent, self.row.cells, select(found, self.at, run.labels))

    @property
    def ratio(self) -> float | None:
        """Demand over limit at the governing cell, as computed from the facts."""
        if self._ratios is NA:
            return None
        found = [ratio for ratio in cells_of(self._ratios) if ratio is not NA]
        highest = max(found, default=None)
        return (
            None if highest is None or _consistent(self.computed == "C", highest) is NA else highest
        )

    @property
    def governing(self) -> Spot:
        spots = [spot for spot in self.spots if spot.status == self.computed]
        return max(spots, key=lambda spot: spot.ratio or 0.0)

    @property
    def gap(self) -> Unknown | None:
        """Why the row is U."""
        return gap_of(self.row) if self.status == "U" else None

    @property
    def missing(self) -> tuple[str, ...]:
        """The facts that could change a U, or raise the ratio of an NC.

        The check's own id stands for the engineer's answer.
        """
        if self.at_least:
            return tuple(name for name in self._left_open.missing if name != self.id)
        return gap.missing if (gap := self.gap) else ()

    @property
    def overrides(self) -> bool:
        """Whether the answer goes against the facts, or stands only by its note."""
        if self.answer is None or self.status == self.computed:
            return False
        if self.computed != "U":
            return True
        bare, row = replace(self.answer, note=""), self.row
        return answered(self._run, self.node, self.parameters, row.hazard, row.cells, bare) == "U"

    @property
    def at_least(self) -> bool:
        """Whether the ratio is a lower bound, as something that could raise it is missing."""
        return self.status == "NC" and self._left_open is not NA

    @cached_property
    def _left_open(self) -> Cell:
        run = self._run
        if not run.rulebook.withholds or self.computed != "NC" or self.ratio is None:
            return NA
        run.current = self.id
        parts = run.within(self.parameters, partial(open_parts, self.node, run.rulebook.ratios))
        inside = paired(_open_in, self.row.cells, select(parts, self.at, run.labels))
        needs = run.within(self.parameters, self.node.needs or "true")
        lacking = [unknown() if cell is False else cell for cell in cells_of(needs)]
        gaps = [*cells_of(inside), *lacking]
        return all_gaps(*(gap for gap in gaps if type(gap) is Unknown and not gap.stands))

    @cached_property
    def doubts(self) -> tuple[str, ...]:
        """The ids of the doubts that keep this row from passing, or that its failure rests on."""
        if self.status == "U":
            return gap_of(self.row).doubts
        if self.status != "NC" or self.computed != "NC":
            return ()
        shaken = self._run.verdicts.shaken(self.node, self.parameters)
        if shaken is NA:
            return ()
        shaken = select(shaken, self.at, self._run.labels)
        on_failures = paired(lambda cell, why: why if cell is False else NA, self.row.cells, shaken)
        reasons = all_gaps(*cells_of(on_failures))
        return () if reasons is NA else reasons.doubts

    @cached_property
    def reasons(self) -> list[Message]:
        run = self._run
        if isinstance(run, SettledRun) and self.at_cap:
            return [passes_at_cap(run, self.row)] if self.status == self.computed else []
        if not (gap := self.gap):
            return []
        if isinstance(run, SettledRun) and FAILS_AT_CAP.causes <= gap.causes:
            there = run.capped.verdicts.cells_again(self.row)
            ratio = Check(self.row._replace(status="NC", cells=there), run.capped).ratio
            others = [each for each in gap.reasons if each not in FAILS_AT_CAP.reasons]
            return [*others, turn_under_cap(run, self.row, ratio)]
        if gap.from_range and isinstance(self._run.narrowing, Narrowing):
            return gap.reasons + turning_points(self._run.narrowing, self.row, gap)
        return gap.reasons

    @property
    def reasons_besides_doubts(self) -> list[Message]:
        causes = self.gap.causes if self.gap else ()
        doubts = [cause.message for cause in causes if isinstance(cause, DoubtReason)]
        return [reason for reason in self.reasons if reason not in doubts]

    def spots_in(self, trial: Run) -> list[Spot]:
        """The computed cells as they are in a trial, without ratios."""
        cells = labelled(trial.verdicts.cells_again(self.row), trial.labels)
        return [Spot(self.at | at, STATUS_OF.get(cell, "U"), None) for at, cell in cells]


def gap_of(row: Verdict) -> Unknown:
    if type(row.cells) is Unknown:
        return row.cells
    gap = all_gaps(*cells_of(row.cells))
    return gap if type(gap) is Unknown else unknown(row.node.id)


def _open_in(cell: Cell, within: Cell) -> Cell:
    return within if cell is False else cell


def _consistent(cell: Cell, ratio: Cell) -> Cell:
    """A ratio is shown only where it is what decides the cell."""
    if type(cell) is not bool or type(ratio) is not float:
        return NA
    return ratio if isclose(ratio, 1) or cell == (ratio < 1) else NA
