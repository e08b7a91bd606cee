"""Analysing designs, each once, within an effort that is counted so that a search repeats."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import NamedTuple

from kokoh.core.errors import KokohError, Refusal
from kokoh.engine.building import Building
from kokoh.engine.narrowing import with_narrowing
from kokoh.engine.result import Result
from kokoh.engine.run import Run
from kokoh.formulas.arrays import Label
from kokoh.inputs.layout.placing import PLAN
from kokoh.review.retrofit.designs import Design, Work
from kokoh.review.retrofit.menu import Menu
from kokoh.review.retrofit.outcomes import MEMBERS, Outcome, confirmed_outcome, outcome_of

# Work is counted in members analysed. An analysis has an overhead, and a push costs more.
USUAL_WORK, OVERHEAD, EACH_PUSH = 250_000, 600, 4
MANY_TRIALS = 60
GLANCES = 2
_REFUSED = Outcome("U", [], 0.0, 1e9, ())


class Trial(NamedTuple):
    design: Design
    price: float
    outcome: Outcome

    @property
    def rank(self) -> tuple[float, float]:
        """The best sorts first."""
        return round(self.outcome.shortfall, 6), round(self.price, 6)


class Trials:
    def __init__(self, menu: Menu, effort: float, tell: Callable[[], object]) -> None:
        """`tell` is called before each analysis, and may raise to end the search."""
        self.menu, self.tell = menu, tell
        self.allowed, self.spent, self.count = effort * USUAL_WORK, 0.0, 0
        self.heeds_doubts = False
        self._judged: dict[Design, Trial] = {}
        self._sketches: dict[Design, Trial] = {}
        self._failing: set[Design] = set()
        labels = menu.building.labels
        self._pushes: list[Label] = list(labels.get("push", ()))
        self._telling = list(self._pushes)
        self._members = sum(len(labels.get(f"placed_{each}", ())) for each in MEMBERS)
        self.are_cheap = self.allowed > MANY_TRIALS * self._work(len(self._pushes))

    @property
    def best(self) -> Trial:
        return min(self._judged.values(), key=lambda trial: trial.rank)

    @property
    def is_spent(self) -> bool:
        return self.spent >= self.allowed

    def may_grow(self, design: Design, overshoot: float) -> bool:
        """Until some design meets the objective, the effort may be overdrawn."""
        if self.best.outcome.is_met:
            return not self.is_spent and self.menu.price(design) < overshoot * self.best.price
        return self.spent < 2 * self.allowed

    def can_afford(self, designs: Iterable[Design]) -> bool:
        new = [each for each in designs if not self._is_known(each)]
        return len(new) * self._work(min(len(self._pushes), 2)) <= self.allowed / 2

    def _is_known(self, design: Design) -> bool:
        return design in self._judged or design in self._failing

    def judge(self, design: Design) -> Trial:
        if design not in self._judged:
            self._judged[design] = self._analyse(design)
        return self._judged[design]

    def sketch(self, design: Design) -> Trial:
        """Enough to compare designs by. Of a pushover, it is one push along each axis."""
        if not self._pushes:
            return self.judge(design)
        if design not in self._sketches:
            self._sketches[design] = self._analyse(design, self._pushes[0])
        return self._sketches[design]

    def if_met(self, design: Design) -> Trial | None:
        """Most such designs fail, and one push often shows it: first the one that last did."""
        if len(self._pushes) > GLANCES and not self._is_known(design):
            order = self._telling
            for push in order[:GLANCES]:
                outcome = self._analyse(design, push).outcome
                if outcome.status == "NC" or outcome.missing or outcome.unmet:
                    order.insert(0, order.pop(order.index(push)))
                    self._failing.add(design)
                    break
            else:
                if not self.judge(design).outcome.is_met:
                    order.append(order.pop(GLANCES - 1))
        if design in self._failing or not self.judge(design).outcome.is_met:
            return None
        return self.judge(design)

    def unproven(self, design: Design, lot: list[Work]) -> list[Work]:
        """Those of these works whose own member is not seen to fail when they go together."""
        pushes: list[Label | None] = [*self._telling[:GLANCES]]
        for push in pushes or [None]:
            if lot:
                failures = self._analyse(design - set(lot), push).outcome.failures
                failing = {each[:3] for each in failures}
                lot = [work for work in lot if work.slot not in failing]
        return lot

    def holds(self, trial: Trial) -> bool:
        """Whether a pass survives a full evaluation. If not, every later pass has to."""
        self.tell()
        self.spent += self._work(len(self._pushes))
        outcome = confirmed_outcome(Result(self.menu.planned(trial.design)))
        if not outcome.is_met:
            self.heeds_doubts = True
            self._judged = {k: each for k, each in self._judged.items() if not each.outcome.is_met}
            self._judged[trial.design] = trial._replace(outcome=outcome)
        return outcome.is_met

    def _work(self, pushes: int) -> float:
        return OVERHEAD * (1 + pushes / 4) + self._members * (1 + EACH_PUSH * pushes)

    def _analyse(self, design: Design, push: Label | None = None) -> Trial:
        if self._judged:
            self.tell()
        self.count += 1
        try:
            building = self.menu.planned(design)
            lean = _with_pushes(building, push)
            work = self._work(len(lean.labels.get("push", ())))
            self.spent += work
            outcome = outcome_of(with_narrowing(Run(lean)))
            if outcome.is_met and self.heeds_doubts and push is None:
                self.spent += 2 * work
                outcome = confirmed_outcome(Result(building))
        except (KokohError, Refusal):
            if not self._judged:
                raise
            self.spent += OVERHEAD
            outcome = _REFUSED  # such as a design that leaves a mechanism
        return Trial(design, self.menu.price(design), outcome)


def _with_pushes(building: Building, only: Label | None) -> Building:
    """With one push, or else with all that differ: a frame whose infill is all parted is bare."""
    labels, layout = building.labels, building.given[PLAN].value
    axes = {axis for name in building.given for axis in building.rulebook.nodes[name].axes}
    if "push" not in labels or axes & {"curve", "push"}:
        return building
    pushes = labels["push"] if only is None else [only]
    if all(map(layout.is_parted, range(len(layout.infills)))):
        pushes = list(dict.fromkeys(str(each).removesuffix(" bare") for each in pushes))
    return replace(building, labels=labels | {"push": pushes, "curve": pushes})
