"""FEMA P-154 Level 1: the score, the headline, and what it shares with Tier 1."""

import itertools

import pytest

import kokoh
from kokoh.forms.questions import stub, survey_of
from support import EXAMPLES, evaluated, example, run, shared, write

RAPID, BOTH = ["fema-p154"], ["fema-p154", "asce41-17"]
CHECK = "rvs.detailed_evaluation"
HAZARDS = ("liquefaction", "landslide", "fault_rupture", "pounding", "falling_hazard", "damage")
CLEAN = {
    "building.type": "C2",
    "building.story_count": 4,
    "building.risk_category": "II",
    "site.ss": 1.2,
    "site.s1": 0.5,
    "site.class": "D",
    "rvs.era": "between",
    "rvs.vertical_irregularity": "none",
    "rvs.plan_irregularity": False,
    **{f"rvs.{name}": False for name in HAZARDS},
}


def test_every_entry_is_that_of_the_fact_sheet():
    sheet = shared("reference", "rapid-screening-and-risk.md").read_text(encoding="utf-8")
    regions = ("very_high", "high", "moderately_high", "moderate", "low")
    rows = "basic severe moderate plan pre_code post_benchmark rock soft_low soft_tall minimum"
    result = evaluated({}, RAPID)
    for region, form in zip(regions, sheet.split("```")[1].strip().split("\n\n"), strict=True):
        header, *lines = (line.split()[-17:] for line in form.splitlines())
        for row, cells in zip(rows.split(), lines, strict=True):
            for kind, cell in zip(header, cells, strict=True):
                found = result.call("rvs.form_table", region, row, kind)
                assert found == float(cell) if cell != "x" else type(found) is not float


@pytest.mark.parametrize(
    "changes",
    [
        {},
        # 3.6 - 0.7 - 1.1 + 0.2, which is not 2 in floating point
        {"building.type": "W1", "building.story_count": 2, "site.class": "E"}
        | {"rvs.vertical_irregularity": "moderate", "rvs.plan_irregularity": True},
    ],
)
def test_exactly_two_calls_for_no_detailed_evaluation(changes):
    result = evaluated(CLEAN | changes, RAPID)
    assert (result.value("rvs.score"), result.status(CHECK)) == (2.0, "C")


@pytest.mark.parametrize(
    ("changes", "recommendation"),
    [
        ({}, "checks_met"),
        ({"building.risk_category": "IV"}, "tier1"),
        ({"building.risk_category": None}, "complete_survey"),
        ({"rvs.era": None}, "complete_survey"),
        ({"rvs.era": "pre_code"}, "tier1"),
        ({"rvs.falling_hazard": True}, "tier1"),
        ({"building.type": "other"}, "tier1"),
        ({"site.class": "F"}, "tier1"),
        (
            {"rvs.era": "post_benchmark", "building.type": "C1", "building.year_built": 1975},
            "check_input",
        ),
    ],
)
def test_the_headline_of_a_rapid_screening_alone(changes, recommendation):
    assert evaluated(CLEAN | changes, RAPID).value("conclusion.recommendation") == recommendation


@pytest.mark.parametrize(
    "failing",
    [
        {"site.class": "E"},
        {"site.s1": 0.6},
        {"rvs.era": "pre_code"},
        {"rvs.vertical_irregularity": "moderate"},
        {"rvs.plan_irregularity": True},
        *({f"rvs.{name}": True} for name in HAZARDS),
    ],
)
def test_leaving_a_fact_out_never_earns_a_pass(failing):
    facts = CLEAN | failing
    assert evaluated(facts, RAPID).status(CHECK) == "NC"
    for name in facts:
        assert evaluated(facts | {name: None}, RAPID).status(CHECK) != "C", name


def test_the_bounds_hold_every_score_that_the_missing_answers_allow():
    known = {"building.type": "W2", "site.ss": 0.8, "site.s1": 0.3, "site.class": "D"}
    answers = itertools.product(
        ("pre_code", "between", "post_benchmark"), ("none", "moderate", "severe"), (True, False)
    )
    names = ("rvs.era", "rvs.vertical_irregularity", "rvs.plan_irregularity")
    scores = [
        evaluated(known | dict(zip(names, each, strict=True)), RAPID).value("rvs.score")
        for each in answers
    ]
    result = evaluated(known, RAPID)
    assert result.value("rvs.lowest_score") == min(scores)
    assert result.value("rvs.highest_score") == max(scores)


def test_tier_1_takes_the_ground_from_the_screening_and_nothing_that_needs_a_calculation():
    def passed(standards):
        facts = {k: v for k, v in CLEAN.items() if standards is BOTH or not k.startswith("rvs")}
        checks = evaluated(facts, standards).checks
        return {each.id for each in checks if each.status in ("C", "N/A")}

    gained = passed(BOTH) - passed(["asce41-17"])
    assert gained == {CHECK, "tier1.liquefaction", "tier1.slope_failure", "tier1.fault_rupture"}
    assert evaluated(CLEAN | {"rvs.landslide": True}, BOTH).status("tier1.slope_failure") == "NC"


def test_tier_1_is_the_same_with_an_empty_screening_beside_it():
    facts = example("hospital")
    alone = evaluated(facts)
    both = evaluated(facts | {"standards": [*facts["standards"], *RAPID]})
    assert all(both.status(each.id) == alone.status(each.id) for each in alone.checks)


@pytest.mark.parametrize(
    "finding", ["soft_story", "torsion", "adjacent_buildings", "slope_failure"]
)
def test_a_tier_1_finding_that_the_screening_denies_withholds_its_pass(finding):
    assert evaluated(CLEAN | {"answers": {f"tier1.{finding}": "NC"}}, BOTH).status(CHECK) == "U"


def test_a_layout_with_short_columns_withholds_the_pass():
    answers = {name: value for name, value in CLEAN.items() if name.startswith("rvs")}
    result = evaluated(example("infill-ward") | answers | {"standards": BOTH}, folder=EXAMPLES)
    assert result.status("sanity.rapid_layout_vertical") == "NC"


@pytest.mark.parametrize("standards", [RAPID, BOTH, [*RAPID, "sni1726-2019"]])
def test_the_survey_asks_each_question_of_the_screening_once(standards):
    survey = survey_of(stub(standards, {"building.type": "C1", "building.risk_category": "IV"}))
    asked = [each.node.id for section in survey.sections for each in section.questions]
    wanted = {name for name in CLEAN if name not in ("rvs.damage", "building.story_count")}
    assert all(asked.count(name) == 1 for name in (*wanted, "building.damage"))
    assert "ground.liquefiable" not in asked
    assert "building.story_count" in asked or survey.tables


def test_a_workbook_and_an_inventory_give_the_score_of_the_building_file(tmp_path):
    assert run("convert", EXAMPLES / "street.yaml", tmp_path / "street.xlsx").exit_code == 0
    assert kokoh.evaluate(tmp_path / "street.xlsx").value("rvs.score") == 0.4
    rows = """\
        id,type,stories,class,ss,s1,rvs.era,rvs.vertical_irregularity,rvs.plan_irregularity,country
        A,C1,5,SE,0.799,0.390,between,tidak ada,ya,Indonesia
    """
    (row,) = kokoh.batch(write(tmp_path / "list.csv", rows), standards=RAPID)
    assert (row["rapid_score"], row["recommendation"]) == (0.4, "tier1")


def test_the_survey_does_not_ask_what_a_calculator_printed():
    sections = survey_of(stub(BOTH, {"building.type": "C1"})).sections
    asked = [question.node.id for section in sections for question in section.questions]
    assert "site.ss" in asked
    assert not [name for name in asked if name.startswith("calculator.")]
