"""The search for the least retrofit, as a function."""

import pytest

import kokoh
from kokoh.inputs.building.loading import with_retrofit
from kokoh.review.retrofit.designs import KINDS, Work, with_few_sizes
from kokoh.review.retrofit.menu import Menu
from kokoh.review.retrofit.outcomes import final_outcome
from kokoh.review.retrofit.searching import search_retrofit
from kokoh.review.retrofit.strategy import pruned
from kokoh.review.retrofit.trials import Trials
from small_retrofits import cheapest_below, small_frame
from support import evaluated

QUICK = {"effort": 0.05}


def building_of(limits=None, **more):
    return evaluated(small_frame(retrofit_search=QUICK | (limits or {}), **more)).building


def result_of(building, rows, walls=()):
    used = [wall for wall in walls if any(row.get("mark") == wall["name"] for row in rows)]
    return kokoh.evaluate(with_retrofit(building, rows, used))


def places(row):
    return row["at"] if isinstance(row["at"], list) else [row["at"]]


def menu_of(limits, **more):
    menu = Menu(building_of(limits, **more))
    menu.fill(lambda: None)
    return menu


def test_the_cost_is_within_a_tenth_of_an_exhaustive_search():
    building = building_of({"without": ["frp"]}, shaking=0.75)
    proposal = search_retrofit(building)
    result = result_of(building, proposal.rows, proposal.walls)
    assert result.status("tier3.acceptance") == "C"
    least, tried = cheapest_below(building, result.value("retrofit.relative_cost") / 1.1)
    assert least is None and tried > 1


@pytest.mark.parametrize("procedure", ["LDP", "NSP"])
def test_no_measure_can_be_dropped_and_all_reach_the_foundation(procedure):
    tier3 = {"procedure": procedure, "knowledge": "comprehensive"}
    building = building_of(stories=2, shaking=0.8, tier3=tier3)
    proposal = search_retrofit(building)
    rows, walls = proposal.rows, proposal.walls
    assert rows and result_of(building, rows, walls).status("tier3.acceptance") == "C"
    for number, row in enumerate(rows):
        assert row["kind"] not in ("jacket", "wall") or row["stories"] in ("1", "1-2")
        others = rows[:number] + rows[number + 1 :]
        fewer = [others]
        for place in places(row):
            rest = [each for each in places(row) if each != place]
            fewer += [[*others, row | {"at": rest}]] * bool(rest)
            if row["stories"] == "1-2" and row["kind"] == "jacket" and rest:
                fewer.append([*others, row | {"at": rest}, row | {"at": place, "stories": "1"}])
        assert not any(final_outcome(result_of(building, each, walls)).is_met for each in fewer)


def test_needless_work_goes_even_where_there_is_no_effort_to_try_each_panel():
    """Two panels that would fall out, and two that would not, all parted by one row."""
    panel = {"thickness": "200 mm", "weight": "2.5 kPa"}
    infills = [
        panel | {"name": "P1", "face_capacity": "0.01 kPa"},
        panel | {"name": "P2", "face_capacity": "20 kPa"},
    ]
    placed = [{"mark": "P1", "at": ["A1-B1", "A2-B2"]}, {"mark": "P2", "at": ["A1-A2", "B1-B2"]}]
    menu = menu_of(
        {"without": "wall, frp, jacket, remove_infill"},
        shaking=0.1,
        building={"risk_category": "II", "type": "C3"},
        infills=infills,
        layout=small_frame()["layout"] | {"infills": placed},
    )
    trials = Trials(menu, 1e-6, lambda: None)
    found, _ = pruned(trials, trials.judge(frozenset(menu.prices)))
    assert len(menu.prices) == 4 and found.outcome.is_met
    assert {each.at for each in found.design} == {"A1-B1", "A2-B2"}


def test_members_that_pass_are_not_enough_where_the_drift_misses_the_objective():
    """A hospital on tall, well-tied columns, which the director's page calls not met."""
    data = small_frame(
        shaking=0.8,
        tier3={"procedure": "NSP", "knowledge": "comprehensive"},
        building={"risk_category": "IV", "type": "C1"},
        retrofit_search={"effort": 0.01},
    )
    data["columns"][0] |= {"ties": "D10-75", "bars": "8D19"}
    data["stories"][0]["height"] = "6 m"
    today = evaluated(data)
    assert (today.status("tier3.acceptance"), today.status("pushover.drift")) == ("C", "NC")
    proposal = search_retrofit(today.building)
    result = result_of(today.building, proposal.rows, proposal.walls)
    assert (result.status("tier3.acceptance"), result.status("pushover.drift")) == ("C", "C")


def test_it_repeats_and_reports_its_progress():
    states = []
    first = search_retrofit(building_of(), states.append)
    assert first == search_retrofit(building_of())
    assert states[-1].best.is_met and not states[0].best.is_met
    assert [each.analyses for each in states] == sorted(each.analyses for each in states)


def test_it_can_be_stopped_with_the_best_so_far():
    states = []
    proposal = search_retrofit(building_of(), states.append, lambda: states[-1].best.is_met)
    assert proposal.is_stopped and proposal.outcome.is_met and proposal.rows


@pytest.mark.parametrize("cheap", ["remove_infill", "separate_infill"])
def test_the_rates_steer_the_choice(cheap):
    """Thin panels that would fall out must be removed, or else parted and braced."""
    rates = dict.fromkeys(("concrete", "steel", "frp", "remove_infill", "separate_infill"), 100)
    building = building_of(
        {"effort": 0.02},
        building={"risk_category": "II", "type": "C3"},
        infills=[
            {"name": "P1", "thickness": "100 mm", "weight": "2.5 kPa", "face_capacity": "0.1 kPa"}
        ],
        layout=small_frame()["layout"] | {"infills": [{"mark": "P1", "at": "A1:B2"}]},
        unit_rates=rates | {cheap: 1},
    )
    assert {row["kind"] for row in search_retrofit(building).rows} == {cheap, "jacket"}


def test_a_place_that_is_ruled_out_also_bars_what_would_stand_on_it():
    works = menu_of({"avoid": ["A1:B2 (1)", "C1 (2)"]}, stories=2, bays=2).prices
    standing = {(each.at, each.story) for each in works if each.stands}
    walls = {(at, top) for at in ("B1-C1", "B2-C2", "C1-C2") for top in (1, 2)}
    assert standing == {("C1", 1), ("C2", 1), ("C2", 2)} | walls
    wraps = {(each.at, each.story) for each in works if each.kind == "frp"}
    assert ("A1-B1", 2) in wraps and not {("A1-B1", 1), ("B2", 1), ("C1", 2)} & wraps


def test_inside_work_counts_for_more_where_outside_work_is_favoured():
    plain, favoured = (menu_of({"favour_outside": each}, bays=2).prices for each in (False, True))
    dearer = {each.at for each in plain if favoured[each] != plain[each]}
    assert dearer == {"B1-B2"}
    wall = Work("wall", "wall", "B1-B2", 1)
    assert favoured[wall] == pytest.approx(3 * plain[wall])


def test_the_rarest_size_gives_way_to_the_next_larger():
    sizes = {"A1": 1, "A2": 1, "B1": 2, "B2": 4}
    design = frozenset(Work("jacket", "column", at, 1, size) for at, size in sizes.items())
    assert {each.at: each.size for each in with_few_sizes(design, 2)} == sizes | {"B1": 4}


def test_the_cost_of_a_jacket_by_hand():
    """A 100 mm jacket on a 300 mm column, 4 m high, holds (0.25 - 0.09) x 4 = 0.64 m3."""
    building = building_of(unit_rates={"concrete": 1000, "steel": 2})
    row = {"kind": "jacket", "at": "A1", "thickness": "100 mm", "bars": "12D19", "ties": "D10-100"}
    result = result_of(building, [row])
    steel = result.value("retrofit.steel")
    assert result.value("retrofit.cost") == pytest.approx(640 + 2 * steel)
    assert result.value("retrofit.relative_cost") == pytest.approx(0.64 + 0.005 * steel)


def test_a_pass_that_a_doubt_withholds_is_not_met():
    """The frame passes at its word, but a hazard so far below the site's is in doubt."""
    data = small_frame(shaking=0.3, retrofit_search={"effort": 0.02, "without": list(KINDS)})
    result = evaluated(data | {"site": small_frame()["site"]})
    assert result.status("tier3.acceptance") == "U"
    assert search_retrofit(result.building).outcome.status == "U"
