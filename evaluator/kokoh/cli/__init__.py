"""The `kokoh` command. A subcommand's module is imported only when it is used."""

import atexit
import gc
import io
import os
import sys
from importlib import import_module
from typing import Any

import click

from kokoh.cli.common import chosen_language, plain_text
from kokoh.core.errors import KokohError, Place, Refusal, error
from kokoh.core.language import say
from kokoh.core.progress import ProgressLine, watched_by
from kokoh.version import __version__

# The name of each command, and its `module.function` in this package.
COMMANDS = {
    "new": "new.new",
    "serve": "serve.serve",
    "check": "check.check",
    "explain": "explain.explain",
    "plan": "plan.plan",
    "report": "report.report",
    "retrofit": "retrofit.command.retrofit",
    "convert": "convert.convert",
    "import": "importing.import_exports",
    "spectrum": "spectrum.spectrum",
    "match": "match.match",
    "audit": "audit.audit",
    "verify": "verify.verify",
    "bundle": "bundle.bundle",
    "diff": "diff.diff",
    "batch": "batch.batch",
    "rules": "rules.rules",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        module, _, function = COMMANDS[cmd_name].rpartition(".")
        command: click.Command = getattr(import_module(f"kokoh.cli.{module}"), function)
        return command

    def invoke(self, ctx: click.Context) -> Any:
        # Before numpy loads. The matrices are small, so threads only cost time.
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
        # Rules make many objects that stay, so frequent searches for garbage only cost time.
        gc.set_threshold(200_000, 20, 100)
        atexit.register(gc.freeze)
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(encoding="utf-8", errors="replace")
        if sys.stderr.isatty():
            ctx.with_resource(watched_by(ProgressLine(sys.stderr, lambda: chosen_language(ctx))))
        try:
            return super().invoke(ctx)
        except KokohError as fault:
            problem = fault
        except Refusal as refusal:
            problem = error(None, refusal.message)
        except BrokenPipeError:
            raise  # click ends quietly
        except OSError as fault:
            place = Place(str(fault.filename)) if fault.filename else None
            cause = fault.strerror or str(fault)
            problem = error(place, say("Cannot read or write: {cause}.", cause=cause))
        click.echo(plain_text(problem.render(chosen_language(ctx))), err=True)
        raise click.exceptions.Exit(2)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="kokoh")
def main() -> None:
    """Screen existing buildings for earthquakes, by ASCE 41-17 Tier 1 and SNI."""
