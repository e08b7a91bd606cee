"""What the drawings show of a layout. Only the places are needed: any figure may be missing."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import Any, NamedTuple

from kokoh.core.errors import Refusal
from kokoh.core.language import Message, say
from kokoh.engine.run import Run
from kokoh.formulas.arrays import Array, Value, cells_of, select
from kokoh.formulas.cells import NA, Range, Unknown, is_known
from kokoh.inputs.layout.placing import PLAN
from kokoh.reporting.parts.blocks import XY
from kokoh.solvers.layout.placement import KINDS, MEASURES, OFF_GRID, Layout, of_kind

# For each kind, the fields of `DrawnMember` and the quantities of the rules that fill them.
_FIELDS = {
    "column": {name: name for name in ("mark", "width", "depth", "circular", "angle")},
    "beam": {name: name for name in ("mark", "width", "depth")},
    "wall": {"mark": "mark", "width": "thickness"},
    "infill": {"mark": "mark", "width": "thickness", "height": "given_height"}
    | {"opening": "opening", "partial": "partial"},
    "brace": {"mark": "mark"},
    "slab": {"depth": "thickness"},
    "load": {},
}
_MOST_REASONS, _MOST_MISSING = 3, 12
_CENTRES = {
    "mass": ("story.mass_centre", {}),
    "rigidity": ("frame.rigidity_centre", {"infill_state": "infilled"}),
    "bare_rigidity": ("frame.rigidity_centre", {"infill_state": "bare"}),
}


class DrawnMember(NamedTuple):
    label: str
    story: int
    kind: str
    spots: tuple[XY, ...]
    mark: str = ""
    width: float | None = None  # of a wall or panel, its thickness
    depth: float | None = None  # of a slab, its thickness
    circular: bool = False
    angle: float = 0.0
    height: float | None = None  # of a landing; of a panel, where its row gives one
    opening: float = 0.0
    partial: bool | None = None
    pinned: tuple[bool, bool] = (False, False)  # at its first and last spot; or foot and head
    end_height: float | None = None  # of a landing

    @property
    def symbol(self) -> str:
        """Its kind, or `partial` for infill that stops short of the beam."""
        is_partial = self.kind == "infill" and self.height is not None and self.partial is not False
        return "partial" if is_partial else self.kind

    @property
    def looks(self) -> tuple[object, ...]:
        """All but its label and story."""
        return self[2:]


class MarkedMeasure(NamedTuple):
    kind: str  # as in `Layout.measures`, or `removal`
    round: int  # 0 once it is built
    member: DrawnMember

    @property
    def looks(self) -> tuple[object, ...]:
        return self.kind, self.round, self.member.spots


@dataclass(frozen=True, eq=False)
class DrawnStructure:
    """`values` are read only as they are needed, so a plan alone costs no evaluation."""

    values: Run
    layout: Layout
    with_rigidity: bool = True  # the centres of rigidity take an analysis of the frame

    def along(self, name: str, axis: str, **at: str) -> list[Any]:
        """A cell for each label of an axis: None where it is unknown, and a range's middle."""
        labels = self.values.labels
        try:
            value = select(self.values[name], at, labels) if name in self.values.nodes else NA
        except Refusal:
            value = NA
        cells = cells_of(value) if type(value) is Array else [value] * len(labels.get(axis, ()))
        return [
            (cell.low + cell.high) / 2 if type(cell) is Range else cell if is_known(cell) else None
            for cell in cells
        ]

    def _named(self, name: str, axis: str, **at: str) -> dict[str, float]:
        names = map(str, self.values.labels.get(axis, ()))
        return dict(zip(names, self.along(name, axis, **at), strict=True))

    @cached_property
    def grid(self) -> tuple[dict[str, float], dict[str, float]]:
        return self._named("layout.grid.x", "x_line"), self._named("layout.grid.y", "y_line")

    @cached_property
    def off_grid(self) -> dict[str, XY]:
        xs, ys = (self._named("layout.points", "named_point", direction=axis) for axis in "xy")
        return {name: (xs[name], ys[name]) for name in xs}

    @cached_property
    def spots(self) -> list[XY]:
        xs, ys = (list(lines.values()) for lines in self.grid)
        named = list(self.off_grid.values())
        return [named[j] if i == OFF_GRID else (xs[i], ys[j]) for _, i, j in self.layout.points]

    @cached_property
    def members(self) -> list[DrawnMember]:
        return [*(member for kind in KINDS for member in self._of_kind(kind)), *self._landings()]

    def _landings(self) -> Iterator[DrawnMember]:
        details = self.layout.details
        if not details.landings:
            return
        keys = ("mark", "height", "end_height")
        rows = list(
            zip(*(self.along(f"landing_row.{key}", "landing_row") for key in keys), strict=True)
        )
        widths, depths = (self._named(f"beam.{side}", "beam") for side in ("width", "depth"))
        for each, pins in zip(details.landings, details.landing_pins, strict=True):
            (mark, height, end), spots = rows[each.row - 1], tuple(self.spots[p] for p in each.ends)
            drawn = DrawnMember(
                each.label, each.story, "landing", spots, mark, widths[mark], depths[mark]
            )
            yield drawn._replace(
                height=height, end_height=height if end is None else end, pinned=pins
            )

    def _of_kind(self, kind: str) -> Iterator[DrawnMember]:
        axis, placed = f"placed_{kind}", of_kind(self.layout, kind)
        fields = _FIELDS[kind] if placed else {}
        figures = {field: self.along(f"{axis}.{name}", axis) for field, name in fields.items()}
        for n, each in enumerate(placed):
            known = {field: cells[n] for field, cells in figures.items() if cells[n] is not None}
            if kind == "beam":
                known["pinned"] = self.layout.pinned_ends(n)
            elif kind == "column" and (
                pins := self.layout.details.column_pins.get((each.story, each.points[0]))
            ):
                known["pinned"] = pins
            spots = tuple(self.spots[point] for point in each.points)
            yield DrawnMember(each.label, each.story, kind, spots, **known)

    @cached_property
    def by_story(self) -> dict[int, list[DrawnMember]]:
        found: dict[int, list[DrawnMember]] = {n + 1: [] for n in range(self.layout.story_count)}
        for member in self.members:
            found[member.story].append(member)
        return found

    @cached_property
    def measures(self) -> dict[int, list[MarkedMeasure]]:
        """The retrofit in force, for the stories that have some."""
        carriers = [
            (kind, row, own[index])
            for kind, rows in self.layout.measures.items()
            if kind != "anchored_jacket"
            for own in [[each for each in self.members if each.kind == MEASURES[kind]]]
            for index, row in rows.items()
        ]
        for panel, row in self.layout.removed:
            spots = tuple(self.spots[point] for point in panel.points)
            carriers.append(
                ("removal", row, DrawnMember(panel.label, panel.story, "infill", spots))
            )
        found: dict[int, list[MarkedMeasure]] = {}
        for kind, row, member in carriers:
            given = self.values.building.measures[row]
            if (kind, given["kind"]) != ("removal", "wall"):  # the new wall is drawn there
                drawn = MarkedMeasure(kind, given["round"], member)
                found.setdefault(member.story, []).append(drawn)
        return found

    @cached_property
    def story_names(self) -> list[str]:
        return [name or "" for name in self.along("story.name", "story")]

    @cached_property
    def levels(self) -> list[float]:
        """Of the base and each floor; none while a story's height is missing."""
        heights = self.along("story.height", "story")
        return list(accumulate(heights, initial=0.0)) if all(heights) else []

    def centres_lack(self) -> list[Message]:
        name = _CENTRES["rigidity" if self.with_rigidity else "mass"][0]
        try:
            return why_unknown(self.values[name]) if name in self.values.nodes else []
        except Refusal as refusal:
            return [refusal.message]

    @cached_property
    def centres(self) -> dict[str, dict[int, XY]]:
        """Of mass, of rigidity, and of rigidity without the infill, for the stories with one."""
        found = {}
        for key in list(_CENTRES)[: 2 + bool(self.layout.infills) if self.with_rigidity else 1]:
            name, at = _CENTRES[key]
            xs, ys = (self.along(name, "story", direction=axis, **at) for axis in "xy")
            pairs = enumerate(zip(xs, ys, strict=True), 1)
            found[key] = {story: spot for story, spot in pairs if None not in spot}
        return found


def why_unknown(value: Value, named: Callable[[str], str] = str) -> list[Message]:
    """What keeps a figure of the frame from being worked out."""
    gap = next((cell for cell in cells_of(value) if type(cell) is Unknown), None)
    if gap is None:
        return []
    # A mark's own factor would stand in for the rule's, but no one is asked for it.
    missing = [name for name in gap.missing if not name.endswith(".inertia_factor")]
    names = say("Missing: {names}", names=", ".join(map(named, missing[:_MOST_MISSING])))
    return [*gap.reasons[:_MOST_REASONS], *[names] * bool(missing)]


def structure_of(values: Run, with_rigidity: bool = True) -> DrawnStructure | None:
    """None for a building with no layout."""
    given = values.building.given.get(PLAN)
    return DrawnStructure(values, given.value, with_rigidity) if given else None
