"""The earthquake that the model was given, for the rules to set against the site."""

import re
from collections import defaultdict

from kokoh.inputs.editing.rewriting import Tree
from kokoh.inputs.model.converting.figures import rounded
from kokoh.inputs.model.reading.objects import ModelObjects
from kokoh.inputs.model.reading.records import ModelRecord
from kokoh.inputs.model.reading.sections import GRAVITY

_DIRECTIONS = {"U1": "x", "U2": "y", "1": "x", "2": "y"}


def earthquake_of(model: ModelObjects) -> dict[str, Tree]:
    """The largest figures of each direction: a model often holds lesser cases for other uses."""
    found: dict[str, dict[str, float]] = defaultdict(dict)

    def take(key: str, direction: str, value: float) -> bool:
        if is_larger := value > found[key].get(direction, 0):
            found[key][direction] = value
        return is_larger

    for record in model.text.objects("SEISMIC").values():
        model.omissions.add("analyses", record.name)
        if "DRIFT" not in model.patterns.type_of(record.name):
            for direction in re.findall(r"[XY]", record.word("DIR")):
                if take("seismic_coefficient", direction.lower(), record.number("SHEARCOEFF")):
                    exponent = record.number("HEIGHTEXPONENT", default=1)
                    found["height_exponent"][direction.lower()] = exponent
                _mapped(record, found)
    for record in model.text.lines("LOADCASE"):
        case = model.text.objects("LOADCASE")[record.name,]
        if case.word("TYPE") == "RESPONSE SPECTRUM" and record.word("ACCEL") in _DIRECTIONS:
            peak = _peak(model, record.text("FUNC"), found) * record.number("SF", length=1)
            take("spectrum_peak", _DIRECTIONS[record.word("ACCEL")], peak / GRAVITY)
        if "SELFWEIGHT" not in case.pairs and not _is_gravity_or_modal(model, case):
            model.omissions.add("analyses", record.name)
    for record in model.text.objects("RSCASE").values():
        model.omissions.add("analyses", record.name)
        for axis in "12":
            peak = _peak(model, record.text(f"FUNC{axis}"), found) * record.number(
                f"SF{axis}", length=1
            )
            is_turned = record.number("ANG") % 180 == 90
            take("spectrum_peak", "xy"[(axis == "2") ^ is_turned], peak / GRAVITY)
    return {
        key: rounded(values[""])
        if "" in values
        else {at: rounded(values[at]) for at in sorted(values)}
        for key, values in found.items()
        if values
    }


def _is_gravity_or_modal(model: ModelObjects, case: ModelRecord) -> bool:
    return case.word("TYPE").startswith("MODAL") or model.patterns.acts_with_gravity(case.name)


def _mapped(record: ModelRecord, found: dict[str, dict[str, float]]) -> None:
    for key in ("ss", "s1"):
        if (value := record.number(key.upper())) > found[key].get("", 0):
            found[key][""] = value


def _peak(model: ModelObjects, function: str, found: dict[str, dict[str, float]]) -> float:
    """Of a spectrum whose figures are in the file, in g."""
    peak = 0.0
    for record in model.text.lines("FUNCTION"):
        if record.name == function:
            _mapped(record, found)
            peak = max([peak, *map(record.figure, record.text("TIMEVAL").split()[1::2])])
    return peak
