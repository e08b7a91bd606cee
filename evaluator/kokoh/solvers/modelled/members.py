"""The pieces of a model's columns, beams, landings and braces."""

from collections.abc import Sequence
from itertools import pairwise
from math import dist

import numpy as np

from kokoh.solvers.frame.model import Members
from kokoh.solvers.layout.shapes import Shapes, Vector
from kokoh.solvers.layout.skeleton import gross_section, members_in
from kokoh.solvers.modelled.mesh import Mesh
from kokoh.solvers.modelled.properties import Properties, Property

_MOST_ZONE = 0.9  # of a piece's length, at both ends together
_FIXED = (False, False)


def to_column_face(shapes: Shapes, story: int, point: int, along: Vector) -> float:
    """A beam's end offset: half of the column under it, or else of the one on it."""
    column = shapes.column_at.get((story, point), shapes.column_at.get((story + 1, point)))
    return 0.0 if column is None else shapes.columns[column].side(along) / 2


def members_of(mesh: Mesh, properties: Properties, braces: list[float]) -> Members:
    shapes, layout, pieces = mesh.shapes, mesh.layout, _Pieces(mesh)
    for column, section, chain in zip(layout.columns, shapes.columns, mesh.columns, strict=True):
        place = column.story, column.points[0]
        head = max((shapes.beams[n].depth for n in shapes.beams_at.get(place, ())), default=0.0)
        gross = gross_section(section.depth, section.width, section.is_round)
        pins, own = layout.details.column_pins.get(place, _FIXED), properties.of("column", column)
        pieces.add(column.label, chain, gross, own, pins, (0.0, head), section.heading)
    for number, beam in enumerate(layout.beams):
        heading, gross = shapes.stretch(beam).heading, gross_section(*shapes.beams[number])
        faces = [to_column_face(shapes, beam.story, end, heading) for end in beam.ends]
        pins, own = layout.pinned_ends(number), properties.of("beam", beam)
        pieces.add(beam.label, mesh.beams[number].tolist(), gross, own, pins, faces)
    for landing, chain in zip(shapes.landings, mesh.landings, strict=True):
        placed, gross = landing.placed, gross_section(landing.width, landing.depth)
        heading = shapes.stretch(placed).heading
        faces = [to_column_face(shapes, placed.story, end, heading) for end in placed.ends]
        pieces.add(
            placed.label, chain, gross, properties.of("landing", placed), landing.pins, faces
        )
    for brace, chain, rigidity in zip(layout.braces, mesh.braces, braces, strict=True):
        bar = Property(modulus=rigidity, poisson=0, unit_weight=0)
        pieces.add(brace.label, chain, (1, 0, 0, 0, np.inf), bar, _FIXED, (0.0, 0.0))
    table = np.array(pieces.rows).reshape(-1, 14)
    return members_in(
        table,
        pieces.labels,
        released=np.tile(table[:, 11:13], 2).astype(bool),
        sways=table[:, 13].astype(bool),
    )


class _Pieces:
    def __init__(self, mesh: Mesh) -> None:
        self.xyz = mesh.xyz.tolist()
        self.labels: list[str] = []
        self.rows: list[tuple[float, ...]] = []

    def add(
        self,
        label: str,
        chain: list[int],
        gross: tuple[float, ...],
        own: Property,
        pins: tuple[bool, bool],
        offsets: Sequence[float],
        heading: Vector = (0.0, 0.0),
    ) -> None:
        modulus, shear_modulus = own.modulus, own.modulus / (2 * (1 + own.poisson))
        factors = (modulus * own.area, modulus * own.major, modulus * own.minor)
        # A shear area of nil means that the member does not deform in shear.
        in_shear = (shear_modulus * own.torsion, shear_modulus * own.shear or np.inf)
        rigidities = [a * b for a, b in zip(gross, (*factors, *in_shear), strict=True)]
        for start, end in pairwise(chain):
            outer = start == chain[0], end == chain[-1]
            zones = [own.rigid_zone * offsets[n] * outer[n] for n in (0, 1)]
            most = _MOST_ZONE * dist(self.xyz[start], self.xyz[end])
            zones = [each * most / max(sum(zones), most) for each in zones]
            released = pins[0] and outer[0], pins[1] and outer[1]
            rises = self.xyz[start][2] != self.xyz[end][2]
            self.labels.append(label)
            self.rows.append((start, end, *rigidities, *heading, *zones, *released, rises))
