"""Calling a pack's tables and functions, and the solvers."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from importlib import import_module
from math import isclose, isnan
from typing import TYPE_CHECKING, Any

from kokoh.engine import operations as ops
from kokoh.engine.along_axes import without_padding
from kokoh.engine.arrays import (
    Layout,
    Value,
    cells_of,
    cellwise,
    from_series,
    layout_of,
    merged,
    series,
)
from kokoh.engine.cells import (
    NA,
    UNDEFINED,
    Cell,
    Range,
    Reason,
    Unknown,
    gap_among,
    range_facts,
    undecided,
    unknown,
)
from kokoh.engine.nodes import Node
from kokoh.errors import Refusal
from kokoh.language import say
from kokoh.solvers.catalogue import SOLVERS
from kokoh.solvers.signature import Port, Solver

if TYPE_CHECKING:
    from kokoh.engine.run import Run

MOST_ROUNDS = 60


def call(run: Run, rule: Node, arguments: Sequence[Value]) -> Value:
    if rule.kind == "table":
        look_up = run.on_numbers(partial(_look_up, rule, run.current))
        return run.spend(cellwise(look_up, *arguments))
    run.count_call()
    return run.within(dict(zip(rule.parameters, arguments, strict=True)), rule.formula)


def _look_up(table: Node, reader: str, *keys: Cell) -> Cell:
    found = table.rows
    for key in keys:
        if key is NA or type(key) is Unknown:
            return gap_among(*keys)
        if isinstance(found, list) and type(table.columns[0]) is float:
            cells = [_table_cell(table, reader, cell) for cell in found]
            return ops.along(key, table.columns, cells, table.between == "step")
        if type(key) is Range:
            return undecided(key)
        label = key if type(key) is str else f"{key:g}" if type(key) is float else str(key).lower()
        if isinstance(found, list):
            found = dict(zip(table.columns, found, strict=True))
        if (found := found.get(label)) is None:
            break
    return _table_cell(table, reader, found)


def _table_cell(table: Node, reader: str, cell: Any) -> Cell:
    if cell is None:
        reason = say("{table} has no value here. {gap}", table=table.title, gap=table.gap)
        return unknown(reader, Reason(reason))
    return NA if cell == "n/a" else cell


def converge(run: Run, function: Node, start: Value) -> Value:
    """Fixed-point iteration, damped once the first rounds have not settled it."""

    def settled(before: Cell, after: Cell) -> bool:
        return type(after) is not float or (
            type(before) is float and isclose(before, after, rel_tol=1e-7)
        )

    def outcome(before: Cell, after: Cell) -> Cell:
        if type(after) is Range:
            return undecided(after)
        reason = Reason(say("The iteration did not converge."))
        return after if settled(before, after) else unknown(run.current, reason)

    def halfway(before: Cell, after: Cell) -> Cell:
        return (before + after) / 2 if type(before) is float and type(after) is float else after

    for round_number in range(1, MOST_ROUNDS + 1):
        following = call(run, function, [start])
        if round_number == MOST_ROUNDS or all(cells_of(cellwise(settled, start, following))):
            break
        start = following if round_number < 12 else cellwise(halfway, start, following)
    return cellwise(outcome, start, following)


def solve(run: Run, name: str, arguments: Sequence[Value]) -> dict[str, Value]:
    """Every output of a solver, run once for each cell of the axes that it does not take whole."""
    key = (name, *((layout_of(value), *cells_of(value)) for value in arguments))
    if key not in run.solved:
        run.solved[key] = _solve(run, SOLVERS[name], arguments)
    outputs: dict[str, Value] = run.solved[key]
    return outputs


def _solve(run: Run, solver: Solver, arguments: Sequence[Value]) -> dict[str, Value]:
    pairs = list(zip(arguments, solver.arguments, strict=True))
    outer = merged(
        *(
            tuple(part for part in layout_of(value) if part[0] not in port.axes)
            for value, port in pairs
        )
    )
    sizes = dict(merged(*map(layout_of, arguments)))
    shapes, columns = [], []
    for value, port in pairs:
        core = tuple((axis, sizes.get(axis) or len(run.extent(axis).labels)) for axis in port.axes)
        if empty := [axis for axis, size in core if not size]:
            value = cellwise(
                lambda cell, gap: gap_among(cell) or gap, value, run.extent(empty[0]).absent
            )
            core = tuple((axis, size or 1) for axis, size in core)
        merged(outer, core)
        shapes.append(core)
        columns.append(series(value, core, outer))
    answers = [_solve_once(run, solver, inputs, shapes) for inputs in zip(*columns, strict=True)]
    return {
        output: _gathered(
            [each[output] if type(each) is dict else each for each in answers], port, outer
        )
        for output, port in solver.outputs.items()
    }


def _solve_once(
    run: Run, solver: Solver, inputs: Sequence[list[Cell]], shapes: Sequence[Layout]
) -> Cell:
    arguments = [_nested(cells, shape) for cells, shape in zip(inputs, shapes, strict=True)]
    present = [cell for cells in inputs for cell in cells if type(cell) is not float]
    present = [cell for cell in present if cell is not NA]
    if any(argument is NA for argument in arguments):
        return NA
    if gap := gap_among(*present):
        return gap
    if range_facts(*present):
        return undecided(*present)
    if any(map(_has_hole, arguments)):
        return UNDEFINED
    key = (solver.function, *map(tuple, inputs))
    if key not in run.solved:
        run.count_call()
        module, _, function = solver.function.partition(":")
        try:
            found = dict(getattr(import_module(f"kokoh.solvers.{module}"), function)(*arguments))
            run.solved[key] = found
        except Refusal as refusal:
            return unknown(Reason(refusal.message))
        except (ArithmeticError, ValueError):
            return UNDEFINED
    return run.solved[key]


def _nested(cells: list[Cell], shape: Layout) -> Any:
    """Nested lists with their trailing N/A left off; N/A where nothing is left."""
    if not shape:
        return cells[0]
    if len(shape) > 1:
        step = len(cells) // shape[0][1]
        cells = [_nested(cells[at : at + step], shape[1:]) for at in range(0, len(cells), step)]
    return without_padding(cells) or NA


def _has_hole(argument: Any) -> bool:
    if not isinstance(argument, list):
        return argument is NA
    return any(map(_has_hole, argument)) if isinstance(argument[0], list) else NA in argument


def _gathered(answers: list[Any], port: Port, outer: Layout) -> Value:
    level = answers = [each.tolist() if hasattr(each, "tolist") else each for each in answers]
    core = []
    for axis in port.axes:
        lists = [each for each in level if isinstance(each, list | tuple)]
        if size := max(map(len, lists), default=0):
            core.append((axis, size))
        level = [part for each in lists for part in each]
    cells = [cell for answer in answers for cell in _flat(answer, tuple(core))]
    return from_series(cells, outer + tuple(core))


def _flat(answer: Any, core: Layout) -> list[Cell]:
    answer = answer.tolist() if hasattr(answer, "tolist") else answer
    if not core:
        if type(answer) in (int, float):
            return [UNDEFINED if isnan(answer) else float(answer)]
        return [NA if answer is None or answer in ([], ()) else answer]
    size = core[0][1]
    if (
        len(core) == 1
        and type(answer) is list
        and set(map(type, answer)) == {float}
        and not isnan(sum(answer))
    ):
        return answer + [NA] * (size - len(answer))
    parts = answer if isinstance(answer, list | tuple) else [answer] * size
    padded = [*parts, *[None] * (size - len(parts))]
    return [cell for part in padded for cell in _flat(part, core[1:])]
