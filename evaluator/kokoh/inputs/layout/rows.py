"""The rows of a layout's table, each with its mark, places and stories."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from kokoh.core.document import Item
from kokoh.core.errors import Problem, Refusal, suggestion
from kokoh.core.language import say
from kokoh.engine.building import Building
from kokoh.formulas.arrays import Array, select
from kokoh.formulas.cells import is_known
from kokoh.inputs.values.scalars import folded

NO_MARK = ("none", "tidak ada", "kosong")
_EVERY_STORY = ("", "all", "semua")
_SCHEDULES = {"infill": "panel", "brace": "diagonal", "landing": "beam"}
_SCHEDULES |= dict.fromkeys(("slab", "load", "line_load", "support"), "")
_DATE = re.compile(r"\d\d?-[A-Za-z]{3}(-\d{2,4})?|\d{1,4}[-/]\d\d?[-/]\d{4}|\d{4}-\d\d-\d\d")
_SPAN = re.compile(r"(\d{1,4})(?:\s*(?:[-–—]|\.\.|to|s/d|s\.d\.|sampai)\s*(\d{1,4}))?")


class LayoutRow(NamedTuple):
    number: int
    mark: str | None  # None clears the places
    at: str
    stories: list[int]
    item: Item
    pinned: str  # start, end or both


def rows_of(
    kind: str, items: list[Item], building: Building, problems: list[Problem]
) -> Iterator[LayoutRow]:
    axis = f"{kind}_row"
    marks = []
    for number, item in enumerate(items, start=1):
        mark, at, stories, pinned = (
            _text(building, f"{axis}.{key}", axis, number)
            for key in ("mark", "at", "stories", "pinned")
        )
        key = "at"
        try:
            if not at:
                raise Refusal(say("The key {key} is missing.", key="at"))
            key = "mark"
            spelt = mark_named(kind, mark, building)
            key = "stories"
            yield LayoutRow(number, spelt, at, stories_named(stories, building), item, pinned)
            marks.append(spelt or "")
        except Refusal as refusal:
            problems.append(in_row(kind, number, item, refusal, key))
            marks.append("")
    # Rules find a mark's figures by its exact name in the schedule.
    if given := building.given.get(f"{axis}.mark"):
        building.given[f"{axis}.mark"] = given._replace(value=Array(((axis, len(marks)),), marks))


def in_row(kind: str, number: int, item: Item, refusal: Refusal, key: str = "at") -> Problem:
    if item.cell and isinstance(item.value, dict):  # in a sheet, the cell that is at fault
        item = item.value.get(key, item)
    message = say(
        "{table}, row {row}: {fault}", table=f"layout.{kind}s", row=number, fault=refusal.message
    )
    return Problem(item.place, message)


def text_in(building: Building, name: str, row: int) -> str:
    """What a row of a layout's table gives for a key."""
    return _text(building, name, name.partition(".")[0], row)


def _text(building: Building, name: str, axis: str, label: int) -> str:
    given = building.given.get(name)
    cell = select(given.value, {axis: label}, building.labels) if given else ""
    return str(cell).strip() if is_known(cell) else ""


def mark_named(kind: str, mark: str, building: Building) -> str | None:
    schedule = _SCHEDULES.get(kind, kind)
    names = [str(label) for label in building.labels.get(schedule, ())]
    for name in names:
        if folded(name) == folded(mark):
            return name
    if mark.casefold() in NO_MARK:
        return None
    if not schedule and mark:
        raise Refusal(say("The only mark here is `none`, which clears a place."))
    if not schedule:
        return ""
    if not mark:
        raise Refusal(say("The key {key} is missing.", key="mark"))
    message = say(
        "The mark {mark} is not in the table `{table}`.{hint}",
        mark=mark[:40],
        table="beams" if kind == "landing" else f"{kind}s",
        hint=suggestion(mark, names),
    )
    raise Refusal(message)


def stories_named(text: str, building: Building) -> list[int]:
    count = len(building.labels["story"])
    if text.casefold() in _EVERY_STORY:
        return list(range(1, count + 1))
    names = [folded(_text(building, "story.name", "story", n)) for n in range(1, count + 1)]
    found: set[int] = set()
    for part in list(filter(None, map(str.strip, re.split(r"[,;]", text)))) or [text]:
        if span := _SPAN.fullmatch(part.casefold()):
            low, high = sorted((int(span[1]), int(span[2] or span[1])))
            if not 1 <= low <= high <= count:
                message = say(
                    "There is no story {story}. Stories count from 1 at the bottom to {count}.",
                    story=low if low < 1 else high,
                    count=count,
                )
                raise Refusal(message)
            _refuse_other_names(part, (low, high), names)
            found.update(range(low, high + 1))
        elif names.count(folded(part)) == 1:
            found.add(names.index(folded(part)) + 1)
        elif _DATE.fullmatch(part):
            message = say(
                "Excel has turned this into a date or time ({text}). Format the cell as Text or "
                "General, and type it again.",
                text=part,
            )
            raise Refusal(message)
        else:
            message = say(
                "{text} names no story. Write a number, a span such as 2-3, or a story's name.",
                text=part[:40],
            )
            raise Refusal(message)
    return sorted(found)


def _refuse_other_names(text: str, numbers: tuple[int, int], names: list[str]) -> None:
    """With stories named 2, 3 and Roof, a 2 could be the first or the second."""
    for number in numbers:
        if str(number) in names and names[number - 1] != str(number):
            message = say(
                "{text} is unclear: {number} is the name of story {named}, counted from the "
                "bottom. Give the stories names such as `Floor {number}`.",
                text=text,
                number=number,
                named=names.index(str(number)) + 1,
            )
            raise Refusal(message)
