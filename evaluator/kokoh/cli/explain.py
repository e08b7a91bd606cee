"""`kokoh explain`"""

from collections.abc import Sequence

import click

from kokoh.api import evaluate
from kokoh.cli import member_lines, terminal
from kokoh.cli.common import building_argument, lang_option, units_option
from kokoh.cli.places import read_places
from kokoh.core.errors import error
from kokoh.core.language import format_ratio, pick, say
from kokoh.core.nodes import Node
from kokoh.engine.building import Building
from kokoh.engine.checks import Check
from kokoh.engine.claims import overlaps
from kokoh.engine.display import at_text
from kokoh.engine.reruns import Budget
from kokoh.engine.result import Result
from kokoh.engine.trace import Step, member_of
from kokoh.formulas.arrays import At, Label, shape_of
from kokoh.reporting.parts import audit_wording
from kokoh.reporting.parts.derivation import derivation, member_derivation
from kokoh.reporting.parts.findings import Finding, ratio_words
from kokoh.reporting.parts.headline import doubt_mark
from kokoh.reporting.parts.page import Page
from kokoh.reporting.parts.workings import value_text
from kokoh.review import what_it_takes

WORK_FOR_SOLVING = 20_000
MOST_MEMBERS = 20  # listed, of the hundreds that a layout places
_WORST_FIRST = ("NC", "U", "C", "N/A")


@click.command()
@building_argument
@click.argument("name", metavar="ID")
@click.option(
    "--at",
    "places",
    multiple=True,
    metavar="AXIS=LABEL",
    help='The cell, as in story=2 or column="B2 (1)".',
)
@click.option(
    "--solve",
    "facts",
    multiple=True,
    metavar="FACT",
    help="Find the value at which an NC turns C; give it again to change facts together.",
)
@units_option
@lang_option
def explain(
    building: Building,
    name: str,
    places: tuple[str, ...],
    facts: tuple[str, ...],
    units: str,
    lang: str,
) -> None:
    """Trace one value or verdict down to the input lines."""
    result = evaluate(building)
    node = result.rulebook.find(name)
    at = read_places(places, _axes_of(node, result), result)
    page = Page(result, lang, units)
    terminal.plan_banner(building.round, lang)
    if facts:
        _solve(page, node, facts, at)
        return
    tracer = page.tracer

    def show(step: Step) -> None:
        click.echo()
        again = page(say("see above"))
        if not member_of(step.at):
            terminal.tree(derivation(step, tracer, lang, units, ids=True), again)
            return
        own, inputs = member_derivation(step, tracer, lang, units, ids=True)
        terminal.tree(own, again)
        terminal.heading(page(say("The input that these figures rest on")))
        terminal.tree(inputs, again)
        click.echo()
        hint = say("A figure that is not this member's own can be traced in turn, by its id.")
        terminal.paragraph(page(hint))

    if node.kind == "check":
        rows = [
            row
            for row in result.checks
            if row.id == name and (row.at | at).items() >= row.at.items()
        ]
        if not rows:
            terminal.paragraph(
                say("{id} is not listed for this building.", id=name).render(lang), 0
            )
            if not node.parameters:
                show(tracer.step(node, at))
        for row in rows:
            _verdict(row, result, lang)
            show(tracer.of_check(row, at))
    elif node.holds_value:
        action = member_lines.explained(page, node, at)
        show(action or tracer.step(node, _values(node, at, result, lang, units)))
    else:
        raise error(None, say("{id} has no value of its own. Try `kokoh rules show`.", id=name))


def _solve(page: Page, check: Node, names: tuple[str, ...], at: dict[str, Label]) -> None:
    result = page.result
    if check.kind != "check":
        raise error(None, say("--solve needs the id of a check, and {id} is none.", id=check.id))
    facts = [what_it_takes.solvable(result, check, name) for name in dict.fromkeys(names)]
    rows = [row for row in result.checks if row.node is check and overlaps(row.at, at)]
    budget = Budget(WORK_FOR_SOLVING)
    solutions = what_it_takes.solve(result, rows, facts, budget, units=page.units, within=at)
    terminal.heading(f"{page(say('What it would take'))}: {page.title(check.id)}")
    if not rows:
        terminal.paragraph(page(say("{id} is not listed for this building.", id=check.id)))
    elif not (solutions.found or solutions.untried):
        terminal.paragraph(page(say("The facts give no NC here, so there is nothing to solve.")))
    terminal.columns(
        [[page.where(each.at), audit_wording.needed(page, each)] for each in solutions.found]
    )
    for caution in audit_wording.cautions(solutions):
        terminal.paragraph(page(caution))


def _axes_of(node: Node, result: Result) -> list[str]:
    if node.holds_value:
        return list(dict(shape_of(result.raw(node.id))))
    return [axis for row in result.checks if row.node is node for axis in row.governing.at]


def _values(
    node: Node, at: dict[str, Label], result: Result, lang: str, units: str
) -> dict[str, Label]:
    """List the cells, and return the one to derive: the largest."""
    cells = result.cells(node.id, at)
    terminal.heading(pick(node.title, lang) or node.id)
    left_out = _too_many([place for place, _ in cells], result)
    if left_out:
        cells = sorted(cells, key=_size, reverse=True)[:MOST_MEMBERS]
    if len(cells) > 1:
        terminal.columns(
            [
                [
                    at_text(place, result.rulebook, lang),
                    value_text(cell, node, lang, units, is_typed=node.id in result.building.given),
                ]
                for place, cell in cells
            ]
        )
    if left_out:
        more = say("And {count} more, none of them larger. Choose one with --at.", count=left_out)
        terminal.paragraph(more.render(lang))
    return at | (max(cells, key=_size)[0] if cells else {})


def _size(pair: tuple[At, object]) -> float:
    return abs(pair[1]) if isinstance(pair[1], float) else 0


def _too_many(places: Sequence[At], result: Result) -> int:
    """How many cells to leave out of a list of placed members."""
    axes = result.rulebook.axes
    is_placed = any(axes[axis].placed for place in places[:1] for axis in place)
    return max(len(places) - MOST_MEMBERS, 0) if is_placed else 0


def _verdict(row: Check, result: Result, lang: str) -> None:
    table = say("Table {number}", number=row.table).render(lang) if row.table else ""
    context = ", ".join(filter(None, (table, at_text(row.at, result.rulebook, lang))))
    title = f"{row.status}  {pick(row.node.title, lang)}" + (f" ({context})" if context else "")
    terminal.heading(title, terminal.COLOURS.get(row.status))
    terminal.paragraph(pick(row.node.statement, lang))
    if answer := row.answer:
        text = say(
            "Answered {answer}; the facts give {computed}.",
            answer=answer.status or "-",
            computed=row.computed,
        )
        terminal.paragraph(
            " ".join(filter(None, (text.render(lang), answer.note, answer.by and f"({answer.by})")))
        )
        terminal.columns(
            [[part.status, part.name, part.location, part.note] for part in answer.components]
        )
    if row.at_least:
        terminal.paragraph(say("The ratio is {ratio}.", ratio=ratio_words(row)).render(lang))
    if row.status == "NC" and (mark := doubt_mark(Finding(row.node, "NC", [row]), result, lang)):
        terminal.paragraph(mark)
    if row.missing:
        terminal.paragraph(say("Missing: {names}", names=", ".join(row.missing)).render(lang))
    for reason in row.reasons:
        terminal.paragraph(reason.render(lang))
    if len(row.spots) > 1 and row.computed != "N/A":
        spots = list(row.spots)
        if left_out := _too_many([spot.at for spot in spots], result):
            spots.sort(key=lambda spot: (_WORST_FIRST.index(spot.status), -(spot.ratio or 0)))
            del spots[MOST_MEMBERS:]
        terminal.columns(
            [
                [
                    spot.status,
                    format_ratio(spot.ratio, lang),
                    at_text(spot.at, result.rulebook, lang),
                ]
                for spot in spots
            ]
        )
        if left_out:
            more = say(
                "And {count} more, none of them worse. Choose one with --at.", count=left_out
            )
            terminal.paragraph(more.render(lang))
