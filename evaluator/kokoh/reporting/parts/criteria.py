"""Why a statement holds or fails, as a list of figures and facts, with no `and`, `or` or `not`."""

import ast
from collections.abc import Iterator

from kokoh.core.language import format_number, pick
from kokoh.engine.display import cell_text
from kokoh.engine.trace import Step
from kokoh.formulas import syntax
from kokoh.formulas.cells import is_known
from kokoh.packs.rulebook import Rulebook
from kokoh.reporting.parts.formula_text import FormulaWriter


def has_logic(tree: ast.expr, step: Step) -> bool:
    match tree := step.taken(tree):
        case ast.BoolOp() | ast.UnaryOp(ast.Not()) | ast.Call(ast.Name("known" | "applicable")):
            return True
    parts = (part for part in ast.iter_child_nodes(tree) if isinstance(part, ast.expr))
    return any(has_logic(part, step) for part in parts)


def criteria(
    step: Step,
    rulebook: Rulebook,
    symbols: FormulaWriter,
    figures: FormulaWriter,
    case: ast.expr | None = None,
) -> str:
    """What decides a yes-or-no formula, or a `case`. A figure is named, then compared."""
    lang = symbols.lang

    def fact(tree: ast.expr) -> Iterator[str]:
        node = rulebook.nodes.get(tree.id) if isinstance(tree, ast.Name) else None
        if node and tree in step.operands and is_known(cell := step.operands[tree].value):
            words = pick(node.choices.get(cell, {}), lang) if type(cell) is str else ""
            if type(cell) in (bool, str):
                yield f"{pick(node.title, lang)}: {words or cell_text(cell, node, lang)}"

    def comparison(tree: ast.Compare) -> Iterator[str]:
        left = step.taken(tree.left)
        sides = [left, *tree.comparators]
        if not all(isinstance(op, ast.Lt | ast.LtE | ast.Gt | ast.GtE) for op in tree.ops):
            yield from fact(left)
        elif inverse := _as_demand(tree, step, rulebook, lang):
            yield inverse
        elif any(part in step.operands for side in sides for part in ast.walk(side)):
            if len(sides) > 2:
                low, high = figures.text(left), figures.text(sides[-1])
                yield f"{symbols.text(sides[1])} = {figures.text(sides[1])} ({low} – {high})"
            else:
                name, compared = symbols.text(left), figures.text(tree)
                name = (
                    name[1:-1] if name.count("[") == 1 and name[:: len(name) - 1] == "[]" else name
                )
                yield compared if compared.startswith(f"{name} ") else f"{name} = {compared}"

    def deciding(tree: ast.expr, outcome: bool) -> Iterator[str]:
        match tree := step.taken(tree):
            case ast.BoolOp(_, parts):
                for part in parts:
                    yield from deciding(part, outcome)
            case ast.UnaryOp(ast.Not(), part):
                yield from deciding(part, not outcome)
            case ast.Compare() if (tree not in step.failed) == outcome:
                yield from comparison(tree)
            case ast.Name() if tree in step.operands and step.operands[tree].value is outcome:
                yield from fact(tree)

    condition = case or step.expression
    assert condition
    found = deciding(condition, bool(case) or (step.value is True and not step.excluded))
    return "; ".join(dict.fromkeys(text for text in found if "?" not in text and "N/A" not in text))


def _as_demand(tree: ast.Compare, step: Step, rulebook: Rulebook, lang: str) -> str:
    """A margin such as φVn/Ve, upside down, so that it reads as the ratio beside it."""
    match tree:
        case ast.Compare(ast.Name(name), [ast.GtE()], [limit]) if syntax.literal(limit) == 1:
            symbol = rulebook.nodes[name].symbol if name in rulebook.nodes else ""
            margin = step.operands[tree.left].value if tree.left in step.operands else None
            if symbol.count("/") == 1 and type(margin) is float and margin > 0:
                strength, demand = symbol.split("/")
                ratio = format_number(1 / margin, lang, decimals=2)
                return f"{demand}/{strength} = {ratio} {'>' if tree in step.failed else '≤'} 1"
    return ""
