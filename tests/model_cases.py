"""Models with shell slabs and walls, which benchmarks/modelled.py also builds in OpenSeesPy."""

from typing import NamedTuple

MODULUS, POISSON, LOAD = 25e9, 0.2, 8e3  # the load on the slabs is all of the mass
BAYS, STORIES, HEIGHT, COLUMN, BEAM_WIDTH, WALL = (3, 2), 3, 3.5, 0.5, 0.3, 0.2


class ShellCase(NamedTuple):
    span: float
    slab: float
    beam: float  # its depth; 0 for a flat slab
    rigid: bool = True
    walls: tuple[str, ...] = ()  # each one bay long
    stories: int = STORIES


CASES = {
    "4 m, 120 mm slab, 300 mm beams": ShellCase(4, 0.12, 0.3),
    "6 m, 120 mm slab, 600 mm beams": ShellCase(6, 0.12, 0.6),
    "6 m, 200 mm slab, 400 mm beams": ShellCase(6, 0.2, 0.4),
    "8 m, 150 mm slab, 700 mm beams": ShellCase(8, 0.15, 0.7),
    "5 m, 200 mm flat slab": ShellCase(5, 0.2, 0),
    "8 m, 280 mm flat slab": ShellCase(8, 0.28, 0),
    "6 m, no diaphragm": ShellCase(6, 0.12, 0.5, rigid=False),
    "end walls, 3 stories": ShellCase(5, 0.12, 0.5, walls=("A1-A2", "D1-D2")),
    "end walls, no diaphragm": ShellCase(5, 0.12, 0.5, False, ("A1-A2", "D1-D2")),
    "open core, 8 stories": ShellCase(4, 0.12, 0.5, True, ("B1-B2", "B2-C2", "C1-C2"), 8),
}


def building_of(case: ShellCase, mesh: float = 1.25) -> dict[str, object]:
    floor = {"slab_thickness": f"{case.slab} m", "superimposed_load": f"{LOAD} Pa"}
    story = {"height": f"{HEIGHT} m", "live_load": "0 kPa", "rigid_diaphragm": case.rigid}
    lines = [
        {name: n * case.span for n, name in enumerate(names[: bays + 1])}
        for names, bays in zip(("ABCD", "123"), BAYS, strict=True)
    ]
    layout = {
        "grid (m)": dict(zip("xy", lines, strict=True)),
        "columns": [{"mark": "K", "at": "A1:D3"}],
        "slabs": [{"at": "A1:D3"}],
    }
    building = {
        "concrete": {"modulus": f"{MODULUS} Pa", "poisson": POISSON},
        "modelled": {"program": "test", "mass": {"dead": 1}, "mesh": f"{mesh} m"},
        "stories": [story | floor] * case.stories,
        "columns": [{"name": "K", "width": f"{COLUMN} m", "depth": f"{COLUMN} m"}],
        "layout": layout,
    }
    if case.beam:
        building["beams"] = [{"name": "B", "width": f"{BEAM_WIDTH} m", "depth": f"{case.beam} m"}]
        layout["beams"] = [{"mark": "B", "at": "A1:D3"}]
    if case.walls:
        building["walls"] = [{"name": "W", "thickness": f"{WALL} m"}]
        layout["walls"] = [{"mark": "W", "at": ", ".join(case.walls)}]
    return building
