"""A workbook marks what is required, speaks its own language and leaves out what cannot apply."""

import pytest
from openpyxl import load_workbook

import kokoh
from kokoh.forms.hints import listed_options
from kokoh.inputs.values.choices import read_choice
from support import EXAMPLES, run


def blank(tmp_path, kind, *options):
    path = tmp_path / f"{kind}.xlsx"
    assert run("new", path, "--type", kind, "--risk", "IV", *options).exit_code == 0
    return path, load_workbook(path)


def rows(book):
    return {row[0].value: row for sheet in book for row in sheet.iter_rows()}


def test_required_cells_are_marked_and_coloured(tmp_path):
    _, book = blank(tmp_path, "C3", "--layout")
    by_id = rows(book)
    for name, required in (("site.ss", True), ("concrete.fc", True), ("building.address", False)):
        _, title, value, *_ = by_id[name]
        assert title.value.endswith("●") == required
        assert value.fill.fgColor.rgb.endswith("FFF4D2") == required
    headings = {cell.value for row in book["Story"].iter_rows(max_row=4) for cell in row}
    assert any(str(each).startswith("Story height") and "●" in each for each in headings)


def test_lists_are_in_the_workbooks_language_and_are_read_back(tmp_path):
    path, book = blank(tmp_path, "C3", "--layout", "--lang", "id")
    lists = {each.formula1 for sheet in book for each in sheet.data_validations.dataValidation}
    assert '"SA,SB,SC,SD,SE,SF"' in lists
    assert not any("usual" in each or "clay" in each for each in lists)
    rows(book)["site.class"][2].value = "SE"
    book.save(path)
    assert kokoh.evaluate(path).value("site.class") == "E"


@pytest.mark.parametrize("lang", ["en", "id"])
def test_every_entry_of_every_list_is_read_as_its_choice(lang):
    nodes = kokoh.load(EXAMPLES / "infill-ward.yaml").rulebook.nodes.values()
    listed = [(node, listed_options(node, lang)) for node in nodes if node.choices]
    assert len(listed) > 20
    for node, shown in listed:
        assert [read_choice(node, text) for text in shown.values()] == list(node.choices)


def test_statements_on_flexible_floors_are_asked_only_where_there_are_some(tmp_path):
    assert "tier1.cross_ties" not in rows(blank(tmp_path, "C3")[1])
    assert "tier1.cross_ties" in rows(blank(tmp_path, "C3a")[1])
