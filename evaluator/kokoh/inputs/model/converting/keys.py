"""A model text to the keys of a building file."""

import re
from typing import NamedTuple

from kokoh.inputs.editing.rewriting import Tree
from kokoh.inputs.model.converting.earthquakes import earthquake_of
from kokoh.inputs.model.converting.figures import metres, rounded
from kokoh.inputs.model.converting.placing import ModelPlacer
from kokoh.inputs.model.converting.rows import TABLES
from kokoh.inputs.model.converting.schedules import natural
from kokoh.inputs.model.reading.areas import read_areas
from kokoh.inputs.model.reading.joints import Standing, read_joints
from kokoh.inputs.model.reading.lines import read_lines
from kokoh.inputs.model.reading.objects import ModelObjects
from kokoh.inputs.model.reading.omissions import label
from kokoh.inputs.model.reading.records import ModelText

_PLANES = {"RY UX UZ": "x", "RX UY UZ": "y"}
_ANALYSIS_KEYS = re.compile(r"STRUCTUREOPTION|EXCLUDE(HINGES|LINKNON\w+)|ISACTIVE\w+|NOTES|GUID")
_ALL_MOTIONS = "RX RY RZ UX UY UZ"


class Converted(NamedTuple):
    """By id or table, in the order of a file. `units` go after the keys that have one."""

    values: dict[str, Tree]
    units: dict[str, str]


def convert_model(text: ModelText) -> Converted:
    model = ModelObjects(text)
    read_lines(model)
    read_areas(model)
    standing = read_joints(model)
    placer = ModelPlacer(model, standing)
    schedules, names = placer.schedules.tables(), placer.names
    tables = {f"layout.{table}": placer.tables.rows(table) for table in TABLES}
    points = sorted(names.named.items(), key=lambda pair: natural(pair[1]))
    values: dict[str, object] = {
        **{f"concrete.{key}": value for key, value in placer.schedules.concrete().items()},
        **{f"rebar.{key}": value for key, value in placer.schedules.rebar().items()},
        "stories": _stories(model, standing, placer),
        **schedules,
        "layout.grid": {
            axis: {name: metres(at) for name, at in lines.items()}
            for axis, lines in (("x", names.x), ("y", names.y))
        },
        "layout.points": {name: {"x": metres(x), "y": metres(y)} for (x, y), name in points},
        "layout.properties": placer.schedules.properties(),
        **tables,
        **{f"modelled.{key}": value for key, value in _as_modelled(model).items()},
        **{f"etabs.{key}": value for key, value in _for_the_audit(model).items()},
    }
    _list_the_rest(model)
    values["left_out"] = model.omissions.rows()
    return Converted(
        {key: _as_tree(value) for key, value in values.items() if value},
        {"layout.grid": "m", "layout.points": "m"},
    )


def _as_tree(value: object) -> Tree:
    if isinstance(value, dict):
        return {key: _as_tree(part) for key, part in value.items()}
    return list(map(_as_tree, value)) if isinstance(value, list) else str(value)


def _stories(model: ModelObjects, standing: Standing, placer: ModelPlacer) -> list[dict[str, str]]:
    levels, rows = model.levels, []
    for number, story in enumerate(standing.stories, 1):
        name = levels.names[story].strip()
        if re.fullmatch(r"\d*", name) and name != str(number):  # rows count stories by number
            name = f"Story {name or number}"
            model.omissions.add("renamed_stories", name)
        row = {"name": name, "height": f"{metres(levels.z[story] - levels.z[story - 1])} m"}
        row |= placer.usual_slab[story]
        rows.append(row if standing.rigid[story] else row | {"rigid_diaphragm": "false"})
    return rows


def _as_modelled(model: ModelObjects) -> dict[str, object]:
    text, patterns = model.text, model.patterns

    def factors(use: str) -> dict[str, str]:
        return {key: rounded(factor) for key, factor in patterns.factors(use).items()}

    found: dict[str, object] = {
        "program": f"ETABS {text.version}".strip(),
        "mass": factors("mass"),
        "element_mass": "true" if patterns.element_mass else "false",
        "p_delta": factors("p_delta") if patterns.has_p_delta else None,
    }
    for record in text.lines("ACTIVEDOF"):
        if (motions := " ".join(sorted(record.name.upper().split()))) != _ALL_MOTIONS:
            model.omissions.add("plane_frame", record.name)
            found["plane"] = _PLANES.get(motions)
    for record in text.lines("AUTOMESHOPTIONS", "AUTORECTMESH"):
        if size := record.number("FLOORMESHMAXSIZE", length=1):
            found["mesh"] = f"{metres(size)} m"
    return found


def _for_the_audit(model: ModelObjects) -> dict[str, object]:
    patterns = model.patterns
    return {
        "added_dead": rounded(patterns.total("dead"), "kN"),
        "added_dead_in_mass": rounded(patterns.total("dead", in_mass=True), "kN"),
        "other_load": rounded(patterns.total("other"), "kN"),
        "wall_like_load": model.wall_like_load and rounded(model.wall_like_load, "kN/m"),
        **earthquake_of(model),
    }


def _list_the_rest(model: ModelObjects) -> None:
    text = model.text
    lines = text.objects("LINEASSIGN")
    for key, record in text.objects("CONCRETEDATA").items():
        analysed = lines[key].text("SECTION") if key in lines else ""
        if record.text("SECTION") not in ("", analysed):
            model.omissions.add("design_sections", label(record))
    # Read only on demand: a model may define them and use none.
    text.lines("LINE", "AREA", "SHELLPROP", "FRAMESECTION", "CONCRETESECTION", "REBARDEFINITION")
    for record in text.lines("ANALYSISMODELINFO"):
        model.omissions.other_keys(record, _ANALYSIS_KEYS)
    in_use = {
        name for kind in ("LINE", "AREA", "POINT") for name, _ in text.objects(f"{kind}ASSIGN")
    }
    in_use |= set(model.levels.point_names.values())
    model.omissions.other_records(text, in_use)
