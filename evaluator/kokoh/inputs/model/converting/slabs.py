"""One floor's slabs, with their openings cut out and the loads of all that lies on them."""

import math
from collections.abc import Iterator
from functools import reduce

from kokoh.inputs.layout.grid import NEAR, PlanPoint
from kokoh.inputs.layout.supports import FARTHEST
from kokoh.inputs.model.converting.overlay import area_of, pieces_of
from kokoh.inputs.model.reading.areas import as_loads
from kokoh.inputs.model.reading.levels import SpacePoint
from kokoh.inputs.model.reading.objects import ModelArea, ModelObjects
from kokoh.inputs.model.reading.patterns import GravityLoad

_SLIP = 0.25  # m2: slabs that overlap by less were only drawn loosely


def slabs_of(model: ModelObjects, floor: int, held: list[PlanPoint]) -> Iterator[ModelArea]:
    areas = [
        each for each in model.floors[floor] if each.section or each.is_opening or any(each.load)
    ]
    for corners, cover in pieces_of([area.spots for area in areas]):
        own = [areas[number] for number in sorted(cover)]
        spots = list(dict.fromkeys(model.levels.spot(*corner) for corner in corners))
        if any(area.is_opening for area in own):
            continue
        if area_of(spots) < 2 * NEAR:
            model.omissions.add("slivers", own[0].label)
            continue
        if sum(not area.section.is_drop for area in own if area.section) > 1:
            model.omissions.add("doubled" if area_of(spots) > _SLIP else "slivers", own[-1].label)
        main = max(own, key=lambda area: area.section.weight if area.section else -1)
        slab = ModelArea(
            main.label,
            [SpacePoint(spot, model.levels.z[floor]) for spot in spots],
            main.section,
            main.stiffness,
            reduce(GravityLoad.plus, (area.load for area in own)),
            main.angle,
        )
        if all(any(math.dist(spot, other) <= FARTHEST for other in held) for spot in spots):
            yield slab
        else:
            model.omissions.add("uncarried", slab.label)
            as_loads(model, slab)
