"""The sheets of stories, member schedules and the tables of a layout."""

from kokoh.core.language import pick, say
from kokoh.core.nodes import Node
from kokoh.forms.contents import WrittenValue
from kokoh.forms.form import Form
from kokoh.forms.hints import column_unit, hint
from kokoh.forms.sheet import SMALL, FormCell, header_cells, not_required
from kokoh.inputs.layout.section import SCHEDULES, is_placing
from kokoh.inputs.workbook.vocabulary import Path, write_path

LEAST_ROWS = 14
_PLACING_WIDTHS = {"mark": 24, "at": 44, "stories": 26}
Columns = dict[tuple[Path, str], Node | None]  # by path and unit


def add_table_sheets(form: Form, keys: list[str]) -> None:
    asked = {table.id: [each.node for each in table.questions] for table in form.survey.tables}
    for key in keys:
        axis, rows = form.result.rulebook.tables[key], form.contents.tables.get(key, [])
        nodes = asked.get(key, [])
        if key in SCHEDULES:  # several packs add to these, so their own order means nothing
            nodes.sort(key=lambda node: node.id not in form.required)
        _add_table(form, axis, _columns(axis, nodes, rows), rows)


def _columns(axis: Node, asked: list[Node], rows: list[list[WrittenValue]]) -> Columns:
    name = f"{axis.id}.name"
    given: dict[str, Columns] = {}
    for value in (value for row in rows for value in row):
        given.setdefault(str(value.path[0]), {})[value.path, value.unit] = value.node
    columns: Columns = {} if is_placing(axis.table) and axis.numbered else {((name,), ""): None}
    for node in (node for node in asked if node.id != name):
        labels = [("x",), ("y",)] if "direction" in node.axes else [()]
        blank: Columns = {((node.id, *at), column_unit(node)): node for at in labels}
        columns |= given.pop(node.id, blank)
    for others in given.values():
        columns |= others
    # The row of units starts with its own heading, so the first column can have no unit.
    first = next(key for key in columns if not key[1])
    return {first: columns[first], **columns}


def _add_table(form: Form, axis: Node, columns: Columns, rows: list[list[WrittenValue]]) -> None:
    lang, title = form.lang, pick(axis.title, form.lang)
    guidance = (
        say(
            "One row a story, from the bottom up. A story's weight is that of the floor on "
            "top of it."
        )
        if axis.id == "story"
        else say("One row for each mark or item. Leave the sheet empty where there is none.")
    )
    widths = [18 if node is None else 17 if node.notation else 13.5 for node in columns.values()]
    if placing := is_placing(axis.table):
        guidance = say(
            "One row for each group of like members. Leave the sheet empty where there is none."
        )
        widths = [_PLACING_WIDTHS.get(str(path[0]).partition(".")[2], 16) for path, _ in columns]
    widths[-1] += max(0, 80 - sum(widths))
    sheet = form.sheet(title, widths, title, guidance)
    top = sheet.row
    titles = [
        " ".join([form.title(node), *(f"({label})" for label in path[1:])])
        if node
        else say("Name").render(lang)
        for (path, _), node in columns.items()
    ]
    sheet.add(header_cells(titles))
    hints = [
        hint(node, lang, brief=not placing) if node and (node.notation or placing) else ""
        for node in columns.values()
    ]
    if any(hints):
        sheet.add([FormCell(text, SMALL) for text in hints])
    sheet.add([FormCell(write_path(path), SMALL) for path, _ in columns])
    sheet.add(
        [
            FormCell(form.heading("unit")),
            *(FormCell(unit, typed=True) for _, unit in list(columns)[1:]),
        ]
    )
    sheet.end_header(top, columns=1)
    for number, row in enumerate([*rows, *[[]] * max(LEAST_ROWS - len(rows), 3)]):
        texts = {(value.path, value.unit): value.text for value in row}
        cells = [form.entry(node, texts.get(key, "")) for key, node in columns.items()]
        sheet.add(cells if row or number == 0 else list(map(not_required, cells)), 22)
