"""Text for people who never see the building file: titles where a rule's author wrote ids."""

import re

from kokoh.core.language import pick
from kokoh.packs.rulebook import Rulebook

_NAME = re.compile(r"`?(?<![\w/\\.-])([a-z][a-z0-9]*(?:[._][a-z0-9]+)+)(?![\w/\\-])`?")


def with_titles(text: str, rulebook: Rulebook, lang: str) -> str:
    """`Give story.stiffness.` as `Give “Story stiffness”.` A bare key is taken as a fact's."""

    def titled(found: re.Match[str]) -> str:
        name = found[1]
        if "." not in name:
            owners = (each for each in rulebook.nodes.values() if each.id.endswith(f".{name}"))
            name = next((each.id for each in owners if each.kind == "fact"), name)
        node = rulebook.nodes.get(name)
        title = pick(node.title, lang) if node else ""
        return f"“{title}”" if title else found[0]

    return re.sub(r"`([^`]*)`", r"“\1”", _NAME.sub(titled, text))


_FIGURE = r"\d[\d.,/]*(?:√f'c)?"
_IN_BOTH = re.compile(
    rf"({_FIGURE} (?:psi|ksi|psf|plf|lb/ft|lb|ft²|ft|in)) "
    rf"\(({_FIGURE} (?:MPa|kPa|kN/m|kN|kg/m²|kg|mm|m²|m))\)"
)


def in_one_system(text: str, units: str) -> str:
    """A limit that a statement gives as `30 psi (0.21 MPa)`, in the reader's units alone."""
    return _IN_BOTH.sub(r"\1" if units == "us" else r"\2", text)
