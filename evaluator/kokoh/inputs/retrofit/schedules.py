"""Jacketed columns and new walls get marks of their own, so that every rule on a mark sees them."""

from collections.abc import Sequence

from kokoh.core.errors import KokohError, Refusal
from kokoh.core.language import say
from kokoh.engine.building import Building, Given
from kokoh.formulas.arrays import Array, Label, Value, from_series, select, series, shape_of
from kokoh.formulas.cells import NA, Cell, is_known, unknown
from kokoh.inputs.layout.placing import Claims
from kokoh.inputs.layout.rows import LayoutRow
from kokoh.inputs.retrofit.rows import AXIS, MeasureRow, in_measure
from kokoh.inputs.retrofit.works import Works

_BARS = ("bars", "bar_count", "bar_diameter", "largest_bar", "bar_area", "plain_bars")
_TIES = ("ties", "tie_legs", "tie_diameter", "end_spacing", "mid_spacing", "end_zone", "plain_ties")
_JOINT = ("joint_ties", "joint_tied", "joint_spacing")
_LAPS = ("lap_length", "couplers", "coupler_ratio", "development_length", "tension_lap")
_WALL_SECTION = ("wall.thickness", "wall.vertical", "wall.horizontal", "wall.boundary_")
_ALWAYS_KEPT = ("circular", "fc", "secondary", "beam_offset", "joint_offset")
_KEPT_UNLESS_ANCHORED = (*_BARS, *_JOINT, *_LAPS, "lap_centred")


def mark_jackets(building: Building, works: Works, columns: Claims) -> None:
    """`core.*` keeps the old section. A mark whose columns are all jacketed leaves the schedule."""
    marks = list(map(str, building.labels["column"]))
    stood = {row.mark for row in columns.values()}
    designs: dict[object, str] = {}
    made: dict[str, tuple[int, MeasureRow, bool]] = {}  # the old mark, the jacket, and if anchored
    rows: dict[tuple[int, str], LayoutRow] = {}
    count = len(building.labels["column_row"])
    for site, jacket in works.jackets.items():
        old, anchored = columns[site], works.is_anchored(site)
        if (design := (old.mark, jacket.design, anchored)) not in designs:
            designs[design] = _unused(f"{old.mark}+J{jacket.number}", [*marks, *made])
            made[designs[design]] = marks.index(str(old.mark)), jacket, anchored
        name = designs[design]
        new = old._replace(number=count + len(rows) + 1, mark=name)
        columns[site] = rows.setdefault((old.number, name), new)
    _add_rows(building, "column_row", [(number - 1, name) for number, name in rows])
    gone = stood - {row.mark for row in columns.values()}
    kept = [at for at, mark in enumerate(marks) if mark not in gone]

    before = dict(building.given)
    keys = {name.partition(".")[2] for name in before if _is_along(building, name, "column")}
    for key in keys | {*_BARS, *_TIES, *_JOINT}:
        own, of_row = before.get(f"column.{key}"), before.get(f"{AXIS}.{key}")
        picks: list[Pick] = [(own, "column", at) for at in kept]
        for at, jacket, anchored in made.values():
            if key in _ALWAYS_KEPT or (key in _KEPT_UNLESS_ANCHORED and not anchored):
                picks.append((own, "column", at))
            else:
                is_new = key in (*_BARS, *_TIES, *_JOINT)
                picks.append((of_row if is_new else None, AXIS, jacket.number - 1))
        _gather(building, f"column.{key}", "column", picks)
    for name in [name for name in building.rulebook.nodes if name.startswith("core.")]:
        if building.rulebook.nodes[name].kind == "fact":
            source = f"column.{name.partition('.')[2]}"
            picks = [(Given(NA, None), "column", 0) for _ in kept]
            picks += [(before.get(source), "column", at) for at, _, _ in made.values()]
            _gather(building, name, "column", picks, source)
    building.labels["column"] = [*(marks[at] for at in kept), *made]


def mark_walls(building: Building, works: Works, walls: Claims, planned: set[str]) -> None:
    """`planned` are the marks that any row names. Those that stand nowhere yet are left out."""
    marks = list(map(str, building.labels.get("wall", ())))
    stood = {row.mark for row in walls.values()}
    sources = {mark: at for at, mark in enumerate(marks) if mark in stood or mark not in planned}
    designs: dict[object, str] = {}
    rows: dict[int, LayoutRow] = {}
    count = len(building.labels.get("wall_row", ()))
    for site, wall in works.walls.items():
        if wall.mark not in stood:
            _refuse_own_concrete(building, wall)
        if (key := (wall.mark, wall.design, bool(wall.round))) not in designs:
            is_taken = wall.mark in sources
            designs[key] = _unused(f"{wall.mark}+R{wall.number}", marks) if is_taken else wall.mark
            sources[designs[key]] = marks.index(wall.mark)
        row = LayoutRow(count + len(rows) + 1, designs[key], "", wall.stories, wall.item, "")
        walls[site] = rows.setdefault(wall.number, row)
    if rows:
        _add_rows(building, "wall_row", [(None, str(row.mark)) for row in rows.values()])
    if list(sources) != marks:
        _take(building, "wall", list(sources), list(sources.values()))
    copies = {name for name in designs.values() if marks[sources[name]] in stood}
    for name in [name for name in building.given if name.startswith("wall.")] if copies else ():
        if not name.startswith(_WALL_SECTION):  # moments, factors and sizes are the old wall's
            own = building.given[name]
            picks: list[Pick] = [
                (None if mark in copies else own, "wall", at) for at, mark in enumerate(sources)
            ]
            _gather(building, name, "wall", picks)


def _refuse_own_concrete(building: Building, wall: MeasureRow) -> None:
    given = building.given.get("wall.fc")
    if given and is_known(select(given.value, {"wall": wall.mark}, building.labels)):
        message = say(
            "The wall {mark} is new. Give its fc on this row or under `new_materials`, not in the "
            "table `walls`.",
            mark=wall.mark,
        )
        raise KokohError(in_measure(wall.number, wall.item, Refusal(message)))


def _unused(name: str, taken: Sequence[str]) -> str:
    while name in taken:
        name += "'"
    return name


def _is_along(building: Building, name: str, axis: str) -> bool:
    return name.startswith(f"{axis}.") or axis in dict(shape_of(building.given[name].value))


def _add_rows(building: Building, axis: str, added: list[tuple[int | None, str]]) -> None:
    """Rows of the layout, each a copy of another or of none, with a mark of its own."""
    count, given = len(building.labels.get(axis, ())), building.given.get(f"{axis}.mark")
    marks = [*(given.value.cells if given else ()), *(mark for _, mark in added)]
    sources = [*range(count), *(source for source, _ in added)]
    if own := building.given.pop(f"{axis}.property", None):  # a model's figures are of the old one
        picks: list[Pick] = [(own, axis, at) for at in range(count)]
    _take(building, axis, list(range(1, len(sources) + 1)), sources)
    if own:
        _gather(building, f"{axis}.property", axis, picks + [(None, axis, None)] * len(added))
    items = given.items if (given := building.given.get(f"{axis}.mark")) else None
    building.given[f"{axis}.mark"] = Given(Array(((axis, len(marks)),), marks), items)


def _take(
    building: Building, axis: str, labels: list[Label], sources: Sequence[int | None]
) -> None:
    for name in [name for name in building.given if _is_along(building, name, axis)]:
        own = building.given[name]
        _gather(building, name, axis, [(None if at is None else own, axis, at) for at in sources])
    if labels:
        building.labels[axis] = labels
    else:
        del building.labels[axis]


Pick = tuple[Given | None, str, int | None]  # a value, and a position along one of its axes


def _gather(building: Building, name: str, axis: str, picks: list[Pick], lacking: str = "") -> None:
    """Give `name` one pick for each label of the axis. A gap asks for the fact `lacking`."""
    others = tuple(
        {
            part: None
            for given, along, _ in picks
            for part in (shape_of(given.value) if given else ())
            if part[0] != along
        }
    )
    asked = lacking or name
    gap = unknown(building.rulebook.filled_by.get(asked, asked) if lacking else name)

    def cells(value: Value, along: str, at: int | None) -> list[Cell]:
        size = dict(shape_of(value)).get(along)
        return series(value, others, ((along, size),) if size else ())[(at or 0) if size else 0]

    values: list[Cell] = []
    items: list[Cell] = []
    for given, along, at in picks:
        values += cells(given.value if given else gap, along, at)
        items += cells(given.items if given else None, along, at)
    if lacking or any(map(is_known, values)):
        shape = ((axis, len(picks)), *others)
        building.given[name] = Given(from_series(values, shape), from_series(items, shape))
    else:
        building.given.pop(name, None)
