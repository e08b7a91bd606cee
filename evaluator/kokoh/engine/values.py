"""The values of one building: each is worked out once, when it is first read."""

from functools import partial
from typing import Protocol

from kokoh.core.nodes import Node
from kokoh.engine.building import Building
from kokoh.formulas.along_axes import Extent
from kokoh.formulas.arrays import Array, Value, cells_of, paired
from kokoh.formulas.cells import NA, Cell, Range, Unknown, is_known, unknown
from kokoh.formulas.context import Compiled, Context


class Narrower(Protocol):
    """What decides a rule over facts that are given as ranges."""

    def narrowed(self, node: Node, rule: Compiled, run: Context) -> Value: ...


class Values(Context):
    def __init__(self, building: Building) -> None:
        super().__init__(building.rulebook.absent)
        self.building = building
        self.rulebook = building.rulebook
        self.nodes = building.rulebook.nodes
        self.labels = building.labels
        self.before_default: dict[str, Value] = {}  # of each fact whose default was used
        self.narrowing: Narrower | None = None
        self.incomplete: list[str] = []  # the ids that are given for only some labels
        self.ranged: list[str] = []  # the ids that are given as ranges
        self._derivations: dict[str, Value] = {}
        self._extents: dict[str, Extent] = {}
        for name, given in building.given.items():
            if type(given.value) is float:
                self[name] = given.value
                continue
            kinds = set(map(type, cells_of(given.value)))
            if Unknown not in kinds or name in self:
                self[name] = given.value
            else:
                self.incomplete.append(name)
            if Range in kinds:
                self.ranged.append(name)

    def __missing__(self, name: str) -> Value:
        value = self[name] = self.resolve(self.nodes[name])
        return value

    def resolve(self, node: Node) -> Value:
        """A node's cells: given, else derived, else by default."""
        name = node.id
        if node.formula:
            value = self.derived(node)
            if node.kind == "fact" and type(value) in (Unknown, Array) and self._is_asked(node):
                value = paired(_asked_for, value, name)
            if self.is_given(name):
                value = paired(_unless_given, self.given(name), value)
        else:
            value = self._axis_value(name) if node.kind == "axis" else self.given(name)
        fallback = node.default or (node.cap if self.building.at_caps else "")
        if fallback and any(map(_is_absent, cells_of(value))):
            value = self._with_default(node, value, fallback)
        return value

    def _is_asked(self, fact: Node) -> bool:
        """Where a supplier would give the fact, what is missing is the supplier's input."""
        return not fact.supplier or self[fact.supplier] is NA

    def given(self, name: str) -> Value:
        if self.is_given(name):
            return self.building.given[name].value
        # Ask for `column.ties`, which people write, rather than for the parts read from it.
        whole = self.rulebook.filled_by.get(name, name)
        return unknown(name if whole != name and self.is_given(whole) else whole)

    def is_given(self, name: str) -> bool:
        return name in self.building.given

    def derived(self, node: Node) -> Value:
        value = self._derivations.get(node.id)
        if value is None:
            value = self._derivations[node.id] = self.rule(node)(self)
        return value

    def rule(self, node: Node) -> Compiled:
        rule = self.rulebook.compiler.rule(node)
        if self.narrowing and not node.is_number:
            return partial(self.narrowing.narrowed, node, rule)
        return rule

    def compiled(self, formula: str) -> Compiled:
        return self.rulebook.compiler.formula(formula)

    def _with_default(self, node: Node, value: Value, formula: str) -> Value:
        outer, self.current = self.current, node.id
        default = self.compiled(formula)(self)
        self.current = outer
        if not any(map(is_known, cells_of(default))):
            return value
        self.before_default[node.id] = value
        return paired(_unless_present, value, default)

    def extent(self, axis: str) -> Extent:
        if axis not in self._extents:
            node = self.nodes[axis]
            has_none = node.placed and not self.building.unfinished
            absent = NA if has_none else unknown(node.table or axis)
            labels = self.labels.get(axis, ())
            self._extents[axis] = Extent(axis, labels, absent, node.ragged, (axis, len(labels)))
        return self._extents[axis]

    def _axis_value(self, axis: str) -> Value:
        extent = self.extent(axis)
        cells = [label if isinstance(label, str) else float(label) for label in extent.labels]
        return Array(((axis, len(cells)),), cells) if cells else extent.absent


def _is_absent(cell: Cell) -> bool:
    return type(cell) is Unknown and not cell.stands


def _asked_for(cell: Cell, name: str) -> Cell:
    """A fact whose fallback fails is itself what is missing."""
    if not _is_absent(cell):
        return cell
    return unknown(name, *(cause for cause in cell.causes if cause[0] == "!"))


def _unless_present(cell: Cell, default: Cell) -> Cell:
    return default if _is_absent(cell) and is_known(default) else cell


def _unless_given(given: Cell, derived: Cell) -> Cell:
    return derived if type(given) is Unknown and not given.doubts else given
