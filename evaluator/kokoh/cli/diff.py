"""`kokoh diff`"""

from collections.abc import Iterable
from pathlib import Path

import click

from kokoh.api import evaluate
from kokoh.cli import terminal
from kokoh.cli.common import (
    FILE,
    lang_option,
    load_with_options,
    plain_text,
    rules_option,
    set_option,
    split_standards,
    standards_option,
    units_option,
)
from kokoh.core.errors import Place, error
from kokoh.core.language import say
from kokoh.core.outputs import write_output
from kokoh.engine.result_format import as_json
from kokoh.inputs.building.attachments import refuse_to_overwrite
from kokoh.reporting.comparison import Pages, chapters, comparison_report, overview
from kokoh.reporting.parts.blocks import Block, Bullets, Heading, Paragraph, Table
from kokoh.review.diff import Comparison, with_editions

FIGURES_IN_TERMINAL, FIGURES_ON_PAGE = 8, 30


@click.command()
@click.argument("a", type=FILE)
@click.argument("b", type=FILE, required=False)
@standards_option
@set_option
@click.option(
    "--round",
    "rounds",
    multiple=True,
    metavar="N|last",
    help="The planned round of retrofit on side B; given twice, those of A and of B.",
)
@rules_option
@click.option("-o", "--output", type=FILE, metavar="OUT.html", help="Write a page with charts.")
@click.option("--json", "prints_json", is_flag=True, help="Print every difference as JSON.")
@units_option
@lang_option
def diff(
    a: Path,
    b: Path | None,
    standards: tuple[str, ...],
    settings: tuple[str, ...],
    rounds: tuple[str, ...],
    rules: tuple[Path, ...],
    output: Path | None,
    prints_json: bool,
    units: str,
    lang: str,
) -> None:
    """Compare two buildings, or one under two editions.

    With one file, A is the file as it stands, and B is the file under --standards, --set and
    --round. An edition takes the place of the file's own. With two files, --standards and --set
    apply to both.
    """
    if not (b or standards or settings or rounds):
        raise error(None, say("Name a second file, or add --standards, --set or --round."))
    if len(rounds) > 2:
        raise error(None, say("Give --round once for side B, or twice for A and B."))
    before, after = (None, None, *rounds)[-2:]
    if output and output.suffix.lower() != ".html":
        message = say("{text} is not one of: {options}.", text=repr(output.suffix), options=".html")
        raise error(Place(str(output)), message)
    first = load_with_options(a, standards if b else (), settings if b else (), rules, None, before)
    if standards and not b:
        standards = tuple(with_editions(first, split_standards(standards)))
    second = load_with_options(b or a, standards, settings, rules, None, after)
    comparison = Comparison(evaluate(first), evaluate(second))
    if output:
        from kokoh.reporting.formats.markup import html

        for building in (first, second):
            refuse_to_overwrite(building, output)
        pages = Pages(comparison, lang, units, FIGURES_ON_PAGE)
        write_output(output, html(comparison_report(pages), pages.text, None), "comparison")
        click.echo(plain_text(say("Wrote {path}", path=output).render(lang)), err=prints_json)
    if prints_json:
        click.echo(as_json(comparison.to_dict()).encode(), nl=False)
    elif not output:
        pages = Pages(comparison, lang, units, FIGURES_IN_TERMINAL)
        _print([overview(pages), *chapters(pages)])


def _print(blocks: Iterable[Block]) -> None:
    for block in blocks:
        match block:
            case Heading():
                terminal.heading(block.text)
            case Paragraph():
                terminal.paragraph(block.text)
            case Bullets():
                for item in block.items:
                    terminal.paragraph(item, bullet="- ")
            case Table():
                _print_table(block)


def _print_table(table: Table) -> None:
    """A row with an id leads with that, and its title, which can be long, comes last."""
    header = [column.title for column in table.columns]
    rows = [[cell.text for cell in row.cells] for row in table.rows]
    if ids := [row.cells[0].detail for row in table.rows if row.cells[0].detail]:
        header = ["Id", *header[1:], header[0]]
        rows = [[name, *row[1:], row[0]] for name, row in zip(ids, rows, strict=True)]
    terminal.columns(rows, header)
