"""The plan editor's page, and the data that its scripts ask for."""

import json
from typing import Any

from flask import Blueprint, g, redirect, render_template, request, url_for
from werkzeug import Response

from kokoh.reporting.members.ratings import Rating
from kokoh.reporting.parts.page import Page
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
from kokoh.web.serving import analysis_of, known, result_now, served_folder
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


@plan_pages.route("", methods=["GET", "POST"])
def page(file: str) -> Response | str:
    store, refused = served_folder(), {}
    if not is_editable(known(file)):
        return redirect(url_for("pages.building", file=file, step="results"), 303)
    if request.method == "POST":
        saving = Saving(store, file, request.form.get("version", ""), g.lang)
        analysis, refused = saving.save(request.form, ()), saving.refused
        saving.keep_for_undo()
    else:
        analysis = analysis_of(file)
    opened, asked = request.args.getlist("open"), request.values.get("asked", "").split()
    view = View(
        result_now(analysis), g.lang, opened=frozenset(opened), asked=asked, refused=refused
    )
    sketch, tables = Sketch(view.result.building), view.result.rulebook.tables
    drawn, history = scene(view, sketch), store.histories.get(file, EditHistory())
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
        tables=[
            (tables[name], [f"{tables[name].id}.{key}" for key in keys.split()])
            for name, keys in FIRST_COLUMNS.items()
            if name in tables
        ],
    )


@plan_pages.get("/ratings")
def ratings(file: str) -> dict[str, Any]:
    def trace(name: str, rating: Rating) -> str:
        at: dict[str, Any] = rating.at
        return url_for("pages.why", file=file, rule=name, **at)

    return rated_members(_page(file), trace) | _stamp()


@plan_pages.get("/push")
def push(file: str) -> dict[str, Any]:
    run, line = request.args.get("run", type=int), request.args.get("line", type=float)
    return playback(_page(file), run, line) | _stamp()


def _page(file: str) -> Page:
    return Page(result_now(analysis_of(file)), g.lang)


def _stamp() -> dict[str, Any]:
    """What the data is of, so that the page can tell when it is out of date."""
    return {"version": g.shown.analysis.building.sha256, "partial": g.shown.is_partial}
