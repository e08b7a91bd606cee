"""The plan editor's page, and the data that its scripts ask for."""

import json
from collections.abc import Sequence
from typing import Any, NamedTuple

from flask import Blueprint, g, redirect, render_template, request, url_for
from werkzeug import Response

from kokoh.core.errors import KokohError, Problem
from kokoh.forms.retrofitted import NOTE
from kokoh.inputs.layout.section import USUAL_MEASURE_KEYS
from kokoh.reporting.members.ratings import Rating
from kokoh.reporting.parts.page import Page
from kokoh.web.background.jobs import progress_of
from kokoh.web.background.searches import RetrofitSearch
from kokoh.web.building_folder import is_editable, version_of
from kokoh.web.interview import Interview
from kokoh.web.plan import figures
from kokoh.web.plan.bays import shown_bays
from kokoh.web.plan.history import EditHistory
from kokoh.web.plan.playback import playback
from kokoh.web.plan.rated import rated_members
from kokoh.web.plan.scene import scene
from kokoh.web.plan.sketch import Sketch
from kokoh.web.saving import Saving
from kokoh.web.serving import analysis_of, asked_round, borrow, known, result_now, served_folder
from kokoh.web.view import View

plan_pages = Blueprint("plan", __name__, url_prefix="/buildings/<file>/plan")

# What a drawing shows of each story and mark. Any other column can be added on the page.
FIRST_COLUMNS = {
    "stories": "height slab_thickness superimposed_load use",
    "columns": "size bars ties joint_ties hook_angle lap_length cover",
    "beams": "size top bottom stirrups hook_angle cover",
    "infills": "thickness weight",
    "walls": "thickness vertical horizontal boundary_bars",
}


_SEARCH = "search:"


class PlannedRound(NamedTuple):
    page: Page | None = None
    is_partial: bool = False
    problems: Sequence[Problem] = ()


@plan_pages.route("", methods=["GET", "POST"])
def page(file: str) -> Response | str:
    store, refused = served_folder(), {}
    if not is_editable(known(file)):
        return redirect(url_for("pages.building", file=file, step="results"), 303)
    if request.method == "POST":
        saving = Saving(store, file, request.form.get("version", ""), g.lang)
        form = {
            key: text for key, text in request.form.items() if key != _SEARCH or text == "accept"
        }
        analysis, refused = saving.save(form, ()), saving.refused
        saving.keep_for_undo()
    else:
        analysis = analysis_of(file)
    opened, asked = request.args.getlist("open"), request.values.get("asked", "").split()
    view = View(
        result_now(analysis), g.lang, opened=frozenset(opened), asked=asked, refused=refused
    )
    sketch, tables = Sketch(view.result.building), view.result.rulebook.tables
    drawn, history = scene(view, sketch), store.histories.get(file, EditHistory())
    judged = _judged_round(drawn["rounds"] if drawn else [])
    _order_search(file, request.form.get(_SEARCH, ""), judged)
    return render_template(
        "plan/page.html",
        file=file,
        step="plan",
        view=view,
        interview=Interview(view),
        bays={axis: shown_bays(sketch, axis, g.lang) for axis in "xy"},
        scene=drawn,
        digest=version_of(json.dumps(drawn).encode())[:16],
        history=history if version_of(history.content) == analysis.building.sha256 else None,
        figures=figures,
        round=judged,
        planned=_planned(file, judged) if judged else PlannedRound(),
        search=store.analyses.searches.get(file),
        retrofit_facts=_retrofit_facts(view),
        tables=[
            (tables[name], [f"{tables[name].id}.{key}" for key in keys.split()])
            for name, keys in FIRST_COLUMNS.items()
            if name in tables
        ],
    )


def _judged_round(rounds: list[int]) -> int:
    """The nearest to the one asked for, as a change may have taken that away."""
    is_last = request.args.get("round") == "last"
    return max((each for each in rounds if is_last or each <= asked_round()), default=0)


def _planned(file: str, judged: int) -> PlannedRound:
    try:
        analysis = analysis_of(file, judged)
    except KokohError as fault:
        return PlannedRound(problems=fault.problems)
    if analysis.building.unfinished:
        return PlannedRound(problems=analysis.building.unfinished)
    latest, problems = analysis.latest, analysis.job.problems if analysis.job else ()
    return PlannedRound(Page(borrow(latest), g.lang), latest.is_partial, problems)


def _retrofit_facts(view: View) -> dict[str, list[str]]:
    facts = [node.id for node in view.result.rulebook.of_kind("fact") if node.id != NOTE]
    return {
        "limits": [name for name in facts if name.startswith(("retrofit_search.", "unit_rates."))],
        "materials": [name for name in facts if name.startswith("new_materials.")],
        "columns": [f"measure.{key}" for key in USUAL_MEASURE_KEYS],
    }


def _order_search(file: str, order: str, judged: int) -> None:
    store = served_folder()
    searches = store.analyses.searches
    if order == "stop" and file in searches:
        searches[file].stopping.set()
    if order in ("start", "discard") and (earlier := searches.pop(file, None)):
        earlier.supersede()
    if order == "start":
        building = store.load(file, judged)
        searches[file] = RetrofitSearch(building, store.read_version(file, building.sha256), g.lang)


@plan_pages.get("/search")
def search_progress(file: str) -> dict[str, object]:
    search = served_folder().analyses.searches.get(file)
    return progress_of(search.job if search else None, g.lang)


@plan_pages.get("/ratings")
def ratings(file: str) -> dict[str, Any]:
    def trace(name: str, rating: Rating) -> str:
        at: dict[str, Any] = rating.at
        return url_for("pages.why", file=file, rule=name, round=asked_round() or None, **at)

    return rated_members(_page(file), trace) | _stamp()


@plan_pages.get("/push")
def push(file: str) -> dict[str, Any]:
    run, line = request.args.get("run", type=int), request.args.get("line", type=float)
    return playback(_page(file), run, line) | _stamp()


def _page(file: str) -> Page:
    return Page(result_now(analysis_of(file, asked_round())), g.lang)


def _stamp() -> dict[str, Any]:
    """What the data is of, so that the page can tell when it is out of date."""
    return {"version": g.shown.analysis.building.sha256, "partial": g.shown.is_partial}
