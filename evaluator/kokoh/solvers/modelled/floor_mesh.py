"""The joints of one floor, and the triangles of its slabs."""

from itertools import pairwise
from math import ceil, dist

import numpy as np
from scipy.spatial import Delaunay

from kokoh.solvers.frame.model import Flags, Floats, Indices
from kokoh.solvers.layout import polygons
from kokoh.solvers.modelled.shells import areas

NEAR = 0.006  # m: a little more than the layout's own tolerance


def on_line(spots: Floats, side: Floats) -> Indices:
    """The spots that lie on a side, in order."""
    along, off = polygons.projected(spots, side[None])
    found = np.flatnonzero(off[:, 0] < NEAR)
    return found[np.argsort(along[found, 0])]


def sides_of(corners: Floats) -> Floats:
    return np.stack([corners, np.roll(corners, -1, axis=0)], axis=1)


def covered(corners: Floats, spots: Floats) -> Flags:
    """Whether each spot is in a polygon or on its edge."""
    low, high = corners.min(axis=0) - NEAR, corners.max(axis=0) + NEAR
    found = ((spots >= low) & (spots <= high)).all(axis=1)
    near = spots[found]
    on_edge = polygons.projected(near, sides_of(corners))[1].min(axis=1) < NEAR
    found[found] = on_edge | polygons.contain(corners, near)
    return np.asarray(found)


def divided(spots: Floats, sides: Floats, size: float) -> Floats:
    """New spots on the sides, so that none is further than `size` from the next."""
    pieces = {(min(p), max(p)) for side in sides for p in pairwise(on_line(spots, side).tolist())}
    new = [
        np.linspace(spots[a], spots[b], ceil(dist(spots[a], spots[b]) / size - 1e-6) + 1)[1:-1]
        for a, b in sorted(pieces)
    ]
    return np.vstack([np.zeros((0, 2)), *new])


def with_plates(spots: Floats, beams: Floats, plates: list[Floats], size: float) -> Floats:
    """The spots, and after them those that divide the slabs that bend and the beams in these."""
    if not plates:
        return spots
    sides = np.vstack([beams, *map(sides_of, plates)])
    on_sides = divided(spots, sides, size)
    on_sides = on_sides[np.any([covered(each, on_sides) for each in plates], axis=0)]
    taken = np.vstack([sides, np.stack([spots, spots], axis=1)])
    return np.vstack([spots, on_sides, *(_inside(each, spots, taken, size) for each in plates)])


def _lattice_lines(corners: Floats, joints: Floats, size: float) -> Floats:
    """Between the outermost corners, and through as many of the joints as leave room."""
    stops, last = [corners.min()], corners.max()
    for at in np.sort(joints):
        if min(at - stops[-1], last - at) > size / 2:
            stops.append(at)
    gaps = pairwise([*stops, last])
    return np.hstack([np.linspace(a, b, ceil((b - a) / size - 1e-6) + 1)[1:] for a, b in gaps])[:-1]


def _inside(corners: Floats, joints: Floats, taken: Floats, size: float) -> Floats:
    """A lattice along a slab's longest side, clear of the sides and joints that are `taken`."""
    runs = np.roll(corners, -1, axis=0) - corners
    x, y = max(runs, key=lambda run: round(float(np.hypot(*run)), 6))
    axes = np.array([[x, y], [-y, x]]) / np.hypot(x, y)
    local, inner = corners @ axes.T, joints[covered(corners, joints)] @ axes.T
    lines = [
        _lattice_lines(own, through, size) for own, through in zip(local.T, inner.T, strict=True)
    ]
    spots = np.stack(np.meshgrid(*lines), axis=-1).reshape(-1, 2) @ axes
    spots = spots[polygons.contain(corners, spots)]
    low, high = corners.min(axis=0) - size, corners.max(axis=0) + size
    near = taken[((taken.max(axis=1) >= low) & (taken.min(axis=1) <= high)).all(axis=1)]
    return np.asarray(spots[polygons.projected(spots, near)[1].min(axis=1) > 0.45 * size])


def triangles_in(corners: Floats, spots: Floats) -> Indices:
    """(triangle, 3), anticlockwise. Slivers along a straight side are left out."""
    own = np.flatnonzero(covered(corners, spots))
    if len(own) < 3:
        return np.zeros((0, 3), np.intp)
    found = own[Delaunay(spots[own] - corners[0], qhull_options="QJ Pp").simplices]
    area = areas(spots[found])
    found[area < 0] = found[area < 0, ::-1]
    longest = np.linalg.norm(spots[found] - spots[np.roll(found, 1, axis=1)], axis=2).max(axis=1)
    is_inside = polygons.contain(corners, spots[found].mean(axis=1))
    return np.asarray(found[is_inside & (abs(area) > NEAR * longest)], dtype=np.intp)


def paired(triangles: Indices, spots: Floats) -> tuple[Indices, Indices]:
    """Quadrilaterals of the triangles that share their longest side, and the triangles left."""
    sides = np.linalg.norm(spots[triangles] - spots[np.roll(triangles, -1, axis=1)], axis=2)
    turned = np.take_along_axis(triangles, (sides.argmax(axis=1)[:, None] + np.arange(3)) % 3, 1)
    apex = {(a, b): c for a, b, c in turned.tolist()}
    fours = [(a, apex[b, a], b, c) for (a, b), c in apex.items() if a < b and (b, a) in apex]
    threes = [(a, b, c) for (a, b), c in apex.items() if (b, a) not in apex]
    return np.array(fours, np.intp).reshape(-1, 4), np.array(threes, np.intp).reshape(-1, 3)
