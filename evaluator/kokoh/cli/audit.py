"""`kokoh audit`"""

from typing import Any

import click

from kokoh.api import evaluate
from kokoh.cli import terminal
from kokoh.cli.common import building_argument, lang_option, plain_text, units_option
from kokoh.core.language import say
from kokoh.engine import result_format
from kokoh.engine.building import Building
from kokoh.reporting.parts import audit_wording
from kokoh.reporting.parts.derivation import Line
from kokoh.reporting.parts.page import Page
from kokoh.review import audit as claims

COLOURS = {"unsafe": "red", "both": "red", "unknown": "yellow"}


@click.command()
@building_argument
@click.option("--json", "as_json", is_flag=True, help="Print the audit as JSON.")
@units_option
@lang_option
def audit(building: Building, as_json: bool, units: str, lang: str) -> None:
    """Compare the file's `claims` with the result, unsafe ones first."""
    page = Page(evaluate(building), lang, units)
    audited = page.audited
    if as_json:
        click.echo(result_format.as_json(_as_dict(page, audited)).encode(), nl=False)
        return
    click.secho(plain_text(page.result.name), bold=True)
    terminal.plan_banner(building.round, lang)
    for key, value in building.changes.items():
        terminal.paragraph(page(say("With {key} set to {value}.", key=key, value=value)))
    nothing = say("The file has no `claims`. List there what the evaluation reports, by id.")
    terminal.paragraph(page(audit_wording.tally(audited) if audited else nothing))
    for each in audited:
        if each.side:
            _difference(page, each, each.side)
    for agrees, title in ((None, say("Cannot be recomputed")), (True, say("Agrees"))):
        rows = [
            [each.node.id, *row[:3]]
            for each in audited
            if each.agrees is agrees
            for row in audit_wording.figures(page, each)
        ]
        if rows:
            terminal.heading(page(title))
            terminal.columns(
                rows, [page(say("Id")), "", page(say("Claimed")), page(say("Computed"))]
            )
    if page.doubts:
        terminal.heading(page(say("Doubts about the input")))
    for doubt in (each.finding for each in page.doubts):
        text = f"{page(doubt.node.title)} ({doubt.node.id}). {page(doubt.node.remedy)}"
        terminal.paragraph(text, bullet="- ")


def _difference(page: Page, each: claims.Audited, side: str) -> None:
    title = f"{page(audit_wording.SIDE_WORDS[side])}: {page.title(each.node.id)} ({each.node.id})"
    terminal.heading(title, COLOURS.get(side))
    rows = audit_wording.figures(page, each)
    several = len({row[-1] for row in rows}) > 1
    terminal.columns(
        [
            [
                where,
                page(
                    say(
                        "claimed {claimed}, computed {computed}",
                        claimed=claimed,
                        computed=computed or "?",
                    )
                ),
                share,
                finding if several else "",
            ]
            for where, claimed, computed, share, finding in rows
        ]
    )
    terminal.paragraph(f"{page(audit_wording.why(each))} {audit_wording.consequences(page, each)}")
    terminal.tree(audit_wording.brief_derivation(page, each.lead[0]), "")


def _as_dict(page: Page, audited: list[claims.Audited]) -> dict[str, Any]:
    building = page.result.building
    return {
        "format": result_format.FORMAT,
        "name": building.name,
        "input_sha256": building.sha256,
        "standards": building.standards,
        "changes": building.changes,
        **result_format.plan_mark(building),
        "claims": [
            {
                "id": each.node.id,
                "agrees": each.agrees,
                "side": each.side,
                "cells": [
                    result_format.claim_row(page.result, cell) | {"side": lean and lean.side}
                    for cell, lean in zip(each.cells, each.leans, strict=True)
                ],
                "verdicts": [
                    {"id": node.id, "at": at, "computed": before, "if_claimed": after}
                    for node, at, before, after in each.changes
                ],
                "derivation": [
                    _sentence(line)
                    for line in (
                        audit_wording.brief_derivation(page, each.lead[0]) if each.side else ()
                    )
                ],
            }
            for each in audited
        ],
    }


def _sentence(line: Line) -> str:
    name = f"{line.id} ({line.where})" if line.where else line.id
    return " = ".join(filter(None, (name, line.formula, line.numbers, line.result)))
