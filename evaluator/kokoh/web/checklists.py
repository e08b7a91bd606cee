"""The statements of a building, each once, with its answer and the facts that could decide it."""

from collections.abc import Iterator
from typing import NamedTuple

from kokoh.core.language import say
from kokoh.core.nodes import HAZARD, UNDECIDED, Node
from kokoh.engine.answering import worst
from kokoh.engine.building import Answer
from kokoh.engine.checks import Check
from kokoh.forms.needs import Needs
from kokoh.forms.waiting import can_be_given, is_open
from kokoh.reporting.parts.findings import Finding
from kokoh.web.changes.fields import parse_field
from kokoh.web.view import Prompt, View

_GENERAL = ("building.", "site.", "hazard.")
SETTLING = "settling"


class Reply(NamedTuple):
    """The check's own answer at one hazard, or at all of them."""

    at: dict[str, str]
    answer: Answer | None
    needs_note: bool = False


class Part(NamedTuple):
    """A checklist, a group of one, or the checks of a category that stand alone."""

    title: str
    group: Node | None
    findings: list[Finding]
    table: str = ""


class Detail(NamedTuple):
    questions: list[Prompt]
    columns: list[tuple[Node, list[str]]]  # the missing facts of each table
    reasons: list[str]


class Checklists:
    def __init__(self, view: View, category: str) -> None:
        self.view, self.result = view, view.result
        self.nodes = view.result.rulebook.nodes
        self.undecided = [each for each in view.findings if each.node.id == UNDECIDED]
        self.categories: dict[str, list[Finding]] = {}
        for finding in view.findings:
            if finding not in self.undecided:
                self.categories.setdefault(finding.lead.category, []).append(finding)
        self.categories = dict(sorted(self.categories.items(), key=self._rank))
        self.category = category if category in self.categories else next(iter(self.categories), "")
        self.needs = Needs(self.result)

    def _rank(self, pair: tuple[str, list[Finding]]) -> tuple[bool, bool]:
        """Checklists first, and among them the structural ones."""
        return not pair[1][0].lead.checklist, bool(pair[1][0].node.group)

    def following(self) -> str:
        names = list(self.categories)
        return "".join(names[names.index(self.category) + 1 :][:1]) if names else ""

    def parts(self) -> list[Part]:
        """A statement stands under the first list that has it, whatever its verdict."""
        first: dict[str, Check] = {}
        for check in self.result.checks:
            first.setdefault(check.id, check)
        parts: dict[str, Part] = {}
        for finding in self.categories.get(self.category, ()):
            group, listed = self.nodes.get(finding.node.group), first[finding.node.id].checklist
            if group:
                title = self.view(group.title)
            elif listed:
                name = say("Table {number}: {title}", number=listed.table, title=listed.title)
                title = self.view(name)
            else:
                title = self.view.category(self.category)
            parts.setdefault(
                title, Part(title, group, [], listed.table if listed else "")
            ).findings.append(finding)
        return sorted(parts.values(), key=lambda part: part.group is not None)

    def other_tables(self, part: Part) -> list[str]:
        """The further checklists that an answer in this part counts for."""
        rows = [row for finding in part.findings for row in finding.rows]
        lists = {row.table: row.checklist for row in rows if row.checklist}
        return [
            self.view(say("Table {number}: {title}", number=table, title=listed.title))
            for table, listed in lists.items()
            if table != part.table
        ]

    def replies(self, node: Node, rows: list[Check] | None = None) -> list[Reply]:
        own = self.result.building.answers.get(node.id, {})
        # Where one hazard's list is the stricter, a single answer could pass it unseen.
        differs = len({repr(row.parameters) for row in rows or () if row.computed == "U"}) > 1
        if not (any(own) or differs or f"{node.id}/{HAZARD}" in self.view.opened):
            return [Reply({}, own.get(None), _overruled(rows or []))]
        return [
            Reply(
                {HAZARD: hazard},
                own.get(hazard) or own.get(None),
                _overruled([row for row in rows or () if row.at.get(HAZARD, hazard) == hazard]),
            )
            for hazard in map(str, self.result.labels[HAZARD])
        ]

    def is_not_taken(self, finding: Finding) -> bool:
        """Whether an answer with no note leaves the statement unknown."""
        return any(
            row.answer and row.answer.status in ("C", "N/A") and not row.answer.note
            for row in finding.rows
            if row.status == "U"
        )

    def verdicts(self, finding: Finding) -> Iterator[tuple[str, str]]:
        """The status at each hazard, where they differ."""
        by_hazard: dict[str, list[str]] = {}
        for row in finding.rows:
            by_hazard.setdefault(self.view.where(row.at), []).append(row.status)
        statuses = {hazard: worst(each) for hazard, each in sorted(by_hazard.items())}
        return iter(statuses.items() if len(set(statuses.values())) > 1 else ())

    def settling(self) -> list[Node]:
        """What could settle a statement of this category, or raise its ratio. Not for groups.

        One that was just answered stays where it was, so that nothing moves from under the cursor.
        """
        written = self.view.written
        found = self.categories.get(self.category, ())
        wanted = [
            name
            for finding in found
            if finding.status in ("U", "NC") and not finding.node.group
            for name in self._missing(finding)
            if name in self.nodes and can_be_given(self.nodes[name]) and not written.table_of(name)
        ]
        before = [each.id for each in map(parse_field, self.view.asked) if each.kind == SETTLING]
        kept = [name for name in before if name in wanted or name in written.loose]
        return [self.nodes[name] for name in dict.fromkeys([*kept, *wanted])]

    def _missing(self, finding: Finding) -> list[str]:
        """First any choice that could show that it does not apply, such as having no piles."""
        node = finding.node
        choices = [
            name
            for name in (*node.reads, *node.reads_given)
            if finding.status == "U" and name in node.applies
            if (fact := self.nodes[name]).kind == "fact" and not fact.is_number
            if is_open(self.result, name)
        ]
        return [*choices, *(name for row in finding.rows for name in row.missing)]

    def detail(self, finding: Finding) -> Detail:
        written, missing = self.view.written, self._missing(finding)
        read = [n for row in finding.rows for n in self.needs.of_rule(row.node, row.parameters)]
        assumed = {node.id for node in self.result.assumptions}
        questions, columns = [], dict[Node, list[str]]()
        for name in dict.fromkeys([*read, *missing]):
            node, axis = self.nodes.get(name), written.table_of(name)
            if node is None or not can_be_given(node):
                continue
            at_hand = name in written.loose or (name in assumed and not axis)
            if axis and name in missing and name not in written.loose:
                columns.setdefault(axis, []).append(name)
            elif name in missing or (at_hand and not name.startswith(_GENERAL)):
                questions.append(self.view.question(node))
        reasons = [self.view(reason) for row in finding.rows for reason in row.reasons]
        return Detail(questions, list(columns.items()), list(dict.fromkeys(reasons)))


def _overruled(rows: list[Check]) -> bool:
    """Whether an answer differs from the facts, and has no note that says why."""
    return any(
        row.answer and row.answer.status not in ("", row.computed) and not row.answer.note
        for row in rows
        if row.computed != "U"
    )
