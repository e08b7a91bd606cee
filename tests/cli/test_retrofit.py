"""`kokoh retrofit`: its answers, and the file that it writes."""

import json
import signal

import pytest
import yaml

from kokoh.cli.retrofit.progress import SearchLines
from small_retrofits import ONE_BAY, small_frame
from support import example, pack, run, write

WALL = "{name: W9, thickness: 200 mm, vertical: 2D13-200, horizontal: 2D13-200}"
JACKET = "kind: jacket, thickness: 100 mm, bars: 12D19, ties: D10-100"


def search(folder, content, *options, out="out.yaml"):
    text = content if isinstance(content, str) else yaml.safe_dump(content, sort_keys=False)
    file = write(folder / "b.yaml", text)
    return run("retrofit", file, "-o", folder / out, "--effort", 0.02, *options)


def acceptance(file, *options):
    checks = json.loads(run("check", file, "--json", *options).stdout)["checks"]
    return {row["status"] for row in checks if row["id"] == "tier3.acceptance"}


def words(done):
    return " ".join((done.stdout + done.stderr).split())


def written(folder):
    return yaml.safe_load((folder / "out.yaml").read_text(encoding="utf-8"))


def test_the_copy_keeps_the_file_and_its_last_round_passes(tmp_path):
    done, out = search(tmp_path, ONE_BAY), tmp_path / "out.yaml"
    assert done.exit_code == 0
    assert "a concept for an engineer to design, and no optimum" in words(done)
    assert "only once the open items above are answered" in words(done)
    assert "tier3.foundations" in done.stdout and "This is no price" in words(done)
    assert out.read_text(encoding="utf-8").startswith(ONE_BAY)
    assert "met the objective" in written(tmp_path)["retrofit_search"]["note"]
    assert (acceptance(out), acceptance(out, "--round", "last")) == ({"NC"}, {"C"})
    assert {path.name for path in tmp_path.iterdir()} == {"b.yaml", "out.yaml"}


def test_no_file_is_replaced_by_accident(tmp_path):
    write(tmp_path / "out.yaml", "mine")
    assert "exists already" in search(tmp_path, ONE_BAY).stderr
    assert "is an input" in search(tmp_path, ONE_BAY, "--force", out="b.yaml").stderr
    assert "no such folder" in search(tmp_path, ONE_BAY, out="none/out.yaml").stderr
    assert written(tmp_path) == "mine"
    assert search(tmp_path, ONE_BAY, "--force").exit_code == 0 and written(tmp_path)["retrofit"]


def test_a_building_that_passes_needs_nothing(tmp_path):
    done = search(tmp_path, small_frame(shaking=0.3))
    assert done.exit_code == 0 and "already meet the objective" in done.stdout
    assert "retrofit" not in written(tmp_path)
    assert "no measure is proposed" in written(tmp_path)["retrofit_search"]["note"]
    assert acceptance(tmp_path / "out.yaml", "--round", "last") == {"C"}


def test_a_copy_is_written_even_where_nothing_helps(tmp_path):
    done = search(tmp_path, small_frame(), "--avoid", "A1:B2")
    assert done.exit_code == 1 and "no allowed measure" in words(done) and "B2 (1)" in done.stdout
    assert "NOT meet" in written(tmp_path)["retrofit_search"]["note"]


def test_it_is_not_met_while_an_answer_fails_tier_3(tmp_path):
    answers = {"tier3.foundations": {"status": "NC", "note": "The piles are too short."}}
    done = search(tmp_path, small_frame(answers=answers))
    assert done.exit_code == 1 and "Every member passes" in done.stdout
    assert "in doubt: tier3.foundations" in words(done)
    assert "NOT meet" in written(tmp_path)["retrofit_search"]["note"]


def test_where_nothing_allowed_is_enough_it_says_what_still_fails(tmp_path):
    data = small_frame(retrofit_search={"without": ["wall"]})
    done = search(tmp_path, data, "--avoid", "A1", "--without", "frp")
    assert done.exit_code == 1 and "NOT met" in done.stdout and "A1 (1)" in done.stdout
    copy = written(tmp_path)
    assert "NOT meet" in copy["retrofit_search"]["note"]
    assert (copy["retrofit_search"]["without"], copy["retrofit_search"]["avoid"]) == (
        "wall, frp",
        "A1",
    )
    assert all(row["kind"] == "jacket" and "A1" not in row["at"] for row in copy["retrofit"])


def lacking(key):
    return {name: part for name, part in small_frame().items() if name != key}


@pytest.mark.parametrize(
    ("data", "options", "answer"),
    [
        (example("clinic"), [], "need a `layout`"),
        (lacking("tier3"), [], "Tier 3 procedure"),
        (lacking("hazard") | {"site": {"class": "D"}}, [], "hazard"),
        (small_frame(columns=[{"name": "K1", "size": "30x30 cm"}]), [], "column.bars"),
        (
            small_frame(tier3={"procedure": "NSP", "knowledge": "minimum"}),
            [],
            "procedure_permitted",
        ),
        (
            small_frame(tier3={"procedure": "LDP", "knowledge": "usual", "objective": "IO"}),
            [],
            "level_permitted",
        ),
        (
            small_frame(
                shaking=0.3,
                actions=[
                    {
                        "name": "K9",
                        "hazard": "BSE-2E",
                        "demand": "900 kN",
                        "capacity": "100 kN",
                        "m_factor": 2,
                    }
                ],
            ),
            [],
            "the analysis that the file lists",
        ),
        (small_frame(unit_rates={"concrete": 100}), [], "unit_rates.steel"),
        (small_frame(new_materials={"fibre": "glass"}), [], "ply_thickness"),
        (small_frame(), ["--avoid", "Z9"], "no point Z9"),
        (small_frame(), ["--avoid", "A1 (4)"], "no story 4"),
        (small_frame(), ["--avoid", "A1 (1"], "stories in brackets"),
        (small_frame(), ["--without", "walls"], "not one of"),
    ],
)
def test_what_cannot_be_searched_is_told_plainly(tmp_path, data, options, answer):
    done = search(tmp_path, data, *options)
    assert done.exit_code == 2 and answer in done.stderr
    assert not (tmp_path / "out.yaml").exists()


def test_ctrl_c_keeps_the_best_so_far(tmp_path, monkeypatch):
    def press(_, state):
        if state.best.is_met:
            signal.raise_signal(signal.SIGINT)

    monkeypatch.setattr(SearchLines, "__call__", press)
    done = search(tmp_path, ONE_BAY)
    assert done.exit_code == 130 and "interrupted" in done.stdout
    assert "not confirmed" in written(tmp_path)["retrofit_search"]["note"]
    assert acceptance(tmp_path / "out.yaml", "--round", "last") == {"C"}


def test_built_measures_stay_and_planned_ones_give_way_unless_kept(tmp_path):
    text = f"""{ONE_BAY}walls: [{WALL}]
new_materials: {{fc: 25 MPa, fy: 420 MPa, fyt: 280 MPa, cover: 40 mm, hook_angle: 135 deg,
  bars_continuous: true, ties_through_joints: true}}
retrofit:
  - {{round: 1, built: true, at: A1, {JACKET}}}  # done in 2020
  - {{round: 2, at: A2, {JACKET}}}
  - {{round: 3, kind: wall, mark: W9, at: A1-B1}}
answers:
  retrofit.foundations: {{status: C, note: Calculation F-03.}}
"""
    assert "2 planned rows" in words(search(tmp_path, text))
    copy = written(tmp_path)
    assert [(row["round"], row["at"]) for row in copy["retrofit"]] == [
        (1, "A1"),
        (2, ["A2", "B1", "B2"]),
    ]
    assert "walls" not in copy and "answers" not in copy
    assert "# done in 2020" in (tmp_path / "out.yaml").read_text(encoding="utf-8")
    assert search(tmp_path, text, "--round", 2, "--force").exit_code == 0
    assert [row["at"] for row in written(tmp_path)["retrofit"]] == ["A1", "A2", ["B1", "B2"]]


def test_side_files_and_packs_are_found_from_another_folder(tmp_path):
    sizes = "{1: [90 mm, 12D16, D10-100]}"
    overlay = f"replace:\n  retrofit_search.jackets: {{rows: {sizes}, evidence: unsure}}\n"
    pack(tmp_path / "own", overlay, "needs: [layout]", name="firm")
    write(
        tmp_path / "stories.csv",
        "height,slab_thickness,superimposed_load,live_load\n4 m,150 mm,3 kPa,2 kPa\n",
    )
    (tmp_path / "new").mkdir()
    data = small_frame(rules=["own"], standards=["asce41-17", "firm"]) | {"stories": "stories.csv"}
    assert search(tmp_path, data, out="new/out.yaml").exit_code == 0
    assert acceptance(tmp_path / "new" / "out.yaml", "--round", "last") == {"C"}
    assert written(tmp_path / "new")["retrofit"][0]["thickness"] == "90 mm"


def test_a_workbook_in_and_out(tmp_path):
    book, out = tmp_path / "b.xlsx", tmp_path / "out.xlsx"
    run("convert", write(tmp_path / "b.yaml", ONE_BAY), book)
    done = run("retrofit", book, "-o", out, "--effort", 0.02, "--lang", "id")
    assert done.exit_code == 0 and "bukan optimum" in words(done) and "jacket (" not in words(done)
    assert acceptance(out, "--round", "last") == {"C"}
