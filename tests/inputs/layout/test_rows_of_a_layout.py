"""A layout's rows place what they say, and a mistake names its row and place."""

import pytest

from kokoh import KokohError
from layouts import cells, small


def placed(kind, **parts):
    return small(**parts).building.labels[f"placed_{kind}"]


@pytest.mark.parametrize(
    "at", ["A1-C1", "c1 – a1", "[A1, B1, C1]", '"A1; 1B; C/1"', '"A1:C1"', "A1-B1-C1"]
)
@pytest.mark.parametrize("stories", ["2", "Upper", "[2]", "2 s/d 2"])
def test_ways_to_write_one_place(at, stories):
    found = placed("column", more=f"columns: [{{mark: none, at: {at}, stories: {stories}}}]")
    upper = {label for label in found if label.endswith("(2)")}
    assert upper == {f"{x}{y} (2)" for x in "ABC" for y in "23"}
    assert len(found) == 15


def test_a_wall_over_two_bays_is_one_wall_and_infill_stops_at_columns():
    rows = "{walls: [{mark: w1, at: A1-C1}], infills: [{mark: P1, at: A3-C3, stories: 1}]}"
    assert placed("wall", more=rows) == ["A1-C1 (1)", "A1-C1 (2)"]
    assert placed("infill", more=rows) == ["A3-B3 (1)", "B3-C3 (1)"]


def test_loads_add_up():
    twice = small(more="loads: [{at: A1, dead_load: 10 kN}, {at: A1-C1, dead_load: 5 kN}]")
    before = cells(small(), "story.weight")
    assert cells(twice, "story.weight") == pytest.approx([each + 25e3 for each in before])


FAR = "points (m): {P1: {x: 30, y: 0}, P2: {x: 30, y: 5}, P3: {x: 3, y: 2}}"


@pytest.mark.parametrize(
    ("table", "row", "words"),
    [
        ("columns", "{mark: K9, at: A1}", "row 2: The mark K9 is not in the table `columns`"),
        ("columns", "{at: A1}", "row 2: The key mark is missing"),
        ("columns", "{mark: K1}", "row 2: The key at is missing"),
        ("columns", "{mark: K1, at: A9}", "row 2: There is no point A9"),
        ("columns", '{mark: K1, at: ";"}', "row 2: ; names no place"),
        ("columns", "{mark: K1, at: A1, stories: 0}", "row 2: There is no story 0"),
        ("columns", "{mark: K1, at: A1, stories: 1-3}", "row 2: There is no story 3"),
        ("columns", "{mark: K1, at: A1, stories: Attic}", "row 2: Attic names no story"),
        ("columns", '{mark: K1, at: A1, stories: ";"}', "row 2: ; names no story"),
        ("columns", '{mark: K1, at: "A1:P1"}', "row 2: The corners of A1:P1"),
        ("columns", "{mark: none, at: P1}", "row 2: `none` clears nothing at P1"),
        ("beams", "{mark: B1, at: A1}", "row 2: A1 is one point"),
        ("beams", "{mark: B1, at: A1-A1}", "row 2: A line needs two different points"),
        ("beams", "{mark: B1, at: P1-P2}", "row 2: The beam P1-P2 rests on nothing"),
        ("slabs", "{at: A1-C1}", "row 2: A1-C1 encloses no area"),
        ("slabs", "{at: A1-C3-A3-B1}", "row 2: A1-C3-A3-B1 encloses no area"),
        ("slabs", "{at: A1-B1-B2}", "row 2: The slabs A1-B1-B2-A2 (1) and A1-B1-B2 (1) overlap"),
        ("slabs", "{at: C1-P1-P2}", "row 2: The slab C1-P1-P2 (1) rests on nothing"),
        ("slabs", "{mark: none, at: C1-P1-P2}", "row 2: `none` clears nothing at C1-P1-P2"),
        ("slabs", '{mark: S1, at: "A1:B2"}', "row 2: The only mark here is `none`"),
        ("loads", "{at: P3, dead_load: 1 kN}", "row 1: No column, wall or beam carries the load"),
        ("braces", "{mark: D1, at: A1}", "row 1: A1 is no brace"),
        ("braces", "{mark: D1, at: P3-A1}", "row 1: An end of the brace P3-A1"),
    ],
)
def test_a_mistake_names_its_row(table, row, words):
    with pytest.raises(KokohError, match=r"test\.yaml:\d+") as raised:
        small(more=f"{table}: [{row}]", instead=FAR)
    assert f"layout.{table}, {words}" in str(raised.value)


def lines(count):
    return {f"L{n}x": 4 * n for n in range(count)}


@pytest.mark.parametrize(
    ("parts", "words"),
    [
        ({"more": 'columns: [{mark: none, at: "A1:C3", stories: 2}]'}, "Story 2 has no column"),
        (
            {"more": "{walls: [{mark: W1, at: A1-B1}], infills: [{mark: P1, at: A1-C1}]}"},
            "A1-B1 has both a concrete wall and infill",
        ),
        ({"instead": "grid (m): {x: {A: 0, B: 6, C: 6}, y: {1: 0}}"}, "B and C are at one place"),
        ({"instead": "grid (m): {x: {A: 0, B: 6}}"}, "layout.grid.y is missing"),
        ({"instead": "points (m): {A1: {x: 1, y: 1}}"}, "A1 already names a point"),
        ({"instead": "points (m): {P1: {x: 1}}"}, "P1 needs one figure for each coordinate"),
        ({"facts": f"stories: {[{'height': '3 m'}] * 61}"}, "of 1 to 60 rows"),
        ({"instead": f"grid (m): {{x: {lines(201)}, y: {{1: 0}}}}"}, "200"),
        (
            {
                "instead": f"{{grid (m): {{x: {lines(101)}, y: { {n: n for n in range(100)} }}}, "
                'columns: [{mark: K1, at: "L0x0:L100x99"}]}'
            },
            "over 20000 members",
        ),
    ],
)
def test_a_layout_that_cannot_be_read(parts, words):
    with pytest.raises(KokohError, match=words):
        small(**parts)


def test_a_number_that_names_another_story_is_refused():
    row = "loads: [{at: A1, stories: 2, dead_load: 1 kN}]"
    stories = "stories: [{name: '%s', height: 3 m}, {name: '%s', height: 3 m}]"
    with pytest.raises(KokohError, match="2 is the name of story 1"):
        small(more=row, facts=stories % (2, "Atap"))
    assert placed("load", more=row, facts=stories % (1, 2)) == ["A1 (2) #1"]


def test_a_dash_between_opposite_corners_is_no_range_of_columns():
    with pytest.raises(KokohError, match="Write A1:C3 for a rectangle"):
        small(instead="columns: [{mark: K1, at: A1-C3}]")
