"""The frame as modelled, against OpenSeesPy and closed forms."""

from math import pi, sqrt

import numpy as np
import pytest
import yaml

from kokoh.solvers.modelled import shells
from layouts import cells
from model_cases import CASES, building_of
from support import evaluated

# As OpenSeesPy 3.7.1 gave them in benchmarks/modelled.py. Its walls are three elements a story.
OPENSEES = {
    "4 m, 120 mm slab, 300 mm beams": (0.4471, 0.4362, 0.3189),
    "6 m, 120 mm slab, 600 mm beams": (0.4520, 0.4391, 0.3338),
    "6 m, 200 mm slab, 400 mm beams": (0.5402, 0.5312, 0.4140),
    "8 m, 150 mm slab, 700 mm beams": (0.5716, 0.5570, 0.4262),
    "5 m, 200 mm flat slab": (0.6694, 0.6691, 0.5161),
    "8 m, 280 mm flat slab": (0.8353, 0.8344, 0.6863),
    "6 m, no diaphragm": (0.5132, 0.4982, 0.3793),
    "end walls, 3 stories": (0.3904, 0.1157, 0.1095),
    "end walls, no diaphragm": (0.3905, 0.1161, 0.1135),
    "open core, 8 stories": (0.5108, 0.4191, 0.3592),
}
POSTS = """
concrete: {modulus: 25000 MPa, poisson: 0}
modelled: {program: test, mass: {dead: 1}, plane: x}
stories: [{height: 4 m}]
columns: [{name: K, size: 400x400 mm}]
beams: [{name: B, size: 300x600 mm}]
walls: [{name: W, thickness: 200 mm}]
layout:
  grid (m): {x: {A: 0, B: 6}, y: {1: 0}}
  properties: [{name: C, shear: 0, area: 1e5}, {name: Stiff, major: 1e5, shear: 0, area: 1e5}]
  columns: [{mark: K, at: A1-B1, property: C}]
  beams: [{mark: B, at: A1-B1, property: Stiff}]
  loads: [{at: A1-B1, dead_load: 98.0665 kN}]
"""
RIGIDITY, MASS = 25e9 * 0.4**4 / 12, 20_000


def periods(building):
    return cells(evaluated(building, ["layout"]), "frame.period")


def posts(layout="{}", facts="{}"):
    data, layout, facts = (yaml.load(text, yaml.BaseLoader) for text in (POSTS, layout, facts))
    return data | {"layout": data["layout"] | layout} | facts


def period_of(stiffness):
    return 2 * pi * sqrt(MASS / stiffness)


@pytest.mark.parametrize("name", CASES)
def test_slabs_and_walls_agree_with_opensees(name):
    within = 0.025 if CASES[name].walls else 0.002
    assert periods(building_of(CASES[name]))[:3] == pytest.approx(OPENSEES[name], rel=within)


def test_one_skew_slab_over_many_bays_is_meshed_through_its_columns():
    name, turn = "5 m, 200 mm flat slab", np.exp(0.5j)
    building = building_of(CASES[name])
    spots = {f"P{i}{j}": (5 * i + 5j * j) * turn for i in range(4) for j in range(3)}
    building["layout"] = {
        "grid (m)": {"x": {"A": -90}, "y": {"1": -90}},
        "points (m)": {p: {"x": float(z.real), "y": float(z.imag)} for p, z in spots.items()},
        "columns": [{"mark": "K", "at": list(spots), "angle": "0.5 rad"}],
        "slabs": [{"at": "P00-P30-P32-P02"}],
    }
    assert periods(building)[:3] == pytest.approx(OPENSEES[name], rel=0.003)


@pytest.mark.parametrize(
    ("layout", "factor"),
    [
        ("{}", 24),
        ("{supports: [{at: A1-B1, holds: pinned}]}", 6),
        ("{supports: [{at: A1, holds: pinned}]}", 15),
        ("{columns: [{mark: K, at: A1-B1, property: C, pinned: end}]}", 6),
        ("{beams: [{mark: B, at: A1-B1, property: Stiff, pinned: both}]}", 6),
        ("{landings: [{mark: B, at: A1-B1, height: 2 m, property: Stiff}]}", 96),
        ("{landings: [{mark: B, at: A1-B1, height: 0 m, property: Stiff}]}", 24),
    ],
)
def test_a_portal_with_a_rigid_beam(layout, factor):
    assert periods(posts(layout))[0] == pytest.approx(period_of(factor * RIGIDITY / 64), rel=1e-3)


def test_a_rigid_zone_is_a_share_of_the_beam_at_the_head_of_a_column():
    building = posts()
    building["layout"]["properties"][0]["rigid_zone"] = 0.5
    assert periods(building)[0] == pytest.approx(period_of(24 * RIGIDITY / 3.7**3), rel=1e-3)


def test_p_delta_follows_the_stability_function():
    facts = "{modelled: {program: test, mass: {dead: 1}, plane: x, p_delta: {dead: 50}}}"
    u = 2 * sqrt(50 * 98_066.5 / RIGIDITY)
    stiffness = 24 * RIGIDITY / 64 * u**3 / (3 * (np.tan(u) - u))
    assert periods(posts(facts=facts))[0] == pytest.approx(period_of(stiffness), rel=1e-3)


@pytest.mark.parametrize(
    ("layout", "facts"),
    [
        ("{columns: [{mark: K, at: A1-B1, pinned: both}]}", "{}"),
        ("{}", "{modelled: {program: test, mass: {dead: 1}, p_delta: {dead: 900}, plane: x}}"),
    ],
)
def test_a_mechanism_or_a_buckled_frame_has_no_periods(layout, facts):
    assert "unstable" in repr(periods(posts(layout, facts)))


def test_a_tall_wall_is_a_cantilever_in_bending_and_shear():
    layout = "{columns: [], beams: [], walls: [{mark: W, at: A1-B1}]}"
    building = posts(layout) | {"stories": [{"height": "3 m"}] * 10}
    building["layout"]["loads"][0]["stories"] = 10
    flexibility = 30**3 / (3 * 25e9 * 0.2 * 6**3 / 12) + 30 / (12.5e9 * 0.2 * 6 / 1.2)
    assert periods(building)[0] == pytest.approx(period_of(1 / flexibility), rel=0.01)


def test_mass_between_floors_goes_to_both_by_the_lever_rule():
    layout = "{landings: [{mark: B, at: A1-B1, height: 1 m, dead_load: 10 kN/m}], loads: []}"
    assert cells(evaluated(posts(layout), ["layout"]), "story.weight") == pytest.approx([15e3])


@pytest.mark.parametrize("count", [3, 4])
def test_a_plate_of_any_shape_holds_the_energy_of_an_even_curvature(count):
    corners = np.array([[0, 0], [2.1, 0.3], [1.7, 1.9], [-0.2, 1.1]])[:count]
    (x, y), curvature = corners.T, np.array([0.3, -0.7, 0.4])
    xx, yy, xy = curvature
    moved = np.ravel(
        [(xx * x**2 + yy * y**2 + xy * x * y) / 2, yy * y + xy * x / 2, -xx * x - xy * y / 2], "F"
    )
    law = shells.plane_law(np.ones(1), np.ones(1), np.full(1, 0.2))
    element = shells.plate_triangles if count == 3 else shells.plate_quadrilaterals
    area = (x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2
    energy = moved @ element(corners[None], law)[0] @ moved
    assert energy == pytest.approx(area * curvature @ law[0] @ curvature)
