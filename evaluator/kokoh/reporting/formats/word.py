"""DOCX, with real headings, tables, captions and a table of contents."""

import io
from pathlib import Path
from typing import Any
from zipfile import BadZipFile

import docx
from docx.opc.exceptions import OpcError
from docx.shared import Cm, Pt

from kokoh.core.errors import Place, error
from kokoh.core.language import say, shortened
from kokoh.reporting.formats import word_parts as parts
from kokoh.reporting.formats.office import saved_bytes, xml_safe
from kokoh.reporting.formats.word_fitting import fit_to_page
from kokoh.reporting.parts import blocks
from kokoh.reporting.parts.blocks import Column, Report, Span, Table, TableCell, TableRow
from kokoh.reporting.parts.drawing import draw
from kokoh.reporting.parts.page import Page
from kokoh.reporting.parts.templates import template_path


def word(report: Report, page: Page, templates: Path | None) -> bytes:
    base = template_path("report.docx", templates)
    try:
        document = docx.Document(str(base) if base.is_file() else None)
    except (OpcError, BadZipFile, KeyError, ValueError) as fault:
        raise error(
            Place(str(base)), say("The template is faulty: {cause}.", cause=fault)
        ) from None
    parts.set_up(document, report.lang, keep_styles=base.is_file())
    properties = document.core_properties
    properties.title = shortened(xml_safe(report.name), 250)
    properties.author = properties.comments = properties.last_modified_by = ""
    properties.revision = 1  # with the empty author, the sign that nobody has edited the report
    writer = _Writer(document, report)
    writer.cover()
    before = len(document.element.body) - 1  # the last is the section's settings
    for number, block in enumerate(report.summary):
        writer.add(block, new_page=not number)
    fit_to_page(document, document.element.body[before:-1], bool(report.banner))
    writer.contents()
    for block in report.body:
        writer.add(block)
    writer.footer()
    return saved_bytes(document)


class _Writer:
    def __init__(self, document: Any, report: Report) -> None:
        self.document, self.report = document, report
        self.styles = {style.name: style.style_id for style in document.styles}
        self.bookmarks = 0

    def paragraph(self, text: str = "", style: str = "Normal", keep: bool = False) -> Any:
        paragraph = self.document.add_paragraph(xml_safe(text))
        paragraph._p.style = self.styles[style]  # by id: a look-up by name takes milliseconds
        paragraph.paragraph_format.keep_with_next = keep or None
        return paragraph

    def picture(
        self, picture: blocks.Picture, width: float, height: float, keep: bool = True
    ) -> None:
        size = Cm(min(width, height * picture.aspect))
        self.paragraph(keep=keep).add_run().add_picture(io.BytesIO(picture.content), size)

    def pairs(self, pairs: list[tuple[str, str]], row_height: int = 0) -> None:
        rows = [TableRow([TableCell(title, strong=True), TableCell(text)]) for title, text in pairs]
        parts.add_table(self.document, Table([Column("", 1), Column("", 2.4)], rows), row_height)

    def cover(self) -> None:
        if self.report.logo:
            self.picture(self.report.logo, 7, 2.2)
        self.paragraph(self.report.title, "Title")
        self.paragraph(self.report.name, "Subtitle")
        if self.report.photograph:
            self.picture(self.report.photograph, 17, 6)
        self.pairs(self.report.particulars, 340)
        spacing = self.paragraph(self.report.notice).paragraph_format
        spacing.space_before, spacing.space_after = Pt(16), Pt(12)
        self.pairs(self.report.signature[:-1], 400)
        self.pairs(self.report.signature[-1:], 1100)

    def contents(self) -> None:
        self.paragraph(
            self.report.words["contents"], "TOC Heading"
        ).paragraph_format.page_break_before = True
        # One field an entry, not a TOC field, whose page numbers LibreOffice would leave blank.
        for heading in self.report.contents:
            entry = self.paragraph(f"{heading.number} {heading.text}\t", f"toc {heading.level}")
            parts.add_field(entry, rf"PAGEREF {heading.anchor} \h", "–")
        parts.refresh_fields_on_opening(self.document)

    def footer(self) -> None:
        section = self.document.sections[0]
        section.different_first_page_header_footer = True
        line = section.footer.add_paragraph(style="Footer")
        name, page = shortened(self.report.name, 70), self.report.words["page"]
        line.add_run(xml_safe(f"{name} · {self.report.footer}\t{page} "))
        parts.add_field(line, "PAGE", "1")
        for header in (section.first_page_header, section.header) if self.report.banner else ():
            header.add_paragraph(self.report.banner, "Banner")

    def caption(self, block: Table | blocks.Figure) -> None:
        word = self.report.words[block.kind]
        line = self.paragraph(f"{word} ", "Caption", keep=block.kind == "table")
        parts.add_field(line, rf"SEQ {word} \* ARABIC", str(block.number))
        line.add_run(xml_safe(f". {block.caption}"))

    def add(self, block: blocks.Block, new_page: bool = False) -> None:
        match block:
            case blocks.Heading():
                line = self.paragraph(
                    f"{block.number} {block.text}".strip(), f"Heading {block.level}", keep=True
                )
                line.paragraph_format.page_break_before = new_page or block.new_page or None
                if block.anchor:
                    self.bookmarks += 1
                    parts.bookmark(line, block.anchor, self.bookmarks)
            case blocks.Paragraph():
                self.paragraph(block.text, "Small" if block.small else "Normal", block.leads_in)
            case blocks.Bullets():
                style = "List Number" if block.numbered else "List Bullet"
                for item in block.items:
                    self.paragraph(item, style if style in self.styles else "Normal")
            case blocks.Callout():
                lines = [[Span(block.title, bold=True)], *([Span(line)] for line in block.lines)]
                parts.add_table(
                    self.document,
                    Table([Column("")], [TableRow([TableCell(tone=block.tone, note=lines)])]),
                    style="Normal",
                )
            case blocks.Calculation():
                line = self.paragraph(style="Small", keep=True)
                line.add_run(xml_safe(block.title)).bold = True
                line.add_run(xml_safe(f"   {block.citation}"))
                line.paragraph_format.space_after = Pt(1)
                line = self.paragraph(" ".join([*block.lines, ""]), "Calculation")
                line.add_run(xml_safe(block.result)).bold = True
            case blocks.Table():
                if block.caption:
                    self.caption(block)
                parts.add_table(
                    self.document, block, style="TableDense" if block.filters else "TableText"
                )
            case blocks.Figure(image=blocks.Chart() | blocks.Drawing() as chart):
                self.picture(
                    blocks.Picture(draw(chart, self.report.lang, "png"), "png", 9), 14.5, 9
                )
                self.caption(block)
            case blocks.Figure(image=blocks.Picture() as picture):
                self.picture(picture, 11, 7)
                self.caption(block)
