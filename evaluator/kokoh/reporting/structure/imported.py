"""The chapter on an imported model: what was left out, and ETABS's results beside Kokoh's."""

from collections.abc import Iterator

from kokoh.core.language import say
from kokoh.reporting.parts.blocks import Block, Heading, Paragraph, Table, TableCell, TableRow
from kokoh.reporting.parts.outline import outline
from kokoh.reporting.parts.page import Page
from kokoh.reporting.parts.value_tables import paired_table


def model_chapter(page: Page) -> Iterator[Block]:
    sources = page.result.building.sources.get("etabs")
    if not sources:
        return
    yield Heading(page(say("The ETABS model")), 1)
    message = say(
        "The layout was imported from {file} (SHA-256 {hash}). A model shows what its author "
        "assumed, and is no survey of the building.",
        file=str(sources[0].get("file", "")),
        hash=str(sources[0].get("sha256", ""))[:12],
    )
    yield Paragraph(page(message))
    yield from _left_out(page)
    nodes = page.result.rulebook.nodes
    for each in outline()["compared_with_etabs"]:
        if page.result.cells(each["values"][0]):
            shown = [nodes[name] for name in each["values"] if name in nodes]
            yield from paired_table(page, shown, each["axis"], page(each["title"]))


def _left_out(page: Page) -> Iterator[Table]:
    result, nodes = page.result, page.result.rulebook.nodes
    names = ("omission.kind", "omission.objects", "omission.effect")
    rows = []
    for row in result.labels.get("omission", ()):
        values = [result.raw(name, {"omission": row}) for name in names]
        cells = [TableCell(page.value(v, nodes[n])) for v, n in zip(values, names, strict=True)]
        cells[-1].strong = values[-1] != "none"
        rows.append(TableRow(cells))
    if rows:
        rows.sort(key=lambda row: not row.cells[-1].strong)
        titles = zip(map(page.title, names), (2.4, 2, 1.2), strict=True)
        yield Table([page.column(*each) for each in titles], rows, page.title("omission"))
