"""Figures as a person would write them."""

import math

from kokoh.core.units import parse_unit


def rounded(value: float, unit: str = "", digits: int = 4) -> str:
    """From N and m, to so many significant digits, or to a whole number where that has more."""
    value /= parse_unit(unit).factor
    decimals = min(max(digits - 1 - math.floor(math.log10(abs(value))), 0), 9) if value else 0
    return f"{_trimmed(value, decimals)} {unit}".rstrip()


def metres(length: float) -> str:
    """To the millimetre, with no unit."""
    return _trimmed(length, 3)


def _trimmed(value: float, decimals: int) -> str:
    text = f"{value:z.{decimals}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text
