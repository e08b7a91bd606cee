"""The one-page form of a rapid visual screening."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from kokoh.core.errors import error
from kokoh.core.language import format_number, say, shortened
from kokoh.engine.result import Result
from kokoh.formulas.arrays import cells_of
from kokoh.formulas.cells import NA
from kokoh.reporting.formats.markup import data_uri
from kokoh.reporting.formats.pdf import pdf
from kokoh.reporting.parts.blocks import Callout, Report, Table, TableCell, TableRow
from kokoh.reporting.parts.headline import tone
from kokoh.reporting.parts.page import Page
from kokoh.reporting.parts.templates import fill

SUFFIXES = ("html", "pdf")
CHECK, SCORE, PHOTOGRAPH = "rvs.detailed_evaluation", "rvs.score", "building.photograph"
PARTICULARS = (
    *("building.address", "site.latitude", "site.longitude", "building.year_built"),
    *("building.story_count", "building.risk_category", "building.type", "site.ss", "site.s1"),
    "rvs.region",
)
# Each line of the sum, with the answer behind it.
LINES = {
    "rvs.basic_score": "rvs.type",
    "rvs.vertical_modifier": "rvs.vertical_irregularity",
    "rvs.plan_modifier": "rvs.plan_irregularity",
    "rvs.era_modifier": "rvs.era",
    "rvs.soil_modifier": "rvs.soil",
    "rvs.minimum_score": "",
}
HAZARDS = (
    *("rvs.liquefaction", "rvs.landslide", "rvs.fault_rupture"),
    *("rvs.pounding", "rvs.falling_hazard", "rvs.damage"),
)
LONGEST_TEXT, MOST_REMARKS = 300, 8


def is_whole_report(result: Result, suffix: str) -> bool:
    """Whether the form says all that a report would, as nothing else was judged."""
    judged = {row.node.category for row in result.rows} - {"sanity", "scope", "condition"}
    is_alone = judged == {"rvs"} and "layout" not in result.building.document.plain()
    return suffix in SUFFIXES and is_alone and result.raw("conclusion.screening") is NA


def as_form(report: Report, page: Page, suffix: str) -> Report:
    """It keeps the report's photograph, logo, banner, signatures and footer."""
    result = page.result
    if CHECK not in result.rulebook.nodes:
        raise error(None, say("The form needs a rapid screening. Add fema-p154 to the standards."))
    if suffix not in SUFFIXES:
        raise error(None, say("The form is written as .pdf or .html."))
    is_named = bool(result.cells(PHOTOGRAPH))
    lack = say("The photograph cannot be read.") if is_named else say("No photograph")
    changes = [(key, str(value)) for key, value in result.building.changes.items()]
    return replace(
        report,
        title=page(say("Rapid visual screening: FEMA P-154, Level 1")),
        name=shortened(report.name, LONGEST_TEXT),
        particulars=[(_label(page, name), _answer(page, name)) for name in PARTICULARS] + changes,
        signature=[(title, shortened(text, LONGEST_TEXT)) for title, text in report.signature],
        words=report.words | {"photograph": page.title(PHOTOGRAPH), "no_photograph": page(lack)},
        notice=page(
            say(
                "A rapid screening sorts buildings for closer study. It is no certificate of "
                "safety. The scores come from second-hand copies of FEMA's forms."
            )
        ),
        summary=[_action(page)],
        body=[_score(page), _hazards(page)],
    )


def written(form: Report, page: Page, suffix: str, templates: Path | None) -> bytes:
    if suffix == "pdf":
        return pdf(form, page, templates, "rapid_form.typ")
    filters = {"uri": lambda image: data_uri(image, page.lang)}
    return fill("rapid_form.html.j2", templates, filters, report=form).encode(errors="replace")


def _label(page: Page, name: str) -> str:
    node = page.result.rulebook.nodes[name]
    return node.symbol if node.unit == "g" else page.title(name)


def _answer(page: Page, name: str) -> str:
    node = page.result.rulebook.nodes[name]
    cells = cells_of(page.result.raw(name))
    if not page.result.cells(name):
        return "–" if node.informative else page(say("Not known"))
    if len(set(cells)) > 1:
        return " / ".join(cell if type(cell) is str else "?" for cell in cells)
    text = shortened(page.value(cells[0], node), LONGEST_TEXT)
    is_assumed = node in page.result.assumptions
    return page(say("{value} (assumed)", value=text)) if is_assumed else text


def _figures(page: Page, name: str) -> str:
    """One figure, or those along x and y where the types differ."""
    texts = [
        format_number(cell + 0, page.lang, decimals=1).replace("-", "−")
        if type(cell) is float
        else "–"
        if cell is NA
        else "?"
        for cell in cells_of(page.result.raw(name))
    ]
    return " / ".join(dict.fromkeys(texts))


def _score(page: Page) -> Table:
    rows = [
        [page.title(name), answer and _answer(page, answer), _figures(page, name)]
        for name, answer in LINES.items()
    ]
    cut_off = f"{page.title('rvs.cut_off')}: {_figures(page, 'rvs.cut_off')}"
    is_scored = page.result.raw(SCORE) is not NA
    remark = cut_off if is_scored else page(say("The form has no score for this type or soil."))
    last = (page.title(SCORE), remark, _figures(page, SCORE))
    return Table(
        [page.column(say("Score"), 5), page.column("", 6), page.column("", 2, "right")],
        [TableRow(list(map(TableCell, row))) for row in rows]
        + [TableRow([TableCell(text, strong=True) for text in last])],
    )


def _hazards(page: Page) -> Table:
    tones = {True: "NC", False: ""}
    rows = [
        TableRow(
            [
                TableCell(page.title(name)),
                TableCell(_answer(page, name), tone=tones.get(page.result.value(name), "U")),
            ]
        )
        for name in HAZARDS
    ]
    return Table([page.column(say("Other hazards"), 10), page.column("", 3, "right")], rows)


def _action(page: Page) -> Callout:
    remarks = [shortened(line, LONGEST_TEXT) for line in dict.fromkeys(_remarks(page))]
    if (more := len(remarks) - MOST_REMARKS) > 0:
        remarks[MOST_REMARKS:] = [page(say("And {count} more.", count=more))]
    title = page(say("Recommendation: {advice}", advice=page.headline.advice))
    return Callout(title, [" ".join(page.headline.reasons), *remarks], tone(page.result))


def _remarks(page: Page) -> Iterator[str]:
    """All that qualifies the verdict: overrides, doubts, gaps, notes and warnings."""
    result = page.result
    rows = [check for check in result.checks if check.id == CHECK or check.category == "scope"]
    for check in page.overrides:
        note = check.answer.note if check.answer else ""
        yield f"{page(check.node.title)}. {page.override_text(check)} {note}"
    for doubt in page.doubts:
        node = doubt.finding.node
        yield f"{page(say('Doubts about the input'))}: {page(node.title)}. {page(node.remedy)}"
    missing = (name for row in rows if row.status == "U" for name in row.missing)
    if titles := "; ".join(map(page.title, dict.fromkeys(missing))):
        yield page(say("Still to be found: {facts}.", facts=titles))
    for check in rows:
        if check.status == "U" and not (check.missing or page.doubts):
            yield from map(page, check.reasons)
        if check.answer and check.answer.note and not check.overrides:
            yield f"{page(say('Note:'))} {check.answer.note}"
    for notice in result.notices:
        if notice.id.startswith("rvs.") and notice.id != "rvs.score_found":
            yield page.notice(notice)
