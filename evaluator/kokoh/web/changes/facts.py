"""Changes to facts and tables, made in a draft of the file."""

from typing import Any

from kokoh.core.document import Item
from kokoh.core.errors import Problem, Refusal
from kokoh.core.language import Message, say
from kokoh.core.nodes import Node
from kokoh.forms.waiting import can_be_given
from kokoh.inputs.editing.drafts import Draft, NewValue
from kokoh.inputs.merging.sources import set_sources
from kokoh.inputs.values.assembly import assemble
from kokoh.inputs.values.entries import Collector, Entry
from kokoh.inputs.values.separators import TypedFigure, unmistakable
from kokoh.web.changes import typed
from kokoh.web.changes.fields import Field
from kokoh.web.changes.written import Slot, Written, row_name

Texts = list[str]  # what one slot holds: nothing, one value or a list


def stale_field() -> Refusal:
    return Refusal(say("This does not belong to the building any more. Reload the page."))


def column(written: Written, name: str) -> Node:
    axis = written.table_of(name)
    node = written.rulebook.nodes.get(name)
    if node is None and axis and name == f"{axis.id}.name":
        return row_name(axis)
    if node is None or not can_be_given(node):
        raise stale_field()
    return node


def checked(written: Written, field: Field, text: str, mark: str, beside: Texts) -> Texts:
    """The typed text as the file will hold it. Refuses one that is wrong whatever else is given."""
    node = column(written, field.id)
    in_table = field.row is not None
    if not text.strip():
        return []
    if node.id not in written.rulebook.nodes:  # a row's name, which can be any text
        return [" ".join(text.split())]
    is_list, unit = written.list_axis(node, in_table), typed.own_unit(node)
    texts = [
        typed.with_unit(typed.for_file(node, part, mark, written.decimal, beside), unit)
        or typed.GAP
        for part in (typed.split_list(text) if is_list else [text])
    ]
    problems: list[Problem] = []
    collector = Collector(written.rulebook, problems, lambda path, item: None)
    for part in dict.fromkeys(texts):
        collector.entries = [Entry(node, {}, Item(part, ""), "")]
        assemble(collector, written.decimal)
        if problems:
            raise Refusal(plain_fault(problems[0].message))
    return texts


def plain_fault(message: Message) -> Message:
    """Without the id in front: beside its box, a fault needs none."""
    fault = message.fields.get("fault")
    return fault if isinstance(fault, Message) else message


class FactEditor:
    """Rewrites a value whole, from its slots; the draft keeps the text of those that stay."""

    def __init__(self, written: Written, draft: Draft) -> None:
        self.written = written
        self.draft = draft
        self.changed: dict[tuple[str, int | None], list[tuple[Slot, Texts]]] = {}

    def set(self, field: Field, texts: Texts) -> None:
        node = column(self.written, field.id)
        free = {axis.id for axis in self.written.free_axes(node, field.row is not None)}
        for axis, label in field.at.items():
            if axis not in free or label not in self.written.labels.get(axis, ()):
                raise stale_field()
        changes = self.changed.setdefault((node.id, field.row), [])
        changes.append((dict(field.at), texts))
        value, unit = self._whole(node, field.row, changes)
        if field.row is not None:
            self._set_cell(node, field.row, value, unit)
        elif value is None:
            self.draft.remove(node.id)
        else:
            self.draft.set(node.id, value, unit)
        if node.id in self.written.building.sources:  # a typed value is no longer the export's
            self._forget_source(node.id, {axis: str(label) for axis, label in field.at.items()})

    def _forget_source(self, name: str, at: dict[str, str]) -> None:
        for source in self.written.building.sources[name]:
            labels = source.get("at") or {}
            if isinstance(labels, dict) and all(labels.get(a, at[a]) == at[a] for a in at):
                set_sources(self.draft, name, labels, [])

    def _whole(
        self, node: Node, row: int | None, changes: list[tuple[Slot, Texts]]
    ) -> tuple[NewValue, str]:
        written, in_table = self.written, row is not None
        entries = written.entries(node.id, row)
        units = {entry.unit for entry in entries}
        # A unit after the key would change the meaning of a new value that has none of its own.
        new_texts = [text for _, texts in changes for text in texts]
        keeps_unit = node.is_number and len(units) == 1 and not any(map(typed.is_bare, new_texts))
        unit = units.pop() if keeps_unit else ""
        along = written.list_axis(node, in_table)
        root: dict[Any, Any] = {}
        for slot in written.slots(node, in_table, entries, (a for at, _ in changes for a in at)):
            texts = [_kept(entry, unit) for entry in written.held(entries, slot, along)]
            for at, new in changes:
                if at.items() <= slot.items():
                    texts = [text.removesuffix(f" {unit}") if unit else text for text in new]
            if any(texts):
                branch, path = root, ["", *slot.values()]
                for label in path[:-1]:
                    branch = branch.setdefault(label, {})
                is_list = len(texts) > 1 or (along is not None and along.ragged)
                branch[path[-1]] = [text or None for text in texts] if is_list else texts[0]
        return root.get(""), unit

    def _set_cell(self, node: Node, row: int, value: NewValue, unit: str) -> None:
        axis = self._table(node.id)
        if row >= axis.most:
            raise Refusal(say("{table} has over {most} rows.", table=axis.table, most=axis.most))
        position = self._position(axis, row)
        if value is not None:
            for _ in range(position + 1 - self.draft.row_count(axis.table)):
                self.draft.add_row(axis.table, {})
            self.draft.set_cell(axis.table, position, node.id, value, unit)
        elif position < self.draft.row_count(axis.table):
            self.draft.remove_cell(axis.table, position, node.id)

    def remove_row(self, field: Field) -> None:
        axis = self._table(field.id)
        if field.row is None:
            raise stale_field()
        self.draft.remove_row(axis.table, self._position(axis, field.row))

    def reverse(self, field: Field) -> None:
        table = self._table(field.id).table
        if (entry := self.draft.get(table)) and isinstance(entry.value, list):
            self.draft.set(table, entry.value[::-1], entry.unit)

    def _table(self, name: str) -> Node:
        if (axis := self.written.table_of(name)) is None:
            raise stale_field()
        return axis

    def _position(self, axis: Node, row: int) -> int:
        """Where a row is in the file's list, which may hold empty items."""
        positions = self.written.positions.get(axis.id, [])
        if row < len(positions):
            return positions[row]
        rows = self.written.listed.get(axis.id, 0)
        return rows + row - len(positions)


def _kept(entry: Entry | None, key_unit: str) -> str:
    if entry is None or not isinstance(entry.item.value, str):
        return ""
    text = unmistakable(TypedFigure(entry.node, entry.item.value, entry.unit))
    return typed.with_heading_unit(entry.node, text, "" if key_unit else entry.unit)
