"""A hazard calculator's figures merged into the text of a building file."""

import hashlib
from collections.abc import Iterator
from math import isclose
from pathlib import Path, PureWindowsPath

from kokoh.core.document import Item
from kokoh.core.errors import KokohError, Place, Problem, Refusal, error
from kokoh.core.files import decode
from kokoh.core.language import Message, say
from kokoh.core.nodes import HAZARD, Node
from kokoh.engine.building import Building, Options
from kokoh.engine.display import show_cell
from kokoh.engine.run import Run
from kokoh.formulas.arrays import cells_of, select
from kokoh.formulas.cells import Cell, is_known
from kokoh.inputs.building.loading import AS_IT_STANDS, parse_building
from kokoh.inputs.building.site_inputs import site_inputs
from kokoh.inputs.editing.drafts import Draft, NewValue
from kokoh.inputs.hazard.ministry_grid import EDITION
from kokoh.inputs.hazard.ministry_text import read_ministry
from kokoh.inputs.hazard.printouts import MINISTRY, Printout
from kokoh.inputs.hazard.usgs_reply import is_usgs_reply, read_usgs
from kokoh.inputs.merging.merge import STANDARDS_OF_A_NEW_FILE, Merged, starter_text
from kokoh.inputs.values.numbers import decimal_mark
from kokoh.inputs.values.scalars import check_bounds

MOST_SOURCE_BYTES = 2_000_000
PRINTED = "calculator"
_OF_THE_SITE = ("class", "latitude", "longitude")


def merge_hazard(
    text: str,
    path: Path,
    content: bytes,
    source: str,
    options: Options = AS_IT_STANDS,
    *,
    overwrite: bool = False,
    keep: bool = False,
) -> Merged:
    """The new text of the file at `path`. `content` is what the calculator gave."""
    written = decode(content)
    is_usgs = is_usgs_reply(written)
    if not text.strip():
        text = starter_text(path, STANDARDS_OF_A_NEW_FILE[: 1 if is_usgs else None])
    before = parse_building(text.encode("utf-8"), path, options)
    north, east = (_own(before, f"site.{key}") for key in ("latitude", "longitude"))
    point = (north, east) if type(north) is float and type(east) is float else None
    printout = read_usgs(written, source, point) if is_usgs else read_ministry(written, source)
    _vet(printout, before, source)
    conflicts = dict(_conflicts(printout, before, str(path)))
    if conflicts and not (overwrite or keep):
        advice = say(
            "Nothing was written. Add --overwrite to take the calculator's values, or --keep to "
            "keep the file's."
        )
        raise KokohError(*conflicts.values(), Problem(None, advice))
    notes = list(printout.notes)
    values: dict[str, float | str | bool | dict[str, float]] = dict(printout.inputs)
    printed = printout.printed | {"service": printout.service}
    for name, problem in conflicts.items() if keep else ():
        notes.append(say("Kept: {difference}", difference=problem.message))
        if name in ("site.ss", "site.s1") and isinstance(figure := values[name], float):
            printed[name.partition(".")[2]] = figure
        del values[name]
    # The building's own class and place stand, and the rules compare the calculator's with them.
    run = Run(before)
    for key in _OF_THE_SITE:
        if key in printed and not is_known(run[f"site.{key}"]):
            values[f"site.{key}"] = printed[key]
    if printout.class_assumed and "site.class" in values:
        if "site.class_assumed" in before.rulebook.nodes:
            values["site.class_assumed"] = True
        else:  # SNI takes another soil for a site with no data
            del values["site.class"]
            notes.append(say("The site class is only assumed there, so it is not taken."))
    draft, mark = Draft(text, str(path)), decimal_mark(_texts(before.document))
    origin = {"file": _name(source), "sha256": hashlib.sha256(content).hexdigest()}
    for name, value in values.items():
        if isinstance(value, dict):
            value = _given_by_hazard(before, name) | value
        draft.set(name, _written(value, mark), _unit(before, name))
        draft.set(f"sources.{name}", [origin])
    draft.remove(PRINTED)
    for key, figure in printed.items() if len(printed) > 1 else ():
        name = f"{PRINTED}.{key}"
        draft.set(name, _written(figure, mark), _unit(before, name))
    merged = draft.text()
    after = parse_building(merged.encode("utf-8"), path, options)
    notes += _mismatches(after)
    if printout.service == MINISTRY and "hazard.sxs" in after.rulebook.nodes:
        notes.append(
            say(
                "The ministry's calculators give no BSE-1E or BSE-2E. Unless you give hazard.ss "
                "and hazard.s1, each is tried at its cap."
            )
        )
    imported = [(name, _shown(value)) for name, value in values.items()]
    return Merged(merged, imported or [(PRINTED, "")], notes)


def _vet(printout: Printout, building: Building, source: str) -> None:
    nodes, packs = building.rulebook.nodes, {pack.id: pack for pack in building.rulebook.packs}
    edition = site_inputs(building.standards, packs).edition
    if printout.service == MINISTRY and edition not in ("", EDITION):
        message = say(
            "The ministry's calculators give the maps of SNI 1726:2019, and the building lists "
            "{edition}. Change its standards, or type that edition's values.",
            edition=edition,
        )
        raise error(Place(source), message)
    if not printout.inputs.keys() <= nodes.keys():
        message = say("These values are for ASCE 41. Add asce41-17 to the building's standards.")
        raise error(Place(source), message)
    named = printout.inputs | {f"{PRINTED}.{key}": each for key, each in printout.printed.items()}
    for name, value in named.items():
        try:
            for figure in value.values() if isinstance(value, dict) else [value]:
                if isinstance(figure, float):
                    check_bounds(nodes[name], figure)
        except Refusal as refusal:
            raise error(
                Place(source), say("{id}: {fault}", id=name, fault=refusal.message)
            ) from None


def _own(building: Building, name: str, hazard: str = "") -> Cell:
    """What the file itself gives, and not a grid; None where it gives nothing."""
    if not (given := building.given.get(name)) or hazard not in ("", *building.labels[HAZARD]):
        return None
    at = {HAZARD: hazard} if hazard else {}
    cell, item = (cells_of(select(part, at, building.labels))[0] for part in given[:2])
    return cell if is_known(cell) and isinstance(item, Item) else None


def _given_by_hazard(building: Building, name: str) -> dict[str, float]:
    cells = {str(label): _own(building, name, str(label)) for label in building.labels[HAZARD]}
    return {label: cell for label, cell in cells.items() if type(cell) is float}


def _conflicts(printout: Printout, building: Building, file: str) -> Iterator[tuple[str, Problem]]:
    for name, value in printout.inputs.items():
        node = building.rulebook.nodes[name]
        for hazard, figure in value.items() if isinstance(value, dict) else [("", value)]:
            own = _own(building, name, hazard)
            if own is not None and not (type(own) is float and isclose(own, figure, rel_tol=1e-3)):
                message = _difference(node, f"{name} {hazard}".strip(), own, figure)
                yield name, Problem(Place(file), message)


def _mismatches(building: Building) -> Iterator[Message]:
    """The rules recompute what was printed, now and at every later evaluation."""
    run, differs = Run(building), False
    for check in run.verdicts.plan.doubting:
        if not any(name.startswith(("site.", "hazard.")) for name in check.doubts):
            continue
        if any(cell is False for cell in cells_of(run.verdicts.computed(check, {}))):
            yield say(
                "Mismatch in {id}. {remedy} Until then, the passes that rest on it are U.",
                id=check.id,
                remedy=check.remedy,
            )
            differs = True
    for name in building.given if differs else ():
        own = run.nodes.get(name.replace(f"{PRINTED}.", "site."))
        if own and own.id != name and is_known(run[own.id]) and not _same(run[own.id], run[name]):
            yield _difference(own, own.id, run[own.id], run[name])


def _same(own: Cell, other: Cell) -> bool:
    return isclose(own, other, rel_tol=1e-4) if type(own) is float else bool(own == other)


def _difference(node: Node, name: str, own: Cell, other: Cell) -> Message:
    return say(
        "{id} is {own} for this building, and {other} from the calculator.",
        id=name,
        own=show_cell(own, node),
        other=show_cell(other, node),
    )


def _texts(item: Item) -> Iterator[str]:
    if isinstance(item.value, str):
        yield item.value
    elif item.value:
        for part in item.value.values() if isinstance(item.value, dict) else item.value:
            yield from _texts(part)


def _unit(building: Building, name: str) -> str:
    """An acceleration in g needs none."""
    unit = building.rulebook.nodes[name].unit
    return "" if unit == "g" else unit


def _written(value: float | str | bool | dict[str, float], mark: str) -> NewValue:
    """With the file's decimal mark, and never three decimals, which could be thousands."""
    if isinstance(value, dict):
        return {label: _written(figure, mark) for label, figure in value.items()}
    if not isinstance(value, float):
        return value
    text = f"{value:.10g}"
    text += "0" * (abs(value) >= 1 and len(text.partition(".")[2]) == 3)
    return text.replace(".", ",") if mark == "," else text


def _shown(value: float | str | bool | dict[str, float]) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{label}: {figure:g}" for label, figure in value.items())
    return f"{value:.10g}" if isinstance(value, float) else str(value).replace("True", "true")


def _name(source: str) -> str:
    return source[:300] if "?" in source else PureWindowsPath(source).name
