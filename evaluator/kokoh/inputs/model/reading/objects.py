"""A model's objects in space, sorted into the kinds that a layout has."""

from dataclasses import dataclass, field
from typing import NamedTuple

from kokoh.inputs.layout.grid import PlanPoint
from kokoh.inputs.model.reading.levels import Levels, SpacePoint
from kokoh.inputs.model.reading.omissions import Omissions
from kokoh.inputs.model.reading.patterns import GravityLoad, Patterns
from kokoh.inputs.model.reading.records import ModelText
from kokoh.inputs.model.reading.sections import LineSection, ShellSection, Stiffness


class PartialLoad(NamedTuple):
    """A load on part of a line. Its ends are shares of the length, each with a share of it."""

    load: GravityLoad
    start: float
    end: float
    start_share: float = 1.0
    end_share: float = 1.0


@dataclass(eq=False)
class ModelLine:
    label: str
    start: SpacePoint
    end: SpacePoint
    section: LineSection
    stiffness: Stiffness
    pins: tuple[bool, bool]
    angle: float
    load: GravityLoad
    part_loads: list[PartialLoad]


@dataclass(eq=False)
class ModelArea:
    """An area with no section only carries loads, or is an opening."""

    label: str
    corners: list[SpacePoint]
    section: ShellSection | None
    stiffness: Stiffness = ()
    load: GravityLoad = field(default_factory=GravityLoad)
    angle: float = 0.0
    diaphragm: str = ""
    is_opening: bool = False

    @property
    def spots(self) -> list[PlanPoint]:
        return [corner.spot for corner in self.corners]


class Lump(NamedTuple):
    """A load at a place, which goes to the nearest joint of the floors next to it."""

    label: str
    at: SpacePoint
    load: GravityLoad
    is_point_load: bool = False  # it stays where it is if a beam passes there
    is_of_line: bool = False  # it goes to the nearest beam, unless a joint is nearer


class ModelObjects:
    """Each table is by story or floor, counted as `Levels` counts them."""

    def __init__(self, text: ModelText) -> None:
        self.text = text
        self.omissions = Omissions()
        self.levels = Levels(text, self.omissions)
        self.patterns = Patterns(text, self.omissions)
        stories = range(len(self.levels.z))
        self.columns: list[dict[PlanPoint, ModelLine]] = [{} for _ in stories]
        self.walls: list[dict[tuple[PlanPoint, PlanPoint], ModelArea]] = [{} for _ in stories]
        self.beams: list[list[ModelLine]] = [[] for _ in stories]
        self.landings: list[list[ModelLine]] = [[] for _ in stories]
        self.braces: list[list[ModelLine]] = [[] for _ in stories]
        self.floors: list[list[ModelArea]] = [[] for _ in stories]
        self.lumps: list[Lump] = []
        self.wall_like_load = 0.0  # the largest dead line load that no row of beams will show

    def uprights(self, story: int) -> list[PlanPoint]:
        """Where the story's columns and the ends of its walls stand."""
        if story >= len(self.columns):
            return []
        ends = (spot for wall in self.walls[story] for spot in wall)
        return list(dict.fromkeys([*self.columns[story], *ends]))


def between(start: SpacePoint, end: SpacePoint, share: float) -> SpacePoint:
    x, y, z = (
        a + (b - a) * share for a, b in zip((*start.spot, start.z), (*end.spot, end.z), strict=True)
    )
    return SpacePoint((x, y), z)
