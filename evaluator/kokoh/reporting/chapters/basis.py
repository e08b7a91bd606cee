"""What the evaluation rests on: the data, the assumptions and the exact files."""

from collections.abc import Iterator

from kokoh.core.language import say
from kokoh.core.nodes import Node
from kokoh.formulas.arrays import cells_of
from kokoh.formulas.cells import is_known
from kokoh.reporting.director.certainty import verification
from kokoh.reporting.parts.blocks import (
    Block,
    Bullets,
    Heading,
    Paragraph,
    Table,
    TableCell,
    TableRow,
)
from kokoh.reporting.parts.outline import outline
from kokoh.reporting.parts.page import Page
from kokoh.reporting.parts.value_tables import single_values, value_tables
from kokoh.reporting.parts.workings import rounded
from kokoh.version import __version__

MOST_VALUES = 6


def building_data(page: Page) -> Iterator[Block]:
    result = page.result
    nodes = result.rulebook.nodes.values()
    given = [
        node
        for node in nodes
        if node.id in result.building.given and node.type not in ("record", "model")
    ]
    # A schedule is shown as it was written, not as the parts that were read from it.
    parts = {part for node in given if not node.is_number for part in node.fills.values()}
    spec = outline()["building"]
    parts |= {spec["description"], *spec["photographs"]}
    parts |= {name for part in spec["survey"] for name in part["facts"]}
    elsewhere = ("report.", "omission.")
    given = [node for node in given if node.id not in parts and not node.id.startswith(elsewhere)]
    groups = outline()["data"]
    order = list(groups)
    given.sort(
        key=lambda node: (
            order.index(group) if (group := node.id.partition(".")[0]) in order else len(order)
        )
    )
    yield Heading(page(say("Building and site data")), 1)
    rows = []
    for node in given:
        for row in single_values(page, [node]):
            group = groups.get(node.id.partition(".")[0], {})
            row.cells[0].text = " · ".join(
                filter(None, (page(group.get("prefix", {})), row.cells[0].text))
            )
            row.cells[1].detail = (
                page(say("Given in place of the derived value")) if node.kind == "quantity" else ""
            )
            rows.append(row)
    if rows:
        yield Table(
            [page.column(say("Fact"), 1.2), page.column(say("Value"), 1)],
            rows,
            page(say("Given values")),
        )
    for name in dict.fromkeys(node.id.partition(".")[0] for node in given):
        caption = page(groups.get(name, {}).get("prefix", {})) or page(say("Given values"))
        yield from value_tables(
            page, [node for node in given if node.id.startswith(f"{name}.")], caption
        )


def assumptions(page: Page) -> Iterator[Block]:
    """On a sheet, a row for each default. Elsewhere, a row for each subject."""
    yield Heading(page(say("Assumptions")), 1)
    if not page.assumptions:
        yield Paragraph(page(say("No default was taken.")))
        return
    values = {node: _assumed(page, node) for node in page.assumptions}
    subjects: dict[str, list[Node]] = {}
    for node in values:
        subjects.setdefault(_subject(page, node), []).append(node)
    columns = [page.column(say("Subject"), 1), page.column(say("Assumed"), 5)]
    rows = [
        TableRow(
            [
                TableCell(subject),
                TableCell(". ".join(f"{page.title(n.id)}: {values[n]}" for n in nodes) + "."),
            ]
        )
        for subject, nodes in subjects.items()
    ]
    if page.medium == "sheet":
        columns = [columns[0], page.column(say("Fact"), 4), page.column(say("Assumed"), 1.2)]
        rows = [
            TableRow(
                [
                    TableCell(subject),
                    TableCell(page.title(node.id), page(node.help)),
                    TableCell(values[node]),
                ]
            )
            for subject, nodes in subjects.items()
            for node in nodes
        ]
    yield Table(columns, rows, page(say("Defaults taken where the input is silent")))


def _assumed(page: Page, node: Node) -> str:
    """Each value once, where stories or marks differ."""
    cells = cells_of(page.result.assumed(node))
    known = [cell for cell in cells if is_known(cell)] or cells
    texts = dict.fromkeys(page.value(rounded(cell, page.unit(node)), node) for cell in known)
    return " / ".join(page.first_few(list(texts), MOST_VALUES))


def _subject(page: Page, node: Node) -> str:
    prefix = node.id.partition(".")[0]
    if prefix in page.result.rulebook.axes:
        return page.title(prefix)
    return page(outline()["subjects"].get(prefix) or say("Other"))


def notices(page: Page) -> Iterator[Block]:
    if page.result.notices:
        yield Heading(page(say("Warnings and findings")), 1)
    for level, title in (("warning", say("Warnings")), ("finding", say("Findings"))):
        if texts := [page.notice(each) for each in page.result.notices if each.level == level]:
            yield Heading(page(title), 3)
            yield Bullets(texts)


def provenance(page: Page) -> Iterator[Block]:
    building = page.result.building
    yield Heading(page(say("Sources and reproduction")), 1)
    yield Paragraph(page(verification(page)))
    yield Paragraph(
        page(
            say(
                "Kokoh {version} gives this result again from the files with these SHA-256 hashes.",
                version=__version__,
            )
        )
    )
    files = {
        building.path.name if building.path else building.name: building.sha256
    } | building.attachments
    rows = [TableRow([TableCell(name), TableCell(detail=digest)]) for name, digest in files.items()]
    rows += [
        TableRow(
            [
                TableCell(f"{page(pack.title) or pack.id}, {pack.version}"),
                TableCell(detail=pack.sha256),
            ]
        )
        for pack in page.result.rulebook.packs
    ]
    yield Table(
        [page.column(say("File or pack"), 1), page.column("SHA-256", 1.5)],
        rows,
        page(say("Input and rule packs")),
    )
