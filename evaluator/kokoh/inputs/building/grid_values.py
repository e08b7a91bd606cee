"""The mapped values that a building does not give, taken from a hazard grid at its coordinates."""

from pathlib import Path

from kokoh.core.document import Item
from kokoh.core.errors import KokohError, Problem, error
from kokoh.core.language import Message, say
from kokoh.core.nodes import HAZARD
from kokoh.engine.building import Building, Given
from kokoh.formulas.arrays import Array, Label, cells_of, select
from kokoh.formulas.cells import Cell, Reason, is_known, unknown
from kokoh.inputs.building.attachments import GRID, folder_of, locate
from kokoh.inputs.building.site_inputs import site_inputs
from kokoh.inputs.hazard.hazard_grid import LATITUDE, LONGITUDE, HazardGrid, Mapped, load_grid


def apply_grid(building: Building, shared: Path | None) -> None:
    """The building's own `site.grid` goes before the `shared` one."""
    grid = _own_grid(building) if GRID in building.given else shared and load_grid(shared)
    if not grid:
        return
    packs = {pack.id: pack for pack in building.rulebook.packs}
    edition = site_inputs(building.standards, packs).edition
    if grid.edition and edition not in ("", grid.edition):
        message = say(
            "The grid {file} holds the maps of {own}, so it is not used for {wanted}.",
            file=grid.name,
            own=grid.edition,
            wanted=edition,
        )
        building.warnings.append(Problem(None, message))
        return
    point = {name: _given(building, name, {})[0] for name in (LATITUDE, LONGITUDE)}
    lacking = [name for name, cell in point.items() if type(cell) is not float]
    corners = [] if lacking else grid.corners(*point.values())
    filled, gaps = [], []
    for column in grid.columns:
        at = {HAZARD: column.hazard} if column.hazard else {}
        unasked = column.hazard and column.hazard not in building.labels[HAZARD]
        if unasked or is_known(_given(building, column.fact, at)[0]):
            continue
        label = " ".join(filter(None, column))
        if (value := grid.value(column, corners)) is None:
            gaps.append(label)
            reason = _why_not(grid, point, bool(lacking))
            _put(building, column, unknown(*lacking or [column.fact], Reason(reason)))
            continue
        filled.append(label)
        _put(building, column, value)
        nodes = tuple((*each[:2], grid.columns[column][each.row]) for each in corners)
        source = {"file": grid.name, "sha256": grid.sha256, "at": at, "corners": nodes}
        building.sources.setdefault(column.fact, []).append(dict(source))
    messages = [_why_not(grid, point, bool(lacking))] if gaps else []
    if filled:
        message = say(
            "Interpolated from the grid {file} (sha256 {hash}): {names}.",
            file=grid.name,
            hash=grid.sha256,
            names=", ".join(filled),
        )
        messages.append(message)
    if grid.unread and (filled or gaps):
        names = ", ".join(grid.unread)[:200]
        messages.append(say("These columns of the grid are not read: {names}.", names=names))
    building.warnings += [Problem(None, message) for message in messages]


def _own_grid(building: Building) -> HazardGrid:
    item = building.given[GRID].items
    path = locate(folder_of(building), item)
    try:
        grid = load_grid(path)
    except KokohError as fault:
        if path.is_file():
            raise
        message = say("{id}: {fault}", id=item.value, fault=fault.problems[0].message)
        raise error(item.place, message) from None
    # Recorded here, so that a large grid is not hashed again for each building.
    building.attachments[path.relative_to(folder_of(building).resolve()).as_posix()] = grid.sha256
    return grid


def _why_not(grid: HazardGrid, point: dict[str, Cell], lacking: bool) -> Message:
    if lacking:
        return say("The grid {file} needs one latitude and one longitude.", file=grid.name)
    return say(
        "The point ({latitude}; {longitude}) is off the grid {file}, or beside a node that has no "
        "value. Check the coordinates (south is negative), or give the mapped values.",
        latitude=point[LATITUDE],
        longitude=point[LONGITUDE],
        file=grid.name,
    )


def _given(building: Building, name: str, at: dict[str, Label] | dict[str, str]) -> list[Cell]:
    """The cell and the item that it was read from."""
    given = building.given.get(name) or Given(unknown(name), None)
    return [cells_of(select(part, at, building.labels))[0] for part in (given.value, given.items)]


def _put(building: Building, column: Mapped, cell: Cell) -> None:
    if not column.hazard:
        building.given[column.fact] = Given(cell, None)
        return
    pairs: list[list[Cell | Item]] = [
        [cell, None] if hazard == column.hazard else _given(building, column.fact, {HAZARD: hazard})
        for hazard in building.labels[HAZARD]
    ]
    layout = ((HAZARD, len(pairs)),)
    cells, items = (Array(layout, list(part)) for part in zip(*pairs, strict=True))
    building.given[column.fact] = Given(cells, items)
