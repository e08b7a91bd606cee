"""A direction of the grid as the widths of its bays: `6; 2.4; 6`, or `6x6` for six of them."""

import re
from collections.abc import Iterator
from itertools import accumulate, count, groupby, pairwise, product
from string import ascii_uppercase

from kokoh.core.errors import Refusal
from kokoh.core.language import say
from kokoh.core.units import parse_unit
from kokoh.inputs.editing.drafts import Draft
from kokoh.inputs.values.numbers import parse_number
from kokoh.solvers.layout.placement import KINDS, OFF_GRID
from kokoh.web.plan.sketch import Sketch

MOST_BAYS = 199
NARROWEST, WIDEST = 0.05, 100.0  # m; beyond them the unit is wrong
_BAY = re.compile(
    r"(?:(\d{1,4}) ?[x×*@] ?)?(\d+(?:[.,]\d+)?) ?(mm|cm|m|ft)?(?:[;,+]? +|[;+]|$)", re.I
)


def shown_bays(sketch: Sketch, axis: str, lang: str) -> str:
    widths = [_text(b - a, lang) for a, b in pairwise(sketch.lines(axis).values())]
    runs = [list(run) for _, run in groupby(widths)]
    return "; ".join(f"{len(run)}x{run[0]}" if len(run) > 2 else "; ".join(run) for run in runs)


def _text(metres: float, lang: str) -> str:
    return f"{round(metres, 6) + 0.0:.12g}".replace(".", "," if lang == "id" else ".")


def set_bays(sketch: Sketch, draft: Draft, axis: str, text: str, file_mark: str) -> None:
    """The lines keep their names in order, so what stands on them moves with them."""
    before = sketch.lines(axis)
    if not text.strip():
        _refuse_to_drop(sketch, axis, list(before))
        draft.remove(f"layout.grid.{axis}")
        return
    widths = _widths(text)
    _refuse_to_drop(sketch, axis, list(before)[len(widths) + 1 :])
    other = sketch.lines("y" if axis == "x" else "x")
    model = next(iter(before), "")
    in_digits = model.isdecimal() if model else axis == "y"
    if other and not model:
        in_digits = not next(iter(other)).isdecimal()
    fresh = (name for name in _names(in_digits) if name not in map(str.upper, before))
    names = [*before, *(next(fresh) for _ in range(len(widths) + 1 - len(before)))]
    positions = accumulate(widths, initial=next(iter(before.values()), 0.0))
    texts = [_text(at, "id" if file_mark == "," else "en") for at in positions]
    if not (before or other):
        draft.set("layout.grid", {axis: dict(zip(names, texts, strict=False))}, "m")
        return
    whole = draft.get("layout.grid")
    unit = "" if whole and whole.unit == "m" else "m"
    draft.set(f"layout.grid.{axis}", dict(zip(names, texts, strict=False)), unit)


def _widths(text: str) -> list[float]:
    text, position = " ".join(text.split()).replace(" ;", ";").replace(" +", "+").rstrip(";"), 0
    widths: list[float] = []
    while position < len(text) or not widths:
        if not (found := _BAY.match(text, position)):
            raise Refusal(
                say("Give the width of each bay, as in 6; 3; 6, or 4x6 for four bays of 6 m.")
            )
        times, number, unit = found.groups()
        # In metres 7.200 has decimals, and in millimetres it has thousands.
        in_thousands = (unit or "").lower() == "mm" and re.search(r"[.,]\d{3}$", number)
        figure = parse_number(re.sub("[.,]", "" if in_thousands else ".", number), ".")
        width = figure * parse_unit((unit or "m").lower()).factor
        if not NARROWEST <= width <= WIDEST:
            message = say(
                "{text} is no bay width in metres. Another unit goes after it, as in 6000 mm.",
                text=number,
            )
            raise Refusal(message)
        widths += [width] * int(times or 1)
        position = found.end()
    if len(widths) > MOST_BAYS:
        raise Refusal(say("A direction has at most {most} bays.", most=MOST_BAYS))
    return widths


def _names(in_digits: bool) -> Iterator[str]:
    for length in count(1):
        if in_digits:
            yield str(length)
        else:
            yield from map("".join, product(ascii_uppercase, repeat=length))


def _refuse_to_drop(sketch: Sketch, axis: str, dropped: list[str]) -> None:
    if not (dropped and sketch.grid):
        return
    names = sketch.building.labels[f"{axis}_line"]
    rows = (row for kind in KINDS for row in sketch.rows(kind))
    for number in {point for row in rows for _, points in row.sites for point in points}:
        point = sketch.grid.points[number]
        line = point.x_line if axis == "x" else point.y_line
        if point.x_line != OFF_GRID and str(names[line]) in dropped:
            message = say(
                "With fewer bays, line {name} would go. Erase what stands on it first.",
                name=names[line],
            )
            raise Refusal(message)
