"""Beams that are not level with a floor: stair landings, stringers and ties at the base."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from math import dist, hypot
from typing import NamedTuple

from kokoh.core.errors import Refusal
from kokoh.core.language import say
from kokoh.solvers.layout.placement import Layout, Placed

STEP = 0.05  # m: what meets a column closer than this meets it at one joint


class Landing(NamedTuple):
    placed: Placed
    width: float
    depth: float
    length: float
    pins: tuple[bool, bool]
    stops: list[tuple[int, float]]  # its joints: a point, and a height above the story's foot


@dataclass(frozen=True, eq=False)
class LandingRows:
    width: list[float]
    depth: list[float]
    height: list[float]
    end_height: list[float]


def landing_rows(*figures: list[float]) -> dict[str, LandingRows]:
    return {"rows": LandingRows(*figures)}


def placed_landings(
    layout: Layout, rows: LandingRows, spots: Sequence[tuple[float, float]], heights: list[float]
) -> list[Landing]:
    """Each has a joint at its ends, at a column on its way, and where another ends on it."""
    details, ends = layout.details, defaultdict[tuple[int, int], list[float]](list)
    columns = {(each.story, each.points[0]) for each in layout.columns}
    for each in details.landings:
        own = rows.height[each.row - 1], rows.end_height[each.row - 1]
        if max(own) > heights[each.story - 1] + STEP:
            message = say(
                "The landing {place} is above its story. Give its height from the story's foot.",
                place=each.label,
            )
            raise Refusal(message)
        for point, height in zip(each.ends, own, strict=True):
            ends[each.story, point].append(height)
    joints = defaultdict[tuple[int, int], list[float]](list)

    def joint(story: int, point: int, height: float) -> tuple[int, float]:
        known = (0.0, heights[story - 1], *joints[story, point])
        same = next((each for each in known if abs(each - height) < STEP), height)
        joints[story, point].append(same)
        return point, same

    found = []
    for each, pins in zip(details.landings, details.landing_pins, strict=True):
        row, story, start = each.row - 1, each.story, spots[each.points[0]]
        run, rise = dist(start, spots[each.points[-1]]), rows.end_height[row] - rows.height[row]
        on_it = [(p, rows.height[row] + rise * dist(start, spots[p]) / run) for p in each.points]
        stops = [
            joint(story, point, height)
            for point, height in on_it
            if (story, point) in columns
            or any(abs(at - height) < STEP for at in ends[story, point])
        ]
        found.append(Landing(each, rows.width[row], rows.depth[row], hypot(run, rise), pins, stops))
    return found
