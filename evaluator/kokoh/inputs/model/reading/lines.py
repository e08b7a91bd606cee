"""The model's lines as columns, beams, landings and braces, by where they lie."""

import math
import re
from collections import defaultdict
from dataclasses import replace
from itertools import pairwise

from kokoh.inputs.layout.grid import PlanPoint
from kokoh.inputs.model.reading.levels import LEVEL, SpacePoint
from kokoh.inputs.model.reading.objects import Lump, ModelLine, ModelObjects, PartialLoad, between
from kokoh.inputs.model.reading.omissions import label
from kokoh.inputs.model.reading.patterns import GravityLoad
from kokoh.inputs.model.reading.records import ModelRecord
from kokoh.inputs.model.reading.sections import line_section, line_stiffness

_OFFSET = re.compile(r"LENGTHOFF[IJ]|OFFSET[XYZ123][IJ]")
_KEYS = re.compile(
    rf"(AUTOSELECT)?SECTION|ANG|RELEASE|RIGIDZONE|CARDINALPT|PROPMOD(A[23]?|T|I22|I33|W|M)|\w*MESH\w*"
    rf"|MAXSTASPC|MINNUMSTA|DESIGN|PIER|SPANDREL|TRANSFORMSTIFF\w*|OFFSET\w*SYS|MIRROR\w*|GUID"
    r"|(LINE)?MASS|MATERIALOVERWRITE|SELFWEIGHTOPTION|COLSPLICE\w+|NP(CLEARLENGTH|STARTRD)"
    rf"|REBARRATIO\w*|CONSIDERFLOORCRACKING|UNIQUENAME|{_OFFSET.pattern}"
)
_DOWNWARD = {"GRAV": 1, "GRAVITY": 1, "GRAVPROJ": 1, "Z": -1, "ZPROJ": -1}
_STEP, _MOST_STEPS = 0.5, 50  # in m: a level line's load is taken in two lumps a step
_PINNED = {"TI", "M2I", "M2J", "M3I", "M3J"}


def read_lines(model: ModelObjects) -> None:
    loads = defaultdict(list)
    assignments = model.text.objects("LINEASSIGN")
    for record in model.text.lines("LINELOAD"):
        loads[tuple(record.names[:2])].append(record)
        if tuple(record.names[:2]) not in assignments:
            assignments[tuple(record.names[:2])] = replace(record, pairs={})  # a null line
    pieces: dict[tuple[int, PlanPoint], list[ModelLine]] = defaultdict(list)
    for key, record in assignments.items():
        if line := _line(model, record, loads[key]):
            _sort(model, line, model.text.named("LINE", record.name, record), pieces)
    for (story, spot), parts in pieces.items():
        _stack(model, story, spot, parts)


def downward(model: ModelObjects, record: ModelRecord, local: dict[str, int]) -> int:
    """The sign that makes a load downward, or 0 for one that is listed as left out."""
    sign = (_DOWNWARD | local).get(record.word("DIR").replace(" ", "").replace("-", ""), 0)
    if sign and record.word("TYPE") in ("UNIFF", "TRAPF", "POINTF"):
        return sign
    leave_load(model, record)
    return 0


def leave_load(model: ModelObjects, record: ModelRecord) -> None:
    if model.patterns.acts_with_gravity(record.text("LC")) or "LC" not in record.pairs:
        model.omissions.add("odd_loads", label(record))
    else:
        model.omissions.add("analyses", record.text("LC"))


def length_of(start: SpacePoint, end: SpacePoint) -> float:
    return math.dist((*start.spot, start.z), (*end.spot, end.z))


def as_loads(model: ModelObjects, line: ModelLine) -> None:
    """Keep the weight and the loads of a member that the layout does not weigh."""
    own = model.patterns.own_weight(line.section.area * line.section.material.unit_weight)
    parts = [PartialLoad(line.load.plus(own), 0, 1), *line.part_loads]
    _lump(model, line.label, line.start, line.end, parts)


def _lump(
    model: ModelObjects, name: str, start: SpacePoint, end: SpacePoint, parts: list[PartialLoad]
) -> None:
    is_level = abs(start.z - end.z) <= LEVEL
    for part in parts:
        length = length_of(start, end) * (part.end - part.start)
        count = 2 * min(math.ceil(length / _STEP), _MOST_STEPS) if is_level else 2
        for at in ((n + 0.5) / count for n in range(count)):
            share = part.start_share + (part.end_share - part.start_share) * at
            place = between(start, end, part.start + (part.end - part.start) * at)
            load = part.load.times(share * length / count)
            model.lumps.append(Lump(name, place, load, is_of_line=is_level))


def _line(model: ModelObjects, record: ModelRecord, loads: list[ModelRecord]) -> ModelLine | None:
    text, name = model.text, label(record)
    shape = text.named("LINE", record.name, record)
    if len(shape.words) < 5:
        raise shape.damaged()
    start = model.levels.corner(shape.words[2], record, shape.figure(shape.words[4]))
    end = model.levels.corner(shape.words[3], record)
    model.omissions.other_keys(record, _KEYS)
    parts = [part for load in loads for part in _load(model, load, start, end)]
    if any(mass := model.patterns.added_mass(record, "LINEMASS", 1, length_of(start, end))):
        parts.append(PartialLoad(mass, 0, 1))
    is_null = record.word("SECTION") in ("", "NONE")
    for part in parts:
        if (is_null or part[1:] != (0, 1, 1, 1)) and part.start_share == part.end_share:
            model.wall_like_load = max(model.wall_like_load, part.load.dead)
    section = None
    if shape.words[1].upper() not in ("COLUMN", "BEAM", "BRACE", "LINE"):
        model.omissions.add("links" if shape.words[1].upper() == "LINK" else "unknown", name)
    elif not is_null and length_of(start, end) > LEVEL:
        is_beam = start.spot != end.spot and shape.words[1].upper() != "BRACE"
        section = line_section(text, record, is_beam, model.omissions)
    if isinstance(section, str):
        model.omissions.add(section, name)
    if section is None or isinstance(section, str):
        _lump(model, name, start, end, parts)
        return None
    released = (
        _PINNED if record.word("RELEASE") == "PINNED" else set(record.word("RELEASE").split())
    )
    pins = ("M3I" in released, "M3J" in released)
    is_upright, angle = start.spot == end.spot, record.number("ANG") % 180
    if released - _PINNED - {"TJ"} or (
        is_upright and pins != ("M2I" in released, "M2J" in released)
    ):
        model.omissions.add("releases", name)
    elif pins != ("M2I" in released, "M2J" in released):
        model.omissions.add("weak_axis_releases", name)
    if not is_upright and 1 < angle < 179:
        model.omissions.add("turned_beams", name)
    if record.word("SELFWEIGHTOPTION").startswith("FULL") or any(
        _OFFSET.fullmatch(key) or ("TRANSFORM" in key and record.says(key)) for key in record.pairs
    ):
        model.omissions.add("offsets", name)
    uniform = GravityLoad()
    for part in [part for part in parts if part[1:] == (0, 1, 1, 1)]:
        uniform = uniform.plus(part.load)
        parts.remove(part)
    stiffness = line_stiffness(text, section, record, twists=not released & {"TI", "TJ"})
    return ModelLine(name, start, end, section, stiffness, pins, angle, uniform, parts)


def _load(
    model: ModelObjects, record: ModelRecord, start: SpacePoint, end: SpacePoint
) -> list[PartialLoad]:
    """A point load goes to the lumps."""
    is_level = abs(start.z - end.z) <= LEVEL
    if not (sign := downward(model, record, {"2": -1} if is_level else {})):
        return []
    kind, pattern, length = record.word("TYPE"), record.text("LC"), length_of(start, end)
    if not all(
        key in record.pairs for key in (("FSTART", "FEND") if kind == "TRAPF" else ("FVAL",))
    ):
        raise record.damaged()
    if kind == "POINTF":
        load = model.patterns.load(record, pattern, sign * record.number("FVAL", force=1), 1)
        place = between(start, end, record.number("RDIST"))
        model.lumps.append(Lump(label(record), place, load, is_point_load=True))
        return []
    scale = (
        math.dist(start.spot, end.spot) / length if "PROJ" in record.word("DIR") and length else 1
    )
    first, last = (
        sign * scale * record.number(key, "FVAL", force=1, length=-1) for key in ("FSTART", "FEND")
    )
    low, high = max(record.number("RDSTART"), 0), min(record.number("RDEND", default=1), 1)
    if not (peak := max(first, last, key=abs)) or high <= low:
        return []
    extent = length * (high - low) * (first + last) / (2 * peak)
    load = model.patterns.load(record, pattern, peak, extent)
    return [PartialLoad(load, low, high, first / peak, last / peak)]


def _sort(
    model: ModelObjects,
    line: ModelLine,
    shape: ModelRecord,
    pieces: dict[tuple[int, PlanPoint], list[ModelLine]],
) -> None:
    levels, kind = model.levels, shape.words[1].upper()
    low, high = sorted((line.start.z, line.end.z))
    story, floors = levels.story_at(high), (levels.floor_at(low), levels.floor_at(high))
    if line.start.spot == line.end.spot:
        if line.start.z > line.end.z:
            line = replace(line, start=line.end, end=line.start, pins=line.pins[::-1])
        _lump(
            model,
            line.label,
            line.start,
            line.end,
            [PartialLoad(line.load, 0, 1), *line.part_loads],
        )
        for each, (foot, head) in enumerate(pairwise(levels.z), 1):
            if min(head, high) - max(foot, low) > LEVEL:
                pieces[each, line.end.spot].append(line)
        if low < levels.z[0] - LEVEL or high > levels.z[-1] + LEVEL:
            model.omissions.add("part_height", line.label)
    elif floors == (story, story) and not line.section.is_round:
        model.beams[story].append(line)
    elif kind == "BRACE" and floors == (story - 1, story):
        model.braces[story].append(line)
        as_loads(model, line)
        if line.pins != (True, True):
            model.omissions.add("brace_ends", line.label)
    elif (
        (kind == "COLUMN" or line.section.is_round or not story)
        or low < levels.z[story - 1] - LEVEL
        or high > levels.z[story] + LEVEL
    ):
        model.omissions.add("sloping", line.label)
        as_loads(model, line)
    else:
        model.landings[story].append(line)


def _stack(model: ModelObjects, story: int, spot: PlanPoint, parts: list[ModelLine]) -> None:
    """The pieces of a column within one story, as where a landing parts it, are one column."""
    foot, head = model.levels.z[story - 1 : story + 1]
    parts.sort(key=lambda part: part.start.z)
    first, last = parts[0], parts[-1]
    longest = max(parts, key=lambda part: min(part.end.z, head) - max(part.start.z, foot))
    if first.start.z > foot + LEVEL or last.end.z < head - LEVEL:
        model.omissions.add("part_height", longest.label)
        if last.end.z < head - LEVEL:
            for part in parts:
                as_loads(model, replace(part, load=GravityLoad(), part_loads=[]))
            return
    for lower, upper in pairwise(parts):
        if upper.start.z < lower.end.z - LEVEL:
            model.omissions.add("doubled", upper.label)
        elif (
            upper.start.z > lower.end.z + LEVEL
            or (lower.section, lower.angle) != (upper.section, upper.angle)
            or lower.pins[1]
            or upper.pins[0]
        ):
            model.omissions.add("part_height", upper.label)
    pins = (
        first.pins[0] and first.start.z > foot - LEVEL,
        last.pins[1] and last.end.z < head + LEVEL,
    )
    model.columns[story][spot] = replace(longest, pins=pins)
