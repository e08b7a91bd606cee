"""The doubts on a building's input, and the other values that each doubted id may have."""

import ast
from collections.abc import Iterator
from typing import NamedTuple

from kokoh.core.language import say
from kokoh.core.nodes import HAZARD, Node
from kokoh.engine.run import Run
from kokoh.formulas import along_axes, syntax
from kokoh.formulas.arrays import Value, cells_of, cellwise, paired, select, shape_of
from kokoh.formulas.cells import Cell, DoubtReason, Unknown, is_known, unknown
from kokoh.packs.value_checks import GIVEN, HIDDEN, RANGE


class Doubt(NamedTuple):
    """A check on the input that fails. `failing` is true in the cells where it does."""

    check: Node
    failing: Value

    @property
    def reason(self) -> Unknown:
        message = say(
            "It rests on input that is in doubt ({title}). Mend the input, or confirm it by "
            "answering {id} with a note.",
            title=self.check.title or self.check.id,
            id=self.check.id,
        )
        return unknown(DoubtReason(message, self.check.id))


def suspect_values(run: Run) -> Iterator[Node]:
    """The check of each given value that is implausible, or that a reader distrusts."""
    given = run.building.given
    for name in filter(run.rulebook.with_range.__contains__, given):
        low, high = run.nodes[name].plausible
        if any(type(c) is float and not low <= c <= high for c in cells_of(given[name].value)):
            yield run.nodes[RANGE + name]
    for name in run.building.doubted:
        yield run.nodes[HIDDEN + name]


def comparisons(run: Run, declared: list[Node]) -> Iterator[Node]:
    """The check of each given value against its formula, unless a pack's own check has objected."""
    objected = {name for check in declared if _fails(run, check) for name in check.doubts}
    for name in filter(run.rulebook.compared.__contains__, run.building.given):
        if name not in objected:
            yield run.nodes[GIVEN + name]


def _fails(run: Run, check: Node) -> bool:
    return any(cell is False for cell in cells_of(run.verdicts.computed(check, {})))


def open_doubts(run: Run, checks: list[Node]) -> Iterator[Doubt]:
    """Those of the checks that fail, and that the engineer has not answered with a note."""
    for check in checks:
        if not (_fails(run, check) or check.id in run.building.answers):
            continue
        cells, failing = run.verdicts.computed(check, {}), False
        for hazard in run.labels[HAZARD]:
            part = select(cells, {HAZARD: hazard}, run.labels)
            status = run.verdicts.answered(check, {}, hazard, part)
            fails = any(cell is False for cell in cells_of(part))
            if status == "NC" or (fails and status == "U"):
                failing = paired(lambda cell, _: cell is False, cells, None) if fails else True
        if any(cells_of(failing)):
            yield Doubt(check, failing)


def other_reading(run: Run, doubt: Doubt, name: str) -> dict[str, Value]:
    """What to give for one doubted id: its reading by formula, or else unknown."""
    formula = doubt.check.readings.get(name)
    run.current = doubt.check.id
    instead = run.within({}, formula) if formula else doubt.reason

    def cell(doubted: bool, now: Cell, other: Cell, given: Cell) -> Cell:
        if doubted and is_known(other):
            return given if other == now else other  # what is derived stays derived
        return doubt.reason if doubted and is_known(now) else given

    return {
        target: cellwise(
            cell,
            _where(run, doubt, run.nodes[target]),
            run[target],
            instead if target == name else doubt.reason,
            run.given(target),
        )
        for target in (name, *run.nodes[name].fills.values())
    }


def _where(run: Run, doubt: Doubt, node: Node) -> Value:
    """The doubted cells of a node. A check that mixes the cells of an axis doubts them all."""
    calls = [
        part
        for formula in doubt.check.formulas().values()
        for part in ast.walk(syntax.parse(formula))
        if isinstance(part, ast.Call)
    ]
    mixed = {axis for call in calls for axis in syntax.axes_worked_along(call)}
    spanned = [
        run.extent(axis)
        for axis, _ in shape_of(doubt.failing)
        if axis in mixed or axis not in node.axes
    ]
    return along_axes.reduced(along_axes.REDUCTIONS["any"], False, doubt.failing, spanned)
