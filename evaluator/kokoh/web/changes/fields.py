"""The name of a form field, which says what in the building file it changes."""

from collections.abc import Mapping
from typing import NamedTuple
from urllib.parse import parse_qsl, urlencode

from kokoh.formulas.arrays import Label


class Field(NamedTuple):
    """As in `fact:story.wall_area?row=0&direction=x`. Rows count from 0, as the file lists them."""

    kind: str
    id: str
    at: Mapping[str, Label] = {}
    row: int | None = None

    def __str__(self) -> str:
        spot = {**({} if self.row is None else {"row": self.row}), **self.at}
        return f"{self.kind}:{self.id}" + (f"?{urlencode(spot)}" if spot else "")


def parse_field(name: str) -> Field:
    kind, _, rest = name.partition(":")
    target, _, query = rest.partition("?")
    at = dict(parse_qsl(query))
    row = at.pop("row", "")
    return Field(kind, target, at, int(row) if row.isdecimal() and len(row) < 9 else None)
