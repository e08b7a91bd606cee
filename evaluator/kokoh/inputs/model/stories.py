"""The model's stories matched to a building file's, and the engineer's rows kept on theirs."""

import re

from kokoh.core.errors import Refusal
from kokoh.core.language import say
from kokoh.inputs.editing.rewriting import Tree
from kokoh.inputs.model.converting.rows import story_spans
from kokoh.inputs.model.entries import EntryMerger, WrittenRow, name_of, shown
from kokoh.inputs.values.keys import as_id, folded

_SPANS = re.compile(r"\d{1,3}(-\d{1,3})?(,\d{1,3}(-\d{1,3})?)*")


class StoryMerger:
    def __init__(self, entries: EntryMerger, now: list[WrittenRow], new: list[WrittenRow]) -> None:
        self._entries, self._now, self._new = entries, now, new
        names, wanted = ([folded(name_of(row)) for row in rows] for rows in (now, new))
        self._numbers: dict[int, int] = {}  # from the file's to the model's
        for number, name in enumerate(wanted):
            if name in names:
                self._numbers[names.index(name) + 1] = number + 1
            elif len(now) == len(new) and names[number] not in wanted:  # renamed
                self._numbers[number + 1] = number + 1

    def rows(self) -> list[Tree]:
        entries = self._entries
        earlier = {new: self._now[old - 1] for old, new in self._numbers.items()}
        rows: list[Tree] = []
        for number, row in enumerate(self._new, 1):
            own, where = earlier.get(number, {}), f"stories, {name_of(row)}"
            for key, cell in (*own.items(), *row.items()):
                if entries.before.has(f"stories, {name_of(own)}, {as_id(key)}", cell):
                    entries.before.add(f"{where}, {as_id(key)}", cell)
            merged = entries.row(where, own, row)
            rows.append(merged if name_of(merged) else {"name": row["name"]} | merged)
        for number, row in enumerate(self._now, 1):
            if number not in self._numbers:
                message = say(
                    "The model has no story {name}, so its row is gone: {row}",
                    name=name_of(row) or number,
                    row=shown(row),
                )
                entries.note(message)
        return rows

    def moved(self, table: str, row: WrittenRow) -> WrittenRow:
        """Rows count stories from the bottom, so a story that is added or removed moves them."""
        numbers, count = self._numbers, len(self._now)
        if not count or numbers == {n: n for n in range(1, max(count, len(self._new)) + 1)}:
            return row
        self._entries.note(
            say("The stories have changed. Check those of your rows in {table}.", table=table)
        )
        written = shown(row.get("stories") or f"1-{count}").strip("[]").replace(" ", "")
        if not _SPANS.fullmatch(written):
            return row
        spans = (list(map(int, span.split("-"))) for span in written.split(","))
        old = {story for span in spans for story in range(min(span), max(span) + 1)}
        if not (moved := sorted(numbers[story] for story in old if story in numbers)):
            message = say(
                "Nothing was written, because the model no longer has the stories of this row of "
                "{table}: {row}. Delete or change the row, and import again.",
                table=table,
                row=shown(row),
            )
            raise Refusal(message)
        if set(moved) == old and row.get("stories"):
            return row
        return row | {"stories": story_spans(tuple(moved))}
