"""A small building with a layout, for the tests of its drawings and traces."""

import yaml

PORTAL = """
    building: {risk_category: II, type: C1}
    site: {class: D, sds: 0.7, sd1: 0.45}
    hazard: {sxs: {BSE-1E: 0.42, BSE-2E: 0.7}, sx1: {BSE-1E: 0.27, BSE-2E: 0.45}}
    concrete: {fc: 25 MPa}
    rebar: {fy: 400 MPa, fyt: 240 MPa}
    stories: [{height: 4 m, slab_thickness: 120 mm, superimposed_load: 1 kPa, use: roof}]
    columns: [{name: K1, size: 40x40 cm, bars: 8D19, ties: D10-100, hook_angle: 135 deg,
               joint_ties: D10-100, lap_length: 900 mm}]
    beams: [{name: B1, size: 30x50 cm, top: 4D16, bottom: 3D16, stirrups: D10-100}]
    layout:
      grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 5}}
      columns: [{mark: K1, at: "A1:B2"}]
      beams: [{mark: B1, at: "A1:B2"}]
      slabs: [{at: "A1:B2"}]
"""
SMALL_LAYOUT = """
format: 1
name: Small frame
standards: [asce41-17]
building: {occupancy: hospital, type: C3, year_built: 1994}
site: {class: SD}
hazard:
  ss: {BSE-1E: 0.62, BSE-2E: 1.15}
  s1: {BSE-1E: 0.27, BSE-2E: 0.5}
concrete: {fc: 25 MPa}
stories:
  - {name: L2, height: 4 m, slab_thickness: 120 mm, superimposed_load: 1 kPa, use: patient_room}
  - {name: L3, height: 3 m, slab_thickness: 120 mm, superimposed_load: 1 kPa, use: patient_room}
  - {name: Roof, height: 3 m, slab_thickness: 120 mm, superimposed_load: 1 kPa, use: roof}
columns: [{name: K1, size: 40x40 cm}]
beams: [{name: B1, size: 30x50 cm}]
infills: [{name: P1, thickness: 110 mm, weight: 2.5 kPa}]
layout:
  grid (m):
    x: {A: 0, B: 6, C: 12, D: 18}
    y: {1: 0, 2: 5, 3: 7.5, 4: 12.5}
  columns: [{mark: K1, at: "A1:D4"}]
  beams: [{mark: B1, at: "A1:D4"}]
  slabs: [{at: "A1:D4"}]
  infills: [{mark: P1, at: [A1-A4, D1-D4], stories: 2-3}]
"""


def small_layout(**rows):
    """As plain data, with more rows in the layout's tables. They may use the column mark K2."""
    data = yaml.safe_load(SMALL_LAYOUT)
    for table, more in rows.items():
        data["layout"][table] = data["layout"].get(table, []) + more
    if "K2" in str(rows):
        data["columns"].append({"name": "K2", "size": "30x60 cm"})
    return data


def saved(folder, data, name="b.yaml"):
    path = folder / name
    path.write_text(yaml.safe_dump(data, sort_keys=False), encoding="utf-8")
    return path


def reinforced_layout(**more):
    """A sturdy frame under a mild earthquake, whose one column of mark K2 has no bars."""
    data = small_layout(columns=[{"mark": "K2", "at": "B2", "stories": 3}])
    del data["infills"], data["layout"]["infills"]
    details = {"hook_angle": "135 deg", "cover": "40 mm"}
    data["building"] |= {"type": "C1", "risk_category": "IV"}
    data["hazard"] = {
        "ss": {"BSE-1E": 0.14, "BSE-2E": 0.25},
        "s1": {"BSE-1E": 0.055, "BSE-2E": 0.1},
    }
    data["site"] |= {"ss": 0.6, "s1": 0.25}
    data["rebar"] = {"fy": "420 MPa", "fyt": "420 MPa"}
    data["columns"][0] |= details | {"size": "60x60 cm", "bars": "16D22", "ties": "4D13-100"}
    data["columns"][0] |= {"joint_ties": "4D13-100", "lap_length": "1500 mm"}
    data["beams"][0] |= details | {"top": "5D22", "bottom": "4D22", "stirrups": "D13-100/100"}
    return data | more
