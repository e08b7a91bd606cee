"""How each member looks and is labelled. Lightness and line tell them apart, so grey print does."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from math import isnan, pi

from kokoh.core.language import Message, format_number, format_ratio, say, shortened
from kokoh.core.units import parse_unit
from kokoh.engine.display import display_unit
from kokoh.reporting.parts.blocks import XY, Pen
from kokoh.reporting.structure.members import DrawnMember
from kokoh.reporting.structure.paper import Paper, ring

# By kind and label, such as ("column", "B2 (1)"). NaN is a member that is U.
Ratios = Mapping[tuple[str, str], float]

INK = "#1a1a1a"
THIN = Pen(INK, 0.4)
GRID = Pen("#9aa3ab", 0.3, dashes=(6, 1.5, 1, 1.5))
PENS = {
    "column": Pen(INK, 0.4, INK),
    "unsized": Pen(INK, 0.7, "white"),
    "beam": Pen("none", 0, "#33475b"),
    "wall": Pen(INK, 0.5, "#5b6670"),
    "infill": Pen("#8a4513", 0.4, "#eba46b"),
    "partial": Pen("#8a4513", 0.6, "#fff3e3", (2, 1.2)),
    "brace": Pen("#005a8f", 1.1, "#005a8f", (4, 1.5)),
    "landing": Pen("#1d6b3a", 0.5, "#a9dcb8"),
    "slab": Pen("none", 0, "#e9edf0"),
    "opening": Pen("#6b7680", 0.4, "white"),
}
TITLES = {
    "column": say("Column"),
    "unsized": say("Column with no size yet"),
    "beam": say("Beam"),
    "wall": say("Concrete wall"),
    "infill": say("Infill"),
    "partial": say("Partial infill"),
    "brace": say("Brace"),
    "landing": say("Beam between floors"),
    "slab": say("Slab"),
    "opening": say("Opening"),
    "load": say("Point load"),
    "mass": say("Centre of mass"),
    "rigidity": say("Centre of rigidity"),
    "bare_rigidity": say("Centre of rigidity without infill"),
}
RATIO_STEPS = (0.75, 1.0, 1.5, 3.0)
# Each is darker than the last, and the widest step is at 1.
RATIO_PENS = [
    *(Pen("#6b7680", 0.3, fill) for fill in ("#fffbd0", "#fbd870")),
    *(Pen(INK, 0.4, fill) for fill in ("#e65f32", "#b81f2a", "#3d0620")),
]
MOST_RATIOS_WRITTEN = 8  # of one kind of member, on one drawing
UNKNOWN = Pen("#005a8f", 0.5, "white", hatched=True)
UNRATED = Pen("#8c959d", 0.4, "white", (1, 1))


@dataclass(frozen=True)
class Notation:
    """The language and the units of a drawing."""

    lang: str = "en"
    units: str = "si"

    def __call__(self, message: Message) -> str:
        return message.render(self.lang)

    def unit(self, metric: str = "m") -> str:
        return display_unit(metric, self.units)

    def length(self, metres: float, metric: str = "m") -> str:
        places = 3 if self.unit(metric) == "m" else 2
        figure = round(metres / parse_unit(self.unit(metric)).factor, places)
        return format_number(figure, self.lang, digits=6)

    def tag(self, member: DrawnMember) -> str:
        """Its mark, with a panel's height and opening; or a slab's thickness."""
        parts = [shortened(member.mark, 14)]
        if member.kind == "slab" and member.depth:
            parts.append(f"t={self.length(member.depth, 'mm')}")
        if member.symbol == "partial" and member.height:
            parts.append(f"h={self.length(member.height)}")
        if member.kind == "landing":
            heights = dict.fromkeys((member.height or 0.0, member.end_height or 0.0))
            parts.append(f"h={'–'.join(map(self.length, heights))}")
        if member.kind == "column" and any(member.pinned):
            parts.append(f"({self(say('pinned'))})")
        if member.opening:
            parts.append(f"{format_number(100 * member.opening, self.lang)}%")
        return " ".join(filter(None, parts))

    def ratio(self, ratio: float) -> str:
        return format_ratio(ratio, self.lang)


def usual_tags(members: Iterable[DrawnMember], notation: Notation) -> dict[str, str]:
    """The commonest tag of each symbol, which need not be written on every member."""
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for member in members:
        counts[member.symbol][notation.tag(member)] += 1
    return {symbol: tags.most_common(1)[0][0] for symbol, tags in counts.items()}


def worst_ratio(members: Iterable[DrawnMember], ratios: Ratios | None) -> float | None:
    """A failure comes before an unknown, and an unknown before a pass."""
    found = ((ratios or {}).get((each.kind, each.label)) for each in members)
    rated = (each for each in found if each is not None)
    return max(rated, key=lambda each: (1, 1) if isnan(each) else (each, 0), default=None)


def failures(ratios: Mapping[DrawnMember, float | None]) -> list[tuple[DrawnMember, float]]:
    """The members whose ratio is written beside them: the worst few of each kind."""
    failed = [(member, ratio) for member, ratio in ratios.items() if ratio and ratio > 1]
    by_kind = defaultdict(list)
    for pair in sorted(failed, key=lambda pair: -round(pair[1], 9)):
        by_kind[pair[0].kind].append(pair)
    return [pair for own in by_kind.values() for pair in own[:MOST_RATIOS_WRITTEN]]


def ratio_pen(ratio: float | None) -> Pen:
    if ratio is None:
        return UNRATED
    return UNKNOWN if isnan(ratio) else RATIO_PENS[bisect_left(RATIO_STEPS, ratio)]


def draw_marker(paper: Paper, symbol: str, at: XY) -> None:
    """A centre or a point load."""
    if symbol == "mass":
        rim = ring(at, 3.6)
        paper.area(rim, Pen(INK, 0.6, "white"))
        for start in (0, 12):
            paper.area([at, *rim[start : start + 7]], Pen("none", 0, INK))
    elif symbol == "load":
        paper.area(ring(at, 3, 3, -pi / 2), Pen(INK, 0.6, "white"))
    elif symbol == "rigidity":
        paper.area(ring(at, 6.2, 4), Pen("#b3001b", 1.1))
    else:
        paper.area(ring(at, 6.2, 4, pi / 4), Pen("#005a8f", 0.9))
    paper.reserve(at, *[6 if symbol == "load" else 11] * 2)
