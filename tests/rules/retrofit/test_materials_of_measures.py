"""A plan specifies ordinary materials. What is built, and the old concrete, are facts."""

from math import pi, sqrt

import pytest
import yaml

import kokoh
from retrofits import CARBON, CLINIC, JACKET, W2, WALL, WRAP, figures, loaded
from support import shared

HERE = {"placed_column": "A1 (1)", "section_axis": "x", "strength_basis": "lower_bound"}
BUILT = {"built": True}
SHEET = {f"new_materials.{key}" for key in CARBON}
K1 = yaml.load(CLINIC, yaml.BaseLoader)["columns"][0]


def assumed(building):
    return {node.id for node in kokoh.evaluate(building).assumptions}


@pytest.mark.parametrize("row", [{}, {"fibre": "carbon"}])
def test_a_planned_wrap_specifies_an_ordinary_carbon_sheet_and_says_so(row):
    building = loaded(WRAP | row)
    shear = figures(building)("placed_column.wrap_shear", **HERE)
    assert shear == pytest.approx(0.95 * 2 * 2 * 0.165 * 230000 * 0.004 * 320)
    assert assumed(building) >= SHEET - {"new_materials.fibre"}
    assert "ordinary carbon sheet: 0.165 mm" in kokoh.evaluate(building).to_json()


def test_no_sheet_is_assumed_where_every_row_names_its_own():
    assert not SHEET & assumed(loaded(WRAP | CARBON, JACKET | {"at": "B1"}))


@pytest.mark.parametrize(
    ("row", "materials", "missing"),
    [
        (BUILT, None, "new_materials.frp_modulus"),
        ({"fibre": "glass"}, None, "new_materials.frp_modulus"),
        ({"ply_thickness": "1 mm"}, None, "new_materials.frp_modulus"),
        ({}, {"ply_thickness": "1 mm"}, "new_materials.frp_modulus"),
        ({}, {"fibre": "glass"}, "new_materials.frp_modulus"),
        ({"fibre": "glass"}, CARBON, "measure.frp_modulus"),
    ],
)
def test_a_certain_product_is_never_filled_in_from_another(row, materials, missing):
    building = loaded(WRAP | row, round=None if row == BUILT else 1, new_materials=materials)
    assert missing in figures(building)("placed_column.wrap_shear", **HERE).causes


@pytest.mark.parametrize(
    ("name", "missing"),
    [
        ("placed_column.moment_strength", {"fc", "fy"}),
        ("placed_column.tie_shear", {"fyt"}),
        ("column.hook_angle", {"hook_angle"}),
        ("column.short_splice", {"bars_continuous"}),
        ("column.joint_spacing", {"ties_through_joints"}),
    ],
)
def test_a_built_jacket_asks_for_what_a_planned_one_specifies(name, missing):
    at = HERE | {"column": "K1+J1"}
    assert isinstance(figures(loaded(JACKET))(name, **at), float | bool)
    found = figures(loaded(JACKET | BUILT, round=None))(name, **at)
    assert {f"new_materials.{key}" for key in missing} <= set(found.causes)


def test_a_built_wall_with_its_own_materials_leaves_the_defaults_to_the_plan():
    own = {"fc": "30 MPa", "fy": "400 MPa", "fyt": "240 MPa"}
    value = figures(loaded(WALL | BUILT | own, JACKET, walls=W2))
    assert value("measure.bar_strength", measure=1, **HERE) == pytest.approx(400e6)
    assert value("placed_column.tie_shear", **HERE) == pytest.approx(0.9 * 50 * pi * 280 * 4.8)
    bare = figures(loaded(WALL | BUILT, round=None, walls=W2))
    assert "new_materials.fc" in bare("placed_wall.modulus", placed_wall="C1-C2 (1)").causes


def test_nothing_is_assumed_of_a_built_jacket_that_gives_its_own_materials():
    own = {"fc": "K-300", "fy": "420 MPa", "fyt": "280 MPa", "hook_angle": "135 deg"}
    found = assumed(loaded(JACKET | BUILT | own, JACKET | {"at": "B1"}, round=None))
    assert not found & {f"new_materials.{key}" for key in own}


def test_a_jacket_s_core_has_the_concrete_of_its_mark():
    value = figures(loaded(JACKET, columns=[K1 | {"fc": "12 MPa"}]))
    mean = (5 * 25 + 4 * 12) / 9
    assert value("placed_column.concrete_strength", **HERE) == pytest.approx(mean * 1e6)
    modulus = 4700e6 * (5 * sqrt(25) + 4 * sqrt(12)) / 9
    assert value("placed_column.modulus", **HERE) == pytest.approx(modulus)
    loose = figures(loaded(JACKET | {"anchored": False}, columns=[K1 | {"fc": "12 MPa"}]))
    bars = 4 * pi * 100
    squash = 0.8 * (0.85 * 12 * (400**2 - bars) + 400 * bars)
    assert loose("placed_column.compression_strength", **HERE) == pytest.approx(squash, rel=0.005)


def test_a_plan_leaves_the_own_concrete_of_today_s_columns_alone():
    columns = [K1 | {"fc": "12 MPa"}]
    today = figures(loaded(columns=columns))
    planned = figures(loaded(JACKET, round=None, columns=columns))
    name = "placed_column.shear_strength"
    assert planned(name, **HERE) == pytest.approx(today(name, **HERE))


def test_the_plainest_rows_settle_tier_3():
    base = shared("cases", "layouts", "one-wall.yaml").read_text(encoding="utf-8")
    rows = [
        JACKET | {"at": ["A1", "A4"], "stories": 1, "bars": "12D19"},
        WRAP | {"round": 2, "member": "beam", "at": "A1-C1", "stories": 1, "wrap": "u"},
        WALL | {"round": 2, "at": "C2-C3"},
    ]
    walls = yaml.load(base, yaml.BaseLoader)["walls"] + W2
    building = loaded(*rows, base=base, walls=walls, concrete={"fc": "20 MPa"})
    assert kokoh.evaluate(building).status("tier3.acceptance") in ("C", "NC")
    at = {"placed_beam": "A1-B1 (1)", "hazard": "BSE-2E"}
    assert figures(building)("placed_beam.ratio", **at) > 0
