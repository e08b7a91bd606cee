"""Whether a saved result is what a building file gives."""

import hashlib
import re
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from kokoh.core.errors import KokohError, Place
from kokoh.core.files import read_bytes
from kokoh.core.language import Message, say
from kokoh.engine.building import Building
from kokoh.engine.result import Result
from kokoh.inputs.building.loading import load_building
from kokoh.review.saved_results import (
    MOST_BYTES,
    Data,
    Mismatch,
    brief,
    differences,
    parse_result,
    saved_round,
)
from kokoh.version import __version__

MOST_NAMED = 12


@dataclass
class Verification:
    """`objections` are reasons to withhold a pass although the figures may be reproduced."""

    fresh: Data
    differences: list[Mismatch]
    remarks: list[Message] = field(default_factory=list)
    objections: list[Message] = field(default_factory=list)
    is_older: bool = False  # the result was made by an earlier version of Kokoh

    @property
    def holds(self) -> bool:
        return not (self.differences or self.objections)


def verify_result(path: Path, building: Building) -> Verification:
    return verify(parse_result(read_bytes(path, MOST_BYTES), Place(str(path))), building)


def verify(saved: Data, building: Building) -> Verification:
    objections, remarks = [], []
    if other := _as_it_was_run(saved, building):
        building = other
        objections.append(
            say(
                "This is not the result that was asked about: it was made with {options}, and is "
                "compared on that basis. To accept that, give `verify` the same options.",
                options=_options(other) or say("no options"),
            )
        )
    elif options := _options(building):
        remarks.append(
            say("This is not the file's own result: it is made with {options}.", options=options)
        )
    fresh = compared = Result(building).to_dict()
    if saved.get("kokoh") != __version__:
        remarks.append(
            say(
                "The result was made by Kokoh {then}; this is {now}.",
                then=brief(saved.get("kokoh")),
                now=__version__,
            )
        )
    if is_older := _is_older(saved.get("kokoh")):
        compared = without_new_values(saved, fresh, remarks)
    if saved["input_sha256"] != building.sha256 and saved["input_sha256"] in _resaved(building):
        remarks.append(say("The input differs only in its line ends. Ask for the file as it was."))
    return Verification(fresh, differences(saved, compared), remarks, objections, is_older)


def _is_older(version: object) -> bool:
    def numbers(text: str) -> list[int]:
        return [int(part) for part in text.split(".")]

    is_version = isinstance(version, str) and re.fullmatch(r"\d{1,4}(\.\d{1,4}){2}", version)
    return bool(is_version) and numbers(str(version)) < numbers(__version__)


def without_new_values(old: Data, new: Data, remarks: list[Message]) -> Data:
    """`new` less the values that `old` does not list at all. What the file gives always counts."""
    listed = {name for row in old["values"] if isinstance(name := row.get("id"), str)}
    given = {row["id"] for row in new["values"] if row["origin"] == "given"}
    added = {row["id"] for row in new["values"]} - listed - given
    if added:
        names = ", ".join(sorted(added)[:MOST_NAMED]) + ", …" * (len(added) > MOST_NAMED)
        remarks.append(say("This version also lists these values: {names}.", names=names))
    return new | {"values": [row for row in new["values"] if row["id"] not in added]}


def _as_it_was_run(saved: Data, building: Building) -> Building | None:
    """The building under the result's own --standards, --set and --round, if they are others."""
    standards, changes = saved.get("standards"), saved.get("changes")
    if not (isinstance(standards, list) and isinstance(changes, dict) and building.path):
        return None
    planned = saved_round(saved)
    same_round = (planned or 0) == building.round
    if saved["input_sha256"] != building.sha256 and not changes and same_round:
        return None  # the file itself may have listed other standards
    if (standards, changes) == (building.standards, building.changes) and same_round:
        return None
    if all(isinstance(text, str) for text in (*standards, *changes.values())):
        with suppress(KokohError):
            plain = replace(building.options, standards=(), changes={}, round=None)
            own = load_building(building.path, plain)
            standards = () if standards == own.standards else standards
            options = replace(plain, standards=standards, changes=changes, round=planned)
            return load_building(building.path, options)
    return None


def _options(building: Building) -> str:
    standards = building.options.standards
    options = [f"--standards {','.join(standards)}"] if standards else []
    options += [f"--round {building.round}"] if building.round else []
    return " ".join(options + [f'--set "{key}={text}"' for key, text in building.changes.items()])


def _resaved(building: Building) -> list[str]:
    """The hashes that the input would have with Unix and with Windows line ends."""
    if building.path is None:
        return []
    unix = read_bytes(building.path, MOST_BYTES).replace(b"\r\n", b"\n")
    return [hashlib.sha256(each).hexdigest() for each in (unix, unix.replace(b"\n", b"\r\n"))]
