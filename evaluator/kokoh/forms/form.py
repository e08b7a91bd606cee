"""What the sheets of one survey workbook share."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from openpyxl import Workbook

from kokoh.core.language import Message, pick
from kokoh.core.nodes import Node
from kokoh.engine.result import Result
from kokoh.forms.contents import Contents
from kokoh.forms.hints import listed_options, title_of
from kokoh.forms.questions import Survey
from kokoh.forms.sheet import ENTRY, REQUIRED, FormCell, FormSheet, header_cells
from kokoh.forms.waiting import waiting_for
from kokoh.inputs.layout.section import is_of_layout
from kokoh.inputs.sheets.spreadsheets import cell_text
from kokoh.inputs.workbook.vocabulary import HEADINGS, REQUIRED_MARK

_DECIMAL = re.compile(r"-?\d{1,15}(\.\d{1,20})?", re.ASCII)
_OF_EVERY_ROW, _SLAB_MARK = (".mark", ".at"), "slab_row.mark"


@dataclass
class Form:
    book: Workbook
    result: Result
    survey: Survey
    contents: Contents
    lang: str

    def sheet(
        self, name: str, widths: Sequence[float], title: str, guidance: Message, skipped: int = 1
    ) -> FormSheet:
        sheet = FormSheet(self.book, name, widths)
        sheet.set_up_pages(self.contents.name)
        sheet.introduce(title, guidance.render(self.lang), skipped)
        return sheet

    def listing(
        self, name: str, widths: dict[str, float], title: str, guidance: Message
    ) -> FormSheet:
        """A sheet with one row an id. `widths` is by the key of each column."""
        sheet = self.sheet(name, list(widths.values()), title, guidance, skipped=0)
        sheet.add(header_cells([self.heading(key) for key in widths]))
        sheet.end_header(sheet.row - 1)
        return sheet

    def heading(self, key: str) -> str:
        return pick(HEADINGS[key], self.lang)

    def entry(self, node: Node | None, text: str = "") -> FormCell:
        """A cell to fill in. A number is stored as one where Excel keeps all its digits."""
        if node is None:
            return FormCell(text, ENTRY)
        shown = listed_options(node, self.lang)
        text = shown.get(text.lower() if node.type == "boolean" else text, text)
        if (
            node.is_number
            and _DECIMAL.fullmatch(text)
            and float(cell_text(float(text))) == float(text)
        ):
            return FormCell(float(text), ENTRY, typed=True)
        look = REQUIRED if node.id in self.required and not text else ENTRY
        return FormCell(text, look, node.is_number, list(shown.values()))

    @cached_property
    def required(self) -> set[str]:
        """The facts that several statements wait for, and what every row of a layout needs."""
        parts = (*self.survey.sections, *self.survey.tables)
        waiting = waiting_for(self.result, self.survey)
        return {
            question.node.id
            for part in parts
            for question in part.questions
            if (
                question.node.id.endswith(_OF_EVERY_ROW) and question.node.id != _SLAB_MARK
                if is_of_layout(part.id)
                else len(waiting.get(question.node.id, ())) > 1 and not question.optional
            )
        }

    def title(self, node: Node) -> str:
        """The mark is for those who print in grey, or do not see the colour."""
        return title_of(node, self.lang) + REQUIRED_MARK * (node.id in self.required)
