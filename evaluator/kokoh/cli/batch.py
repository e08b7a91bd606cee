"""`kokoh batch`"""

import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path

import click

from kokoh.cli import terminal
from kokoh.cli.common import (
    FILE,
    grid_option,
    lang_option,
    plain_text,
    rules_option,
    split_standards,
    templates_option,
    units_option,
)
from kokoh.core.language import format_number, pick, say
from kokoh.engine.building import Options
from kokoh.portfolio.cluster import dask_executor
from kokoh.portfolio.jobs import SUMMARIES
from kokoh.portfolio.ranking import PRIORITY, SHIPPED, ranker_for
from kokoh.portfolio.running import BatchOutcome, Progress, prepare, run_batch
from kokoh.portfolio.workers import usable_cores

MOST_SHOWN = 10


@click.command()
@click.argument("source", metavar="FOLDER|INVENTORY", type=FILE)
@click.option("-o", "--output", "out", required=True, type=FILE, metavar="OUT", help="A folder.")
@click.option("--stories", type=FILE, metavar="FILE", help="The stories of an inventory.")
@grid_option
@click.option("--standards", multiple=True, metavar="PACKS", help="Use these packs instead.")
@rules_option
@click.option("--ranking", default=SHIPPED, metavar="PACK", help="Your own ranking: id or folder.")
@click.option(
    "--report",
    "reports",
    multiple=True,
    metavar="FORMAT",
    help="Also write each building's report: html, md, pdf, docx or xlsx.",
)
@templates_option
@click.option("-j", "--jobs", type=click.IntRange(1), help="Processes; by default one a core.")
@click.option("--dask", metavar="ADDRESS", help="Run on a Dask scheduler, or `local`.")
@units_option
@lang_option
def batch(
    source: Path,
    out: Path,
    stories: Path | None,
    grid: Path | None,
    standards: tuple[str, ...],
    rules: tuple[Path, ...],
    ranking: str,
    reports: tuple[str, ...],
    templates: Path | None,
    jobs: int | None,
    dask: str | None,
    units: str,
    lang: str,
) -> None:
    """Screen and rank a folder of building files, or an inventory.

    Running it again redoes only what is missing or has changed. Exits with 1 where some
    buildings could not be read, and with 2 where the batch could not start.
    """
    options = Options(split_standards(standards), rules, grid=grid)
    settings = prepare(out, options, ranking, split_standards(reports), lang, units, templates)
    count = jobs or usable_cores()
    pool = nullcontext(count) if dask is None else dask_executor(dask, count, source)
    try:
        with pool as workers, _progress(lang) as progress:
            outcome = run_batch(source, stories, settings, workers, progress)
    except KeyboardInterrupt:
        click.echo(say("Stopped. Run the same command again to go on.").render(lang), err=True)
        raise SystemExit(130) from None
    choices = ranker_for(settings.ranking, ["kb"], []).rulebook.nodes[PRIORITY].choices
    _show(outcome, {label: pick(texts, lang) for label, texts in choices.items()}, out, lang)
    if any(row["error"] for row in outcome.rows):
        raise SystemExit(1)


@contextmanager
def _progress(lang: str) -> Iterator[Progress]:
    """A bar on a terminal; in a log, a line for each tenth of a large batch."""
    if not sys.stderr.isatty():
        tenths = {0, 10}

        def log(done: int, total: int) -> None:
            if total >= 100 and 10 * done // total not in tenths:
                tenths.add(10 * done // total)
                click.echo(f"{done}/{total}", err=True)

        yield log
        return
    from rich import progress
    from rich.console import Console

    with progress.Progress(
        progress.TextColumn(say("Screening").render(lang)),
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TimeRemainingColumn(),
        console=Console(stderr=True),
        transient=True,
        refresh_per_second=4,
    ) as bar:
        task = bar.add_task("", total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)


def _show(outcome: BatchOutcome, labels: dict[str, str], out: Path, lang: str) -> None:
    screened = [row for row in outcome.rows if not row["error"]]
    failed = outcome.rows[len(screened) :]
    priorities = [labels.get(row["priority"]) or row["priority"] or "?" for row in screened]
    totals = say(
        "Buildings ranked: {count}, of which {reused} were up to date. Not read: {failed}.",
        count=len(screened),
        reused=outcome.reused,
        failed=len(failed),
    )
    click.secho(totals.render(lang), bold=True)
    if screened:
        counts = Counter(priorities).items()
        terminal.paragraph(", ".join(f"{label}: {count}" for label, count in counts))
        terminal.heading(say("First in the ranking").render(lang))
        header = [word.render(lang) for word in (say("Score"), say("Priority"), say("Building"))]
        rows = [
            [
                "?" if row["score"] is None else format_number(row["score"], lang, decimals=1),
                priority,
                str(row["nc"]),
                str(row["u"]),
                row["name"],
            ]
            for row, priority in zip(screened[:MOST_SHOWN], priorities, strict=False)
        ]
        terminal.columns(rows, [*header[:2], "NC", "U", header[2]])
    if failed:
        terminal.heading(say("Not read, and so not ranked").render(lang), "red")
    for row in failed[:MOST_SHOWN]:
        for line in row["error"].splitlines():
            terminal.paragraph(line, bullet="- ")
    if (more := len(failed) - MOST_SHOWN) > 0:
        terminal.paragraph(say("And {count} more.", count=more).render(lang))
    click.echo()
    for path in (out / name for name in SUMMARIES):
        if path.exists():
            click.echo(plain_text(say("Wrote {path}", path=path).render(lang)))
