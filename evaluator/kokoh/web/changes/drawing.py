"""The plan editor's fields, as changes to a draft of the file.

`draw:column?mark=K1&stories=2` holds the places, and `bays:x` the widths.
"""

from collections.abc import Iterable

from kokoh.core.errors import Refusal
from kokoh.core.language import say
from kokoh.inputs.editing.drafts import Draft
from kokoh.inputs.retrofit.rows import KINDS as MEASURES
from kokoh.web.changes import facts, typed
from kokoh.web.changes.fields import Field
from kokoh.web.changes.written import Written
from kokoh.web.plan.bays import set_bays
from kokoh.web.plan.measures import Planning
from kokoh.web.plan.sketch import SCHEDULE_AXES, Filling, Sketch
from kokoh.web.plan.strokes import DRAWN_KINDS, Strokes, first_mark, follow_renamed_mark

KINDS = ("draw", "bays")
DETAILS = {"column": ("angle",), "infill": ("height", "opening")}


def change(written: Written, draft: Draft, field: Field, text: str, lang: str) -> None:
    sketch, asked = Sketch(written.building), {key: str(value) for key, value in field.at.items()}
    if field.kind == "bays" and field.id in ("x", "y"):
        set_bays(sketch, draft, field.id, text, written.decimal)
        return
    if field.id == "measure":
        _plan_measure(written, sketch, draft, asked | {"at": text}, lang)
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


def _plan_measure(
    written: Written, sketch: Sketch, draft: Draft, asked: dict[str, str], lang: str
) -> None:
    planning, name = Planning(sketch, draft), asked.get("kind", "")
    kind, member, stories = MEASURES.get(name), asked.get("member", ""), asked.get("stories", "")
    if not kind or member not in kind.members:
        raise facts.stale_field()
    if "erase" in asked:
        planning.erase(name, member, asked["at"], stories)
        return
    if name == "wall":
        asked["mark"] = asked.get("mark") or first_mark(sketch, draft, "wall")
    keys = ("round", "kind", *["member"] * (len(kind.members) > 1), *kind.needed)
    row = checked_cells(written, "measure", keys, asked, lang)
    if lacking := [key for key in keys if key not in row]:
        title = written.rulebook.title(f"measure.{lacking[0]}")
        raise Refusal(say("Fill in this first: {title}.", title=title))
    planning.place(row | {"at": asked["at"], "stories": stories})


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
