"""The figures that follow from the drawing, by story."""

from typing import NamedTuple

from kokoh.core.language import format_number
from kokoh.core.nodes import Node
from kokoh.formulas.arrays import Label, cells_of
from kokoh.formulas.cells import Cell, Unknown, is_known
from kokoh.reporting.parts.page import Page

BY_STORY = (
    "story.weight",
    "story.floor_area",
    "story.column_area",
    "layout.concrete_wall_area",
    "layout.infill_area",
)
WHOLE = ("building.weight", "frame.fundamental_period")
OF_RETROFIT = tuple(
    f"retrofit.{name}"
    for name in ("concrete", "steel", "frp_area", "removed_infill", "parted_infill", "cost")
)
MOST_LACKING = 6


class Derived(NamedTuple):
    id: str
    title: str
    cells: list[tuple[dict[str, Label], str]]  # where, and the text


def by_story(page: Page) -> list[Derived]:
    """A column for each figure and direction. Those with nothing but zeros are left out."""
    result, columns = page.result, []
    for name in filter(result.rulebook.nodes.__contains__, BY_STORY):
        node = result.rulebook.nodes[name]
        for side in [{"direction": d} for d in "xy"] if "direction" in node.axes else [{}]:
            places = [{"story": story, **side} for story in result.labels.get("story", ())]
            cells = [cells_of(result.raw(name, at))[0] for at in places]
            if name == BY_STORY[0] or any(is_known(cell) and cell for cell in cells):
                title = ", ".join([page.title(name), *side.values()])
                texts = [
                    (dict(at), _text(page, cell, node))
                    for at, cell in zip(places, cells, strict=True)
                ]
                columns.append(Derived(name, page.labelled(title, node), texts))
    return columns


def _text(page: Page, cell: Cell, node: Node) -> str:
    if type(cell) is not float:
        return page.value(cell, node) if is_known(cell) else "?"
    figure = page.figure(cell, node)
    return format_number(figure, page.lang, decimals=0 if figure >= 100 else 2)


def of_the_whole(page: Page, names: tuple[str, ...] = WHOLE) -> list[Derived]:
    """Of the frame with its infill. What is unknown or nothing is left out."""
    result = page.result
    found = [(name, result.cells(name, {"infill_state": "infilled"})) for name in names]
    return [
        Derived(
            name,
            page.title(name),
            [(dict(at), page.value(cell, result.rulebook.nodes[name])) for at, cell in cells],
        )
        for name, cells in found
        if any(cell for _, cell in cells)
    ]


def weights_lack(page: Page) -> list[str]:
    gaps = [cell for cell in cells_of(page.result.raw(BY_STORY[0])) if type(cell) is Unknown]
    names = dict.fromkeys(name for gap in gaps for name in gap.missing)
    titles = (
        f"{page.title(name)} ({page.title(axis).lower()})"
        if (axis := name.partition(".")[0]) in page.result.rulebook.axes
        else page.title(name)
        for name in names
    )
    return list(titles)[:MOST_LACKING]
