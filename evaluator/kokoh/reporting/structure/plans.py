"""The plan of a story: its columns, walls and infill, and the floor on top of it."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from math import cos, dist, pi, sin
from statistics import fmean, median

from kokoh.core.language import Message, say, shortened
from kokoh.reporting.parts.blocks import XY, Drawing, Pen
from kokoh.reporting.parts.drawing import PAGE_POINTS
from kokoh.reporting.structure import symbols
from kokoh.reporting.structure.floors import slab_edges, slab_openings, story_spans
from kokoh.reporting.structure.margins import RULER, Legend, draw_ruler
from kokoh.reporting.structure.measure_marks import MeasureMarks
from kokoh.reporting.structure.members import DrawnMember, DrawnStructure
from kokoh.reporting.structure.paper import Paper, bearing, between, box, moved, ring
from kokoh.reporting.structure.symbols import INK, PENS, THIN, TITLES, Notation, Ratios

MOST_LABELLED = 60  # of one symbol; with more, the usual mark is only in the legend
_ORDER = ("slab", "infill", "partial", "beam", "wall", "brace", "landing", "column", "load")
_CLEAR = 12  # points between the outermost members and the ruler
_LARGEST_SCALE = 30  # points to a metre
_RATED_HEIGHT, _RATED_SCALE = 190, 12  # points; and the least points to a metre for that
_ROOMY_BAY, _WIDEST = 64, 1650  # points


def plan_title(structure: DrawnStructure, stories: Sequence[int]) -> Message:
    names = [shortened(structure.story_names[story - 1], 30) for story in stories]
    names = names if len(names) < 4 else [f"{names[0]} … {names[-1]}"] * all(names)
    text = story_spans(stories) + (f" ({', '.join(names)})" if names and all(names) else "")
    if len(stories) == 1:
        return say("Plan of story {story}", story=text)
    return say("Plan of stories {stories}", stories=text)


def roomy_width(structure: DrawnStructure) -> float:
    """Of paper on which a usual bay has room for its labels, where no page sets the width."""
    bays = [b - a for lines in structure.grid for a, b in pairwise(sorted(lines.values()))]
    size = max(max(along) - min(along) for along in zip(*structure.spots, strict=True))
    wanted = size / median(bays) * _ROOMY_BAY + 2 * RULER if bays else 0
    return min(max(PAGE_POINTS, wanted), _WIDEST)


def plan_drawing(
    structure: DrawnStructure,
    stories: Sequence[int],
    notation: Notation,
    ratios: Ratios | None = None,
    width: float = PAGE_POINTS,
) -> Drawing:
    """Of stories that look alike. With `ratios`, a member takes the colour of its worst story."""
    return _Plan(structure, stories, notation, ratios, width).drawn()


def measures_drawing(
    structure: DrawnStructure, stories: Sequence[int], notation: Notation
) -> Drawing:
    """A small plan that labels nothing but the retrofit."""
    return _Plan(structure, stories, notation, None, PAGE_POINTS, is_brief=True).drawn()


class _Plan:
    def __init__(
        self,
        structure: DrawnStructure,
        stories: Sequence[int],
        notation: Notation,
        ratios: Ratios | None,
        width: float,
        is_brief: bool = False,
    ) -> None:
        self.is_brief = is_brief
        measures = structure.measures.get(stories[0], []) if ratios is None else []
        self.marks = MeasureMarks(measures, notation)
        self.structure, self.stories, self.notation = structure, stories, notation
        self.width, self.paper, self.is_rated = width, Paper(), ratios is not None
        alike = defaultdict(list)
        for story in stories:
            for member in structure.by_story[story]:
                alike[member.looks].append(member)
        self.ratios = {own[0]: symbols.worst_ratio(own, ratios) for own in alike.values()}
        self.members = sorted(self.ratios, key=lambda each: _ORDER.index(each.symbol))
        self.usual = symbols.usual_tags(self.members, notation)
        xs, ys = zip(*structure.spots, strict=True)
        self.low, across, up = (min(xs), min(ys)), max(xs) - min(xs), max(ys) - min(ys)
        room = width - RULER - _CLEAR - 28
        self.scale = min(room / max(across, 1), 0.95 * room / max(up, 1), _LARGEST_SCALE)
        if self.is_rated or is_brief:  # there is one for each story, so two should fit on a page
            self.scale = min(self.scale, max(_RATED_HEIGHT / max(up, 1), _RATED_SCALE))
        self.size = across * self.scale, up * self.scale
        self.left = RULER + _CLEAR + (room - self.size[0]) / 2
        self.shown = {each.symbol for each in self.members} - {"column"}

    def at(self, spot: XY) -> XY:
        return self.left + (spot[0] - self.low[0]) * self.scale, (
            spot[1] - self.low[1]
        ) * self.scale

    def drawn(self) -> Drawing:
        self.slabs()
        self.rulers()
        for member in self.members:
            if member.kind == "column":
                self.column(member)
            elif member.kind == "load":
                x, y = self.at(member.spots[0])
                symbols.draw_marker(self.paper, "load", (x - 6.5, y + 7.5))
            elif member.kind != "slab":
                self.stretch(member)
        self.marks.draw(self.paper, self.at, self.sides)
        has_strays = not (self.is_rated or self.is_brief) and self.centres()
        left_out = self.marks.label(self.paper, self.at, self.sides, usual=False)
        left_out += 0 if self.is_brief else self.labels()
        self.marks.label(self.paper, self.at, self.sides, usual=True)
        legend = self.brief_legend(left_out) if self.is_brief else self.legend(left_out)
        if any(any(each.pinned) for each in self.members if each.kind != "column"):
            legend.note(self.notation(say("A ring on a beam is a pinned end.")))
        if has_strays:
            legend.note(self.notation(say("A centre lies outside the drawing.")))
        return self.paper.drawing(self.width, legend.bottom, self.size[1] + _CLEAR + RULER)

    def pen(self, member: DrawnMember, symbol: str = "") -> Pen:
        if self.is_rated:
            return symbols.ratio_pen(self.ratios[member])
        return PENS[symbol or member.symbol]

    def slabs(self) -> None:
        slabs = [each.spots for each in self.members if each.kind == "slab"]
        edges = slab_edges(slabs)
        for hole in slab_openings(edges):
            self.shown.add("opening")
            for corner in hole:
                self.paper.line([self.at(corner), self.at(_middle(hole))], PENS["opening"])
        for corners in slabs:
            self.paper.area(list(map(self.at, corners)), PENS["slab"])
        for edge in edges:
            self.paper.line(list(map(self.at, edge)), PENS["opening"])

    def rulers(self) -> None:
        (x, y), (across, up) = self.at((0, 0)), self.size
        places = (
            lambda along, out: (x + along, up + _CLEAR + out),
            lambda along, out: (self.left - _CLEAR - out, y + along),
        )
        for lines, place, reach in zip(self.structure.grid, places, (up, across), strict=True):
            draw_ruler(self.paper, lines, place, self.scale, reach + 2 * _CLEAR, self.notation)
        corner = self.left - _CLEAR - 40, up + _CLEAR + 16
        for name, angle in (("x", 0.0), ("y", pi / 2)):
            tip = moved(corner, angle, 14)
            self.paper.line([corner, tip], THIN)
            self.paper.area(ring(tip, 1.8, 3, angle), Pen(INK, 0.3, INK))
            self.paper.write(name, moved(tip, angle, 6))

    def sides(self, column: DrawnMember) -> XY:
        """To scale, but large enough to see."""
        width, depth = column.width or 0.4, column.depth or column.width or 0.4
        scale = max(self.scale, (8 if self.is_rated else 4.5) / (width * depth) ** 0.5)
        return min(width * scale, 90), min(depth * scale, 90)

    def column(self, member: DrawnMember) -> None:
        centre, (width, depth) = self.at(member.spots[0]), self.sides(member)
        symbol = "column" if member.width else "unsized"
        self.shown.add(symbol)
        outline = (
            ring(centre, width / 2) if member.circular else box(centre, width, depth, member.angle)
        )
        self.paper.area(outline, self.pen(member, symbol))
        self.paper.reserve(centre, width, depth, member.angle)

    def thickness(self, member: DrawnMember) -> float:
        if member.kind == "beam":
            return 3.2 if self.is_rated else 1.0
        if member.kind == "landing":
            return 2.0
        if member.kind == "infill" and self.is_rated:
            return 4.2
        return min(max((member.width or 0) * self.scale, 6 if self.is_rated else 4.2), 30)

    def ends(self, member: DrawnMember) -> tuple[XY, XY]:
        """A brace is drawn beside its line, so that the two bars of a cross are both seen."""
        a, b = self.at(member.spots[0]), self.at(member.spots[-1])
        if member.kind == "infill" and self.is_rated:  # or its beam would hide its colour
            start, end = (moved(between(a, b, share), bearing(a, b), 0, -5) for share in (0.2, 0.8))
            return start, end
        if member.kind == "landing":  # beside its line, which a floor's beam may share
            return moved(a, bearing(a, b), 0, 3), moved(b, bearing(a, b), 0, 3)
        if member.kind != "brace":
            return a, b
        top, foot = (moved(between(a, b, share), bearing(a, b), 0, 5) for share in (0.14, 0.86))
        return top, foot

    def stretch(self, member: DrawnMember) -> None:
        (a, b), pen, paper = self.ends(member), self.pen(member), self.paper
        if member.kind != "brace":
            paper.band(a, b, self.thickness(member), pen)
        else:
            if self.is_rated:
                paper.band(a, b, 2.6, pen)
            else:
                paper.line([a, b], pen)
                paper.reserve(between(a, b), dist(a, b), 2, bearing(a, b))
            paper.area(ring(a, 1.8), pen._replace(dashes=(), width=0.3))
        for share, is_pinned in zip((0.15, 0.85), member.pinned, strict=True):
            if is_pinned:
                paper.area(ring(between(a, b, share), 2.2), Pen(INK, 0.6, "white"))
        if member.opening:
            gap = box(
                between(a, b), dist(a, b) * member.opening, self.thickness(member), bearing(a, b)
            )
            paper.area(gap, pen._replace(fill="white", dashes=(), hatched=False))

    def centres(self) -> bool:
        """Returns whether some are off the paper."""
        has_strays = False
        for symbol, by_story in reversed(self.structure.centres.items()):
            drawn: list[XY] = []
            for x, y in (self.at(by_story[each]) for each in self.stories if each in by_story):
                if not (-8 < x - self.left < self.size[0] + 8 and -8 < y < self.size[1] + 8):
                    has_strays = True
                elif all(dist((x, y), other) > 4 for other in drawn):
                    drawn.append((x, y))
                    self.shown.add(symbol)
                    symbols.draw_marker(self.paper, symbol, (x, y))
        return has_strays

    def labels(self) -> int:
        """Those that tell most come first. Returns how many of them found no room."""
        tag, left_out = self.notation.tag, 0
        for member, ratio in symbols.failures(self.ratios):
            self.label(member, self.notation.ratio(ratio), bold=True)
        for member in reversed(self.members):
            if tag(member) != self.usual[member.symbol]:
                left_out += not self.label(member, tag(member) or "?")
        for name, spot in self.structure.off_grid.items():
            self.paper.area(ring(self.at(spot), 0.9, 8), Pen(INK, 0.3, "white"))
            self.paper.label_round(f"({shortened(name, 12)})", self.at(spot), (3, 3))
        for symbol in () if self.is_rated else reversed(_ORDER):
            self.usual_labels(symbol)
        return left_out

    def usual_labels(self, symbol: str) -> None:
        """On nearly all or on none, since a few would be taken for exceptions."""
        tag = self.usual.get(symbol, "")
        own = [
            m for m in self.members if m.symbol == symbol and m.mark and self.notation.tag(m) == tag
        ]
        if len(own) <= MOST_LABELLED:
            before = self.paper.copy()
            if sum(self.label(member, tag) for member in own) < 0.8 * len(own):
                self.paper = before

    def label(self, member: DrawnMember, text: str, bold: bool = False) -> bool:
        if member.kind == "slab":
            x, y = self.at(_middle(member.spots))
            return self.paper.label(text, [(x, y), (x, y + 9), (x, y - 9)], bold=bold)
        if member.kind in ("column", "load"):
            (width, depth), c, s = (
                self.sides(member),
                abs(cos(member.angle)),
                abs(sin(member.angle)),
            )
            gap = (width * c + depth * s) / 2, (width * s + depth * c) / 2
            return self.paper.label_round(text, self.at(member.spots[0]), gap, bold)
        gap_to_it = max(self.thickness(member), 6 if self.is_rated else 4.2) / 2 + 0.5
        side = -1 if member.kind in ("infill", "wall") else 1
        return self.paper.label_beside(text, *self.ends(member), gap_to_it, side, bold)

    def brief_legend(self, left_out: int) -> Legend:
        legend = Legend(self.paper, self.notation, self.width, -2 * _CLEAR - 4)
        self.marks.explain(legend)
        for symbol in filter(self.shown.__contains__, TITLES):
            legend.symbol(symbol)
        legend.scale_bar(self.scale)
        legend.left_out(left_out)
        return legend

    def legend(self, left_out: int) -> Legend:
        words = self.notation
        legend = Legend(self.paper, words, self.width, -2 * _CLEAR - 4)
        self.marks.explain(legend)
        if self.is_rated:
            legend.ratios()
        for symbol in filter(self.shown.__contains__, TITLES):
            title = words(TITLES[symbol])
            own = "column" if symbol == "unsized" and "column" not in self.shown else symbol
            if usual := self.usual.get(own):
                tags = {words.tag(each) for each in self.members if each.symbol == own}
                unless = say("{mark} unless marked", mark=usual)
                title += f": {usual if len(tags) == 1 else words(unless)}"
            if self.is_rated and symbol in ("infill", "partial"):
                title += f" ({words(say('the short bar beside a beam'))})"
            if symbol == "brace":
                title += f" ({words(say('the dot is its top'))})"
            if not self.is_rated or symbol not in PENS or symbol in ("slab", "opening"):
                legend.symbol(symbol, title)
            elif usual:
                legend.entry(title, 0)
        legend.scale_bar(self.scale)
        legend.sizes(sorted(self.members, key=lambda each: list(TITLES).index(each.symbol)))
        message = say(
            "Dimensions and h are in {unit}, and t in {small}. A percentage is a panel's opening.",
            unit=words.unit(),
            small=words.unit("mm"),
        )
        legend.note(words(message))
        if points := [
            f"{shortened(name, 12)} ({words.length(x)}; {words.length(y)})".replace(" ", "\xa0")
            for name, (x, y) in self.structure.off_grid.items()
        ]:
            legend.note(
                words(say("Off the grid, at (x; y): {points}", points=", ".join(points))), 2
            )
        legend.left_out(left_out)
        return legend


def _middle(corners: Sequence[XY]) -> XY:
    return fmean(x for x, _ in corners), fmean(y for _, y in corners)
