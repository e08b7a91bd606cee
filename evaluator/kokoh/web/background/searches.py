"""The search for a retrofit of one version of a file, and the text that would list its measures."""

import threading
from dataclasses import replace
from typing import NamedTuple

from kokoh.core.files import decode_as_saved
from kokoh.core.language import say
from kokoh.engine.building import Building
from kokoh.engine.result import Result
from kokoh.forms.retrofitted import note, with_proposal
from kokoh.inputs.building.loading import parse_building
from kokoh.review.retrofit.outcomes import Outcome, final_outcome
from kokoh.review.retrofit.searching import Proposal, SearchState, search_retrofit
from kokoh.web.background.jobs import BackgroundJob


class Offer(NamedTuple):
    proposal: Proposal
    outcome: Outcome  # of a full evaluation, where there are measures
    content: bytes  # the file, once the offer is accepted


class RetrofitSearch:
    def __init__(self, building: Building, content: bytes, lang: str) -> None:
        self.building, self._content, self._lang = building, content, lang
        self.stopping, self._started = threading.Event(), threading.Event()
        self.is_outdated = False
        self.job = BackgroundJob(say("Pricing the measures"), self._search)
        self._started.set()

    def supersede(self) -> None:
        self.is_outdated = True
        self.job.abandon()

    def _search(self) -> Offer:
        self._started.wait()
        proposal = search_retrofit(self.building, self._tell, self.stopping.is_set)
        if not proposal.rows:
            return Offer(proposal, proposal.outcome, self._content)
        self.job.doing = say("Checking the best design in a full evaluation")
        assert self.building.path
        options = replace(self.building.options, round="last", drafting=False)
        planned = parse_building(self._listing(proposal, None), self.building.path, options)
        outcome = final_outcome(Result(planned))
        return Offer(proposal, outcome, self._listing(proposal, outcome.is_met))

    def _listing(self, proposal: Proposal, is_met: bool | None) -> bytes:
        text, label = decode_as_saved(self._content), note(proposal, is_met).render(self._lang)
        return with_proposal(self.building, text, proposal, label).text().encode()

    def _tell(self, state: SearchState) -> None:
        best = say("meets the objective") if state.best.is_met else say("does not pass yet")
        if failing := len(state.best.failures):
            best = say("{count} members fail", count=failing)
        self.job.doing = say(
            "{stage}, analysis {number}. Best: {best}",
            stage=state.stage,
            number=state.analyses,
            best=best,
        )
