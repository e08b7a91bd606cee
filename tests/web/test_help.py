"""What helps a new user: the type, the standards, plain hints, uploads and the blank workbook."""

import html
import io
import re

import pytest
from openpyxl import load_workbook

import kokoh
from support import EXAMPLES

RECORD = "Time (s),Acceleration (g)\n" + "".join(
    f"{step / 100},{0.25 if step == 40 else 0.01}\n" for step in range(200)
)


def words(page, pattern=r'<(?:p|span) class="(?:hint|fault)[^>]*>(.*?)</(?:p|span)>'):
    return html.unescape(" ".join(re.sub("<.*?>", "", each) for each in re.findall(pattern, page)))


def test_the_type_is_chosen_by_what_stands_there(site):
    site.holds()
    buttons = re.findall(r'<button type="button" name="(.*?)" value="(C\d)"', site.get().text)
    assert [label for _, label in buttons] == ["C3", "C1", "C2"]
    site.change({html.unescape(buttons[0][0]): "C3"})
    assert site.result.value("building.type", direction="y") == "C3"


def test_an_indonesian_building_starts_with_sni_and_its_site_classes(site):
    address = site.post("/?lang=id", {"name": "Puskesmas"}).location
    standards = kokoh.load(site.folder / "puskesmas.yaml").standards
    assert list(standards) == ["asce41-17", "sni1726-2019", "sni2847-2019"]
    assert re.search('value="D" ?>SD: Tanah sedang', site.client.get(f"{address}?lang=id").text)
    assert re.search('value="D" ?>D: Stiff soil', site.client.get(f"{address}?lang=en").text)


@pytest.mark.parametrize("lang", ["en", "id"])
@pytest.mark.parametrize("example", ["hospital", "infill-ward"])
def test_hints_name_no_ids_or_flags(site, example, lang):
    site.file.write_bytes((EXAMPLES / f"{example}.yaml").read_bytes())
    rulebook = kokoh.load(site.file).rulebook
    opened = "".join(f"&open={key}" for key in ("results", "optional", *rulebook.tables))
    for step in ("facts", "tables", "checklists", "results", "import"):
        hints = words(site.get(f"{step}?lang={lang}{opened}", follow_redirects=True).text)
        assert set(re.findall(r"[a-z]\w*\.\w+", hints)).isdisjoint(rulebook.nodes), step
        assert not re.search(r"--[a-z]|`|kokoh [a-z]", hints), step


def test_a_refused_import_names_the_pages_controls(site):
    export = b"TABLE:  Story Definitions\nName,Height\nRoof,3\nL2,4\n"
    fields = {"upload": (io.BytesIO(export), "model.csv")}
    site.holds()
    address = "/buildings/b.yaml/import"
    site.post(address, fields)
    page = site.post(address, {"export": "model.csv", "version": site.version}).text
    problems = words(page, r'role="alert">(.*?)</ul>')
    assert "“Units of the tables”" in problems
    assert "--" not in problems


def test_the_why_page_opens_with_one_step_unfolded(site):
    page = site.get("why/tier1.base_shear").text
    trace = page.partition('id="trace"')[2].partition("</main>")[0]
    assert trace.count("<details") == trace.count("</details>") > 5
    assert trace.count("<details open") == 1


def test_a_record_is_uploaded_into_its_row(site):
    site.file.write_text("format: 1\nname: B\nstandards: [sni1726-2019, story-model]\n", "utf-8")
    page = site.get("tables?open=records").text
    box = html.unescape(re.search(r'type="file" class="unseen" name="(.*?record\.x.*?)"', page)[1])
    assert site.change({box: (io.BytesIO(b"\0\1\2"), "noise.bin")}, "tables?open=records")
    assert not (site.folder / "records").exists()
    upload = (io.BytesIO(RECORD.encode()), "Padang 2009.CSV")
    assert site.change({box: upload}, "tables") == []
    assert (site.folder / "records" / "padang-2009.csv").read_text("utf-8") == RECORD
    result = site.result
    (record,) = result.labels["record"]
    assert result.value("record.pga", record=record, direction="x") == pytest.approx(0.25)


@pytest.mark.parametrize(("lang", "sheet"), [("en", "Building"), ("id", "Bangunan")])
def test_a_blank_workbook_is_downloaded_and_taken_back(site, lang, sheet):
    asked = f"building.type=C3&building.risk_category=IV&layout=yes&lang={lang}"
    content = site.client.get(f"/workbook.xlsx?{asked}").data
    assert load_workbook(io.BytesIO(content)).sheetnames[0] == sheet
    assert site.upload("survey.xlsx", content).status_code == 303
    assert kokoh.evaluate(site.folder / "survey.yaml").value("building.risk_category") == "IV"
    assert site.client.get("/workbook.xlsx?building.type=Z9").status_code == 422


def test_a_list_of_documents_keeps_its_lines(site):
    site.holds()
    assert site.change({"fact:report.documents": "Drawings: 1993\r\nSoil report "}, "results") == []
    assert site.data["report"]["documents"].splitlines() == ["Drawings: 1993", "Soil report"]
    assert ">Drawings: 1993\nSoil report</textarea>" in site.get("results").text


def test_the_checklists_ask_whether_there_are_piles_before_asking_about_them(site):
    def asked(response):
        return re.findall(r'data-asked="(settling:.*?)"', response.text)

    site.holds("building: {type: C3, risk_category: IV}\nsite: {class: D, sds: 1, sd1: 0.6}")
    page = "checklists?open=settling"
    before = asked(site.get(page))
    assert before.index("settling:foundation.deep") < before.index("settling:pile.anchored")
    after = asked(site.send({"fact:foundation.deep": "false", "asked": " ".join(before)}, page))
    assert after == [name for name in before if not name.startswith("settling:pile.")]


def test_the_first_step_offers_the_results_of_material_tests(site):
    assert "fact:concrete.test_mean" in site.boxes("facts?open=optional")


def test_the_results_say_whether_the_objective_is_met(site):
    assert "does not pass the screening for its performance objective" in site.get("results").text
