"""A converted model merged into a building file, keeping whatever the engineer wrote there."""

import re

from kokoh.core.errors import Refusal
from kokoh.core.language import say
from kokoh.inputs.editing.drafts import Draft
from kokoh.inputs.editing.rewriting import Tree
from kokoh.inputs.model.converting.keys import Converted
from kokoh.inputs.model.converting.rows import TABLES
from kokoh.inputs.model.entries import EntryMerger, WrittenRow, name_of, rows_in, shown
from kokoh.inputs.model.fingerprints import Fingerprints, is_same
from kokoh.inputs.model.stories import StoryMerger
from kokoh.inputs.values.keys import folded

MODEL_SOURCE = "sources.etabs"
_FACTS = (
    *("concrete.fc", "concrete.unit_weight", "rebar.fy", "rebar.fyt"),
    *(f"modelled.{key}" for key in ("program", "mass", "element_mass", "p_delta", "plane", "mesh")),
)
# The engineer answers an audit with a note, so what it rests on is always the model's.
_AUDITED = (
    *(f"etabs.{key}" for key in ("added_dead", "added_dead_in_mass", "other_load", "ss", "s1")),
    *("etabs.seismic_coefficient", "etabs.height_exponent", "etabs.spectrum_peak", "left_out"),
    "etabs.wall_like_load",
)
_WITH_BARS = ("columns", "beams", "walls")
_PLACED = tuple(f"layout.{table}" for table in TABLES)
_PLACES = ("layout.grid", "layout.points")


class FileUpdate:
    def __init__(self, draft: Draft, converted: Converted, overwrite: bool) -> None:
        self._draft = draft
        self._new, self._units = converted
        self.entries = EntryMerger(self._mapping(MODEL_SOURCE).get("written", ""), overwrite)
        self._stories = StoryMerger(self.entries, self._rows("stories"), self._new_rows("stories"))
        self._own_places: set[str] = set()

    def apply(self) -> None:
        self._make_room()
        merged: dict[str, Tree | None] = {name: self._new.get(name) for name in _AUDITED}
        for name in _FACTS:
            merged[name] = self.entries.entry(name, self._now(name), self._new.get(name))
        merged["stories"] = self._stories.rows()
        for table in (*_WITH_BARS, "braces", "layout.properties"):
            merged[table] = self._schedule(table)
        for table in (*_PLACED, "layout.infills", "retrofit"):
            merged[table] = self._placed(table)
        merged["layout.grid"] = {axis: self._places("layout.grid", axis) for axis in "xy"}
        merged["layout.points"] = self._places("layout.points")
        for name in dict.fromkeys([*self._new, *merged]):
            value, now = merged[name], self._now(name)
            if value and not (now and value == now):
                self._draft.set(name, value, self._units.get(name, ""))
            elif now and not value:
                self._draft.remove(name)

    def _now(self, name: str) -> Tree | None:
        if not (entry := self._draft.get(name)) or not entry.value:
            return None
        has_unit = entry.unit and isinstance(entry.value, str)
        return f"{entry.value} {entry.unit}" if has_unit else entry.value

    def _mapping(self, name: str) -> WrittenRow:
        now = self._now(name)
        now = now[0] if isinstance(now, list) else now
        return now if isinstance(now, dict) else {}

    def _new_rows(self, table: str) -> list[WrittenRow]:
        return list(rows_in(self._new.get(table, [])))

    def _rows(self, table: str) -> list[WrittenRow]:
        rows = self._now(table) or []
        if isinstance(rows, list) and all(isinstance(row, dict) or not row for row in rows):
            return list(rows_in(rows))
        if table not in self._new:
            return []
        message = say(
            "Kokoh can import a model only where {table} is a list of rows in this file. Write "
            "the rows here, or import into a new file.",
            table=table,
        )
        raise Refusal(message)

    def _make_room(self) -> None:
        """A layout that no import wrote cannot be told from the engineer's additions to one."""
        if self.entries.before or not any(map(self._now, (*_PLACED, *_PLACES))):
            return
        if not self.entries.overwrite:
            message = say(
                "The file has a layout that did not come from a model. Nothing was written. Add "
                "--overwrite to replace it, but for its infill, or import into a new file."
            )
            raise Refusal(message)
        for name in (*_PLACED, *_PLACES):
            self._draft.remove(name)
        if self._now("layout.infills"):
            self._warn_of_places()

    def _schedule(self, table: str) -> Tree | None:
        entries = self.entries
        new = {folded(name_of(row)): row for row in self._new_rows(table)}
        if not (now := self._rows(table)) and not new:
            return self._now(table)
        rows: list[Tree] = []
        for row in now:
            found = new.pop(folded(name_of(row)), None)
            where = f"{table}, {name_of(found or row)}"
            has_own = entries.has_own_cells(where, row)
            if found:
                rows.append(merged := entries.row(where, row, found))
                if table in _WITH_BARS and entries.has_own_cells(where, _reinforcement(row)):
                    self._mark_resized(row, merged)
            elif has_own or self._is_used(name_of(row)):
                rows.append(row)
                if has_own and entries.before.has(f"{where}, name", name_of(row)):
                    message = say(
                        "The model no longer uses the mark {mark}. Its row stays for what you "
                        "added. Move that to the new mark, and delete the row.",
                        mark=name_of(row),
                    )
                    entries.note(message)
        return rows + [entries.row(f"{table}, {name_of(row)}", {}, row) for row in new.values()]

    def _is_used(self, name: str) -> bool:
        """By a row that the engineer wrote."""
        return any(
            name in (row.get("mark"), row.get("property"))
            and not self.entries.before.has(table, row)
            for table in _PLACED
            for row in self._rows(table)
        )

    def _mark_resized(self, before: WrittenRow, after: WrittenRow) -> None:
        for key in ("size", "thickness"):
            if key in before and not is_same(before[key], after.get(key, "")):
                if is_same(after.setdefault("resized_from", before[key]), after.get(key, "")):
                    del after["resized_from"]  # it is back at the size that the bars were for
                    return
                message = say(
                    "{mark} was {old} and is now {new}. What you gave for it is kept, but no "
                    "statement passes on its bars until you check them and delete `resized_from`.",
                    mark=name_of(before),
                    old=shown(before[key]),
                    new=shown(after.get(key, "")),
                )
                self.entries.note(message)

    def _placed(self, table: str) -> Tree | None:
        """The engineer's rows go last, where they replace the model's at the same places."""
        before, written = self.entries.before, self.entries.written
        now, new, present = self._rows(table), self._new_rows(table), Fingerprints()
        if not (now or new):
            return self._now(table)
        for rows, prints in ((new, written), (now, present)):
            for row in rows:
                prints.add(table, row)
        own = [row for row in now if not (before.has(table, row) or written.has(table, row))]
        kept = [
            row
            for row in new
            if self.entries.overwrite or present.has(table, row) or not before.has(table, row)
        ]
        if own and not all(before.has(table, row) for row in new):
            message = say(
                "{table} has changed in the model. Your own rows ({count}) come last, so they "
                "replace the model's at their places, or add to its loads. Check them.",
                table=table,
                count=len(own),
            )
            self.entries.note(message)
        for row in own:
            self._own_places.update(re.findall(r"[\w'./]+", shown(row.get("at", "")).casefold()))
        return [*kept, *(self._stories.moved(table, row) for row in own)]

    def _places(self, name: str, axis: str = "") -> WrittenRow:
        """The grid lines along an axis, or the points. A point that a row of yours names stays."""
        now: Tree = self._mapping(name)
        new = self._new.get(name, {})
        now, new = (each.get(axis, {}) if axis else each for each in rows_in([now, new]))
        now, new = (each if isinstance(each, dict) else {} for each in (now, new))
        merged: WrittenRow = {}
        for label in dict.fromkeys([*new, *now]):
            where = f"{name} {axis}, {label}".replace(" ,", ",")
            value = self.entries.entry(where, now.get(label), new.get(label)) or new.get(label)
            if value is None and label.casefold() in self._own_places:
                value = now[label]
            is_used = any(label.casefold() in place for place in self._own_places)
            if is_used and label in now and value != now[label]:
                self._warn_of_places()
            merged |= {label: value} if value else {}
        return _in_order(merged) if axis and merged.keys() != new.keys() else merged

    def _warn_of_places(self) -> None:
        self.entries.note(
            say("The grid or the points have moved. Check the places in your own rows.")
        )


def _reinforcement(row: WrittenRow) -> WrittenRow:
    return {
        key: cell for key, cell in row.items() if key not in ("name", "size", "thickness", "fc")
    }


def _in_order(lines: WrittenRow) -> WrittenRow:
    try:
        return dict(sorted(lines.items(), key=lambda line: float(str(line[1]))))
    except ValueError:
        return lines
