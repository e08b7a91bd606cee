"""The building as the engineer found it: what it is, what was reviewed, seen and tested."""

from collections.abc import Iterator

from kokoh.core.language import say
from kokoh.reporting.parts.blocks import (
    Block,
    Figure,
    Heading,
    Paragraph,
    Table,
    TableCell,
    TableRow,
)
from kokoh.reporting.parts.outline import outline
from kokoh.reporting.parts.page import Page
from kokoh.reporting.parts.pictures import named_picture
from kokoh.reporting.parts.rich_text import rich_text
from kokoh.reporting.parts.value_tables import known_nodes, single_values
from kokoh.reporting.structure.chapter import plans


def the_building(page: Page) -> Iterator[Block]:
    spec = outline()["building"]
    yield Heading(page(say("The building")), 1, new_page=True)
    yield from map(Paragraph, filter(str.strip, page.typed(spec["description"]).splitlines()))
    if rows := single_values(page, known_nodes(page, spec["particulars"])):
        columns = [page.column(say("Fact"), 1.2), page.column(say("Value"), 1)]
        yield Table(columns, rows, page(say("The building and its site")))
    rows = [
        TableRow([TableCell(page(part["title"])), _surveyed(page, part["facts"])])
        for part in spec["survey"]
    ]
    yield Table(
        [page.column("", 1), page.column("", 3)],
        rows,
        page(say("Documents, site visit, damage and tests")),
    )
    for fact in spec["photographs"]:
        picture = named_picture(page.result, fact)
        if picture and fact != outline()["cover_photograph"]:
            yield Figure(page.title(fact), picture)
        elif not picture and (name := page.typed(fact)):
            yield Paragraph(
                page(say("The photo {name} could not be shown.", name=name)), small=True
            )
    yield from plans(page)


def _surveyed(page: Page, names: list[str]) -> TableCell:
    """Silence is said, so that no one takes it for a sound building."""
    lines = []
    for node in known_nodes(page, names):
        text = page.typed(node.id)
        if node.is_number or node.choices:
            text = f"{page.title(node.id)}: {page.value(page.result.raw(node.id), node)}"
        lines += rich_text(text)
    return TableCell(note=lines) if lines else TableCell(page(say("Not recorded.")))
