import random
import runpy

import numpy as np
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import kokoh
from kokoh.portfolio.ranking import choose_ranking, governing, rank
from support import EXAMPLES, ROOT, evaluated, example, pack, run, shared, write

SHIPPED = choose_ranking("ranking", ())
SMALL = {
    "building": {"type": "W1", "risk_category": "I", "year_built": 2020},
    "site": {"sds": 0.1, "sd1": 0.05},
    "stories": [{"height": "3 m", "weight": "200 kN"}],
}


def ranked(facts, standards=("asce41-17",)):
    result = evaluated(facts, standards)
    return rank(result, governing(result), 0.0, SHIPPED)


def answered(facts, standards, status="C"):
    """The facts, with every open statement answered."""
    names = [row.id for row in evaluated(facts, standards).checks if row.status == "U"]
    return facts | {"answers": dict.fromkeys(names, status)}


@pytest.mark.parametrize("standard", ["asce41-17", "sni1726-2019", "sni1726-2012", "sni1726-2002"])
def test_a_building_of_which_nothing_is_known_ranks_high(standard):
    score, priority = ranked({}, [standard])
    assert score >= 100 * (1 - 0.9**8) - 1e-9
    assert priority == "survey"


@pytest.mark.parametrize("standard", ["asce41-17", "sni1726-2019"])
def test_only_a_complete_clean_screening_is_low(standard):
    clean = answered(SMALL, [standard])
    assert ranked(clean, [standard]) == (0, "low")
    for name in clean["answers"]:
        unknown, failed = (
            ranked(clean | {"answers": clean["answers"] | {name: status}}, [standard])
            for status in ("U", "NC")
        )
        assert unknown[1] == "survey"
        assert 0 < unknown[0] <= failed[0]
        assert failed[1] == "medium"


def test_a_building_that_tier_1_does_not_cover_is_never_low():
    clean = answered(SMALL, ["asce41-17"])
    assert ranked(clean | {"building.base_isolation": True})[1] == "survey"


def test_the_score_by_hand():
    """Two NC, no U: 100 x shaking x category x age x height x type x (1 - 0.9^2)."""
    facts = answered(SMALL, ["sni1726-2019"])
    facts["answers"] |= dict.fromkeys(list(facts["answers"])[:2], "NC")
    expected = 100 * (0.1 / 2) ** 0.5 * 0.4 * 0.5 * (1 / 8) ** 0.5 * 4 / 6 * 0.19
    assert ranked(facts, ["sni1726-2019"])[0] == pytest.approx(expected)


HAZARDS = ("liquefaction", "landslide", "fault_rupture", "pounding", "falling_hazard", "damage")
LISTED = {
    "building.type": ["W1", "C1", "C2", "C3", "PC1", "URM", "other"],
    "building.year_built": [1930, 1975, 1995, 2020],
    "building.story_count": [1, 3, 5, 14],
    "building.risk_category": ["I", "III", "IV"],
    "site.class": ["B", "D", "E"],
    "site.ss": [0.2, 0.6, 0.75],
    "site.s1": [0.08, 0.3],
    "building.country": ["ID", "TR"],
}
SEEN = {
    "rvs.era": ["pre_code", "between"],
    "rvs.vertical_irregularity": ["none", "moderate", "severe"],
    "rvs.plan_irregularity": [True, False],
    **{f"rvs.{name}": [False, False, False, True] for name in HAZARDS[3:]},
}


@pytest.mark.parametrize("standards", [["asce41-17"], ["fema-p154"], ["fema-p154", "asce41-17"]])
@pytest.mark.parametrize("seed", range(8))
def test_a_blank_cell_of_a_list_never_lowers_the_score(standards, seed):
    columns = LISTED | SEEN if "fema-p154" in standards else LISTED
    facts = {name: random.Random(f"{seed}{name}").choice(each) for name, each in columns.items()}
    facts |= {f"rvs.{name}": False for name in HAZARDS[:3] if "fema-p154" in standards}
    if "asce41-17" in standards:
        facts["answers"] = {"tier1.load_path": "NC", "tier1.mezzanines": "NC"}
    full = ranked(facts, standards)[0]
    for name in facts.keys() - {"answers"}:
        assert ranked(facts | {name: None}, standards)[0] >= full - 1e-9, name


def test_a_rapid_pass_is_low_but_not_for_a_hospital():
    passing = example("street") | {"building.type": "W1", "site": {"ss": 0.3, "s1": 0.1}}
    del passing["building"]
    passing["rvs"]["plan_irregularity"] = False
    priorities = [
        ranked(passing | {"building.story_count": 1, "building.risk_category": category})[1]
        for category in ("II", "IV")
    ]
    assert priorities == ["low", "survey"]


def test_a_failed_tier_3_goes_above_any_guess_from_age_and_type():
    action = {"name": "B1", "hazard": "BSE-2E", "demand": 0.03, "capacity": 0.02}
    failed = ranked(SMALL | {"tier3.objective": "LS", "actions": [action]})
    worst = SMALL | {"building": {"type": "URM", "risk_category": "I", "year_built": 1900}}
    assert failed[0] > ranked(worst)[0]
    assert failed[1] == "high"


def test_the_real_lists_rank_better_than_a_coin_and_than_before():
    """Kokoh 1.2 gave 0.60 and 0.40."""
    shared("samples", "inventories")
    script = runpy.run_path(str(ROOT / "benchmarks" / "ranking.py"))
    for buildings in (list(script["turkiye"]()), list(script["washington"]("2"))):
        scores = script["scores_of"](buildings, ["asce41-17"], {})
        is_bad = np.array([each.is_bad for each in buildings])
        assert script["wins"](scores, is_bad).mean() > 0.65


def test_a_range_counts_with_its_worst_end():
    def score(sds):
        return ranked({"site.sds": sds}, ["sni1726-2019"])[0]

    assert score("0.4..0.8") == pytest.approx(score(0.8))


@settings(max_examples=15)
@given(st.data())
def test_a_worse_answer_never_lowers_the_score(data):
    facts = answered(example("hospital") | {"answers": {}, "claims": {}}, ["asce41-17"])
    names = sorted(facts["answers"])
    statuses = st.dictionaries(st.sampled_from(names), st.sampled_from(["U", "NC"]), max_size=40)
    answers, name = facts["answers"] | data.draw(statuses), data.draw(st.sampled_from(names))
    scores = [ranked(facts | {"answers": answers | {name: each}})[0] for each in ("C", "U", "NC")]
    assert scores[0] <= scores[1] + 1e-9 <= scores[2] + 2e-9


@pytest.mark.parametrize("name", ["hospital", "campus", "clinic"])
def test_the_rankings_tallies_are_the_engines(name):
    """With the pack among the standards, the engine works the score out itself."""
    facts = example(name)
    both = evaluated(facts | {"standards": [*facts["standards"], "ranking"]})
    assert ranked(facts)[0] == pytest.approx(both.value("ranking.score"))


def test_an_overlay_reorders_and_leaves_the_results_alone(tmp_path):
    rules = """
        with: [asce41-17]
        replace:
          ranking.score: {formula: "100 if first(not tier1.mass, false) else 1"}
    """
    agency = pack(tmp_path, rules, "extends: ranking", "agency")
    rows = kokoh.batch(EXAMPLES, tmp_path / "out", ranking=agency)
    scores = {row["source"]: row["score"] for row in rows}
    assert (scores["hospital.yaml"], scores["wood.yaml"]) == (100, 1)
    printed = run("check", EXAMPLES / "hospital.yaml", "--json").stdout_bytes
    assert (tmp_path / "out" / "results" / "hospital.json").read_bytes() == printed
    assert "first(not tier1.mass" in (tmp_path / "out" / "dashboard.html").read_text("utf-8")


def test_an_agencys_own_facts_and_checks_count_and_an_unknown_score_comes_first(tmp_path):
    facts = """
        facts: {ministry.beds: {type: count}}
        checks: {ministry.generator: {complies: ministry.beds < 100}}
    """
    pack(tmp_path / "packs", facts, name="ministry")
    score = "replace: {ranking.score: {formula: ministry.beds * ranking.failed}}"
    pack(tmp_path / "packs", score, "extends: ranking\nneeds: [ministry]", "order")
    for name, more in {
        "large": {"ministry.beds": 300},
        "small": {"ministry.beds": 20},
        "x": {},
    }.items():
        data = {"format": 1, "standards": ["ministry"], **more}
        write(tmp_path / "in" / f"{name}.yaml", yaml.safe_dump(data))
    rows = kokoh.batch(tmp_path / "in", rules=tmp_path / "packs", ranking="order")
    assert [(row["name"], row["score"]) for row in rows] == [
        ("x", None),
        ("large", 300),
        ("small", 0),
    ]


def test_a_ranking_cannot_change_a_standard(tmp_path):
    rules = "replace: {tier1.mass: {complies: 'true'}}"
    agency = pack(tmp_path, rules, "extends: ranking\nneeds: [asce41-17]")
    with pytest.raises(kokoh.KokohError, match=r"cannot change tier1\.mass"):
        kokoh.batch(EXAMPLES, ranking=agency)


def test_tier_2_lowers_a_building_that_it_clears_and_raises_one_that_it_confirms():
    building = example("sound-frame")
    rows = [each for each in evaluated(building).checks if each.status == "U"]
    noted = {"status": "C", "note": "By calculation."}
    answers = {each.id: dict(noted) for each in rows if each.category not in ("tier1", "tier3")}
    answers["tier1.column_dowels"] = "NC"
    cleared, unexamined, confirmed = (
        ranked(building | {"answers": answers | {"tier2.column_dowels": answer}})
        for answer in (dict(noted), "U", "NC")
    )
    assert cleared[0] < unexamined[0] < confirmed[0]
    assert cleared[1] not in ("high", "medium")


def test_a_damaged_or_failed_building_comes_before_one_that_passed_its_rapid_screening(tmp_path):
    clear = ("liquefaction", "landslide", "fault_rupture", "pounding", "falling_hazard")
    lines = [
        "name,type,story count,building.year_built,rvs.vertical_irregularity,rvs.damage",
        "passed,C2,3,2018,none,no",
        "soft story,C3,1,2018,severe,no",
        "damaged,C2,1,2018,none,yes",
    ]
    shared_facts = {"risk category": "II", "site.class": "D", "site.ss": "0.75", "site.s1": "0.3"}
    shared_facts |= {f"rvs.{name}": "no" for name in (*clear, "plan_irregularity")}
    shared_facts |= {"rvs.era": "post_benchmark"}
    heading, *rows = lines
    text = [",".join([heading, *shared_facts])]
    text += [",".join([row, *shared_facts.values()]) for row in rows]
    ranked = kokoh.batch(write(tmp_path / "list.csv", "\n".join(text)), standards=["fema-p154"])
    assert [row["name"] for row in ranked] == ["damaged", "soft story", "passed"]
    # SDS is 0.6 g, and there are 7 - 2 + 1 points.
    assert ranked[0]["score"] == pytest.approx(100 * 0.3**0.5 * 0.6 * (1 - 0.9**6), rel=1e-3)
    assert [row["priority"] for row in ranked] == ["high", "medium", "low"]
