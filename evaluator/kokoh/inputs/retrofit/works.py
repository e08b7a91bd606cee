"""What the measures do at each place of a layout."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from kokoh.core.errors import Problem, Refusal
from kokoh.core.language import say
from kokoh.inputs.layout.placing import Claimed
from kokoh.inputs.layout.rows import LayoutRow
from kokoh.inputs.retrofit.rows import MeasureRow, in_measure

Site = tuple[int, tuple[int, ...]]  # a story, and a point or the two points of a bay


class Removal(NamedTuple):
    measure: MeasureRow
    panel: LayoutRow


@dataclass
class Works:
    claimed: Claimed
    jackets: dict[Site, MeasureRow] = field(default_factory=dict)
    walls: dict[Site, MeasureRow] = field(default_factory=dict)
    parted: dict[Site, MeasureRow] = field(default_factory=dict)
    removed: dict[Site, Removal] = field(default_factory=dict)
    wraps: dict[str, dict[Site, MeasureRow]] = field(
        default_factory=lambda: {"column": {}, "beam": {}, "wall": {}}
    )
    replaced: dict[int, tuple[MeasureRow, MeasureRow]] = field(
        default_factory=dict
    )  # by earlier row

    def is_anchored(self, site: Site) -> bool:
        """Whether a jacket's bars pass every floor from its top down to the foundation."""
        story, point = site
        stack = [self.jackets.get((each, point)) for each in range(1, story + 1)]
        return all(jacket and jacket.cells.get("anchored", True) for jacket in stack)

    def carry_out(self, measure: MeasureRow) -> None:
        for site in self._sites(measure):
            if measure.kind == "jacket":
                self._cover(self.jackets, site, measure)
                if wrap := self.wraps["column"].get(site):
                    self._bury(wrap, site, measure)
            elif measure.kind == "frp":
                self._cover(self.wraps[measure.member], site, measure)
            elif measure.kind == "separate_infill":
                self.parted[site] = measure
            elif self._has("infill", site):
                self.parted.pop(site, None)
                self.removed[site] = Removal(measure, self.claimed.claims["infill"][site])
            if measure.kind == "wall":
                self._build_wall(site, measure)

    def _cover(self, layers: dict[Site, MeasureRow], site: Site, measure: MeasureRow) -> None:
        if earlier := layers.get(site):
            if not earlier.round:
                message = say(
                    "{place} already has the built measure of row {row}, and a second layer is "
                    "not modelled. Describe both layers in one row.",
                    place=self._name(site),
                    row=earlier.number,
                )
                raise Refusal(message)
            self.replaced[earlier.number] = earlier, measure
        layers[site] = measure

    def _bury(self, wrap: MeasureRow, site: Site, jacket: MeasureRow) -> None:
        """A wrap of the same round goes on the jacket. An older one is stripped to cast it."""
        if wrap.round < jacket.round:
            del self.wraps["column"][site]
            self.replaced[wrap.number] = wrap, jacket

    def _build_wall(self, site: Site, measure: MeasureRow) -> None:
        earlier = self.walls.get(site)
        if site in self.claimed.claims["wall"] or (earlier and not earlier.round):
            message = say(
                "{place} already has a concrete wall. Thickening one is not modelled.",
                place=self._name(site),
            )
            raise Refusal(message)
        self._cover(self.walls, site, measure)

    def _has(self, member: str, site: Site) -> bool:
        if member == "infill" and site in self.removed:
            return False
        return site in self.claimed.claims[member] or (member == "wall" and site in self.walls)

    def _sites(self, measure: MeasureRow) -> list[Site]:
        """A line or a rectangle may pass over gaps, but each place and story named must hit."""
        grid = self.claimed.grid
        read = grid.single_points if measure.member == "column" else grid.bays
        sites: dict[Site, None] = {}
        at = str(measure.cells["at"])
        for part in list(filter(None, map(str.strip, re.split(r"[,;\n]", at)))) or [at]:
            found = [(story, points) for points in read(part) for story in measure.stories]
            if measure.kind != "wall":
                found = [site for site in found if self._has(measure.member, site)]
            if not found:
                raise _nothing_at(measure, part, measure.stories)
            sites |= dict.fromkeys(found)
        missed = sorted(set(measure.stories) - {story for story, _ in sites})
        if missed and len(measure.stories) < self.claimed.story_count:
            raise _nothing_at(measure, at, missed)
        return list(sites)

    def _name(self, site: Site) -> str:
        return f"{self.claimed.grid.name(*site[1])} ({site[0]})"


def _nothing_at(measure: MeasureRow, place: str, stories: list[int]) -> Refusal:
    message = say(
        "There is no {member} at {place} in story {stories}. Check the place against `layout`.",
        member=measure.member,
        place=place[:40],
        stories=", ".join(map(str, stories)),
    )
    return Refusal(message)


def works_of(claimed: Claimed, measures: list[MeasureRow], problems: list[Problem]) -> Works:
    works = Works(claimed)
    for measure in measures:
        try:
            works.carry_out(measure)
        except Refusal as refusal:
            problems.append(in_measure(measure.number, measure.item, refusal))
    return works
