"""What the survey found must not leave a pass standing."""

import pytest

from kokoh.forms.questions import stub, survey_of
from support import evaluated, example

STRENGTH = "sni2847.special_concrete"


def ward(**changes):
    data = example("infill-ward") | {"concrete": {"fc": "25 MPa"}}
    return evaluated(
        {key: value | changes[key] if key in changes else value for key, value in data.items()}
    )


def doubted(result):
    return {doubt.check.id for doubt in result.doubts}


@pytest.mark.parametrize(("mean", "status"), [("30 MPa", "C"), ("24 MPa", "C"), ("22 MPa", "U")])
def test_cores_withhold_the_passes_that_they_would_turn(mean, status):
    """A special frame needs 21 MPa, and the lower bound is the mean less 2 MPa."""
    result = ward(concrete={"test_mean": mean, "test_deviation": "2 MPa"})
    assert result.status(STRENGTH) == status
    assert ("sanity.cores" in doubted(result)) == (mean != "30 MPa")


def test_a_mean_with_no_deviation_hides_no_failure_and_earns_no_pass():
    """The ward's short columns fail in shear by a wide margin."""
    plain, tested = ward(), ward(concrete={"test_mean": "25 MPa"})
    assert "sanity.core_scatter" in doubted(tested)
    for name in ("sni2847.column_capacity_shear", "sni2847.column_design_strength"):
        assert (plain.status(name), tested.status(name)) == ("NC", "NC")
    sound = example("sound-frame")
    assert evaluated(sound).status("tier3.acceptance") == "C"
    sound["concrete"]["test_mean"] = "45 MPa"
    assert evaluated(sound).status("tier3.acceptance") == "U"


def test_damage_is_a_deficiency_and_withholds_the_passes_on_strength():
    result = ward(building={"damage": "rusak sedang"})
    assert (result.status("condition.damage"), result.status(STRENGTH)) == ("NC", "U")
    assert "sanity.damage_not_modelled" in {notice.id for notice in result.notices}
    assert result.value("conclusion.condition") == "failed"
    assert result.value("conclusion.other_rules") is None


def test_damage_withholds_the_passes_of_a_steel_frame_too():
    data = example("steel")
    assert evaluated(data).status("tier1.flexural_stress", "BSE-2E") == "C"
    assert (
        evaluated(data | {"building.damage": "severe"}).status("tier1.flexural_stress", "BSE-2E")
        == "U"
    )


@pytest.mark.parametrize(
    ("name", "check"),
    [
        ("masonry", "tier1.urm_shear"),
        ("masonry", "tier1.urm_proportions"),
        ("masonry", "tier1.wall_anchorage"),
        ("wood", "tier1.light_shear"),
    ],
)
def test_damage_withholds_the_passes_of_masonry_and_timber(name, check):
    data = example(name)
    data["hazard"]["sxs"]["BSE-2E"] *= 0.7  # so that the weakest line passes
    if name == "masonry":
        data["masonry"] |= {"wall_thickness (mm)": [400, 400]}
    assert evaluated(data).status(check, "BSE-2E") == "C"
    assert evaluated(data | {"building.damage": "moderate"}).status(check, "BSE-2E") == "U"


def test_damage_withholds_the_pass_of_thick_infill():
    data = example("infill-ward")
    data["infills"][0]["thickness"] = "450 mm"
    assert evaluated(data).status("tier1.infill_proportions", "BSE-2E") == "C"
    damaged = evaluated(data | {"building.damage": "moderate"})
    assert damaged.status("tier1.infill_proportions", "BSE-2E") == "U"


@pytest.mark.parametrize(("kind", "is_asked"), [("C2", True), ("W2", False)])
def test_a_form_with_no_layout_asks_for_cores_where_it_asks_for_the_grade(kind, is_asked):
    survey = survey_of(stub(["asce41-17"], {"building": {"type": kind, "risk_category": "IV"}}))
    asked = {each.node.id for part in survey.sections for each in part.questions}
    assert ("concrete.test_mean" in asked) == is_asked
    assert "calculator.sds" not in asked
