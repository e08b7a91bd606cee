"""A plan is not a building: only --round judges one, and every output then says so."""

import json
import zipfile

import pytest

import kokoh
from small_retrofits import ONE_BAY
from support import run, write

BANNER = "PLANNED RETROFIT, ROUND 2"
PLANNED = f"""{ONE_BAY}retrofit:
  - {{round: 1, kind: jacket, at: A1-A2, thickness: 100 mm, bars: 12D19, ties: D10-100}}
  - {{round: 2, kind: jacket, at: B1-B2, thickness: 100 mm, bars: 12D19, ties: D10-100}}
"""


@pytest.fixture
def file(tmp_path):
    return write(tmp_path / "in" / "b.yaml", PLANNED)


def result_of(*arguments):
    return json.loads(run(*arguments, "--json").stdout)


def acceptance(result):
    return {row["status"] for row in result["checks"] if row["id"] == "tier3.acceptance"}


def test_only_a_planned_round_is_marked(file):
    today, planned = result_of("check", file), result_of("check", file, "--round", "last")
    assert ("round" in today, "planned" in today, acceptance(today)) == (False, False, {"NC"})
    assert (planned["round"], planned["planned"], acceptance(planned)) == (2, True, {"C"})
    assert result_of("check", file, "--round", 0) == today
    assert result_of("audit", file, "--round", 1)["round"] == 1


@pytest.mark.parametrize(
    "command",
    [["check"], ["audit"], ["explain", "story.weight"], ["plan", "-o", "p.svg"]],
    ids=lambda command: command[0],
)
def test_the_terminal_says_that_it_is_a_plan(file, command, monkeypatch):
    monkeypatch.chdir(file.parent)
    name, *rest = command
    assert "PLANNED" not in run(name, file, *rest).stdout
    assert BANNER in run(name, file, *rest, "--round", 2).stdout


@pytest.mark.parametrize(
    ("asked", "words"),
    [("3", "no round 3"), ("-1", "number of a round"), ("1.5", "number of"), ("", "number of")],
)
def test_a_round_that_does_not_exist_is_refused(file, asked, words):
    done = run("check", file, "--round", asked)
    assert done.exit_code == 2 and words in done.stderr


def test_a_file_with_no_plan_has_no_last_round(tmp_path):
    done = run("check", write(tmp_path / "b.yaml", ONE_BAY), "--round", "last")
    assert done.exit_code == 2 and "plans no measure" in done.stderr


def test_a_plan_s_result_does_not_verify_as_the_building_s(file, tmp_path):
    planned = result_of("check", file, "--round", 2)
    saved = write(tmp_path / "r.json", json.dumps(planned))
    unasked = run("verify", saved, file)
    assert unasked.exit_code == 1 and "--round 2" in unasked.stdout
    asked = run("verify", saved, file, "--round", "last")
    assert asked.exit_code == 0 and BANNER in asked.stdout
    assert run("verify", saved, file, "--round", 1).exit_code == 1
    del planned["round"], planned["planned"]
    assert run("verify", write(saved, json.dumps(planned)), file).exit_code == 1


def test_a_bundle_keeps_its_round(file, tmp_path):
    bundle = tmp_path / "b.zip"
    assert BANNER in run("bundle", file, "-o", bundle, "--round", 2).stdout
    with zipfile.ZipFile(bundle) as archive:
        assert json.loads(archive.read("result.json"))["round"] == 2
    done = run("verify", bundle)
    assert done.exit_code == 0 and BANNER in done.stdout
    assert run("verify", bundle, "--round", 1).exit_code == 1


def test_diff_sets_a_round_against_today_or_another_round(file):
    found = result_of("diff", file, "--round", "last")
    assert ("round" in found["a"], found["b"]["round"]) == (False, 2)
    found = result_of("diff", file, "--round", 1, "--round", 2)
    assert (found["a"]["round"], found["b"]["round"]) == (1, 2)
    assert "Planned retrofit, round 1" in run("diff", file, "--round", 1).stdout


def test_a_batch_ranks_what_stands(file, tmp_path):
    write(file.parent / "unplanned.yaml", ONE_BAY)
    first, second = kokoh.batch(file.parent)
    assert first["recommendation"] == "retrofit"
    for key in ("score", "recommendation", "nc", "u", "worst_ratio"):
        assert first[key] == second[key]
    assert run("batch", file.parent, "-o", tmp_path / "out", "--round", 2).exit_code == 2
