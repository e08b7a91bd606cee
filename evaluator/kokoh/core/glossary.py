"""The Indonesian terms that Kokoh uses, and the other words that files may have for them."""

import re
from functools import cache

from kokoh.core.data import data_folder


@cache
def preferred_terms() -> dict[str, str]:
    """Each word that Kokoh does not use, in lower case, with the term that it does."""
    import yaml

    text = (data_folder("reports") / "wording" / "glossary.yaml").read_text(encoding="utf-8")
    terms = yaml.safe_load(text)
    return {other.casefold(): term["id"] for term in terms for other in term.get("not", ())}


@cache
def _other_words() -> re.Pattern[str]:
    words = "|".join(other.replace(" ", r"[\s_-]+") for other in preferred_terms())
    return re.compile(rf"\b(?:{words})\b", re.IGNORECASE)


def in_glossary_terms(text: str) -> str:
    """`Hunian Segera` as `Immediate Occupancy`."""
    terms = preferred_terms()
    return _other_words().sub(
        lambda found: terms.get(re.sub(r"[\s_-]+", " ", found[0].casefold()), found[0]), text
    )
