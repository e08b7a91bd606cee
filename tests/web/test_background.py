"""Long analyses beside the requests, and structures that are not finished."""

import re
import threading

import pytest

import kokoh
from kokoh.reporting.rendering import render_report
from kokoh.solvers.layout.pushed import runs
from kokoh.web.background import analyses
from small_layout import PORTAL

PUSHED = f"{PORTAL}    tier3: {{procedure: NSP, knowledge: comprehensive}}\n"


@pytest.fixture
def release(monkeypatch):
    """Every push waits until this is set."""
    released, push = threading.Event(), runs.push
    monkeypatch.setattr(runs, "push", lambda *given: released.wait() and push(*given))
    yield released
    released.set()


def job_of(site):
    return site.client.application.config["STORE"].analyses.find("b.yaml").job


def test_a_change_is_saved_during_a_pushover_and_takes_its_place(site, release):
    site.holds(PUSHED)
    for page in ("facts", "tables", "checklists", "results", "why/tier3.acceptance"):
        assert "data-provisional" in site.get(page).text
    assert "data-provisional" in site.client.get("/").text
    assert "Recommendation:" not in site.get("results").text
    first = job_of(site)
    assert site.change({"fact:concrete.fc": "20"}) == []
    assert site.data["concrete"]["fc"] == "20 MPa"
    assert "ended" not in site.get("progress").json

    release.set()
    first.ended.wait()
    job_of(site).ended.wait()
    assert first.made is None
    assert site.get("progress").json == {"ended": True}
    assert "data-provisional" not in site.get("results").text
    with job_of(site).made.borrowed() as result:
        assert result.to_json() == site.result.to_json()


def test_a_report_has_the_whole_analysis(site):
    site.holds(PUSHED)
    report = site.get("report.md").text
    assert "Capacity curves" in report and "still running" not in report


def test_a_report_takes_the_finished_analysis_and_reads_as_a_fresh_one(site, monkeypatch):
    site.holds(PUSHED)
    fresh = render_report(site.result, "md", "en", "si", None).decode()
    site.get("plan")
    job_of(site).ended.wait()
    for page in ("facts?open=optional", "plan", "checklists", "results", "why/tier3.acceptance"):
        site.get(page)
    monkeypatch.setattr(runs, "push", lambda *_: pytest.fail("It is pushed again."))
    assert site.get("report.md").text == fresh


@pytest.mark.parametrize("text, most", [(PUSHED, 700), (PORTAL, 0)])
def test_the_quick_result_gives_no_verdict_that_the_whole_one_does_not(
    site, monkeypatch, text, most
):
    monkeypatch.setattr(analyses, "MOST_AT_ONCE", most)
    site.holds(text)
    quick = analyses.Analysis(kokoh.load(site.file)).latest
    assert quick.is_partial
    whole = {(row.node.id, row.hazard): row.status for row in site.result.rows}
    with quick.borrowed() as result:
        passed = {(row.node.id, row.hazard) for row in result.rows if row.status == "C"}
    assert passed and {whole[key] for key in passed} == {"C"}


def test_a_change_to_a_table_file_is_not_hidden_by_the_kept_result(site):
    site.holds(PORTAL.replace('slabs: [{at: "A1:B2"}]', "slabs: slabs.csv"))
    for thickness in (100, 200):
        text = f"at,thickness (mm)\nA1:B2,{thickness}\n"
        (site.folder / "slabs.csv").write_text(text, encoding="utf-8")
        assert f"{thickness} mm" in site.get("why/placed_slab.thickness").text


def test_beams_with_no_columns_are_kept_but_earn_no_pass_and_no_report(site):
    site.holds(PORTAL)
    assert site.change({"remove:column_row?row=0": "yes"}, "tables") == []
    assert "columns" not in site.data["layout"]
    page = site.get("results").text
    assert "data-provisional" in page and "Story 1 has no column or wall" in page
    assert site.get("report.html").status_code == 422
    with pytest.raises(kokoh.KokohError):
        kokoh.load(site.file)
    draft = kokoh.evaluate(site.client.application.config["STORE"].load("b.yaml"))
    site.holds(PORTAL)
    whole = site.result
    site.holds(re.sub(r", slab_thickness.*roof|    layout:[\s\S]*", "", PORTAL))
    assert passes(draft) <= passes(site.result) < passes(whole)


def passes(result):
    return {row.node.id for row in result.rows if row.status == "C"}
