"""A copy of a building file that lists the measures which the search proposes."""

import os
from dataclasses import replace
from pathlib import Path

from kokoh.core import expect
from kokoh.core.errors import Place, error
from kokoh.core.files import decode, read_bytes, writing
from kokoh.core.language import Message, say
from kokoh.engine.building import Building
from kokoh.forms.contents import contents_of
from kokoh.forms.conversion import as_yaml, convert_building
from kokoh.forms.saving import (
    is_workbook_name,
    refuse_existing,
    relative_folder,
    save_as,
    side_files,
)
from kokoh.inputs.building.attachments import MOST_BYTES, folder_of, refuse_to_overwrite
from kokoh.inputs.building.hidden_values import refuse_to_copy_doubted
from kokoh.inputs.building.loading import parse_building
from kokoh.inputs.editing.drafts import Draft
from kokoh.inputs.layout.section import RETROFIT
from kokoh.inputs.sheets.spreadsheets import is_workbook
from kokoh.inputs.values.keys import as_id
from kokoh.packs.manifests import available_packs
from kokoh.review.retrofit.rows import FileRow, rows_in
from kokoh.review.retrofit.searching import Proposal

NOTE = "retrofit_search.note"
NEEDLESS = say("The members already meet the objective by Tier 3, so no measure is proposed.")
CONCEPT = say(
    "This is a concept for an engineer to design, and no optimum: a cheaper one may exist."
)


class RetrofitCopy:
    """Made before the search, so that a file that cannot be written costs no time."""

    def __init__(self, building: Building, path: Path, may_replace: bool = False) -> None:
        assert building.path
        self.building, self.path = building, path
        self.is_workbook = is_workbook_name(path)
        refuse_to_overwrite(building, path)
        if not (may_replace and path.is_file()):
            refuse_existing(path)
        if not (path.parent.is_dir() and os.access(path.parent, os.W_OK)):
            raise error(Place(str(path)), say("There is no such folder to write in."))
        side_files(building, path)
        top = {as_id(key): item for key, item in expect.mapping(building.document).items()}
        named = expect.words(top["rules"]) if "rules" in top else []
        self._folders = [folder_of(building) / name.replace("\\", "/") for name in named]
        content = read_bytes(building.path, MOST_BYTES)
        self.keeps_form = not (is_workbook(content) or self.is_workbook)
        if not self.keeps_form:
            refuse_to_copy_doubted(building)
        if is_workbook(content):
            self._text = as_yaml(contents_of(building, building.name, named))
        else:
            self._text = decode(content)
        self._may_replace = may_replace
        self.dropped_answers: list[str] = []

    def write(self, proposal: Proposal, note: str) -> None:
        """Whole or not at all, with the files that it names copied beside it."""
        building = self.building
        draft = self._draft(proposal, note)
        # Read in the old folder, where the side files are.
        source = folder_of(building) / f"{self.path.stem}.yaml"
        packs = available_packs([*self._folders, *building.options.rules])
        options = replace(building.options, changes={}, round=None, packs=packs)
        copy = parse_building(draft.text().encode(), source, options)
        if self._folders and not self.path.parent.samefile(folder_of(building)):
            draft.set("rules", [relative_folder(each, self.path) for each in self._folders])
        is_there = self._may_replace and self.path.exists()
        new = self.path.with_name(f".{os.urandom(4).hex()}{self.path.suffix}")
        target = new if is_there else self.path
        try:
            if self.is_workbook:
                convert_building(copy, target)
            else:
                save_as(copy, target, draft.text())
            with writing(self.path):
                target.replace(self.path)
        finally:
            new.unlink(missing_ok=True)
        self._may_replace = True

    def _draft(self, proposal: Proposal, note: str) -> Draft:
        answers = Draft(self._text).get("answers")
        names = list(answers.value) if answers and isinstance(answers.value, dict) else []
        own = [str(name) for name in names if as_id(str(name)).partition(".")[0] == RETROFIT]
        self.dropped_answers = own if proposal.rows or proposal.replaced else []
        return with_proposal(self.building, self._text, proposal, note)


def note(proposal: Proposal, is_met: bool | None = None) -> Message:
    """The label that the file carries; `is_met` is what the full evaluation found, if any."""
    if is_met is None:
        state = say("The search was interrupted. This is its best design so far, not confirmed.")
    elif not is_met:
        state = say("This does NOT meet the objective. It is the best that the search found.")
    elif proposal.rows:
        state = say("As written by the search, the members met the objective in its last round.")
    else:
        state = NEEDLESS
    return say("{state} {concept}", state=state, concept=CONCEPT) if proposal.rows else state


def with_proposal(building: Building, text: str, proposal: Proposal, note: str) -> Draft:
    """The building's text with the measures listed."""
    draft = Draft(text, building.document.file)
    _amend(building, draft, "walls", proposal.kept_walls, proposal.walls)
    for name in building.options.changes:
        draft.set(name, building.given[name].value)
    draft.set(NOTE, note)
    _amend(building, draft, RETROFIT, proposal.kept, proposal.rows)
    if proposal.rows or proposal.replaced:  # what was confirmed for other measures is open again
        draft.remove(f"answers.{RETROFIT}")
    return draft


def _amend(
    building: Building, draft: Draft, table: str, kept: list[int], added: list[FileRow]
) -> None:
    """A table in a side file moves into the copy, so that the side file stays as it is."""
    rows, written = rows_in(building, table), draft.get(table)
    if len(kept) == len(rows) and not added:
        return
    if written and isinstance(written.value, list) and len(written.value) == len(rows):
        old = [written.value[number] for number in kept]
    else:
        old = [rows[number].plain() for number in kept]
    if old or added:
        draft.set(table, [*old, *added])
    else:
        draft.remove(table)
