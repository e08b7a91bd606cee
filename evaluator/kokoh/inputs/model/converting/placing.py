"""A model's objects, placed story by story in the tables of a layout."""

import math
from collections import Counter, defaultdict

from kokoh.inputs.layout.grid import NEAR, PlanPoint
from kokoh.inputs.model.converting.figures import metres, rounded
from kokoh.inputs.model.converting.framing import (
    FloorFraming,
    bearing_of,
    frame_floor,
    on_line,
    parts_along,
)
from kokoh.inputs.model.converting.overlay import area_of
from kokoh.inputs.model.converting.places import PlaceNames
from kokoh.inputs.model.converting.rows import LayoutTables
from kokoh.inputs.model.converting.schedules import RowCells, Schedules
from kokoh.inputs.model.converting.slabs import slabs_of
from kokoh.inputs.model.reading import areas, lines
from kokoh.inputs.model.reading.joints import Standing
from kokoh.inputs.model.reading.levels import LEVEL, SpacePoint
from kokoh.inputs.model.reading.objects import ModelArea, ModelLine, ModelObjects, between
from kokoh.inputs.model.reading.patterns import GravityLoad
from kokoh.inputs.model.reading.sections import LineSection, ShellSection

_PINS = {(True, False): "start", (False, True): "end", (True, True): "both"}
_OF_THE_STORY = {
    "thickness": "slab_thickness",
    "superimposed_load": "superimposed_load",
    "live_load": "live_load",
}


class ModelPlacer:
    def __init__(self, model: ModelObjects, standing: Standing) -> None:
        self._model, self._standing = model, standing
        self._factors = {use: model.patterns.factors(use) for use in ("mass", "p_delta")}
        uprights = {spot for story in standing.stories for spot in model.uprights(story)}
        self.names = PlaceNames(model.levels, uprights)
        self.schedules = Schedules(model)
        self.tables = LayoutTables(self.names, len(standing.stories))
        self.usual_slab: dict[int, RowCells] = {}
        self._outside()
        self._floors = {floor: frame_floor(model, floor) for floor in standing.stories}
        for story, framing in self._floors.items():
            self._rank(story, framing)
            self._uprights(story)
            self._beams(story, framing)
            self._braces(story)
            self._landings(story)
            self._slabs(story, list(slabs_of(model, story, framing.held)))
        for (story, spot), holds in standing.supports.items():
            self._add("supports", story, (spot,), {"holds": holds})
        self._lumps()

    def _add(self, table: str, story: int, spots: tuple[PlanPoint, ...], cells: RowCells) -> None:
        self.tables.add(table, story - self._standing.base, spots, cells)

    def _outside(self) -> None:
        """What is above the top floor weighs on it. Tie beams count where the feet can turn."""
        model, (base, top) = self._model, self._standing[:2]
        if any(story == base + 1 for story, _ in self._standing.supports):
            model.landings[base + 1] += model.beams[base]
            model.beams[base] = []
        for floor in (*range(base + 1), *range(top + 1, len(model.floors))):
            members = [*model.beams[floor], *model.landings[floor], *model.braces[floor]]
            for each in (*members, *model.floors[floor]):
                model.omissions.add("at_base" if floor <= base else "uncarried", each.label)
            if floor > top:
                for line in (*model.beams[floor], *model.landings[floor]):
                    lines.as_loads(model, line)
                for area in model.floors[floor]:
                    areas.as_loads(model, area)

    def _rank(self, story: int, framing: FloorFraming) -> None:
        def bending(line: ModelLine, pins: tuple[bool, bool]) -> float:
            return line.section.area * line.section.depth**2 * (2 - sum(pins))

        columns, walls = self._model.columns[story], self._model.walls[story]
        heads = set(self._model.uprights(story))
        members: dict[str, list[tuple[LineSection | ShellSection, float]]] = {
            "columns": [(each.section, each.section.area**2) for each in columns.values()],
            "beams": [
                (line.section, bending(line, pins) * len(heads.intersection(ends)))
                for ends, line, pins in framing.pieces
            ],
            "walls": [
                (wall.section, wall.section.thickness * math.dist(*ends))
                for ends, wall in walls.items()
                if wall.section
            ],
        }
        for table, own in members.items():
            self.schedules.rank(table, own, self._standing.top - story + 1)

    def _member(self, table: str, line: ModelLine, pins: tuple[bool, bool]) -> RowCells:
        return {
            "mark": self.schedules.mark(table, line.section),
            "property": self.schedules.property_of(table, line.stiffness),
            **({"pinned": _PINS[pins]} if any(pins) else {}),
        }

    def _loads(self, name: str, load: GravityLoad, unit: str, dead: str = "dead_load") -> RowCells:
        """Mass and P-delta get figures of their own only where the factors do not give them."""
        if min(load) < -1e-6:
            self._model.omissions.add("upward_loads", name)
        load = GravityLoad(*(max(part, 0) for part in load))
        found = {
            key: value for key, value in ((dead, load.dead), ("live_load", load.live)) if value
        }
        for (use, factors), value in zip(self._factors.items(), load[2:], strict=True):
            usual = factors["dead"] * load.dead + factors["live"] * load.live
            if not math.isclose(usual, value, rel_tol=1e-4, abs_tol=1e-6):
                found[f"{use}_load"] = value
        return {key: rounded(value, unit) for key, value in found.items()}

    def _uprights(self, story: int) -> None:
        for spot, column in self._model.columns[story].items():
            is_turned = 0.01 < column.angle < 179.99 and not column.section.is_round
            angle = {"angle": rounded(column.angle, "", 4) + " deg"} if is_turned else {}
            self._add(
                "columns", story, (spot,), self._member("columns", column, column.pins) | angle
            )
        walls = self._model.walls[story]
        for ends, wall in walls.items():
            assert wall.section
            if any(other != ends and _overlap(ends, other) for other in walls):
                self._model.omissions.add("doubled", wall.label)
            cells = {
                "mark": self.schedules.mark("walls", wall.section),
                "property": self.schedules.property_of("walls", wall.stiffness),
            }
            self._add("walls", story, ends, cells)

    def _beams(self, story: int, framing: FloorFraming) -> None:
        for ends, line, pins in framing.pieces:
            if pins == (False, True) or (pins[0] == pins[1] and ends[0] > ends[1]):
                ends, pins = ends[::-1], pins[::-1]
            loads = self._loads(line.label, line.load, "kN/m")
            self._add("beams", story, ends, self._member("beams", line, pins) | loads)
        for line in framing.beams:
            for ends, part in parts_along(framing, line):
                loads = self._loads(line.label, part.load, "kN/m")
                start, end = (metres(share * math.dist(*ends)) for share in (part.start, part.end))
                cells = {"start": f"{start} m"} if part.start else {}
                cells |= {"end": f"{end} m"} if part.end < 1 else {}
                for key, share in (
                    ("start_share", part.start_share),
                    ("end_share", part.end_share),
                ):
                    if share < 0:
                        self._model.omissions.add("upward_loads", line.label)
                    cells |= {key: rounded(max(share, 0))} if share != 1 else {}
                if loads and float(end) - float(start) > NEAR:
                    self._add("line_loads", story, ends, cells | loads)

    def _is_held(self, corner: SpacePoint) -> bool:
        floor = self._model.levels.floor_at(corner.z)
        return floor in self._floors and corner.spot in self._floors[floor].held

    def _braces(self, story: int) -> None:
        for line in self._model.braces[story]:
            foot, top = sorted((line.start, line.end), key=lambda end: end.z)
            if self._is_held(top) and (self._is_held(foot) or story == self._standing.base + 1):
                mark = self.schedules.mark("braces", line.section)
                self._add("braces", story, (top.spot, foot.spot), {"mark": mark})
            else:
                self._model.omissions.add("uncarried", line.label)

    def _landings(self, story: int) -> None:
        model = self._model
        left, carried = list(model.landings[story]), list[ModelLine]()

        def is_carried(end: SpacePoint) -> bool:
            on_others = (_is_on(end, line) for line in carried)
            return end.spot in model.columns[story] or self._is_held(end) or any(on_others)

        while more := [line for line in left if is_carried(line.start) or is_carried(line.end)]:
            carried += more
            left = [line for line in left if line not in more]
        for line in left:
            model.omissions.add("uncarried", line.label)
            lines.as_loads(model, line)
        for line in carried:
            start, end = (
                metres(max(each.z - model.levels.z[story - 1], 0))
                for each in (line.start, line.end)
            )
            heights = {"height": f"{start} m"} | (
                {"end_height": f"{end} m"} if end != start else {}
            )
            load = line.load
            for part in line.part_loads:
                model.omissions.add("moved_loads", line.label)
                share = (part.end - part.start) * (part.start_share + part.end_share) / 2
                load = load.plus(part.load.times(share))
            cells = (
                self._member("beams", line, line.pins)
                | heights
                | self._loads(line.label, load, "kN/m")
            )
            self._add("landings", story, (line.start.spot, line.end.spot), cells)

    def _slabs(self, story: int, slabs: list[ModelArea]) -> None:
        rows = [self._slab(slab) for slab in slabs]
        usual = {}
        for key in _OF_THE_STORY if slabs else ():
            covered: Counter[str] = Counter()
            for slab, row in zip(slabs, rows, strict=True):
                covered[row[key]] += round(1e4 * area_of(slab.spots))
            usual[key] = covered.most_common(1)[0][0]
        self.usual_slab[story] = {_OF_THE_STORY[key]: value for key, value in usual.items()}
        for slab, row in zip(slabs, rows, strict=True):
            own = {key: value for key, value in row.items() if usual.get(key) != value}
            self._add("slabs", story, tuple(slab.spots), own)

    def _slab(self, slab: ModelArea) -> RowCells:
        cells = {"thickness": "0 mm", "superimposed_load": "0 kPa", "live_load": "0 kPa"}
        if section := slab.section:
            thickness = section.thickness * section.material.is_concrete
            cells["thickness"] = rounded(thickness, "mm")
            cells["property"] = self.schedules.property_of("slabs", slab.stiffness)
            if not math.isclose(section.weight, thickness * section.material.unit_weight):
                cells["self_weight"] = rounded(section.weight, "kPa")
            if section.is_one_way:
                cells["span"] = f"{rounded(slab.angle % 180)} deg"
        return cells | self._loads(slab.label, slab.load, "kPa", dead="superimposed_load")

    def _lumps(self) -> None:
        levels, (base, top) = self._model.levels, self._standing[:2]
        totals: dict[tuple[int, tuple[PlanPoint, ...]], GravityLoad] = defaultdict(GravityLoad)
        names = {}
        for lump in self._model.lumps:
            story = min(levels.story_at(lump.at.z), top)
            if not any(lump.load):
                continue
            if story <= base:
                self._model.omissions.add("at_base", lump.label)
                continue
            foot, head = levels.z[story - 1 : story + 1]
            upper = 1.0 if lump.at.z > head - LEVEL else (lump.at.z - foot) / (head - foot)
            for floor, share in ((story, upper), (story - 1, 1 - upper)):
                if share and floor > base:
                    at = bearing_of(self._floors[floor], lump.at.spot, lump.is_of_line)
                    if share < 1 or math.dist(at[0], lump.at.spot) > 2 * NEAR:
                        self._model.omissions.add("moved_loads", lump.label)
                    totals[floor, at] = totals[floor, at].plus(lump.load.times(share))
                    names[floor, at] = lump.label
        for (floor, at), load in totals.items():
            table, unit = ("line_loads", "kN/m") if at[1:] else ("loads", "kN")
            spread = load.times(1 / (math.dist(at[0], at[-1]) or 1))
            if cells := self._loads(names[floor, at], spread, unit):
                self._add(table, floor, at, cells)


def _overlap(one: tuple[PlanPoint, PlanPoint], other: tuple[PlanPoint, PlanPoint]) -> bool:
    """Whether two walls, each with its ends in order, share some length."""
    low, high = max(one[0], other[0]), min(one[1], other[1])
    return low < high and all(len(on_line(wall, [low, high])) == 2 for wall in (one, other))


def _is_on(end: SpacePoint, line: ModelLine) -> bool:
    share = math.dist(end.spot, line.start.spot) / math.dist(line.end.spot, line.start.spot)
    return share < 1.001 and lines.length_of(between(line.start, line.end, share), end) < LEVEL
