"""Whole reports, scanned for what an engineer would not sign."""

import ast
import re
from functools import cache

import pytest

from kokoh.formulas import syntax
from kokoh.reporting.parts.blocks import Bullets, Calculation, Callout, Figure, Table
from kokoh.reporting.parts.outline import outline
from kokoh.reporting.parts.page import Page
from kokoh.reporting.rendering import render_report
from kokoh.reporting.report import compose
from support import evaluated, example

BUILDINGS = {
    "hospital": {"ground.liquefiable_depth": "3 m"},
    "infill-ward": {},
    "sound-frame": {"tier3": {"procedure": "NSP", "knowledge": "comprehensive"}},
    "campus": {},
    "steel": {},
    "masonry": {},
    "wood": {},
}
UNSIGNABLE = {
    "logic": r"\b(not|bukan) (yes|no|ya|tidak)\b|\b(yes|ya) (and|or|dan|atau)\b|[∈∉]|, else\b"
    r"|[<>≤≥] [\d.,]+ ?\S* (and|or|dan|atau) \(?[\d.,]+ ?\S* [<>≤≥]|[,;] N/A\b",
    "US units": r"[\d)] ?(psi|ksi|psf|plf|ft|lb|lbm|kip)\b|\d in\b(?! [a-z])|\bin psi\b",
    "raw names": r"\b[a-z]+_[a-z_]+\b|\b[a-z]{3,}\d+-\d+\b|`|\{[a-z.]+\}",
}


@cache
def result_of(name):
    return evaluated(example(name) | BUILDINGS[name])


@cache
def report_of(name, lang):
    return compose(Page(result_of(name), lang, medium="paper"))


def texts_of(report):
    for block in (*report.summary, *report.body):
        match block:
            case Table():
                yield from (block.caption, *(column.title for column in block.columns))
                for cell in (cell for row in block.rows for cell in row.cells):
                    yield from (cell.text, cell.detail)
                    yield from ("".join(span.text for span in line) for line in cell.note)
            case Bullets(items):
                yield from items
            case Callout(title, lines):
                yield from (title, *lines)
            case Calculation(title, citation, lines, result):
                yield from (title, citation, *lines, result)
            case Figure(caption):
                yield caption
            case _:
                yield block.text


every_report = pytest.mark.parametrize(
    ("name", "lang"), [(name, lang) for name in BUILDINGS for lang in ("en", "id")]
)


@every_report
def test_no_raw_logic_ids_or_us_units(name, lang):
    texts, nodes = set(texts_of(report_of(name, lang))), result_of(name).rulebook.nodes
    found = {(kind, t) for kind, odd in UNSIGNABLE.items() for t in texts if re.search(odd, t)}
    found |= {("id", t) for t in texts if nodes.keys() & set(re.findall(r"\w+\.\w+", t))}
    assert sorted(found) == []


@pytest.mark.parametrize("name", BUILDINGS)
def test_only_a_typed_figure_has_five_digits(name):
    """So may a ratio that is all but 1."""
    typed = {float(each) for each in re.findall(r"\d+(?:\.\d+)?", repr(example(name)))}
    long = set()
    for text in texts_of(report_of(name, "en")):
        for figure in re.findall(r"(?<![\w.])\d[\d,]*(?:\.\d+)?(?![\w.]*\w)", text):
            number, digits = float(figure.replace(",", "")), re.sub(r"\D", "", figure).strip("0")
            if len(digits) > 4 and number not in typed:
                long |= {(figure, text)} if abs(number - 1) > 0.005 else set()
    assert sorted(long) == []


@every_report
def test_no_run_of_rows_that_only_say_unknown(name, lang):
    for table in (block for block in report_of(name, lang).body if isinstance(block, Table)):
        unknown = [row for row in table.rows if any(cell.text == "U" for cell in row.cells)]
        assert len(unknown) <= 16, table.caption


@every_report
def test_tables_and_figures_are_numbered_in_turn(name, lang):
    report = report_of(name, lang)
    for kind in (Table, Figure):
        own = [each for each in (*report.summary, *report.body) if isinstance(each, kind)]
        assert [each.number for each in own] == list(range(1, len(own) + 1))
        assert all(each.caption for each in own)


def test_no_remedy_asks_for_ties_that_cannot_be_placed():
    """The ward's hoop steel is short 13-fold, which its ties would make up at 11 mm."""
    text = "\n".join(texts_of(report_of("infill-ward", "en")))
    spacings = re.findall(r"spacing[^\n≤]*≤ ([\d.]+) mm \(now", text)
    assert spacings
    assert min(map(float, spacings)) >= 50
    assert "no practical change of this alone is enough (Tie spacing near the ends)" in text


def test_capacity_shear_reads_as_its_ratio():
    (row,) = (c for c in result_of("infill-ward").checks if c.id == "sni2847.column_capacity_shear")
    assert f"Ve/φVn = {row.ratio:.2f} > 1" in texts_of(report_of("infill-ward", "en"))


def test_a_pushover_s_report_has_no_chapter_of_rows_that_do_not_apply():
    titles = [heading.text for heading in report_of("sound-frame", "en").contents]
    assert "Pushover analysis" in titles
    assert "Linear analysis" not in titles


def test_a_limit_in_psi_is_worked_in_mpa():
    """2 psi^0.5 is 2 x 0.006895^0.5 = 0.1661 MPa^0.5, and 100 psi is 0.6895 MPa."""
    assert "max(0.6895 MPa, 0.1661 × √(" in "\n".join(texts_of(report_of("hospital", "en")))


def test_every_solver_and_its_outputs_have_indonesian_words():
    words = outline()["formula_words"]["id"].keys() | outline()["output_words"]["id"].keys()
    words |= {name for each in outline()["solver_words"] for name in each["for"]}
    nodes = result_of("infill-ward").rulebook.nodes.values()
    trees = (syntax.parse(formula) for node in nodes for formula in node.formulas().values())
    calls = [part for tree in trees for part in ast.walk(tree) if isinstance(part, ast.Attribute)]
    used = {name for part in calls for name in (part.attr, syntax.called(part.value))}
    the_same = {"bilinear", "dd", "ke", "median", "pga", "sa", "total", "vd", "vy"}
    assert sorted(used - words - the_same) == []


def test_indonesian_traces_have_no_raw_logic_and_no_psi():
    page = render_report(result_of("hospital"), "html", "id").decode()
    assert not re.search(r"bukan (ya|tidak)|\b(ya|tidak) (dan|atau) |\d (psi|ft)\b", page)
