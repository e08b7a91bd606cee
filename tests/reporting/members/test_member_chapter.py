import io
import re
from math import isnan, nan

import pytest
from openpyxl import load_workbook

from kokoh.reporting.chapters.second_look import outcomes, side_by_side
from kokoh.reporting.formats.markup import html
from kokoh.reporting.members.chapter import member_chapters
from kokoh.reporting.members.ratings import assessments, tally
from kokoh.reporting.parts.blocks import Callout, Figure, Table
from kokoh.reporting.parts.page import Page
from kokoh.reporting.rendering import render_report
from kokoh.reporting.report import compose
from kokoh.reporting.structure.members import DrawnMember
from kokoh.reporting.structure.symbols import RATIO_PENS, UNKNOWN, worst_ratio
from small_layout import reinforced_layout
from support import evaluated, example

STRONG = {"ss": {"BSE-1E": 1.2, "BSE-2E": 2.0}, "s1": {"BSE-1E": 0.5, "BSE-2E": 0.9}}


@pytest.fixture(scope="module")
def mild():
    return Page(evaluated(reinforced_layout()))


@pytest.fixture(scope="module")
def strong():
    return Page(
        evaluated(reinforced_layout(hazard=STRONG, site={"class": "SD", "ss": 2.2, "s1": 1.0}))
    )


def blocks(page, kind, caption=""):
    found = [each for each in member_chapters(page) if isinstance(each, kind)]
    return [each for each in found if caption in getattr(each, "caption", "")]


def texts(table):
    return [[cell.text for cell in row.cells] for row in table.rows]


def test_a_building_with_no_layout_has_no_such_chapter():
    assert list(member_chapters(Page(evaluated(example("hospital"))))) == []


def test_a_member_with_no_bars_is_unknown_and_says_what_it_lacks(mild):
    (counts,) = blocks(mild, Table, "Members by verdict")
    # 16 columns and 24 beams in each of three stories.
    assert [row[:4] for row in texts(counts)] == [
        ["Column", "47", "0", "1"],
        ["Beam", "72", "0", "0"],
    ]
    (worst,) = blocks(mild, Table, "The worst member")
    assert texts(worst)[0][:3] + texts(worst)[0][5:7] == ["Column K2", "3", "B2 (3)", "–", "U"]
    (unknown,) = blocks(mild, Table, "cannot be judged")
    assert "bars" in texts(unknown)[0][2]


def test_an_unknown_member_is_hatched_and_no_pass_is(mild):
    for story, hatched in ((1, 0), (3, 1)):
        (plan,) = blocks(mild, Figure, f"Plan of story {story}")
        assert sum(each.pen == UNKNOWN for each in plan.image.strokes) == hatched + 1  # the legend
    assert not any(pen.hatched for pen in RATIO_PENS)


def test_a_shared_drawing_hides_no_unknown_behind_a_pass():
    members = [DrawnMember(label, 1, "column", ()) for label in "ab"]
    for ratios in ((1.0, nan), (nan, 1.0)):
        assert isnan(
            worst_ratio(members, dict(zip((("column", "a"), ("column", "b")), ratios, strict=True)))
        )
    assert worst_ratio(members, {("column", "a"): nan, ("column", "b"): 1.01}) == 1.01


def test_the_table_has_the_worst_of_each_mark_and_story(strong):
    (worst,) = blocks(strong, Table, "The worst member")
    cells = strong.result.cells("placed_beam.ratio")
    for story in "123":
        highest = max(cell for at, cell in cells if at["placed_beam"].endswith(f"({story})"))
        (row,) = [
            row for row in worst.rows if [c.text for c in row.cells[:2]] == ["Beam B1", story]
        ]
        assert row.cells[5].number == pytest.approx(highest)
        assert row.cells[6].text == ("NC" if highest > 1 else "C")


def test_no_member_passes_on_input_that_is_in_doubt():
    data = reinforced_layout()
    data["hazard"]["s1"] = {"BSE-1E": 0.008, "BSE-2E": 0.015}  # a slip of the decimal point
    page = Page(evaluated(data))
    assert tally(assessments(page)[0].governing)["C"] == 0
    assert [each.title for each in blocks(page, Callout)] == ["Check the input first"]


def test_no_member_passes_by_a_procedure_that_is_not_permitted():
    data = reinforced_layout()
    data["building"]["base_isolation"] = True
    page = Page(evaluated(data))
    assert tally(assessments(page)[0].governing)["C"] == 0
    assert "not shown to be permitted" in blocks(page, Callout)[0].title


def test_the_static_procedure_shows_its_pseudo_force():
    page = Page(evaluated(reinforced_layout(tier3={"procedure": "LSP", "knowledge": "usual"})))
    (table,) = blocks(page, Table, "Key figures of each analysis")
    assert table.columns[-1].title.endswith("(kN)")
    assert [row[0] for row in texts(table)] == ["BSE-1E, x", "BSE-1E, y", "BSE-2E, x", "BSE-2E, y"]


def test_the_workbook_lists_every_member_at_every_hazard(mild):
    book = load_workbook(io.BytesIO(render_report(mild.result, "xlsx", "id")))
    heads, *rows = book["Tier 2 Kolom"].values
    assert (len(rows), book["Tier 2 Balok"].max_row) == (2 * 48, 2 * 72 + 1)
    assert heads[:6] == ("Komponen", "Tipe", "Tingkat", "Bahaya", "Hasil", "Rasio")
    for label, _, _, hazard, status, ratio, *_ in rows:
        wanted = mild.result.value("placed_column.ratio", placed_column=label, hazard=hazard)
        assert (status, ratio) == (
            ("U", None) if label == "B2 (3)" else ("C", pytest.approx(wanted))
        )


def test_tier_2_stands_beside_tier_1_and_a_deficiency_is_listed_once(strong):
    (table,) = [each for each in side_by_side(strong) if isinstance(each, Table)]
    for row in table.rows:
        first = row.check.id.replace("tier2", "tier1")
        assert row.cells[2].text == strong.result.status(first, row.check.at.get("hazard"))
    failed = {each.node.id: each for each in strong.deficiencies}
    assert strong.result.status("tier2.column_shear") == "NC"
    assert "Confirmed" in outcomes(strong, failed["tier1.column_shear"])
    assert "tier2.column_shear" not in failed


def test_a_clearance_shows_its_weakest_evidence():
    data = reinforced_layout()
    data["layout"]["columns"].pop()
    del data["columns"][1]
    data["columns"][0]["ties"] = "4D13-160"  # over d/4
    page = Page(evaluated(data))
    (finding,) = [each for each in page.deficiencies if each.node.id == "tier1.column_tie_spacing"]
    assert outcomes(page, finding) == "Cleared (evidence: unsure)"


def test_a_report_works_out_each_step_of_the_layout_once(strong):
    page = Page(strong.result)
    text = html(compose(page), page, None).decode()
    for name in ("layout.shapes", "layout.knowledge_factor"):
        steps = re.findall(rf'(?s)<li [^>]*title="{name}">(.*?)</li>', text)
        assert sum("see above" not in step for step in steps) == 1
