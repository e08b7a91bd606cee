"""`kokoh plan`"""

from pathlib import Path

import click

from kokoh.cli import terminal
from kokoh.cli.common import (
    building_argument,
    lang_option,
    outputs_option,
    plain_text,
    units_option,
)
from kokoh.core.errors import Place, Refusal, error
from kokoh.core.language import Message, say, shortened
from kokoh.core.outputs import PLAN_MARK, refuse_other_kind, write_output
from kokoh.engine.building import Building
from kokoh.engine.run import Run
from kokoh.inputs.building.attachments import refuse_to_overwrite
from kokoh.inputs.layout.rows import stories_named
from kokoh.reporting.parts.drawing import draw_together
from kokoh.reporting.structure.elevations import elevation_drawing, elevation_title
from kokoh.reporting.structure.floors import distinct_floors
from kokoh.reporting.structure.frame_lines import distinct_lines
from kokoh.reporting.structure.members import structure_of
from kokoh.reporting.structure.plans import plan_drawing, plan_title, roomy_width
from kokoh.reporting.structure.symbols import Notation

SUFFIXES = (".svg", ".png", ".pdf")
MOST_ANALYSED = 1500  # columns and beams; a larger frame takes seconds


@click.command()
@building_argument
@outputs_option(".svg, .png or .pdf")
@click.option(
    "--stories", "--story", multiple=True, metavar="LIST", help="Only these, as in 1,3-5."
)
@click.option("--elevations", is_flag=True, help="Draw the frame lines too.")
@click.option(
    "--rigidity/--no-rigidity",
    default=None,
    help="Analyse the frame for its centres of rigidity; by default, unless it is large.",
)
@units_option
@lang_option
def plan(
    building: Building,
    outputs: tuple[Path, ...],
    stories: tuple[str, ...],
    elevations: bool,
    rigidity: bool | None,
    units: str,
    lang: str,
) -> None:
    """Draw the plans of a layout, to see that it is right."""

    def warn(message: Message) -> None:
        click.echo(plain_text(message.render(lang)), err=True)

    count = sum(len(building.labels.get(f"placed_{kind}", ())) for kind in ("column", "beam"))
    is_analysed = count <= MOST_ANALYSED if rigidity is None else rigidity
    if not (structure := structure_of(Run(building), is_analysed)):
        message = say("There is no `layout` to draw. Give the grid and the members under that key.")
        raise error(Place(str(building.path)), message)
    for output in outputs:
        if output.suffix.lower() not in SUFFIXES:
            raise error(
                Place(str(output)), say("Write one of: {options}.", options=", ".join(SUFFIXES))
            )
        refuse_to_overwrite(building, output)
        refuse_other_kind(output, "plan")
    try:
        chosen = stories_named(",".join(stories), building)
    except Refusal as refusal:
        raise error(Place(f"--stories {','.join(stories)}"), refusal.message) from None
    for problem in building.warnings:
        click.echo(plain_text(problem.render(lang)), err=True)

    words, width = Notation(lang, units), roomy_width(structure)
    drawings = [
        (plan_title(structure, group), plan_drawing(structure, group, words, width=width))
        for group in distinct_floors(structure, chosen)
    ]
    if elevations and not structure.levels:
        warn(say("Elevations need the height of every story."))
    elif elevations:
        drawings += [
            (elevation_title(lines), elevation_drawing(structure, lines, words, width=width))
            for lines in distinct_lines(structure)
        ]
    if rigidity is None and not is_analysed:
        warn(say("The frame is large, so the centres of rigidity are drawn only with --rigidity."))
    elif not all(structure.centres.values()):
        for message in (say("Some centres cannot be worked out yet."), *structure.centres_lack()):
            warn(message)
    changes = [f"{key} = {value}" for key, value in building.changes.items()]
    planned = [words(say("Planned retrofit, round {round}", round=building.round))]
    name = shortened("; ".join([*planned * bool(building.round), building.name, *changes]), 110)
    terminal.plan_banner(building.round, lang)
    titled = [(words(title), name, drawing) for title, drawing in drawings]
    for output in outputs:
        write_output(output, draw_together(titled, output.suffix[1:].lower(), PLAN_MARK), "plan")
        click.echo(plain_text(say("Wrote {path}", path=output).render(lang)))
