"""What each tool of the editor does to the layout."""

from collections.abc import Iterable

from kokoh.core.errors import Refusal
from kokoh.core.language import say
from kokoh.inputs.editing.drafts import Draft
from kokoh.inputs.retrofit.works import Site
from kokoh.web.plan.places import places_at
from kokoh.web.plan.redrawing import Redrawing
from kokoh.web.plan.sketch import Filling, Sketch, standing

DRAWN_KINDS = ("column", "beam", "wall", "infill", "slab")
FIRST_MARKS = {"column": "K1", "beam": "B1", "wall": "W1", "infill": "P1"}
_RIVALS = {"wall": "infill", "infill": "wall"}  # a bay holds one or the other


class Strokes:
    def __init__(self, sketch: Sketch, draft: Draft) -> None:
        self.sketch, self.draft = sketch, draft
        self.redrawing = Redrawing(sketch, draft)

    def place(self, kind: str, at: str, stories: str, filling: Filling) -> None:
        sites = self._sites(kind, at, stories)
        self._fill(kind, sites, filling)
        if kind in _RIVALS:
            self.redrawing.change(_RIVALS[kind], dict.fromkeys(sites))

    def erase(self, kind: str, at: str, stories: str) -> None:
        self.redrawing.change(kind, dict.fromkeys(self._sites(kind, at, stories)))

    def fill_grid(self, stories: str, marks: dict[str, str]) -> None:
        """Columns, beams and slabs wherever there are none."""
        lattice, grid = self.redrawing.lattice, self.redrawing.grid
        at = ":".join(grid.name(lattice.point[end(lattice.point)]) for end in (min, max))
        for kind in ("column", "beam", *["slab"] * (not self.sketch.has_shaped_slabs)):
            taken = standing(self.sketch.rows(kind))
            empty = [site for site in self._sites(kind, at, stories) if site not in taken]
            self._fill(kind, empty, Filling(marks.get(kind, "")))

    def copy_story(self, source: str, targets: str) -> None:
        """Point loads are not copied, as they add up."""
        if not targets.strip():
            raise Refusal(say("Name the stories to copy to, such as 2-3."))
        if any(self.sketch.openings()):
            raise Refusal(say("Openings that are cut in a slab cannot be copied. Use the tables."))
        first, stories = self.sketch.stories_in(source)[0], self.sketch.stories_in(targets)
        for kind in (*DRAWN_KINDS, "brace"):
            now = standing(self.sketch.rows(kind))
            places = dict.fromkeys(points for _, points in now)
            copies = {(n, points): now.get((first, points)) for n in stories for points in places}
            differing = {site: each for site, each in copies.items() if now.get(site) != each}
            self.redrawing.change(kind, differing)

    def _sites(self, kind: str, at: str, stories: str) -> list[Site]:
        places = places_at(self.redrawing.grid, kind, at)
        return [(story, points) for story in self.sketch.stories_in(stories) for points in places]

    def _fill(self, kind: str, sites: Iterable[Site], filling: Filling) -> None:
        if kind in FIRST_MARKS:
            filling = filling._replace(
                mark=filling.mark or first_mark(self.sketch, self.draft, kind)
            )
        self.redrawing.change(kind, dict.fromkeys(sites, filling))


def first_mark(sketch: Sketch, draft: Draft, kind: str) -> str:
    """The first member of a kind starts its schedule."""
    if marks := sketch.marks(kind):
        return marks[0]
    draft.set(f"{kind}s", [{"name": FIRST_MARKS[kind]}])
    return FIRST_MARKS[kind]


def follow_renamed_mark(sketch: Sketch, draft: Draft, kind: str) -> None:
    """The rows follow a mark whose name is gone from the schedule, to the name in its place."""
    entry, table = draft.get(f"{kind}s"), f"layout.{kind}s"
    if not entry or not isinstance(entry.value, list) or sketch.file_of(table):
        return
    cells = (draft.get_cell(f"{kind}s", n, "name") for n, _, _ in sketch.cells(f"{kind}s"))
    old, new = sketch.marks(kind), [str(cell.value) if cell else "" for cell in cells]
    renamed = {a: b for a, b in zip(old, new, strict=True) if b and a not in new and b not in old}
    added = repr(entry.value[len(old) :])
    for row in sketch.rows(kind) if renamed else ():
        filling = next(iter(row.sites.values()), None)
        if filling and filling.mark in renamed and repr(filling.mark) not in added:
            draft.set_cell(table, row.position, "mark", renamed[filling.mark])
