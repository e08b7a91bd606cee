"""What a request takes from the running app: the folder, and the results of its buildings."""

from contextlib import ExitStack
from typing import NamedTuple

from flask import abort, current_app, g, request

from kokoh.engine.result import Result
from kokoh.web.background.analyses import Analysis, SharedResult
from kokoh.web.building_folder import BuildingFolder, version_of

MOST_READS = 3


class Shown(NamedTuple):
    """The analysis behind a page, and whether the page has only its quick part."""

    analysis: Analysis
    is_partial: bool


def served_folder() -> BuildingFolder:
    store: BuildingFolder = current_app.config["STORE"]
    return store


def known(file: str) -> str:
    return file if file in served_folder().buildings() else abort(404)


def analysis_of(file: str, planned: int = 0) -> Analysis:
    store = served_folder()
    for _ in range(MOST_READS):  # lest it take the place of the analysis of a change made meanwhile
        analysis = store.analyses.of(file, store.load(known(file), planned))
        if analysis.building.sha256 == version_of(store.read(file)):
            break
    return store.analyses.keep(file, analysis)


def asked_round() -> int:
    return max(request.args.get("round", 0, type=int), 0)


def result_now(analysis: Analysis) -> Result:
    """Whatever is ready. The page's frame reads from `g.shown` how to mark it."""
    latest = analysis.latest
    g.shown = Shown(analysis, latest.is_partial)
    return borrow(latest)


def borrow(shared: SharedResult) -> Result:
    """Until the request ends."""
    borrowed: ExitStack = g.setdefault("borrowed", ExitStack())
    return borrowed.enter_context(shared.borrowed())


def give_back(_: object) -> None:
    g.pop("borrowed", ExitStack()).close()
