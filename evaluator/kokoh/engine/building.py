"""A building as the engine sees it: given values, answers and claims, each with its place."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from kokoh.core.document import Item
from kokoh.core.errors import Place, Problem
from kokoh.formulas.arrays import Label, Value
from kokoh.packs.manifests import Pack
from kokoh.packs.rulebook import Rulebook

_NO_REASON = ("", "0", "c", "na", "nil", "nihil", "kosong", "tba", "tbc", "tbd", "todo", "menyusul")


class Given(NamedTuple):
    """A value, and in the same shape the Item that each cell was read from (or None)."""

    value: Value
    items: Value
    units: Value = None  # for a fact of any dimension: the dimension of each cell
    rounding: Value = 0.0  # for a claim: half a unit of each cell's last digit


@dataclass(frozen=True)
class Component:
    """One thing that an answer is about, such as a generator."""

    name: str
    status: str
    location: str = ""
    count: int | None = None
    photos: tuple[str, ...] = ()
    note: str = ""


@dataclass(frozen=True)
class Answer:
    status: str
    place: Place
    note: str = ""
    by: str = ""
    photos: tuple[str, ...] = ()
    components: tuple[Component, ...] = ()

    @property
    def says_why(self) -> bool:
        """Whether there is a note, and not just a sign or a word that stands for a blank."""
        return "".join(filter(str.isalnum, self.note)).casefold() not in _NO_REASON


@dataclass(frozen=True)
class Options:
    """How to read a file, where not just as it stands."""

    standards: Sequence[str] = ()
    rules: Sequence[Path] = ()
    changes: Mapping[str, object] = field(default_factory=dict)
    changed_under: Sequence[str] = ()  # the standards that `changes` were meant for, if others
    packs: Mapping[str, Pack] | None = None  # in place of the shipped packs and of all folders
    confined: bool = False  # the file's `rules` must lie in its own folder
    drafting: bool = False  # a layout that does not stand yet is noted, not refused
    grid: Path | None = None  # a hazard grid, for a building that names none
    grid_for: Sequence[str] = ()  # the standards whose maps it holds, if not those in force
    round: int | str | None = None  # of the retrofit: a number, or "last"


@dataclass(eq=False)
class Building:
    name: str
    standards: list[str]
    rulebook: Rulebook
    document: Item
    labels: dict[str, list[Label]] = field(default_factory=dict)
    given: dict[str, Given] = field(default_factory=dict)
    answers: dict[str, dict[str | None, Answer]] = field(default_factory=dict)  # by id and hazard
    claims: dict[str, Given] = field(default_factory=dict)
    sources: dict[str, list[dict[str, object]]] = field(default_factory=dict)
    attachments: dict[str, str] = field(default_factory=dict)  # sha256 by path in the folder
    absent: list[str] = field(default_factory=list)  # the attachments that could not be read
    warnings: list[Problem] = field(default_factory=list)
    unfinished: list[Problem] = field(default_factory=list)  # why a draft has no placement
    doubted: dict[str, Problem] = field(default_factory=dict)  # why a reader distrusts an id
    path: Path | None = None
    sha256: str = ""
    options: Options = field(default_factory=Options)
    changes: dict[str, str] = field(default_factory=dict)  # what was set from outside the file
    round: int = 0  # the planned round of the retrofit in force; 0 for the building as it stands
    # Each row of the retrofit by its number, in force or not. One that is built has round 0.
    measures: dict[int, dict[str, Any]] = field(default_factory=dict)
    at_caps: bool = False  # a quantity that is unknown takes its cap

    def answer(self, check: str, hazard: Label | None) -> Answer | None:
        """The check's own answer, else its group's."""
        own = self._written(check, hazard)
        if own and own.status:
            return own
        shared = self._written(self.rulebook.nodes[check].group, hazard)
        if own and shared and shared.status == "NC":  # a photo or a note does not lift it
            return replace(own, status="NC")
        return own or shared

    def _written(self, name: str, hazard: Label | None) -> Answer | None:
        by_hazard = self.answers.get(name)
        return (by_hazard.get(str(hazard)) or by_hazard.get(None)) if by_hazard else None
