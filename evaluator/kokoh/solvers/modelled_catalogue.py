"""The solvers of a layout's rarer parts, and of the frame as modelled. None imports numpy here."""

from kokoh.solvers.layout_catalogue import MODEL, MODEL_IF_ANY, by_story, each
from kokoh.solvers.signature import Port, Solver

_LOADS = ("line_load_row",)

SOLVERS: dict[str, Solver] = {
    "detail_counts": Solver(
        "layout.placement:detail_counts", (MODEL,), {"raised_supports": Port()}
    ),
    "landing_rows": Solver(
        "layout.landings:landing_rows", (Port("m", ("landing_row",)),) * 4, {"rows": MODEL}
    ),
    "part_loads": Solver(
        "layout.part_loads:part_loads",
        (MODEL, Port("m", _LOADS), Port("m", _LOADS, optional=True), *[Port("1", _LOADS)] * 2),
        {"parts": MODEL},
    ),
    "further_loads": Solver(
        "layout.part_loads:further_loads",
        (
            Port("N/m", ("gravity_load", "landing_row"), optional=True),
            *(MODEL_IF_ANY, Port("N/m", ("gravity_load", *_LOADS), optional=True)),
        ),
        {"loads": MODEL},
    ),
    "property_table": Solver(
        "modelled.properties:property_table",
        tuple(Port(unit, ("property",)) for unit in ("Pa", "1", "N/m3", *"1" * 11)),
        {"table": MODEL},
    ),
    "model_mesh": Solver(
        "modelled.analysis:meshed",
        (
            *(MODEL, MODEL_IF_ANY, Port("Pa"), Port(), Port("N/m3"), Port("m")),
            *(each("slab", "Pa"), MODEL_IF_ANY),
        ),
        {"mesh": MODEL},
    ),
    "model_loads": Solver(
        "modelled.analysis:combination",
        (
            *(Port(), Port("boolean"), each("slab", "Pa"), each("beam", "N/m"), each("load", "N")),
            *(Port("N/m", ("landing_row",), optional=True), Port("N/m", _LOADS, optional=True)),
        ),
        {"loads": MODEL},
    ),
    "model_weights": Solver(
        "modelled.analysis:story_weights", (MODEL, MODEL), {"weight": by_story("N")}
    ),
    "model_modes": Solver(
        "modelled.analysis:modes",
        (
            *(
                MODEL,
                Port("model", ("load_use",), optional=True),
                Port("m/s2"),
                by_story("boolean"),
            ),
            *(Port("boolean", ("direction",)), Port("text", optional=True), each("brace", "N")),
        ),
        {"modes": MODEL},
    ),
    "model_drifts": Solver(
        "modelled.analysis:story_drifts",
        (MODEL, by_story("N", "direction")),
        {"drift": by_story("m", "direction")},
    ),
    "mode_figures": Solver(
        "modelled.analysis:mode_figures",
        (MODEL,),
        {"period": Port("s", ("mode",)), "mass_ratio": Port("1", ("direction", "mode"))},
    ),
}
