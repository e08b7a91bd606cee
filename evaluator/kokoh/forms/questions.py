"""What one building needs to be asked, worked out from the rule graph.

    survey = survey_of(stub(["asce41-17"], {"building.type": "C2", "building.risk_category": "IV"}))

The less the result knows, the more is asked: whatever may still apply is kept.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from kokoh.core.document import from_plain
from kokoh.core.errors import Place
from kokoh.core.language import in_every_language, say
from kokoh.core.nodes import HAZARD, Node, Text
from kokoh.engine.answering import status_of
from kokoh.engine.building import Options
from kokoh.engine.result import Result
from kokoh.forms.needs import Needs
from kokoh.formulas.arrays import Value, cells_of, select
from kokoh.formulas.cells import NA
from kokoh.inputs.building.loading import read_building
from kokoh.inputs.building.reader import FORMAT
from kokoh.inputs.layout.section import RARE_TABLES, SCHEDULES, is_of_layout, is_rarely_asked

SHARED_BY = 4  # a fact that so many statements read is asked with the building, not with them
_SECTIONS = {
    "building": (say("Building"), ("building",)),
    "site": (say("Site and hazard"), ("site", "hazard", "calculator")),
    "rapid": (say("Rapid screening"), ("rvs",)),
    "materials": (say("Materials"), ("concrete", "rebar", "steel")),
    "structure": (say("Structure"), ()),
    "report": (say("Report"), ("report",)),
}
_ALWAYS = ("building.year_built",)
_STORY_COUNT = "building.story_count"
_WITH_A_LAYOUT = ("story.use",)
# Asked beside the strength that they test, though no statement waits for them.
_TESTS = {
    "concrete.fc": ("concrete.test_mean", "concrete.test_deviation"),
    "rebar.fy": ("rebar.test_mean", "rebar.test_deviation"),
}
_LISTED = {"mode", "point", "step", "ordinate"}
_RESULTS = ("design", "linear", "history", "modal", "pushover")
_IMPORTED = ("record", "calculator")  # what a file says of itself, which nobody types
# Of a mark in a layout: the rules work these out unless the engineer gives them.
_OVERRIDES = (
    ".inertia_factor",
    ".torsion_factor",
    "yield_moment",
    ".hogging_moment",
    ".sagging_moment",
)
# One of each kind of member, with no sizes, so that the rules show what any layout derives.
ANY_LAYOUT: Mapping[str, object] = {
    "stories": [{"name": name} for name in "abc"],
    **{table: [{"name": "M"}] for table in ("columns", "beams", "walls", *SCHEDULES)},
    "layout": {
        "grid (m)": {"x": {"A": 0, "B": 6, "C": 12}, "y": {"1": 0, "2": 6, "3": 12}},
        "columns": [{"mark": "M", "at": "A1:C3"}],
        "beams": [{"mark": "M", "at": "A1:C3"}],
        "walls": [{"mark": "M", "at": "A1-A2, A1-B1"}],
        "infills": [{"mark": "M", "at": "C2-C3, B3-C3"}],
        "braces": [{"mark": "M", "at": "B1-C1"}],
        "slabs": [{"at": "A1:C3"}],
    },
}


@dataclass
class Question:
    node: Node
    checks: list[str] = field(default_factory=list)  # the statements that can read it

    @property
    def optional(self) -> bool:
        """Whether a blank is assumed, or only leaves a gap in the report."""
        node = self.node
        return (node.informative and not self.checks) or bool(node.default and not node.notation)


@dataclass
class Section:
    """Facts that are asked together. For a table, `id` is its key and `axis` its axis."""

    id: str
    title: Text
    questions: list[Question] = field(default_factory=list)
    axis: Node | None = None


@dataclass
class Statement:
    """`hazard` is set where the statement differs between hazards, and needs an answer for each."""

    node: Node
    hazard: str | None = None
    parameters: Mapping[str, Value] = field(default_factory=dict)
    questions: list[Question] = field(default_factory=list)  # those that are asked nowhere else


@dataclass
class Checklist:
    """`node` is None for the checks of a pack that stand alone."""

    title: Text
    category: str
    node: Node | None = None
    statements: list[Statement] = field(default_factory=list)


@dataclass
class Survey:
    """Each fact is asked once, and so is a statement that several checklists share."""

    sections: list[Section]  # building, site, materials, structure, report
    tables: list[Section]  # the stories first, then the schedules
    results: list[Question]  # of an analysis, mostly one value a story
    checklists: list[Checklist]


def stub(
    standards: Sequence[str], facts: Mapping[str, object], rules: Sequence[Path] = ()
) -> Result:
    """The result of a building of which only these facts are known."""
    document = from_plain({"format": FORMAT, "standards": standards, **facts}, Place("kokoh new"))
    return Result(read_building(document, None, Options(rules=rules)))


def survey_of(result: Result) -> Survey:
    needs = Needs(result)
    checklists, reads = _checklists(result, needs)
    questions = _questions(result, needs, reads)
    sections = {
        key: Section(key, in_every_language(title)) for key, (title, _) in _SECTIONS.items()
    }
    axes = sorted(result.rulebook.tables.values(), key=lambda axis: axis.id != "story")
    tables = {axis.id: Section(axis.table, axis.title, axis=axis) for axis in axes}
    first = {each.node.id: each for part in checklists[::-1] for each in part.statements[::-1]}
    results, has_layout = [], any(map(is_of_layout, result.rulebook.tables))
    for name, question in questions.items():
        prefix = name.partition(".")[0]
        owner = next((key for key, (_, prefixes) in _SECTIONS.items() if prefix in prefixes), None)
        if (is_of_layout(name) and not question.node.default) or (has_layout and prefix == "line"):
            continue  # the grid and the points have places of their own, and show the lines
        if prefix in tables:
            tables[prefix].questions.append(question)
        elif prefix in _RESULTS or not _LISTED.isdisjoint(question.node.axes):
            results.append(question)
        elif owner or not question.checks or _is_general(question, first):
            sections[owner or "structure"].questions.append(question)
        else:
            first[question.checks[0]].questions.append(question)
    counting = [check for check, names in reads.items() if check and _STORY_COUNT in names]
    if counting and _STORY_COUNT not in questions and not _is_asked(tables["story"]):
        count = result.rulebook.nodes[_STORY_COUNT]  # as there are no stories to count
        sections["building"].questions.append(Question(count, counting))
    return Survey(
        [section for section in sections.values() if section.questions],
        [table for table in tables.values() if _is_asked(table)],
        results,
        checklists,
    )


def _is_asked(table: Section) -> bool:
    of_layout = is_of_layout(table.id) or table.id in SCHEDULES
    if table.axis and table.axis.id in RARE_TABLES:
        return bool(table.questions)
    return of_layout or any(each.checks for each in table.questions)


def _is_general(question: Question, statements: Mapping[str, Statement]) -> bool:
    return len({statements[check].node.group or check for check in question.checks}) >= SHARED_BY


def _questions(result: Result, needs: Needs, reads: dict[str, list[str]]) -> dict[str, Question]:
    nodes = result.rulebook.nodes
    labelling = [
        node.id
        for node in nodes.values()
        if (node.informative and node.id.partition(".")[0] not in (*_RESULTS, *_IMPORTED))
        or node.id in _ALWAYS
    ]
    placing = {axis.id for key, axis in result.rulebook.tables.items() if is_of_layout(key)}
    labelling += [
        name for name in nodes if name.partition(".")[0] in placing and nodes[name].kind == "fact"
    ]
    labelling += [name for name in _WITH_A_LAYOUT if placing]
    reads = {**reads, "": [*reads.get("", ()), *result.building.given, *labelling]}
    instead = needs.primary(name for names in reads.values() for name in names)
    found: dict[str, Question] = {}
    for check, names in reads.items():
        for name in dict.fromkeys(each for read in names for each in instead[read]):
            question = found.setdefault(name, Question(nodes[name]))
            question.checks += [check] if check else []
    for name in (test for strength in found.keys() & _TESTS for test in _TESTS[strength]):
        if name in nodes:
            found.setdefault(name, Question(nodes[name]))
    return {
        name: found[name]
        for name, node in nodes.items()
        if name in found and not needs.is_supplied(node)
        if not (placing and name.endswith(_OVERRIDES)) or name in result.building.given
        if not is_rarely_asked(name, result.building)
    }


def _checklists(result: Result, needs: Needs) -> tuple[list[Checklist], dict[str, list[str]]]:
    """With the facts that each statement reads; under "" are those that choose the statements."""
    plan, reads = result.run.verdicts.plan, dict[str, list[str]]({"": []})
    listed = [
        (node, list(_listed(result, needs, node, reads[""])))
        for lists in plan.checklists.values()
        for node in lists
    ]
    listed = [pair for pair in listed if pair[1]]
    forms: dict[str, set[str]] = {}
    for statement in (each for _, statements in listed for each in statements):
        forms.setdefault(statement.node.id, set()).add(repr(statement.parameters))
    tables: dict[str, Checklist] = {}
    seen = set()
    for node, statements in sorted(listed, key=lambda pair: _order(result, pair[0])):
        checklist = tables.setdefault(node.table, Checklist(node.title, node.category, node))
        checklist.title = _shared_title(checklist.title, node.title)
        for statement in statements:
            if len(forms[statement.node.id]) == 1:
                statement.hazard = None
            if (key := (statement.node.id, statement.hazard)) not in seen:
                seen.add(key)
                checklist.statements.append(statement)
        groups = list(dict.fromkeys(each.node.group for each in checklist.statements))
        checklist.statements.sort(key=lambda each: groups.index(each.node.group))
    checklists = list(tables.values())
    checklists += _lone_checks(result, (c for part in plan.lone_checks.values() for c in part))
    for statement in (each for checklist in checklists for each in checklist.statements):
        names = needs.of_rule(statement.node, statement.parameters)
        reads.setdefault(statement.node.id, []).extend(names)
    return [checklist for checklist in checklists if checklist.statements], reads


def _order(result: Result, checklist: Node) -> tuple[bool, bool, list[str]]:
    """Structural lists first, and among them those that are sure to apply."""
    sure = not checklist.when or True in cells_of(result.run.within({}, checklist.when))
    grouped = any(result.rulebook.nodes[item["id"]].group for item in checklist.items)
    return grouped, not sure, [part.rjust(8) for part in checklist.table.split("-")]


def _shared_title(one: Text, other: Text) -> Text:
    """Of two lists of one table, such as the levels of the nonstructural checklist."""
    if one == other:
        return one
    return {lang: text.partition(",")[0] for lang, text in one.items()}


def _listed(
    result: Result, needs: Needs, checklist: Node, choosing: list[str]
) -> Iterator[Statement]:
    def may_hold(formula: str, hazard: str) -> bool:
        if formula in ("", "always"):
            return True
        value = select(result.run.within({}, formula), {HAZARD: hazard}, result.labels)
        return not set(cells_of(value)) <= {False, NA}

    for hazard in map(str, result.labels[HAZARD]):
        if may_hold(checklist.when, hazard):
            choosing += needs.of_formula(checklist.when, {})
            bands = {item["band"] for item in checklist.items}
            bands = {band for band in bands if may_hold(band, hazard)}
            for band in bands - {"always"}:
                choosing += needs.of_formula(band, {})
            for item in checklist.items:
                if item["band"] in bands:
                    yield Statement(result.rulebook.nodes[item["id"]], hazard, item["with"])


def _lone_checks(result: Result, checks: Iterable[Node]) -> list[Checklist]:
    titles = {pack.id: pack.title for pack in result.rulebook.packs}
    by_pack: dict[str, Checklist] = {}
    for check in checks:
        asked = "U" in check.shown and not check.doubts
        if asked and status_of(result.run.verdicts.computed(check, {})) != "N/A":
            part = by_pack.setdefault(check.pack, Checklist(titles[check.pack], check.category))
            part.statements.append(Statement(check))
    return list(by_pack.values())
