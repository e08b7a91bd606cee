"""The planned measures, in an engineer's words."""

from collections.abc import Iterator, Mapping

from kokoh.core.language import Message, say, shortened
from kokoh.formulas.cells import Cell
from kokoh.reporting.parts.blocks import Block, Paragraph, Table, TableCell, TableRow
from kokoh.reporting.parts.page import Page
from kokoh.reporting.rounds.views import rounds_spec
from kokoh.reporting.structure.floors import story_spans

MOST_ROWS, MOST_PLACES = 14, 12  # on a page; a spreadsheet has them all
_WRAPPED = {
    "column": say("FRP on columns"),
    "beam": say("FRP on beams"),
    "wall": say("FRP on walls"),
}


def measure_list(page: Page) -> Iterator[Block]:
    """Rows of the file that differ only in their places share a line."""
    groups: dict[tuple[int, str, str, str], list[str]] = {}
    for row in page.result.building.measures.values():
        if row["round"]:
            is_everywhere = len(row["stories"]) == len(page.result.labels["story"]) > 1
            stories = page(say("All")) if is_everywhere else story_spans(row["stories"])
            key = int(row["round"]), _words(page, row), _own(page, row), stories
            groups.setdefault(key, []).extend(each.strip() for each in str(row["at"]).split(","))
    is_whole = page.medium == "sheet"
    rows = [
        TableRow(
            [
                TableCell(words, detail),
                TableCell(str(number), number=number),
                TableCell(", ".join(page.first_few(at, len(at) if is_whole else MOST_PLACES))),
                TableCell(stories),
            ]
        )
        for (number, words, detail, stories), at in groups.items()
    ]
    columns = [
        page.column(say("Planned measure"), 4.8),
        page.column(page.title("measure.round"), 0.8, "center"),
        page.column(page.title("measure.at"), 2.4),
        page.column(page.title("measure.stories"), 0.9, "center"),
    ]
    yield Table(columns, rows if is_whole else rows[:MOST_ROWS], page(say("The planned measures")))
    is_cut = len(rows) > MOST_ROWS or any(len(at) > MOST_PLACES for at in groups.values())
    if is_cut and not is_whole:
        yield Paragraph(page(say("This list is cut short. The Excel report has every measure.")))


def _words(page: Page, row: Mapping[str, Cell]) -> str:
    def value(key: str) -> str:
        return page.value(row[key], page.result.rulebook.nodes[f"measure.{key}"])

    text: Message
    match row["kind"]:
        case "jacket":
            text = say(
                "Concrete jacket on columns, {thickness} on each face, with {bars} bars and "
                "{ties} ties",
                thickness=value("thickness"),
                bars=row["bars"],
                ties=row["ties"],
            )
        case "frp":
            text = say(
                "{what}: {wrap}, plies: {plies}",
                what=_WRAPPED[row["member"]],
                wrap=value("wrap"),
                plies=int(row["plies"]),
            )
        case "wall":
            text = say("New concrete wall {mark}, in place of any infill", mark=row["mark"])
        case "remove_infill":
            text = say("Take out the infill")
        case _:
            text = say("Cut a gap between the infill and the frame, and brace the panel")
    return page(text)


def _own(page: Page, row: Mapping[str, Cell]) -> str:
    """What the row gives besides, and the section of a new wall."""
    spec, nodes = rounds_spec(), page.result.rulebook.nodes
    cells = [(nodes[f"measure.{key}"], row[key]) for key in spec["row_details"] if key in row]
    if row.get("anchored") is False:
        cells.append((nodes["measure.anchored"], False))
    if row.get("mark") in page.result.labels.get("wall", ()):
        at = {"wall": row["mark"]}
        cells += [(nodes[n], c) for n in spec["wall"] for _, c in page.result.cells(n, at)[:1]]
    return "; ".join(f"{page(n.title)}: {shortened(page.value(c, n), 40)}" for n, c in cells)


def new_materials(page: Page) -> Iterator[Paragraph]:
    """Of the kinds of measure that are planned."""
    result = page.result
    kinds = {row["kind"] for row in result.building.measures.values() if row["round"]}
    by_kind = rounds_spec()["materials"]
    names = dict.fromkeys(name for kind in by_kind if kind in kinds for name in by_kind[kind])
    texts = []
    for name in names:
        for _, cell in result.cells(name)[:1]:
            value = page.value(cell, result.rulebook.nodes[name])
            if name not in result.building.given:
                value = page(say("{value} (assumed)", value=value))
            texts.append(f"{page.title(name)}: {value}")
    if texts:
        yield Paragraph("; ".join(texts) + ".", small=True)
