"""A layout's grid lines and points, each set in one box: `A: 0; B: 6` or `P1: 20 / 7.2`."""

import re

from kokoh.core.errors import Refusal
from kokoh.core.language import say
from kokoh.inputs.editing.drafts import Draft, NewValue
from kokoh.inputs.layout.section import GRID_LINES, POINTS
from kokoh.inputs.values.scalars import folded
from kokoh.web.changes import facts, typed
from kokoh.web.changes.fields import Field
from kokoh.web.changes.written import Written

KIND = "positions"
IDS = (*GRID_LINES, POINTS)
_AFTER_COMMA = re.compile(r",\s+(?=[^:=,;]+[:=])")


def shown(written: Written, name: str, lang: str) -> str:
    figures: dict[str, dict[str, str]] = {}
    for entry in written.loose.get(name, ()):
        label = next((str(at) for axis, at in entry.at.items() if axis != "direction"), "")
        for direction in str(entry.at.get("direction", "xy" if name == POINTS else "x")):
            text = typed.for_page(entry, lang, written.decimal)
            figures.setdefault(label, {})[direction] = text
    return "; ".join(
        f"{label}: {' / '.join(text for _, text in sorted(texts.items()))}"
        for label, texts in figures.items()
    )


def change(written: Written, draft: Draft, name: str, text: str, lang: str) -> None:
    if name not in IDS:
        raise facts.stale_field()
    named = _named(text, 2 if name == POINTS else 1)
    if not named:
        draft.remove(name)
        return
    every = [figure for figures in named.values() for figure in figures]
    mark, unit, before = (
        typed.mark_of(every, lang),
        _shared_unit(written, draft, name),
        draft.get(name),
    )
    new: dict[str, NewValue] = {}
    for label, figures in named.items():
        texts = [
            facts.checked(written, Field("fact", name), figure, mark, every)[0]
            for figure in figures
        ]
        texts = [text.removesuffix(f" {unit}") if unit else text for text in texts]
        new[label] = dict(zip("xy", texts, strict=True)) if name == POINTS else texts[0]
    draft.set(name, new, before.unit if before else "")


def _shared_unit(written: Written, draft: Draft, name: str) -> str:
    """The unit after a key above all the positions, so that none has to repeat it."""
    units, before = {entry.unit for entry in written.loose.get(name, ())}, draft.get(name)
    on_labels = not before or any(bracket in repr(before.value) for bracket in "([（")
    return units.pop() if len(units) == 1 and not on_labels else ""


def _named(text: str, count: int) -> dict[str, list[str]]:
    """Cells pasted from a spreadsheet come with no colons: a name, then its figures."""
    text = _AFTER_COMMA.sub(";", text.strip().removeprefix("{").removesuffix("}"))
    parts = list(filter(None, typed.split_list(text)))
    if re.search("[:=]", text):
        pairs = (re.split("[:=]", part, maxsplit=1) for part in parts)
        rows = [[label, *"".join(rest).split("/")] for label, *rest in pairs]
    elif all(re.search(r"[^\W\d]", label) for label in parts[:: count + 1]) or _count_up(parts):
        rows = [parts[start : start + count + 1] for start in range(0, len(parts), count + 1)]
    else:
        rows = [[part] for part in parts]
    named: dict[str, list[str]] = {}
    seen = set()
    for row in rows:
        label, *figures = map(str.strip, row)
        if len(figures) != count or not all([label, *figures]):
            example = "A: 0; B: 6" if count == 1 else "P1: 20 / 7; P2: 20 / 9"
            raise Refusal(
                say("Give each a name and its position, as in {example}", example=example)
            )
        if folded(label) in seen:
            raise Refusal(
                say("Two rows are named {name}. Give each its own name.", name=label[:40])
            )
        seen.add(folded(label))
        named[label] = figures
    return named


def _count_up(parts: list[str]) -> bool:
    """Lines named 1, 2, 3, which a bare list of positions is not."""
    return parts[::2] == [str(number + 1) for number in range(len(parts[::2]))]
