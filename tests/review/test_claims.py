import json

import pytest
import yaml

import kokoh
from kokoh.review.audit import audit
from support import EXAMPLES, evaluated, example, run, shared

CASES = ("hospital", "campus", "ward", "clinic", "retrofit")


def audited(name, settings=()):
    options = [part for each in settings for part in ("--set", each)]
    found = json.loads(run("audit", EXAMPLES / f"{name}.yaml", "--json", *options).stdout)
    return {claim["id"]: claim for claim in found["claims"]}


def only(result):
    (each,) = audit(result)
    return each


def changes(each):
    return {(change.node.id, change.before, change.after) for change in each.changes}


@pytest.mark.parametrize("name", CASES)
def test_the_published_cases(name):
    expected = yaml.safe_load(shared("cases", f"{name}.expected.yaml").read_text(encoding="utf-8"))
    claims, result = audited(name), kokoh.evaluate(EXAMPLES / f"{name}.yaml")
    for want in expected["audit"]:
        if "agrees" in want:
            found = audited(name, want["set"]) if "set" in want else claims
            assert found[want["id"]]["agrees"] is want["agrees"], want
        else:
            assert result.status(want["id"]) == want["status"], want


@pytest.mark.parametrize(
    ("name", "claim", "side"),
    [
        ("hospital", "tier1.wall_shear", "unsafe"),
        ("hospital", "tier1.soft_story", "unsafe"),
        ("hospital", "tier1.period", "safe"),  # a shorter period never lowers Sa
        ("hospital", "tier1.base_shear", None),
        ("campus", "sni.drift_limit", "unsafe"),
        ("campus", "pushover.level", "unsafe"),
        ("campus", "pushover.target", "both"),  # too far in x, too short in y
        ("ward", "sni.drift_limit", "safe"),
        ("clinic", "site.sds", "safe"),
        ("clinic", "site.sd1", "safe"),
        ("retrofit", "site.sd1", "unsafe"),
    ],
)
def test_the_side_of_each_published_difference(name, claim, side):
    assert audited(name)[claim]["side"] == side


def test_unsafe_comes_first_and_cells_are_grouped():
    claims = audited("hospital")
    assert [each["side"] for each in claims.values()] == ["unsafe", "unsafe", "safe", None, None]
    assert len(claims["tier1.base_shear"]["cells"]) == 2
    assert any(
        "78,370 kN / (1.5 × 44.26 m²)" in line for line in claims["tier1.wall_shear"]["derivation"]
    )


def test_the_verdicts_that_a_claim_would_change_are_named():
    facts = example("hospital") | {"claims": {"tier1.base_shear": "40000 kN"}}
    result = evaluated(facts)
    before = result.to_json()
    each = only(result)
    assert each.side == "unsafe"
    assert ("tier1.wall_shear", "NC", "C") in changes(each)
    assert result.to_json() == before


def test_a_claimed_status_carries_through_to_the_recommendation():
    facts = example("hospital") | {"claims": {"tier1.wall_shear": "C"}}
    for name in ("mass", "soft_story", "flat_slabs"):
        facts["answers"][f"tier1.{name}"] = {"status": "C", "note": "For this test."}
    # With no deficiency left, the study's doubtful input is what remains to be done.
    expected = {("conclusion.recommendation", "tier2", "check_input")}
    assert changes(only(evaluated(facts))) == expected


@pytest.mark.parametrize(
    ("claims", "agrees", "side"),
    [
        ({"tier1.recommendation": "none"}, False, "unsafe"),
        ({"tier1.recommendation": "tier3"}, False, "safe"),
        ({"tier1.load_path": "NC"}, False, "safe"),
        ({"tier1.load_path": "N/A"}, False, "neither"),
        ({"tier1.wall_shear": "U"}, False, "unsafe"),
        ({"tier1.seismicity": "low"}, False, "unsafe"),
        ({"tier1.liquefaction": "C"}, None, None),
        ({"tier1.period": "0.5 s"}, True, None),  # 0.534 rounds to it
        ({"tier1.period": "0.536 s"}, True, None),  # 0.3% off
        ({"tier1.period": "0.538 s"}, False, "unsafe"),  # 0.7% off
    ],
)
def test_other_claims_about_the_hospital(claims, agrees, side):
    each = only(evaluated(example("hospital") | {"claims": claims}))
    assert (each.agrees, each.side) == (agrees, side)


RULES = """
    quantities:
      toy.demand: {formula: 2 * toy.x}
      toy.capacity: {formula: 10 * toy.x}
      toy.spare: {formula: toy.x + 1}
      toy.both: {formula: toy.x + 2}
    checks:
      toy.strong: {complies: toy.demand < toy.capacity}
      toy.window: {complies: toy.both < 9}
      toy.floor: {complies: toy.both > 1}
"""


@pytest.mark.parametrize(
    ("claims", "side"),
    [
        ({"toy.demand": "1.0"}, "unsafe"),
        ({"toy.demand": "3.0"}, "safe"),
        ({"toy.capacity": "12.0"}, "unsafe"),
        ({"toy.capacity": "1.0"}, "safe"),
        ({"toy.both": "4.0"}, "both"),
        ({"toy.spare": "7.0"}, "unknown"),
    ],
)
def test_the_side_follows_from_any_rules(toy, claims, side):
    assert only(toy(RULES, {"toy.x": 1, "claims": claims})).side == side


def test_a_status_claimed_by_hazard_is_compared_by_hazard():
    claims = {"tier1.wall_shear": {"BSE-1E": "NC", "BSE-2E": "C"}}
    each = only(evaluated(example("hospital") | {"claims": claims}))
    assert ([cell.agrees for cell in each.cells], each.side) == ([True, False], "unsafe")


def test_a_claim_outside_a_range_differs_and_one_inside_is_open(toy):
    assert only(toy(RULES, {"toy.x": "1..2", "claims": {"toy.demand": "1.0"}})).side == "unsafe"
    assert only(toy(RULES, {"toy.x": "1..2", "claims": {"toy.demand": "3.0"}})).agrees is None


def test_the_terminal_and_the_report(tmp_path):
    hospital = EXAMPLES / "hospital.yaml"
    text = run("audit", hospital).stdout
    assert text.index("Unsafe side: Wall shear") < text.index("Safe side: Fundamental period")
    assert "dilaporkan 0,465 s" in run("audit", hospital, "--lang", "id").stdout
    assert "no `claims`" in run("audit", EXAMPLES / "wood.yaml").stdout
    for name, has_chapter in (("hospital", True), ("wood", False)):
        run("report", EXAMPLES / f"{name}.yaml", "-o", tmp_path / "r.md")
        report = (tmp_path / "r.md").read_text(encoding="utf-8")
        assert ("Audit of reported results" in report) is has_chapter
