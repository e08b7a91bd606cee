import io
import json
import re

import docx
import openpyxl
import pytest
from PIL import Image

import kokoh
from kokoh.reporting.parts.derivation import derivation
from kokoh.reporting.parts.outline import outline
from kokoh.reporting.parts.page import Page
from kokoh.reporting.parts.rich_text import rich_text
from kokoh.reporting.rendering import FORMATS, render_report
from kokoh.reporting.report import compose
from reading_reports import text_of
from support import EXAMPLES, ROOT, evaluated, run, write

HOSTILE = '=1+1 <script>x</script> #panic("x") {{ 7*7 }} $a_b$ | [x](y) &amp;'


@pytest.fixture(scope="module")
def hospital():
    return kokoh.evaluate(EXAMPLES / "hospital.yaml")


@pytest.mark.parametrize("lang", ["en", "id"])
@pytest.mark.parametrize("suffix", FORMATS)
def test_the_hospital_in_every_format(hospital, suffix, lang):
    text = text_of(render_report(hospital, suffix, lang), suffix)
    wanted = {
        "en": ["Recommendation:Tier2", "screeningaid", "Wallshearstress", "×120,565.71kN"],
        "id": ["Rekomendasi:", "alatbantuscreening", "Tegangangeserdinding", "×120.565,71kN"],
    }
    for words in (*wanted[lang], "5.5.3.1.1", hospital.building.sha256):
        assert words in text
    assert all(pack.sha256 in text for pack in hospital.rulebook.packs)


@pytest.mark.parametrize("suffix", FORMATS)
def test_users_text_stays_text(suffix):
    part = {"name": f"G{HOSTILE}", "status": "NC", "location": "Roof\x07", "count": 2}
    result = evaluated(
        {
            "name": f"N{HOSTILE}",
            "building": {"risk_category": "IV", "type": "C2", "address": HOSTILE},
            "site": {"sds": 0.7, "sd1": 0.5},
            "answers": {
                "tier1.emergency_power": {"note": "<script>y</script>", "components": [part]}
            },
        }
    )
    text = text_of(render_report(result, suffix), suffix)
    for words in (f"N{HOSTILE}", f"2 × G{HOSTILE}", "<script>y</script>"):
        assert words.replace(" ", "") in text


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_example_has_a_report_and_a_trace_of_every_value(path):
    page = Page(kokoh.evaluate(path), "id", "us")
    assert compose(page).contents
    for name in page.result.evaluated:
        for at, _ in page.result.cells(name)[:1]:
            node = page.result.rulebook.nodes[name]
            assert (
                not node.holds_value
                or derivation(page.tracer.step(node, at), page.tracer, "id")[0].result
            )


def test_the_outline_names_real_rules():
    files = [path for folder in ("kb", "rules") for path in (ROOT / folder).rglob("*.yaml")]
    texts = (path.read_text(encoding="utf-8") for path in files)
    ids = {name for text in texts for name in re.findall(r"^  ([\w.]+):", text, re.MULTILINE)}
    named = re.findall(r"'([a-z\d]+\.[a-z_\d]+)'", repr(outline()))
    assert sorted(set(named) - ids) == []


def test_the_charts_that_each_analysis_needs():
    def captions(name):
        body = compose(Page(kokoh.evaluate(EXAMPLES / f"{name}.yaml"))).body
        return {block.caption: block.image for block in body if block.kind == "figure"}

    campus = captions("campus")
    drift, limit = campus["Design drift against its limit"].panels[0].curves
    assert drift.xs == pytest.approx([52.158, 65.025, 43.043, 24.013, 7.528], rel=1e-3)
    assert limit.xs[0] == pytest.approx(30.769, rel=1e-3)
    curve, idealised, target = (
        campus["Capacity curves with their idealisation and targets"].panels[0].curves
    )
    assert (max(curve.ys), len(idealised.xs)) == (pytest.approx(13003.015), 3)
    assert target.xs[0] == pytest.approx(0.2805, abs=0.008)
    assert max(campus["Design spectrum"].panels[0].curves[0].ys) == pytest.approx(0.79215, rel=1e-3)


def test_us_units(hospital):
    text = text_of(render_report(hospital, "xlsx", units="us"), "xlsx")
    assert f"{round(78367.71 / 4.4482216, -1):,.0f}kip" in text
    assert "120.4psi" in text


def test_word_has_real_headings_captions_and_tables(hospital):
    document = docx.Document(io.BytesIO(render_report(hospital, "docx")))
    styles = {paragraph.style.name for paragraph in document.paragraphs}
    assert {"Title", "Heading 1", "Heading 2", "Caption", "toc 1"} <= styles
    assert [row.cells[1].text for row in document.tables[1].rows] == [""] * 4


def test_excel_holds_numbers(hospital):
    stories = openpyxl.load_workbook(io.BytesIO(render_report(hospital, "xlsx")))["Story"]
    numbers = [cell for row in stories.values for cell in row if isinstance(cell, float)]
    assert pytest.approx(6422.88, rel=1e-3) in numbers


def test_every_verdict_in_html_opens_to_its_trace(hospital):
    page = render_report(hospital, "html").decode()
    listed = [check for check in hospital.checks if check.category != "sanity"]
    listed = [check for check in listed if check.status != "U" or not check.node.group]
    assert page.count("<details>") >= len(listed)
    assert "given at hospital.yaml:" in page
    assert not re.search(r"""(src|href)=["'](?!data:|#)""", page)


TYPED = [
    "Kolom 40*60 dan balok 25*40 retak, Vu = 1.2*D + 1.6*L",
    "- 3.50 m (basement)",
    "+ 4.20 m",
    "7. lantai",
    "3. tangga",
    r"\\server\data\_foto_\*.jpg and D:\a\[1].png",
    "a**2 + b**2, 2 **3** 4, b *h* d, __init__",
    "fc` = 25 and fy` = 400",
    "===",
    "[A1](B2) ![x](y) <5 mm> 1~2 dan 3~4 -- 'x' ...",
]


@pytest.mark.parametrize("suffix", FORMATS)
def test_a_note_prints_as_it_was_typed(tmp_path, suffix):
    answer = {"status": "NC", "note": "\n".join(TYPED)}
    file = surveyed(tmp_path, "")
    write(file, file.read_text("utf-8").replace("{status: NC, photos: []}", json.dumps(answer)))
    text = text_of(render_report(kokoh.evaluate(file), suffix), suffix)
    assert [line for line in TYPED if line.replace(" ", "") not in text] == []


def test_text_too_long_for_its_place_is_marked_as_cut(tmp_path):
    file = surveyed(tmp_path, "")
    text = file.read_text("utf-8").replace("photos: []", f"note: {'retak ' * 6000}")
    result = kokoh.evaluate(write(file, f"{text}\nname: {'Gedung ' * 20}"))
    book = openpyxl.load_workbook(io.BytesIO(render_report(result, "xlsx")))
    cells = [str(cell) for sheet in book for row in sheet.values for cell in row]
    assert {cell[-1] for cell in cells if len(cell) > 30_000} == {"…"}
    footer = docx.Document(io.BytesIO(render_report(result, "docx"))).sections[0].footer
    assert "… · " in footer.paragraphs[-1].text
    assert "…·" in text_of(render_report(result, "pdf"), "pdf")


@pytest.mark.parametrize(("name", "warned"), [("RS ꦗ", True), ("Больница Ø≥", False)])
def test_a_script_that_the_pdf_s_font_lacks_draws_a_warning(tmp_path, name, warned):
    file = write(tmp_path / "b.yaml", f"format: 1\nstandards: [sni1726-2019]\nname: {name}")
    done = run("report", file, "-o", tmp_path / "r.pdf")
    assert (done.exit_code, "U+A997" in done.stderr) == (0, warned)
    assert ("fontlacks" in text_of((tmp_path / "r.pdf").read_bytes(), "pdf")) == warned


def test_notes_may_use_markdown():
    first, second = rich_text("See **A_1** and *#4* bars\n\n- > 5 mm")
    assert [(span.text, span.bold, span.italic) for span in first if span.bold or span.italic] == [
        ("A_1", True, False),
        ("#4", False, True),
    ]
    assert "".join(span.text for span in second) == "- > 5 mm"


def surveyed(folder, photo):
    return write(
        folder / "b.yaml",
        f"""
        format: 1
        standards: [asce41-17]
        building: {{risk_category: II, type: C1}}
        site: {{sds: 0.7, sd1: 0.5}}
        report: {{engineer: The Engineer, licence: 007}}
        answers: {{tier1.load_path: {{status: NC, photos: [{photo}]}}}}
        """,
    )


def test_a_firm_s_logo_and_templates(tmp_path):
    firm = tmp_path / "firm"
    write(
        firm / "report.html.j2",
        '{% extends "shipped/report.html.j2" %}{% block footer %}Ours{% endblock %}',
    )
    Image.new("RGB", (40, 20)).save(firm / "logo.png")
    Image.new("RGB", (40, 30)).save(tmp_path / "crack.jpg")
    outputs = [
        word for suffix in ("html", "pdf", "docx") for word in ("-o", tmp_path / f"r.{suffix}")
    ]
    assert (
        run("report", surveyed(tmp_path, "crack.jpg"), "--templates", firm, *outputs).exit_code == 0
    )
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    for part in ("Ours", "data:image/png", "data:image/jpeg", "<td>007</td>"):
        assert part in page
    assert len(docx.Document(tmp_path / "r.docx").inline_shapes) == 2


@pytest.mark.parametrize("name", ["report.html.j2", "report.typ", "report.docx"])
def test_a_faulty_template_gets_a_message_and_keeps_the_old_report(tmp_path, name):
    write(tmp_path / "firm" / name, "{% oops %} #oops(")
    output = write(tmp_path / f"r.{name.split('.')[1].replace('typ', 'pdf')}", "old")
    refused = run(
        "report", surveyed(tmp_path, "x.jpg"), "--templates", tmp_path / "firm", "-o", output
    )
    assert (refused.exit_code, output.read_text(encoding="utf-8")) == (2, "old")
    assert name in refused.stderr


def test_a_report_takes_no_file_from_outside_the_folder(tmp_path):
    Image.new("RGB", (4, 3)).save(tmp_path / "private.png")
    folder = tmp_path / "received"
    folder.mkdir()
    photos = ["../private.png", "..\\private.png", tmp_path / "private.png"]
    try:
        (folder / "link.png").symlink_to(tmp_path / "private.png")
        photos.append("link.png")
    except OSError:
        pass  # Windows lets only some users make links
    for photo in photos:
        refused = run("report", surveyed(folder, photo), "-o", tmp_path / "r.html")
        assert "outside the building file's folder" in refused.stderr
    assert not (tmp_path / "r.html").exists()


def test_a_file_that_is_no_picture_is_not_embedded(tmp_path):
    write(tmp_path / "notes.jpg", "<svg>secret</svg>")
    run("report", surveyed(tmp_path, "notes.jpg"), "-o", tmp_path / "r.html")
    assert "notes.jpg could not be shown" in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_warnings_follow_the_units_of_the_report(hospital):
    page = Page(hospital, units="us")
    warnings = " ".join(map(page.notice, hospital.notices))
    assert "given as 79.87 ft; the other facts give 66.44 ft" in warnings  # 24.345 and 20.25 m
    assert "27,104 kip" in warnings
    assert " kN" not in warnings


def test_worked_formulas_are_in_indonesian_and_leave_out_idle_conditions(hospital):
    text = text_of(render_report(hospital, "md", lang="id"), "md")
    assert "geser/(rasiosimpangan×h)" in text_of(render_report(hospital, "html", "id"), "html")
    assert "2,531>1,5" in text
    assert "1,5danya" not in text


def test_a_long_note_may_break_across_pages_in_word():
    result = evaluated(
        {
            "building": {"risk_category": "IV", "type": "C2"},
            "site": {"sds": 1, "sd1": 1},
            "answers": {"tier1.load_path": {"status": "NC", "note": "Cracked. " * 900}},
        }
    )
    tables = docx.Document(io.BytesIO(render_report(result, "docx"))).tables
    rows = [row._tr.xml for table in tables for row in table.rows]
    assert {("Cracked." in row, "cantSplit" in row) for row in rows} == {
        (True, False),
        (False, True),
    }


def test_load_combinations_have_decimal_commas_in_indonesian():
    text = render_report(kokoh.evaluate(EXAMPLES / "clinic.yaml"), "md", lang="id").decode()
    assert "D+L+Ex+0,3Ey" in text
