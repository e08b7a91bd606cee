"""How a form words a question."""

from contextlib import suppress

from kokoh.core.errors import Refusal
from kokoh.core.language import pick, say
from kokoh.core.nodes import Node
from kokoh.engine.display import shown_label
from kokoh.inputs.values.choices import read_choice

MOST_CHOICES = 8  # spelt out in a brief hint


def title_of(node: Node, lang: str) -> str:
    title = pick(node.title, lang) or node.id
    return f"{title}, {node.symbol}" if node.symbol and node.symbol not in title.split() else title


def column_unit(node: Node) -> str:
    """The unit that a form puts beside a fact, so that a bare number is enough."""
    return node.unit if node.is_number and node.unit != "any" else ""


def options(node: Node, lang: str) -> list[str]:
    if node.type == "boolean":
        return [say("yes").render(lang), say("no").render(lang)]
    return list(node.choices)


def listed_options(node: Node, lang: str) -> dict[str, str]:
    """What a list shows for each label: a code such as C3 as it is, and a word in the language."""
    if node.type == "boolean":
        return dict(zip(("true", "false"), options(node, lang), strict=True))
    return {label: _in_list(node, label, lang) for label in node.choices}


def _in_list(node: Node, label: str, lang: str) -> str:
    if not label.islower():
        return shown_label(node, label, lang)
    name = pick(node.choices[label], lang)
    with suppress(Refusal):  # two choices may share a name
        if name and read_choice(node, name) == label:
            return name
    return label


def hint(node: Node, lang: str, brief: bool = False) -> str:
    """The choices and the help. A brief hint has the help only where it shows a notation."""
    choices = options(node, lang)
    if not brief:
        named = {
            shown: pick(node.choices.get(label, {}), lang)
            for label, shown in listed_options(node, lang).items()
        }
        choices = [
            f"{key}: {name}" if name not in ("", key) else key for key, name in named.items()
        ]
    listing = " / ".join(choices) if len(choices) <= MOST_CHOICES else ""
    if brief and choices and not listing:
        listing = say("`kokoh rules show {id}` lists the choices", id=node.id).render(lang)
    help_text = pick(node.help, lang) if node.notation or not brief else ""
    return ". ".join(filter(None, [listing, help_text]))
