"""The rows of the `retrofit` table, each a measure with the keys that its kind needs."""

from typing import NamedTuple

from kokoh.core.document import Item
from kokoh.core.errors import Place, Problem, Refusal, error
from kokoh.core.language import say
from kokoh.engine.building import Building
from kokoh.formulas.arrays import spread
from kokoh.formulas.cells import Cell, is_known
from kokoh.inputs.layout.rows import mark_named, stories_named
from kokoh.inputs.layout.section import RETROFIT

AXIS = "measure"
LATEST = -1  # as a round: the last that is planned, or else the building as it stands
_PLACING = ("round", "built", "kind", "member", "at", "stories", "name")
_CONCRETE = ("fc", "fy", "fyt")
_SHEET = ("fibre", "ply_thickness", "frp_modulus", "rupture_strain", "exposure", "corner_radius")


class MeasureKind(NamedTuple):
    members: tuple[str, ...]  # where there is one, `member` may be left out
    needed: tuple[str, ...]
    optional: tuple[str, ...]


KINDS = {
    "jacket": MeasureKind(
        ("column",),
        ("thickness", "bars", "ties"),
        (*_CONCRETE, "joint_ties", "end_zone", "cover", "hook_angle", "anchored"),
    ),
    "frp": MeasureKind(
        ("beam", "column", "wall"), ("wrap", "plies"), (*_SHEET, "strip_width", "strip_spacing")
    ),
    "wall": MeasureKind(("wall",), ("mark",), _CONCRETE),
    "remove_infill": MeasureKind(("infill",), (), ()),
    "separate_infill": MeasureKind(("infill",), (), ("face_capacity",)),
}


class MeasureRow(NamedTuple):
    number: int  # of its row, from 1
    round: int  # 0 once it is built
    kind: str
    member: str
    stories: list[int]
    mark: str  # of a new wall
    cells: dict[str, Cell]  # what the row gives, by key
    item: Item

    @property
    def design(self) -> tuple[tuple[str, Cell], ...]:
        """All but where and when. Rows of one design can share a mark."""
        return tuple(sorted(pair for pair in self.cells.items() if pair[0] not in _PLACING))


def is_of_row(name: str) -> bool:
    return name.startswith(f"{AXIS}.")


def measures_of(building: Building, items: list[Item], problems: list[Problem]) -> list[MeasureRow]:
    """In the order in which they are carried out."""
    rows: list[dict[str, Cell]] = [{} for _ in items]
    for name, given in building.given.items():
        if is_of_row(name):
            for row, cell in zip(rows, spread(given.value, ((AXIS, len(rows)),)), strict=True):
                if is_known(cell):
                    row[name.partition(".")[2]] = cell
    measures = []
    for number, (cells, item) in enumerate(zip(rows, items, strict=True), start=1):
        try:
            measures.append(_measure(number, cells, item, building))
        except Refusal as refusal:
            problems.append(in_measure(number, item, refusal))
    return sorted(measures, key=lambda each: each.round)


def in_measure(number: int, item: Item, refusal: Refusal) -> Problem:
    message = say("{table}, row {row}: {fault}", table=RETROFIT, row=number, fault=refusal.message)
    return Problem(item.place, message)


def _measure(number: int, cells: dict[str, Cell], item: Item, building: Building) -> MeasureRow:
    _need(cells, ("kind", "at"))
    kind = KINDS[cells["kind"]]
    _need(cells, (*kind.needed, *(("member",) if len(kind.members) > 1 else ())))
    if cells.keys() & {"strip_width", "strip_spacing"}:
        _need(cells, ("strip_width", "strip_spacing"))
        if (cells["strip_width"] > cells["strip_spacing"]) is True:
            raise Refusal(
                say("The strips are wider than their spacing, which is centre to centre.")
            )
    member = cells.get("member", kind.members[0])
    if member not in kind.members:
        message = say(
            "A measure of the kind {kind} cannot be put on a {member}, only on: {members}.",
            kind=cells["kind"],
            member=member,
            members=", ".join(kind.members),
        )
        raise Refusal(message)
    allowed = (*_PLACING, *kind.needed, *kind.optional)
    filled_by = building.rulebook.filled_by
    for key in cells:
        whole = filled_by.get(f"{AXIS}.{key}", "").partition(".")[2]
        if key not in allowed and whole not in allowed:
            message = say(
                "A measure of the kind {kind} has no {key}.", kind=cells["kind"], key=whole or key
            )
            raise Refusal(message)
    mark = mark_named("wall", cells["mark"], building) if "mark" in cells else ""
    if mark is None:
        raise Refusal(say("A new wall needs a mark from the table `walls`."))
    when = 0 if cells.get("built") else cells.get("round", 1.0)
    if not isinstance(when, int | float):
        raise Refusal(say("One value is expected here."))
    stories = stories_named(str(cells.get("stories", "")).strip(), building)
    return MeasureRow(number, int(when), cells["kind"], member, stories, mark, cells, item)


def _need(cells: dict[str, Cell], keys: tuple[str, ...]) -> None:
    for key in keys:
        if key not in cells:
            raise Refusal(say("The key {key} is missing.", key=key))


def round_in_force(building: Building, measures: list[MeasureRow]) -> int:
    """The planned round that the options ask for; 0 is the building as it stands."""
    asked = building.options.round
    if asked in (None, 0, "0"):
        return 0
    rounds = sorted({each.round for each in measures} - {0})
    # The search's copy of a building that needs no measure is its own last round.
    if asked == LATEST or (asked == "last" and "retrofit_search.note" in building.given):
        return max(rounds, default=0)
    place = Place(building.document.file)
    if not rounds:
        message = say("The file plans no measure. List some under `retrofit`, each with its round.")
        raise error(place, message)
    if asked == "last":
        return rounds[-1]
    numbered = {each.cells.get("round") for each in measures} | set(rounds)
    if not str(asked).isdecimal() or len(str(asked)) > 9 or int(str(asked)) not in numbered:
        message = say(
            "There is no round {round}. The planned rounds are: {rounds}.",
            round=str(asked)[:20],
            rounds=", ".join(map(str, rounds)),
        )
        raise error(place, message)
    return int(str(asked)) if int(str(asked)) >= rounds[0] else 0
