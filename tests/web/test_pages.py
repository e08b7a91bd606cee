"""The list, the ways in, the results and the downloads."""

import html
import io
import re
import zipfile

import pytest

import kokoh
from kokoh.reporting.rendering import render_report
from support import EXAMPLES, run

EXPORT = b"""TABLE:  Story Definitions
Name,Height
,m
Roof,3
L2,4

TABLE:  Diaphragm Center of Mass Displacements
Story,Diaphragm,Load,UX,UY
,,,mm,mm
Roof,D1,EX,20,0
L2,D1,EX,10,0
"""
IMPORT = {"export": "model.csv", "x": "EX", "as": "design"}


@pytest.mark.parametrize("name", sorted(path.stem for path in EXAMPLES.glob("*.yaml")))
def test_every_page_of_an_example_opens(site, name):
    page = site.post("/", {"example": name}, follow_redirects=True)
    result = kokoh.evaluate(site.folder / f"{name}.yaml")
    assert (
        result.to_dict()["checks"] == kokoh.evaluate(EXAMPLES / f"{name}.yaml").to_dict()["checks"]
    )
    everything = [*result.rulebook.tables, *(check.id for check in result.checks)]
    opened = "".join(f"&open={key}" for key in {"results", "optional", "other", *everything})
    links = re.findall(r'href="(/buildings/[^"]*)"', page.text)
    # Each link evaluates the building anew, so one stands for Tier 2's rows and one for each kind.
    kinds = {re.sub(r"(why/(tier2|placed_\w+))\..*", r"\1", link): link for link in links}
    for address in map(html.unescape, kinds.values()):
        joint = "&" if "?" in address else "?"
        assert site.client.get(f"{address}{joint}lang=id{opened}").status_code == 200, address


def test_a_broken_file_is_listed_with_its_faults_beside_the_others(site):
    (site.folder / "broken.yaml").write_text("format: 1\nstandards: [asce41-17]\nsiet: 3\n")
    (site.folder / "noise.xlsx").write_bytes(bytes(range(256)))
    (site.folder / "~$lock.xlsx").write_bytes(b"")
    page = site.client.get("/").text
    assert "broken.yaml:3: The key siet is not known" in page
    assert page.count("Cannot be read") == 2
    assert "/buildings/b.yaml/results" in page


def test_a_new_building_never_takes_an_existing_file(site):
    before = site.text
    assert site.post("/", {"name": "B"}).location == "/buildings/b-2.yaml/facts"
    assert site.post("/", {"name": "医院: #1"}).location == "/buildings/1.yaml/facts"
    assert kokoh.load(site.folder / "1.yaml").name == "医院: #1"
    assert site.text == before


def test_a_workbook_is_shown_and_converted(site):
    workbook = site.folder / "survey.xlsx"
    assert run("convert", site.file, workbook).exit_code == 0
    content = workbook.read_bytes()
    page = site.client.get("/buildings/survey.xlsx/facts", follow_redirects=True).text
    assert "Wall shear stress" in page
    assert "data-version" not in page
    assert "survey.yaml" in site.post("/", {"convert": "survey.xlsx"}).location
    assert "sent.yaml" in site.upload("Sent.xlsx", content).location
    for name in ("survey.yaml", "sent.yaml"):
        assert kokoh.evaluate(site.folder / name).status("tier1.wall_shear") == "NC"
    assert workbook.read_bytes() == content


def test_an_export_starts_a_building_and_offers_its_cases(site):
    page = site.client.get(site.upload("Model.csv", EXPORT).location)
    assert '<option value="EX"' in page.text
    assert (site.folder / "exports" / "model.csv").read_bytes() == EXPORT


def test_an_import_asks_before_it_replaces_and_a_typed_value_loses_its_source(site):
    site.holds("stories: [{name: L2, height: 5 m}, {name: Roof, height: 3 m}]  # mine\n")
    site.post("/buildings/b.yaml/import", {"upload": (io.BytesIO(EXPORT), "model.csv")})
    before = site.text
    assert "Say which forces" in site.send(IMPORT | {"as": ""}, "import").text
    assert site.send(IMPORT, "import").status_code == 422
    replacing = IMPORT | {"differences": "overwrite"}
    assert site.send(replacing | {"version": "old"}, "import").status_code == 409
    assert site.text == before
    assert site.send(replacing, "import").status_code == 200
    assert site.result.value("design.displacement", direction="x", story=2) == pytest.approx(0.02)
    assert "# mine" in site.text
    assert site.result.building.sources.keys() >= {"story.height", "design.displacement"}
    site.change({"fact:story.height?row=0": "4.5"})
    assert "story.height" not in site.result.building.sources
    assert "design.displacement" in site.result.building.sources


def test_a_trace_opens_at_the_governing_cell_or_at_another(site):
    assert "given at b.yaml:" in (page := site.get("why/tier1.wall_shear").text)
    assert "Shown for BSE-1E, x, story 1" in page
    assert "Shown for BSE-2E, x, story 2" in site.get("why/tier1.wall_shear?cell=1").text
    assert site.get("why/no.such").status_code == 404


def test_charts_are_pictures(site):
    assert site.get("chart/0").data.startswith(b"\x89PNG")
    assert site.get("chart/99").status_code == 404


def parts(content):
    """An Office file's archive is stamped with the time, so its members are compared."""
    if not content.startswith(b"PK"):
        return content
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return [archive.read(name) for name in archive.namelist() if "docProps" not in name]


@pytest.mark.parametrize("suffix", ["html", "md", "pdf", "docx", "xlsx"])
def test_a_download_is_the_report_of_the_command(site, suffix):
    site.holds("building: {height: 12 m}")
    response = site.get(f"report.{suffix}?lang=id&units=us")
    assert parts(response.data) == parts(render_report(site.result, suffix, "id", "us"))
    assert f"b-report.{suffix}" in response.headers["Content-Disposition"]


def test_the_language_is_remembered(site):
    site.get("facts?lang=id")
    assert "Checklist" in site.get("results").text
    assert site.boxes()["fact:building.height"] == "24,345"


def test_an_open_page_keeps_its_decimal_mark_when_another_tab_changes_language(site):
    site.get("facts?lang=id")
    site.send({"fact:building.height": "21.125"}, headers={"Content-Language": "en"})
    assert site.data["building"]["height"] == "21.125 m"
