"""Which retrofit measure each member carries, and the size of the infill that is taken out."""

from typing import Any

from kokoh.solvers.layout.placement import MEASURES, Layout, of_kind
from kokoh.solvers.layout.shapes import Shapes


def rows(layout: Layout) -> dict[str, list[float | None]]:
    def of_members(name: str, kind: str) -> list[float | None]:
        found = layout.measures.get(name, {})
        return [float(found[n]) if n in found else None for n in range(len(of_kind(layout, kind)))]

    return {name: of_members(name, kind) for name, kind in MEASURES.items()}


def of_removed(shapes: Shapes) -> dict[str, Any]:
    panels = [each.panel for each in shapes.layout.removed]
    return {
        "measure": [float(each.measure) for each in shapes.layout.removed],
        "row": [float(each.row) for each in panels],
        "story": [float(each.story) for each in panels],
        "clear_length": list(map(shapes.clear_length, panels)),
        "bay_height": list(map(shapes.clear_height, panels, map(max, shapes.slabs_beside(panels)))),
    }
