"""The addresses of the pages and the downloads. docs/web.md lists those that are public."""

import io
from functools import partial
from pathlib import Path
from typing import Any

from flask import (
    Blueprint,
    abort,
    current_app,
    g,
    redirect,
    render_template,
    request,
    send_file,
    url_for,
)
from werkzeug import Response

from kokoh.core.errors import KokohError, Problem
from kokoh.core.language import say
from kokoh.engine.result import Result
from kokoh.inputs.extraction.offers import describe, distinct_cases
from kokoh.inputs.model.importing import AS_MODEL
from kokoh.packs.outlines import outline_text
from kokoh.reporting.chapters.second_look import outcomes
from kokoh.reporting.chapters.summary import verdict
from kokoh.reporting.director.certainty import tally_text, verification
from kokoh.reporting.parts import findings
from kokoh.reporting.parts.derivation import citation
from kokoh.reporting.rendering import FORMATS, render_report
from kokoh.review.rounds import other_rounds
from kokoh.web import blank_workbook, importing, intake, results
from kokoh.web.background.analyses import Analysis
from kokoh.web.background.jobs import progress_of
from kokoh.web.building_folder import BuildingFolder, Conflict, is_editable
from kokoh.web.checklists import Checklists
from kokoh.web.interview import Interview
from kokoh.web.picture_routes import last_pictures
from kokoh.web.saving import Saving
from kokoh.web.serving import analysis_of, asked_round, borrow, known, result_now, served_folder
from kokoh.web.view import View

pages = Blueprint("pages", __name__)
pages.add_app_template_global(is_editable)
pages.add_app_template_global(findings.shown_counts, "counts")
pages.add_app_template_global(citation)
pages.add_app_template_global(outline_text)
BUILDING = "/buildings/<file>"


def _result(file: str, planned: int = 0) -> Result:
    return result_now(analysis_of(file, planned))


def _result_to_report(analysis: Analysis) -> Result:
    """A long analysis is not run twice. A quick one is, so that the pages need not wait."""
    if analysis.building.unfinished:
        raise KokohError(*analysis.building.unfinished)
    other_rounds(analysis.building)  # while other pages can still read the shared result
    if job := analysis.job:
        job.ended.wait()
    return borrow(job.made) if job and job.made else Result(analysis.building)


def _uploads() -> list[tuple[str, str, bytes]]:
    files = request.files.items(multi=True)
    return [(name, each.filename, each.read()) for name, each in files if each.filename]


def _to(file: str, step: str = "facts") -> Response:
    return redirect(url_for(".building", file=file, step=step), 303)


@pages.route("/", methods=["GET", "POST"])
def home() -> Response | tuple[str, int]:
    store = served_folder()
    problems: tuple[Problem, ...] = ()
    if request.method == "POST":
        try:
            return _add(store)
        except KokohError as fault:
            problems = fault.problems
    page = render_template(
        "home.html",
        listed=[intake.listed(store, file, g.lang) for file in store.buildings()],
        examples=intake.example_names(),
        folder=store.folder,
        survey_choices=blank_workbook.choices(g.lang),
        problems=problems,
    )
    return page, 422 if problems else 200


@pages.get("/workbook.xlsx")
def workbook() -> Response:
    content = blank_workbook.content(request.args, g.lang)
    return send_file(io.BytesIO(content), "application/octet-stream", True, "survey.xlsx")


def _add(store: BuildingFolder) -> Response:
    if "example" in request.form:
        return _to(intake.add_example(store, request.form["example"]), "results")
    if "convert" in request.form:
        return _to(intake.convert(store, known(request.form["convert"])))
    for _, name, content in _uploads()[:1]:
        file, export = intake.add_upload(store, name, content)
        if export:
            return redirect(url_for(".imports", file=file, export=export), 303)
        return _to(file, "results")
    return _to(intake.add_blank(store, request.form.get("name", ""), intake.STANDARDS[g.lang]))


@pages.route(f"{BUILDING}/<any(facts, tables, checklists, results):step>", methods=["GET", "POST"])
def building(file: str, step: str) -> Response | str:
    """A post saves changes, and answers with the page as it then is."""
    view: dict[str, Any] = {
        "opened": frozenset(request.args.getlist("open")),
        "asked": request.values.get("asked", "").split(),
    }
    if not is_editable(file) and (step != "results" or request.method == "POST"):
        return _to(known(file), "results")
    if request.method == "POST":
        saving = Saving(served_folder(), known(file), request.form.get("version", ""), g.lang)
        result = result_now(saving.save(request.form, _uploads()))
        view["refused"] = saving.refused
    else:
        result = _result(file)
    page = View(result, g.lang, **view)
    parts = _parts(page, step)
    if step == "results" and not g.shown.is_partial:
        last_pictures().keep(file, page, parts["parts"] | {"charts": parts["charts"]})
    return render_template(f"{step}.html", file=file, step=step, view=page, **parts)


def _parts(view: View, step: str) -> dict[str, Any]:
    if step == "checklists":
        return {"lists": Checklists(view, request.args.get("part", ""))}
    if step != "results":
        return {"interview": Interview(view)}
    is_whole = not (g.shown.is_partial or view.result.building.unfinished)
    return {
        "charts": results.charts(view) if is_whole else [],
        "parts": {name: list(part(view)) for name, part in results.PARTS.items() if is_whole},
        "verdict": verdict(view).title if is_whole else "",
        "outcomes": partial(outcomes, view),
        "figures": list(results.key_figures(view)),
        "tallies": results.tallies(view),
        "tally_text": tally_text(view),
        "verification": verification(view),
    }


@pages.route(f"{BUILDING}/import", methods=["GET", "POST"])
def imports(file: str) -> Response | tuple[str, int]:
    store, form = served_folder(), request.values
    if not is_editable(known(file)):
        return _to(file, "results")
    exports = [name for name in store.files(intake.EXPORTS) if name in form.getlist("export")]
    problems: tuple[Problem, ...] = ()
    tables, merged, refusal = [], None, 422
    models, structure = [], None
    try:
        if uploads := _uploads() if request.method == "POST" else []:
            added = [intake.add_export(store, name, content) for _, name, content in uploads]
            return redirect(url_for(".imports", file=file, export=exports + added), 303)
        tables = importing.tables_of(store, exports, form.get("units", "").strip())
        models = importing.models_among(store, exports)
        if "version" in request.form and request.form.get("as") == AS_MODEL:
            structure = importing.import_structure(store, file, request.form, models, g.lang)
        elif request.method == "POST" and "version" in request.form:
            choices = importing.request_of(request.form)
            merged = importing.import_into(store, file, request.form["version"], tables, choices)
    except KokohError as fault:
        problems = fault.problems
    except Conflict:
        message = say("The file was changed elsewhere, so nothing was imported. Import again.")
        problems, refusal = (Problem(None, message),), 409
    page = render_template(
        "import.html",
        file=file,
        step="tables",
        view=View(_result(file), g.lang),
        stored=store.files(intake.EXPORTS),
        exports=exports,
        tables=(listed := describe(tables)),
        cases=[
            (case.name, f"{case.name} ({case.type})" if case.type else case.name)
            for case in distinct_cases(listed)
        ],
        merged=merged,
        models=models,
        structure=structure,
        problems=problems,
        form=form,
    )
    return page, refusal if problems else 200


@pages.route(f"{BUILDING}/hazard", methods=["GET", "POST"])
def hazard(file: str) -> Response | tuple[str, int]:
    if not is_editable(known(file)):
        return _to(file, "results")
    problems: tuple[Problem, ...]
    merged, problems, status = None, (), 200
    if request.method == "POST":
        merged, problems, status = importing.paste_hazard(served_folder(), file, request.form)
    view = View(_result(file), g.lang)
    shown = {"merged": merged, "problems": problems, "form": request.form}
    return render_template("hazard.html", file=file, step="facts", view=view, **shown), status


@pages.get(f"{BUILDING}/why/<rule>")
def why(file: str, rule: str) -> str:
    view = View(_result(file, asked_round()), g.lang)
    node = view.result.rulebook.nodes.get(rule) or abort(404)
    found = results.why(view, node, request.args.get("cell", type=int), request.args)
    return render_template("why.html", file=file, step="", view=view, node=node, why=found)


@pages.get(f"{BUILDING}/progress")
def progress(file: str) -> dict[str, object]:
    """Of the analysis that a page is waiting for."""
    analysis = served_folder().analyses.find(file, asked_round())
    return progress_of(analysis.job if analysis else None, g.lang)


@pages.get(f"{BUILDING}/report.<any({', '.join(FORMATS)}):suffix>")
def report(file: str, suffix: str) -> Response:
    units, templates = request.args.get("units", "si"), current_app.config["REPORT_TEMPLATES"]
    result = _result_to_report(analysis_of(file, asked_round()))
    content = render_report(result, suffix, g.lang, units, templates)
    stem = "".join(filter(str.isprintable, Path(file).stem))
    stem += f"-round-{asked_round()}" if asked_round() else ""
    kind = "application/pdf" if suffix == "pdf" else "application/octet-stream"
    return send_file(io.BytesIO(content), kind, True, f"{stem}-report.{suffix}")
