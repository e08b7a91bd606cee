"""Capacity curves on one chart, with their targets and first failures."""

from collections.abc import Mapping

from kokoh.core.language import say
from kokoh.core.nodes import HAZARD, Node
from kokoh.formulas.arrays import Label
from kokoh.reporting.parts.blocks import Chart, ChartLine, Panel
from kokoh.reporting.parts.page import Page
from kokoh.reporting.pushes.cases import PushCase, push_spec


def capacity_chart(
    page: Page, nodes: Mapping[str, Node], by_direction: Mapping[Label, list[tuple[str, PushCase]]]
) -> Chart:
    """A panel for each direction that has pushes. Each push comes with the name of its curve."""
    import numpy as np

    across, up = nodes[push_spec()["target"]], nodes[push_spec()["shear"]]

    def line(label: str, xs: list[float], ys: list[float], style: str) -> ChartLine:
        figures = [page.figure(x, across) for x in xs], [page.figure(y, up) for y in ys]
        return ChartLine(label, *figures, style, label)

    def marks(label: str, roofs: list[tuple[PushCase, float | None]], style: str) -> ChartLine:
        points = [(case.run.capacity, roof) for case, roof in roofs if roof is not None]
        shears = [float(np.interp(roof, c.roof, c.base_shear, right=0)) for c, roof in points]
        return line(label, [roof for _, roof in points], shears, style)

    def panel(direction: Label, named: list[tuple[str, PushCase]]) -> Panel:
        curves = [
            line(name, capacity.roof.tolist(), capacity.base_shear.tolist(), "plain")
            for name, case in named
            for capacity in [case.run.capacity]
        ]
        for hazard in page.result.labels[HAZARD]:
            targets = [(case, case.targets.get(hazard)) for _, case in named]
            curves.append(marks(page(say("Target {where}", where=str(hazard))), targets, "rings"))
        losses = [(case, case.loss) for _, case in named]
        curves.append(marks(page(say("First failure")), losses, "crosses"))
        return Panel(f"{page.title('direction')} {direction}", [each for each in curves if each.xs])

    return Chart(
        page.labelled(page(say("Roof displacement")), across),
        page.labelled(page(say("Base shear")), up),
        [panel(direction, named) for direction, named in by_direction.items() if named],
    )
