"""The seismic system of SNI 1726, along a direction that gets its first concrete wall."""

from collections.abc import Iterable

from kokoh.core.errors import error, suggestion
from kokoh.core.language import say
from kokoh.engine.building import Building, Given
from kokoh.formulas.arrays import Array, cells_of, spread
from kokoh.formulas.cells import is_known, unknown
from kokoh.inputs.layout.grid import NEAR
from kokoh.inputs.retrofit.works import Site, Works

SYSTEM, PLANNED = "sni.system", "sni.planned_system"
_FACTORS = ("sni.r", "sni.omega0", "sni.cd")  # a given one belongs to the old system
_SHAPE = (("direction", 2),)


def change_system(building: Building, works: Works) -> None:
    """Today's system is that of a frame, so the plan's must be given or else is unknown."""
    planned = building.given.get(PLANNED) or Given(unknown(PLANNED), None)
    choices = building.rulebook.nodes[SYSTEM].choices if SYSTEM in building.rulebook.nodes else {}
    for cell, item in zip(cells_of(planned.value), cells_of(planned.items), strict=True):
        if is_known(cell) and cell not in choices:
            message = say(
                "{text} is not one of: {options}.{hint}",
                text=cell[:80],
                options=", ".join(name for name in choices if "rc_" in name and "wall" in name),
                hint=suggestion(cell, choices),
            )
            raise error(item.place, message)
    built = [site for site, wall in works.walls.items() if not wall.round]
    changed = _directions(works, works.walls) - _directions(
        works, [*works.claimed.claims["wall"], *built]
    )
    if not changed or not choices or SYSTEM in building.changes:
        return
    for name in _FACTORS:
        building.given.pop(name, None)
    today = building.given.get(SYSTEM) or Given(unknown(SYSTEM), None)
    sources = [planned if at in changed else today for at in (0, 1)]
    building.given[SYSTEM] = Given(
        Array(_SHAPE, [spread(each.value, _SHAPE)[at] for at, each in enumerate(sources)]),
        Array(_SHAPE, [spread(each.items, _SHAPE)[at] for at, each in enumerate(sources)]),
    )


def _directions(works: Works, walls: Iterable[Site]) -> set[int]:
    spots = works.claimed.grid.spots
    return {
        at
        for _, (start, end) in walls
        for at in (0, 1)
        if abs(spots[start][at] - spots[end][at]) > NEAR
    }
