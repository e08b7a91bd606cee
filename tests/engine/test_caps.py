"""An unknown BSE-1E or BSE-2E is tried at its cap.

The wall's stress is C Sa W / (Ms Aw) = 1.4 Sa 3000 kN / (4.5 Aw), and its limit 2 sqrt(f'c) is
0.8303 MPa. With SDS = 1 the cap of BSE-2E is 1.5 g.
"""

import random

import pytest
import yaml

import kokoh
import varied
from support import evaluated, example, run, write

SHEAR = "tier1.wall_shear"


def walls(area, **more):
    return {
        "building": {"type": "C2", "risk_category": "II", "story_count": 1},
        "site": {"class": "D", "sds": 1.0, "sd1": 0.6},
        "concrete": {"fc": "25 MPa"},
        "stories": [{"height": "4 m", "weight": "3000 kN", "wall_area": f"{area} m2"}],
    } | more


def row(result, name, hazard="BSE-2E"):
    rows = [each for each in result.to_dict()["checks"] if each["id"] == name]
    return next(each for each in rows if each["at"].get("hazard", hazard) == hazard)


def without_hazard(name, **more):
    data = example(name) | more
    del data["hazard"]
    return data


@pytest.mark.parametrize(("area", "asks"), [(1, True), (2, False)])  # 1.4 and 0.7 MPa at the cap
def test_the_summary_asks_for_the_hazard_where_the_cap_does_not_pass(tmp_path, area, asks):
    kokoh.render(evaluated(walls(area)), tmp_path / "r.md")
    summary = (tmp_path / "r.md").read_text(encoding="utf-8").partition("## Contents")[0]
    assert ("do not pass at the highest that it can be: 1." in summary) == asks


def test_a_pass_at_the_cap_is_c_and_says_why():
    result = evaluated(walls(2))
    found = row(result, SHEAR)
    assert (found["status"], found["at_cap"], found["missing"]) == ("C", True, [])
    assert found["ratio"] == pytest.approx(0.7 / 0.8303, rel=1e-3)
    assert "SXS = 1.5 g, SX1 = 0.9 g (BSE-2E)" in found["reasons"][0]
    assert any("tried at its cap" in str(notice.message) for notice in result.notices)
    assert result.value("hazard.sxs", hazard="BSE-2E") is None
    assert result.value("tier1.base_shear", hazard="BSE-2E") is None


def test_a_failure_at_the_cap_is_u_with_the_turn():
    result = evaluated(walls(1))
    found = row(result, SHEAR)
    assert (found["status"], found["missing"]) == ("U", ["hazard.s1", "hazard.ss"])
    assert "It turns at SXS = 0.89 g" in found["reasons"][0]  # 0.8303 * 4.5 / (1.4 * 3)
    assert result.value("conclusion.recommendation") == "complete_survey"
    for sxs, status in ((0.885, "C"), (0.895, "NC")):
        assert evaluated(walls(1, hazard={"sxs": sxs, "sx1": 0.53})).status(SHEAR) == status


def test_a_given_hazard_owes_nothing_to_the_cap():
    result = evaluated(walls(2, hazard={"sxs": 0.9, "sx1": 0.5}))
    assert not any("at_cap" in each for each in result.to_dict()["checks"])


def test_only_the_unknown_acceleration_takes_its_cap():
    found = row(evaluated(walls(1, hazard={"sxs": {"BSE-2E": 0.8}})), SHEAR)
    assert (found["status"], found["at_cap"]) == ("C", True)
    assert "cap, SX1 = 0.9 g (BSE-2E)" in found["reasons"][0]


def test_a_cap_above_the_other_level_raises_no_doubt():
    data = walls(4, hazard={"sxs": {"BSE-2E": 0.8}, "sx1": {"BSE-2E": 0.4}})
    data["building"]["risk_category"] = "IV"
    result = evaluated(data)
    assert (result.status(SHEAR, "BSE-1E"), result.doubts) == ("C", [])


@pytest.mark.parametrize(
    "change",
    [
        {"site": {"class": "D"}},
        {"site": {"class": "D", "sds": 0.1, "sd1": 0.6}},  # a slipped decimal mark
        {"site": {"class": "D", "sds": 0.55, "sd1": 0.4, "ss": 1.5}},  # Ss gives SDS = 1
        {"hazard": {"sxs": {"BSE-2N": 3.0}}},
    ],
)
def test_a_cap_that_is_absent_or_in_doubt_passes_nothing(change):
    area = 2 if "hazard" in change else 1
    assert evaluated(walls(area, **change)).status(SHEAR, "BSE-2E") == "U"


def test_a_doubt_on_the_building_withholds_a_pass_at_the_cap():
    assert evaluated(walls(2000)).status(SHEAR) == "U"


def test_the_trace_shows_the_cap(tmp_path):
    data = {"format": 1, "standards": ["asce41-17"], **walls(2)}
    path = write(tmp_path / "b.yaml", yaml.safe_dump(data))
    trace = " ".join(run("explain", path, SHEAR).stdout.split())
    assert "holds at the cap" in trace
    assert "0.7 MPa" in trace
    assert "20% chance" in " ".join(run("check", path).stdout.split())


@pytest.mark.parametrize("procedure", ["LDP", "LSP", "NSP"])
def test_what_passes_at_the_caps_passes_under_them(procedure):
    data = without_hazard(
        "sound-frame", tier3={"procedure": procedure, "knowledge": "comprehensive"}
    )
    result = evaluated(data)
    passed = [check for check in result.checks if check.at_cap]
    assert result.status("tier2.column_shear") == "C"
    assert result.status("tier3.acceptance") == ("U" if procedure == "LSP" else "C")
    assert procedure != "NSP" or any("At the cap: " in str(n.message) for n in result.notices)
    failing = {check.id for check in result.checks if check.status == "NC"}
    draw = random.Random(22)
    for _ in range(2):
        short, long = draw.uniform(0.5, 1), draw.uniform(0.35, 1)
        hazard = {  # the caps are 0.7333 and 0.5067 g, and half as much again
            "sxs": {"BSE-1E": 0.73 * short, "BSE-2E": 1.1 * short},
            "sx1": {"BSE-1E": 0.5 * long, "BSE-2E": 0.76 * long},
        }
        known = evaluated(data | {"hazard": hazard})
        for check in passed:
            assert known.status(check.id, check.at.get("hazard")) in ("C", "N/A", None), check
        assert all(known.status(name) == "NC" for name in failing)


def test_the_static_procedure_needs_the_shape_of_the_spectrum():
    data = without_hazard("sound-frame", tier3={"procedure": "LSP", "knowledge": "comprehensive"})
    found = row(evaluated(data), "tier3.static_limits")
    assert found["status"] == "U"
    assert "shape of the spectrum" in found["reasons"][0]
    with_sx1 = evaluated(data | {"hazard": {"sx1": {"BSE-1E": 0.4, "BSE-2E": 0.6}}})
    assert with_sx1.status("tier3.static_limits") == "C"


def test_members_that_fail_at_the_caps_do_not_ask_for_a_retrofit():
    data = without_hazard("sound-frame", site={"class": "SD", "sds": 2.0, "sd1": 1.4})
    result = evaluated(data)
    found = row(result, "tier3.acceptance")
    assert found["status"] == "U"
    assert "It turns between SXS" in " ".join(found["reasons"])
    assert result.value("conclusion.recommendation") not in ("retrofit", "objective_met", "none")


def test_leaving_out_the_hazard_of_varied_buildings_changes_no_verdict_to_its_opposite():
    at_cap = 0
    for data in varied.portfolio(20):
        known = evaluated(data)
        bounded = evaluated({key: part for key, part in data.items() if key != "hazard"})
        for check in bounded.checks:
            status = known.status(check.id, check.at.get("hazard"))
            assert not (check.at_cap and status in ("NC", "U")), check
            assert check.status != "NC" or status == "NC", check
            at_cap += check.at_cap
    assert at_cap > 10
