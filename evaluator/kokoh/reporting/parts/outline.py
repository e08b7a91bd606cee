"""What each part of a report shows."""

from functools import cache
from typing import Any

from kokoh.core.data import data_folder
from kokoh.core.document import parse_yaml


@cache
def outline() -> dict[str, Any]:
    """The chapters and charts of `reports/outline.yaml`, with the words for formulas."""
    found: dict[str, Any] = {}
    for name in ("outline.yaml", "formula_words.yaml"):
        path = data_folder("reports") / name
        found |= parse_yaml(path.read_text(encoding="utf-8"), str(path)).plain()
    return found
