"""The steps of one evaluation of a formula, written down as a Python function.

A step is arithmetic on numbers, or a guard that a decision comes out as it did. The function's
text is made of the templates here and of numbered names alone. Every id, label and constant
reaches it as an object, so no text from a pack or a building is ever compiled.
"""

import operator
from functools import lru_cache
from math import isclose
from types import CodeType, FunctionType
from typing import Any

from kokoh.engine import operations as ops
from kokoh.engine.arrays import Array, Value, cells_of
from kokoh.engine.cells import Cell, gap_among
from kokoh.engine.closures import Compiled, Operation
from kokoh.engine.patterns import DISCRETE, pattern_of

MOST_STEPS = 4000
MOST_CELLS = 1000

# On floats these give a float, and each gives N/A or an unknown whatever number stands beside one.
_ARITHMETIC: dict[Operation, str] = {
    operator.add: "{} + {}",
    operator.sub: "{} - {}",
    operator.mul: "{} * {}",
    ops.divide: "{} / {}",
    operator.neg: "-{}",
    ops.absolute: "abs({})",
}
_BELOW, _ABOVE = "{0} < {1} and not isclose({0}, {1})", "{0} > {1} and not isclose({0}, {1})"
_APART = "({0} > {1} or {0} < {1}) and not isclose({0}, {1})"
# A quick test that is enough for a comparison to be false, and one for it to be true.
_COMPARISONS: dict[Operation, tuple[str, str]] = {
    ops.less: ("{0} >= {1}", _BELOW),
    ops.greater: ("{0} <= {1}", _ABOVE),
    ops.at_most: (_ABOVE, "{0} <= {1}"),
    ops.at_least: (_BELOW, "{0} >= {1}"),
    ops.equal: (_APART, "{0} == {1}"),
    ops.unequal: ("{0} == {1}", _APART),
}
_HELPERS = {"Array": Array, "isclose": isclose, "pattern_of": pattern_of} | {
    each.__name__: each for each in (abs, float, type)
}


class Unrecordable(Exception):
    """The formula is too large for a tape, or looks at a number in a way that no guard covers."""


class Number:
    """A float that will differ on the next building. It refuses any use that is not recorded."""

    __slots__ = ("name", "value")

    def __init__(self, name: str, value: float) -> None:
        self.name = name
        self.value = value

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Number | float | int):
            raise Unrecordable
        return False

    def __bool__(self) -> bool:
        raise Unrecordable


def holds_numbers(part: Any) -> bool:
    if type(part) is Array:
        part = part.cells
    return any(map(holds_numbers, part)) if type(part) is list else type(part) is Number


def actual(part: Any) -> Any:
    """A cell, an array or a list of them, with this building's floats."""
    if type(part) is Array:
        return Array(part.layout, actual(part.cells))
    if type(part) is list:
        return list(map(actual, part))
    return part.value if type(part) is Number else part


class Tape:
    def __init__(self) -> None:
        self._steps: list[str] = []
        self._effects: list[str] = []
        self._arrays: dict[int, tuple[str, Array]] = {}  # those that were read, by identity
        self._guards: set[str] = set()
        self._constants: dict[int, tuple[str, object]] = {}
        self._results: dict[str, Cell] = {}  # by expression, so that none is worked out twice

    def text(self, part: Any) -> str:
        """The expression for a cell, an array, a list of them, or any constant."""
        if type(part) is Number:
            return part.name
        if id(part) in self._arrays:
            return self._arrays[id(part)][0]
        if not holds_numbers(part):
            return self._constants.setdefault(id(part), (f"k{len(self._constants)}", part))[0]
        if type(part) is list:
            return f"[{', '.join(map(self.text, part))}]"
        pattern = pattern_of(actual(part))
        return f"Array({self.text(part.layout)}, {self.text(part.cells)}, {self.text(pattern)})"

    def read(self, expression: str, value: Value) -> Value:
        """A value from outside the formula. Only its numbers may differ from now."""
        cells = cells_of(value)
        if len(cells) > MOST_CELLS or not set(map(type, cells)) <= {float, *DISCRETE}:
            raise Unrecordable
        if type(value) is not Array:
            if type(value) is not float:
                sign = "==" if type(value) is str else "is"
                self.require(f"{expression} {sign} {self.text(value)}")
                return value
            name = self._assign(expression)
            self.require(f"type({name}) is float")
            return Number(name, value)
        name, pattern = self._assign(expression), self.text(pattern_of(value))
        self.require(
            f"type({name}) is Array and ({name}.pattern or pattern_of({name})) is {pattern}"
        )
        if float not in map(type, cells):
            return value
        names = [f"{name}_{index}" for index in range(len(cells))]
        self._add(f"{', '.join(names)}, = {name}.cells")
        array = Array(value.layout, list(map(_named, names, cells)))
        self._arrays[id(array)] = name, array
        return array

    def fix(self, value: Value) -> Value:
        """A value whose numbers must not differ either, as they are labels."""
        for cell in cells_of(value):
            if type(cell) is Number:
                self.require(f"{cell.name} == {self.text(cell.value)}")
        return actual(value) if holds_numbers(value) else value

    def apply(self, operation: Operation, *arguments: Any) -> Cell:
        """The result of a pure function of cells, or of lists of cells."""
        if not any(map(holds_numbers, arguments)):
            return operation(*arguments)
        result = operation(*map(actual, arguments))
        is_simple = operation in _ARITHMETIC or operation in _COMPARISONS
        if is_simple and gap_among(*arguments) is not None:
            return result
        texts = list(map(self.text, arguments))
        call = f"{self.text(operation)}({', '.join(texts)})"
        if call in self._results:
            return self._results[call]
        on_floats = set(map(type, arguments)) <= {Number, float}
        if on_floats and operation in _COMPARISONS and type(result) is bool:
            quick = _COMPARISONS[operation][result].format(*texts)
            self.require(f"{quick} or {call} is {result}")
        elif on_floats and operation in _ARITHMETIC and type(result) is float:
            if operation is ops.divide:
                self.require(texts[1])
            result = Number(self._assign(_ARITHMETIC[operation].format(*texts)), result)
        else:
            result = self.read(call, result)
        self._results[call] = result
        return result

    def require(self, condition: str) -> None:
        if condition not in self._guards:
            self._guards.add(condition)
            self._add(f"if not ({condition}): break")

    def at_the_end(self, effect: str) -> None:
        """A change to the run waits until every guard has held."""
        self._effects.append(effect)

    def function(self, result: Value, otherwise: Compiled) -> Compiled:
        """`otherwise` takes over at the first guard that fails."""
        body = "\n  ".join([*self._steps, *self._effects, f"return {self.text(result)}"])
        code = _compiled(f"def replay(run):\n while True:\n  {body}\n return otherwise(run)")
        names = {"__builtins__": {}, "otherwise": otherwise, **_HELPERS}
        # A copy, since Python tunes a code object to one set of globals.
        return FunctionType(code.replace(), names | dict(self._constants.values()))

    def _assign(self, expression: str) -> str:
        name = f"v{len(self._steps)}"
        self._add(f"{name} = {expression}")
        return name

    def _add(self, step: str) -> None:
        self._steps.append(step)
        if len(self._steps) > MOST_STEPS:
            raise Unrecordable


def _named(name: str, cell: Cell) -> Cell:
    return Number(name, cell) if type(cell) is float else cell


@lru_cache(maxsize=256)
def _compiled(source: str) -> CodeType:
    module = compile(source, "<tape>", "exec")
    return next(each for each in module.co_consts if isinstance(each, CodeType))
