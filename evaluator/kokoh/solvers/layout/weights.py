"""What each floor weighs and where, with no volume counted twice."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from kokoh.solvers.frame.model import Floats, Indices
from kokoh.solvers.layout.part_loads import FurtherLoads
from kokoh.solvers.layout.placement import Placed
from kokoh.solvers.layout.shapes import Shapes
from kokoh.solvers.layout.tributaries import PIECES, bearings, slab_spots

DEAD, LIVE = 0, 1
_ALONG_A_PANEL = 12


class Carried(NamedTuple):
    """Forces, with the dead and the live load on the first axis."""

    beams: Floats  # (2, beam, piece)
    walls: Floats  # (2, wall, end), on its top
    columns: Floats  # (2, column), on its top


@dataclass(frozen=True, eq=False)
class Weights:
    """Whole forces, one for each member. Slabs, beams and points have a dead and a live row."""

    shapes: Shapes
    slabs: Floats
    beams: Floats
    points: Floats
    columns: Floats
    walls: Floats
    infills: Floats
    landings: Floats
    further: FurtherLoads | None

    def __deepcopy__(self, _: object) -> "Weights":
        return self

    @cached_property
    def carried(self) -> Carried:
        """The loads of the slabs, the beams and the infill, on the members that carry them."""
        shapes, layout = self.shapes, self.shapes.layout
        (stories, spots, spans, slab), panels = slab_spots(shapes), self._panel_spots()
        forces = np.vstack([(self.slabs[:, slab] / np.bincount(slab)[slab]).T, panels[2]])
        stories, spots = np.concatenate([stories, panels[0]]), np.vstack([spots, panels[1]])
        spans = np.pad(spans, (0, len(panels[0])), constant_values=np.nan)
        spot, support, along, share = bearings(shapes, stories, spots, spans)
        beams, walls = len(layout.beams), len(layout.walls)
        loads = np.zeros((beams + walls + len(layout.columns), PIECES, 2))
        piece = np.minimum((along * PIECES).astype(np.intp), PIECES - 1)
        np.add.at(loads, (support, piece), forces[spot] * share[:, None])
        on_beams, on_walls, on_columns = np.split(
            loads.transpose(2, 0, 1), [beams, beams + walls], 1
        )
        to_end = (np.arange(PIECES) + 0.5) / PIECES
        return Carried(
            on_beams + self.beams[..., None] / PIECES,
            on_walls @ np.column_stack([1 - to_end, to_end]),
            on_columns.sum(axis=2),
        )

    def _panel_spots(self) -> tuple[Indices, Floats, Floats]:
        """Infill stands on the floor under it, and that of the first story on the ground."""
        infills = self.shapes.layout.infills
        raised = [number for number, each in enumerate(infills) if each.story > 1]
        ends = np.array([self.shapes.spots[end] for n in raised for end in infills[n].ends])
        start, end = ends.reshape(-1, 2, 1, 2).transpose(1, 0, 2, 3)
        steps = ((np.arange(_ALONG_A_PANEL) + 0.5) / _ALONG_A_PANEL)[:, None]
        floors = np.array([infills[number].story - 1 for number in raised], dtype=np.intp)
        dead = np.repeat(self.infills[raised] / _ALONG_A_PANEL, _ALONG_A_PANEL)
        spots = (start + steps * (end - start)).reshape(-1, 2)
        return np.repeat(floors, _ALONG_A_PANEL), spots, np.column_stack([dead, 0 * dead])


def weigh(
    shapes: Shapes,
    unit_weight: float,
    slab_dead: list[float],
    slab_live: list[float],
    beam_dead: list[float],
    beam_live: list[float],
    point_dead: list[float],
    point_live: list[float],
    infill_weight: list[float],
    further: FurtherLoads | None,
) -> dict[str, Weights]:
    """The dead loads are those besides the concrete. Infill is weighed by its face."""
    layout = shapes.layout
    slabs = np.array(
        [np.add(slab_dead, np.multiply(shapes.slab_thickness, unit_weight)), slab_live]
    )
    beams = np.array([beam_dead, beam_live]) * [
        shapes.stretch(each).length for each in layout.beams
    ]
    beams[DEAD] += unit_weight * np.array(_beam_volumes(shapes))
    columns = [
        section.area * (shapes.heights[each.story - 1] - sum(around) / 4)
        for each, section, around in zip(
            layout.columns, shapes.columns, shapes.slabs_by_columns, strict=True
        )
    ]
    walls = [
        thickness * shapes.clear_length(each) * shapes.clear_height(each, sum(beside) / 2)
        for each, thickness, beside in zip(
            layout.walls, shapes.wall_thickness, shapes.slabs_beside(layout.walls), strict=True
        )
    ]
    faces = np.multiply(list(map(shapes.clear_length, layout.infills)), shapes.panel_heights)
    landings = np.zeros((2, len(shapes.landings)))
    for number, each in enumerate(shapes.landings):
        landings[:, number] = (
            each.length * further.landings[:, each.placed.row - 1] if further else 0
        )
        landings[DEAD, number] += each.length * each.width * each.depth * unit_weight
    weights = Weights(
        shapes,
        slabs * shapes.slabs.area,
        beams,
        np.array([point_dead, point_live]),
        unit_weight * np.array(columns),
        unit_weight * np.array(walls),
        faces * infill_weight,
        landings,
        further,
    )
    return {"weights": weights}


def _beam_volumes(shapes: Shapes) -> list[float]:
    volumes = []
    for number, beam in enumerate(shapes.layout.beams):
        (width, depth), length = shapes.beams[number], shapes.clear_length(beam)
        for end in beam.ends:
            if not shapes.is_upright(beam.story, end):
                length -= _into_girder(shapes, number, end)
        in_slab = sum(min(each, depth) for each in shapes.slabs_by_beams[number]) / 2
        volumes.append(width * (depth - in_slab) * max(length, 0.0))
    return volumes


def _into_girder(shapes: Shapes, number: int, end: int) -> float:
    """Where beams cross with no column, the deepest runs through and the others stop at it."""
    beams = shapes.layout.beams
    girder = max(shapes.beams_at[beams[number].story, end], key=lambda n: shapes.beams[n].depth)
    crosses = not shapes.stretch(beams[girder]).runs(shapes.stretch(beams[number]).heading)
    return shapes.beams[girder].width / 2 if crosses else 0.0


def floor_masses(
    weights: Weights, slab_extra: list[float], live_fraction: list[float]
) -> dict[str, Any]:
    """`slab_extra` is a seismic load on each slab besides its dead load and its share of live."""
    shapes, layout = weights.shapes, weights.shapes.layout
    count = layout.story_count
    sums = np.zeros((count + 1, 5))  # by floor: weight, its two moments, polar moment, live load

    def add(members: list[Placed], forces: Floats, where: Floats, below: int = 0) -> None:
        floors = np.array([each.story - below for each in members], dtype=np.intp)
        weight = forces[DEAD] + forces[LIVE] * np.append(0, live_fraction)[floors]
        x, y, polar = where.T
        moments = [weight, weight * x, weight * y, weight * (x**2 + y**2 + polar), forces[LIVE]]
        np.add.at(sums, floors, np.column_stack(moments))

    slabs = weights.slabs + np.outer([1, 0], shapes.slabs.area * slab_extra)
    add(layout.slabs, slabs, np.column_stack([shapes.slabs.centre, shapes.slabs.polar]))
    add(layout.beams, weights.beams, _lines(shapes, layout.beams))
    add(layout.loads, weights.points, _lines(shapes, layout.loads))
    for members, own in (
        (layout.columns, weights.columns),
        (layout.walls, weights.walls),
        (layout.infills, weights.infills),
    ):
        for below in (0, 1):
            add(members, np.outer([0.5, 0], own), _lines(shapes, members), below)
    for landing, forces in zip(shapes.landings, weights.landings.T, strict=True):
        placed, heights = landing.placed, [landing.stops[end][1] for end in (0, -1)]
        upper = sum(heights) / 2 / shapes.heights[placed.story - 1]
        for below, share in enumerate((upper, 1 - upper)):
            add([placed], share * forces[:, None], _lines(shapes, [placed]), below)
    if further := weights.further:
        for part in further.parts:
            beam = layout.beams[part.beam]
            start, end = np.array([shapes.spots[point] for point in beam.ends])
            polar = ((part.span[1] - part.span[0]) * shapes.stretch(beam).length) ** 2 / 12
            where = np.array([[*(start + part.centre * (end - start)), polar]])
            add([beam], part.length * further.lines[:, [part.row]], where)
    weight, about_x, about_y, polar, live = sums[1:].T
    with np.errstate(divide="ignore", invalid="ignore"):
        centre = np.array([about_x, about_y]) / weight
        radius = np.sqrt(np.maximum(polar / weight - (centre**2).sum(axis=0), 0))
    return {"weight": weight, "live": live, "centre": centre, "gyration_radius": radius}


def _lines(shapes: Shapes, members: list[Placed]) -> Floats:
    """The middle of each member, and its polar moment about that for a weight of one."""
    ends = np.array([shapes.spots[end] for each in members for end in each.ends]).reshape(-1, 2, 2)
    return np.column_stack([ends.mean(axis=1), ((ends[:, 1] - ends[:, 0]) ** 2).sum(axis=1) / 12])
