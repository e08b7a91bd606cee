"""The survey workbook: the questions that a building needs, with what is known filled in."""

from dataclasses import replace

from openpyxl import Workbook

from kokoh.engine.result import Result
from kokoh.forms.answer_sheets import add_answer_sheets
from kokoh.forms.contents import Contents
from kokoh.forms.fact_sheets import FactSheets
from kokoh.forms.form import Form
from kokoh.forms.layout_sheets import add_position_sheets, take_positions
from kokoh.forms.questions import Survey, survey_of
from kokoh.forms.table_sheets import add_table_sheets
from kokoh.inputs.layout.section import RETROFIT, is_placing
from kokoh.reporting.formats.office import saved_bytes


def survey_workbook(result: Result, contents: Contents, lang: str = "en") -> bytes:
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator = ""
    form = Form(book, result, _applicable(survey_of(result), result), replace(contents), lang)
    positions = take_positions(form)
    facts = FactSheets(form)
    facts.add_building()
    tables = list(dict.fromkeys([*(table.id for table in form.survey.tables), *contents.tables]))
    add_table_sheets(form, [key for key in tables if not is_placing(key)])
    if placing := sorted(filter(is_placing, tables), key=lambda key: key == RETROFIT):
        add_position_sheets(form, positions)
        add_table_sheets(form, placing)
    add_answer_sheets(form)
    facts.add_details()
    facts.add_lists()
    facts.add_records()
    return saved_bytes(book)


def _applicable(survey: Survey, result: Result) -> Survey:
    """Less the statements that the facts make N/A, unless one of their own questions decides it."""
    possible = {check.id for check in result.checks if check.computed != "N/A" or check.answer}
    ruled_out = {check.id for check in result.checks} - possible
    for checklist in survey.checklists:
        checklist.statements = [
            each for each in checklist.statements if each.questions or each.node.id not in ruled_out
        ]
    survey.checklists = [checklist for checklist in survey.checklists if checklist.statements]
    return survey
