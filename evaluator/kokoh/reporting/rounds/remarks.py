"""What the table of verdicts leaves out: which members fail anew, and why a round falls short."""

from collections.abc import Iterator
from itertools import pairwise

from kokoh.core.language import format_ratio, say, shortened
from kokoh.reporting.members.ratings import Rating
from kokoh.reporting.rounds import tables
from kokoh.reporting.rounds.views import RoundView, rounds_spec
from kokoh.reporting.structure.symbols import TITLES
from kokoh.review.retrofit.outcomes import final_outcome

MOST_NAMED, MOST_CAUSES = 5, 3


def remarks_on(views: list[RoundView]) -> Iterator[str]:
    for remark in (_newly_failing, _not_mended):
        for before, view in pairwise(views):
            yield from remark(before, view)
    for view in views:
        yield from _unsettled(view)
    yield from _beyond_members(views[-1])


def _newly_failing(before: RoundView, view: RoundView) -> Iterator[str]:
    page = view.page

    def named(members: list[Rating]) -> str:
        texts = [
            ", ".join(filter(None, (f"{page(TITLES[m.kind])} {m.label}", view.action(m), ratio)))
            for m in members
            for ratio in [m.ratio_text(page.lang)]
        ]
        return "; ".join(page.first_few(texts, MOST_NAMED))

    fresh = view.newly_failing(before) or []
    if broken := [member for member, was in fresh if was == "C"]:
        text = say(
            "Round {round} makes members fail that passed before it: {members}.",
            round=view.number,
            members=named(broken),
        )
        yield page(text)
    if others := [member for member, was in fresh if was != "C"]:
        text = say(
            "In round {round}, members fail that were unknown before it or are new: {members}.",
            round=view.number,
            members=named(others),
        )
        yield page(text)


def _not_mended(before: RoundView, view: RoundView) -> Iterator[str]:
    """Fewer failures are no progress where members only became unknown."""
    page, failed = view.page, {(each.kind, each.label) for each in before.failing}
    hidden = [m for m in view.members if m.status == "U" and (m.kind, m.label) in failed]
    if hidden and view.failing and view.assessment:
        lacks = dict.fromkeys(lack for each in hidden for lack in view.assessment.lacks(each))
        text = say(
            "In round {round}, members that failed before are unknown rather than mended: {count}. "
            "To be settled: {causes}.",
            round=view.number,
            count=len(hidden),
            causes="; ".join(page.first_few([shortened(n, 200) for n in lacks], MOST_CAUSES)),
        )
        yield page(text)


def _unsettled(view: RoundView) -> Iterator[str]:
    """Why a round in which no member is shown to fail does not pass."""
    page, status = view.page, tables.acceptance(view)
    if view.failing or status == "C":
        return
    if view.beside and view.beside.failures:
        members = [
            f"{page(TITLES[m.member])} {m.at} ({m.story}), {format_ratio(m.ratio, page.lang)}"
            for m in view.beside.failures
        ]
        text = say(
            "{name}: higher modes call for a linear procedure beside the pushover, so the pushover "
            "passes no member. These fail in it: {members}.",
            name=view.name,
            members="; ".join(page.first_few(members, MOST_NAMED)),
        )
        yield page(text)
        return
    if not view.number:
        return
    causes = [page(each.finding.node.title) for each in page.doubts]
    if view.assessment:
        causes += [lack for each in view.members for lack in view.assessment.lacks(each)]
    name = rounds_spec()["acceptance"]
    causes += page.needs([row for row in page.result.checks if row.id == name])
    if distinct := list(dict.fromkeys(shortened(each.rstrip("."), 200) for each in causes)):
        text = say(
            "Round {round} is not shown to pass. To be settled: {causes}.",
            round=view.number,
            causes="; ".join(page.first_few(distinct, MOST_CAUSES)),
        )
        yield page(text)


def _beyond_members(view: RoundView) -> Iterator[str]:
    """Why a round whose members all pass does not yet meet the objective by all checks."""
    page = view.page
    if tables.acceptance(view) != "C":
        return
    if unmet := final_outcome(page.result).unmet:
        text = say(
            "In round {round} the members pass, but these checks fail or are in doubt: {checks}.",
            round=view.number,
            checks="; ".join(page.first_few(list(map(page.title, unmet)), MOST_NAMED)),
        )
        yield page(text)
    elif any(row.node.category == "tier3" and row.status == "U" for row in page.result.rows):
        text = say(
            "In round {round} the members pass. Tier 3 clears the building only once its open "
            "items, such as the foundations, are answered. Until then, what Tier 1 and Tier 2 "
            "found stands.",
            round=view.number,
        )
        yield page(text)
