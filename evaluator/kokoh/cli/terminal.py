"""Plain, aligned text for the terminal. Colour is dropped where the output is not one."""

import shutil
import textwrap
from collections.abc import Iterable, Sequence

import click

from kokoh.cli.common import plain_text
from kokoh.core.language import say
from kokoh.reporting.parts.derivation import Line

COLOURS = {"NC": "red", "U": "yellow", "C": "green"}


def width() -> int:
    return min(max(shutil.get_terminal_size((110, 24)).columns, 60), 120)


def heading(text: str, colour: str | None = None) -> None:
    click.echo()
    click.secho(plain_text(text), bold=True, fg=colour)


def paragraph(text: str, indent: int = 2, bullet: str = "") -> None:
    first, rest = " " * indent + bullet, " " * (indent + len(bullet))
    wrapped = textwrap.fill(
        text,
        width(),
        initial_indent=first,
        subsequent_indent=rest,
        break_on_hyphens=False,
        break_long_words=False,
    )
    click.echo(plain_text(wrapped))


def plan_banner(planned: int, lang: str) -> None:
    """Nothing for round 0, the building as it stands."""
    if planned:
        text = say(
            "PLANNED RETROFIT, ROUND {round}. This is not the building as it stands.", round=planned
        )
        click.secho(text.render(lang), bold=True, fg="magenta")


def columns(rows: Sequence[Sequence[str]], header: Sequence[str] = (), indent: int = 2) -> None:
    table = [
        [" ".join(plain_text(cell).split()) for cell in row]
        for row in ([header] if header else []) + list(rows)
    ]
    widths = [min(max(map(len, column)), 48) for column in zip(*table, strict=True)]
    for number, row in enumerate(table):
        cells = [
            click.style(cell, fg=COLOURS.get(cell), dim=bool(header) and not number)
            + " " * (width - len(cell))
            for cell, width in zip(row, widths, strict=True)
            if width
        ]
        click.echo((" " * indent + "  ".join(cells)).rstrip())


def tree(lines: Iterable[Line], again: str) -> None:
    """A derivation, indented by depth. `again` marks a step that was shown before."""
    for line in lines:
        margin = "  " * (line.depth + 1)
        name = line.id + (f" ({line.where})" if line.where else "")
        value = f" = {line.result}" if line.result else ""
        note = (
            again
            if line.repeated and line.formula
            else "; ".join(filter(None, (line.title, line.origin)))
        )
        click.echo(
            margin
            + click.style(plain_text(name + value), bold=True)
            + click.style(plain_text(f"   {note}"), dim=True)
        )
        for text in () if line.repeated else filter(None, (line.formula, line.numbers)):
            click.echo(plain_text(f"{margin}  │ {text}"))
