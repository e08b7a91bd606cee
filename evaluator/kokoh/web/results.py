"""The results page, and the page that says why."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from kokoh.core.nodes import Node
from kokoh.engine.checks import Check, Spot
from kokoh.engine.trace import member_of
from kokoh.formulas.arrays import cells_of
from kokoh.reporting.chapters.calculations import as_applies
from kokoh.reporting.chapters.second_look import side_by_side
from kokoh.reporting.members.chapter import member_chapters
from kokoh.reporting.parts import findings
from kokoh.reporting.parts.blocks import Block, Figure
from kokoh.reporting.parts.charts import figure_for
from kokoh.reporting.parts.derivation import Line, derivation, member_derivation
from kokoh.reporting.parts.outline import outline
from kokoh.reporting.parts.page import Page
from kokoh.reporting.pushes.chapter import pushes
from kokoh.reporting.structure.chapter import structure_chapter
from kokoh.reporting.structure.imported import model_chapter

MOST_SPOTS = 120
# The chapters of the report that the results show as they are.
PARTS = {
    "tier2": side_by_side,
    "pushes": pushes,
    "members": member_chapters,
    "structure": structure_chapter,
    "model": model_chapter,
}


class Why(NamedTuple):
    rows: list[Check]
    spots: list[tuple[Check, Spot]]
    chosen: int
    lines: list[Line]


def _chapters(page: Page) -> list[dict[str, Any]]:
    categories = {check.category for check in page.result.checks}
    return [
        as_applies(page, part)
        for part in outline()["chapters"]
        if categories.intersection(part["categories"])
        or any(name in page.result.evaluated for name in part.get("opens_with", ()))
    ]


def charts(page: Page) -> list[Figure]:
    specs = (spec for part in _chapters(page) for spec in part.get("charts", ()))
    return list(filter(None, (figure_for(page, spec) for spec in specs)))


class LastPictures:
    """Those of the results page last shown, so that each is not an evaluation of its own."""

    def __init__(self) -> None:
        self._kept: tuple[object, dict[str, list[object]]] = (None, {})

    def keep(self, file: str, page: Page, parts: Mapping[str, Sequence[Block]]) -> None:
        images = {
            name: [getattr(block, "image", None) for block in blocks]
            for name, blocks in parts.items()
        }
        self._kept = (file, page.result.building.sha256[:12], page.lang), images

    def find(self, key: tuple[str, str | None, str], part: str, number: int) -> object:
        """`key` is the file, the start of its hash, and the language."""
        kept, images = self._kept
        return next(iter(images[part][number:]), None) if kept == key else None


def key_figures(page: Page) -> Iterator[tuple[Node, list[tuple[str, str]]]]:
    """Each headline value, with the labels and the text of its cells."""
    result = page.result
    for name in dict.fromkeys(name for part in _chapters(page) for name in part.get("key", ())):
        if name in result.evaluated and (cells := result.cells(name)):
            node = result.rulebook.nodes[name]
            texts = [(page.where(at), page.value(cell, node)) for at, cell in cells]
            alike = len({text for _, text in texts}) == 1 and len(cells) == len(
                cells_of(result.raw(name))
            )
            yield node, [("", texts[0][1])] if alike else texts


def tallies(page: Page) -> dict[str, dict[str, int]]:
    categories = dict.fromkeys(each.lead.category for each in page.findings)
    return {
        name: findings.shown_counts(each for each in page.findings if each.lead.category == name)
        for name in categories
    }


def why(page: Page, node: Node, chosen: int | None, asked: Mapping[str, str]) -> Why:
    """A check is traced at its governing cell, or at the `chosen` one of its spots.

    A quantity is traced at the labels that are `asked` for.
    """
    found = findings.findings(check for check in page.result.checks if check.node is node)
    if not found:
        at = {
            axis: label
            for axis, labels in page.result.labels.items()
            for label in labels
            if asked.get(axis) == str(label)
        }
        step = page.tracer.step(node, at) if node.holds_value else None
        if step and member_of(step.at):
            own, inputs = member_derivation(step, page.tracer, page.lang)
            return Why([], [], 0, own + inputs)
        return Why([], [], 0, derivation(step, page.tracer, page.lang) if step else [])
    (finding,) = found
    rows = [check for check in page.result.checks if check.node is node]
    spots = [(row, spot) for row in rows for spot in row.spots]
    governing = (finding.lead, finding.lead.governing)
    if len(spots) > MOST_SPOTS:
        worst_first = sorted(spots, key=lambda pair: (pair != governing, -(pair[1].ratio or 0.0)))
        spots = worst_first[:MOST_SPOTS]
    if chosen is None or not 0 <= chosen < len(spots):
        chosen = spots.index(governing)
    row, spot = spots[chosen]
    lines = derivation(page.tracer.of_check(row, spot.at), page.tracer, page.lang)
    return Why(rows, spots, chosen, lines)
