"""The run in which a pass is earned: a C or N/A that does not survive a doubt is U."""

from dataclasses import replace
from itertools import islice

from kokoh.core.nodes import SANITY, Node
from kokoh.engine import doubts
from kokoh.engine.narrowing import with_narrowing
from kokoh.engine.readings import Readings
from kokoh.engine.run import Run
from kokoh.engine.verdicts import BorrowedVerdicts, Verdict
from kokoh.formulas.arrays import Value, paired
from kokoh.formulas.cells import NA, Cell, Unknown, joined
from kokoh.formulas.context import Scope


def with_doubts(plain: Run) -> Run:
    """A new run that takes in the doubts of a finished one; that same one if it has none."""
    finished = len(plain)  # looking for doubts reads more, which the result must not list
    declared = plain.verdicts.plan.doubting
    own = list(doubts.suspect_values(plain))
    raised = list(doubts.open_doubts(plain, declared + own))
    compared = list(doubts.comparisons(plain, declared))
    # A given figure may differ from the derived one so long as no verdict turns on it.
    if differing := list(doubts.open_doubts(plain, compared)):
        telling = Readings(plain, raised + differing).withholding()
        raised += [doubt for doubt in differing if doubt.check.id in telling]
    listed = {doubt.check.id for doubt in raised} | plain.building.answers.keys()
    own += [check for check in compared if check.id in listed]
    if not (raised or own):
        return plain
    run = WithholdingRun(plain, raised, own)
    return concluded_again(run, plain, finished)


def concluded_again(run: Run, earlier: Run, finished: int) -> Run:
    """`run` with the first `finished` values of `earlier`, but for what is concluded from them."""
    concluding = run.rulebook.concluding
    run.update(
        {name: value for name, value in islice(earlier.items(), finished) if name not in concluding}
    )
    return with_narrowing(run)


class WithholdingRun(Run):
    """It has the plain run's values, so a failure stands. Only conclusions are drawn again."""

    def __init__(self, plain: Run, raised: list[doubts.Doubt], value_checks: list[Node]) -> None:
        super().__init__(plain.building)
        self.solved, self.before_default = plain.solved, plain.before_default
        self.readings = Readings(plain, raised)
        self.verdicts = _WithholdingVerdicts(self, self.readings)
        plan = self.verdicts.plan
        on_the_input = [*plan.lone_checks.get(SANITY, ()), *value_checks]
        self.verdicts.plan = replace(plan, lone_checks=plan.lone_checks | {SANITY: on_the_input})

    def resolve(self, node: Node) -> Value:
        if node.id not in self.rulebook.concluding:
            return self.readings.plain[node.id]
        value = super().resolve(node)
        if not node.conclusion:
            return value
        plain = self.readings.plain[node.id]
        # Where the doubts have already made it worse, it claims no more than is earned.
        shaken = paired(_if_unchanged, self.readings.shaken(node, {}), paired(_same, value, plain))
        return paired(_withheld, value, shaken)


class _WithholdingVerdicts(BorrowedVerdicts):
    def __init__(self, run: Run, readings: Readings) -> None:
        super().__init__(run)
        self.readings = readings

    def shaken(self, check: Node, scope: Scope) -> Value:
        return NA if check.doubts else self.readings.shaken(check, scope)

    def work_out(self, check: Node, scope: Scope) -> Value:
        plain = self.readings.plain.verdicts.computed(check, scope)
        return paired(_withheld, plain, self.shaken(check, scope))

    def added_rows(self, checklist: Node) -> list[Verdict]:
        statements, undecided = self.readings.unasked(checklist)
        self.note_undecided(undecided)
        return [
            Verdict(asked.check, "U", reason, asked.hazard, None, checklist, asked.item)
            for asked, reason in statements
        ]


def _withheld(cell: Cell, reason: Cell) -> Cell:
    if reason is NA or cell is False:
        return cell
    return joined(cell, reason) if type(cell) is Unknown else reason


def _same(left: Cell, right: Cell) -> bool:
    return bool(left == right)


def _if_unchanged(reason: Cell, unchanged: bool) -> Cell:
    return reason if unchanged else NA
