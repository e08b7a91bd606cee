"""The retrofit search: its cost against an exhaustive search, and its time on the ward.

usage: python benchmarks/retrofit.py [exhaustive [WORD] | ward [PROCEDURE...]]

WORD picks the frames with it in their name. Times are CPU time on one thread.
Exits with 1 where a target is missed.
"""

import os

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import sys
import time

import kokoh
from kokoh.inputs.building.loading import with_retrofit
from kokoh.review.retrofit.searching import search_retrofit
from measuring import EXAMPLES, judged

# isort: split
from small_retrofits import cheapest_below, small_frame
from support import evaluated

NO_FRP = {"without": "frp"}
ONE_SIZE = {"without": "frp", "most_sizes": 1}
JACKETS = ONE_SIZE | {"without": "frp, wall"}
FRAMES = {
    "one bay, all kinds": small_frame(shaking=0.8),
    "one bay, no FRP": small_frame(retrofit_search=NO_FRP),
    "one bay, strong shaking, no FRP": small_frame(shaking=1.5, retrofit_search=NO_FRP),
    "two stories, jackets of one size": small_frame(2, shaking=0.8, retrofit_search=JACKETS),
    "two bays, jackets of one size": small_frame(bays=2, retrofit_search=JACKETS),
    "two stories, jackets and walls": small_frame(2, shaking=0.8, retrofit_search=ONE_SIZE),
}


def searched(building):
    """The proposal, and the full evaluation that confirms it."""
    proposal = search_retrofit(building)
    return proposal, kokoh.evaluate(with_retrofit(building, proposal.rows, proposal.walls))


def exhaustive(word=""):
    worst = 1.0
    for name, data in FRAMES.items():
        if word not in name:
            continue
        building = evaluated(data).building
        proposal, result = searched(building)
        assert result.status("tier3.acceptance") == "C"
        cost = result.value("retrofit.relative_cost")
        least, tried = cheapest_below(building, 0.9999 * cost)
        worst = max(worst, cost / (least or cost))
        print(
            f"{name}: {cost:.2f} in {proposal.analyses} analyses; "
            f"the least is {least or cost:.2f}, after {tried} cheaper designs",
            flush=True,
        )
    return judged("The search's cost over the least", worst, 1.1)


def ward(*procedures):
    from pushover import building, opensees_curve

    model, how = building(5, 6, 4, is_plain=True)
    start = time.thread_time()
    opensees_curve(model, how)
    theirs = time.thread_time() - start
    print(f"OpenSeesPy: {theirs:.1f} s for one push of the benchmark frame", flush=True)
    met = []
    for procedure in procedures or ("LDP", "NSP"):
        changes = {"tier3.procedure": procedure, "tier3.knowledge": "comprehensive"}
        start = time.thread_time()
        proposal, result = searched(kokoh.load(EXAMPLES / "infill-ward.yaml", changes=changes))
        ours = time.thread_time() - start
        print(
            f"{procedure}: {ours:.0f} s, {proposal.analyses} analyses, {len(proposal.rows)} rows, "
            f"{result.status('tier3.acceptance')} at {result.value('retrofit.relative_cost'):.0f}"
        )
        met.append(judged(f"The search by the {procedure} over that push", ours / theirs, 10))
    return all(met)


if __name__ == "__main__":
    name, *arguments = sys.argv[1:] or ["exhaustive"]
    sys.exit(0 if {"exhaustive": exhaustive, "ward": ward}[name](*arguments) else 1)
