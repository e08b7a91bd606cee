"""How the verdicts stand against each performance level that is sought."""

from typing import NamedTuple

from kokoh.engine.checks import Check
from kokoh.engine.result import Result
from kokoh.formulas.arrays import Label
from kokoh.reporting.parts import findings
from kokoh.reporting.parts.headline import tone
from kokoh.reporting.parts.outline import outline
from kokoh.reporting.parts.page import Page

STANDINGS = ("missed", "screened_out", "open", "structure_only", "met")  # worst first


class Aim(NamedTuple):
    hazard: Label
    level: str
    name: str  # of the level
    standing: str


def aims(page: Page) -> list[Aim]:
    """The owner's objective, or that of an analysis, or else the levels of Tier 1."""
    result, spec = page.result, outline()["objective"]
    screened = _by_hazard(result, spec["screened"])
    is_own = spec["sought"] in result.building.given
    is_sought = is_own or spec["sought"] in result.evaluated
    name = spec["sought"] if is_sought else spec["screened"]
    found = []
    for hazard, level in _by_hazard(result, name).items():
        # Tiers 1 and 2 speak only for their own level.
        is_screened = screened.get(hazard) == level or not is_own
        words = page(result.rulebook.nodes[name].choices.get(level, {})) or level
        found.append(Aim(hazard, level, words, _standing(page, hazard, is_screened)))
    return found


def _by_hazard(result: Result, name: str) -> dict[Label, str]:
    hazards = result.labels["hazard"]
    return {each: str(cell) for each in hazards for _, cell in result.cells(name, {"hazard": each})}


def _standing(page: Page, hazard: Label, is_screened: bool) -> str:
    result, spec, pair = page.result, outline()["objective"], outline()["second_look"]
    failed = [row for row in result.checks if row.status == "NC" and _is_at(result, row, hazard)]
    standing = [row for row in failed if is_screened and not findings.is_cleared([row], result)]
    if any(row.id in spec["analyses"] for row in failed):
        return "missed"
    if any(row.category == pair["category"] for row in standing):
        return "missed"
    if any(row.category == pair["examines"] for row in standing):
        return "screened_out"
    is_cleared = findings.is_structure_cleared(result)
    by_tier3 = is_cleared and [cell for _, cell in result.cells(spec["tier3"])] == ["met"]
    if not (is_screened or by_tier3):
        return "open"
    if page.headline.label in spec["met"] and tone(result) == "C":
        return "met"
    is_shaken = page.doubts or any(row.category in spec["unsettling"] for row in failed)
    return "structure_only" if is_cleared and not is_shaken else "open"


def _is_at(result: Result, row: Check, hazard: Label) -> bool:
    """Tier 3 has one row for all hazards, so its members and actions say where it fails."""
    spec = outline()["objective"]["acceptance"]
    if row.id != spec["check"] or row.computed != "NC":
        return row.at.get("hazard", hazard) == hazard
    at = {"hazard": hazard}
    if any(cell is False for _, cell in result.cells(spec["members"], at)):
        return True
    failing = (at for at, cell in result.cells(spec["actions"]) if cell is False)
    return any(cell == hazard for at in failing for _, cell in result.cells(spec["hazard"], at))


def overall(page: Page, found: list[Aim]) -> str:
    """The worst standing; empty where no level is sought."""
    if found and page.headline.label in outline()["objective"]["missed"]:
        return "missed"
    return min((each.standing for each in found), key=STANDINGS.index, default="")
