"""The calculations of a chapter: the arithmetic that an engineer would write out by hand."""

import ast
import re
from collections.abc import Iterator
from typing import Any

from kokoh.core.language import say
from kokoh.core.nodes import Node
from kokoh.engine.trace import Step, member_of
from kokoh.formulas.arrays import At, shape_of
from kokoh.reporting.parts.blocks import Block, Calculation, Heading, Table, TableCell, TableRow
from kokoh.reporting.parts.derivation import citation
from kokoh.reporting.parts.page import Page
from kokoh.reporting.parts.value_tables import known_nodes
from kokoh.reporting.parts.workings import working


def worked_steps(page: Page, spec: dict[str, Any]) -> Iterator[Block]:
    """What is looked up, measured or analysed goes in a table; the rest is worked."""
    if not (steps := _steps(page, spec)):
        return
    yield Heading(page(say("Calculations")), 2)
    lines = {step: _arithmetic(page, step) for step in steps}
    rows = [
        TableRow(
            [
                TableCell(_title(page, step, with_symbol=True)),
                TableCell(_result(page, step)),
                TableCell(detail=citation(step.node, page.lang)),
            ]
        )
        for step in steps
        if not lines[step]
    ]
    if rows:
        columns = [
            page.column(say("Quantity"), 4),
            page.column(say("Value"), 1.1, "right"),
            page.column(say("Clause, evidence"), 3),
        ]
        yield Table(columns, rows, page(say("Figures from tables, the structure and its analysis")))
    for step in filter(lines.__getitem__, steps):
        first, *rest = lines[step]
        shown = [
            f"{step.node.symbol} = {first}" if step.node.symbol else first,
            *(f"= {text}" for text in rest),
        ]
        yield Calculation(
            _title(page, step), citation(step.node, page.lang), shown, f"= {_result(page, step)}"
        )


def _title(page: Page, step: Step, with_symbol: bool = False) -> str:
    symbol = f", {step.node.symbol}" if with_symbol and step.node.symbol else ""
    return page.title(step.node.id) + symbol + (f" ({page.where(step.at)})" if step.at else "")


def _result(page: Page, step: Step) -> str:
    return working(step, page.result.rulebook, page.lang, page.units).result


def _steps(page: Page, spec: dict[str, Any]) -> list[Step]:
    """What the chapter names, then whatever its computed verdicts rest on, inputs first."""
    tracer, named = page.tracer, set(spec.get("worked", ()))
    ordered: dict[Step, None] = {}
    seen: set[Step] = set()

    def add(step: Step) -> None:
        if step in seen or step.node.id in page.shown:
            return
        seen.add(step)
        open_axes = dict(shape_of(step.value))
        if step.node.holds_value and open_axes.keys() == {"hazard"}:
            for at, _ in page.result.cells(step.node.id, step.at)[:1]:
                add(tracer.step(step.node, step.at | at))
        # A model and a figure of every member have chapters of their own.
        if step.node.type == "model" or member_of(open_axes):
            return
        is_figure = step.node.holds_value and type(step.value) is float
        if not is_figure or _arithmetic(page, step):
            for below in tracer.inputs(step):
                add(below)
        if is_figure and step.origins == ["derived"]:
            source = _source(page, step)
            if source is not step and _arithmetic(page, source):
                add(source)
            elif step.node.symbol or step.node.id in named or _arithmetic(page, step):
                ordered[step] = None

    for node in known_nodes(page, spec.get("worked", ())):
        for at in _cells_to_work(page, node):
            add(tracer.step(node, at))
    for finding in page.findings:
        row = finding.lead
        if row.category in spec.get("categories", ()) and row.computed in ("C", "NC"):
            add(tracer.of_check(row))
    kept: list[Step] = []
    for step in ordered:
        others = [each.at.get("hazard") for each in kept if each.node is step.node]
        if not others or (step.node.id in named and step.at.get("hazard") not in others):
            kept.append(step)
    page.shown.update(step.node.id for step in kept)
    return kept


def _source(page: Page, step: Step) -> Step:
    """The step whose figure this one only hands on."""
    taken = step.expression and step.taken(step.expression)
    name = taken.id if isinstance(taken, ast.Name) else step.node.supplier
    below = (each for each in page.tracer.inputs(step) if each.node.id == name)
    found = next((each for each in below if each.value == step.value), None)
    return _source(page, found) if found else step


def _cells_to_work(page: Page, node: Node) -> list[At]:
    """The largest cell at each hazard."""
    largest: dict[object, At] = {}
    cells = page.result.cells(node.id)
    for at, _ in sorted(cells, key=lambda pair: -abs(pair[1]) if type(pair[1]) is float else 0):
        largest.setdefault(at.get("hazard"), at)
    return [largest[hazard] for hazard in sorted(largest, key=str)]


def _formula_behind(page: Page, step: Step) -> Step | None:
    """Where a formula only calls a function, that function; None where it only reads a table."""
    match step.expression and step.taken(step.expression):
        case ast.Call(ast.Name(name)) if name in page.result.rulebook.nodes:
            called = [each for each in step.references if each.node.id == name][-1]
            if called.node.kind == "table":
                return None
            return _formula_behind(page, page.tracer.step(*called))
    return step


def _arithmetic(page: Page, step: Step) -> list[str]:
    """The formula, and the same with numbers; nothing for a choice or a solver."""
    worked = _formula_behind(page, step)
    if not (worked and worked.expression) or _has_logic(worked, worked.expression):
        return []
    formula, numbers, *_ = working(worked, page.result.rulebook, page.lang, page.units)
    figures = re.findall(r"\d[\d.,]*\d|\d", numbers)
    is_sum = sum(each not in ("0", "1") for each in figures) > 1 or "√" in numbers
    return [formula, numbers] if is_sum and not re.search(r"[\[?]|N/A", numbers) else []


def _has_logic(step: Step, tree: ast.expr) -> bool:
    tree = step.taken(tree)
    if isinstance(tree, ast.IfExp | ast.BoolOp | ast.Compare | ast.Attribute):
        return True
    parts = (part for part in ast.iter_child_nodes(tree) if isinstance(part, ast.expr))
    return any(_has_logic(step, part) for part in parts)
