"""The model's areas as floors, openings and walls, by where they lie."""

import math
import re
from collections import defaultdict
from dataclasses import replace
from itertools import combinations, pairwise

import numpy as np

from kokoh.inputs.layout.grid import NEAR, PlanPoint
from kokoh.inputs.model.reading.levels import LEVEL, SpacePoint
from kokoh.inputs.model.reading.lines import downward
from kokoh.inputs.model.reading.objects import Lump, ModelArea, ModelObjects, between
from kokoh.inputs.model.reading.omissions import label
from kokoh.inputs.model.reading.patterns import GravityLoad
from kokoh.inputs.model.reading.records import ModelRecord
from kokoh.inputs.model.reading.sections import shell_section, shell_stiffness

_KEYS = re.compile(
    r"SECTION|DIAPH|PIER|SPANDREL|ANG|OPENING|PROPMOD([FMV]\d\d|W|M)|\w*MESH\w*|ADDRESTRAINT|GUID"
    r"|CARDINALPOINT|TRANSFORMSTIFF\w*|\w*(LINE|EDGE)CONSTRAINT|UNIQUENAME|N[12]|MAXSIZE"
    r"|(AREA)?MASS|WALLHINGEREINFTYPE|(VERT|HORZ)REBARRATIO|REBARMAT\w+|CONSIDERFLOORCRACKING"
)

_Panels = dict[tuple[int, tuple[PlanPoint, PlanPoint]], list[ModelArea]]


def read_areas(model: ModelObjects) -> None:
    text, loads, sets = model.text, defaultdict(list), defaultdict(list)
    assignments = text.objects("AREAASSIGN")
    for record in text.lines("AREALOAD"):
        loads[tuple(record.names[:2])].append(record)
        assignments.setdefault(tuple(record.names[:2]), replace(record, pairs={}))
    for record in text.lines("SHELLUNIFORMLOADSET"):
        sets[record.name].append(record)
    panels: _Panels = defaultdict(list)
    for key, record in assignments.items():
        corners = _corners(model, record)
        area = ModelArea(label(record), corners, None, is_opening=record.says("OPENING"))
        size = size_of(corners)
        if size < NEAR:
            model.omissions.add("slivers", area.label)
            continue
        area.angle, area.diaphragm = record.number("ANG"), record.text("DIAPH")
        ends = _upright_ends(area)
        _describe(model, area, record, is_wall=bool(ends))
        area.load = model.patterns.added_mass(record, "AREAMASS", 2, size)
        for load in () if area.is_opening else loads[key]:
            area.load = area.load.plus(_load(model, load, sets, size, is_wall=bool(ends)))
        if record.word("OBJMESHTYPE") == "MESHN1XN2" and len(corners) > 4 and area.section:
            _unmeshed(model, area)
        if ends:
            _add_panel(model, area, ends, panels)
        elif len(floors := {model.levels.floor_at(each.z) for each in corners}) == 1 and (
            (floor := floors.pop()) is not None
        ):
            model.floors[floor].append(area)
        else:
            model.omissions.add("stairs", area.label)
            as_loads(model, area)
    for (story, ends), parts in panels.items():
        _stack(model, story, ends, parts)


def size_of(corners: list[SpacePoint]) -> float:
    points = np.array([(*corner.spot, corner.z) for corner in corners])
    points -= points[0]
    return float(np.linalg.norm(np.cross(points, np.roll(points, -1, axis=0)).sum(axis=0)) / 2)


def as_loads(model: ModelObjects, area: ModelArea) -> None:
    """Keep the weight and the loads of an area that the layout does not hold, at its corners."""
    load = area.load.plus(model.patterns.own_weight(area.section.weight if area.section else 0))
    share = load.times(size_of(area.corners) / len(area.corners))
    model.lumps += [Lump(area.label, corner, share) for corner in area.corners]


def _corners(model: ModelObjects, record: ModelRecord) -> list[SpacePoint]:
    shape = model.text.named("AREA", record.name, record)
    count = int(shape.figure(shape.words[2])) if len(shape.words) > 2 else 0
    names, downs = shape.words[3 : 3 + count], shape.words[3 + count : 3 + 2 * count]
    if count < 3 or len(names) < count or len(downs) not in (0, count):
        raise shape.damaged()
    return [
        model.levels.corner(name, record, shape.figure(down))
        for name, down in zip(names, downs or ["0"] * count, strict=True)
    ]


def _describe(model: ModelObjects, area: ModelArea, record: ModelRecord, is_wall: bool) -> None:
    model.omissions.other_keys(record, _KEYS)
    if area.is_opening or record.word("SECTION") in ("", "NONE"):
        return
    area.section = shell_section(model.text, record, model.omissions)
    if area.section is None:
        model.omissions.add("shapes", area.label)
        return
    area.stiffness = shell_stiffness(model.text, area.section, record, is_wall)
    if not area.section.material.is_concrete:
        model.omissions.add("other_materials" if is_wall else "flexible_floors", area.label)
    if any("TRANSFORM" in key and record.says(key) for key in record.pairs):
        model.omissions.add("offsets", area.label)


def _unmeshed(model: ModelObjects, area: ModelArea) -> None:
    """ETABS makes no elements of it. An evaluation still weighs it."""
    model.omissions.add("unmeshed", area.label)
    area.stiffness = tuple((dict(area.stiffness) | {"bending": 0, "weight": 0, "mass": 0}).items())
    area.load = area.load._replace(mass=0, p_delta=0)


def _load(
    model: ModelObjects,
    record: ModelRecord,
    sets: dict[str, list[ModelRecord]],
    size: float,
    is_wall: bool,
) -> GravityLoad:
    if record.word("TYPE") == "UNIFLOADSET":
        if record.words[-1] not in sets:
            raise record.lacks("SHELLUNIFORMLOADSET", record.words[-1])
        total = GravityLoad()
        for each in sets[record.words[-1]]:
            if "LOADPAT" in each.pairs:
                value = each.number("VALUE", force=1, length=-2)
                total = total.plus(model.patterns.load(each, each.text("LOADPAT"), value, size))
        return total
    if not (sign := downward(model, record, {} if is_wall else {"3": -1})):
        return GravityLoad()
    if "FVAL" not in record.pairs:
        raise record.damaged()
    value = sign * record.number("FVAL", force=1, length=-2)
    return model.patterns.load(record, record.text("LC"), value, size)


def _upright_ends(area: ModelArea) -> tuple[PlanPoint, PlanPoint] | None:
    """Of an area that is a line in plan."""
    if size_of([SpacePoint(spot, 0) for spot in area.spots]) > 2 * NEAR * math.sqrt(
        size_of(area.corners)
    ):
        return None
    first, last = sorted(max(combinations(area.spots, 2), key=lambda pair: math.dist(*pair)))
    return first, last


def _add_panel(
    model: ModelObjects, area: ModelArea, ends: tuple[PlanPoint, PlanPoint], panels: _Panels
) -> None:
    if area.is_opening:
        model.omissions.add("wall_openings", area.label)
        return
    if not (area.section and area.section.material.is_concrete):
        as_loads(model, area)
        return
    if any(area.load):
        as_loads(model, replace(area, section=None))
    low, high = min(each.z for each in area.corners), max(each.z for each in area.corners)
    for story, (foot, head) in enumerate(pairwise(model.levels.z), 1):
        if min(head, high) - max(foot, low) > LEVEL:
            panels[story, ends].append(area)


def _stack(
    model: ModelObjects, story: int, ends: tuple[PlanPoint, PlanPoint], parts: list[ModelArea]
) -> None:
    """Panels are a wall where they fill the story's height between two points."""
    foot, head = model.levels.z[story - 1 : story + 1]
    filled, weight = 0.0, 0.0
    for part in parts:
        within = [SpacePoint(each.spot, min(max(each.z, foot), head)) for each in part.corners]
        filled += size_of(within)
        weight += size_of(within) * (part.section.weight if part.section else 0)
    missing = head - foot - filled / math.dist(*ends)
    if missing > 2 * LEVEL:
        model.omissions.add("wall_openings", parts[0].label)
        heights = [min(max(each.z, foot), head) for part in parts for each in part.corners]
        first, last = (SpacePoint(spot, sum(heights) / len(heights)) for spot in ends)
        for share in (0.25, 0.75):
            half = model.patterns.own_weight(weight / 2)
            model.lumps.append(Lump(parts[0].label, between(first, last, share), half))
        return
    if missing < -2 * LEVEL:
        model.omissions.add("doubled", parts[-1].label)
    elif len({part.section for part in parts}) > 1:
        model.omissions.add("part_height", parts[-1].label)
    model.walls[story][ends] = parts[0]
