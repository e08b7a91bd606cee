"""The sections of columns, walls and beams. Each solver takes a list of cells for each argument."""

from collections import defaultdict
from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np

from kokoh.core.errors import Refusal
from kokoh.core.language import say
from kokoh.solvers.frame.model import Floats
from kokoh.solvers.sections.section import ConcreteSection, Materials

MOST_BARS = 400
_SIDES_OF_A_CIRCLE = 48
_WEB_STRIPS = 24


def _rectangle(width: float, depth: float) -> Floats:
    x, y = width / 2, depth / 2
    return np.array([[-x, -y], [x, -y], [x, y], [-x, y]])


def _with_area(places: Floats, total: float) -> Floats:
    return np.column_stack([places, np.full(len(places), total / len(places))])


@lru_cache(maxsize=1024)
def column_section(
    law: Materials,
    width: float,
    depth: float,
    is_round: bool,
    steel_area: float,
    bars_along_x: float,
    bars_along_y: float,
    edge: float,
) -> ConcreteSection:
    """Each face has so many bars, its corners included, with their centres `edge` inside it.

    A round section has as many bars on one circle.
    """
    count = round(2 * (bars_along_x + bars_along_y) - 4)
    if 2 * edge >= min(width, depth) or min(bars_along_x, bars_along_y) < 2 or count > MOST_BARS:
        raise Refusal(say("The bars do not fit in the section. Check their number and the cover."))
    if is_round:
        # The polygon is made a little larger, to have the circle's area.
        step = 2 * np.pi / _SIDES_OF_A_CIRCLE
        outline = _circle(_SIDES_OF_A_CIRCLE, width / 2 * np.sqrt(step / np.sin(step)))
        return ConcreteSection(
            outline, _with_area(_circle(count, width / 2 - edge), steel_area), law
        )
    xs = np.linspace(-1, 1, round(bars_along_x))
    ys = np.linspace(-1, 1, round(bars_along_y))[1:-1]
    places = [(x, y) for x in xs for y in (-1, 1)] + [(x, y) for y in ys for x in (-1, 1)]
    spread = np.array(places) * [width / 2 - edge, depth / 2 - edge]
    return ConcreteSection(_rectangle(width, depth), _with_area(spread, steel_area), law)


def _circle(count: int, radius: float) -> Floats:
    turns = (np.arange(count) + 0.5) * 2 * np.pi / count
    return np.asarray(radius * np.column_stack([np.cos(turns), np.sin(turns)]))


@lru_cache(maxsize=1024)
def wall_section(
    law: Materials,
    length: float,
    thickness: float,
    web_area: float,
    curtain_offset: float,
    boundary_area: float,
    boundary_edge: float,
) -> ConcreteSection:
    """Its length lies along x. The bars of each end have their centre `boundary_edge` from it."""
    if 2 * boundary_edge >= length or 2 * curtain_offset >= thickness:
        raise Refusal(say("The bars do not fit in the section. Check their number and the cover."))
    strips = ((np.arange(_WEB_STRIPS) + 0.5) / _WEB_STRIPS - 0.5) * length
    ends = np.array([-1, 1]) * (length / 2 - boundary_edge)
    bars = [
        _with_area(np.array([(x, side * curtain_offset) for x in xs for side in (-1, 1)]), area)
        for xs, area in ((strips, web_area), (ends, 2 * boundary_area))
    ]
    return ConcreteSection(_rectangle(length, thickness), np.vstack(bars), law)


@lru_cache(maxsize=4096)
def beam_moment(
    law: Materials,
    width: float,
    depth: float,
    flange_width: float,
    flange_thickness: float,
    tension_area: float,
    tension_depth: float,
    compression_area: float,
    compression_depth: float,
) -> float:
    """The flange, if wider than the web, is on the compressed side. Depths are from that side."""
    if not 0 < compression_depth < tension_depth < depth:
        raise Refusal(say("The bars do not fit in the section. Check their number and the cover."))
    wide, under = max(flange_width, width) / 2, -min(flange_thickness, depth)
    half = [(-depth, width / 2), (under, width / 2), (under, wide), (0.0, wide)]
    outline = [(x, -y) for x, y in half] + half[::-1]
    bars = [(-tension_depth, 0, tension_area), (-compression_depth, 0, compression_area)]
    return ConcreteSection(np.array(outline), np.array(bars), law).bending(0.0, 0.0)


@lru_cache(maxsize=1024)
def strongest_axial(section: ConcreteSection, along_x: float, along_y: float) -> float:
    """The axial force under which the section carries the most moment in a direction."""
    forces = section.levels
    moments = section.moment(forces, np.full_like(forces, along_x), np.full_like(forces, along_y))
    return float(forces[moments.argmax()])


def _factored(law: Materials, brittle: float, ductile: float, strain: float) -> Materials:
    return law._replace(brittle_factor=brittle, ductile_factor=ductile, ductile_strain=strain)


@lru_cache(maxsize=1024)
def _with_core(jacket: ConcreteSection, core: ConcreteSection) -> ConcreteSection:
    """The core's bars join those of the jacket, scaled to yield at the force that they did."""
    share = core.materials.yield_strength / jacket.materials.yield_strength
    bars = np.vstack([jacket.bars, core.bars * [1, 1, share]])
    return ConcreteSection(jacket.outline, bars, jacket.materials)


@lru_cache(maxsize=1024)
def _factored_section(section: ConcreteSection, *factors: float) -> ConcreteSection:
    return ConcreteSection(section.outline, section.bars, _factored(section.materials, *factors))


def _cell_by_cell(output: str, function: Callable[..., object]) -> Callable[..., dict[str, Any]]:
    def one(*cells: Any) -> object:
        try:
            return function(*cells)
        except Refusal as refusal:
            return refusal

    return lambda *arguments: {output: list(map(one, *arguments))}


materials = _cell_by_cell("law", Materials)
factored_materials = _cell_by_cell("law", _factored)
column_sections = _cell_by_cell("section", column_section)
jacketed_sections = _cell_by_cell("section", _with_core)
factored_sections = _cell_by_cell("section", _factored_section)
wall_sections = _cell_by_cell("section", wall_section)
strongest_axials = _cell_by_cell("axial", strongest_axial)
beam_moments = _cell_by_cell("moment", beam_moment)


def axial_strengths(sections: list[ConcreteSection]) -> dict[str, list[float]]:
    return {
        "compression": [each.compression for each in sections],
        "tension": [each.tension for each in sections],
    }


def moment_strengths(
    sections: list[ConcreteSection], axial: list[float], along_x: list[float], along_y: list[float]
) -> dict[str, list[float]]:
    cells: dict[ConcreteSection, list[int]] = defaultdict(list)
    for number, section in enumerate(sections):
        cells[section].append(number)
    loads, moments = np.array([axial, along_x, along_y]), np.zeros(len(sections))
    for section, own in cells.items():
        moments[own] = section.moment(*loads[:, own])
    return {"moment": moments.tolist()}
