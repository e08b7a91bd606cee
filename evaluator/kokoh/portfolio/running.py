"""One batch, from finding its buildings to writing its summaries."""

import hashlib
from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from kokoh.core.errors import Place, error
from kokoh.core.language import LANGUAGES, say
from kokoh.engine.building import Options
from kokoh.packs.manifests import available_packs, shipped_packs
from kokoh.packs.rulebook import load_rulebook
from kokoh.portfolio import summary
from kokoh.portfolio.jobs import Job, folder_jobs, inventory_jobs
from kokoh.portfolio.output_folder import REPORT_SUFFIXES, OutputFolder, compact, refuse_foreign
from kokoh.portfolio.ranking import choose_ranking
from kokoh.portfolio.screenings import Screening, Settings, SummaryRow, sha256_of
from kokoh.portfolio.workers import run_jobs
from kokoh.version import __version__

Progress = Callable[[int, int], object]  # the buildings done, and all of them


class BatchOutcome(NamedTuple):
    rows: list[SummaryRow]
    reused: int


def prepare(
    out: Path | None,
    options: Options,
    ranking: str,
    reports: Sequence[str] = (),
    lang: str = "en",
    units: str = "si",
    templates: Path | None = None,
) -> Settings:
    """Whatever would fail for every building is refused here, once."""
    suffixes = tuple(dict.fromkeys(suffix.lower().lstrip(".") for suffix in reports))
    choices = [(lang, LANGUAGES), (units, ("si", "us")), *((s, REPORT_SUFFIXES) for s in suffixes)]
    for text, allowed in choices:
        if text not in allowed:
            message = say(
                "{text} is not one of: {options}.", text=repr(text), options=", ".join(allowed)
            )
            raise error(None, message)
    if suffixes and not out:
        raise error(None, say("Reports need an output folder."))
    if templates and not templates.is_dir():
        raise error(Place(str(templates)), say("There is no such folder."))
    if options.standards:
        load_rulebook(options.standards, options.rules)
    grid = None
    if options.grid:
        from kokoh.inputs.hazard.hazard_grid import load_grid

        grid = load_grid(options.grid)
    chosen = choose_ranking(ranking, options.rules)
    stamp = _digest(
        __version__,
        [pack.id for pack in shipped_packs() if pack.always],
        list(options.standards),
        sorted(str(pack.folder.resolve()) for pack in available_packs(options.rules).values()),
        grid and (grid.name, grid.sha256),
        chosen.hashes,
    )
    designs = sorted(templates.rglob("*")) if templates else []
    report_stamp = _digest(lang, units, [(path.name, sha256_of(path)) for path in designs])
    return Settings(out, options, chosen, stamp, suffixes, lang, units, templates, report_stamp)


def _digest(*parts: object) -> str:
    return hashlib.sha256(ascii(parts).encode()).hexdigest()[:32]


def run_batch(
    source: Path,
    stories: Path | None,
    settings: Settings,
    workers: Executor | int,
    progress: Progress | None = None,
) -> BatchOutcome:
    if isinstance(workers, Executor):
        source, settings = source.absolute(), _from_anywhere(settings)
    jobs = _find_jobs(source, stories, settings)
    store = OutputFolder(settings.out, settings) if settings.out else None
    current = {job.key: record for job in jobs if store and (record := store.current(job))}
    done = {key: record for key, record in current.items() if store and store.has_reports(record)}
    reused = len(done)

    def deliver(records: list[Screening]) -> None:
        for record in records:
            if earlier := current.get(record.key):  # it was redone only for another report
                record.reports = earlier.reports | record.reports
            done[record.key] = compact(record)
        if store:
            store.add(records)
        if progress:
            progress(len(done), len(jobs))

    if store:
        store.begin(list(current.values()))
    deliver([])
    run_jobs([job for job in jobs if job.key not in done], settings, workers, deliver)
    entries = summary.ranked(_buildings(jobs, done), settings)
    if store:
        store.sweep(record for record in done.values() if not record.errors)
        summary.write_all(store.out, entries, source.resolve().name, settings)
    return BatchOutcome([entry.row for entry in entries], reused)


def _from_anywhere(settings: Settings) -> Settings:
    """With whole paths, as an executor's workers may have started in another folder."""
    options, ranking = settings.options, settings.ranking
    return replace(
        settings,
        out=settings.out and settings.out.absolute(),
        templates=settings.templates and settings.templates.absolute(),
        ranking=ranking._replace(folders=tuple(folder.absolute() for folder in ranking.folders)),
        options=replace(
            options,
            rules=[folder.absolute() for folder in options.rules],
            grid=options.grid and options.grid.absolute(),
        ),
    )


def _find_jobs(source: Path, stories: Path | None, settings: Settings) -> list[Job]:
    out, grid = settings.out, settings.options.grid
    if out:
        refuse_foreign(out, filter(None, (source, stories, grid)))
    if not source.is_dir():
        return inventory_jobs(source, stories, settings.options, out or source.parent)
    if stories:
        raise error(Place(str(stories)), say("A stories table goes with an inventory only."))
    templates = settings.templates.rglob("*") if settings.templates else ()
    if not (jobs := folder_jobs(source, filter(None, (grid, *templates)))):
        message = say(
            "No building file (.yaml or .xlsx) is in this folder. For an inventory, name its file."
        )
        raise error(Place(str(source)), message)
    return jobs


def _buildings(jobs: Sequence[Job], done: dict[str, Screening]) -> list[tuple[Job, Screening]]:
    """Less the tables and exports that buildings refer to. Any other bad file stays listed."""
    pairs = [(job, done[job.key]) for job in jobs]
    if all(record.is_building for _, record in pairs):
        return pairs
    referred = {
        job.path.parent / name for job, record in pairs for name in (*record.files, *record.exports)
    }
    return [pair for pair in pairs if pair[1].is_building or pair[0].path not in referred]
