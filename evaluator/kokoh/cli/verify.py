"""`kokoh verify`"""

import hashlib
from pathlib import Path

import click

from kokoh.cli import terminal
from kokoh.cli.common import (
    FILE,
    grid_option,
    lang_option,
    load_with_options,
    plain_text,
    read_round,
    rules_option,
)
from kokoh.core.errors import Place, error
from kokoh.core.files import read_bytes
from kokoh.core.language import Message, say
from kokoh.review import archive
from kokoh.review.bundles import verify_bundle
from kokoh.review.verifying import Verification, verify_result

MOST_SHOWN = 8
PARTS = {
    "input": say("Input"),
    "files": say("Referred files"),
    "packs": say("Packs"),
    "values": say("Values"),
    "verdicts": say("Verdicts"),
    "other": say("Claims and notes"),
}
BUNDLE_PARTS = {**PARTS, "contents": say("Report and other files, by their hashes")}


@click.command()
@click.argument("saved", metavar="RESULT", type=FILE)
@click.argument("file", type=FILE, required=False)
@click.option(
    "--standards", multiple=True, metavar="PACKS", help="Accept a result made with these."
)
@click.option("--set", "settings", multiple=True, metavar="FACT=VALUE", help="Accept this change.")
@click.option(
    "--round", "planned", metavar="N|last", help="Accept a result for this planned round."
)
@rules_option
@grid_option
@lang_option
def verify(
    saved: Path,
    file: Path | None,
    standards: tuple[str, ...],
    settings: tuple[str, ...],
    planned: str | None,
    rules: tuple[Path, ...],
    grid: Path | None,
    lang: str,
) -> None:
    """Reproduce a saved result or a bundle.

    FILE is evaluated again and compared with RESULT. A bundle is given alone.
    Exits with 0 where all agrees, 1 where anything differs, and 2 on bad input.
    """
    place = Place(str(saved))
    if (saved.suffix.lower() == ".zip") == bool(file) or (
        not file and (standards or settings or rules or grid)
    ):
        message = say("Write `kokoh verify RESULT.json FILE`, or `kokoh verify BUNDLE.zip` alone.")
        raise error(place, message)
    if file:
        building = load_with_options(file, standards, settings, rules, grid, planned)
        found = verify_result(saved, building)
    else:
        content = read_bytes(saved, archive.MOST_BYTES)
        found = verify_bundle(content, place, read_round(planned))
        found.remarks.append(say("Bundle sha256: {hash}", hash=hashlib.sha256(content).hexdigest()))
    _show(found, PARTS if file else BUNDLE_PARTS, lang)
    if not found.holds:
        raise SystemExit(1)


def _show(found: Verification, parts: dict[str, Message], lang: str) -> None:
    click.secho(plain_text(found.fresh["name"]), bold=True)
    for part, title in parts.items():
        messages = [each.message for each in found.differences if each.part == part]
        state = say("DIFFERENT") if messages else say("the same")
        terminal.paragraph(f"{title.render(lang)}: {state.render(lang)}")
        if (more := len(messages) - MOST_SHOWN) > 0:
            messages[MOST_SHOWN:] = [say("And {count} more.", count=more)]
        for message in messages:
            terminal.paragraph(_one_line(message, lang), 4, "- ")
    if found.remarks or found.objections:
        click.echo()
    for message in found.remarks + found.objections:
        terminal.paragraph(_one_line(message, lang), bullet="- ")
    if found.holds:
        verdict = say(
            "Verified: {values} values and {checks} verdicts are reproduced.",
            values=len(found.fresh["values"]),
            checks=len(found.fresh["checks"]),
        )
    elif found.differences:
        verdict = say("Not verified: the result differs.")
    else:
        verdict = say("Not verified: the result is reproduced only on the terms above.")
    terminal.heading(verdict.render(lang), "green" if found.holds else "red")
    terminal.plan_banner(found.fresh.get("round", 0), lang)


def _one_line(message: Message, lang: str) -> str:
    """Text from the result cannot pose as a line of this output, or break its encoding."""
    return " ".join(message.render(lang).split()).encode(errors="replace").decode()
