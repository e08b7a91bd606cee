"""A table of the layout rewritten, so that it places what was drawn in few and short rows."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from kokoh.core.document import Item
from kokoh.core.errors import Refusal
from kokoh.core.language import say
from kokoh.inputs.editing.drafts import Draft, NewValue
from kokoh.inputs.layout.rows import NO_MARK
from kokoh.inputs.retrofit.works import Site
from kokoh.solvers.layout.placement import OFF_GRID
from kokoh.web.plan.places import Lattice, story_groups
from kokoh.web.plan.sketch import Filling, Sketch, SketchRow, standing

Changes = Mapping[Site, Filling | None]


class Redrawing:
    """Rows that a change does not touch stay as they are written.

    So do those with a comment, a pin, a model's property or a point off the grid: a later row
    overrules them.
    """

    def __init__(self, sketch: Sketch, draft: Draft) -> None:
        if not sketch.grid:
            raise Refusal(say("Type the bay widths in both directions first."))
        self.sketch, self.draft, self.grid = sketch, draft, sketch.grid
        self.lattice = Lattice(sketch.grid)
        self._lines = draft.text().split("\n")

    def change(self, kind: str, changes: Changes) -> None:
        table, rows = f"layout.{kind}s", self.sketch.rows(kind)
        before = standing(rows)
        only_adds = kind == "slab" and self.sketch.has_shaped_slabs
        if not only_adds:
            changes = {site: new for site, new in changes.items() if before.get(site) != new}
        if not changes:
            return
        if file := self.sketch.file_of(table):
            raise Refusal(say("This table is in the file {file}. Change it there.", file=file))
        wanted = {site: filling for site, filling in {**before, **changes}.items() if filling}
        entry = self.draft.get(table)
        written = entry.value if entry and isinstance(entry.value, list) else []
        if only_adds:
            self.draft.set(table, [*written, *self._rows(kind, changes)])
            return
        # What was overdrawn is either left under the new row, or written afresh round it.
        drawn = {None, *changes.values()}
        options = []
        for loose in (drawn | {before.get(site) for site in changes}, drawn):
            kept = self._kept(rows, loose, wanted)
            dropped = {row.position for row in rows} - {row.position for row in kept}
            new: list[NewValue] = [row for n, row in enumerate(written) if n not in dropped]
            now = standing(kept)
            lacking = {s: wanted.get(s) for s in wanted | now if wanted.get(s) != now.get(s)}
            options.append(new + list(self._rows(kind, lacking)))
        if shortest := min(options, key=_reading_effort):
            self.draft.set(table, shortest)
        else:
            self.draft.remove(table)

    def _kept(
        self, rows: list[SketchRow], loose: set[Filling | None], wanted: Changes
    ) -> list[SketchRow]:
        kept: list[SketchRow] = []
        filled: dict[Site, Filling | None] = {}
        for row in rows:
            if not any(row.sites.values()):  # the reader refuses a `none` that clears nothing
                stays = self._has_comment(row.item) and any(map(filled.get, row.sites))
            else:
                is_of_use = any(wanted.get(site) == each for site, each in row.sites.items())
                is_rewritten = loose.issuperset(row.sites.values()) and self._is_plain(row)
                stays = self._has_comment(row.item) or (is_of_use and not is_rewritten)
            if stays:
                kept.append(row)
                filled |= row.sites
        return kept

    def _is_plain(self, row: SketchRow) -> bool:
        points = {point for _, place in row.sites for point in place}
        keys = {key for each in set(row.sites.values()) if each for key, _ in each.details}
        is_on_grid = all(self.grid.points[n].x_line != OFF_GRID for n in points)
        return is_on_grid and keys.isdisjoint(("pinned", "property"))

    def _has_comment(self, row: Item) -> bool:
        parts = row.value.values() if isinstance(row.value, dict) else ()
        own = self._lines[row.line - 1 : max([row.line, *(part.line for part in parts)])]
        return "#" in "".join(own) or self._lines[row.line - 2].lstrip().startswith("#")

    def _rows(self, kind: str, changes: Changes) -> Iterator[NewValue]:
        by_filling = defaultdict(list)
        for site, filling in changes.items():
            by_filling[filling].append(site)
        for filling, sites in sorted(by_filling.items(), key=lambda pair: pair[0] is None):
            mark, details = filling or Filling(NO_MARK[0])
            for where in story_groups(self.lattice, kind, sites, self.sketch.stories):
                yield {**({"mark": mark} if mark else {}), **where, **dict(details)}


def _reading_effort(rows: list[NewValue]) -> int:
    """One for each row, and one for each place that it names."""
    places = (row.get("at") if isinstance(row, dict) else None for row in rows)
    return sum(1 + (len(at) if isinstance(at, list) else 1) for at in places)
