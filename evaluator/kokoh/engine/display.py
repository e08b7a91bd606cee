"""Cells and labels as a reader sees them, in every language."""

import re
from dataclasses import is_dataclass

from kokoh.core.language import LANGUAGES, format_number, pick, say
from kokoh.core.nodes import Node, Text
from kokoh.core.units import parse_unit, us_unit
from kokoh.formulas.arrays import At
from kokoh.formulas.cells import NA, Cell, Range, Unknown
from kokoh.packs.rulebook import Rulebook

_POWERS = str.maketrans("2346*", "²³⁴⁶·")


def display_unit(unit: str, units: str = "si") -> str:
    return "" if unit == "any" else us_unit(unit) if units == "us" else unit


def pretty_unit(unit: str) -> str:
    return re.sub(r"(?<=[a-z])\d|\*", lambda match: match[0].translate(_POWERS), unit)


def shown_label(node: Node, label: str, lang: str) -> str:
    """Site class D is SD to an Indonesian reader."""
    return str(node.choices.get(label, {}).get(f"{lang}_label", label))


def cell_text(
    cell: Cell, node: Node, lang: str, unit: str | None = None, bare: bool = False
) -> str:
    """A cell in the node's unit, or in `unit`; `bare` leaves the unit's name off."""
    if cell is NA:
        return "N/A"
    if type(cell) is Unknown:
        return say("unknown").render(lang)
    if type(cell) is bool:
        return (say("yes") if cell else say("no")).render(lang)
    if type(cell) not in (float, Range):
        is_opaque = is_dataclass(cell) and type(cell).__str__ is object.__str__
        return say("(model)").render(lang) if is_opaque else shown_label(node, str(cell), lang)
    unit = display_unit(node.unit) if unit is None else unit
    factor = parse_unit(unit).factor
    figures = [cell] if type(cell) is float else [cell.low, cell.high]
    text = "..".join(format_number(figure / factor, lang) for figure in figures)
    return f"{text} {pretty_unit(unit)}" if unit and not bare else text


def show_cell(cell: Cell, node: Node) -> Text:
    return {lang: cell_text(cell, node, lang) for lang in LANGUAGES}


def at_text(at: At, rulebook: Rulebook, lang: str) -> str:
    """`BSE-1E, x, story 2`: a label that explains itself stands alone."""
    return ", ".join(
        (pick(axis.choices.get(str(at[name]), {}), lang) or str(at[name]))
        if axis.labels
        else f"{pick(axis.title, lang).lower()} {at[name]}"
        for name, axis in rulebook.axes.items()
        if name in at
    )


def show_at(at: At, rulebook: Rulebook, frame: str = "{labels}") -> Text:
    return {
        lang: frame.format(labels=at_text(at, rulebook, lang)) if at else "" for lang in LANGUAGES
    }
