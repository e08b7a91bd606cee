"""`kokoh check`"""

import click

from kokoh.api import evaluate
from kokoh.cli import member_lines, terminal
from kokoh.cli.common import building_argument, lang_option, plain_text
from kokoh.core.language import pick, say
from kokoh.engine.building import Building
from kokoh.reporting.chapters.second_look import outcomes
from kokoh.reporting.parts import findings
from kokoh.reporting.parts.page import Page
from kokoh.reporting.parts.workings import value_text

MOST_MISSING = 8
MOST_NAMED = 6


@click.command()
@building_argument
@click.option("--json", "as_json", is_flag=True, help="Print the whole result as JSON.")
@click.option("--strict", is_flag=True, help="Exit with 1 on any NC or U.")
@lang_option
def check(building: Building, as_json: bool, strict: bool, lang: str) -> None:
    """Show a building's deficiencies, and what is still unknown."""
    result = evaluate(building)
    if as_json:
        click.echo(result.to_json().encode(), nl=False)
    else:
        page = Page(result, lang)
        findings_first = (_overview, _deficiencies, member_lines.overview)
        for section in (*findings_first, _missing, _cautions, _doubts, _overrides):
            section(page)
        _recommendation(page)
        terminal.plan_banner(building.round, lang)  # the first one has scrolled away
    if strict and not result.passes:
        raise SystemExit(1)


def _overview(page: Page) -> None:
    result, lang = page.result, page.lang
    click.secho(plain_text(result.name), bold=True)
    terminal.plan_banner(result.building.round, lang)
    tally = findings.shown_counts(page.findings)
    totals = ", ".join(f"{count} {status}" for status, count in tally.items())
    terminal.paragraph(f"{', '.join(result.building.standards)}: {totals}")
    for key, value in result.building.changes.items():
        terminal.paragraph(say("With {key} set to {value}.", key=key, value=value).render(lang))


def _deficiencies(page: Page) -> None:
    if not page.deficiencies:
        return
    terminal.heading(page(say("Deficiencies")), "red")
    header = [say("Ratio"), say("Statement"), say("Id"), say("Where"), say("Tier 2")]
    rows = [
        [
            page.ratio_text(each.lead),
            page.name(each) + (" *" if page.doubt_mark(each) else ""),
            each.node.id,
            findings.location(each.lead, page.result, page.lang),
            " ".join(filter(None, (each.node.tier2, outcomes(page, each)))),
        ]
        for each in page.deficiencies
    ]
    terminal.columns(rows, list(map(page, header)))
    if any(map(page.doubt_mark, page.deficiencies)):
        terminal.paragraph(page(say("Rests on input that is in doubt.")), bullet="* ")


def _missing(page: Page) -> None:
    result, lang = page.result, page.lang
    rulebook = result.rulebook
    judged = [
        name
        for name, _ in result.missing
        if name in rulebook.nodes and rulebook.nodes[name].kind == "check"
    ]
    facts = [(name, waiting) for name, waiting in result.missing if name not in judged]
    if facts or judged:
        terminal.heading(say("Missing facts that would settle the most").render(lang), "yellow")
    rows = [
        [str(len(waiting)), name, pick(rulebook.title(name), lang)]
        for name, waiting in facts[:MOST_MISSING]
    ]
    if rows:
        terminal.columns(
            rows, [word.render(lang) for word in (say("Checks"), say("Id"), say("Fact"))]
        )
    for text in page.explanations(name for name, _ in facts):
        terminal.paragraph(text, bullet="- ")
    if judged or len(facts) > MOST_MISSING:
        rest = say(
            "Also open: {facts} more facts, and {answers} statements for the engineer to answer.",
            facts=max(len(facts) - MOST_MISSING, 0),
            answers=len(judged),
        )
        terminal.paragraph(rest.render(lang))
    reasons: dict[str, dict[str, None]] = {}
    for check in result.checks:
        for reason in check.reasons_besides_doubts:  # doubts have their own section
            reasons.setdefault(reason.render(lang), {})[check.id] = None
    for text, names in reasons.items():
        listed = ", ".join([*names][:3]) + (f" (+{len(names) - 3})" if len(names) > 3 else "")
        terminal.paragraph(f"{listed}: {text}", bullet="- ")


def _cautions(page: Page) -> None:
    result, lang = page.result, page.lang
    if result.notices:
        terminal.heading(page(say("Warnings and findings")))
    for notice in result.notices:
        place = f"{notice.place}: " if notice.place else ""
        terminal.paragraph(place + page(notice.message), bullet="- ")
    if result.assumptions:
        terminal.heading(say("Assumptions").render(lang))
        terminal.paragraph(
            "; ".join(
                f"{node.id}: {value_text(result.assumed(node), node, lang)}"
                for node in result.assumptions
            )
        )


def _doubts(page: Page) -> None:
    if not page.doubts:
        return
    terminal.heading(page(say("Doubts about the input")), "yellow")
    for doubt in page.doubts:
        node = doubt.finding.node
        where = findings.location(doubt.finding.lead, page.result, page.lang)
        name = f"{page(node.title)} ({', '.join(filter(None, (node.id, where)))})."
        terminal.paragraph(f"{name} {page(node.statement)} {page(node.remedy)}", bullet="- ")
        terminal.paragraph(page.bearing(doubt, MOST_NAMED), indent=4)
    how = say(
        "Mend the input. Or, if it is right, say why under `answers`, as in `{id}: {answer}`.",
        id=page.doubts[0].finding.node.id,
        answer="{status: C, note: ...}",
    )
    terminal.paragraph(page(how))


def _overrides(page: Page) -> None:
    if page.overrides:
        terminal.heading(page(say("Answers that override the facts")), "yellow")
    for each in page.overrides:
        text = f"{page(each.node.title)} ({each.id}). {page.override_text(each)}"
        terminal.paragraph(text, bullet="- ")
        if each.answer and each.answer.note:
            terminal.paragraph(f"{page(say('Note:'))} {each.answer.note}", indent=4)


def _recommendation(page: Page) -> None:
    if page.headline.advice:
        terminal.heading(page(say("Recommendation: {advice}", advice=page.headline.advice)))
        terminal.paragraph(" ".join(page.headline.reasons))
