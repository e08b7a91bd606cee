"""One conclusion takes in every check, and leads every page and command."""

import csv
import html

import pytest
import yaml

import kokoh
from kokoh.web.app import create_app
from support import evaluated, pack, run, write

CONCLUSION = "conclusion.recommendation"
ASCE = {"format": 1, "name": "Ward", "standards": ["asce41-17"]}
WALLS = ASCE | {
    "building": {"risk_category": "IV", "type": "C2", "base_isolation": False, "dampers": False},
    "site": {"class": "D", "sds": 0.8, "sd1": 0.6},
    "hazard": {"sxs": {"BSE-1E": 0.6, "BSE-2E": 1.0}, "sx1": {"BSE-1E": 0.4, "BSE-2E": 0.7}},
    "concrete": {"fc": "25 MPa"},
    "stories": [{"height": "4 m", "weight": "6000 kN", "wall_area": "14 m2"} for _ in range(3)],
}
DRIFTS = {"linear": {"drift_ratio": {"BSE-1E": 0.015, "BSE-2E": 0.03}}}
ACTIONS = {
    "tier3": {"knowledge": "comprehensive", "procedure": "NSP"},
    "actions": [{"name": "W1", "hazard": "BSE-2E", "demand": 0.03, "capacity": 0.01}],
}
NOTE = {"status": "C", "note": "Seen on site."}


@pytest.fixture(scope="module")
def cleared():
    """A building that Tier 1 clears."""
    open_ones = [row.node.id for row in evaluated(WALLS).rows if row.status == "U"]
    return WALLS | {"answers": {name: dict(NOTE) for name in open_ones}}


def saved(folder, facts):
    return write(folder / "b.yaml", yaml.safe_dump(facts, sort_keys=False))


def pages(path, lang="en"):
    """What `check`, the report's summary and register, and the web app say, on one line each."""
    report = path.with_suffix(".md")
    run("report", path, "-o", report, "--lang", lang)
    parts = report.read_text(encoding="utf-8").split("\n## ")
    summary = parts[1] + parts[4]
    client = create_app(path.parent).test_client()
    web = html.unescape(client.get(f"/buildings/b.yaml/results?lang={lang}").text)
    texts = [run("check", path, "--lang", lang).stdout, summary.replace("\\", ""), web]
    return [" ".join(text.split()) for text in texts]


@pytest.mark.parametrize(
    ("more", "conclusion", "screening"),
    [
        ({}, "none", "none"),
        (DRIFTS, "resolve", "tier2"),
        (ACTIONS, "retrofit", "tier2"),
        ({"linear": {"drift_ratio": {"BSE-1E": 0.001}}}, "complete_survey", "none"),
        ({"modal": {"mass_ratio": [0.8, 0.8]}}, "check_input", "complete_survey"),
        ({"history": {"drift_ratio": 0.03}}, "resolve", "tier2"),
    ],
    ids=["alone", "failed drift", "failed action", "open drift", "doubt", "failed history"],
)
def test_tier_1_clears_a_building_only_if_nothing_else_objects(
    cleared, more, conclusion, screening
):
    result = evaluated(cleared | more)
    assert result.value(CONCLUSION) == conclusion
    assert result.value("tier1.recommendation") == screening


def test_no_page_clears_a_building_whose_own_analyses_fail(cleared, tmp_path):
    path = saved(tmp_path / "in", cleared | DRIFTS | ACTIONS)
    for text in pages(path):
        assert "Recommendation: Retrofit" in text
        assert "no further evaluation" not in text.lower()
    kokoh.batch(path.parent, tmp_path / "out")
    with (tmp_path / "out" / "summary.csv").open(encoding="utf-8-sig") as table:
        assert [row["recommendation"] for row in csv.DictReader(table)] == ["retrofit"]


def test_no_page_says_no_deficiency_beside_a_failure(tmp_path):
    for text in pages(saved(tmp_path, WALLS | DRIFTS)):
        assert "Resolve the deficiencies found" in text
        assert "no deficiency" not in text.lower()


def test_sni_alone_has_a_conclusion():
    site = {"class": "SD", "ss": 1.2, "s1": 0.5}
    facts = {"building": {"risk_category": "IV"}, "site": site}
    forbidden = evaluated(facts | {"sni.system": "rc_ordinary_moment_frame"}, ["sni1726-2019"])
    assert (forbidden.value(CONCLUSION), forbidden.value("conclusion.sni")) == ("resolve", "failed")
    assert evaluated(facts, ["sni1726-2019"]).value(CONCLUSION) == "complete_survey"


@pytest.mark.parametrize(("weight", "conclusion"), [("50 kN", "none"), ("51 kN", "resolve")])
def test_the_conclusion_takes_in_a_pack_of_ones_own(cleared, tmp_path, weight, conclusion):
    rules = """
        facts:
          city.tank_weight: {title: Weight of the roof tank, unit: kN}
        checks:
          city.roof_tank: {title: Roof tank, complies: city.tank_weight <= 50 * kN}
    """
    local = pack(tmp_path, rules)
    facts = cleared | {"standards": ["asce41-17", "local"], "city.tank_weight": weight}
    result = kokoh.evaluate(kokoh.load(saved(tmp_path / "in", facts), rules=[local]))
    assert result.value(CONCLUSION) == conclusion


INFILL = ASCE | {
    "building": {"risk_category": "IV", "type": "C3"},
    "site": {"class": "SD", "ss": 1.48, "s1": 0.6},
    "hazard": {"ss": {"BSE-1E": 0.62, "BSE-2E": 1.15}, "s1": {"BSE-1E": 0.27, "BSE-2E": 0.5}},
    "masonry.reinforced": False,
    "stories": [
        {"height": "4 m", "weight": "5536.5 kN", "wall_area": "5.5 m2"},
        {"height": "3.8 m", "weight": "5432.8 kN", "wall_area": "6.3 m2"},
    ],
    "infill": {"height": "3.5 m", "thickness": "110 mm"},
}


def test_an_answer_against_the_facts_is_listed_on_every_page(tmp_path):
    """3,500 / 110 is 3.98 times the limit of 8."""
    path = saved(tmp_path, INFILL | {"answers": {"tier1.infill_proportions_high": NOTE}})
    assert kokoh.evaluate(path).status("tier1.infill_proportions_high") == "C"
    for text in pages(path):
        assert "Answered C; the facts give NC, with a ratio of 3.98." in text
    for text in pages(path, "id"):
        assert "dengan rasio 3,98." in text
    assert [row["overrides"] for row in kokoh.batch(tmp_path)] == [1]


def test_an_answer_that_only_settles_an_open_statement_is_no_override(tmp_path):
    path = saved(tmp_path, INFILL | {"answers": {"tier1.load_path": NOTE}})
    assert not any("override the facts" in text for text in pages(path))
    path = saved(tmp_path, INFILL | {"answers": {"tier1.load_path": NOTE | {"status": "N/A"}}})
    assert all("Answered N/A; the facts leave it open." in text for text in pages(path))


def test_a_ratio_that_a_missing_fact_could_raise_says_at_least(tmp_path):
    assert all("at least" in text for text in pages(saved(tmp_path, INFILL)))
    (row,) = kokoh.batch(tmp_path)
    assert row["worst_ratio_at_least"] is True


def test_every_page_names_a_doubt_and_the_passes_that_it_withholds(tmp_path):
    swapped = {"linear": {"drift_ratio": {"BSE-1E": 0.004, "BSE-2E": 0.002}}}
    for text in pages(saved(tmp_path, WALLS | swapped)):
        assert "Linear drifts at BSE-1E against BSE-2E" in text
        assert "Passes withheld: Story drift of the linear model." in text


def test_every_page_marks_a_deficiency_that_rests_on_a_doubt(tmp_path):
    path = saved(tmp_path, WALLS | {"linear": {"drift_ratio": 0.5}})
    assert all("Rests on input that is in doubt" in text for text in pages(path))
