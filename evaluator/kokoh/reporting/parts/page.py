"""What every part of a report needs: the result, the language and the units."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import cast

from kokoh.core.language import Message, pick, say
from kokoh.core.nodes import Node, Text
from kokoh.core.units import parse_unit, result_unit
from kokoh.engine.checks import Check
from kokoh.engine.display import at_text, cell_text, display_unit, pretty_unit, shown_label
from kokoh.engine.result import Result
from kokoh.engine.trace import Tracer
from kokoh.engine.warnings import Notice
from kokoh.formulas.arrays import At, Value, cells_of
from kokoh.formulas.cells import Cell as Content
from kokoh.reporting.parts.blocks import Column, TableCell
from kokoh.reporting.parts.consequences import Consequences
from kokoh.reporting.parts.findings import (
    Finding,
    deficiencies,
    examined_id,
    on_the_building,
    ratio_words,
    shown_ratio,
)
from kokoh.reporting.parts.headline import (
    DoubtFinding,
    Headline,
    doubt_mark,
    headline,
    open_doubts,
    override_text,
    overrides,
)
from kokoh.reporting.parts.outline import outline
from kokoh.reporting.parts.plain_names import in_one_system, with_titles
from kokoh.reporting.parts.workings import rounded, value_text, working
from kokoh.review.audit import Audited, audit


@dataclass
class Page:
    result: Result
    lang: str = "en"
    units: str = "si"
    medium: str = ""  # of a report: paper, screen or sheet. The terminal and the web app have none
    shown: set[str] = field(default_factory=set)  # the quantities and photos already shown
    with_rounds: bool = True  # whether the other rounds of a planned retrofit may be evaluated

    def __call__(self, text: Message | Text) -> str:
        """The text in the report's language."""
        words = text.render(self.lang) if isinstance(text, Message) else pick(text, self.lang)
        if not self.medium:
            return words
        return in_one_system(with_titles(words, self.result.rulebook, self.lang), self.units)

    @cached_property
    def tracer(self) -> Tracer:
        return Tracer(self.result)

    @cached_property
    def findings(self) -> list[Finding]:
        return on_the_building(self.result)

    @cached_property
    def deficiencies(self) -> list[Finding]:
        return deficiencies(self.result)

    @cached_property
    def _consequences(self) -> Consequences:
        return Consequences(self.result.rulebook)

    def consequence(self, finding: Finding) -> Node:
        return self._consequences.of(finding.lead, examined_id(finding.lead))

    @cached_property
    def open_items(self) -> list[Finding]:
        """With those that fail at one hazard and are unknown at another."""
        return [each for each in self.findings if each.is_open]

    @cached_property
    def assumptions(self) -> list[Node]:
        """Less the defaults of a schedule that has no rows."""
        axes, labels = self.result.rulebook.axes, self.result.labels
        empty = {name for name, axis in axes.items() if axis.table and not labels.get(name)}
        return [
            n for n in self.result.assumptions if n.id.partition(".")[0] not in empty - {"story"}
        ]

    @cached_property
    def headline(self) -> Headline:
        return headline(self.result, self.lang)

    @cached_property
    def doubts(self) -> list[DoubtFinding]:
        return open_doubts(self.result)

    @cached_property
    def overrides(self) -> list[Check]:
        return overrides(self.result)

    @cached_property
    def audited(self) -> list[Audited]:
        return audit(self.result)

    def notice(self, notice: Notice) -> str:
        """The result words its warnings in the rules' own units; a report shows its own."""
        node, fields = self.result.rulebook.nodes.get(notice.id), dict(notice.message.fields)
        if node and node.is_number and (self.medium or self.unit(node) != display_unit(node.unit)):
            for name in fields.keys() & {"given", "derived"}:
                shown = cast(Text, fields[name])["en"].split()[0]
                with suppress(ValueError):  # a range stays as it is
                    number = float(shown.replace(",", "").replace("∞", "inf"))
                    number *= parse_unit(display_unit(node.unit)).factor
                    fields[name] = value_text(
                        number, node, self.lang, self.units, is_typed=name == "given"
                    )
        return self(Message(notice.message.template, fields))

    def typed(self, name: str) -> str:
        """A text of the building file, as it was typed."""
        return "".join(str(cell) for _, cell in self.result.cells(name))

    def title(self, name: str) -> str:
        return self(self.result.rulebook.title(name))

    def category(self, name: str) -> str:
        return self(outline()["categories"].get(name, {"en": name}))

    def where(self, at: At) -> str:
        return at_text(at, self.result.rulebook, self.lang)

    def column(self, title: Message | str, width: float = 1.0, align: str = "left") -> Column:
        return Column(title if isinstance(title, str) else self(title), width, align)

    def unit(self, node: Node) -> str:
        return display_unit(node.unit, self.units)

    def labelled(self, text: str, node: Node) -> str:
        """A heading with the node's unit after it."""
        return f"{text} ({pretty_unit(self.unit(node))})" if self.unit(node) else text

    def figure(self, number: float, node: Node) -> float:
        return number / parse_unit(self.unit(node)).factor

    def value(self, value: Value, node: Node) -> str:
        """With its unit, or with the words for its label."""
        cells = set(cells_of(value))
        if len(cells) == 1 and (words := self(node.choices.get(label := cells.pop(), {}))):
            label = shown_label(node, label, self.lang)
            return words if label.islower() or label in words else f"{label}: {words}"
        is_typed = node.id in self.result.building.given
        return value_text(value, node, self.lang, self.units, is_typed=is_typed)

    def cell(self, content: Content, node: Node, at: At) -> TableCell:
        """A table cell, whose column heading has the unit."""
        if node.unit == "any" and type(content) is float:
            unit = display_unit(result_unit(self.result.dimension(node, at))[0], self.units)
            return TableCell(
                cell_text(content, node, self.lang, unit), number=None if unit else content
            )
        if type(content) is str and content.islower() and content in node.choices:
            return TableCell(self.value(content, node))
        number = self.figure(content, node) if type(content) is float else None
        if node.id not in self.result.building.given:
            content = rounded(content, self.unit(node))
        return TableCell(
            cell_text(content, node, self.lang, self.unit(node), bare=True), number=number
        )

    def ratio_text(self, check: Check) -> str:
        return self(ratio_words(check))

    def ratio_of(self, check: Check) -> TableCell:
        """A lower bound stays text, so that a spreadsheet says "at least" too."""
        return TableCell(
            self.ratio_text(check), number=None if check.at_least else shown_ratio(check)
        )

    def figures(self, check: Check) -> str:
        """What decides a verdict that the facts give, at the place that governs."""
        if check.computed not in ("C", "NC"):
            return ""
        step = self.tracer.of_check(check)
        return working(step, self.result.rulebook, self.lang, self.units).numbers

    def override_text(self, check: Check) -> str:
        return self(override_text(check))

    def doubt_mark(self, finding: Finding) -> str:
        return doubt_mark(finding, self.result, self.lang)

    def name(self, finding: Finding) -> str:
        """Its title, told apart from that of the Tier 1 statement which it examines."""
        title = self(finding.node.title)
        tier = self.category(finding.lead.category)
        return f"{title} ({tier})" if examined_id(finding.lead) else title

    def explanations(self, facts: Iterable[str]) -> list[str]:
        """What these missing facts mean and where to get them, for those that need telling."""
        nodes = filter(None, map(self.result.rulebook.nodes.get, facts))
        name = self.title if self.medium else str
        return [f"{name(node.id)}: {self(node.help)}" for node in nodes if node.explained]

    def needs(self, rows: list[Check]) -> list[str]:
        """What the rows that are U lack."""
        rows = [row for row in rows if row.status == "U"]
        texts = [
            self(say("The engineer's answer")) if name == row.id else self.title(name)
            for row in rows
            for name in row.missing
        ]
        for row in rows:
            # A report has a chapter on the doubts, so it need not explain each again.
            texts += map(self, row.reasons_besides_doubts if self.medium else row.reasons)
            if self.medium and row.doubts:
                texts.append(self(say("Settling the doubts about the input")))
        return list(dict.fromkeys(texts))

    def first_few(self, texts: list[str], most: int) -> list[str]:
        more = self(say("and {count} more", count=len(texts) - most))
        return texts[:most] + [more] * (len(texts) > most)

    def names(self, found: list[Finding], most: int) -> str:
        """The titles of the first few, as the end of a sentence."""
        titles = list(map(self.name, found))
        return "; ".join(titles[:most]) + ("; …" if len(titles) > most else ".")

    def bearing(self, doubt: DoubtFinding, most: int) -> str:
        """What a doubt does to the verdicts."""
        withheld = say("Passes withheld: {checks}", checks=self.names(doubt.withheld, most))
        marked = say(
            "Deficiencies that rest on it: {checks}", checks=self.names(doubt.marked, most)
        )
        lines = [withheld] * bool(doubt.withheld) + [marked] * bool(doubt.marked)
        return " ".join(map(self, lines or [say("No verdict turns on it.")]))
