"""The text or the address that the ministry's calculators give: RSA and Desain Spektra Indonesia.

No real export has been tried, so figures are found by their exact names, however they are laid out.
"""

import html
import re
import unicodedata
from collections.abc import Iterator
from itertools import takewhile
from typing import NamedTuple
from urllib.parse import unquote_plus

from kokoh.core.errors import Place, error
from kokoh.core.language import say
from kokoh.inputs.hazard.printouts import MINISTRY, Printout

_MAPPED = ("ss", "s1", "pga", "tl")
_DERIVED = ("pgam", "fa", "fv", "sms", "sm1", "sds", "sd1", "t0", "ts")
_PLACES = {
    **dict.fromkeys(("latitude", "lintang", "lat"), "latitude"),
    **dict.fromkeys(("longitude", "bujur", "long", "lon", "lng"), "longitude"),
}
_SPELLINGS = [f"{name[0]}_?{name[1:]}" for name in (*_MAPPED, *_DERIVED)]
_NAME = re.compile(rf"(?<![\w.])({'|'.join([*_SPELLINGS, 'pga_m', *_PLACES])})(?!\w)")
_UNIT = r"(?:g|s|sec|det|dtk|detik|seconds?|deg|degrees?|derajat|°)"
_PERIOD = (
    r"\(?(?:0[.,]2|1(?:[.,]0)?)\s*(?:s|sec|det|dtk|detik)\)?(?=\s*[=:])"  # as in `S1 1 detik =`
)
_GAP = rf"(?:{_PERIOD}|[\s=:;,|\"'*)]|[(\[]{_UNIT}[)\]]|\(?mce_?[rg]?\b|\(?bedrock\b)*+"
_NUMBER = r"[-+]?\d{1,12}+(?:[.,]\d{1,20}+)?+(?:e[-+]?\d{1,2})?+"
_VALUE = re.compile(rf"{_GAP}({_NUMBER})(.*)")
_ALONE = re.compile(rf"{_GAP}{_NUMBER}\s*(?:{_UNIT}\b)?{_GAP}")
# What follows a number that is one of several, part of a sum or of an angle, or in another unit.
_NOT_PLAIN = re.compile(
    r"(?:\.?\.|[\s;|,\"]+)\d|\s*(?:[-+x×*/^]\s*[\d(]|°\s*\d|%|gal\b|c?m/|mg\b)"
    r"|(?:\s*g)?\s*(?:[-~/]|s[./]d\.?|sampai|hingga|atau|to|or)\s*\d"  # a range
    r"|\s*[.'’·=:]\s*\d|[.,]?[oil]+\d"  # a slip of the hand, or the number is part of the name
)
_IN_A_SUM = re.compile(r"(?:[-+×/=]|\sx|[\w)]\s*\*(?!\*))\s*$")
_SOUTH_OR_WEST = re.compile(r"\s*(?:°|deg\w*+|derajat)?[\s(]*(?:ls|bb|s|w|selatan|barat)\b")
_SOILS = {"batuan keras": "A", "batuan lunak": "C", "batuan": "B", "tanah keras": "C"}
_SOILS |= {"tanah sedang": "D", "tanah lunak": "E", "tanah khusus": "F"}
_CLASS = re.compile(
    # Hospitals have classes A to D too, so a bare `kelas` needs the S of a site class.
    r"\b(?:kelas(?:[ _]situs|(?!\W*[a-f]\b))|site[ _]?class|klasifikasi situs"
    r"|jenis (?:tanah|batuan))[ \t=:;,|\"'*(]*\n?[ \t]*"
    rf"(?:(?!a [a-z])s?([a-f])(?!\w)|({'|'.join(_SOILS)}))(?=([^\n;]{{0,80}}))"
)
_SECOND_CLASS = re.compile(r" *(?:[-/,]|atau|or|dan|and) *s?[a-f](?!\w)")
_ASSUMED = re.compile(r"default|asumsi|assum")
_EXISTING_LEVEL = re.compile(r"\bbse[- ]?[12] ?e\b|\b(?:225|975)[- ](?:tahun|thn?|years?|yrs?)\b")
_OLDER_MAPS = re.compile(r"1726\W{1,3}20(?:02|12)|spektra[ _](?:indonesia[ _])?2011")
_DELIMITERS = (r"\t", ";", r"\|", r",", r"\s+(?![(\[])")


class _Found(NamedTuple):
    name: str
    value: float | None  # None where the name has a number that cannot be trusted
    line: int


def read_ministry(text: str, file: str) -> Printout:
    text = _plain(text)
    _refuse_other_maps(text, file)
    found: dict[str, list[_Found]] = {}
    for each in _figures(text.split("\n")):
        found.setdefault(each.name, []).append(each)
    printout = Printout(MINISTRY)
    for name, places in found.items():
        values = {each.value for each in places if each.value is not None}
        if name in _DERIVED and len(values) != 1:
            printout.notes.append(
                say("{name} has no single value, so it is not compared.", name=name)
            )
        elif name in _DERIVED:
            if (value := values.pop()) > 0:
                printout.printed[name] = value
        elif name not in _MAPPED:
            printout.printed[name] = _single(places, file)
        elif (value := _single(places, file)) != 0:  # the program prints 0 for what it lacks
            printout.inputs[f"site.{name}"] = value
    if not {"site.ss", "site.s1"} <= printout.inputs.keys():
        message = say(
            "Kokoh finds no Ss and S1 above zero here. It reads lines such as `Ss = 0.8799`, the "
            "address of the ministry's result page, or a saved reply of the USGS service for "
            "ASCE 41."
        )
        raise error(Place(file), message)
    named = {_key(name) for name in _NAME.findall(text)}
    if unread := sorted(named - found.keys()):
        printout.notes.append(say("No number could be read for {names}.", names=", ".join(unread)))
    _take_class(printout, text)
    return printout


def _refuse_other_maps(text: str, file: str) -> None:
    """Their Ss and S1 are mostly lower, and would pass for the design code's."""
    if level := _EXISTING_LEVEL.search(text):
        message = say(
            "The text names {level}, so its Ss and S1 may not be the design code's. Type those of "
            "BSE-1E and BSE-2E as hazard.ss and hazard.s1, and import only the calculator's text.",
            level=level[0].upper(),
        )
        raise error(Place(file, text.count("\n", 0, level.start()) + 1), message)
    if older := _OLDER_MAPS.search(text):
        message = say(
            "The text names an older edition of the maps. Only those of SNI 1726:2019 can be "
            "imported: run today's calculator, or type the values."
        )
        raise error(Place(file, text.count("\n", 0, older.start()) + 1), message)


def _take_class(printout: Printout, text: str) -> None:
    found = _CLASS.findall(text)
    classes = {(letter or _SOILS[soil]).upper() for letter, soil, _ in found}
    if len(classes) == 1 and not any(_SECOND_CLASS.match(rest) for *_, rest in found):
        printout.printed["class"] = classes.pop()
        printout.class_assumed = any(_ASSUMED.search(rest) for *_, rest in found)
    elif classes or "kelas" in text or "class" in text:
        printout.notes.append(say("No one site class could be read, so none is taken."))


def _plain(text: str) -> str:
    """In lower case, with subscripts as plain signs, and each address decoded."""
    text = unicodedata.normalize("NFKC", text).translate({0x2212: "-", 0x2013: "-", 0x200B: ""})
    return re.sub(
        r"\?\w+=\S+",
        lambda query: " " + unquote_plus(html.unescape(query[0][1:])).replace("&", "; "),
        text,
    ).lower()


def _key(name: str) -> str:
    return _PLACES.get(name) or name.replace("_", "")


def _single(places: list[_Found], file: str) -> float:
    first, *others = [each for each in places if each.value is not None] or places
    if first.value is None:
        message = say(
            "{name} is not a plain number here. Give accelerations in g, and coordinates in "
            "decimal degrees.",
            name=first.name,
        )
        raise error(Place(file, first.line), message)
    for other in others:
        if other.value != first.value:
            message = say(
                "{name} is {value} here, and {first} in line {line}. Give the figures of one site.",
                name=first.name,
                value=other.value,
                first=first.value,
                line=first.line,
            )
            raise error(Place(file, other.line), message)
    return first.value


def _figures(lines: list[str]) -> Iterator[_Found]:
    filled = [
        (number, line[:2000]) for number, line in enumerate(lines, 1) if re.search(r"\w", line)
    ]
    for at, (number, line) in enumerate(filled):
        names = list(_NAME.finditer(line))
        is_first = bool(names) and not any(
            _NAME.search(each) for _, each in filled[max(at - 3, 0) : at]
        )
        beside = list(_beside(line, names, number))
        yield from beside
        if beside or not names:
            continue
        below = filled[at + 1 : at + 3]
        if len({_key(name[1]) for name in names}) > 1:
            later = (filled[each] for each in range(at + 3, len(filled)))
            rows = takewhile(lambda row: not _NAME.search(row[1]), later)
            is_last = not any(_NAME.search(row) for _, row in below)
            yield from _under_headings(line, [*below, *rows] if is_last else below)
        elif is_first and at and _ALONE.fullmatch(filled[at - 1][1]):
            # Each figure may stand above its name, and the next one is then not its own.
            yield _Found(_key(names[0][1]), None, number)
        elif below and _ALONE.fullmatch(below[0][1]):
            yield from _beside(f"{line} {below[0][1]}", names, number)


def _beside(line: str, names: list[re.Match[str]], number: int) -> Iterator[_Found]:
    for name in names:
        in_a_sum = name[1] not in _PLACES and _IN_A_SUM.search(line[: name.start()].lstrip("-* \t"))
        if not in_a_sum and (value := _VALUE.match(line, name.end())):
            yield _read(_key(name[1]), value[1], value[2], number)


def _read(name: str, digits: str, rest: str, line: int) -> _Found:
    """No figure here reaches a thousand, so either mark is a decimal one."""
    is_a_period = name not in ("tl", "t0", "ts", *_PLACES) and re.match(
        r"\s*(?:s|sec|det\w*)\b", rest
    )
    if is_a_period or _NOT_PLAIN.match(rest):
        return _Found(name, None, line)
    value = float(digits.replace(",", "."))
    is_negative = name in _PLACES and _SOUTH_OR_WEST.match(rest)
    return _Found(name, -abs(value) if is_negative else value, line)


def _under_headings(line: str, below: list[tuple[int, str]]) -> Iterator[_Found]:
    """A table with the names across. Every row is read, so that two sites are noticed."""
    delimiter = next((each for each in _DELIMITERS if re.search(each, line.strip())), None)
    if delimiter is None:
        return
    headings = _cells(line, delimiter)
    for number, row in below:
        cells = _cells(row, delimiter)
        for heading, cell in zip(headings, cells, strict=False):
            if len(cells) == len(headings) and _ALONE.fullmatch(cell):
                yield from _beside(f"{heading} {cell}", list(_NAME.finditer(heading)), number)


def _cells(line: str, delimiter: str) -> list[str]:
    return re.split(rf'{delimiter}(?=(?:[^"]*"[^"]*")*[^"]*$)', line.strip(" "))
