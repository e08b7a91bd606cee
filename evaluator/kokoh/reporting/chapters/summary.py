"""The one page that a hospital director reads. It never sounds safer than the result."""

import re
from collections.abc import Iterator

from kokoh.core.language import Message, say
from kokoh.reporting.director import objective, works
from kokoh.reporting.director.certainty import certainty
from kokoh.reporting.parts.blocks import (
    Block,
    Bullets,
    Callout,
    Heading,
    Paragraph,
    Table,
    TableCell,
    TableRow,
)
from kokoh.reporting.parts.consequences import URGENCY_TONES, URGENCY_WORDS
from kokoh.reporting.parts.headline import tone
from kokoh.reporting.parts.outline import outline
from kokoh.reporting.parts.page import Page
from kokoh.reporting.rounds.chapter import pointer

MOST_FAILURES, MOST_WORKS, MOST_PRECAUTIONS = 5, 6, 4
_IN_BRACKETS = re.compile(r" \((?:[^()]|\([^()]*\))*\)")  # a member's or a curve's name
_TITLES = {
    "missed": say("The building does not meet its performance objective"),
    "screened_out": say("The building does not pass the screening for its performance objective"),
    "open": say("The building is not shown to meet its performance objective"),
    "structure_only": say("The structure passes, but the building is not yet cleared"),
    "met": say("The building meets its performance objective"),
}
# By the colour of the result, where no level is sought or none is known yet.
_TITLES_WITH_NO_LEVEL = {
    "NC": say("The building fails some of the checks that were made"),
    "U": say("The building cannot be judged yet"),
}
_STANDINGS = {
    "missed": say("Not met"),
    "screened_out": say("Not met in the screening"),
    "open": say("Not shown to be met"),
    "structure_only": say("Met by the structure alone"),
    "met": say("Met"),
}


def summary(page: Page) -> Iterator[Block]:
    yield Heading(page(say("Summary")), 1)
    yield verdict(page)
    consequences = list(dict.fromkeys(works.standing(page).values()))
    failures = [text for each in consequences if (text := page(each.text))]
    pushed = (each for each in page.result.notices if each.id in outline()["failure_notes"])
    if failures := [_IN_BRACKETS.sub("", page.notice(each)) for each in pushed][:1] + failures:
        yield Heading(page(say("How it is likely to fail in a strong earthquake")), 3)
        yield _foremost(page, failures, MOST_FAILURES)
    yield Heading(page(say("What to do next")), 3)
    if steps := " ".join(map(page, _next_steps(page))):
        yield Paragraph(steps)
    if consequences:
        yield _works(page)
    if precautions := list(dict.fromkeys(filter(None, (page(c.meanwhile) for c in consequences)))):
        # A plan is not built, so its precautions are too few for today.
        after = say("Precautions that would remain after this round")
        is_planned = page.result.building.round
        yield Heading(page(after if is_planned else say("What to do meanwhile")), 3)
        yield _foremost(page, precautions, MOST_PRECAUTIONS)
    yield Heading(page(say("How sure we are")), 3)
    yield Bullets(list(certainty(page)))


def _foremost(page: Page, texts: list[str], most: int) -> Bullets:
    shown = texts[:most]
    shown[-1] += f" {page(say('The register of deficiencies has more.'))}" * (len(texts) > most)
    return Bullets(shown)


def verdict(page: Page) -> Callout:
    aims, meanings = objective.aims(page), outline()["objective"]["meanings"]
    lines = [
        page(
            say(
                "{standing}: {level} ({meaning}) in {earthquake}.",
                standing=_STANDINGS[aim.standing],
                level=aim.name,
                meaning=meanings.get(aim.level, aim.level),
                earthquake=meanings.get(aim.hazard, aim.hazard),
            )
        )
        for aim in aims
    ]
    advice = page.headline.advice and page(
        say("Recommendation: {advice}", advice=page.headline.advice)
    )
    reasons, standing = " ".join(page.headline.reasons), objective.overall(page, aims)
    colour = tone(page.result)
    if words := _TITLES.get(standing) or _TITLES_WITH_NO_LEVEL.get(colour):
        title, reasons = page(words), f"{advice}. {reasons}" if advice else reasons
    else:
        title = advice or page(say("Result"))
    for notice in page.result.notices:
        if notice.id in outline()["leading_notes"]:
            title = f"{page.title(notice.id)}. {title}"
            lines.insert(0, page.notice(notice))
    if colour == "C" and standing not in ("", "met"):
        colour = "U"
    if planned := page.result.building.round:
        title = page(
            say(
                "With planned round {round} of the retrofit: {verdict}",
                round=planned,
                verdict=title,
            )
        )
        today = say("Until it is built, go by the report on the building as it stands.")
        lines.insert(0, page(today))
        colour = "U" if colour == "C" else colour
    return Callout(title, list(filter(None, (*lines, reasons))), colour)


def _works(page: Page) -> Table:
    found = works.works(page)
    if len(found) > MOST_WORKS:
        last, *rest = found[MOST_WORKS - 1 :]
        last.title = page(
            say("{work}; further works in the register: {count}", work=last.title, count=len(rest))
        )
        last.deficiencies += [number for each in rest for number in each.deficiencies]
    rows = [
        TableRow(
            [
                TableCell(f"{each.number}. {each.title}"),
                TableCell(
                    page(URGENCY_WORDS[each.urgency]), tone=URGENCY_TONES.get(each.urgency, "")
                ),
                TableCell(str(len(each.deficiencies)), number=len(each.deficiencies)),
            ]
        )
        for each in found[:MOST_WORKS]
    ]
    columns = [
        page.column(say("Work"), 5),
        page.column(say("Urgency"), 1.4),
        page.column(say("Deficiencies"), 1.4, "center"),
    ]
    to_design = say("The works, for an engineer to confirm and design")
    return Table(columns, rows, page(to_design if works.need_design(page) else say("The works")))


def _next_steps(page: Page) -> Iterator[Message]:
    advice = page.headline.label
    if page.doubts:
        yield say("Have an engineer settle the input that is in doubt, and screen again.")
    if advice == "retrofit":
        yield say("Have a licensed engineer design a retrofit, and analyse the building with it.")
    elif advice == "tier3":
        yield say("Commission a Tier 3 evaluation: a full analysis of the building.")
    elif advice == "tier2" and page.deficiencies and not works.standing(page):
        yield say("Tier 2 has cleared each deficiency that was found so far.")
    elif advice == "tier2" and page.deficiencies:
        yield say(
            "Commission a Tier 2 evaluation, a closer analysis of each deficiency. "
            "The register lists its sections."
        )
    elif advice == "tier1":
        yield say("Commission a detailed evaluation, starting with the checklists of Tier 1.")
    if failing := {row.id for row in page.result.checks if row.fails_at_cap}:
        yield say(
            "Get the site's hazard at BSE-1E and BSE-2E. Statements that do not pass at the "
            "highest that it can be: {count}.",
            count=len(failing),
        )
    if works.need_design(page) and advice != "retrofit":
        yield say("Have a licensed engineer design a remedy for each deficiency that is confirmed.")
    if tone(page.result) != "C" and (page.open_items or advice == "complete_survey"):
        yield say("Complete the survey. An unknown statement is not a pass.")
    yield from pointer(page)
    if page.overrides:
        yield say("Have the answers that override the facts reviewed, with their notes.")
    if tone(page.result) == "C":
        yield say("Keep this report, and screen again if the building or its use changes.")
