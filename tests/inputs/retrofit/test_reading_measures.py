import pytest
import yaml

import kokoh
from kokoh.formulas.cells import is_known
from kokoh.inputs.building.loading import with_retrofit
from retrofits import CARBON, CLINIC, JACKET, W2, WALL, WRAP, figures, loaded, statuses, text_of
from support import run, write

BUILT = {"built": True}
PARTING = {"kind": "separate_infill", "at": "A1-C1"}
PLAN = (JACKET, WRAP | {"round": 2}, WALL | {"round": 2}, PARTING | {"round": 4})


@pytest.mark.parametrize(
    "standards", [["asce41-17"], ["asce41-17", "sni1726-2019", "sni2847-2019"]]
)
def test_a_plan_changes_no_verdict_of_today_even_with_slips_in_it(standards):
    def verdicts(building):
        result = kokoh.evaluate(building).to_dict()
        return result["checks"], result["notes"]

    facts = {"standards": standards, "tier3": {"procedure": "LDP"}}
    slips = (JACKET | {"at": "B1", "thickness": "1 m"}, WRAP | {"at": "B2", "plies": 200})
    planned = loaded(
        *PLAN,
        *slips,
        round=None,
        walls=W2,
        new_materials=CARBON | {"fc": "250 MPa"},
        answers={"retrofit.foundations": "NC"},
        **facts,
    )
    assert verdicts(planned) == verdicts(loaded(**facts))


def test_a_round_has_the_rows_up_to_it_and_those_that_are_built():
    rows = (*PLAN, JACKET | BUILT | {"at": "B2", "round": 9, "bars": "8D25"})
    today, first, last = (loaded(*rows, round=each, walls=W2) for each in (None, 1, "last"))
    assert [each.round for each in (today, first, last)] == [0, 1, 4]
    assert today.labels["column"] == ["K1", "K1+J5"]
    assert first.labels["column"] == ["K1", "K1+J5", "K1+J1"]
    assert "wall" not in first.labels
    assert last.labels["placed_wall"] == ["C1-C2 (1)", "C1-C2 (2)"]
    assert "C1-C2 (1)" not in last.labels["placed_infill"]


@pytest.mark.parametrize("asked", [3, -2, "first", 1.5])
def test_a_round_that_is_not_planned_is_refused(asked):
    with pytest.raises(kokoh.KokohError, match="The planned rounds are: 1, 2, 4"):
        loaded(*PLAN, round=asked, walls=W2)


def test_a_file_with_no_plan_has_no_round(tmp_path):
    with pytest.raises(kokoh.KokohError, match="plans no measure"):
        kokoh.load(write(tmp_path / "a.yaml", CLINIC), round="last")


@pytest.mark.parametrize(
    ("rows", "fault"),
    [
        ([JACKET | {"at": "D9"}], "no point D9"),
        ([JACKET | {"stories": 3}], "no story 3"),
        ([JACKET | {"member": "beam"}], "cannot be put on a beam"),
        ([JACKET | {"plies": 2}], "has no plies"),
        ([JACKET | {"bars": None}], "key bars is missing"),
        ([JACKET | BUILT, JACKET], r"row 2: A1 \(1\) already has the built measure of row 1"),
        ([WRAP | {"member": None}], "key member is missing"),
        ([WRAP | {"strip_width": "100 mm"}], "key strip_spacing is missing"),
        ([WRAP | {"strip_width": "300 mm", "strip_spacing": "100 mm"}], "wider than their spacing"),
        ([WRAP | {"member": "wall", "at": "A1-A2"}], "no wall at A1-A2"),
        ([PARTING | {"at": ["A1-B1", "B1-B2"]}], "no infill at B1-B2"),
        ([WALL, PARTING | {"at": "C1-C2"}], "no infill at C1-C2"),
        ([WALL | {"mark": "W9"}], "W9 is not in the table"),
        ([WALL | BUILT, WALL], "already has a concrete wall"),
        ([{"at": "A1"}], "key kind is missing"),
    ],
)
def test_a_faulty_row_is_an_error_in_every_round(rows, fault):
    with pytest.raises(kokoh.KokohError, match=fault):
        loaded(*rows, round=None, walls=W2)


def test_measures_need_a_layout():
    base = yaml.safe_dump({"format": 1, "standards": ["asce41-17"]})
    with pytest.raises(kokoh.KokohError, match="need a `layout`"):
        loaded(JACKET, base=base)


def test_a_later_planned_jacket_takes_the_place_of_the_earlier():
    building = loaded(JACKET, JACKET | {"round": 2, "thickness": "150 mm"})
    value = figures(building)
    assert value("placed_column.width", placed_column="A1 (1)") == pytest.approx(0.7)
    assert value("retrofit.concrete") == pytest.approx((0.7**2 - 0.4**2) * 7)
    assert "takes the place of row 1" in building.warnings[0].render()


def test_a_new_wall_of_an_old_mark_leaves_the_old_walls_their_concrete():
    data = yaml.load(CLINIC, yaml.BaseLoader)
    layout = data["layout"] | {"walls": [{"mark": "W2", "at": "B1-B2"}]}
    walls = [W2[0] | {"yield_moment": "9000 kN*m"}]
    value = figures(loaded(WALL | {"fc": "30 MPa"}, walls=walls, layout=layout))
    given = [value("wall.yield_moment", wall=mark) for mark in ("W2", "W2+R1")]
    assert list(map(is_known, given)) == [True, False]
    strengths = [
        value("placed_wall.concrete_strength", placed_wall=wall, strength_basis="specified")
        for wall in ("B1-B2 (1)", "C1-C2 (1)")
    ]
    assert strengths == [20e6, 30e6]


def test_todays_figures_do_not_stand_for_a_plan():
    facts = {
        "tier3": {"procedure": "NSP"},
        "story.stiffness": ["1e6 kN/m", "1e6 kN/m"],
        "story.weight": ["900 kN", "700 kN"],
        "pushover": {"displacement (mm)": [0, 20, 90], "shear (kN)": [0, 900, 1000]},
        "column.yield_moment": "900 kN*m",
        "column.inertia_factor": 0.3,
    }
    building = loaded(JACKET, **facts)
    value = figures(building)
    assert "story.stiffness, pushover.displacement" in building.warnings[0].render()
    assert value("frame.push_stands_in") is True
    assert building.labels["curve"] == building.labels["push"]
    assert value("story.weight", story=1) == pytest.approx(900e3 + 24e3 * 0.2 * 3.5)
    assert value("placed_column.moment_given", placed_column="A1 (1)") is False
    assert value("placed_column.moment_given", placed_column="B1 (1)") is True
    assert value("concrete.fc") == 20e6
    total = figures(loaded(JACKET, **{"building.weight": "5000 kN"}))("building.weight")
    assert total == pytest.approx(5000e3 + 24e3 * 0.2 * 5)
    assert figures(loaded(JACKET | BUILT, round=None, **facts))("story.weight", story=1) == 900e3


def test_the_site_and_its_hazard_hold_for_a_plan():
    building = loaded(JACKET, standards=["asce41-17", "sni1726-2019"])
    assert {"site.sds", "hazard.sxs"} <= building.given.keys()
    assert building.warnings == []


def test_a_figure_that_was_confirmed_for_today_is_compared_again():
    answers = {
        "sanity.given.story.shortest_column_ratio": {"status": "C", "note": "From the drawings."}
    }
    facts = {"story.shortest_column_ratio": 9, "answers": answers}
    assert "sanity.given.story.shortest_column_ratio" in loaded(JACKET, round=None, **facts).answers
    assert loaded(JACKET, **facts).answers == {}


def test_todays_passes_are_open_in_a_plan_until_they_are_reviewed():
    passed = {"status": "C", "note": "Seen on site."}
    answers = {"tier1.load_path": passed, "tier1.liquefaction": passed, "tier1.mass": "NC"}
    asked = list(answers)
    found = statuses(loaded(JACKET, answers=answers))
    assert [found[name] for name in asked] == ["U", "C", "NC"]
    found = statuses(loaded(JACKET, answers=answers | {"retrofit.answers_hold": passed}))
    assert [found[name] for name in asked] == ["C", "C", "NC"]


def test_the_first_wall_along_a_direction_asks_for_its_system():
    facts = {"standards": ["sni1726-2019"], "hazard": None, "walls": W2}
    frame = {"system": "rc_special_moment_frame"}
    value = figures(loaded(WALL, sni=frame, **facts))
    assert value("sni.system", direction="x") == "rc_special_moment_frame"
    assert set(value("sni.system", direction="y").causes) == {"sni.planned_system"}
    value = figures(loaded(WALL, sni=frame | {"planned_system": "rc_special_wall"}, **facts))
    assert value("sni.system", direction="y") == "rc_special_wall"
    with pytest.raises(kokoh.KokohError, match="rc_special_wall"):
        loaded(WALL, sni=frame | {"planned_system": "wall"}, **facts)


def test_other_rows_make_another_building_from_one_that_is_loaded():
    building = loaded(JACKET)
    assert with_retrofit(building, []).round == 0
    other = with_retrofit(building, [WALL], W2)
    assert (other.labels["column"], other.labels["wall"]) == (["K1"], ["W2"])


@pytest.mark.parametrize("lang", ["en", "id"])
def test_a_plan_goes_to_a_workbook_and_back(tmp_path, lang):
    rows = (JACKET | BUILT | {"at": ["B1", "B2"], "stories": "1-2"}, *PLAN)
    first = write(tmp_path / "a.yaml", text_of(*rows, walls=W2, new_materials=CARBON))
    run("convert", first, tmp_path / "b.xlsx", "--lang", lang)
    run("convert", tmp_path / "b.xlsx", tmp_path / "c.yaml")
    value = [
        figures(kokoh.load(tmp_path / name, round="last"))
        for name in ("a.yaml", "b.xlsx", "c.yaml")
    ]
    for name in ("concrete", "steel", "frp_area", "removed_infill", "parted_infill"):
        own, *copies = (each(f"retrofit.{name}") for each in value)
        assert own > 0
        assert copies == pytest.approx([own, own])
