"""How far a result can be relied on: what is open, doubted, overridden or assumed."""

from collections import Counter
from collections.abc import Iterator

from kokoh.core.language import Message, say, shortened
from kokoh.core.nodes import UNDECIDED
from kokoh.reporting.director import works
from kokoh.reporting.parts import findings
from kokoh.reporting.parts.headline import tone
from kokoh.reporting.parts.outline import outline
from kokoh.reporting.parts.page import Page

MOST_NAMED, MOST_NEEDED = 2, 6


def tally_text(page: Page) -> str:
    """Every open item is counted, so one that also fails somewhere is counted twice."""
    tally, unknown = findings.counts(page.findings), len(page.open_items)
    sentences = [
        say(
            "Of {all} statements, the building fails {nc}, and {u} cannot be judged yet.",
            all=sum(tally.values()),
            nc=tally["NC"],
            u=unknown,
        )
    ]
    if both := unknown - tally["U"]:
        sentences.append(
            say(
                "Counted in both, as they fail in one case and are open in another: {count}.",
                count=both,
            )
        )
    if len(page.deficiencies) < tally["NC"]:
        sentences.append(
            say(
                "Counting once what both Tier 1 and Tier 2 find, the deficiencies number {count}.",
                count=len(page.deficiencies),
            )
        )
    if cleared := len(page.deficiencies) - len(works.standing(page)):
        sentences.append(say("Deficiencies that a higher tier clears: {count}.", count=cleared))
    return " ".join(map(page, sentences))


def certainty(page: Page) -> Iterator[str]:
    def few(title: Message, lines: list[str]) -> str:
        shown = [shortened(line, 340) for line in lines[:MOST_NAMED]]
        if rest := len(lines) - len(shown):
            shown.append(page(say("Others like these, later in the report: {count}.", count=rest)))
        return f"{page(title)}: {' '.join(shown)}"

    more = page(say("What is still unknown may hold further deficiencies."))
    yield tally_text(page) + f" {more}" * (bool(page.open_items) and tone(page.result) != "C")
    if unchosen := [row for row in page.result.checks if row.id == UNDECIDED and row.status == "U"]:
        text = say(
            "The counts leave out the checklists that could not be chosen. Needed first: {facts}.",
            facts="; ".join(page.first_few(page.needs(unchosen), MOST_NEEDED)).rstrip("."),
        )
        yield page(text)
    if page.doubts:
        lines = [
            f"{page(each.finding.node.title)}. {page.bearing(each, MOST_NAMED)}"
            for each in page.doubts
        ]
        yield few(say("Check the input first"), lines)
    if page.overrides:
        lines = [f"{page(each.node.title)}. {page.override_text(each)}" for each in page.overrides]
        yield few(say("Answers that override the facts"), lines)
    if differing := [each.side for each in page.audited if each.side]:
        text = say(
            "Of the results reported earlier, {differ} differ from those computed here, {unsafe} "
            "of them on the unsafe side. The audit chapter has each.",
            differ=len(differing),
            unsafe=sum(side in ("unsafe", "both") for side in differing),
        )
        yield page(text)
    notices = page.result.notices
    lifted = (each for each in notices if each.id in outline()["summary_notes"])
    yield from map(page.notice, lifted)
    if capped := {row.id for row in page.result.checks if row.at_cap}:
        yield page(
            say(
                "The hazard is not fully known. Statements that hold at its cap: {count}.",
                count=len(capped),
            )
        )
    text = say(
        "Defaults taken where the input is silent: {defaults}. Warnings: {warnings}. The rules "
        "come from second-hand sources, and Kokoh has not checked them against the printed "
        "standards.",
        defaults=len(page.assumptions),
        warnings=sum(each.level == "warning" for each in notices),
    )
    yield page(text)


def verification(page: Page) -> Message:
    marks = Counter(
        "verified" if each.node.verified else each.lead.evidence for each in page.findings
    )
    return say(
        "Kokoh's rules were written from public, second-hand sources, and Kokoh has not checked "
        "them against the printed standards. Of the statements here, {corroborated} are "
        "corroborated by such a source, {recalled} are recalled without one, {unsure} are unsure, "
        "and {verified} are recorded as verified by the user's firm.",
        **{mark: marks[mark] for mark in ("corroborated", "recalled", "unsure", "verified")},
    )
