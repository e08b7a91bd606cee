"""Photos and logos. Each is decoded and saved again, so that only pixels enter a report."""

import io
import warnings
from pathlib import Path

from kokoh.core.errors import KokohError
from kokoh.core.files import inside, read_bytes
from kokoh.engine.result import Result
from kokoh.inputs.building.attachments import MOST_BYTES, folder_of
from kokoh.reporting.parts.blocks import Picture

LONGEST_SIDE = 1200
_FORMATS = ("JPEG", "PNG", "WEBP", "GIF", "BMP", "TIFF")


def named_picture(result: Result, fact: str) -> Picture | None:
    """The picture that a fact such as `building.photograph` names, in the building's folder."""
    name = "".join(str(cell) for _, cell in result.cells(fact))
    path = inside(folder_of(result.building), name) if name else None
    return read_picture(path) if path else None


def read_picture(path: Path) -> Picture | None:
    """None where the file is absent or is no picture."""
    try:
        return as_picture(read_bytes(path, MOST_BYTES))
    except KokohError:
        return None


def as_picture(content: bytes) -> Picture | None:
    from PIL import Image, ImageOps

    try:
        with warnings.catch_warnings(action="error", category=Image.DecompressionBombWarning):
            opened = Image.open(io.BytesIO(content), formats=_FORMATS)
        opened.thumbnail((LONGEST_SIDE, LONGEST_SIDE))
        image = ImageOps.exif_transpose(opened)
        saved = io.BytesIO()
        if is_photo := opened.format != "PNG":
            image.convert("RGB").save(saved, "JPEG", quality=85)
        else:
            image.convert("RGBA").save(saved, "PNG", icc_profile=None)
    except (OSError, ValueError, SyntaxError, Warning, Image.DecompressionBombError):
        return None
    return Picture(saved.getvalue(), "jpeg" if is_photo else "png", image.width / image.height)
