"""What the model says of its joints: supports, diaphragms and loads. They fix the base."""

import re
from collections import defaultdict
from typing import NamedTuple

from kokoh.core.errors import Place, error
from kokoh.core.language import say
from kokoh.inputs.layout.grid import PlanPoint
from kokoh.inputs.model.reading.areas import size_of
from kokoh.inputs.model.reading.lines import leave_load
from kokoh.inputs.model.reading.objects import Lump, ModelObjects
from kokoh.inputs.model.reading.omissions import label

_KEYS = re.compile(r"RESTRAINT|DIAPH|USERJOINT|GUID|UNIQUENAME|MASSUXUY|MASSUZ|\w*MESH")
_MOTIONS = {"UX": "x", "UY": "y", "UZ": "z", "RX": "rx", "RY": "ry", "RZ": "rz"}
_NO_DIAPHRAGM = ("", "NONE", "DISCONNECTED", "FROM AREA", "FROM SHELL OBJECT", "FROMSHELLOBJECT")
_SOFT = 0.1  # a slab with less of its stiffness in its plane is meant to be flexible


class Standing(NamedTuple):
    """The floors from `base` to `top` are the building."""

    base: int
    top: int
    supports: dict[tuple[int, PlanPoint], str]  # by story, for feet that are not simply fixed
    rigid: dict[int, bool]  # by floor

    @property
    def stories(self) -> range:
        return range(self.base + 1, self.top + 1)


def read_joints(model: ModelObjects) -> Standing:
    held: dict[tuple[int, PlanPoint], tuple[set[str], str]] = {}
    diaphragms: dict[int, dict[PlanPoint, str]] = defaultdict(dict)
    for record in model.text.objects("POINTASSIGN").values():
        model.omissions.other_keys(record, _KEYS)
        corner = model.levels.corner(record.name, record)
        if any(mass := model.patterns.added_mass(record, "MASSUXUY", 0, 1)):
            model.lumps.append(Lump(label(record), corner, mass, is_point_load=True))
        floor, motions = model.levels.floor_at(corner.z), set(record.word("RESTRAINT").split())
        if motions - _MOTIONS.keys():
            model.omissions.add("unknown", f"RESTRAINT {label(record)}")
        if floor is None:
            if motions:
                model.omissions.add("restraints", label(record))
            continue
        if motions:
            held[floor, corner.spot] = motions, label(record)
        if record.word("DIAPH") not in _NO_DIAPHRAGM:
            diaphragms[floor][corner.spot] = record.text("DIAPH")
    _point_loads(model)
    base, top = _extent(model, {key: motions for key, (motions, _) in held.items()})
    rigid = {
        floor: _is_rigid(model, floor, diaphragms[floor]) for floor in range(base + 1, top + 1)
    }
    return Standing(base, top, _supports(model, base, held), rigid)


def _point_loads(model: ModelObjects) -> None:
    for record in model.text.lines("POINTLOAD"):
        corner = model.levels.corner(record.name, record)
        others = any(record.number(key) for key in ("FX", "FY", "MX", "MY", "MZ"))
        if others or record.word("TYPE") != "FORCE":
            leave_load(model, record)
        if record.word("TYPE") == "FORCE":
            load = model.patterns.load(record, record.text("LC"), -record.number("FZ", force=1), 1)
            model.lumps.append(Lump(label(record), corner, load, is_point_load=True))


def _extent(model: ModelObjects, held: dict[tuple[int, PlanPoint], set[str]]) -> tuple[int, int]:
    names = model.levels.names
    standing = [story for story in range(1, len(names)) if model.uprights(story)]
    if not standing:
        message = say(
            "The model has no rectangular or round concrete columns and no concrete walls. Kokoh "
            "opens models of concrete buildings only. Import this model's results instead."
        )
        raise error(Place(model.text.file), message)
    base, top = standing[0] - 1, standing[-1]
    for story in standing[:-1]:  # a story whose every head is held cannot sway
        heads = [held.get((story, spot), set()) for spot in model.uprights(story)]
        if all(motions >= {"UX", "UY", "UZ"} for motions in heads):
            base = story
    if bare := [story for story in range(base + 1, top) if story not in standing]:
        message = say(
            "The story {name} has no concrete column or wall that Kokoh can read, so nothing "
            "would carry the stories above it. Import this model's results instead.",
            name=names[bare[0]][:40],
        )
        raise error(Place(model.text.file), message)
    for story in (*range(1, base + 1), *range(top + 1, len(names))):
        is_buried = story <= base and model.uprights(story)
        model.omissions.add("buried_stories" if is_buried else "empty_stories", names[story])
    return base, top


def _supports(
    model: ModelObjects, base: int, held: dict[tuple[int, PlanPoint], tuple[set[str], str]]
) -> dict[tuple[int, PlanPoint], str]:
    supports = {}
    for spot in model.uprights(base + 1):
        if "UZ" not in held.get((base, spot), (set(), ""))[0]:
            name = model.levels.point_names[spot]
            model.omissions.add("loose_feet", f"{name} ({model.levels.names[base]})")
    for (floor, spot), (motions, name) in held.items():
        is_foot = "UZ" in motions and spot in model.uprights(floor + 1)
        if floor > base and not (is_foot and spot not in model.uprights(floor)):
            model.omissions.add("restraints", name)
        elif floor >= base and is_foot:
            words = " ".join(word for motion, word in _MOTIONS.items() if motion in motions)
            holds = {"x y z": "pinned", "x y z rx ry rz": "fixed"}.get(words, words)
            if floor > base or holds != "fixed":
                supports[floor + 1, spot] = holds
    return supports


def _is_rigid(model: ModelObjects, floor: int, at_joints: dict[PlanPoint, str]) -> bool:
    """Whether the model holds most of the floor in one rigid diaphragm."""
    slabs = [area for area in model.floors[floor] if area.section]
    tied = [area for area in model.floors[floor] if area.diaphragm.upper() not in _NO_DIAPHRAGM]
    heads, name = model.uprights(floor), model.levels.names[floor]
    by_joints = sum(spot in at_joints for spot in heads) / len(heads)
    # A joint's own diaphragm goes before that of the slab around it.
    used = {*at_joints.values(), *(area.diaphragm for area in tied if by_joints < 1)}
    defined = model.text.objects("DIAPHRAGM")
    if len(used) > 1 or any(
        (each,) in defined and defined[each,].word("TYPE") != "RIGID" for each in used
    ):
        model.omissions.add("flexible_floors", name)
        return False
    by_areas = sum(size_of(area.corners) for area in tied) / (
        sum(size_of(area.corners) for area in slabs or tied) or 1
    )
    share = max(by_joints, by_areas)
    is_stiff = bool(slabs) and all(
        min(factors.get("in_plane", 1), factors.get("in_plane_shear", 1)) >= _SOFT
        for factors in (dict(area.stiffness) for area in slabs)
    )
    if share < 0.999 and (used or slabs or model.beams[floor]):
        model.omissions.add("loose_joints" if share >= 0.5 or is_stiff else "flexible_floors", name)
    return share >= 0.5
