"""A quantity that is unknown but has a cap: what passes at the cap passes, and the rest stays U."""

from dataclasses import replace
from functools import cached_property, partial

from kokoh.core.language import say
from kokoh.core.nodes import HAZARD, SANITY, Node
from kokoh.engine.narrowing import with_narrowing
from kokoh.engine.reruns import Rerun
from kokoh.engine.run import Run
from kokoh.engine.verdicts import BorrowedVerdicts, Verdict
from kokoh.engine.withholding import concluded_again, with_doubts
from kokoh.formulas.arrays import Value, cells_of, paired
from kokoh.formulas.cells import (
    FAILS_IF_IT_APPLIES,
    NA,
    Cell,
    DoubtReason,
    Reason,
    Unknown,
    is_known,
    joined,
    unknown,
)
from kokoh.formulas.context import Scope

FAILS_AT_CAP = unknown(Reason(say("It does not pass at the cap, so the real hazard is needed.")))


def with_caps(plain: Run, base: Run, finished: int) -> Run:
    """A new run that takes in the verdicts at the caps; `base` itself where no verdict waits.

    `base` is `plain` with its doubts taken in, and its first `finished` values are the result's.
    """
    lacking = {
        name
        for node in plain.rulebook.capped
        for cell in cells_of(plain[node.id])
        if type(cell) is Unknown and not cell.stands
        for name in cell.missing
    }
    if not lacking:
        return base
    capped = with_narrowing(CappedRun(plain))
    if not capped.taken or not any(
        _changes(lacking, before, there)
        for check, scope, cells in base.verdicts.worked_out()
        if check.category != SANITY and any(_waits(lacking, cell) for cell in cells_of(cells))
        for before, there in cells_of(paired(_pair, cells, capped.verdicts.computed(check, scope)))
    ):
        return base
    run = SettledRun(base, capped, lacking)
    return concluded_again(run, base, finished)


class CappedRun(Rerun):
    """The building with each unknown cell of a capped quantity at its cap."""

    def __init__(self, plain: Run) -> None:
        super().__init__(plain, {})
        self.building = replace(self.building, at_caps=True)
        self.changed = {node.id for node in self.rulebook.capped}
        self.solved = plain.solved
        self.verdicts = _CappedVerdicts(self)
        # The cells that were taken at their cap; the others are N/A.
        self.taken: dict[Node, Value] = {}
        for node in self.rulebook.capped:
            taken = paired(_if_capped, plain[node.id], self[node.id])
            if any(map(is_known, cells_of(taken))):
                self.taken[node] = taken

    @cached_property
    def shared_models(self) -> list[Node]:
        """The models that were made once for all hazards."""
        planned = map(self.nodes.__getitem__, self.verdicts.plan.values)
        models = [node for node in planned if node.type == "model" and HAZARD not in node.axes]
        return list(filter(self.reaches, models))

    def reaches(self, node: Node) -> bool:
        return not self.changed.isdisjoint(self.rulebook.upstream(node.id))


class _CappedVerdicts(BorrowedVerdicts):
    def work_out(self, check: Node, scope: Scope) -> Value:
        run = self.run
        assert isinstance(run, CappedRun)
        # A cap is no input, so it is not held against the hazard levels that are given.
        if run.reaches(check) and run.changed.isdisjoint(check.doubts):
            return super().work_out(check, scope)
        return run.base.verdicts.computed(check, scope)


class SettledRun(Run):
    """It has the base run's values, so no figure and no failure rests on a cap."""

    def __init__(self, base: Run, capped: CappedRun, lacking: set[str]) -> None:
        super().__init__(base.building)
        self.base, self.capped, self.lacking = base, capped, lacking
        self.solved, self.before_default = base.solved, base.before_default
        capped.verdicts.judge()
        self.earned = with_doubts(capped) if self.rulebook.withholds else capped
        self.verdicts = _SettledVerdicts(self)
        self.verdicts.plan = base.verdicts.plan
        self.trials: dict[float, set[object]] = {}  # the rows that fail at a share of the caps
        self.lifted: set[Node] = set()  # the checks with a cell that passes only by the caps

    def resolve(self, node: Node) -> Value:
        if node.id in self.rulebook.concluding and not node.conclusion:
            return super().resolve(node)
        return self.base[node.id]

    def settled_cell(self, check: Node, before: Cell, there: Cell) -> Cell:
        # A check that follows up another's verdict falls away where that one now passes.
        if there is NA and _follows_up(check):
            return NA
        if not _waits(self.lacking, before):
            return before
        if there is True or there is NA:
            self.lifted.add(check)
            return there
        if there is False:
            return joined(before, FAILS_AT_CAP)
        causes = there.causes - FAILS_IF_IT_APPLIES.causes - before.causes
        return joined(before, unknown(*sorted(map(self._told, causes))))

    def _told(self, cause: str) -> str:
        """A doubt that arises only at the caps has no row, so it is told as a plain reason."""
        if not isinstance(cause, DoubtReason):
            return cause if isinstance(cause, Reason) else cause.lstrip("~")
        if any(row.node.id == cause.check for row in self.base.verdicts.rows(SANITY) if row.fails):
            return cause
        return Reason(say("At the cap: {text}", text=cause.message))

    def rests_on_caps(self, row: Verdict) -> bool:
        """Whether a row that passes was open before the caps were tried."""
        if row.node not in self.lifted:
            return False
        return Unknown in map(type, cells_of(self.base.verdicts.cells_again(row)))


class _SettledVerdicts(BorrowedVerdicts):
    @property
    def settling(self) -> SettledRun:
        assert isinstance(self.run, SettledRun)
        return self.run

    def shaken(self, check: Node, scope: Scope) -> Value:
        return self.settling.base.verdicts.shaken(check, scope)

    def work_out(self, check: Node, scope: Scope) -> Value:
        run = self.settling
        before = run.base.verdicts.computed(check, scope)
        if check.category == SANITY or check.doubts or not run.capped.reaches(check):
            return before
        waits = any(_waits(run.lacking, cell) for cell in cells_of(before))
        if not (waits or _follows_up(check)):
            return before
        there = run.earned.verdicts.computed(check, scope)
        return paired(partial(run.settled_cell, check), before, there)

    def added_rows(self, checklist: Node) -> list[Verdict]:
        base = self.settling.base.verdicts
        self.note_undecided(base.undecided)
        return base.added_rows(checklist)


def _follows_up(check: Node) -> bool:
    """Whether it applies by another check's verdict, as Tier 2 does by Tier 1's."""
    return "row_status(" in check.applies


def _pair(before: Cell, there: Cell) -> tuple[Cell, Cell]:
    return before, there


def _waits(lacking: set[str], cell: Cell) -> bool:
    return type(cell) is Unknown and not lacking.isdisjoint(cell.missing)


def _changes(lacking: set[str], before: Cell, there: Cell) -> bool:
    return _waits(lacking, before) and not (type(there) is Unknown and there.causes < before.causes)


def _if_capped(before: Cell, there: Cell) -> Cell:
    return there if type(before) is Unknown and is_known(there) else NA
