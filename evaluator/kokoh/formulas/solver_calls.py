"""Calling a solver: values to nested lists, and its outputs back to values."""

from collections.abc import Sequence
from functools import cache, lru_cache
from importlib import import_module
from math import isnan
from operator import countOf
from typing import Any

from kokoh.core.errors import Refusal
from kokoh.core.language import say
from kokoh.core.progress import pass_gate
from kokoh.formulas.along_axes import without_padding
from kokoh.formulas.arrays import (
    Shape,
    Value,
    cells_of,
    from_series,
    merged,
    pack,
    paired,
    series,
    shape_of,
    spread,
)
from kokoh.formulas.cells import (
    NA,
    UNDEFINED,
    Cell,
    NotApplicable,
    Range,
    Reason,
    Unknown,
    gap_among,
    range_facts,
    undecided,
    unknown,
)
from kokoh.formulas.context import Context
from kokoh.solvers.catalogue import SOLVERS
from kokoh.solvers.signature import Port, Solver

_OPEN = frozenset((NotApplicable, Range, Unknown))


def solve(run: Context, name: str, arguments: Sequence[Value]) -> dict[str, Value]:
    """Every output of a solver, run once for each cell of the axes that it does not take whole."""
    key = (name, *[(shape_of(value), *cells_of(value)) for value in arguments])
    outputs: dict[str, Value] | None = run.solved.get(key)
    if outputs is None:
        solver = SOLVERS[name]
        outputs = run.solved[key] = (_by_cell if solver.by_cell else _solve)(run, solver, arguments)
    return outputs


def _by_cell(run: Context, solver: Solver, arguments: Sequence[Value]) -> dict[str, Value]:
    shape = merged(*map(shape_of, arguments))
    columns = [spread(value, shape) for value in arguments]
    gaps = [None] * len(columns[0])
    if any(not _OPEN.isdisjoint(map(type, cells_of(value))) for value in arguments):
        gaps = list(map(_gap, *columns))
        columns = [[c for c, gap in zip(each, gaps, strict=True) if not gap] for each in columns]
    run.count_call()
    found = _function(solver.function)(*columns) if columns[0] else {}
    outputs = {}
    for name in solver.outputs:
        answers = iter(found.get(name, ()))
        cells = [gap or next(answers) for gap in gaps]
        cells = [unknown(Reason(c.message)) if type(c) is Refusal else c for c in cells]
        outputs[name] = run.spend(pack(shape, cells))
    return outputs


def _gap(*cells: Cell) -> Cell:
    return gap_among(*cells) or (undecided(*cells) if Range in map(type, cells) else None)


def _solve(run: Context, solver: Solver, arguments: Sequence[Value]) -> dict[str, Value]:
    outer, sizes = _outer(solver.arguments, *map(shape_of, arguments))
    if clash := {axis for port in solver.arguments for axis in port.axes} & dict(outer).keys():
        message = say(
            "A solver takes all of {axis} at once, but one of its single inputs varies along it.",
            axis=min(clash),
        )
        return dict.fromkeys(solver.outputs, unknown(Reason(message)))
    shapes, columns = [], []
    for value, port in zip(arguments, solver.arguments, strict=True):
        core: Shape = ()
        absent = None
        for axis in port.axes:
            size = sizes.get(axis) or len(run.extent(axis).labels)
            absent = absent or (None if size else run.extent(axis).absent)
            core += ((axis, size or 1),)
        if absent is NA:
            value = NA
        elif absent:
            value = paired(lambda cell, gap: gap_among(cell) or gap, value, absent)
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


@lru_cache(maxsize=256)
def _outer(ports: tuple[Port, ...], *shapes: Shape) -> tuple[Shape, dict[str, int]]:
    """The axes along which the solver is run again, and the length of every axis."""
    pairs = zip(shapes, ports, strict=True)
    rests = (tuple(part for part in shape if part[0] not in port.axes) for shape, port in pairs)
    return merged(*rests), dict(sorted(part for shape in shapes for part in shape))


def _solve_once(
    run: Context, solver: Solver, inputs: Sequence[list[Cell]], shapes: Sequence[Shape]
) -> Cell:
    arguments = [
        _filled(run, cells, shape) if port.optional else _nested(cells, shape)
        for cells, shape, port in zip(inputs, shapes, solver.arguments, strict=True)
    ]
    if others := [cell for cells in inputs for cell in cells if type(cell) is not float]:
        present = [cell for cell in others if cell is not NA]
        if any(argument is NA for argument in arguments):
            return NA
        if gap := gap_among(*present):
            return gap
        if range_facts(*present):
            return undecided(*present)
        if any(map(_has_hole, arguments)):
            return UNDEFINED
    key = (solver.function, *map(tuple, inputs))
    if (found := run.solved.get(key)) is None:
        run.count_call()
        try:
            pass_gate(solver.function)
            found = run.solved[key] = dict(_function(solver.function)(*arguments))
        except Refusal as refusal:
            return unknown(Reason(refusal.message))
        except (ArithmeticError, ValueError):
            return UNDEFINED
    return found


@cache
def _function(name: str) -> Any:
    module, _, function = name.partition(":")
    return getattr(import_module(f"kokoh.solvers.{module}"), function)


def _nested(cells: list[Cell], shape: Shape) -> Any:
    """Nested lists with their trailing N/A left off; N/A where nothing is left."""
    if not shape:
        return cells[0]
    if len(shape) > 1:
        step = len(cells) // shape[0][1]
        cells = [_nested(cells[at : at + step], shape[1:]) for at in range(0, len(cells), step)]
    return (without_padding(cells) or NA) if cells[-1] is NA else cells


def _filled(run: Context, cells: list[Cell], shape: Shape) -> Any:
    """Nested lists with None for N/A."""
    if any(not run.extent(axis).labels and run.extent(axis).absent is NA for axis, _ in shape):
        return []
    return _nested([None if cell is NA else cell for cell in cells], shape)


def _has_hole(argument: Any) -> bool:
    if not isinstance(argument, list):
        return argument is NA
    is_nested = argument and isinstance(argument[0], list)
    return any(map(_has_hole, argument)) if is_nested else NA in argument


def _gathered(answers: list[Any], port: Port, outer: Shape) -> Value:
    if whole := _all_numbers(answers, port):
        return from_series(whole[0], outer + whole[1])
    level = answers = [each.tolist() if hasattr(each, "tolist") else each for each in answers]
    core = []
    for axis in port.axes:
        lists = [each for each in level if isinstance(each, list | tuple)]
        if size := max(map(len, lists), default=0):
            core.append((axis, size))
        level = [part for each in lists for part in each]
    cells = [cell for answer in answers for cell in _flat(answer, tuple(core))]
    return from_series(cells, outer + tuple(core))


def _all_numbers(level: list[Any], port: Port) -> tuple[list[Cell], Shape] | None:
    """The cells and their axes in the usual case: lists of one length, with a number everywhere."""
    core = []
    for axis in port.axes:
        parts, level = level, []
        for part in parts:
            if type(part) is not list or not part or len(part) != len(parts[0]):
                return None
            level += part
        core.append((axis, len(parts[0])))
    is_whole = countOf(map(type, level), float) == len(level) and not isnan(sum(level))
    return (level, tuple(core)) if is_whole else None


def _flat(answer: Any, core: Shape) -> list[Cell]:
    answer = answer.tolist() if hasattr(answer, "tolist") else answer
    if not core:
        if type(answer) in (int, float):
            return [UNDEFINED if isnan(answer) else float(answer)]
        return [NA if answer is None or answer in ([], ()) else answer]
    size = core[0][1]
    if len(core) == 1 and _all_numbers([answer], Port(axes=(core[0][0],))):
        return [*answer, *[NA] * (size - len(answer))]
    parts = answer if isinstance(answer, list | tuple) else [answer] * size
    padded = [*parts, *[None] * (size - len(parts))]
    return [cell for part in padded for cell in _flat(part, core[1:])]
