"""A building file in the other format, read back to prove that nothing was lost."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from kokoh.core import expect
from kokoh.core.document import Item
from kokoh.core.errors import KokohError, Place, Problem
from kokoh.core.language import say
from kokoh.engine.building import Answer, Building, Given
from kokoh.engine.result import Result
from kokoh.forms.contents import Contents, WrittenValue, contents_of
from kokoh.forms.saving import is_workbook_name, refuse_existing, relative_folder, save_as
from kokoh.formulas.arrays import cellwise, labelled
from kokoh.formulas.cells import Cell, Range, is_known
from kokoh.inputs.building.attachments import folder_of
from kokoh.inputs.building.hidden_values import refuse_to_copy_doubted
from kokoh.inputs.building.loading import parse_building, read_building
from kokoh.inputs.building.reader import FORMAT
from kokoh.inputs.editing.rewriting import NULL, Source
from kokoh.inputs.layout.placing import PLAN
from kokoh.inputs.layout.section import LAYOUT, LISTS, RETROFIT, is_of_layout
from kokoh.inputs.retrofit.rows import LATEST
from kokoh.inputs.values.keys import as_id
from kokoh.inputs.workbook.vocabulary import put, with_unit
from kokoh.packs.manifests import available_packs


def convert_building(building: Building, target: Path, lang: str = "en") -> None:
    """Write a loaded building as .xlsx or .yaml, with its photos and records beside it."""
    as_workbook = is_workbook_name(target)
    refuse_existing(target)
    refuse_to_copy_doubted(building)
    top = {as_id(key): item for key, item in expect.mapping(building.document).items()}
    named = expect.words(top["rules"]) if "rules" in top else []
    folders = [folder_of(building) / name.replace("\\", "/") for name in named]
    contents = contents_of(
        building, building.name, [relative_folder(each, target) for each in folders]
    )
    options = replace(building.options, packs=available_packs([*folders, *building.options.rules]))
    try:
        if as_workbook:
            from kokoh.forms.workbook import survey_workbook

            content = survey_workbook(Result(building), contents, lang)
        else:
            content = as_yaml(contents).encode()
        # Read in the old folder, where the photos and records are.
        again = parse_building(content, folder_of(building) / target.name, options)
    except KokohError as fault:
        raise KokohError(_refusal(target), *fault.problems) from None
    before, after = _said(building), _said(again)
    if RETROFIT in contents.tables:  # a planned row leaves no trace in the building as it stands
        for said, each in ((before, building), (after, again)):
            plan = read_building(each.document, each.path, replace(each.options, round=LATEST))
            said |= {f"{RETROFIT}: {name}": part for name, part in _said(plan).items()}
    if changed := [name for name in before | after if before.get(name) != after.get(name)]:
        message = say("These would not read the same: {names}.", names=", ".join(changed[:20]))
        raise KokohError(_refusal(target), Problem(None, message))
    save_as(again, target, content)


def _refusal(target: Path) -> Problem:
    message = say("Nothing was written, as the new file could not hold all that the old one says.")
    return Problem(Place(str(target)), message)


def as_yaml(contents: Contents) -> str:
    document = _tree(contents.facts, nested=True)
    for table, rows in contents.tables.items():
        document[table] = [
            _tree(
                [
                    each._replace(path=(str(each.path[0]).partition(".")[2], *each.path[1:]))
                    for each in row
                ]
            )
            for row in rows
        ]
    if layout := document.pop(LAYOUT, None):
        for table in filter(is_of_layout, contents.tables):
            layout[table.partition(".")[2]] = list(map(_with_lists, document.pop(table)))
        document[LAYOUT] = layout
    if RETROFIT in contents.tables:
        document[RETROFIT] = list(map(_with_lists, document.pop(RETROFIT)))
    if contents.answers:
        document["answers"] = {
            f"{name}.{hazard}" if hazard else name: _answer(answer)
            for name, answers in contents.answers.items()
            for hazard, answer in answers.items()
        }
    header: dict[str, Any] = {
        "format": str(FORMAT),
        "name": contents.name,
        "standards": list(contents.standards),
    }
    header |= {"rules": list(contents.rules)} if contents.rules else {}
    parts = [
        Source("", "", str).holding(part) for part in (header, document | _tree(contents.records))
    ]
    return f"{parts[0].replace(chr(10) * 2, chr(10))}\n{parts[1]}"


def _with_lists(row: dict[str, Any]) -> dict[str, Any]:
    for key in row.keys() & LISTS:
        parts = row[key].split(", ") if isinstance(row[key], str) else []
        if len(parts) > 1 and all(part and part == part.strip() for part in parts):
            row[key] = parts
    return row


def _tree(values: list[WrittenValue], nested: bool = False) -> dict[str, Any]:
    root = Item({}, "")
    for value in values:
        name, *rest = with_unit(value.path, value.unit)
        start = str(name).split(".", 2 if is_of_layout(str(name)) else 1) if nested else [name]
        put(root, (*start, *rest), Item(value.text, ""))
    tree: dict[str, Any] = _with_nulls(root.plain())
    return tree


def _with_nulls(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _with_nulls(part) for key, part in data.items()}
    return list(map(_with_nulls, data)) if isinstance(data, list) else data or NULL


def _answer(answer: Answer) -> Any:
    def filled(**fields: Any) -> dict[str, Any]:
        return {key: value for key, value in fields.items() if value}

    components = [
        filled(
            name=each.name,
            status=each.status,
            location=each.location,
            count="" if each.count is None else str(each.count),
            photos=list(each.photos),
            note=each.note,
        )
        for each in answer.components
    ]
    more = filled(note=answer.note, by=answer.by, photos=list(answer.photos), components=components)
    return filled(status=answer.status) | more if more else answer.status


def _said(building: Building) -> dict[str, object]:
    """What the file says, whatever its format."""

    def cells(given: Given) -> dict[object, object]:
        pairs = cellwise(lambda *pair: pair, given.value, given.rounding)
        return {
            frozenset(at.items()): (_comparable(cell), rounding)
            for at, (cell, rounding) in labelled(pairs, building.labels)
            if is_known(cell)
        }

    said: dict[str, object] = {"name": building.name, "sources": building.sources}
    said |= {axis: sorted(map(str, labels)) for axis, labels in building.labels.items()}
    said |= {name: cells(given) for name, given in building.given.items() if name != PLAN}
    said |= {f"claims: {name}": cells(given) for name, given in building.claims.items()}
    for name, answers in building.answers.items():
        kept = {at: replace(answer, place=Place("")) for at, answer in answers.items()}
        said[f"answers: {name}"] = kept
    return said


def _comparable(cell: Cell) -> object:
    """A range by its ends, and a ground motion by its name."""
    return (cell.low, cell.high) if type(cell) is Range else getattr(cell, "name", cell)
