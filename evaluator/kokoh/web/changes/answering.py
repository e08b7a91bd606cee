"""Changes to the engineer's answers, made in a draft of the file."""

from copy import deepcopy
from typing import Any

from kokoh.core.errors import Refusal
from kokoh.core.language import say
from kokoh.core.nodes import HAZARD
from kokoh.engine.building import Building
from kokoh.inputs.editing.drafts import Draft
from kokoh.inputs.values.keys import as_id
from kokoh.inputs.values.scalars import folded
from kokoh.web.changes.facts import stale_field
from kokoh.web.changes.fields import Field

Fields = dict[str, Any]
ANSWER_KEYS = ("status", "note", "by")
COMPONENT_KEYS = ("name", "location", "count", "status", "note")
KINDS = (*ANSWER_KEYS, "photo", "unphoto", *(f"component-{key}" for key in COMPONENT_KEYS))


def change_answer(building: Building, draft: Draft, field: Field, text: str) -> None:
    """A field with no hazard changes the answer at every hazard."""
    node = building.rulebook.nodes.get(field.id)
    hazards = [str(label) for label in building.labels[HAZARD]]
    hazard = field.at.get(HAZARD)
    if node is None or node.kind not in ("check", "group") or hazard not in (None, *hazards):
        raise stale_field()
    entry = draft.get(f"answers.{node.id}")
    parts = _by_hazard(entry.value if entry else "", hazards)
    if hazard and None in parts:
        parts = {label: deepcopy(parts[None]) for label in hazards}
    for key in [str(hazard)] if hazard else list(parts):
        _change(parts.setdefault(key, {}), field, text.strip())
    answers = {key: _shortest(part) for key, part in parts.items() if _shortest(part)}
    if not answers:
        draft.remove_answer(node.id)
    else:
        draft.set_answer(node.id, answers.get(None, answers))


def _by_hazard(written: Any, hazards: list[str]) -> dict[str | None, Fields]:
    spelt = {folded(label): label for label in hazards}
    if isinstance(written, dict) and not spelt.keys().isdisjoint(map(folded, written)):
        return {spelt[folded(key)]: _fields(part) for key, part in written.items()}
    return {None: _fields(written)}


def _fields(written: Any) -> Fields:
    if isinstance(written, str):
        if written.startswith("*"):
            raise Refusal(say("Other answers share this one in the file. Change it by hand."))
        return {"status": written}
    fields = {as_id(key): part for key, part in written.items()}
    if photos := _listed(fields.get("photos")) + _listed(fields.pop("photo", None)):
        fields["photos"] = photos
    if components := _listed(fields.get("components")):
        fields["components"] = list(map(_fields, components))
    return fields


def _listed(written: Any) -> list[Any]:
    return list(written) if isinstance(written, list) else [written] if written else []


def _change(answer: Fields, field: Field, text: str) -> None:
    if field.kind in ANSWER_KEYS:
        answer[field.kind] = text.replace("\r\n", "\n")
        return
    target = answer if field.row is None else _component(answer, field.row)
    if field.kind in ("photo", "unphoto"):
        others = [name for name in target.get("photos") or () if name.replace("\\", "/") != text]
        target["photos"] = others + [text] * (field.kind == "photo")
    elif field.row is None:
        raise stale_field()
    elif field.kind == "component-name" and not text:
        del answer["components"][field.row]
    else:
        target[field.kind.removeprefix("component-")] = text


def _component(answer: Fields, row: int) -> Fields:
    """Once there are components, the worst of them is the answer."""
    components: list[Fields] = answer.get("components") or []
    answer["components"] = components
    if row > len(components):
        raise stale_field()
    if row == len(components):
        components.append({})
    shared = answer.pop("status", "")
    for component in components:
        component["status"] = component.get("status") or shared
    return components[row]


def _filled(fields: Fields) -> Fields:
    return {key: part for key, part in fields.items() if part}


def _shortest(answer: Fields) -> Any:
    kept = _filled(answer | {"components": list(map(_filled, answer.get("components") or ()))})
    return kept["status"] if kept.keys() == {"status"} else kept
