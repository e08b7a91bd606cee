"""A trace in words, for the terminal, the HTML report and the web app."""

import re
from collections.abc import Iterator
from pathlib import PurePath
from typing import NamedTuple

from kokoh.core.language import Message, pick, say
from kokoh.core.nodes import Node
from kokoh.engine.display import at_text
from kokoh.engine.trace import Step, Tracer, member_of
from kokoh.formulas.arrays import Label, cells_of
from kokoh.formulas.cells import Unknown
from kokoh.reporting.parts.outline import outline
from kokoh.reporting.parts.workings import working

EVIDENCE_WORDS = {
    "corroborated": say("corroborated"),
    "recalled": say("recalled"),
    "unsure": say("unsure"),
}


class Line(NamedTuple):
    """One step of a derivation. A step that was shown before has `repeated`, and no children."""

    depth: int
    step: Step
    repeated: bool
    id: str
    title: str
    where: str
    formula: str
    numbers: str
    result: str
    origin: str  # the input line, the assumption, or the clause and its evidence


def evidence_text(node: Node, lang: str, mark: str = "") -> str:
    if node.verified:
        who = ", ".join(filter(None, (node.verified["by"], node.verified.get("date"))))
        return say("verified by {who}", who=who).render(lang)
    word = EVIDENCE_WORDS.get(mark or node.evidence)
    if node.seen_for and (mark or node.evidence) == "recalled":
        word = say("seen only for {edition}", edition=node.seen_for)
    return word.render(lang) if word else ""


def clause_text(node: Node, lang: str) -> str:
    """A clause is written once, in English; the outline has the words for other languages."""
    words = outline()["clause_words"].get(lang)
    if not words:
        return node.clause
    phrases = "|".join(map(re.escape, sorted(words, key=len, reverse=True)))
    return re.sub(rf"\b(?:{phrases})(?!\w)", lambda found: words[found[0]], node.clause)


def standard_name(pack: str) -> str:
    """`asce41-17` as `ASCE 41-17`, and `sni1726-2019` as `SNI 1726:2019`."""
    if not (found := re.fullmatch(r"([a-z]+)(\d+)-(\d+)", pack)):
        return pack
    return f"{found[1].upper()} {found[2]}{':' if len(found[3]) == 4 else '-'}{found[3]}"


def citation(node: Node, lang: str, mark: str = "", ids: bool = False) -> str:
    """The pack, clause and evidence of a rule."""
    pack = node.amended_by[-1] if node.amended_by else node.pack
    clause = clause_text(node, lang)
    # A pack that is one standard's edition has a year in its id, and its clauses do not name it.
    if clause and re.search(r"-\d", pack) and not re.match(r"[A-Z]{3,}\b|Kokoh", clause):
        clause = f"{pack if ids else standard_name(pack)} {clause}"
    return "; ".join(filter(None, (clause, evidence_text(node, lang, mark))))


def describe(
    step: Step,
    tracer: Tracer,
    lang: str,
    units: str = "si",
    ids: bool = False,
    with_logic: bool = True,
) -> Line:
    rulebook = tracer.result.rulebook
    formula, numbers, result, remarks = working(step, rulebook, lang, units, ids, with_logic)
    if step.excluded and formula:
        formula = say("applies only where {test}", test=formula).render(lang)
    origins = [*remarks, *(each.render(lang) for each in _origins(step))]
    if "derived" in step.origins or not step.node.holds_value:
        origins.append(citation(step.node, lang, ids=ids))
    return Line(
        0,
        step,
        False,
        step.node.id,
        pick(step.node.title, lang) or step.node.id,
        at_text(step.at, rulebook, lang),
        formula,
        numbers,
        "" if step.node.kind == "table" else result,
        "; ".join(filter(None, origins)),
    )


def derivation(
    step: Step, tracer: Tracer, lang: str, units: str = "si", ids: bool = False
) -> list[Line]:
    """The step and all below it, in reading order."""
    return [
        describe(each, tracer, lang, units, ids)._replace(depth=depth, repeated=not is_new)
        for depth, each, is_new in tracer.walk(step, set())
    ]


def member_derivation(
    step: Step, tracer: Tracer, lang: str, units: str = "si", ids: bool = False
) -> tuple[list[Line], list[Line]]:
    """The steps of one member, and the input behind them.

    A figure of the building or of another member stands with its value alone.
    """
    member = member_of(step.at).items()
    seen: set[Step] = set()

    def lines(top: Step, depth: int) -> Iterator[Line]:
        line = describe(top, tracer, lang, units, ids)._replace(depth=depth, repeated=top in seen)
        if not (top.at.items() >= member or top.node.kind == "function"):
            yield line._replace(formula="", numbers="", repeated=False)
            return
        yield line
        if top not in seen:
            seen.add(top)
            for below in tracer.inputs(top):
                yield from lines(below, depth + 1)

    read: dict[Node, dict[str, Label]] = {}  # with the labels that all its readings share
    for _, each, _ in tracer.walk(step, set()):
        if {"given", "assumed"}.intersection(each.origins):
            read[each.node] = dict(read.get(each.node, each.at).items() & each.at.items())
    inputs = [
        describe(tracer.step(node, at), tracer, lang, units, ids)._replace(formula="", numbers="")
        for node, at in read.items()
    ]
    return list(lines(step, 0)), sorted(inputs, key=lambda line: (not line.step.places, line.id))


def _origins(step: Step) -> list[Message]:
    found = []
    if step.places:
        first = step.places[0]._replace(file=PurePath(step.places[0].file).name)
        last = step.places[-1]
        span = f"{first}–{last.cell or last.line}" if len(step.places) > 1 else str(first)
        answered = "answered" in step.origins
        found.append(
            say("answered at {place}", place=span)
            if answered
            else say("given at {place}", place=span)
        )
    for source in step.sources:
        parts = [str(source[key]) for key in ("file", "table", "case") if source.get(key)]
        parts += [f"sha256 {str(source['sha256'])[:12]}"] if source.get("sha256") else []
        if isinstance(corners := source.get("corners"), tuple):
            nodes = ", ".join("({:.10g}, {:.10g}) {:.6g}".format(*each) for each in corners)
            message = say(
                "interpolated from {source}, at the nodes {nodes}",
                source=", ".join(parts),
                nodes=nodes,
            )
            found.append(message)
        else:
            found.append(say("imported from {source}", source=", ".join(parts)))
    if "assumed" in step.origins:
        found.append(say("assumed"))
    if "missing" in step.origins:
        found.append(say("not given"))
    gaps = [cell for cell in cells_of(step.value) if type(cell) is Unknown]
    return found + list({str(each): each for gap in gaps for each in gap.reasons}.values())
