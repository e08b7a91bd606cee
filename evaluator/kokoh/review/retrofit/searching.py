"""The search as a whole: a building in, a proposal out."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from kokoh.core.errors import KokohError, Place, Refusal, error
from kokoh.core.language import Message, say
from kokoh.core.progress import watched_by
from kokoh.engine.building import Building
from kokoh.engine.run import Run
from kokoh.formulas.arrays import cells_of
from kokoh.formulas.cells import NA, Unknown
from kokoh.inputs.layout.placing import PLAN
from kokoh.review.retrofit import moves, strategy
from kokoh.review.retrofit.designs import WALL, Design
from kokoh.review.retrofit.menu import Menu
from kokoh.review.retrofit.outcomes import OBJECTIVE, Outcome
from kokoh.review.retrofit.rows import FileRow
from kokoh.review.retrofit.trials import Trial, Trials

PROCEDURES = ("LSP", "LDP", "NSP")
MOST_NAMED = 12


class SearchState(NamedTuple):
    stage: Message
    analyses: int
    best: Outcome
    price: float  # of the best design, with inside work weighted where outside work is favoured


@dataclass(frozen=True)
class Proposal:
    """It is only a claim until the file that lists it has been evaluated in full."""

    rows: list[FileRow]  # to add to the table `retrofit`
    walls: list[FileRow]  # to add to the table `walls`
    kept: list[int]  # the file's rows of `retrofit` that stay, from 0
    kept_walls: list[int]
    replaced: int  # how many planned rows give way
    outcome: Outcome
    analyses: int
    is_stopped: bool
    is_pruned_singly: bool  # each wrap and panel was left out alone, and none only in a lot


class _Stopped(Exception):
    pass


def search_retrofit(
    building: Building,
    progress: Callable[[SearchState], object] = lambda _: None,
    should_stop: Callable[[], bool] = lambda: False,
) -> Proposal:
    """The cheapest measures found that meet the objective, on top of those in force.

    `progress` is called before each analysis. Once `should_stop` is true, or on Ctrl-C, the best
    design so far comes back. A building that cannot be searched raises `KokohError`.
    """
    refuse_unfit(building)
    search = _Search(Menu(building), progress, should_stop)
    try:
        with watched_by(lambda *_: None):
            start = search.trials.judge(Design())
    except Refusal as refusal:
        raise error(Place(building.document.file), refusal.message) from None
    if start.outcome.missing:
        raise _lacking(building, start.outcome.missing)
    if not start.outcome.failures and _fails_by_own_results(building, start.outcome):
        message = say(
            "No member of the layout fails. What does not pass is the analysis that the file "
            "lists, which Kokoh cannot repeat with a retrofit. Find out first why the two differ."
        )
        raise error(Place(building.document.file), message)
    found, is_singly = None, False
    with suppress(_Stopped, KeyboardInterrupt), watched_by(search.heed):
        found, is_singly = search.run(start)
    best, writer = found or search.trials.best, search.menu.writer
    return Proposal(
        writer.rows(best.design),
        writer.walls(best.design),
        writer.kept,
        writer.kept_walls,
        writer.replaced,
        best.outcome,
        search.trials.count,
        found is None,
        is_singly,
    )


def refuse_unfit(building: Building) -> None:
    place, procedure = Place(building.document.file), building.given.get("tier3.procedure")
    if PLAN not in building.given:
        message = say("Retrofit measures need a `layout`, which says where each member stands.")
        raise error(place, message)
    if "frame.members_accepted" not in building.rulebook.nodes:
        raise error(place, say("The search judges by ASCE 41. Add asce41-17 to `standards`."))
    if not procedure or procedure.value not in PROCEDURES:
        message = say(
            "The search needs the building's Tier 3 procedure: LSP, LDP or NSP. Add a line such "
            "as `{line}`.",
            line="tier3: {procedure: LDP, knowledge: usual}",
        )
        raise error(place, message)
    run = Run(building)
    for name in ("tier3.procedure_permitted", "tier3.level_permitted", "tier3.model_limits"):
        if False in cells_of(run.verdicts.computed(run.nodes[name], {})):
            message = say(
                "No retrofit can pass while {id} is NC. See why with `kokoh explain FILE {id}`.",
                id=name,
            )
            raise error(place, message)
    if type(objective := run["tier3.objective"]) is Unknown:
        raise _lacking(building, objective.missing or (OBJECTIVE,))


def _fails_by_own_results(building: Building, outcome: Outcome) -> bool:
    """A planned round sets them aside, so any measure at all would seem to mend them."""
    if outcome.status == "C":
        return bool(outcome.unmet) and "pushover.displacement" in building.given
    if not building.labels.get("action"):
        return False
    run = Run(building)
    members, actions = (
        set(cells_of(run[name])) - {NA}
        for name in ("tier3.members_accepted", "tier3.action_accepted")
    )
    return members == {True} and not actions <= {True}


def _lacking(building: Building, names: tuple[str, ...]) -> KokohError:
    message = say(
        "Some members cannot be judged, so no retrofit could be shown to pass. Give or settle: "
        "{names}.",
        names=", ".join(names[:MOST_NAMED]) + ", …" * (len(names) > MOST_NAMED),
    )
    return error(Place(building.document.file), message)


class _Search:
    def __init__(
        self, menu: Menu, progress: Callable[[SearchState], object], should_stop: Callable[[], bool]
    ) -> None:
        self.menu, self.progress, self.should_stop = menu, progress, should_stop
        self.trials = Trials(menu, menu.effort, self.tell)
        self.stage = say("Pricing the measures")

    def heed(self, *_: object) -> None:
        if self.should_stop():
            raise _Stopped

    def tell(self) -> None:
        best = self.trials.best
        self.progress(SearchState(self.stage, self.trials.count, best.outcome, best.price))
        self.heed()

    def run(self, start: Trial) -> tuple[Trial, bool]:
        trials = self.trials
        if start.outcome.is_met and trials.holds(start):
            return start, True
        self.menu.fill(self.tell)
        self.menu.essential = moves.essential(self.menu, start)
        while True:
            self.stage = say("Adding measures")
            found = strategy.grown(trials, trials.best.design)
            if found.outcome.is_met and not (trials.heeds_doubts or trials.holds(found)):
                continue
            if any(work.kind == WALL for work in found.design):
                found = strategy.regrown(trials, found)
            self.stage = say("Looking for a cheaper design")
            if found.outcome.is_met:
                strategy.lightened(trials, found)
            strategy.explore(trials)
            if not trials.best.outcome.is_met:
                return strategy.tidied(trials, trials.best), False
            self.stage = say("Leaving out each measure in turn")
            found, is_singly = strategy.pruned(trials, trials.best)
            if trials.heeds_doubts or trials.holds(found):
                return found, is_singly
