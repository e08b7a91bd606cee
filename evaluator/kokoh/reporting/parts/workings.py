"""A step as an engineer writes it by hand: the formula, the formula with numbers, the result."""

import ast
import math
from collections import ChainMap
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from kokoh.core.language import pick, say
from kokoh.core.nodes import Node
from kokoh.core.units import parse_unit, us_unit
from kokoh.engine.answering import status_of
from kokoh.engine.display import cell_text, display_unit, pretty_unit
from kokoh.engine.trace import Step
from kokoh.formulas.arrays import Value, cells_of, shape_of
from kokoh.formulas.cells import NA, Cell, Unknown
from kokoh.packs.rulebook import Rulebook
from kokoh.reporting.parts.criteria import criteria, has_logic
from kokoh.reporting.parts.formula_text import FormulaWriter
from kokoh.reporting.parts.outline import outline

MOST_LISTED = 8


class Working(NamedTuple):
    formula: str
    numbers: str  # empty where it would repeat the formula or the result
    result: str
    remarks: tuple[str, ...] = ()  # the case taken, the criteria that fail, and what is lacking


def value_text(
    value: Value,
    node: Node,
    lang: str,
    units: str = "si",
    unit: str | None = None,
    is_typed: bool = True,
) -> str:
    """One cell with its unit, or the first few cells of an array. A typed figure is shown whole."""
    shown = display_unit(node.unit if unit is None else unit, units)
    cells = cells_of(value)
    is_typed = is_typed and not is_converted(cells, shown)

    def text(cell: Cell, bare: bool = False) -> str:
        return cell_text(cell if is_typed else rounded(cell, shown), node, lang, shown, bare)

    if len(set(cells)) == 1:
        return text(cells[0])
    cells = [cell for cell in cells if cell is not NA]
    if len(cells) > MOST_LISTED and any(axis.startswith("placed_") for axis, _ in shape_of(value)):
        cells = list(dict.fromkeys(cells))  # the first few members would say nothing of the rest
        if len(cells) > 1 and all(type(cell) is float for cell in cells):
            low = text(min(cells), bare=True)
            high = text(max(cells))
            return f"[{say('{low} to {high}, by member', low=low, high=high).render(lang)}]"
    texts = [text(cell, bare=True) for cell in cells[:MOST_LISTED]]
    if node.type == "model" and len(set(texts)) == 1:
        return texts[0]
    listing = ("; " if lang == "id" else ", ").join(texts + ["…"] * (len(cells) > MOST_LISTED))
    return f"[{listing}] {pretty_unit(shown)}".strip()


def is_converted(cells: Sequence[Cell], unit: str) -> bool:
    """Whether figures were typed in US units, as 1.2192 m was. They are then not shown whole."""

    def digits(shown: str) -> int:
        factor = parse_unit(shown).factor
        texts = (f"{abs(cell) / factor:.9e}" for cell in cells if type(cell) is float)
        return max((len(text[:11].replace(".", "").rstrip("0")) for text in texts), default=0)

    return digits(us_unit(unit)) < digits(unit)


def rounded(cell: Cell, unit: str) -> Cell:
    """Four significant digits. A sum of typed figures can be exact to eight."""
    if type(cell) is not float or not cell or not math.isfinite(cell):
        return cell
    factor = parse_unit(unit).factor
    decimals = 3 - math.floor(math.log10(abs(cell / factor)))
    return round(cell / factor, decimals) * factor


def symbol_of(node: Node, lang: str) -> str:
    """The engineer's symbol, else the title in brackets."""
    if node.kind == "axis":
        return pick(node.title, lang).lower()
    return node.symbol or f"[{pick(node.title, lang) or node.id}]"


def _words(node: Node, rulebook: Rulebook, lang: str) -> Mapping[str, str]:
    """For the names and labels of a formula. A label is worded by the rule that has it."""
    if lang not in outline()["formula_words"]:
        return {}
    owners = (*rulebook.axes.values(), *(rulebook.nodes[name] for name in node.reads), node)
    labels = {
        label: texts[lang]
        for owner in owners
        for label, texts in owner.choices.items()
        if label.islower() and texts.get(lang)
    }
    return ChainMap(outline()["formula_words"][lang], labels)


def working(
    step: Step,
    rulebook: Rulebook,
    lang: str,
    units: str = "si",
    ids: bool = False,
    with_logic: bool = True,
) -> Working:
    """`ids` names the operands by id instead of by symbol.

    Without logic, a condition with `and`, `or` or `not` gives way to the facts that decide it.
    """
    node = step.node
    result = value_text(step.value, node, lang, units, is_typed="given" in step.origins)
    words = {} if ids else _words(node, rulebook, lang)
    if node.kind == "check":
        result = status_of(step.value)
    elif type(step.value) is str and (node.choices or "given" not in step.origins):
        result = words.get(step.value, result)

    def name(tree: ast.expr) -> str | None:
        if isinstance(tree, ast.Name) and tree.id in rulebook.nodes:
            return tree.id if ids else symbol_of(rulebook.nodes[tree.id], lang)
        return None

    def figure(tree: ast.expr) -> str | None:
        if tree not in step.operands:
            return name(tree)
        value, unit, is_given = step.operands[tree]
        if (
            isinstance(tree, ast.Name)
            and getattr(rulebook.nodes.get(tree.id), "type", "") == "model"
        ):
            return name(tree)
        if type(value) is str and value in words:
            return words[value]
        return (
            "?" if type(value) is Unknown else value_text(value, node, lang, units, unit, is_given)
        )

    metric = {} if ids or units == "us" else outline()["metric_units"]
    writer = FormulaWriter(step, name, lang, words, metric)
    symbols = writer.text
    figures = FormulaWriter(step, figure, lang, words, metric, with_numbers=True)

    def is_hidden(tree: ast.expr) -> bool:
        return not with_logic and has_logic(tree, step)

    remarks = []
    if step.case:
        is_listed = is_hidden(step.case)
        test = (
            criteria(step, rulebook, writer, figures, step.case)
            if is_listed
            else symbols(step.case)
        )
        remarks += [say("case: {test}", test=test)] * bool(test)
    remarks += [say("not met: {test}", test=symbols(t)) for t in step.unmet if not is_hidden(t)]
    remarks += [
        say("still needs: {test}", test=symbols(t)) for t in step.lacking if not is_hidden(t)
    ]
    shown = tuple(each.render(lang) for each in remarks)
    if step.expression is None:
        return Working("", "", result, shown)
    formula = symbols(step.expression)
    is_decided = type(step.value) is bool or step.excluded
    if is_decided and not ids:
        numbers = criteria(step, rulebook, writer, figures)
    else:
        numbers = figures.text(step.expression)
    if (is_decided or node.kind == "check" or node.type == "boolean") and is_hidden(
        step.expression
    ):
        return Working("", numbers if is_decided else "", result, shown)
    return Working(formula, "" if numbers in (formula, result) else numbers, result, shown)
