"""Telling Kokoh's outputs from people's files, so that a command replaces only its own kind."""

import re
import zipfile
import zlib
from pathlib import Path

from kokoh.core.errors import Place, error
from kokoh.core.files import MEGABYTE, write_atomically, writing
from kokoh.core.language import say

REPORT_MARK, PLOT_MARK, GRAPH_MARK = "Kokoh report", "Kokoh plot", "Kokoh graph"
PLAN_MARK = "Kokoh plan"
_TITLE = "(?:Seismic screening report|Laporan (?:screening|penapisan) seismik)"
_PDF_END = r"(?<!%%EndResource\n)%%EOF"  # a font's map of characters has an end of its own
_ENDS_ONCE = rf"\A(?!.*?{_PDF_END}.*{_PDF_END})"
_NUMBER = r"-?[\d.]+(?:[eE][-+]\d+)?"
_ACCELERATIONS = rf"\ATime \(s\).Acceleration \(g\)\r?\n{_NUMBER}.-?\d\.\d{{9}}E"
# For each kind and suffix, the patterns that such a file holds. Word and Excel sign the files that
# they save, and a PDF grows a second end when it is signed or annotated: those are people's work.
_SIGNS: dict[str, dict[str, tuple[str, ...]]] = {
    "report": {
        ".html": (f"<!-- {REPORT_MARK} -->|: {_TITLE}</title>",),
        ".md": (f"<!-- {REPORT_MARK} -->|(?m:^# {_TITLE}: )",),
        ".pdf": (
            rf"{REPORT_MARK}|/Title ?\(\d+ (?:Sources and reproduction|Sumber dan reproduksi)\)",
            "Typst",
            _ENDS_ONCE,
        ),
        ".docx": (f">{_TITLE}<", "<cp:revision>1<", r"\A(?!.*<cp:lastModifiedBy>[^<])"),
        ".xlsx": (f">{_TITLE}: ", r"\A(?!.*<cp:lastModifiedBy)"),
    },
    "comparison": {
        ".html": (
            ": (?:Comparison of two screenings|Perbandingan dua (?:screening|penapisan))</title>",
        ),
    },
    "bundle": {".zip": (r"\Abundle\.json\n", "\nresult.json\n")},
    "spectrum": {
        ".txt": (r"\A(?:\d+\.\d{6}\t\d+\.\d{6}\r?\n)+\Z",),
        ".csv": (rf"\APeriod \(s\)(?:,[^,\n]+ \(g\))+\r?\n(?:{_NUMBER}(?:,|\r?\n))+\Z",),
    },
    "record": {
        ".at2": (r"\AMODIFIED BY KOKOH",),
        ".txt": (_ACCELERATIONS,),
        ".csv": (_ACCELERATIONS,),
    },
    "plot": dict.fromkeys((".png", ".svg", ".pdf"), (PLOT_MARK,)),
    "plan": {
        **dict.fromkeys((".png", ".svg"), (PLAN_MARK,)),
        ".pdf": (PLAN_MARK, _ENDS_ONCE),
    },
    "graph": {
        **dict.fromkeys((".png", ".svg"), (GRAPH_MARK,)),
        ".dot": (r'\Adigraph "[^\n]*\n  graph \[rankdir=LR, labelloc=t, label=',),
    },
    "batch": {
        ".csv": (r'\A(?:\xef\xbb\xbf)?"?rank"?[,;]"?name"?[,;]',),
        ".xlsx": ('<sheet [^>]*name="(?:Ranking|Peringkat)"',),
        ".geojson": (r'"properties": ?\{\s*"rank"',),
        ".html": ("<title>(?:Portfolio screening|(?:Screening|Penapisan) portofolio): ",),
        ".json": (r'\A\{\s*"format": ?\d+,\s*"kokoh"',),
        ".yaml": (r"\A# Made from a row of an inventory",),
    },
}
_TELLING_PARTS = (
    "docProps/core.xml",
    "word/document.xml",
    "xl/workbook.xml",
    "xl/sharedStrings.xml",
    "xl/worksheets/sheet1.xml",
)


def write_output(path: Path, content: str | bytes, kind: str) -> None:
    refuse_other_kind(path, kind)
    write_atomically(path, content)


def refuse_other_kind(path: Path, kind: str) -> None:
    if not is_replaceable(path, kind):
        message = say(
            "This file was not written by this command, or was changed since, so it is not "
            "replaced. Choose another name, or delete the file first."
        )
        raise error(Place(str(path)), message)


def is_replaceable(path: Path, kind: str) -> bool:
    """Whether nothing is there, or an empty file, or an output of this kind."""
    with writing(path):
        if not path.is_file():
            return not path.exists()
        text = _telling_bytes(path).decode("latin-1")
    signs = _SIGNS[kind].get(path.suffix.lower(), ())
    return not text or (bool(signs) and all(re.search(sign, text, re.DOTALL) for sign in signs))


def _telling_bytes(path: Path) -> bytes:
    with path.open("rb") as stream:
        head = stream.read(4)
        if head != b"PK\x03\x04":
            return head + stream.read(200 * MEGABYTE)
        try:
            with zipfile.ZipFile(stream) as archive:
                names = archive.namelist()
                parts = [archive.open(n).read(MEGABYTE) for n in _TELLING_PARTS if n in names]
        except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError):
            return head
    return b"\n".join([*(name.encode(errors="replace") for name in names), *parts, b""])
