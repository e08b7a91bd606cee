"""Loads on part of a run of beams, which may rise or fall along it."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import dist
from typing import NamedTuple

import numpy as np

from kokoh.core.errors import Refusal
from kokoh.core.language import say
from kokoh.solvers.frame.model import Floats
from kokoh.solvers.layout.shapes import Shapes

_NEAR = 0.005  # m


class PartLoad(NamedTuple):
    """What one row puts on one beam. `shares` of the row's load act at the ends of `span`."""

    row: int  # from 0
    beam: int
    span: tuple[float, float]  # in fractions of the beam's length
    shares: tuple[float, float]
    length: float  # that the whole of the row's load would take to weigh as much
    centre: float  # of its weight, as a fraction of the beam's length


@dataclass(frozen=True, eq=False)
class PartLoads:
    parts: list[PartLoad]


@dataclass(frozen=True, eq=False)
class FurtherLoads:
    """The figures are per metre, with the dead and the live load on the first axis."""

    landings: Floats  # (2, row)
    parts: list[PartLoad]
    lines: Floats  # (2, row)


def further_loads(
    landings: list[list[float]], parts: PartLoads | None, lines: list[list[float]]
) -> dict[str, FurtherLoads]:
    own = parts.parts if parts else []
    return {"loads": FurtherLoads(np.array(landings), own, np.array(lines))}


def part_loads(
    shapes: Shapes,
    starts: list[float],
    ends: list[float | None],
    start_shares: list[float],
    end_shares: list[float],
) -> dict[str, PartLoads]:
    return {"parts": PartLoads(list(_parts(shapes, starts, ends, start_shares, end_shares)))}


def _parts(
    shapes: Shapes, starts: list[float], ends: list[float | None], *shares: list[float]
) -> Iterator[PartLoad]:
    for load in shapes.layout.details.line_loads:
        row, (x, y) = load.row - 1, shapes.spots[load.points[0]]
        whole, (dx, dy), _ = shapes.stretch(load)
        start, end = starts[row], whole if (given := ends[row]) is None else given
        if not start < end <= whole + _NEAR:
            message = say(
                "The load {place} must start before it ends, and end between its two points.",
                place=load.label,
            )
            raise Refusal(message)
        under = {shapes.beam_on(load._replace(points=bay)) for bay in load.bays}
        for beam in sorted(number for number in under if number is not None):
            first, last = (shapes.spots[point] for point in shapes.layout.beams[beam].ends)
            a, b = ((spot[0] - x) * dx + (spot[1] - y) * dy for spot in (first, last))
            low, high = sorted(min(max((at - a) / (b - a), 0.0), 1.0) for at in (start, end))
            at = [a + each * (b - a) for each in (low, high)]
            near, far = np.interp(at, (start, end), [each[row] for each in shares]).tolist()
            length = (high - low) * dist(first, last) * (near + far) / 2
            if length > 1e-9:
                centre = low + (high - low) * (near + 2 * far) / (3 * (near + far))
                yield PartLoad(row, beam, (low, high), (near, far), length, centre)
