"""TABVAL.BIN, the data file behind the public works ministry's maps of SNI 1726:2019.

The layout is as github.com/iwalislamuddin/dtswebapp reads it. No real copy has been tried, so each
file is checked against nodes whose values are known.
"""

import math
import sys
from array import array
from collections.abc import Sequence

from kokoh.core.errors import Place, error
from kokoh.core.language import say

EDITION = "sni1726-2019"
LATITUDES = [round(-12 + step / 10, 1) for step in range(201)]
LONGITUDES = [round(94 + step / 10, 1) for step in range(481)]
SIZE = len(LATITUDES) * len(LONGITUDES) * 48
_RECORD = ("site.pga", "site.ss", "site.s1", "", "", "site.tl")  # little-endian doubles
_NO_VALUE_ABOVE = 99.0  # no acceleration in g, nor TL in s, is so large
# From the ministry's web calculator, as published in github.com/Kendromeda/E-QuakeVis-.
_KNOWN = {  # PGA, Ss and S1
    ("Jakarta", -6.2, 106.8): (0.381, 0.799, 0.390),
    ("Serang", -6.1, 106.2): (0.410, 0.859, 0.428),
    ("Bogor", -6.6, 106.8): (0.488, 1.046, 0.477),
    ("Bandung", -6.9, 107.6): (0.522, 1.189, 0.515),
    ("Tasikmalaya", -7.3, 108.2): (0.454, 0.985, 0.445),
    ("Cirebon", -6.7, 108.5): (0.320, 0.700, 0.325),
}
_ALLOWED = 0.002


def node_rows() -> dict[tuple[float, float], int]:
    """Latitude runs fastest."""
    points = ((north, east) for east in LONGITUDES for north in LATITUDES)
    return {point: row for row, point in enumerate(points)}


def read_columns(content: bytes, file: str) -> dict[str, Sequence[float]]:
    """By fact, its value at each node; NaN where there is none."""
    if len(content) != SIZE:
        message = say(
            "The ministry's TABVAL.BIN has {size} bytes, and this file has {found}. Copy it again "
            "from the RSA program's folder, or give the grid as a .csv file.",
            size=SIZE,
            found=len(content),
        )
        raise error(Place(file), message)
    figures = array("d", content)
    if sys.byteorder == "big":
        figures.byteswap()
    raw = {fact: figures[at :: len(_RECORD)] for at, fact in enumerate(_RECORD) if fact}
    for (place, north, east), known in _KNOWN.items():
        row = LONGITUDES.index(east) * len(LATITUDES) + LATITUDES.index(north)
        for fact, value in zip(_RECORD, known, strict=False):
            if not abs(raw[fact][row] - value) <= _ALLOWED + 1e-9:
                message = say(
                    "This is not the TABVAL.BIN that Kokoh knows: at {place} ({latitude}; "
                    "{longitude}) it has {found} for {id}, where the maps of SNI 1726:2019 have "
                    "{value}. Take the values from the ministry's calculator instead.",
                    place=place,
                    latitude=north,
                    longitude=east,
                    found=f"{raw[fact][row]:.4g}",
                    id=fact,
                    value=f"{value:g}",
                )
                raise error(Place(file), message)
    return {
        fact: array("d", [each if 0 < each < _NO_VALUE_ABOVE else math.nan for each in column])
        for fact, column in raw.items()
    }
