"""Whether a rule's examples would notice a slip in it: each figure is moved, each guard dropped."""

import ast
from collections.abc import Iterator, Mapping
from copy import copy
from dataclasses import replace
from typing import NamedTuple

from kokoh.authoring.examples import Example, building_of, failures
from kokoh.authoring.shelf import Shelf
from kokoh.core.errors import KokohError, Place, Problem
from kokoh.core.language import Message, say
from kokoh.core.nodes import Node
from kokoh.formulas import syntax
from kokoh.packs.rulebook import Rulebook

SHARE_MOVED = 0.05
_KEEP_WHOLE = ("min", "max", "sum", "first", "if_unknown", "otherwise", "at", "shift", "given")


class Mutant(NamedTuple):
    field: str
    formula: str
    slip: Message


class MutationRun(NamedTuple):
    tried: int
    survivors: list[Problem]


def mutate(shelf: Shelf, only: str = "") -> MutationRun:
    """`only` keeps to the rules whose id or file holds that text."""
    examples: dict[tuple[object, ...], list[Example]] = {}
    for example in shelf.examples():
        examples.setdefault(_version(example.node), []).append(example)
    tried, survivors = 0, []
    done = set()
    for node, setting in shelf.rules():
        is_wanted = only in node.id or only in node.file
        if _version(node) in done or node.kind == "checklist" or not is_wanted:
            continue
        done.add(_version(node))
        slips = list(mutants(node, setting.rulebook.nodes))
        tried += len(slips)
        for mutant in _unnoticed(slips, examples.get(_version(node), [])):
            message = say(
                "{id}: no example notices that {slip}, in `{field}`.",
                id=node.id,
                slip=mutant.slip,
                field=mutant.field,
            )
            survivors.append(Problem(Place(node.file, node.line), message))
    return MutationRun(tried, survivors)


def _version(node: Node) -> tuple[object, ...]:
    return (node.id, node.file, node.line)


def _unnoticed(slips: list[Mutant], examples: list[Example]) -> list[Mutant]:
    for example in examples if slips else ():
        try:
            building = building_of(example)
        except KokohError:
            continue
        if failures(example, building):  # an example that fails anyway proves nothing
            continue
        left = []
        for mutant in slips:
            node = copy(example.node)
            setattr(node, mutant.field, mutant.formula)
            changed = replace(building, rulebook=_with(building.rulebook, node))
            if not failures(example._replace(node=node), changed):
                left.append(mutant)
        if not (slips := left):
            break
    return slips


def _with(rulebook: Rulebook, node: Node) -> Rulebook:
    changed = copy(rulebook)
    changed.nodes = rulebook.nodes | {node.id: node}
    changed.compiler = type(rulebook.compiler)(changed.nodes)
    return changed


def mutants(node: Node, nodes: Mapping[str, Node]) -> Iterator[Mutant]:
    for field, formula in node.formulas().items():
        if field in ("default", "cap"):  # these are declared and listed, and are no limits
            continue
        tree = syntax.parse(formula)
        if field in ("applies", "needs") and not _is_conjunction(tree):
            yield Mutant(field, "", _dropped(tree))
        for old, new, slip in _slips(tree, tree, nodes):
            yield Mutant(field, ast.unparse(_swapped(tree, old, new)), slip)


def _slips(
    tree: ast.expr, around: ast.expr, nodes: Mapping[str, Node]
) -> Iterator[tuple[ast.expr, ast.expr, Message]]:
    """Each part to change, what it becomes, and that in words. `around` helps to find it."""
    parts = [part for part in ast.iter_child_nodes(tree) if isinstance(part, ast.expr)]
    if isinstance(tree, ast.Constant) and type(tree.value) is float and tree.value:
        sides = [around.left, *around.comparators] if isinstance(around, ast.Compare) else []
        is_count = tree in sides and all(_is_whole(side, nodes) for side in sides)
        step = 1.0 if is_count else SHARE_MOVED * tree.value
        for moved in (tree.value - step, tree.value + step):
            slip = say(
                "{old} becomes {new} in `{text}`", old=tree.value, new=moved, text=_brief(around)
            )
            yield tree, ast.Constant(moved), slip
    if _is_conjunction(tree):
        for guard in parts:
            rest = [part for part in parts if part is not guard]
            yield tree, ast.BoolOp(ast.And(), rest), _dropped(guard)
    for part in parts:
        is_telling = isinstance(part, ast.Compare) or len(ast.unparse(part)) > 20
        yield from _slips(part, part if is_telling else around, nodes)


def _is_conjunction(tree: ast.expr) -> bool:
    return len(syntax.criteria(tree)) > 1


def _is_whole(tree: ast.expr, nodes: Mapping[str, Node]) -> bool:
    """A limit on a count moves by one, as a smaller move could change no verdict."""
    match tree:
        case ast.Constant(float(number)):
            return number.is_integer()
        case ast.Name(name) if name in nodes:
            return nodes[name].type == "count" or nodes[name].numbered
        case ast.BinOp(left, ast.Add() | ast.Sub() | ast.Mult(), right):
            return _is_whole(left, nodes) and _is_whole(right, nodes)
        case ast.Call(ast.Name(name), arguments) if name in _KEEP_WHOLE:
            return all(_is_whole(each, nodes) for each in arguments)
        case ast.Call(ast.Name(name)):
            return name in ("count", "tally", "floor", "ceil") or _is_whole(tree.func, nodes)
    return False


def _dropped(guard: ast.expr) -> Message:
    return say("`{text}` is dropped", text=_brief(guard))


def _brief(tree: ast.expr) -> str:
    text = syntax.text_of(tree)
    return text if len(text) <= 100 else f"{text[:99]}…"


def _swapped(tree: ast.AST, old: ast.expr, new: ast.expr) -> ast.AST:
    """A copy with one part changed. The parsed tree is shared, and must stay as it is."""
    if tree is old:
        return new
    twin = copy(tree)
    for name, part in ast.iter_fields(tree):
        if isinstance(part, list):
            setattr(twin, name, [_swapped(each, old, new) for each in part])
        elif isinstance(part, ast.AST):
            setattr(twin, name, _swapped(part, old, new))
    return twin
