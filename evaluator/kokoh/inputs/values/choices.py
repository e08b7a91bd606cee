"""One of a fact's choices, by its label or name, or by both: `SD (Tanah Sedang)`."""

import re
import unicodedata
from typing import Any

from kokoh.core.errors import Refusal, suggestion
from kokoh.core.glossary import in_glossary_terms
from kokoh.core.language import say
from kokoh.core.nodes import Node
from kokoh.inputs.values.keys import folded

_MOST_WORDS = 24


def read_choice(node: Node, text: str) -> str:
    if text in node.choices:
        return text
    labels = _named(node, folded(text))
    if len(labels) != 1:
        labels = _named_in_parts(node, text) or _named_in_parts(node, in_glossary_terms(text))
    if len(labels) == 1:
        return labels[0]
    if labels:
        message = say(
            "{text} names more than one choice: {options}. Keep one.",
            text=text[:80],
            options=", ".join(labels),
        )
        raise Refusal(message)
    raise Refusal(
        say(
            "{text} is not one of: {options}.{hint}",
            text=text[:80],
            options=", ".join(node.choices),
            hint=suggestion(text, node.choices),
        )
    )


def _named(node: Node, wanted: str) -> list[str]:
    return [label for label in node.choices if folded(label) == wanted][:1] or [
        label for label, names in node.choices.items() if wanted in map(folded, _spellings(names))
    ]


def _spellings(names: dict[str, Any]) -> list[str]:
    return [*names.get("also", ()), *(names.get(key, "") for key in ("en", "id", "id_label"))]


def _named_in_parts(node: Node, text: str) -> list[str]:
    """Every word must belong to a name or to the fact's title: any other could change the sense."""
    words = _words(text)
    titles = {word for title in node.title.values() for word in _words(title)}
    names = [
        (_words(name), label)
        for label, known in node.choices.items()
        for name in (label, *_spellings(known))
    ]
    labels: dict[str, None] = {}
    while 0 < len(words) <= _MOST_WORDS:
        found = [(len(name), label) for name, label in names if name and name == words[: len(name)]]
        longest = max((length for length, _ in found), default=0)
        if not longest and words[0] not in titles:
            return []
        named = [label for length, label in found if length == longest]
        if labels.keys().isdisjoint(named):
            labels |= dict.fromkeys(named)
        words = words[longest or 1 :]
    return list(labels)


def _words(text: str) -> list[str]:
    plain = unicodedata.normalize("NFKC", text).casefold().removesuffix(".")
    return re.findall(r"[^\s()\[\]/,:;=\u2010-\u2015-]+", plain)
