"""One line of the pushed frame, deformed, with a mark on each hinge that is no longer elastic."""

from collections import defaultdict
from math import floor, log10, pi
from typing import TYPE_CHECKING, NamedTuple

from kokoh.core.language import format_number, say
from kokoh.reporting.parts.blocks import XY, Drawing, Pen
from kokoh.reporting.parts.drawing import PAGE_POINTS
from kokoh.reporting.structure.margins import RULER, Legend, draw_ruler, spread_out
from kokoh.reporting.structure.members import DrawnStructure
from kokoh.reporting.structure.paper import Paper, between, ring
from kokoh.reporting.structure.symbols import INK, Notation

if TYPE_CHECKING:
    from kokoh.solvers.layout.pushed.runs import PushRun

# By the solver's stages, from 1. Each is darker than the last.
STAGES = {
    1: (say("Yielded"), Pen(INK, 0.5, "#fff3a8")),
    2: (say("Losing strength"), Pen(INK, 0.5, "#f08a3c")),
    3: (say("Residual strength"), Pen(INK, 0.5, "#b81f2a")),
    4: (say("No strength left"), Pen(INK, 0.5, "#1a0510")),
}
# The number of sides of each action's mark, and its turn.
SHAPES = {
    "flexure": (say("Flexure"), 16, 0.0),
    "shear": (say("Shear"), 4, pi / 4),
    "joint": (say("Joint"), 4, 0.0),
    "axial": (say("Strut or brace"), 3, pi / 2),
}
_PENS = {
    "infill": Pen("#c98a55", 0.5, dashes=(3, 1.5)),
    "brace": Pen("#005a8f", 0.9),
    "wall": Pen("#5b6670", 0.6, "#d5dade"),
    "beam": Pen("#33475b", 1.0),
    "column": Pen(INK, 1.3),
}
_AT_REST = Pen("#c3c9ce", 0.4)
_MARGIN, _TALLEST, _LARGEST_SCALE = 62, 400, 13  # points, points, and points to a metre
_SWAY = 22  # points: about what the largest displacement is drawn as


class HingeMark(NamedTuple):
    piece: int
    share: float  # of the way along the piece
    action: str


def hinge_drawing(
    structure: DrawnStructure, run: "PushRun", roof: float, notation: Notation
) -> tuple[Drawing, str]:
    """The most damaged line along the push, and its name."""
    frame = PushedFrame(structure, run, roof)
    offset = max(frame.lines, key=frame.damage)
    names = {round(at, 2): name for name, at in structure.grid[1 - run.axis].items()}
    name = names.get(offset) or f"{'yx'[run.axis]} = {notation.length(offset)} {notation.unit()}"
    return _Sketch(frame, frame.lines[offset], notation).drawn(), name


class PushedFrame:
    def __init__(self, structure: DrawnStructure, run: "PushRun", roof: float) -> None:
        import numpy as np

        self.structure, self.axis, self.sign = structure, run.axis, run.sign
        model, state = run.building.hinged.frame, run.at(roof)
        pieces = run.building.frame.assembly.pieces
        ends, arms = model.members.joints, model.members.arms
        motions = state.joint_displacements[ends]
        self.spots = model.joints.xyz[ends] + arms  # (piece, end, 3)
        self.moves, self.turns = (
            motions[..., :3] + np.cross(motions[..., 3:], arms),
            motions[..., 3:],
        )
        self.owners = {
            piece: (kind, number)
            for kind in _PENS
            for number, own in enumerate(pieces.get(kind, ()))
            for piece in own
        }
        self.lines: dict[float, list[int]] = defaultdict(list)
        for piece in self.owners:
            start, end = self.spots[piece, :, 1 - run.axis].round(2).tolist()
            if start == end:
                self.lines[start].append(piece)
        self.stages: dict[int, dict[HingeMark, int]] = defaultdict(dict)
        stages = state.stages.copy()
        for event in run.capacity.events if roof > state.roof else ():  # those of the collapse
            stages[event.hinge] = max(stages[event.hinge], event.stage)
        hinges = run.building.hinged.hinges
        for index in np.flatnonzero(stages).tolist():
            kind, number, action, _ = run.building.owners[index]
            if action == "joint":
                top = max(pieces[kind][number], key=lambda each: self.spots[each, :, 2].max())
                mark = HingeMark(top, float(self.spots[top, :, 2].argmax()), action)
            else:
                inset = {"flexure": 0.15, "axial": 0.35}.get(action, 0.3 if kind == "beam" else 0.5)
                share = 1 - inset if hinges[index].end else inset
                mark = HingeMark(hinges[index].member, share, action)
            own = self.stages[mark.piece]
            own[mark] = max(own.get(mark, 0), int(stages[index]))

    def damage(self, offset: float) -> tuple[int, ...]:
        """A failure of the frame itself counts before one of its infill."""
        found = [
            (self.owners[piece][0] != "infill", stage)
            for piece in self.lines[offset]
            for stage in self.stages[piece].values()
        ]
        losses = [is_frame for is_frame, stage in found if stage > 1]
        return sum(losses), len(losses), len(found), len(self.lines[offset])


class _Sketch:
    def __init__(self, frame: PushedFrame, pieces: list[int], notation: Notation) -> None:
        self.frame, self.pieces, self.notation, self.paper = frame, pieces, notation, Paper()
        along = [spot[frame.axis] for spot in frame.structure.spots]
        self.first, length = min(along), max(along) - min(along)
        room, height = PAGE_POINTS - 2 * _MARGIN, frame.structure.levels[-1]
        self.scale = min(room / max(length, 1), _TALLEST / height, _LARGEST_SCALE)
        self.length, self.top = length * self.scale, height * self.scale
        self.left = (PAGE_POINTS - self.length) / 2
        largest = float(abs(frame.moves[pieces][..., [frame.axis, 2]]).max())
        most = min(max(_SWAY / self.scale / max(largest, 1e-9), 1), 1000)
        power = 10 ** floor(log10(most))
        self.enlarged = power * max(step for step in (1, 2, 5) if step * power <= most)

    def at(self, piece: int, end: int, enlarged: float, aside: float = 0.0) -> XY:
        """An end of a piece; or a point of a wall, `aside` from its axis."""
        frame, axis = self.frame, self.frame.axis
        spot, move = frame.spots[piece, end], frame.moves[piece, end]
        tilt = frame.turns[piece, end, 1 - axis] * (1 if axis else -1)
        across = spot[axis] + aside + enlarged * move[axis] - self.first
        up = spot[2] + enlarged * (move[2] + tilt * aside)
        return self.left + float(across) * self.scale, float(up) * self.scale

    def drawn(self) -> Drawing:
        paper, pieces = self.paper, self.pieces
        self.margins()
        for piece in pieces:
            if self.frame.owners[piece][0] in ("column", "beam"):
                paper.line([self.at(piece, end, 0) for end in (0, 1)], _AT_REST)
        walls = [each for each in self.frame.structure.members if each.kind == "wall"]
        for piece in pieces:
            kind, number = self.frame.owners[piece]
            if kind == "wall":
                start, stop = (spot[self.frame.axis] for spot in walls[number].spots)
                half = max(abs(stop - start) / 2, 0.1)
                corners = ((0, -half), (0, half), (1, half), (1, -half))
                outline = [self.at(piece, end, self.enlarged, aside) for end, aside in corners]
                paper.area(outline, _PENS[kind])
            else:
                paper.line([self.at(piece, end, self.enlarged) for end in (0, 1)], _PENS[kind])
        marks = [pair for piece in pieces for pair in self.frame.stages[piece].items()]
        radius = min(max(0.32 * self.scale, 1.5), 3.2)
        for mark, stage in sorted(marks, key=lambda pair: pair[1]):
            a, b = (self.at(mark.piece, end, self.enlarged) for end in (0, 1))
            self.mark(between(a, b, mark.share), mark.action, STAGES[stage][1], radius)
        return paper.drawing(PAGE_POINTS, self.legend(marks).bottom, self.top + RULER + 6)

    def mark(self, at: XY, action: str, pen: Pen, radius: float = 3.2) -> None:
        _, sides, turn = SHAPES[action]
        self.paper.area(ring(at, radius * (1.3 if sides < 5 else 1), sides, turn), pen)

    def margins(self) -> None:
        paper, structure = self.paper, self.frame.structure
        origin = self.left - self.first * self.scale
        draw_ruler(
            paper,
            structure.grid[self.frame.axis],
            lambda along, out: (origin + along, self.top + out + 6),
            self.scale,
            0,
            self.notation,
        )
        ups = spread_out([level * self.scale for level in structure.levels], 6.5)
        for level, y in zip(structure.levels, ups, strict=True):
            paper.write(f"+{self.notation.length(level)}", (self.left - _SWAY - 8, y), "right")
        paper.line([(self.left - 10, 0), (self.left + self.length + 10, 0)], Pen(INK, 1.4))
        x, y, sign = self.left + self.length + _SWAY + 20, self.top, self.frame.sign
        paper.line([(x - 10, y), (x + 10, y)], Pen(INK, 1.2))
        paper.area(ring((x + 10 * sign, y), 3.5, 3, 0 if sign > 0 else pi), Pen(INK, 0.3, INK))

    def legend(self, marks: list[tuple[HingeMark, int]]) -> Legend:
        words, legend = self.notation, Legend(self.paper, self.notation, PAGE_POINTS, -14)
        for title, pen in STAGES.values() if marks else ():
            self.mark(legend.entry(words(title), 7), "flexure", pen)
        legend.new_line()
        for action in filter({mark.action for mark, _ in marks}.__contains__, SHAPES):
            self.mark(legend.entry(words(SHAPES[action][0]), 7), action, Pen(INK, 0.5, "white"))
        note = say(
            "Displacements are magnified {times} times. Dimensions and levels are in {unit}.",
            times=format_number(self.enlarged, words.lang),
            unit=words.unit(),
        )
        legend.note(
            " ".join(map(words, [say("No hinge on this line has yielded.")] * (not marks) + [note]))
        )
        return legend
