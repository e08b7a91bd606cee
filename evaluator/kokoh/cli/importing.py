"""`kokoh import`"""

import re
import sys
import textwrap
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

from kokoh.api import load
from kokoh.cli.common import FILE, lang_option, plain_text, rules_option
from kokoh.core.errors import KokohError, Place, error
from kokoh.core.files import decode_as_saved, encodable, read_bytes, write_atomically
from kokoh.core.language import Message, say
from kokoh.engine.building import Options
from kokoh.inputs.building.loading import MOST_BYTES
from kokoh.inputs.csi.export_files import read_export
from kokoh.inputs.extraction.offers import ListedCase, ListedTable, describe, distinct_cases
from kokoh.inputs.extraction.request import ANALYSES, typed_request
from kokoh.inputs.merging.merge import merge
from kokoh.inputs.merging.site_values import MOST_SOURCE_BYTES, merge_hazard
from kokoh.inputs.model.importing import AS_MODEL, import_model
from kokoh.inputs.sheets.spreadsheets import LARGEST_FILE


@click.command("import")
@click.argument("file", type=FILE)
@click.argument("exports", type=FILE, nargs=-1, required=True)
@click.option(
    "--as",
    "analysis",
    type=click.Choice([*ANALYSES, "hazard", AS_MODEL], case_sensitive=False),
    help="The forces behind the cases: design (reduced by R/Ie), linear (unreduced), ... "
    "Or model, for the whole structure in an .e2k or .$et file. "
    "Or hazard, for a calculator's text or address, or a USGS reply (- is standard input).",
)
@click.option("--x", multiple=True, metavar="CASE", help="The case in X; pushovers can be several.")
@click.option("--y", multiple=True, metavar="CASE", help="The case in Y.")
@click.option("--hazard", default="", metavar="NAME", help="For --as linear, such as BSE-1E.")
@click.option("--record", default="", metavar="NAME", help="For --as history.")
@click.option("--units", default="", metavar="FORCE,LENGTH", help="Where a table states none.")
@click.option("--base", default="", metavar="STORY", help="Take this floor as the base.")
@click.option("--by-order", is_flag=True, help="Match stories from the bottom up, not by name.")
@click.option("--seismic", is_flag=True, help="Confirm that a doubted case is an earthquake.")
@click.option(
    "--modal", "modal_case", default="", metavar="CASE", help="One of several modal cases."
)
@click.option(
    "--angle", multiple=True, metavar="[NAME=]DEGREES", help="From X to axis 2 of piers, columns."
)
@click.option(
    "--joints", default="", metavar="A,B,...", help="SAP2000: a joint a floor, bottom up."
)
@click.option("--levels", default="", metavar="Z,Z,...", help="SAP2000: Z of the base and floors.")
@click.option("--overwrite", is_flag=True, help="Replace facts that differ from the export.")
@click.option("--keep", is_flag=True, help="Keep facts that differ, and import the rest.")
@rules_option
@lang_option
def import_exports(
    file: Path,
    exports: tuple[Path, ...],
    analysis: str | None,
    units: str,
    angle: tuple[str, ...],
    joints: str,
    levels: str,
    rules: tuple[Path, ...],
    lang: str,
    **choices: Any,
) -> None:
    """Merge ETABS and SAP2000 tables into a building file. With no case named, list them.

    With --as model, write the layout of an ETABS model.
    With --as hazard, merge what a hazard calculator gave.
    """
    if file.suffix.lower() == ".xlsx" and _is_building(file, rules):
        message = say(
            "Kokoh does not rewrite a workbook, which would lose its formulas and layout. Make a "
            ".yaml file of it with `kokoh convert`, and import into that."
        )
        raise error(Place(str(file)), message)
    if file.suffix.lower() not in (".yaml", ".yml"):
        message = say("Name the building's .yaml file first, and then the exports.")
        raise error(Place(str(file)), message)
    if analysis == AS_MODEL:
        overwrite, _ = choices.pop("overwrite"), choices.pop("keep")
        if len(exports) > 1 or any([units, angle, joints, levels, *choices.values()]):
            message = say(
                "--as model takes one model file, and no options for results. Import its results "
                "with a second command."
            )
            raise error(None, message)
        _import_model(file, exports[0], Options(rules=rules), overwrite, lang)
        return
    if analysis == "hazard" or _is_address(exports[0]):
        _import_hazard(file, exports, rules, lang, choices["overwrite"], choices["keep"])
        return
    request = typed_request(angle, joints, levels, analysis=analysis or "", **choices)
    tables = [
        table
        for export in exports
        for table in read_export(read_bytes(export, LARGEST_FILE), str(export), units)
    ]
    listed = [] if request.cases else describe(tables)
    _show(_listing(listed, lang), lang)
    content = read_bytes(file, MOST_BYTES) if file.exists() else b""
    text = decode_as_saved(content)
    merged = merge(text, file, tables, request, Options(rules=rules))
    has_cases = any(table.cases or table.is_curve for table in listed)
    if not (merged.imported or has_cases or request.keep):
        message = say("There are no results or stories here that Kokoh can use.")
        raise error(Place(", ".join(map(str, exports))), message)
    lines: list[Message | str] = []
    if merged.imported:
        if merged.text != text:
            write_atomically(file, merged.text)
        width = max(len(fact) for fact, _ in merged.imported)
        lines.append(say("Imported into {file}:", file=str(file)))
        lines += [f"  {fact:{width}}  {table}" for fact, table in merged.imported]
    lines += [say("Note: {note}", note=note) for note in merged.notes]
    if has_cases:
        lines.append(
            say(
                "To import the results of a case, add --as design, linear, history or pushover, "
                "with --x CASE, --y CASE or both."
            )
        )
    _show(lines, lang)


def _import_model(file: Path, model: Path, options: Options, overwrite: bool, lang: str) -> None:
    text = decode_as_saved(read_bytes(file, MOST_BYTES) if file.exists() else b"")
    content = read_bytes(model, LARGEST_FILE)
    done = import_model(text, file, content, str(model), options, overwrite=overwrite, lang=lang)
    if done.text != text:
        write_atomically(file, done.text)
    lines: list[Message | str] = [say("Imported into {file}:", file=str(file))]
    lines += [f"  {done.summary.render(lang)}", say("Left out or simplified:")]
    lines += [_wrapped(each.render(lang)) for each in done.left_out]
    _show([*lines, *(say("Note: {note}", note=note) for note in done.notes)], lang)


def _is_address(source: Path) -> bool:
    return bool(re.search(r"^https?:|\?\w+=", str(source)))


def _import_hazard(
    file: Path,
    sources: Sequence[Path],
    rules: Sequence[Path],
    lang: str,
    overwrite: bool,
    keep: bool,
) -> None:
    if len(sources) > 1:
        raise error(None, say("Name one file, or one address in quotes, or - for standard input."))
    source = str(sources[0])
    if source == "-":
        source, content = "stdin", sys.stdin.buffer.read(MOST_SOURCE_BYTES + 1)
        if len(content) > MOST_SOURCE_BYTES:
            raise error(Place(source), say("The file is over the limit of {mb} MB.", mb=2))
    elif _is_address(sources[0]):
        source = re.sub(r"^(https?:)/+", r"\1//", encodable(sources[0].as_posix()))
        content = source.encode("utf-8")
    else:
        content = read_bytes(sources[0], MOST_SOURCE_BYTES)
    text = decode_as_saved(read_bytes(file, MOST_BYTES) if file.exists() else b"")
    options = Options(rules=rules)
    merged = merge_hazard(text, file, content, source, options, overwrite=overwrite, keep=keep)
    if merged.text != text:
        write_atomically(file, merged.text)
    lines: list[Message | str] = [say("Imported into {file}:", file=str(file))]
    lines += [f"  {fact:18}  {value}" for fact, value in merged.imported]
    _show([*lines, *(say("Note: {note}", note=note) for note in merged.notes)], lang)


def _is_building(file: Path, rules: tuple[Path, ...]) -> bool:
    try:
        return bool(load(file, rules=rules))
    except KokohError:
        return False


def _show(lines: Sequence[Message | str], lang: str) -> None:
    for line in lines:
        click.echo(plain_text(line if isinstance(line, str) else line.render(lang)))


def _listing(tables: Sequence[ListedTable], lang: str) -> list[str]:
    lines = []
    for file in dict.fromkeys(table.file for table in tables):
        own = [table for table in tables if table.file == file]
        lines.append(file)
        for table in own:
            if table.read:
                line = say("{table}: {rows} rows", table=table.title, rows=table.rows)
                lines.append(f"  {line.render(lang)}")
        if unread := ", ".join(table.title for table in own if not table.read):
            lines.append(_wrapped(say("Not used: {tables}", tables=unread).render(lang)))
        if cases := distinct_cases(own):
            lines.append(f"  {say('Cases:').render(lang)}")
            lines += [f"    {_case(case, lang)}" for case in cases]
    return lines


def _case(case: ListedCase, lang: str) -> str:
    steps = say("{count} steps", count=case.steps).render(lang) if case.steps > 1 else ""
    details = ", ".join(filter(None, [case.type, steps]))
    return f"{case.name}  ({details})" if details else case.name


def _wrapped(text: str) -> str:
    return textwrap.fill(text, 100, initial_indent="  ", subsequent_indent="    ")
