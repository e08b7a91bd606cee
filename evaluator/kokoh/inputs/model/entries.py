"""An entry as the last import wrote it, as the file has it now, and as the model has it."""

from collections.abc import Iterator

from kokoh.core.language import Message, say
from kokoh.inputs.editing.rewriting import Tree
from kokoh.inputs.model.fingerprints import Fingerprints, is_same
from kokoh.inputs.values.keys import as_id, split_key

WrittenRow = dict[str, Tree]
_SAYS_THE_SAME = {"top_area": "top", "bottom_area": "bottom", "bars": "bar_count"}


class EntryMerger:
    """An entry is the import's until the engineer changes or deletes it. Then that stands."""

    def __init__(self, stored: Tree, overwrite: bool) -> None:
        self.before, self.written = Fingerprints(stored), Fingerprints()
        self.overwrite = overwrite
        self.notes: list[Message] = []

    def note(self, message: Message) -> None:
        if message not in self.notes:
            self.notes.append(message)

    def entry(self, where: str, now: Tree | None, new: Tree | None) -> Tree | None:
        if new is not None:
            self.written.add(where, new)
        is_as_before = new is not None and self.before.has(where, new)
        if now is None:
            return None if is_as_before and not self.overwrite else new
        if new is not None and is_same(now, new):
            return now
        if self.before.has(where, now) or (new is not None and self.overwrite):
            return new
        if new is not None and not is_as_before:
            message = say(
                "{entry} stays {own}, as you wrote it. The model has {new}; --overwrite takes "
                "that.",
                entry=where,
                own=shown(now),
                new=shown(new),
            )
            self.note(message)
        return now

    def row(self, where: str, now: WrittenRow, new: WrittenRow) -> WrittenRow:
        if not now:
            for name, cell in new.items():
                self.written.add(f"{where}, {name}", cell)
            return dict(new)
        keys = {as_id(split_key(key)[0]): key for key in now}
        merged = dict(now)
        for name in dict.fromkeys([*new, *keys]):
            key = keys.get(name, name)
            if name not in keys and _SAYS_THE_SAME.get(name) in keys:
                continue
            unit, own = split_key(key)[1], now.get(key) or None
            own = f"{own} {unit}" if own and unit else own
            value = self.entry(f"{where}, {name}", own, new.get(name))
            if value != own:
                merged = {name if old == key else old: cell for old, cell in merged.items()}
                merged[name] = value or ""
                if value is None:
                    del merged[name]
        return merged

    def has_own_cells(self, where: str, row: WrittenRow) -> bool:
        return any(
            cell and not self.before.has(f"{where}, {as_id(key)}", cell)
            for key, cell in row.items()
        )


def rows_in(table: Tree) -> Iterator[WrittenRow]:
    return (row for row in table if isinstance(row, dict))


def name_of(row: WrittenRow) -> str:
    return next((str(cell) for key, cell in row.items() if as_id(key) == "name"), "")


def shown(value: Tree) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {shown(part)}" for key, part in value.items()) + "}"
    return value if isinstance(value, str) else f"[{', '.join(map(shown, value))}]"
