"""One column of the comparison: the building as it stands, or after a planned round."""

from dataclasses import dataclass
from functools import cached_property
from math import inf
from typing import Any

from kokoh.core.language import Message, say
from kokoh.formulas.arrays import Label, cells_of
from kokoh.reporting.members.ratings import Assessment, Rating, assessments
from kokoh.reporting.parts.outline import outline
from kokoh.reporting.parts.page import Page
from kokoh.reporting.pushes.cases import PushCase, push_cases
from kokoh.review.retrofit.outcomes import Outcome, outcome_of


def rounds_spec() -> dict[str, Any]:
    return dict(outline()["rounds"])


def round_name(number: int) -> Message:
    return say("Plan, round {round}", round=number) if number else say("As it stands")


@dataclass
class RoundView:
    number: int
    page: Page

    @property
    def name(self) -> str:
        return self.page(round_name(self.number))

    @cached_property
    def assessment(self) -> Assessment | None:
        """That of the highest tier."""
        return next(reversed(assessments(self.page)), None)

    @property
    def members(self) -> list[Rating]:
        return self.assessment.governing if self.assessment else []

    @property
    def failing(self) -> list[Rating]:
        return [each for each in self.members if each.status == "NC"]

    @cached_property
    def beside(self) -> Outcome | None:
        """With those of the linear procedure, where that is what fails a pushed frame."""
        result = self.page.result
        if not self.pushes or False not in cells_of(result.raw(rounds_spec()["push_suffices"])):
            return None
        return outcome_of(result.plain)

    def action(self, rating: Rating) -> str:
        return self.assessment.action_text(rating) if self.assessment else ""

    def newly_failing(self, before: "RoundView") -> list[tuple[Rating, str]] | None:
        """Each with its status before, empty for a new member. None if they do not compare."""
        if not (self.assessment and before.assessment):
            return None
        if self.assessment.title != before.assessment.title:
            return None
        statuses = {(each.kind, each.label): each.status for each in before.members}
        pairs = ((each, statuses.get((each.kind, each.label), "")) for each in self.failing)
        return [pair for pair in pairs if pair[1] != "NC"]

    @cached_property
    def pushes(self) -> dict[Label, PushCase]:
        """In each direction, the run that loses strength soonest against its target."""
        found: dict[Label, PushCase] = {}
        for case in sorted(push_cases(self.page), key=_margin):
            found.setdefault(case.direction, case)
        return found


def _margin(case: PushCase) -> tuple[float, float]:
    """Where no run loses strength or stops short, the largest target governs."""
    target = max(case.targets.values(), default=0.0)
    reach = case.loss if case.loss is not None else case.end if case.end < target else inf
    return round(reach / (target or 1), 6), -round(target, 6)
