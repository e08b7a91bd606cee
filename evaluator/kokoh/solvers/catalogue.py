"""The solvers that rules can call. Nothing here imports numpy."""

from kokoh.solvers import (
    layout_catalogue,
    linear_catalogue,
    modelled_catalogue,
    push_catalogue,
    strength_catalogue,
    take_off_catalogue,
)
from kokoh.solvers.signature import Port, Solver

CURVE = (Port("m", ("step",)), Port("N", ("step",)))
STORIES = (Port("kg", ("story",)), Port("N/m", ("story",)))
STORY_PEAKS = {
    "displacement": Port("m", ("story",)),
    "drift": Port("m", ("story",)),
    "shear": Port("N", ("story",)),
}

SOLVERS: dict[str, Solver] = {
    **layout_catalogue.SOLVERS,
    **take_off_catalogue.SOLVERS,
    **strength_catalogue.SOLVERS,
    **linear_catalogue.SOLVERS,
    **modelled_catalogue.SOLVERS,
    **push_catalogue.SOLVERS,
    "capacity_curve": Solver(
        "capacity_curve:describe",
        CURVE,
        {
            "origin": Port("m"),
            "sign": Port(),
            "stiffness": Port("N/m"),
            "peak_shear": Port("N"),
            "end": Port("m"),
        },
    ),
    "bilinear": Solver(
        "capacity_curve:bilinear",
        (*CURVE, Port("m"), Port()),
        {"vy": Port("N"), "ke": Port("N/m"), "dd": Port("m"), "vd": Port("N")},
    ),
    "curve_point": Solver(
        "capacity_curve:point_at", (*CURVE, Port("m")), {"shear": Port("N"), "step": Port()}
    ),
    "curve_secant": Solver(
        "capacity_curve:secant_at", (*CURVE, Port("N")), {"stiffness": Port("N/m")}
    ),
    "curve_fall": Solver(
        "capacity_curve:fall_to",
        (*CURVE, Port("N")),
        {"displacement": Port("m"), "shear": Port("N")},
    ),
    "shear_modes": Solver(
        "story_model:shear_modes",
        STORIES,
        {
            "period": Port("s", ("mode",)),
            "shape": Port("1", ("mode", "story")),
            "participation": Port("1", ("mode",)),
            "mass_ratio": Port("1", ("mode",)),
        },
    ),
    "modal_peaks": Solver(
        "story_model:modal_peaks", (*STORIES, Port("g", ("mode",)), Port()), STORY_PEAKS
    ),
    "history_peaks": Solver(
        "story_model:history_peaks", (*STORIES, Port("record"), Port()), STORY_PEAKS
    ),
    "period_grid": Solver(
        "spectra:period_grid", (Port("s"), Port("s")), {"period": Port("s", ("point",))}
    ),
    "record_peak": Solver("spectra:record_peak", (Port("record"),), {"pga": Port("g")}),
    "record_spectrum": Solver(
        "spectra:record_spectrum",
        (Port("record"), Port("s", ("point",)), Port()),
        {"sa": Port("g", ("point",))},
    ),
}
