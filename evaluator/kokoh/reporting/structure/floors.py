"""Which floors look alike, and where their slabs have openings."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise
from math import atan2, dist

from kokoh.reporting.parts.blocks import XY
from kokoh.reporting.structure.members import DrawnStructure

SlabEdge = tuple[XY, XY]


def distinct_floors(structure: DrawnStructure, stories: Iterable[int] = ()) -> list[list[int]]:
    """The stories, by default all, in groups that share one plan."""
    groups: dict[object, list[int]] = {}
    for story in stories or structure.by_story:
        looks = frozenset(member.looks for member in structure.by_story[story])
        marks = frozenset(each.looks for each in structure.measures.get(story, ()))
        groups.setdefault((looks, marks), []).append(story)
    return list(groups.values())


def story_spans(stories: Iterable[int]) -> str:
    """Each run of stories as its first and last."""
    runs = groupby(enumerate(sorted(stories)), lambda pair: pair[1] - pair[0])
    spans = ([story for _, story in run] for _, run in runs)
    return ", ".join(f"{span[0]}–{span[-1]}" if span[1:] else str(span[0]) for span in spans)


def slab_edges(slabs: Iterable[Sequence[XY]]) -> list[SlabEdge]:
    """The sides that no two slabs share. Slabs run anticlockwise, so each has one on its left."""
    sides = _unshared(side for corners in slabs for side in pairwise([*corners, corners[0]]))
    corners = {start for start, _ in sides}

    def pieces(a: XY, b: XY) -> Iterator[SlabEdge]:
        on_it = [c for c in corners if dist(a, c) + dist(c, b) - dist(a, b) < 1e-7]
        return pairwise(sorted({a, b, *on_it}, key=lambda c: dist(a, c)))

    return _unshared(piece for side in sides for piece in pieces(*side))


def _unshared(sides: Iterable[SlabEdge]) -> list[SlabEdge]:
    every = set(sides)
    return sorted((a, b) for a, b in every if (b, a) not in every)


def slab_openings(edges: list[SlabEdge]) -> list[list[XY]]:
    """The corners of each hole: the edge of a hole runs clockwise."""
    onward = defaultdict(list)
    for start, end in edges:
        onward[start].append(end)
    holes = []
    for start, end in edges:
        if end not in onward[start]:
            continue
        onward[start].remove(end)
        loop = [start, end]
        while loop[-1] != start and (options := onward[loop[-1]]):
            # Keeping right parts two holes that touch at a corner.
            options.sort(key=lambda spot: -_turn(loop[-2], loop[-1], spot))
            loop.append(options.pop())
        if sum(a[0] * b[1] - b[0] * a[1] for a, b in pairwise(loop)) < 0:
            bends = zip([loop[-2], *loop], loop, loop[1:], strict=False)
            holes.append([b for a, b, c in bends if abs(_turn(a, b, c)) > 1e-3])
    return holes


def _turn(a: XY, b: XY, c: XY) -> float:
    """The angle to the left, at b."""
    (x, y), (u, v) = (b[0] - a[0], b[1] - a[1]), (c[0] - b[0], c[1] - b[1])
    return atan2(x * v - y * u, x * u + y * v)
