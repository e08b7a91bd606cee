"""The result as JSON. docs/result.md describes the format."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from functools import lru_cache
from itertools import product
from typing import TYPE_CHECKING, Any

import orjson

from kokoh.engine.arrays import (
    At,
    Label,
    Layout,
    cells_of,
    labelled,
    labels_along,
    layout_of,
    spread,
)
from kokoh.engine.cells import NA, Cell, Range, Unknown, is_known
from kokoh.engine.checks import Check
from kokoh.engine.claims import Claim
from kokoh.engine.nodes import Node
from kokoh.engine.units import PLAIN, Dimension, result_unit
from kokoh.version import __version__

if TYPE_CHECKING:
    from kokoh.engine.result import Result

FORMAT = 1
MOST_KEPT = 20_000


class Lines(list[str]):
    """Rows that are JSON already."""


def result_json(result: Result) -> str:
    building = result.building
    data = {
        "format": FORMAT,
        "kokoh": __version__,
        "name": building.name,
        "input_sha256": building.sha256,
        "standards": building.standards,
        "changes": building.changes,
        "files": [
            {"path": path, "sha256": sha} for path, sha in sorted(building.attachments.items())
        ],
        "packs": [
            {"id": pack.id, "version": pack.version, "sha256": pack.sha256}
            for pack in result.rulebook.packs
        ],
        "values": Lines(_value_lines(result)),
        "checks": Lines(_check_lines(result)),
        "claims": [claim_row(result, claim) for claim in result.claims],
        "notes": [
            {"id": notice.id, "level": notice.level, "text": str(notice.message)}
            for notice in result.notices
        ],
    }
    return as_json(data)


def as_json(data: dict[str, Any]) -> str:
    """One row a line, so that two results can be compared with any diff tool."""
    parts: list[str] = []
    for key, value in data.items():
        parts += [",\n" if parts else "{\n", f'"{key}":']
        if isinstance(value, Lines):
            parts += ["[\n", ",\n".join(value), "\n]"] if value else ["[]"]
        elif (text := _text(value)).startswith('[{"id":'):
            # Inside a JSON string a quote is escaped, so this matches only between rows.
            parts += ["[\n", text[1:-1].replace('},{"id":', '},\n{"id":'), "\n]"]
        else:
            parts.append(text)
    return "".join([*parts, "\n}\n"])


def _text(data: object) -> str:
    return orjson.dumps(data).decode()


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


def exported(result: Result, node: Node, at: At, cell: Cell) -> tuple[Any, str]:
    """A known cell as JSON gives it, and its unit."""
    unit, factor = _unit(node, result.dimension(node, at))
    return _plain(cell, node, factor), unit


def _value_lines(result: Result) -> Iterator[str]:
    """Put together as text, since a result has hundreds of rows that differ in little."""
    run, places = result.run, {}
    for name in sorted(result.evaluated, key=result.rulebook.positions.__getitem__):
        if (value := run[name]) is NA or type(value) is Unknown:
            continue
        node = run.nodes[name]
        if node.kind == "axis" or node.type == "record":
            continue
        layout, cells, origins = layout_of(value), cells_of(value), result.origins(name)
        if layout not in places:
            labels = [tuple(labels_along(axis, size, result.labels)) for axis, size in layout]
            places[layout] = _places(layout, *labels)
        if type(origins) is str and node.unit != "any":
            head, tail, factor = _frame(node, origins)
            texts = zip(places[layout], _cell_texts(cells, node, factor), strict=True)
            yield from [f'{head}{at},"value":{text}{tail}' for at, text in texts if text]
            continue
        for (at, cell), origin in zip(
            labelled(value, result.labels), spread(origins, layout), strict=True
        ):
            if is_known(cell):
                figure, unit = exported(result, node, at, cell)
                yield _text({"id": name, "at": at, "value": figure, "unit": unit, "origin": origin})


@lru_cache(maxsize=64)
def _places(layout: Layout, *labels: Sequence[Label]) -> list[str]:
    axes = [axis for axis, _ in layout]
    return [_text(dict(zip(axes, place, strict=True))) for place in product(*labels)]


@lru_cache(maxsize=4096)
def _frame(node: Node, origin: str) -> tuple[str, str, float]:
    """What stands before a row's labels and after its value, and the factor of its unit."""
    unit, factor = _unit(node, node.dimension or PLAIN)
    return f'{{"id":{_text(node.id)},"at":', f',"unit":{_text(unit)},"origin":"{origin}"}}', factor


def _cell_texts(cells: list[Cell], node: Node, factor: float) -> list[str]:
    """Empty for a cell that is not known."""
    is_usual = node.type == "number"
    return [
        text  # with no exponent, and neither inf nor nan, this is JSON already
        if is_usual
        and type(cell) is float
        and "e" not in (text := f"{cell / factor + 0.0:.10}")
        and "n" not in text
        else ""
        if cell is NA or type(cell) is Unknown
        else _text(_plain(cell, node, factor))
        for cell in cells
    ]


def _check_lines(result: Result) -> Iterator[str]:
    """A row that is N/A or unknown throughout reads the same in every building, so it is kept."""
    kept: dict[object, str] = result.rulebook.memo.setdefault(("check lines",), {})
    if len(kept) > MOST_KEPT:
        kept.clear()
    for row in result.rows:
        cells = row.cells
        if row.answer or not (cells is NA or (type(cells) is Unknown and not cells.from_range)):
            yield _text(check_row(result.check(row)))
        elif line := kept.get(key := (row.node, row.checklist, row.hazard, cells)):
            yield line
        else:
            yield kept.setdefault(key, _text(check_row(result.check(row))))


def check_row(check: Check) -> dict[str, Any]:
    ratio, gap = check.ratio, check.gap
    row: dict[str, Any] = {
        "id": check.id,
        "at": check.at,
        "table": check.table,
        "status": check.status,
        "ratio": None if ratio is None else _figure(ratio),
        "missing": list(gap.missing) if gap else [],
        "category": check.category,
    }
    if check.computed == "NC":
        row["where"] = check.failing
    if gap and (gap.from_range or len(gap.causes) > len(gap.missing)):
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


def claim_row(result: Result, claim: Claim) -> dict[str, Any]:
    claimed, unit = exported(result, claim.node, claim.at, claim.claimed)
    return {
        "id": claim.node.id,
        "at": claim.at,
        "claimed": claimed,
        "computed": exported(result, claim.node, claim.at, claim.computed)[0],
        "unit": unit,
        "agrees": claim.agrees,
    }
