"""What `kokoh retrofit` says of what it found."""

import click

from kokoh.cli import terminal
from kokoh.cli.common import plain_text
from kokoh.cli.retrofit.progress import cost_text
from kokoh.core.language import Message, format_ratio, pick, say
from kokoh.engine.building import Building
from kokoh.engine.result import Result
from kokoh.forms.retrofitted import CONCEPT, NEEDLESS, RetrofitCopy, note
from kokoh.reporting.parts.page import Page
from kokoh.reporting.structure.symbols import TITLES
from kokoh.review.retrofit.outcomes import ANALYSES, OBJECTIVE, Outcome
from kokoh.review.retrofit.rows import FileRow
from kokoh.review.retrofit.searching import Proposal

MOST_LISTED = 15
QUANTITIES = ("concrete", "steel", "frp_area", "removed_infill", "parted_infill")


def show_unconfirmed(proposal: Proposal, copy: RetrofitCopy, lang: str) -> None:
    _measures(proposal, copy.building, lang)
    terminal.heading(note(proposal).render(lang), "yellow")
    if proposal.outcome.is_met:
        text = say("It passed its analysis in the search. Some of its measures may be needless.")
        terminal.paragraph(text.render(lang))
    else:
        terminal.paragraph(say("It does NOT meet the objective.").render(lang))
        _failures(copy.building, proposal.outcome, lang)
    _written(proposal, copy, lang)


def show_confirmed(
    proposal: Proposal, copy: RetrofitCopy, result: Result, outcome: Outcome, lang: str
) -> None:
    page = Page(result, lang)
    _measures(proposal, copy.building, lang)
    if proposal.rows:
        _quantities(page)
    is_open = _open_items(page, outcome)
    if page.doubts:
        terminal.heading(page(say("Doubts about the input")), "yellow")
        terminal.columns(
            [[each.finding.node.id, page(each.finding.node.title)] for each in page.doubts]
        )
        text = say("A design must pass under these doubts too. Settle them, and search again.")
        terminal.paragraph(page(text))
    terminal.heading(
        page(_verdict(proposal, result, outcome)), "green" if outcome.is_met else "red"
    )
    if outcome.is_met:
        if proposal.rows:
            terminal.paragraph(page(_evidence(proposal, outcome, lang)))
        terminal.paragraph(page(_whole_building(page, is_open)))
    else:
        _failures(result.building, outcome, lang)
        _why_unknown(page)
    if proposal.rows:
        terminal.paragraph(page(CONCEPT))
    terminal.plan_banner(result.building.round, lang)
    _written(proposal, copy, lang)


def _verdict(proposal: Proposal, result: Result, outcome: Outcome) -> Message:
    if outcome.is_met and proposal.rows:
        return say(
            "In round {round} the members meet the objective by Tier 3 ({procedure}), in a full "
            "evaluation.",
            round=result.building.round,
            procedure=result.raw("tier3.procedure"),
        )
    if outcome.is_met:
        return NEEDLESS
    if proposal.rows:
        return say("The objective is NOT met. This is the best design that the search found.")
    return say("The objective is NOT met, and no allowed measure was found to help.")


def _whole_building(page: Page, is_open: bool) -> Message:
    """What `kokoh check` and the report will lead with, which takes in more than the members."""
    advice = say("By all checks, the recommendation is: {advice}.", advice=page.headline.advice)
    if not is_open:
        return advice
    return say(
        "Tier 3 clears the building only once the open items above are answered. Until then the "
        "report does not say that the objective is met, and what Tier 1 and Tier 2 found stands. "
        "{advice}",
        advice=advice,
    )


def _evidence(proposal: Proposal, outcome: Outcome, lang: str) -> Message:
    return say(
        "The largest ratio is {ratio}. The search made {count} analyses. {pruning}",
        ratio=format_ratio(outcome.worst, lang),
        count=proposal.analyses,
        pruning=say("It does not pass with any one row, jacket, wall, wrap or panel left out.")
        if proposal.is_pruned_singly
        else say(
            "It does not pass with any one row, jacket or wall left out. Each wrap and panel was "
            "left out too: alone, or in a lot in which its own member failed."
        ),
    )


def _measures(proposal: Proposal, building: Building, lang: str) -> None:
    def words(row: FileRow, key: str) -> str:
        node = building.rulebook.nodes[f"measure.{key}"]
        if not node.choices:
            return f"{pick(node.title, lang)}: {row[key]}"
        return pick(node.choices.get(row[key], {}), lang) or str(row[key])

    def places(row: FileRow) -> str:
        return ", ".join(row["at"]) if isinstance(row["at"], list) else str(row["at"])

    if proposal.rows:
        terminal.heading(say("Proposed measures").render(lang))
    walls = {wall["name"]: wall for wall in proposal.walls}
    for row in proposal.rows:
        shown = {**row, **walls.get(row.get("mark"), {})}
        sizes = [shown[key] for key in ("mark", "thickness", "bars", "ties") if key in shown]
        sizes += [words(row, key) for key in ("member", "wrap", "plies") if key in row]
        text = say(
            "Round {round}: {kind} at {places}, story {stories}",
            round=row["round"],
            kind=words(row, "kind") + (f" ({', '.join(sizes)})" if sizes else ""),
            places=places(row),
            stories=row["stories"],
        )
        terminal.paragraph(text.render(lang), bullet="- ")


def _quantities(page: Page) -> None:
    result, rows = page.result, []
    for name in (f"retrofit.{each}" for each in QUANTITIES):
        if type(figure := result.raw(name)) is float and figure:
            rows.append([page.title(name), page.value(figure, result.rulebook.nodes[name])])
    has_rates = type(result.raw("retrofit.cost")) is float
    name = "retrofit.cost" if has_rates else "retrofit.relative_cost"
    if type(cost := result.raw(name)) is float:
        currency = result.raw("unit_rates.currency") if has_rates else ""
        unit = f" {currency}" if type(currency) is str else ""
        rows.append([page.title(name), cost_text(cost, page.lang) + unit])
    terminal.heading(page(say("Quantities and cost")))
    terminal.columns(rows)
    terminal.paragraph(page(result.rulebook.nodes[name].help))


def _open_items(page: Page, outcome: Outcome) -> bool:
    """These are not the search's to settle. Tells whether Tier 3 waits for any."""
    told = (OBJECTIVE, *outcome.unmet)
    checks = [
        check
        for check in page.result.checks
        if check.status == "U" and check.category in ANALYSES and check.id not in told
    ]
    if names := dict.fromkeys(check.id for check in checks):
        terminal.heading(page(say("Open items for the engineer")), terminal.COLOURS["U"])
        terminal.columns([[name, page.title(name)] for name in names])
    return any(check.category == "tier3" for check in checks)


def _failures(building: Building, outcome: Outcome, lang: str) -> None:
    def action(member: str, name: str) -> str:
        choices = building.rulebook.nodes[f"placed_{member}.governing_action"].choices
        return pick(choices.get(name, {}), lang) or say("Flexure").render(lang)

    if outcome.unmet:
        terminal.paragraph(say("Checks that fail or are in doubt:").render(lang))
        title = building.rulebook.title
        terminal.columns([[name, pick(title(name), lang)] for name in outcome.unmet], indent=4)
    if not outcome.failures:
        text = say(
            "No member is shown to fail, but {id} is {status}.", id=OBJECTIVE, status=outcome.status
        )
        terminal.paragraph(
            (say("Every member passes.") if outcome.status == "C" else text).render(lang)
        )
        return
    count = len(outcome.failures)
    terminal.paragraph(say("Members that still fail: {count}", count=count).render(lang))
    rows = [
        [
            format_ratio(each.ratio, lang),
            TITLES[each.member].render(lang),
            f"{each.at} ({each.story})",
            action(each.member, each.action),
        ]
        for each in outcome.failures[:MOST_LISTED]
    ]
    terminal.columns(rows, indent=4)
    if count > MOST_LISTED:
        terminal.paragraph(say("And {count} more.", count=count - MOST_LISTED).render(lang), 4)


def _why_unknown(page: Page) -> None:
    for check in page.result.checks:
        if check.id == OBJECTIVE and check.status == "U":
            causes = [*map(page.title, check.missing), *map(page, check.reasons)]
            terminal.paragraph(f"{page(say('What is needed'))}: {'; '.join(causes)}")


def _written(proposal: Proposal, copy: RetrofitCopy, lang: str) -> None:
    click.echo(plain_text(say("Wrote {path}", path=copy.path).render(lang)))
    remarks = []
    if proposal.replaced:
        remarks.append(
            say(
                "The {count} planned rows of the file are not in the copy. To build on them, give "
                "--round.",
                count=proposal.replaced,
            )
        )
    if copy.dropped_answers:
        names = ", ".join(copy.dropped_answers)
        remarks.append(
            say("These answers were about other measures, and are left out: {names}.", names=names)
        )
    if not copy.keeps_form:
        remarks.append(say("The copy has the file's data, but not its comments or formatting."))
    for remark in remarks:
        terminal.paragraph(remark.render(lang))
