"""A layout's frame with its rigidities."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from kokoh.solvers.frame.model import Indices, Joints, Members
from kokoh.solvers.layout.skeleton import Skeleton


class Rigidities(NamedTuple):
    """Each list has a figure for each member. A factor multiplies the gross section's property."""

    modulus: float
    shear_modulus: float
    shear_deformation: bool
    rigid_share: float  # of a joint's depth
    pinned: list[bool]  # the columns' bases, against sway along x and along y
    column_factor: list[float]
    beam_factor: list[float]
    wall_factor: list[float]
    column_torsion: list[float]
    beam_torsion: list[float]
    wall_torsion: list[float]
    braces: list[float]  # EA
    column_modulus: list[float]
    wall_modulus: list[float]
    beam_modulus: list[float]


class Assembly(NamedTuple):
    joints: Joints
    members: Members
    ties: Indices
    joint_at: dict[tuple[int, int], int]  # by floor and point; the base is floor 0
    pieces: dict[str, list[list[int]]]  # by kind: the frame's members that make up each one

    def first_pieces(self, kind: str) -> list[int]:
        """The frame's member at the foot or start of each one of a kind."""
        return [pieces[0] for pieces in self.pieces[kind]]


def assemble(skeleton: Skeleton, given: Rigidities, struts: list[float]) -> Assembly:
    """`struts` holds the EA of each infill panel, which its bars share."""
    sections = skeleton.sections
    axial = np.full(len(sections.labels), given.modulus)
    modulus = axial.copy()
    inertia, twist = np.zeros((2, len(axial)))
    # Landings, and the strips of wall that carry them, are as cracked as the median beam.
    for own in (*skeleton.pieces["landing"], *skeleton.pieces["strip"]):
        inertia[own], twist[own] = (
            np.median(each or given.column_factor or given.wall_factor)
            for each in (given.beam_factor, given.beam_torsion)
        )
    for factors, kind, figures in (
        (modulus, "column", given.column_modulus),
        (modulus, "wall", given.wall_modulus),
        (modulus, "beam", given.beam_modulus),
        (axial, "infill", struts),
        (axial, "brace", given.braces),
        (inertia, "column", given.column_factor),
        (inertia, "beam", given.beam_factor),
        (inertia, "wall", given.wall_factor),
        (twist, "column", given.column_torsion),
        (twist, "beam", given.beam_torsion),
        (twist, "wall", given.wall_torsion),
    ):
        pieces = skeleton.pieces[kind]
        numbers = [number for own in pieces for number in own]
        factors[numbers] = np.repeat(figures, list(map(len, pieces)))
    gain = modulus / given.modulus  # of a member that is not of the building's concrete
    members = replace(
        sections,
        axial=gain * axial * sections.axial,
        bending=(modulus * inertia)[:, None] * sections.bending,
        torsion=gain * given.shear_modulus * twist * sections.torsion,
        shear=sections.shear
        * (gain[:, None] * given.shear_modulus if given.shear_deformation else np.inf),
    )
    return Assembly(skeleton.joints, members, skeleton.ties, skeleton.joint_at, skeleton.pieces)
