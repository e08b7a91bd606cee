"""A converted model merged into a building file, keeping whatever the engineer wrote there."""

import re
from collections.abc import Iterator

from kokoh.core.errors import Place, error
from kokoh.core.language import Message, say
from kokoh.inputs.editing.drafts import Draft
from kokoh.inputs.editing.rewriting import Tree
from kokoh.inputs.model.converting import Converted
from kokoh.inputs.model.fingerprints import Fingerprints, is_same
from kokoh.inputs.model.rows import TABLES, story_spans
from kokoh.inputs.values.keys import as_id, folded, split_key

MODEL_SOURCE = "sources.etabs"
_FACTS = (
    *("concrete.fc", "concrete.unit_weight", "rebar.fy", "rebar.fyt"),
    *(f"modelled.{key}" for key in ("program", "mass", "element_mass", "p_delta", "plane", "mesh")),
    *(f"etabs.{key}" for key in ("added_dead", "added_dead_in_mass", "other_load", "ss", "s1")),
    *("etabs.seismic_coefficient", "etabs.spectrum_peak"),
)
_SCHEDULES = ("columns", "beams", "walls", "braces")
_PLACED = tuple(f"layout.{table}" for table in TABLES)
_SAYS_THE_SAME = {"top_area": "top", "bottom_area": "bottom", "bars": "bar_count"}
_SIZES = ("size", "thickness", "area")
_Keys = dict[str, Tree]


class FileUpdate:
    """An entry is the import's until the engineer changes or deletes it. Then that stands."""

    def __init__(self, draft: Draft, file: str, converted: Converted, overwrite: bool) -> None:
        self._draft, self._file, self._overwrite = draft, file, overwrite
        self._new, self._units = converted
        source = self._mapping(MODEL_SOURCE)
        self._before, self.written = Fingerprints(source.get("written", "")), Fingerprints()
        self.notes: list[Message] = []
        self._story_numbers: dict[int, int] = {}
        self._own_places: set[str] = set()

    def apply(self) -> None:
        self._make_room()
        merged: dict[str, Tree | None] = {"left_out": self._new.get("left_out")}
        for name in _FACTS:
            merged[name] = self._entry(name, self._now(name), self._new.get(name))
        merged["stories"] = self._stories()
        merged |= {table: self._schedule(table) for table in (*_SCHEDULES, "layout.properties")}
        merged |= {table: self._placed(table) for table in (*_PLACED, "layout.infills", "retrofit")}
        merged |= {"layout.grid": self._grid(), "layout.points": self._points()}
        for name in dict.fromkeys([*self._new, *merged]):
            value, now = merged[name], self._now(name)
            if value and value != now:
                self._draft.set(name, value, self._units.get(name, ""))
            elif now and not value:
                self._draft.remove(name)

    def _now(self, name: str) -> Tree | None:
        entry = self._draft.get(name)
        if entry and entry.unit != self._units.get(name, "") and isinstance(entry.value, str):
            return f"{entry.value} {entry.unit}"
        return entry.value or None if entry else None

    def _mapping(self, name: str) -> _Keys:
        now = self._now(name)
        now = now[0] if isinstance(now, list) else now
        return now if isinstance(now, dict) else {}

    def _rows(self, table: str) -> list[_Keys]:
        rows = self._now(table) or []
        if isinstance(rows, list) and all(isinstance(row, dict) or not row for row in rows):
            return list(_mappings(rows))
        if table not in self._new:
            return []
        message = say(
            "Kokoh can import a model only where {table} is a list of rows in this file. Run "
            "`kokoh convert` to make such a file, or import into a new one.",
            table=table,
        )
        raise error(Place(self._file), message)

    def _make_room(self) -> None:
        """A layout that no import wrote cannot be told from the engineer's additions to one."""
        if self._before or not any(map(self._now, (*_PLACED, "layout.grid", "layout.points"))):
            return
        if not self._overwrite:
            message = say(
                "The file has a layout that did not come from a model. Nothing was written. Add "
                "--overwrite to replace it, but for its infill, or import into a new file."
            )
            raise error(Place(self._file), message)
        for name in (*_PLACED, "layout.grid", "layout.points"):
            self._draft.remove(name)

    def _entry(self, where: str, now: Tree | None, new: Tree | None) -> Tree | None:
        if new is not None:
            self.written.add(where, new)
        is_as_before = new is not None and self._before.has(where, new)
        if now is None:
            return None if is_as_before and not self._overwrite else new
        if new is not None and is_same(now, new):
            return now
        if self._before.has(where, now) or (new is not None and self._overwrite):
            return new
        if new is not None and not is_as_before:
            message = say(
                "{entry} stays {own}, as you wrote it. The model has {new}; --overwrite takes that.",
                entry=where,
                own=_shown(now),
                new=_shown(new),
            )
            self.notes.append(message)
        return now

    def _row(self, where: str, now: _Keys, new: _Keys) -> _Keys:
        keys = {as_id(split_key(key)[0]): key for key in now}
        merged = dict(now)
        for name in dict.fromkeys([*new, *keys]):
            key = keys.get(name, name)
            if name not in keys and _SAYS_THE_SAME.get(name) in keys:
                continue
            unit, own = split_key(key)[1], now.get(key) or None
            own = f"{own} {unit}" if own and unit else own
            value = self._entry(f"{where}, {name}", own, new.get(name))
            if value != own:
                merged = {name if old == key else old: cell for old, cell in merged.items()}
                merged[name] = value or ""
                if value is None:
                    del merged[name]
        return merged

    def _own_cells(self, where: str, row: _Keys) -> _Keys:
        return {
            key: cell
            for key, cell in row.items()
            if cell
            and as_id(key) != "name"
            and not self._before.has(f"{where}, {as_id(key)}", cell)
        }

    def _stories(self) -> Tree:
        now, new = self._rows("stories"), list(_mappings(self._new["stories"]))
        names = [folded(_name(row)) for row in now]
        wanted = [folded(_name(row)) for row in new]
        rows: list[Tree] = []
        for number, row in enumerate(new):
            old = names.index(wanted[number]) if wanted[number] in names else None
            if old is None and len(now) == len(new) and names[number] not in wanted:
                old = number  # renamed
            if old is not None:
                self._story_numbers[old + 1] = number + 1
            own = {} if old is None else now[old]
            if own and _name(own) != _name(row):
                self._rename(own, row)
            rows.append({"name": row["name"]} | self._row(f"stories, {row['name']}", own, row))
        for number, row in enumerate(now, 1):
            if number not in self._story_numbers:
                message = say(
                    "The model has no story {name}, so its row is gone: {row}",
                    name=_name(row) or number,
                    row=_shown(row),
                )
                self.notes.append(message)
        return rows

    def _rename(self, own: _Keys, new: _Keys) -> None:
        for key, cell in (*own.items(), *new.items()):
            if self._before.has(f"stories, {_name(own)}, {as_id(key)}", cell):
                self._before.add(f"stories, {new['name']}, {as_id(key)}", cell)

    def _schedule(self, table: str) -> Tree | None:
        new = {folded(_name(row)): row for row in _mappings(self._new.get(table, []))}
        if not (now := self._rows(table)) and not new:
            return self._now(table)
        rows: list[Tree] = []
        for row in now:
            found = new.pop(folded(_name(row)), None)
            where = f"{table}, {_name(found or row)}"
            own = self._own_cells(where, row)
            if found:
                rows.append(merged := self._row(where, row, found))
                if own and table in _SCHEDULES[:3]:
                    self._mark_resized(row, merged)
            elif own or not self._before.has(f"{where}, name", _name(row)) or self._is_used(row):
                rows.append(row)
                if own and self._before.has(f"{where}, name", _name(row)):
                    message = say(
                        "The model no longer uses the mark {mark}. Its row stays for what you "
                        "added. Move that to the new mark, and delete the row.",
                        mark=_name(row),
                    )
                    self.notes.append(message)
        for row in new.values():  # a row that the layout needs comes back even if it was deleted
            self._row(f"{table}, {_name(row)}", row, row)
            rows.append(row)
        return rows

    def _is_used(self, mark: _Keys) -> bool:
        """By a row that the engineer wrote."""
        return any(
            _name(mark) in (row.get("mark"), row.get("property"))
            and not self._before.has(table, row)
            for table in _PLACED
            for row in self._rows(table)
        )

    def _mark_resized(self, before: _Keys, after: _Keys) -> None:
        for key in _SIZES:
            if key in before and not is_same(before[key], after.get(key, "")):
                after.setdefault("resized_from", before[key])
                message = say(
                    "{mark} was {old} and is now {new}. What you gave for it is kept, but no "
                    "statement passes on its bars until you check them and delete `resized_from`.",
                    mark=_name(before),
                    old=_shown(before[key]),
                    new=_shown(after.get(key, "")),
                )
                self.notes.append(message)

    def _placed(self, table: str) -> Tree | None:
        """The engineer's rows go last, where they replace the model's at the same places."""
        now, new = self._rows(table), list(_mappings(self._new.get(table, [])))
        if not (now or new):
            return self._now(table)
        for row in new:
            self.written.add(table, row)
        present = Fingerprints()
        for row in now:
            present.add(table, row)
        own = [row for row in now if not self._before.has(table, row)]
        own = [row for row in own if not self.written.has(table, row)]
        fresh = [row for row in new if not self._before.has(table, row)]
        kept = [
            row
            for row in new
            if self._overwrite or present.has(table, row) or not self._before.has(table, row)
        ]
        if own and fresh:
            message = say(
                "{table} has changed in the model, and has {count} rows that you wrote or changed. "
                "They come last, so they replace the model's rows or add to its loads. Check them.",
                table=table,
                count=len(own),
            )
            self.notes.append(message)
        for row in own:
            self._own_places.update(re.findall(r"[\w'./]+", _shown(row.get("at", "")).casefold()))
        return [*kept, *(self._on_its_stories(table, row) for row in own)]

    def _on_its_stories(self, table: str, row: _Keys) -> _Keys:
        """Rows count stories from the bottom, so a story that is added or removed moves them."""
        numbers, count = self._story_numbers, len(self._rows("stories"))
        is_unmoved = all(numbers.get(number) == number for number in range(1, count + 1))
        if not count or (is_unmoved and count == len(self._new["stories"])):
            return row
        message = say("The stories have changed. Check those of your rows in {table}.", table=table)
        self.notes += [message] * (message not in self.notes)
        written = _shown(row.get("stories") or f"1-{count}").strip("[]").replace(" ", "")
        if not re.fullmatch(r"\d{1,3}(-\d{1,3})?(,\d{1,3}(-\d{1,3})?)*", written):
            return row
        spans = (list(map(int, span.split("-"))) for span in written.split(","))
        old = {story for span in spans for story in range(min(span), max(span) + 1)}
        if not (moved := sorted(numbers[story] for story in old if story in numbers)):
            message = say(
                "Nothing was written, because the model no longer has the stories of this row of "
                "{table}: {row}. Delete or change the row, and import again.",
                table=table,
                row=_shown(row),
            )
            raise error(Place(self._file), message)
        return (
            row
            if set(moved) == old and row.get("stories")
            else row | {"stories": story_spans(tuple(moved))}
        )

    def _named(self, where: str, now: Tree, new: Tree) -> _Keys:
        assert isinstance(new, dict)
        now = now if isinstance(now, dict) else {}
        merged: _Keys = {}
        for name in dict.fromkeys([*new, *now]):
            value = self._entry(f"{where}, {name}", now.get(name), new.get(name)) or new.get(name)
            is_used = any(name.casefold() in place for place in self._own_places)
            if value is None and name.casefold() in self._own_places:
                value = now[name]
            if is_used and name in now and value != now[name]:
                message = say(
                    "The grid or the points have moved. Check the places in your own rows."
                )
                self.notes += [message] * (message not in self.notes)
            merged |= {name: value} if value else {}
        return merged

    def _grid(self) -> Tree:
        new, now = self._new["layout.grid"], self._mapping("layout.grid")
        assert isinstance(new, dict)
        return {
            axis: self._named(f"layout.grid.{axis}", now.get(axis, {}), new[axis]) for axis in "xy"
        }

    def _points(self) -> Tree:
        name = "layout.points"
        return self._named(name, self._mapping(name), self._new.get(name, {}))


def _mappings(rows: Tree) -> Iterator[_Keys]:
    return (row for row in rows if isinstance(row, dict))


def _name(row: _Keys) -> str:
    return next((str(cell) for key, cell in row.items() if as_id(key) == "name"), "")


def _shown(value: Tree) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_shown(part)}" for key, part in value.items()) + "}"
    return value if isinstance(value, str) else f"[{', '.join(map(_shown, value))}]"
