"""What a model becomes in the building file, and what is listed as left out."""

import math
import random
import re
from itertools import product

import pytest

import kokoh
from kokoh.inputs.layout.placing import grid_of
from made_up_model import model
from support import ROOT, run

WALL = (
    'AREA "W1" PANEL 4 "1" "4" "4" "1" 1 1 0 0',
    'AREAASSIGN "W1" "L2" SECTION "W200" PIER "P1"',
)
DRAWN = 'FRAMESECTION "T" MATERIAL "C25" SHAPE "SD Section"'
LOAD = 'TYPE "UNIFF" DIR "GRAV" LC "SDL" FVAL'


def floor_area(project):
    return project.result.value("layout.concrete_floor_area", story=1)


def test_a_regular_frame_takes_a_row_a_table(project):
    data = project.imports()
    assert data["layout"]["grid (m)"]["x"] == {"A": "0", "B": "6", "C": "12"}
    assert data["layout"]["columns"] == [{"mark": "K1", "at": "A1:C3", "property": "column 1"}]
    assert [row["at"] for key in ("beams", "slabs") for row in data["layout"][key]] == ["A1:C3"] * 2
    assert data["stories"][0] == {
        "name": "L2",
        "height": "4 m",
        "slab_thickness": "120 mm",
        "superimposed_load": "1.5 kPa",
        "live_load": "2.5 kPa",
    }
    assert data["modelled"]["mass"] == {"self_weight": "1", "dead": "1", "live": "0"}
    assert "# Add the bars" in project.text


def test_a_stub_keeps_its_name_and_site(project):
    project.file.write_text("name: RSUD  # ours\nsite: {class: D, ss: 1.2}\n", encoding="utf-8")
    data = project.imports()
    assert (data["name"], data["site"]) == ("RSUD", {"class": "D", "ss": "1.2"})
    assert "name: RSUD  # ours" in project.text


def test_placeholders_are_not_taken(project):
    data = project.imports()
    assert data["columns"] == [{"name": "K1", "size": "500x400 mm"}]
    assert data["beams"] == [{"name": "B1", "size": "300x600 mm"}]
    assert {"column_bars", "beam_bars", "ties"} <= project.left_out.keys()
    result = project.evaluate_under(facts="\nbuilding: {risk_category: IV, type: C1}")
    assert result.value("column.bar_area") is None
    assert result.value("column.end_spacing") is None


def test_stated_bars_are_taken_but_never_ties(project):
    steel = "ATI 0.0012 ABI 0.0006 ATJ 0.0012 ABJ 0.0006"
    data = project.imports(swap=[('"DESIGN"', '"CHECK"'), ("ATI 0 ABI 0 ATJ 0 ABJ 0", steel)])
    assert data["columns"] == [
        {"name": "K1", "size": "500x400 mm", "bars": "10D19", "cover": "40 mm"}
    ]
    assert (data["beams"][0]["top_area"], data["beams"][0]["bottom_area"]) == (
        "1200 mm2",
        "600 mm2",
    )


def test_bars_are_asked_for_with_the_most_decisive_mark_first(project):
    small = 'FRAMESECTION "A small" MATERIAL "C25" SHAPE "Concrete Circle" D 0.3'
    project.imports(small, swap=[('"C1" "Roof" SECTION "K1"', '"C1" "Roof" SECTION "A small"')])
    assert "the most decisive first: K1, A small." in project.said
    assert project.data["columns"][1]["size"] == "Ø300 mm"
    project.edit("500x400 mm", "500x400 mm, bars: 8D19, ties: D10-100")
    assert "the most decisive first: A small." in project.result.to_json()


def test_a_section_goes_by_its_figures(project):
    assert project.imports(swap=[('"K1"', '"K60x60"')])["columns"][0]["size"] == "500x400 mm"
    assert project.left_out["misnamed"] == "K60x60 = 500x400 mm"


@pytest.mark.parametrize(
    "name", ["NO", "1e3", "007", "a: b #c", "=1+1", "{x}", "[K]", "*K", "K, 2"]
)
def test_names_stay_text(project, name):
    data = project.imports(swap=[('"K1"', f'"{name}"'), ('"L2"', f'"{name}."')])
    assert (data["columns"][0]["name"], data["stories"][0]["name"]) == (name, f"{name}.")
    assert project.placed("columns") == {1: 9, 2: 9}


def test_names_that_a_layout_would_misread(project):
    other = 'FRAMESECTION "NONE." MATERIAL "C25" SHAPE "Concrete Rectangular" D 0.3 B 0.3'
    swaps = [('"C1" "L2" SECTION "K1"', '"C1" "L2" SECTION "k-1"'), ('"NONE."', '"k-1"')]
    data = project.imports(other, swap=[*swaps, ('"L2"', '"2"'), ('"B1"', '"kosong"')])
    assert [row["name"] for row in data["stories"]] == ["Story 2", "Roof"]
    assert len({row["size"] for row in data["columns"]}) == 2
    assert project.placed("beams") == {1: 12, 2: 12}


def test_modifiers_multiply_and_stay_apart_from_the_overrides(project):
    data = project.imports('LINEASSIGN "C1" "L2" PROPMODI33 0.5 ANG 90 RIGIDZONE 0.5')
    row = next(row for row in data["layout"]["columns"] if row["at"] == "A1" and "angle" in row)
    own = next(each for each in data["layout"]["properties"] if each["name"] == row["property"])
    assert (row["angle"], own["major"], own["minor"], own["rigid_zone"]) == (
        "90 deg",
        "0.35",
        "0.7",
        "0.5",
    )
    assert "inertia_factor" not in project.text


def test_a_girder_is_pinned_at_its_own_ends_only(project):
    data = project.imports(
        'POINT "20" 3 0',
        'POINT "21" 3 5',
        'LINE "S1" BEAM "20" "21" 0',
        'LINEASSIGN "S1" "L2" SECTION "B1" RELEASE "PINNED"CARDINALPT 8',
        'LINEASSIGN "B12" "L2" RELEASE "M2I M3I M2J M3J"',
    )
    assert data["layout"]["points (m)"]["P20"] == {"x": "3", "y": "0"}
    layout = kokoh.load(project.file).given["layout.placement"].value
    pins = {(layout.beams[beam].label, layout.points[end].name) for beam, end in layout.pins}
    assert pins == {
        ("P20-P21 (1)", "P20"),
        ("P20-P21 (1)", "P21"),
        ("A1-P20 (1)", "A1"),
        ("P20-B1 (1)", "B1"),
    }


def test_crossing_beams_meet(project):
    lines = ['LINE "X1" BEAM "1" "5" 0', 'LINE "X2" BEAM "2" "4" 0']
    data = project.imports(*lines, *(f'LINEASSIGN "X{n}" "L2" SECTION "B1"' for n in (1, 2)))
    assert list(data["layout"]["points (m)"].values()) == [{"x": "3", "y": "2.5"}]
    assert project.placed("beams") == {1: 16, 2: 12}


def test_a_made_point_and_a_point_of_the_model_get_names_that_differ(project):
    lines = ['LINE "X1" BEAM "1" "5" 0', 'LINE "X2" BEAM "2" "4" 0']
    lines += [f'LINEASSIGN "X{n}" "L2" SECTION "B1"' for n in (1, 2)]
    data = project.imports(*lines, swap=[('POINT "1" 0 0', 'POINT "1" 0.3 0.2')])
    assert set(data["layout"]["points (m)"]) == {"P1", "P_10"}


def test_an_opening_is_cut_out(project):
    corners = [f'POINT "{n}" {x} {y}' for n, x, y in ((20, 5, 1), (21, 8, 1), (22, 7, 3))]
    hole = ['AREA "O1" AREA 3 "20" "21" "22" 0 0 0', 'AREAASSIGN "O1" "L2" OPENING "Yes"']
    project.imports(*corners, *hole)
    assert floor_area(project) == pytest.approx(120 - 3)


def test_loads_of_every_form(project):
    data = project.imports(
        'SHELLUNIFORMLOADSET "Ward" LOADPAT "SDL" VALUE 0.5',
        'AREALOAD "F1" "L2" TYPE "UNIFLOADSET" "Ward"',
        f'LINELOAD "B12" "L2" {LOAD} 3',
        'LINELOAD "B12" "L2" TYPE "UNIFF" DIR "Z" LC "Dead" FVAL -1',
        'LINELOAD "B23" "L2" TYPE "TRAPF" DIR "GRAV" LC "SDL" FSTART 0 FEND 8 RDSTART 0.5 RDEND 1',
        'LINELOAD "B45" "L2" TYPE "POINTF" DIR "GRAV" LC "Live" FVAL 20 RDIST 0.25',
        'POINTLOAD "9" "Roof" TYPE "FORCE" LC "SDL" FZ -40',
    )
    layout = data["layout"]
    assert data["stories"][0]["superimposed_load"] == "2 kPa"
    assert [row["at"] for row in layout["beams"] if row.get("dead_load") == "4 kN/m"] == ["A1-B1"]
    assert layout["line_loads"] == [
        {"at": "B1-C1", "stories": "1", "start": "3 m", "start_share": "0", "dead_load": "8 kN/m"}
    ]
    assert layout["loads"] == [
        {"at": "P_10", "stories": "1", "live_load": "20 kN"},
        {"at": "C3", "stories": "2", "dead_load": "40 kN"},
    ]
    assert layout["points (m)"] == {"P_10": {"x": "1.5", "y": "5"}}
    assert data["etabs"]["added_dead"] == f"{360 + 60 + 24 + 12 + 40} kN"


def test_a_wall_load_on_a_null_line_is_kept(project):
    ends = 'POINT "20" 1.5 1', 'POINT "21" 4.5 1'
    data = project.imports(*ends, 'LINE "N1" LINE "20" "21" 0', f'LINELOAD "N1" "L2" {LOAD} 2')
    assert data["layout"]["line_loads"] == [{"at": "A1-B1", "stories": "1", "dead_load": "1 kN/m"}]
    assert "moved_loads" in project.left_out
    assert project.result.status("etabs.infill_modelled") == "NC"


def test_a_deck_weighs_its_ribs(project):
    deck = (
        'SHELLPROP "D" PROPTYPE "Deck" DECKTYPE "Filled" CONCMATERIAL "C25" DECKSLABDEPTH 0.06 '
        "DECKRIBDEPTH 0.2 DECKRIBWIDTHTOP 0.12 DECKRIBWIDTHBOTTOM 0.08 DECKRIBSPACING 0.5 "
        "DECKUNITWEIGHT 0.1"
    )
    data = project.imports(deck, swap=[('SECTION "S120"', 'SECTION "D" ANG 90')])
    (row,) = data["layout"]["slabs"]
    assert (row["self_weight"], row["span"]) == (f"{0.1 + 24 * (0.06 + 0.04):.1f} kPa", "90 deg")


def test_an_imported_file_becomes_a_workbook(project):
    project.imports('SHELLPROP "S120" ONEWAYLOADDIST "Yes"', *WALL)
    book = project.file.with_suffix(".xlsx")
    done = run("convert", project.file, book)
    assert done.exit_code == 0, done.stderr
    period = project.result.value("modelled.period", mode=1)
    assert kokoh.evaluate(book).value("modelled.period", mode=1) == pytest.approx(period)


def test_a_wall_panel(project):
    data = project.imports(*WALL)
    assert data["walls"] == [{"name": "W200", "thickness": "200 mm"}]
    assert [(row["at"], row["stories"]) for row in data["layout"]["walls"]] == [("A1-A2", "1")]


def test_a_landing_between_parted_columns(project):
    data = project.imports(
        'POINT "20" 0 0 1.5',
        'POINT "21" 6 0 1.5',
        'LINE "C1b" COLUMN "20" "1" 0',
        'LINE "L1" BEAM "20" "21" 0',
        *(f'LINEASSIGN "C1b" "{story}" SECTION "K1"' for story in ("L2", "Roof")),
        'LINEASSIGN "L1" "L2" SECTION "B1"',
        swap=[('COLUMN "1" "1" 1', 'COLUMN "1" "20" 1')],
    )
    assert [(row["at"], row["height"]) for row in data["layout"]["landings"]] == [
        ("A1-B1", "2.5 m")
    ]
    assert project.placed("columns") == {1: 9, 2: 9}
    assert "part_height" not in project.left_out


def test_supports_above_the_lowest_level(project):
    pit = ('STORY "Base" ELEV 0', 'STORY "Base" HEIGHT 2\nSTORY "Pit" ELEV -2')
    stepped = [('LINEASSIGN "C9" "L2" SECTION "K1"', ""), ('"9" "Base" RESTR', '"9" "L2" RESTR')]
    pinned = ('"1" "Base" RESTRAINT "UX UY UZ RX RY RZ"', '"1" "Base" RESTRAINT "UX UY UZ"')
    data = project.imports(swap=[pit, *stepped, pinned])
    assert [row["name"] for row in data["stories"]] == ["L2", "Roof"]
    assert data["layout"]["supports"] == [
        {"at": "A1", "stories": "1", "holds": "pinned"},
        {"at": "C3", "stories": "2", "holds": "fixed"},
    ]


@pytest.mark.parametrize(
    ("kind", "lines"),
    [
        ("steel", ['LINE "D1" BRACE "1" "2" 1', 'LINEASSIGN "D1" "L2" SECTION "WF"']),
        ("springs", ['POINTASSIGN "1" "Base" SPRINGPROP "Soil"']),
        ("links", ['POINTASSIGN "1" "Base" LINKPROP "LRB"']),
        ("links", ['LINE "K9" LINK "1" "2" 1', 'LINEASSIGN "K9" "L2" SECTION "LRB"']),
        ("links", ['LINKASSIGN "K9" "L2" PROPERTY "LRB"']),
        ("flexible_floors", ['DIAPHRAGM "D1" TYPE SEMIRIGID']),
        ("flexible_floors", ['POINTASSIGN "1" "L2" DIAPH "D2"']),
        ("unknown", ['LINEASSIGN "C1" "L2" TENSIONLIMIT 5']),
        ("unknown", ['LINECURVEDATA "B12" CURVETYPE "Arc"']),
        ("unknown", ['FRAMESECTION "K1" JACKET 0.1']),
        ("shapes", [DRAWN, 'LINEASSIGN "C5" "L2" SECTION "T"']),
        ("releases", ['LINEASSIGN "B12" "L2" RELEASE "V2I"']),
        ("turned_beams", ['LINEASSIGN "B12" "L2" ANG 90']),
        ("restraints", ['POINTASSIGN "1" "Roof" RESTRAINT "UX"']),
        ("sloping", ['LINE "C20" COLUMN "1" "2" 1', 'LINEASSIGN "C20" "L2" SECTION "K1"']),
        (
            "stairs",
            ['AREA "R" RAMP 4 "1" "2" "5" "4" 1 0 0 1', 'AREAASSIGN "R" "L2" SECTION "S120"'],
        ),
        ("wall_openings", [*WALL, 'AREAASSIGN "W1" "Roof" OPENING "Yes"']),
        ("doubled", ['LINE "B0" BEAM "1" "3" 0', 'LINEASSIGN "B0" "L2" SECTION "B1"']),
        ("upward_loads", [f'LINELOAD "B12" "L2" {LOAD} -1']),
    ],
)
def test_what_could_change_a_verdict_makes_the_frame_unknown(project, kind, lines):
    project.imports(*lines)
    assert kind in project.left_out
    result = project.evaluate_under()
    assert result.status("etabs.frame_whole") == "U"
    assert {result.status(name) for name in ("tier1.soft_story", "tier1.torsion")} == {"U"}
    assert project.left_out[kind] in result.to_json()
    assert 0.1 < result.value("modelled.period", mode=1) < 1


def test_unused_definitions_and_a_note_let_the_frame_stand(project):
    project.imports('LINKPROP "LRB" TYPE "ISOLATOR1"', 'NEWSETTING "Q" ON "Yes"')
    assert project.left_out["other_records"] == "NEWSETTING"
    assert project.evaluate_under().status("tier1.torsion") == "C"
    project.imports('LINE "D1" BRACE "1" "2" 1', 'LINEASSIGN "D1" "L2" SECTION "WF"')
    project.add("answers: {etabs.frame_whole: {status: C, note: It was taken down in 2010.}}\n")
    assert project.result.status("tier1.torsion") == "C"


def test_every_kind_that_the_code_lists_has_its_words(project):
    project.imports()
    kinds = project.result.rulebook.nodes["omission.kind"].choices
    for path in (ROOT / "evaluator" / "kokoh" / "inputs" / "model").rglob("*.py"):
        listed = re.findall(r'omissions\.add\(\s*"(\w+)"', path.read_text(encoding="utf-8"))
        assert set(listed) <= kinds.keys()


@pytest.mark.parametrize("seed", range(12))
def test_short_rows_place_exactly_the_models_members(project, seed):
    """Members are dropped or changed at random, and the plan may be turned off its grid."""
    chance, text = random.Random(seed), model()
    turn = chance.choice([0, 0, math.radians(20)])
    spots = {}
    for number, (y, x) in enumerate(product((0, 5, 10), (0, 6, 12)), 1):
        u, v = x * math.cos(turn) - y * math.sin(turn), x * math.sin(turn) + y * math.cos(turn)
        text = text.replace(f'POINT "{number}" {x} {y}\n', f'POINT "{number}" {u:.5f} {v:.5f}\n')
        spots[str(number)] = round(u, 3), round(v, 3)
    text = re.sub(r"GRID .*\n", "", text) if chance.random() < 0.4 else text
    expected = set()
    for line, a, b, story in re.findall(r'(LINEASSIGN "B(\d)(\d)" "(\w+)" SECTION "B1")', text):
        section = chance.choice(["B1", "B1", "B1", "K1", None])
        text = text.replace(line, f'{line[:-4]}"{section}"' if section else "")
        expected |= {(1 + (story == "Roof"), frozenset((spots[a], spots[b])), section)}
    assert project.attempt(text) == 0, project.said
    building = kokoh.load(project.file)
    places, rows = grid_of(building, building.document).spots, project.data["layout"]["beams"]
    found = {
        (beam.story, frozenset(places[end] for end in beam.ends), rows[beam.row - 1]["mark"])
        for beam in building.given["layout.placement"].value.beams
    }
    assert found == {each for each in expected if each[2]}
    assert floor_area(project) == pytest.approx(120, rel=1e-3)
