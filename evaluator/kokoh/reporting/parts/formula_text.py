"""A formula's tree as text, with symbols or with numbers at its leaves."""

import ast
from collections.abc import Callable, Mapping

from kokoh.core.language import format_number, say
from kokoh.core.units import named_units, parse_unit
from kokoh.engine.display import cell_text, pretty_unit
from kokoh.engine.trace import Step
from kokoh.formulas import syntax
from kokoh.reporting.parts.outline import outline
from kokoh.solvers.catalogue import SOLVERS

_CHOICE, _OR, _AND, _NOT, _COMPARISON, _SUM, _PRODUCT, _POWER, _ATOM = range(9)
_SIGNS: dict[type[ast.AST], tuple[str, int]] = {
    ast.Add: ("+", _SUM),
    ast.Sub: ("−", _SUM),
    ast.Mult: ("×", _PRODUCT),
    ast.Div: ("/", _PRODUCT),
    ast.Lt: ("<", _COMPARISON),
    ast.LtE: ("≤", _COMPARISON),
    ast.Gt: (">", _COMPARISON),
    ast.GtE: ("≥", _COMPARISON),
    ast.Eq: ("=", _COMPARISON),
    ast.NotEq: ("≠", _COMPARISON),
    ast.In: ("∈", _COMPARISON),
    ast.NotIn: ("∉", _COMPARISON),
}
_OPPOSITES = dict(zip("<≥≤>=≠∈∉", "≥<>≤≠=∉∈", strict=True))
_CONSTANTS = {"na": "N/A", "inf": "∞", "pi": "π", "gravity": "g", "inch": "in"}


def _works_on_models(call: ast.Call) -> bool:
    solver = SOLVERS.get(syntax.called(call))
    ports = (*solver.arguments, *solver.outputs.values()) if solver else ()
    return any(port.unit == "model" for port in ports)


def _given_in(tree: ast.expr) -> ast.expr | None:
    return tree.args[0] if isinstance(tree, ast.Call) and syntax.called(tree) == "given" else None


class FormulaWriter:
    """With numbers, a comparison that fails is written as it really is: `1.18 ≥ 0.83`."""

    def __init__(
        self,
        step: Step,
        leaf: Callable[[ast.expr], str | None],
        lang: str,
        words: Mapping[str, str],
        metric: Mapping[str, str],
        with_numbers: bool = False,
    ) -> None:
        """`metric` has the unit that stands for each US unit of a formula."""
        self.words, self.metric = words, metric
        self.step, self.leaf, self.lang, self.with_numbers = step, leaf, lang, with_numbers
        self.comma = "; " if lang == "id" else ", "

    def word(self, name: str) -> str:
        return self.words.get(name, name)

    def text(self, tree: ast.expr, around: int = _CHOICE) -> str:
        tree = self.step.taken(tree)
        if (leaf := self.leaf(tree)) is not None:
            spaced = " " in leaf and not leaf.startswith("[")
            text, binding = leaf, _SUM if leaf[:1] == "-" else _POWER if spaced else _ATOM
        else:
            text, binding = self.parts(tree)
        return f"({text})" if binding < around else text

    def converted(self, number: float, unit: str, power: float = 1) -> str:
        factor = named_units()[unit].factor / parse_unit(self.metric[unit]).factor
        return format_number(float(f"{number * factor**power:.4g}"), self.lang)

    def in_metric(self, tree: ast.expr) -> tuple[str, int] | None:
        """A constant in US units. `2 * sqrt(x / psi) * psi` has a coefficient of its own."""
        match tree:
            case ast.BinOp(
                ast.BinOp(
                    ast.Constant(float(number)),
                    ast.Mult(),
                    ast.Call(ast.Name("sqrt"), [ast.BinOp(inner, ast.Div(), ast.Name(unit))]),
                ),
                ast.Mult(),
                ast.Name(again),
            ) if unit == again and unit in self.metric:
                return f"{self.converted(number, unit, 0.5)} × √({self.text(inner)})", _PRODUCT
            case ast.BinOp(ast.Constant(float(number)), ast.Mult(), ast.Name(unit)):
                pass
            case ast.BinOp(
                ast.Constant(float(number)),
                ast.Mult(),
                ast.BinOp(ast.Name(unit), ast.Pow(), ast.Constant(float(power))),
            ) if unit in self.metric:
                shown = pretty_unit(f"{self.metric[unit]}{power:g}")
                return f"{self.converted(number, unit, power)} {shown}", _PRODUCT
            case ast.Name(unit):
                number = 1.0
            case _:
                return None
        if unit not in self.metric:
            return None
        return f"{self.converted(number, unit)} {pretty_unit(self.metric[unit])}", _PRODUCT

    def parts(self, tree: ast.expr) -> tuple[str, int]:
        if self.metric and (found := self.in_metric(tree)):
            return found
        match tree:
            case ast.Constant(float(number)):
                return format_number(number, self.lang, digits=6), _ATOM
            case ast.Constant(str(label)):
                return self.word(label), _ATOM
            case ast.Constant() | ast.Name("true" | "false"):
                return cell_text(syntax.literal(tree), self.step.node, self.lang), _ATOM
            case ast.Name(name) if name in named_units() and name != "gravity":
                return f"1 {_CONSTANTS.get(name, name)}", _PRODUCT
            case ast.Name(name):
                return _CONSTANTS.get(name, self.word(name).replace("_", " ")), _ATOM
            case ast.Tuple(options):
                return "{" + self.comma.join(map(self.text, options)) + "}", _ATOM
            case ast.UnaryOp(ast.USub(), operand):
                return f"−{self.text(operand, _POWER)}", _SUM
            case ast.UnaryOp(_, operand):
                return say("not {x}", x=self.text(operand, _SUM)).render(self.lang), _NOT
            case ast.BinOp(left, ast.Pow(), right):
                return f"{self.text(left, _ATOM)}^{self.text(right, _ATOM)}", _POWER
            case ast.BinOp(ast.Constant() as left, ast.Mult(), ast.Name(unit)) if (
                unit in named_units() and unit != "gravity"
            ):
                return f"{self.text(left)} {_CONSTANTS.get(unit, unit)}", _PRODUCT
            case ast.BinOp(left, operator, right):
                sign, binding = _SIGNS[type(operator)]
                tighter = binding + isinstance(operator, ast.Sub | ast.Div)
                return f"{self.text(left, binding)} {sign} {self.text(right, tighter)}", binding
            case ast.Compare(left, operators, rights):
                signs = [_SIGNS[type(each)][0] for each in operators]
                denied = self.with_numbers and tree in self.step.failed
                if denied and len(signs) == 1:
                    signs, denied = [_OPPOSITES[signs[0]]], False
                links = zip(signs, rights, strict=True)
                chain = self.text(left, _SUM) + "".join(
                    f" {sign} {self.text(each, _SUM)}" for sign, each in links
                )
                if denied:
                    return say("not {x}", x=f"({chain})").render(self.lang), _NOT
                return chain, _COMPARISON
            case ast.BoolOp(operator, operands):
                neutral = isinstance(operator, ast.And)
                telling = [
                    each
                    for each in operands
                    if syntax.literal(self.step.taken(each)) is not neutral
                ]
                if self.with_numbers:  # "1.9 > 1.5 and yes" says no more than its first part
                    idle = cell_text(neutral, self.step.node, self.lang)
                    telling = [each for each in telling if self.text(each) != idle]
                operands = telling or operands[:1]
                word, binding = (
                    (say("and"), _AND) if isinstance(operator, ast.And) else (say("or"), _OR)
                )
                return f" {word.render(self.lang)} ".join(
                    self.text(each, _NOT) for each in operands
                ), binding
            case ast.IfExp(test, yes, no):
                first, condition = self.text(yes, _OR), self.text(test, _OR)
                choice = say("{a} if {test}, else {b}", a=first, test=condition, b=self.text(no))
                return choice.render(self.lang), _CHOICE
            case ast.Attribute(ast.Call() as call, output) if _works_on_models(call):
                return self.solver(call, output), _COMPARISON
            case ast.Attribute(call, output):
                return f"{self.text(call)}.{self.output(output)}", _ATOM
        assert isinstance(tree, ast.Call)
        return self.call(tree), _ATOM

    def output(self, name: str) -> str:
        return str(outline()["output_words"].get(self.lang, {}).get(name) or self.word(name))

    def solver(self, call: ast.Call, output: str) -> str:
        """`drift from the frame's response (…)`"""
        name = syntax.called(call)
        known = (each for each in outline()["solver_words"] if name in each["for"])
        words = next((each[self.lang] for each in known), self.word(name).replace("_", " "))
        text = f"{words} ({self.comma.join(map(self.text, call.args))})"
        if SOLVERS[name].outputs[output].unit == "model":
            return text
        shown = self.output(output).replace("_", " ")
        return say("{output} from {solver}", output=shown, solver=text).render(self.lang)

    def call(self, call: ast.Call) -> str:
        name, options = syntax.called(call), syntax.keywords(call)
        arguments = list(map(self.text, call.args))
        if name == "known" and (given := _given_in(call.args[0])):
            return f"{self.word(name)}({self.word('given')}({self.text(given)}))"
        if name == "derived" or (name == "given" and call.args[0] in self.step.operands):
            return arguments[0]
        if name in ("row_status", "facts_status"):
            check = self.leaf(ast.Name(syntax.literal(call.args[0]))) or arguments[0]
            return f"{self.word(name)}({check})"
        if name == "abs":
            return f"|{arguments[0]}|"
        if name in ("sum", "sqrt"):
            return f"{'Σ' if name == 'sum' else '√'}({arguments[0]})"
        if name == "cumsum":
            return f"Σ{'≥' if 'reverse' in options else '≤'}({arguments[0]})"
        if name == "shift":
            return f"{self.text(call.args[0], _ATOM)}[i{syntax.literal(*options.values()):+g}]"
        if name == "at":
            labels = self.comma.join(map(self.text, options.values()))
            return f"{self.text(call.args[0], _ATOM)}[{labels}]"
        return f"{self.leaf(call.func) or self.word(name)}({self.comma.join(arguments)})"
