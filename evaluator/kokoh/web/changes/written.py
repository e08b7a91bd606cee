"""The facts as the building file writes them, which is how the page shows and changes them."""

from collections.abc import Iterable, Sequence
from itertools import product

from kokoh.core import expect
from kokoh.core.document import Item
from kokoh.core.nodes import Node
from kokoh.engine.building import Building
from kokoh.formulas.arrays import At, Label
from kokoh.inputs.layout.section import with_tables_hoisted
from kokoh.inputs.values.assembly import marks_in_use, settle_entries
from kokoh.inputs.values.entries import Collector, Entry
from kokoh.inputs.values.keys import as_id, find_nodes

Slot = dict[str, Label]


def row_name(axis: Node) -> Node:
    """The column that names a table's rows, which most tables have no fact for."""
    title = {"en": "Name", "id": "Nama"}
    return Node(f"{axis.id}.name", "fact", axis.pack, "", 0, title, type="text", axes=[axis.id])


class Written:
    """Each value's text, with its labels and the unit after its key.

    A slot is what one box on the page holds: one value, or a list along a numbered axis.
    """

    def __init__(self, building: Building) -> None:
        self.building = building
        self.rulebook = rulebook = building.rulebook
        document = building.document.value
        fields = with_tables_hoisted(document, rulebook) if isinstance(document, dict) else {}
        collector = Collector(rulebook, [], lambda path, item: None)
        self.positions: dict[str, list[int]] = {}  # of each table's rows that count
        self.listed: dict[str, int] = {}  # with them
        self.files: dict[str, str] = {}  # of the tables that are in files of their own
        named_rows: dict[str, list[Item]] = {}
        for key in [key for key in fields if as_id(key) in rulebook.tables]:
            table, axis = fields.pop(key), rulebook.tables[as_id(key)]
            collector.add_table(axis, table)
            if isinstance(table.value, str):
                self.files[axis.id] = table.value
            rows = table.value if isinstance(table.value, list) else []
            filled = [row for row in rows if row.value is not None]
            named_rows[axis.id] = kept = collector.rows.get(axis.id, filled)
            self.listed[axis.id] = len(rows)
            self.positions[axis.id] = [n for n, row in enumerate(rows) if row in kept]
        in_tables = len(collector.entries)
        for node, item, unit in find_nodes(fields, rulebook, collector.stray):
            collector.add(node, item, unit, {})
        self.labels = collector.labels
        marks = marks_in_use(collector.entries)
        self.decimal = "," if marks == "," else "."
        settle_entries(collector, marks)
        self.loose: dict[str, list[Entry]] = {}  # outside the tables, by id
        self.cells: dict[str, dict[int, list[Entry]]] = {}  # by id and row
        rows_by_label = {
            axis: {label: row for row, label in enumerate(self.labels.get(axis, ()))}
            for axis in self.positions
        }
        for axis_id, rows in named_rows.items():
            self._add_names(rulebook.axes[axis_id], rows)
        for number, entry in enumerate(collector.entries):
            name = entry.node.id
            if number < in_tables:
                axis_id = name.partition(".")[0]
                row = rows_by_label[axis_id][entry.at[axis_id]]
                self.cells.setdefault(name, {}).setdefault(row, []).append(entry)
            elif entry.item.value:
                self.loose.setdefault(name, []).append(entry)

    def _add_names(self, axis: Node, rows: list[Item]) -> None:
        node = row_name(axis)
        if node.id not in self.rulebook.nodes:
            self.cells[node.id] = {
                number: [Entry(node, {}, item, "")]
                for number, row in enumerate(rows)
                for key, item in expect.mapping(row).items()
                if as_id(key) == "name"
            }

    def table_of(self, name: str) -> Node | None:
        """The axis of the table that has this id as a column."""
        axis = self.rulebook.axes.get(name.partition(".")[0])
        return axis if axis and axis.table else None

    def row_count(self, axis: Node) -> int:
        return len(self.positions.get(axis.id, ()))

    def entries(self, name: str, row: int | None) -> list[Entry]:
        return self.loose.get(name, []) if row is None else self.cells.get(name, {}).get(row, [])

    def free_axes(self, node: Node, in_table: bool) -> list[Node]:
        own = self.table_of(node.id) if in_table else None
        return [axis for name in node.axes if (axis := self.rulebook.axes[name]) is not own]

    def list_axis(self, node: Node, in_table: bool) -> Node | None:
        return next((axis for axis in self.free_axes(node, in_table)[-1:] if axis.numbered), None)

    def slots(
        self, node: Node, in_table: bool, entries: Iterable[Entry], split: Iterable[str] = ()
    ) -> list[Slot]:
        """One for each label of the axes that the entries use, or that are asked to be split."""
        used = {axis for entry in entries for axis in entry.at} | set(split)
        along = self.list_axis(node, in_table)
        axes = [
            axis.id
            for axis in self.free_axes(node, in_table)
            if axis.id in used and axis is not along and self.labels.get(axis.id)
        ]
        labels = product(*(self.labels[axis] for axis in axes))
        return [dict(zip(axes, each, strict=True)) for each in labels]

    def held(self, entries: Sequence[Entry], slot: At, along: Node | None) -> list[Entry | None]:
        """What a slot holds; None for a gap in its list."""
        found = [
            entry
            for entry in entries
            if all(entry.at.get(axis, label) == label for axis, label in slot.items())
        ]
        if not along or not any(along.id in entry.at for entry in found):
            return list(found[:1])
        by_number = {int(entry.at.get(along.id, 0)): entry for entry in found}
        length = max(by_number) if along.ragged else len(self.labels[along.id])
        return [by_number.get(number) for number in range(1, length + 1)]
