"""The sheets with one row a fact, and the one with one column a list."""

from collections.abc import Iterable, Sequence
from itertools import groupby, product

from kokoh.core.language import Message, pick, say
from kokoh.core.nodes import Node
from kokoh.forms.contents import WrittenValue
from kokoh.forms.form import Form
from kokoh.forms.hints import column_unit, hint
from kokoh.forms.questions import Question
from kokoh.forms.sheet import ENTRY, SMALL, UNUSED, FormCell, FormSheet, header_cells, not_required
from kokoh.inputs.workbook.reading import FORMAT
from kokoh.inputs.workbook.vocabulary import Path, write_path

WIDTHS: dict[str, float] = {
    "id": 23,
    "title": 42,
    "value": 19,
    "x": 10,
    "y": 10,
    "unit": 8.5,
    "help": 44,
}
LEAST_LIST_ROWS = 15
FactRow = dict[str, str]  # the text under value, x and y


class FactSheets:
    def __init__(self, form: Form) -> None:
        self.form, self.lang = form, form.lang
        self.nodes = form.result.rulebook.nodes
        self.lists: dict[tuple[Path, str], list[str]] = {}
        self.unplaced: dict[str, list[WrittenValue]] = {}
        for value in form.contents.facts:
            *start, last = value.path
            if last == len(self.lists.get((tuple(start), value.unit), ())) + 1:
                self.lists.setdefault((tuple(start), value.unit), []).append(value.text)
            else:
                self.unplaced.setdefault(str(value.path[0]), []).append(value)
        self.listed = {path[0] for path, _ in self.lists}

    def add_building(self) -> None:
        contents = self.form.contents
        guidance = say(
            "Fill in the yellow cells, marked ●, first: they are required. The white ones settle "
            "more. A blank is unknown, never a pass. Give one value for both "
            "directions, or one each under x and y. A number is in the unit beside it, unless you "
            "type another, as in 350 cm. Do not change the ids."
        )
        sheet = self._sheet(say("Building"), guidance, say("Seismic survey"))
        self._fixed(sheet, ("format",), say("Version of this workbook's format"), FormCell(FORMAT))
        self._fixed(sheet, ("name",), say("Name of the building"), FormCell(contents.name, ENTRY))
        self._fixed(
            sheet, ("standards",), say("Standards"), FormCell(", ".join(contents.standards), ENTRY)
        )
        for number, folder in enumerate(contents.rules, start=1):
            self._fixed(
                sheet, ("rules", number), say("Folder with more packs"), FormCell(folder, ENTRY)
            )
        for section in self.form.survey.sections:
            self._group(sheet, pick(section.title, self.lang), section.questions)
        single = [each for each in self.form.survey.results if not self._is_list(each.node)]
        self._group(sheet, say("Analysis results").render(self.lang), single)
        asked = {
            question.node.id
            for checklist in self.form.survey.checklists
            for statement in checklist.statements
            for question in statement.questions
        }
        others = [Question(self.nodes[name]) for name in self.unplaced if name not in asked]
        self._group(sheet, say("Other facts").render(self.lang), others)

    def add_details(self) -> None:
        statements = [
            statement
            for checklist in self.form.survey.checklists
            for statement in checklist.statements
            if statement.questions
        ]
        if not statements:
            return
        guidance = say(
            "Measurements from which statements are computed. Fill in either these or the "
            "statement's status. Where a value differs between stories, give the worst."
        )
        sheet = self._sheet(say("Measurements"), guidance)
        for name, alike in groupby(statements, lambda each: each.node.group or each.node.id):
            questions = [question for statement in alike for question in statement.questions]
            self._group(sheet, pick(self.nodes[name].title, self.lang), questions)

    def add_lists(self) -> None:
        lists = dict(self.lists)
        for node in (each.node for each in self.form.survey.results):
            if self._is_list(node) and node.id not in self.listed:
                fixed = [labels for axis in node.axes if (labels := self.nodes[axis].labels)]
                lists |= {((node.id, *at), column_unit(node)): [] for at in product(*fixed)}
        if not lists:
            return
        guidance = say("One list a column: stories from the bottom up, or modes or steps in order.")
        name = say("Lists").render(self.lang)
        sheet = self.form.sheet(name, [8, *[14] * len(lists)], name, guidance)
        nodes, top = [self.nodes[str(path[0])] for path, _ in lists], sheet.row
        titles = [self._title(node, path[1:]) for node, (path, _) in zip(nodes, lists, strict=True)]
        sheet.add(header_cells(["", *titles]))
        sheet.add(
            [
                FormCell(self.form.heading("id"), SMALL),
                *(FormCell(write_path(path), SMALL) for path, _ in lists),
            ]
        )
        sheet.add(
            [
                FormCell(self.form.heading("unit")),
                *(FormCell(unit, typed=True) for _, unit in lists),
            ]
        )
        sheet.end_header(top, columns=1)
        for row in range(max(map(len, lists.values())) or LEAST_LIST_ROWS):
            texts = ("".join(texts[row : row + 1]) for texts in lists.values())
            sheet.add([FormCell(row + 1), *map(self.form.entry, nodes, texts)], least_height=16)

    def add_records(self) -> None:
        """Text, not numbers: the last written digit of a claim sets how closely it must agree."""
        if not self.form.contents.records:
            return
        titles = {
            "claims": say("What others report: compared, never used"),
            "editions": say("Values for other editions"),
            "sources": say("Where imported values came from"),
        }
        guidance = say(
            "Keep the figures of a claim as text: its digits set how closely it must agree."
        )
        sheet = self._sheet(say("Claims and sources"), guidance)
        for section, values in groupby(self.form.contents.records, lambda each: each.path[0]):
            sheet.start_group(titles[str(section)].render(self.lang))
            for value in values:
                title = self._title(value.node, value.path[2:]) if value.node else ""
                cells = [FormCell(value.text, ENTRY), *[FormCell("", UNUSED)] * 2]
                self._row(sheet, value.path, title, cells, value.unit)

    def _sheet(self, name: Message, guidance: Message, title: Message | None = None) -> FormSheet:
        heading = (title or name).render(self.lang)
        return self.form.listing(name.render(self.lang), WIDTHS, heading, guidance)

    def _is_list(self, node: Node) -> bool:
        return bool(node.axes) and self.nodes[node.axes[-1]].numbered

    def _title(self, node: Node, labels: Path) -> str:
        title = self.form.title(node)
        return f"{title} ({', '.join(map(str, labels))})" if labels else title

    def _fixed(self, sheet: FormSheet, path: Path, title: Message, cell: FormCell) -> None:
        self._row(sheet, path, title.render(self.lang), [cell, *[FormCell("", UNUSED)] * 2])

    def _row(
        self,
        sheet: FormSheet,
        path: Path,
        title: str,
        cells: Sequence[FormCell],
        unit: str = "",
        about: str = "",
    ) -> None:
        sheet.add(
            [
                FormCell(write_path(path), SMALL),
                FormCell(title),
                *cells,
                FormCell(unit, typed=True),
                FormCell(about, SMALL),
            ]
        )

    def _group(self, sheet: FormSheet, title: str, questions: Iterable[Question]) -> None:
        rows = [(each, *row) for each in questions for row in self._rows(each.node).items()]
        sheet.start_group(title)
        for question, (path, unit), texts in rows:
            node = question.node
            along = "direction" in node.axes and not {"x", "y"} & {
                str(each).lower() for each in path
            }
            cells = [
                self.form.entry(node, texts.get(key, ""))
                if key == "value" or along or key in texts
                else FormCell("", UNUSED)
                for key in ("value", "x", "y")
            ]
            cells[1:] = map(not_required, cells[1:])
            about = hint(node, self.lang)
            if question.optional and not node.informative:
                about = f"{say('Assumed if left blank.').render(self.lang)} {about}"
            self._row(sheet, path, self._title(node, path[1:]), cells, unit, about)

    def _rows(self, node: Node) -> dict[tuple[Path, str], FactRow]:
        rows: dict[tuple[Path, str], FactRow] = {}
        for value in self.unplaced.pop(node.id, ()):
            path, key = value.path, "value"
            if path[-1] in ("x", "y"):
                path, key = path[:-1], str(path[-1])
            rows.setdefault((path, value.unit), {})[key] = value.text
        if rows or node.id in self.listed:
            return rows
        hazards: list[Path] = [
            (label,) for label in self.nodes["hazard"].labels if "hazard" in node.axes
        ]
        return {((node.id, *at), column_unit(node)): {} for at in hazards or [()]}
