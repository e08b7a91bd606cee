"""A table of mapped hazard values on a regular grid of latitudes and longitudes."""

import hashlib
import math
import re
import threading
from array import array
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from pathlib import Path
from statistics import median_low
from typing import NamedTuple

from kokoh.core.document import Item
from kokoh.core.errors import KokohError, Place, Refusal, error
from kokoh.core.files import read_bytes
from kokoh.core.language import say
from kokoh.core.nodes import Node
from kokoh.core.units import parse_unit
from kokoh.inputs.hazard import ministry_grid
from kokoh.inputs.sheets.spreadsheets import LARGEST_FILE, Sheet, SheetCell, cell_text, read_sheets
from kokoh.inputs.values.keys import split_key
from kokoh.inputs.values.numbers import decimal_mark, parse_number
from kokoh.inputs.values.scalars import BLANKS, check_bounds, read_cell
from kokoh.packs.rulebook import load_rulebook

LATITUDE, LONGITUDE = "site.latitude", "site.longitude"
MOST_TITLE_ROWS = 50
_DECIMALS = 6  # of a degree: about 0.1 m
_SLACK = 0.1  # of a step, since coordinates are rounded when they are saved
_NO_DATA = BLANKS | {"nan", "null", "none", "nodata"}
_FACTS = {
    **dict.fromkeys(("latitude", "lat", "lintang", "y"), LATITUDE),
    **dict.fromkeys(("longitude", "long", "lon", "lng", "bujur", "x"), LONGITUDE),
    **{name: f"site.{name}" for name in ("ss", "s1", "pga", "tl")},
}
_one_reader = threading.Lock()


class Mapped(NamedTuple):
    """What a column holds: a fact, and its hazard if it has one."""

    fact: str
    hazard: str = ""


class GridNode(NamedTuple):
    latitude: float
    longitude: float
    weight: float
    row: int


@dataclass(frozen=True)
class HazardGrid:
    name: str
    sha256: str
    latitudes: "Ticks"
    longitudes: "Ticks"
    rows: dict[tuple[float, float], int]
    columns: dict[Mapped, Sequence[float]]  # NaN where the grid has no value
    unread: list[str]
    edition: str = ""  # whose maps it holds, where its format tells
    by_nearest: frozenset[str] = frozenset()  # the facts that are mapped in zones

    def corners(self, latitude: float, longitude: float) -> list[GridNode]:
        """The nodes that carry weight at a point; none where one of them is not there."""
        corners = [
            GridNode(north, east, first * second, self.rows.get((north, east), -1))
            for north, first in self.latitudes.around(latitude)
            for east, second in self.longitudes.around(longitude)
        ]
        return corners if all(corner.row >= 0 for corner in corners) else []

    def value(self, column: Mapped, corners: list[GridNode]) -> float | None:
        if corners and column.fact in self.by_nearest:
            corners = [max(corners, key=lambda corner: corner.weight)._replace(weight=1.0)]
        total = sum(corner.weight * self.columns[column][corner.row] for corner in corners)
        return total if corners and not math.isnan(total) else None


class Ticks:
    """The lines of the grid along one coordinate."""

    def __init__(self, coordinates: Sequence[float]) -> None:
        self.lines = sorted(set(coordinates))
        self.step = median_low([high - low for low, high in pairwise(self.lines)] or [0.0])

    def stray(self) -> float | None:
        """A line out of step. Whole lines may be absent, as over the sea."""
        for low, high in pairwise(self.lines):
            steps = (high - low) / self.step
            if steps < 4 and abs(steps - max(round(steps), 1)) > _SLACK:
                return high
        return None

    def around(self, coordinate: float) -> list[tuple[float, float]]:
        """The lines on both sides with their weights, or the one line that it lies on."""
        rounded = round(coordinate, _DECIMALS)
        above = bisect_left(self.lines, rounded)
        if self.lines[above : above + 1] == [rounded]:
            return [(rounded, 1.0)]
        if above in (0, len(self.lines)):
            return []
        low, high = self.lines[above - 1 : above + 1]
        share = (coordinate - low) / (high - low)
        return [(low, 1 - share), (high, share)] if high - low < (1 + _SLACK) * self.step else []


def load_grid(path: Path) -> HazardGrid:
    """Read once a process, however many buildings name the file."""
    try:
        status = path.stat()
        version = (status.st_size, status.st_mtime_ns, status.st_ctime_ns, status.st_ino)
    except OSError:
        version = (0, 0, 0, 0)
    with _one_reader:
        found = _read_once(path, version)
    if isinstance(found, KokohError):
        raise KokohError(*found.problems)
    return found


@lru_cache(maxsize=4)
def _read_once(path: Path, _version: object) -> HazardGrid | KokohError:
    try:
        return parse_grid(read_bytes(path, LARGEST_FILE), path)
    except KokohError as fault:
        return KokohError(*fault.problems)


def parse_grid(content: bytes, path: Path) -> HazardGrid:
    if path.suffix.lower() == ".bin":
        return _ministry_grid(content, path)
    nodes = load_rulebook(["kb"]).nodes
    hazards = [*nodes["hazard"].labels, *nodes["hazard"].optional]
    sheet, top = _find_table(read_sheets(content, str(path)), hazards, str(path))
    header = sheet.rows[top]
    placed: dict[Mapped, int] = {}
    for at, cell in enumerate(header):
        if (column := _heading(cell, hazards)) and placed.setdefault(column, at) != at:
            message = say("Two columns hold {id}. Keep one of them.", id=" ".join(column).strip())
            raise error(sheet.place(top, at), message)
    rows = [row for row in range(top + 1, len(sheet.rows)) if _holds_data(sheet, row, top)]
    units = [split_key(str(cell))[1] for cell in header]
    if rows and not re.search(r"\d", "".join(map(cell_text, sheet.rows[rows[0]]))):
        below = (str(cell).strip("()[]- ") for cell in sheet.rows[rows.pop(0)])
        units = [own or unit for own, unit in zip(below, units, strict=True)]
    if len(placed) < 3 or not rows:
        message = say("The grid has no values. It needs a column such as Ss, S1, PGA or TL.")
        raise error(sheet.place(top), message)
    texts = {cell for row in rows for at in placed.values() if (cell := sheet.rows[row][at])}
    written = [text for text in texts if isinstance(text, str)]
    decimal = decimal_mark(written) if "," in "".join(written) else ""
    columns: dict[Mapped, Sequence[float]] = {
        column: _column(sheet, rows, at, nodes[column.fact], units[at], decimal)
        for column, at in placed.items()
    }
    north, east = columns.pop(Mapped(LATITUDE)), columns.pop(Mapped(LONGITUDE))
    index: dict[tuple[float, float], int] = {}
    for number, point in enumerate(zip(north, east, strict=True)):
        first = index.setdefault(point, number)
        if first != number and any(
            str(each[first]) != str(each[number]) for each in columns.values()
        ):
            message = say(
                "This point is also at {other}, with other values. Keep one of them.",
                other=sheet.place(rows[first]),
            )
            raise error(sheet.place(rows[number]), message)
    return HazardGrid(
        path.name,
        hashlib.sha256(content).hexdigest(),
        _regular(north, sheet, rows),
        _regular(east, sheet, rows),
        index,
        columns,
        [cell_text(cell) for at, cell in enumerate(header) if cell and at not in placed.values()],
    )


def _ministry_grid(content: bytes, path: Path) -> HazardGrid:
    columns = ministry_grid.read_columns(content, str(path))
    return HazardGrid(
        path.name,
        hashlib.sha256(content).hexdigest(),
        Ticks(ministry_grid.LATITUDES),
        Ticks(ministry_grid.LONGITUDES),
        ministry_grid.node_rows(),
        {Mapped(fact): values for fact, values in columns.items()},
        unread=[],
        edition=ministry_grid.EDITION,
        by_nearest=frozenset(["site.tl"]),
    )


def _find_table(sheets: list[Sheet], hazards: list[str], file: str) -> tuple[Sheet, int]:
    tables = []
    for sheet in sheets:
        for top, cells in enumerate(sheet.rows[:MOST_TITLE_ROWS]):
            if {_heading(cell, hazards) for cell in cells} >= {Mapped(LATITUDE), Mapped(LONGITUDE)}:
                tables.append((sheet, top))
                break
    if len(tables) != 1:
        message = say(
            "A hazard grid is one table with the headings latitude and longitude. This file has "
            "{count} such tables.",
            count=len(tables),
        )
        raise error(Place(file), message)
    return tables[0]


def _heading(cell: SheetCell, hazards: list[str]) -> Mapped | None:
    """`Ss (g)`, `site.ss`, `Ss BSE-1E` or `BSE-1E Ss`."""
    name, bracketed = split_key(cell_text(cell)[:100])
    plain = _letters(name if "bse" not in _letters(bracketed) else name + bracketed)
    plain = plain.removeprefix("site").removeprefix("hazard")
    for hazard in hazards:
        for fact in ("ss", "s1"):
            if plain in (fact + _letters(hazard), _letters(hazard) + fact):
                return Mapped(f"hazard.{fact}", hazard)
    return Mapped(_FACTS[plain]) if plain in _FACTS else None


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", text).casefold()


def _holds_data(sheet: Sheet, row: int, top: int) -> bool:
    """Not blank, a footnote or the headings again. Surplus values would shift the columns."""
    cells, header = sheet.rows[row], sheet.rows[top]
    if sheet.lines and header[-1] == "":
        last = max(at for at, cell in enumerate(header) if cell)
        if any(cells[last + 1 :]):
            message = say(
                "The row has more values than there are headings. Where commas separate the "
                "values, write decimal points, or put the numbers in quotes."
            )
            raise error(sheet.place(row), message)
    return cells.count("") < len(cells) - 1 and cells != header


def _column(
    sheet: Sheet, rows: list[int], at: int, node: Node, unit: str, decimal: str
) -> Sequence[float]:
    is_coordinate = node.id in (LATITUDE, LONGITUDE)
    unit = "" if is_coordinate else node.unit if not unit or "bse" in unit.lower() else unit
    unit = "%" if _letters(unit) == "g" and "%" in unit else unit
    known: dict[SheetCell, float] = {}
    row = rows[0]
    try:
        factor = parse_unit(unit, node.dimension).factor
        for row in rows:
            if (cell := sheet.rows[row][at]) in known:
                continue
            text = cell_text(cell).removesuffix("°")
            if text.casefold() in _NO_DATA and not is_coordinate:
                known[cell] = math.nan
            elif is_coordinate:
                degrees = cell if type(cell) is float else parse_number(text or '""', decimal)
                known[cell] = round(degrees, _DECIMALS)
                check_bounds(node, known[cell])
            else:
                known[cell] = _mapped(node, cell, unit, factor, decimal)
    except Refusal as refusal:
        message = say("{id}: {fault}", id=node.id, fault=refusal.message)
        raise error(sheet.place(row, at), message) from None
    return array("d", [known[sheet.rows[row][at]] for row in rows])


def _mapped(node: Node, cell: SheetCell, unit: str, factor: float, decimal: str) -> float:
    """GIS programs mark a node that has no value with 0 or -9999, which must not be averaged in."""
    text = cell_text(cell)
    if text[-1].isalpha() or text[-1] == "%":
        figure: float = read_cell(node, Item(text, ""), unit, decimal).cell
    else:
        figure = (cell if type(cell) is float else parse_number(text, decimal)) * factor
    if figure <= 0:
        return math.nan
    check_bounds(node, figure)
    return figure


def _regular(coordinates: Sequence[float], sheet: Sheet, rows: list[int]) -> Ticks:
    ticks = Ticks(coordinates)
    if (stray := ticks.stray()) is not None:
        message = say(
            "The points are not on a regular grid: {coordinate} is out of step with the spacing "
            "of {step} degrees. Resample the map to a regular grid.",
            coordinate=stray,
            step=round(ticks.step, _DECIMALS),
        )
        raise error(sheet.place(rows[coordinates.index(stray)]), message)
    return ticks
