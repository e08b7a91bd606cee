"""`kokoh report`"""

from pathlib import Path

import click

from kokoh.api import evaluate
from kokoh.cli import terminal
from kokoh.cli.common import (
    building_argument,
    lang_option,
    outputs_option,
    plain_text,
    templates_option,
    units_option,
)
from kokoh.core.language import Message, say
from kokoh.engine.building import Building


@click.command()
@building_argument
@outputs_option(".html, .md, .pdf, .docx or .xlsx")
@click.option("--form/--no-form", default=None, help="The rapid screening's one-page form.")
@templates_option
@units_option
@lang_option
def report(
    building: Building,
    outputs: tuple[Path, ...],
    form: bool | None,
    templates: Path | None,
    units: str,
    lang: str,
) -> None:
    """Write the report that an engineer signs."""
    from kokoh.reporting.rendering import write_report

    result = evaluate(building)
    terminal.plan_banner(building.round, lang)
    for problem in building.warnings:
        click.echo(plain_text(problem.render(lang)), err=True)
    if not form:
        _evaluate_rounds(building, lang)
    for output in outputs:
        for problem in write_report(result, output, lang, units, templates, form):
            click.echo(plain_text(problem.render(lang)), err=True)
        click.echo(plain_text(say("Wrote {path}", path=output).render(lang)))


def _evaluate_rounds(building: Building, lang: str) -> None:
    from kokoh.reporting.rounds.views import round_name
    from kokoh.review.rounds import other_rounds

    def tell(message: Message) -> None:
        click.echo(plain_text(message.render(lang)), err=True)

    def announce(number: int) -> None:
        tell(say("Evaluating for the comparison: {name}", name=round_name(number)))

    for each in other_rounds(building, announce):
        if not each.result:
            tell(say("{name}: this cannot be evaluated", name=round_name(each.number)))
        for problem in each.problems:
            click.echo(plain_text(problem.render(lang)), err=True)
