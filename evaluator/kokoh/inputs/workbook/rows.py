"""The sheets whose values are named by an id: facts, answers, components and lists."""

from collections.abc import Callable
from typing import NamedTuple

from kokoh.core.document import Item
from kokoh.core.errors import KokohError, Problem, Refusal
from kokoh.core.language import say
from kokoh.inputs.values.keys import as_id
from kokoh.inputs.values.scalars import read_status
from kokoh.inputs.workbook.sheet_grid import SheetGrid
from kokoh.inputs.workbook.tables import MOST_COLUMNS, MOST_TITLE_ROWS
from kokoh.inputs.workbook.vocabulary import Path, heading, put, read_names, read_path, with_unit

_READ = {
    "facts": ("value", "x", "y"),
    "answers": ("status", "note", "by", "photos"),
    "components": ("component", "status", "location", "count", "note", "photos"),
}
_BESIDE = {"facts": ("unit",), "answers": ("hazard",), "components": ("hazard",)}
_FOR_PEOPLE = ("id", "title", "statement", "help")


class Header(NamedTuple):
    kind: str
    row: int
    columns: dict[str, int]


def find_header(grid: SheetGrid) -> Header | None:
    for row in range(grid.height)[:MOST_TITLE_ROWS]:
        across = range(grid.width)[:MOST_COLUMNS]
        columns = {heading(grid.text(row, at)): at for at in reversed(across)}
        if "id" not in columns:
            continue
        for key, kind in (("component", "components"), ("status", "answers"), ("value", "facts")):
            if key in columns:
                return Header(kind, row, columns)
        if heading(grid.text(row + 1, columns["id"])) == "unit":
            return Header("lists", row, columns)
    return None


class RowReader:
    """Adds one sheet to the document."""

    def __init__(
        self, grid: SheetGrid, header: Header, document: Item, warnings: list[Problem]
    ) -> None:
        self.grid, self.document, self.warnings = grid, document, warnings
        self.kind, self.top, self.columns = header
        self.told_of_hidden = False

    def read(self) -> None:
        grid = self.grid
        grid.open()
        if self.kind == "lists":
            for column in range(self.columns["id"] + 1, grid.width):
                self._attempt(self._list, self.top, column)
            return
        rows = [
            row
            for row in range(self.top + 1, grid.height)
            if grid.filled(row) and heading(grid.text(row, self.columns["id"])) != "id"
        ]
        for row in rows:
            self._attempt(self._row, row, self.columns["id"])
        known = {
            self.columns.get(key) for key in (*_READ[self.kind], *_BESIDE[self.kind], *_FOR_PEOPLE)
        }
        others = {at: row for row in reversed(rows) for at in grid.filled(row) if at not in known}
        for at, row in sorted(others.items()):
            self.warnings.append(
                Problem(grid.sheet.place(row, at), say("This column is not read."))
            )

    def _attempt(self, step: Callable[[int, int], None], row: int, column: int) -> None:
        try:
            step(row, column)
        except Refusal as refusal:
            self.grid.fault(row, column, refusal.message)
        except KokohError as fault:
            self.grid.problems.extend(fault.problems)

    def _path(self, row: int, column: int) -> Path:
        if not (text := self.grid.text(row, column)):
            raise Refusal(say("The id is missing, so these values cannot be placed. Put it back."))
        name, *rest = read_path(text)
        return (as_id(str(name)) if rest and "." not in str(name) else name, *rest)

    def _beside(self, row: int, key: str) -> str:
        item = self.grid.item(row, self.columns.get(key))
        return str(item.value) if item else ""

    def _row(self, row: int, id_column: int) -> None:
        grid, columns = self.grid, self.columns
        dated = grid.text(row, id_column).lower().endswith(("date", "visit"))
        both = (columns.get("x"), columns.get("y"))
        items = {
            key: item
            for key in _READ[self.kind]
            if (
                item := grid.item(
                    row, columns.get(key), both * (key == "y"), dated or key == "note"
                )
            )
        }
        if not items:
            return
        path = self._path(row, id_column)
        if self.kind == "facts":
            path = with_unit(path, self._beside(row, "unit"))
            for key, item in items.items():
                put(self.document, path if key == "value" else (*path, key), item)
            return
        if (status := items.get("status")) and status.hidden and not self._keeps_hidden(status):
            return
        if photos := items.get("photos"):
            photos.value = [photos.holding(name) for name in read_names(str(photos.value))]
        hazard = self._beside(row, "hazard").strip("-").upper()
        # An answer for all hazards and one for a single hazard may stand side by side.
        path = ("answers", f"{path[0]}.{hazard}".rstrip("."), *path[1:])
        if self.kind == "components":
            path = (*path, "components", self._count((*path, "components")) + 1)
        for key, item in items.items():
            put(self.document, (*path, "name" if key == "component" else key), item)

    def _keeps_hidden(self, status: Item) -> bool:
        """A pass that nobody can see is set aside. Any other answer stands."""
        message = say(
            "This sheet has hidden answers, and a hidden C or N/A is not used. Clear the filter, "
            "or unhide the sheet, rows or columns."
        )
        if not self.told_of_hidden:
            self.warnings.append(Problem(status.place, message))
        self.told_of_hidden = True
        if read_status(str(status.value)) not in ("C", "N/A"):
            return True
        status.value = "U"
        return self.kind == "components"

    def _count(self, path: Path) -> int:
        here: Item | None = self.document
        for part in path:
            here = here.value.get(str(part)) if here and isinstance(here.value, dict) else None
        return len(here.value) if here and isinstance(here.value, list) else 0

    def _list(self, top: int, column: int) -> None:
        """A column is one list. A row with only its number holds a place in it."""
        grid = self.grid
        rows = [row for row in range(top + 2, grid.height) if grid.filled(row)]
        items = [grid.item(row, column) or grid.blank(row, column) for row in rows]
        while items and items[-1].value is None:
            items.pop()
        if items:
            path = with_unit(self._path(top, column), grid.text(top + 1, column))
            put(self.document, path, items[0].holding(items))
