"""What real models add to a layout must reach every check, or withhold its pass."""

from math import pi, sqrt

import pytest

from kokoh import KokohError
from layouts import cells, small, statuses
from support import evaluated, example

LANDING = "{landings: [{mark: B1, at: A1-B1, stories: 1, height: 1.2 m, dead_load: 10 kN/m}]}"
HOLE = "{points (m): {P: {x: 1, y: 1}, Q: {x: 3, y: 1}, R: {x: 3, y: 4}, S: {x: 1, y: 4}}}"
PORTAL = """{
  frame: {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false},
  concrete: {fc: 25 MPa, modulus: 25000 MPa}, stories: [{height: 3 m}],
  columns: [{name: K1, size: 100x100 mm, inertia_factor: 1, torsion_factor: 0}],
  beams: [{name: B1, size: 300x600 mm, inertia_factor: 100}]}"""


def at(result, name, **labels):
    return result.raw(name, labels)


def gained(more, name="story.weight", instead="{}"):
    pairs = zip(cells(small(more, instead), name), cells(small(), name), strict=True)
    return [after - before for after, before in pairs]


def test_a_landing_makes_a_short_column_in_its_own_direction():
    result = small(LANDING)
    heights = at(result, "placed_column.free_height", placed_column="A1 (1)")
    assert list(heights.cells) == pytest.approx([0.6, 2.4])
    assert "NC" in statuses(result, "tier1.captive_columns")
    assert "NC" not in statuses(small(), "tier1.captive_columns")


def test_a_landing_weighs_on_its_floor_and_its_columns():
    weight = 6 * (10e3 + 0.18 * 24e3)
    assert gained(LANDING) == pytest.approx([0.4 * weight, 0])
    assert sum(gained(LANDING, "placed_column.dead_axial")) == pytest.approx(weight, rel=1e-3)


@pytest.mark.parametrize(
    ("more", "factor"),
    [
        ("{}", 9 * 12),
        ('{columns: [{mark: K1, at: "A1:C1", pinned: start}]}', 6 * 12 + 3 * 3),
        ('{columns: [{mark: K1, at: "A1:C1", pinned: both}]}', 6 * 12),
        ('{supports: [{at: "A1:C3", holds: sendi}]}', 9 * 3),
        ("{landings: [{mark: B1, at: A1-C1, height: 1.5 m}]}", 6 * 12 + 3 * 48),
    ],
)
def test_the_frame_takes_pins_supports_and_landings(more, factor):
    """Along y the grid is made even, so a change on line 1 and on line 3 leaves no twist."""
    grid = "{grid (m): {x: {A: 0, B: 5, C: 10}, y: {2: -4, 1: 0, 3: 4}}, slabs: [], "
    rows = 'columns: [{mark: K1, at: "A2:C3"}], beams: [{mark: B1, at: "A2:C3"}], '
    loads = 'loads: [{at: "A2:C3", dead_load: 9.80665 kN}]}'
    result = small(more.replace("A1:C3", "A2:C3"), grid + rows + loads, PORTAL)
    stiffness = factor * 25e9 * 0.1**4 / 12 / 27
    expected = pytest.approx(2 * pi * sqrt(9000 / stiffness), rel=0.005)
    assert expected in cells(result, "frame.period")


def test_a_pinned_column_is_no_part_of_a_frame_and_adds_nothing_to_the_story():
    result = small("{columns: [{mark: K1, at: B2, pinned: both}]}")
    assert at(result, "placed_column.held_ends", placed_column="B2 (1)", direction="x") == 0
    assert set(cells(result, "layout.frame_columns")) == {8}


def test_a_trapezoid_of_load_weighs_where_it_lies():
    load = "start: 1 m, end: 7 m, start_share: 0, dead_load: 10 kN/m"
    rows = f"{{line_loads: [{{at: C1-A1, stories: 2, {load}}}]}}"
    assert gained(rows) == pytest.approx([0, 30e3])
    before, after = small(), small(rows)
    moments = [
        at(each, "story.weight", story=2) * at(each, "story.mass_centre", story=2, direction="x")
        for each in (before, after)
    ]
    assert moments[1] - moments[0] == pytest.approx(30e3 * (10 - 5))
    assert sum(gained(rows, "placed_column.dead_axial")) == pytest.approx(2 * 30e3)


def test_an_opening_inside_a_slab_is_weighed_and_found():
    cut = "{slabs: [{mark: none, at: P-Q-R-S, stories: 2}]}"
    assert gained(cut, instead=HOLE) == pytest.approx([0, -6 * (2400 + 1000)])
    assert cells(small(cut, HOLE), "layout.open_area") == pytest.approx([0, 6])


@pytest.mark.parametrize(("span", "loaded"), [(0, "A1-A2 (1)"), (90, "A1-B1 (1)")])
def test_a_one_way_slab_loads_only_the_beams_across_its_span(span, loaded):
    rows = f'slabs: [{{at: "A1:B2", span: {span} deg}}], columns: [{{mark: K1, at: "A1:B2"}}]'
    weights = small(instead=f'{{{rows}, beams: [{{mark: B1, at: "A1:B2"}}]}}').raw("layout.weights")
    live = weights.carried.beams[1].sum(axis=1)
    by_beam = dict(zip((each.label for each in weights.shapes.layout.beams), live, strict=True))
    assert by_beam[loaded] == pytest.approx(4e3 * 30 / 2)


def test_a_column_on_a_raised_support_is_continuous_but_the_frame_passes_nothing():
    points = "{points (m): {P: {x: 14, y: 0}}}"
    rows = "{columns: [{mark: K1, at: P, stories: 2}], beams: [{mark: B1, at: C1-P, stories: 2}], "
    result = small(rows + "supports: [{at: P, stories: 2, holds: fixed}]}", points)
    assert at(result, "placed_column.reaches_base", placed_column="P (2)") is True
    assert "NC" not in statuses(result, "tier1.vertical_irregularities")
    assert statuses(result, "layout.one_base") == {"NC"}
    assert "C" not in statuses(result, "tier1.torsion")


@pytest.mark.parametrize("procedure", ["LDP", "NSP"])
def test_members_pass_only_once_the_landings_are_answered_for(procedure):
    building = example("sound-frame")
    building["tier3"] = building.get("tier3", {}) | {"procedure": procedure}
    building["hazard"] = {"sxs": 0.1, "sx1": 0.05}

    def accepted():
        return set(cells(evaluated(building), "frame.members_accepted"))

    assert accepted() == {True}
    mark = building["beams"][0]["name"]
    building["layout"]["landings"] = [{"mark": mark, "at": "A1-B1", "stories": 1, "height": "0 m"}]
    assert accepted().isdisjoint({True, False})
    answer = {"layout.landings_judged": {"status": "C", "note": "Checked by hand."}}
    building["answers"] = building.get("answers", {}) | answer
    assert accepted() == {True}


def test_a_mark_of_another_grade_is_as_a_building_of_that_grade():
    bars = "size: 400x400 mm, bars: 8D19, ties: D10-100"
    steel = "rebar: {fy: 400 MPa, fyt: 280 MPa}"
    beams = "beams: [{name: B1, size: 300x600 mm, fc: 40 MPa}]"
    own = small(facts=f"{{{steel}, columns: [{{name: K1, {bars}, fc: 40 MPa}}], {beams}}}")
    whole = small(facts=f"{{{steel}, columns: [{{name: K1, {bars}}}], concrete: {{fc: 40 MPa}}}}")
    for name in ("frame.period", "placed_column.moment_strength", "placed_column.shear_strength"):
        assert cells(own, name) == pytest.approx(cells(whole, name))
    assert statuses(own, "layout.no_stronger_marks") == {"NC"}


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ("{landings: [{mark: B1, at: A1-B1}]}", "height is missing"),
        ("{landings: [{mark: B9, at: A1-B1, height: 1 m}]}", "not in the table `beams`"),
        ("{landings: [{mark: B1, at: A1, height: 1 m}]}", "A1 is not two points"),
        ("{line_loads: [{at: A1-B2, dead_load: 1 kN/m}]}", "No beam runs under"),
        ("{supports: [{at: A1, holds: roller}]}", "write fixed, pinned"),
        ("{supports: [{at: P, holds: fixed}]}", "Nothing stands on"),
        ("{columns: [{mark: K1, at: A1, property: C9}]}", "C9 is not in the table"),
        ("{slabs: [{mark: none, at: P-C1-C2}]}", "lies partly in the slab"),
    ],
)
def test_a_mistake_names_its_row(more, words):
    with pytest.raises(KokohError, match=rf"test\.yaml:\d+.*row \d.*{words}"):
        small(more, HOLE)
