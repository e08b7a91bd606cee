"""The addresses of charts, drawings and photographs."""

from collections.abc import Callable, Iterable

from flask import (
    Blueprint,
    abort,
    current_app,
    g,
    request,
)
from werkzeug import Response

from kokoh.reporting.parts.blocks import Chart, Drawing
from kokoh.reporting.parts.drawing import draw
from kokoh.reporting.parts.page import Page
from kokoh.reporting.parts.pictures import read_picture
from kokoh.web import results
from kokoh.web.serving import analysis_of, borrow, known, served_folder

picture_pages = Blueprint("pictures", __name__, url_prefix="/buildings/<file>")


def last_pictures() -> results.LastPictures:
    kept: results.LastPictures = current_app.extensions.setdefault(
        "pictures", results.LastPictures()
    )
    return kept


@picture_pages.get("/chart/<int:number>")
def chart(file: str, number: int) -> Response:
    return _picture(file, "charts", results.charts, number)


@picture_pages.get("/drawing/<int:number>")
def drawing(file: str, number: int) -> Response:
    """The figure that is this block of a chapter, by default of that on the structure."""
    part = request.args.get("part", "structure")
    return _picture(file, part, results.PARTS.get(part) or abort(404), number)


def _picture(
    file: str, part: str, blocks_of: Callable[[Page], Iterable[object]], number: int
) -> Response:
    image = last_pictures().find((known(file), request.args.get("v"), g.lang), part, number)
    if image is None:
        blocks = enumerate(blocks_of(Page(borrow(analysis_of(file).whole()), g.lang)))
        image = next((getattr(each, "image", None) for n, each in blocks if n == number), None)
    if not isinstance(image, Chart | Drawing):
        abort(404)
    return Response(draw(image, g.lang, "png"), mimetype="image/png")


@picture_pages.get("/photo/<path:name>")
def photo(file: str, name: str) -> Response:
    """Only a picture that the building names, and only its pixels."""
    if name not in served_folder().load(known(file)).attachments:
        abort(404)
    picture = read_picture(served_folder().path(name)) or abort(404)
    return Response(picture.content, mimetype=f"image/{picture.suffix}")
