"""A result's missing facts as things to survey: a framing plan, say, for a story's stiffness."""

from collections.abc import Mapping
from fnmatch import fnmatchcase
from functools import cache
from typing import Any

from kokoh.core.data import data_folder
from kokoh.core.document import parse_yaml
from kokoh.core.nodes import Text
from kokoh.engine.result import Result


def to_survey(result: Result) -> tuple[dict[str, int], int]:
    """How many statements wait for each item, the most first, and how many for an answer."""
    nodes, unanswered = result.rulebook.nodes, 0
    waiting: dict[str, set[str]] = {}
    for name, checks in result.missing:
        if name in nodes and nodes[name].kind == "check":
            unanswered += 1
        else:
            waiting.setdefault(item_for(name), set()).update(checks)
    most_first = sorted(waiting, key=lambda name: -len(waiting[name]))
    return {name: len(waiting[name]) for name in most_first}, unanswered


@cache
def item_for(name: str) -> str:
    fitting = (
        item
        for item, entry in _items().items()
        if any(fnmatchcase(name, pattern) for pattern in entry["for"])
    )
    return next(fitting, name)


def item_title(name: str) -> Text | None:
    """None where the item is a fact, which has its own."""
    title: Text | None = _items().get(name, {}).get("title")
    return title


@cache
def _items() -> Mapping[str, Any]:
    path = data_folder("reports") / "survey_items.yaml"
    items: Mapping[str, Any] = parse_yaml(path.read_text(encoding="utf-8"), str(path)).plain()
    return items
