"""A second import takes the model's changes and keeps the engineer's."""

import pytest
import yaml

from made_up_model import model

BARS = "500x400 mm, bars: 12D22, ties: D10-75, hook_angle: 135 deg}  # sheet S-12"
INFILL = "  infills: [{mark: P1, at: A1-C1, stories: 2}]\n  slabs:"
LARGER = ("D 0.5 B 0.4", "D 0.6 B 0.6")
DEEPER = ("D 0.6 B 0.3", "D 0.7 B 0.3")
SPRING = 'POINTASSIGN "{}" "Base" SPRINGPROP "Soil"'


@pytest.fixture
def surveyed(project):
    project.imports()
    project.evaluate_under()
    project.edit("500x400 mm}", BARS)
    project.edit("  slabs:", INFILL)
    project.edit("fc: 25 MPa", "fc: 19 MPa  # cores")
    project.edit("name: Roof,", "name: Roof, use: office,")
    project.add("infills: [{name: P1, thickness: 110 mm, weight: 2.5 kPa}]\n")
    project.add("answers:\n  tier1.load_path: {status: C, note: Seen on site.}\n")
    return project


def test_the_same_model_changes_nothing(surveyed):
    before = surveyed.text
    surveyed.imports()
    assert surveyed.text == before


def test_additions_survive_a_change(surveyed):
    before = surveyed.data
    after = surveyed.imports(swap=[DEEPER, ("HEIGHT 3.5", "HEIGHT 3.6")])
    assert (after["beams"][0]["size"], after["stories"][1]["height"]) == ("300x700 mm", "3.6 m")
    for key in ("columns", "concrete", "site", "standards", "answers", "infills"):
        assert after[key] == before[key]
    assert after["layout"]["infills"] == before["layout"]["infills"]
    assert after["stories"][1]["use"] == "office"
    assert "# sheet S-12" in surveyed.text
    assert "# cores" in surveyed.text


def test_another_editor_may_rewrite_the_file(surveyed):
    surveyed.file.write_text(yaml.safe_dump(yaml.safe_load(surveyed.text)), encoding="utf-8")
    after = surveyed.imports(swap=[DEEPER, ('LINEASSIGN "B12" "Roof" SECTION "B1"', "")])
    assert (after["beams"][0]["size"], after["columns"][0]["bars"]) == ("300x700 mm", "12D22")
    assert surveyed.placed("beams") == {1: 12, 2: 11}


def test_bars_on_a_resized_section_pass_nothing_until_checked(project):
    project.imports()
    project.evaluate_under()
    project.edit("500x400 mm}", BARS)
    assert project.result.status("tier1.column_tie_spacing") == "C"
    row = project.imports(swap=[LARGER])["columns"][0]
    assert (row["size"], row["bars"], row["resized_from"]) == ("600x600 mm", "12D22", "500x400 mm")
    assert "K1 was 500x400 mm and is now 600x600 mm" in project.said
    project.imports(swap=[LARGER])
    assert project.result.status("tier1.column_tie_spacing") == "U"
    project.edit(", resized_from: 500x400 mm", "")
    project.imports(swap=[LARGER])
    assert project.result.status("tier1.column_tie_spacing") == "C"


def test_where_both_changed_the_engineer_wins_and_is_told(surveyed):
    stronger = [("FC 25000", "FC 30000")]
    assert surveyed.imports(swap=stronger)["concrete"]["fc"] == "19 MPa"
    assert "concrete.fc stays 19 MPa, as you wrote it. The model has 30 MPa" in surveyed.said
    assert surveyed.attempt(model(swap=stronger), "--overwrite") == 0
    assert surveyed.data["concrete"]["fc"] == "30 MPa"
    assert surveyed.data["columns"][0]["bars"] == "12D22"


def test_a_renamed_mark_does_not_inherit_the_bars(surveyed):
    rows = surveyed.imports(swap=[('"K1"', '"K2"'), ('"B1"', '"B2"')])
    assert [(row["name"], "bars" in row) for row in rows["columns"]] == [
        ("K1", True),
        ("K2", False),
    ]
    assert [row["name"] for row in rows["beams"]] == ["B2"]
    assert "no longer uses the mark K1" in surveyed.said


def test_a_new_story_below_moves_the_infill_with_its_story(surveyed):
    columns = [f'LINEASSIGN "C{n}" "L1" SECTION "K1"' for n in range(1, 10)]
    after = surveyed.imports(*columns, swap=[('STORY "Base"', 'STORY "L1" HEIGHT 2\nSTORY "Base"')])
    assert after["layout"]["infills"][0]["stories"] == "3"
    assert [row.get("use") for row in after["stories"]] == [None, None, "office"]


def test_a_renamed_story_keeps_its_cells(surveyed):
    row = surveyed.imports(swap=[('"Roof"', '"Atap"'), ("HEIGHT 3.5", "HEIGHT 3.2")])["stories"][1]
    assert (row["name"], row["height"], row["use"]) == ("Atap", "3.2 m", "office")


def test_an_edited_row_stands_and_a_deleted_one_stays_away(project):
    wall = 'LINELOAD "B12" "L2" TYPE "UNIFF" DIR "GRAV" LC "SDL" FVAL 8'
    tank = 'POINTLOAD "9" "Roof" TYPE "FORCE" LC "SDL" FZ -40'
    project.imports(wall, tank)
    project.edit(", dead_load: 8 kN/m", "")
    project.edit("{at: C3, stories: 2, dead_load: 40 kN}", "{at: C3, stories: 2, dead_load: 60 kN}")
    layout = project.imports(wall, tank, swap=[DEEPER])["layout"]
    assert not any("dead_load" in row for row in layout["beams"])
    assert [row["dead_load"] for row in layout["loads"]] == ["60 kN"]
    assert project.placed("beams") == {1: 12, 2: 12}


def test_a_comment_outlives_its_row(project):
    project.imports('POINTLOAD "9" "Roof" TYPE "FORCE" LC "SDL" FZ -40')
    project.edit("dead_load: 40 kN}", "dead_load: 40 kN}  # ask about this tank")
    assert "loads" not in project.imports()["layout"]
    assert "# ask about this tank" in project.text


def test_a_confirmation_does_not_cover_new_omissions(project):
    project.imports(SPRING.format(1))
    project.add("answers: {etabs.frame_whole: {status: C, note: It stands on rock.}}\n")
    assert "answers" in project.imports(SPRING.format(1), swap=[DEEPER])
    assert "answers" not in project.imports(SPRING.format(1), SPRING.format(2))
    assert "It stands on rock." in project.said


def test_a_layout_made_by_hand_is_replaced_only_on_request(project):
    before = "layout:\n  grid (m): {x: {A: 0}, y: {1: 0}}\n  columns: [{mark: K9, at: A1}]\n"
    project.file.write_text(before, encoding="utf-8")
    assert project.attempt(model()) == 2
    assert project.text == before
    assert project.attempt(model(), "--overwrite") == 0
    assert project.placed("columns") == {1: 9, 2: 9}


def test_infill_on_a_grid_line_that_is_gone_stops_the_import(surveyed):
    before = surveyed.text
    assert surveyed.attempt(model(swap=[('LABEL "C"', 'LABEL "D"')])) == 2
    assert "layout.infills, row 1" in surveyed.said
    assert surveyed.text == before
