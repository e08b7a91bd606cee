"""Floors that overlap or have openings, cut into pieces that do not."""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise

import networkx

from kokoh.inputs.layout.grid import NEAR, PlanPoint

_Side = tuple[PlanPoint, PlanPoint]
PlanOutline = Sequence[PlanPoint]
CutPiece = tuple[list[PlanPoint], frozenset[int]]  # its corners, and the outlines that cover it


def pieces_of(outlines: Sequence[PlanOutline]) -> Iterator[CutPiece]:
    """An outline that meets no other stays whole. The rest become trapezoids."""
    graph: networkx.Graph[int] = networkx.empty_graph(len(outlines))
    boxes = [[(min(axis), max(axis)) for axis in zip(*each, strict=True)] for each in outlines]
    for pair in combinations(range(len(outlines)), 2):
        spans = zip(boxes[pair[0]], boxes[pair[1]], strict=True)
        if all(min(a[1], b[1]) - max(a[0], b[0]) > NEAR for a, b in spans) and any(
            len(cover) > 1 and _thickness(corners) > NEAR
            for corners, cover in _trapezoids({each: outlines[each] for each in pair})
        ):
            graph.add_edge(*pair)
    for group in map(sorted, networkx.connected_components(graph)):
        first = outlines[group[0]]
        is_simple = len(set(first)) == len(first) and not any(_crossings(_sides(first)))
        if is_simple and all(set(outlines[each]) == set(first) for each in group):
            yield list(first), frozenset(group)
        else:
            yield from _trapezoids({each: outlines[each] for each in group})


def area_of(outline: PlanOutline) -> float:
    return abs(sum(a[0] * b[1] - b[0] * a[1] for a, b in _sides(outline))) / 2


def crossing(first: _Side, second: _Side) -> PlanPoint | None:
    """Where two sides cross, away from their ends."""
    (a, b), (c, d) = first, second
    u, v, w = ((q[0] - p[0], q[1] - p[1]) for p, q in ((a, b), (c, d), (a, c)))
    if abs(turn := u[0] * v[1] - u[1] * v[0]) < 1e-9:
        return None
    s, t = (w[0] * v[1] - w[1] * v[0]) / turn, (w[0] * u[1] - w[1] * u[0]) / turn
    if not (1e-6 < s < 1 - 1e-6 and 1e-6 < t < 1 - 1e-6):
        return None
    return a[0] + s * u[0], a[1] + s * u[1]


def _sides(outline: PlanOutline) -> list[_Side]:
    return list(pairwise([*outline, outline[0]]))


def _crossings(sides: list[_Side]) -> Iterator[PlanPoint]:
    return filter(None, (crossing(*pair) for pair in combinations(sides, 2)))


def _thickness(corners: list[PlanPoint]) -> float:
    reach = max(abs(a[0] - b[0]) + abs(a[1] - b[1]) for a, b in _sides(corners))
    return area_of(corners) / reach


def _height(side: _Side, x: float) -> float:
    (ax, ay), (bx, by) = side
    return ay + (by - ay) * (x - ax) / (bx - ax)


def _trapezoids(outlines: dict[int, PlanOutline]) -> list[CutPiece]:
    """Sweep along x. Within a strip no sides cross, and each side enters or leaves its outline."""
    sides = [(side, owner) for owner, outline in outlines.items() for side in _sides(outline)]
    stops = {side[0][0] for side, _ in sides} | {x for x, _ in _crossings([s for s, _ in sides])}
    spans: dict[tuple[_Side, _Side, frozenset[int]], list[list[float]]] = {}
    for left, right in pairwise(sorted(stops)):
        middle = (left + right) / 2
        met = sorted(
            (_height(side, middle), side, owner)
            for side, owner in sides
            if (side[0][0] < middle) != (side[1][0] < middle)
        )
        cover: frozenset[int] = frozenset()
        for (low, under, owner), (high, over, _) in pairwise(met):
            cover ^= {owner}
            if cover and high - low > 1e-6:
                runs = spans.setdefault((under, over, cover), [])
                if runs and runs[-1][1] == left:
                    runs[-1][1] = right
                else:
                    runs.append([left, right])
    return [
        (
            [(x, _height(side, x)) for side, x in ((under, a), (under, b), (over, b), (over, a))],
            cover,
        )
        for (under, over, cover), runs in spans.items()
        for a, b in runs
    ]
