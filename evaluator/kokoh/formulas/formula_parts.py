"""The values of the parts of formulas, which a trace asks for again and again."""

import ast
from collections.abc import Mapping

from kokoh.core.nodes import Node
from kokoh.formulas.arrays import Array, Value
from kokoh.formulas.compiler import compile_tree
from kokoh.formulas.context import Context, Scope

MOST_KEPT = 200  # one can hold a cell for each case of each member


class FormulaParts:
    def __init__(self, run: Context, nodes: Mapping[str, Node]) -> None:
        self.run, self.nodes = run, nodes
        self._kept: dict[object, Value] = {}
        self._numbers: dict[object, int] = {}  # of each distinct array
        self._known: dict[int, tuple[Array, int]] = {}  # by id, which the array itself keeps valid

    def key(self, scope: Scope) -> tuple[object, ...]:
        """The same for scopes that hold the same."""
        return tuple(
            (name, self._number(value) if type(value) is Array else repr(value))
            for name, value in scope.items()
        )

    def _number(self, array: Array) -> int:
        if id(array) not in self._known:
            content = array.shape, tuple(array.cells)
            self._known[id(array)] = array, self._numbers.setdefault(content, len(self._numbers))
        return self._known[id(array)][1]

    def value(self, tree: ast.expr, node: Node, scope: Scope) -> Value:
        key = tree, self.key(scope)
        value = self._kept.pop(key) if key in self._kept else self._worked_out(tree, node, scope)
        self._kept[key] = value
        if len(self._kept) > MOST_KEPT:
            del self._kept[next(iter(self._kept))]
        return value

    def _worked_out(self, tree: ast.expr, node: Node, scope: Scope) -> Value:
        """Each part has the limit on work to itself, so that a long report does not use it up."""
        run = self.run
        spent, run.work, run.calls, run.current = (run.work, run.calls), 0, 0, node.id
        try:
            return run.within(scope, compile_tree(tree, self.nodes))
        finally:
            run.work, run.calls = spent
