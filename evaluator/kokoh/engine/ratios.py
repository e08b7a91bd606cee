"""The ratio of demand to limit, read off a check's comparisons. Above 1 fails."""

from __future__ import annotations

import ast
import math
from functools import reduce
from typing import TYPE_CHECKING

from kokoh.engine import operations as ops
from kokoh.engine import syntax
from kokoh.engine.arrays import Value, cellwise
from kokoh.engine.cells import NA, Cell, Range, ends
from kokoh.engine.closures import Compiled, binary, conditional, reduction
from kokoh.engine.compiler import compile_tree, unchained
from kokoh.engine.rulebook import Rulebook

if TYPE_CHECKING:
    from kokoh.engine.run import Run
    from kokoh.engine.verdicts import Row


def ratios(run: Run, row: Row) -> Value:
    """The ratio at each cell of the check, at every hazard; N/A where it has none."""
    node = row.node
    if not node.complies or node.doubts:  # a check on the input sets no demand against a limit
        return NA
    key = ("ratio", node, *row.item["with"].values())
    if key not in run.shared:
        ratio = run.rules.get(("ratio", node)) or run.keep(
            ("ratio", node), _ratio(syntax.parse(node.complies), run.rulebook) or _nothing
        )
        run.current = node.id
        run.shared[key] = run.within(row.item["with"], ratio)
    return run.shared[key]


def _share(demand: Cell, limit: Cell) -> Cell:
    if type(demand) is not float or type(limit) is not float:
        if type(demand) not in (float, Range) or type(limit) not in (float, Range):
            return NA
        demand, limit = ends(demand)[1], ends(limit)[0]
    return demand / limit if 0 < limit < math.inf and 0 <= demand < math.inf else NA


def _nothing(_: Run) -> Value:
    return NA


def _ratio(tree: ast.expr, rulebook: Rulebook) -> Compiled | None:
    def value(part: ast.expr) -> Compiled:
        return compile_tree(part, rulebook)

    match tree:
        case ast.Compare(left, [ast.Lt() | ast.LtE()], [right]):
            return binary(_share, value(left), value(right))
        case ast.Compare(left, [ast.Gt() | ast.GtE()], [right]):
            return binary(_share, value(right), value(left))
        case ast.Compare(_, [_, _, *_]):
            return _ratio(unchained(tree), rulebook)
        case ast.UnaryOp(ast.Not(), operand) if inner := _ratio(operand, rulebook):
            return binary(_share, lambda run: 1.0, inner)
        case ast.BoolOp(kind, operands):
            parts = [_ratio(each, rulebook) for each in operands]
            if any(parts):
                is_and = isinstance(kind, ast.And)
                return _all_of(parts) if is_and else _any_of(parts, list(map(value, operands)))
        case ast.IfExp(test, yes, no):
            first, second = _ratio(yes, rulebook), _ratio(no, rulebook)
            if first or second:
                chosen = conditional(value(test), first or _nothing, second or _nothing)
                return binary(_share, chosen, lambda run: 1.0)
        case ast.Call(ast.Name("all" | "any" as name), [operand]) if inner := _ratio(
            operand, rulebook
        ):
            return reduction(
                "max" if name == "all" else "min", inner, syntax.axes_worked_along(tree)
            )
        case ast.Call(ast.Name("otherwise"), [operand, _]):
            return _ratio(operand, rulebook)
        case ast.Name(name) if name in rulebook.nodes and rulebook.nodes[name].formula:
            if ("ratio", name) not in rulebook.memo:
                rulebook.memo["ratio", name] = _of_quantity(name, rulebook)
            found: Compiled | None = rulebook.memo["ratio", name]
            return found
    return None


def _of_quantity(name: str, rulebook: Rulebook) -> Compiled | None:
    """Worked out once, however many paths lead to the quantity."""
    derived = _ratio(syntax.parse(rulebook.nodes[name].formula), rulebook)
    if derived is None:
        return None

    def ratio(run: Run) -> Value:
        if run.is_given(name):
            return NA
        if ("ratio", name) not in run.shared:
            run.shared["ratio", name] = cellwise(
                lambda cell, share: NA if cell is NA else share, run[name], derived(run)
            )
        return run.shared["ratio", name]

    return ratio


def _all_of(parts: list[Compiled | None]) -> Compiled:
    present = [part for part in parts if part]
    return reduce(lambda left, right: binary(ops.larger, left, right), present)


def _any_of(parts: list[Compiled | None], truths: list[Compiled]) -> Compiled:
    """The best of the alternatives; none where an alternative with no figure holds."""

    def ratio(run: Run) -> Value:
        best: Value = NA
        for part, truth in zip(parts, truths, strict=True):
            if part:
                best = cellwise(run.on_numbers(ops.smaller), best, part(run))
            elif (holds := truth(run)) is True:
                return NA
            else:
                best = cellwise(lambda cell, met: -1.0 if met is True else cell, best, holds)
        return cellwise(run.on_numbers(_unless_met), best)

    return ratio


def _unless_met(cell: Cell) -> Cell:
    return NA if cell == -1.0 else cell
