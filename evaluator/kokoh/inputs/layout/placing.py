"""A layout's rows to the members that they place."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from functools import cache
from itertools import chain, pairwise
from math import dist
from typing import Any, NamedTuple

from kokoh.core.document import Item
from kokoh.core.errors import KokohError, Problem, Refusal, error
from kokoh.core.language import say
from kokoh.engine.building import Building, Given
from kokoh.formulas.arrays import cells_of, select
from kokoh.inputs.layout.details import read_details
from kokoh.inputs.layout.grid import NEAR, PlanGrid
from kokoh.inputs.layout.pushes import name_pushes
from kokoh.inputs.layout.rows import LayoutRow, in_row, rows_of
from kokoh.inputs.layout.supports import unsupported
from kokoh.solvers.layout.placement import KINDS, Details, Layout, Placed, of_kind

PLAN = "layout.placement"
MOST_PLACED = 20_000  # members, slabs and loads together
MOST_STORIES = 60
_ENDS = ("start", "end")

Claims = dict[tuple[int, tuple[int, ...]], LayoutRow]  # by story and points


class Unfinished(KokohError):
    """Each row is in order, but together they are not yet a structure."""


class Claimed(NamedTuple):
    """What the rows place, bay by bay, before it is joined up into members."""

    grid: PlanGrid
    story_count: int
    claims: dict[str, Claims]  # by kind
    loads: list[Placed]
    details: Details
    tables: dict[str, list[Item]]  # the rows, by axis


def read_layout(building: Building, tables: dict[str, list[Item]], section: Item) -> None:
    """Give the building its placement, and a label for each member. `tables` are rows, by axis."""
    claimed = claims_of(building, tables, section)
    settle(building, layout_of(building, claimed), claimed, section)


def claims_of(building: Building, tables: dict[str, list[Item]], section: Item) -> Claimed:
    count = len(building.labels.get("story", ()))
    if not 1 <= count <= MOST_STORIES:
        message = say("A layout needs the table `stories`, of 1 to {most} rows.", most=MOST_STORIES)
        raise Unfinished(Problem(section.place, message))
    grid, problems = grid_of(building, section), list[Problem]()
    items = {kind: tables.get(f"{kind}_row", []) for kind in KINDS}
    claims, loads = _claims(building, grid, items, problems)
    details = read_details(building, grid, tables, problems)
    if problems:
        raise KokohError(*problems)
    details.column_pins.update(_column_pins(claims["column"]))
    return Claimed(grid, count, claims, loads, details, tables)


def layout_of(building: Building, claimed: Claimed) -> Layout:
    grid, story_count, claims, loads, details, _ = claimed
    placed = _joined_up(claims, loads, grid, details)
    lines = (list(map(str, building.labels[axis])) for axis in ("x_line", "y_line"))
    members: dict[str, Any] = {f"{kind}s": own for kind, own in placed.items()}
    pins = frozenset(_pins(placed["beam"], claims["beam"], grid))
    return Layout(
        next(lines), next(lines), grid.points, story_count, pins=pins, details=details, **members
    )


def settle(building: Building, layout: Layout, claimed: Claimed, section: Item) -> None:
    """Refuse a layout in which something stands on nothing, or else give it to the building."""
    problems = [
        in_row(kind, member.row, claimed.tables[f"{kind}_row"][member.row - 1], Refusal(fault))
        if member
        else Problem(section.place, fault)
        for kind, member, fault in unsupported(layout, claimed.grid.spots)
    ]
    if problems:
        raise Unfinished(*problems[:20])
    for kind in KINDS:
        building.labels[f"placed_{kind}"] = [member.label for member in of_kind(layout, kind)]
    if layout.removed:
        building.labels["placed_removal"] = [each.panel.label for each in layout.removed]
    building.given[PLAN] = Given(layout, section)
    name_pushes(building, has_infill=bool(layout.infills))


def grid_of(building: Building, section: Item) -> PlanGrid:
    x, y = (_coordinates(building, f"layout.grid.{axis}", f"{axis}_line", section) for axis in "xy")
    for lines, name in ((x, "layout.grid.x"), (y, "layout.grid.y")):
        if not lines:
            message = say("{id} is missing. Write one like {{A: 0 m, B: 6 m}}.", id=name)
            is_drawn_on = any(building.labels.get(f"{kind}_row") for kind in KINDS)
            raise (KokohError if is_drawn_on else Unfinished)(Problem(section.place, message))
        ordered = sorted(lines, key=lines.__getitem__)
        for first, second in pairwise(ordered):
            if lines[second] - lines[first] < 10 * NEAR:
                message = say(
                    "The grid lines {first} and {second} are at one place. Give each line's "
                    "distance from the origin, and check the unit.",
                    first=first,
                    second=second,
                )
                raise error(cells_of(building.given[name].items)[0].place, message)
    xs, ys = (
        _coordinates(building, "layout.points", "named_point", section, direction=axis)
        for axis in "xy"
    )
    try:
        return PlanGrid(x, y, {name: (xs[name], ys[name]) for name in xs})
    except Refusal as refusal:
        item = cells_of(building.given["layout.points"].items)[0]
        raise error(item.place, refusal.message) from None


def _coordinates(
    building: Building, name: str, axis: str, section: Item, **at: str
) -> dict[str, float]:
    given, found = building.given.get(name), {}
    for label in building.labels.get(axis, ()):
        cell = select(given.value, {axis: label, **at}, building.labels) if given else None
        if type(cell) is not float:
            items = cells_of(select(given.items, {axis: label}, building.labels)) if given else []
            item = next((each for each in items if isinstance(each, Item)), section)
            message = say("{id}: {name} needs one figure for each coordinate.", id=name, name=label)
            raise error(item.place, message)
        found[str(label)] = cell
    return found


def _claims(
    building: Building, grid: PlanGrid, items: dict[str, list[Item]], problems: list[Problem]
) -> tuple[dict[str, Claims], list[Placed]]:
    """The last row at each place, and every load, as loads add up."""
    readers: dict[str, Callable[[str], Iterator[tuple[int, ...]]]] = {
        "column": grid.single_points,
        "brace": grid.bars,
        "slab": grid.panels,
        "load": grid.single_points,
    }
    claims: dict[str, Claims] = {kind: {} for kind in KINDS[:-1]}
    loads: list[Placed] = []
    for kind in KINDS:
        before = len(problems)
        for row in rows_of(kind, items[kind], building, problems):
            try:
                places = list(dict.fromkeys(readers.get(kind, grid.bays)(row.at)))
            except Refusal as refusal:
                problems.append(in_row(kind, row.number, row.item, refusal))
                continue
            if len(places) * len(row.stories) > MOST_PLACED:
                raise _too_large(row)
            keys = [(story, each) for story in row.stories for each in places]
            clears = row.mark is None and len(problems) == before  # a faulty row placed nothing
            try:
                is_cut = clears and kind == "slab" and _cut_openings(claims[kind], keys, grid)
            except Refusal as refusal:
                problems.append(in_row(kind, row.number, row.item, refusal))
                continue
            if not keys or (clears and not is_cut and claims[kind].keys().isdisjoint(keys)):
                problems.append(in_row(kind, row.number, row.item, _idle(row)))
            for story, points in keys:
                if kind == "load":
                    label = f"{grid.name(*points)} ({story}) #{row.number}"
                    loads.append(Placed(row.number, story, points, label))
                elif row.mark is None:
                    claims[kind].pop((story, points), None)
                else:
                    claims[kind][story, points] = row
            if len(loads) + sum(map(len, claims.values())) > MOST_PLACED:
                raise _too_large(row)
    return claims, loads


def _cut_openings(slabs: Claims, keys: list[tuple[int, tuple[int, ...]]], grid: PlanGrid) -> bool:
    from kokoh.inputs.layout.openings import cut_opening

    return sum(cut_opening(slabs, *key, grid) for key in keys if key not in slabs) > 0


def _column_pins(columns: Claims) -> dict[tuple[int, int], tuple[bool, bool]]:
    return {
        (story, point): (row.pinned != "end", row.pinned != "start")
        for (story, (point,)), row in columns.items()
        if row.pinned
    }


def _idle(row: LayoutRow) -> Refusal:
    if row.mark is not None:
        return Refusal(say("{place} names no place.", place=row.at[:40]))
    message = say(
        "`none` clears nothing at {place}. It clears whole bays, points or slabs that an earlier "
        "row placed.",
        place=row.at[:40],
    )
    return Refusal(message)


def _too_large(row: LayoutRow) -> KokohError:
    message = say("The layout has over {most} members, slabs and loads.", most=MOST_PLACED)
    return error(row.item.place, message)


def _joined_up(
    claims: dict[str, Claims], loads: list[Placed], grid: PlanGrid, details: Details
) -> dict[str, list[Placed]]:
    """The members, by kind. Bays in one line are one member where nothing parts them."""
    upright = {
        (story, point)
        for story, points in chain(claims["column"], claims["wall"])
        for point in points
    }
    met = Counter((story, point) for story, points in claims["beam"] for point in points)
    busy = upright | {(story - 1, point) for story, point in upright}
    busy |= {(load.story, load.points[0]) for load in loads}
    busy |= {(story - end, points[end]) for story, points in claims["brace"] for end in (0, 1)}
    busy |= {(m.story - down, end) for m in details.landings for end in m.ends for down in (0, 1)}
    busy |= details.supports.keys()

    def runs_on(kind: str, story: int, point: int, before: LayoutRow, after: LayoutRow) -> bool:
        if kind == "wall":
            properties = {details.properties.get((kind, row.number)) for row in (before, after)}
            return before.mark == after.mark and len(properties) == 1
        if kind == "infill":
            return before is after and (story, point) not in upright
        return before is after and (story, point) not in busy and met[story, point] == 2

    placed = {}
    for kind, rows in claims.items():
        members: list[tuple[int, list[int], LayoutRow]] = []
        open_ends: dict[tuple[int, int], list[int]] = defaultdict(list)
        for story, points in sorted(rows, key=lambda key: (key[0], *map(grid.order, key[1]))):
            row = rows[story, points]
            for number in open_ends[story, points[0]]:
                _, line, before = members[number]
                if runs_on(kind, story, points[0], before, row) and _straight(grid, line, points):
                    line.append(points[1])
                    break
            else:
                number = len(members)
                members.append((story, list(points), row))
            if kind in ("beam", "wall", "infill"):
                open_ends[story, points[1]].append(number)
        placed[kind] = [
            Placed(row.number, story, tuple(line), f"{_name(grid, kind, line)} ({story})")
            for story, line, row in members
        ]
    return placed | {"load": loads}


def _pins(beams: list[Placed], rows: Claims, grid: PlanGrid) -> Iterator[tuple[int, int]]:
    backward = cache(grid.backward_bays)
    for number, beam in enumerate(beams):
        for end, bay in enumerate((beam.points[:2], beam.points[-2:])):
            row = rows[beam.story, bay]
            if row.pinned and row.pinned in ("both", _ENDS[end ^ (bay in backward(row.at))]):
                yield number, beam.ends[end]


def _straight(grid: PlanGrid, line: list[int], bay: tuple[int, ...]) -> bool:
    a, b, c = (grid.spots[point] for point in (line[0], *bay))
    return line[-1] == bay[0] and dist(a, b) + dist(b, c) - dist(a, c) < 1e-5


def _name(grid: PlanGrid, kind: str, points: list[int]) -> str:
    whole = kind in ("column", "slab")
    return grid.name(*(dict.fromkeys(points) if whole else (points[0], points[-1])))
