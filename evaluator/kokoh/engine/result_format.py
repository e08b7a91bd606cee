"""The result as JSON. docs/result.md describes the format."""

import math
from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

import orjson

from kokoh.core.nodes import Node
from kokoh.core.units import PLAIN, Dimension, result_unit
from kokoh.engine.building import Building
from kokoh.engine.checks import Check
from kokoh.engine.claims import Claim
from kokoh.engine.evaluation import Evaluation
from kokoh.formulas.arrays import (
    At,
    Label,
    Shape,
    cells_of,
    labelled,
    shape_of,
    spread,
)
from kokoh.formulas.cells import NA, Cell, Range, Unknown, is_known
from kokoh.version import __version__

FORMAT = 1


def result_data(result: Evaluation) -> dict[str, Any]:
    building = result.building
    return {
        "format": FORMAT,
        "kokoh": __version__,
        "name": building.name,
        "input_sha256": building.sha256,
        "standards": building.standards,
        "changes": building.changes,
        **plan_mark(building),
        "files": [
            {"path": path, "sha256": sha} for path, sha in sorted(building.attachments.items())
        ],
        "packs": [
            {"id": pack.id, "version": pack.version, "sha256": pack.sha256}
            for pack in result.rulebook.packs
        ],
        "values": list(_value_rows(result)),
        "checks": list(map(check_row, result.checks)),
        "claims": [claim_row(result, claim) for claim in result.claims],
        "notes": [
            {"id": notice.id, "level": notice.level, "text": str(notice.message)}
            for notice in result.notices
        ],
    }


def plan_mark(building: Building) -> dict[str, Any]:
    """The keys that only the result of a planned retrofit has."""
    return {"planned": True, "round": building.round} if building.round else {}


def as_json(data: dict[str, Any]) -> str:
    """One row a line, so that two results can be compared with any diff tool."""
    entries = []
    for key, value in data.items():
        if value and isinstance(value, list) and isinstance(value[0], dict) and "id" in value[0]:
            # orjson keeps a few kB behind each row's bytes, so they must not all be held at once.
            rows = [orjson.dumps(row).decode() for row in value]
            text = ("[\n" + ",\n".join(rows) + "\n]").encode()
        else:
            text = orjson.dumps(value)
        entries.append(orjson.dumps(key) + b":" + text)
    return (b"{\n" + b",\n".join(entries) + b"\n}\n").decode()


def _figure(number: float) -> float | str:
    """Ten digits hide the noise of unit conversion. JSON has no infinity, so that is text."""
    return float(f"{number:.10g}") + 0.0 if math.isfinite(number) else str(number)


def _unit(node: Node, dimension: Dimension) -> tuple[str, float]:
    return (node.unit, 1.0) if node.unit == "g" or not node.is_number else result_unit(dimension)


def _plain(cell: Cell, node: Node, factor: float) -> Any:
    if type(cell) is float:
        is_whole = node.type == "count" and cell.is_integer() and abs(cell) < 1e15
        return int(cell) if is_whole else _figure(cell / factor)
    if type(cell) is Range:
        return [_figure(cell.low / factor), _figure(cell.high / factor)]
    return cell if cell is None or type(cell) in (str, bool) else str(cell)


def exported(result: Evaluation, node: Node, at: At, cell: Cell) -> tuple[Any, str]:
    """A known cell as JSON gives it, and its unit."""
    unit, factor = _unit(node, result.dimension(node, at))
    return _plain(cell, node, factor), unit


def _value_rows(result: Evaluation) -> Iterator[dict[str, Any]]:
    run = result.run
    places: dict[Shape, list[dict[str, Label]]] = {}
    for name in sorted(result.evaluated, key=result.rulebook.positions.__getitem__):
        node, value = run.nodes[name], run[name]
        if not is_known(value) or node.kind == "axis" or node.type == "record":
            continue
        shape = shape_of(value)
        if shape not in places:
            places[shape] = [at for at, _ in labelled(value, result.labels)]
        origins = spread(result.origins(name), shape)
        unit, factor = _unit(node, node.dimension or PLAIN)
        for at, cell, origin in zip(places[shape], cells_of(value), origins, strict=True):
            if cell is NA or type(cell) is Unknown:
                continue
            if node.unit == "any":
                unit, factor = _unit(node, result.dimension(node, at))
            figure = _plain(cell, node, factor)
            yield {"id": name, "at": at, "value": figure, "unit": unit, "origin": origin}


def check_row(check: Check) -> dict[str, Any]:
    ratio, gap = check.ratio, check.gap
    row: dict[str, Any] = {
        "id": check.id,
        "at": check.at,
        "table": check.table,
        "status": check.status,
        "ratio": None if ratio is None else _figure(ratio),
        "missing": list(check.missing),
        "category": check.category,
    }
    if check.computed == "NC":
        row["where"] = check.failing
    if check.at_least:
        row["at_least"] = True
    if check.doubts:
        row["doubts"] = list(check.doubts)
    if check.at_cap:
        row["at_cap"] = True
    if check.at_cap or (gap and (gap.from_range or len(gap.causes) > len(gap.missing))):
        row["reasons"] = list(map(str, check.reasons))
    if answer := check.answer:
        row["computed"] = check.computed
        row["answer"] = {
            "status": answer.status,
            "note": answer.note,
            "by": answer.by,
            "photos": list(answer.photos),
            "components": [
                asdict(each) | {"photos": list(each.photos)} for each in answer.components
            ],
        }
    return row


def claim_row(result: Evaluation, claim: Claim) -> dict[str, Any]:
    claimed, unit = exported(result, claim.node, claim.at, claim.claimed)
    return {
        "id": claim.node.id,
        "at": claim.at,
        "claimed": claimed,
        "computed": exported(result, claim.node, claim.at, claim.computed)[0],
        "unit": unit,
        "agrees": claim.agrees,
    }
