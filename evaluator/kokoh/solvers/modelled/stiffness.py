"""The sparse stiffness of a model's members, slabs and walls, with six motions for each joint."""

from collections.abc import Sequence

import numpy as np
from scipy import sparse

from kokoh.solvers.frame.elements import elements_of
from kokoh.solvers.frame.model import Floats, Floors, FrameModel, Indices, Joints
from kokoh.solvers.modelled import shells
from kokoh.solvers.modelled.floor_mesh import paired
from kokoh.solvers.modelled.members import members_of
from kokoh.solvers.modelled.mesh import Mesh
from kokoh.solvers.modelled.properties import Properties, Property

_BOWING = np.array([[4.0, -1], [-1, 4]]) / 30  # of a cubic between two end rotations


class ModelStiffness:
    def __init__(
        self, mesh: Mesh, properties: Properties, braces: list[float], rigid: list[bool]
    ) -> None:
        self.mesh, self.properties = mesh, properties
        self.members = members_of(mesh, properties, braces)
        no_floors = Floors([], np.zeros(0), np.zeros(0), np.zeros(0))
        joints = Joints([""] * len(mesh.xyz), mesh.xyz)
        self.elements = elements_of(FrameModel(joints, self.members, no_floors))
        self.panels, walls = mesh.wall_panels()
        self.of_panels = self._walls(walls)
        strain = self.elements.transformation
        of_members = strain.swapaxes(1, 2) @ self.elements.stiffness @ strain
        self.elastic = (
            self._summed(self.members.joints, range(6), of_members)
            + self._summed(self.panels, range(6), self.of_panels)
            + self._slabs(rigid)
        )

    def geometric(self, moved: Floats) -> sparse.csr_array:
        """P-delta, from the axial forces that the joints' motion (joint, 6) makes."""
        members, elements = self.members, self.elements
        stretch = (elements.transformation[:, 0] * moved[members.joints].reshape(-1, 12)).sum(
            axis=1
        )
        tension = members.sways * stretch * elements.stiffness[:, 0, 0]
        matrices = elements.sway.swapaxes(1, 2) @ elements.sway / elements.length[:, None, None]
        bows = ~members.released.any(axis=1) * members.bending.all(axis=1) * elements.clear_length
        for turns in (elements.transformation[:, 1:3], elements.transformation[:, 3:5]):
            matrices += bows[:, None, None] * (turns.swapaxes(1, 2) @ _BOWING @ turns)
        found = self._summed(members.joints, range(6), tension[:, None, None] * matrices)
        forces = (self.of_panels @ moved[self.panels].reshape(-1, 24, 1)).reshape(-1, 4, 6)
        for foot, head in ((0, 3), (1, 2)):  # each upright side of a wall's element is a string
            sides = self.panels[:, [foot, head]]
            pull = forces[:, 2:, 2].sum(axis=1) / 2 / np.diff(self.mesh.xyz[sides, 2])[:, 0]
            string = np.kron([[1, -1], [-1, 1]], np.eye(2))
            found += self._summed(sides, (0, 1), pull[:, None, None] * string)
        return found

    def _summed(self, joints: Indices, slots: Sequence[int], matrices: Floats) -> sparse.csr_array:
        places = (6 * joints[..., None] + np.array(slots)).reshape(matrices.shape[:2])
        element, row, column = np.nonzero(matrices)
        entries = matrices[element, row, column], (places[element, row], places[element, column])
        return sparse.csr_array(entries, shape=(6 * len(self.mesh.xyz),) * 2)

    def _slabs(self, rigid: list[bool]) -> sparse.csr_array:
        mesh, slabs = self.mesh, self.mesh.layout.slabs
        own = [self.properties.of("slab", each) for each in slabs]
        in_plane, bending = _laws(own, mesh.shapes.slab_thickness)
        sheets = {n: mesh.slabs[n] for n, each in enumerate(slabs) if not rigid[each.story - 1]}
        plates = {n: paired(mesh.slabs[n], mesh.xyz) for n in range(len(slabs)) if mesh.is_plate[n]}
        fours, threes = ({n: pair[part] for n, pair in plates.items()} for part in (0, 1))
        found = sparse.csr_array((6 * len(mesh.xyz),) * 2)
        for by_slab, element, law, slots in (
            (sheets, shells.membrane_triangles, in_plane, (0, 1)),
            (fours, shells.plate_quadrilaterals, bending, (2, 3, 4)),
            (threes, shells.plate_triangles, bending, (2, 3, 4)),
        ):
            if by_slab:
                joints = np.vstack(list(by_slab.values()))
                owner = np.repeat(list(by_slab), list(map(len, by_slab.values())))
                found += self._summed(joints, slots, element(mesh.xyz[joints, :2], law[owner]))
        return found

    def _walls(self, owner: Indices) -> Floats:
        """(panel, 24, 24), in global axes."""
        mesh, count = self.mesh, len(owner)
        own = [self.properties.of("wall", each) for each in mesh.layout.walls]
        in_plane, bending = (law[owner] for law in _laws(own, mesh.shapes.wall_thickness))
        sides = np.diff(mesh.xyz[self.panels[:, :3]], axis=1)
        sizes = np.linalg.norm(sides, axis=2)
        along, up = (sides / sizes[..., None]).swapaxes(0, 1)
        local = np.zeros((count, 24, 24))

        def add(slots: Sequence[int], matrices: Floats) -> None:
            places = np.add.outer(6 * np.arange(4), slots).ravel()
            local[:, places[:, None], places] += matrices

        add((0, 1, 5), shells.membrane_rectangles(sizes, in_plane))
        corners = sizes[:, None] * np.array([[0.0, 0], [1, 0], [1, 1], [0, 1]])
        add((2, 3, 4), shells.plate_quadrilaterals(corners, bending))
        axes = np.stack([along, up, np.cross(along, up)], axis=1)
        turn = np.einsum("ab,eij->eaibj", np.eye(8), axes).reshape(count, 24, 24)
        return np.asarray(turn.swapaxes(1, 2) @ local @ turn)


def _laws(properties: list[Property], thickness: list[float]) -> tuple[Floats, Floats]:
    """In the plane, and in bending. A factor of nil in the plane leaves a trace of stiffness."""
    figures = [(p.modulus, p.poisson, p.in_plane, p.in_plane_shear, p.bending) for p in properties]
    modulus, poisson, direct, shear, bending = np.reshape(figures, (-1, 5)).T
    sheet, plate = modulus * thickness, bending * modulus * np.power(thickness, 3) / 12
    direct, shear = np.maximum([direct, shear], 1e-6) * sheet
    return shells.plane_law(direct, shear, poisson), shells.plane_law(plate, plate, poisson)
