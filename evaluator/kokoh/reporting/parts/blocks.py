"""The one model of a report. Its texts are final and plain: each format only escapes them."""

from dataclasses import dataclass, field
from typing import ClassVar, NamedTuple

from kokoh.engine.checks import Check
from kokoh.formulas.arrays import At

_PROSE = 80  # characters


class Span(NamedTuple):
    text: str
    bold: bool = False
    italic: bool = False
    code: bool = False


RichText = list[list[Span]]  # paragraphs


@dataclass
class TableCell:
    text: str = ""
    detail: str = ""  # smaller, below the text
    number: float | None = None  # what a spreadsheet holds in place of the text
    tone: str = ""  # a status, which colours the cell
    strong: bool = False
    note: RichText = field(default_factory=list)


@dataclass
class TableRow:
    cells: list[TableCell]
    check: Check | None = None  # a verdict that can open to its trace
    value: tuple[str, At] | None = None  # or the id and cell of a value that the web app can trace


@dataclass
class Column:
    title: str
    width: float = 1.0  # its share of the page
    align: str = "left"


@dataclass
class Table:
    kind: ClassVar[str] = "table"
    columns: list[Column]
    rows: list[TableRow]
    caption: str = ""
    sheet: str = ""  # the worksheet that it goes on, if not its chapter's
    number: int = 0
    filters: tuple[int, ...] = ()  # the columns by which a reader can filter it
    legend: dict[str, str] = field(default_factory=dict)  # a filter's words for a cell's number

    @property
    def is_wordy(self) -> bool:
        """Whether a narrow screen shows each row as a card, where it would scroll figures."""
        cells = [cell for row in self.rows for cell in row.cells]
        has_prose = any(len(cell.text) > _PROSE or cell.note for cell in cells)
        is_traced = any(row.check for row in self.rows)
        return bool(self.filters) or is_traced or (has_prose and len(self.columns) > 2)


@dataclass
class Heading:
    kind: ClassVar[str] = "heading"
    text: str
    level: int = 2
    new_page: bool = False
    number: str = ""
    anchor: str = ""


@dataclass
class Paragraph:
    kind: ClassVar[str] = "paragraph"
    text: str
    small: bool = False
    leads_in: bool = False  # it stays on the page of what follows


@dataclass
class Bullets:
    kind: ClassVar[str] = "bullets"
    items: list[str]
    numbered: bool = False


@dataclass
class Callout:
    kind: ClassVar[str] = "callout"
    title: str
    lines: list[str]
    tone: str = ""


@dataclass
class Calculation:
    kind: ClassVar[str] = "calculation"
    title: str
    citation: str
    lines: list[str]  # the formula, then with its numbers
    result: str


class Picture(NamedTuple):
    """A JPEG or PNG, and its width over its height."""

    content: bytes
    suffix: str
    aspect: float


class ChartLine(NamedTuple):
    label: str
    xs: list[float]
    ys: list[float]
    style: str = "line"  # line, marked, plain, limit or point; or, not joined, rings or crosses
    family: str = ""  # curves of one family share a colour


class Panel(NamedTuple):
    title: str
    curves: list[ChartLine]


class Chart(NamedTuple):
    x_label: str
    y_label: str
    panels: list[Panel]
    by_story: bool = False


XY = tuple[float, float]


class Pen(NamedTuple):
    colour: str
    width: float
    fill: str = "none"
    dashes: tuple[float, ...] = ()
    hatched: bool = False


class Stroke(NamedTuple):
    points: list[XY]
    pen: Pen
    closed: bool


class Lettering(NamedTuple):
    text: str
    at: XY
    size: float
    align: str = "center"
    angle: float = 0.0  # degrees
    bold: bool = False
    backed: bool = False  # on white, for a dark ground


class Drawing(NamedTuple):
    """Lines and text on paper, in points, with y upward."""

    width: float
    bottom: float
    top: float
    strokes: list[Stroke]
    letterings: list[Lettering]

    @property
    def aspect(self) -> float:
        return self.width / (self.top - self.bottom)


@dataclass
class Figure:
    kind: ClassVar[str] = "figure"
    caption: str
    image: Chart | Drawing | Picture
    number: int = 0


Block = Table | Heading | Paragraph | Bullets | Callout | Calculation | Figure


@dataclass
class Report:
    lang: str
    title: str
    name: str
    particulars: list[tuple[str, str]]
    signature: list[tuple[str, str]]
    notice: str
    words: dict[str, str]  # contents, table, figure, page, trace, repeated, all
    footer: str
    summary: list[Block]
    body: list[Block]
    logo: Picture | None = None
    photograph: Picture | None = None
    banner: str = ""  # a warning for the top of every page and sheet

    @property
    def contents(self) -> list[Heading]:
        return [each for each in self.body if isinstance(each, Heading) and each.level <= 2]
