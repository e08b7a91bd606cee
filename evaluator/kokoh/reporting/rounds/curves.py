"""The capacity curves of all rounds on one chart."""

from kokoh.core.language import say
from kokoh.core.nodes import HAZARD
from kokoh.formulas.arrays import Label
from kokoh.reporting.parts.blocks import Chart, ChartLine, Figure, Panel
from kokoh.reporting.parts.page import Page
from kokoh.reporting.pushes.cases import PushCase, push_spec
from kokoh.reporting.rounds.views import RoundView


def curves_figure(page: Page, views: list[RoundView]) -> Figure | None:
    if not (pushed := [view for view in views if view.pushes]):
        return None
    import numpy as np

    nodes = pushed[0].page.result.rulebook.nodes
    across, up = nodes[push_spec()["target"]], nodes[push_spec()["shear"]]

    def line(label: str, xs: list[float], ys: list[float], style: str) -> ChartLine:
        figures = [page.figure(x, across) for x in xs], [page.figure(y, up) for y in ys]
        return ChartLine(label, *figures, style, label)

    def marks(label: str, roofs: list[tuple[PushCase, float | None]], style: str) -> ChartLine:
        points = [(case.run.capacity, roof) for case, roof in roofs if roof is not None]
        shears = [float(np.interp(roof, c.roof, c.base_shear, right=0)) for c, roof in points]
        return line(label, [roof for _, roof in points], shears, style)

    def panel(direction: Label) -> Panel:
        cases = {view.name: view.pushes[direction] for view in pushed if direction in view.pushes}
        curves = [
            line(name, capacity.roof.tolist(), capacity.base_shear.tolist(), "plain")
            for name, case in cases.items()
            for capacity in [case.run.capacity]
        ]
        for hazard in page.result.labels[HAZARD]:
            targets = [(case, case.targets.get(hazard)) for case in cases.values()]
            curves.append(marks(page(say("Target {where}", where=str(hazard))), targets, "rings"))
        losses = [(case, case.loss) for case in cases.values()]
        curves.append(marks(page(say("First failure")), losses, "crosses"))
        return Panel(f"{page.title('direction')} {direction}", [each for each in curves if each.xs])

    chart = Chart(
        page.labelled(page(say("Roof displacement")), across),
        page.labelled(page(say("Base shear")), up),
        [each for each in map(panel, page.result.labels["direction"]) if each.curves],
    )
    return Figure(page(say("Capacity curves of the rounds, with their targets")), chart)
