"""The closures that a compiled formula is built from. Each works on one cell or an array."""

from __future__ import annotations

import ast
import operator
from collections.abc import Callable
from itertools import repeat
from typing import TYPE_CHECKING

from kokoh.engine import along_axes
from kokoh.engine import operations as ops
from kokoh.engine.arrays import Array, Value, cells_of, cellwise, pack, paired
from kokoh.engine.cells import NA, Cell

if TYPE_CHECKING:
    from kokoh.engine.run import Run

Compiled = Callable[["Run"], Value]
Operation = Callable[..., Cell]

OPERATORS: dict[type[ast.AST], Operation] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: ops.divide,
    ast.Pow: ops.power,
    ast.USub: operator.neg,
    ast.Not: ops.negation,
    ast.Lt: ops.less,
    ast.LtE: ops.at_most,
    ast.Gt: ops.greater,
    ast.GtE: ops.at_least,
    ast.Eq: ops.equal,
    ast.NotEq: ops.unequal,
}
NOWHERE = {False, NA}


def unary(operation: Operation, operand: Compiled) -> Compiled:
    def apply(run: Run) -> Value:
        value, step = operand(run), run.on_numbers(operation)
        if type(value) is not Array:
            return step(value)
        run.spend(value)
        return pack(value.layout, list(map(step, value.cells)))

    return apply


def with_constant(operation: Operation, left: Compiled, right: Cell) -> Compiled:
    def apply(run: Run) -> Value:
        value, step = left(run), run.on_numbers(operation)
        if type(value) is not Array:
            return step(value, right)
        run.spend(value)
        return pack(value.layout, list(map(step, value.cells, repeat(right))))

    return apply


def binary(operation: Operation, left: Compiled, right: Compiled) -> Compiled:
    def apply(run: Run) -> Value:
        first, second, step = left(run), right(run), run.on_numbers(operation)
        if type(first) is Array or type(second) is Array:
            return run.spend(paired(step, first, second))
        return step(first, second)

    return apply


def once(key: object, compute: Compiled) -> Compiled:
    """A part that many rules share, such as the test that chooses a checklist."""

    def apply(run: Run) -> Value:
        if key not in run.shared:
            run.shared[key] = compute(run)
        return run.shared[key]

    return apply


def chain(operation: Operation, settling: bool, parts: list[Compiled]) -> Compiled:
    """`and` or `or`. It stops once every cell is settled, to read no fact that cannot matter."""
    head, *rest = parts
    neutral = not settling

    def apply(run: Run) -> Value:
        value = head(run)
        for part in rest:
            if value is settling:
                break
            if type(value) is not Array:
                other = part(run)
                if value is neutral and type(other) is bool:
                    value = other
                else:
                    value = paired(operation, value, other)
            elif value.cells.count(settling) == len(value.cells):
                break
            else:
                value = run.spend(paired(operation, value, part(run)))
        return value

    return apply


def fallback(
    operation: Operation, settles: Callable[[Cell], bool], parts: list[Compiled]
) -> Compiled:
    head, *rest = parts

    def apply(run: Run) -> Value:
        value = head(run)
        for part in rest:
            if all(map(settles, value.cells)) if type(value) is Array else settles(value):
                break
            value = run.spend(paired(operation, value, part(run)))
        return value

    return apply


def conditional(test: Compiled, yes: Compiled, no: Compiled) -> Compiled:
    def apply(run: Run) -> Value:
        condition = test(run)
        if type(condition) is bool:
            return yes(run) if condition else no(run)
        taken = set(cells_of(condition))
        first = NA if taken <= NOWHERE else yes(run)
        second = NA if taken <= {True, NA} else no(run)
        return run.spend(cellwise(run.on_numbers(ops.choose), condition, first, second))

    return apply


def reduction(name: str, operand: Compiled, axes: list[str]) -> Compiled:
    fold, adds_up = along_axes.REDUCTIONS[name], name in ("sum", "count")
    return lambda run: along_axes.reduced(
        run.on_numbers(fold), adds_up, run.spend(operand(run)), list(map(run.extent, axes))
    )
