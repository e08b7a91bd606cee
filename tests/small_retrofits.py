"""Frames so small that every design can be tried, and that exhaustive search."""

from collections import defaultdict

import yaml

from kokoh.engine.run import Run
from kokoh.review.retrofit.designs import with_few_sizes
from kokoh.review.retrofit.menu import Menu
from kokoh.review.retrofit.outcomes import outcome_of

ONE_BAY = """# Four light columns under a heavy floor.
format: 1
name: One bay
standards: [asce41-17]
building: {risk_category: II, type: C1}
site: {class: D, sds: 0.9, sd1: 0.6}
hazard: {sxs: {BSE-1E: 0.4, BSE-2E: 0.7}, sx1: {BSE-1E: 0.25, BSE-2E: 0.45}}
tier3: {procedure: LDP, knowledge: comprehensive}  # as agreed
concrete: {fc: 20 MPa}
rebar: {fy: 400 MPa, fyt: 280 MPa}
stories:
  - {height: 4 m, slab_thickness: 150 mm, superimposed_load: 3 kPa, live_load: 2 kPa}
columns:
  - {name: K1, size: 30x30 cm, bars: 4D16, ties: D8-250, joint_ties: D10-100, hook_angle: 135 deg,
     lap_length: 900 mm, cover: 30 mm}
beams:
  - {name: B1, size: 30x55 cm, top: 4D19, bottom: 4D19, stirrups: D10-100/150, hook_angle: 135 deg,
     cover: 30 mm}
layout:
  grid (m): {x: {A: 0, B: 7}, y: {1: 0, 2: 6}}
  columns: [{mark: K1, at: "A1:B2"}]
  beams: [{mark: B1, at: "A1:B2"}]
  slabs: [{at: "A1:B2"}]
"""


def small_frame(stories=1, bays=1, shaking=1.0, **more):
    """That frame as plain data, with more stories or bays, or its hazard times `shaking`."""
    data = yaml.safe_load(ONE_BAY)
    data["stories"] = [dict(data["stories"][0]) for _ in range(stories)]
    data["site"] |= {key: round(shaking * data["site"][key], 4) for key in ("sds", "sd1")}
    for values in data["hazard"].values():
        values.update({hazard: round(shaking * value, 4) for hazard, value in values.items()})
    data["layout"]["grid (m)"]["x"] = {"ABCD"[n]: 7 * n for n in range(bays + 1)}
    for table in ("columns", "beams", "slabs"):
        data["layout"][table][0]["at"] = f"A1:{'ABCD'[bays]}2"
    return data | more


def cheapest_below(building, limit):
    """The least cost under `limit` that meets the objective, or None; and how many were tried."""
    menu, slots = Menu(building), defaultdict(list)
    menu.fill(lambda: None)
    for work in menu.prices:
        slots[work.slot].append(work)
    designs = [(0.0, ())]
    for works in slots.values():
        designs += [
            (price + menu.prices[work], (*design, work))
            for price, design in designs
            for work in works
            if price + menu.prices[work] < limit
        ]
    tried = 0
    for price, works in sorted(designs):
        design = frozenset(works)
        if with_few_sizes(design, menu.most_sizes) == design:
            tried += 1
            if outcome_of(Run(menu.planned(design))).is_met:
                return price, tried
    return None, tried
