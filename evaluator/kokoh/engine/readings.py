"""A building evaluated again under each reading of its doubts, to see which verdicts survive."""

from collections.abc import Iterator, Sequence
from functools import partial, reduce
from typing import NamedTuple

from kokoh.core.nodes import Node
from kokoh.engine.checklists import Asked, selection
from kokoh.engine.doubts import Doubt, other_reading
from kokoh.engine.narrowing import with_narrowing
from kokoh.engine.reruns import Rerun
from kokoh.engine.run import Run
from kokoh.formulas.arrays import Value, cells_of, paired
from kokoh.formulas.cells import (
    FAILS_IF_IT_APPLIES,
    NA,
    Cell,
    Unknown,
    all_gaps,
    is_known,
    joined,
    unknown,
)
from kokoh.formulas.context import Scope

Change = tuple[Doubt, dict[str, Value]]


class Reading(NamedTuple):
    run: Rerun
    changes: list[Change]

    def blame(self, node: Node) -> Unknown | None:
        """The doubts of this reading that the node rests on."""
        read = self.run.rulebook.upstream(node.id) | {node.id}
        reasons = [doubt.reason for doubt, values in self.changes if not read.isdisjoint(values)]
        return reduce(joined, reasons) if reasons else None


class Unasked(NamedTuple):
    """What a checklist would ask under a reading and does not ask now, with the doubts to blame."""

    statements: list[tuple[Asked, Unknown]]
    undecided: Unknown | None


class Readings:
    """One reading for all that is taken as unknown, one for each formula, and one for the lot."""

    def __init__(self, plain: Run, doubts: Sequence[Doubt]) -> None:
        self.plain = plain
        vague: list[Change] = []
        groups: list[list[Change]] = []
        for doubt in doubts:
            for name in doubt.check.doubts:
                change = (doubt, other_reading(plain, doubt, name))
                if name in doubt.check.readings:
                    groups.append([change])
                else:
                    vague.append(change)
        groups += [vague] if vague else []
        self._each = list(map(self._reading, groups))
        everything = [change for group in groups for change in group]
        self._together = [self._reading(everything)] if len(groups) > 1 else []
        self._shaken: dict[object, Value] = {}

    def _reading(self, changes: list[Change]) -> Reading:
        given: dict[str, Value] = {}
        for _, values in changes:
            for name, value in values.items():
                given[name] = paired(_more_doubtful, given.get(name, value), value)
        run = Rerun(self.plain, given)
        run.verdicts.plan, run.solved = self.plain.verdicts.plan, self.plain.solved
        return Reading(with_narrowing(run), changes)

    def shaken(self, node: Node, scope: Scope) -> Value:
        """For a check or a conclusion: the doubts that unsettle each cell, and N/A elsewhere."""
        key = (node, *map(scope.__getitem__, node.parameters))
        if key not in self._shaken:
            alone, together = (
                reduce(partial(paired, all_gaps), self._under(readings, node, scope), NA)
                for readings in (self._each, self._together)
            )
            self._shaken[key] = paired(
                lambda own, rest: rest if own is NA else own, alone, together
            )
        return self._shaken[key]

    def _under(self, readings: list[Reading], node: Node, scope: Scope) -> Iterator[Value]:
        for reading in readings:
            if not (blame := reading.blame(node)):
                continue
            if node.kind == "check":
                now, other = (
                    run.verdicts.computed(node, scope) for run in (self.plain, reading.run)
                )
                yield paired(partial(_unsettled_verdict, blame), now, other)
            else:
                unsettled = partial(_unsettled_conclusion, blame, list(node.choices))
                yield paired(unsettled, self.plain[node.id], reading.run[node.id])

    @property
    def runs(self) -> list[Rerun]:
        return [reading.run for reading in (*self._each, *self._together)]

    def other_values(self, node: Node) -> Iterator[tuple[Unknown, Value]]:
        """A quantity under each reading that touches it, with the doubts to blame."""
        for reading in (*self._each, *self._together):
            if blame := reading.blame(node):
                yield blame, reading.run[node.id]

    def unasked(self, checklist: Node) -> Unasked:
        now = selection(checklist, checklist.items, None, self.plain)
        seen = {(each.check, each.hazard) for each in now.asked if each.mask is True}
        masks = {(each.check, each.hazard): cells_of(each.mask) for each in now.asked}
        statements, undecided = [], None
        for reading in (*self._each, *self._together):
            if not (blame := reading.blame(checklist)):
                continue
            other = selection(checklist, checklist.items, None, reading.run)
            if other.undecided and (other.undecided.doubts or not now.undecided):
                undecided = all_gaps(undecided, _own_doubts(other.undecided) or blame)
            for asked in other.asked:
                key = (asked.check, asked.hazard)
                if key in seen or masks.get(key) == cells_of(asked.mask):
                    continue
                if reading.run.verdicts.unmasked_status(asked) in ("NC", "U"):
                    seen.add(key)
                    statements.append((asked, _own_doubts(cells_of(asked.mask)[0]) or blame))
        return Unasked(statements, undecided)

    def withholding(self) -> set[str]:
        """The ids of the doubts under which something that passes now does not."""
        plain, reasons = self.plain, []
        for check, scope, cells in plain.verdicts.worked_out():
            if not check.doubts and (shaken := self.shaken(check, scope)) is not NA:
                answered = {check.id, check.group} & plain.building.answers.keys()
                reasons += cells_of(paired(partial(_withheld, bool(answered)), cells, shaken))
        for name in plain.verdicts.plan.values:
            if plain.nodes[name].conclusion:
                reasons += cells_of(self.shaken(plain.nodes[name], {}))
        for checklists in plain.verdicts.plan.checklists.values():
            for statements, undecided in map(self.unasked, checklists):
                reasons += [undecided, *(reason for _, reason in statements)]
        return {name for reason in reasons if type(reason) is Unknown for name in reason.doubts}


def _withheld(is_answered: bool, cell: Cell, reason: Cell) -> Cell:
    return reason if cell is True or cell is NA or (is_answered and cell is not False) else NA


def _more_doubtful(first: Cell, second: Cell) -> Cell:
    """Where two doubts change one id, a cell that either takes as unknown is unknown."""
    if _own_doubts(first):
        return joined(first, second) if _own_doubts(second) else first
    return second if _own_doubts(second) or is_known(second) else first


def _own_doubts(cell: Cell) -> Unknown | None:
    """Just the doubts among the causes of an unknown cell."""
    if type(cell) is not Unknown or not cell.doubts:
        return None
    return unknown(*sorted(cause for cause in cell.causes if hasattr(cause, "check")))


def _unsettled_verdict(blame: Unknown, now: Cell, other: Cell) -> Cell:
    if other is now or (now is not False and (other is True or other is NA)):
        return NA
    if type(now) is Unknown and type(other) is Unknown and not other.doubts:
        return blame if FAILS_IF_IT_APPLIES.causes <= other.causes - now.causes else NA
    return _own_doubts(other) or blame


def _unsettled_conclusion(blame: Unknown, order: list[str], now: Cell, other: Cell) -> Cell:
    """`order` runs from the most favourable label. A yes-or-no conclusion has none."""
    labels: list[Cell] = [*order] or [True, False]
    if now not in labels[:-1] or other is NA:
        return NA
    if type(other) is Unknown:
        return _own_doubts(other) or blame
    return blame if labels.index(other) > labels.index(now) else NA
