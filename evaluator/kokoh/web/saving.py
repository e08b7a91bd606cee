"""A page's changes to a saved file. A change that is refused leaves the others standing."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import chain, groupby
from typing import NamedTuple

from kokoh.core.errors import KokohError, Refusal
from kokoh.core.files import decode_as_saved
from kokoh.core.language import Message, say
from kokoh.engine.building import Building
from kokoh.inputs.building.loading import MOST_BYTES
from kokoh.inputs.editing.drafts import Draft
from kokoh.packs.choosing import family
from kokoh.packs.manifests import available_packs
from kokoh.web import uploads
from kokoh.web.background.analyses import Analysis
from kokoh.web.building_folder import BuildingFolder
from kokoh.web.changes import answering, drawing, facts, positions, typed
from kokoh.web.changes.fields import Field, parse_field
from kokoh.web.changes.pasting import pasted_cells
from kokoh.web.changes.written import Written
from kokoh.web.plan.history import EditHistory

MOST_TRIES = 40
_MOVE_ROWS = ("remove", "reverse")
_ONE_BY_ONE = (*drawing.KINDS, "undo", "search")


class Refused(NamedTuple):
    text: str
    message: Message


class Edit(NamedTuple):
    field: Field
    text: str
    texts: facts.Texts  # a fact's values as the file will hold them


class Saving:
    """`refused` holds the changes that were not saved."""

    def __init__(self, store: BuildingFolder, name: str, version: str, lang: str) -> None:
        self.store, self.name, self.version, self.lang = store, name, version, lang
        self.content = store.read_version(name, version)
        self.building = store.parse(name, self.content)
        self.written = Written(self.building)
        self.refused: dict[str, Refused] = {}
        self.analysis: Analysis | None = None
        self.tries = 0
        self.history = store.histories.get(name, EditHistory()).going_on_from(self.content)

    def save(self, form: Mapping[str, str], files: Iterable[tuple[str, str, bytes]]) -> Analysis:
        """`files` are pictures and records, each with its field and its file name."""
        changes = [*self._typed(form), *self._uploaded(files)]
        # Row numbers are those of the page, so rows move last, and from the end.
        others = (each for each in changes if each.field.kind not in _MOVE_ROWS)
        for _, step in groupby(others, lambda each: each.field.kind in _ONE_BY_ONE and each):
            self._step(list(step))
        moves = [each for each in changes if each.field.kind in _MOVE_ROWS]
        self._step(sorted(moves, key=lambda each: (each.field.row is None, -(each.field.row or 0))))
        if moves:  # a refused cell's row may now hold another
            self.refused = {f"moved {name}": each for name, each in self.refused.items()}
        analysis = self.analysis or self.store.analyses.of(self.name, self.building)
        self.store.replace(self.name, self.version, self.content)
        return self.store.analyses.keep(self.name, analysis)

    def keep_for_undo(self) -> None:
        self.store.histories[self.name] = self.history

    def _step(self, changes: list[Edit]) -> None:
        """What one undo takes back."""
        self._settle(changes)
        self.history.record(self.content)

    def _typed(self, form: Mapping[str, str]) -> Iterator[Edit]:
        for name, text in form.items():
            if ":" not in name:
                continue
            field = parse_field(name)
            try:
                cells = self._pasted(field, text) if field.kind == "paste" else [(field, text)]
                numbers = [
                    (each.id, part)
                    for each, cell in cells
                    if each.kind == "fact" and facts.column(self.written, each.id).is_number
                    for part in typed.split_list(cell)
                ]
            except Refusal as refusal:
                self.refused[name] = Refused("", refusal.message)
                continue
            mark = typed.mark_of((part for _, part in numbers), self.lang)
            columns: dict[str, list[str]] = {}
            for fact, part in numbers:
                columns.setdefault(fact, []).append(part)
            for each, cell in cells:
                try:
                    is_fact, beside = each.kind == "fact", columns.get(each.id, [])
                    texts = facts.checked(self.written, each, cell, mark, beside) if is_fact else []
                    yield Edit(each, cell, texts)
                except Refusal as refusal:
                    self.refused[str(each)] = Refused(cell, refusal.message)

    def _pasted(self, field: Field, text: str) -> list[tuple[Field, str]]:
        """The first line names the page's columns."""
        columns, _, cells = text.partition("\n")
        return pasted_cells(self.written, field, list(map(parse_field, columns.split())), cells)

    def _uploaded(self, files: Iterable[tuple[str, str, bytes]]) -> Iterator[Edit]:
        for name, file, content in files:
            field = parse_field(name)
            node = self.building.rulebook.nodes.get(field.id)
            add = uploads.add_record if node and node.type == "record" else uploads.add_picture
            try:
                if field.kind not in ("photo", "fact"):
                    raise facts.stale_field()
                path = add(self.store, file, content)
                yield Edit(field, path, [path])
            except Refusal as refusal:
                self.refused[name] = Refused("", refusal.message)

    def _settle(self, changes: list[Edit]) -> None:
        """All at once if they can be; else each half, down to the change that is at fault."""
        if not changes:
            return
        self.tries += 1
        try:
            content = self._changed(changes)
            building = self.store.parse(self.name, content)
            is_stroke = changes[0].field.kind in _ONE_BY_ONE  # only the last needs an evaluation
            self.analysis = None if is_stroke else self.store.analyses.of(self.name, building)
            self.content, self.building = content, building
        except (Refusal, KokohError) as fault:
            if len(changes) > 1 and self.tries < MOST_TRIES:
                for part in _halves(changes):
                    self._settle(part)
                return
            message = fault.message if isinstance(fault, Refusal) else fault.problems[0].message
            for change in changes:
                self.refused[str(change.field)] = Refused(change.text, message)

    def _offered(self) -> bytes:
        search = self.store.analyses.searches.pop(self.name, None)
        is_of_file = search and search.building.sha256 == self.building.sha256
        if not (search and is_of_file and search.job.made) or search.is_outdated:
            message = say(
                "The building was changed after the search began, so its result no longer holds."
            )
            raise Refusal(message)
        return search.job.made.content

    def _changed(self, changes: list[Edit]) -> bytes:
        if changes[0].field.kind == "undo":
            return self.history.step(is_back=changes[0].text == "back")
        if changes[0].field.kind == "search":
            return self._offered()
        if self.written.building is not self.building:
            self.written = Written(self.building)
        draft = Draft(decode_as_saved(self.content), self.name)
        editor = facts.FactEditor(self.written, draft)
        for field, text, texts in changes:
            if field.kind == "fact":
                editor.set(field, texts)
            elif field.kind in answering.KINDS:
                answering.change_answer(self.building, draft, field, text)
            elif field.kind == positions.KIND:
                positions.change(self.written, draft, field.id, text, self.lang)
            elif field.kind in drawing.KINDS:
                drawing.change(self.written, draft, field, text, self.lang)
            elif field.kind == "remove":
                editor.remove_row(field)
            elif field.kind == "reverse":
                editor.reverse(field)
            elif field.kind == "standard":
                _choose_standard(self.building, draft, field.id, bool(text))
            elif field.kind == "name" and text.strip():
                draft.set("name", " ".join(text.split()))
            elif field.kind == "name":
                raise Refusal(say("Give the building a name."))
            else:
                raise facts.stale_field()
        drawing.follow_renames(self.written, draft, (each.field for each in changes))
        content = draft.text().encode("utf-8", "replace")
        if len(content) > MOST_BYTES:
            raise Refusal(say("The file would be too large to read."))
        return content


def _halves(changes: list[Edit]) -> tuple[list[Edit], list[Edit]]:
    """Rows are parted last, as a layout's mark and its place can only be saved together."""
    rows: dict[object, list[Edit]] = {}
    for change in changes:
        field = change.field
        key = str(field) if field.row is None else (field.id.partition(".")[0], field.row)
        rows.setdefault(key, []).append(change)
    parts = list(rows.values()) if len(rows) > 1 else [[change] for change in changes]
    first, second = parts[: len(parts) // 2], parts[len(parts) // 2 :]
    return list(chain(*first)), list(chain(*second))


def _choose_standard(building: Building, draft: Draft, name: str, wanted: bool) -> None:
    """An edition takes the place of another of its family."""
    packs = available_packs(building.options.rules)
    entry = draft.get("standards")
    written = entry.value if entry and isinstance(entry.value, list) else building.standards
    kin = family(packs[name], packs) if wanted and name in packs else ""
    kept = [
        each
        for each in (str(word).lower() for word in written)
        if each != name and not (kin and each in packs and family(packs[each], packs) == kin)
    ]
    if not (kept or wanted):
        raise Refusal(say("Choose at least one standard."))
    draft.set("standards", kept + [name] * wanted)
