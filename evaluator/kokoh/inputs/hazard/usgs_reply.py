"""A saved reply of the USGS design service for ASCE 41-13 or 41-17."""

import json
import math
import re
from typing import Any

from kokoh.core.errors import Place, error
from kokoh.core.language import say
from kokoh.inputs.hazard.printouts import USGS, Printout

_EXISTING = ("BSE-1E", "BSE-2E")
_SAME_PLACE = 1e-4  # degrees


def is_usgs_reply(text: str) -> bool:
    return any(key in text for key in ("referenceDocument", "hazardLevel", '"response"'))


def read_usgs(text: str, file: str, point: tuple[float, float] | None) -> Printout:
    """Of a list of replies, the one at the building's `point` is taken."""
    reply = _one_reply(text, file, point)
    request, response = _mapping(reply.get("request")), reply.get("response")
    if request.get("status") == "error" or isinstance(response, str):
        message = say("The service answered with an error: {text}", text=str(response)[:200])
        raise error(Place(file), message)
    document = str(request.get("referenceDocument", "?"))[:40]
    edition = re.sub(r"\W", "", document).upper().replace("ASCE4120", "ASCE41")
    data = _mapping(response).get("data")
    if edition not in ("ASCE4113", "ASCE4117") or not isinstance(data, list):
        message = say(
            "This reply is for {document}, whose levels and site classes are not those of Kokoh's "
            "rules. Ask the service for ASCE 41-17.",
            document=document,
        )
        raise error(Place(file), message)
    levels: dict[str, dict[str, Any]] = {}
    for row in map(_mapping, data):
        if levels.setdefault(name := str(row.get("hazardLevel")), row) != row:
            raise error(Place(file), say("The label {label} is there twice.", label=name[:40]))
    printout = Printout(USGS)
    _take_levels(printout, levels, file, with_mapped=edition == "ASCE4117")
    if not printout.inputs.keys() - {"site.tl"}:
        message = say(
            "The reply has no values for BSE-1E, BSE-2E or BSE-2N. Ask again, with no custom "
            "probability."
        )
        raise error(Place(file), message)
    _take_site(printout, _mapping(request.get("parameters")), file)
    if edition == "ASCE4113":
        printout.notes.append(
            say("The reply is for ASCE 41-13, whose maps and site coefficients are older.")
        )
    return printout


def _one_reply(text: str, file: str, point: tuple[float, float] | None) -> dict[str, Any]:
    try:
        content = json.loads(re.sub(r"(?m)^(?:```|//|#).*", "", text))  # as pasted from a message
    except (ValueError, RecursionError) as fault:
        message = say("This is not a whole JSON reply. Save it again, as the service sent it.")
        raise error(Place(file, getattr(fault, "lineno", 0)), message) from None
    replies = list(map(_mapping, content if isinstance(content, list) else [content]))
    here = [each for each in replies if len(replies) == 1 or _is_at(each, point, file)]
    if len(here) != 1:
        message = say(
            "There are {count} replies here, and not just one at the building's coordinates. Keep "
            "the one for this building.",
            count=len(replies),
        )
        raise error(Place(file), message)
    return here[0]


def _is_at(reply: dict[str, Any], point: tuple[float, float] | None, file: str) -> bool:
    parameters = _mapping(_mapping(reply.get("request")).get("parameters"))
    north, east = (_figure(parameters, key, file) for key in ("latitude", "longitude"))
    if point is None or north is None or east is None:
        return False
    return math.dist(point, (north, east)) < _SAME_PLACE


def _take_levels(
    printout: Printout, levels: dict[str, dict[str, Any]], file: str, with_mapped: bool
) -> None:
    """SXS and SX1 are taken as they are. The mapped values let the rules work them out again."""
    for key in ("sxs", "sx1", *(("ss", "s1") if with_mapped else ())):
        found = {name: _figure(levels.get(name, {}), key, file) for name in _EXISTING}
        if by_hazard := {name: value for name, value in found.items() if value}:
            printout.inputs[f"hazard.{key}"] = by_hazard
    taken = {"sxs": "sms", "sx1": "sm1"} | ({"ss": "ss", "s1": "s1"} if with_mapped else {})
    for key, name in taken.items():
        if value := _figure(levels.get("BSE-2N", {}), key, file):
            printout.inputs[f"site.{name}"] = value
    compared = {"BSE-1N": {"sxs": "sds", "sx1": "sd1"}}
    if with_mapped:
        compared["BSE-2N"] = {"fa": "fa", "fv": "fv", "sxs": "sms", "sx1": "sm1"}
    for level, keys in compared.items():
        for key, name in keys.items():
            if value := _figure(levels.get(level, {}), key, file):
                printout.printed[name] = value
    for row in levels.values():
        if value := _figure(row, "t-sub-l", file):
            printout.inputs["site.tl"] = value
    lacking = [
        name
        for name in (*_EXISTING, "BSE-2N")
        if not all(levels.get(name, {}).get(key) for key in ("sxs", "sx1"))
    ]
    if lacking:
        printout.notes.append(say("The reply lacks values for {names}.", names=", ".join(lacking)))


def _take_site(printout: Printout, parameters: dict[str, Any], file: str) -> None:
    for key in ("latitude", "longitude"):
        if (value := _figure(parameters, key, file)) is not None:
            printout.printed[key] = value
    written = str(parameters.get("siteClass", "")).strip().upper()
    printout.class_assumed = "DEFAULT" in written
    if letter := re.fullmatch(r"([A-F])(?:\W.*|EFAULT)?", written):
        printout.printed["class"] = letter[1]
    else:
        printout.notes.append(say("No one site class could be read, so none is taken."))


def _mapping(value: object) -> dict[str, Any]:
    return value if isinstance(value, dict) else {}


def _figure(row: dict[str, Any], key: str, file: str) -> float | None:
    if (value := row.get(key)) is None:
        return None
    try:
        if not isinstance(value, bool) and math.isfinite(figure := float(value)):
            return figure
    except (TypeError, ValueError, OverflowError):
        pass
    message = say("{text} is not a finite number. Write one such as 3.57.", text=str(value)[:40])
    raise error(Place(file), say("{id}: {fault}", id=key, fault=message))
