"""Warnings and findings that go with a result."""

import math
import re
from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from kokoh.core.errors import Place
from kokoh.core.language import Message, pick, say
from kokoh.core.nodes import Node, Text
from kokoh.core.units import parse_unit
from kokoh.engine.answering import status_of
from kokoh.engine.caps import SettledRun
from kokoh.engine.claims import SHARE_ALLOWED
from kokoh.engine.display import cell_text, show_at, show_cell
from kokoh.engine.run import Run
from kokoh.engine.under_caps import shown_caps
from kokoh.engine.verdicts import Verdict
from kokoh.formulas.arrays import Label, cells_of, cellwise, labelled, select
from kokoh.formulas.cells import Cell, Range, Unknown, is_known

_PLACEHOLDER = re.compile(r"\{([\w.]+)\}")
_MOST_LABELS = 20


class Notice(NamedTuple):
    id: str
    level: str  # warning or finding
    message: Message
    place: Place | None = None


def notices(run: Run, notes: Sequence[Node], rows: Sequence[Verdict]) -> Iterator[Notice]:
    answered = [row for row in rows if row.answer]
    for problem in run.building.warnings:
        yield Notice("", "warning", problem.message, problem.place)
    yield from _given_against_derived(run)
    yield from {str(each): each for each in _answers_against_facts(answered)}.values()
    if run.rulebook.withholds:
        yield from {str(each): each for each in _answers_that_need_a_note(answered)}.values()
    yield from _unlisted_deficiencies(run, answered)
    if run.solved:
        yield from _refused_models(run)
    for note in notes:
        yield from note_notices(run, note)
    if isinstance(run, SettledRun):
        yield from _at_the_caps(run, notes)


def _at_the_caps(run: SettledRun, told: Sequence[Node]) -> Iterator[Notice]:
    """That caps were used, and the notes which the evaluation at the caps has to add."""
    message = say(
        "The hazard is not fully known, so it was tried at its cap, the level for a new building: "
        "{caps}. What passes there is C. What fails there stays U until the hazard is given.",
        caps=shown_caps(run),
    )
    yield Notice(next(iter(run.capped.taken)).id, "finding", message)
    for note in run.verdicts.plan.notes:
        if note not in told and run.capped.reaches(note):
            for notice in note_notices(run.capped, note):
                yield notice._replace(message=say("At the cap: {text}", text=notice.message))


def note_notices(run: Run, note: Node) -> Iterator[Notice]:
    """One for each cell where the note applies. Cells with the same values share one."""
    places = [at for at, cell in labelled(run.rule(note)(run), run.labels) if cell is True]
    alike: dict[str, list[dict[str, Label]]] = {}
    for at in places if _PLACEHOLDER.search(note.text.get("en", "")) else places[:1]:
        alike.setdefault(str(_filled_in(run, note, at, [])), []).append(at)
    for own in alike.values():
        text = _filled_in(run, note, own[0], own)
        yield Notice(note.id, note.level, Message("{text}", {"text": text}))


def _filled_in(run: Run, note: Node, at: dict[str, Label], places: list[dict[str, Label]]) -> Text:
    """A note's text, with the value of each `{id}` in it, and the labels of each `{axis}`."""

    def words(lang: str, found: re.Match[str]) -> str:
        if found[1] in at:
            return _first_labels(list(dict.fromkeys(place[found[1]] for place in places)))
        if found[1] in run.labels:
            return _first_labels(run.labels[found[1]])
        node = run.nodes.get(found[1])
        if not (node and node.holds_value):
            return found[0]
        cell = cells_of(select(run[node.id], at, run.labels))[0]
        if type(cell) is float and node.unit:
            factor = parse_unit(node.unit).factor
            cell = float(f"{cell / factor:.3g}") * factor
        return pick(node.choices.get(cell, {}), lang) or cell_text(cell, node, lang)

    return {lang: _PLACEHOLDER.sub(partial(words, lang), text) for lang, text in note.text.items()}


def _first_labels(labels: list[Label]) -> str:
    more = len(labels) - _MOST_LABELS
    return ", ".join(map(str, labels[:_MOST_LABELS])) + (f" (+{more})" if more > 0 else "")


def _refused_models(run: Run) -> Iterator[Notice]:
    """No result lists a model, so say here why one could not be made. Its cause is met first."""
    told: set[str] = set()
    for name, value in run.items():
        node = run.nodes.get(name)
        for cell in cells_of(value) if node and node.type == "model" else ():
            for reason in cell.reasons if type(cell) is Unknown and not cell.stands else ():
                if str(reason) not in told:
                    told.add(str(reason))
                    message = say(
                        "{title} could not be worked out, so what rests on it is U. {reason}",
                        title=run.rulebook.title(name),
                        reason=reason,
                    )
                    yield Notice(name, "warning", message)


def _differ(given: Cell, derived: Cell) -> bool:
    if not (is_known(given) and is_known(derived)) or Range in (type(given), type(derived)):
        return False
    if type(given) is float:
        return bool(abs(given - derived) > SHARE_ALLOWED * abs(given) + 1e-12)
    return bool(given != derived)


def _given_against_derived(run: Run) -> Iterator[Notice]:
    for name, given in run.building.given.items():
        node = run.nodes[name]
        # A figure that is meant to replace a constant disagrees with no other fact.
        if node.tolerance == math.inf and not node.reads:
            continue
        if not node.formula or True not in cells_of(
            cellwise(_differ, given.value, run.derived(node))
        ):
            continue
        triples = cellwise(lambda *parts: parts, given.value, run.derived(node), given.items)
        at: dict[str, Label]
        at, (own, derived, item) = next(
            pair for pair in labelled(triples, run.labels) if _differ(*pair[1][:2])
        )
        message = say(
            "{title}{where} is given as {given}; the other facts give {derived}.",
            title=node.title or name,
            where=show_at(at, run.rulebook, " ({labels})"),
            given=show_cell(own, node),
            derived=show_cell(derived, node),
        )
        yield Notice(name, "warning", message, item.place)


def _answers_against_facts(rows: Sequence[Verdict]) -> Iterator[Notice]:
    for row in rows:
        answer, computed = row.answer, status_of(row.cells)
        if not (answer and answer.status) or computed in ("U", answer.status):
            continue
        if answer.note and row.status == answer.status:
            continue
        message = say(
            "{title} is answered {answer}, but the facts give {computed}. "
            "The answer has no note, so {status} stands. Add a note that says why, or remove it.",
            title=row.node.title or row.node.id,
            answer=answer.status,
            computed=computed,
            status=row.status,
        )
        yield Notice(row.node.id, "warning", message, answer.place)


def _answers_that_need_a_note(rows: Sequence[Verdict]) -> Iterator[Notice]:
    for row in rows:
        if (answer := row.answer) and answer.status in ("C", "N/A") and row.status == "U":
            # Under a doubt the mend is in the input, and the doubt names what it withholds.
            if any(type(cell) is Unknown and cell.doubts for cell in cells_of(row.cells)):
                continue
            message = say(
                "{title} is answered {answer} with no note, so it stays U. Add a note that says "
                "why.",
                title=row.node.title or row.node.id,
                answer=answer.status,
            )
            yield Notice(row.node.id, "warning", message, answer.place)


def _unlisted_deficiencies(run: Run, rows: Sequence[Verdict]) -> Iterator[Notice]:
    """An engineer's NC must not vanish because no checklist of this building asks for it."""
    used = {id(row.answer) for row in rows}
    groups = {row.node.group for row in rows}
    for name, by_hazard in run.building.answers.items():
        for hazard, answer in () if name in groups else by_hazard.items():
            if answer.status == "NC" and id(answer) not in used:
                message = say(
                    "{title}{where} is answered NC, but is not listed for this building, so it "
                    "does not count as a deficiency.",
                    title=run.rulebook.title(name),
                    where=f" ({hazard})" if hazard else "",
                )
                yield Notice(name, "warning", message, answer.place)
