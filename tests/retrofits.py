"""A small clinic with infill, for tests of retrofit measures."""

import tempfile
from pathlib import Path

import yaml

import kokoh
from kokoh.engine.building import Options
from kokoh.engine.run import Run
from kokoh.formulas.arrays import select
from kokoh.inputs.building.loading import parse_building

CLINIC = """
format: 1
name: Clinic
standards: [asce41-17]
building: {risk_category: II, type: C3}
site: {class: D, sds: 0.7, sd1: 0.45}
hazard: {sxs: {BSE-1E: 0.42, BSE-2E: 0.7}, sx1: {BSE-1E: 0.27, BSE-2E: 0.45}}
concrete: {fc: 20 MPa}
rebar: {fy: 400 MPa, fyt: 260 MPa}
stories:
  - {height: 4 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}
  - {height: 3 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}
columns:
  - {name: K1, size: 400x400 mm, bars: 4D20, ties: D8-250, joint_ties: none, cover: 30 mm,
     lap_length: 1200 mm, hook_angle: 90 deg}
beams:
  - {name: B1, size: 300x500 mm, top: 4D20, bottom: 3D20, stirrups: D8-200, cover: 30 mm}
infills: [{name: P1, thickness: 100 mm, weight: 2 kPa}]
layout:
  grid (m): {x: {A: 0, B: 6, C: 12}, y: {1: 0, 2: 5}}
  columns: [{mark: K1, at: "A1:C2"}]
  beams: [{mark: B1, at: "A1:C2"}]
  slabs: [{at: "A1:C2"}]
  infills: [{mark: P1, at: [A1-A2, C1-C2, A2-C2]}, {mark: P1, at: A1-C1, height: 2 m}]
"""
JACKET = {"kind": "jacket", "at": "A1", "thickness": "100 mm", "bars": "4D25", "ties": "D10-100"}
WALL = {"kind": "wall", "mark": "W2", "at": "C1-C2"}
WRAP = {"kind": "frp", "member": "column", "at": "A1", "wrap": "full", "plies": 2}
W2 = [{"name": "W2", "thickness": "200 mm", "vertical": "2D13-200", "horizontal": "2D13-200"}]
CARBON = {
    "fibre": "carbon",
    "ply_thickness": "0.165 mm",
    "frp_modulus": "230000 MPa",
    "rupture_strain": 0.0167,
}


def text_of(*rows, base=CLINIC, **facts):
    data = yaml.load(base, yaml.BaseLoader) | facts | ({"retrofit": list(rows)} if rows else {})
    return yaml.safe_dump(data, allow_unicode=True, sort_keys=False)


def loaded(*rows, round="last", **facts):
    path = Path(tempfile.gettempdir()) / "clinic.yaml"
    options = Options(round=round if rows else None)
    return parse_building(text_of(*rows, **facts).encode(), path, options)


def figures(building):
    """A function that gives any value of the building, in kg, m and s, at some labels."""
    run = Run(building)
    return lambda name, **at: select(run[name], at, building.labels)


def statuses(building):
    """The worst status of each check."""
    found = {}
    for check in kokoh.evaluate(building).checks:
        found.setdefault(check.id, set()).add(check.status)
    return {
        name: next(each for each in ("NC", "U", "C", "N/A") if each in own)
        for name, own in found.items()
    }
