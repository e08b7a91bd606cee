"""Which of a checklist's statements a building is asked, and at which hazard."""

from __future__ import annotations

import operator
from functools import reduce
from typing import TYPE_CHECKING, Any, NamedTuple

from kokoh.engine.arrays import Label, Value, cells_of, paired, select
from kokoh.engine.cells import NA, Cell, Unknown, joined
from kokoh.engine.compiler import compiled
from kokoh.engine.nodes import HAZARD, Node

if TYPE_CHECKING:
    from kokoh.engine.run import Run


class Asked(NamedTuple):
    """`mask` says in which cells. `key` is the same wherever the check has these parameters."""

    check: Node
    hazard: Label
    item: dict[str, Any]
    mask: Value
    key: object


class Listing(NamedTuple):
    asked: list[Asked]
    undecided: Unknown | None = None  # why the checklist may apply at more places


def key_of(check: Node, scope: Any) -> object:
    return (check, *map(scope.__getitem__, check.parameters)) if check.parameters else check


def listing(checklist: Node, items: list[dict[str, Any]], only: Label | None, run: Run) -> Listing:
    when = run.rule(checklist)(run)
    gaps = [cell for cell in cells_of(when) if type(cell) is Unknown]
    labels = {HAZARD: run.extent(HAZARD).labels} if True in cells_of(when) else {}
    asked = []
    for hazard in [only] if labels and only is not None else labels.get(HAZARD, ()):
        chosen = paired(operator.is_, select(when, {HAZARD: hazard}, labels), True)
        band = mask = None
        for item in items if True in cells_of(chosen) else ():
            if item["band"] != band:
                band = item["band"]
                reached = True if band == "always" else compiled(band, run.rulebook)(run)
                mask = _mask(chosen, select(reached, {HAZARD: hazard}, labels))
            if mask is not False:
                check = run.nodes[item["id"]]
                asked.append(Asked(check, hazard, item, mask, key_of(check, item["with"])))
    return Listing(asked, reduce(joined, gaps) if gaps else None)


def _mask(chosen: Value, reached: Value) -> Value:
    mask = paired(_within_band, chosen, reached)
    return cells_of(mask)[0] if len(set(cells_of(mask))) == 1 else mask


def _within_band(listed: bool, reached: Cell) -> Cell:
    return listed and reached is not NA and reached
