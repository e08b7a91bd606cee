"""PDF through Typst. The template reads the report as JSON, so no text is ever Typst markup."""

import codecs
import json
import tempfile
import unicodedata
from collections.abc import Iterator
from dataclasses import fields, is_dataclass, replace
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from kokoh.core.errors import Place, error
from kokoh.core.language import Message, say
from kokoh.core.outputs import REPORT_MARK
from kokoh.reporting.parts.blocks import Chart, Drawing, Picture, Report, Span
from kokoh.reporting.parts.drawing import HEIGHT, WIDTH, draw
from kokoh.reporting.parts.page import Page
from kokoh.reporting.parts.templates import template_path

MOST_NAMED = 8


def pdf(
    report: Report, page: Page, templates: Path | None, source_name: str = "report.typ"
) -> bytes:
    import typst

    template = template_path(source_name, templates)
    if warning := font_warning(report):  # on the cover too, for whoever gets only the file
        report = replace(report, notice=f"{report.notice} {page(warning)}")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        data = json.dumps(_plain(report, folder, page.lang), ensure_ascii=False)
        (folder / "report.json").write_text(data, encoding="utf-8", errors="replace")
        mark = f'#set document(keywords: "{REPORT_MARK}");'.encode()
        source = template.read_bytes().removeprefix(codecs.BOM_UTF8)
        (folder / "report.typ").write_bytes(mark + source)
        try:
            content = typst.compile(
                str(folder / "report.typ"),
                root=name,
                font_paths=[str(_fonts())],
                ignore_system_fonts=not warning,
            )
        except RuntimeError as fault:
            message = say("The template is faulty: {cause}.", cause=fault)
            raise error(Place(str(template)), message) from None
    assert isinstance(content, bytes)
    return content


def font_warning(report: Report) -> Message | None:
    used = {ord(each) for text in _texts(report) if not text.isascii() for each in text}
    lacking = [
        code
        for code in sorted(used - _drawable())
        if unicodedata.category(chr(code)) not in ("Cc", "Cf", "Cs", "Zs", "Zl", "Zp")
    ]
    if not lacking:
        return None
    named = [f"U+{code:04X}" for code in lacking[:MOST_NAMED]]
    return say(
        "The PDF's font lacks some characters of the input ({codes}). They print as empty boxes "
        "unless the computer that made it has a font for them. The Word and HTML reports keep "
        "them.",
        codes=", ".join(named + ["…"] * (len(lacking) > MOST_NAMED)),
    )


@cache
def _drawable() -> frozenset[int]:
    from matplotlib.ft2font import FT2Font

    return frozenset(FT2Font(str(_fonts() / "DejaVuSans.ttf")).get_charmap())


def _texts(part: Any) -> Iterator[str]:
    if isinstance(part, str):
        yield part
    elif isinstance(part, list | tuple):
        for each in part:
            yield from _texts(each)
    elif is_dataclass(part):
        yield from _texts(
            [getattr(part, each.name) for each in fields(part) if each.name != "check"]
        )


def _fonts() -> Path:
    """DejaVu Sans comes with matplotlib, so a report looks the same on every machine."""
    spec = find_spec("matplotlib")
    assert spec and spec.origin
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf"


def _plain(part: Any, folder: Path, lang: str) -> Any:
    if isinstance(part, Chart | Drawing | Picture):
        picture = (
            part
            if isinstance(part, Picture)
            else Picture(draw(part, lang, "svg"), "svg", getattr(part, "aspect", WIDTH / HEIGHT))
        )
        name = f"image{len(list(folder.iterdir()))}.{picture.suffix}"
        (folder / name).write_bytes(picture.content)
        return {"file": name, "aspect": picture.aspect, "chart": not isinstance(part, Picture)}
    if isinstance(part, Span):
        return part._asdict()
    if is_dataclass(part):
        names = [each.name for each in fields(part) if each.name != "check"]
        plain = {name: _plain(getattr(part, name), folder, lang) for name in names}
        return plain | {"kind": getattr(part, "kind", "")}
    if isinstance(part, list | tuple):
        return [_plain(each, folder, lang) for each in part]
    return None if part in (float("inf"), float("-inf")) else part
