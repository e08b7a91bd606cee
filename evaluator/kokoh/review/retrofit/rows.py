"""A design as the rows of a building file, after those of the file that stay."""

from dataclasses import replace
from itertools import groupby
from typing import Any

from kokoh.core import expect
from kokoh.core.document import Item
from kokoh.core.errors import Place, error
from kokoh.core.language import say
from kokoh.engine.building import Building
from kokoh.formulas.arrays import cells_of, spread
from kokoh.formulas.cells import is_known
from kokoh.inputs.building.loading import with_retrofit
from kokoh.inputs.building.table_files import read_table_file
from kokoh.inputs.layout.section import RETROFIT
from kokoh.inputs.values.entries import is_blank
from kokoh.inputs.values.keys import as_id, find_nodes, folded
from kokoh.review.retrofit.designs import FRP, JACKET, WALL, Design, Work, alike

FileRow = dict[str, Any]
SIZES = {JACKET: "jackets", WALL: "walls", FRP: "wraps"}
_STAGES = {JACKET: 1, FRP: 2}  # walls and infill, which change the system, come before them


def table_of(building: Building, name: str) -> Any:
    """The rows of one of the search's tables."""
    return building.rulebook.nodes[f"retrofit_search.{name}"].rows


def rows_in(building: Building, table: str) -> list[Item]:
    """Those of the file, or of the side file that it names."""
    fields = {as_id(key): item for key, item in expect.mapping(building.document).items()}
    item = fields.get(table, building.document.holding(None))
    if isinstance(item.value, str):
        item = read_table_file(building.rulebook.tables[table], item, building, [])
    return [row for row in expect.listed(item) if not is_blank(row)]


class RowWriter:
    """The measures in force stay. The file's other planned rows give way, with their wall marks."""

    def __init__(self, building: Building) -> None:
        self.building = building
        rows, walls = rows_in(building, RETROFIT), rows_in(building, "walls")
        kinds = building.given.get("measure.kind")
        in_force = spread(kinds.value, (("measure", len(rows)),)) if kinds else []
        self.kept = [number for number, cell in enumerate(in_force) if is_known(cell)]
        self.replaced = len(rows) - len(self.kept)
        self._kept_rows = [rows[number] for number in self.kept]
        self._names = [folded(_name(row, number)) for number, row in enumerate(walls, start=1)]
        used = {folded(str(mark).partition("+R")[0]) for mark in building.labels.get("wall", ())}
        self.kept_walls = [number for number, name in enumerate(self._names) if name in used]
        fields = {
            key: item.holding([walls[n] for n in self.kept_walls])
            if as_id(key) == "walls"
            else item
            for key, item in expect.mapping(building.document).items()
        }
        self._base = replace(building, document=building.document.holding(fields))
        top = expect.mapping(building.document)
        found = find_nodes(top, building.rulebook, lambda *_: None)
        self._written = {node.id for node, item, _ in found if not is_blank(item)}
        rounds = building.given.get("measure.round")
        numbers = filter(is_known, cells_of(rounds.value)) if rounds else ()
        self.first_round = int(max([building.round, *numbers])) + 1

    def planned(self, rows: list[FileRow], walls: list[FileRow]) -> Building:
        return with_retrofit(self._base, [*self._kept_rows, *rows], walls)

    def sizes(self, kind: str) -> range:
        return range(1, 1 + (len(table_of(self.building, SIZES[kind])) if kind in SIZES else 1))

    def rows(self, design: Design) -> list[FileRow]:
        stages = groupby(alike(design), lambda works: _STAGES.get(works[0].kind, 0))
        return [
            self.row(works, number)
            for number, (_, groups) in enumerate(stages, start=self.first_round)
            for works in groups
        ]

    def row(self, works: list[Work], number: int) -> FileRow:
        work, places = works[0], [each.at for each in works]
        row: FileRow = {"round": str(number), "kind": work.kind}
        row |= {"member": work.member} if work.kind == FRP else {}
        row["at"] = places if len(places) > 1 else places[0]
        row["stories"] = f"1-{work.story}" if len(work.stories) > 1 else str(work.story)
        if work.kind == WALL:
            return row | {"mark": self.wall(work.size)["name"]}
        size = self.size(work.kind, work.size) if work.kind in SIZES else {}
        if work.kind == FRP:
            size = dict(zip(("wrap", "plies"), size[work.member].split(), strict=False))
        return row | size | self._product(work.kind)

    def walls(self, design: Design) -> list[FileRow]:
        return list(map(self.wall, sorted({work.size for work in design if work.kind == WALL})))

    def wall(self, size: int) -> FileRow:
        mark = self.size(WALL, size)
        while folded(mark["name"]) in (self._names[number] for number in self.kept_walls):
            mark["name"] += "N"
        return mark

    def size(self, kind: str, size: int) -> FileRow:
        table = self.building.rulebook.nodes[f"retrofit_search.{SIZES[kind]}"]
        return dict(zip(map(str, table.columns), list(table.rows.values())[size - 1], strict=True))

    def _product(self, kind: str) -> FileRow:
        """The file's own under `new_materials`, or else the catalogue's: never a part of each."""
        product: FileRow = table_of(self.building, "products").get(kind, {})
        lacking = [key for key in product if f"new_materials.{key}" not in self._written]
        if 0 < len(lacking) < len(product):
            message = say(
                "`new_materials` describes only a part of the product. Add {keys}, or rule out "
                "{kind}.",
                keys=", ".join(lacking),
                kind=kind,
            )
            raise error(Place(self.building.document.file), message)
        return product if lacking else {}


def _name(row: Item, number: int) -> str:
    names = [item.value for key, item in expect.mapping(row).items() if as_id(key) == "name"]
    return str(names[0] if names and names[0] else number)
