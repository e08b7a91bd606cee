"""What differs between two results: the facts, the verdicts, and the figures behind them."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import product
from math import isclose
from typing import Any, NamedTuple

from kokoh.core.nodes import HAZARD, STATUSES, Node
from kokoh.engine.building import Building
from kokoh.engine.checks import Check
from kokoh.engine.result import Result
from kokoh.engine.result_format import check_row, exported, plan_mark
from kokoh.engine.trace import Tracer
from kokoh.formulas.arrays import At, Label, Value, labelled, shape_of
from kokoh.formulas.cells import NA, Cell, Range, is_known
from kokoh.packs.choosing import family, find_pack
from kokoh.packs.manifests import available_packs

FORMAT = 1
_NOISE = 1e-9  # of unit conversion
CellKey = tuple[tuple[str, Label], ...]


class Difference(NamedTuple):
    """One cell of a value on both sides. A cell that a side does not have is N/A."""

    id: str
    at: dict[str, Label]
    a: Cell
    b: Cell


class ResultChange(NamedTuple):
    """The governing row of a check at one hazard; None on a side that does not list it."""

    node: Node
    at: dict[str, Label]
    a: Check | None
    b: Check | None

    @property
    def rows(self) -> tuple[Check | None, Check | None]:
        return self.a, self.b

    @property
    def kind(self) -> str:
        if not (self.a and self.b):
            return "listed"
        return "figures" if self.a.status == self.b.status else "status"


class Comparison:
    def __init__(self, a: Result, b: Result) -> None:
        self.a, self.b = self.sides = a, b
        self.tracers = Tracer(a), Tracer(b)
        self._differences: dict[str, list[Difference]] = {}

    def differences(self, name: str) -> list[Difference]:
        """The cells of one value that differ. Rows of tables are matched by their labels."""
        if name not in self._differences:
            self._differences[name] = list(self._differing(name))
        return self._differences[name]

    def _differing(self, name: str) -> Iterator[Difference]:
        nodes = [side.rulebook.nodes.get(name) for side in self.sides]
        if any(
            node and (not node.holds_value or node.type in ("record", "model")) for node in nodes
        ):
            return
        a, b = self._aligned([side.raw(name) for side in self.sides])
        for spot in a | b:
            at, cells = dict(spot), (a.get(spot, NA), b.get(spot, NA))
            units = {
                side.dimension(node, at)
                for side, node, cell in zip(self.sides, nodes, cells, strict=True)
                if node and node.unit == "any" and is_known(cell)
            }
            if len(units) > 1 or not _same(*cells):
                yield Difference(name, at, *cells)

    def _aligned(self, values: list[Value]) -> Iterator[dict[CellKey, Cell]]:
        """One value that stands for all labels is set against each label of the other side."""
        seen: dict[str, dict[Label, None]] = {}
        cells = [
            list(labelled(value, side.labels))
            for side, value in zip(self.sides, values, strict=True)
        ]
        for at, _ in cells[0] + cells[1]:
            for axis, label in at.items():
                seen.setdefault(axis, {})[label] = None
        for side, value, own in zip(self.sides, values, cells, strict=True):
            flat = [axis for axis in seen if axis not in dict(shape_of(value))]
            spread = list(product(*(side.labels.get(axis) or seen[axis] for axis in flat)))
            yield {
                tuple(sorted((*at.items(), *zip(flat, labels, strict=True)))): cell
                for at, cell in own
                for labels in spread
            }

    @cached_property
    def facts(self) -> list[Difference]:
        """What either file gives, where the two sides end up with different values."""
        return self._among(self.a.building.given | self.b.building.given)

    @cached_property
    def values(self) -> list[Difference]:
        """Every other value that differs."""
        listed = self.a.evaluated | self.b.evaluated
        given = self.a.building.given | self.b.building.given
        names = self.a.rulebook.nodes | self.b.rulebook.nodes
        return self._among(name for name in names if name in listed and name not in given)

    def _among(self, names: Iterable[str]) -> list[Difference]:
        return [each for name in names for each in self.differences(name)]

    @cached_property
    def files(self) -> list[str]:
        """The records, photos and tables that one side lacks, or has with other content."""
        a, b = (side.building.attachments for side in self.sides)
        return [path for path in sorted(a | b) if a.get(path) != b.get(path)]

    @cached_property
    def changes(self) -> list[ResultChange]:
        """Each check whose status or figures differ, those that are worst on side B first."""
        a, b = map(_governing_rows, self.sides)
        found = []
        for name in a | b:
            first, second = a.get(name, {}), b.get(name, {})
            hazards = [hazard for hazard in first | second if hazard]
            for hazard in hazards or [""]:
                rows = [side.get(hazard) or side.get("") for side in (first, second)]
                if _verdicts_differ(*rows):
                    node = [row.node for row in rows if row][-1]
                    found.append(ResultChange(node, {HAZARD: hazard} if hazard else {}, *rows))
        return sorted(found, key=lambda change: [_rank(change.b), _rank(change.a)])

    def figures(self, change: ResultChange) -> list[Difference]:
        """The values that differ in either side's trace, those nearest to the verdict first."""
        found: dict[tuple[str, CellKey], tuple[int, Difference]] = {}
        for row, tracer in zip(change.rows, self.tracers, strict=True):
            if row is None or change.kind == "listed":
                continue
            for depth, step, _ in tracer.walk(tracer.of_check(row), set()):
                if step.node.holds_value:
                    open_axes = dict(shape_of(step.value))
                    at = {**row.governing.at, **change.at, **step.at}
                    at = {axis: label for axis, label in at.items() if axis not in open_axes}
                    for each in self.differences(step.node.id):
                        if _lies_at(each.at, at):
                            found.setdefault((each.id, tuple(each.at.items())), (depth, each))
        return [each for _, each in sorted(found.values(), key=lambda pair: pair[0])]

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "a": _identity(self.a),
            "b": _identity(self.b),
            "facts": list(map(self._difference, self.facts)),
            "files": self.files,
            "values": list(map(self._difference, self.values)),
            "checks": [
                {
                    "id": change.node.id,
                    "at": change.at,
                    "a": _verdict(change.a),
                    "b": _verdict(change.b),
                    "figures": list(map(self._difference, self.figures(change))),
                }
                for change in self.changes
            ],
        }

    def _difference(self, each: Difference) -> dict[str, Any]:
        row: dict[str, Any] = {"id": each.id, "at": each.at, "a": None, "b": None}
        for key, side, cell in zip("ab", self.sides, (each.a, each.b), strict=True):
            if is_known(cell):
                value, unit = exported(side, side.rulebook.nodes[each.id], each.at, cell)
                row[key] = {"value": value, "unit": unit}
        return row


def with_editions(building: Building, named: Sequence[str]) -> list[str]:
    """The standards to compare with. Where only editions are named, the building's others stay."""
    own = {pack.id: pack for pack in building.rulebook.packs}
    available = available_packs(building.options.rules) | own
    families = {family(find_pack(name, available, None), available) for name in named}
    if "" in families:
        return list(named)
    kept = [
        name for name in building.standards if family(available[name], available) not in families
    ]
    return [*kept, *named]


def _same(a: Cell, b: Cell) -> bool:
    if not (is_known(a) and is_known(b)):
        return is_known(a) == is_known(b)
    if type(a) is float and type(b) is float:
        return isclose(a, b, rel_tol=_NOISE, abs_tol=1e-14)
    if type(a) is Range and type(b) is Range:
        return _same(a.low, b.low) and _same(a.high, b.high)
    return bool(a == b)


def _lies_at(cell: At, at: At) -> bool:
    return all(at.get(axis, label) == label for axis, label in cell.items())


def _rank(row: Check | None) -> int:
    return STATUSES.index(row.status) if row else len(STATUSES)


def _governing_rows(result: Result) -> dict[str, dict[str, Check]]:
    """By id and hazard ("" for none): the worst row, where several tables list a statement."""
    rows: dict[str, dict[str, Check]] = {}
    for row in sorted(result.checks, key=lambda row: (_rank(row), -(row.ratio or 0.0))):
        rows.setdefault(row.id, {}).setdefault(str(row.at.get(HAZARD, "")), row)
    return {name: dict(sorted(by_hazard.items())) for name, by_hazard in rows.items()}


def _verdicts_differ(a: Check | None, b: Check | None) -> bool:
    """A statement that does not apply on one side and is not listed on the other is no change."""
    statuses = {row.status if row else "N/A" for row in (a, b)}
    ratios = [row.ratio if row and row.ratio is not None else NA for row in (a, b)]
    return len(statuses) > 1 or bool(a and b and (a.computed != b.computed or not _same(*ratios)))


def _identity(result: Result) -> dict[str, Any]:
    whole = result.to_dict()
    keys = ("name", "input_sha256", "standards", "changes", "packs", "notes")
    return {key: whole[key] for key in keys} | plan_mark(result.building)


def _verdict(row: Check | None) -> dict[str, Any] | None:
    return None if row is None else check_row(row)
