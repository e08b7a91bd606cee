"""The comments of an imported file: those that explain it, and the engineer's own."""

import re
import textwrap

from kokoh.core.language import Message, say

_WIDTH = 100


def _explanations() -> dict[str, Message]:
    return {
        "standards": say(
            "With `layout` alone, Kokoh gives the model's periods and masses. To evaluate the "
            "building, list standards such as [asce41-17, sni1726-2019], and add `building`, "
            "`site` and `hazard`."
        ),
        "concrete": say("The model's grades. Put test results here: importing again keeps them."),
        "stories": say(
            "From the bottom up. The slab and the loads are those of most of the floor."
        ),
        "columns": say(
            "Sizes are the model's figures, whatever the names say. The marks that take most of "
            "the earthquake come first. Add the bars from the drawings or the site, such as "
            "`bars: 8D19, ties: D10-100/150`."
        ),
        "beams": say("Add the bars, such as `top: 5D19, bottom: 3D19, stirrups: D10-100/200`."),
        "layout": say(
            "Brick walls are seldom in a model: add them as `infills`. `properties` are the "
            "model's own stiffness factors, which an evaluation replaces by its standard's."
        ),
        "modelled": say("How the model makes its masses and its P-delta loads."),
        "etabs": say("Totals and earthquake figures of the model, which Kokoh audits."),
        "left_out": say("All that was left out or simplified. `kokoh check` says what each means."),
        "sources": say("`written` tells the import's entries from yours. Leave it as it is."),
    }


def with_explanations(text: str, before: str, lang: str) -> str:
    """Above each section that is new in the file."""
    newline = "\r\n" if "\r\n" in text else "\n"
    for key, message in _explanations().items():
        heading = re.compile(rf"^{key}\b", re.MULTILINE | re.IGNORECASE)
        if (found := heading.search(text)) and not heading.search(before.lstrip("\ufeff")):
            lines = textwrap.wrap(message.render(lang), _WIDTH - 2, break_on_hyphens=False)
            comment = "".join(f"# {line}{newline}" for line in lines)
            text = text[: found.start()] + comment + text[found.start() :]
    return text


def with_lost_comments(text: str, before: str, lang: str) -> str:
    """A comment whose row is gone moves to the end of the file, with that row."""
    lost = [
        line.strip()
        for line in before.splitlines()
        if (found := re.search(r"(?:^|\s)(#.*)", line)) and found[1].rstrip() not in text
    ]
    if not lost:
        return text
    newline = "\r\n" if "\r\n" in text else "\n"
    lines = [say("Your comments on entries that the model no longer has:").render(lang), *lost]
    return text.rstrip("\r\n") + newline * 2 + "".join(f"# {line}{newline}" for line in lines)
