"""The floors of a model, its grid lines, and where its points are."""

import math
import re
from bisect import bisect_left
from itertools import accumulate, product
from typing import NamedTuple

from kokoh.core.errors import Place, error
from kokoh.core.language import say
from kokoh.inputs.layout.grid import NEAR, PlanPoint
from kokoh.inputs.model.reading.omissions import Omissions
from kokoh.inputs.model.reading.records import ModelRecord, ModelText

LEVEL = 0.02  # m: what is this close to a floor lies on it
GRID_GAP = 11 * NEAR  # a layout's grid lines are at least this far apart
_MERGED = 1.2 * NEAR


class SpacePoint(NamedTuple):
    spot: PlanPoint
    z: float


class Levels:
    """Floors count from 0, the model's lowest level. Story n lies under floor n."""

    def __init__(self, text: ModelText, omissions: Omissions) -> None:
        self._text = text
        records = text.lines("STORY")[::-1]
        if len({record.text("TOWER") for record in records} - {""}) > 1:
            message = say("The model has several towers. Save each as a model of its own.")
            raise error(records[0].place, message)
        if len(records) < 2 or "ELEV" not in records[0].pairs:
            message = say("The list of stories is missing or cut short. Export the model again.")
            raise error(Place(text.file), message)
        self.names = [record.name for record in records]
        for number, record in enumerate(records):
            if record.name in self.names[:number]:
                message = say("The story {name} is listed twice.", name=record.name[:40])
                raise error(record.place, message)
        heights = [record.size("HEIGHT") for record in records[1:]]
        self.z = list(accumulate(heights, initial=records[0].number("ELEV", length=1)))
        self.grid = _grid_lines(text, omissions)
        self.point_names: dict[PlanPoint, str] = {}
        self._cells: dict[tuple[int, int], list[PlanPoint]] = {}
        self._points: dict[str, tuple[PlanPoint, float]] = {}

    def floor_of(self, record: ModelRecord) -> int:
        if len(record.names) < 2:
            raise record.damaged()
        if record.names[1] not in self.names:
            raise record.lacks("STORY", record.names[1])
        return self.names.index(record.names[1])

    def corner(self, name: str, user: ModelRecord, down: float = 0) -> SpacePoint:
        """A point on the floor of an assignment, or so many floors under it."""
        if name not in self._points:
            record = self._text.named("POINT", name, user)
            if len(record.words) < 3:
                raise record.damaged()
            x, y, *below = (record.figure(word, length=1) for word in record.words[1:4])
            self._points[name] = self.spot(x, y), sum(below)
            self.point_names.setdefault(self._points[name][0], name)
        floor = self.floor_of(user) - int(down)
        if not 0 <= floor < len(self.z):
            raise user.damaged()
        spot, drop = self._points[name]
        return SpacePoint(spot, self.z[floor] - drop)

    def spot(self, x: float, y: float) -> PlanPoint:
        """To the millimetre, and on the grid line or the earlier point that it all but meets."""
        x, y = (
            next((line for line in lines.values() if abs(line - at) < _MERGED), round(at, 3) + 0.0)
            for at, lines in zip((x, y), self.grid, strict=True)
        )
        i, j = math.floor(x / _MERGED), math.floor(y / _MERGED)
        for cell in product((i - 1, i, i + 1), (j - 1, j, j + 1)):
            for other in self._cells.get(cell, ()):
                if math.dist(other, (x, y)) < _MERGED:
                    return other
        self._cells.setdefault((i, j), []).append((x, y))
        return x, y

    def floor_at(self, z: float) -> int | None:
        floor = self.story_at(z)
        return floor if abs(self.z[floor] - z) <= LEVEL else None

    def story_at(self, z: float) -> int:
        """The story that this height is in, or on top of."""
        return min(bisect_left(self.z, z - LEVEL), len(self.z) - 1)


def _grid_lines(text: ModelText, omissions: Omissions) -> list[dict[str, float]]:
    """Along x and along y, those of the first system that is square to the axes."""
    systems = {record.name: record for record in text.lines("GRIDSYSTEM", "COORDSYSTEM")}
    found: list[list[tuple[float, str]]] = [[], []]
    chosen = None
    for record in text.lines("GRID"):
        system, axis = systems.get(record.name, record), record.word("DIR")
        name = re.sub(r"[^\w'.]", "", record.text("LABEL"))
        is_square = axis in ("X", "Y") and not system.number("RZ", "ANGLE", "ANG")
        if is_square and name and record.name == (chosen := chosen or record.name):
            at = record.number("COORD", length=1) + system.number(f"U{axis}", axis, length=1)
            found[axis == "Y"].append((round(at, 3) + 0.0, name))
        elif name:
            omissions.add("grid_lines", name)
    for record in text.lines("GENGRID"):
        omissions.add("grid_lines", record.text("LABEL"))
    grid: list[dict[str, float]] = [{}, {}]
    for lines, kept in zip(found, grid, strict=True):
        for at, name in sorted(lines):
            is_taken = name.casefold() in map(str.casefold, kept)
            if is_taken or any(at - other < GRID_GAP for other in kept.values()):
                omissions.add("grid_lines", name)
            else:
                kept[name] = at
    return grid
