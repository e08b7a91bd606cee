"""The solvers that work on a layout. Nothing here imports numpy."""

from kokoh.solvers.layout.placement import KINDS, MEASURES
from kokoh.solvers.signature import Port, Solver

MODEL = Port("model")
MODEL_IF_ANY = Port("model", optional=True)


def each(kind: str, unit: str = "1", *axes: str) -> Port:
    """A figure for each placed member of a kind, of which there may be none."""
    return Port(unit, (*axes, f"placed_{kind}"), optional=True)


def by_story(unit: str = "1", *axes: str) -> Port:
    return Port(unit, (*axes, "story"))


SOLVERS: dict[str, Solver] = {
    "placed": Solver(
        "layout.placement:rows_and_stories",
        (MODEL,),
        {f"{kind}_{field}": each(kind) for kind in KINDS for field in ("row", "story")},
    ),
    "measure_rows": Solver(
        "layout.take_off.alterations:rows",
        (MODEL,),
        {name: each(kind) for name, kind in MEASURES.items()},
    ),
    "removed_panels": Solver(
        "layout.take_off.alterations:of_removed",
        (MODEL,),
        {
            **dict.fromkeys(("measure", "row", "story"), each("removal")),
            **dict.fromkeys(("clear_length", "bay_height"), each("removal", "m")),
        },
    ),
    "with_sizes": Solver(
        "layout.shapes:with_sizes",
        (
            *(MODEL, Port("m", ("x_line",)), Port("m", ("y_line",))),
            *(Port("m", ("direction", "named_point"), optional=True), by_story("m")),
            *(each("column", unit) for unit in ("m", "m", "boolean", "rad")),
            *(each(kind, "m") for kind in ("beam", "beam", "wall", "slab", "infill")),
            *(MODEL_IF_ANY, each("slab", "rad")),
        ),
        {"shapes": MODEL},
    ),
    "column_figures": Solver(
        "layout.member_figures:of_columns",
        (MODEL,),
        {
            **dict.fromkeys(
                ("side", "clear_height", "free_height"), each("column", "m", "direction")
            ),
            **dict.fromkeys(("in_frame", "pinned_foot"), each("column", "boolean", "direction")),
            **dict.fromkeys(("reaches_base", "pinned_head"), each("column", "boolean")),
        },
    ),
    "beam_figures": Solver(
        "layout.member_figures:of_beams",
        (MODEL,),
        {
            **dict.fromkeys(
                ("length", "span", "clear_span", "slab_thickness", "spacing"), each("beam", "m")
            ),
            **dict.fromkeys(
                ("supported_ends", "framed_ends", "pinned_ends", "slab_sides"), each("beam")
            ),
            "share": each("beam", "1", "direction"),
        },
    ),
    "wall_figures": Solver(
        "layout.member_figures:of_walls",
        (MODEL,),
        {
            **dict.fromkeys(("length", "clear_height", "height"), each("wall", "m")),
            "share": each("wall", "1", "direction"),
            **dict.fromkeys(
                ("reaches_base", "between_columns", "under_beam"), each("wall", "boolean")
            ),
        },
    ),
    "brace_figures": Solver(
        "layout.member_figures:of_braces", (MODEL,), {"share": each("brace", "1", "direction")}
    ),
    "infill_figures": Solver(
        "layout.member_figures:of_infills",
        (MODEL,),
        {
            **dict.fromkeys(("clear_length", "height", "bay_height"), each("infill", "m")),
            **dict.fromkeys(
                ("partial", "framed", "under_beam", "meets_column"), each("infill", "boolean")
            ),
            "share": each("infill", "1", "direction"),
            "column_inertia": each("infill", "m4"),
        },
    ),
    "floor_figures": Solver(
        "layout.floor_figures:of_floors", (MODEL,), {"size": by_story("m", "direction")}
    ),
    "weigh": Solver(
        "layout.weights:weigh",
        (
            *(MODEL, Port("N/m3"), each("slab", "Pa"), each("slab", "Pa")),
            *(each("beam", "N/m"), each("beam", "N/m"), each("load", "N"), each("load", "N")),
            *(each("infill", "Pa"), MODEL_IF_ANY),
        ),
        {"weights": MODEL},
    ),
    "floor_masses": Solver(
        "layout.weights:floor_masses",
        (MODEL, each("slab", "Pa"), by_story()),
        {
            **dict.fromkeys(("weight", "live"), by_story("N")),
            "centre": by_story("m", "direction"),
            "gyration_radius": by_story("m"),
        },
    ),
    "loaded_building": Solver(
        "layout.building_frame:loaded_building",
        (
            *(MODEL, by_story("kg"), by_story("m", "direction"), by_story("m")),
            *(Port("Pa"), Port(), Port("boolean"), Port("boolean", ("direction",))),
            *(each("column"), each("beam"), each("wall"), each("brace", "N")),
            *(each("column", "Pa"), each("wall", "Pa"), each("beam", "Pa")),
        ),
        {"building": MODEL},
    ),
    "building_frame": Solver(
        "layout.building_frame:building_frame",
        (
            *(MODEL, each("column"), each("beam"), each("wall"), each("infill", "N")),
            *(Port(), Port(optional=True)),
        ),
        {"frame": MODEL},
    ),
    "gravity_forces": Solver(
        "layout.building_frame:gravity_forces",
        (MODEL,),
        {
            f"{kind}_{load}": each(kind, "N")
            for kind in ("column", "wall")
            for load in ("dead", "live")
        },
    ),
    "frame_modes": Solver(
        "layout.lateral:modes",
        (MODEL,),
        {"period": Port("s", ("mode",)), "mass_ratio": Port("1", ("direction", "mode"))},
    ),
    "frame_stiffness": Solver(
        "layout.lateral:stiffness",
        (MODEL, by_story("any")),
        {"stiffness": by_story("N/m", "direction"), "rigidity_centre": by_story("m", "direction")},
    ),
    "first_order_stiffness": Solver(
        "layout.lateral:first_order_stiffness",
        (MODEL, by_story("any")),
        {"stiffness": by_story("N/m", "direction")},
    ),
    "static_sway": Solver(
        "layout.lateral:static_sway",
        (MODEL, by_story("N", "direction"), by_story("m", "direction")),
        {"sway": MODEL},
    ),
    "spectrum_sway": Solver(
        "layout.lateral:spectrum_sway",
        (MODEL, Port("g", ("direction", "mode")), Port("m/s2"), Port(), by_story("m", "direction")),
        {"sway": MODEL},
    ),
    "story_results": Solver(
        "layout.lateral:story_results",
        (MODEL,),
        {
            "shear": by_story("N", "direction"),
            "overturning": by_story("N*m", "direction"),
            **dict.fromkeys(
                ("displacement", "drift", "centre_drift", "edge_displacement", "edge_drift"),
                by_story("m", "direction"),
            ),
            **dict.fromkeys(("torsion_ratio", "displacement_ratio"), by_story("1", "direction")),
        },
    ),
    "skew_gain": Solver("layout.lateral:skew_gain", (MODEL,), {"gain": by_story()}),
    "shear_shares": Solver(
        "layout.lateral:shear_shares",
        (MODEL,),
        dict.fromkeys(("column", "wall"), by_story("N", "direction")),
    ),
}
