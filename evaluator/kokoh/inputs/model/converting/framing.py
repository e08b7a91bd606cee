"""One floor's beams, parted wherever something meets them, and what the floor can carry."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise, product
from typing import NamedTuple

import networkx
import numpy as np

from kokoh.inputs.layout.grid import NEAR, PlanPoint
from kokoh.inputs.model.converting.overlay import crossing
from kokoh.inputs.model.reading.lines import as_loads
from kokoh.inputs.model.reading.objects import ModelLine, ModelObjects, PartialLoad
from kokoh.solvers.layout.polygons import projected

PlanLine = tuple[PlanPoint, PlanPoint]
_STRAIGHT = 1e-4  # m


class BeamPiece(NamedTuple):
    ends: PlanLine
    line: ModelLine
    pins: tuple[bool, bool]


class FloorFraming(NamedTuple):
    beams: list[ModelLine]  # those that something carries
    pieces: list[BeamPiece]
    held: list[PlanPoint]


def frame_floor(model: ModelObjects, floor: int) -> FloorFraming:
    beams, walls = model.beams[floor], list(model.walls[floor])
    lines = [(beam.start.spot, beam.end.spot) for beam in beams]
    busy = {*model.uprights(floor), *model.uprights(floor + 1), *_others(model, floor)}
    crossings = (model.levels.spot(*spot) for spot in _crossings([*lines, *walls]))
    spots = sorted({*busy, *(end for line in lines for end in line), *crossings})
    points = np.array(spots)
    carried = {*model.columns[floor], *(spots[n] for wall in walls for n in on_line(wall, points))}
    pieces: dict[frozenset[PlanPoint], BeamPiece] = {}
    for beam, line in zip(beams, lines, strict=True):
        for ends in pairwise(spots[n] for n in on_line(line, points)):
            if frozenset(ends) in pieces:
                model.omissions.add("doubled", beam.label)
            pins = (beam.pins[0] and ends[0] == line[0], beam.pins[1] and ends[1] == line[1])
            pieces[frozenset(ends)] = BeamPiece(ends, beam, pins)
    graph = networkx.Graph([piece.ends for piece in pieces.values()])
    held = carried.union(*(part for part in networkx.connected_components(graph) if part & carried))
    for beam in beams:
        if beam.start.spot not in held:
            model.omissions.add("uncarried", beam.label)
            as_loads(model, beam)
    kept = [piece for piece in pieces.values() if piece.ends[0] in held]
    beams = [beam for beam in beams if beam.start.spot in held]
    return FloorFraming(beams, _joined(kept, busy | carried), sorted(held))


def parts_along(framing: FloorFraming, line: ModelLine) -> Iterator[tuple[PlanLine, PartialLoad]]:
    """Its partial loads. Where its joints lie a little off it, each piece gets its own part."""
    ends = line.start.spot, line.end.spot
    pieces = [each.ends for each in framing.pieces if each.line is line] if line.part_loads else []
    along, off = projected(np.reshape(pieces, (-1, 2)), np.array([ends]))
    is_covered = sum(math.dist(*each) for each in pieces) > math.dist(*ends) - NEAR
    if not (is_covered and _STRAIGHT < off.max() < NEAR):
        yield from ((ends, part) for part in line.part_loads)
        return
    for (piece, (a, b)), part in product(
        zip(pieces, along.reshape(-1, 2).tolist(), strict=True), line.part_loads
    ):
        low, high = max(part.start, min(a, b)), min(part.end, max(a, b))
        if low < high:
            shares = np.interp((low, high), part[1:3], part[3:]).tolist()
            span = ((at - min(a, b)) / abs(b - a) for at in (low, high))
            yield piece if a < b else piece[::-1], PartialLoad(part.load, *span, *shares)


def bearing_of(framing: FloorFraming, spot: PlanPoint, on_beams: bool) -> tuple[PlanPoint, ...]:
    """The nearest joint, or the ends of a beam that is nearer still."""
    joint = min(framing.held, key=lambda at: math.dist(at, spot))
    if on_beams and framing.pieces:
        gaps = projected(np.array([spot]), np.array([each.ends for each in framing.pieces]))[1][0]
        if gaps.min() < math.dist(joint, spot) - NEAR:
            return tuple(sorted(framing.pieces[int(gaps.argmin())].ends))
    return (joint,)


def on_line(line: PlanLine, points: Sequence[PlanPoint] | np.ndarray) -> list[int]:
    """Which of the points lie on it, in order."""
    length = math.dist(*line)
    (x, y), (u, v) = (np.asarray(points) - line[0]).T, np.subtract(line[1], line[0]) / length
    along = x * u + y * v
    found = np.flatnonzero((abs(x * v - y * u) < NEAR) & (along > -NEAR) & (along < length + NEAR))
    return [int(n) for n in found[np.argsort(along[found])]]


def is_straight(a: PlanPoint, b: PlanPoint, c: PlanPoint) -> bool:
    return a != c and bool(on_line((a, c), [b]))


def _others(model: ModelObjects, floor: int) -> Iterable[PlanPoint]:
    """Where point loads and the ends of braces and landings are on this floor."""
    members = [
        line for table in (model.braces, model.landings) for lines in table[floor : floor + 2]
        for line in lines
    ]  # fmt: skip
    corners = [end for line in members for end in (line.start, line.end)]
    corners += [lump.at for lump in model.lumps if lump.is_point_load and any(lump.load)]
    return (
        model.levels.spot(*each.spot) for each in corners if model.levels.floor_at(each.z) == floor
    )


def _crossings(lines: list[PlanLine]) -> Iterable[PlanPoint]:
    ends = np.array(lines).reshape(-1, 2, 2)
    low, high = ends.min(axis=1), ends.max(axis=1)
    for number, line in enumerate(lines):
        near = ((low[:number] < high[number]) & (high[:number] > low[number])).all(axis=1)
        yield from filter(None, (crossing(line, lines[other]) for other in np.flatnonzero(near)))


def _joined(pieces: list[BeamPiece], busy: set[PlanPoint]) -> list[BeamPiece]:
    """Like pieces in one line are one beam where nothing else meets them."""
    at: dict[PlanPoint, list[BeamPiece]] = defaultdict(list)
    for piece in pieces:
        for end in piece.ends:
            at[end].append(piece)
    kept = dict.fromkeys(pieces)
    for spot, pair in at.items():
        if spot in busy or len(pair) != 2:
            continue
        (a, pin_a, hinge_a), (b, pin_b, hinge_b) = (_far_end(piece, spot) for piece in pair)
        first, second = ((each.line.section, each.line.stiffness, each.line.load) for each in pair)
        if first == second and not (hinge_a or hinge_b) and is_straight(a, spot, b):
            kept[whole := BeamPiece((a, b), pair[0].line, (pin_a, pin_b))] = None
            for end, piece in zip((a, b), pair, strict=True):
                del kept[piece]
                at[end][at[end].index(piece)] = whole
    return list(kept)


def _far_end(piece: BeamPiece, near: PlanPoint) -> tuple[PlanPoint, bool, bool]:
    """The other end, whether that is pinned, and whether the near one is."""
    far = int(piece.ends[0] == near)
    return piece.ends[far], piece.pins[far], piece.pins[1 - far]
