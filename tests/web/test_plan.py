"""The plan editor's strokes, as the rows that they write."""

import random
from itertools import product
from urllib.parse import urlencode

import pytest

import kokoh
from kokoh.solvers.layout.placement import of_kind

GRID = """
    building: {risk_category: II, type: C1}
    stories: [{height: 4 m}, {height: 3 m}, {height: 3 m}]
    columns: [{name: K1}, {name: K2}]
    layout:
      grid (m):
        x: {A: 0, B: 6, C: 12, D: 18}
        y: {1: 0, 2: 5, 3: 10}
"""


def draw(site, tool, at, **options):
    return site.change({f"draw:{tool}?{urlencode(options)}": at}, "plan")


def undo(site, way="back"):
    return site.change({"undo:": way}, "plan")


@pytest.fixture
def frame(site):
    site.holds(GRID)
    assert draw(site, "grid", "") == []
    return site


def test_a_layout_is_started_from_nothing(site):
    site.holds()
    assert site.change({"bays:x": "2x6; 2,4"}, "plan") == []
    assert site.change({"bays:y": "5000 mm"}, "plan") == []
    assert draw(site, "grid", "") == []
    assert site.data["layout"] == {
        "grid (m)": {"x": {"A": "0", "B": "6", "C": "12", "D": "14.4"}, "y": {"1": "0", "2": "5"}},
        "columns": [{"mark": "K1", "at": "A1:D2"}],
        "beams": [{"mark": "B1", "at": "A1:D2"}],
        "slabs": [{"at": "A1:D2"}],
    }
    assert "Add the stories" in site.get("plan").text
    assert site.change({"fact:story.height?row=0": "4"}, "plan") == []
    assert len(kokoh.load(site.file).labels["placed_column"]) == 8


@pytest.mark.parametrize(
    "typed, fault",
    [("6000", "no bay width"), ("6,6,6", "Give the width"), ("", "Erase"), ("6 6", "D")],
)
def test_wrong_bays_change_nothing(frame, typed, fault):
    before = frame.text
    [said] = frame.change({"bays:x": typed}, "plan")
    assert fault in said and frame.text == before


def test_a_layout_is_started_in_a_building_of_totals_and_given_up(site):
    before = site.text
    assert site.change({"bays:x": "6", "bays:y": "6"}, "plan") == []
    assert site.change({"bays:x": "", "bays:y": ""}, "plan") == []
    assert site.text.strip() == before.strip()


def test_members_move_with_their_lines(frame):
    before = frame.text
    assert frame.change({"bays:x": "6, 4.5, 6, 3"}, "plan") == []
    assert frame.text == before.replace("C: 12, D: 18", "C: 10.5, D: 16.5, E: 19.5")


def test_clicks_gather_in_one_row_and_leave_none_when_taken_back(frame):
    for at in ("A1", "B1", "C1", "D3"):
        draw(frame, "column", at, mark="K2", stories=1)
    assert frame.data["layout"]["columns"] == [
        {"mark": "K1", "at": "A1:D3"},
        {"mark": "K2", "at": ["A1-C1", "D3"], "stories": "1"},
    ]
    draw(frame, "column", "A1:D3", mark="K1")
    assert frame.data["layout"]["columns"] == [{"mark": "K1", "at": "A1:D3"}]


def test_a_wall_takes_the_place_of_infill_and_a_story_is_copied(frame):
    assert draw(frame, "infill", "A1-D1", height="2,2", opening="10", stories=1) == []
    assert draw(frame, "wall", "A1-B1", stories=1) == []
    assert draw(frame, "infill", "A3-D3", stories=2) == []
    assert draw(frame, "copy", "2", stories=1) == []
    layout = frame.data["layout"]
    assert layout["walls"] == [{"mark": "W1", "at": "A1-B1", "stories": "1-2"}]
    assert layout["infills"] == [
        {"mark": "P1", "at": "B1-D1", "stories": "1-2", "height": "2.2 m", "opening": "10 %"}
    ]


def test_comments_pins_and_points_off_the_grid_stay(site):
    kept = """
      points (m): {T1: {x: 20, y: 5}}
      beams:
        # From sheet S-3
        - {mark: B1, at: "A1:D3"}
        - {mark: B1, at: D2-T1}
        - {mark: B1, at: B1-A1, pinned: start, stories: 1}
"""
    site.holds(f'{GRID}      columns: [{{mark: K1, at: "A1:D3"}}]{kept}    beams: [{{name: B1}}]\n')
    lines = site.text.splitlines()
    assert draw(site, "beam", "C3-D3", erase=1) == []
    assert draw(site, "copy", "2", stories=1) == []
    assert set(lines) <= set(site.text.splitlines())
    layout = kokoh.load(site.file).given["layout.placement"].value
    pins = {(layout.beams[n].label, layout.points[point].name) for n, point in layout.pins}
    assert pins == {("A1-B1 (1)", "B1"), ("A1-B1 (2)", "B1")}


def test_a_bay_with_a_point_on_it_is_named_whole(site):
    site.holds(f"{GRID}      points (m): {{T1: {{x: 2, y: 0}}}}\n")
    assert draw(site, "beam", "A1-C1") == []
    assert site.data["layout"]["beams"] == [{"mark": "B1", "at": "A1-C1"}]


def test_an_opening_that_is_cut_in_a_slab_stays(site):
    slabs = [{"at": "A1-D1-D3-A3"}, {"mark": "none", "at": "B1:C2"}]
    site.holds(f"{GRID}      slabs: {slabs}\n")
    assert draw(site, "grid", "") == []
    assert draw(site, "slab", "C2:D3", erase=1, stories=1) == []
    assert site.data["layout"]["slabs"] == [*slabs, {"mark": "none", "at": "C2:D3", "stories": "1"}]


@pytest.mark.parametrize("kind", ["column", "beam", "slab"])
def test_any_strokes_leave_a_file_that_places_just_what_was_drawn(frame, kind):
    """Against a plain record of the places, in half bays, that each stroke covers."""
    frame.holds(frame.text.split("\n", 3)[3].replace("{name: B1}", "{name: B1}\n  - {name: B2}"))
    draw(frame, "wall", "A1:D3")  # so that whatever is left stands
    odd = {"column": 0, "beam": 1, "slab": 2}[kind]
    marks = {"column": ["K1", "K2"], "beam": ["B1", "B2"], "slab": [""]}[kind]

    def covered(i, k, j, m, stories):
        places = product(stories, range(2 * i, 2 * k + 1), range(2 * j, 2 * m + 1))
        return [(story, u, v) for story, u, v in places if u % 2 + v % 2 == odd]

    wanted, dice = dict.fromkeys(covered(0, 3, 0, 2, (1, 2, 3)), marks[0]), random.Random(1)
    for _ in range(4):
        strokes = {}
        while len(strokes) < 6:
            (i, k), (j, m) = (sorted(dice.choices(range(count), k=2)) for count in (4, 3))
            story, mark = dice.choice(["", 1, 2, 3]), dice.choice([*marks, None])
            if places := covered(i, k, j, m, [story] if story else (1, 2, 3)):
                wanted |= dict.fromkeys(places, mark)
                how = "erase=1" if mark is None else f"mark={mark}"
                at = f"{'ABCD'[i]}{j + 1}:{'ABCD'[k]}{m + 1}"
                strokes[f"draw:{kind}?n={len(strokes)}&stories={story}&{how}"] = at
        assert frame.change(strokes, "plan") == []
        layout, found = kokoh.load(frame.file).given["layout.placement"].value, {}
        for each in of_kind(layout, kind):
            points = [layout.points[n] for n in each.points]
            u, v = (2 * sum(point[axis] for point in points) // len(points) for axis in (1, 2))
            found[each.story, u, v] = frame.data["layout"][f"{kind}s"][each.row - 1].get("mark", "")
        assert found == {place: mark for place, mark in wanted.items() if mark is not None}


def test_undo_and_redo_give_back_the_very_text(frame):
    texts = [frame.text]
    frame.change({"draw:column?n=1&mark=K2": "A1", "draw:slab?n=2&erase=1": "A1:B2"}, "plan")
    texts.append(frame.text)
    assert undo(frame) == [] and frame.text not in texts
    assert undo(frame) == [] and frame.text == texts[0]
    assert undo(frame, "forward") == undo(frame, "forward") == [] and frame.text == texts[1]


def test_undo_does_not_take_back_an_edit_made_elsewhere(frame):
    frame.change({"fact:concrete.fc": "25"})
    before = frame.text
    assert undo(frame) == ["There is nothing to undo."] and frame.text == before


def test_the_rows_follow_a_renamed_mark_but_not_a_moved_one(frame):
    names = [f"fact:column.name?row={row}" for row in range(3)]
    assert frame.change({names[0]: "KA"}, "plan") == []
    assert frame.data["layout"]["columns"] == [{"mark": "KA", "at": "A1:D3"}]
    assert frame.change({names[0]: "K0", names[2]: "KA"}, "plan") == []
    assert frame.data["layout"]["columns"] == [{"mark": "KA", "at": "A1:D3"}]
