"""A layout with the measures that are in force: those built, and those of the rounds asked for."""

from kokoh.core.document import Item
from kokoh.core.errors import KokohError, Problem, Refusal
from kokoh.core.language import say
from kokoh.engine.building import Building
from kokoh.formulas.arrays import Array, spread
from kokoh.formulas.cells import NA, is_known
from kokoh.inputs.layout.placing import PLAN, Claimed, claims_of, layout_of, settle
from kokoh.inputs.layout.rows import LayoutRow
from kokoh.inputs.retrofit.rows import (
    AXIS,
    MeasureRow,
    in_measure,
    is_of_row,
    measures_of,
    round_in_force,
)
from kokoh.inputs.retrofit.schedules import mark_jackets, mark_walls
from kokoh.inputs.retrofit.system import change_system
from kokoh.inputs.retrofit.works import Site, Works, works_of
from kokoh.solvers.layout.placement import Layout, Placed, RemovedPanel, of_kind


def read_altered(building: Building, tables: dict[str, list[Item]], section: Item) -> None:
    """Every row is checked, but one that is not in force leaves no trace."""
    claimed, problems = claims_of(building, tables, section), list[Problem]()
    measures = measures_of(building, tables.get(AXIS, []), problems)
    works = works_of(claimed, measures, problems)
    if problems:
        raise KokohError(*problems)
    building.round = round_in_force(building, measures)
    building.measures = {
        each.number: each.cells | {"round": each.round, "stories": each.stories, "mark": each.mark}
        for each in measures
    }
    in_force = [each for each in measures if each.round <= building.round]
    if len(in_force) < len(measures):
        works = works_of(claimed, in_force, problems)
    _keep_rows(building, {each.number for each in in_force})
    claims = {kind: dict(own) for kind, own in claimed.claims.items()}
    if works.jackets:
        mark_jackets(building, works, claims["column"])
    mark_walls(building, works, claims["wall"], {each.mark for each in measures})
    apart: dict[tuple[int, int], LayoutRow] = {}  # a row of its own keeps a parted panel apart
    for site, measure in works.parted.items():
        row = claims["infill"][site]
        claims["infill"][site] = apart.setdefault((row.number, measure.number), row._replace())
    for site in works.removed:
        del claims["infill"][site]
    altered = claimed._replace(claims=claims)
    layout = layout_of(building, altered)
    _note_measures(layout, works, claimed)
    settle(building, layout, altered, section)
    change_system(building, works)
    for earlier, later in works.replaced.values():
        message = say(
            "Where they meet, row {later} of `retrofit` takes the place of row {earlier}.",
            later=later.number,
            earlier=earlier.number,
        )
        building.warnings.append(Problem(later.item.place, message))


def _keep_rows(building: Building, numbers: set[int]) -> None:
    """The other rows become N/A, so that each row keeps its number."""
    if numbers and (hidden := building.doubted.get(f"{AXIS}.kind")):
        building.doubted[PLAN] = hidden
    labels = building.labels.get(AXIS, [])
    shape = ((AXIS, len(labels)),)
    for name, given in list(building.given.items()):
        if is_of_row(name):
            pairs = zip(labels, spread(given.value, shape), strict=True)
            cells = [cell if number in numbers else NA for number, cell in pairs]
            building.given[name] = given._replace(value=Array(shape, cells))
            is_idle = not any(map(is_known, cells))
        else:
            is_idle = name.startswith("new_materials.") and not numbers
        if is_idle:
            del building.given[name]
            building.doubted.pop(name, None)


def _note_measures(layout: Layout, works: Works, claimed: Claimed) -> None:
    for name, kind, sites in (
        ("jacket", "column", works.jackets),
        ("new_wall", "wall", works.walls),
        ("parting", "infill", works.parted),
        *((f"{kind}_wrap", kind, sites) for kind, sites in works.wraps.items()),
    ):
        if sites:
            layout.measures[name] = _rows_by_member(of_kind(layout, kind), sites, "wrap" in name)
    layout.measures["anchored_jacket"] = {
        at: row
        for at, row in layout.measures.get("jacket", {}).items()
        if works.is_anchored((layout.columns[at].story, layout.columns[at].points))
    }
    for (story, bay), (measure, row) in works.removed.items():
        label = f"{claimed.grid.name(*bay)} ({story})"
        layout.removed.append(RemovedPanel(Placed(row.number, story, bay, label), measure.number))


def _rows_by_member(
    members: list[Placed], sites: dict[Site, MeasureRow], must_be_whole: bool
) -> dict[int, int]:
    rows = {}
    for at, member in enumerate(members):
        parts: list[tuple[int, ...]] = [*member.bays] or [member.points]
        found = [sites.get((member.story, part)) for part in parts]
        if first := next(filter(None, found), None):
            if must_be_whole and not all(each and each.design == first.design for each in found):
                message = say(
                    "{place} is one member. Wrap the whole of it alike.", place=member.label
                )
                raise KokohError(in_measure(first.number, first.item, Refusal(message)))
            rows[at] = first.number
    return rows
