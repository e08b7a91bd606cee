"""The part of the pushover's chapter that shows the frame's own runs."""

from collections.abc import Iterator

from kokoh.core.language import say
from kokoh.core.nodes import HAZARD, Node
from kokoh.formulas.arrays import Label
from kokoh.reporting.parts.blocks import (
    Block,
    Callout,
    Chart,
    Figure,
    Heading,
    Paragraph,
    Table,
    TableCell,
    TableRow,
)
from kokoh.reporting.parts.page import Page
from kokoh.reporting.parts.value_tables import line_up
from kokoh.reporting.pushes.cases import PushCase, push_cases, push_spec
from kokoh.reporting.pushes.curves import capacity_chart
from kokoh.reporting.pushes.hinges import hinge_drawing
from kokoh.reporting.structure.members import structure_of
from kokoh.reporting.structure.symbols import Notation


def how_it_fails(page: Page) -> list[str]:
    """The sentences that the rules have worded."""
    notices = page.result.notices
    return [
        page.notice(each) for name in push_spec()["notes"] for each in notices if each.id == name
    ]


def pushes(page: Page) -> Iterator[Block]:
    if not (cases := push_cases(page)):
        return
    yield Heading(page(say("Capacity curves")), 2)
    if sentences := how_it_fails(page):
        losses = ((case.loss, each) for case in cases for each in case.targets.values())
        fails_early = any(loss is not None and loss < target for loss, target in losses)
        yield Callout(page(say("How the building fails")), sentences, "NC" if fails_early else "U")
    text = say(
        "A curve is named by the sense of its push, and by the side to which the mass is moved "
        "(+e or −e). A target that stands beyond the end of its curve, on the axis, is not reached."
    )
    yield Paragraph(page(text))
    for state in dict.fromkeys(case.state for case in cases):
        caption = page(say("Capacity curves with their targets and first failures"))
        own = [case for case in cases if case.state == state]
        yield Figure(", ".join(filter(None, (caption, state))), _curves(page, own))
    hazards = list(dict.fromkeys(hazard for case in cases for hazard in case.targets))
    yield _runs(page, cases)
    for hazard in hazards:
        yield _targets(page, cases, hazard)
    yield from _hinges(page, cases, hazards)


def _node(page: Page, key: str) -> Node:
    return page.result.rulebook.nodes[push_spec()[key]]


def _curves(page: Page, cases: list[PushCase]) -> Chart:
    by_direction: dict[Label, list[tuple[str, PushCase]]] = {}
    for case in cases:
        by_direction.setdefault(case.direction, []).append((str(case.push), case))
    return capacity_chart(page, page.result.rulebook.nodes, by_direction)


def _figures(page: Page, cases: list[PushCase], names: list[str], at: dict[str, Label]) -> Table:
    """A row for each run."""
    nodes = [page.result.rulebook.nodes[name] for name in names]
    rows = [TableRow([TableCell(f"{case.direction}, {case.push}")]) for case in cases]
    for node in nodes:
        for row, case in zip(rows, cases, strict=True):
            cells = page.result.cells(node.id, case.at | at)
            cell = max((cell for _, cell in cells), default=None)
            row.cells.append(TableCell("–") if cell is None else page.cell(cell, node, case.at))
        line_up([row.cells[-1] for row in rows], page.lang, is_given=False)
    titles = push_spec()["heads"]
    heads = [
        page.labelled(page(titles.get(node.id, {})) or node.symbol or page.title(node.id), node)
        for node in nodes
    ]
    columns = [page.column(head, 1.6 if len(head) > 10 else 1, "right") for head in heads]
    return Table([page.column(page.title("push"), 2.1), *columns], rows)


def _runs(page: Page, cases: list[PushCase]) -> Table:
    table = _figures(page, cases, push_spec()["by_run"], {})
    table.caption = page(say("The runs, and how each ends"))
    table.columns.append(page.column(page.title(push_spec()["ending"]), 5.6))
    words = _node(page, "ending_words").choices
    for row, case in zip(table.rows, cases, strict=True):
        ending = page.result.raw(push_spec()["ending"], case.at)
        row.cells.append(TableCell(page(words.get(ending, {})) or str(ending)))
    return table


def _targets(page: Page, cases: list[PushCase], hazard: Label) -> Table:
    table = _figures(page, cases, push_spec()["by_target"], {HAZARD: hazard})
    table.caption = page(say("Target displacements at {hazard}", hazard=str(hazard)))
    table.columns.append(page.column(say("Reached"), 1.3, "center"))
    for row, case in zip(table.rows, cases, strict=True):
        reached = page.result.raw(push_spec()["reached"], case.at | {HAZARD: hazard})
        tone = "" if reached is True else "NC" if reached is False else "U"
        row.cells.append(TableCell(page.value(reached, _node(page, "reached")), tone=tone))
    return table


def _hinges(page: Page, cases: list[PushCase], hazards: list[Label]) -> Iterator[Block]:
    if not (hazards and (structure := structure_of(page.result.plain, with_rigidity=False))):
        return
    yield Heading(page(say("Hinges at the targets")), 2)
    text = say(
        "For each hazard and direction, the run that fails soonest for its target is drawn, on "
        "its most damaged line. The marks show how far each hinge has gone. Whether that is "
        "acceptable is in the chapter on the members."
    )
    yield Paragraph(page(text))
    groups: dict[tuple[str, Label, Label], list[PushCase]] = {}
    for case in cases:
        for hazard in case.targets:
            groups.setdefault((case.state, case.direction, hazard), []).append(case)
    notation, unit = Notation(page.lang, page.units), _node(page, "target")
    drawn: list[object] = []
    for (state, direction, hazard), own in groups.items():
        case = min(own, key=lambda each: _margins(each, each.targets[hazard]))
        target = case.targets[hazard]
        if (shown := (case.run, min(target, case.end))) in drawn:
            continue  # it ends short of a nearer target too
        drawn.append(shown)
        drawing, line = hinge_drawing(structure, case.run, target, notation)
        fields = {
            "line": line,
            "run": ", ".join(filter(None, (str(direction), str(case.push), state))),
            "hazard": str(hazard),
            "target": page.value(target, unit),
        }
        caption = say("Line {line} at the {target} that {hazard} demands (push {run})", **fields)
        if case.end < target:
            caption = say(
                "Line {line} where the push ends, at {end}, short of the {target} that {hazard} "
                "demands (push {run})",
                end=page.value(case.end, unit),
                **fields,
            )
        yield Figure(page(caption), drawing)


def _margins(case: PushCase, target: float) -> tuple[float, float, float]:
    """Rounded, so that rounding errors do not choose between mirror runs."""
    loss = float("inf") if case.loss is None else case.loss
    soonest = min(loss, case.end if case.end < target else float("inf"))
    return round(soonest / target, 6), round(min(case.end / target, 1), 6), -round(target, 6)
