"""What is typed or pasted is what the file then says."""

import re

import pytest
from pytest import approx

from support import EXAMPLES

NAME, HEIGHT, WEIGHT = (f"fact:story.{key}?row=0" for key in ("name", "height", "weight"))


def paste(site, text, columns=(NAME, HEIGHT, WEIGHT), row=0, lang="en"):
    field = {f"paste:story?row={row}": " ".join(columns) + "\r\n" + text}
    return site.change(field, f"tables?lang={lang}")


def asked(site, section):
    return re.findall(rf'data-asked="{section}:(.*?)"', site.get().text)


def figures(result):
    """Texts are left out: the size 25x65 under `size (cm)` comes back as 25x65 cm."""
    return [row for row in result["values"] if not isinstance(row["value"], str)]


def test_a_change_touches_only_its_own_characters(site):
    before = site.text
    changes = {
        "fact:building.height": "25",
        "fact:hazard.sxs?hazard=BSE-2E": "1.1",
        "fact:story.wall_area?row=3&direction=x": "61",
    }
    assert site.change(changes) == []
    assert site.text == (
        before.replace("24.345 m", "25 m")
        .replace("BSE-2E: 0.95", "BSE-2E: 1.1")
        .replace("x: 62.00 m2", "x: 61 m2")
    )


def test_windows_line_ends_and_the_byte_order_mark_stay(site):
    site.file.write_bytes(b"\xef\xbb\xbf" + site.text.replace("\n", "\r\n").encode())
    before = site.file.read_bytes()
    site.change({"fact:concrete.fc": "30"})
    assert site.file.read_bytes() == before.replace(b"25 MPa", b"30 MPa")


@pytest.mark.parametrize("name", sorted(path.name for path in EXAMPLES.glob("*.yaml")))
@pytest.mark.parametrize("lang", ["en", "id"])
def test_sending_back_what_the_boxes_show_changes_no_value(site, name, lang):
    site.file.unlink()
    site.post("/", {"example": name.removesuffix(".yaml")})
    (site.folder / name).rename(site.file)
    before = site.result.to_dict()
    for page in (f"facts?open=results&lang={lang}", f"tables?open=columns&open=walls&lang={lang}"):
        assert (
            site.change({key: text for key, text in site.boxes(page).items() if text}, page) == []
        )
    after = site.result.to_dict()
    assert (figures(after), after["checks"]) == (figures(before), before["checks"])


def test_an_invalid_value_is_marked_and_the_rest_is_saved(site):
    response = site.send({"fact:concrete.fc": "25 kN", "fact:rebar.fy": "420"})
    assert re.search(r'name="fact:concrete.fc"[^>]*aria-invalid[^>]*value="25 kN"', response.text)
    assert (site.data["concrete"]["fc"], site.data["rebar"]["fy"]) == ("25 MPa", "420 MPa")


def test_a_value_that_only_clashes_with_others_is_singled_out(site):
    site.holds("stories: [{elevation: 4 m}, {elevation: 8 m}, {elevation: 12 m}]")
    (fault,) = site.change({"fact:story.elevation?row=1": "20", WEIGHT: "900"}, "tables")
    assert "neither rise nor fall" in fault
    assert site.data["stories"][:2] == [
        {"elevation": "4 m", "weight": "900 kN"},
        {"elevation": "8 m"},
    ]


@pytest.mark.parametrize(
    ("lang", "typed", "written"),
    [
        ("en", "1,234.5", "1234.5 kN"),
        ("en", "1.234", "1234 kN"),
        ("en", "912.3450", "912.3450 kN"),
        ("en", "27.802", None),
        ("en", "12,5", "12.5 kN"),
        ("en", "1,234", "1234 kN"),
        ("id", "1.234,5", "1234.5 kN"),
        ("id", "912,3450", "912.3450 kN"),
        ("id", "912.345", None),
        ("en", "90 tonf", "90 tonf"),
        ("en", "900..1000", "900..1000 kN"),
        ("en", "12 15", None),
        ("en", "-5", None),
        ("en", "x: {y", None),
    ],
)
def test_numbers_as_people_type_them(site, lang, typed, written):
    site.holds()
    faults = site.change({"fact:building.weight": typed}, f"facts?lang={lang}")
    assert site.data.get("building", {}).get("weight") == written
    assert len(faults) == (written is None)


def test_a_number_takes_the_decimal_mark_of_its_file(site):
    site.holds("building:\n  height: 24,345 m\n  weight: 900,5 kN\n")
    assert site.boxes()["fact:building.height"] == "24.345"
    assert site.change({"fact:concrete.fc": "22.5"}) == []
    assert site.result.value("building.height") == approx(24.345)
    assert site.result.value("concrete.fc") == approx(22.5)


def test_a_bare_number_is_in_the_unit_beside_its_box_whatever_the_key_says(site):
    site.holds("""
        building: {length (mm): {x: 40000, y: 20000}}
        stories: [{height: 3 m}]
        design: {drift_ratio (%): {x: 0.5, y: 0.6}}
    """)
    assert site.boxes()["fact:building.length?direction=x"] == "40000 mm"
    site.change(
        {"fact:building.length?direction=x": "42", "fact:design.drift_ratio?direction=x": "0.004"}
    )
    values = {
        (name, direction): site.result.value(name, direction=direction, story=1)
        for name in ("building.length", "design.drift_ratio")
        for direction in "xy"
    }
    assert list(values.values()) == approx([42, 20, 0.004, 0.006])


def test_a_shared_value_splits_when_one_direction_changes(site):
    site.change({"fact:building.type?direction=y": "C1"})
    assert site.data["building"]["type"] == {"x": "C2", "y": "C1"}


def test_one_list_of_an_analysis_changes_alone(site):
    before, field = site.text, "fact:linear.displacement?hazard=BSE-1E&direction=x"
    assert "needs 6" in site.change({field: "1; 2; 3"})[0]
    assert site.change({field: "9; 22.62; 37.16; 60.15; 64.87; 65.68"}) == []
    assert site.text == before.replace("[8.66,", "[9,")


def test_a_cleared_box_removes_the_fact(site):
    site.change({"fact:concrete.fc": " "})
    assert "concrete" not in site.data
    assert site.result.status("tier1.wall_shear") != "C"


def test_a_conclusion_cannot_be_typed(site):
    before = site.text
    assert site.change({"fact:tier1.recommendation": "none", "fact:no.such": "1"})
    assert site.text == before


def test_the_interview_asks_what_can_still_matter(site):
    site.holds()
    assert asked(site, "needed")[0] == "building.risk_category"
    assert "concrete.fc" not in asked(site, "needed")
    site.change({"fact:building.risk_category": "IV", "fact:building.type": "C2"})
    needed = asked(site, "needed")
    assert needed.index("site.ss") < needed.index("concrete.fc")
    assert not any(name.startswith("steel.") for name in needed)
    assert "building.type" in asked(site, "given")


def test_an_answered_question_keeps_its_place_while_the_page_is_open(site):
    site.holds()
    response = site.send({"fact:site.class": "D", "asked": "needed:site.class needed:site.ss"})
    assert re.findall(r'data-asked="needed:(.*?)"', response.text)[:2] == ["site.class", "site.ss"]


def test_an_edition_replaces_its_sibling_and_one_standard_must_stay(site):
    site.holds()
    assert site.change({"standard:asce41-17": ""}) == ["Choose at least one standard."]
    site.change({"standard:sni1726-2012": "yes"})
    site.change({"standard:sni1726-2019": "yes"})
    assert site.data["standards"] == ["asce41-17", "sni1726-2019"]


def test_a_paste_reads_its_decimal_mark_off_all_its_cells(site):
    site.holds()
    assert paste(site, "L2\t3,57\t27.802,45\r\nAtap\t3,5\t1,250\r\n") == []
    assert site.data["stories"] == [
        {"name": "L2", "height": "3.57 m", "weight": "27802.45 kN"},
        {"name": "Atap", "height": "3.5 m", "weight": "1.25 kN"},
    ]


def test_pasted_headings_choose_the_columns_and_their_units(site):
    site.holds()
    assert (
        paste(site, "Berat seismik (tonf)\tStory\twall area x\theight (mm)\n90\tL1\t4\t3500") == []
    )
    assert site.data["stories"] == [
        {"weight": "90 tonf", "name": "L1", "wall_area": {"x": "4 m2"}, "height": "3500 mm"}
    ]


def test_a_paste_takes_the_headings_that_a_workbook_takes(site):
    site.holds()
    assert paste(site, "Lantai\tBerat ● (kN)\tTinggi (m)\nL1\t900\t3,5") == []
    assert site.data["stories"] == [{"name": "L1", "weight": "900 kN", "height": "3.5 m"}]


def test_the_figures_of_the_stories_stand_side_by_side(site):
    names = re.findall(r'"column:story\.(.*?)"', site.get("tables").text)
    assert names.index("weight") < names.index("wall_area") < names.index("penthouse")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Lantai\tTinggi lantai\tBeban\nL1\t3\t900", "No column is headed Tinggi lantai"),
        ("L1\t3\t900\t12", "wider than the table"),
        ("1\t2\t3\n" * 2000, "at most"),
        ("L1\t3\t900\nJumlah\t3\t900", "Leave out titles, units and totals"),
        ("Name\tHeight\n\tmm\nL1\t3500", "Leave out titles, units and totals"),
        ("Story data\t\t\nName\tHeight\tWeight\nL1\t3\t900", "Leave out titles"),
        ("L1;3;900\nL2;3;900", "not a block of cells"),
    ],
    ids=["headings", "wide", "long", "total", "units", "title", "semicolons"],
)
def test_a_paste_that_does_not_fit_changes_nothing(site, text, cause):
    site.holds()
    assert cause in paste(site, text)[0]
    assert "stories" not in site.data


def test_a_bad_pasted_cell_keeps_its_row(site):
    site.holds()
    (fault,) = paste(site, "4\n#REF!\n3", [HEIGHT])
    assert "row 2" in fault
    assert site.data["stories"] == [{"height": "4 m"}, {}, {"height": "3 m"}]


def test_rows_are_those_of_the_page_where_the_file_has_an_empty_item(site):
    site.holds("stories:\n  -\n  - {name: A}\n  - {name: B}\n  - {name: C}\n")
    site.change({"fact:story.height?row=1": "4", "remove:story?row=0": "yes"}, "tables")
    assert site.result.value("story.height", story=1) == 4
    site.change({"reverse:story": "yes"}, "tables")
    assert [site.result.value("story.name", story=story) for story in (1, 2)] == ["C", "B"]


def test_the_rows_of_a_schedule_have_names_of_their_own(site):
    site.holds()
    page = "tables?open=walls"
    assert site.change({"fact:wall.name?row=0": "SW1", "fact:wall.thickness?row=0": "250"}) == []
    assert site.boxes(page)["fact:wall.name?row=0"] == "SW1"
    assert site.result.value("wall.thickness", wall="SW1") == approx(0.25)
    assert "Two rows are named SW1" in site.change({"fact:wall.name?row=1": "SW1"}, page)[0]


def test_the_standards_on_offer_are_those_that_an_engineer_chooses(site):
    offered = set(re.findall(r'name="standard:(.*?)"', site.get().text))
    assert offered >= {"asce41-17", "sni1726-2002", "sni1726-2012", "sni1726-2019", "sni2847-2019"}
    assert offered.isdisjoint({"kb", "sanity", "asce7-16", "ranking"})


def test_a_file_with_a_tab_before_a_comment_saves(site):
    site.holds("concrete.fc: K-225\t# from cores\nrebar.fy: ?\n")
    assert site.change({"fact:concrete.fc": "25", "fact:rebar.fy": "400"}) == []
    assert site.text.endswith("concrete.fc: 25 MPa\t# from cores\nrebar.fy: 400 MPa\n")


def test_a_base_row_and_a_total_are_not_rows_of_the_page(site):
    rows = ["{name: Base, height: 0 m}", "{name: Lt 2, height: 4.500 mm}", "{name: Total}"]
    site.holds("stories:\n" + "".join(f"  - {row}\n" for row in rows))
    assert site.boxes("tables")["fact:story.height?row=0"] == "4500 mm"
    assert site.change({"fact:story.weight?row=0": "900"}, "tables") == []
    assert site.result.value("story.weight", story=1) == 900


def test_a_table_is_pasted_from_the_text_of_the_docs(site):
    site.holds()
    table = "  | Name | Height (m) |\r\n  |---|--:|\r\n  | L2 | 4 |\r\n  |  | 3.8 |\r\n"
    assert paste(site, table) == []
    assert site.data["stories"] == [{"name": "L2", "height": "4 m"}, {"height": "3.8 m"}]
