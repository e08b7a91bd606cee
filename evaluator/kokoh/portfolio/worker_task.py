"""What a worker does: read, evaluate and rank some buildings, and write their files."""

import math
import threading
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from kokoh.core.errors import KokohError, Place, Problem
from kokoh.core.files import make_folder
from kokoh.core.language import LANGUAGES, say
from kokoh.core.nodes import SANITY
from kokoh.core.outputs import write_output
from kokoh.engine.building import Building
from kokoh.engine.result import Result
from kokoh.formulas.arrays import cells_of
from kokoh.formulas.cells import is_known
from kokoh.inputs.building.loading import load_building, parse_building
from kokoh.portfolio.jobs import Job
from kokoh.portfolio.output_folder import report_path, result_path
from kokoh.portfolio.ranking import governing, rank
from kokoh.portfolio.screenings import Screening, Settings, size_and_time
from kokoh.portfolio.survey_items import to_survey
from kokoh.reporting.parts.headline import concluding_rule, overrides
from kokoh.reporting.rendering import write_report

MOST_PROBLEMS = 5
FACTS = {
    "type": "building.type",
    "risk_category": "building.risk_category",
    "year_built": "building.year_built",
    "stories": "building.story_count",
    "address": "building.address",
    "latitude": "site.latitude",
    "longitude": "site.longitude",
    "rapid_score": "rvs.score",
}
_one_report = threading.Lock()  # matplotlib's settings are shared by all threads


def screen_all(jobs: Sequence[Job], settings: Settings) -> list[Screening]:
    return [_screen_or_fail(job, settings) for job in jobs]


def failure(job: Job, problems: Sequence[Problem]) -> Screening:
    listed = (replace(problem, place=_as_listed(problem.place, job)) for problem in problems)
    shown = list({each.render(): each for each in listed}.values())  # a typical story fails once
    if (more := len(shown) - MOST_PROBLEMS) > 0:
        shown[MOST_PROBLEMS:] = [Problem(None, say("And {count} more.", count=more))]
    return Screening(
        job.key,
        {"name": job.name},
        {lang: KokohError(*shown).render(lang) for lang in LANGUAGES},
        is_building="not a building file" not in problems[0].message.template,
    )


def _as_listed(place: Place | None, job: Job) -> Place | None:
    """The inventory's cell, or the file's path in the folder."""
    if place is None:
        return None
    is_own = place.file == str(job.path)
    if job.content is None:
        return place._replace(file=job.source) if is_own else place
    if is_own and job.places:
        place = job.places[min(max(place.line, 1), len(job.places)) - 1]
    return place._replace(file=Path(place.file).name)


def _screen_or_fail(job: Job, settings: Settings) -> Screening:
    try:
        return failure(job, job.problems) if job.problems else _screen(job, settings)
    except KokohError as fault:
        return failure(job, fault.problems)
    except Exception as fault:  # a fault of Kokoh's own must not stop the other buildings either
        message = say(
            "Kokoh failed on this building ({cause}). Run `kokoh check` on it to see where.",
            cause=f"{type(fault).__name__}: {fault}"[:200],
        )
        return failure(job, [Problem(Place(str(job.path)), message)])


def _screen(job: Job, settings: Settings) -> Screening:
    if job.content is None:
        building = load_building(job.path, settings.options)
    else:
        building = parse_building(job.content, job.path, settings.options)
    result = Result(building)
    text = result.to_json() if settings.out else ""
    record = _summed_up(job.key, result, settings)
    _note_origins(record, building, settings)
    if settings.out:
        path = result_path(settings.out, job.key)
        make_folder(path.parent)
        if job.content is not None:
            write_output(job.path, job.content, "batch")
        write_output(path, text, "batch")
        record.written = size_and_time(path)
        for suffix in settings.reports:
            _write_report(result, report_path(settings.out, job.key, suffix), settings)
            record.reports[suffix] = settings.report_stamp
    return record


def _write_report(result: Result, path: Path, settings: Settings) -> None:
    make_folder(path.parent)
    with _one_report:
        write_report(
            result, path, settings.lang, settings.units, settings.templates, with_rounds=False
        )


def _summed_up(key: str, result: Result, settings: Settings) -> Screening:
    statuses = governing(result)
    judged = {name: status for name, (category, status) in statuses.items() if category != SANITY}
    tally = Counter(judged.values())
    ratios = {name: 0.0 for name, status in judged.items() if status == "NC"}
    for row in result.rows if ratios else ():
        if row.status == "NC" and (name := row.node.id) in ratios:
            ratios[name] = max(ratios[name], result.check(row).ratio or 0.0)
    worst_ratio = max(ratios.values(), default=0.0)
    failing = (result.check(row) for row in result.rows if row.status == "NC")
    is_lower_bound = any(check.at_least and check.ratio == worst_ratio for check in failing)
    score, priority = rank(result, statuses, worst_ratio, settings.ranking)
    record = Screening(key, deficiencies=sorted(ratios, key=lambda name: -ratios[name]))
    record.missing, record.unanswered = to_survey(result)
    record.row = {
        "name": result.name,
        "score": score if score is not None and math.isfinite(score) else None,
        "priority": priority,
        "recommendation": _plain(result, concluding_rule(result)),
        "nc": tally["NC"],
        "u": tally["U"],
        "c": tally["C"],
        "na": tally["N/A"],
        "worst_ratio": round(worst_ratio, 4) if 1 <= worst_ratio < math.inf else None,
        "doubts": list(statuses.values()).count((SANITY, "NC")),
        "worst_ratio_at_least": is_lower_bound or None,
        "overrides": len(overrides(result)),
        **{column: _plain(result, name) for column, name in FACTS.items()},
    }
    return record


def _plain(result: Result, name: str) -> Any:
    """One number, or the labels of all directions; None for a range or an unknown."""
    cells = list(dict.fromkeys(filter(is_known, cells_of(result.raw(name)))))
    if cells and all(type(cell) is str for cell in cells):
        return "/".join(cells)
    if len(cells) != 1 or type(cells[0]) is not float:
        return None
    return int(cells[0]) if result.rulebook.nodes[name].type == "count" else cells[0]


def _note_origins(record: Screening, building: Building, settings: Settings) -> None:
    record.stamp, record.sha256 = settings.stamp, building.sha256
    record.standards = building.standards
    record.packs = {
        pack.id if pack.shipped else str(pack.folder.absolute()): pack.sha256
        for pack in building.rulebook.packs
    }
    record.files = dict.fromkeys(building.absent, "") | building.attachments
    exports = (each.get("file") for sources in building.sources.values() for each in sources)
    record.exports = sorted({name for name in exports if isinstance(name, str)})
