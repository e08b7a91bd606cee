"""A result to the bytes of a report, and to its file."""

from importlib import import_module
from pathlib import Path

from kokoh.core.errors import Place, Problem, error
from kokoh.core.language import LANGUAGES, Message, say
from kokoh.core.outputs import REPORT_MARK, write_output
from kokoh.engine.result import Result
from kokoh.inputs.building.attachments import refuse_to_overwrite
from kokoh.reporting import rapid_form
from kokoh.reporting.parts.page import Page
from kokoh.reporting.report import compose

# The `module.function` in `formats` for each suffix, imported only when it is used.
FORMATS = {
    "html": "markup.html",
    "md": "markup.markdown",
    "pdf": "pdf.pdf",
    "docx": "word.word",
    "xlsx": "excel.excel",
}


def render_report(
    result: Result,
    suffix: str,
    lang: str = "en",
    units: str = "si",
    templates: Path | None = None,
    warnings: list[Message] | None = None,
    as_form: bool | None = None,
    with_rounds: bool = True,
) -> bytes:
    """`as_form` asks for the rapid screening's form; by default, where that is all there is."""
    for text, options in ((suffix, FORMATS), (lang, LANGUAGES), (units, ("si", "us"))):
        if text not in options:
            raise error(
                None,
                say(
                    "{text} is not one of: {options}.", text=repr(text), options=", ".join(options)
                ),
            )
    if templates and not templates.is_dir():
        raise error(Place(str(templates)), say("There is no such folder."))
    module, _, function = FORMATS[suffix].partition(".")
    page = Page(result, lang, units, {"html": "screen", "xlsx": "sheet"}.get(suffix, "paper"))
    writer = import_module(f"kokoh.reporting.formats.{module}")
    is_form = rapid_form.is_whole_report(result, suffix) if as_form is None else as_form
    page.with_rounds = with_rounds and not is_form
    report = compose(page, templates)
    if is_form:
        report = rapid_form.as_form(report, page, suffix)
        content = rapid_form.written(report, page, suffix, templates)
    else:
        content = getattr(writer, function)(report, page, templates)
    if suffix == "pdf" and warnings is not None:
        warnings += filter(None, [writer.font_warning(report)])
    return content + f"\n<!-- {REPORT_MARK} -->\n".encode() if module == "markup" else content


def write_report(
    result: Result,
    path: Path,
    lang: str,
    units: str,
    templates: Path | None,
    as_form: bool | None = None,
    with_rounds: bool = True,
) -> list[Problem]:
    """The format follows the suffix of `path`. Returns the warnings about this file."""
    refuse_to_overwrite(result.building, path)
    warnings: list[Message] = []
    content = render_report(
        result, path.suffix[1:].lower(), lang, units, templates, warnings, as_form, with_rounds
    )
    write_output(path, content, "report")
    return [Problem(Place(str(path)), message) for message in warnings]
