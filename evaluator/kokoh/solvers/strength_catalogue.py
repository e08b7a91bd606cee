"""The solvers for the forces in members and for their strengths. Nothing here imports numpy."""

from kokoh.solvers.layout_catalogue import MODEL, each
from kokoh.solvers.signature import Port, Solver

LENGTH, AREA, STRESS, FORCE, MOMENT = map(Port, ("m", "m2", "Pa", "N", "N*m"))
_UPRIGHT = {"axial": "N", "shear_x": "N", "shear_y": "N", "moment_x": "N*m", "moment_y": "N*m"}


def _forces(axis: str) -> dict[str, Port]:
    return {
        **{
            f"{kind}_{name}": each(kind, unit, axis)
            for kind in ("column", "wall")
            for name, unit in _UPRIGHT.items()
        },
        "beam_moment": each("beam", "N*m", axis, "beam_end"),
        "brace_axial": each("brace", "N", axis),
    }


SOLVERS: dict[str, Solver] = {
    "section_materials": Solver(
        "sections.members:materials",
        (STRESS, STRESS, STRESS, Port(), Port(), Port()),
        {"law": MODEL},
        by_cell=True,
    ),
    "factored_materials": Solver(
        "sections.members:factored_materials",
        (MODEL, Port(), Port(), Port()),
        {"law": MODEL},
        by_cell=True,
    ),
    "column_section": Solver(
        "sections.members:column_sections",
        (MODEL, LENGTH, LENGTH, Port("boolean"), AREA, Port(), Port(), LENGTH),
        {"section": MODEL},
        by_cell=True,
    ),
    "jacketed_section": Solver(
        "sections.members:jacketed_sections", (MODEL, MODEL), {"section": MODEL}, by_cell=True
    ),
    "factored_section": Solver(
        "sections.members:factored_sections",
        (MODEL, Port(), Port(), Port()),
        {"section": MODEL},
        by_cell=True,
    ),
    "wall_section": Solver(
        "sections.members:wall_sections",
        (MODEL, LENGTH, LENGTH, AREA, LENGTH, AREA, LENGTH),
        {"section": MODEL},
        by_cell=True,
    ),
    "beam_strength": Solver(
        "sections.members:beam_moments",
        (MODEL, LENGTH, LENGTH, LENGTH, LENGTH, AREA, LENGTH, AREA, LENGTH),
        {"moment": MOMENT},
        by_cell=True,
    ),
    "axial_strength": Solver(
        "sections.members:axial_strengths",
        (MODEL,),
        {"compression": FORCE, "tension": FORCE},
        by_cell=True,
    ),
    "moment_strength": Solver(
        "sections.members:moment_strengths",
        (MODEL, FORCE, Port("any"), Port("any")),
        {"moment": MOMENT},
        by_cell=True,
    ),
    "strongest_axial": Solver(
        "sections.members:strongest_axials",
        (MODEL, Port(), Port()),
        {"axial": FORCE},
        by_cell=True,
    ),
    "from_gravity": Solver(
        "layout.member_forces:from_gravity",
        (MODEL,),
        {
            **_forces("gravity_load"),
            "beam_shear": each("beam", "N", "gravity_load", "beam_end"),
            "beam_span_moment": each("beam", "N*m", "gravity_load"),
        },
    ),
    "from_sway": Solver(
        "layout.member_forces:from_sway",
        (MODEL,),
        {
            **_forces("direction"),
            "beam_shear": each("beam", "N", "direction"),
            "infill_shear": each("infill", "N", "direction"),
        },
    ),
    "down_columns": Solver(
        "layout.neighbours:down_columns",
        (MODEL, each("column", "N")),
        {"total": each("column", "N")},
    ),
    "transfers": Solver(
        "layout.transfers:transfers",
        (MODEL,),
        {kind: each(kind, "boolean") for kind in ("column", "beam", "wall")},
    ),
    "brace_cosines": Solver(
        "layout.neighbours:brace_cosines", (MODEL,), {"cosine": each("brace", "1", "direction")}
    ),
    "column_neighbours": Solver(
        "layout.neighbours:of_columns",
        (MODEL,),
        {
            **dict.fromkeys(("above", "below"), each("column", "text")),
            "at_wall": each("column", "boolean"),
            "alignment": each("column", "1", "direction"),
            **{
                f"{kind}_{side}": each("column", "text", "direction")
                for kind in ("beam", "infill")
                for side in ("before", "after")
            },
        },
    ),
}
