from math import pi, sqrt

import pytest
import yaml

import kokoh
from kokoh.formulas.arrays import cells_of
from kokoh.inputs.building.loading import with_retrofit
from retrofits import CARBON, CLINIC, JACKET, W2, WALL, WRAP, figures, loaded, statuses
from support import shared

A1 = {"placed_column": "A1 (1)"}
LOWER = {"strength_basis": "lower_bound"}
ALL = {"at": "A1:C2"}
K1 = yaml.load(CLINIC, yaml.BaseLoader)["columns"][0]
SNI = {
    "standards": ["asce41-17", "sni1726-2019", "sni2847-2019"],
    "site": {"class": "SD", "ss": 1.0, "s1": 0.4, "tl": "20 s"},
    "sni": {"system": "rc_special_moment_frame", "planned_system": "rc_special_wall"},
}


def moment_by_hand(side, fc, layers, axial):
    """Plane sections and the ACI block, in N and mm. A layer is its depth, area and fy."""

    def forces(neutral):
        block = 0.85 * neutral
        parts = [(0.85 * fc * side * block, block / 2)]
        for depth, area, fy in layers:
            stress = max(-fy, min(fy, 600 * (1 - depth / neutral)))
            parts.append((area * (stress - 0.85 * fc * (depth < block)), depth))
        return parts

    low, high = 1.0, side
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if sum(f for f, _ in forces(middle)) < axial else (low, middle)
    return sum(force * (side / 2 - depth) for force, depth in forces(low)) / 1e3


OLD, NEW = 2 * pi * 100, 2 * pi * 12.5**2


def test_a_jacket_bends_as_one_section_with_both_sets_of_bars():
    value = figures(loaded(JACKET))
    axial = value("placed_column.service_axial", **A1)
    layers = [(62.5, NEW, 420), (148, OLD, 400), (452, OLD, 400), (537.5, NEW, 420)]
    wanted = moment_by_hand(600, (5 * 25 + 4 * 20) / 9, layers, axial)
    found = value("placed_column.moment_strength", section_axis="x", **A1, **LOWER)
    assert found == pytest.approx(wanted, rel=0.02)


@pytest.mark.parametrize(("row", "story"), [({"anchored": False}, 1), ({"stories": 2}, 2)])
def test_a_jacket_that_is_not_anchored_earns_shear_but_no_moment_and_no_joint(row, story):
    at = {"placed_column": f"A1 ({story})", "section_axis": "x", "direction": "x", **LOWER}
    before, after = figures(loaded()), figures(loaded(JACKET | row))
    axial = after("placed_column.service_axial", **at)
    wanted = moment_by_hand(400, 20, [(48, OLD, 400), (352, OLD, 400)], axial)
    assert after("placed_column.moment_strength", **at) == pytest.approx(wanted, rel=0.02)
    for name in ("placed_column.joint_strength", "placed_column.compression_strength"):
        assert after(name, **at) == pytest.approx(before(name, **at))
    assert after("placed_column.tie_shear", **at) == pytest.approx(0.9 * 50 * pi * 280 * 4.8)


def test_jackets_above_a_bare_story_cannot_hide_that_it_is_weak():
    found = statuses(loaded(JACKET | ALL | {"stories": 2, "bars": "12D25"}))
    assert found["retrofit.jackets_founded"] == "NC"
    assert found["tier1.weak_story"] != "C"
    assert found["tier1.soft_story"] == "NC"


def test_short_laps_count_for_nothing_under_a_jacket_and_stay_a_fault_under_a_loose_one():
    columns = [K1 | {"lap_length": "400 mm"}]
    value = figures(loaded(JACKET, columns=columns))
    assert value("placed_column.tension_strength", **A1, **LOWER) == pytest.approx(2 * NEW * 420)
    assert value("placed_column.short_splice", **A1) is False
    loose = figures(loaded(JACKET | {"anchored": False}, columns=columns))
    assert loose("placed_column.short_splice", **A1) is True


def test_tier_1_judges_the_jackets_and_the_columns_that_are_left():
    data = yaml.load(CLINIC, yaml.BaseLoader)
    del data["layout"]["infills"]
    frame = {
        "layout": data["layout"],
        "infills": None,
        "building": {"risk_category": "II", "type": "C1"},
    }
    names = ("tier1.column_tie_spacing", "tier1.joint_ties", "tier1.column_bar_splices")
    some, every = (statuses(loaded(JACKET | at, **frame)) for at in ({}, ALL))
    assert [some[name] for name in names] == ["NC"] * 3
    assert [every[name] for name in names] == ["C"] * 3


def test_a_jacket_weighs_stiffens_and_shortens_the_spans():
    before, after = figures(loaded()), figures(loaded(JACKET | ALL))
    assert after("placed_beam.clear_span", placed_beam="A1-B1 (1)") == pytest.approx(5.4)
    jackets = 6 * 0.2 * 2.9 / 2 * 24e3
    beams = 7 * 0.2 * 0.3 * 0.45 * 24e3  # each has a slab on one side, but B1-B2 on two
    beams -= 0.2 * 0.3 * 0.05 * 24e3
    infill = 0.2 * (4 * 2.5 + 2 * 2) / 2 * 2e3
    gain = after("story.weight", story=2) - before("story.weight", story=2)
    assert gain == pytest.approx(jackets - beams - infill, rel=0.03)
    periods = [each("frame.periods", mode=1, infill_state="bare") for each in (before, after)]
    assert periods[1] < 0.7 * periods[0]


def test_stiffer_new_concrete_makes_a_stiffer_wall():
    def stiffness(fc):
        value = figures(loaded(WALL | {"at": ["A1-A2", "C1-C2"], "fc": fc}, walls=W2))
        return value("frame.stiffness", story=1, direction="y", infill_state="bare")

    # The modulus goes with the root of the strength, but the old columns at its ends stay.
    assert 1.2 < stiffness("60 MPa") / stiffness("30 MPa") < sqrt(2)


def test_frp_over_a_jacket_wraps_the_larger_section():
    value = figures(loaded(JACKET, WRAP, new_materials=CARBON))
    shear = value("placed_column.wrap_shear", section_axis="x", **A1, **LOWER)
    assert shear == pytest.approx(0.95 * 2 * 2 * 0.165 * 230000 * 0.004 * 480)
    assert value("placed_column.measure", **A1) == "jacket_frp"
    assert value("retrofit.frp_area") == pytest.approx(2 * 2.4 * 6)


def test_a_wrap_adds_shear_strength_in_every_procedure_and_nothing_else():
    facts = SNI | {"tier3": {"procedure": "NSP"}, "new_materials": CARBON}
    before, after = figures(loaded(**facts)), figures(loaded(WRAP, **facts))
    at = {"section_axis": "x", "direction": "x", **A1, **LOWER}
    added = 0.95 * 2 * 2 * 0.165 * 230000 * 0.004 * 320
    for name, share in (
        ("shear_strength", 1),
        ("captive_strength", 1),
        ("short_shear_strength", 1),
        ("hinge_shear_strength", 1),
        ("design_shear_strength", 0.75),
        ("moment_strength", 0),
        ("counted_ties", 0),
    ):
        gain = after(f"placed_column.{name}", **at) - before(f"placed_column.{name}", **at)
        assert gain == pytest.approx(share * added, abs=1), name


@pytest.mark.parametrize(
    ("row", "facts", "check"),
    [
        ({"wrap": "u"}, {}, "column"),
        ({"corner_radius": "8 mm"}, {}, "column"),
        ({"member": "beam", "at": "A1-B1", "wrap": "u"}, {"concrete": {"fc": "16 MPa"}}, "beam"),
        (
            {"member": "beam", "at": "A1-B1"},
            {"concrete": {"fc": "16 MPa"}},
            "beam",
        ),
    ],
)
def test_frp_outside_its_limits_earns_nothing_and_says_so(row, facts, check):
    building = loaded(WRAP | row, new_materials=CARBON, **facts)
    shears = cells_of(figures(building)(f"placed_{check}.wrap_shear"))
    assert {cell for cell in shears if isinstance(cell, float)} == {0}
    assert statuses(building)[f"retrofit.{check}_wraps"] == "NC"


@pytest.mark.parametrize(
    ("row", "doubt"),
    [
        (JACKET | {"thickness": "10 mm"}, "sanity.range.measure.thickness"),
        (JACKET | {"thickness": "1 m"}, "sanity.range.measure.thickness"),
        (JACKET | {"bars": "48D25"}, "retrofit.bars_fit"),
        (WRAP | {"plies": 200}, "sanity.range.measure.plies"),
    ],
)
def test_a_slip_raises_a_doubt_and_earns_no_pass(row, doubt):
    quiet = {"sxs": {"BSE-1E": 0.05, "BSE-2E": 0.08}, "sx1": {"BSE-1E": 0.03, "BSE-2E": 0.05}}
    facts = {"new_materials": CARBON, "tier3": {"procedure": "LDP"}, "hazard": quiet}
    found = statuses(loaded(row | ALL, **facts))
    assert found[doubt] == "NC"
    assert found["tier3.acceptance"] != "C"


def test_a_parted_panel_keeps_its_weight_frees_the_columns_and_needs_bracing():
    parting = {"kind": "separate_infill", "at": "A1-C1"}
    before, after = figures(loaded()), figures(loaded(parting))
    assert cells_of(after("story.weight")) == pytest.approx(cells_of(before("story.weight")))
    heights = [each("placed_column.free_height", direction="x", **A1) for each in (before, after)]
    assert heights == pytest.approx([1.5, 3.5])
    panel = {"placed_infill": "A1-B1 (1)", "hazard": "BSE-2E", "evaluation_tier": "tier2"}
    assert after("placed_infill.rigidity", **panel) == 0
    assert "new_materials.face_capacity" in after("placed_infill.face_ratio", **panel).causes


def test_removing_the_infill_of_the_ground_story_makes_it_soft():
    before, after = figures(loaded()), loaded({"kind": "remove_infill", "stories": 1, **ALL})
    lost = 2e3 * (3.5 * (2 * 4.6 + 2 * 5.6) + 2 * 2 * 5.6) / 2
    assert before("story.weight", story=1) - figures(after)(
        "story.weight", story=1
    ) == pytest.approx(lost)
    found = statuses(after)
    assert (found["tier1.soft_story"], found["tier1.vertical_irregularities"]) == ("NC", "NC")


def test_one_new_wall_changes_the_type_twists_the_building_and_leaves_open_items():
    building = loaded(WALL | {"at": "A1-B1"}, walls=W2)
    assert cells_of(figures(building)("building.type")) == ["C2", "C3"]
    found = statuses(building)
    assert found["tier1.torsion"] == "NC"
    assert found["retrofit.foundations"] == found["retrofit.wall_connections"] == "U"
    assert not [name for name in ("layout.type_agrees", "layout.walls_placed") if name in found]


def test_jacketing_the_far_side_lessens_the_twist():
    building = kokoh.load(shared("cases", "layouts", "one-wall.yaml"))

    def twist(at):
        value = figures(
            with_retrofit(building, [JACKET | {"at": at, "bars": "12D19"}] if at else [])
        )
        ratio = value("frame.displacement_multiplier", direction="y", hazard="BSE-2E", story=1)
        offset = value("frame.eccentricity", direction="x", story=1)
        return max(cells_of(offset)), max(cells_of(ratio))

    bare, far = twist(""), twist("C1-C4")
    assert far[0] < 0.9 * bare[0]
    assert far[1] < bare[1]


def test_removing_all_the_infill_leaves_a_frame_and_no_doubt():
    building = loaded({"kind": "remove_infill", **ALL})
    assert set(cells_of(figures(building)("building.type"))) == {"C1"}
    assert "layout.infills_placed" not in statuses(building)


@pytest.mark.parametrize(
    ("row", "gains"),
    [
        (JACKET, [0.2 * 4 * 24e3, 0.2 * 3 * 24e3]),
        (WALL | {"at": "B1-B2"}, [0.2 * 5 * 3.5 * 24e3, 0.2 * 5 * 2.5 * 24e3]),
        ({"kind": "remove_infill", "at": "A1-A2"}, [-4.6 * 3.5 * 2e3, -4.6 * 2.5 * 2e3]),
    ],
)
def test_a_given_weight_gains_what_is_planned_and_already_holds_what_is_built(row, gains):
    stories = [each | {"weight": "900 kN"} for each in yaml.safe_load(CLINIC)["stories"]]
    parting = {"kind": "separate_infill", "at": "A2-B2"}

    def weights(**state):
        building = loaded(row | state, parting, stories=stories, walls=W2)
        return cells_of(figures(building)("story.weight"))

    assert weights() == pytest.approx([900e3 + sum(gains) / 2, 900e3 + gains[1] / 2])
    assert weights(built=True) == pytest.approx([900e3, 900e3])


def test_a_plan_changes_no_verdict_or_ratio_of_today():
    facts = SNI | {
        "tier3": {"procedure": "LDP"},
        "columns": [K1 | {"fc": "15 MPa"}],
        "sni": {"system": "rc_special_moment_frame"},
    }

    def found(building):
        result = kokoh.evaluate(building).to_dict()
        rows = [row for row in result["checks"] if not row["id"].startswith("retrofit.")]
        return [(row["id"], row["status"], row.get("ratio")) for row in rows]

    planned = loaded(JACKET, WRAP, WALL, round=None, walls=W2, **facts)
    assert found(planned) == found(loaded(**facts))
