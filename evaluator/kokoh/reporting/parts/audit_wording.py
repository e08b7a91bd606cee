"""An audit and a solution in words, the same in the terminal and in the report."""

from collections.abc import Iterator

from kokoh.core.language import Message, format_number, say
from kokoh.core.nodes import STATUSES
from kokoh.engine.claims import Claim, overlaps
from kokoh.engine.trace import Step
from kokoh.formulas.arrays import cells_of
from kokoh.formulas.cells import Range, ends
from kokoh.reporting.parts.derivation import Line, describe
from kokoh.reporting.parts.page import Page
from kokoh.reporting.parts.workings import value_text
from kokoh.review.audit import Audited, Lean, deviation
from kokoh.review.effects import VerdictChange
from kokoh.review.what_it_takes import Solution, Solutions

MOST_INPUTS = 5

SIDE_WORDS = {
    "unsafe": say("Unsafe side"),
    "both": say("Both sides"),
    "unknown": say("Cannot tell"),
    "safe": say("Safe side"),
    "neither": say("No effect"),
}
_WHY = {
    Lean("unsafe", "itself"): say("The claim is more favourable than the computed verdict."),
    Lean("safe", "itself"): say("The claim is stricter than the computed verdict."),
    Lean("neither", "itself"): say("Neither the claim nor the computed verdict is a deficiency."),
    Lean("unsafe", "verdicts"): say("The claim makes verdicts more favourable."),
    Lean("safe", "verdicts"): say("The claim makes verdicts stricter."),
    Lean("both", "verdicts"): say("The claim makes some verdicts stricter and others less so."),
    Lean("unsafe", "ratios"): say("The claim lowers the ratios of demand to limit."),
    Lean("safe", "ratios"): say("The claim raises the ratios of demand to limit."),
    Lean("both", "ratios"): say(
        "The claim raises some ratios of demand to limit and lowers others."
    ),
    Lean("unsafe", "demands"): say("The claim eases statements that still lack facts."),
    Lean("safe", "demands"): say("The claim tightens statements that still lack facts."),
    Lean("both", "demands"): say("The claim eases some open statements and tightens others."),
    Lean("unsafe", "trend"): say(
        "No governing ratio moves here, but over a wider range a change in this direction eases "
        "the checks."
    ),
    Lean("safe", "trend"): say(
        "No governing ratio moves here, but over a wider range a change in this direction tightens "
        "the checks."
    ),
    Lean("neither"): say("The claim moves no verdict and no governing ratio."),
    Lean("unknown"): say("No computed verdict shows on which side the claim errs."),
}


def tally(audited: list[Audited]) -> Message:
    agreement = [each.agrees for each in audited]
    return say(
        "Claims: {all}. Agree: {agree}. Differ: {differ} (unsafe side: {unsafe}). "
        "Cannot be recomputed: {open}.",
        all=len(audited),
        agree=agreement.count(True),
        differ=agreement.count(False),
        unsafe=sum(each.side in ("unsafe", "both") for each in audited),
        open=agreement.count(None),
    )


def figures(page: Page, each: Audited) -> list[list[str]]:
    """Where, claimed, computed, difference and finding. Cells that all read alike share a row."""
    rows = [
        [
            page.where(cell.at),
            page.value(cell.claimed, cell.node),
            "" if cell.computed is None else page.value(cell.computed, cell.node),
            _percent(cell, page.lang),
            page(
                SIDE_WORDS[lean.side]
                if lean
                else say("Agrees")
                if cell.agrees
                else say("Cannot be recomputed")
            ),
        ]
        for cell, lean in zip(each.cells, each.leans, strict=True)
    ]
    return [["", *rows[0][1:]]] if all(row[1:] == rows[0][1:] for row in rows) else rows


def _percent(cell: Claim, lang: str) -> str:
    share = deviation(cell) if cell.agrees is False else None
    if share is None:
        return ""
    percent = round(abs(share) * 100, 1 if abs(share) < 0.1 else 0)
    return f"{'+' if share > 0 else '−'}{format_number(percent, lang, digits=2)}%"


def why(each: Audited) -> Message:
    if each.side == "both" != each.lead[1].side:
        return say("Some of its values err on the safe side, and others on the unsafe side.")
    return _WHY[each.lead[1]]


def consequences(page: Page, each: Audited) -> str:
    """The verdicts that change. Those that change alike at several places are named once."""
    grouped: dict[tuple[object, ...], list[VerdictChange]] = {}
    for change in sorted(each.changes, key=lambda change: change.direction):
        grouped.setdefault((change.node, change.before, change.after), []).append(change)
    texts = []
    for changes in grouped.values():
        node, _, before, after = changes[0]
        where = ", ".join(filter(None, (page.where(change.at) for change in changes)))
        old, new = (
            page.value(cell, node) if cell else page(say("not listed")) for cell in (before, after)
        )
        texts.append(f"{page.title(node.id)}{f' ({where})' if where else ''}: {old} → {new}")
    if texts:
        return page(say("If the claim is taken as true: {changes}.", changes="; ".join(texts)))
    if each.lead[1].basis == "itself":
        return page(say("If the claim is taken as true, no other verdict changes."))
    return page(say("If the claim is taken as true, no verdict changes."))


def brief_derivation(page: Page, claim: Claim) -> list[Line]:
    """The computed side of a claim: its own formula, and the values that go straight into it."""
    step = _step(page, claim)
    inputs = [each for each in page.tracer.inputs(step) if each.node.holds_value and each.origins]
    inputs = [
        each
        for each in inputs
        if any(type(cell) in (float, Range) for cell in cells_of(each.value))
    ] or inputs
    below = [describe(each, page.tracer, page.lang, page.units) for each in inputs[:MOST_INPUTS]]
    top = describe(step, page.tracer, page.lang, page.units)
    if claim.node.choices:
        formula = "" if top.formula == top.result else top.formula
        top = top._replace(formula=formula, result=page.value(claim.computed, claim.node))
    # A formula with no numbers to put in is a constant, which the result already shows.
    return [top, *(line._replace(depth=1, formula=line.numbers and line.formula) for line in below)]


def _step(page: Page, claim: Claim) -> Step:
    if claim.node.kind != "check":
        return page.tracer.step(claim.node, claim.at)
    rows = [row for row in page.result.checks if row.node is claim.node]
    rows = [row for row in rows if overlaps(row.at, claim.at)]
    lead = min(rows, key=lambda row: (STATUSES.index(row.status), -(row.ratio or 0.0)))
    return page.tracer.of_check(lead, claim.at)


def needed(page: Page, solution: Solution) -> str:
    """`Plan area of the walls ≥ 62.9 m² (now 44.26 m²)`, for each fact that has to change."""
    if not solution.needed:
        return page(say("no value that was tried makes it comply"))
    texts = []
    for fact, value in solution.needed.items():
        present = solution.present[fact]
        cell = page.cell(value, fact, solution.at).text
        now = value_text(
            present, fact, page.lang, page.units, is_typed=fact.id in page.result.building.given
        )
        if fact.unit == "any":
            now = page.cell(cells_of(present)[0], fact, solution.at).text
        else:
            cell = page.value(value, fact)
        known = [ends(each) for each in cells_of(present) if type(each) in (float, Range)]
        rises = any(value > low for low, _ in known)
        falls = any(value < high for _, high in known)
        relation = "=" if rises == falls else "≥" if rises else "≤"
        need = f"{page.title(fact.id)} {relation} {cell}"
        texts.append(page(say("{need} (now {now})", need=need, now=now)))
    if solution.status == "U":
        texts.append(page(say("it is then U, as other facts are missing")))
    return ", ".join(texts)


def cautions(solutions: Solutions) -> Iterator[Message]:
    if solutions.untried:
        yield say("Places not solved here: {count}.", count=solutions.untried)
    if solutions.fail_elsewhere:
        yield say("With all these values together, the statement fails at another place.")
    if any(each.needed for each in solutions.found):
        yield say(
            "These are the nearest values that will do, with all other facts as they are. "
            "They are no retrofit design."
        )
