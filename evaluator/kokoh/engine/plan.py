"""What to evaluate for a building: the rules that its facts switch on, sorted by use."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import accumulate

from kokoh.engine.building import Building
from kokoh.engine.nodes import Node
from kokoh.engine.rulebook import Rulebook


@dataclass
class Plan:
    values: list[str] = field(default_factory=list)
    notes: list[Node] = field(default_factory=list)
    # by category:
    checklists: dict[str, list[Node]] = field(default_factory=dict)
    lone_checks: dict[str, list[Node]] = field(default_factory=dict)

    @property
    def categories(self) -> list[str]:
        return list(self.checklists | self.lone_checks)


def plan_for(building: Building) -> Plan:
    rulebook = building.rulebook
    if ("gates",) not in rulebook.memo:
        gates = {gate for node in rulebook.nodes.values() for gate in node.when_given}
        rulebook.memo["gates",] = {
            name: found
            for name in rulebook.nodes
            if (found := gates.intersection(accumulate(name.split("."), "{}.{}".format)))
        }
    gates_of = rulebook.memo["gates",]
    written = gates_of.keys() & (*building.given, *building.answers)
    opened = frozenset().union(*map(gates_of.__getitem__, written))
    if opened not in rulebook.memo:
        rulebook.memo[opened] = _plan(rulebook, opened)
    plan: Plan = rulebook.memo[opened]
    return plan


def _plan(rulebook: Rulebook, opened: Iterable[str]) -> Plan:
    plan = Plan()
    for node in rulebook.nodes.values():
        if node.when_given and set(node.when_given).isdisjoint(opened):
            continue
        if node.holds_value and node.formula:
            plan.values.append(node.id)
        elif node.kind == "note":
            plan.notes.append(node)
        elif node.kind == "checklist":
            plan.checklists.setdefault(node.category, []).append(node)
        elif node.kind == "check" and not (node.id in rulebook.listed_checks or node.parameters):
            plan.lone_checks.setdefault(node.category, []).extend([node] if node.shown else [])
    return plan
