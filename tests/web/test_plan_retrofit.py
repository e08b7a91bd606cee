"""Retrofit measures from the plan editor, the round that a page judges, and the search."""

from urllib.parse import urlencode

import pytest

import kokoh
from kokoh.web.background import searches

WEAK = """
    building: {risk_category: II, type: C1}
    site: {class: D, sds: 1.0, sd1: 0.6}
    hazard: {sxs: {BSE-1E: 0.7, BSE-2E: 1.2}, sx1: {BSE-1E: 0.4, BSE-2E: 0.7}}
    concrete: {fc: 20 MPa}
    rebar: {fy: 400 MPa, fyt: 240 MPa}
    tier3: {procedure: LDP, knowledge: comprehensive}
    stories: [{height: 4 m, slab_thickness: 150 mm, superimposed_load: 3 kPa, use: roof}]
    columns: [{name: K1, size: 25x25 cm, bars: 4D13, ties: Ø6-200, hook_angle: 90 deg,
               joint_ties: none, lap_length: 700 mm}]
    beams: [{name: B1, size: 30x60 cm, top: 5D19, bottom: 5D19, stirrups: D10-100}]
    layout:
      grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 5}}
      columns: [{mark: K1, at: "A1:B2"}]
      beams: [{mark: B1, at: "A1:B2"}]
      slabs: [{at: "A1:B2"}]  # from sheet S-2
"""
JACKET = {"kind": "jacket", "member": "column", "round": 1}
JACKET |= {"thickness": "100", "bars": "12D19", "ties": "D10-100"}


@pytest.fixture
def weak(site):
    site.holds(WEAK)
    return site


def plan(site, at, **options):
    return site.change({f"draw:measure?{urlencode(JACKET | options)}": at}, "plan")


def search_of(site):
    return site.client.application.config["STORE"].analyses.searches["b.yaml"]


def test_clicks_of_one_design_share_a_row_until_they_are_erased(weak):
    before = weak.text
    assert plan(weak, "A1") == plan(weak, "B1") == plan(weak, "A2", round=2) == []
    design = {"kind": "jacket", "thickness": "100 mm", "bars": "12D19", "ties": "D10-100"}
    assert weak.data["retrofit"] == [
        {"round": "1", "at": "A1-B1", **design},
        {"round": "2", "at": "A2", **design},
    ]
    assert plan(weak, "A1:B2", erase=1) == []
    assert weak.text.strip() == before.strip()


def test_a_measure_on_nothing_is_refused(weak):
    before = weak.text
    [fault] = plan(weak, "A1-B1", kind="remove_infill", member="infill")
    assert "no such member" in fault and weak.text == before


def test_only_a_page_that_says_so_judges_a_planned_round(weak):
    def columns(query):
        members = weak.get(f"plan/ratings{query}").json["members"]
        return [each for each in members if each["kind"] == "column"]

    today = columns("")
    plan(weak, "A1:B2")
    assert columns("") == today and {each["status"] for each in today} == {"NC"}
    planned = kokoh.evaluate(kokoh.load(weak.file, round=1))
    worst = columns("?round=1")[0]
    at = {"placed_column": worst["label"], "hazard": worst["cause"].split("; ")[1]}
    assert worst["ratio"] == pytest.approx(planned.value("placed_column.ratio", **at))
    assert worst["ratio"] < today[0]["ratio"]
    assert "PLANNED RETROFIT, ROUND 1" in weak.client.get(worst["trace"]).text
    assert "Planned: up to round 1" in weak.get("plan?round=7").text
    assert "PLANNED" not in weak.get("results?round=1").text


def test_the_search_writes_nothing_until_it_is_accepted(weak):
    before = weak.text
    weak.change({"search:": "start"}, "plan")
    search_of(weak).job.ended.wait()
    assert weak.text == before and "meet the objective" in weak.get("plan").text
    assert weak.change({"search:": "accept"}, "plan") == []
    assert weak.text.startswith(before.rstrip())
    assert weak.result.status("tier3.acceptance") == "NC"
    assert kokoh.evaluate(kokoh.load(weak.file, round="last")).status("tier3.acceptance") == "C"
    assert weak.change({"undo:": "back"}, "plan") == [] and weak.text == before


def test_a_stopped_search_gives_its_best_and_an_edit_makes_that_void(weak, monkeypatch):
    search = searches.search_retrofit

    def until_stopped(building, tell, should_stop):
        should_stop.__self__.wait()
        return search(building, tell, should_stop)

    monkeypatch.setattr(searches, "search_retrofit", until_stopped)
    weak.change({"search:": "start"}, "plan")
    assert "ended" not in weak.get("plan/search").json
    weak.change({"search:": "stop"}, "plan")
    search_of(weak).job.ended.wait()
    assert "stopped early" in weak.get("plan").text
    weak.change({"fact:concrete.fc": "17"})
    before = weak.text
    assert "no longer holds" in weak.get("plan").text
    [fault] = weak.change({"search:": "accept"}, "plan")
    assert "no longer holds" in fault and weak.text == before


@pytest.mark.parametrize("query", ["", "?round=1"])
def test_a_downloaded_report_compares_the_rounds(weak, query):
    plan(weak, "A1")
    text = weak.client.get(f"/buildings/b.yaml/report.md{query}").get_data(as_text=True)
    assert "| As it stands | Plan, round 1 |" in text
