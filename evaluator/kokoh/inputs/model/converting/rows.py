"""The rows of a layout's tables: members that are alike share a row."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby

from kokoh.inputs.editing.rewriting import Tree
from kokoh.inputs.layout.grid import PlanPoint
from kokoh.inputs.model.converting.places import PlaceNames
from kokoh.inputs.model.converting.schedules import RowCells, natural

TABLES = (
    "columns", "beams", "walls", "braces", "landings", "slabs", "line_loads", "loads", "supports",
)  # fmt: skip
_LONGEST_AT = 60
_Spots = tuple[PlanPoint, ...]
_Alike = tuple[tuple[str, str], ...]


class LayoutTables:
    def __init__(self, names: PlaceNames, story_count: int) -> None:
        self._names, self._story_count = names, story_count
        self._placed: dict[str, dict[tuple[_Alike, _Spots, int], set[int]]] = {
            table: defaultdict(set) for table in TABLES
        }

    def add(self, table: str, story: int, spots: _Spots, cells: RowCells) -> None:
        copy, alike = 0, tuple(cells.items())
        while table == "line_loads" and story in self._placed[table][alike, spots, copy]:
            copy += 1  # loads add up, so one that is there twice gets two rows
        self._placed[table][alike, spots, copy].add(story)

    def rows(self, table: str) -> list[Tree]:
        groups = defaultdict(list)
        for (alike, spots, copy), own in self._placed[table].items():
            groups[tuple(sorted(own)), alike, copy].append(spots)
        rows: list[Tree] = []
        for stories, alike, copy in sorted(groups, key=lambda key: (key[0], natural(str(key[1:])))):
            cells = dict(alike)
            mark = {"mark": cells.pop("mark")} if "mark" in cells else {}
            is_all = len(stories) == self._story_count and table != "supports"
            where = {} if is_all else {"stories": story_spans(stories)}
            for places in _short_lists(self._places(table, groups[stories, alike, copy], cells)):
                for at in places if table in ("landings", "line_loads") else [_one_or_all(places)]:
                    rows.append({**mark, "at": at, **where, **cells})
        return rows

    def _places(self, table: str, places: list[_Spots], cells: RowCells) -> list[str]:
        if table in ("columns", "loads", "supports"):
            return self._names.points([spots[0] for spots in places])
        if table == "slabs":
            return self._names.panels(places)
        if table == "walls" or (table == "beams" and cells.get("pinned", "both") == "both"):
            return self._names.lines([(a, b) for a, b in places], in_rectangles=table == "beams")
        return [self._names.name(*spots) for spots in sorted(places)]


def story_spans(stories: tuple[int, ...]) -> Tree:
    runs = [
        [story for _, story in run]
        for _, run in groupby(enumerate(stories), key=lambda pair: pair[1] - pair[0])
    ]
    return _one_or_all([f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]) for run in runs])


def _one_or_all(parts: list[str]) -> Tree:
    return list(parts) if parts[1:] else parts[0]


def _short_lists(places: list[str]) -> Iterator[list[str]]:
    line: list[str] = []
    for place in places:
        if line and len(", ".join([*line, place])) > _LONGEST_AT:
            yield line
            line = []
        line.append(place)
    yield line
