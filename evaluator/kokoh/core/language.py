"""Messages in English and Indonesian. The English text is the key of its translation."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache

from kokoh.core.data import data_folder

LANGUAGES = ("en", "id")
_ROUNDING_ERROR = 1e-12  # what is left where equal figures are subtracted


@dataclass(frozen=True)
class Message:
    """A sentence whose language is chosen when it is shown."""

    template: str
    fields: Mapping[str, object] = field(default_factory=dict)

    def render(self, lang: str = "en") -> str:
        shown = {name: _show(value, lang) for name, value in self.fields.items()}
        return translate(self.template, lang).format(**shown)

    def __str__(self) -> str:
        return self.render()


def say(template: str, /, **fields: object) -> Message:
    """A message. Keep the template a literal, so that a test can find its translation."""
    return Message(template, fields)


def in_every_language(message: Message) -> dict[str, str]:
    return {lang: message.render(lang) for lang in LANGUAGES}


def translate(english: str, lang: str) -> str:
    return english if lang == "en" else catalogue(lang).get(english, english)


def translator(lang: str) -> Callable[..., str]:
    """The `_` of a template."""
    return lambda english, **fields: Message(english, fields).render(lang)


@cache
def catalogue(lang: str) -> dict[str, str]:
    import yaml

    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    entries: dict[str, str] = {}
    for path in sorted((data_folder("reports") / "wording" / lang).glob("*.yaml")):
        entries |= yaml.load(path.read_text(encoding="utf-8"), loader) or {}
    return entries


def pick(texts: Mapping[str, str], lang: str) -> str:
    """One language of a rule's `{en: ..., id: ...}` text."""
    return texts.get(lang) or texts.get("en", "")


def shortened(text: str, most: int) -> str:
    """At most so many characters, with a mark where the text was cut."""
    return text if len(text) <= most else f"{text[: most - 1]}…"


def decimals_for(number: float, digits: int = 4) -> int:
    """The decimals that show `digits` figures, or all of a short figure such as a typed one."""
    if number == 0 or not math.isfinite(number):
        return 0
    is_short = math.isclose(float(f"{number:.7e}"), number, rel_tol=1e-12)
    mantissa, _, exponent = f"{number:.{7 if is_short else digits - 1}e}".partition("e")
    return max(0, len(mantissa.partition(".")[2].rstrip("0")) - int(exponent))


def format_number(
    number: float, lang: str = "en", digits: int = 4, decimals: int | None = None
) -> str:
    """With the separators of the language. `decimals` lines up the figures of a column."""
    if abs(number) < _ROUNDING_ERROR:
        number = 0.0
    size = abs(number)
    if size == math.inf:
        return "∞" if number > 0 else "-∞"
    if size >= 1e12 or (0 < size < 1e-6 and decimals is None):
        text = f"{number:.{digits}g}"
    else:
        decimals = decimals_for(number, digits) if decimals is None else decimals
        text = f"{number:z{',' if size >= 10_000 else ''}.{decimals}f}"
    return text.translate(str.maketrans(",.", ".,")) if lang == "id" else text


def format_ratio(ratio: float | None, lang: str = "en") -> str:
    """Two decimals, or more where those would hide on which side of 1 the ratio lies."""
    if ratio is None:
        return ""
    text = f"{ratio:.2f}" if not 1e-9 < abs(ratio - 1) < 0.005 else f"{ratio:.4f}"
    return text.replace(".", ",") if lang == "id" else text


def _show(value: object, lang: str) -> object:
    if isinstance(value, Message):
        return value.render(lang)
    if isinstance(value, Mapping):
        return pick(value, lang)
    if isinstance(value, float):
        return format_number(value, lang, digits=6)
    return value
