"""TABVAL.BIN, made here to the published layout: planes, but for six published nodes."""

import csv
import struct

import pytest

import kokoh
from support import run, shared, write

# PGA, Ss and S1 of the ministry's calculator, from github.com/Kendromeda/E-QuakeVis-.
PUBLISHED = {
    (-6.2, 106.8): (0.381, 0.799, 0.39),
    (-6.1, 106.2): (0.41, 0.859, 0.428),
    (-6.6, 106.8): (0.488, 1.046, 0.477),
    (-6.9, 107.6): (0.522, 1.189, 0.515),
    (-7.3, 108.2): (0.454, 0.985, 0.445),
    (-6.7, 108.5): (0.32, 0.7, 0.325),
}


def record(north, east, known):
    if values := known.get((round(north, 1), round(east, 1))):
        return [*values, 0, 0, 20]
    if east > 140:  # a patch with no values
        return [0.0] * 6
    up, across = north + 6.2, east - 106.8
    ss = 0.799 + 0.02 * up + 0.01 * across
    return [0.381 + 0.01 * up, ss, 0.39 + 0.005 * across, 0, 0, 20 if east < 110.05 else 6]


def packed(points, order="<", known=PUBLISHED):
    return b"".join(struct.pack(f"{order}6d", *record(*point, known)) for point in points)


POINTS = [(-12 + j / 10, 94 + i / 10) for i in range(481) for j in range(201)]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    made = tmp_path_factory.mktemp("ministry")
    (made / "TABVAL.BIN").write_bytes(packed(POINTS))
    return made


def building(folder, north, east, edition="sni1726-2019", grid="TABVAL.BIN"):
    site = f"class: SD, latitude: {north}, longitude: {east}, grid: {grid}"
    return write(folder / "b.yaml", f"format: 1\nstandards: [{edition}]\nsite: {{{site}}}\n")


def test_accelerations_are_interpolated_and_tl_is_the_nearest(folder):
    result = kokoh.evaluate(building(folder, -7.25, 110.07))
    assert result.value("site.ss") == pytest.approx(0.799 - 0.021 + 0.0327)
    assert result.value("site.s1") == pytest.approx(0.39 + 0.01635)
    assert result.value("site.pga") == pytest.approx(0.381 - 0.0105)
    assert result.value("site.tl") == 6


@pytest.mark.parametrize("point", [(-3, 140.05), (-3, 141), (8.05, 100), (-6.2, -106.8)])
def test_an_empty_node_or_a_place_outside_gives_no_value(folder, point):
    result = kokoh.evaluate(building(folder, *point))
    assert result.value("site.ss") is None
    assert any("off the grid" in str(notice.message) for notice in result.notices)


def test_a_file_with_every_sample_node_gives_the_sample_sites(tmp_path):
    known = {}
    for name in ("west_java_grid_0p3.csv", "indonesia_sites.csv"):
        lines = shared("samples", "hazard", name).read_text(encoding="utf-8").splitlines()
        for row in csv.DictReader(line for line in lines if not line.startswith("#")):
            if row.get("source", "A") == "A":
                point = float(row["latitude"]), float(row["longitude"])
                known[point] = [float(row[key]) for key in ("PGA", "Ss", "S1")]
    (tmp_path / "TABVAL.BIN").write_bytes(packed(POINTS, known=known))
    for point in [(-6.9, 106.9), (-7.0, 106.6), (-7.2, 106.5)]:
        result = kokoh.evaluate(building(tmp_path, *point))
        found = [result.value(f"site.{key}") for key in ("pga", "ss", "s1")]
        assert found == pytest.approx(known[point])


def test_it_is_not_used_for_another_edition(folder):
    result = kokoh.evaluate(building(folder, -6.2, 106.8, "sni1726-2012"))
    assert result.value("site.ss") is None
    assert any("maps of sni1726-2019" in str(notice.message) for notice in result.notices)


def test_a_batch_takes_it(folder, tmp_path):
    rows = "name,site.class,site.latitude,site.longitude\nA,SD,-6.2,106.8\n"
    options = ["--grid", folder / "TABVAL.BIN", "--standards", "sni1726-2019"]
    done = run("batch", write(tmp_path / "list.csv", rows), *options, "-o", tmp_path / "out")
    assert done.exit_code == 0, done.stderr
    (saved,) = (tmp_path / "out").glob("results/**/*.json")
    assert '"id":"site.ss","at":{},"value":0.799,' in saved.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: packed(POINTS)[:-48], "has 4640688 bytes"),
        (lambda: packed(sorted(POINTS)), "at Jakarta"),
        (lambda: packed(POINTS, ">"), "at Jakarta"),
        (lambda: packed(POINTS, known={}), "at Serang"),
    ],
    ids=["short", "other order", "big-endian", "right only at Jakarta"],
)
def test_another_file_is_refused(tmp_path, content, cause):
    (tmp_path / "tabval.bin").write_bytes(content())
    done = run("check", building(tmp_path, -6.2, 106.8, grid="tabval.bin"))
    assert done.exit_code == 2
    assert cause in " ".join(done.stderr.split())
