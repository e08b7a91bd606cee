"""The import page: what the uploaded exports hold, and merging the chosen cases."""

from collections.abc import Sequence

from werkzeug.datastructures import MultiDict

from kokoh.core.errors import KokohError, Place, Problem, error
from kokoh.core.files import decode_as_saved
from kokoh.core.language import say
from kokoh.inputs.csi.export_files import read_export
from kokoh.inputs.csi.export_tables import ExportTable
from kokoh.inputs.extraction.request import Request, typed_request
from kokoh.inputs.merging.merge import Merged, merge
from kokoh.inputs.merging.site_values import merge_hazard
from kokoh.inputs.model.importing import ImportedModel, import_model
from kokoh.inputs.model.reading.records import is_model_text
from kokoh.inputs.sheets.spreadsheets import LARGEST_FILE
from kokoh.web.building_folder import BuildingFolder, Conflict
from kokoh.web.intake import EXPORTS


def tables_of(store: BuildingFolder, exports: Sequence[str], units: str) -> list[ExportTable]:
    contents = {name: store.read(f"{EXPORTS}/{name}", LARGEST_FILE) for name in exports}
    return [table for name in contents for table in read_export(contents[name], name, units)]


def request_of(form: MultiDict[str, str]) -> Request:
    x, y = (tuple(filter(None, map(str.strip, form.getlist(key)))) for key in "xy")
    analysis = form.get("as", "")
    if (x or y) and not analysis:
        raise error(None, say("Say which forces lie behind the cases that you chose."))
    if analysis and not (x or y):
        raise error(None, say("Choose the case in x, in y, or both."))
    if analysis == "history" and not form.get("record", "").strip():
        raise error(None, say("Name the record."))
    return typed_request(
        angle=[each for each in form.get("angle", "").split(";") if each.strip()],
        joints=form.get("joints", ""),
        levels=form.get("levels", ""),
        analysis=analysis,
        x=x,
        y=y,
        hazard=form.get("hazard", "") if analysis == "linear" else "",
        record=form.get("record", "") if analysis == "history" else "",
        modal_case=form.get("modal", "").strip(),
        base=form.get("base", "").strip(),
        by_order=bool(form.get("by_order")),
        seismic=bool(form.get("seismic")),
        overwrite=form.get("differences") == "overwrite",
        keep=form.get("differences") == "keep",
    )


def import_into(
    store: BuildingFolder, name: str, version: str, tables: Sequence[ExportTable], request: Request
) -> Merged:
    text = decode_as_saved(store.read_version(name, version))
    merged = merge(text, store.folder / name, tables, request, store.options)
    if merged.imported:
        store.replace(name, version, merged.text.encode("utf-8"))
    elif not request.keep:
        raise error(Place(name), say("Nothing was imported. Choose a case, or another export."))
    return merged


def models_among(store: BuildingFolder, exports: Sequence[str]) -> list[str]:
    return [
        name for name in exports if is_model_text(store.read(f"{EXPORTS}/{name}", LARGEST_FILE))
    ]


def import_structure(
    store: BuildingFolder, name: str, form: MultiDict[str, str], models: Sequence[str], lang: str
) -> ImportedModel:
    chosen = [model for model in models if form.get("model", model) == model]
    if len(chosen) != 1:
        raise error(None, say("Choose one ETABS model, an .e2k or .$et file."))
    done = import_model(
        decode_as_saved(store.read_version(name, form["version"])),
        store.folder / name,
        store.read(f"{EXPORTS}/{chosen[0]}", LARGEST_FILE),
        chosen[0],
        store.options,
        overwrite=form.get("differences") == "overwrite",
        lang=lang,
    )
    store.replace(name, form["version"], done.text.encode("utf-8"))
    return done


def paste_hazard(
    store: BuildingFolder, name: str, form: MultiDict[str, str]
) -> tuple[Merged | None, tuple[Problem, ...], int]:
    """What was imported or else why not, and the page's status."""
    version, differences = form.get("version", ""), form.get("differences")
    try:
        merged = merge_hazard(
            decode_as_saved(store.read_version(name, version)),
            store.folder / name,
            form.get("pasted", "").encode("utf-8", errors="replace"),
            "pasted",
            store.options,
            overwrite=differences == "overwrite",
            keep=differences == "keep",
        )
        store.replace(name, version, merged.text.encode("utf-8"))
    except KokohError as fault:
        return None, fault.problems, 422
    except Conflict:
        message = say("The file was changed elsewhere, so nothing was imported. Import again.")
        return None, (Problem(None, message),), 409
    return merged, (), 200
