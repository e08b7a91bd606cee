"""A file that is chosen for a fact or an answer: a photograph, or a ground-motion record."""

from pathlib import PureWindowsPath

from kokoh.core.errors import KokohError, Refusal
from kokoh.core.language import say
from kokoh.reporting.parts.pictures import as_picture
from kokoh.web.building_folder import BuildingFolder, slug, version_of

PHOTOS, RECORDS = "photos", "records"
_RECORD_SUFFIXES = (".at2", ".smc", ".asc", ".v2", ".v2a", ".v2c", ".csv")


def add_picture(store: BuildingFolder, file: str, content: bytes) -> str:
    """Its path in the folder."""
    if not (picture := as_picture(content)):
        raise Refusal(say("{file} is not a picture. Use JPEG or PNG.", file=file[:80]))
    stem = f"{slug(file.rpartition('.')[0], 'photo')}-{version_of(picture.content)[:8]}"
    return store.add(f"{PHOTOS}/{stem}", f".{picture.suffix}", picture.content, True)


def add_record(store: BuildingFolder, file: str, content: bytes) -> str:
    """Kept byte for byte. Its unit and time step are checked with the row that names it."""
    from kokoh.inputs.motions.records import refuse_unless_record

    name = PureWindowsPath(file)
    try:
        refuse_unless_record(content, name.name)
    except KokohError as fault:
        raise Refusal(fault.problems[0].message) from None
    suffix = name.suffix.lower() if name.suffix.lower() in _RECORD_SUFFIXES else ".txt"
    return store.add(f"{RECORDS}/{slug(name.stem, 'record')}", suffix, content, True)
