"""What a reader looks for first in a result: the deficiencies and the open items."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from kokoh.core.language import LANGUAGES, format_ratio, say
from kokoh.core.nodes import HAZARD, SANITY, STATUSES, Node, Text
from kokoh.engine.answering import worst
from kokoh.engine.checks import Check
from kokoh.engine.display import at_text
from kokoh.engine.result import Result
from kokoh.formulas.arrays import At, shape_of
from kokoh.reporting.parts.consequences import Consequences
from kokoh.reporting.parts.outline import outline


class Finding(NamedTuple):
    """One check with all its rows, the governing one first."""

    node: Node
    status: str
    rows: list[Check]

    @property
    def lead(self) -> Check:
        return self.rows[0]

    @property
    def failing(self) -> list[Check]:
        return [row for row in self.rows if row.status == self.status]

    @property
    def is_open(self) -> bool:
        return any(row.status == "U" for row in self.rows)


def findings(checks: Iterable[Check]) -> list[Finding]:
    grouped: dict[str, list[Check]] = {}
    for check in checks:
        grouped.setdefault(check.id, []).append(check)
    for rows in grouped.values():
        if len(rows) > 1:
            rows.sort(key=lambda row: (STATUSES.index(row.status), -(row.ratio or 0.0)))
    return [
        Finding(rows[0].node, worst([row.status for row in rows]), rows)
        for rows in grouped.values()
    ]


def is_on_the_input(check: Check) -> bool:
    return check.category == SANITY


def on_the_building(result: Result) -> list[Finding]:
    """Every check but those on the input itself."""
    return findings(check for check in result.checks if not is_on_the_input(check))


def deficiencies(result: Result) -> list[Finding]:
    """The gravest consequence first, and then the worst ratio. Those that are cleared come last.

    One that Tier 2 confirms is listed once, as Tier 1 found it.
    """
    failed = [each for each in on_the_building(result) if each.status == "NC"]
    named = {each.node.id for each in failed}
    failed = [each for each in failed if examined_id(each.lead) not in named]
    consequences = Consequences(result.rulebook)

    def gravity(each: Finding) -> tuple[bool, float, float]:
        rank = consequences.of(each.lead, examined_id(each.lead)).rank
        return is_cleared(each.failing, result), rank, -max(shown_ratio(each.lead) or 0.0, 0.99)

    return sorted(failed, key=gravity)


def is_cleared(rows: list[Check], result: Result) -> bool:
    """Whether a higher tier has lifted these rows of one statement of Tier 1 or Tier 2."""
    pair = outline()["second_look"]
    if rows[0].category not in (pair["examines"], pair["category"]):
        return False
    if is_structure_cleared(result):
        return True
    passed = [row for row in result.checks if row.status == "C" and examined_id(row) == rows[0].id]
    return all(any(row.at.items() >= each.at.items() for each in passed) for row in rows)


def is_structure_cleared(result: Result) -> bool:
    return [cell for _, cell in result.cells(outline()["conclusion"]["cleared"])] == [True]


def shown_ratio(check: Check) -> float | None:
    """None where the figures compared are no demand and limit, such as two depths."""
    return None if check.id in outline()["without_ratio"] else check.ratio


def examined_id(check: Check) -> str:
    """For a row of Tier 2, the id of the Tier 1 statement that it examines."""
    pair = outline()["second_look"]
    is_second = check.category == pair["category"]
    return f"{pair['examines']}.{check.id.partition('.')[2]}" if is_second else ""


def first_look(check: Check, result: Result) -> Check | None:
    """The Tier 1 row that a row of Tier 2 examines."""
    name = examined_id(check)
    rows = [row for row in result.checks if row.id == name and row.at.items() >= check.at.items()]
    return findings(rows)[0].lead if rows else None


def counts(found: Iterable[Finding]) -> dict[str, int]:
    tally = Counter(each.status for each in found)
    return {status: tally[status] for status in ("C", "NC", "N/A", "U")}


def shown_counts(found: Iterable[Finding]) -> dict[str, int]:
    """One that fails in one case and is open in another is counted as both NC and U."""
    found = list(found)
    return counts(found) | {"U": sum(each.is_open for each in found)}


def ratio_words(check: Check) -> Text:
    """A ratio that a missing fact could raise says so."""
    if (ratio := shown_ratio(check)) is None:
        return dict.fromkeys(LANGUAGES, "")
    if ratio == float(outline()["no_strength"]):  # a cap, and no computed figure
        return dict.fromkeys(LANGUAGES, f"≥ {ratio:.0f}")
    figure = {lang: format_ratio(ratio, lang) for lang in LANGUAGES}
    bound = say("at least {ratio}", ratio=figure)
    return {lang: bound.render(lang) for lang in LANGUAGES} if check.at_least else figure


def location(check: Check, result: Result, lang: str) -> str:
    """Where the row governs, or which components the engineer listed."""
    parts = (
        [part for part in check.answer.components if part.status == check.status]
        if check.answer
        else []
    )
    if parts:
        return "; ".join(
            ", ".join(
                filter(
                    None,
                    (f"{part.count} × {part.name}" if part.count else part.name, part.location),
                )
            )
            for part in parts
        )
    at = check.governing.at if check.computed == check.status else check.at
    return at_text(telling(at, check, result), result.rulebook, lang)


def telling(at: At, check: Check, result: Result) -> At:
    """The labels of a cell, less a hazard that makes no difference to the check."""
    alike = {(row.status, row.ratio) for row in result.checks if row.id == check.id}
    cells = result.run.verdicts.computed(check.node, check.parameters)
    if len(alike) > 1 or (HAZARD in dict(shape_of(cells)) and check.computed == check.status):
        return at
    return {axis: label for axis, label in at.items() if axis != HAZARD}
