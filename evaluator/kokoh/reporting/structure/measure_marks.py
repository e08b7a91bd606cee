"""Retrofit measures on a plan. The shape tells the kind and a tag the round, so grey print does."""

from collections import Counter
from collections.abc import Callable, Iterable
from math import dist, hypot, pi

from kokoh.core.language import say
from kokoh.reporting.parts.blocks import XY, Pen
from kokoh.reporting.structure.margins import Legend
from kokoh.reporting.structure.members import DrawnMember, MarkedMeasure
from kokoh.reporting.structure.paper import Paper, bearing, between, box, moved, ring
from kokoh.reporting.structure.symbols import PENS, Notation

_CONCRETE, _FRP, _INFILL = "#b3001b", "#00795a", "#5b2a86"
_TITLES = {
    "jacket": say("Concrete jacket"),
    "new_wall": say("New wall"),
    "column_wrap": say("FRP on a column"),
    "beam_wrap": say("FRP on a beam"),
    "wall_wrap": say("FRP on a wall"),
    "parting": say("Infill parted from the frame"),
    "removal": say("Infill removed"),
}


class MeasureMarks:
    def __init__(self, measures: Iterable[MarkedMeasure], notation: Notation) -> None:
        order = list(_TITLES)
        self.measures = sorted(measures, key=lambda m: (order.index(m.kind), m.member.spots))
        self.notation = notation
        self.rounds = {
            kind: Counter(each.round for each in self.measures if each.kind == kind)
            for kind in dict.fromkeys(each.kind for each in self.measures)
        }

    def tag(self, number: int) -> str:
        return self.notation(say("R{round}", round=number) if number else say("built"))

    def usual(self, kind: str) -> int:
        return self.rounds[kind].most_common(1)[0][0]

    def draw(
        self, paper: Paper, at: Callable[[XY], XY], sides: Callable[[DrawnMember], XY]
    ) -> None:
        for kind, _, member in self.measures:
            if member.kind == "column":
                _draw_round(paper, kind, at(member.spots[0]), sides(member), member)
            else:
                _draw_along(paper, kind, at(member.spots[0]), at(member.spots[-1]))

    def label(
        self, paper: Paper, at: Callable[[XY], XY], sides: Callable[[DrawnMember], XY], usual: bool
    ) -> int:
        """The tags of the usual round, or else the others. Returns how many found no room."""
        left_out, stacked = 0, Counter(each.member.spots for each in self.measures)
        for each in self.measures:
            if (each.round == self.usual(each.kind)) != usual:
                continue
            text, spots = self.tag(each.round), [at(spot) for spot in each.member.spots]
            if stacked[each.member.spots] > 1:
                text = f"FRP {text}" if "wrap" in each.kind else text
            if each.member.kind == "column":
                gap = _reach(each.kind, sides(each.member))
                is_written = paper.label_round(text, spots[0], (gap, gap), bold=True)
            else:
                is_written = paper.label_beside(text, spots[0], spots[-1], 5.5, bold=True)
            left_out += not is_written
        return left_out

    def explain(self, legend: Legend) -> None:
        for kind, rounds in self.rounds.items():
            tag = self.tag(self.usual(kind))
            tag = tag if len(rounds) == 1 else self.notation(say("{mark} unless marked", mark=tag))
            x, y = legend.entry(f"{self.notation(_TITLES[kind])}: {tag}", 22)
            if kind in ("jacket", "column_wrap"):
                _draw_round(legend.paper, kind, (x, y), (3, 3), DrawnMember("", 0, "column", ()))
                legend.paper.area(box((x, y), 3, 3), PENS["column"])
            else:
                _draw_along(legend.paper, kind, (x - 14, y), (x + 14, y))
        if first := min((each.round for each in self.measures if each.round), default=0):
            text = say("{tag} is planned for round {round}.", tag=self.tag(first), round=first)
            legend.entry(self.notation(text), 0)
        legend.new_line()


def _reach(kind: str, sides: XY) -> float:
    return max(sides) / 2 + 2.5 if kind == "jacket" else hypot(*sides) / 2 + 2.5


def _draw_round(paper: Paper, kind: str, centre: XY, sides: XY, column: DrawnMember) -> None:
    reach = _reach(kind, sides)
    if kind != "jacket":
        paper.area(ring(centre, reach), Pen(_FRP, 1.1, dashes=(2, 1.2)))
    elif column.circular:
        paper.area(ring(centre, reach - 0.5), Pen(_CONCRETE, 1.5))
    else:
        paper.area(box(centre, sides[0] + 4, sides[1] + 4, column.angle), Pen(_CONCRETE, 1.5))
    paper.reserve(centre, 2 * reach, 2 * reach)


def _draw_along(paper: Paper, kind: str, start: XY, end: XY) -> None:
    """Short of the ends, where the columns are."""
    a, b = between(start, end, 0.15), between(start, end, 0.85)
    angle, length = bearing(a, b), dist(a, b)
    if kind == "new_wall":
        paper.area(box(between(a, b), length, 8, angle), Pen(_CONCRETE, 1, "white", hatched=True))
    elif kind == "parting":
        for spot, inward in ((a, 3), (b, -3)):
            corners = ((inward, -4.5), (0, -4.5), (0, 4.5), (inward, 4.5))
            paper.line([moved(spot, angle, *each) for each in corners], Pen(_INFILL, 1.3))
    elif kind == "removal":
        paper.area(box(between(a, b), length, 6, angle), Pen(_INFILL, 0.6, dashes=(1.5, 1.5)))
        for spot in (between(a, b, 0.25), between(a, b, 0.75)):
            for turn in (angle + pi / 4, angle - pi / 4):
                paper.line([moved(spot, turn, -5), moved(spot, turn, 5)], Pen(_INFILL, 1.1))
    else:
        count = max(round(length / 4), 3)
        steps = [between(a, b, n / count) for n in range(count + 1)]
        if kind == "beam_wrap":
            zigzag = [moved(spot, angle, 0, 2.6 * (-1) ** n) for n, spot in enumerate(steps)]
            paper.line(zigzag, Pen(_FRP, 0.9))
        else:
            for spot in steps:
                paper.line([moved(spot, angle, 0, side) for side in (-5, 5)], Pen(_FRP, 0.9))
    paper.reserve(between(a, b), length, 9, angle)
