"""The elevation of a frame line. Each story's usual marks are written once, beside it."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from math import pi

from kokoh.core.language import Message, say, shortened
from kokoh.reporting.parts.blocks import XY, Drawing, Pen
from kokoh.reporting.parts.drawing import PAGE_POINTS
from kokoh.reporting.structure import symbols
from kokoh.reporting.structure.frame_lines import FrameLine
from kokoh.reporting.structure.margins import RULER, Legend, draw_ruler, spread_out
from kokoh.reporting.structure.members import DrawnMember, DrawnStructure
from kokoh.reporting.structure.paper import Paper, between, box, text_width
from kokoh.reporting.structure.symbols import GRID, INK, PENS, TITLES, Notation, Ratios
from kokoh.solvers.layout.shapes import ColumnSection

_ORDER = ("infill", "partial", "wall", "brace", "landing", "beam", "column")
_LEFT = 62  # points, for the levels
_LARGEST_SCALE = 11  # points to a metre


def elevation_title(lines: Sequence[FrameLine]) -> Message:
    names = shortened(", ".join(line.name for line in lines), 90)
    if len(lines) == 1:
        return say("Elevation of line {line}", line=names)
    return say("Elevation of lines {lines}", lines=names)


def elevation_drawing(
    structure: DrawnStructure,
    lines: Sequence[FrameLine],
    notation: Notation,
    ratios: Ratios | None = None,
    width: float = PAGE_POINTS,
) -> Drawing:
    """Of lines that look alike. With `ratios`, a member takes the colour of its worst line.

    The structure must have its `levels`.
    """
    return _Elevation(structure, lines, notation, ratios, width).drawn()


class _Elevation:
    def __init__(
        self,
        structure: DrawnStructure,
        lines: Sequence[FrameLine],
        notation: Notation,
        ratios: Ratios | None,
        width: float,
    ) -> None:
        self.line, self.levels, self.notation = lines[0], structure.levels, notation
        self.width, self.paper, self.is_rated = width, Paper(backed=True), ratios is not None
        alike = defaultdict(list)
        for line in lines:
            for member in line.members:
                alike[line.seen(member)].append(member)
        self.ratios = {own[0]: symbols.worst_ratio(own, ratios) for own in alike.values()}
        self.members = sorted(self.ratios, key=lambda each: _ORDER.index(each.symbol))
        self.usual = {
            story: symbols.usual_tags(
                (m for m in reversed(self.members) if m.story == story), notation
            )
            for story in structure.by_story
        }
        self.notes = [" · ".join(dict.fromkeys(tags.values())) for tags in self.usual.values()]
        self.first, last = min(self.line.stations.values()), max(self.line.stations.values())
        room = width - _LEFT - 16 - min(max(map(text_width, self.notes)), 150)
        self.scale = min(
            room / max(last - self.first, 1), 0.95 * width / self.levels[-1], _LARGEST_SCALE
        )
        self.length = (last - self.first) * self.scale
        self.left = _LEFT + (room - self.length) / 2

    def x(self, spot: XY) -> float:
        return self.left + (self.line.station(spot) - self.first) * self.scale

    def drawn(self) -> Drawing:
        top, origin = self.levels[-1] * self.scale, self.left - self.first * self.scale
        draw_ruler(
            self.paper,
            self.line.stations,
            lambda along, out: (origin + along, top + out + 2),
            self.scale,
            top + 2,
            self.notation,
        )
        self.floors()
        for member in self.members:
            self.member(member)
        self.paper.line([(self.left - 10, 0), (self.left + self.length + 10, 0)], Pen(INK, 1.4))
        left_out = 0
        for member, ratio in symbols.failures(self.ratios):
            self.label(member, self.notation.ratio(ratio), bold=True)
        for member in reversed(self.members):
            if (tag := self.notation.tag(member)) != self.usual[member.story][member.symbol]:
                left_out += not self.label(member, tag)
        return self.paper.drawing(self.width, self.legend(left_out).bottom, top + RULER + 2)

    def floors(self) -> None:
        ups = [level * self.scale for level in self.levels]
        for level, y, place in zip(self.levels, ups, spread_out(ups, 6.5), strict=True):
            self.paper.line([(self.left - 12, y), (self.left + self.length, y)], GRID)
            self.paper.write(f"+{self.notation.length(level)}", (self.left - 14, place), "right")
        middles = spread_out([(low + high) / 2 for low, high in pairwise(ups)], 6.5)
        for story, (y, note) in enumerate(zip(middles, self.notes, strict=True), 1):
            self.paper.write(str(story), (self.left - 50, y), size=7)
            self.paper.write(shortened(note, 42), (self.left + self.length + 12, y), "left")
            self.paper.reserve((self.left + self.length + 42, y), 62, 6)
        self.paper.write(self.notation(say("Story")), (self.left - 50, ups[-1] + 10))

    def ends(self, member: DrawnMember) -> tuple[XY, XY]:
        """Of a bar; or two opposite corners of a wall or panel."""
        low, high = (self.levels[member.story - n] * self.scale for n in (1, 0))
        start, end = self.x(member.spots[0]), self.x(member.spots[-1])
        if member.symbol == "partial" and member.height:
            high = min(high, low + member.height * self.scale)
        if member.kind == "landing":
            ups = [low + (each or 0) * self.scale for each in (member.height, member.end_height)]
            return (start, ups[0]), (end, ups[1])
        return (start, high), (end, high if member.kind == "beam" else low)

    def thickness(self, member: DrawnMember) -> float:
        size = member.depth or 0.0
        if member.kind == "column" and member.width and member.depth:
            section = ColumnSection(member.width, member.depth, member.circular, member.angle)
            size = section.side(self.line.heading)
        return min(max(size * self.scale, 3.2 if self.is_rated else 1.4), 30)

    def member(self, member: DrawnMember) -> None:
        (a, b), pen = self.ends(member), PENS[member.symbol]
        if self.is_rated:
            pen = symbols.ratio_pen(self.ratios[member])
        if member.kind in ("wall", "infill"):
            across, up = abs(b[0] - a[0]), a[1] - b[1]
            if self.is_rated and member.kind == "infill":  # clear of the frame, whatever its colour
                across, up = max(across - 12, across / 2), max(up - 12, up / 2)
                a = a[0], a[1] - 4 * (member.symbol == "infill")
            self.paper.area(box(between(a, b), across, up), pen)
            if share := member.opening**0.5:
                hole = box(between(a, b), across * share, up * share)
                self.paper.area(hole, pen._replace(fill="white", dashes=(), hatched=False))
        elif member.kind == "brace" and not self.is_rated:
            self.paper.line([a, b], pen)
        else:
            drop = self.thickness(member) / 2 if member.kind in ("beam", "landing") else 0
            self.paper.band((a[0], a[1] - drop), (b[0], b[1] - drop), self.thickness(member), pen)

    def label(self, member: DrawnMember, text: str, bold: bool = False) -> bool:
        (a, b), paper = self.ends(member), self.paper
        if member.kind in ("wall", "infill"):
            places = [between(a, b, share) for share in (0.5, 0.3, 0.7)]
            return paper.label(text, places, 0, bold) or paper.label(text, places, pi / 2, bold)
        gap = self.thickness(member) / 2 + 0.5
        if member.kind == "beam":
            a, b = (a[0], a[1] - gap + 0.5), (b[0], b[1] - gap + 0.5)
        if paper.label_beside(text, a, b, gap, 1, bold):
            return True
        (x, y), aside = between(a, b), gap + text_width(text) * 0.56 + 2
        return member.kind == "column" and paper.label(
            text, [(x + aside, y), (x - aside, y)], 0, bold
        )

    def legend(self, left_out: int) -> Legend:
        legend = Legend(self.paper, self.notation, self.width, -16)
        shown = {each.symbol for each in self.members}
        if self.is_rated:
            legend.ratios()
        else:
            for symbol in filter(shown.__contains__, TITLES):
                legend.symbol(symbol)
        legend.scale_bar(self.scale)
        message = say(
            "Dimensions and levels are in {unit}. A story's usual marks are on its right.",
            unit=self.notation.unit(),
        )
        legend.note(self.notation(message))
        legend.left_out(left_out)
        return legend
