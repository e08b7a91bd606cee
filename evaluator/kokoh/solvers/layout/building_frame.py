"""A building's frame under its gravity loads, ready for any lateral load."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from kokoh.solvers.frame.model import Floats, Floors, FrameModel, Indices, LineLoads, LoadCases
from kokoh.solvers.frame.modes import FrameModes, find_modes
from kokoh.solvers.frame.statics import (
    StaticResponse,
    end_forces_in,
    solve_floor_forces,
    solve_static,
)
from kokoh.solvers.frame.structure import FactoredFrame, factor, factor_with_p_delta, with_p_delta
from kokoh.solvers.layout.assembly import Assembly, Rigidities, assemble
from kokoh.solvers.layout.skeleton import Skeleton, skeleton_of
from kokoh.solvers.layout.tributaries import PIECES
from kokoh.solvers.layout.weights import DEAD, LIVE, Weights


@dataclass(frozen=True, eq=False)
class LoadedBuilding:
    """All that the frames of one building share, whichever standard gives their rigidities."""

    weights: Weights
    floors: Floors
    common: dict[str, Any]  # the fields of `Rigidities` that no standard changes
    _skeletons: dict[tuple[Any, ...], Skeleton] = field(default_factory=dict, init=False)
    _frames: dict[tuple[Any, ...], "BuildingFrame"] = field(default_factory=dict, init=False)

    def __deepcopy__(self, _: object) -> "LoadedBuilding":
        return self

    def skeleton(self, rigidities: Rigidities, struts: list[float]) -> Skeleton:
        share, pinned, has_strut = rigidities.rigid_share, rigidities.pinned, (*map(bool, struts),)
        key = (share, *pinned, has_strut)
        if key not in self._skeletons:
            self._skeletons[key] = skeleton_of(self.weights.shapes, share, pinned, has_strut)
        return self._skeletons[key]

    def frame(
        self, rigidities: Rigidities, struts: list[float], p_delta_live: float | None
    ) -> "BuildingFrame":
        """The same object for the same figures, so that no frame is factored twice."""
        figures = (*rigidities, struts, p_delta_live)
        key = tuple(tuple(each) if isinstance(each, list) else each for each in figures)
        return self._frames.setdefault(key, BuildingFrame(self, rigidities, struts, p_delta_live))


@dataclass(frozen=True, eq=False)
class BuildingFrame:
    building: LoadedBuilding
    rigidities: Rigidities
    struts: list[float]
    p_delta_live: float | None  # the share of the live load in P-delta; None leaves P-delta out

    def __deepcopy__(self, _: object) -> "BuildingFrame":
        return self

    @cached_property
    def assembly(self) -> Assembly:
        skeleton = self.building.skeleton(self.rigidities, self.struts)
        return assemble(skeleton, self.rigidities, self.struts)

    @cached_property
    def model(self) -> FrameModel:
        parts = self.assembly
        return FrameModel(parts.joints, parts.members, self.building.floors, parts.ties)

    @cached_property
    def first_order(self) -> FactoredFrame:
        frame = factor(self.model)
        return frame.lightened() if any(self.struts) else frame  # a bare one has gravity to come

    @cached_property
    def bare(self) -> "BuildingFrame":
        """Infill is built into a frame that already carries its load, so it takes none of that."""
        if not any(self.struts):
            return self
        return self.building.frame(self.rigidities, [0.0] * len(self.struts), self.p_delta_live)

    @cached_property
    def gravity(self) -> StaticResponse:
        """The dead and the live load, on this frame as it is."""
        loads = gravity_loads(self.building.weights, self.assembly)
        response = solve_static(self.first_order, loads)
        self.first_order.lightened()
        return response

    @cached_property
    def factored(self) -> FactoredFrame:
        """With P-delta, where that is asked for."""
        if self.p_delta_live is None:
            return self.first_order
        bare = self.bare
        forces = np.array([1.0, self.p_delta_live]) @ bare.gravity.axial_forces
        if bare is self:
            return with_p_delta(self.first_order, forces).lightened()
        axial = np.zeros(len(self.model.members.labels))
        for kind in ("column", "wall"):
            for own, whole in zip(
                self.assembly.pieces[kind], bare.assembly.pieces[kind], strict=True
            ):
                axial[own] = forces[whole].mean()
        return factor_with_p_delta(self.model, axial).lightened()

    @cached_property
    def modes(self) -> FrameModes:
        return find_modes(self.factored)

    @property
    def unit_forces(self) -> Floats:
        """Of every member. They are not kept, as they are most of a large frame's memory."""
        return self.unit_forces_in(np.arange(len(self.model.members.labels)))

    def unit_forces_in(self, members: Indices | list[int]) -> Floats:
        """(3 floors, member, 12): the end forces under a unit load on each motion of each floor."""
        return end_forces_in(self.factored, np.array(members, dtype=np.intp), self._unit_motion)

    @cached_property
    def _unit_motion(self) -> Floats:
        count = len(self.building.floors.labels)
        units = np.eye(3 * count).reshape(-1, count, 3)
        return solve_floor_forces(self.factored, units).joint_displacements


def gravity_loads(weights: Weights, assembly: Assembly) -> LoadCases:
    shapes, layout, carried = weights.shapes, weights.shapes.layout, weights.carried
    down = np.zeros((2, len(assembly.joints.labels)))
    for members, forces in (
        (layout.columns, carried.columns[..., None]),
        (layout.walls, carried.walls),
        (layout.loads, weights.points[..., None]),
    ):
        ends: int = forces.shape[2]
        places = [(each.story, end) for each in members for end in each.ends[:ends]]
        joints = np.array([assembly.joint_at[place] for place in places], dtype=np.intp)
        np.add.at(down.T, joints, forces.reshape(2, -1).T)

    lengths = np.array([shapes.stretch(each).length for each in layout.beams])
    case, beam, piece = np.nonzero(carried.beams)
    rows = [
        np.array(assembly.first_pieces("beam"), dtype=np.intp)[beam],
        carried.beams[case, beam, piece] * PIECES / lengths[beam],
        case,
        piece / PIECES,
        (piece + 1) / PIECES,
    ]
    own = [
        (number, weight / shapes.heights[each.story - 1], DEAD, 0, 1)
        for kind, members, forces in (
            ("column", layout.columns, weights.columns),
            ("wall", layout.walls, weights.walls),
        )
        for each, weight, pieces in zip(members, forces, assembly.pieces[kind], strict=True)
        for number in pieces
    ]
    table = np.vstack([np.column_stack(rows), own])[:, [0, 1, 1, 2, 3, 4]]
    table = np.vstack([table, *_further_lines(weights, assembly)])
    lines = LineLoads(
        table[:, 0].astype(np.intp), table[:, 1:3], table[:, 3].astype(np.intp), table[:, 4:]
    )
    return LoadCases(2, joints=down[..., None] * np.array([0, 0, -1.0, 0, 0, 0]), lines=lines)


def _further_lines(weights: Weights, assembly: Assembly) -> Iterator[tuple[float, ...]]:
    """Rows of: a member, the load at both ends of a span, the case, and the span."""
    for case in (DEAD, LIVE):
        for number, landing in enumerate(weights.shapes.landings):
            load = weights.landings[case, number] / landing.length
            yield from (
                (each, load, load, case, 0, 1) for each in assembly.pieces["landing"][number]
            )
        if further := weights.further:
            for part in further.parts:
                loads = further.lines[case, part.row] * np.array(part.shares)
                yield assembly.pieces["beam"][part.beam][0], *loads, case, *part.span


def loaded_building(
    weights: Weights,
    mass: list[float],
    centre: list[list[float]],
    gyration_radius: list[float],
    modulus: float,
    poisson: float,
    shear_deformation: bool,
    pinned: list[bool],
    column_torsion: list[float],
    beam_torsion: list[float],
    wall_torsion: list[float],
    braces: list[float],
    column_modulus: list[float],
    wall_modulus: list[float],
    beam_modulus: list[float],
) -> dict[str, LoadedBuilding]:
    floors = Floors(
        labels=[str(story) for story in range(1, len(mass) + 1)],
        level=np.array(weights.shapes.levels[1:]),
        mass=np.array(mass),
        centre=np.transpose(centre),
        inertia=np.multiply(mass, np.square(gyration_radius)),
    )
    common = {
        "modulus": modulus,
        "shear_modulus": modulus / (2 * (1 + poisson)),
        "shear_deformation": shear_deformation,
        "pinned": pinned,
        "column_torsion": column_torsion,
        "beam_torsion": beam_torsion,
        "wall_torsion": wall_torsion,
        "braces": braces,
        "column_modulus": column_modulus,
        "wall_modulus": wall_modulus,
        "beam_modulus": beam_modulus,
    }
    return {"building": LoadedBuilding(weights, floors, common)}


def building_frame(
    building: LoadedBuilding,
    column_factor: list[float],
    beam_factor: list[float],
    wall_factor: list[float],
    struts: list[float],
    rigid_share: float,
    p_delta_live: float | None,
) -> dict[str, BuildingFrame]:
    rigidities = Rigidities(
        rigid_share=rigid_share,
        column_factor=column_factor,
        beam_factor=beam_factor,
        wall_factor=wall_factor,
        **building.common,
    )
    frame = building.frame(rigidities, struts, p_delta_live)
    _ = frame.factored  # so that an unstable frame is refused here, with its reason
    return {"frame": frame}


def gravity_forces(frame: BuildingFrame) -> dict[str, Floats]:
    """The compression at the foot of each column and wall."""
    bare = frame.bare
    return {
        f"{kind}_{name}": bare.gravity.end_forces[case, bare.assembly.first_pieces(kind), 0]
        for kind in ("column", "wall")
        for name, case in (("dead", DEAD), ("live", LIVE))
    }
