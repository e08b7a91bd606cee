"""A building file to a Building, with every problem in it reported at once."""

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from kokoh.core import expect
from kokoh.core.document import Item, from_plain, parse_yaml
from kokoh.core.errors import KokohError, Place, Problem, error
from kokoh.core.files import MEGABYTE, decode, foreign_code_page, read_bytes
from kokoh.core.language import say
from kokoh.engine.building import Building, Options
from kokoh.inputs.building.reader import MOST_PROBLEMS, BuildingReader
from kokoh.inputs.layout.section import (
    RETROFIT,
)
from kokoh.inputs.retrofit.rows import LATEST
from kokoh.inputs.sheets.spreadsheets import LARGEST_FILE, is_workbook
from kokoh.inputs.values.keys import as_id
from kokoh.packs.rulebook import Rulebook

MOST_BYTES = 2 * MEGABYTE
NOT_BUILDINGS = (".csv", ".tsv", ".e2k", ".s2k", ".$et", ".$2k")
AS_IT_STANDS = Options()


def load_building(path: Path, options: Options = AS_IT_STANDS) -> Building:
    limit = LARGEST_FILE if path.suffix.lower().startswith(".xls") else MOST_BYTES
    return parse_building(read_bytes(path, limit), path, options)


def parse_building(content: bytes, path: Path, options: Options = AS_IT_STANDS) -> Building:
    """The building that this content would be, if it were saved at `path`."""
    problems: list[Problem] = []
    warnings: list[Problem] = []
    if is_workbook(content):
        from kokoh.inputs.workbook.reading import read_workbook

        def rulebook_of(document: Item) -> Rulebook:
            reader = BuildingReader(document, path, options, [])
            reader.start()
            return reader.own

        try:
            document = read_workbook(content, str(path), rulebook_of, problems, warnings)
        except KokohError as fault:
            raise KokohError(*problems[:MOST_PROBLEMS], *fault.problems) from None
    elif len(content) > MOST_BYTES:
        message = say("The file is over the limit of {mb} MB.", mb=MOST_BYTES / MEGABYTE)
        raise error(Place(str(path)), message)
    elif path.suffix.lower() in NOT_BUILDINGS:
        message = say(
            "This is a table or an export, not a building file. Name a table in a building file "
            "(`stories: stories.csv`), or merge an export with `kokoh import`."
        )
        raise error(Place(str(path)), message)
    else:
        warnings += foreign_code_page(content, str(path))
        document = parse_yaml(decode(content), str(path), problems, warnings)
    building = read_building(document, path, options, problems)
    building.warnings += warnings
    building.sha256 = hashlib.sha256(content).hexdigest()
    return building


def read_building(
    document: Item,
    path: Path | None,
    options: Options = AS_IT_STANDS,
    problems: list[Problem] | None = None,
) -> Building:
    problems = problems or []
    try:
        building = BuildingReader(document, path, options, problems).read()
    except KokohError as fault:
        problems.extend(fault.problems)
    if problems:
        distinct = list({problem.render(): problem for problem in problems}.values())
        distinct.sort(key=lambda problem: problem.place.line if problem.place else 0)
        if (more := len(distinct) - MOST_PROBLEMS) > 0:
            distinct[MOST_PROBLEMS:] = [Problem(None, say("And {count} more.", count=more))]
        raise KokohError(*distinct)
    return building


def reread(
    building: Building, standards: Sequence[str] = (), changes: Mapping[str, object] | None = None
) -> Building:
    """The same file under other standards, or with further changes."""
    before = building.options
    options = replace(
        before,
        standards=standards or before.standards,
        changed_under=before.changed_under or building.standards,
        changes={**before.changes, **(changes or {})},
        grid_for=before.grid_for or building.standards,
    )
    other = read_building(building.document, building.path, options)
    other.sha256 = building.sha256
    return other


def with_retrofit(
    building: Building, rows: Sequence[object], walls: Sequence[object] = ()
) -> Building:
    """The last round of the same file with these rows as its `retrofit`, and further wall marks."""
    fields = {as_id(key): (key, item) for key, item in expect.mapping(building.document).items()}
    place = Place(building.document.file)
    fields[RETROFIT] = RETROFIT, from_plain(list(rows), place)
    if walls:
        key, table = fields.get("walls", ("walls", from_plain([], place)))
        if isinstance(table.value, str):
            from kokoh.inputs.building.table_files import read_table_file

            table = read_table_file(building.rulebook.tables["walls"], table, building, [])
        fields["walls"] = key, from_plain([*expect.listed(table), *walls], place)
    document = building.document.holding(dict(fields.values()))
    options = replace(building.options, round=LATEST)
    return read_building(document, building.path, options)
