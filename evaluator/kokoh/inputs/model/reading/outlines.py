"""The area and inertias of concrete sections that are no plain rectangle or circle."""

import math
from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

from kokoh.inputs.model.reading.records import ModelRecord, ModelText

_Outline = list[tuple[float, float]]  # across the section, and along its depth
_CORNERS = 72  # of a circle
_NO_CONCRETE = ("REBAR", "REF")


class GrossFigures(NamedTuple):
    """`major` is ETABS's I33. The product of inertia is left out."""

    area: float
    major: float
    minor: float


def shape_of(record: ModelRecord, key: str = "SHAPE") -> str:
    return record.word(key).removeprefix("CONCRETE ").removeprefix("CONC ")


def gross_figures(text: ModelText, record: ModelRecord) -> GrossFigures | None:
    """None where the file does not give them."""
    if shape_of(record) == "GENERAL":
        powers = {"AREA": 2, "I33": 4, "I22": 4}
        found = GrossFigures(*(record.number(key, length=n) for key, n in powers.items()))
    elif shape_of(record) == "SD SECTION":
        found = _drawn(text, record)
    else:
        found = _figures(_outlines(record, shape_of(record)))
    return found if min(found) > 0 else None


def _drawn(text: ModelText, section: ModelRecord) -> GrossFigures:
    """Of Section Designer's shapes, which are taken not to overlap."""
    lines: dict[str, list[ModelRecord]] = defaultdict(list)
    for line in text.lines("SDSECTION"):
        if line.name == section.name:
            lines[line.text("SHAPE")].append(line)
    heading = lines.pop("", [section])[0].number("ANGLE", default=90)  # of the depth, from X
    outlines: list[_Outline] = []
    for first, *rest in lines.values():
        kind = shape_of(first, "SHAPETYPE")
        if any(word in kind for word in _NO_CONCRETE):
            continue
        corners = [(each.number("X", length=1), each.number("Y", length=1)) for each in rest]
        own = [corners] if kind == "POLYGON" and corners[2:] else _outlines(first, kind)
        if not own or first.text("MATERIAL") not in ("", section.text("MATERIAL")):
            return _figures([])
        if kind != "POLYGON":
            x, y = (first.number(key, length=1) for key in ("XC", "YC"))
            flips = [-1 if first.says(key) else 1 for key in ("MIRROR2", "MIRROR3")]
            own = [[(u * flips[0], v * flips[1]) for u, v in each] for each in own]
            own = [_turned(each, first.number("ROTN", "ROT"), x, y) for each in own]
        sense = math.copysign(1, _integrals(own[0])[0])
        outlines += [_turned(each[:: int(sense)], 90 - heading) for each in own]
    return _figures(outlines)


def _outlines(record: ModelRecord, shape: str) -> list[_Outline]:
    """About the middle of the shape's extent. A hole runs clockwise."""
    depth, width, flange, web = (
        record.number(*keys, length=1) for keys in (["D"], ["B"], ["TF", "T"], ["TW", "TWT", "T"])
    )

    def box(across: float, along: float, x: float = 0, y: float = 0) -> _Outline:
        corners = ((-1, -1), (1, -1), (1, 1), (-1, 1))
        return [(x + i * across / 2, y + j * along / 2) for i, j in corners]

    def ring(diameter: float) -> _Outline:
        return [_turned([(diameter / 2, 0)], 360 * n / _CORNERS)[0] for n in range(_CORNERS)]

    top, stem = box(width, flange, y=(depth - flange) / 2), (web, depth - flange)
    arms = [box((width - web) / 2, flange, x=side * (width + web) / 4) for side in (-1, 1)]
    shapes = {
        ("RECTANGULAR", "RECTANGLE"): [box(width, depth)],
        ("CIRCLE",): [ring(depth)],
        ("TEE", "T"): [top, box(*stem, y=-flange / 2)],
        ("L", "ANGLE"): [top, box(*stem, x=(web - width) / 2, y=-flange / 2)],
        ("CROSS",): [box(web, depth), *arms],
        ("BOX", "BOX/TUBE"): [box(width, depth), box(width - 2 * web, depth - 2 * flange)[::-1]],
        ("PIPE",): [ring(depth), ring(depth - 2 * web)[::-1]],
    }
    return next((outlines for names, outlines in shapes.items() if shape in names), [])


def _turned(outline: _Outline, degrees: float, x: float = 0, y: float = 0) -> _Outline:
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return [(x + u * cos - v * sin, y + u * sin + v * cos) for u, v in outline]


def _integrals(outline: _Outline) -> list[float]:
    """Of 1, y, y squared, x and x squared over the area."""
    sides = []
    for (x, y), (u, v) in pairwise([*outline, outline[0]]):
        terms = (6, 2 * (y + v), y * y + y * v + v * v, 2 * (x + u), x * x + x * u + u * u)
        sides.append([(x * v - u * y) * term / 12 for term in terms])
    return list(map(sum, zip(*sides, strict=True)))


def _figures(outlines: list[_Outline]) -> GrossFigures:
    area, y, yy, x, xx = map(sum, zip([0.0] * 5, *map(_integrals, outlines), strict=True))
    return GrossFigures(area, yy - y * y / (area or 1), xx - x * x / (area or 1))
