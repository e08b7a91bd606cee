"""The `layout` section of a building file, with its tables made ready for the usual reader."""

from kokoh.core.document import Item
from kokoh.engine.building import Building
from kokoh.inputs.values.entries import is_blank
from kokoh.inputs.values.keys import as_id, split_key
from kokoh.packs.rulebook import Rulebook

LAYOUT = "layout"
RETROFIT = "retrofit"
GRID_LINES = ("layout.grid.x", "layout.grid.y")
POINTS = "layout.points"
SCHEDULES = ("infills", "braces")  # those that only a layout uses
LISTS = ("at", "stories")
# Asked only of a building that has them: most come from an imported model.
RARE_TABLES = ("landing_row", "line_load_row", "support_row", "property")
_RARE_KEYS = (
    *("_row.property", "_row.mass_load", "_row.p_delta_load", "column_row.pinned"),
    *("slab_row.self_weight", "slab_row.span", "column.fc", "beam.fc", "wall.fc"),
    *("story.rigid_diaphragm", "sni.planned_system", ".resized_from"),
)
USUAL_MEASURE_KEYS = (
    *("round", "built", "kind", "member", "at", "stories"),
    *("thickness", "bars", "ties", "wrap", "plies", "mark"),
)


def is_rarely_asked(name: str, building: Building) -> bool:
    """Whether forms leave out a fact, or a table by its axis, as the building does not use it."""
    prefix = name.partition(".")[0]
    if prefix in ("core", "today"):  # the reader of the retrofit fills these
        return True
    if prefix == "measure":
        return prefix not in building.labels or name.partition(".")[2] not in USUAL_MEASURE_KEYS
    if prefix in RARE_TABLES:
        return not building.labels.get(prefix)
    is_rare = prefix in ("modelled", "etabs", "calculator") or name.endswith(_RARE_KEYS)
    return is_rare and name not in building.given


def is_of_layout(name: str) -> bool:
    """Whether an id, or a table's key, stands under `layout`."""
    return name.startswith(f"{LAYOUT}.")


def is_placing(name: str) -> bool:
    """Whether a table's rows name places: those under `layout`, and the retrofit's."""
    return is_of_layout(name) or name == RETROFIT


def sections_in(fields: dict[str, Item]) -> dict[str, Item]:
    """By the first word of their keys, the parts of a file that hold something."""
    return {
        word: item
        for key, item in reversed(fields.items())
        if (word := as_id(split_key(key)[0]).partition(".")[0]) and not is_blank(item)
    }


def has_blank_layout(fields: dict[str, Item]) -> bool:
    """Whether the file is a form with a layout that is not filled in yet."""
    return LAYOUT in map(as_id, fields) and LAYOUT not in sections_in(fields)


def with_tables_hoisted(fields: dict[str, Item], rulebook: Rulebook) -> dict[str, Item]:
    """`layout: {columns: ...}` as `layout.columns: ...`, and each list of places as one text."""
    hoisted: dict[str, Item] = {}
    for key, item in fields.items():
        if as_id(key) == LAYOUT and isinstance(item.value, dict):
            rest = {}
            for inner, part in item.value.items():
                table = f"{LAYOUT}.{as_id(inner)}"
                if table in rulebook.tables and table not in hoisted and table not in fields:
                    hoisted[table] = part
                else:
                    rest[inner] = part
            item = item.holding(rest)
        hoisted[key] = item
    return {
        key: _with_lists_joined(item) if is_placing(as_id(key)) else item
        for key, item in hoisted.items()
    }


def _with_lists_joined(table: Item) -> Item:
    """A form's row that was not filled in counts as no row."""
    if not isinstance(table.value, list):
        return table
    return table.holding(
        [
            row.holding({key: _joined(key, item) for key, item in row.value.items()})
            if isinstance(row.value, dict)
            else row
            for row in (row.holding(None) if is_blank(row) else row for row in table.value)
        ]
    )


def _joined(key: str, item: Item) -> Item:
    if as_id(key) in LISTS and isinstance(item.value, list):
        parts = [part.value for part in item.value]
        if all(isinstance(part, str) for part in parts):
            return item.holding(", ".join(map(str, parts)))
    return item
