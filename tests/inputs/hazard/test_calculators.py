"""The ministry's figures are those of a published printout for class SE; the layouts are ours."""

import json

import pytest
from click.testing import CliRunner

import kokoh
from kokoh.cli import main
from kokoh.core.errors import KokohError
from kokoh.inputs.hazard.ministry_text import read_ministry
from support import run, shared, write

RSA = """\
Nama Kota : Contoh
Bujur / Longitude : 110.123 Degrees
Lintang / Latitude : -7.5 Degrees
Kelas Situs : SE - Tanah Lunak
PGA = 0.406277 g
PGAm = 0.563687 g
CRs = 0.000000
CR1 = 0.000000
Ss = 0.879897 g
S1 = 0.410188 g
TL = 20.000000 detik
Fa = 1.196082
Fv = 2.379624
Sms = 1.052429 g
Sm1 = 0.976093 g
Sds = 0.701620 g
Sd1 = 0.650729 g
T0 = 0.185493 detik
Ts = 0.927467 detik
Time (sec)  Value (g)
0.000  0.280648
"""
ADDRESS = (
    "https://example.org/2021/index.php?pga=0.4063&ss=0.8799&s1=0.4102&tl=20&kelas=2&range=6#g"
)
WALLS = """\
format: 1
standards: [asce41-17, sni1726-2019]
building: {type: C2, risk_category: II, story_count: 1}  # kept
concrete: {fc: 25 MPa}
stories: [{height: 4 m, weight: 3000 kN, wall_area: 1.15 m2}]
"""


def imported(folder, source, building=WALLS, *flags):
    path = write(folder / "b.yaml", building)
    done = run("import", path, write(folder / "source.txt", source), "--as", "hazard", *flags)
    return path, done


def doubts(path):
    return {doubt.check.id for doubt in kokoh.evaluate(path).doubts}


@pytest.mark.parametrize(
    "text",
    [
        "Ss = 0.88 g\nS1 = 0.41 g",
        "SS (g)\t0,88\nS1 (g)\t0,41",
        "Ss;0,88;g\nS1;0,41;g",
        "Ss,0.88\nS1,0.41",
        "Ss 0,2 detik = 0,88\nS1 (1 detik) = 0,41",
        "Ss 0,2 dtk = 0,88\nS1 1 dtk = 0,41",
        "Ss = 0,88, S1 = 0,41.",
        "PGA MCEG\n0.4\n(g) bedrock\n\nSS MCEr\n0.88\n(g) bedrock\nS1 MCEr\n0.41",
        "lintang,bujur,Ss (g),S1 (g)\n-6.2,106.8,0.88,0.41",
        'Ss,S1\n"0,88","0,41"',
        "PGA (g)  Ss (g)  S1 (g)\n0.4  0.88  0.41",
        '{"pga":"0.4","ss":"0.88","s1":0.41,"tl":null}',
        "- Periode pendek (Sₛ): 0.88\n- Periode 1 detik (S₁): 0.41",
        "Ss = 0.88\nS1 = 0.41\nSms = Fa x Ss = 1.05\nSm1 = Fv * S1 = 2.38 x 0.41",
        "see index.php?pga=0.4&amp;ss=0%2C88&amp;s1=0.41&amp;tl=",
    ],
)
def test_the_figures_are_found_however_they_are_laid_out(text):
    inputs = read_ministry(text, "x").inputs
    assert (inputs["site.ss"], inputs["site.s1"]) == (0.88, 0.41)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Ss = 0.6558\nS1 = 0.3634\nSs = 0.879897", "figures of one site"),
        ("Ss,S1\n0.88,0.41\n0.7,0.3", "figures of one site"),
        ("Ss = 0.8 - 0.9\nS1 = 0.41", "not a plain number"),
        ("Ss 0.88 0.7\nS1 0.41 0.3", "not a plain number"),
        ("0.88\nSs\n0.41\nS1\n0.4\nPGA", "not a plain number"),
        ("Ss 0.88\nS1 1 detik 0.41", "not a plain number"),
        ("Ss = 88 %g\nS1 = 41 %g", "not a plain number"),
        ("Ss = 0.88\nS1 = 0.41\nLintang: 6°12' LS", "decimal degrees"),
        ("Kota,Ss,S1\nA,0.88,0.41\nB,,\nC,1.5,0.6", "figures of one site"),
        ("Ss = 0,8 g - 0,9 g\nS1 = 0,41", "not a plain number"),
        ("Ss = 0,8 sampai 0,9 g\nS1 = 0,41", "not a plain number"),
        ("Ss = 1. 25\nS1 = 0.5", "not a plain number"),
        ("Ss = 1.O5\nS1 = 0.5", "not a plain number"),
        ("Ss 0.2 = 0.9\nS1 1.0 = 0.4", "not a plain number"),
        ("BSE-1E\nSs = 0.4\nS1 = 0.2", "names BSE-1E"),
        ("Periode ulang 975 tahun\nSs = 0.9\nS1 = 0.3", "names 975"),
        ("SNI 1726:2012\nSs = 0.68\nS1 = 0.3", "older edition"),
        ("Ss = 0.000000\nS1 = 0.000000", "no Ss and S1"),
        ("Sds = 0.7\nSd1 = 0.65", "no Ss and S1"),
    ],
)
def test_unclear_text_is_refused(text, cause):
    with pytest.raises(KokohError, match=cause):
        read_ministry(text, "x")


@pytest.mark.parametrize("south", ["LS", "(LS)"])
def test_south_is_negative(south):
    assert read_ministry(f"Ss 1\nS1 0.5\nLintang: 6,2 {south}", "x").printed == {"latitude": -6.2}


@pytest.mark.parametrize(
    ("line", "letter", "assumed"),
    [
        ("Rumah sakit kelas B", None, False),
        ("RSUD kelas B, kelas situs SE", "E", False),
        ("Kelas: SC - Tanah Keras, Batuan Lunak", "C", False),
        ("Jenis tanah: Batuan lunak", "C", False),
        ("Kelas situs: SD/SE", None, False),
        ("Site class: a soft soil", None, False),
        ("Kelas situs: SD (diasumsikan)", "D", True),
    ],
)
def test_only_a_plain_site_class_is_taken(line, letter, assumed):
    printout = read_ministry(f"Ss = 1\nS1 = 0.5\n{line}", "x")
    assert (printout.printed.get("class"), printout.class_assumed) == (letter, assumed)


def test_an_assumed_class_is_not_taken_under_sni(tmp_path):
    path, done = imported(tmp_path, "Ss = 1\nS1 = 0.5\nKelas situs: SD (asumsi)")
    assert "only assumed" in done.stdout
    assert kokoh.evaluate(path).value("site.class") is None


def test_a_printout_that_agrees_raises_no_doubt(tmp_path):
    path, done = imported(tmp_path, RSA)
    result = kokoh.evaluate(path)
    assert "Mismatch" not in done.stdout
    assert "# kept" in path.read_text(encoding="utf-8")
    found = [result.value(f"site.{name}") for name in ("class", "pga", "tl", "longitude", "sds")]
    assert found == ["E", 0.406277, 20, 110.123, pytest.approx(0.70162, abs=1e-5)]
    assert (result.doubts, result.status("sanity.calculator_short")) == ([], "C")


def test_the_figures_of_two_sites_withhold_a_pass(tmp_path):
    """Ss = 0.6558 on SE caps SXS at 0.951 g, the printed SMS at 1.052; the wall turns at 1.023."""
    alone, _ = imported(tmp_path, "Kelas situs: SE\nSs = 0.6558\nS1 = 0.3634")
    assert kokoh.evaluate(alone).status("tier1.wall_shear") == "C"
    path, done = imported(tmp_path, RSA.replace("0.879897", "0.6558").replace("0.410188", "0.3634"))
    assert "Mismatch" in done.stdout
    assert doubts(path) == {"sanity.calculator_short", "sanity.calculator_long"}
    assert "Passes withheld: Wall shear" in " ".join(run("check", path).stdout.split())
    assert kokoh.evaluate(path).status("tier1.wall_shear") == "U"


@pytest.mark.parametrize(
    ("site", "doubt"),
    [
        ("class: SD", "sanity.calculator_class"),
        ("latitude: 7.5, longitude: 110.12", "sanity.calculator_place"),
    ],
)
def test_the_building_s_own_site_stands_and_is_compared(tmp_path, site, doubt):
    path, done = imported(tmp_path, RSA, f"{WALLS}site: {{{site}}}\n")
    assert doubt in done.stdout
    assert site in path.read_text(encoding="utf-8")
    assert doubts(path) == {doubt}


def test_a_differing_value_is_replaced_only_on_request(tmp_path):
    building = f"{WALLS}site: {{class: SE, ss: 0.5}}\n"
    path, done = imported(tmp_path, ADDRESS, building)
    assert (done.exit_code, path.read_text(encoding="utf-8")) == (2, building)
    path, _ = imported(tmp_path, ADDRESS, building, "--keep")
    assert (kokoh.evaluate(path).value("site.ss"), doubts(path)) == (
        0.5,
        {"sanity.calculator_mapped"},
    )
    path, _ = imported(tmp_path, ADDRESS, building, "--overwrite")
    assert (kokoh.evaluate(path).value("site.ss"), doubts(path)) == (0.8799, set())


def test_an_address_or_standard_input_makes_a_new_file(tmp_path):
    assert run("import", tmp_path / "a.yaml", ADDRESS).exit_code == 0
    arguments = ["import", str(tmp_path / "b.yaml"), "-", "--as", "hazard"]
    assert CliRunner().invoke(main, arguments, input=RSA.encode("utf-16")).exit_code == 0
    for name in "ab":
        result = kokoh.evaluate(tmp_path / f"{name}.yaml")
        assert result.value("site.s1") == pytest.approx(0.4102, abs=1e-4)


def test_a_file_with_decimal_commas_keeps_them(tmp_path):
    building = WALLS.replace("1.15 m2", '"1,15 m2"').replace("3000 kN", '"3,125 MN"')
    path, _ = imported(tmp_path, "Ss = 1.447\nS1 = 0.6", building)
    result = kokoh.evaluate(path)
    assert (result.value("site.ss"), result.value("story.weight", story=1)) == (1.447, 3125)


def test_the_ministry_s_maps_are_not_taken_for_another_edition(tmp_path):
    _, done = imported(tmp_path, RSA, WALLS.replace("2019", "2012"))
    assert (done.exit_code, "sni1726-2012" in done.stderr) == (2, True)


def reply(document="ASCE41-17", site_class="C"):
    """Class C: Fa is 1.2 from Ss = 0.75 up and 1.3 to 0.5; Fv is 1.5 to S1 = 0.5."""
    keys = ("hazardLevel", "ss", "fa", "sxs", "s1", "fv", "sx1")
    rows = [
        ("BSE-2N", 1.5, 1.2, 1.8, 0.5, 1.5, 0.75),
        ("BSE-1N", None, None, 1.2, None, None, 0.5),
        ("BSE-2E", 1.0, 1.2, 1.2, 0.4, 1.5, 0.6),
        ("BSE-1E", 0.5, 1.3, 0.65, 0.2, 1.5, 0.3),
    ]
    data = [dict(zip(keys, row, strict=True)) for row in rows]
    parameters = {"latitude": 34.123, "longitude": -118.2, "siteClass": site_class}
    request = {"referenceDocument": document, "status": "success", "parameters": parameters}
    data.append({"hazardLevel": "T-Sub-L Data", "t-sub-l": 8})
    return json.dumps({"request": request, "response": {"data": data}}, indent=1)


def test_a_usgs_reply_gives_all_four_levels(tmp_path):
    path, _ = imported(tmp_path, f"```json\n{reply()}\n```", "")
    result = kokoh.evaluate(path)
    assert result.building.standards == ["asce41-17"]
    assert result.value("hazard.sxs", hazard="BSE-1E") == 0.65
    assert result.value("hazard.sx1", hazard="BSE-2E") == 0.6
    assert (result.value("site.sds"), result.value("site.tl"), result.doubts) == (1.2, 8, [])


def test_a_usgs_reply_for_another_class_passes_nothing(tmp_path):
    building = WALLS.replace(", sni1726-2019", "").replace("1.15", "3")
    path, _ = imported(tmp_path, reply(), building)
    assert kokoh.evaluate(path).status("tier1.wall_shear") == "C"
    path, _ = imported(tmp_path, reply(), f"{building}site: {{class: D}}\n")
    assert "sanity.calculator_site" in doubts(path)
    assert kokoh.evaluate(path).status("tier1.wall_shear") == "U"


def test_a_usgs_level_that_does_not_follow_is_in_doubt(tmp_path):
    path, done = imported(tmp_path, reply().replace('"sxs": 0.65', '"sxs": 0.45'), "")
    assert "sanity.given_sxs" in doubts(path)
    assert "sanity.given_sxs" in done.stdout


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (reply("ASCE41-23"), "for ASCE41-23"),
        (reply("ASCE7-16"), "for ASCE7-16"),
        (reply()[:-20], "not a whole JSON"),
        (reply().replace("BSE-", "Custom "), "no custom"),
        (reply().replace("0.65", "-0.65"), "hazard.sxs"),
        (f"[{reply()}, {reply()}]", "2 replies"),
        ('{"request": {"status": "error"}, "response": "Out of bounds"}', "Out of bounds"),
    ],
)
def test_an_unusable_reply_is_refused(tmp_path, text, cause):
    path, done = imported(tmp_path, text)
    assert (done.exit_code, path.read_text(encoding="utf-8")) == (2, WALLS)
    assert cause in " ".join(done.stderr.split())


def test_the_service_s_own_expected_replies(tmp_path):
    saved = shared("samples", "hazard", "usgs_asce41-13_expected.json")
    for each in json.loads(saved.read_text(encoding="utf-8")):
        path, done = imported(tmp_path, json.dumps(each), "")
        assert done.exit_code == 0, done.stderr
        result = kokoh.evaluate(path)
        levels = {row["hazardLevel"]: row for row in each["response"]["data"]}
        assert result.value("hazard.sxs", hazard="BSE-2E") == levels["BSE-2E"]["sxs"]
        assert result.value("site.sd1") == pytest.approx(levels["BSE-1N"]["sx1"], abs=0.002)
        assert not any("calculator" in doubt.check.id for doubt in result.doubts)
