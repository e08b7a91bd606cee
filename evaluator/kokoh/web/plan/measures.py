"""The rows of `retrofit`, as places on the drawing, and as clicks change them."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from kokoh.core.document import Item
from kokoh.core.errors import Refusal
from kokoh.core.language import say
from kokoh.inputs.editing.drafts import Draft, NewValue
from kokoh.inputs.layout.section import RETROFIT
from kokoh.inputs.retrofit.rows import AXIS, KINDS
from kokoh.inputs.retrofit.works import Site
from kokoh.inputs.values.keys import as_id
from kokoh.inputs.values.scalars import read_cell
from kokoh.web.plan.places import Lattice, places_at, story_groups
from kokoh.web.plan.sketch import Sketch, standing


class DrawnMeasure(NamedTuple):
    position: int  # in the file's list
    kind: str
    member: str
    round: int  # 0 once it is built
    design: dict[str, str]  # its other keys
    sites: frozenset[Site]


def drawn_measures(sketch: Sketch) -> list[DrawnMeasure]:
    found: list[DrawnMeasure] = []
    for position, _, texts in sketch.cells(RETROFIT):
        with suppress(Refusal, KeyError, ValueError):  # the rows of a draft may be unchecked
            found.append(_measure(sketch, position, texts, found))
    return found


def _measure(
    sketch: Sketch, position: int, texts: dict[str, str], earlier: list[DrawnMeasure]
) -> DrawnMeasure:
    def taken(key: str) -> object:
        node, text = sketch.building.rulebook.nodes[f"{AXIS}.{key}"], texts.pop(key, "")
        return read_cell(node, Item(text, ""), "", "").cell if text else None

    kind, member, is_built, when = map(taken, ("kind", "member", "built", "round"))
    member = str(member or KINDS[str(kind)].members[0])
    at, stories = (texts.pop(key, "") for key in ("at", "stories"))
    sites = _named(sketch, member, at, stories)
    if kind != "wall":  # a line or a rectangle may pass over gaps
        new_walls = (each.sites for each in earlier if each.kind == member == "wall")
        sites &= set(standing(sketch.rows(member))).union(*new_walls)
    number = 0 if is_built is True else int(when) if isinstance(when, float) else 1
    return DrawnMeasure(position, str(kind), member, number, texts, sites)


def _named(sketch: Sketch, member: str, at: str, stories: str) -> frozenset[Site]:
    places = places_at(sketch.grid, member, at) if sketch.grid else []
    return frozenset((story, each) for story in sketch.stories_in(stories) for each in places)


def planned_rounds(sketch: Sketch) -> list[int]:
    return sorted({each.round for each in drawn_measures(sketch)} - {0})


class Planning:
    """A measure that is built is changed only in its table."""

    def __init__(self, sketch: Sketch, draft: Draft) -> None:
        if file := sketch.file_of(RETROFIT):
            raise Refusal(say("This table is in the file {file}. Change it there.", file=file))
        if not sketch.grid or sketch.building.unfinished:
            raise Refusal(say("Finish the structure before planning its retrofit."))
        self.sketch, self.draft, self.lattice = sketch, draft, Lattice(sketch.grid)
        self.measures = drawn_measures(sketch)
        entry = draft.get(RETROFIT)
        rows = entry.value if entry and isinstance(entry.value, list) else []
        self.rows: list[list[NewValue]] = [[row] for row in rows]  # what each one becomes

    def place(self, row: dict[str, str]) -> None:
        """It joins a row of the same design, and takes the place of others of its round."""
        new = _measure(self.sketch, len(self.rows), dict(row), self.measures)
        if not new.sites:
            raise Refusal(say("There is no such member at {place}.", place=row["at"][:40]))
        rivals = [each for each in self.measures if each[1:4] == new[1:4]]
        twins = (each for each in rivals if each.design == new.design)
        twin = next((each for each in twins if _stories(each) == _stories(new)), None)
        for each in rivals:
            self._move(each, each.sites | new.sites if each is twin else each.sites - new.sites)
        if not twin:
            self.rows.append(list(self._written(row, new.member, new.sites)))
        self._save()

    def erase(self, kind: str, member: str, at: str, stories: str) -> None:
        sites = _named(self.sketch, member, at, stories)
        for each in self.measures:
            if each.round and (each.kind, each.member) == (kind, member):
                self._move(each, each.sites - sites)
        self._save()

    def _move(self, measure: DrawnMeasure, sites: frozenset[Site]) -> None:
        if sites != measure.sites and isinstance(row := self.rows[measure.position][0], dict):
            self.rows[measure.position] = list(self._written(row, measure.member, sites))

    def _written(
        self, row: dict[str, str], member: str, sites: frozenset[Site]
    ) -> Iterator[NewValue]:
        for where in story_groups(self.lattice, member, sites, self.sketch.stories):
            parts: dict[bool, dict[str, NewValue]] = defaultdict(dict)
            for key, value in row.items():
                if as_id(key) not in ("at", "stories"):
                    parts[as_id(key) in ("round", "kind", "member")][key] = value
            yield parts[True] | where | parts[False]

    def _save(self) -> None:
        if rows := [row for rows in self.rows for row in rows]:
            self.draft.set(RETROFIT, rows)
        else:
            self.draft.remove(RETROFIT)


def _stories(measure: DrawnMeasure) -> set[int]:
    return {story for story, _ in measure.sites}
