"""What the rows of a layout place, read as they are written, whether or not it stands yet."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from kokoh.core.document import Item
from kokoh.core.errors import KokohError, Refusal
from kokoh.engine.building import Building
from kokoh.formulas.arrays import select
from kokoh.inputs.building.table_files import read_table_file
from kokoh.inputs.layout.grid import PlanGrid
from kokoh.inputs.layout.placing import grid_of
from kokoh.inputs.layout.rows import NO_MARK, stories_named
from kokoh.inputs.layout.section import with_tables_hoisted
from kokoh.inputs.retrofit.works import Site
from kokoh.inputs.values.entries import is_blank
from kokoh.inputs.values.keys import as_id, split_key
from kokoh.inputs.values.scalars import folded
from kokoh.web.plan.places import Lattice, Points, places_at

SCHEDULE_AXES = {"column": "column", "beam": "beam", "wall": "wall", "infill": "panel"}
_OTHER_END = {"start": "end", "end": "start", "awal": "end", "akhir": "start"}


class Filling(NamedTuple):
    """What stands at a place: a mark, and the row's other keys with their values."""

    mark: str = ""
    details: tuple[tuple[str, str], ...] = ()


class SketchRow(NamedTuple):
    position: int  # in the file's list
    item: Item
    sites: dict[Site, Filling | None]  # None clears the place


def standing(rows: Iterable[SketchRow]) -> dict[Site, Filling]:
    """A later row replaces an earlier one."""
    last = {site: filling for row in rows for site, filling in row.sites.items()}
    return {site: filling for site, filling in last.items() if filling}


class Sketch:
    def __init__(self, building: Building) -> None:
        self.building = building
        fields = building.document.value
        assert isinstance(fields, dict)
        hoisted = with_tables_hoisted(fields, building.rulebook)
        self._tables = {as_id(key): item for key, item in hoisted.items()}
        self._rows: dict[str, list[SketchRow]] = {}
        self.stories = list(range(1, len(building.labels.get("story", ())) + 1)) or [1]

    @cached_property
    def grid(self) -> PlanGrid | None:
        try:
            return grid_of(self.building, self.building.document)
        except KokohError:
            return None

    def lines(self, axis: str) -> dict[str, float]:
        """The grid lines of a direction, from the lowest."""
        labels, given = self.building.labels, self.building.given.get(f"layout.grid.{axis}")
        found = {
            str(name): select(given.value, {f"{axis}_line": name}, labels)
            for name in labels.get(f"{axis}_line", ())
            if given
        }
        known = [(at, name) for name, at in found.items() if type(at) is float]
        return {name: at for at, name in sorted(known)}

    def file_of(self, table: str) -> str:
        """Of a table that is in a file of its own."""
        item = self._tables.get(table)
        return item.value if item and isinstance(item.value, str) else ""

    def cells(self, table: str) -> Iterator[tuple[int, Item, dict[str, str]]]:
        """Each row that holds something, with its index and its texts by key."""
        item, axis = self._tables.get(table), self.building.rulebook.tables.get(table)
        if item and axis and self.file_of(table):
            item = read_table_file(axis, item, self.building, [])
        for index, row in enumerate(item.value if item and isinstance(item.value, list) else ()):
            if isinstance(row.value, dict) and not is_blank(row):
                texts = {key: part.value for key, part in row.value.items() if not is_blank(part)}
                yield index, row, {_key(k): v for k, v in texts.items() if isinstance(v, str)}

    def marks(self, kind: str) -> list[str]:
        rows = self.cells(f"{kind}s")
        return [texts.get("name", "").strip() or str(n) for n, (*_, texts) in enumerate(rows, 1)]

    def stories_in(self, text: str) -> list[int]:
        has_stories = self.building.labels.get("story")
        return stories_named(text, self.building) if has_stories else self.stories

    def rows(self, kind: str) -> list[SketchRow]:
        if kind not in self._rows:
            self._rows[kind] = self._read(kind)
        return self._rows[kind]

    def _read(self, kind: str) -> list[SketchRow]:
        spelt = {folded(mark): mark for mark in self.marks(kind)}
        found = []
        for index, item, texts in self.cells(f"layout.{kind}s"):
            with suppress(Refusal):  # only a file with no stories is let in with such a row
                found.append(SketchRow(index, item, self._sites(kind, texts, spelt)))
        return found

    @cached_property
    def has_shaped_slabs(self) -> bool:
        """Whether a slab or an opening is not a bay. A `none` may then cut a hole in a slab."""
        places = {points for row in self.rows("slab") for _, points in row.sites}
        return bool(self.grid and Lattice(self.grid).other_than_cells(places))

    def openings(self) -> Iterator[Site]:
        """Those that are cut out of a larger slab."""
        named: set[Site] = set()
        for row in self.rows("slab") if self.has_shaped_slabs else ():
            yield from (site for site, each in row.sites.items() if not each and site not in named)
            named.update(row.sites)

    def _sites(
        self, kind: str, texts: dict[str, str], spelt: dict[str, str]
    ) -> dict[Site, Filling | None]:
        mark, at, stories = (texts.pop(key, "").strip() for key in ("mark", "at", "stories"))
        if not self.grid:
            return {}
        places: dict[Points, Filling | None] = dict.fromkeys(places_at(self.grid, kind, at))
        if folded(mark) in spelt or mark.casefold() not in NO_MARK:
            filling = Filling(spelt.get(folded(mark), mark), tuple(sorted(texts.items())))
            places = dict.fromkeys(places, filling)
            if other := kind == "beam" and _OTHER_END.get(texts.get("pinned", "").casefold()):
                turned = tuple(sorted((texts | {"pinned": other}).items()))
                places |= dict.fromkeys(self.grid.backward_bays(at), Filling(filling.mark, turned))
        return {
            (n, points): each for n in self.stories_in(stories) for points, each in places.items()
        }


def _key(written: str) -> str:
    name, unit = split_key(written)
    return f"{as_id(name)} ({unit})" if unit else as_id(name)
