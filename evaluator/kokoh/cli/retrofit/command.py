"""The options of `kokoh retrofit`, and its steps: search, write, confirm."""

import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import click

from kokoh.api import evaluate, load
from kokoh.cli import terminal
from kokoh.cli.common import FILE, grid_option, lang_option, plain_text, read_round, rules_option
from kokoh.cli.retrofit import summary
from kokoh.cli.retrofit.progress import SearchLines
from kokoh.core.language import say
from kokoh.engine.building import Building
from kokoh.forms.retrofitted import RetrofitCopy, note
from kokoh.review.retrofit.designs import KINDS
from kokoh.review.retrofit.menu import AVOID, EFFORT, FAVOUR_OUTSIDE, WITHOUT
from kokoh.review.retrofit.outcomes import final_outcome
from kokoh.review.retrofit.searching import refuse_unfit, search_retrofit

NOT_MET, INTERRUPTED = 1, 130


@click.command()
@click.argument("file", type=FILE)
@click.option(
    "-o", "--output", required=True, type=FILE, metavar="OUT", help="The copy: .yaml or .xlsx."
)
@click.option(
    "--avoid", multiple=True, metavar="PLACES", help='Do no work here, as in "B2:C3 (1)".'
)
@click.option("--without", multiple=True, metavar="KINDS", help=f"Any of {', '.join(KINDS)}.")
@click.option("--outside", is_flag=True, help="Favour work on outside members.")
@click.option(
    "--effort",
    type=click.FloatRange(0.01, 1000),
    metavar="FACTOR",
    help="Search longer or shorter; 1 is usual.",
)
@click.option("--round", "planned", metavar="N|last", help="Keep the rounds up to this one.")
@click.option("--force", is_flag=True, help="Replace OUT if it exists, but never FILE.")
@rules_option
@grid_option
@lang_option
def retrofit(
    file: Path,
    output: Path,
    avoid: tuple[str, ...],
    without: tuple[str, ...],
    outside: bool,
    effort: float | None,
    planned: str | None,
    force: bool,
    rules: tuple[Path, ...],
    grid: Path | None,
    lang: str,
) -> None:
    """Search for the least retrofit that meets the objective.

    OUT is a copy of FILE that lists the measures: a concept for an engineer to design. Exits with
    0 where the objective is met, 1 where it is not, and 2 on bad input. Ctrl-C keeps the best
    design so far, and exits with 130.
    """
    building = load(file, rules=rules, grid=grid, round=read_round(planned))
    refuse_unfit(building)
    if changes := _limits(building, avoid, without, outside, effort):
        building = load(file, rules=rules, grid=grid, round=read_round(planned), changes=changes)
    copy = RetrofitCopy(building, output, force)
    click.secho(plain_text(building.name), bold=True)
    for problem in building.warnings:
        click.echo(plain_text(problem.render(lang)), err=True)
    with _catching_ctrl_c() as interrupted:
        with SearchLines(sys.stderr, lang) as progress:
            proposal = search_retrofit(building, progress, interrupted.is_set)
        copy.write(proposal, note(proposal).render(lang))
    result = None
    if not proposal.is_stopped:
        with suppress(KeyboardInterrupt):
            result = evaluate(load(output, rules=rules, grid=grid, round="last"))
    if result is None:
        summary.show_unconfirmed(proposal, copy, lang)
        raise SystemExit(INTERRUPTED)
    outcome = final_outcome(result)
    with _catching_ctrl_c():
        copy.write(proposal, note(proposal, outcome.is_met).render(lang))
    summary.show_confirmed(proposal, copy, result, outcome, lang)
    hint = say("To see more: {command}", command=f'kokoh check "{output}" --round last')
    terminal.paragraph(hint.render(lang))
    if not outcome.is_met:
        raise SystemExit(NOT_MET)


def _limits(
    building: Building,
    avoid: tuple[str, ...],
    without: tuple[str, ...],
    outside: bool,
    effort: float | None,
) -> dict[str, object]:
    """What the options rule out adds to what the file does."""
    changes: dict[str, object] = {FAVOUR_OUTSIDE: "true"} if outside else {}
    changes |= {EFFORT: effort} if effort else {}
    for name, texts in ((AVOID, avoid), (WITHOUT, without)):
        if texts := tuple(filter(str.strip, texts)):
            own = building.given[name].value if name in building.given else None
            changes[name] = [own, *texts] if type(own) is str else list(texts)
    return changes


@contextmanager
def _catching_ctrl_c() -> Iterator[threading.Event]:
    """So that it never falls in the middle of an analysis, or of writing the file."""
    pressed = threading.Event()
    if threading.current_thread() is not threading.main_thread():
        yield pressed
        return
    before = signal.signal(signal.SIGINT, lambda *_: pressed.set())
    try:
        yield pressed
    finally:
        signal.signal(signal.SIGINT, before)
