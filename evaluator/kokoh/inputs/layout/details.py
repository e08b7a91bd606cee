"""The rarer parts of a layout: landings, line loads, supports, and the model's properties."""

import re
from collections.abc import Callable, Iterator

from kokoh.core.document import Item
from kokoh.core.errors import Problem, Refusal, suggestion
from kokoh.core.language import say
from kokoh.engine.building import Building
from kokoh.formulas.arrays import Array
from kokoh.inputs.layout.grid import PlanGrid
from kokoh.inputs.layout.rows import LayoutRow, in_row, rows_of, text_in
from kokoh.inputs.values.scalars import folded
from kokoh.solvers.layout.placement import WITH_PROPERTY, Details, Placed

_MOTIONS = ("x", "y", "z", "rx", "ry", "rz")
_SUPPORTS = {"fixed": _MOTIONS, "jepit": _MOTIONS, "pinned": _MOTIONS[:3], "sendi": _MOTIONS[:3]}


def read_details(
    building: Building, grid: PlanGrid, tables: dict[str, list[Item]], problems: list[Problem]
) -> Details:
    found = Details()

    def landing(row: LayoutRow) -> None:
        if not text_in(building, "landing_row.height", row.number):
            raise Refusal(say("The key {key} is missing.", key="height"))
        if row.mark is None:
            raise Refusal(say("The key {key} is missing.", key="mark"))
        for each in _lines(row, grid):
            pins = row.pinned in ("start", "both"), row.pinned in ("end", "both")
            found.landing_pins.append(pins)
            found.landings.append(each)

    def support(row: LayoutRow) -> None:
        holds = _holds(text_in(building, "support_row.holds", row.number))
        is_named = text_in(building, "support_row.stories", row.number)
        for story in row.stories if is_named else [1]:
            for (point,) in grid.single_points(row.at):
                found.supports[story - 1, point] = holds
                found.support_rows[story - 1, point] = row.number

    readers: dict[str, Callable[[LayoutRow], None]] = {
        "landing": landing,
        "line_load": lambda row: found.line_loads.extend(_lines(row, grid)),
        "support": support,
    }
    for kind, read in readers.items():
        for row in rows_of(kind, tables.get(f"{kind}_row", []), building, problems):
            try:
                read(row)
            except Refusal as refusal:
                problems.append(in_row(kind, row.number, row.item, refusal))
    for kind in WITH_PROPERTY:
        found.properties.update(
            _properties(building, kind, tables.get(f"{kind}_row", []), problems)
        )
    return found


def _lines(row: LayoutRow, grid: PlanGrid) -> Iterator[Placed]:
    """Each with every point on it, in the order written."""
    for ends in grid.point_pairs(row.at):
        for story in row.stories:
            label = f"{grid.name(*ends)} ({story}) #{row.number}"
            yield Placed(row.number, story, tuple(grid.along(*ends)), label)


def _holds(text: str) -> tuple[bool, ...]:
    words = [word.removeprefix("u") for word in re.findall(r"\w+", text.casefold())]
    held = _SUPPORTS.get(" ".join(words), words)
    if not held or not set(held) <= set(_MOTIONS):
        raise Refusal(say("Under `holds` write fixed, pinned, or some of x y z rx ry rz."))
    return tuple(motion in held for motion in _MOTIONS)


def _properties(
    building: Building, kind: str, items: list[Item], problems: list[Problem]
) -> dict[tuple[str, int], int]:
    key, found = f"{kind}_row.property", dict[tuple[str, int], int]()
    if key not in building.given:
        return found
    names = [str(label) for label in building.labels.get("property", ())]
    numbers = {folded(name): number for number, name in enumerate(names)}
    numbers |= {name: number for number, name in enumerate(names)}
    for row, item in enumerate(items, start=1):
        name = text_in(building, key, row)
        if (number := numbers.get(name, numbers.get(folded(name)))) is not None:
            found[kind, row] = number
        elif name:
            message = say(
                "The property {name} is not in the table `layout.properties`.{hint}",
                name=name[:40],
                hint=suggestion(name, names),
            )
            problems.append(in_row(kind, row, item, Refusal(message), "property"))
    # Rules find a property's figures by its exact name.
    spelt = [names[found[kind, n]] if (kind, n) in found else "" for n in range(1, len(items) + 1)]
    value = Array(((f"{kind}_row", len(spelt)),), spelt)
    building.given[key] = building.given[key]._replace(value=value)
    return found
