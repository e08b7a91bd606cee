"""The records of an ETABS model text (.e2k, .$et), with its units."""

import math
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from kokoh.core.errors import KokohError, Place, Refusal, error
from kokoh.core.files import decode
from kokoh.core.language import say
from kokoh.inputs.csi.measures import Measure, factor

OLDEST_VERSION = 9
_TOKEN = re.compile(r'"((?:[^"]|"")*)"|([^\s"]+)')
_NUMERAL = re.compile(r"[-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][-+]?\d+)?")
_PROGRAM = re.compile(r'^\s*PROGRAM\s+"ETABS', re.IGNORECASE | re.MULTILINE)
_END = re.compile(r"^\s*\$\s*END OF MODEL FILE", re.IGNORECASE | re.MULTILINE)
_FREE_TEXT = re.compile(r"\$\s*(LOG\s*$|END OF MODEL FILE)|STARTCOMMENTS", re.IGNORECASE)
# Design settings and displays, which say nothing of the structure.
_UNREAD = re.compile(
    r"\w*PREFERENCE|TITLE\d|RLLF|DIM(ENSION)?LINE|PROJECTINFO|GROUP|END"
    r"|(STEEL|COMPOSITE|JOIST|WALL|PIER|SPANDREL)\w*DATA|SPECIALSEISMICDATA|REFERENCE\w+"
    r"|STRIP|SUPPORTLINE|SLABPANEL|\w+OVERWRITES|PUNCHINGSHEAR\w+|\w+ACCEPTANCE|PERFORMANCECHECK\w*"
    r"|\w*(PLOT|GAUGE|VIBRATION|TABLESET)\w*|GENDISPL|ELEVATION|LATERALOPTIMIZATION|AREAUSERMESH"
)
_TWO_NAMES = re.compile(r"\w+ASSIGN|(POINT|LINE|AREA)LOAD|CONCRETEDATA|HINGEOVERWRITE")


@dataclass
class ModelRecord:
    """A line, or all the lines of one object. Figures come out in N and m."""

    place: Place
    keyword: str
    names: list[str]  # the quoted words after the keyword
    words: list[str]  # all that follows the keyword
    pairs: dict[str, str]
    units: dict[str, float] = field(repr=False)

    def text(self, key: str) -> str:
        return self.pairs.get(key, "")

    def word(self, key: str) -> str:
        """Version 9 writes its values in capitals."""
        return self.text(key).strip().upper()

    def says(self, key: str) -> bool:
        return self.word(key) == "YES"

    def number(self, *keys: str, force: int = 0, length: int = 0, default: float = 0.0) -> float:
        """Under the first of these keys that it has, given the powers of force and length."""
        key = next((key for key in keys if key in self.pairs), None)
        return default if key is None else self.figure(self.pairs[key], force, length)

    def size(self, *keys: str) -> float:
        """A length that must be there."""
        if (found := self.number(*keys, length=1)) <= 0:
            message = say(
                "{record} needs {key}, greater than zero. Export the model again.",
                record=self.title,
                key=keys[0],
            )
            raise error(self.place, message)
        return found

    def figure(self, text: str, force: int = 0, length: int = 0) -> float:
        # Model text has no thousands separators, so a comma is the decimal mark.
        value = float(text.replace(",", ".")) if _NUMERAL.fullmatch(text) else math.inf
        if abs(value) > 1e30:
            message = say(
                "{record} has `{text}` where a number belongs. Export the model again.",
                record=self.title,
                text=text[:40],
            )
            raise error(self.place, message)
        return value * self.units["force"] ** force * self.units["length"] ** length

    @property
    def name(self) -> str:
        return self.names[0] if self.names else ""

    @property
    def title(self) -> str:
        return " ".join([self.keyword, *(f'"{name[:40]}"' for name in self.names[:2])])

    def damaged(self) -> KokohError:
        message = say("{record} is incomplete. Export the model again.", record=self.title)
        return error(self.place, message)

    def lacks(self, keyword: str, name: str) -> KokohError:
        message = say(
            '{record} refers to {keyword} "{name}", which the file does not define. Export the '
            "whole model again.",
            record=self.title,
            keyword=keyword,
            name=name[:40],
        )
        return error(self.place, message)


class ModelText:
    """The records of one file, by keyword. It remembers which keywords were asked for."""

    def __init__(self, content: bytes, file: str) -> None:
        self.file = file
        self._lines: dict[str, list[ModelRecord]] = defaultdict(list)
        self._merged: dict[str, dict[tuple[str, ...], ModelRecord]] = {}
        self._asked: set[str] = set()
        units: dict[str, float] = {}
        for record in _records(_whole_text(content, file), file, units):
            self._lines[record.keyword].append(record)
        units |= self._units()
        program = self.lines("PROGRAM")[0]
        self.version = program.text("VERSION").strip()
        major = re.match(r"\d{1,4}", self.version)
        self.major = int(major[0]) if major else 0
        if major and self.major < OLDEST_VERSION:
            message = say(
                "This is a model of ETABS {version}. Open it in version {oldest} or later, and "
                "export it again.",
                version=self.version[:20],
                oldest=OLDEST_VERSION,
            )
            raise error(program.place, message)

    def lines(self, *keywords: str) -> list[ModelRecord]:
        self._asked.update(keywords)
        return [record for keyword in keywords for record in self._lines.get(keyword, ())]

    def objects(self, keyword: str) -> dict[tuple[str, ...], ModelRecord]:
        """The lines of each object as one record, by its name, or by its name and story."""
        if keyword not in self._merged:
            count = 2 if _TWO_NAMES.fullmatch(keyword) else 1
            merged = self._merged[keyword] = {}
            for line in self.lines(keyword):
                if len(line.names) < count:
                    raise line.damaged()
                first = merged.setdefault(tuple(line.names[:count]), line)
                first.pairs = first.pairs | line.pairs
        return self._merged[keyword]

    def named(self, keyword: str, name: str, user: ModelRecord) -> ModelRecord:
        if found := self.objects(keyword).get((name,)):
            return found
        raise user.lacks(keyword, name)

    def unasked(self) -> list[ModelRecord]:
        return self.lines(*(keyword for keyword in self._lines if keyword not in self._asked))

    def _units(self) -> dict[str, float]:
        stated = self.lines("UNITS")
        if len({tuple(record.words[:2]) for record in stated}) != 1 or len(stated[0].words) < 2:
            message = say("The model must have one UNITS line. Export the model again.")
            raise error(stated[-1].place if stated else Place(self.file), message)
        force, length = (word.lower() for word in stated[0].words[:2])
        try:
            return {
                "force": factor(
                    {"n": "N", "kn": "kN", "kg": "kgf"}.get(force, force), Measure.FORCE
                ),
                "length": 1e-6 if length == "micron" else factor(length, Measure.LENGTH),
            }
        except Refusal as refusal:
            raise error(stated[0].place, refusal.message) from None


def is_model_text(content: bytes) -> bool:
    return bool(_PROGRAM.search(decode(content[:20_000])))


def _whole_text(content: bytes, file: str) -> str:
    text = unicodedata.normalize("NFC", decode(content)).replace("\xa0", " ")
    if not _PROGRAM.search(text):
        message = say(
            "This is not the text of an ETABS model. In ETABS, choose File > Export > ETABS .e2k "
            "Text File. Kokoh cannot open an .EDB file or a SAP2000 model."
        )
        raise error(Place(file), message)
    if not _END.search(text):
        message = say(
            "The file is cut short: it lacks its last line, $ END OF MODEL FILE. Export or copy "
            "the model again."
        )
        raise error(Place(file, text.rstrip().count("\n") + 1), message)
    if len(_PROGRAM.findall(text)) > 1:
        raise error(Place(file), say("The file holds more than one model. Export the model again."))
    return text


def _records(text: str, file: str, units: dict[str, float]) -> Iterator[ModelRecord]:
    in_log = False
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        if _FREE_TEXT.match(line):
            if line.startswith("$"):
                return
            in_log = True
        if in_log or not line or line.startswith("$"):
            in_log = in_log and line.upper() != "ENDCOMMENTS"
            continue
        keyword, rest = re.split(r'(?=[\s"])|$', line, maxsplit=1)
        if _UNREAD.fullmatch(keyword := keyword.upper()):
            continue
        record = ModelRecord(Place(file, number), keyword, [], [], {}, units)
        key = None
        for token in _TOKEN.finditer(rest):
            word = token[2] or token[1].replace('""', '"')
            record.words.append(word)
            if key is not None:
                record.pairs[key], key = word, None
            elif token[2] and word[0].isalpha():
                key = word.upper()
                record.pairs[key] = ""
            elif not (token[2] or record.pairs):
                record.names.append(word)
        if rest.count('"') % 2 and _TWO_NAMES.fullmatch(keyword):
            raise record.damaged()
        yield record
