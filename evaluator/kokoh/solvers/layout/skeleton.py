"""The joints and members of a layout's frame, with their gross sections and no material."""

from collections import defaultdict
from itertools import pairwise
from math import pi
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from kokoh.solvers.frame.model import NO_FLOOR, Indices, Joints, Members
from kokoh.solvers.layout.landings import STEP
from kokoh.solvers.layout.shapes import AXES, Shapes

_MOST_ZONE = 0.45  # of a member's length, at each end
_SHEAR_AREA = 5 / 6  # of a rectangle's area


class Skeleton(NamedTuple):
    """In `sections`, each rigidity is that for moduli of 1. A bar's is its share of its owner's."""

    joints: Joints
    sections: Members
    ties: Indices
    joint_at: dict[tuple[int, int], int]  # by floor and point; the base is floor 0
    pieces: dict[str, list[list[int]]]  # by kind: the frame's members that make up each one


def skeleton_of(
    shapes: Shapes, rigid_share: float, pinned: list[bool], has_strut: tuple[bool, ...]
) -> Skeleton:
    """An infill panel that `has_strut` is two crossed bars."""
    builder = _Builder(shapes, rigid_share)
    builder.add_landings()
    builder.add_infills(has_strut)
    builder.add_columns()
    builder.add_beams()
    builder.add_walls()
    builder.add_braces()
    ties = np.array(builder.ties, dtype=np.intp).reshape(-1, 2)
    return Skeleton(
        builder.joints(pinned), builder.sections(), ties, builder.joint_at, builder.pieces
    )


def torsion_constant(width: float, depth: float) -> float:
    """St Venant's constant of a rectangle."""
    thin, thick = sorted((width, depth))
    return thick * thin**3 * (1 / 3 - 0.21 * thin / thick * (1 - (thin / thick) ** 4 / 12))


def members_in(table: NDArray[np.float64], labels: list[str], **others: NDArray[Any]) -> Members:
    """A row for each member: its joints, rigidities, the direction of its depth and its zones."""
    return Members(
        labels=labels,
        joints=table[:, :2].astype(np.intp),
        axial=table[:, 2],
        bending=table[:, 3:5],
        torsion=table[:, 5],
        shear=table[:, 6:7],
        depth_along=np.column_stack([table[:, 7:9], np.zeros(len(table))]),
        end_zones=table[:, 9:11],
        **others,
    )


def gross_section(width: float, depth: float, is_round: bool = False) -> tuple[float, ...]:
    """Area, inertia for bending along the depth and along the width, torsion, and shear area."""
    area = width * depth * (pi / 4 if is_round else 1)
    over = area / (16 if is_round else 12)
    torsion = pi * width**4 / 32 if is_round else torsion_constant(width, depth)
    return area, over * depth**2, over * width**2, torsion, _SHEAR_AREA * area


class _Builder:
    def __init__(self, shapes: Shapes, rigid_share: float) -> None:
        self.shapes, self.layout, self.rigid_share = shapes, shapes.layout, rigid_share
        self.joint_at: dict[tuple[int, int], int] = {}
        self.inner: dict[tuple[int, int], dict[float, int]] = defaultdict(dict)  # on columns
        self.places: list[tuple[int, int, float]] = []  # of each joint: story, point, level
        self.labels: list[str] = []
        # Of each member: two joints, five of `gross_section`, a heading in plan, two end zones.
        self.figures: list[float] = []
        self.arms: dict[int, list[float]] = {}
        self.pins: dict[int, tuple[bool, bool]] = {}  # by member
        self.ties: list[tuple[int, int]] = []
        self.pieces: dict[str, list[list[int]]] = defaultdict(list)

    def joint(self, floor: int, point: int) -> int:
        number = self.joint_at.get((floor, point))
        if number is None:
            number = self.joint_at[floor, point] = len(self.places)
            self.places.append((floor, point, self.shapes.levels[floor]))
        return number

    def member(self, label: str, *figures: float) -> int:
        self.labels.append(label)
        self.figures += figures
        return len(self.labels) - 1

    def bar(self, label: str, start: int, end: int, share: float) -> int:
        return self.member(label, start, end, share, 0, 0, 0, np.inf, 0, 0, 0, 0)

    def add_infills(self, has_strut: tuple[bool, ...]) -> None:
        for number, (infill, bears) in enumerate(zip(self.layout.infills, has_strut, strict=True)):
            pairs = (infill.ends, infill.ends[::-1]) if bears else ()
            ends = [(self._panel_top(number, top), foot) for top, foot in pairs]
            bars = [
                (top, self.joint(infill.story - 1, foot)) for top, foot in ends if top is not None
            ]
            self.pieces["infill"].append(
                [self.bar(infill.label, *bar, 1 / len(bars)) for bar in bars]
            )

    def _panel_top(self, number: int, point: int) -> int | None:
        """A panel that stops short of the beam bears on the column itself, and shortens it."""
        shapes, infill = self.shapes, self.layout.infills[number]
        story = infill.story
        if not shapes.is_partial(number):
            return self.joint(story, point)
        if (story, point) not in shapes.column_at:
            return None
        # The model's floor is at the middle of its beams, so the gap over the panel is kept.
        beam = shapes.heights[story - 1] - shapes.bay_heights[number]
        height = max(round((shapes.panel_heights[number] + beam / 2) / STEP), 1) * STEP
        return self._joint_between(story, point, height)

    def _joint_between(self, story: int, point: int, height: float) -> int:
        if not height or height > self.shapes.heights[story - 1] - STEP:
            return self.joint(story - (not height), point)
        inner = self.inner[story, point]
        height = next((each for each in inner if abs(each - height) < 0.99 * STEP), height)
        if height not in inner:
            inner[height] = len(self.places)
            self.places.append((story, point, self.shapes.levels[story - 1] + height))
        return inner[height]

    def _pin(self, pieces: list[int], pins: tuple[bool, bool]) -> None:
        for piece in pieces:
            self.pins[piece] = pins[0] and piece == pieces[0], pins[1] and piece == pieces[-1]

    def add_landings(self) -> None:
        shapes = self.shapes
        for placed, width, depth, _, pins, stops in shapes.landings:
            joints = [self._joint_between(placed.story, *stop) for stop in stops]
            figures = (*gross_section(width, depth), 0, 0, 0, 0)
            pieces = [self.member(placed.label, *ends, *figures) for ends in pairwise(joints)]
            self._pin(pieces, pins)
            self.pieces["landing"].append(pieces)
        # A wall has no joint between floors, so a square strip of it carries a landing.
        for (story, point), inner in self.inner.items():
            if (
                inner
                and (story, point) in shapes.walls_at
                and (story, point) not in shapes.column_at
            ):
                wall = shapes.walls_at[story, point][0]
                label, side = self.layout.walls[wall].label, shapes.wall_thickness[wall]
                between = (inner[height] for height in sorted(inner))
                joints = [self.joint(story - 1, point), *between, self.joint(story, point)]
                figures = (*gross_section(side, side), 0, 0, 0, 0)
                strip = [self.member(label, *ends, *figures) for ends in pairwise(joints)]
                self.pieces["strip"].append(strip)

    def add_columns(self) -> None:
        shapes, zones = self.shapes, self._column_zones()
        figures = {
            each: (*gross_section(each.depth, each.width, each.is_round), *each.heading)
            for each in set(shapes.columns)
        }
        for column, section in zip(self.layout.columns, shapes.columns, strict=True):
            story, (point,) = column.story, column.points
            stops = [
                (0.0, self.joint(story - 1, point)),
                *sorted(self.inner.get((story, point), {}).items()),
                (shapes.heights[story - 1], self.joint(story, point)),
            ]
            foot, head = zones.get((story - 1, point), 0.0), zones.get((story, point), 0.0)
            pieces = []
            for (low, start), (high, end) in pairwise(stops):
                most = _MOST_ZONE * (high - low)
                own = min(foot, most) * (low == 0), min(head, most) * (end == stops[-1][1])
                pieces.append(self.member(column.label, start, end, *figures[section], *own))
            if pins := self.layout.details.column_pins.get((story, point)):
                self._pin(pieces, pins)
            self.pieces["column"].append(pieces)

    def _column_zones(self) -> dict[tuple[int, int], float]:
        """One zone serves both planes of bending, so it is the lesser."""
        shapes = self.shapes
        depths: list[dict[tuple[int, int], float]] = [{}, {}]
        along: dict[tuple[int, ...], list[dict[tuple[int, int], float]]] = {}
        for number, beam in enumerate(self.layout.beams):
            (_, story, points, _), depth = beam, shapes.beams[number].depth
            if points not in along:
                runs = shapes.stretch(beam).runs
                along[points] = [own for own, axis in zip(depths, AXES, strict=True) if runs(axis)]
            for own in along[points]:
                for point in points:
                    if (
                        depth > own.get((story, point), 0.0)
                        and (number, point) not in self.layout.pins
                    ):
                        own[story, point] = depth
        return {
            place: self.rigid_share * min(depth, depths[1].get(place, 0.0)) / 2
            for place, depth in depths[0].items()
        }

    def add_beams(self) -> None:
        shapes, share = self.shapes, self.rigid_share
        figures = {each: gross_section(*each) for each in set(shapes.beams)}
        for beam, section in zip(self.layout.beams, shapes.beams, strict=True):
            (length, heading, _), (first, last), story = shapes.stretch(beam), beam.ends, beam.story
            number = self.member(
                beam.label,
                *(self.joint(story, first), self.joint(story, last), *figures[section], 0, 0),
                min(share * shapes.to_face(story, first, heading), _MOST_ZONE * length),
                min(share * shapes.to_face(story, last, heading), _MOST_ZONE * length),
            )
            self.pieces["beam"].append([number])

    def add_walls(self) -> None:
        for wall, thickness in zip(self.layout.walls, self.shapes.wall_thickness, strict=True):
            (length, heading, _), first = self.shapes.stretch(wall), wall.points[0]
            joints = self.joint(wall.story - 1, first), self.joint(wall.story, first)
            number = self.member(
                wall.label, *joints, *gross_section(thickness, length), *heading, 0, 0
            )
            self.arms[number] = [heading[0] * length / 2, heading[1] * length / 2, 0.0]
            self.pieces["wall"].append([number])
            for floor in filter(None, (wall.story - 1, wall.story)):
                self.ties += [
                    (self.joint(floor, first), self.joint(floor, p)) for p in wall.points[1:]
                ]

    def add_braces(self) -> None:
        for brace in self.layout.braces:
            top, foot = brace.ends
            ends = self.joint(brace.story, top), self.joint(brace.story - 1, foot)
            self.pieces["brace"].append([self.bar(brace.label, *ends, 1.0)])

    def joints(self, pinned: list[bool]) -> Joints:
        shapes, points = self.shapes, self.layout.points
        labels = [f"{points[point].name} ({story})" for story, point, _ in self.places]
        table = np.array(self.places)
        spots = np.array(shapes.spots)[table[:, 1].astype(np.intp)]
        floors, held = [NO_FLOOR] * len(labels), np.zeros((len(labels), 6), bool)
        fixed = (True, True, True, not pinned[1], not pinned[0], True)
        passing, supports = self._clear_of_floors(), self.layout.details.supports
        for (floor, point), joint in self.joint_at.items():
            holds = supports.get((floor, point))
            if (floor + 1, point) in shapes.walls_at and (floor == 0 or holds):
                held[joint] = True if floor == 0 or all((holds or ())[:3]) else holds
            elif holds or (floor == 0 and not self._is_free_at_base(point)):
                held[joint] = holds or fixed
            is_footing = holds and not (
                (floor, point) in shapes.beams_at or shapes.is_upright(floor, point)
            )
            if floor and (floor, point) not in passing and not is_footing:
                floors[joint] = floor - 1
        return Joints(labels, np.column_stack([spots, table[:, 2]]), np.array(floors), held)

    def _is_free_at_base(self, point: int) -> bool:
        """Whether only landings meet there, as where two ties cross."""
        layout = self.layout
        bars = (each for each in (*layout.infills, *layout.braces) if each.story == 1)
        return not self.shapes.is_upright(1, point) and all(point not in bar.ends for bar in bars)

    def _clear_of_floors(self) -> set[tuple[int, int]]:
        """Column tops in a void, such as a tall lobby: no slab, beam or wall holds them."""
        shapes, slabs = self.shapes, self.layout.slabs
        lone = [
            (story, point)
            for story, point in shapes.column_at.keys() - shapes.beams_at.keys()
            if (story, point) not in shapes.walls_at and (story + 1, point) not in shapes.walls_at
        ]
        if not lone:
            return set()
        corners = {(slab.story, point) for slab in slabs for point in slab.points}
        covered = {slab.story for slab in slabs}  # a floor with no slabs at all is taken as whole
        return {
            place
            for place in lone
            if place[0] in covered
            and place not in corners
            and not any(shapes.slabs_by_columns[shapes.column_at[place]])
        }

    def sections(self) -> Members:
        table = np.array(self.figures, dtype=float).reshape(len(self.labels), -1)
        arms = np.zeros((len(table), 2, 3))
        for number, own in self.arms.items():
            arms[number] = own
        released = np.zeros((len(table), 4), bool)
        for beam, _ in self.layout.pins:  # in both planes of bending
            released[self.pieces["beam"][beam]] = 2 * self.layout.pinned_ends(beam)
        for piece, pins in self.pins.items():
            released[piece] = 2 * pins
        return members_in(
            table,
            self.labels,
            arms=arms,
            released=released,
            sways=np.asarray(table[:, 7:9].any(axis=1)),
        )
