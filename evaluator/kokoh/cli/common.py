"""Options that several commands share."""

import re
from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Any, Literal

import click

from kokoh.api import load
from kokoh.core.errors import Place, error
from kokoh.core.language import LANGUAGES, say
from kokoh.engine.building import Building

Command = Callable[..., Any]
FILE = click.Path(path_type=Path)
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def plain_text(text: str) -> str:
    """Users' text cannot steer the terminal."""
    return _CONTROL.sub("\ufffd", text)


def chosen_language(ctx: click.Context) -> str:
    return str(ctx.meta.get("lang", "en"))


def _remember_language(ctx: click.Context, _: click.Parameter, lang: str) -> str:
    ctx.meta["lang"] = lang
    return lang


lang_option = click.option(
    "--lang",
    type=click.Choice(LANGUAGES),
    default="en",
    envvar="KOKOH_LANG",
    callback=_remember_language,
    is_eager=True,
    help="English or Indonesian.",
)
units_option = click.option(
    "--units", type=click.Choice(["si", "us"]), default="si", help="Show SI, or kip, ft and psi."
)
templates_option = click.option(
    "--templates",
    type=FILE,
    envvar="KOKOH_TEMPLATES",
    metavar="DIR",
    help="A folder with your logo and templates.",
)
rules_option = click.option(
    "--rules", multiple=True, type=FILE, metavar="DIR", help="A folder with more packs."
)
standards_option = click.option(
    "--standards", multiple=True, metavar="PACKS", help="Use these packs instead."
)
set_option = click.option(
    "--set", "settings", multiple=True, metavar="FACT=VALUE", help="Try a change."
)
grid_option = click.option(
    "--grid", type=FILE, metavar="FILE", help="Mapped hazard values by latitude and longitude."
)

round_option = click.option(
    "--round",
    "planned",
    metavar="N|last",
    help="Judge the retrofit as planned up to this round, and not the building as it stands.",
)


def split_standards(texts: tuple[str, ...]) -> list[str]:
    return [name for text in texts for name in text.replace(",", " ").lower().split()]


def load_with_options(
    file: Path,
    standards: tuple[str, ...],
    settings: tuple[str, ...],
    rules: tuple[Path, ...],
    grid: Path | None = None,
    planned: str | None = None,
) -> Building:
    changes = {}
    for setting in settings:
        key, equals, value = setting.partition("=")
        if not equals:
            raise error(Place(f"--set {setting}"), say("Write it as FACT=VALUE."))
        changes[key.strip()] = value
    packs, chosen = split_standards(standards), read_round(planned)
    return load(file, standards=packs, rules=rules, changes=changes, grid=grid, round=chosen)


def read_round(text: str | None) -> int | Literal["last"] | None:
    """Round 0 is the building as it stands."""
    word = "0" if text is None else text.strip().lower()
    if word in ("last", "terakhir"):
        return "last"
    if not re.fullmatch("[0-9]{1,6}", word):
        raise error(Place(f"--round {text}"), say("Write the number of a round, or `last`."))
    return int(word) or None


def building_argument(command: Command) -> Command:
    """FILE, with the options on how to read it. The command gets the loaded `building`."""

    @click.argument("file", type=FILE)
    @standards_option
    @set_option
    @rules_option
    @grid_option
    @round_option
    @wraps(command)
    def loading(
        file: Path,
        standards: tuple[str, ...],
        settings: tuple[str, ...],
        rules: tuple[Path, ...],
        grid: Path | None,
        planned: str | None,
        **others: Any,
    ) -> Any:
        building = load_with_options(file, standards, settings, rules, grid, planned)
        return command(building=building, **others)

    return loading


def outputs_option(suffixes: str) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    return click.option(
        "-o",
        "--output",
        "outputs",
        multiple=True,
        required=True,
        type=FILE,
        metavar="OUT",
        help=f"{suffixes}; give it again for more.",
    )
