"""The nodes of the rule graph, as plain data."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from kokoh.core.units import Dimension, parse_unit

Text = dict[str, str]
STATUSES = ("NC", "U", "C", "N/A")  # worst first
EVIDENCE = ("unsure", "recalled", "corroborated")  # weakest first
URGENCIES = ("urgent", "soon", "planned")  # of a consequence; most pressing first
FORMULA_FIELDS = ("applies", "formula", "default", "cap", "complies", "needs", "when")
HAZARD = "hazard"
UNDECIDED = "scope.checklists"
SANITY = "sanity"  # the category of the checks on the input
DOUBTING_FORMAT = 2  # the first format of packs under which a doubt withholds a pass


@dataclass(eq=False)
class Node:
    """An axis, fact, table, function, quantity, check, or any other kind of rule.

    docs/rules.md says which fields each kind takes.
    """

    id: str
    kind: str
    pack: str
    file: str
    line: int
    title: Text = field(default_factory=dict)
    help: Text = field(default_factory=dict)
    clause: str = ""
    evidence: str = ""
    source: str = ""
    seen_for: str = ""  # the other edition for which `source` shows the rule
    format: int = 1  # of its pack
    verified: dict[str, str] = field(default_factory=dict)
    amended_by: list[str] = field(default_factory=list)
    when_given: list[str] = field(default_factory=list)
    examples: list[dict[str, Any]] = field(default_factory=list)
    reads: list[str] = field(default_factory=list)
    reads_given: list[str] = field(default_factory=list)
    # values
    type: str = ""
    unit: str = ""
    symbol: str = ""
    choices: dict[str, dict[str, Any]] = field(default_factory=dict)
    axes: list[str] = field(default_factory=list)
    signed: bool = False
    positive: bool = False
    min: float | None = None
    max: float | None = None
    plausible: list[float] = field(default_factory=list)  # the two ends, in kg, m and s
    tolerance: float = 0.02  # the share by which a given figure may differ from the derived one
    conclusion: bool = False
    supplies: list[str] = field(default_factory=list)
    supplier: str = ""
    listed: bool = False  # in the result, although it varies along the members of a layout
    notation: str = ""
    fills: dict[str, str] = field(default_factory=dict)
    informative: bool = False
    explained: bool = False  # its help is shown wherever it is asked for
    fixed: bool = False
    formula: str = ""
    default: str = ""
    cap: str = ""  # the most that it can be, where it is unknown
    applies: str = ""
    outlines: dict[str, Any] = field(default_factory=dict)  # of formulas written as lists
    parameters: dict[str, str | list[str]] = field(default_factory=dict)
    # tables
    by: list[str] = field(default_factory=list)
    columns: list[Any] = field(default_factory=list)
    column_unit: str = ""
    between: str = ""
    rows: Any = None
    gap: Text = field(default_factory=dict)
    # checks
    statement: Text = field(default_factory=dict)
    complies: str = ""
    needs: str = ""
    tier2: str = ""
    remedy: Text = field(default_factory=dict)
    group: str = ""
    category: str = ""
    shown: list[str] = field(default_factory=lambda: list(STATUSES))
    doubts: list[str] = field(default_factory=list)
    readings: dict[str, str] = field(default_factory=dict)  # what a doubted id may be instead
    may_be_absent: str = ""
    needs_note: bool = False
    solve: list[str] = field(default_factory=list)
    consequence: str = ""
    # consequences
    rank: float = 0.0  # the lowest is the gravest
    urgency: str = ""
    work: str = ""
    meanwhile: Text = field(default_factory=dict)
    covers: list[str] = field(default_factory=list)  # checks, groups and categories
    # checklists and notes
    table: str = ""
    when: str = ""
    items: list[dict[str, Any]] = field(default_factory=list)  # id, band, with, evidence
    text: Text = field(default_factory=dict)
    level: str = "warning"
    # axes
    labels: list[str] = field(default_factory=list)
    optional: list[str] = field(default_factory=list)
    numbered: bool = False
    ragged: bool = False
    placed: bool = False  # its labels are the members of a layout, and there may be none
    most: int = 1000

    @cached_property
    def dimension(self) -> Dimension | None:
        """None where any dimension fits."""
        return None if self.unit == "any" else parse_unit(self.unit).dimension

    @property
    def is_number(self) -> bool:
        return self.type in ("number", "count")

    @property
    def holds_value(self) -> bool:
        return self.kind in ("fact", "quantity")

    def formulas(self) -> dict[str, str]:
        return {name: text for name in FORMULA_FIELDS if (text := getattr(self, name))}

    def side_formulas(self) -> list[tuple[str, str]]:
        """By field, the formulas that say what to make of a check, and not what its cells are."""
        found = [("doubts", formula) for formula in self.readings.values()]
        return found + ([("may_be_absent", self.may_be_absent)] if self.may_be_absent else [])
