"""The plan editor's fields, as changes to a draft of the file.

`draw:column?mark=K1&stories=2` holds the places, and `bays:x` the widths.
"""

from collections.abc import Iterable

from kokoh.inputs.editing.drafts import Draft
from kokoh.web.changes import facts, typed
from kokoh.web.changes.fields import Field
from kokoh.web.changes.written import Written
from kokoh.web.plan.bays import set_bays
from kokoh.web.plan.sketch import SCHEDULE_AXES, Filling, Sketch
from kokoh.web.plan.strokes import DRAWN_KINDS, Strokes, follow_renamed_mark

KINDS = ("draw", "bays")
DETAILS = {"column": ("angle",), "infill": ("height", "opening")}


def change(written: Written, draft: Draft, field: Field, text: str, lang: str) -> None:
    sketch, asked = Sketch(written.building), {key: str(value) for key, value in field.at.items()}
    if field.kind == "bays" and field.id in ("x", "y"):
        set_bays(sketch, draft, field.id, text, written.decimal)
        return
    strokes, stories = Strokes(sketch, draft), asked.get("stories", "")
    if field.id == "grid":
        strokes.fill_grid(stories, asked)
    elif field.id == "copy":
        strokes.copy_story(stories, text)
    elif field.id not in DRAWN_KINDS:
        raise facts.stale_field()
    elif "erase" in asked:
        strokes.erase(field.id, text, stories)
    else:
        details = checked_cells(written, f"{field.id}_row", DETAILS.get(field.id, ()), asked, lang)
        filling = Filling(asked.get("mark", ""), tuple(sorted(details.items())))
        strokes.place(field.id, text, stories, filling)


def checked_cells(
    written: Written, axis: str, keys: Iterable[str], asked: dict[str, str], lang: str
) -> dict[str, str]:
    """Those of the keys that are filled in, as a row of the table will hold them."""
    return {
        key: cell
        for key in keys
        for text in [asked.get(key, "")]
        for cell in facts.checked(
            written, Field("fact", f"{axis}.{key}", row=0), text, typed.mark_of([text], lang), []
        )
    }


def follow_renames(written: Written, draft: Draft, changed: Iterable[Field]) -> None:
    names = {field.id for field in changed if field.kind == "fact"}
    for kind, axis in SCHEDULE_AXES.items():
        if f"{axis}.name" in names and f"layout.{kind}s" in written.rulebook.tables:
            follow_renamed_mark(Sketch(written.building), draft, kind)
