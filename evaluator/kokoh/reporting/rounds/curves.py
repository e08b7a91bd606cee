"""The capacity curves of all rounds on one chart."""

from kokoh.core.language import say
from kokoh.reporting.parts.blocks import Figure
from kokoh.reporting.parts.page import Page
from kokoh.reporting.pushes.curves import capacity_chart
from kokoh.reporting.rounds.views import RoundView


def curves_figure(page: Page, views: list[RoundView]) -> Figure | None:
    if not (pushed := [view for view in views if view.pushes]):
        return None
    by_direction = {
        each: [(view.name, view.pushes[each]) for view in pushed if each in view.pushes]
        for each in page.result.labels["direction"]
    }
    chart = capacity_chart(page, pushed[0].page.result.rulebook.nodes, by_direction)
    return Figure(page(say("Capacity curves of the rounds, with their targets")), chart)
