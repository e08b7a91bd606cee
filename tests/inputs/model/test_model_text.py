"""Reading the text: units, spellings and encodings, and files that must be refused."""

import random
import re

import pytest

from made_up_model import model
from support import run, shared

STUB = "# mine\nname: Clinic\n"


def without_source(data):
    return {key: value for key, value in data.items() if key != "sources"}


@pytest.mark.parametrize(
    ("units", "force", "length"),
    [
        (("N", "MM"), 1000, 1000),
        (("KGF", "CM"), 1000 / 9.80665, 100),
        (("TONF", "M"), 1 / 9.80665, 1),
        (("Ton", "m"), 1 / 9.80665, 1),
        (("KIP", "FT"), 1 / 4.448222, 1 / 0.3048),
        (("LB", "IN"), 1000 / 4.448222, 1 / 0.0254),
        (("KN", "MICRON"), 1, 1e6),
    ],
)
def test_every_unit_system_gives_the_same_file(project, units, force, length):
    expected = without_source(project.imports())
    project.file.unlink()
    assert without_source(project.imports(units=units, force=force, length=length)) == expected


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text.replace("\n", "\r\n").encode("cp1252"),
        lambda text: text.replace("\n", "\r").encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.replace("Ø é", "Ø\xa0e\u0301", 1).encode(),
        lambda text: re.sub(r"(?<= \d)\.(?=\d)", ",", text).encode(),
        lambda text: text.replace('" ', '"\t ').replace("\n", "  \n\n\t").encode(),
        lambda text: text.replace('"Concrete Rectangular" D', '"CONCRETE RECTANGULAR"D').encode(),
    ],
)
def test_the_way_it_was_saved_changes_nothing(project, saved):
    named = [('"K1"', '"Kolom Ø é"')]
    expected = without_source(project.imports(swap=named))
    project.file.unlink()
    assert project.attempt(saved(model(swap=named))) == 0, project.said
    assert without_source(project.data) == expected
    assert expected["columns"][0]["name"] == "Kolom Ø é"


def test_version_9(project):
    text = re.sub(r"(?m)^(MASSSOURCE|\w+SECTION|MATERIAL|SHELLPROP).*\n", "", model())
    old = """MATERIAL "C25" M 2.4473 W 24 TYPE "ISOTROPIC" E 2.35E+07 U 0.2
    MATERIAL "C25" DESIGNTYPE "CONCRETE" FY 400000 FC 25000 FYS 240000
    REBARDEFINITION "19d" AREA 0.0002835 DIA 0.019
    CONCRETESECTION "K1" TYPE "COLUMN" PATTERN "R-3-3" COVER 0.06 REBAR "19d" DESIGNCHECK "CHECK"
    SHELLPROP "S120" MATERIAL "C25" PROPTYPE "SLAB" TYPE "MEMBRANE" TM 0.12 TB 0.12
    FRAMESECTION "K1" MATERIAL "C25" SHAPE "Rectangular" D 0.5 B 0.4
    FRAMESECTION "B1" MATERIAL "C25" SHAPE "Rectangular" D 0.6 B 0.3
    MASSOPTIONS GRAVITY 9.80665 SOURCE "LOADS"
    MASSOPTIONS LOAD "Dead" FACTOR 1
    MASSOPTIONS LOAD "Live" FACTOR 0.3
    $ LOG"""
    text = text.replace("$ LOG", old).replace("LOADPATTERN", "LOADCASE").replace("20.0.0", "9.7.4")
    assert project.attempt(text) == 0, project.said
    data = project.data
    assert data["columns"] == [{"name": "K1", "size": "500x400 mm", "bars": "8D19"}]
    assert data["rebar"] == {"fy": "400 MPa", "fyt": "240 MPa"}
    assert data["modelled"]["mass"] == {"self_weight": "1", "dead": "0", "live": "0.3"}
    assert data["stories"][0]["slab_thickness"] == "120 mm"


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (model()[:3000], "cut short"),
        (model().replace("$ END OF MODEL FILE", ""), "cut short"),
        (b"", "not the text of an ETABS model"),
        (b"\xd0\xcf\x11\xe0" + bytes(range(256)), "not the text of an ETABS model"),
        (model() + model(), "more than one model"),
        (model(swap=[("20.0.0", "8.5")]), "ETABS 8.5"),
        (model(swap=[('UNITS "KN" "M" "C"', "")]), "UNITS"),
        (model(units=("KN", "CUBIT")), "cubit"),
        (model(swap=[("HEIGHT 4", "HEIGHT 4.0.0")]), 'm.e2k:5: STORY "L2" has `4.0.0`'),
        (model(swap=[("HEIGHT 4", "HEIGHT nan")]), "`nan`"),
        (model(swap=[("HEIGHT 4", "HEIGHT 0")]), "needs HEIGHT"),
        (model(swap=[('POINT "5" 6 5\n', "")]), 'refers to POINT "5"'),
        (model(swap=[('SECTION "B1"\n', 'SECTION "B9"\n')]), 'refers to FRAMESECTION "B9"'),
        (model(swap=[('LC "SDL"', 'LC "SIDL"')]), 'refers to LOADPATTERN "SIDL"'),
        (model(swap=[('SECTION "K1"\n', 'SECTION "WF"\n')]), "concrete buildings only"),
        (model(swap=[("HEIGHT 4", 'HEIGHT 4 TOWER "A"'), ("T 3.5", 'T 3.5 TOWER "B"')]), "towers"),
    ],
    ids=lambda each: each if isinstance(each, str) and len(each) < 50 else "",
)
def test_a_bad_file_is_refused_and_the_building_stays(project, content, words):
    project.file.write_text(STUB, encoding="utf-8")
    assert project.attempt(content) == 2
    assert words in project.said
    assert project.text == STUB


def test_damage_never_crashes(project):
    chance, lines = random.Random(21), model().split("\n")
    for _ in range(80):
        damaged, at = list(lines), chance.randrange(len(lines) - 4)
        words = lines[at].split()
        words[chance.randrange(len(words))] = chance.choice(["", "0", "-1", '"', "1e25", "x", "7"])
        damaged[at] = " ".join(words[: chance.choice([1, 2, 3, 99, 99, 99])])
        project.file.unlink(missing_ok=True)
        code = project.attempt("\n".join(damaged))
        assert (code, project.file.exists()) in ((0, True), (2, False)), damaged[at]


def test_without_as_model_only_the_stories_are_taken(project):
    project.model.write_text(model(), encoding="utf-8")
    assert run("import", project.file, project.model).exit_code == 0
    assert [row["name"] for row in project.data["stories"]] == ["L2", "Roof"]
    assert "layout" not in project.data


def test_options_for_results_are_refused(project):
    assert project.attempt(model(), "--x", "EQX") == 2
    assert not project.file.exists()


def test_one_model_in_versions_9_and_2016(project):
    files = []
    for name in ("v9_4storey_ton.e2k", "v2016_4storey_tonf.e2k"):
        project.file.unlink(missing_ok=True)
        assert project.attempt(shared("samples", "etabs", name).read_bytes()) == 0
        files.append(project.data)
    for key in ("stories", "layout", "beams", "concrete"):
        assert files[0][key] == files[1][key]
    assert [row["bars"] for row in files[0]["columns"]] == [r["bars"] for r in files[1]["columns"]]


@pytest.mark.parametrize(
    ("name", "stories", "columns", "listed"),
    [
        ("v19_4storey_N_mm.$et", 4, 33, "ties"),
        ("v23_4level_shell_slabs_kN_m.e2k", 4, 80, "misnamed"),
        ("v2016_3storey_pushover_tonf.e2k", 3, 6, "column_bars"),
        ("v2016_14storey_walls_tonf.e2k", 21, 265, "springs"),
    ],
)
def test_real_models(project, name, stories, columns, listed):
    content = shared("samples", "models", name).read_bytes()
    assert len(re.findall(rb'LINEASSIGN\s+"C', content)) == columns
    assert project.attempt(content) == 0, project.said
    placed = project.placed("columns")
    assert (len(placed), placed.total()) == (stories, columns)
    assert listed in project.left_out
    assert "unknown" not in project.left_out
