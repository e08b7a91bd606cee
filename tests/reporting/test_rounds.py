"""The chapter that compares the planned rounds, on a frame of one bay."""

from functools import cache
from math import hypot

import pytest
from openpyxl import load_workbook

import kokoh
from kokoh.engine.run import Run
from kokoh.reporting.parts.blocks import Bullets, Callout, Chart, Figure, Table
from kokoh.reporting.parts.page import Page
from kokoh.reporting.report import compose
from kokoh.reporting.rounds.chapter import rounds_chapter
from kokoh.reporting.structure.floors import distinct_floors
from kokoh.reporting.structure.members import structure_of
from kokoh.reporting.structure.plans import plan_drawing
from kokoh.reporting.structure.symbols import Notation
from kokoh.review import rounds
from small_layout import reinforced_layout, saved
from support import evaluated, run

JACKET = {"kind": "jacket", "thickness": "100 mm", "bars": "12D19", "ties": "D10-100"}
PLAN = [JACKET | {"round": 1, "at": "A1"}, JACKET | {"round": 2, "at": ["A2", "B1", "B2"]}]


def one_bay(procedure="LDP", stories=1, **more):
    data = reinforced_layout(tier3={"procedure": procedure, "knowledge": "comprehensive"})
    data["hazard"] = {"ss": {"BSE-1E": 0.9, "BSE-2E": 1.5}, "s1": {"BSE-1E": 0.4, "BSE-2E": 0.7}}
    data["site"] |= {"ss": 1.7, "s1": 0.8}
    data["stories"] = data["stories"][:stories]
    data["columns"] = [data["columns"][0] | {"size": "30x30 cm", "bars": "4D16", "ties": "D10-100"}]
    data["layout"] = {
        "grid (m)": {"x": {"A": 0, "B": 6}, "y": {1: 0, 2: 6}},
        "columns": [{"mark": "K1", "at": "A1:B2"}],
        "beams": [{"mark": "B1", "at": "A1:B2"}],
        "slabs": [{"at": "A1:B2"}],
    }
    return data | {"retrofit": PLAN} | more


@cache
def planned(procedure="LDP"):
    return evaluated(one_bay(procedure, unit_rates={"currency": "Rp", "concrete": 100, "steel": 2}))


def chapter(result, lang="en"):
    return list(rounds_chapter(Page(result, lang, medium="paper")))


def rows_of(blocks):
    tables = [block for block in blocks if isinstance(block, Table)]
    return {row.cells[0].text: row.cells[1:] for table in tables for row in table.rows}


def numbers(cells):
    return [cell.number for cell in cells]


@pytest.fixture
def evaluations(monkeypatch):
    """The rounds that are evaluated for a comparison."""
    seen, whole = [], rounds.Result
    monkeypatch.setattr(rounds, "Result", lambda each: seen.append(each.round) or whole(each))
    return seen


@pytest.mark.parametrize("rows", [[], [JACKET | {"built": True, "at": "A1"}]])
def test_there_is_no_chapter_without_a_planned_round(rows):
    assert chapter(evaluated(one_bay(retrofit=rows))) == []


def test_quantities_and_cost_add_up_round_by_round():
    rows, jacket = rows_of(chapter(planned())), (0.5**2 - 0.3**2) * 4
    concrete = numbers(rows["New concrete in the plan (m³)"])
    assert concrete == pytest.approx([jacket, 4 * jacket])
    steel = numbers(rows["New steel in the plan (kg)"])
    costs = [100 * volume + 2 * mass for volume, mass in zip(concrete, steel, strict=True)]
    assert numbers(rows["Cost of the plan by the unit rates (Rp)"]) == pytest.approx(costs)
    weights = numbers(rows["Most weight that jackets add to one footing (kN)"])
    assert weights == pytest.approx([24 * jacket] * 2, rel=0.02)


def test_no_cost_without_rates_and_the_foundations_stay_open():
    blocks = chapter(evaluated(one_bay(retrofit=PLAN[:1])))
    assert not any("Cost" in title or "cost" in title for title in rows_of(blocks))
    first, *_, last = (block for block in blocks if isinstance(block, Callout))
    assert first.title == "This is a concept for an engineer to design"
    assert "does not check the foundations" in last.lines[0]


def test_one_jacket_twists_the_frame_and_four_do_not():
    rows = rows_of(chapter(planned()))
    offsets = numbers(rows["Largest offset of the centres of mass and rigidity (m)"])
    assert offsets[1] > 0.5 and offsets[::2] == pytest.approx([0, 0], abs=1e-6)
    twists = numbers(rows["Torsion: largest over mean displacement, x"])
    assert twists[1] > max(twists[::2])
    periods = numbers(rows["Period, x (s)"])
    assert periods == sorted(periods, reverse=True)


def test_a_round_that_breaks_members_names_them():
    """A jacket with a gap at each end draws more force, and adds no moment strength."""
    jackets = [JACKET | {"at": "A1:B2", "round": 1}]
    loose = JACKET | {"at": "A1", "round": 2, "anchored": False}
    blocks = chapter(evaluated(one_bay(retrofit=[*jackets, loose])))
    rows = rows_of(blocks)
    assert numbers(rows["Members that fail (NC)"]) == [4, 0, 1]
    assert numbers(rows["Of these, not failing in the column before"]) == [None, 0, 1]
    (remarks,) = (block for block in blocks if isinstance(block, Bullets))
    assert "Round 2 makes members fail that passed before it: Column A1 (1)" in remarks.items[0]


def test_members_that_pass_do_not_clear_the_building_before_the_open_items():
    blocks = chapter(evaluated(one_bay(retrofit=[JACKET | {"at": "A1:B2", "round": 1}])))
    (remarks,) = (block for block in blocks if isinstance(block, Bullets))
    assert "only once its open items" in remarks.items[-1]


def test_a_wrap_of_no_known_product_is_not_taken_for_a_cure():
    wrap = {"kind": "frp", "member": "column", "at": "A1", "wrap": "full", "plies": 2}
    wrap["fibre"] = "glass"  # a plan assumes only carbon
    data = one_bay(retrofit=[wrap])
    data["hazard"] = {"ss": {"BSE-1E": 0.2, "BSE-2E": 0.4}, "s1": {"BSE-1E": 0.1, "BSE-2E": 0.2}}
    data["columns"][0] |= {"size": "40x40 cm", "bars": "16D25", "ties": "D6-400"}
    data["stories"][0] |= {"height": "2.5 m", "superimposed_load": "8 kPa"}
    blocks = chapter(evaluated(data))
    assert numbers(rows_of(blocks)["Members that fail (NC)"]) == [4, 3]
    (remarks,) = (block for block in blocks if isinstance(block, Bullets))
    assert "unknown rather than mended: 1" in remarks.items[0] and "FRP" in remarks.items[0]


def test_the_chart_has_each_round_with_the_targets_of_its_table():
    blocks = chapter(planned("NSP"))
    (chart,) = (b.image for b in blocks if isinstance(b, Figure) and isinstance(b.image, Chart))
    lines = {line.label: line for line in chart.panels[0].curves}
    names = ["As it stands", "Plan, round 1", "Plan, round 2"]
    rows = rows_of(blocks)
    assert [max(lines[name].ys) for name in names] == pytest.approx(
        numbers(rows["Peak base shear, x (kN)"]), rel=0.01
    )
    assert lines["Target BSE-2E"].xs == pytest.approx(numbers(rows["Target, BSE-2E, x (mm)"]))


def test_the_verdict_is_still_that_of_today():
    with_plan, without = (
        compose(Page(result, medium="paper"))
        for result in (planned(), evaluated(one_bay(retrofit=[])))
    )
    assert with_plan.summary[1] == without.summary[1] and not with_plan.banner
    assert "changes no verdict" in str(with_plan.summary)


def test_each_other_round_is_evaluated_once_for_all_formats(tmp_path, evaluations):
    path, outputs = saved(tmp_path, one_bay()), [tmp_path / "r.md", tmp_path / "r.xlsx"]
    ran = run("report", path, "--round", "1", "-o", outputs[0], "-o", outputs[1])
    assert evaluations == [0, 2] and "comparison: Plan, round 2" in ran.output
    assert "judges the plan at round 1" in outputs[0].read_text(encoding="utf-8")
    assert "Planned retrofit" in load_workbook(outputs[1]).sheetnames


def test_a_round_that_cannot_be_evaluated_says_why():
    """Half of a beam is wrapped, which only the round in force finds out."""
    data = one_bay()
    data["layout"]["grid (m)"]["y"] = {1: 0, 5: 3, 2: 6}
    data["layout"]["columns"] = [{"mark": "K1", "at": ["A1", "A2", "B1", "B2"]}]
    data["layout"]["beams"] = [{"mark": "B1", "at": ["A1-B1", "A2-B2", "A1-A2", "B1-B2"]}]
    wrap = {"round": 2, "kind": "frp", "member": "beam", "at": "A1-A5", "wrap": "u", "plies": 1}
    blocks = chapter(evaluated(data | {"retrofit": [PLAN[0], wrap]}))
    (refusal,) = (b for b in blocks if isinstance(b, Callout) and "cannot be" in b.title)
    assert refusal.title.startswith("Plan, round 2") and "is one member" in refusal.lines[0]
    assert len(rows_of(blocks)["Period, x (s)"]) == 2


def test_a_batch_lists_the_measures_and_evaluates_none(tmp_path, evaluations):
    (tmp_path / "in").mkdir()
    saved(tmp_path / "in", one_bay())
    kokoh.batch(tmp_path / "in", tmp_path / "out", reports=["md"])
    (text,) = (each.read_text(encoding="utf-8") for each in (tmp_path / "out").rglob("b*.md"))
    assert evaluations == [] and "neither evaluates a plan" in text and "12D19" in text


def test_a_long_plan_keeps_its_last_round_and_the_one_in_hand(tmp_path):
    rows = [JACKET | {"round": number, "at": "A1"} for number in range(1, 10)]
    building = kokoh.load(saved(tmp_path, one_bay(retrofit=rows)), round=7)
    assert rounds.compared_rounds(building) == [0, 1, 2, 3, 7, 9]


@pytest.mark.parametrize(("lang", "tags"), [("en", ["R1", "R2"]), ("id", ["T1", "T2"])])
def test_a_plan_tags_each_measure_with_its_round(tmp_path, lang, tags):
    structure = structure_of(Run(kokoh.load(saved(tmp_path, one_bay()), round=2)), False)
    written = [
        each for each in plan_drawing(structure, [1], Notation(lang)).letterings if each.bold
    ]
    lowest_left, *others = sorted(written, key=lambda each: hypot(*each.at))
    assert [lowest_left.text, *(each.text for each in others)] == [tags[0], *[tags[1]] * 3]


def test_a_wrap_alone_gives_a_story_its_own_plan(tmp_path):
    wrap = {"kind": "frp", "member": "beam", "at": "A1-B1", "stories": 2, "wrap": "u", "plies": 1}
    path = saved(tmp_path, one_bay(stories=3, retrofit=[wrap]))
    floors = [distinct_floors(structure_of(Run(kokoh.load(path, round=n)))) for n in (None, 1)]
    assert floors == [[[1, 2, 3]], [[1, 3], [2]]]


@pytest.mark.parametrize("standards", [["asce41-17"], ["sni1726-2019"]])
def test_a_plan_with_no_tier3_procedure_is_not_said_to_meet_anything(standards):
    data = one_bay(retrofit=PLAN[:1], standards=standards)
    del data["tier3"]
    if "asce41-17" not in standards:
        del data["hazard"]
        data["building"] = {"risk_category": "IV"}
    rows = rows_of(chapter(evaluated(data)))
    assert "The objective, by the members in Tier 3" not in rows
    assert not any(cell.text == "Met" for cells in rows.values() for cell in cells)
    before, after = numbers(next(rows[title] for title in rows if title.startswith("Period")))
    assert after < before
