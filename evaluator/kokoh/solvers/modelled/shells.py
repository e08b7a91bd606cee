"""Stiffness matrices of flat shell elements, many at once, in their own x and y.

Each takes corners of (element, corner, 2), anticlockwise, and a law of (element, 3, 3) that gives
the forces or moments on a unit width from the strains or curvatures xx, yy and xy.
"""

from itertools import pairwise, product

import numpy as np

from kokoh.solvers.frame.model import Floats

_SIDES = ((0, 1), (1, 2), (2, 0))
_SQUARE = np.array([[-1.0, -1], [1, -1], [1, 1], [-1, 1]])
_MIDDLES = (_SQUARE + np.roll(_SQUARE, -1, axis=0)) / 2  # of its sides; also their outward normals


def plane_law(direct: Floats, shear: Floats, poisson: Floats) -> Floats:
    """`direct` and `shear` are each a modulus E times a thickness, or times its cube over 12."""
    law = np.zeros((len(direct), 3, 3))
    law[:, 0, 0] = law[:, 1, 1] = direct / (1 - poisson**2)
    law[:, 0, 1] = law[:, 1, 0] = poisson * law[:, 0, 0]
    law[:, 2, 2] = shear / (2 * (1 + poisson))
    return law


def areas(corners: Floats) -> Floats:
    (ax, ay), (bx, by) = (corners[:, 1:] - corners[:, :1]).transpose(1, 2, 0)
    return np.asarray((ax * by - ay * bx) / 2)


def _gradients(corners: Floats) -> Floats:
    """(element, corner, 2): of each corner's linear shape function."""
    opposite = np.roll(corners, -2, axis=1) - np.roll(corners, -1, axis=1)
    return np.asarray(opposite[..., ::-1] * [-1, 1] / (2 * areas(corners)[:, None, None]))


def _strains(slopes: Floats) -> Floats:
    """(element, 3, unknown) from (element, component, derivative, unknown)."""
    return np.stack([slopes[:, 0, 0], slopes[:, 1, 1], slopes[:, 0, 1] + slopes[:, 1, 0]], axis=1)


def _energy(strains: Floats, law: Floats, weights: Floats) -> Floats:
    return np.asarray(strains.swapaxes(1, 2) @ (weights[:, None, None] * law) @ strains)


def membrane_triangles(corners: Floats, law: Floats) -> Floats:
    """Constant strain. The unknowns of each corner are x and y."""
    slopes = np.einsum("end,ck->ecdnk", _gradients(corners), np.eye(2)).reshape(-1, 2, 2, 6)
    return _energy(_strains(slopes), law, areas(corners))


def _tilts(corners: Floats) -> Floats:
    """(element, node, 2, unknown): a thin plate's slopes, at its corners and then its mid-sides.

    The unknowns of each corner are z, about x and about y.
    """
    count = corners.shape[1]
    tilt = np.zeros((len(corners), 2 * count, 2, 3 * count))
    for corner in range(count):
        tilt[:, corner, 0, 3 * corner + 2], tilt[:, corner, 1, 3 * corner + 1] = -1, 1
    for middle, (a, b) in enumerate(pairwise([*range(count), 0]), start=count):
        side = corners[:, b] - corners[:, a]
        over = side / (side**2).sum(axis=1, keepdims=True)
        # The side deflects as a cubic, and the slope across it is linear.
        blend = np.eye(2) / 2 - 0.75 * side[:, :, None] * over[:, None]
        tilt[:, middle] = blend @ (tilt[:, a] + tilt[:, b])
        tilt[:, middle, :, 3 * a] -= 1.5 * over
        tilt[:, middle, :, 3 * b] += 1.5 * over
    return tilt


def plate_triangles(corners: Floats, law: Floats) -> Floats:
    """The discrete Kirchhoff triangle (Batoz, Bathe and Ho, 1980)."""
    tilt, linear, stiffness = _tilts(corners), _gradients(corners), np.zeros((len(corners), 9, 9))
    for at in (1 - np.eye(3)) / 2:
        quadratic = [(4 * at[n] - 1) * linear[:, n] for n in range(3)]
        quadratic += [4 * (at[a] * linear[:, b] + at[b] * linear[:, a]) for a, b in _SIDES]
        slopes = np.einsum("ned,enck->ecdk", np.array(quadratic), tilt)
        stiffness += _energy(_strains(slopes), law, areas(corners) / 3)
    return stiffness


def plate_quadrilaterals(corners: Floats, law: Floats) -> Floats:
    """The discrete Kirchhoff quadrilateral (Batoz and Ben Tahar, 1982)."""
    tilt, stiffness = _tilts(corners), np.zeros((len(corners), 12, 12))
    for r, s in _SQUARE / np.sqrt(3):
        linear, middles = _square_gradients(r, s)
        quadratic = np.vstack([linear - (middles + np.roll(middles, 1, axis=0)) / 2, middles])
        jacobian = linear.T @ corners
        gradients = np.linalg.inv(jacobian) @ quadratic.T
        slopes = np.einsum("edn,enck->ecdk", gradients, tilt)
        stiffness += _energy(_strains(slopes), law, np.linalg.det(jacobian))
    return stiffness


def _square_gradients(r: float, s: float) -> tuple[Floats, Floats]:
    """(4, 2) at a point of the unit square: of the corners' and the mid-sides' shape functions."""
    linear = [(i * (1 + j * s) / 4, j * (1 + i * r) / 4) for i, j in _SQUARE]
    middles = [
        (m * (1 - s**2) / 2, -s * (1 + m * r)) if m else (-r * (1 + n * s), n * (1 - r**2) / 2)
        for m, n in _MIDDLES
    ]
    return np.array(linear), np.array(middles)


def membrane_rectangles(sizes: Floats, law: Floats) -> Floats:
    """With a turn at each corner (Ibrahimbegovic, Taylor and Wilson, 1990): x, y and about z.

    `sizes` are (element, 2). A bubble inside each one is condensed out.
    """
    weight = sizes.prod(axis=1) / 4
    stiffness = np.zeros((len(sizes), 14, 14))
    for (r, w_r), (s, w_s) in product(
        zip(*np.polynomial.legendre.leggauss(3), strict=True), repeat=2
    ):
        stiffness += _energy(_strains(_slopes(sizes, r, s)), law, w_r * w_s * weight)
    at_centre = _slopes(sizes, 0.0, 0.0)
    slip = (at_centre[:, 1, 0] - at_centre[:, 0, 1]) / 2  # the body's turn less the corners' mean
    slip[:, 2:12:3] -= 1 / 4
    stiffness += _energy(slip[:, None], law[:, 2:, 2:], 4 * weight)
    inner, link = stiffness[:, 12:, 12:], stiffness[:, 12:, :12]
    return np.asarray(stiffness[:, :12, :12] - link.swapaxes(1, 2) @ np.linalg.solve(inner, link))


def _slopes(sizes: Floats, r: float, s: float) -> Floats:
    """(element, component, derivative, unknown) at a point of the unit square."""
    slopes = np.zeros((len(sizes), 2, 2, 14))
    bubble = (-2 * r * (1 - s**2), -2 * s * (1 - r**2))
    slopes[:, 0, :, 12] = slopes[:, 1, :, 13] = bubble
    for a, (linear, bow, normal) in enumerate(zip(*_square_gradients(r, s), _MIDDLES, strict=True)):
        slopes[:, 0, :, 3 * a] = slopes[:, 1, :, 3 * a + 1] = linear
        side = sizes[:, 1 if normal[0] else 0, None, None] / 8 * np.outer(normal, bow)
        slopes[..., 3 * ((a + 1) % 4) + 2] += side
        slopes[..., 3 * a + 2] -= side
    return np.asarray(slopes * 2 / sizes[:, None, :, None])
