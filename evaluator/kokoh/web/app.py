"""The Flask application: its templates, its language and its error pages."""

import mimetypes
from collections.abc import Sequence
from pathlib import Path, PurePath

import jinja2
from flask import Flask, Response, g, render_template, request
from werkzeug.exceptions import HTTPException

from kokoh.core.data import data_folder
from kokoh.core.errors import KokohError, Problem
from kokoh.core.files import MEGABYTE
from kokoh.core.language import LANGUAGES, Message, format_ratio, pick, say
from kokoh.version import __version__
from kokoh.web.building_folder import BuildingFolder, Conflict
from kokoh.web.changes.fields import Field
from kokoh.web.controls import CONTROLS, with_controls
from kokoh.web.guards import MOST_UPLOAD, guard
from kokoh.web.picture_routes import picture_pages
from kokoh.web.plan_routes import plan_pages
from kokoh.web.routes import pages
from kokoh.web.serving import give_back
from kokoh.web.view import View

LANGUAGE_COOKIE = "kokoh_lang"
_A_YEAR = 365 * 24 * 3600
_CAUSES = {
    403: say("This request did not come from a page of this run of Kokoh. Reload the page."),
    404: say("There is no such page or file. It may have been renamed or removed."),
    409: say(
        "The file was changed elsewhere, in another tab or an editor. Nothing was overwritten, "
        "and your last change here is not saved."
    ),
    413: say("The upload is over the limit of {mb} MB.", mb=MOST_UPLOAD // MEGABYTE),
    500: say("Kokoh failed here. The terminal shows the cause."),
}


def create_app(
    folder: Path, lang: str = "en", rules: Sequence[Path] = (), templates: Path | None = None
) -> Flask:
    # The registry of some Windows computers has other types, which a browser refuses to run.
    mimetypes.add_type("text/javascript", ".js")
    mimetypes.add_type("text/css", ".css")
    app = Flask(__name__)
    app.config.update(STORE=BuildingFolder(folder, rules), REPORT_TEMPLATES=templates)
    _set_up_templates(app.jinja_env)

    @app.before_request
    def choose_language() -> None:
        asked = (request.args.get("lang"), request.headers.get("Content-Language"))
        wishes = (*asked, request.cookies.get(LANGUAGE_COOKIE), lang)
        g.lang = next(each for each in wishes if each in LANGUAGES)

    @app.after_request
    def remember_language(response: Response) -> Response:
        if request.args.get("lang") in LANGUAGES and response.mimetype == "text/html":
            response.set_cookie(LANGUAGE_COOKIE, g.lang, _A_YEAR, httponly=True, samesite="Lax")
        return response

    guard(app)
    app.teardown_request(give_back)
    app.register_blueprint(pages)
    app.register_blueprint(picture_pages)
    app.register_blueprint(plan_pages)
    app.register_error_handler(HTTPException, _refusal)
    app.register_error_handler(Conflict, lambda _: _stopped([Problem(None, _CAUSES[409])], 409))
    app.register_error_handler(KokohError, lambda fault: _stopped(fault.problems, 422))
    return app


def _set_up_templates(environment: jinja2.Environment) -> None:
    own = jinja2.FileSystemLoader(Path(__file__).with_name("templates"))
    reports = jinja2.PrefixLoader({"reports": jinja2.FileSystemLoader(data_folder("reports"))})
    environment.loader = jinja2.ChoiceLoader([own, reports])
    environment.autoescape = True
    environment.undefined = jinja2.StrictUndefined
    environment.trim_blocks = environment.lstrip_blocks = True
    environment.globals |= {
        "_": lambda text, **fields: Message(text, fields).render(g.lang),
        "field": Field,
        "controls": CONTROLS,
        "kokoh_version": __version__,
    }
    environment.filters |= {
        "local": jinja2.pass_context(lambda context, text: _plain(context, _local(text))),
        "ratio": jinja2.pass_context(lambda _, ratio: format_ratio(ratio, g.lang)),
    }


def _plain(context: jinja2.runtime.Context, text: str) -> str:
    view = context.get("view")
    return view.plain(text) if isinstance(view, View) else with_controls(text, g.lang)


def _local(text: Problem | Message | dict[str, str]) -> str:
    if isinstance(text, Problem):
        place = text.place and text.place._replace(file=PurePath(text.place.file).name)
        return Problem(place, text.message).render(g.lang)
    return text.render(g.lang) if isinstance(text, Message) else pick(text, g.lang)


def _refusal(fault: HTTPException) -> tuple[str, int]:
    code = fault.code or 500
    cause = _CAUSES.get(code) or say("Kokoh cannot follow this request.")
    return _stopped([Problem(None, cause)], code)


def _stopped(problems: Sequence[Problem], code: int) -> tuple[str, int]:
    return render_template("stopped.html", problems=problems, code=code), code
