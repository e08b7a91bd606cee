"""What every page of a building starts from, and the boxes that facts are typed in."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from kokoh.core.document import Item
from kokoh.core.language import say
from kokoh.core.nodes import Node
from kokoh.engine.display import cell_text, pretty_unit
from kokoh.forms.hints import column_unit, title_of
from kokoh.formulas.arrays import At, cells_of
from kokoh.formulas.cells import is_known
from kokoh.inputs.values.scalars import BLANKS, read_cell
from kokoh.reporting.parts import findings
from kokoh.reporting.parts.headline import tone
from kokoh.reporting.parts.page import Page
from kokoh.reporting.parts.plain_names import with_titles
from kokoh.web.changes import typed
from kokoh.web.changes.fields import Field
from kokoh.web.changes.written import Written
from kokoh.web.controls import with_controls
from kokoh.web.saving import Refused

# A text that names one of another fact's choices. Its help tells a file's author so.
_CHOSEN_AS = {"sni.planned_system": "sni.system"}


class InputBox(NamedTuple):
    name: str
    label: str
    value: str
    options: list[tuple[str, str]]
    placeholder: str  # what stands if the box is left blank
    fault: str
    has_lines: bool = False


class Prompt(NamedTuple):
    node: Node
    title: str
    unit: str
    hints: list[str]
    boxes: list[InputBox]
    can_split: list[Node]  # axes along which one box could become several


@dataclass
class View(Page):
    """`opened` names what the engineer has unfolded; `asked`, what the page showed before."""

    opened: frozenset[str] = frozenset()
    asked: Sequence[str] = ()
    refused: Mapping[str, Refused] = field(default_factory=dict)
    placed: set[str] = field(default_factory=set)  # the refusals that have a box on the page

    @cached_property
    def written(self) -> Written:
        return Written(self.result.building)

    @cached_property
    def counts(self) -> dict[str, int]:
        return findings.shown_counts(self.findings)

    @property
    def tone(self) -> str:
        return tone(self.result)

    def location(self, finding: findings.Finding) -> str:
        return findings.location(finding.lead, self.result, self.lang)

    def fault(self, name: str) -> str:
        """Whoever asks must show it; what nobody asks for is shown at the foot of the page."""
        if name not in self.refused:
            return ""
        self.placed.add(name)
        return self.plain(self(self.refused[name].message))

    def plain(self, text: str) -> str:
        """In the words of the page, whose user sees neither ids nor commands."""
        return with_titles(with_controls(text, self.lang), self.result.rulebook, self.lang)

    def unplaced_faults(self) -> list[str]:
        return list(dict.fromkeys(map(self.fault, sorted(self.refused.keys() - self.placed))))

    def plain_box(self, name: Field, value: str, label: str = "") -> InputBox:
        refused = self.refused.get(str(name))
        return InputBox(
            str(name), label, refused.text if refused else value, [], "", self.fault(str(name))
        )

    def box(self, node: Node, slot: At, row: int | None = None) -> InputBox:
        written = self.written
        along = written.list_axis(node, row is not None)
        held = written.held(written.entries(node.id, row), slot, along)
        texts = [typed.for_page(entry, self.lang, written.decimal) for entry in held]
        value = "; ".join(text or typed.GAP for text in texts) if any(texts) else ""
        options = self._options(node) if len(texts) < 2 and not node.is_number else []
        if options:
            is_blank = value.casefold() in BLANKS
            value = "" if is_blank else str(read_cell(node, Item(value, ""), "", "").cell)
            value = value.lower() if node.type == "boolean" else value
        box = self.plain_box(Field("fact", node.id, slot, row), value, self.where(slot))
        spare = self._spare(node, slot) if not value and row is None else ""
        return box._replace(options=options, placeholder=spare, has_lines=node.id in typed.PROSE)

    def _options(self, node: Node) -> list[tuple[str, str]]:
        if node.type == "boolean":
            return [("true", self(say("yes"))), ("false", self(say("no")))]
        node = self.result.rulebook.nodes.get(_CHOSEN_AS.get(node.id, ""), node)
        return [(label, self.value(label, node)) for label in node.choices]

    def _spare(self, node: Node, slot: At) -> str:
        cells = set(cells_of(self.result.raw(node.id, slot)))
        if len(cells) != 1 or not is_known(cell := cells.pop()):
            return ""
        if node.choices:
            return self.value(cell, node)
        return cell_text(cell, node, self.lang, bare=True)

    def split_axes(self, node: Node, in_table: bool) -> list[str]:
        """A figure is asked for each direction and hazard; a choice once, until it is unfolded."""
        by_default = node.is_number and (in_table or node.id not in self.written.loose)
        return [
            axis.id
            for axis in self.written.free_axes(node, in_table)
            if (by_default and (axis.labels or axis.id == "record"))
            or f"{node.id}/{axis.id}" in self.opened
        ]

    def question(self, node: Node) -> Prompt:
        written = self.written
        entries = written.entries(node.id, None)
        slots = written.slots(node, False, entries, self.split_axes(node, False))
        hints = [] if node.id in _CHOSEN_AS else [self.plain(self(node.help))]
        boxes = [self.box(node, slot) for slot in slots]
        if (along := written.list_axis(node, False)) and not all(box.options for box in boxes):
            how = say(
                "One value for each {axis}, from number 1 up, between semicolons or pasted from "
                "Excel.",
                axis=self(along.title).lower(),
            )
            hints.append(self(how))
        return Prompt(
            node,
            title_of(node, self.lang),
            pretty_unit(column_unit(node)),
            list(filter(None, hints)),
            boxes,
            [a for a in written.free_axes(node, False) if a.labels and a.id not in slots[0]],
        )

    def titles(self, names: Iterable[str]) -> list[str]:
        return [self.title(name) for name in names]
