"""Evaluating a formula with its ordinary closures, while a tape takes down what they do."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import cast

from kokoh.engine import operations as ops
from kokoh.engine.along_axes import Extent
from kokoh.engine.arrays import Value
from kokoh.engine.cells import Cell, Unknown
from kokoh.engine.closures import Compiled, Operation
from kokoh.engine.nodes import Node
from kokoh.engine.run import Run
from kokoh.engine.tape import Tape, Unrecordable, actual
from kokoh.engine.verdicts import Verdicts

NEGLIGIBLE_WORK = 1000  # cells; counting fewer would slow every replay
_KIND_ONLY = (ops.has_value, ops.applicable)  # they ask whether a cell is a number, not which


def recorded(formula: Compiled, run: Run, otherwise: Compiled) -> tuple[Compiled, Value]:
    """The formula's path through this run as a function, and the value at its end."""
    tape = Tape()
    recording = Recording(run, tape)
    result = formula(recording)
    if recording.calls or recording.work > NEGLIGIBLE_WORK:
        tape.at_the_end(recording.call("charge", recording.calls, recording.work))
    return tape.function(result, otherwise), actual(result)


class Recording(Run):
    """It has no building of its own: all that it learns of one goes through the tape."""

    replays = False

    def __init__(self, run: Run, tape: Tape) -> None:
        self.run, self.tape = run, tape
        self.rulebook, self.nodes, self.current = run.rulebook, run.nodes, run.current
        self.scope = _Parameters(self)
        self.verdicts = cast(Verdicts, _Verdicts(self))
        self.shared, self.extents, self.derivations = {}, {}, {}
        self.narrowing = None
        self.use_shelves()
        self.calls = self.work = 0

    def __missing__(self, name: str) -> Value:
        if self.nodes[name].kind == "axis":
            self[name] = self._axis_value(name)
        else:
            self[name] = self.tape.read(f"run[{self.tape.text(name)}]", self.run[name])
        return self[name]

    def call(self, method: str, *arguments: object) -> str:
        return f"run.{method}({', '.join(map(self.tape.text, arguments))})"

    def given(self, name: str) -> Value:
        if not self.is_given(name):
            return super().given(name)
        expression = f"run.building.given[{self.tape.text(name)}].value"
        return self.tape.read(expression, self.run.given(name))

    def is_given(self, name: str) -> bool:
        found = self.run.is_given(name)
        self.tape.require(
            f"{self.tape.text(name)} {'in' if found else 'not in'} run.building.given"
        )
        return found

    def note_default(self, name: str, before: Value) -> None:
        self.tape.at_the_end(self.call("note_default", name, before))

    def extent(self, axis: str) -> Extent:
        if axis not in self.extents:
            labels = self.run.labels.get(axis)
            expected = self.tape.text(labels and list(labels))
            self.tape.require(f"{self.call('labels.get', axis)} == {expected}")
            self.extents[axis] = self.run.extent(axis)
        return self.extents[axis]

    def solve(self, solver: str, arguments: Sequence[Value], output: str) -> Value:
        value = self.run.solve(solver, actual(arguments), output)
        return self.tape.read(self.call("solve", solver, arguments, output), value)

    def converge(self, function: Node, start: Value) -> Value:
        raise Unrecordable

    def on_numbers(self, operation: Operation) -> Operation:
        if operation is ops.choose:
            return self._choose
        return operation if operation in _KIND_ONLY else partial(self.tape.apply, operation)

    def as_label(self, value: Value) -> Value:
        return self.tape.fix(value)

    def _choose(self, condition: Cell, yes: Cell, no: Cell) -> Cell:
        if type(condition) is Unknown:  # the result then depends on whether the branches are equal
            return self.tape.apply(ops.choose, condition, yes, no)
        return ops.choose(condition, yes, no)


class _Parameters(Mapping[str, Value]):
    def __init__(self, recording: Recording) -> None:
        self.tape, self.scope = recording.tape, recording.run.scope

    def __getitem__(self, name: str) -> Value:
        return self.tape.read(f"run.scope[{self.tape.text(name)}]", self.scope[name])

    def __iter__(self) -> Iterator[str]:
        raise Unrecordable

    def __len__(self) -> int:
        raise Unrecordable


class _Verdicts:
    def __init__(self, recording: Recording) -> None:
        self.tape, self.call, self.verdicts = recording.tape, recording.call, recording.run.verdicts

    def settled(self, check: Node, scope: Mapping[str, Value]) -> Value:
        scope = {name: self.tape.fix(scope[name]) for name in check.parameters}
        value = self.verdicts.settled(check, scope)
        return self.tape.read(self.call("verdicts.settled", check, scope), value)

    def tally(self, category: str, status: str) -> Value:
        value = self.verdicts.tally(category, status)
        return self.tape.read(self.call("verdicts.tally", category, status), value)
