"""A survey workbook as people fill it in."""

import datetime
import io

import openpyxl
import pytest

import kokoh
from saved_files import cell_of, column, refusal, saved_sheet, verdicts
from support import EXAMPLES, run, shared, write


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    path = tmp_path_factory.mktemp("workbook") / "hospital.xlsx"
    assert run("new", path, "--example", "hospital").exit_code == 0
    return path.read_bytes()


@pytest.fixture
def book(saved):
    return openpyxl.load_workbook(io.BytesIO(saved))


@pytest.fixture
def save(book, tmp_path):
    def saving():
        book.save(tmp_path / "a.xlsx")
        return tmp_path / "a.xlsx"

    return saving


def spot(cell):
    return f"a.xlsx:{cell.parent.title}!{cell.coordinate}: "


@pytest.mark.parametrize("typed", ["25", " 25,0 ", "25\u00a0Mpa", "25000 KPA"])
def test_a_number_may_be_text_with_its_own_unit(book, save, typed):
    cell_of(book, "concrete.fc", "Value").value = typed
    assert kokoh.evaluate(save()).value("concrete.fc") == pytest.approx(25)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        (-3, "cannot be negative"),
        ("=20+5", "no saved value"),
        ("#DIV/0!", "the error #DIV/0!"),
        ("#N/A", "the error #N/A"),
        (datetime.date(2024, 5, 20), "into a date"),
        ("25 ton/m2", "can mean different things"),
    ],
)
def test_a_fault_names_its_sheet_and_cell(book, save, typed, cause):
    cell = cell_of(book, "concrete.fc", "Value")
    cell.value = typed
    message = refusal(save())
    assert spot(cell) in message
    assert cause in message


def test_a_stored_number_is_never_ambiguous_but_text_can_be(book, save):
    cell_of(book, "concrete.fc", "Value").value = "24,5"
    assert kokoh.evaluate(save()).value("building.height") == 24.345
    cell_of(book, "building.weight", "Value").value = "24.345"
    assert "can mean 24345" in refusal(save())


@pytest.mark.parametrize("name", ["report.date", "report.site_visit"])
def test_a_date_is_kept_where_a_date_is_asked_for(book, save, name):
    cell_of(book, name, "Value").value = datetime.date(2024, 5, 20)
    assert kokoh.evaluate(save()).value(name) == "2024-05-20"


def test_what_a_format_shows_is_what_is_read(book, save):
    height = cell_of(book, "building.height", "Value")
    height.value, height.number_format = 2434.5, '#,##0.0\\ "cm"'
    book["Building"].append(["wall.vertical_ratio", None, 0.0025, None, None, "%"])
    book["Building"].cell(book["Building"].max_row, 3).number_format = "0.00%"
    claim = cell_of(book, "claims: tier1.period", "Value")
    claim.value, claim.number_format = 0.5, "0.000"
    result = kokoh.evaluate(save())
    assert result.value("building.height") == pytest.approx(24.345)
    assert result.building.given["wall.vertical_ratio"].value == pytest.approx(0.0025)
    assert result.building.claims["tier1.period"].rounding == pytest.approx(0.0005)


def test_sheets_may_be_renamed_and_moved_and_titles_changed(book, save):
    for number, sheet in enumerate(book):
        for merged in list(sheet.merged_cells.ranges):
            sheet.unmerge_cells(str(merged))
        sheet.insert_rows(1, 3)
        sheet.insert_cols(1)
        sheet["A1"] = "PT Contoh"
        sheet.title = f"_{number}" if sheet.sheet_state == "hidden" else f"Lembar {number}"
    book.move_sheet("Lembar 0", 3)
    assert verdicts(save()) == verdicts(EXAMPLES / "hospital.yaml")


def test_what_is_not_read_is_named(book, save):
    book.create_sheet("Scratch")["A1"] = "=1+1"
    book["Scratch"]["B2"] = 4
    book.create_sheet("_mine")["A1"] = 4
    book["Building"]["J6"] = "ask the owner"
    places = [each.place.cell for each in kokoh.load(save()).warnings]
    assert places == ["Building!J6", "Scratch!A1"]


def test_a_value_without_its_id_is_refused(book, save):
    cell_of(book, "concrete.fc", "Id").value = None
    assert "id is missing" in refusal(save())


def test_two_answers_to_one_statement_are_refused(book, save):
    book["Structural checklists"].append(["tier1.flat_slabs", None, None, None, "C"])
    assert "already given at" in refusal(save())


def test_one_value_and_one_for_a_direction_are_refused(book, save):
    cell_of(book, "building.type", "x").value = "C1"
    assert "already given at" in refusal(save())


def test_an_answer_holds_for_its_own_hazard_only(book, save):
    cell_of(book, "tier1.wall_dowels", "Status", "BSE-2E").value = "memenuhi"
    result = kokoh.evaluate(save())
    assert [result.status("tier1.wall_dowels", at) for at in ("BSE-1E", "BSE-2E")] == ["U", "C"]


def test_a_photo_cannot_lie_outside_the_folder(book, save):
    cell_of(book, "tier1.load_path", "Photos").value = "a.jpg; ..\\b.jpg"
    assert "outside the building file's folder" in refusal(save())


def test_a_newer_format_is_refused(book, save):
    cell_of(book, "format", "Value").value = 2
    assert "Upgrade Kokoh" in refusal(save())


def test_a_merged_cell_fills_its_rows(book, save):
    book["Story"].merge_cells("B8:B9")
    assert column(save(), "story.height") == [3.57, 3.57, 3.57, 3.57, 3.57, 0.97]


def test_commands_take_a_workbook_and_do_not_overwrite_it(save, tmp_path):
    path = save()
    assert "Story!" in run("explain", path, "story.height").stdout
    assert run("report", path, "-o", tmp_path / "a.md").exit_code == 0
    assert "is an input" in run("report", path, "-o", path).stderr
    assert "kokoh convert" in run("import", path, path).stderr


def test_a_report_is_not_a_building(tmp_path):
    kokoh.render(kokoh.evaluate(EXAMPLES / "hospital.yaml"), tmp_path / "report.xlsx")
    assert "A report cannot be read back" in refusal(tmp_path / "report.xlsx")


def test_an_export_is_not_a_building(tmp_path):
    rows = [
        ["TABLE:  Story Drifts"],
        ["Story", "Output Case", "Direction", "Drift"],
        ["1", "E", "X", 1],
    ]
    assert "export of ETABS" in refusal(saved_sheet(tmp_path / "a.xlsx", rows))
    assert "a table or an export" in refusal(write(tmp_path / "a.csv", "Story,Drift\n1,0.1\n"))


def test_no_sample_export_is_taken_for_a_building():
    for path in shared("samples").glob("*/*.xlsx"):
        assert "not a building file" in refusal(path)


def test_a_damaged_workbook_is_refused(saved, tmp_path):
    (tmp_path / "a.xlsx").write_bytes(saved[: len(saved) // 2])
    assert "not a readable workbook" in refusal(tmp_path / "a.xlsx")
