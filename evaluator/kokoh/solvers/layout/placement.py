"""Which member stands where. It holds no figure: those reach the solvers through the rules."""

from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

OFF_GRID = -1


class GridPoint(NamedTuple):
    """Where two grid lines cross. Off the grid, `y_line` counts the named points instead."""

    name: str
    x_line: int
    y_line: int


class Placed(NamedTuple):
    """One member, slab or load. Beams, slabs and loads lie on the floor on top of their story."""

    row: int  # in its table, from 1
    story: int  # from 1
    points: tuple[int, ...]  # one; or all along a line, in order; or the corners of a slab
    label: str  # such as `A1-B1 (2)`

    @property
    def ends(self) -> tuple[int, int]:
        return self.points[0], self.points[-1]

    @property
    def bays(self) -> list[tuple[int, int]]:
        return list(pairwise(self.points))


WITH_PROPERTY = ("column", "beam", "wall", "slab", "landing")


@dataclass(frozen=True, eq=False)
class Details:
    """What most layouts do without. Supports are by floor and point, and the base is floor 0."""

    landings: list[Placed] = field(default_factory=list)  # their points are in the order written
    landing_pins: list[tuple[bool, bool]] = field(default_factory=list)
    line_loads: list[Placed] = field(default_factory=list)
    supports: dict[tuple[int, int], tuple[bool, ...]] = field(default_factory=dict)
    support_rows: dict[tuple[int, int], int] = field(default_factory=dict)
    # By story and point: whether the column is pinned at its foot, and at its head.
    column_pins: dict[tuple[int, int], tuple[bool, bool]] = field(default_factory=dict)
    properties: dict[tuple[str, int], int] = field(default_factory=dict)  # by kind and row


class RemovedPanel(NamedTuple):
    """A bay of infill that a retrofit takes out."""

    panel: Placed
    measure: int  # its row in the table `retrofit`


@dataclass(frozen=True, eq=False)
class Layout:
    x_lines: list[str]
    y_lines: list[str]
    points: list[GridPoint]
    story_count: int
    columns: list[Placed]
    beams: list[Placed]
    walls: list[Placed]
    infills: list[Placed]
    braces: list[Placed]
    slabs: list[Placed]
    loads: list[Placed]
    pins: frozenset[tuple[int, int]] = frozenset()  # a beam's index and the point of a pinned end
    details: Details = field(default_factory=Details)
    # By a name of MEASURES: each member that has it, by its index, and the row of `retrofit`.
    measures: dict[str, dict[int, int]] = field(default_factory=dict)
    removed: list[RemovedPanel] = field(default_factory=list)

    def is_parted(self, infill: int) -> bool:
        """Whether a gap is cut between a panel and its frame."""
        return infill in self.measures.get("parting", ())

    def pinned_ends(self, beam: int) -> tuple[bool, bool]:
        first, last = self.beams[beam].ends
        return (beam, first) in self.pins, (beam, last) in self.pins

    def __deepcopy__(self, _: object) -> "Layout":
        return self


KINDS = ("column", "beam", "wall", "infill", "brace", "slab", "load")
MEASURES = {
    **dict.fromkeys(("jacket", "anchored_jacket", "column_wrap"), "column"),
    **dict.fromkeys(("new_wall", "wall_wrap"), "wall"),
    "beam_wrap": "beam",
    "parting": "infill",
}


def of_kind(layout: Layout, kind: str) -> list[Placed]:
    members: list[Placed] = getattr(layout, f"{kind}s")
    return members


def detail_counts(layout: Layout) -> dict[str, float]:
    details = layout.details
    return {"raised_supports": float(sum(floor > 0 for floor, _ in details.supports))}


def rows_and_stories(layout: Layout) -> dict[str, list[float]]:
    return {
        f"{kind}_{part}": [float(getattr(each, part)) for each in of_kind(layout, kind)]
        for kind in KINDS
        for part in ("row", "story")
    }
