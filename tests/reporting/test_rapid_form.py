"""The one-page form of a rapid screening."""

import re

import pytest
import yaml
from PIL import Image

from support import EXAMPLES, example, run, write


def street(folder, **changes):
    Image.new("RGB", (60, 40), "grey").save(folder / "front.jpg")
    data = example("street") | {"building.photograph": "front.jpg"} | changes
    return write(folder / "street.yaml", yaml.safe_dump(data))


def reported(path, suffix, *options):
    output = path.with_suffix(suffix)
    assert run("report", path, "-o", output, *options).exit_code == 0
    return output.read_bytes()


@pytest.mark.parametrize(
    ("lang", "figures"),
    [("en", "1.7 0.0 −0.7 0.0 −0.6 0.3 0.4"), ("id", "1,7 0,0 −0,7 0,0 −0,6 0,3 0,4")],
)
def test_it_shows_the_sum_and_the_photograph(tmp_path, lang, figures):
    page = reported(street(tmp_path, name="<b>Ward</b>"), ".html", "--lang", lang).decode()
    assert re.findall(r">(−?\d[.,]\d)</td>", page) == figures.split()
    assert page.count('src="data:image/jpeg') == 1
    assert "<b>" not in page


def test_the_pdf_is_one_page_whatever_is_typed_and_can_be_written_again(tmp_path):
    answer = {"status": "C", "note": "Evaluated in detail. " * 300}
    path = street(tmp_path, name="Long name " * 200, answers={"rvs.detailed_evaluation": answer})
    for _ in range(2):
        content = reported(path, ".pdf")
    assert len(re.findall(rb"/Type ?/Page\b", content)) == 1
    assert b"/DCTDecode" in content


def test_an_override_and_what_is_missing_are_on_the_form(tmp_path):
    answer = {"status": "C", "note": "Strengthened in 2019."}
    page = reported(street(tmp_path, answers={"rvs.detailed_evaluation": answer}), ".html")
    assert b"the facts give NC. Strengthened in 2019." in page
    blank = write(tmp_path / "blank.yaml", "format: 1\nstandards: [fema-p154]")
    assert re.search(rb"Still to be found: [^<]*Era of the design", reported(blank, ".html"))


def test_beside_another_standard_the_form_is_written_only_when_asked_for(tmp_path):
    path = street(tmp_path, standards=["fema-p154", "asce41-17"])
    assert b"Seismic screening report" in reported(path, ".html")
    assert b"FEMA P-154, Level 1</title>" in reported(path, ".html", "--form")
    assert b"Seismic screening report" in reported(street(tmp_path), ".html", "--no-form")


@pytest.mark.parametrize(
    ("name", "suffix", "cause"),
    [("wood", ".pdf", "Add fema-p154"), ("street", ".docx", ".pdf or .html")],
)
def test_a_form_that_cannot_be_made_says_why(tmp_path, name, suffix, cause):
    outcome = run("report", EXAMPLES / f"{name}.yaml", "--form", "-o", tmp_path / f"a{suffix}")
    assert outcome.exit_code == 2 and cause in outcome.stderr


def test_the_full_report_asks_for_an_evaluation_and_not_for_a_remedy(tmp_path):
    summary = reported(street(tmp_path), ".md").decode().partition("## Contents")[0]
    assert "Commission a detailed evaluation" in summary
    assert "Evaluate in detail what the rapid screening found" in summary
    assert not re.search("[Rr]emedy|and design", summary)


def test_damage_beside_the_screening_still_asks_for_a_remedy(tmp_path):
    assert b"design a remedy" in reported(street(tmp_path, **{"building.damage": "severe"}), ".md")


def test_the_form_says_that_an_assumed_class_withholds_the_pass(tmp_path):
    data = example("street")
    building = data["building"] | {"type": "C2"}
    site = data["site"] | {"class": "D", "class_assumed": True}
    rvs = data["rvs"] | {"plan_irregularity": False}  # 2.1 on soil D, and 1.3 on E
    page = reported(street(tmp_path, building=building, site=site, rvs=rvs), ".html")
    assert b"Complete the survey" in page and b"passes on soil E too" in page


def test_the_form_says_why_a_building_with_no_score_fails(tmp_path):
    text = "format: 1\nstandards: [fema-p154]\nbuilding.type: C3\nrvs.region: high"
    assert b"Even the best answers" in reported(write(tmp_path / "b.yaml", text), ".html")
