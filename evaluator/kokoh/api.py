"""The public functions. The commands and the web app go through them too."""

import warnings
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from kokoh.engine.building import Building, Options
from kokoh.engine.result import Result
from kokoh.inputs.building.loading import load_building

if TYPE_CHECKING:
    from concurrent.futures import Executor

AnyPath = str | PathLike[str]


def load(
    path: AnyPath,
    *,
    standards: Iterable[str] = (),
    rules: Iterable[AnyPath] = (),
    changes: Mapping[str, object] | None = None,
    grid: AnyPath | None = None,
    round: int | str | None = None,
) -> Building:
    """Read a building file, or raise `KokohError` with every problem in it.

    `standards` replaces the file's packs, `rules` are folders with more packs, and `changes`
    overrides facts, as in `{"concrete.fc": "30 MPa"}`. `grid` is a file of mapped hazard values.
    `round`, a number or "last", adds the planned retrofit measures up to that round.
    """
    options = replace(_options(standards, rules, grid, changes), round=round)
    return load_building(Path(path), options)


def _options(
    standards: Iterable[str],
    rules: Iterable[AnyPath],
    grid: AnyPath | None,
    changes: Mapping[str, object] | None = None,
) -> Options:
    names = [standards] if isinstance(standards, str) else list(standards)
    folders = [rules] if isinstance(rules, str | PathLike) else rules
    return Options(names, list(map(Path, folders)), changes or {}, grid=_path(grid))


def _path(path: AnyPath | None) -> Path | None:
    return Path(path) if path else None


def evaluate(building: Building | AnyPath) -> Result:
    """Every value and verdict of a loaded building, or of the file at a path."""
    return Result(building if isinstance(building, Building) else load(building))


def render(
    result: Result,
    path: AnyPath,
    *,
    lang: str = "en",
    units: str = "si",
    templates: AnyPath | None = None,
) -> None:
    """Write a report as .html, .md, .pdf, .docx or .xlsx, by the suffix of `path`."""
    from kokoh.reporting.rendering import write_report

    for problem in write_report(result, Path(path), lang, units, _path(templates)):
        warnings.warn(problem.render(lang), stacklevel=2)


def batch(
    source: AnyPath,
    out: AnyPath | None = None,
    *,
    executor: "Executor | None" = None,
    stories: AnyPath | None = None,
    grid: AnyPath | None = None,
    standards: Iterable[str] = (),
    rules: Iterable[AnyPath] = (),
    ranking: AnyPath = "ranking",
    reports: Iterable[str] = (),
    lang: str = "en",
    units: str = "si",
    templates: AnyPath | None = None,
    progress: Callable[[int, int], object] | None = None,
) -> list[dict[str, Any]]:
    """Screen a folder of building files, or an inventory: one flat row each, in ranked order.

    Without `out` nothing is written, and without `executor` the work is done in this thread.
    A bad building has its message under `error`. `progress` gets the number done and the total.
    """
    from kokoh.portfolio.running import prepare, run_batch

    options = _options(standards, rules, grid)
    suffixes = [reports] if isinstance(reports, str) else list(reports)
    settings = prepare(_path(out), options, str(ranking), suffixes, lang, units, _path(templates))
    return run_batch(Path(source), _path(stories), settings, executor or 1, progress).rows
