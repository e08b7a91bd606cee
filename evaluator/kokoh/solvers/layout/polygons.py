"""Plane figures: their area and inertia, and which one a point lies in."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from kokoh.solvers.frame.model import Flags, Floats, Indices

Polygon = Sequence[tuple[float, float]]
NOWHERE = -1
_SLIVER = 0.01  # m, to each side of a point


class Figures(NamedTuple):
    corners: Floats  # (figure, corner, 2), anticlockwise; the last corner fills a short row
    area: Floats
    centre: Floats
    polar: Floats  # the polar moment about the centre, over the area


def figures(polygons: Sequence[Polygon]) -> Figures:
    most = max(map(len, polygons), default=1)
    rows = [[*each, *[each[-1]] * (most - len(each))] for each in polygons]
    corners = np.array(rows, dtype=float).reshape(len(rows), most, 2)
    here = corners - corners[:, :1]
    there = np.roll(here, -1, axis=1)
    twice = here[..., 0] * there[..., 1] - there[..., 0] * here[..., 1]
    area = twice.sum(axis=1) / 2
    centre = ((here + there) * twice[..., None]).sum(axis=1) / (6 * area[:, None])
    about_first = (twice * (here**2 + here * there + there**2).sum(axis=2)).sum(axis=1) / 12
    polar = about_first / area - (centre**2).sum(axis=1)
    return Figures(corners, area, centre + corners[:, 0], polar)


def contain(corners: Floats, points: Floats) -> Flags:
    """Whether figures (..., corner, 2) hold points (..., 2), by counting the sides crossed."""
    here = corners - points[..., None, :]
    there = np.roll(here, -1, axis=-2)
    straddles = (here[..., 1] > 0) != (there[..., 1] > 0)
    turn = here[..., 0] * there[..., 1] - there[..., 0] * here[..., 1]
    crossed = straddles & ((turn > 0) == (there[..., 1] > here[..., 1]))
    return np.asarray(crossed.sum(axis=-1) % 2 == 1)


def projected(spots: Floats, sides: Floats) -> tuple[Floats, Floats]:
    """(spot, side): how far along each side a spot lies, from 0 to 1, and how far from it."""
    offset, run = spots[:, None] - sides[:, 0], sides[:, 1] - sides[:, 0]
    along = np.clip((offset * run).sum(axis=2) / np.maximum((run**2).sum(axis=1), 1e-12), 0, 1)
    return along, np.linalg.norm(offset - along[..., None] * run, axis=2)


def figure_at(corners: Floats, points: Floats) -> Indices:
    """For each point, the figure that holds it."""
    found = np.full(len(points), NOWHERE)
    point, figure = _held(corners, points)
    found[point] = figure
    return found


def _held(corners: Floats, points: Floats) -> tuple[Indices, Indices]:
    low, high = corners.min(axis=1), corners.max(axis=1)
    x, y = points[:, :1], points[:, 1:]
    in_box = (x >= low[:, 0]) & (x <= high[:, 0]) & (y >= low[:, 1]) & (y <= high[:, 1])
    point, figure = np.nonzero(in_box)
    inside = contain(corners[figure], points[point])
    return point[inside], figure[inside]


def samples(corners: Floats, across: int) -> tuple[Floats, Indices]:
    """Evenly spread points in each figure, and the figure of each."""
    steps = (np.arange(across) + 0.5) / across
    shares = np.stack(np.meshgrid(steps, steps), axis=-1).reshape(-1, 2)
    low, high = corners.min(axis=1)[:, None], corners.max(axis=1)[:, None]
    points = low + shares * (high - low)
    inside = contain(corners[:, None], points)
    inside[~inside.any(axis=1)] = True  # a sliver still has to put its weight somewhere
    return points[inside], np.nonzero(inside)[0]


def overlapping(polygons: Sequence[Polygon]) -> tuple[int, int] | None:
    """Two figures that share more than a sliver."""
    corners = figures(polygons).corners
    # The slight shift keeps a sample off a side that two figures share.
    points = samples(corners, 5)[0] + np.array([1.3e-4, 0.7e-4])
    point, figure = _held(corners, points)
    around = _SLIVER * np.array([[1, 0], [0, 1], [-1, 0], [0, -1]])
    for at in np.flatnonzero(np.diff(point) == 0):
        if contain(corners[figure[at : at + 2], None], points[point[at]] + around).all():
            return int(figure[at]), int(figure[at + 1])
    return None
