"""Openings that are smaller than the slab that they lie in."""

from itertools import product
from math import dist

import numpy as np

from kokoh.core.errors import Refusal
from kokoh.core.language import say
from kokoh.inputs.layout.grid import PlanGrid
from kokoh.inputs.layout.rows import LayoutRow
from kokoh.solvers.layout import polygons

Corners = tuple[int, ...]
_ACROSS = 16


def cut_opening(
    slabs: dict[tuple[int, Corners], LayoutRow], story: int, opening: Corners, grid: PlanGrid
) -> bool:
    """Clears the slabs within it, or cuts it out of the slab round it. False where it meets none.

    A slab with an opening stays one polygon, which runs out to the opening and back along one line.
    """
    own = [corners for at, corners in slabs if at == story]
    shapes = polygons.figures([[grid.spots[p] for p in each] for each in (opening, *own)])
    spots, owner = polygons.samples(shapes.corners, _ACROSS)
    spots = spots + np.array([1.3e-4, 0.7e-4])  # off the sides that two figures share
    in_opening = polygons.contain(shapes.corners[0], spots)
    inside = spots[(owner == 0) & in_opening]
    is_cut = False
    for number, corners in enumerate(own, start=1):
        in_slab = polygons.contain(shapes.corners[number], inside)
        covered = in_opening[owner == number]
        if covered.mean() > 0.98 and shapes.area[number] <= shapes.area[0] + 1e-6:
            del slabs[story, corners]
        elif in_slab.mean() > 0.98:
            slabs[story, _with_hole(corners, opening, grid)] = slabs.pop((story, corners))
        elif in_slab.mean() > 0.02 or covered.mean() > 0.02:
            message = say(
                "The opening {opening} lies partly in the slab {slab}. Give each slab its own part"
                " of the opening.",
                opening=grid.name(*opening),
                slab=grid.name(*corners),
            )
            raise Refusal(message)
        else:
            continue
        is_cut = True
    return is_cut


def _with_hole(slab: Corners, opening: Corners, grid: PlanGrid) -> Corners:
    hole = opening[::-1]
    out, back = min(
        product(range(len(slab)), range(len(hole))),
        key=lambda at: dist(grid.spots[slab[at[0]]], grid.spots[hole[at[1]]]),
    )
    path = (*slab[: out + 1], *hole[back:], *hole[: back + 1], *slab[out:])
    return tuple(point for n, point in enumerate(path) if point != path[(n + 1) % len(path)])
