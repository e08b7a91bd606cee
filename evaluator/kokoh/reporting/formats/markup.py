"""HTML and Markdown, each one self-contained file."""

import base64
import re
from functools import cache
from pathlib import Path

from kokoh.engine.checks import Check
from kokoh.engine.trace import Step
from kokoh.inputs.layout.section import LAYOUT
from kokoh.reporting.parts.blocks import Chart, Drawing, Picture, Report
from kokoh.reporting.parts.derivation import Line, describe
from kokoh.reporting.parts.drawing import draw
from kokoh.reporting.parts.page import Page
from kokoh.reporting.parts.templates import fill


def data_uri(image: Chart | Drawing | Picture, lang: str, chart_suffix: str = "svg") -> str:
    if isinstance(image, Picture):
        kind, content = image.suffix, image.content
    else:
        kind, content = chart_suffix.replace("svg", "svg+xml"), draw(image, lang, chart_suffix)
    return f"data:image/{kind};base64,{base64.b64encode(content).decode()}"


def html(report: Report, page: Page, templates: Path | None) -> bytes:
    @cache
    def described(step: Step) -> Line:
        return describe(step, page.tracer, page.lang, page.units, with_logic=False)

    # What the layout gives rests on hundreds of steps, so only the first trace opens it.
    opened: set[Step] = set()

    def trace(check: Check) -> list[Line]:
        top = page.tracer.of_check(check)
        steps = list(page.tracer.walk(top, opened - {top}))
        opened.update(step for _, step, _ in steps if step.node.pack == LAYOUT)
        return [
            described(step)._replace(depth=depth, repeated=not is_new)
            for depth, step, is_new in steps
        ]

    filters = {"trace": trace, "uri": lambda image: data_uri(image, page.lang)}
    return fill("report.html.j2", templates, filters, report=report).encode(errors="replace")


def escape_markdown(text: str) -> str:
    """Text that no Markdown reader takes for markup, a link or HTML."""
    text = " ".join(text.split()).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    text = re.sub(r"([\\`*\[\]|#!{}]|(?<![^\W_])_|_(?![^\W_])|^[-+])", r"\\\1", text)
    text = re.sub(r"^(\d+)([.)] )", r"\1\\\2", text)
    text = re.sub("^=", "&#61;", text)
    return text.replace("~", "&#126;").replace("$", "&#36;").replace("://", "&#58;//")


def markdown(report: Report, page: Page, templates: Path | None) -> bytes:
    filters = {"md": escape_markdown, "uri": lambda image: data_uri(image, page.lang, "png")}
    text = fill("report.md.j2", templates, filters, report=report)
    return re.sub(r"\n{3,}", "\n\n", text).encode(errors="replace")
