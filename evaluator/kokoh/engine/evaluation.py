"""An evaluated building: its values, verdicts, assumptions and what is missing."""

from collections.abc import Iterator
from contextlib import contextmanager
from copy import copy
from functools import cached_property
from itertools import islice
from typing import NamedTuple, Self

from kokoh.core.errors import Place, Refusal, error
from kokoh.core.language import say
from kokoh.core.nodes import Node
from kokoh.core.units import PLAIN, Dimension
from kokoh.engine.answering import status_of
from kokoh.engine.building import Building
from kokoh.engine.caps import SettledRun, with_caps
from kokoh.engine.checks import Check, gap_of
from kokoh.engine.claims import Claim, compare_claims
from kokoh.engine.narrowing import with_narrowing
from kokoh.engine.run import Run
from kokoh.engine.verdicts import Verdict
from kokoh.engine.warnings import Notice, notices
from kokoh.engine.withholding import with_doubts
from kokoh.formulas import calls
from kokoh.formulas.arrays import (
    Array,
    At,
    Label,
    Value,
    cells_of,
    cellwise,
    labelled,
    paired,
    select,
)
from kokoh.formulas.cells import NA, Cell, Unknown, is_known


class OpenDoubt(NamedTuple):
    check: Check
    withheld: list[Check]  # the rows that would pass, or not be asked, but for the doubt
    marked: list[Check]  # the NC rows that rest on it


class Evaluation:
    def __init__(self, building: Building) -> None:
        self.building = building
        self.name = building.name
        self.rulebook = building.rulebook
        self.labels = building.labels
        self.plain: Run = with_narrowing(Run(building))  # the input taken at its word
        self.run = self.plain
        self._checks: dict[int, Check] = {}
        with self._limits():
            self._finish()
            if self.rulebook.withholds and (run := with_doubts(self.plain)) is not self.plain:
                self.run = run
                self._finish()
            if (run := with_caps(self.plain, self.run, self._count_read)) is not self.run:
                self.run = run
                self._finish()

    def _finish(self) -> None:
        self._notes = self.run.finish()
        # Ratios, traces and charts read more later on, which must not change what the result lists.
        self._count_read = len(self.run)
        self._read_at_caps: dict[str, Value] = {}
        if isinstance(self.run, SettledRun) and self.run.lifted:
            self._read_at_caps = dict(
                islice(self.run.capped.items(), len(self.rulebook.absent), None)
            )

    @cached_property
    def _read(self) -> frozenset[str]:
        named = islice(self.run, len(self.rulebook.absent), self._count_read)
        return frozenset(named).union(self.building.given)

    @contextmanager
    def _limits(self) -> Iterator[None]:
        try:
            yield
        except (Refusal, RecursionError) as fault:
            node = self.rulebook.nodes.get(self.run.current)
            message = (
                fault.message if isinstance(fault, Refusal) else say("The rules nest too deeply.")
            )
            raise error(Place(node.file, node.line) if node else None, message) from None

    def raw(self, name: str, at: At | None = None) -> Value:
        """A value in kg, m and s. N/A where the loaded packs have no such node."""
        if name not in self.rulebook.nodes:
            return NA
        with self._limits():
            return select(self.run[name], at or {}, self.labels)

    def cells(self, name: str, at: At | None = None) -> list[tuple[dict[str, Label], Cell]]:
        """The known cells of a value, each with its labels."""
        return [pair for pair in labelled(self.raw(name, at), self.labels) if is_known(pair[1])]

    def call(self, function: str, *arguments: Value) -> Value:
        """A pack's function or table. A list runs along the axis `point`."""
        values = [
            Array((("point", len(each)),), each) if isinstance(each, list) else each
            for each in arguments
        ]
        with self._limits():
            self.run.current = function
            return calls.call(self.run, self.rulebook.find(function), values)

    def dimension(self, node: Node, at: At) -> Dimension:
        """A node's dimension; for a fact of any dimension, the one that this cell was given in."""
        dimension = node.dimension
        if dimension is None and (given := self.building.given.get(node.id)):
            dimension = cells_of(select(given.units, at, self.labels))[0]
        return dimension if isinstance(dimension, tuple) else PLAIN

    def origins(self, name: str) -> Value:
        """For each cell: given, derived or assumed."""
        given = self.building.given.get(name)
        if given and not (
            name in self.run.before_default
            or (name in self.run.incomplete and self.rulebook.nodes[name].formula)
        ):
            return "given"
        before = self.run.before_default.get(name, True)
        return paired(_origin, given.value if given else NA, before)

    @cached_property
    def at_caps(self) -> Self | None:
        """The same building with its values at the caps, to trace a pass that rests on them."""
        if not isinstance(self.run, SettledRun):
            return None
        view = copy(self)
        view.run = self.run.capped
        return view

    @cached_property
    def rows(self) -> list[Verdict]:
        return self.run.verdicts.all_rows()

    @cached_property
    def checks(self) -> list[Check]:
        return list(map(self.check, self.rows))

    def check(self, row: Verdict) -> Check:
        """Made on demand, as most rows of most results are never looked at closely."""
        if id(row) not in self._checks:
            self._checks[id(row)] = Check(row, self.run)
        return self._checks[id(row)]

    @cached_property
    def doubts(self) -> list[OpenDoubt]:
        """Each check on the input that fails, with what it does to the verdicts."""
        failing = {
            row.node: row
            for row in self.rows
            if row.node.doubts and (row.status == "NC" or (row.status == "U" and row.fails))
        }
        if not failing:
            return []
        was_open = {row.place for row in self.plain.verdicts.all_rows() if row.status == "U"}
        if isinstance(self.run, SettledRun):
            at_caps = self.run.capped.verdicts
            was_open -= {
                row.place
                for row in self.rows
                if row.status == "U" and status_of(at_caps.cells_again(row)) in ("C", "N/A")
            }
        found = []
        for node, row in failing.items():
            resting = [check for check in self.checks if node.id in check.doubts]
            open_now = [each for each in resting if each.status == "U"]
            withheld = [each for each in open_now if each.row.place not in was_open]
            marked = [each for each in resting if each.status == "NC"]
            found.append(OpenDoubt(self.check(row), withheld, marked))
        return found

    @cached_property
    def claims(self) -> list[Claim]:
        return list(compare_claims(self.run, self.rows))

    @cached_property
    def notices(self) -> list[Notice]:
        with self._limits():
            return list(notices(self.run, self._notes, self.rows))

    @cached_property
    def assumptions(self) -> list[Node]:
        """The facts whose declared default went into a known value or a verdict."""
        used = self.run.before_default.keys() & self._read.union(self._read_at_caps)
        return [self.rulebook.nodes[name] for name in sorted(used) if self.bears_on_result(name)]

    @cached_property
    def _decided(self) -> set[str]:
        rows = [row for row in self.rows if type(row.cells) is not Unknown]
        decided = {row.node.id for row in rows if _tells_something(row.cells)}
        return decided | {note.id for note in self._notes}

    def bears_on_result(self, name: str) -> bool:
        """A check that hides its passing row still counts in the rules that read it."""
        readers = list(self.rulebook.readers[name])
        for reader in readers:
            if reader.doubts and self.rulebook.withholds:
                continue
            if reader.id in self._decided or (
                reader.id in self._read and _tells_something(self.run[reader.id])
            ):
                return True
            if reader.id in self._read_at_caps and _tells_something(self._read_at_caps[reader.id]):
                return True
            if reader.kind == "function" or "N/A" not in reader.shown:
                further = self.rulebook.readers[reader.id]
                readers += [each for each in further if each not in readers]
        return False

    @cached_property
    def evaluated(self) -> frozenset[str]:
        """The ids whose values the result lists."""
        idle = self.run.before_default.keys() - {node.id for node in self.assumptions}
        return frozenset(filter(self._is_listed, self._read)) - {
            name for name in idle if not _tells_something(self.run.before_default[name])
        }

    def _is_listed(self, name: str) -> bool:
        """Models are not, nor most figures of single members."""
        node, axes = self.rulebook.nodes[name], self.rulebook.axes
        by_member = any(axes[axis].placed for axis in node.axes) and not node.supplier
        return node.type != "model" and (node.listed or not by_member)

    def assumed(self, node: Node) -> Value:
        """A fact's assumed cells; the others are N/A."""
        value = cellwise(
            lambda cell, origin: cell if origin == "assumed" else NA,
            self.run[node.id],
            self.origins(node.id),
        )
        distinct = set(cells_of(value)) - {NA}
        return distinct.pop() if len(distinct) == 1 else value

    @cached_property
    def missing(self) -> list[tuple[str, list[str]]]:
        """Each missing fact with the checks that wait for it, those that settle the most first."""
        waiting: dict[str, dict[str, None]] = {}
        share: dict[str, int] = {}
        for row in self.rows:
            name, facts = row.node.id, gap_of(row).missing if row.status == "U" else ()
            facts = self.check(row).missing if row.status == "NC" else facts
            for fact in facts:
                if fact not in waiting:
                    waiting[fact], share[fact] = {name: None}, 1000 // len(facts)
                elif name not in waiting[fact]:
                    waiting[fact][name] = None
                    share[fact] += 1000 // len(facts)
        ranked = sorted(waiting, key=lambda fact: (-len(waiting[fact]), -share[fact]))
        return [(fact, list(waiting[fact])) for fact in ranked]

    @property
    def passes(self) -> bool:
        return not any(row.status in ("NC", "U") for row in self.rows)


def _tells_something(value: Value) -> bool:
    return (
        set(map(type, value.cells)) != {Unknown}
        if type(value) is Array
        else type(value) is not Unknown
    )


def _origin(given: Cell, before_default: Cell) -> str:
    return "given" if is_known(given) else "derived" if is_known(before_default) else "assumed"
