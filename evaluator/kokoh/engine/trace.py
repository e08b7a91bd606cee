"""How a value or a verdict came about, one step at a time, down to the input lines."""

from __future__ import annotations

import ast
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from kokoh.core.errors import Place
from kokoh.core.nodes import Node
from kokoh.core.units import PLAIN, parse_unit, result_unit
from kokoh.engine.checks import Check
from kokoh.engine.result import Result
from kokoh.formulas import syntax
from kokoh.formulas.arrays import (
    Array,
    At,
    Label,
    Value,
    cells_of,
    cellwise,
    labelled,
    select,
    shape_of,
)
from kokoh.formulas.cells import NA, Unknown, is_known
from kokoh.formulas.context import Scope
from kokoh.formulas.formula_parts import FormulaParts
from kokoh.formulas.typecheck import Checker

_OPAQUE = ("converge", "tally", "row_status", "facts_status", "derived")  # shown as one figure


class Operand(NamedTuple):
    value: Value
    unit: str
    is_given: bool


class Reference(NamedTuple):
    node: Node
    at: At
    scope: Scope


@dataclass(eq=False)
class Step:
    """One node at one cell; `value` is an array where `at` leaves axes open."""

    node: Node
    at: dict[str, Label]
    value: Value
    origins: list[str] = field(default_factory=list)  # given, derived, assumed, answered, missing
    places: list[Place] = field(default_factory=list)
    sources: list[dict[str, object]] = field(default_factory=list)
    expression: ast.expr | None = None
    excluded: bool = False  # the expression is the `applies` that does not hold
    branches: dict[ast.expr, ast.expr] = field(default_factory=dict)  # the ones taken
    failed: set[ast.expr] = field(default_factory=set)  # the comparisons that do not hold
    unmet: list[ast.expr] = field(default_factory=list)  # the criteria that fail, of several
    lacking: list[ast.expr] = field(default_factory=list)  # the `needs` that withhold a pass
    case: ast.expr | None = None  # the condition of the case that was taken
    operands: dict[ast.expr, Operand] = field(default_factory=dict)
    references: list[Reference] = field(default_factory=list)
    at_caps: bool = False  # its figures are those at the caps

    def taken(self, tree: ast.expr) -> ast.expr:
        """The part of a choice that counts at this cell."""
        while tree in self.branches:
            tree = self.branches[tree]
        return tree


class Tracer:
    def __init__(self, result: Result) -> None:
        self.result = result
        self.run = result.run
        self._parts = FormulaParts(self.run, self.run.nodes)
        self._steps: dict[object, Step] = {}

    def of_check(self, check: Check, at: At | None = None) -> Step:
        """The check as the facts give it, at its governing cell unless told another."""
        tracer = self._at_caps if check.at_cap else self
        return tracer.step(check.node, {**check.governing.at, **(at or {})}, check.parameters)

    def inputs(self, step: Step) -> list[Step]:
        tracer = self._at_caps if step.at_caps else self
        return list(dict.fromkeys(tracer.step(*reference) for reference in step.references))

    @cached_property
    def _at_caps(self) -> Tracer:
        return Tracer(view) if (view := self.result.at_caps) else self

    def walk(self, step: Step, seen: set[Step], depth: int = 0) -> Iterator[tuple[int, Step, bool]]:
        """The tree below a step: each step's depth, and whether it is met for the first time."""
        is_new = step not in seen
        seen.add(step)
        yield depth, step, is_new
        for below in self.inputs(step) if is_new else ():
            yield from self.walk(below, seen, depth + 1)

    def step(self, node: Node, at: At, scope: Scope | None = None) -> Step:
        scope = {name: (scope or {})[name] for name in node.parameters}
        whole = self._value(node, scope)
        varying = dict(shape_of(whole))
        kept = {axis: label for axis, label in at.items() if axis in varying}
        key = (node, *sorted(kept.items()), self._parts.key(scope))
        if key not in self._steps:
            step = self._steps[key] = Step(node, kept, select(whole, kept, self.run.labels))
            step.at_caps = self.run.building.at_caps
            if node.holds_value:
                self._find_origins(step)
            elif node.kind == "check":
                self._find_answer(step, at)
            self._derive(step, scope)
        return self._steps[key]

    def _value(self, node: Node, scope: Scope) -> Value:
        if node.kind == "check":
            return self.run.verdicts.computed(node, scope)
        if node.kind == "table":
            return NA
        if node.kind == "function":
            return self._parts.value(syntax.parse(node.formula), node, scope)
        self.run.current = node.id
        return self.run[node.id]

    def _find_origins(self, step: Step) -> None:
        name, labels = step.node.id, self.run.labels
        origins = cellwise(
            lambda cell, origin: "missing" if _is_asked_for(cell, step.node) else origin,
            step.value,
            select(self.result.origins(name), step.at, labels),
        )
        step.origins = list(dict.fromkeys(cells_of(origins)))
        if "given" in step.origins:
            items = cells_of(select(self.run.building.given[name].items, step.at, labels))
            step.places = list(
                dict.fromkeys(item.place for item in items if item and item is not NA)
            )
            step.sources = [
                source
                for source in self.run.building.sources.get(name, ())
                if _covers(source.get("at"), step.at)
            ]

    def _find_answer(self, step: Step, at: At) -> None:
        if answer := self.run.building.answer(step.node.id, at.get("hazard")):
            step.origins, step.places = ["answered"], [answer.place]

    def _derive(self, step: Step, scope: Scope) -> None:
        node = step.node
        formula = node.complies or node.formula
        if node.holds_value and "derived" not in step.origins:
            formula = (node.default or node.cap) if "assumed" in step.origins else ""
            if not formula:
                return
        if node.applies:
            applies = syntax.parse(node.applies)
            held = self._evaluate(applies, step, step.at, scope)
            if set(cells_of(held)) <= {False, NA}:
                step.excluded, formula = True, node.applies
            elif any(type(cell) is Unknown for cell in cells_of(held)):
                self._visit(applies, step, step.at, scope)
        if formula:
            step.expression = syntax.parse(formula)
            self._visit(step.expression, step, step.at, scope)
            if node.outlines.keys() & {"formula", "complies"} and not step.excluded:
                self._read_outline(step.expression, step, scope)
        if node.needs and not step.excluded and step.value is not False:
            for need in syntax.criteria(syntax.parse(node.needs)):
                if not set(cells_of(self._evaluate(need, step, step.at, scope))) <= {True, NA}:
                    step.lacking.append(need)
                    self._visit(need, step, step.at, scope)

    def _read_outline(self, tree: ast.expr, step: Step, scope: Scope) -> None:
        """Note which of a rule's cases was taken, and which of its criteria fail."""
        while isinstance(tree, ast.IfExp) and tree in step.branches:
            step.case = step.case or (tree.test if step.branches[tree] is tree.body else None)
            tree = step.branches[tree]
        if step.node.kind == "check" and len(criteria := syntax.criteria(tree)) > 1:
            step.unmet = [
                each for each in criteria if self._evaluate(each, step, step.at, scope) is False
            ]

    def _evaluate(self, tree: ast.expr, step: Step, at: At, scope: Scope) -> Value:
        return select(self._parts.value(tree, step.node, scope), at, self.run.labels)

    def _visit(self, tree: ast.expr, step: Step, at: At, scope: Scope) -> None:
        nodes = self.run.nodes
        parts = [part for part in ast.iter_child_nodes(tree) if isinstance(part, ast.expr)]
        match tree:
            case ast.Name(name) if name in nodes or name in scope:
                self._note_operand(tree, step, at, scope)
                if name in nodes and nodes[name].kind != "axis":
                    step.references.append(Reference(nodes[name], at, scope))
            case ast.Compare() if self._evaluate(tree, step, at, scope) is False:
                step.failed.add(tree)
            case ast.IfExp(test, yes, no):
                outcomes = set(cells_of(self._evaluate(test, step, at, scope)))
                if outcomes in ({True}, {False}):
                    step.branches[tree] = yes if True in outcomes else no
                    parts = [self._settling(test, step, at, scope), step.branches[tree]]
            case ast.BoolOp():
                parts = self._deciding(tree, step, at, scope)
            case ast.Call(ast.Name("first" | "if_unknown"), options):
                values = [self._evaluate(each, step, at, scope) for each in options]
                usable = [any(map(is_known, cells_of(value))) for value in values]
                if True in usable and type(values[usable.index(True)]) is not Array:
                    parts = [step.branches.setdefault(tree, options[usable.index(True)])]
            case ast.Call(ast.Name("given"), [ast.Name(name)]) if (
                nodes[name].formula and name not in self.run.building.given
            ):
                parts = []  # what is derived in its place is no input of this step
            case ast.Call(ast.Name("if_applicable"), [criterion]):
                parts = [step.branches.setdefault(tree, criterion)]
            case ast.Call(ast.Name("otherwise"), [usual, spare]):
                absent = {cell is NA for cell in cells_of(self._evaluate(usual, step, at, scope))}
                if len(absent) == 1:
                    parts = [step.branches.setdefault(tree, spare if True in absent else usual)]
            case (ast.Call() as call) | ast.Attribute(ast.Call() as call):
                parts, at = self._visit_call(tree, call, step, at, scope)
        for part in parts:
            self._visit(part, step, at, scope)

    def _settling(self, test: ast.expr, step: Step, at: At, scope: Scope) -> ast.expr:
        """The first part of a condition that settles it alone, or else all of it."""
        if isinstance(test, ast.BoolOp):
            for part in test.values:
                if self._evaluate(part, step, at, scope) is isinstance(test.op, ast.Or):
                    return part
        return test

    def _deciding(self, tree: ast.BoolOp, step: Step, at: At, scope: Scope) -> list[ast.expr]:
        """The parts of an `and` or `or` that count: no N/A, and no unknown once it is settled."""
        values = {part: self._evaluate(part, step, at, scope) for part in tree.values}
        is_settled = any(value is isinstance(tree.op, ast.Or) for value in values.values())
        parts = [
            part
            for part, value in values.items()
            if (type(value) is bool if is_settled else value is not NA)
        ] or tree.values
        step.branches[tree] = parts[0] if len(parts) == 1 else ast.BoolOp(tree.op, parts)
        return parts

    def _visit_call(
        self, tree: ast.expr, call: ast.Call, step: Step, at: At, scope: Scope
    ) -> tuple[list[ast.expr], At]:
        """The parts still to visit, and the cell at which the call reads them."""
        name, nodes = syntax.called(call), self.run.nodes
        arguments = [part for part in call.args if not _names_a_function(part, nodes)]
        along = syntax.axes_worked_along(call)
        if along or name in nodes or tree is not call or name in _OPAQUE:
            self._note_operand(tree, step, at, scope)
        if name in nodes or name == "converge":
            rule = nodes[syntax.names(call.args[0])[0] if name == "converge" else name]
            passed = [tree] if name == "converge" else arguments
            values = [self._evaluate(each, step, {}, scope) for each in passed]
            step.references.append(
                Reference(rule, at, dict(zip(rule.parameters, values, strict=False)))
            )
        elif tree is not call:
            along = [axis for axis, node in self.run.rulebook.axes.items() if node.numbered]
        inner = {axis: label for axis, label in at.items() if axis not in along}
        is_envelope = name in ("max", "min") and along and member_of(inner)
        if is_envelope and (governing := self._extreme(call, step, inner, scope)):
            del step.operands[tree]  # the figures of that case stand in its place
            inner |= governing
        for axis, option in syntax.keywords(call).items() if name in ("at", "shift") else ():
            label = self._evaluate(option, step, at, scope)
            if name == "shift":
                label = float(at[axis]) + label if type(at.get(axis)) is int else None
            if type(label) in (str, float) and label in self.run.labels.get(axis, ()):
                inner[axis] = int(label) if type(label) is float else label
        return arguments, inner

    def _extreme(self, call: ast.Call, step: Step, at: At, scope: Scope) -> dict[str, Label]:
        """The case that governs, of the dozens in which a member is worked out."""
        cases = list(labelled(self._evaluate(call.args[0], step, at, scope), self.run.labels))
        numbers = [pair for pair in cases if pair[1] is not NA]
        if len(call.args) > 1 or not numbers or any(type(cell) is not float for _, cell in numbers):
            return {}
        where, _ = (max if syntax.called(call) == "max" else min)(numbers, key=lambda pair: pair[1])
        along = syntax.axes_worked_along(call)
        return {axis: label for axis, label in where.items() if axis in along}

    def _note_operand(self, tree: ast.expr, step: Step, at: At, scope: Scope) -> None:
        dimension = Checker(self.run.nodes, step.node).infer(tree).dimension or PLAIN
        named = [part.id for part in ast.walk(tree) if isinstance(part, ast.Name)]
        units = [self.run.nodes[name].unit for name in named if name in self.run.nodes]
        units += [kind for name in named if isinstance(kind := step.node.parameters.get(name), str)]
        fitting = [
            unit
            for unit in units
            if unit not in ("any", "boolean", "text") and parse_unit(unit).dimension == dimension
        ]
        unit = "" if dimension == PLAIN else next(iter(fitting), result_unit(dimension)[0])
        is_given = isinstance(tree, ast.Name) and tree.id in self.run.building.given
        step.operands[tree] = Operand(self._evaluate(tree, step, at, scope), unit, is_given)


def member_of(at: At) -> dict[str, Label]:
    """The labels that name a member of the layout."""
    return {axis: label for axis, label in at.items() if axis.startswith("placed_")}


def _names_a_function(tree: ast.expr, nodes: Mapping[str, Node]) -> bool:
    return isinstance(tree, ast.Name) and tree.id in nodes and nodes[tree.id].kind == "function"


def _is_asked_for(cell: object, node: Node) -> bool:
    return isinstance(cell, Unknown) and node.kind == "fact" and not cell.stands


def _covers(labels: object, at: At) -> bool:
    if not isinstance(labels, dict):
        return True
    return all(str(at.get(axis, label)) == label for axis, label in labels.items())
