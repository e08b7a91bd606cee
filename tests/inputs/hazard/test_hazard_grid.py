"""Bilinear interpolation reproduces a + b x + c y + d x y exactly: that is the reference."""

import hashlib
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import kokoh
from kokoh.inputs.building.loading import reread
from kokoh.inputs.hazard import hazard_grid
from kokoh.inputs.hazard.hazard_grid import Mapped, parse_grid
from support import run, write

NODES = [(north, east) for north in (-7.0, -7.5, -8.0) for east in (110.0, 110.5, 111.0)]


def surface(north, east):
    return 1 + 0.2 * (north + 7) + 0.4 * (east - 110) + 0.16 * (north + 7) * (east - 110)


def grid_text(nodes=NODES):
    rows = [f"{n},{e},{surface(n, e):.6f},0.4,20,0.35,0.7" for n, e in nodes]
    return "\n".join(["latitude,longitude,Ss,S1,TL (s),Ss BSE-1E,BSE-2E Ss", *rows]) + "\n"


def building(folder, site, standards="sni1726-2019", more="", grid=None):
    write(folder / "grid.csv", grid or grid_text())
    return write(
        folder / "b.yaml",
        f"format: 1\nstandards: [{standards}]\nbuilding: {{type: C2, risk_category: IV}}\n"
        f"site: {{class: D, {site}}}\n{more}",
    )


AT = "latitude: -7.2, longitude: 110.6"
OWN = f"grid: grid.csv, {AT}"


@given(st.floats(-8, -7), st.floats(110, 111))
def test_a_bilinear_surface_is_reproduced(tmp_path_factory, north, east):
    grid = parse_grid(grid_text().encode(), tmp_path_factory.getbasetemp() / "grid.csv")
    found = grid.value(Mapped("site.ss"), grid.corners(north, east))
    assert found == pytest.approx(surface(north, east), abs=1e-6)


def test_the_source_is_in_the_result_and_the_trace(tmp_path):
    path = building(tmp_path, OWN)
    sha256 = hashlib.sha256((tmp_path / "grid.csv").read_bytes()).hexdigest()
    result = kokoh.evaluate(path)
    assert result.value("site.ss") == pytest.approx(1.1808)
    assert result.value("hazard.ss", hazard="BSE-2E") == pytest.approx(0.7)
    assert result.to_dict()["files"] == [{"path": "grid.csv", "sha256": sha256}]
    trace = " ".join(run("explain", path, "site.ss").stdout.split())
    assert f"grid.csv, sha256 {sha256[:12]}" in trace
    for node in ("(-7.5, 110.5) 1.06", "(-7.5, 111) 1.22", "(-7, 110.5) 1.2", "(-7, 111) 1.4"):
        assert node in trace


def test_given_values_win_cell_by_cell(tmp_path):
    more = "hazard.ss: {BSE-1E: 0.5}"
    result = kokoh.evaluate(building(tmp_path, f"{OWN}, ss: 0.9", "asce41-17", more))
    assert [result.value("site.ss"), result.value("site.s1")] == [0.9, 0.4]
    assert [result.value("hazard.ss", hazard=each) for each in ("BSE-1E", "BSE-2E")] == [0.5, 0.7]


@pytest.mark.parametrize(
    ("point", "grid"),
    [
        ("latitude: 7.2, longitude: 110.6", None),
        ("latitude: -7.2, longitude: 111.00001", None),
        (AT, grid_text([node for node in NODES if node != (-7.5, 111.0)])),
        (AT, grid_text().replace("1.220000", "")),
        (AT, grid_text().replace("1.220000", "-9999")),
        (AT, grid_text().replace("1.220000", "0")),
        (AT, grid_text([(n, e) for n in (-7.0, -7.5) for e in (109.0, 109.5, 110.0, 111.0)])),
    ],
    ids=["wrong sign", "just outside", "no node", "blank", "no data", "zero", "no line"],
)
def test_off_the_grid_is_unknown_with_a_reason(tmp_path, point, grid):
    more = "stories: [{height: 4 m, weight: 900 kN, wall_area: 2 m2}]\nconcrete.fc: 25 MPa"
    path = building(tmp_path, f"grid: grid.csv, s1: 0.01, {point}", "asce41-17", more, grid)
    result = kokoh.evaluate(path)
    assert result.value("site.ss") is None
    reasons = [text for row in result.to_dict()["checks"] for text in row.get("reasons", ())]
    assert any("off the grid grid.csv" in text for text in reasons)
    assert any("off the grid" in note["text"] for note in result.to_dict()["notes"])
    assert "off the grid" in " ".join(run("explain", path, "site.sds").stdout.split())


def test_reports_show_a_point_off_the_grid(tmp_path):
    result = kokoh.evaluate(building(tmp_path, "grid: grid.csv, latitude: 1, longitude: 2"))
    kokoh.render(result, tmp_path / "report.md")
    assert "off the grid" in (tmp_path / "report.md").read_text(encoding="utf-8")


def test_a_point_on_an_edge_needs_no_node_beyond_it(tmp_path):
    grid = grid_text([node for node in NODES if node[0] == -7.0])
    path = building(tmp_path, "grid: grid.csv, latitude: -7, longitude: 110.25", grid=grid)
    assert kokoh.evaluate(path).value("site.ss") == pytest.approx(1.1)


def test_without_coordinates_they_are_what_is_missing(tmp_path):
    result = kokoh.evaluate(building(tmp_path, "grid: grid.csv, latitude: -7.2", "asce41-17"))
    assert "site.longitude" in dict(result.missing)


def test_the_option_serves_a_building_with_no_grid_of_its_own(tmp_path):
    other = write(tmp_path / "maps" / "other.csv", grid_text().replace(",0.4,", ",0.3,"))
    own, plain = building(tmp_path / "a", OWN), building(tmp_path / "b", AT)
    assert kokoh.evaluate(kokoh.load(own, grid=other)).value("site.s1") == 0.4
    saved = write(tmp_path / "r.json", run("check", plain, "--json", "--grid", other).stdout)
    values = json.loads(saved.read_text(encoding="utf-8"))["values"]
    assert [each["value"] for each in values if each["id"] == "site.s1"] == [0.3]
    assert run("verify", saved, plain, "--grid", other).exit_code == 0
    assert run("verify", saved, plain).exit_code == 1


def test_grid_values_belong_to_the_listed_edition(tmp_path):
    own = kokoh.load(building(tmp_path / "a", OWN))
    shared = kokoh.load(building(tmp_path / "b", AT), grid=tmp_path / "b" / "grid.csv")
    for each in (own, shared):
        assert kokoh.evaluate(reread(each, ["sni1726-2012"])).value("site.ss") is None
        assert kokoh.evaluate(reread(each, ["asce41-17", "sni1726-2019"])).value("site.s1") == 0.4
    write(tmp_path / "old.csv", grid_text().replace(",0.4,", ",0.3,"))
    both = building(tmp_path, OWN, more="editions: {sni1726-2012: {site.grid: old.csv}}")
    assert kokoh.evaluate(kokoh.load(both, standards="sni1726-2012")).value("site.s1") == 0.3


def test_the_grid_is_parsed_once_and_again_when_it_changes(tmp_path, monkeypatch):
    parsed = []
    monkeypatch.setattr(
        hazard_grid, "parse_grid", lambda *given: parsed.append(1) or parse_grid(*given)
    )
    path = building(tmp_path, OWN)
    assert [kokoh.evaluate(path).value("site.s1") for _ in range(3)] == [0.4] * 3
    write(tmp_path / "grid.csv", grid_text().replace(",0.4,", ",0.45,"))
    assert kokoh.evaluate(path).value("site.s1") == 0.45
    assert len(parsed) == 2


def test_a_row_of_units_is_honoured(tmp_path):
    grid = "lat,lon,Ss,S1 (%g)\ndeg,deg,%g,\n-7,110,90,40\n-7,111,110,60\n"
    path = building(tmp_path, "grid: grid.csv, latitude: -7, longitude: 110.5", grid=grid)
    assert [kokoh.evaluate(path).value(name) for name in ("site.ss", "site.s1")] == [1.0, 0.5]


def test_an_indonesian_grid_reads_alike(tmp_path):
    text = (
        grid_text()
        .replace(",", ";")
        .replace(".", ",")
        .replace("latitude;longitude", "Lintang;Bujur")
    )
    result = kokoh.evaluate(building(tmp_path, OWN, grid="Peta 2019\n\n" + text))
    assert result.value("site.ss") == pytest.approx(1.1808)


@pytest.mark.parametrize(
    ("grid", "message"),
    [
        (grid_text() + "-7.1,110.5,1,1,1,1,1\n", "not on a regular grid"),
        (grid_text() + "-7.0,110.5,1,1,1,1,1\n", "grid.csv:11: This point is also at"),
        (grid_text().replace("1.220000", "122"), "grid.csv:7: site.ss: It cannot be over"),
        (grid_text().replace("1.220000", "1,22"), "grid.csv:7: The row has more values"),
        (grid_text().replace("latitude,longitude", "longitude,latitude"), "cannot be over 90"),
        (grid_text().replace("S1", "ss"), "Two columns hold site.ss"),
        ("a,b\n1,2\n", "headings latitude and longitude"),
    ],
)
def test_a_faulty_grid_is_refused(tmp_path, grid, message):
    with pytest.raises(kokoh.KokohError, match=message):
        kokoh.load(building(tmp_path, OWN, grid=grid))


@pytest.mark.parametrize(("name", "message"), [("../grid.csv", "outside"), ("no.csv", "no such")])
def test_the_grid_must_be_in_the_folder(tmp_path, name, message):
    write(tmp_path / "grid.csv", grid_text())
    with pytest.raises(kokoh.KokohError, match=f"b.yaml:4: .*{message}"):
        kokoh.load(building(tmp_path / "inner", f"grid: {name}, {AT}"))
