"""The unknowns that a model's supports and rigid diaphragms leave."""

from typing import NamedTuple

import numpy as np
from scipy import sparse

from kokoh.solvers.frame.freedoms import IN_PLAN
from kokoh.solvers.frame.model import Flags, Indices
from kokoh.solvers.modelled.mesh import Mesh

_ACTIVE = {None: range(6), "x": (0, 2, 4), "y": (1, 2, 3)}  # of a frame in space, or in one plane


class Restraints(NamedTuple):
    motion: sparse.csr_array  # (6 joints, unknown)
    held_on_floors: Indices  # the motions that a support holds, though they follow a diaphragm


def restraints_of(
    mesh: Mesh, rigid: list[bool], pinned: list[bool], plane: str | None
) -> Restraints:
    held, is_active = _held(mesh, pinned), np.isin(range(6), _ACTIVE[plane])
    follows = np.zeros_like(held)
    rows, columns, values, count = [], [], [], 0
    for story in np.flatnonzero(rigid) + 1:
        joints = _on_diaphragm(mesh, int(story), held)
        if not len(joints):
            continue
        follows[joints] = IN_PLAN
        x, y = (mesh.xyz[joints, :2] - mesh.xyz[joints, :2].mean(axis=0)).T
        one = np.ones(len(joints))
        for motion, parts in ((0, {0: one}), (1, {1: one}), (5, {0: -y, 1: x, 5: one})):
            for slot, factors in parts.items() if is_active[motion] else ():
                rows.append(6 * joints + slot)
                columns.append(np.full(len(joints), count))
                values.append(factors)
            count += int(is_active[motion])
    free = np.flatnonzero(~held & ~follows & is_active)
    places = np.concatenate([*rows, free]), np.concatenate([*columns, count + np.arange(len(free))])
    entries = np.concatenate([*values, np.ones(len(free))])
    matrix = sparse.csr_array((entries, places), shape=(held.size, count + len(free)))
    return Restraints(matrix, np.flatnonzero(held & follows))


def _held(mesh: Mesh, pinned: list[bool]) -> Flags:
    layout, held = mesh.layout, np.zeros((len(mesh.xyz), 6), bool)
    supports = layout.details.supports
    usual = (True, True, True, not pinned[1], not pinned[0], True)
    for kind, chains, foot in ((layout.columns, mesh.columns, 0), (layout.braces, mesh.braces, 1)):
        held[[own[foot] for each, own in zip(kind, chains, strict=True) if each.story == 1]] = usual
    for wall, rows in zip(layout.walls, mesh.walls, strict=True):
        unlisted = (wall.story == 1,) * 6
        ends = [supports.get((wall.story - 1, end), unlisted) for end in wall.ends]
        held[rows[0]] |= np.all(ends, axis=0)
    for (floor, point), holds in supports.items():
        joints = mesh.floors[floor]
        gaps = np.linalg.norm(mesh.xyz[joints, :2] - mesh.spots[point], axis=1)
        held[joints[gaps < 1e-3]] = holds
    return held


def _on_diaphragm(mesh: Mesh, story: int, held: Flags) -> Indices:
    """A column that passes through a void is not on it, and nor is the foot of a stepped one."""
    layout, joints = mesh.layout, mesh.floors[story]
    slabs, beams, walls = (
        [np.ravel(own) for each, own in zip(kind, parts, strict=True) if each.story == story]
        for kind, parts in (
            (layout.slabs, mesh.slabs),
            (layout.beams, mesh.beams),
            (layout.walls, mesh.walls),
        )
    )
    is_linked = np.isin(joints, np.concatenate([[], *slabs, *beams, *walls]))
    return np.asarray(joints[is_linked if slabs else is_linked | ~held[joints].any(axis=1)])
