"""The register of deficiencies, a line each, and the appendix with the detail of each."""

from collections.abc import Iterator

from kokoh.core.files import inside
from kokoh.core.language import Message, format_ratio, say
from kokoh.core.nodes import Node, Text
from kokoh.core.units import parse_unit
from kokoh.engine.checks import Check
from kokoh.engine.reruns import Budget
from kokoh.formulas.arrays import cells_of
from kokoh.formulas.cells import Cell
from kokoh.inputs.building.attachments import folder_of
from kokoh.reporting.chapters.checklists import answer_note
from kokoh.reporting.chapters.second_look import outcomes
from kokoh.reporting.director.works import RemedialWork, works, works_table
from kokoh.reporting.parts import audit_wording, findings
from kokoh.reporting.parts.blocks import (
    Block,
    Figure,
    Heading,
    Paragraph,
    RichText,
    Span,
    Table,
    TableCell,
    TableRow,
)
from kokoh.reporting.parts.consequences import URGENCY_TONES, URGENCY_WORDS
from kokoh.reporting.parts.derivation import citation
from kokoh.reporting.parts.outline import outline
from kokoh.reporting.parts.page import Page
from kokoh.reporting.parts.pictures import read_picture
from kokoh.review import what_it_takes

MOST_PLACES = 4
WORK_FOR_SOLVING = 1200


def register(page: Page) -> Iterator[Block]:
    title = page(say("Register of deficiencies"))
    yield Heading(title, 1)
    if not page.deficiencies:
        yield Paragraph(page(say("No statement is found noncompliant.")))
        return
    sentences = [
        say(
            "The gravest consequence comes first, and then the highest ratio of demand to limit. "
            "A ratio of 1.50 is one and a half times what the statement allows. Those with no "
            "ratio are no less serious."
        )
    ]
    if len(page.deficiencies) < findings.counts(page.findings)["NC"]:
        sentences.append(say("One that both Tier 1 and Tier 2 find is listed once."))
    yield Paragraph(" ".join(map(page, sentences)))
    found = works(page)
    work_of = {number: work for work in found for number in work.deficiencies}
    columns = [
        page.column(say("No."), 0.65, "right"),
        page.column(say("Deficiency"), 3.4),
        page.column(say("Standard"), 1.35),
        page.column(say("Where"), 1.55),
        page.column(say("Ratio"), 1.0, "right"),
        page.column(say("Consequence"), 2.45),
        page.column(say("Urgency"), 1.25),
        page.column(say("Work"), 5 if page.medium == "sheet" else 1.4),
        page.column("Tier 2", 1.6),
    ]
    rows = [
        _line(page, number, each, work_of.get(number))
        for number, each in enumerate(page.deficiencies, start=1)
    ]
    legend = {str(each.number): f"{each.number}. {each.title}" for each in found}
    caption = page(say("Deficiencies, the gravest first"))
    yield Table(columns, rows, caption, title, filters=(2, 5, 6, 7), legend=legend)
    notes = []
    if sections := _sections(page):
        notes.append(
            page(say("Sections of Tier 2 that examine them: {list}.", list=", ".join(sections)))
        )
    if any(map(page.doubt_mark, page.deficiencies)):
        notes.append(f"* {page(say('Rests on input that is in doubt.'))}")
    if any((each.lead.ratio or 0) == float(outline()["no_strength"]) for each in page.deficiencies):
        notes.append(
            page(
                say(
                    "A ratio of {most} stands for no strength at all.",
                    most=outline()["no_strength"],
                )
            )
        )
    yield from (Paragraph(text, small=True) for text in notes)
    if found:
        yield works_table(page)


def _line(
    page: Page, number: int, finding: findings.Finding, work: RemedialWork | None
) -> TableRow:
    """One with no work is cleared."""
    consequence, lead = page.consequence(finding), finding.lead
    urgency = URGENCY_WORDS[consequence.urgency] if work else say("Cleared")
    named = f"{work.number}. {work.title}" if work else ""
    cells = [
        TableCell(str(number), number=number),
        TableCell(page(finding.node.title) + " *" * bool(page.doubt_mark(finding))),
        TableCell(
            page(outline()["short_categories"].get(lead.category, {}))
            or page.category(lead.category)
        ),
        TableCell(findings.location(lead, page.result, page.lang)),
        page.ratio_of(lead),
        TableCell(page(consequence.title)),
        TableCell(page(urgency), tone=URGENCY_TONES.get(consequence.urgency, "") if work else "C"),
        TableCell(named if page.medium == "sheet" else named.partition(".")[0]),
        TableCell(outcomes(page, finding) or finding.node.tier2),
    ]
    return TableRow(cells)


def _sections(page: Page) -> list[str]:
    parts = {part.strip() for each in page.deficiencies for part in each.node.tier2.split(",")}
    numbered = (each for each in parts if each[:1].isdecimal())
    return sorted(numbered, key=lambda each: [part.rjust(4) for part in each.split(".")])


def details(page: Page) -> Iterator[Block]:
    if not page.deficiencies:
        return
    yield Heading(page(say("Deficiencies in detail")), 1)
    budget = Budget(WORK_FOR_SOLVING)
    rows = [
        TableRow(
            [
                TableCell(f"{number}. {page.name(each)}", page(each.node.statement), strong=True),
                TableCell(note=_found(page, each)),
                TableCell(note=_remedy(page, each, budget)),
            ],
            each.lead,
        )
        for number, each in enumerate(page.deficiencies, start=1)
    ]
    heads = (say("Requirement"), say("What was found"), say("Typical remedy"))
    yield Table(
        list(map(page.column, heads, (1, 1.45, 0.95))),
        rows,
        page(say("Each deficiency, with its figures and remedy")),
    )
    text = say(
        "These are the nearest values that will do, with all other facts as they are. "
        "They are no retrofit design."
    )
    if any(len(row.cells[2].note) > 1 for row in rows):
        yield Paragraph(f"{page(say('What it would take'))}: {page(text)}", small=True)
    for each in page.deficiencies:
        yield from photos(page, each.failing)


def _found(page: Page, finding: findings.Finding) -> RichText:
    node, lead = finding.node, finding.lead
    table = page(say("Table {number}", number=lead.table)) if lead.table else ""
    lacking = dict.fromkeys(name for row in finding.failing for name in row.missing)
    cited = citation(node, page.lang, lead.evidence)
    fields: list[tuple[Message | Text, str]] = [
        (say("Where"), _places(page, finding)),
        (say("Facts that could raise it"), "; ".join(map(page.title, lacking))),
        (say("Clause"), cited if (lead.table or "") in cited else f"{table}; {cited}"),
        ({"en": "Tier 2"}, "; ".join(filter(None, (node.tier2, outcomes(page, finding))))),
    ]
    figures = page.figures(lead) if lead.computed == "NC" else ""
    lines = [[Span(f"{page(title)}: ", italic=True), Span(text)] for title, text in fields if text]
    if mark := page.doubt_mark(finding):
        lines.insert(0, [Span(mark, italic=True)])
    return [[Span(figures, bold=True)]] * bool(figures) + answer_note(page, lead) + lines


def _remedy(page: Page, finding: findings.Finding, budget: Budget) -> RichText:
    lines = [[Span(page(finding.node.remedy))]]
    facts = [page.result.rulebook.nodes[name] for name in finding.node.solve]
    if not facts or finding.lead.computed != "NC":
        return lines
    solutions = what_it_takes.solve(
        page.result, finding.rows, facts, budget, units=page.units, most=MOST_PLACES
    )
    if not any(each.needed for each in solutions.found):
        return lines
    places: dict[str, list[str]] = {}
    for each in solutions.found:
        can_be_built = all(
            _can_be_built(fact, each.present[fact], value) for fact, value in each.needed.items()
        )
        beyond = say(
            "no practical change of this alone is enough ({facts})",
            facts="; ".join(page.title(fact.id) for fact in each.needed),
        )
        text = audit_wording.needed(page, each) if can_be_built else page(beyond)
        places.setdefault(text, []).append(page.where(each.at))
    lines.append([Span(f"{page(say('What it would take'))}:", italic=True)])
    for text, own in places.items():
        lines.append([Span(": ".join(filter(None, ("; ".join(own), text))))])
    cautions = list(audit_wording.cautions(solutions))[:-1]  # the last is under the table
    return lines + [[Span(page(each), italic=True)] for each in cautions]


def _can_be_built(fact: Node, present: Cell, needed: Cell) -> bool:
    """Ties at 19 mm satisfy a formula, and no one would specify them."""
    if type(needed) is not float:
        return True
    limits = outline()["buildable"]
    times = float(limits["times"])
    is_spacing = fact.id.endswith("spacing") and fact.dimension == parse_unit("m").dimension
    if is_spacing and needed < float(limits["spacing_mm"]) * parse_unit("mm").factor:
        return False
    if fact.plausible and not fact.plausible[0] <= needed <= fact.plausible[1]:
        return False
    known = [cell for cell in cells_of(present) if type(cell) is float and cell > 0]
    return not (known and needed > 0) or min(known) / times <= needed <= max(known) * times


def _places(page: Page, finding: findings.Finding) -> str:
    if finding.lead.computed != "NC" or (finding.lead.answer and finding.lead.answer.components):
        places = [findings.location(row, page.result, page.lang) for row in finding.failing]
        return "; ".join(dict.fromkeys(filter(None, places)))
    spots = [spot for row in finding.failing for spot in row.spots if spot.status == "NC"]
    spots.sort(key=lambda spot: -(spot.ratio or 0.0))
    is_rated = findings.shown_ratio(finding.lead) is not None and len(spots) > 1
    texts = [
        page.where(at)
        + (f" ({format_ratio(spot.ratio, page.lang)})" if spot.ratio and is_rated else "")
        for spot in spots
        if (at := findings.telling(spot.at, finding.lead, page.result))
    ]
    return "; ".join(page.first_few(list(dict.fromkeys(texts)), MOST_PLACES))


def photos(page: Page, checks: list[Check]) -> Iterator[Block]:
    """The photos of these answers that the report has not shown yet."""
    for check in checks:
        if not check.answer:
            continue
        captions = dict.fromkeys(check.answer.photos, page(check.node.title))
        for part in check.answer.components:
            captions |= dict.fromkeys(
                part.photos, ", ".join(filter(None, (part.name, part.location)))
            )
        for name, caption in captions.items():
            if f"photo {name}" not in page.shown:
                page.shown.add(f"photo {name}")
                path = inside(folder_of(page.result.building), name)
                if picture := path and read_picture(path):
                    yield Figure(f"{caption} ({name})", picture)
                else:
                    yield Paragraph(
                        page(say("The photo {name} could not be shown.", name=name)), small=True
                    )
