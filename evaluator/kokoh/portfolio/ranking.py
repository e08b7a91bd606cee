"""The ranking pack's score for a result. It reads the result's values, and leaves it as it was."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from kokoh.core.errors import Place, Refusal, error
from kokoh.core.language import say
from kokoh.core.nodes import STATUSES, UNDECIDED, Node
from kokoh.engine.narrowing import with_narrowing
from kokoh.engine.result import Result
from kokoh.engine.run import Run
from kokoh.engine.verdicts import Verdicts
from kokoh.formulas.arrays import Value, cells_of, cellwise
from kokoh.formulas.cells import Range, is_known, unknown
from kokoh.packs.choosing import choose, find_pack, lineage
from kokoh.packs.manifests import Pack, available_packs, read_pack
from kokoh.packs.rulebook import Rulebook, load_rulebook

SHIPPED = "ranking"
SCORE, PRIORITY, WORST_RATIO = "ranking.score", "ranking.priority", "ranking.worst_ratio"
Statuses = dict[str, tuple[str, str]]  # each check's category and governing status


class Ranking(NamedTuple):
    pack: str
    folders: tuple[Path, ...]
    hashes: tuple[str, ...]  # of the pack and of all that it builds on


class Ranker(NamedTuple):
    """A building's rules with the ranking's beside them. `own` are the ids that it adds."""

    rulebook: Rulebook
    own: frozenset[str]


def choose_ranking(name: str, folders: Sequence[Path]) -> Ranking:
    """`name` is a pack's id, or its folder."""
    available = available_packs(folders)
    if name not in available and Path(name).is_dir():
        folders, name = [*folders, Path(name)], read_pack(Path(name)).id
        available = available_packs(folders)
    pack = find_pack(name, available, None)
    nodes = load_rulebook([name], available=available).nodes
    if not (SCORE in nodes and nodes[SCORE].is_number and PRIORITY in nodes):
        message = say(
            "A ranking pack needs the number {score} and the label {priority}. Let it extend "
            "the pack ranking.",
            score=SCORE,
            priority=PRIORITY,
        )
        raise error(pack.place, message)
    ranking = Ranking(
        name, tuple(folders), tuple(each.sha256 for each in choose([name], available))
    )
    ranker_for(ranking, ["kb"], [])
    return ranking


def ranker_for(ranking: Ranking, standards: Sequence[str], packs: Sequence[Pack]) -> Ranker:
    available = {pack.id: pack for pack in packs} | available_packs(ranking.folders)
    rulebook = load_rulebook([*standards, ranking.pack], available=available)
    line = {pack.id for pack in lineage(available[ranking.pack], available)}
    unlisted = line - {pack.id for pack in packs}
    for node in rulebook.nodes.values():
        if node.pack not in line and not unlisted.isdisjoint(node.amended_by):
            message = say(
                "A ranking pack cannot change {id}, since it must leave the results as they are. "
                "Put that change in a pack under `standards`.",
                id=node.id,
            )
            raise error(Place(node.file, node.line), message)
    evaluated = {pack.id for pack in packs} - line
    own = (name for name, node in rulebook.nodes.items() if node.pack not in evaluated)
    return Ranker(rulebook, frozenset(own))


@lru_cache(maxsize=32)
def _ranker_beside(rulebook: Rulebook, standards: tuple[str, ...], ranking: Ranking) -> Ranker:
    return ranker_for(ranking, standards, rulebook.packs)


def governing(result: Result) -> Statuses:
    statuses: Statuses = {}
    for row in result.rows:
        before = statuses.get(row.node.id)
        if not before or STATUSES.index(row.status) < STATUSES.index(before[1]):
            statuses[row.node.id] = (row.checklist or row.node).category, row.status
    return statuses


def rank(
    result: Result, statuses: Statuses, worst_ratio: float, ranking: Ranking
) -> tuple[float | None, str | None]:
    """The score and the priority. Where the score varies, or is a range, its highest counts."""
    ranker = _ranker_beside(result.rulebook, tuple(result.building.standards), ranking)
    statuses = _unlisted_failures(result, statuses) | statuses
    run = with_narrowing(_RankingRun(result, statuses, ranker))
    run[WORST_RATIO] = worst_ratio
    try:
        cells = cells_of(run[SCORE])
        score = None
        if all(map(is_known, cells)):
            score = run[SCORE] = max(cell.high if type(cell) is Range else cell for cell in cells)
        labels = set(cells_of(run[PRIORITY]))
    except Refusal as refusal:
        raise error(Place(ranking.pack), refusal.message) from None
    label = labels.pop()
    return score, str(label) if is_known(label) and not labels else None


def _unlisted_failures(result: Result, statuses: Statuses) -> Statuses:
    """While the checklists cannot be chosen, a statement that is answered NC may have no row."""
    if UNDECIDED not in statuses:
        return {}
    nodes = result.rulebook.nodes
    failing = {
        name
        for name, by_hazard in result.building.answers.items()
        if any(answer.status == "NC" for answer in by_hazard.values())
    }
    return {
        item["id"]: (checklist.category, "NC")
        for checklist in (result.rulebook.of_kind("checklist") if failing else ())
        for item in checklist.items
        if not failing.isdisjoint((item["id"], nodes[item["id"]].group))
    }


class _RankingRun(Run):
    def __init__(self, result: Result, statuses: Statuses, ranker: Ranker) -> None:
        super().__init__(replace(result.building, rulebook=ranker.rulebook))
        self.result, self.own = result, ranker.own
        self.verdicts = _ResultVerdicts(self, result, statuses)

    def __missing__(self, name: str) -> Value:
        if name in self.own or name not in self.result.rulebook.nodes:
            return super().__missing__(name)
        return _undoubted(self.result.run[name], name)


class _ResultVerdicts(Verdicts):
    def __init__(self, run: Run, result: Result, statuses: Statuses) -> None:
        super().__init__(run)
        self.result = result
        self.tallies = Counter(statuses.values())
        for name, (_, status) in statuses.items():
            self.tallies.update([("*", status), (name, status)])

    def tally(self, category: str, status: str) -> float:
        return float(self.tallies[category, status])

    def computed(self, check: Node, scope: Mapping[str, Value]) -> Value:
        same = self.result.rulebook.nodes.get(check.id)
        if same is None:
            return super().computed(check, scope)
        return _undoubted(self.result.run.verdicts.computed(same, scope), check.id)


def _undoubted(value: Value, name: str) -> Value:
    """A building in doubt must keep its rank, so what a doubt withholds is simply unknown here."""
    return cellwise(lambda cell: unknown(name) if getattr(cell, "doubts", ()) else cell, value)
