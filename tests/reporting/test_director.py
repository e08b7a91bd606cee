"""The director's page, the register and the facts of a consultant's report, in every format."""

import io
import json
import re
import zipfile

import docx
import openpyxl
import pypdf
import pytest
from PIL import Image

import kokoh
from kokoh.reporting.chapters.deficiencies import register
from kokoh.reporting.chapters.summary import summary
from kokoh.reporting.director.certainty import tally_text
from kokoh.reporting.director.objective import aims
from kokoh.reporting.formats.word import word
from kokoh.reporting.parts.page import Page
from kokoh.reporting.rendering import FORMATS, render_report
from kokoh.reporting.report import compose
from reading_reports import text_of
from support import EXAMPLES, evaluated, example, run, write

WALLS = {
    "building": {"risk_category": "IV", "type": "C2", "base_isolation": False, "dampers": False},
    "site": {"class": "D", "sds": 0.8, "sd1": 0.6},
    "hazard": {"sxs": {"BSE-1E": 0.6, "BSE-2E": 1.0}, "sx1": {"BSE-1E": 0.4, "BSE-2E": 0.7}},
    "concrete": {"fc": "25 MPa"},
    "stories": [{"height": "4 m", "weight": "6000 kN", "wall_area": "14 m2"} for _ in range(3)],
}
ACTIONS = {
    "tier3": {"knowledge": "comprehensive", "procedure": "NSP"},
    "actions": [{"name": "W1", "hazard": "BSE-2E", "demand": 0.03, "capacity": 0.01}],
}
SEEN = {"status": "C", "note": "Seen on site."}
BANNER = "PLANNED RETROFIT, ROUND 2"


@pytest.fixture(scope="module")
def cleared():
    open_ones = [row.node.id for row in evaluated(WALLS).rows if row.status == "U"]
    return WALLS | {"answers": {name: dict(SEEN) for name in open_ones}}


@pytest.fixture(scope="module")
def ward():
    return kokoh.evaluate(EXAMPLES / "infill-ward.yaml")


def pdf_pages(result, lang="en"):
    pages = pypdf.PdfReader(io.BytesIO(render_report(result, "pdf", lang))).pages
    return [" ".join(page.extract_text().split()) for page in pages]


@pytest.mark.parametrize(
    ("lang", "verdict", "contents", "appendix"),
    [
        ("en", "Not met: Immediate Occupancy", "Contents", "Appendix A."),
        ("id", "Tidak terpenuhi: Immediate Occupancy", "Daftar isi", "Lampiran A."),
    ],
)
def test_the_ward_s_report_is_short_and_plain(ward, lang, verdict, contents, appendix):
    pages = pdf_pages(ward, lang)
    assert verdict in pages[1]
    assert pages[2].startswith(contents)
    assert [page.startswith(appendix) for page in pages].index(True) <= 12
    assert len(pages) <= 38


@pytest.mark.parametrize(
    ("more", "answers", "standings"),
    [
        ({}, {}, ["met", "met"]),
        ({}, {"tier1.load_path": "U"}, ["open", "open"]),
        ({}, {"tier1.emergency_power": "NC"}, ["open", "open"]),
        ({}, {"tier1.load_path": "NC"}, ["screened_out", "screened_out"]),
        ({}, {"tier1.sloping_site": "NC"}, ["screened_out", "open"]),
        ({"modal": {"mass_ratio": [0.8, 0.8]}}, {}, ["open", "open"]),
        ({"building.damage": "moderate"}, {}, ["open", "open"]),
        (ACTIONS, {}, ["open", "missed"]),
        ({"tier3.objective": {"BSE-2E": "IO"}}, {}, ["open"]),
    ],
    ids=["clear", "U", "fitting", "NC", "NC for IO", "doubt", "damage", "Tier 3", "higher aim"],
)
def test_the_page_is_never_safer_than_the_result(cleared, more, answers, standings):
    page = Page(evaluated(cleared | more | {"answers": cleared["answers"] | answers}))
    assert [aim.standing for aim in aims(page)] == standings
    verdict, is_met = list(summary(page))[1], standings == ["met", "met"]
    assert (verdict.title == "The building meets its performance objective") == is_met
    assert (verdict.tone == "C") == is_met


def test_a_statement_that_fails_at_one_hazard_and_is_open_at_the_other_is_counted_open(cleared):
    answers = cleared["answers"] | {"tier1.load_path": {"BSE-1E": "NC", "BSE-2E": "U"}}
    page = Page(evaluated(cleared | {"answers": answers}))
    assert "fails 1, and 1 cannot be judged" in tally_text(page)


def test_the_terminal_counts_such_a_statement_open_too(cleared, tmp_path):
    answers = cleared["answers"] | {"tier1.load_path": {"BSE-1E": "NC", "BSE-2E": "U"}}
    data = {"format": 1, "standards": ["asce41-17"]} | cleared | {"answers": answers}
    output = run("check", write(tmp_path / "b.yaml", json.dumps(data))).stdout
    assert re.search(r" 1 NC, \d+ N/A, 1 U", output)


def test_severe_damage_comes_before_the_verdict(cleared):
    verdict = list(summary(Page(evaluated(cleared | {"building.damage": "severe"}))))[1]
    assert verdict.title.startswith("The structure is severely damaged. The building is not shown")
    assert "Keep people out" in verdict.lines[0]


def test_a_building_with_no_checklist_yet_is_not_said_to_fail_nothing():
    blocks = list(summary(Page(evaluated({"building": {"type": "C1"}}))))
    assert blocks[1].title == "The building cannot be judged yet"
    assert "could not be chosen. Needed first: Risk category" in blocks[-1].items[1]


@pytest.mark.parametrize(("more", "is_smaller"), [(0, False), (30, True)])
def test_word_sets_a_long_summary_smaller(cleared, more, is_smaller):
    page = Page(evaluated(cleared), medium="paper")
    report = compose(page)
    report.summary[-1].items += ["A sentence that fills a line and a half. " * 4] * more
    document = docx.Document(io.BytesIO(word(report, page, None)))
    bullet = next(each for each in document.paragraphs if each.text.startswith("Of "))
    assert (bullet.runs[0].font.size is not None) == is_smaller


def test_the_traces_of_the_html_report_show_no_ids_and_no_logic():
    html = render_report(evaluated(WALLS), "html").decode()
    traces = " ".join(re.findall(r'<ul class="trace">.*?</ul>', html, re.S))
    shown = re.sub("<[^>]+>", " ", traces)
    assert "Seismic weight" in shown
    assert re.findall(r"tier1\.[a-z]\w+|\] (?:and|or) |[^(]\bnot \[", shown) == []


def test_no_section_of_tier_2_is_cut_from_the_list():
    unknown = {row.node.id for row in evaluated(WALLS).rows if row.status == "U"}
    page = Page(evaluated(WALLS | {"answers": dict.fromkeys(unknown, "NC")}))
    (text,) = (b.text for b in register(page) if getattr(b, "text", "").startswith("Sections"))
    sections = text.partition(": ")[2].rstrip(".").split(", ")
    assert sections[0] == "5.4.1.1"
    assert len(sections) > 12


def test_excel_filters_the_register(ward):
    book = openpyxl.load_workbook(io.BytesIO(render_report(ward, "xlsx")))
    sheet = book["Register of deficiencies"]
    head, *rows = sheet[sheet.auto_filter.ref]
    assert {"Deficiency", "Urgency", "Work"} <= {cell.value for cell in head}
    assert [row[0].value for row in rows] == list(range(1, len(Page(ward).deficiencies) + 1))


def test_a_planned_round_is_on_every_page_and_sheet(cleared):
    building = evaluated(cleared).building
    building.round = 2
    result = kokoh.evaluate(building)
    assert all(BANNER in page for page in pdf_pages(result))
    book = openpyxl.load_workbook(io.BytesIO(render_report(result, "xlsx")))
    assert all(BANNER in sheet["A1"].value for sheet in book)
    (section,) = docx.Document(io.BytesIO(render_report(result, "docx"))).sections
    assert all(BANNER in h.paragraphs[-1].text for h in (section.header, section.first_page_header))
    assert all(BANNER in render_report(result, suffix).decode() for suffix in ("html", "md"))
    verdict = list(summary(Page(result)))[1]
    assert (verdict.title.startswith("With planned round 2"), verdict.tone) == (True, "U")


SURVEYED = """
    format: 1
    standards: [asce41-17]
    building:
      {risk_category: IV, type: C1, description: Rawat inap <b>, photograph: %s, damage: ringan,
       damage_notes: Retak rambut}
    concrete: {fc: 20 MPa, test_mean: 23.5 MPa}
    report:
      client: RSUD Contoh
      checker: Pemeriksa Contoh
      site_visit: 12 Januari
      material_tests: Enam inti
      documents: |
        Gambar 1993
        Sondir 1992
"""


@pytest.mark.parametrize("suffix", FORMATS)
def test_what_a_consultant_s_report_has(tmp_path, suffix):
    exif = Image.Exif()
    exif[271] = "SecretCamera"
    Image.new("RGB", (3000, 2000)).save(tmp_path / "front.jpg", exif=exif)
    result = kokoh.evaluate(write(tmp_path / "b.yaml", SURVEYED % "front.jpg"))
    content = render_report(result, suffix)
    text = text_of(content, suffix)
    wanted = "Rawatinap<b> RSUDContoh PemeriksaContoh 12Januari Enaminti Gambar1993 Sondir1992"
    assert [w for w in (*wanted.split(), "Retakrambut", "Slight", "23.5MPa") if w not in text] == []
    if suffix in ("docx", "xlsx"):
        archive = zipfile.ZipFile(io.BytesIO(content))
        (name,) = (n for n in archive.namelist() if "media/" in n and n.endswith(("jpg", "jpeg")))
        photo = Image.open(archive.open(name))
        assert (photo.size, dict(photo.getexif())) == ((1200, 800), {})
    else:
        assert (b"DCTDecode" if suffix == "pdf" else b"data:image/jpeg") in content


def test_the_photograph_is_bundled_and_never_read_from_outside_the_folder(tmp_path):
    inner = write(tmp_path / "in" / "b.yaml", SURVEYED % "front.jpg")
    for folder in (tmp_path, inner.parent):
        Image.new("RGB", (4, 3)).save(folder / "front.jpg")
    assert run("bundle", inner, "-o", tmp_path / "b.zip").exit_code == 0
    assert any(n.endswith("front.jpg") for n in zipfile.ZipFile(tmp_path / "b.zip").namelist())
    refused = run("report", write(inner, SURVEYED % "../front.jpg"), "-o", tmp_path / "r.html")
    assert "outside the building file's folder" in refused.stderr


def test_a_survey_that_is_not_recorded_says_so():
    assert (
        "Existing damage | Not recorded."
        in render_report(evaluated(example("clinic")), "md").decode()
    )


def test_a_capped_ratio_does_not_look_computed(ward):
    page = Page(ward)
    ratios = {each.node.id: page.ratio_text(each.lead) for each in page.deficiencies}
    assert ratios["sni2847.column_design_strength"] == "≥ 99"
