"""Reading a saved result, and finding where it differs from a fresh one."""

import json
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from itertools import zip_longest
from math import floor, isfinite, log10
from typing import Any, NamedTuple

from kokoh.core.errors import Place, error
from kokoh.core.files import MEGABYTE, decode
from kokoh.core.language import Message, say
from kokoh.engine.result_format import FORMAT

MOST_BYTES = 50 * MEGABYTE
DIGITS = 10  # of a number in a result
NOISE_FLOOR = 1e-12  # of a quantity's largest cell: what a solver leaves in place of zero
CONSOLE_PAGES = ("cp437", "cp850", "cp1252")

Data = dict[str, Any]

# The part that each key of a result belongs to, and for a list, the fields that name a row.
PARTS = {
    "input_sha256": "input",
    "name": "input",
    "standards": "input",
    "changes": "input",
    "planned": "input",
    "round": "input",
    "files": "files",
    "packs": "packs",
    "values": "values",
    "checks": "verdicts",
}
_ROW_NAMES = {
    "files": ("path",),
    "packs": ("id",),
    "values": ("id", "at"),
    "checks": ("id", "at", "table"),
    "claims": ("id", "at"),
    "notes": ("id",),
}
_COMPUTED = {"value", "ratio", "computed"}


class Mismatch(NamedTuple):
    part: str  # input, files, packs, values, verdicts, other or contents
    message: Message


def parse_json(content: bytes, place: Place) -> Any:
    """JSON in any encoding that a shell writes. A key twice could show a reader one verdict and
    a program another, so it is refused."""

    def unique(pairs: list[tuple[str, Any]]) -> Data:
        if len(found := dict(pairs)) < len(pairs):
            raise error(place, say("A key is there twice, so the file was edited."))
        return found

    try:
        return json.loads(decode(content), object_pairs_hook=unique)
    except (ValueError, RecursionError) as fault:
        message = say("This is not whole JSON. It may have been cut short or edited.")
        raise error(place._replace(line=getattr(fault, "lineno", 0)), message) from None


def parse_result(content: bytes, place: Place) -> Data:
    data = parse_json(content, place)
    lists = ("packs", "values", "checks")
    if not (
        isinstance(data, dict)
        and type(data.get("format")) is int
        and {"input_sha256", *lists} <= data.keys()
        and all(_is_table(data.get(key, [])) for key in _ROW_NAMES)
    ):
        raise error(place, say("This is not a result. Make one with `kokoh check FILE --json`."))
    if data["format"] != FORMAT:
        message = say(
            "Format {found} is newer than this Kokoh reads. Upgrade Kokoh.",
            found=brief(data["format"]),
        )
        raise error(place, message)
    return data


def saved_round(saved: Data) -> int | None:
    """The planned round of retrofit that a result says it was made for."""
    stated = saved.get("round")
    return stated if type(stated) is int and stated > 0 else None


def _is_table(rows: Any) -> bool:
    return isinstance(rows, list) and all(isinstance(row, dict) for row in rows)


def brief(value: Any) -> str:
    text = value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)
    return text if len(text) <= 70 else f"{text[:69]}…"


def differences(saved: Data, fresh: Data) -> list[Mismatch]:
    """Everything but the version of Kokoh is compared."""
    found = []
    for key in fresh | saved:
        part = PARTS.get(key, "other")
        if key in _ROW_NAMES:
            rows = _row_differences(key, saved.get(key, []), fresh[key])
            found += [Mismatch(part, message) for message in rows]
        elif key != "kokoh" and not _same(saved.get(key, ...), fresh.get(key, ...)):
            found.append(Mismatch(part, _unlike(brief(key), saved.get(key), fresh.get(key))))
    return found


def _unlike(name: str, saved: Any, fresh: Any) -> Message:
    return say(
        "{name}: the result has {saved}; found now: {fresh}.",
        name=name,
        saved=brief(saved),
        fresh=brief(fresh),
    )


def _row_differences(key: str, saved: list[Data], fresh: list[Data]) -> Iterator[Message]:
    largest: dict[str, float] = defaultdict(float)
    for row in fresh if key == "values" else ():
        if type(row["value"]) is float:
            largest[row["id"]] = max(largest[row["id"]], abs(row["value"]))

    def identity(row: Data) -> str:
        return json.dumps([row.get(field) for field in _ROW_NAMES[key]], sort_keys=True)

    pairs: dict[str, tuple[list[Data], list[Data]]] = {identity(row): ([], []) for row in fresh}
    spellings = {
        json.dumps(_garbled(json.loads(name), page), sort_keys=True): name
        for name in pairs
        if "\\u" in name
        for page in CONSOLE_PAGES
    }
    for side, rows in enumerate((saved, fresh)):
        for row in rows:
            name = identity(row)
            name = name if name in pairs else spellings.get(name, name)
            pairs.setdefault(name, ([], []))[side].append(row)
    for olds, news in pairs.values():
        for old, new in zip_longest(olds, news):
            name = _row_name(new or old, key)
            if new is None:
                yield say("{name}: in the result, but not found now.", name=name)
            elif old is None:
                yield say("{name}: found now, but not in the result.", name=name)
            else:
                for field in new | old:
                    computed = field in _COMPUTED and new.get("origin") != "given"
                    noise = NOISE_FLOOR * largest[new["id"]] if computed else None
                    if not _same(old.get(field, ...), new.get(field, ...), noise):
                        yield _unlike(f"{name}, {brief(field)}", old.get(field), new.get(field))
                        break


def _row_name(row: Data, key: str) -> str:
    at = row.get("at")
    labels = [f"{axis}={label}" for axis, label in at.items()] if isinstance(at, dict) else []
    labels += [str(row["table"])] if row.get("table") else []
    name = brief(row.get(_ROW_NAMES[key][0]) or key)
    return f"{name} ({brief(', '.join(labels))})" if labels else name


def _garbled(value: Any, page: str) -> Any:
    """As Windows PowerShell saves a program's UTF-8, which it reads in the console's code page."""
    if isinstance(value, str):
        with suppress(UnicodeError):
            return value.encode().decode(page)
    if isinstance(value, list):
        return [_garbled(each, page) for each in value]
    if isinstance(value, dict):
        return {key: _garbled(each, page) for key, each in value.items()}
    return value


def _same(saved: Any, fresh: Any, noise: float | None = None) -> bool:
    """With `noise`, a number may be off by that, or by one in its last digit."""
    if isinstance(fresh, list):
        return (
            isinstance(saved, list)
            and len(saved) == len(fresh)
            and all(_same(old, new, noise) for old, new in zip(saved, fresh, strict=True))
        )
    if isinstance(fresh, dict):
        return (
            isinstance(saved, dict)
            and saved.keys() == fresh.keys()
            and all(_same(saved[key], fresh[key], noise) for key in fresh)
        )
    if isinstance(fresh, str):
        return saved == fresh or any(saved == _garbled(fresh, page) for page in CONSOLE_PAGES)
    if type(fresh) not in (int, float) or type(saved) not in (int, float):
        return saved is fresh
    if saved == fresh or noise is None or type(fresh) is int:
        return bool(saved == fresh)
    if not (abs(saved) < 1e300 and isfinite(fresh)):
        return False
    last_digit = 10.0 ** (floor(log10(abs(fresh))) - DIGITS + 1) if fresh else 0.0
    return bool(abs(saved - fresh) <= max(1.001 * last_digit, noise))
