"""An ETABS model imported into the text of a building file."""

import hashlib
from dataclasses import dataclass
from pathlib import Path, PureWindowsPath

from kokoh.core.errors import KokohError, Place, Problem, Refusal, error
from kokoh.core.files import encodable, foreign_code_page
from kokoh.core.language import Message, say
from kokoh.engine.building import Building, Options
from kokoh.engine.run import Run
from kokoh.engine.warnings import note_notices
from kokoh.formulas.arrays import cells_of
from kokoh.inputs.building.loading import AS_IT_STANDS, parse_building
from kokoh.inputs.building.reader import FORMAT
from kokoh.inputs.editing.drafts import Draft, NewValue
from kokoh.inputs.model.comments import with_explanations, with_lost_comments
from kokoh.inputs.model.reading.records import ModelText

AS_MODEL = "model"
NO_STANDARD = "layout"
_SITE_PACK = "asce7-16"
_CONFIRMATIONS = ("etabs.frame_whole", "etabs.layout_whole")
_LISTS = ("etabs.decisive_omission", "etabs.harmless_omission")
_BARS = ("etabs.column_bars_wanted", "etabs.beam_bars_wanted", "etabs.wall_bars_wanted")
_RESULTS = ("modal.", "design.", "linear.", "pushover.", "history.", "story.")


@dataclass(frozen=True)
class ImportedModel:
    text: str
    summary: Message
    left_out: list[Message]  # those that could change a verdict come first
    notes: list[Message]


def import_model(
    text: str,
    path: Path,
    content: bytes,
    model_file: str,
    options: Options = AS_IT_STANDS,
    *,
    overwrite: bool = False,
    lang: str = "en",
) -> ImportedModel:
    """The new text of the file at `path`, which holds `text`. Nothing is written here."""
    # These bring NumPy and NetworkX, which the other kinds of import do not need.
    from kokoh.inputs.model.converting.keys import convert_model
    from kokoh.inputs.model.updating import MODEL_SOURCE, FileUpdate

    converted = convert_model(ModelText(content, model_file))
    draft = _started(text, path)
    listed, earlier = draft.get("left_out"), draft.get(f"{MODEL_SOURCE}.sha256")
    try:
        update = FileUpdate(draft, converted, overwrite)
        update.apply()
    except Refusal as refusal:
        raise error(Place(str(path)), refusal.message) from None
    sha256 = hashlib.sha256(content).hexdigest()
    source = {"file": encodable(PureWindowsPath(model_file).name), "sha256": sha256}
    draft.set(MODEL_SOURCE, {**source, "written": update.entries.written.stored()})
    building = _read_back(draft.text(), path, options)
    run, notes = Run(building), update.entries.notes
    rows = converted.values.get("left_out", [])
    effects = cells_of(run["omission.effect"]) if rows else []
    before = listed.value if listed else []
    if any(
        row not in before and effect != "none" for row, effect in zip(rows, effects, strict=False)
    ):
        notes += _withdraw_confirmations(draft)
    if (
        earlier
        and earlier.value != sha256
        and any(n.startswith(_RESULTS) for n in building.sources)
    ):
        notes.append(say("The model has changed, so import its results again too."))
    notes += [problem.message for problem in foreign_code_page(_unlogged(content), model_file)]
    notes += _told(run, _BARS)
    merged = with_lost_comments(with_explanations(draft.text(), text, lang), text, lang)
    return ImportedModel(merged, _summary(building), _told(run, _LISTS), notes)


def _started(text: str, path: Path) -> Draft:
    """With the keys that every building file has. A stub's site is read, but judged by nothing."""
    draft = Draft(text, str(path))
    packs = [NO_STANDARD, *[_SITE_PACK] * bool(draft.get("site"))]
    start: dict[str, NewValue] = {
        "format": FORMAT,
        "name": encodable(path.stem),
        "standards": packs,
    }
    for key, value in start.items():
        if not ((entry := draft.get(key)) and entry.value):
            draft.set(key, value)
    return draft if text.strip() else Draft(draft.text().replace("\n\n", "\n", 1), str(path))


def _read_back(text: str, path: Path, options: Options) -> Building:
    try:
        return parse_building(text.encode("utf-8"), path, options)
    except KokohError as fault:
        refusal = say("Nothing was written, because the file would then have these faults:")
        faults = (Problem(None, problem.message) for problem in fault.problems[:20])
        raise KokohError(Problem(Place(str(path)), refusal), *faults) from None


def _withdraw_confirmations(draft: Draft) -> list[Message]:
    """What the engineer confirmed of the earlier list does not cover what is new on it."""
    notes = []
    for check in _CONFIRMATIONS:
        if answer := draft.get(f"answers.{check}"):
            draft.remove_answer(check)
            note = answer.value.get("note", "") if isinstance(answer.value, dict) else ""
            message = say(
                "More is left out than when you answered {check}, so that answer is removed. Its "
                "note was: {note}",
                check=check,
                note=str(note),
            )
            notes.append(message)
    return notes


def _unlogged(content: bytes) -> bytes:
    """Without the heading and the log, whose file paths are not read."""
    return content.partition(b"\n")[2].partition(b"$ LOG")[0]


def _told(run: Run, notes: tuple[str, ...]) -> list[Message]:
    return [notice.message for name in notes for notice in note_notices(run, run.nodes[name])]


def _summary(building: Building) -> Message:
    kinds = ("column", "beam", "wall", "slab")
    return say(
        "Stories: {story}. Columns: {column}. Beams: {beam}. Walls: {wall}. Slabs: {slab}.",
        story=len(building.labels["story"]),
        **{kind: len(building.labels[f"placed_{kind}"]) for kind in kinds},
    )
