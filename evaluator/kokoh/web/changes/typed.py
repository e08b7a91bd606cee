"""Between the text in a box and the text in the file: units and decimal marks."""

import re
from collections.abc import Callable, Iterable, Sequence

from kokoh.core.errors import Refusal
from kokoh.core.language import say
from kokoh.core.nodes import Node
from kokoh.core.units import parse_unit
from kokoh.inputs.values.entries import Entry
from kokoh.inputs.values.numbers import decimal_mark, parse_number, split_unit
from kokoh.inputs.values.scalars import without_symbol
from kokoh.inputs.values.separators import TypedFigure, settle, unmistakable

GAP = "-"
# Texts that keep their lines.
PROSE = (
    *("building.description", "building.damage_notes"),
    *("report.documents", "report.site_visit", "report.material_tests"),
)
MOST_BESIDE = 20  # enough to tell how a column is written
_GROUPING = re.compile(r"[.,' ].*[.,' ]|[' ]")


def own_unit(node: Node) -> str:
    """The unit that the page shows beside a box, and so that of a bare number typed in it."""
    return "" if node.unit == "any" else node.unit


def mark_of(texts: Iterable[str], lang: str) -> str:
    """The decimal marks that typed numbers prove, or else that of the page's language."""
    return decimal_mark(texts) or ("," if lang == "id" else ".")


def split_list(text: str) -> list[str]:
    """Values between semicolons, or cells pasted from a spreadsheet."""
    return [part.strip() for part in re.split(r"[;\t\n]", text.strip().removesuffix(";"))]


def _each_number(text: str, change: Callable[[str, str], str]) -> str:
    """`change` gets each end of a range as a number and what follows it."""
    ends = [end.strip() for end in text.split("..")]
    parts = [split_unit(end) for end in ends]
    if len(ends) > 2 or None in parts:
        return text
    return "..".join(change(*part) for part in parts if part)


def is_bare(text: str) -> bool:
    parts = split_unit(text.rpartition("..")[2].strip())
    return parts is not None and not parts[1]


def with_unit(text: str, unit: str) -> str:
    return f"{text} {unit}" if unit and unit != "g" and is_bare(text) else text


def with_heading_unit(node: Node, text: str, unit: str) -> str:
    """A value that no longer stands under its heading or key. A size such as 60x40 takes it too."""
    if unit and node.notation and not node.is_number and text[-1:].isdecimal():
        return f"{text} {unit}"
    return with_unit(text, unit) if node.is_number else text


def for_file(
    node: Node, text: str, typed_mark: str, file_mark: str, beside: Sequence[str] = ()
) -> str:
    """A number takes the file's decimal mark, so that it cannot make another one ambiguous.

    `beside` holds the figures of the same fact that were typed or pasted with it.
    """

    def marked(number: str, rest: str) -> str:
        return (
            f"{f'{parse_number(number, typed_mark):.15g}'.replace('.', file_mark)} {rest}".strip()
        )

    if node.id in PROSE:
        return "\n".join(" ".join(line.split()) for line in text.strip().splitlines())
    text = " ".join(text.split())
    if node.is_number and re.search(r"\d[.,]? +[.,]?\d", text) and not _is_grouped(text):
        raise Refusal(say("{text} is several numbers. A list needs semicolons.", text=text[:40]))
    if not node.is_number:
        return text
    figure = TypedFigure(node, without_symbol(node, text), own_unit(node))
    others = (figure._replace(text=each) for each in beside[:MOST_BESIDE])
    if settled := settle([figure, *others], typed_mark).get(0):
        if settled.message and not settled.text:
            raise Refusal(settled.message)
        figure, typed_mark = figure._replace(text=settled.text), "."
    return unmistakable(figure._replace(text=_each_number(figure.text, marked)))


def _is_grouped(text: str) -> bool:
    return bool(re.fullmatch(r"[-+]?\d{1,3}( \d{3})+([.,]\d+)?\D*\d?", text))


def for_page(entry: Entry | None, lang: str, file_mark: str) -> str:
    """As written, less the unit that the page shows, and with the language's decimal mark."""
    if entry is None or not isinstance(entry.item.value, str):
        return ""
    node, text = entry.node, entry.item.value.strip()
    if not node.is_number:
        return with_heading_unit(node, text, entry.unit)
    unit = own_unit(node)
    # With no unit in the file, a number is a plain ratio, even where the page shows per cent.
    scale = 1 / parse_unit(unit).factor if is_bare(text) and not entry.unit else 1.0

    def shown(number: str, rest: str) -> str:
        if scale != 1 or _GROUPING.search(number):
            number = f"{parse_number(number, file_mark) * scale:.12g}"
        number = re.sub("[.,]", "," if lang == "id" else ".", number)
        return f"{number} {rest}".strip()

    try:
        text = _each_number(text, shown)
    except Refusal:
        return text
    text = with_unit(text, entry.unit)
    return text.removesuffix(f" {unit}") if unit and text.count(f" {unit}") == 1 else text
