"""TABVAL.BIN, made here to the published layout: planes that pass through Jakarta's values."""

import struct

import pytest

import kokoh
from support import run, write


def record(north, east):
    if east > 140:  # a patch with no values
        return [0.0] * 6
    up, across = north + 6.2, east - 106.8
    ss = 0.799 + 0.02 * up + 0.01 * across
    return [0.381 + 0.01 * up, ss, 0.39 + 0.005 * across, 0, 0, 20 if east < 110.05 else 6]


def packed(points, order="<"):
    return b"".join(struct.pack(f"{order}6d", *record(*point)) for point in points)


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
    ],
    ids=["short", "other order", "big-endian"],
)
def test_another_file_is_refused(tmp_path, content, cause):
    (tmp_path / "tabval.bin").write_bytes(content())
    done = run("check", building(tmp_path, -6.2, 106.8, grid="tabval.bin"))
    assert done.exit_code == 2
    assert cause in " ".join(done.stderr.split())
