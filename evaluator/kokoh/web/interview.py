"""The questions and tables of one building: what can still matter, and what is already given."""

import re
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

from kokoh.core.language import say
from kokoh.core.nodes import Node
from kokoh.engine.display import pretty_unit
from kokoh.forms.hints import column_unit, title_of
from kokoh.forms.questions import survey_of
from kokoh.forms.waiting import can_be_given, is_open, waiting_for
from kokoh.formulas.arrays import cells_of
from kokoh.inputs.layout.section import POINTS, is_of_layout, is_rarely_asked
from kokoh.packs.manifests import Pack, available_packs
from kokoh.reporting.parts.outline import outline
from kokoh.web.changes import positions
from kokoh.web.changes.fields import Field, parse_field
from kokoh.web.changes.written import Slot, row_name
from kokoh.web.view import InputBox, View

STORY = "story"
REPORT = "report."
YEAR = "building.year_built"
MOST_NEW_COLUMNS = 6
MOST_ROWS = 200
_POSITIONS = ("A: 0; B: 6; C: 12", "1: 0; 2: 6; 3: 9", "P1: 20 / 7; P2: 20 / 9")
_SITE = ("site.", "hazard.")


class FormColumn(NamedTuple):
    node: Node
    title: str
    unit: str
    slots: list[Slot]


class FormTable(NamedTuple):
    columns: list[FormColumn]
    rows: list[list[tuple[FormColumn, InputBox]]]  # the last one is blank, and starts a new row
    suggested: list[Node]  # further columns that could settle a statement
    others: list[Node]
    top_down: bool


def choosable_packs(packs: Iterable[Pack], listed: Iterable[str] = ()) -> list[Pack]:
    """The standards, without the packs that come with another or with every building."""
    packs = list(packs)
    brought = {"kb", *(name for pack in packs for name in pack.needs)}
    return [
        pack
        for pack in packs
        if pack.id in listed
        or (
            not (pack.always or pack.section)
            and (pack.edition_of or pack.id not in brought)
            and _judges(pack)
        )
    ]


def _judges(pack: Pack) -> bool:
    """Whether a pack may bear on verdicts, told without the cost of loading it."""
    sections = (re.search(rb"(?m)^checks:", content) for content in pack.files.values())
    return not pack.shipped or bool(pack.extends) or any(sections)


def _headline(*keys: str) -> list[str]:
    return [name for part in outline()["chapters"] for key in keys for name in part.get(key, ())]


class Interview:
    def __init__(self, view: View) -> None:
        self.view, self.result, self.written = view, view.result, view.written
        self.nodes = view.result.rulebook.nodes
        self.survey = survey_of(view.result)
        self.assumed = [node.id for node in self.result.assumptions]

    @cached_property
    def waiting(self) -> dict[str, list[str]]:
        return waiting_for(self.result, self.survey)

    def standards(self) -> list[Pack]:
        building = self.result.building
        packs = available_packs(building.options.rules) | {
            pack.id: pack for pack in building.rulebook.packs
        }
        return choosable_packs(packs.values(), building.standards)

    def sections(self) -> dict[str, list[Node]]:
        """A question stays where it was, so that nothing moves from under the cursor."""
        general = [each.node.id for part in self.survey.sections for each in part.questions]
        cover = outline()["cover"]
        reported = [*cover, *(n for part in outline()["building"]["survey"] for n in part["facts"])]
        loose = self.written.loose
        given = [name for name in self.nodes if name in loose and name not in positions.IDS]
        needed = [name for name in self.waiting if name in general]
        if YEAR in general and YEAR not in (*needed, *given):
            needed.append(YEAR)  # no statement waits for it, but every report states it
        needed.sort(key=lambda name: name not in cover)  # the type decides what else is asked
        from_site = any(name.startswith(_SITE) for name in needed)
        results = [name for name in given if self.written.list_axis(self.nodes[name], False)]
        wanted = {
            "added": [name for name in sorted(self.view.opened) if name in self.nodes],
            "needed": needed,
            "instead": [
                name
                for name in _headline("key")
                if from_site and name.startswith(_SITE) and name in self.nodes
                if self.nodes[name].kind == "quantity" and is_open(self.result, name)
            ],
            "results": results,
            "given": sorted(
                given, key=lambda n: general.index(n) if n in general else len(general)
            ),
            "optional": [
                *(name for name in general if self.nodes[name].informative or name in reported),
                *(name for name in self.assumed if not self.written.table_of(name)),
            ],
        }
        return {
            key: [self.nodes[name] for name in names]
            for key, names in self._placed(wanted, given).items()
        }

    def _placed(self, wanted: dict[str, list[str]], given: list[str]) -> dict[str, list[str]]:
        section_of: dict[str, str] = {}
        for before in map(parse_field, self.view.asked):
            if before.kind in wanted and (before.id in given or before.id in wanted[before.kind]):
                section_of.setdefault(before.id, before.kind)
        for key, names in wanted.items():
            for name in names:
                section_of.setdefault(name, key)
        return {
            key: [
                name
                for name, section in section_of.items()
                if section == key and can_be_given(self.nodes[name]) and not name.startswith(REPORT)
            ]
            for key in wanted
        }

    def other_facts(self) -> list[Node]:
        found = (node for node in self.nodes.values() if can_be_given(node))
        return [
            node for node in found if not (self.written.table_of(node.id) or is_of_layout(node.id))
        ]

    def tables(self) -> list[Node]:
        """The stories first, then the schedules that are begun or that a statement waits for."""
        axes = [axis for key, axis in self.result.rulebook.tables.items() if not is_of_layout(key)]
        return sorted(
            axes,
            key=lambda axis: (
                axis.id != STORY,
                not any(part.axis is axis for part in self.survey.tables),
            ),
        )

    def layout_tables(self) -> list[Node]:
        axes = [axis for key, axis in self.result.rulebook.tables.items() if is_of_layout(key)]
        return [axis for axis in axes if not is_rarely_asked(axis.id, self.result.building)]

    def positions(self) -> list[tuple[InputBox, str]]:
        """The boxes of the layout's grid and points, each with its hint."""
        view, boxes = self.view, []
        for name, example in zip(positions.IDS, _POSITIONS, strict=True):
            how = say("Each line's distance from the origin, as in {example}", example=example)
            if name == POINTS:
                how = say("Each point's x and y, as in {example}", example=example)
            text = positions.shown(self.written, name, view.lang)
            label = f"{view.title(name)} ({self.nodes[name].unit})"
            boxes.append((view.plain_box(Field(positions.KIND, name), text, label), view(how)))
        return boxes

    def waiting_for(self, axis: Node) -> list[str]:
        own = (self.waiting[name] for name in self.waiting if self.written.table_of(name) is axis)
        return list(dict.fromkeys(check for checks in own for check in checks))

    def grid(self, axis: Node, first: Sequence[str] = ()) -> FormTable:
        """`first` names the columns to start with, in place of those that are most needed."""
        written, view = self.written, self.view
        possible = [
            node
            for node in self.nodes.values()
            if written.table_of(node.id) is axis and can_be_given(node)
            if node.id not in written.loose and node.id != f"{axis.id}.name"
            if not is_rarely_asked(node.id, self.result.building)
        ]
        open_ones = [
            name for name in (*self.waiting, *self.assumed) if self.nodes[name] in possible
        ]
        chosen = {
            *(first or self._first_columns(axis, open_ones, possible)),
            *written.cells,
            *view.opened,
            *(parse_field(name).id for name in (*view.asked, *view.refused)),
        }
        if axis.id == STORY:  # a block of figures from Excel has no yes or no amid them
            possible.sort(key=lambda node: node.type == "boolean")
        possible.sort(key=lambda node: first.index(node.id) if node.id in first else len(first))
        name = self.nodes.get(f"{axis.id}.name") or row_name(axis)
        shown = [name, *(node for node in possible if node.id in chosen)]
        columns = list(map(self._column, possible if is_of_layout(axis.table) else shown))
        rest = [node for node in possible if all(each.node is not node for each in columns)]
        return FormTable(
            columns,
            [
                [(each, view.box(each.node, slot, row)) for each in columns for slot in each.slots]
                for row in range(min(self._row_count(axis) + 1, MOST_ROWS))
            ],
            [node for node in rest if node.id in open_ones],
            [node for node in rest if node.id not in open_ones],
            axis.id == STORY and self._is_top_down(),
        )

    def _first_columns(self, axis: Node, open_ones: list[str], possible: list[Node]) -> list[str]:
        """Of the stories, what the main calculations read; of a schedule, the most decisive."""
        if axis.id != STORY:
            spare = [node.id for node in possible if node.kind == "fact" and not node.formula]
            begun = self.written.row_count(axis)
            return (open_ones if open_ones or begun else spare)[:MOST_NEW_COLUMNS]
        rulebook = self.result.rulebook
        read = {
            each for n in _headline("worked") if n in self.nodes for each in rulebook.upstream(n)
        }
        surveyed = [each.node.id for part in self.survey.tables[:1] for each in part.questions]
        basic = [
            name for name in surveyed if self.nodes[name].reads_given and is_open(self.result, name)
        ]
        return [name for name in (*basic, *open_ones) if name in read and self._is_plain(name)]

    def _is_plain(self, name: str) -> bool:
        """Not a figure that only an analysis gives."""
        return not any(self.nodes[each].kind == "quantity" for each in self.nodes[name].reads)

    def _column(self, node: Node) -> FormColumn:
        entries = [entry for row in self.written.cells.get(node.id, {}).values() for entry in row]
        slots = self.written.slots(node, True, entries, self.view.split_axes(node, True))
        return FormColumn(
            node, title_of(node, self.view.lang), pretty_unit(column_unit(node)), slots
        )

    def _row_count(self, axis: Node) -> int:
        """With the rows that hold nothing but refused values."""
        refused = [parse_field(name) for name in self.view.refused]
        rows = [
            each.row + 1
            for each in refused
            if each.kind == "fact"
            and each.row is not None
            and self.written.table_of(each.id) is axis
        ]
        return max([self.written.row_count(axis), *rows])

    def _is_top_down(self) -> bool:
        given = self.result.building.given.get("story.elevation")
        listed = [row[0].item for row in self.written.cells.get("story.elevation", {}).values()]
        lowest = next(filter(None, cells_of(given.items)), None) if given else None
        filled = [item for item in listed if item.value]
        return len(filled) > 1 and lowest is filled[-1]
