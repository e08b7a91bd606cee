"""The deficiencies, grouped into the works that remedy them."""

from dataclasses import dataclass, field

from kokoh.core.language import say
from kokoh.core.nodes import Node
from kokoh.reporting.parts import findings
from kokoh.reporting.parts.consequences import URGENCY_WORDS
from kokoh.reporting.parts.page import Page


@dataclass
class RemedialWork:
    number: int
    title: str
    urgency: str  # the most pressing of its consequences
    deficiencies: list[int] = field(default_factory=list)  # their numbers in the register


def standing(page: Page) -> dict[int, Node]:
    """The consequence of each deficiency that is not cleared, by its number in the register."""
    return {
        number: page.consequence(each)
        for number, each in enumerate(page.deficiencies, start=1)
        if not findings.is_cleared(each.failing, page.result)
    }


def works(page: Page) -> list[RemedialWork]:
    """The most urgent first, and then that of the gravest deficiency."""
    order = list(URGENCY_WORDS)
    found: dict[str, RemedialWork] = {}
    for number, consequence in sorted(
        standing(page).items(), key=lambda pair: order.index(pair[1].urgency)
    ):
        name = consequence.work
        title = page.title(name) if name else page(say("Remedy the other deficiencies"))
        work = found.setdefault(name, RemedialWork(len(found) + 1, title, consequence.urgency))
        work.deficiencies.append(number)
    return list(found.values())
