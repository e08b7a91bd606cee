"""Which facts the unknown statements wait for, in the terms that a form asks them."""

from kokoh.core.nodes import Node
from kokoh.engine.result import Result
from kokoh.forms.needs import Needs
from kokoh.forms.questions import Survey
from kokoh.formulas.arrays import cells_of
from kokoh.formulas.cells import Unknown


def can_be_given(node: Node) -> bool:
    return node.holds_value and not node.fixed and node.type != "model"


def is_open(result: Result, name: str) -> bool:
    return any(type(cell) is Unknown for cell in cells_of(result.raw(name)))


def waiting_for(result: Result, survey: Survey) -> dict[str, list[str]]:
    """The checks that wait for each fact, the most decisive first.

    A fact that follows from others, as the height does from the stories, passes to those.
    """
    nodes = result.rulebook.nodes
    parts = (*survey.sections, *survey.tables)
    surveyed = [each.node.id for part in parts for each in part.questions]
    missing = [
        (name, checks)
        for name, checks in result.missing
        if name in nodes and can_be_given(nodes[name])
    ]
    instead = Needs(result).primary([*surveyed, *(name for name, _ in missing)])
    found: dict[str, list[str]] = {}
    for name, checks in missing:
        for source in instead[name]:
            if source == name or is_open(result, source):
                found[source] = list(dict.fromkeys([*found.get(source, ()), *checks]))
    order = {name: rank for rank, name in enumerate(nodes)}
    return dict(sorted(found.items(), key=lambda pair: (-len(pair[1]), order[pair[0]])))
