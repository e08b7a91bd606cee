"""The marks of the sections in use, with the bars that the model states and no placeholders."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import count

from kokoh.inputs.layout.rows import NO_MARK
from kokoh.inputs.model.converting.figures import rounded
from kokoh.inputs.model.reading.objects import ModelObjects
from kokoh.inputs.model.reading.records import ModelRecord
from kokoh.inputs.model.reading.sections import LineSection, ShellSection, Stiffness
from kokoh.inputs.values.keys import folded
from kokoh.inputs.values.scalars import BLANKS

RowCells = dict[str, str]
_Section = LineSection | ShellSection
_PATTERN = re.compile(r"R-(\d{1,2})-(\d{1,2})|C-(\d{1,3})")
_NAMED_SIZE = re.compile(r"(?<![\d.])(\d{2,4})\s*[xX*/]\s*(\d{2,4})(?![\d.])")
_UNITS = {"modulus": "MPa", "unit_weight": "kN/m3"}
_PROPERTY_NAMES = {"columns": "column", "beams": "beam", "walls": "wall", "slabs": "slab"}


class Schedules:
    def __init__(self, model: ModelObjects) -> None:
        self._model = model
        self._marks: dict[str, dict[_Section, str]] = {
            table: {} for table in ("columns", "beams", "walls", "braces")
        }
        self._properties: dict[tuple[str, tuple[tuple[str, str], ...]], str] = {}
        self._shares: dict[tuple[str, _Section], float] = defaultdict(float)
        self._weights: Counter[float] = Counter()
        self._bar_strengths: dict[str, set[str]] = {"fy": set(), "fyt": set()}

    def rank(self, table: str, members: list[tuple[_Section, float]], floors_above: int) -> None:
        """The members of a story, each with its stiffness, share the shear of the floors above."""
        total = sum(stiffness for _, stiffness in members) or 1
        for section, stiffness in members:
            self._shares[table, section] += floors_above * stiffness / total

    def mark(self, table: str, section: _Section) -> str:
        marks = self._marks[table]
        if section not in marks:
            marks[section] = _free_name(section.name, marks.values())
        self._weights[section.material.unit_weight] += 1
        return marks[section]

    def property_of(self, table: str, stiffness: Stiffness) -> str:
        cells = tuple((key, rounded(value, _UNITS.get(key, ""))) for key, value in stiffness)
        if (table, cells) not in self._properties:
            number = 1 + sum(kind == table for kind, _ in self._properties)
            self._properties[table, cells] = f"{_PROPERTY_NAMES[table]} {number}"
        return self._properties[table, cells]

    def properties(self) -> list[RowCells]:
        return [{"name": name, **dict(cells)} for (_, cells), name in self._properties.items()]

    def tables(self) -> dict[str, list[RowCells]]:
        """The marks that take most of the earthquake come first, so their bars are asked first."""
        return {
            table: [
                {"name": mark, **self._cells(table, section)}
                for section, mark in sorted(
                    marks.items(), key=lambda pair: -round(self._shares[table, pair[0]], 6)
                )
            ]
            for table, marks in self._marks.items()
        }

    def concrete(self) -> RowCells:
        """The lowest grade, and the weight of most members."""
        weights = [weight for weight, _ in self._weights.most_common() if weight]
        found = {"fc": rounded(self._least_fc(), "MPa", 3)} if self._least_fc() else {}
        return found | ({"unit_weight": rounded(weights[0], "kN/m3")} if weights else {})

    def rebar(self) -> RowCells:
        """After `tables`. Neither the lowest nor the highest of several grades is always safe."""
        for grades in self._bar_strengths.values():
            for grade in sorted(grades) if len(grades) > 1 else ():
                self._model.omissions.add("bar_grades", grade)
        return {key: min(grades) for key, grades in self._bar_strengths.items() if len(grades) == 1}

    def _least_fc(self) -> float:
        tables = (self._marks[table] for table in ("columns", "beams", "walls"))
        return min(section.material.fc for marks in tables for section in marks)

    def _cells(self, table: str, section: _Section) -> RowCells:
        grade = rounded(section.material.fc, "MPa", 3)
        own = {} if grade == rounded(self._least_fc(), "MPa", 3) else {"fc": grade}
        if isinstance(section, ShellSection):
            return {"thickness": rounded(section.thickness, "mm"), **own}
        if table == "braces":
            modulus = rounded(section.material.modulus, "MPa")
            return {"area": rounded(section.area, "mm2"), "modulus": modulus}
        depth, width = (rounded(side * 1000) for side in (section.depth, section.width))
        sides = f"{depth}x{width}" if table == "columns" else f"{width}x{depth}"
        size = f"Ø{depth} mm" if section.is_round else f"{sides} mm"
        if _is_misnamed(section):
            self._model.omissions.add("misnamed", f"{section.name} = {size}")
        return {"size": size, **own, **self._bars(table, section)}

    def _bars(self, table: str, section: LineSection) -> RowCells:
        text, omissions = self._model.text, self._model.omissions
        record = text.objects("CONCRETESECTION").get((section.name,))
        bars = {}
        if record:
            self._note_grades(record)
        if record and record.word("TYPE") == table[:-1].upper() and not section.is_stand_in:
            bars = self._column_bars(record) if table == "columns" else _beam_bars(record)
        if not bars:
            omissions.add(f"{table[:-1]}_bars", section.name)
        if record and "CONFINEBARSPACING" in record.pairs:
            omissions.add("ties", section.name)
        return bars

    def _note_grades(self, record: ModelRecord) -> None:
        text = self._model.text
        concrete = text.named("FRAMESECTION", record.name, record).text("MATERIAL")
        for key, own, old in (
            ("fy", "LONGBARMATERIAL", "FY"),
            ("fyt", "CONFINEBARMATERIAL", "FYS"),
        ):
            material = text.named("MATERIAL", record.text(own) or concrete, record)
            if strength := material.number("FY" if record.text(own) else old, force=1, length=-2):
                self._bar_strengths[key].add(rounded(strength, "MPa", 3))

    def _column_bars(self, record: ModelRecord) -> RowCells:
        pattern = _PATTERN.fullmatch(record.word("PATTERN"))
        if record.word("DESIGNCHECK") != "CHECK" or not pattern:
            return {}
        number = int(pattern[3] or 2 * (int(pattern[1]) + int(pattern[2])) - 4)
        bar = self._diameter(record, "LONGBARAREA", "REBAR")
        corner = self._diameter(record, "CORNERBARAREA", "CORNERBAR") or bar
        if not bar or number < 4:
            return {}
        is_mixed = corner != bar and not pattern[3]
        groups = ((4, corner), (number - 4, bar)) if is_mixed else ((number, bar),)
        cells = {"bars": "+".join(f"{bars}D{size}" for bars, size in groups if bars)}
        # Version 9 measures to the centre of the bar, past a tie that it does not state.
        if "LONGBARAREA" in record.pairs and (cover := record.number("COVER", length=1)):
            cells["cover"] = rounded(cover, "mm", 2)
        return cells

    def _diameter(self, record: ModelRecord, area_key: str, name_key: str) -> str:
        area = record.number(area_key, length=2)
        if bar := self._model.text.objects("REBARDEFINITION").get((record.text(name_key),)):
            area = area or bar.number("AREA", length=2)
        diameter = 2000 * math.sqrt(max(area, 0) / math.pi)
        is_whole = abs(diameter - round(diameter)) < 0.06
        return rounded(round(diameter, 0 if is_whole else 1)) if area > 0 else ""


def natural(name: str) -> list[tuple[int, str]]:
    """An order in which K2 comes before K10."""
    return [(int(digits or 0), rest) for digits, rest in re.findall(r"(\d{1,9})|(\D+)", name)]


def _beam_bars(record: ModelRecord) -> RowCells:
    """A mark has one area a face, and neither end's is safe for every statement."""
    areas = {
        f"{face}_area": {rounded(record.number(f"{key}{end}", length=2), "mm2", 3) for end in "IJ"}
        for face, key in (("top", "AT"), ("bottom", "AB"))
    }
    if all(len(ends) == 1 and ends != {"0 mm2"} for ends in areas.values()):
        return {key: min(ends) for key, ends in areas.items()}
    return {}


def _is_misnamed(section: LineSection) -> bool:
    if not (named := _NAMED_SIZE.search(section.name)) or section.shares != (1, 1, 1):
        return False
    sides = sorted((section.depth, section.width))
    return not any(
        all(
            abs(a * unit - b) < 0.006
            for a, b in zip(sorted(map(int, named.groups())), sides, strict=True)
        )
        for unit in (0.001, 0.01, 0.0254)
    )


def _free_name(name: str, taken: Iterable[str]) -> str:
    """The model's name, unless a building file would read it as another mark or as none."""
    name = " ".join(name.split())
    used = {folded(each) for each in (*taken, *NO_MARK, *BLANKS, "")}
    options = (name if number == 1 else f"{name} ({number})".strip() for number in count(1))
    return next(option for option in options if folded(option) not in used)
