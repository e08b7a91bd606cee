"""A design is a set of works: a jacket on this column line, a wrap on that beam."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

JACKET, WALL, FRP, SEPARATE, REMOVE = "jacket", "wall", "frp", "separate_infill", "remove_infill"
KINDS = (REMOVE, SEPARATE, WALL, JACKET, FRP)  # in the order of the work
STANDING = (WALL, JACKET)  # these rise from the foundation


class Work(NamedTuple):
    kind: str
    member: str  # column, beam, wall or infill
    at: str
    story: int  # of a jacket or a wall, its top story
    size: int = 1  # in the catalogue, from 1 for the lightest

    @property
    def stands(self) -> bool:
        return self.kind in STANDING

    @property
    def slot(self) -> tuple[str, str, int]:
        """A design has at most one work in a slot."""
        return self.member, self.at, 0 if self.stands else self.story

    @property
    def stories(self) -> range:
        return range(1 if self.stands else self.story, self.story + 1)


Design = frozenset[Work]


def with_works(design: Design, works: Iterable[Work]) -> Design:
    """Each work takes its slot. A jacket or a wall ousts the wraps and infill that it covers."""
    slots = {work.slot: work for work in (*design, *works)}
    covered = {(work.at, story) for work in slots.values() if work.stands for story in work.stories}
    return frozenset(
        work for work in slots.values() if work.stands or (work.at, work.story) not in covered
    )


def with_few_sizes(design: Design, most: int) -> Design:
    """Where jackets or walls come in too many sizes, the rarest takes the next larger one."""
    for kind in STANDING:
        while len(used := Counter(work.size for work in design if work.kind == kind)) > most:
            sizes = sorted(used)
            rarest = min(sizes[:-1], key=used.__getitem__)
            larger = sizes[sizes.index(rarest) + 1]
            design = frozenset(
                work._replace(size=larger) if (work.kind, work.size) == (kind, rarest) else work
                for work in design
            )
    return design


def alike(design: Design) -> list[list[Work]]:
    """The works that differ only in their place, as one row of the file lists them."""
    groups: dict[tuple[int, str, int, int], list[Work]] = {}
    for work in sorted(design):
        key = KINDS.index(work.kind), work.member, work.story, work.size
        groups.setdefault(key, []).append(work)
    return [groups[key] for key in sorted(groups)]
