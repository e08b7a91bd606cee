"""The building as it stands and each planned round of its retrofit, each evaluated once."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple
from weakref import WeakKeyDictionary

from kokoh.core.errors import KokohError, Problem
from kokoh.engine.building import Building
from kokoh.engine.result import Result
from kokoh.inputs.building.loading import read_building

MOST_ROUNDS = 5  # that fit side by side with the building as it stands


class JudgedRound(NamedTuple):
    number: int  # 0 for the building as it stands
    result: Result | None
    problems: tuple[Problem, ...] = ()  # why there is no result


# A report is often written in several formats, and each would push every round again.
_others: WeakKeyDictionary[Building, list[JudgedRound]] = WeakKeyDictionary()


def planned_rounds(building: Building) -> list[int]:
    return sorted({int(row["round"]) for row in building.measures.values()} - {0})


def compared_rounds(building: Building) -> list[int]:
    """Of a long plan: the first rounds, the last, and the one that the building was read for."""
    if not (planned := planned_rounds(building)):
        return []
    foremost = dict.fromkeys((0, planned[-1], building.round, *planned))
    return sorted(list(foremost)[: MOST_ROUNDS + 1])


def other_rounds(
    building: Building, tell: Callable[[int], object] = lambda _: None
) -> list[JudgedRound]:
    """All but the building's own. `tell` gets the number of each before it is evaluated."""
    if building not in _others:
        found = []
        for number in compared_rounds(building):
            if number != building.round:
                tell(number)
                found.append(_judged(building, number))
        _others[building] = found
    return _others[building]


def judged_rounds(result: Result) -> list[JudgedRound]:
    """In order, with the result in hand among them. Empty where nothing is planned."""
    others = other_rounds(result.building)
    own = [JudgedRound(result.building.round, result)] if others else []
    return sorted(own + others, key=lambda each: each.number)


def _judged(building: Building, number: int) -> JudgedRound:
    options = replace(building.options, round=number)
    try:
        return JudgedRound(number, Result(read_building(building.document, building.path, options)))
    except KokohError as fault:
        return JudgedRound(number, None, tuple(fault.problems))
