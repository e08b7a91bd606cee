"""The deficiencies, grouped into the works that remedy them."""

from dataclasses import dataclass, field

from kokoh.core.language import say
from kokoh.core.nodes import Node
from kokoh.reporting.parts import findings
from kokoh.reporting.parts.blocks import Table, TableCell, TableRow
from kokoh.reporting.parts.consequences import URGENCY_TONES, URGENCY_WORDS
from kokoh.reporting.parts.outline import outline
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


def need_design(page: Page) -> bool:
    """A failed rapid screening names nothing that could be remedied."""
    return any(each.work not in outline()["without_design"] for each in standing(page).values())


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


def works_table(page: Page) -> Table:
    """All that the director's page may lack the room for."""
    consequences, rows = standing(page), []
    for work in works(page):
        own = list(dict.fromkeys(consequences[number] for number in work.deficiencies))
        precautions = dict.fromkeys(page(each.meanwhile) for each in own)
        cells = [
            TableCell(f"{work.number}. {work.title}", strong=True),
            TableCell(page(URGENCY_WORDS[work.urgency]), tone=URGENCY_TONES.get(work.urgency, "")),
            TableCell(", ".join(map(str, sorted(work.deficiencies)))),
            TableCell(" ".join(page(each.text) for each in own).strip()),
            TableCell(" ".join(precautions).strip()),
        ]
        rows.append(TableRow(cells))
    heads = (
        say("Work"),
        say("Urgency"),
        say("Deficiencies"),
        say("What it prevents"),
        say("Meanwhile"),
    )
    columns = list(map(page.column, heads, (1.8, 0.95, 1.15, 3.2, 2.6)))
    title = page(say("The works"))
    return Table(columns, rows, title, sheet=title)
