"""The masses and the modes of the frame as modelled."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from kokoh.core.errors import Refusal
from kokoh.core.language import say
from kokoh.solvers.frame.checks import check_size
from kokoh.solvers.frame.model import Floats
from kokoh.solvers.layout.part_loads import PartLoads
from kokoh.solvers.layout.shapes import Shapes
from kokoh.solvers.modelled.lumping import Lumping, ModelLoads
from kokoh.solvers.modelled.mesh import Mesh
from kokoh.solvers.modelled.properties import Properties, Property, PropertyTable
from kokoh.solvers.modelled.restraints import restraints_of
from kokoh.solvers.modelled.stiffness import ModelStiffness

MODES = 12
_TRACE = 1e-12  # of an unknown's stiffness: it steadies what no member holds, such as a pin's spin
_SUPPORT = 1e6  # a support on a diaphragm, over the greatest stiffness
_MOST_TURNS = 60


@dataclass(frozen=True, eq=False)
class Combination:
    loads: ModelLoads


@dataclass(frozen=True, eq=False)
class ModelModes:
    periods: Floats
    mass_ratios: Floats  # (direction, mode)
    drifts: list[Floats]  # by story: (direction, loaded floor, column or wall end), for unit forces


def combination(own_weight: float, own_mass: bool, *loads: list[float]) -> dict[str, Combination]:
    return {"loads": Combination(ModelLoads(own_weight, float(own_mass), *loads))}


def meshed(
    shapes: Shapes,
    table: PropertyTable | None,
    modulus: float,
    poisson: float,
    unit_weight: float,
    size: float,
    slab_weights: list[float | None],
    parts: PartLoads | None,
) -> dict[str, Lumping]:
    properties = Properties(shapes.layout, table, Property(modulus, poisson, unit_weight))
    return {"mesh": Lumping(Mesh(shapes, properties, size), properties, slab_weights, parts)}


def story_weights(lumping: Lumping, source: Combination) -> dict[str, list[float]]:
    weights = lumping.at_floors(lumping.weights(source.loads))
    return {"weight": [float(weights[joints].sum()) for joints in lumping.mesh.floors[1:]]}


def modes(
    lumping: Lumping,
    uses: tuple[Combination, Combination | None],
    gravity: float,
    rigid: list[bool],
    pinned: list[bool],
    plane: str | None,
    braces: list[float],
) -> dict[str, ModelModes]:
    """`uses` holds the mass source and the loads for P-delta."""
    mesh, (source, p_delta) = lumping.mesh, uses
    check_size(len(mesh.xyz) // 2, 0, len(rigid))
    stiffness = ModelStiffness(mesh, lumping.properties, braces, rigid)
    motion, held = restraints_of(mesh, rigid, pinned, plane)
    elastic = motion.T @ stiffness.elastic @ motion
    elastic += _SUPPORT * stiffness.elastic.max() * motion[held].T @ motion[held]
    sizes = elastic.diagonal()
    trace = _TRACE * np.maximum(sizes, np.median(sizes[sizes > 0]))
    matrix = elastic + sparse.diags_array(trace)
    if p_delta is not None:
        down = np.outer(lumping.weights(p_delta.loads), [0, 0, -1, 0, 0, 0])
        moved = motion @ _solver(matrix)(motion.T @ down.ravel())
        matrix += motion.T @ stiffness.geometric(moved.reshape(-1, 6)) @ motion

    mass = lumping.at_floors(lumping.weights(source.loads)) / gravity
    mass[mesh.floors[0]] = 0
    joints = np.flatnonzero(mass > 0)
    if not len(joints):
        raise Refusal(say("The frame has no mass, so it has no modes."))
    roots = np.repeat(np.sqrt(mass[joints]), 2)
    is_floor = np.diff(motion.tocsc().indptr) > 1
    # A joint that nothing holds one way, such as a membrane wall's free edge, takes no mass there.
    root = sparse.diags_array(roots) @ motion[(6 * joints[:, None] + [0, 1]).ravel()]
    root = root @ sparse.diags_array(((sizes > 0) | is_floor).astype(float))
    solve = _solver(matrix)
    values, vectors = _largest(lambda some: root @ solve(root.T @ some), len(roots))
    shape = solve(root.T @ vectors[:, 0])
    if values.min() < 0 or trace @ shape**2 > 0.01 * values[0]:
        joint = int(abs((motion @ shape).reshape(-1, 6)[:, :2]).max(axis=1).argmax())
        message = say(
            "The frame as modelled is unstable near {joint}. Check its supports, releases and"
            " P-delta loads.",
            joint=mesh.label(joint),
        )
        raise Refusal(message)
    ground = roots * np.tile(np.eye(2), len(joints)) / np.sqrt(mass.sum())
    drifts = _unit_drifts(mesh, mass, lambda loads: motion @ solve(motion.T @ loads))
    return {"modes": ModelModes(2 * np.pi * np.sqrt(values), (ground @ vectors) ** 2, drifts)}


def _unit_drifts(mesh: Mesh, mass: Floats, moved_by: Callable[[Floats], Floats]) -> list[Floats]:
    """A floor's force is spread as its mass is."""
    layout = mesh.layout
    ends = [(own[0], own[-1]) for own in mesh.columns]
    ends += [(rows[0, end], rows[-1, end]) for rows in mesh.walls for end in (0, -1)]
    feet, heads = np.transpose(ends)
    found = np.zeros((2, layout.story_count, len(ends)))
    for axis, floor in np.ndindex(2, layout.story_count):
        joints, loads = mesh.floors[floor + 1], np.zeros((len(mass), 6))
        loads[joints, axis] = mass[joints] / (mass[joints].sum() or 1)
        moved = moved_by(loads.ravel())[axis::6]
        found[axis, floor] = moved[heads] - moved[feet]
    stories = np.array([each.story for each in layout.columns], dtype=np.intp)
    stories = np.append(stories, np.repeat([each.story for each in layout.walls], 2))
    return [found[..., stories == story] for story in mesh.shapes.stories]


def story_drifts(found: ModelModes, forces: list[list[float]]) -> dict[str, Floats]:
    """By direction and story, the largest drift of a column or wall under forces on the floors."""
    drifts = [abs(np.einsum("df,dfu->du", forces, each)).max(axis=1) for each in found.drifts]
    return {"drift": np.transpose(drifts)}


def mode_figures(found: ModelModes) -> dict[str, Any]:
    return {"period": found.periods, "mass_ratio": found.mass_ratios}


def _solver(matrix: sparse.csr_array) -> Callable[[Floats], Floats]:
    options = {"SymmetricMode": True}
    try:
        factor = splu(matrix.tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0, options=options)
    except RuntimeError as fault:  # the matrix is singular
        raise ArithmeticError from fault
    return lambda loads: np.asarray(factor.solve(loads))


def _largest(times: Callable[[Floats], Floats], size: int) -> tuple[Floats, Floats]:
    """Eigenvalues and vectors, by subspace iteration, which misses none that is repeated."""
    images = times(np.random.default_rng(0).standard_normal((size, min(2 * MODES, size))))
    before = None
    for _ in range(_MOST_TURNS):
        basis = np.linalg.qr(images)[0]
        images = times(basis)
        values, turn = np.linalg.eigh((basis.T @ images + images.T @ basis) / 2)
        order = np.argsort(-abs(values))[:MODES]
        values, turn = values[order], turn[:, order]
        if before is not None and np.allclose(values, before, 1e-5, 1e-9 * abs(values[0])):
            break
        before = values
    is_real = abs(values) > 1e-9 * abs(values[0])
    if not is_real.any():
        raise Refusal(say("Supports hold every floor of the frame, so it has no modes."))
    return values[is_real], basis @ turn[:, is_real]
