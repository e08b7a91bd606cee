"""The words and ids of the workbook format. Stored files depend on them: only ever add to them."""

import json
import re
from collections.abc import Iterable

from kokoh.core.document import MOST_LEVELS, Item
from kokoh.core.errors import Refusal, error, given_twice
from kokoh.core.language import say
from kokoh.inputs.values.scalars import folded

Path = tuple[str | int, ...]
"""The keys that lead to a value in the document. A number is a place in a list, from 1."""

MOST_PLACES = 20_000
REQUIRED_MARK = " ●"  # after a title
HEADINGS = {
    "id": {"en": "Id", "id": "Id"},
    "title": {"en": "Item", "id": "Uraian"},
    "value": {"en": "Value", "id": "Nilai"},
    "x": {"en": "x", "id": "x"},
    "y": {"en": "y", "id": "y"},
    "unit": {"en": "Unit", "id": "Satuan"},
    "help": {"en": "Guidance", "id": "Petunjuk"},
    "hazard": {"en": "Hazard", "id": "Bahaya"},
    "statement": {"en": "Statement", "id": "Pernyataan"},
    "status": {"en": "Status", "id": "Status"},
    "note": {"en": "Note", "id": "Catatan"},
    "by": {"en": "By", "id": "Oleh"},
    "photos": {"en": "Photos", "id": "Foto"},
    "component": {"en": "Component", "id": "Komponen"},
    "location": {"en": "Location", "id": "Lokasi"},
    "count": {"en": "Count", "id": "Jumlah"},
}
_HEADING_OF = {folded(word): key for key, words in HEADINGS.items() for word in words.values()}
_HEADING_OF |= {"units": "unit", "notes": "note", "photo": "photos"}
_QUOTED = r'"(?:[^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*"'


def heading(text: str) -> str:
    """The key of a column's heading, or "" for any other text."""
    return _HEADING_OF.get(folded(text), "") if len(text) < 30 else ""


def read_path(text: str) -> Path:
    """`hazard.ss: BSE-1E` or `sources: story.height: #1: file`."""
    path = tuple(
        int(part[1:]) if re.fullmatch(r"#[1-9]\d{0,8}", part) else _unquoted(part)
        for part in _split(text, ":")
    )
    too_far = any(isinstance(part, int) and part > MOST_PLACES for part in path)
    if not path or isinstance(path[0], int) or too_far or len(path) > MOST_LEVELS:
        raise Refusal(say("{text} is not an id.", text=text[:80]))
    return path


def write_path(path: Path) -> str:
    return ": ".join(f"#{part}" if isinstance(part, int) else _quoted(part, ":") for part in path)


def read_names(text: str) -> list[str]:
    """File names, one a line or with semicolons between them."""
    return [_unquoted(part) for part in _split(text, ";\n")]


def write_names(names: Iterable[str]) -> str:
    return "\n".join(_quoted(name, ";") for name in names)


def with_unit(path: Path, unit: str) -> Path:
    """The unit goes after the fact's own key, as in a YAML file."""
    at = min({"claims": 1, "editions": 2}.get(str(path[0]).lower(), 0), len(path) - 1)
    unit = unit.strip("()[] ")
    return (*path[:at], f"{path[at]} ({unit})", *path[at + 1 :]) if unit.strip("-") else path


def put(root: Item, path: Path, item: Item) -> None:
    """Place a value in a document, which must have no other there."""
    here = root
    for part in path:
        if here.value is None:
            here.value = [] if isinstance(part, int) else {}
        if isinstance(part, int) and isinstance(here.value, list):
            here.value += [item.holding(None) for _ in range(part - len(here.value))]
            here = here.value[part - 1]
        elif isinstance(part, str) and isinstance(here.value, dict):
            here = here.value.setdefault(part, item.holding(None))
        else:
            break
    else:
        if here.value is None:
            here.value, here.exact = item.value, item.exact
            here.line, here.cell, here.hidden = item.line, item.cell, item.hidden
            return
    message = given_twice(write_path(path)[:200], here.place)
    if here.hidden or item.hidden:
        message = say("{fault} One of them is in a hidden sheet, row or column.", fault=message)
    raise error(item.place, message)


def _split(text: str, marks: str) -> list[str]:
    parts = re.findall(rf"[ \t]*{_QUOTED}[ \t]*(?=[{marks}]|$)|[^{marks}]+", text)
    return [part.strip() for part in parts if part.strip()]


def _quoted(text: str, mark: str) -> str:
    bare = text == text.strip() and text.isprintable() and text[:1] not in '#"' and mark not in text
    return text if bare else json.dumps(text, ensure_ascii=False)


def _unquoted(part: str) -> str:
    return str(json.loads(part)) if re.fullmatch(_QUOTED, part) else part
