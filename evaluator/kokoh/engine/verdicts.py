"""From the cells of a check, the checklists and the engineer's answers to rows with a status."""

import weakref
from collections.abc import Iterator
from itertools import chain
from typing import Any, NamedTuple

from kokoh.core.nodes import HAZARD, UNDECIDED, Node
from kokoh.engine.answering import STATUS_OF, answered, status_of, worst
from kokoh.engine.building import Answer
from kokoh.engine.checklists import Asked, selection
from kokoh.engine.values import Values
from kokoh.formulas import operations as ops
from kokoh.formulas.arrays import Array, Label, Value, cellwise, paired, select, shape_of
from kokoh.formulas.cells import NA, Unknown, joined, unknown
from kokoh.formulas.context import Scope

_CELL_OF = {status: cell for cell, status in STATUS_OF.items()}
_NO_ITEM: dict[str, Any] = {"with": {}, "evidence": ""}


class Verdict(NamedTuple):
    """One verdict. `cells` are the computed ones behind it, at its hazard."""

    node: Node
    status: str
    cells: Value
    hazard: Label | None = None
    answer: Answer | None = None
    checklist: Node | None = None
    item: dict[str, Any] = _NO_ITEM

    @property
    def at(self) -> dict[str, Label]:
        return {} if self.hazard is None else {HAZARD: self.hazard}

    @property
    def place(self) -> tuple[Node, Label | None, Node | None]:
        """What tells this row from the others of a run, and finds it in another run."""
        return self.node, self.hazard, self.checklist

    @property
    def fails(self) -> bool:
        """Whether the facts fail it, whatever the answer."""
        return status_of(self.cells) == "NC"


class Verdicts:
    def __init__(self, run: Values) -> None:
        self._run = weakref.ref(run)  # with no cycle, a result is freed as soon as it is dropped
        given = run.building.given
        texts = [f"{name}={each.value}" for name, each in given.items() if type(each.value) is str]
        self.plan = run.rulebook.planner.plan([*given, *run.building.answers, *texts])
        self.undecided: Unknown | None = None
        self._computed: dict[Any, Value] = {}  # by check, with its parameters if it has any
        self._tallies: dict[str, list[str]] = {}
        self._rows: dict[str, list[Verdict]] = {}

    @property
    def run(self) -> Values:
        run = self._run()
        assert run is not None
        return run

    def judge(self) -> None:
        """Evaluate every check. Rows for those that stand alone are made on demand."""
        for category in self.plan.checklists:
            self.rows(category)
        self.judge_lone_checks()

    def judge_lone_checks(self) -> None:
        run, computed = self.run, self._computed
        rule_of = run.rule if run.narrowing else run.rulebook.compiler.rule
        for checks in self.plan.lone_checks.values():
            for check in checks:
                if check not in computed:
                    computed[check] = rule_of(check)(run)

    def all_rows(self) -> list[Verdict]:
        return list(chain.from_iterable(map(self.rows, self.plan.categories)))

    def rows(self, category: str) -> list[Verdict]:
        if category not in self._rows:
            run, rows = self.run, []
            for checklist in self.plan.checklists.get(category, ()):
                rows += self.rows_of(checklist)
            rows += self._lone_rows(category)
            scope = run.nodes.get(UNDECIDED)
            if scope and category == scope.category:
                for other in self.plan.checklists.keys() - {category}:
                    self.rows(other)
                rows += [Verdict(scope, "U", self.undecided)] if self.undecided else []
            self._rows[category] = rows
        return self._rows[category]

    def rows_of(self, checklist: Node) -> list[Verdict]:
        asked, undecided = selection(checklist, checklist.items, None, self.run)
        self.note_undecided(undecided)
        return self._checklist_rows(checklist, asked) + self.added_rows(checklist)

    def added_rows(self, checklist: Node) -> list[Verdict]:
        """The statements that only a doubt puts on the checklist. A plain run has none."""
        return []

    def note_undecided(self, gap: Unknown | None) -> None:
        """Record why it is open whether some checklist applies."""
        if gap:
            self.undecided = joined(self.undecided or gap, gap)

    def tally(self, category: str, status: str) -> float:
        """`category` may also be `*`, or the id of one check."""
        if category not in self._tallies:
            governing: dict[Node, str] = {}
            if check := self.run.nodes.get(category):
                rows = [row for row in self.rows(check.category) if row.node is check]
            else:
                rows = list(self.all_rows() if category == "*" else self.rows(category))
            for row in rows:
                if (before := governing.setdefault(row.node, row.status)) != row.status:
                    governing[row.node] = worst([before, row.status])
            self._tallies[category] = list(governing.values())
        return float(self._tallies[category].count(status))

    def row_status(self, check: Node, by_facts: bool) -> Value:
        """By hazard, the status of the check's rows; N/A where it is not asked."""
        rows = [row for row in self.rows(check.category) if row.node is check]
        statuses = [(row.hazard, status_of(row.cells) if by_facts else row.status) for row in rows]
        found = [
            worst(["N/A", *(status for own, status in statuses if own in (None, hazard))])
            for hazard in self.run.labels[HAZARD]
        ]
        return Array(((HAZARD, len(found)),), [NA if each == "N/A" else each for each in found])

    def computed(self, check: Node, scope: Scope) -> Value:
        """The check's cells from the facts alone."""
        key = (check, *map(scope.__getitem__, check.parameters)) if check.parameters else check
        cells = self._computed.get(key)
        if cells is None:
            cells = self._computed[key] = self.work_out(check, scope)
        return cells

    def work_out(self, check: Node, scope: Scope) -> Value:
        return self.run.within(scope, self.run.rule(check))

    def worked_out(self) -> Iterator[tuple[Node, Scope, Value]]:
        """Every check that has been evaluated, with its parameters and its cells."""
        for key, cells in list(self._computed.items()):
            check, *parameters = key if type(key) is tuple else [key]
            yield check, dict(zip(check.parameters, parameters, strict=True)), cells

    def shaken(self, check: Node, scope: Scope) -> Value:
        """The doubts that unsettle each cell of a check. A plain run has none."""
        return NA

    def answered(self, check: Node, scope: Scope, hazard: Label | None, cells: Value) -> str:
        """The status of these cells once the engineer's answer is taken in."""
        answer = self.run.building.answer(check.id, hazard)
        return (
            answered(self.run, check, scope, hazard, cells, answer) if answer else status_of(cells)
        )

    def unmasked_status(self, asked: Asked) -> str:
        """The status that a statement has if it is asked."""
        scope = asked.item["with"]
        cells = select(self.computed(asked.check, scope), {HAZARD: asked.hazard}, self.run.labels)
        return self.answered(asked.check, scope, asked.hazard, cells)

    def cells_again(self, row: Verdict) -> Value:
        """The computed cells of another run's row, as they are in this run."""
        if row.checklist is None:
            return select(self.computed(row.node, {}), row.at, self.run.labels)
        asked = selection(row.checklist, [row.item], row.hazard, self.run).asked
        rows = self._checklist_rows(row.checklist, asked, hidden=True)
        return rows[0].cells if rows else NA

    def settled(self, check: Node, scope: Scope) -> Value:
        """The check's cells as another formula reads them: with the engineer's answer."""
        cells, building = self.computed(check, scope), self.run.building
        if check.id not in building.answers and check.group not in building.answers:
            return cells
        replaced = []
        for hazard in self.run.labels[HAZARD]:
            part = select(cells, {HAZARD: hazard}, self.run.labels)
            computed, status = status_of(part), self.answered(check, scope, hazard, part)
            replaced.append(None if status == computed else _CELL_OF.get(status, unknown(check.id)))
        by_hazard = Array(((HAZARD, len(replaced)),), replaced)
        answers = replaced[0] if len(set(replaced)) == 1 else by_hazard
        return cellwise(lambda cell, answer: cell if answer is None else answer, cells, answers)

    def _lone_rows(self, category: str) -> list[Verdict]:
        run, answers = self.run, self.run.building.answers
        rows = []
        for check in self.plan.lone_checks.get(category, ()):
            cells = self.computed(check, {})
            written = answers and (answers.get(check.id) or answers.get(check.group))
            if type(cells) is not Array and not written:
                if (status := STATUS_OF.get(cells, "U")) in check.shown:
                    rows.append(Verdict(check, status, cells))
                continue
            by_hazard = HAZARD in dict(shape_of(cells)) or any(written or ())
            for hazard in run.labels[HAZARD] if by_hazard else [None]:
                part = cells if hazard is None else select(cells, {HAZARD: hazard}, run.labels)
                answer = run.building.answer(check.id, hazard) if written else None
                status = self.answered(check, {}, hazard, part)
                # An answer that lifts a failure or a gap stays on the record.
                lifts = run.rulebook.withholds and status_of(part) in check.shown
                if status in check.shown or lifts:
                    rows.append(Verdict(check, status, part, hazard, answer))
        return rows

    def _checklist_rows(
        self, checklist: Node, asked: list[Asked], hidden: bool = False
    ) -> list[Verdict]:
        """`hidden` keeps the rows whose status their check does not show."""
        run, rows = self.run, []
        for check, hazard, item, mask in asked:
            cells = select(self.computed(check, item["with"]), {HAZARD: hazard}, run.labels)
            if mask is not True:
                cells = paired(ops.restricted_verdict, mask, cells)
            answer = run.building.answer(check.id, hazard)
            scope = item["with"]
            status = (
                answered(run, check, scope, hazard, cells, answer) if answer else status_of(cells)
            )
            if status in check.shown or hidden:
                rows.append(Verdict(check, status, cells, hazard, answer, checklist, item))
        return rows


class BorrowedVerdicts(Verdicts):
    """Those of a run whose `work_out` takes cells from another, so none may be judged past it."""

    def judge_lone_checks(self) -> None:
        for check in chain.from_iterable(self.plan.lone_checks.values()):
            self.computed(check, {})
