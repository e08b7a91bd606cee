"""Joining rules into one acyclic graph, and checking it."""

from __future__ import annotations

import ast
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any

from kokoh.core import expect
from kokoh.core.errors import KokohError, Place, Problem, Refusal, error
from kokoh.core.language import say
from kokoh.core.nodes import UNDECIDED, Node
from kokoh.core.units import PLAIN, named_units
from kokoh.formulas import syntax
from kokoh.formulas.typecheck import Checker
from kokoh.formulas.types import BOOLEAN, Type, require_labels, type_of, unified
from kokoh.packs import schema
from kokoh.packs.manifests import Pack
from kokoh.packs.outlines import leaves
from kokoh.packs.overlays import gather
from kokoh.packs.schema import RuleDraft
from kokoh.packs.supplies import apply_supplies

if TYPE_CHECKING:
    import networkx

MOST_LINKS = 150
MOST_PROBLEMS = 100


def link(chosen: Mapping[Pack, set[str]]) -> dict[str, Node]:
    """The checked nodes of these packs, in the order in which they are written."""
    problems: list[Problem] = []
    drafts = gather(chosen, problems)
    nodes = {name: schema.build(draft, problems) for name, draft in drafts.items()}
    apply_supplies(nodes, drafts, problems)
    for node in nodes.values():
        _connect(node, nodes, drafts[node.id], problems)
    for name in _in_order(nodes, drafts, problems):
        if len(problems) < MOST_PROBLEMS:
            _check(nodes[name], nodes, drafts[name], problems)
    if not problems:
        _check_side_formulas(nodes, drafts, problems)
    if problems:
        raise KokohError(*{str(problem): problem for problem in problems}.values())
    return nodes


def graph_of(nodes: Mapping[str, Node]) -> networkx.DiGraph[str]:
    """An edge leads from each node to those that read it."""
    import networkx

    graph: networkx.DiGraph[str] = networkx.DiGraph()
    graph.add_nodes_from(nodes)
    graph.add_edges_from((read, node.id) for node in nodes.values() for read in node.reads)
    return graph


def _mentions(tree: ast.AST, nodes: Mapping[str, Node]) -> Iterator[tuple[str, bool]]:
    """Each name in a formula, and whether only its given value is read."""
    match tree:
        case ast.Name(name):
            yield name, False
        case ast.Call(ast.Name("given"), [ast.Name(name)]):
            yield name, True
        case ast.Call(ast.Name("tally"), [ast.Constant(category), _]):
            everything = category == UNDECIDED.partition(".")[0]
            for node in nodes.values():
                counted = node.kind in ("check", "checklist") and category in (node.category, "*")
                if counted or node.id == category or (everything and node.kind == "checklist"):
                    yield node.id, False
        case ast.Call(ast.Name("row_status" | "facts_status"), [ast.Constant(str(name))]):
            yield name, False
            for node in nodes.values():
                if any(item["id"] == name for item in node.items):
                    yield node.id, False
        case _:
            for child in ast.iter_child_nodes(tree):
                yield from _mentions(child, nodes)


def _connect(
    node: Node, nodes: Mapping[str, Node], draft: RuleDraft, problems: list[Problem]
) -> None:
    mentions = [(name, False) for item in node.items for name in (item["band"], item["id"])]
    for field, formula in (*node.formulas().items(), *node.side_formulas()):
        try:
            mentions += _mentions(syntax.parse(formula), nodes)
        except Refusal as refusal:
            problems.append(Problem(draft.place_of(field), refusal.message))
    known = [pair for pair in dict.fromkeys(mentions) if pair[0] in nodes]
    node.reads = [name for name, given in known if not given and nodes[name].kind != "axis"]
    node.reads_given = [name for name, given in known if given]


def _in_order(
    nodes: Mapping[str, Node], drafts: Mapping[str, RuleDraft], problems: list[Problem]
) -> list[str]:
    import networkx

    graph = graph_of(nodes)
    try:
        generations = list(networkx.topological_generations(graph))
    except networkx.NetworkXUnfeasible:
        cycle = [edge[0] for edge in networkx.find_cycle(graph)][::-1]
        message = say("These rules form a cycle: {path}.", path=" -> ".join([*cycle, cycle[0]]))
        raise KokohError(*problems, Problem(drafts[cycle[0]].place, message)) from None
    if len(generations) > MOST_LINKS:
        message = say("This ends a chain of over {most} rules.", most=MOST_LINKS)
        raise error(drafts[generations[MOST_LINKS][0]].place, message)
    return [name for generation in generations for name in generation]


def _check(
    node: Node, nodes: Mapping[str, Node], draft: RuleDraft, problems: list[Problem]
) -> None:
    checker = Checker(nodes, node)
    axes = set(node.axes)
    references = {
        "axes": (node.axes, ("axis",)),
        "group": ([node.group] if node.group else [], ("group",)),
        "fills": (list(node.fills.values()), ("fact", "quantity")),
        "doubts": (node.doubts, ("fact", "quantity")),
        "solve": (node.solve, ("fact", "quantity")),
        "consequence": ([node.consequence] if node.consequence else [], ("consequence",)),
        "work": ([node.work] if node.work else [], ("work",)),
    }
    for field in (*references, "parameters", *node.formulas()):
        try:
            if field in references:
                for name in references[field][0]:
                    checker.node(name, *references[field][1])
            elif field == "parameters":
                _refuse_taken_names(node, nodes)
            else:
                axes |= _check_formula(checker, field).axes
        except Refusal as refusal:
            problems.append(Problem(_place_of_fault(checker, draft, field), refusal.message))
    node.axes = [name for name in nodes if name in axes] if len(axes) > 1 else list(axes)
    seen: set[str] = set()
    for item in node.items:
        place = item.pop("place")
        try:
            _bind(item, checker, seen)
        except Refusal as refusal:
            problems.append(Problem(place, refusal.message))
        except KokohError as fault:
            problems.extend(fault.problems)


def _check_side_formulas(
    nodes: Mapping[str, Node], drafts: Mapping[str, RuleDraft], problems: list[Problem]
) -> None:
    """Last of all, as a doubted id need not come before the check that doubts it."""
    for node in nodes.values():
        wanted = [("may_be_absent", node.may_be_absent, BOOLEAN)] if node.may_be_absent else []
        wanted += [("doubts", text, type_of(nodes[name])) for name, text in node.readings.items()]
        for field, formula, kind in wanted:
            try:
                require_labels(Checker(nodes, node).expect(syntax.parse(formula), kind), kind)
            except Refusal as refusal:
                problems.append(Problem(drafts[node.id].place_of(field), refusal.message))


def _place_of_fault(checker: Checker, draft: RuleDraft, field: str) -> Place:
    """In a list of criteria or cases, the line that is at fault on its own, if one is."""
    for leaf in leaves(draft.fields[field]) if field in checker.owner.outlines else ():
        try:
            checker.infer(syntax.parse(str(leaf.value).strip()))
        except Refusal:
            return leaf.place
    return draft.place_of(field)


def _refuse_taken_names(node: Node, nodes: Mapping[str, Node]) -> None:
    for name in [*node.parameters, *([node.id] if node.kind == "axis" else [])]:
        if name in named_units() or name in syntax.CONSTANTS or nodes.get(name, node) is not node:
            raise Refusal(say("{name} already names a unit, a constant or an axis.", name=name))


def _check_formula(checker: Checker, field: str) -> Type:
    node = checker.owner
    tree = syntax.parse(getattr(node, field))
    if field not in ("formula", "default", "cap"):
        return checker.expect(tree, BOOLEAN)
    found = checker.infer(tree)
    if not node.type:
        node.type = "number" if found.kind == "any" else found.kind
        node.choices = {label: {} for label in sorted(found.labels or ())}
    if node.is_number and not node.unit and found.dimension not in (None, PLAIN):
        raise Refusal(say("The formula gives {unit}. Declare a `unit`.", unit=found.describe()))
    unified(found, type_of(node), tree)
    require_labels(found, type_of(node))
    return found


def _bind(item: dict[str, Any], checker: Checker, seen: set[str]) -> None:
    """Check one item of a checklist, and turn its parameters into values."""
    own, shared = item.pop("with"), item.pop("shared")
    check = checker.node(item["id"], "check")
    if item["band"] != "always":
        checker.expect(ast.Name(item["band"]), BOOLEAN)
    if check.id in seen:
        raise Refusal(say("The label {label} is there twice.", label=check.id))
    seen.add(check.id)
    if strays := own.keys() - check.parameters.keys():
        raise KokohError(*(expect.unknown_key(key, own[key], check.parameters) for key in strays))
    offered = shared | own
    if lacking := check.parameters.keys() - offered.keys():
        raise Refusal(say("{id} needs the parameter {name}.", id=check.id, name=min(lacking)))
    item["with"] = {
        name: schema.parameter_value(kind, offered[name]) for name, kind in check.parameters.items()
    }
