"""Every work that the search may choose for one building, with its price."""

import re
from collections.abc import Callable, Iterable, Iterator
from math import fsum
from typing import Any

from kokoh.core.document import Item
from kokoh.core.errors import Place, Refusal, error
from kokoh.core.language import say
from kokoh.engine.building import Building
from kokoh.engine.run import Run
from kokoh.formulas.arrays import cells_of, labelled, spread
from kokoh.formulas.cells import Unknown
from kokoh.inputs.layout.placing import PLAN
from kokoh.inputs.values.keys import as_id
from kokoh.review.retrofit import designs
from kokoh.review.retrofit.designs import FRP, JACKET, KINDS, WALL, Design, Work
from kokoh.review.retrofit.outcomes import place_of
from kokoh.review.retrofit.places import Places
from kokoh.review.retrofit.rows import RowWriter, table_of
from kokoh.solvers.layout.placement import of_kind

AVOID, WITHOUT = "retrofit_search.avoid", "retrofit_search.without"
FAVOUR_OUTSIDE, EFFORT = "retrofit_search.favour_outside", "retrofit_search.effort"
RATES = "unit_rates."
_ROWS_AT_ONCE = 400


class Menu:
    def __init__(self, building: Building) -> None:
        self.building, self.places, self.writer = building, Places(building), RowWriter(building)
        self._run = run = Run(building)
        self.has_rates = any(
            name.startswith(RATES) and run.nodes[name].is_number for name in building.given
        )
        self.most_sizes = int(self._figure("retrofit_search.most_sizes"))
        self.effort = self._figure(EFFORT)
        favours = run[FAVOUR_OUTSIDE] is True
        self.inside_factor = self._figure("retrofit_search.inside_factor") if favours else 1.0
        self._read(AVOID, self.places.close)
        self.kinds = list(KINDS)
        self._read(WITHOUT, self._rule_out)
        self.prices: dict[Work, float] = {}
        self.usual_price = 1.0
        self.essential = Design()  # what every design needs, unless a new wall takes its place

    def _figure(self, name: str) -> float:
        if type(figure := self._run[name]) is not float:
            raise error(self._place(name), say("One value is expected here."))
        return figure

    def _place(self, name: str) -> Place:
        item = cells_of(self.building.given[name].items)[0]
        return item.place if isinstance(item, Item) else Place(self.building.document.file)

    def _read(self, name: str, reader: Callable[[str], object]) -> None:
        try:
            if type(text := self._run[name]) is str:
                reader(text)
        except Refusal as refusal:
            message = say("{id}: {fault}", id=name, fault=refusal.message)
            raise error(self._place(name), message) from None

    def _rule_out(self, text: str) -> None:
        words = [as_id(each) for each in re.split("[,;]", text) if each.strip()]
        for word in set(words) - set(KINDS):
            options = ", ".join(KINDS)
            raise Refusal(say("{text} is not one of: {options}.", text=word[:40], options=options))
        self.kinds = [kind for kind in KINDS if kind not in words]

    def fill(self, tell: Callable[[], object]) -> None:
        """Have the rules price each work. A jacket or a wall that stops lower costs its share."""
        heights = spread(self._run["story.height"], (("story", self.places.layout.story_count),))
        for kind in self.kinds:
            for size in self.writer.sizes(kind):
                tell()
                works = [each._replace(size=size) for each in self._sites(kind)]
                for whole, cost in self._costs(works):
                    rate = cost / sum(heights[story - 1] for story in whole.stories)
                    for work in (whole._replace(story=top) for top in whole.stories):
                        if self.places.is_open(work):
                            parts = (heights[n - 1] * self._factor(work, n) for n in work.stories)
                            self.prices[work] = rate * sum(parts)
        lowest = [cost for work, cost in self.prices.items() if work.size == work.story == 1]
        self.usual_price = sum(lowest) / len(lowest) if lowest else 1.0

    def _factor(self, work: Work, story: int) -> float:
        is_plain = self.inside_factor == 1 or self.places.is_outside(work.at, story)
        return 1.0 if is_plain else self.inside_factor

    def _sites(self, kind: str) -> list[Work]:
        """Members that already have a measure are left alone."""
        places = self.places
        if kind in (JACKET, WALL):
            tops = places.column_tops() if kind == JACKET else places.wall_tops
            member = "column" if kind == JACKET else WALL
            return [Work(kind, member, at, top) for at, top in tops.items()]
        members = list(self.writer.size(FRP, 1)) if kind == FRP else ["infill"]
        return [Work(kind, each, *spot) for each in members for spot in places.untouched(each)]

    def _costs(self, works: list[Work]) -> Iterator[tuple[Work, float]]:
        name = "measure.cost" if self.has_rates else "measure.relative_cost"
        for start in range(0, len(works), _ROWS_AT_ONCE):
            lot = works[start : start + _ROWS_AT_ONCE]
            rows = [self.writer.row([work], self.writer.first_round) for work in lot]
            walls = []
            for number, row in enumerate(rows if lot[0].kind == WALL else ()):
                row["mark"] += f"/{number}"  # or bays in one line would be one wall
                walls.append(self.writer.wall(lot[0].size) | {"name": row["mark"]})
            planned = self.writer.planned(rows, walls)
            run = Run(planned)
            cells = spread(run[name], (("measure", len(planned.labels["measure"])),))
            idle = set(_idle_wraps(run)) if lot[0].kind == FRP else set()
            for work, cell in zip(lot, cells[-len(lot) :], strict=True):
                if work.slot not in idle:
                    yield work, self._cost(cell, work.kind)

    def _cost(self, cell: Any, kind: str) -> float:
        if type(cell) is float:
            return cell
        message = say(
            "Measures of the kind {kind} cannot be priced without {names}. Give that, or rule the "
            "kind out with --without.",
            kind=kind,
            names=", ".join(cell.missing) if type(cell) is Unknown else say("exact figures"),
        )
        raise error(Place(self.building.document.file), message)

    def price(self, works: Iterable[Work]) -> float:
        return fsum(map(self.prices.__getitem__, works))

    def remedies(self, member: str, action: str) -> list[str]:
        return str(table_of(self.building, "remedies").get(member, {}).get(action, "")).split()

    def is_own_fault(self, member: str, action: str) -> bool:
        return action in table_of(self.building, "own_faults").get(member, "").split()

    def completed(self, design: Design) -> Design:
        return designs.with_works(self.essential, design)

    def tallest(self, work: Work) -> Work:
        while (higher := work._replace(story=work.story + 1)) in self.prices:
            work = higher
        return work

    def built(self, design: Design, works: Iterable[Work]) -> Design:
        """The design with those of these works that are allowed, in few enough sizes."""
        allowed = (work for work in works if work in self.prices)
        return designs.with_few_sizes(designs.with_works(design, allowed), self.most_sizes)

    def planned(self, design: Design) -> Building:
        return self.writer.planned(self.writer.rows(design), self.writer.walls(design))


def _idle_wraps(run: Run) -> Iterator[tuple[str, str, int]]:
    """The slots where FRP is outside its limits of use, and so earns nothing."""
    for member in ("column", "beam", "wall"):
        axis = f"placed_{member}"
        cells = list(labelled(run[f"{axis}.wrap_counts"], run.labels))
        labels = {at.get(axis) for at, counts in cells if counts is False}
        for each in of_kind(run[PLAN], member):
            if each.label in labels or None in labels:
                yield member, place_of(each), each.story
