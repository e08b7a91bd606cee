"""A formula's tree to a closure over a run. Its text is never `eval`ed."""

from __future__ import annotations

import ast
import operator
from collections.abc import Callable
from functools import reduce
from typing import TYPE_CHECKING

from kokoh.engine import along_axes, calls, syntax
from kokoh.engine import operations as ops
from kokoh.engine.arrays import Array, Value, cellwise, paired
from kokoh.engine.cells import NA, Cell, Unknown, unknown
from kokoh.engine.closures import (
    NOWHERE,
    OPERATORS,
    Compiled,
    binary,
    chain,
    conditional,
    fallback,
    once,
    reduction,
    unary,
    with_constant,
)
from kokoh.engine.nodes import Node
from kokoh.engine.rulebook import Rulebook
from kokoh.engine.units import named_units

if TYPE_CHECKING:
    from kokoh.engine.run import Run


def compiled(formula: str, rulebook: Rulebook) -> Compiled:
    found: Compiled | None = rulebook.memo.get(formula)
    if found is None:
        found = rulebook.memo[formula] = compile_tree(syntax.parse(formula), rulebook)
    return found


def compile_rule(node: Node, formula: str, rulebook: Rulebook) -> Compiled:
    """One of a node's formulas, under the node's `applies`. With no formula it is unknown."""
    name, open_question = node.id, unknown(node.id)
    body: Compiled = (
        _deferred(formula, rulebook)
        if node.applies and formula
        else (compiled(formula, rulebook) if formula else lambda run: open_question)
    )
    if not node.applies and "(" not in formula:
        return body
    applies = compiled(node.applies or "true", rulebook)
    restrict = ops.restricted_verdict if node.kind == "check" else ops.restricted

    def apply(run: Run) -> Value:
        outer, run.current = run.current, name
        held = applies(run)
        if held is True:
            value = body(run)
        elif held is False or held is NA or (type(held) is Array and set(held.cells) <= NOWHERE):
            value = NA
        else:
            value = paired(restrict, held, body(run))
        run.current = outer
        return value

    return apply


def _deferred(formula: str, rulebook: Rulebook) -> Compiled:
    """Most rules do not apply to a given building, and then need no compiling."""
    return lambda run: compiled(formula, rulebook)(run)


def compile_tree(tree: ast.expr, rulebook: Rulebook) -> Compiled:
    def part(child: ast.expr) -> Compiled:
        return compile_tree(child, rulebook)

    if (value := _constant(tree)) is not None:
        return lambda run: value
    match tree:
        case ast.Name(name):
            return _name(name, rulebook)
        case ast.UnaryOp(sign, operand):
            return unary(OPERATORS[type(sign)], part(operand))
        case ast.BinOp(left, sign, right) | ast.Compare(left, [sign], [right]) if (
            type(sign) in OPERATORS
        ):
            if (value := _constant(right)) is None:
                return binary(OPERATORS[type(sign)], part(left), part(right))
            general = with_constant(OPERATORS[type(sign)], part(left), value)
            node = rulebook.nodes.get(left.id) if isinstance(left, ast.Name) else None
            if node and node.holds_value and type(value) is str:
                return once((node.id, type(sign), value), general)
            return general
        case ast.Compare(left, [sign], [options]):
            member = _membership(left, syntax.members(options), part)
            return unary(ops.negation, member) if isinstance(sign, ast.NotIn) else member
        case ast.Compare():
            return part(unchained(tree))
        case ast.BoolOp(ast.And(), operands):
            return chain(ops.both, False, list(map(part, operands)))
        case ast.BoolOp(_, operands):
            return chain(ops.either, True, list(map(part, operands)))
        case ast.IfExp(test, yes, no):
            return conditional(part(test), part(yes), part(no))
        case ast.Attribute(ast.Call() as call, output):
            name, arguments = syntax.called(call), list(map(part, call.args))
            return lambda run: run.solve(name, [each(run) for each in arguments], output)
    assert isinstance(tree, ast.Call)
    return _call(tree, rulebook, part)


def unchained(tree: ast.Compare) -> ast.BoolOp:
    """`a < b < c` as `a < b and b < c`."""
    links = zip([tree.left, *tree.comparators], tree.ops, tree.comparators, strict=False)
    return ast.BoolOp(
        ast.And(), [ast.Compare(left, [sign], [right]) for left, sign, right in links]
    )


def _constant(tree: ast.expr) -> Cell:
    """The value of a part such as `100 * psi`, which needs no run; else None."""
    if isinstance(tree, ast.Name) and tree.id in named_units():
        return named_units()[tree.id].factor
    if isinstance(tree, ast.BinOp):
        right = _constant(tree.right)
        left = None if right is None else _constant(tree.left)
        return None if left is None else OPERATORS[type(tree.op)](left, right)
    return syntax.literal(tree)


def _name(name: str, rulebook: Rulebook) -> Compiled:
    node = rulebook.nodes.get(name)
    if node is None:
        return lambda run: run.scope[name]
    if node.kind == "check":
        return lambda run: run.verdicts.settled(node, run.scope)
    return operator.itemgetter(name)


def _membership(
    subject: ast.expr, options: list[ast.expr], part: Callable[[ast.expr], Compiled]
) -> Compiled:
    labels = set(map(syntax.literal, options))
    if all(isinstance(label, str) for label in labels):
        return unary(lambda cell: cell if type(cell) is Unknown else cell in labels, part(subject))
    tests: list[ast.expr] = [ast.Compare(subject, [ast.Eq()], [option]) for option in options]
    return part(ast.BoolOp(ast.Or(), tests))


def _call(call: ast.Call, rulebook: Rulebook, part: Callable[[ast.expr], Compiled]) -> Compiled:
    name = syntax.called(call)
    if call.keywords or name == "count":
        return _along_axes(call, part)
    match name, call.args:
        case "given", [ast.Name(target)]:
            return lambda run: run.given(target)
        case "derived", [ast.Name(target)]:
            return lambda run: run.derived(rulebook.nodes[target])
        case "unknown", _:
            return lambda run: unknown(run.current)
        case "tally", [ast.Constant(str(category)), ast.Constant(str(status))]:
            return lambda run: run.verdicts.tally(category, status)
        case "converge", [ast.Name(target), start]:
            begin = part(start)
            return lambda run: run.converge(rulebook.nodes[target], begin(run))
    arguments = list(map(part, call.args))
    if name in rulebook.nodes:
        rule = rulebook.nodes[name]
        return lambda run: calls.call(run, rule, [each(run) for each in arguments])
    if name == "first":
        return fallback(ops.first_known, lambda cell: ops.has_value(cell) is not False, arguments)
    if name == "otherwise":
        return fallback(ops.otherwise, lambda cell: cell is not NA, arguments)
    if name in ("min", "max"):
        extreme = ops.smaller if name == "min" else ops.larger
        return reduce(lambda left, right: binary(extreme, left, right), arguments)
    function = ops.FUNCTIONS[name]
    if len(arguments) == 1:
        return unary(function, arguments[0])
    return lambda run: run.spend(
        cellwise(run.on_numbers(function), *[each(run) for each in arguments])
    )


def _along_axes(call: ast.Call, part: Callable[[ast.expr], Compiled]) -> Compiled:
    name, options, axes = syntax.called(call), syntax.keywords(call), syntax.axes_worked_along(call)
    operand = part(call.args[0] if options else ast.Constant(True))
    if name == "cumsum":
        reverse = "reverse" in options and syntax.literal(options["reverse"])
        return lambda run: run.spend(
            along_axes.running_sum(
                run.on_numbers(ops.total), operand(run), run.extent(axes[0]), reverse
            )
        )
    if name == "shift":
        by = int(syntax.literal(options[axes[0]]))
        return lambda run: run.spend(along_axes.shifted(operand(run), run.extent(axes[0]), by))
    if name == "at":
        labels = {axis: part(label) for axis, label in options.items()}

        def pick(run: Run) -> Value:
            value = operand(run)
            for axis, label in labels.items():
                wanted = run.as_label(label(run))
                value = run.spend(along_axes.picked(value, run.extent(axis), wanted))
            return value

        return pick
    return reduction(name, operand, axes)
