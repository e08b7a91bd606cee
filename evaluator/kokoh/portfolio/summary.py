"""The portfolio's table, in the order of the ranking, as rows, CSV, XLSX and GeoJSON."""

import csv
import io
import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import orjson

from kokoh.core.files import write_atomically
from kokoh.core.language import say, shortened
from kokoh.portfolio.jobs import RESULTS, SUMMARIES, Job
from kokoh.portfolio.screenings import Screening, Settings, SummaryEntry, SummaryRow
from kokoh.reporting.formats.office import (
    FILLS,
    INK,
    MOST_IN_CELL,
    keep_as_text,
    looks_like_formula,
    saved_bytes,
    xml_safe,
)

MOST_MISSING = 5
# Each column's key, and its heading and width in the workbook.
COLUMNS = {
    "rank": (say("Rank"), 10),
    "name": (say("Building"), 40),
    "score": (say("Score"), 9),
    "priority": (say("Priority"), 12),
    "recommendation": (say("Recommendation"), 18),
    "nc": (say("Not met (NC)"), 11),
    "u": (say("Unknown (U)"), 11),
    "c": (say("Met (C)"), 11),
    "na": (say("Does not apply (N/A)"), 12),
    "worst_ratio": (say("Worst ratio"), 10),
    "doubts": (say("Doubts about the input"), 13),
    "type": (say("Type"), 9),
    "risk_category": (say("Risk category"), 11),
    "year_built": (say("Year built"), 11),
    "stories": (say("Stories"), 10),
    "address": (say("Address"), 30),
    "latitude": (say("Latitude"), 11),
    "longitude": (say("Longitude"), 11),
    "standards": (say("Standards"), 24),
    "deficiencies": (say("Deficiencies"), 50),
    "missing": (say("Missing facts that would settle the most"), 50),
    "source": (say("Source"), 30),
    "result": (say("Result"), 30),
    "error": (say("Error"), 80),
    "worst_ratio_at_least": (say("The worst ratio is a lower bound"), 14),
    "overrides": (say("Answers that override the facts"), 14),
    "rapid_score": (say("Rapid score"), 10),
}


def ranked(pairs: Sequence[tuple[Job, Screening]], settings: Settings) -> list[SummaryEntry]:
    """The highest score first, an unknown score before all, and the unreadable files last."""

    def order(pair: tuple[Job, Screening]) -> tuple[bool, float, int, int]:
        row = pair[1].row
        score = math.inf if row.get("score") is None else row["score"]
        return bool(pair[1].errors), -score, -row.get("nc", 0), -row.get("u", 0)

    in_order = enumerate(sorted(pairs, key=order), start=1)
    return [
        SummaryEntry(_row(rank, job, record, settings), record) for rank, (job, record) in in_order
    ]


def _row(rank: int, job: Job, record: Screening, settings: Settings) -> SummaryRow:
    row: SummaryRow = {**dict.fromkeys(COLUMNS), **record.row, "source": job.source}
    if record.errors:
        row["error"] = record.errors[settings.lang]
    else:
        row |= {
            "rank": rank,
            "score": row["score"] and float(f"{row['score']:.4g}"),
            "standards": " ".join(record.standards),
            "deficiencies": " ".join(record.deficiencies),
            "missing": " ".join(list(record.missing)[:MOST_MISSING]),
            "result": f"{RESULTS}/{record.key}.json" if settings.out else None,
        }
    for key in ("name", "address", "source", "result", "error"):
        row[key] = row[key] and xml_safe(row[key])
    return row


def write_all(out: Path, entries: Sequence[SummaryEntry], title: str, settings: Settings) -> None:
    from kokoh.portfolio.dashboard import dashboard

    rows = [entry.row for entry in entries]
    table, workbook, points, page = (out / name for name in SUMMARIES)
    write_atomically(table, as_csv(rows))
    write_atomically(workbook, as_workbook(rows, settings.lang))
    if located := [row for row in rows if None not in (row["latitude"], row["longitude"])]:
        write_atomically(points, as_geojson(located))
    write_atomically(page, dashboard(entries, xml_safe(title), settings))


def _csv_cell(cell: object) -> object:
    return f"'{cell}" if isinstance(cell, str) and looks_like_formula(cell) else cell


def as_csv(rows: Sequence[SummaryRow]) -> bytes:
    """With a byte-order mark, without which Excel misreads UTF-8.

    Text is quoted, so that an Excel that splits on semicolons does not start a cell inside it.
    """
    stream = io.StringIO()
    csv.writer(stream).writerow(COLUMNS)
    csv.writer(stream, quoting=csv.QUOTE_NONNUMERIC).writerows(
        map(_csv_cell, row.values()) for row in rows
    )
    return stream.getvalue().encode("utf-8-sig")


def as_geojson(rows: Sequence[SummaryRow]) -> bytes:
    features = [
        {
            "type": "Feature",
            "geometry": {"type": "Point", "coordinates": [row["longitude"], row["latitude"]]},
            "properties": row,
        }
        for row in rows
    ]
    return orjson.dumps({"type": "FeatureCollection", "features": features})


def as_workbook(rows: Sequence[SummaryRow], lang: str) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Font, PatternFill
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    book.properties.creator = ""
    sheet = book.create_sheet(say("Ranking").render(lang))

    def text(content: str) -> Any:
        cell = WriteOnlyCell(sheet, content)
        keep_as_text(cell, content)
        return cell

    def safe(cell: object) -> Any:
        """openpyxl takes `=A1` for a formula, and `#N/A` for an error."""
        cell = shortened(cell, MOST_IN_CELL) if isinstance(cell, str) else cell
        risky = isinstance(cell, str) and (looks_like_formula(cell) or cell.lstrip()[:1] == "#")
        return text(str(cell)) if risky else None if cell == "" else cell

    header = [text(heading.render(lang)) for heading, _ in COLUMNS.values()]
    for number, (cell, (_, width)) in enumerate(zip(header, COLUMNS.values(), strict=True), 1):
        cell.font, cell.fill = Font(bold=True, color=INK), PatternFill("solid", fgColor=FILLS[""])
        cell.alignment = Alignment(vertical="top", wrap_text=True)
        sheet.column_dimensions[get_column_letter(number)].width = width
    sheet.freeze_panes = "C2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(COLUMNS))}{len(rows) + 1}"
    sheet.append(header)
    for row in rows:
        sheet.append(list(map(safe, row.values())))
    return saved_bytes(book)
