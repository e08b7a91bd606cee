"""Weights at the joints, taken as ETABS takes them.

A beam weighs over its clear length, a column or wall over the whole story, and a slab over the
beams too. Lumping at joints, which lie further out than what they carry, adds to a floor's inertia.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from kokoh.solvers.frame.model import Floats, Indices
from kokoh.solvers.layout.part_loads import PartLoads
from kokoh.solvers.layout.tributaries import bearings, slab_spots
from kokoh.solvers.modelled.members import to_column_face
from kokoh.solvers.modelled.mesh import Mesh
from kokoh.solvers.modelled.properties import Properties, Property
from kokoh.solvers.modelled.shells import areas


class ModelLoads(NamedTuple):
    """One combination: its factors on the members' own weight and mass, and its other loads."""

    own_weight: float
    own_mass: float
    slabs: list[float]
    beams: list[float]
    points: list[float]
    landings: list[float]  # by row, as are the line loads
    lines: list[float]

    def share(self, own: Property) -> float:
        return self.own_weight * own.weight + self.own_mass * own.mass


@dataclass(frozen=True, eq=False)
class Lumping:
    mesh: Mesh
    properties: Properties
    slab_weights: list[float | None]  # given in place of the thickness
    parts: PartLoads | None

    def weights(self, loads: ModelLoads) -> Floats:
        """Of each joint."""
        weights = np.zeros(len(self.mesh.xyz))
        self._add_members(weights, loads)
        self._add_beams(weights, loads)
        self._add_slabs(weights, loads)
        for load, force in zip(self.mesh.layout.loads, loads.points, strict=True):
            weights[self.mesh.joint_at(load.story, load.points[0])] += force
        return weights

    def at_floors(self, weights: Floats) -> Floats:
        """With what lies between floors moved to the nearest joint of each, by the lever rule."""
        xyz, levels, moved = self.mesh.xyz, self.mesh.shapes.levels, weights.copy()
        for joint in np.setdiff1d(np.flatnonzero(weights), np.concatenate(self.mesh.floors)):
            story = int(np.searchsorted(levels, xyz[joint, 2]))
            upper = (xyz[joint, 2] - levels[story - 1]) / (levels[story] - levels[story - 1])
            for floor, share in ((story - 1, 1 - upper), (story, upper)):
                own = self.mesh.floors[floor]
                nearest = own[np.linalg.norm(xyz[own] - xyz[joint], axis=1).argmin()]
                moved[nearest] += share * weights[joint]
            moved[joint] = 0
        return moved

    def _spread(self, weights: Floats, chain: Indices | list[int], per_length: float) -> None:
        halves = per_length * np.linalg.norm(np.diff(self.mesh.xyz[chain], axis=0), axis=1) / 2
        weights[chain[:-1]] += halves
        weights[chain[1:]] += halves

    def _put(self, weights: Floats, chain: Indices, along: Floats, forces: Floats) -> None:
        """Forces at fractions of a chain's length go to the joints on both sides of each."""
        stations = np.linalg.norm(self.mesh.xyz[chain] - self.mesh.xyz[chain[0]], axis=1)
        at = np.interp(along * stations[-1], stations, np.arange(len(chain)))
        before = np.minimum(at.astype(np.intp), len(chain) - 2)
        np.add.at(weights, chain[before], forces * (before + 1 - at))
        np.add.at(weights, chain[before + 1], forces * (at - before))

    def _add_members(self, weights: Floats, loads: ModelLoads) -> None:
        mesh, shapes, layout = self.mesh, self.mesh.shapes, self.mesh.layout
        for each, section, chain in zip(layout.columns, shapes.columns, mesh.columns, strict=True):
            own = self.properties.of("column", each)
            self._spread(weights, chain, loads.share(own) * own.unit_weight * section.area)
        for landing, chain in zip(shapes.landings, mesh.landings, strict=True):
            own = self.properties.of("landing", landing.placed)
            weight = loads.share(own) * own.unit_weight * landing.width * landing.depth
            self._spread(weights, chain, weight + loads.landings[landing.placed.row - 1])
        for corners, wall in zip(*mesh.wall_panels(), strict=True):
            own = self.properties.of("wall", layout.walls[wall])
            face = np.linalg.norm(np.diff(mesh.xyz[corners[:3]], axis=0), axis=1).prod()
            weight = own.unit_weight * shapes.wall_thickness[wall] * face
            weights[corners] += loads.share(own) * weight / 4

    def _add_beams(self, weights: Floats, loads: ModelLoads) -> None:
        mesh, shapes = self.mesh, self.mesh.shapes
        for number, (beam, chain) in enumerate(zip(mesh.layout.beams, mesh.beams, strict=True)):
            own, (width, depth) = self.properties.of("beam", beam), shapes.beams[number]
            length, heading, _ = shapes.stretch(beam)
            faces = sum(to_column_face(shapes, beam.story, end, heading) for end in beam.ends)
            weight = own.unit_weight * width * depth * max(1 - faces / length, 0)
            self._spread(weights, chain, loads.share(own) * weight + loads.beams[number])
        for part in self.parts.parts if self.parts else ():
            force = np.array([loads.lines[part.row] * part.length])
            self._put(weights, mesh.beams[part.beam], np.array([part.centre]), force)

    def _add_slabs(self, weights: Floats, loads: ModelLoads) -> None:
        """A slab that bends weighs on its own joints. Any other loads what carries it."""
        mesh, shapes = self.mesh, self.mesh.shapes
        carried = np.zeros(len(mesh.slabs))
        for number, (slab, triangles) in enumerate(zip(mesh.layout.slabs, mesh.slabs, strict=True)):
            own, given = self.properties.of("slab", slab), self.slab_weights[number]
            weight = own.unit_weight * shapes.slab_thickness[number] if given is None else given
            force = (loads.share(own) * weight + loads.slabs[number]) * shapes.slabs.area[number]
            if mesh.is_plate[number] and len(triangles):
                thirds = np.repeat(areas(mesh.xyz[triangles, :2]), 3)
                np.add.at(weights, triangles.ravel(), force * thirds / thirds.sum())
            else:
                carried[number] = force
        if not carried.any():
            return
        stories, spots, spans, owner = slab_spots(shapes)
        kept = carried[owner] != 0
        forces = (carried[owner] / np.bincount(owner)[owner])[kept]
        spot, support, along, share = bearings(shapes, stories[kept], spots[kept], spans[kept])
        tops = [*mesh.beams, *(rows[-1] for rows in mesh.walls)]
        order = np.argsort(support, kind="stable")
        for own_rows in np.split(order, np.flatnonzero(np.diff(support[order])) + 1):
            member, force = support[own_rows[0]], forces[spot[own_rows]] * share[own_rows]
            if member < len(tops):
                self._put(weights, tops[member], along[own_rows], force)
            else:
                weights[mesh.columns[member - len(tops)][-1]] += force.sum()
