"""XLSX: the report's tables, with figures as numbers and all else as text, never as a formula."""

import io
import math
import re
import textwrap
from pathlib import Path
from typing import Any

from openpyxl import Workbook
from openpyxl.drawing.image import Image
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.utils import get_column_letter

from kokoh.core.language import shortened
from kokoh.reporting.formats.office import (
    FILLS,
    INK,
    MOST_IN_CELL,
    keep_as_text,
    saved_bytes,
    xml_safe,
)
from kokoh.reporting.members.listing import Listing, member_listings
from kokoh.reporting.parts import blocks
from kokoh.reporting.parts.blocks import Report, Table, TableCell
from kokoh.reporting.parts.drawing import draw
from kokoh.reporting.parts.page import Page

PAGE_WIDTH = 125  # in characters
_DRAWING_PIXELS, _PHOTO_PIXELS, _ROW_PIXELS = 800, 260, 20
_FILTERED_WIDER = 1.4  # room for the arrows of a filter, and for a line to stay one
_PLAIN, _BOLD = Font("Arial", 10), Font("Arial", 10, b=True)
_HEADING = Font("Arial", 10, b=True, color=INK)
_BANNER = Font("Arial", 11, b=True, color="B3261E")
_SIDE = Side("thin", color="C5CDD3")
_RULE = Border(_SIDE, _SIDE, _SIDE, _SIDE)


def excel(report: Report, page: Page, templates: Path | None) -> bytes:
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator = ""
    sheets: dict[str, _Sheet] = {}

    def sheet(name: str) -> _Sheet:
        title = re.sub(r"[\[\]:*?/\\']", " ", shortened(xml_safe(name), 31)).strip()
        if title.lower() not in sheets:
            sheets[title.lower()] = _Sheet(book.create_sheet(title), report.banner)
        return sheets[title.lower()]

    def caption(block: Table | blocks.Figure) -> str:
        return f"{report.words[block.kind]} {block.number}. {block.caption}"

    chapter = ""
    for block in (*report.summary, *report.body):
        if isinstance(block, blocks.Heading) and block.level == 1:
            if not chapter:
                sheet(block.text).cover(report)
            chapter = block.text
        elif isinstance(block, Table):
            sheet(block.sheet or chapter).table(block, caption(block))
        elif isinstance(block, blocks.Figure):
            sheet(chapter).picture(block.image, caption(block), report.lang)
        elif not (isinstance(block, blocks.Heading) and block.level == 2):
            for text, bold in _lines(block):
                sheet(chapter).line(text, bold)
    for each in sheets.values():
        each.finish()
    for listing in member_listings(page):
        _write_listing(book.create_sheet(listing.name[:31]), listing, report.banner)
    return saved_bytes(book)


def _write_listing(sheet: Any, listing: Listing, banner: str) -> None:
    """One plain table that can be sorted and filtered. Few cells are styled, as there are many."""
    rows: list[list[str | float]] = [list(listing.heads), *listing.rows]
    top = 2 if banner else 1
    for number, row in enumerate(rows, start=top):
        for column, content in enumerate(row, start=1):
            if not isinstance(content, str):
                cell = sheet.cell(number, column, content if math.isfinite(content) else "∞")
                if isinstance(content, float):
                    cell.number_format = "0.0000" if 0 < abs(content) < 0.1 else "0.00"
            elif content:
                text = shortened(xml_safe(content), MOST_IN_CELL)
                keep_as_text(sheet.cell(number, column, text), content)
    for cell, *below in zip(sheet[top], *listing.rows, strict=True):
        cell.font, cell.fill = _BOLD, PatternFill("solid", fgColor=FILLS[""])
        cell.alignment = Alignment("left", "top", wrap_text=True)
        longest = max((len(each) for each in below if isinstance(each, str)), default=0)
        sheet.column_dimensions[cell.column_letter].width = min(max(longest + 2, 14), 60)
    for status in ("NC", "U"):
        fill = PatternFill("solid", bgColor=FILLS[status])
        rule = Rule(
            "cellIs", operator="equal", formula=[f'"{status}"'], dxf=DifferentialStyle(fill=fill)
        )
        sheet.conditional_formatting.add(sheet.dimensions, rule)
    sheet.row_dimensions[top].height = 70
    sheet.auto_filter.ref = sheet.dimensions
    sheet.freeze_panes, sheet.print_title_rows = f"B{top + 1}", f"1:{top}"
    if banner:
        sheet.cell(1, 1, banner).font = _BANNER


def _lines(block: blocks.Block) -> list[tuple[str, bool]]:
    match block:
        case blocks.Heading(text) | blocks.Paragraph(text):
            return [(text, isinstance(block, blocks.Heading))]
        case blocks.Bullets(items):
            return [(f"• {item}", False) for item in items]
        case blocks.Callout(title, lines):
            return [(title, True), *((line, False) for line in lines)]
        case blocks.Calculation(title, citation, lines, result):
            return [(f"{title} [{citation}]", True), (" ".join([*lines, result]), False)]
    return []


class _Sheet:
    """Tables of different shapes on one sheet. A row's last text takes the columns left over."""

    def __init__(self, sheet: Any, banner: str) -> None:
        self.sheet = sheet
        self.rows: list[list[Any]] = []
        self.widths: list[float] = [PAGE_WIDTH]
        if banner:
            self.put(1, banner, True).font = _BANNER
            sheet.freeze_panes, sheet.print_title_rows = "A2", "1:1"

    def put(self, column: int, content: str | float, bold: bool, align: str = "left") -> Any:
        if column == 1:
            self.rows.append([])
        cell = self.sheet.cell(len(self.rows), column)
        if isinstance(content, str):
            cell.value = shortened(xml_safe(content), MOST_IN_CELL) or None
            keep_as_text(cell, content)
        else:
            cell.value = content
            places = max(0, 3 - math.floor(math.log10(abs(content)))) if content % 1 else 0
            cell.number_format = "#,##0" + ("." + "0" * min(places, 8) if places else "")
        cell.font = _BOLD if bold else _PLAIN
        cell.alignment = Alignment(align, "top", wrap_text=True)
        self.rows[-1].append(cell)
        return cell

    def line(self, text: str, bold: bool = False) -> None:
        self.put(1, text, False).font = _HEADING if bold else _PLAIN

    def cover(self, report: Report) -> None:
        self.line(f"{report.title}: {report.name}", bold=True)
        for title, text in (*report.particulars, *report.signature):
            self.line(f"{title}: {text}")
        self.line(report.notice)
        if report.photograph:
            self.picture(report.photograph, "", report.lang)
        self.rows.append([])

    def picture(
        self, shown: blocks.Chart | blocks.Drawing | blocks.Picture, caption: str, lang: str
    ) -> None:
        self.line(caption, bold=True)
        is_photo = isinstance(shown, blocks.Picture)
        content = shown.content if isinstance(shown, blocks.Picture) else draw(shown, lang, "png")
        image = Image(io.BytesIO(content))
        aspect = image.width / image.height
        width = min(_DRAWING_PIXELS, _PHOTO_PIXELS * aspect) if is_photo else _DRAWING_PIXELS
        image.width, image.height = round(width), round(width / aspect)
        self.sheet.add_image(image, f"A{len(self.rows) + 1}")
        self.rows += [[] for _ in range(math.ceil(image.height / _ROW_PIXELS) + 1)]

    def table(self, table: Table, title: str) -> None:
        if title:
            self.line(title, bold=True)
        total = sum(column.width for column in table.columns)
        if len(table.columns) > len(self.widths):
            self.widths = [PAGE_WIDTH * column.width / total for column in table.columns]
        header = [TableCell(column.title, strong=True) for column in table.columns]
        has_header = any(cell.text for cell in header)
        for cells in [header] * has_header + [row.cells for row in table.rows]:
            for number, (cell, column) in enumerate(zip(cells, table.columns, strict=True), 1):
                notes = ("".join(span.text for span in line) for line in cell.note)
                text = "\n".join(filter(None, (cell.text, cell.detail, *notes)))
                content = text if cell.number is None or math.isinf(cell.number) else cell.number
                written = self.put(number, content, cell.strong and text == cell.text, column.align)
                written.border = _RULE
                if cell.tone or cells is header:
                    written.fill = PatternFill("solid", fgColor=FILLS[cell.tone])
        if table.filters:
            last, corner = len(self.rows), get_column_letter(len(table.columns))
            self.sheet.auto_filter.ref = f"A{last - len(table.rows)}:{corner}{last}"
            self.widths = [width * _FILTERED_WIDER for width in self.widths]
        self.rows.append([])

    def finish(self) -> None:
        for number, width in enumerate(self.widths, start=1):
            self.sheet.column_dimensions[get_column_letter(number)].width = width
        for number, cells in enumerate(self.rows, start=1):
            widths = self.widths[: len(cells)]
            if cells and len(cells) < len(self.widths) and cells[-1].alignment.horizontal == "left":
                self.sheet.merge_cells(None, number, len(cells), number, len(self.widths))
                widths[-1] = sum(self.widths[len(cells) - 1 :])
            # No spreadsheet program fits a merged row to its text, so every height is worked out.
            lines = max(map(_lines_needed, cells, widths), default=1)
            self.sheet.row_dimensions[number].height = min(13.5 * lines + 2, 409)
        self.sheet.sheet_view.showGridLines = False
        self.sheet.sheet_properties.pageSetUpPr.fitToPage = True
        self.sheet.page_setup.fitToHeight, self.sheet.page_setup.paperSize = 0, 9


def _lines_needed(cell: Any, width: float) -> int:
    lines = cell.value.split("\n") if isinstance(cell.value, str) else [""]
    return sum(len(textwrap.wrap(line, max(int(width), 1))) or 1 for line in lines)
