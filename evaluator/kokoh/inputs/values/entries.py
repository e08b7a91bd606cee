"""Tables, mappings and lists to single entries, each with its labels."""

from dataclasses import dataclass
from typing import NamedTuple

from kokoh.core.document import Item
from kokoh.core.errors import Problem, Refusal, suggestion
from kokoh.core.language import Message, say
from kokoh.core.nodes import Node
from kokoh.core.units import Dimension
from kokoh.formulas.arrays import Label
from kokoh.formulas.cells import Cell
from kokoh.inputs.values.keys import Stray, as_id, find_nodes, split_key
from kokoh.inputs.values.scalars import folded
from kokoh.inputs.values.story_rows import without_base, without_surface
from kokoh.inputs.values.total_rows import without_totals
from kokoh.packs.rulebook import Rulebook

MOST_SOUGHT = 1000  # problems, past which a long mapping is not searched for more
LISTS_OF_WORDS = ("retrofit_search.avoid", "retrofit_search.without")  # each is read as one text


@dataclass(slots=True)
class Entry:
    node: Node
    at: dict[str, Label]
    item: Item
    unit: str
    overrides: bool = False


class Read(NamedTuple):
    """An entry's cell, which is None where it was left blank."""

    entry: Entry
    cell: Cell
    dimension: Dimension | None = None
    rounding: float = 0.0


def is_blank(item: Item) -> bool:
    parts = item.value.values() if isinstance(item.value, dict) else item.value
    return not (
        parts.strip() if isinstance(parts, str) else parts and not all(map(is_blank, parts))
    )


class Collector:
    """Gathers entries, and with them the labels of each axis."""

    def __init__(self, rulebook: Rulebook, problems: list[Problem], stray: Stray) -> None:
        self.rulebook = rulebook
        self.problems = problems
        self.warnings: list[Problem] = []
        self.doubted: dict[str, Problem] = {}
        self.rows: dict[str, list[Item]] = {}  # of each table, less its base and totals
        self.stray = stray
        self.entries: list[Entry] = []
        self.labels: dict[str, list[Label]] = {
            name: list(axis.labels) for name, axis in rulebook.axes.items() if axis.labels
        }
        self.row_names: dict[str, dict[str, list[Label]]] = {}  # of the axes that have a table
        self.by_position: dict[str, Item] = {}  # the first value placed by its number
        self.overriding = False
        self.closed = False  # claims name no new labels

    def fault(self, item: Item, message: Message) -> None:
        self.problems.append(Problem(item.place, message))

    def add_table(self, axis: Node, table: Item) -> None:
        if table.value is None:
            return
        if not isinstance(table.value, list):
            message = say(
                "{table} must be a list of rows, each starting with `-`.", table=axis.table
            )
            self.fault(table, message)
            return
        rows = [row for row in table.value if row.value is not None]
        if all(row.value and is_blank(row) for row in rows):  # a form that was not filled in
            return
        if axis.numbered and len(rows) <= axis.most + 1:
            rows = without_totals(rows, axis.id, self.warnings)
        if axis.id == "story":
            rows = without_base(rows, self.warnings)
        elif axis.id == "layer":
            rows = without_surface(rows, self.warnings)
        self.rows[axis.id] = rows
        if len(rows) > axis.most:
            message = say("{table} has over {most} rows.", table=axis.table, most=axis.most)
            self.fault(table, message)
            return
        if rows:
            self.labels[axis.id], self.row_names[axis.id] = [], {}
        for number, row in enumerate(rows, start=1):
            if not isinstance(row.value, dict):
                self.fault(row, say("A mapping of `key: value` is expected here."))
            fields = dict(row.value) if isinstance(row.value, dict) else {}
            at = {axis.id: self._row_label(axis, number, row, fields)}
            for node, item, unit in find_nodes(fields, self.rulebook, self.stray, f"{axis.id}."):
                self.add(node, item, unit, at)

    def _row_label(self, axis: Node, number: int, row: Item, fields: dict[str, Item]) -> Label:
        key = next((key for key in fields if as_id(key) == "name"), None)
        item = fields[key] if key else None
        if key and f"{axis.id}.name" not in self.rulebook.nodes:
            del fields[key]
        name = item.value.strip() if item and isinstance(item.value, str) else ""
        label = number if axis.numbered else name or str(number)
        namesakes = self.row_names[axis.id].setdefault(folded(name or str(label)), [])
        if namesakes and not axis.numbered:
            message = say("Two rows are named {name}. Give each its own name.", name=label)
            self.fault(item or row, message)
        namesakes.append(label)
        self.labels[axis.id].append(label)
        return label

    def add(self, node: Node, item: Item, unit: str, at: dict[str, Label]) -> None:
        if node.id in LISTS_OF_WORDS and isinstance(item.value, list):
            words = [each.value for each in item.value if each.value is not None]
            if all(isinstance(each, str) for each in words):
                item = item.holding(", ".join(map(str, words)) or None)
        try:
            if isinstance(item.value, dict):
                self._add_mapping(node, item.value, unit, at)
            elif isinstance(item.value, list):
                self._add_list(node, item, item.value, unit, at)
            else:
                self.entries.append(Entry(node, at, item, unit, self.overriding))
        except Refusal as refusal:
            self.fault(item, say("{id}: {fault}", id=node.id, fault=refusal.message))

    def _free_axes(self, node: Node, at: dict[str, Label]) -> list[Node]:
        names = ["hazard"] if node.kind == "check" else node.axes
        axes = [self.rulebook.axes[name] for name in names if name not in at]
        if not axes:
            raise Refusal(say("One value is expected here."))
        return axes

    def _add_list(
        self, node: Node, whole: Item, items: list[Item], unit: str, at: dict[str, Label]
    ) -> None:
        axis = self._free_axes(node, at)[-1]
        if any(isinstance(item.value, list) for item in items):
            raise Refusal(say("Lists cannot be nested. Name the outer labels, as in x: and y:."))
        if len(items) > axis.most:
            raise Refusal(say("The list has over {most} values.", most=axis.most))
        if not items:
            return
        if axis.numbered and (axis.ragged or axis.id not in self.labels):
            self._reach(axis, len(items))
        elif axis.id not in self.labels:
            raise Refusal(say("Write these as `name: value`, one for each {axis}.", axis=axis.id))
        elif len(items) != len(self.labels[axis.id]):
            raise Refusal(
                say(
                    "The list has {found} values, and needs {count}: one for each {axis}.",
                    found=len(items),
                    count=len(self.labels[axis.id]),
                    axis=axis.id,
                )
            )
        self.by_position.setdefault(axis.id, whole)
        for label, item in zip(self.labels[axis.id], items, strict=False):
            self.add(node, item, unit, {**at, axis.id: label})

    def _reach(self, axis: Node, count: int) -> None:
        if count > len(self.labels.get(axis.id, ())):
            self.labels[axis.id] = list(range(1, count + 1))

    def _add_mapping(
        self, node: Node, items: dict[str, Item], unit: str, at: dict[str, Label]
    ) -> None:
        axes = self._free_axes(node, at)
        if len(items) > (most := max(axis.most for axis in axes)):
            raise Refusal(say("The list has over {most} values.", most=most))
        for key, item in items.items():
            if len(self.problems) > MOST_SOUGHT:
                return
            try:
                name, own_unit = split_key(key)
                if found := self._known_label(axes, name, item) if own_unit else None:
                    self.add(node, item, own_unit, {**at, found[0]: found[1]})
                else:
                    found = self._known_label(axes, key, item) or self._new_label(axes, key, items)
                    self.add(node, item, unit, {**at, found[0]: found[1]})
            except Refusal as refusal:
                self.fault(item, say("{id}: {fault}", id=node.id, fault=refusal.message))

    def _known_label(self, axes: list[Node], key: str, item: Item) -> tuple[str, Label] | None:
        for axis in axes:
            if key in axis.labels:
                return axis.id, key
        wanted = folded(key)
        for axis in axes:
            labels = self.labels.get(axis.id, [])
            named = self.row_names.get(axis.id, {}).get(wanted, [])
            if axis.numbered and wanted.isdecimal() and len(wanted) < 9:
                if axis.ragged and 1 <= int(wanted) <= axis.most:
                    self._reach(axis, int(wanted))
                if int(wanted) in self.labels.get(axis.id, ()):
                    self.by_position.setdefault(axis.id, item)
                    named = sorted({int(wanted)} if self.overriding else {*named, int(wanted)})
            elif axis.id not in self.row_names:
                known = [*labels, *([] if self.closed else axis.optional)]
                named = [label for label in known if folded(str(label)) == wanted][:1]
                if named and named[0] not in labels:
                    labels.append(named[0])
            if len(named) > 1:
                message = say(
                    "{name} could mean more than one {axis}. Write the values as a list.",
                    name=key,
                    axis=axis.id,
                )
                raise Refusal(message)
            if named:
                return axis.id, named[0]
        return None

    def _new_label(
        self, axes: list[Node], key: str, siblings: dict[str, Item]
    ) -> tuple[str, Label]:
        """A name on an axis that has no fixed labels and no table, such as a record's."""
        fixed = {folded(label) for axis in axes for label in axis.labels}
        if not self.closed and fixed.isdisjoint(map(folded, siblings)):
            for axis in axes:
                if not (axis.labels or axis.numbered or axis.id in self.row_names):
                    labels = self.labels.setdefault(axis.id, [])
                    if len(labels) >= axis.most:
                        raise Refusal(say("The list has over {most} values.", most=axis.most))
                    labels.append(key.strip())
                    return axis.id, key.strip()
        options = [str(label) for axis in axes for label in self.labels.get(axis.id, ())][:12]
        if not options:
            raise Refusal(say("One value is expected here."))
        message = say(
            "{text} is not one of: {options}.{hint}",
            text=key[:80],
            options=", ".join(options),
            hint=suggestion(key, options),
        )
        raise Refusal(message)
