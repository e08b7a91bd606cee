"""A commented YAML file that asks what one building needs."""

import textwrap
from collections.abc import Iterator, Mapping, Sequence

from kokoh.core.language import Message, pick, say
from kokoh.core.nodes import Node
from kokoh.engine.result import Result
from kokoh.forms.hints import column_unit, hint, title_of
from kokoh.forms.questions import Checklist, Question, Section, Survey, survey_of
from kokoh.inputs.building.reader import FORMAT
from kokoh.inputs.editing.quoting import yaml_scalar
from kokoh.inputs.layout.section import LAYOUT, is_of_layout

WIDTH = 110
_COMMENT_AT = 42
_USUAL = ("columns", "beams", "infills", "walls", "slabs")  # the tables of most layouts


def starter(result: Result, name: str, lang: str = "en", rules: Sequence[str] = ()) -> str:
    """The text of a file with the facts of a stub (see `questions.stub`), and blanks for the rest.

    `rules` are the folders of further packs, as the file is to name them.
    """
    return "\n".join(_Starter(result, lang).lines(survey_of(result), name, rules)) + "\n"


class _Starter:
    def __init__(self, result: Result, lang: str) -> None:
        self.result, self.lang = result, lang
        self.known: Mapping[str, object] = result.building.document.plain()
        self.asked: set[str] = set()

    def lines(self, survey: Survey, name: str, rules: Sequence[str]) -> Iterator[str]:
        yield from self.comment(
            say(
                "Fill in what you know, then run `kokoh check` on this file. A blank is unknown, "
                "never a pass. Numbers are in the unit after the key, unless you write another, as "
                "in 350 cm. To use a line that starts with #, remove that sign."
            )
        )
        yield f"format: {FORMAT}"
        yield f"name: {_written(name)}"
        yield f"standards: {_written(self.result.building.standards)}"
        if rules:
            yield f"rules: {_written(list(rules))}"
        for section in survey.sections:
            yield from ("", f"# {pick(section.title, self.lang)}")
            for question in sorted(section.questions, key=lambda each: each.optional):
                if question.node.explained:
                    yield from self.comment(Message("{text}", {"text": question.node.help}))
                yield self.fact(question.node, "# " * question.optional)
        placing = [table for table in survey.tables if is_of_layout(table.id)]
        for table in (table for table in survey.tables if not is_of_layout(table.id)):
            yield from ("", *self.table(table, bool(placing) and table.id in _USUAL))
        if placing:
            yield from ("", *self.layout(placing))
        if survey.results:
            yield ""
            yield from self.comment(
                say("Analysis results, as lists from the bottom up. `kokoh import` fills them.")
            )
            yield from (self.fact(each.node, "# ") for each in survey.results)
        yield ""
        yield from self.comment(
            say(
                "Answer C, NC, N/A or U, or {{status: NC, note: ..., photos: [a.jpg]}}. A "
                "statement marked * is computed where its facts are given: `kokoh explain FILE "
                "ID` names them."
            )
        )
        yield "answers:"
        for checklist in survey.checklists:
            yield from self.checklist(checklist)

    def comment(self, message: Message) -> list[str]:
        return [f"# {line}" for line in textwrap.wrap(message.render(self.lang), WIDTH - 2)]

    def fact(self, node: Node, start: str, key: str = "") -> str:
        unit = column_unit(node)
        key = (key or node.id) + (f" ({unit})" if unit else "")
        labels = {axis: self.result.labels.get(axis, ()) for axis in ("hazard", "direction")}
        value = ""
        for axis in reversed([axis for axis in labels if axis in node.axes]):
            value = "{" + ", ".join(f"{label}: {value}" for label in labels[axis]) + "}"
        if node.id in self.known:
            value, start = _written(self.known[node.id]), ""
        about = [title_of(node, self.lang), hint(node, self.lang, brief=True)]
        return _remarked(f"{start}{key}: {value}", ". ".join(filter(None, about)))

    def table(self, table: Section, wanted: bool) -> Iterator[str]:
        stories = table.id == "stories"
        yield from self.comment(
            say("One entry a story, from the bottom up. Copy it for each story.")
            if stories
            else say("{title}: one entry for each mark.", title=table.title)
        )
        off = "" if stories or wanted else "# "
        yield f"{off}{table.id}:"
        yield f"{off}  - name:"
        for question in _in_order(table.questions):
            node = question.node
            if (key := node.id.partition(".")[2]) != "name":
                yield self.fact(node, off + "    " + "# " * question.optional, key)

    def layout(self, tables: list[Section]) -> Iterator[str]:
        yield from self.comment(
            say(
                "Where each mark stands. `at` is a point (A1), a line (A1-D1), a rectangle "
                '("A1:D4") or a list of them ([A1, D1]). `stories` is a number, a span (2-3) or a '
                "list, and all of them if blank. A later entry replaces an earlier one at the same "
                "place, and `mark: none` clears it. `kokoh plan` draws what you have written."
            )
        )
        yield f"{LAYOUT}:"
        yield "  grid (m):"
        for axis, example in (("x", "{A: 0, B: 6, C: 12}"), ("y", "{1: 0, 2: 6, 3: 8.4}")):
            about = say("Each line's distance from the origin, as in {example}", example=example)
            yield _remarked(f"    {axis}:", about.render(self.lang))
        points = say("Points off the grid").render(self.lang)
        yield _remarked("  # points (m): {P1: {x: 20, y: 7.2}}", points)
        for table in tables:
            key = table.id.partition(".")[2]
            off = "  " if key in _USUAL else "  # "
            yield _remarked(f"{off}{key}:", pick(table.title, self.lang))
            # A slab has a mark only to be cleared.
            nodes = [
                each.node
                for each in table.questions
                if not (each.optional and each.node.id.endswith(".mark"))
            ]
            for number, node in enumerate(nodes):
                start = off + ("    " if number else "  - ")
                yield self.fact(node, start, node.id.partition(".")[2])

    def checklist(self, checklist: Checklist) -> Iterator[str]:
        table = f"{checklist.node.table} " if checklist.node else ""
        lines: dict[str, str] = {}
        for statement in checklist.statements:
            # The checks of a group are many, so the starter has one line for them all.
            node = self.result.rulebook.nodes[statement.node.group or statement.node.id]
            key = (
                f"{node.id}.{statement.hazard}"
                if statement.hazard and node.kind == "check"
                else node.id
            )
            title = pick(node.title, self.lang) + " *" * bool(node.complies)
            if node.kind == "group":
                title = say("{title} (all its statements)", title=node.title).render(self.lang)
            if key not in self.asked and (checklist.node or not node.complies):
                lines[key] = _remarked(f"  # {key}:", title)
        self.asked |= lines.keys()
        if lines:
            yield from ("", f"  # --- {table}{_one_line(pick(checklist.title, self.lang))}")
            yield from lines.values()


def _in_order(questions: list[Question]) -> list[Question]:
    return sorted(questions, key=lambda each: each.optional)


def _remarked(line: str, remark: str) -> str:
    return f"{line.rstrip():<{_COMMENT_AT}}  # {_one_line(remark)}"


def _one_line(text: str) -> str:
    return " ".join(text.split())


def _written(value: object) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_written, value))}]"
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_written(part)}" for key, part in value.items()) + "}"
    return yaml_scalar(str(value))
