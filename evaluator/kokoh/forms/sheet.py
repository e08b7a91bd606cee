"""One sheet of the survey workbook: how its cells look, and how it prints."""

import re
import textwrap
from collections.abc import Sequence
from copy import copy
from math import ceil
from typing import Any, NamedTuple

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.pagebreak import Break

from kokoh.core.errors import error
from kokoh.core.language import say
from kokoh.reporting.formats.office import FILLS, INK, keep_as_text

PAGE_WIDTH = 185  # in characters, at a scale that can still be read
PAGE_HEIGHT = 545  # in points, at the scale of the sheets that are one page wide
ROW_HEIGHT = 19
MOST_CHARACTERS = 32_000
CHOICES = "_choices"
_UNSAFE = re.compile("_(?=x[0-9a-fA-F]{4}_)|[\x00-\x08\x0b-\x1f\ufffe\uffff]")
_LINE = Side("thin", color="AEB8C0")
_RULE = Border(_LINE, _LINE, _LINE, _LINE)


class Look(NamedTuple):
    size: float = 9.5
    colour: str = "000000"
    fill: str = ""
    bold: bool = False


LABEL = Look(fill="F6F8FA")
SMALL = Look(7.5, "46505A", "F6F8FA")
ENTRY = Look()
REQUIRED = Look(fill="FFF4D2")
UNUSED = Look(fill="DDE2E6")
HEADER = Look(9, "FFFFFF", INK, bold=True)
GROUP = Look(9.5, INK, FILLS[""], bold=True)


class FormCell(NamedTuple):
    """Text is never a formula. `typed` lets Excel take what is typed there for a number."""

    content: str | float = ""
    look: Look = LABEL
    typed: bool = False
    choices: Sequence[str] = ()


class FormSheet:
    def __init__(self, book: Workbook, name: str, widths: Sequence[float]) -> None:
        self.book, self.widths = book, widths
        self.sheet: Any = book.create_sheet(
            re.sub(r"[\[\]:*?/\\'\x00-\x1f]", " ", name)[:28].strip()
        )
        self.row, self._group, self._used = 1, "", 0.0
        self._styled: dict[object, Any] = {}
        self._lists: dict[tuple[str, ...], DataValidation] = {}
        for column, width in enumerate(widths, start=1):
            self.sheet.column_dimensions[get_column_letter(column)].width = width

    def introduce(self, title: str, guidance: str, skipped: int = 0) -> None:
        """The `skipped` columns are repeated on each page, where they would cut the text."""
        across, width = skipped, 0.0
        while across < len(self.widths) and width + self.widths[across] <= PAGE_WIDTH / (
            1 + skipped
        ):
            across, width = across + 1, width + self.widths[across]
        for text, look in ((title, Look(14, INK, bold=True)), (guidance, Look(9, SMALL.colour))):
            self._write(skipped + 1, FormCell(text, look))
            self.sheet.merge_cells(None, self.row, skipped + 1, self.row, max(across, skipped + 1))
            self._end_row(_height(text, width, look) + 4)

    def add(self, cells: Sequence[FormCell], least_height: float = ROW_HEIGHT) -> None:
        heights = (
            _height(str(cell.content), width, cell.look)
            for cell, width in zip(cells, self.widths, strict=True)
        )
        height = min(max(least_height, *heights), 400)
        self._make_room(
            height
            + ROW_HEIGHT * (bool(self._group) + 2 * (any(cell.look is GROUP for cell in cells)))
        )
        if self._group:
            self._add_heading(self._group)
            self._group = ""
        for column, cell in enumerate(cells, start=1):
            self._write(column, cell, ruled=True)
        self._end_row(height)

    def _make_room(self, height: float) -> None:
        """Pages are broken here, as Excel would leave a heading at the foot of one."""
        if self._used + height > PAGE_HEIGHT and not self.sheet.print_title_cols:
            self.sheet.row_breaks.append(Break(self.row - 1))
            self._used = ROW_HEIGHT

    def _end_row(self, height: float) -> None:
        self.sheet.row_dimensions[self.row].height = height
        self._used += height
        self.row += 1

    def start_group(self, title: str) -> None:
        """A heading, which is written with the first row under it."""
        self._group = title

    def _add_heading(self, title: str) -> None:
        """It stays out of the first column, which holds the ids."""
        for column in range(1, len(self.widths) + 1):
            written = self._write(column, FormCell(title * (column == 2), GROUP))
            written.alignment = Alignment(vertical="center")
        self._end_row(ROW_HEIGHT)

    def end_header(self, first_row: int, columns: int = 0) -> None:
        """The rows from `first_row` to here, and the first columns, stay in sight and in print."""
        self.sheet.freeze_panes = f"{get_column_letter(columns + 1)}{self.row}"
        self.sheet.print_title_rows = f"{first_row}:{self.row - 1}"
        if columns:
            self.sheet.print_title_cols = f"A:{get_column_letter(columns)}"

    def set_up_pages(self, footer: str) -> None:
        sheet, width = self.sheet, sum(self.widths)
        sheet.sheet_view.showGridLines = False
        sheet.page_setup.orientation, sheet.page_setup.paperSize = "landscape", sheet.PAPERSIZE_A4
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
        sheet.page_setup.fitToWidth, sheet.page_setup.fitToHeight = ceil(width / PAGE_WIDTH), 0
        margins = sheet.page_margins
        margins.left = margins.right = margins.top = 0.45
        margins.bottom, margins.footer = 0.65, 0.3
        printable = "".join(filter(str.isprintable, footer))[:80]
        sheet.oddFooter.left.text = printable.replace("&", "&&")
        sheet.oddFooter.left.font = sheet.oddFooter.right.font = "Arial,Regular"
        sheet.oddFooter.right.text = "&A, &P / &N"

    def _write(self, column: int, cell: FormCell, ruled: bool = False) -> Any:
        written, content = self.sheet.cell(self.row, column), cell.content
        if content != "":
            written.value = _stored(content) if isinstance(content, str) else content
        kind = (cell.look, cell.typed, bool(cell.choices), ruled)
        if kind not in self._styled:
            _dress(written, cell, ruled)
            self._styled[kind] = copy(written._style)
        written._style = copy(self._styled[kind])  # several times as fast as setting its parts
        if isinstance(content, str) and content:
            keep_as_text(written, content)
        if cell.choices:
            self._drop_down(tuple(cell.choices)).add(written.coordinate)
        return written

    def _drop_down(self, choices: tuple[str, ...]) -> DataValidation:
        if choices not in self._lists:
            source = f'"{",".join(choices)}"'
            if len(source) > 255 or any(set(choice) & set(',"') for choice in choices):
                source = self._listed(choices)
            self._lists[choices] = DataValidation("list", source, allow_blank=True)
            self.sheet.add_data_validation(self._lists[choices])
        return self._lists[choices]

    def _listed(self, choices: tuple[str, ...]) -> str:
        """A long list has to stand in cells."""
        if CHOICES not in self.book.sheetnames:
            self.book.create_sheet(CHOICES).sheet_state = "hidden"
        hidden = self.book[CHOICES]
        column = hidden.max_column + 1
        for row, choice in enumerate(choices, start=1):
            hidden.cell(row, column, _stored(choice)).data_type = "s"
        letter = get_column_letter(column)
        return f"'{CHOICES}'!${letter}$1:${letter}${len(choices)}"


def header_cells(titles: Sequence[str]) -> list[FormCell]:
    return [FormCell(title, HEADER) for title in titles]


def not_required(cell: FormCell) -> FormCell:
    return cell._replace(look=ENTRY) if cell.look == REQUIRED else cell


def _dress(written: Any, cell: FormCell, ruled: bool) -> None:
    look = cell.look
    if look in (ENTRY, REQUIRED) and not cell.typed:
        written.number_format = "@"  # or Excel makes a date of 1-2
    written.font = Font("Arial", look.size, bold=look.bold, color=look.colour)
    across = "center" if cell.choices or cell.typed else "left"
    written.alignment = Alignment(across, "center", wrap_text=True)
    if look.fill:
        written.fill = PatternFill("solid", fgColor=look.fill)
    if ruled:
        written.border = _RULE


def _stored(text: str) -> str:
    """In the file format, `_x000D_` stands for a character."""
    stored = _UNSAFE.sub(lambda found: f"_x{ord(found[0]):04X}_", text)
    if len(stored) > MOST_CHARACTERS:
        message = say(
            "A cell holds {most} characters at most. Shorten the text that starts: {text}",
            most=MOST_CHARACTERS,
            text=text[:60],
        )
        raise error(None, message)
    return stored


def _height(text: str, width: float, look: Look) -> float:
    fits = max(1, int(width * (10 if look.bold else 10.9) / look.size))
    lines = sum(len(textwrap.wrap(line, fits)) or 1 for line in text[:3000].split("\n"))
    return lines * look.size * 1.28 + 5
