"""One evaluation of one building: each value is worked out once, when it is first read."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

from kokoh.engine import calls, solving
from kokoh.engine.along_axes import Extent
from kokoh.engine.arrays import Array, Value, cells_of, paired
from kokoh.engine.building import Building
from kokoh.engine.cells import Cell, Range, Unknown, is_known, unknown
from kokoh.engine.closures import Compiled, Operation
from kokoh.engine.compiler import compile_rule, compiled
from kokoh.engine.nodes import Node
from kokoh.engine.replay import Recorder, Shelf
from kokoh.engine.verdicts import Verdicts
from kokoh.errors import Refusal
from kokoh.language import say

if TYPE_CHECKING:
    from kokoh.engine.ranges import Narrowing

MOST_CALLS = 50_000
MOST_WORK = 50_000_000


class Run(dict[str, Value]):
    """The value of each node, by id. A dict, so that reading a known value costs one look-up."""

    replays = True
    rules: Shelf
    resolvers: Shelf

    def __init__(self, building: Building, narrow: bool = True) -> None:
        super().__init__(building.rulebook.absent)
        self.building = building
        self.rulebook = building.rulebook
        self.nodes = building.rulebook.nodes
        self.labels = building.labels
        self.scope: Mapping[str, Value] = {}
        self.current = ""
        self.before_default: dict[str, Value] = {}  # of each fact whose default was used
        self.derivations: dict[str, Value] = {}
        self.solved: dict[object, Any] = {}
        self.extents: dict[str, Extent] = {}
        self.calls = self.work = 0
        self.verdicts = Verdicts(self)
        self.shared: dict[object, Value] = {}
        self.use_shelves()
        self.incomplete: list[str] = []  # the ids that are given for only some labels
        self.ranged: list[str] = []  # the ids that are given as ranges
        for name, given in building.given.items():
            value = given.value
            if type(value) is float:
                self[name] = value
                continue
            kinds = set(map(type, cells_of(value)))
            if Unknown not in kinds or name in self:
                self[name] = value
            else:
                self.incomplete.append(name)
            if Range in kinds:
                self.ranged.append(name)
        self.narrowing: Narrowing | None = None
        if self.ranged and narrow:
            from kokoh.engine import ranges

            self.narrowing = ranges.Narrowing(self, self.ranged)
            self.replays = False
            self.use_shelves()
            self.rules = {}  # its own, as they narrow

    def __missing__(self, name: str) -> Value:
        resolver = self.resolvers.get(name) or self._resolver(name)
        value = self[name] = resolver(self)
        return value

    def read_all(self, names: Iterable[str]) -> None:
        """As reading each in turn, at half the cost."""
        for name in names:
            if name not in self:
                self[name] = (self.resolvers.get(name) or self._resolver(name))(self)

    def _resolver(self, name: str) -> Compiled:
        node = self.nodes[name]
        return self._kept(self.resolvers, name, lambda run: run.resolve(node))

    def resolve(self, node: Node) -> Value:
        """A node's cells: given, else derived, else by default."""
        name = node.id
        if node.formula:
            value = self.derived(node)
            if node.kind == "fact" and (type(value) is Unknown or type(value) is Array):
                value = paired(_asked_for, value, name)
            if self.is_given(name):
                value = paired(_unless_given, self.given(name), value)
        else:
            value = self._axis_value(name) if node.kind == "axis" else self.given(name)
        if node.default and any(map(_is_absent, cells_of(value))):
            value = self._with_default(node, value)
        return value

    def given(self, name: str) -> Value:
        if self.is_given(name):
            return self.building.given[name].value
        # Ask for `column.ties`, which people write, rather than for the parts read from it.
        whole = self.rulebook.filled_by.get(name, name)
        return unknown(name if whole != name and self.is_given(whole) else whole)

    def is_given(self, name: str) -> bool:
        return name in self.building.given

    def derived(self, node: Node) -> Value:
        """What the node's formula gives, whether or not the node is given."""
        value = self.derivations.get(node.id)
        if value is None:
            rule = self.rules.get(node.id) or self.rule(node)
            value = self.derivations[node.id] = rule(self)
        return value

    def rule(self, node: Node) -> Compiled:
        """The node's main formula, compiled once for all buildings."""
        if node.id not in self.rules:
            formula = node.formula or node.complies or node.when
            formula = formula or {"check": "", "checklist": "true"}.get(node.kind, "na")
            rule = compile_rule(node, formula, self.rulebook)
            if self.narrowing and not node.is_number:
                rule = partial(self.narrowing.narrowed, node, rule)
            if node.kind in ("check", "note"):
                self.keep(node.id, rule)
            else:  # it is recorded as a part of `resolve`, or of a listing
                self.rules[node.id] = rule
        return self.rules[node.id]

    def keep(self, key: object, formula: Compiled) -> Compiled:
        """Put a formula among the `rules`, where a quicker one may later take its place."""
        return self._kept(self.rules, key, formula)

    def _kept(self, shelf: Shelf, key: object, formula: Compiled) -> Compiled:
        kept = shelf[key] = Recorder(shelf, key, formula) if self.replays else formula
        return kept

    def use_shelves(self) -> None:
        """Compiled formulas serve every building: by rule, and by the node that they resolve."""
        self.rules, self.resolvers = self.rulebook.memo.setdefault(
            ("shelves", self.replays), ({}, {})
        )

    def on_numbers(self, operation: Operation) -> Operation:
        """An operation that looks at numbers goes through here, so that a recording sees it."""
        return operation

    def as_label(self, value: Value) -> Value:
        """So does a number that picks a label."""
        return value

    def solve(self, solver: str, arguments: Sequence[Value], output: str) -> Value:
        # The rules that read a solver's outputs mostly hand it the very same arrays.
        if (outputs := self.shared.get(key := (solver, *arguments))) is None:
            outputs = self.shared[key] = solving.solve(self, solver, arguments)
        return outputs[output]

    def converge(self, function: Node, start: Value) -> Value:
        return calls.converge(self, function, start)

    def within(self, scope: Mapping[str, Value], formula: str | Compiled) -> Value:
        """A formula's value with these parameters."""
        outer, self.scope = self.scope, scope
        value = (compiled(formula, self.rulebook) if isinstance(formula, str) else formula)(self)
        self.scope = outer
        return value

    def _with_default(self, node: Node, value: Value) -> Value:
        outer, self.current = self.current, node.id
        default = compiled(node.default, self.rulebook)(self)
        self.current = outer
        if not any(map(is_known, cells_of(default))):
            return value
        self.note_default(node.id, value)
        return paired(_unless_present, value, default)

    def note_default(self, name: str, before: Value) -> None:
        self.before_default[name] = before

    def extent(self, axis: str) -> Extent:
        if axis not in self.extents:
            node = self.nodes[axis]
            absent = unknown(node.table or axis)
            labels = self.labels.get(axis, ())
            self.extents[axis] = Extent(axis, labels, absent, node.ragged, (axis, len(labels)))
        return self.extents[axis]

    def _axis_value(self, axis: str) -> Value:
        extent = self.extent(axis)
        cells = [label if isinstance(label, str) else float(label) for label in extent.labels]
        return Array(((axis, len(cells)),), cells) if cells else extent.absent

    def spend(self, value: Value) -> Value:
        """Count a value's cells against the limit on work."""
        if type(value) is Array:
            self.work += len(value.cells)
            if self.work > MOST_WORK:
                raise _too_much_work()
        return value

    def charge(self, calls: int, work: int = 0) -> None:
        self.calls += calls
        self.work += work
        if self.calls > MOST_CALLS or self.work > MOST_WORK:
            raise _too_much_work()


def _too_much_work() -> Refusal:
    return Refusal(say("The rules need more work than the limit for one building allows."))


def _is_absent(cell: Cell) -> bool:
    return type(cell) is Unknown and not cell.from_range


def _asked_for(cell: Cell, name: str) -> Cell:
    """A fact whose fallback fails is itself what is missing."""
    if not _is_absent(cell):
        return cell
    return unknown(name, *(cause for cause in cell.causes if cause[0] == "!"))


def _unless_present(cell: Cell, default: Cell) -> Cell:
    return default if _is_absent(cell) and is_known(default) else cell


def _unless_given(given: Cell, derived: Cell) -> Cell:
    return derived if type(given) is Unknown else given
