"""Tier 3 by the linear procedures, against frames and examples in closed form."""

from copy import deepcopy

import pytest
import yaml

import hand_frames
from kokoh.formulas.arrays import cells_of
from support import EXAMPLES, evaluated

OPEN_ITEMS = (
    "foundations",
    "site_hazards",
    "diaphragms",
    "connections",
    "other_actions",
    "separation",
)
MEMBER = {
    **{"direction": "x", "section_axis": "x", "gravity_case": "heavy", "infill_state": "infilled"},
    **dict.fromkeys(("placed_beam", "placed_infill", "placed_brace"), "A1-B1 (1)"),
    **{"placed_column": "A1 (1)", "placed_wall": "B1-C1 (1)", "strength_basis": "lower_bound"},
    "evaluation_tier": "tier3",
}


def sound_frame():
    return yaml.safe_load((EXAMPLES / "sound-frame.yaml").read_text(encoding="utf-8"))


def row(result, name):
    (found,) = [each for each in result.checks if each.id == name]
    return found


@pytest.mark.parametrize("procedure", ["LSP", "LDP"])
@pytest.mark.parametrize(
    ("worked", "sa", "level"),
    [
        (hand_frames.frame, 0.3, "IO"),
        (hand_frames.frame, 3.0, "CP"),
        (hand_frames.infilled, 0.8, "LS"),
        (hand_frames.braced, 0.9, "LS"),
        (hand_frames.walled, 1.0, "LS"),
    ],
)
def test_one_story_is_as_worked_by_hand(worked, sa, level, procedure):
    building, expected = worked(sa, level)
    building["tier3"]["procedure"] = procedure
    result = evaluated(building)
    at = MEMBER | {"hazard": "BSE-1E" if level == "IO" else "BSE-2E"}
    for name, value in expected.items():
        scale = 1000 if result.rulebook.nodes[name].unit in ("kN", "kN*m", "kPa") else 1
        is_number = not isinstance(value, str | bool)
        wanted = pytest.approx(value * scale, 1e-3, 1e-6) if is_number else value
        assert all(cell == wanted for cell in cells_of(result.raw(name, at))), name


def test_pseudo_force_of_three_stories():
    """Example 12: T = 0.379 s and a largest m of 3 give 1,756 kN."""
    building = hand_frames.frame_file(1.03, "IO")
    building["hazard"]["sx1"] = 0.24
    building["tier3"]["procedure"] = "LSP"
    building["frame"]["fundamental_period"] = "0.379 s"
    building["stories"] = [{"height": "3 m", "weight": f"{w} kN"} for w in (1000, 1000, 800)]
    result, at = evaluated(building), MEMBER | {"hazard": "BSE-1E"}
    assert result.raw("frame.largest_m", at) == 3
    assert result.raw("frame.pseudo_force", at) == pytest.approx(1756e3, 0.001)
    forces = cells_of(result.raw("frame.pseudo_floor_force", at))
    assert forces == pytest.approx([325e3, 650e3, 780e3], 0.001)
    assert result.raw("linear.base_shear", at) == pytest.approx(1756e3, 0.001)


def test_force_controlled_action():
    """Example 13: 300 + 1.3 x 500 / (1.1 x 2), at Life Safety and high seismicity."""
    result = evaluated(hand_frames.frame(3.0, "LS")[0])
    at = MEMBER | {"hazard": "BSE-2E"}
    gravity, sway, demand = (
        result.raw(f"placed_column.{name}", at)
        for name in ("load_axial", "quake_axial", "axial_demand")
    )
    # The sway is before C1 C2, and 30% comes from the other direction.
    factor = (demand - gravity) / (1.3 * sway)
    assert 300 + factor * 500 / 1.1 == pytest.approx(595.5, 0.001)


def test_a_ductile_frame_passes_but_meets_its_objective_only_once_the_open_items_are_answered():
    building = sound_frame()
    result = evaluated(building)
    assert not result.doubts
    assert row(result, "tier3.acceptance").status == "C"
    assert row(result, "tier3.acceptance").ratio == max(cells_of(result.raw("placed_column.ratio")))
    assert result.raw("conclusion.tier3") == "open"
    assert result.raw("conclusion.structure_cleared") is False

    building["answers"] = {f"tier3.{each}": "C" for each in OPEN_ITEMS}
    assert evaluated(building).raw("conclusion.tier3") == "open"

    noted = {"status": "C", "note": "See the calculation."}
    building["answers"] = {f"tier3.{each}": noted for each in OPEN_ITEMS}
    result = evaluated(building)
    assert result.raw("conclusion.tier3") == "met"
    assert result.raw("conclusion.recommendation") == "complete_survey"  # the nonstructural list

    building["answers"] |= {
        each.id: noted for each in result.checks if each.category == "nonstructural"
    }
    assert evaluated(building).raw("conclusion.recommendation") == "objective_met"

    building["tier3"]["objective"] = {"BSE-1E": "CP"}
    assert evaluated(building).raw("conclusion.recommendation") == "tier2"


def test_a_member_with_no_bars_is_open_and_a_failure_beside_it_stands():
    building = sound_frame()
    building["columns"].append({"name": "K2", "size": "60x60 cm"})
    building["layout"]["columns"].append({"mark": "K2", "at": "C2", "stories": 2})
    result = evaluated(building)
    assert row(result, "tier3.acceptance").status == "U"
    assert "column.bar_area" in row(result, "tier3.acceptance").missing
    assert not result.cells("placed_column.ratio", {"placed_column": "C2 (2)"})

    building["beams"][0]["stirrups"] = "D6-500"
    result = evaluated(building)
    assert row(result, "tier3.acceptance").status == "NC"
    assert result.raw("conclusion.recommendation") == "retrofit"


@pytest.mark.parametrize(("demand", "status"), [(95, "C"), (120, "NC")])
def test_actions_listed_by_hand_count_beside_the_members(demand, status):
    action = {"name": "Pile", "hazard": "BSE-2E", "control": "force", "capacity": "100 kN"}
    result = evaluated(sound_frame() | {"actions": [action | {"demand": f"{demand} kN"}]})
    found = row(result, "tier3.acceptance")
    assert (found.status, found.ratio) == (status, pytest.approx(demand / 100))


def test_a_procedure_that_is_not_permitted_passes_nothing():
    building = sound_frame()
    building["tier3"]["procedure"] = "LSP"
    building["layout"]["beams"].append({"mark": "B1", "at": "A1-B2"})
    result = evaluated(building)
    assert {each.status for each in result.checks if each.id == "tier3.static_limits"} == {"NC"}
    assert row(result, "tier3.acceptance").status == "U"


def test_the_linear_ratios_do_not_judge_a_nonlinear_procedure():
    building = sound_frame()
    building["tier3"]["procedure"] = "NDP"
    assert row(evaluated(building), "tier3.acceptance").status == "U"


def test_the_files_own_linear_results_are_never_mixed_with_the_frames():
    result = evaluated(sound_frame() | {"linear": {"drift_ratio": {"BSE-2E": [0.004, 0.003]}}})
    assert not result.cells("linear.base_shear")
    assert not result.cells("linear.drift_ratio", {"hazard": "BSE-1E"})


def test_a_stronger_earthquake_lowers_no_ratio():
    weaker = sound_frame()
    stronger = deepcopy(weaker)
    stronger["hazard"]["ss"] = {"BSE-1E": 0.6, "BSE-2E": 1.0}
    before, after = map(evaluated, (weaker, stronger))
    for name in ("placed_column.ratio", "placed_beam.ratio"):
        pairs = zip(cells_of(before.raw(name)), cells_of(after.raw(name)), strict=True)
        assert all(low <= high + 1e-9 for low, high in pairs)


def test_results_hold_each_members_ratio_and_action():
    text = evaluated(sound_frame()).to_json()
    assert "placed_column.governing_action" in text
    assert "placed_beam.ratio" in text
    assert "placed_beam.hogging_demand" not in text


@pytest.mark.parametrize(
    ("tier3", "check"),
    [
        ({"procedure": "LSP"}, "tier3.acceptance"),
        ({"procedure": "LDP"}, "tier3.acceptance"),
        ({}, "tier2.column_tie_spacing"),
    ],
)
def test_a_pass_that_rests_on_leaving_out_accidental_torsion_is_withheld(tier3, check):
    building = sound_frame()
    shaking = 1.3 if tier3.get("procedure") == "LSP" else 1.5
    building["hazard"] = {"sxs": shaking, "sx1": shaking}
    building["tier3"] = tier3 | {"knowledge": "comprehensive"}
    assert evaluated(building).status(check) == "NC"

    building["frame"] = {"accidental_eccentricity": 0}
    assert evaluated(building).status(check) == "U"

    building["answers"] = {"sanity.push_eccentricity": {"status": "C", "note": "Masses surveyed."}}
    assert evaluated(building).status(check) == "C"
