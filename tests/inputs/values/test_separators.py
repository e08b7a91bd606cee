"""A point or a comma before three digits, wherever a number is typed."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import kokoh
from kokoh.core.errors import Refusal
from kokoh.core.nodes import Node
from kokoh.inputs.values.separators import TypedFigure, settle, unmistakable
from kokoh.web.changes.typed import for_file
from saved_files import HEADER, converted, saved_sheet
from support import pack, write

RULES = """
facts:
  story.load: {title: {en: Load, id: Beban}, unit: kN, axes: [story], plausible: [10 kN, 1e6 kN]}
  story.span: {title: {en: Span, id: Bentang}, unit: m, axes: [story], plausible: [0.5 m, 15 m]}
"""
HEAD = "format: 1\nrules: [local]\nstandards: [local]\n"


def fact(unit, *plausible, **fields):
    fields = {"type": "number", **fields}
    return Node("a.b", "fact", "", "", 0, unit=unit, plausible=list(plausible), **fields)


WEIGHT, HEIGHT = fact("kN", 1e4, 1e9), fact("m", 0.5, 15)
SWAY, COUNT = fact("mm", 0, 2), fact("", type="count")


def readings(node, texts, decimal):
    """Each text as it is read, with ! where the user is told, or ? where asked."""
    found = settle([TypedFigure(node, text, node.unit) for text in texts], decimal)
    shown = {at: text + "!" * bool(told) if text else "?" for at, (text, told, _) in found.items()}
    return [shown.get(at, text) for at, text in enumerate(texts)]


@pytest.mark.parametrize(
    ("node", "texts", "decimal", "read"),
    [
        (WEIGHT, ["5.400"], ".", ["5400!"]),
        (WEIGHT, ["5,400"], ",", ["5400!"]),
        (WEIGHT, ["5,400"], "", ["5400!"]),
        (WEIGHT, ["27.802", "9.079"], ".", ["27802!", "9079!"]),
        (WEIGHT, ["27.802", "10.079"], ".", ["?", "?"]),
        (WEIGHT, ["120.566"], ".", ["?"]),
        (WEIGHT, ["5000", "200.125"], ".", ["5000", "200.125"]),
        (WEIGHT, ["150.000"], "", ["?"]),
        (WEIGHT, ["812.345"], "", ["812.345"]),
        (WEIGHT, ["812,345"], ",", ["812.345"]),
        (WEIGHT, ["812,345"], ".", ["?"]),
        (WEIGHT, ["27.802", "396.55"], ".", ["27.802", "396.55"]),
        (WEIGHT, ["27.802", "10.079,26"], ",", ["27802", "10.079,26"]),
        (WEIGHT, ["4.500..5.400"], ".", ["4500..5400!"]),
        (WEIGHT, ["5.400 MN"], ".", ["5.400 MN"]),
        (HEIGHT, ["3.575"], ".", ["3.575"]),
        (HEIGHT, ["3,575"], ".", ["3.575!"]),
        (HEIGHT, ["3.575"], ",", ["3.575!"]),
        (HEIGHT, ["3.575 mm"], ".", ["3575 mm!"]),
        (HEIGHT, ["35.750"], ".", ["35.750"]),
        (SWAY, ["1.900", "12.345"], ".", ["1.900", "12.345"]),
        (COUNT, ["1.200"], ".", ["1200!"]),
        (fact("kN"), ["27.802"], ".", ["27.802"]),
        (fact("kN"), ["27,802"], ".", ["?"]),
        (fact("any"), ["1.250 kN", "900 kN"], ".", ["?", "900 kN"]),
        (fact("any"), ["1.250 kN", "2 kN"], ".", ["1.250 kN", "2 kN"]),
    ],
)
def test_the_reading_that_is_taken(node, texts, decimal, read):
    assert readings(node, texts, decimal) == read


@given(st.decimals(1, 999, places=3), st.sampled_from([WEIGHT, HEIGHT, SWAY]))
def test_what_kokoh_writes_reads_back_as_meant(number, node):
    text = unmistakable(TypedFigure(node, str(number), node.unit))
    assert float(readings(node, [text], ".")[0]) == float(number)


@pytest.fixture
def folder(tmp_path):
    pack(tmp_path, RULES)
    return tmp_path


def loads(path):
    result = kokoh.evaluate(path)
    return [result.value("story.load", story=story) for story in result.labels["story"]]


@pytest.mark.parametrize("stories", ["[{load: 27.802 kN}, {load: 5.400 kN}]", "s.csv", "s.xlsx"])
def test_thousands_are_taken_and_told_in_every_format(folder, stories):
    write(folder / "s.csv", "load (kN),span (m)\n27.802,3.5\n5.400,3.5\n")
    saved_sheet(folder / "s.xlsx", [["load (kN)"], ["27.802"], ["5.400"]])
    path = write(folder / "b.yaml", f"{HEAD}stories: {stories}")
    assert loads(path) == [27802, 5400]
    (warning,) = kokoh.load(path).warnings
    assert "27.802 is read as 27802" in warning.render()
    assert loads(converted(path, "again.yaml")) == [27802, 5400]


def test_the_question_gives_both_ways_out(folder):
    path = write(folder / "b.yaml", f"{HEAD}story.load: [27.802 kN]")
    building = kokoh.load(path)
    assert "Write 27802 for the first, or 27.8020 for the second" in building.warnings[0].render()
    assert list(building.doubted) == ["story.load"]
    assert loads(write(path, f"{HEAD}story.load: [27.8020 kN]")) == pytest.approx([27.802])


def test_a_stored_number_stays_what_it_is_when_converted(folder):
    saved_sheet(folder / "s.xlsx", [["load (kN)"], [27.802]])
    path = write(folder / "b.yaml", f"{HEAD}stories: s.xlsx")
    assert loads(path) == loads(converted(path, "again.yaml")) == pytest.approx([27.802])


def test_an_inventory_settles_its_columns(folder):
    path = write(folder / "list.csv", "id,stories,story.load (kN)\nA,1,5.400\nB,1,27.802\n")
    rows = kokoh.batch(path, folder / "out", standards="local", rules=[folder / "local"])
    assert [row["error"] for row in rows] == [None, None]
    results = [(folder / "out" / "results" / f"{name}.json").read_text("utf-8") for name in "AB"]
    assert "5.400 is read as 5400" in results[0]
    assert "27802" in results[1]


@pytest.mark.parametrize(
    "line",
    [
        "story.weight (kN): [27.802, 10.079]",
        "story.weight (kN): [68.415, 45.678]",
        "story.weight (kN): [5.400, 980]",
        "story.mass: 850.000 kg",
        "story.stiffness: 250.000 kN/m",
        "story.floor_area: 1.250 m2",
        "story.floor_area: 4.125 m2",
        "building.weight: 120.566 kN",
        "wall.length: 4.500 mm",
        "concrete.modulus: 23.500 MPa",
    ],
)
def test_no_shipped_fact_takes_thousands_for_decimals_in_silence(tmp_path, line):
    path = write(tmp_path / "b.yaml", f"{HEADER}site.sds: 0.74\n{line}")
    try:
        told = kokoh.load(path).warnings[0].render()
    except kokoh.KokohError as fault:
        told = str(fault)
    assert "is read as" in told or "can mean" in told


@pytest.mark.parametrize(
    "others",
    [
        "story.strength: 1234.567 kN",
        "story.height: 3.500 m\nconcrete.fc: 24.900 MPa\nstory.wall_area: 0.875 m2",
    ],
)
def test_a_file_with_three_decimals_throughout_is_not_questioned(tmp_path, others):
    building = kokoh.load(write(tmp_path / "b.yaml", f"{HEADER}story.weight: 98.036 kN\n{others}"))
    assert (building.given["story.weight"].value, building.warnings) == (98036, [])  # in N


def test_an_inventory_s_stories_with_thousands_beside_decimal_commas(tmp_path):
    stories = write(tmp_path / "stories.csv", "building;weight (kN)\nA;2.400\nA;396,55\n")
    listed = write(tmp_path / "list.csv", "id,type\nA,C1\n")
    kokoh.batch(listed, tmp_path / "out", standards="asce41-17", stories=stories)
    result = kokoh.evaluate(tmp_path / "out" / "results" / "A.yaml")
    assert result.value("building.weight") == pytest.approx(2796.55)


def test_a_box_of_the_web_app():
    assert for_file(WEIGHT, "5.400", ".", ".") == "5400"
    assert for_file(HEIGHT, "3.575", ",", ",") == "3,575"
    assert for_file(WEIGHT, "27,8020", ",", ".") == "27.8020"
    with pytest.raises(Refusal):
        for_file(WEIGHT, "27.802", ".", ".")
