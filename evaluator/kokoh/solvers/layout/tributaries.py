"""Where the loads on a floor go: each spot loads the nearest beam, wall or column.

On a one-way slab it loads the nearest beam or wall that lies across the span.
"""

from math import ceil
from typing import NamedTuple

import numpy as np

from kokoh.solvers.frame.model import Floats, Indices
from kokoh.solvers.layout import polygons
from kokoh.solvers.layout.shapes import Shapes

PIECES = 6  # of a beam, each with an even load
_ACROSS_A_SLAB = 12
_FINE = 0.4  # m between the spots of a large slab
_AT_ONCE = 2_000  # spots, to bound the memory


class Bearings(NamedTuple):
    """Rows of: a spot, the support that it loads, how far along that, and its share of the spot."""

    spot: Indices
    support: Indices  # counts the beams, then the walls, then the columns
    along: Floats
    share: Floats


def slab_spots(shapes: Shapes) -> tuple[Indices, Floats, Floats, Indices]:
    """Evenly spread spots in each slab, each with its story, its slab's span, and its slab."""
    layout, corners = shapes.layout, shapes.slabs.corners
    across = np.full(len(corners), _ACROSS_A_SLAB)
    for number, slab in enumerate(layout.slabs):
        # Unlike a bay of the grid, a model's slab or one with an opening may cover many beams.
        if ("slab", slab.row) in layout.details.properties or len({*slab.points}) < len(
            slab.points
        ):
            size = np.ptp(corners[number], axis=0).max()
            across[number] *= min(ceil(size / _FINE / _ACROSS_A_SLAB), 10)
    spots, slabs = [np.zeros((0, 2))], [np.zeros(0, np.intp)]
    for count in np.unique(across).tolist():
        own = np.flatnonzero(across == count)
        for some in np.array_split(own, 1 if count == _ACROSS_A_SLAB else len(own)):
            found, slab_of = polygons.samples(corners[some], count)
            spots.append(found)
            slabs.append(some[slab_of])
    owner = np.concatenate(slabs)
    stories = np.array([each.story for each in layout.slabs], dtype=np.intp)
    spans = np.array(shapes.slab_spans, dtype=float)
    return stories[owner], np.vstack(spots), spans[owner], owner


def bearings(shapes: Shapes, stories: Indices, spots: Floats, spans: Floats) -> Bearings:
    """`spans` holds the direction of each spot's one-way slab, or NaN."""
    layout = shapes.layout
    members = [*layout.beams, *layout.walls, *layout.columns]
    ends = np.array(shapes.spots)[[each.ends for each in members]]
    of_member = np.array([each.story for each in members])
    # At equal distance a wall takes the load before its beam, and either before a column.
    counts = [len(layout.beams), len(layout.walls), len(layout.columns)]
    handicap = np.repeat([1e-4, 0, 2e-4], counts)
    parts = [Bearings(*(np.zeros(0, kind) for kind in (np.intp, np.intp, float, float)))]
    known: dict[bytes, Bearings] = {}  # most floors are like another
    for story in np.unique(stories):
        own, supports = np.flatnonzero(stories == story), np.flatnonzero(of_member == story)
        for start in range(0, len(own), _AT_ONCE):
            some = own[start : start + _AT_ONCE]
            inputs = spots[some], spans[some], ends[supports], handicap[supports]
            key = b"|".join(each.tobytes() for each in inputs)
            found = known[key] = known.get(key) or _nearest(*inputs)
            parts.append(found._replace(spot=some[found.spot], support=supports[found.support]))
    return Bearings(*map(np.concatenate, zip(*parts, strict=True)))


def _nearest(spots: Floats, spans: Floats, ends: Floats, handicap: Floats) -> Bearings:
    (x, y), (dx, dy) = (spots[:, None] - ends[:, 0]).transpose(2, 0, 1), (ends[:, 1] - ends[:, 0]).T
    along = np.clip((x * dx + y * dy) / np.maximum(dx**2 + dy**2, 1e-12), 0, 1)
    distance = np.sqrt((x - along * dx) ** 2 + (y - along * dy) ** 2) + handicap
    if len(rows := np.flatnonzero(np.isfinite(spans))):
        cos, sin = np.cos(spans[rows, None]), np.sin(spans[rows, None])
        turn = dx * sin - dy * cos
        turn[abs(turn) <= 0.05 * np.hypot(dx, dy)] = np.nan  # it runs along the span
        at, away = (x[rows] * sin - y[rows] * cos) / turn, (x[rows] * dy - y[rows] * dx) / turn
        is_met = (at >= 0) & (at <= 1)
        spanned = is_met.any(axis=1)
        distance[rows[spanned]] = np.where(is_met, abs(away) + handicap, np.inf)[spanned]
        along[rows[spanned]] = at[spanned]
    spot, support = np.nonzero(distance <= distance.min(axis=1, keepdims=True) + 1e-7)
    return Bearings(spot, support, along[spot, support], 1 / np.bincount(spot)[spot])
