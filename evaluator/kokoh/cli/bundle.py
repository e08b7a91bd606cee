"""`kokoh bundle`"""

import hashlib
from pathlib import Path

import click

from kokoh.api import evaluate, load
from kokoh.cli import terminal
from kokoh.cli.common import (
    FILE,
    lang_option,
    plain_text,
    read_round,
    round_option,
    rules_option,
    units_option,
)
from kokoh.core.errors import Place, error
from kokoh.core.files import encodable
from kokoh.core.language import say
from kokoh.core.outputs import write_output
from kokoh.inputs.building.attachments import refuse_to_overwrite
from kokoh.reporting.rendering import render_report
from kokoh.review.bundles import make_bundle


@click.command()
@click.argument("file", type=FILE)
@click.option(
    "-o", "--output", required=True, type=FILE, metavar="OUT.zip", help="The zip to write."
)
@rules_option
@round_option
@units_option
@lang_option
def bundle(
    file: Path, output: Path, rules: tuple[Path, ...], planned: str | None, units: str, lang: str
) -> None:
    """Write one zip from which the evaluation can be reproduced.

    It holds the input, its files, the packs, the result and the report.
    """
    place = Place(str(output))
    if output.suffix.lower() != ".zip":
        raise error(place, say("Give the bundle a name that ends in .zip."))
    if encodable(file.name) != file.name:
        raise error(Place(str(file)), say("A zip cannot hold this file's name. Rename the file."))
    result = evaluate(load(file, rules=rules, round=read_round(planned)))
    terminal.plan_banner(result.building.round, lang)
    refuse_to_overwrite(result.building, output)
    content = make_bundle(result, render_report(result, "html", lang, units), place)
    write_output(output, content, "bundle")
    for problem in result.building.warnings:
        click.echo(plain_text(problem.render(lang)), err=True)
    click.echo(plain_text(say("Wrote {path}", path=output).render(lang)))
    click.echo(say("Bundle sha256: {hash}", hash=hashlib.sha256(content).hexdigest()).render(lang))
