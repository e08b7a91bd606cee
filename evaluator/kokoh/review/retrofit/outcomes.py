"""What one analysis says of a design: whether it meets the objective, and which members fail."""

from collections.abc import Iterator, Sequence
from math import log
from typing import NamedTuple

from kokoh.core.nodes import HAZARD
from kokoh.engine.answering import status_of
from kokoh.engine.checks import Check
from kokoh.engine.result import Result
from kokoh.engine.run import Run
from kokoh.engine.withholding import WithholdingRun
from kokoh.formulas.arrays import At, Label, cells_of, select, shape_of, spread
from kokoh.formulas.cells import NA, Cell, Range, Unknown
from kokoh.inputs.layout.placing import PLAN
from kokoh.solvers.layout.placement import Placed, of_kind

OBJECTIVE = "tier3.acceptance"
STEERING = ("tier3", "pushover")  # no design may fail a check of these categories
ANALYSES = (*STEERING, "linear", "retrofit")  # all the categories that bear on a design
MEMBERS = ("column", "beam", "wall", "infill", "brace")
_TIER: At = {"evaluation_tier": "tier3"}
_NO_CAPACITY = 99.0
# What adds to the shortfall besides the logarithms of the ratios: each failure, each member whose
# push ended early, and each that cannot be judged at all, which is worse than any failure.
_FAILING, _UNREACHED, _UNJUDGED = 0.1, 1.0, 5.0


class Overload(NamedTuple):
    member: str
    at: str
    story: int
    ratio: float
    action: str


class Outcome(NamedTuple):
    status: str  # of the members' acceptance
    failures: list[Overload]  # the worst first
    worst: float  # the largest ratio of any member
    unsettled: float  # weighs what keeps the objective unmet, failing members aside
    missing: tuple[str, ...]  # the facts that members' ratios wait for
    unmet: tuple[str, ...] = ()  # other checks that it fails, such as the drift at the target

    @property
    def is_met(self) -> bool:
        return self.status == "C" and not self.unmet

    @property
    def shortfall(self) -> float:
        return self.unsettled + sum(_FAILING + log(each.ratio) for each in self.failures)


def outcome_of(run: Run) -> Outcome:
    """By the facts alone: with no doubts, and with no answer that overrides the objective."""
    status = status_of(run.verdicts.computed(run.nodes[OBJECTIVE], {}))
    return _outcome([run], status, _unmet(run, run) if status == "C" else [])


def confirmed_outcome(result: Result) -> Outcome:
    """Of a full evaluation. A member also fails if it does so under a doubt about the input."""
    run, runs = result.run, [result.plain]
    status = status_of(run.verdicts.computed(run.nodes[OBJECTIVE], {}))
    if status == "U" and isinstance(run, WithholdingRun):
        runs += run.readings.runs
    status = (result.status(OBJECTIVE) or "U") if status == "C" else status
    return _outcome(runs, status, _unmet(run, result.plain))


def final_outcome(result: Result) -> Outcome:
    """With the failures that no measure would mend, such as foundations that are answered NC."""
    outcome = confirmed_outcome(result)
    rows = (row for row in result.rows if row.node.category in ANALYSES and row.status == "NC")
    names = (*outcome.unmet, *(row.node.id for row in rows if row.node.id != OBJECTIVE))
    return outcome._replace(unmet=tuple(dict.fromkeys(names)))


def _unmet(run: Run, plain: Run) -> list[Check]:
    """The other checks that the facts fail, or whose pass a doubt withholds."""
    return [
        Check(row, run)
        for category in STEERING
        for row in run.verdicts.rows(category)
        if row.node.id != OBJECTIVE
        and (
            row.fails
            or (status_of(row.cells), status_of(plain.verdicts.cells_again(row))) == ("U", "C")
        )
    ]


def _outcome(runs: Sequence[Run], status: str, unmet: list[Check]) -> Outcome:
    worst: dict[tuple[str, str, int], Overload] = {}
    unknown: dict[tuple[str, str, int], Unknown] = {}
    for run in runs:
        for member, placed, ratio, action in _ratings(run):
            key = member, place_of(placed), placed.story
            if type(ratio) is Unknown:
                unknown |= {key: ratio} if run is runs[0] else {}
            elif ratio is not NA:
                figure = min(ratio.high if type(ratio) is Range else ratio, _NO_CAPACITY)
                if key not in worst or figure > worst[key].ratio:
                    worst[key] = Overload(*key, figure, action if type(action) is str else "")
    ranked = sorted(worst.values(), key=lambda each: -round(each.ratio, 6))
    failures = [each for each in ranked if each.ratio > 1]
    largest = ranked[0].ratio if ranked else 0.0
    failing = {each[:3] for each in failures}
    gaps = [gap for key, gap in unknown.items() if key not in failing]
    unsettled = sum((_UNREACHED if gap.reasons else _UNJUDGED for gap in gaps), 0.0)
    if status != "C" and not failures:
        # Lower ratios can get a procedure permitted, but they settle no doubt.
        unsettled += _FAILING * (0.1 + (largest if len(runs) == 1 else 0)) / 2
    elif unmet and not failures:
        excess = max(1 - 1 / max(each.ratio or 1 + largest, 1) for each in unmet)
        unsettled += _FAILING * (0.1 + excess) / 2
    names = tuple(dict.fromkeys(each.id for each in unmet))
    missing = {name for gap in unknown.values() if not gap.reasons for name in gap.missing}
    return Outcome(status, failures, largest, unsettled, tuple(sorted(missing)), names)


def place_of(placed: Placed) -> str:
    return placed.label.rpartition(" (")[0]


def _ratings(run: Run) -> Iterator[tuple[str, Placed, Cell, Cell]]:
    """Where a pushover does not stand alone, the linear procedure beside it rates them too."""
    beside = False in cells_of(run["frame.higher_modes_allow"])
    for member in MEMBERS:
        placed = of_kind(run[PLAN], member)
        for hazard in run.labels[HAZARD] if placed else ():
            ratios = _by_member(run, member, "ratio", hazard)
            actions = _by_member(run, member, "governing_action", hazard)
            if member == "infill":  # whatever governs, no other member can mend this
                faces = _by_member(run, member, "face_ratio", None)
                pairs = zip(faces, actions, strict=True)
                actions = ["face" if _size(face) > 1 else action for face, action in pairs]
            for each in zip(placed, ratios, actions, strict=True):
                yield member, *each
            if beside:
                shears = _by_member(run, member, "shear_ratio", hazard)
                ratios = _by_member(run, member, "beside_ratio", hazard)
                if member == "infill":
                    ratios = shears = [each / run["frame.m_gain"] for each in shears]
                for one, ratio, shear in zip(placed, ratios, shears, strict=True):
                    yield member, one, ratio, "shear" if ratio == shear else "flexure"


def _by_member(run: Run, member: str, name: str, hazard: Label | None) -> list[Cell]:
    """The largest cell of each member; with no hazard, of them all."""
    at = {**_TIER} if hazard is None else {**_TIER, HAZARD: hazard}
    axis = f"placed_{member}"
    node, count = f"{axis}.{name}", len(run.labels[axis])
    value = select(run[node], at, run.labels) if node in run.nodes else NA
    others = tuple(pair for pair in shape_of(value) if pair[0] != axis)
    cells = spread(value, (*others, (axis, count)))
    return [max(cells[n::count], key=_size) for n in range(count)] if others else cells


def _size(cell: Cell) -> float:
    return cell if type(cell) is float else 0.0
