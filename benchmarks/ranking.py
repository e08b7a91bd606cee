"""How well `kokoh batch` ranks two real lists of buildings whose outcome is known.

usage: python benchmarks/ranking.py [--standards asce41-17,fema-p154 ...] [--country]

The measure is the AUC: the chance that a bad building scores above a good one. A coin gives 0.5.
The lists may not be shipped, so they are read from ../shared/samples/inventories.
"""

import argparse
import csv
import tempfile
from collections import Counter
from pathlib import Path
from typing import NamedTuple

import numpy as np

import kokoh

LISTS = Path(__file__).resolve().parents[2] / "shared" / "samples" / "inventories"
STANDARDS = ("asce41-17", "fema-p154", "asce41-17,fema-p154")
YEARS = {"1935-1976": 1960, "1977-1984": 1980, "1985-2000": 1992, "2001-2018": 2010, "2018+": 2020}
TYPES = {
    "RC MRF": "C1",
    "RC Wall": "C2",
    "RC Dual": "C2",
    "Unreinforced": "URM",
    "Reinforced": "RM2",
}
ANSWERS = {"yes": "NC", "no": "C", "": ""}
RESAMPLES, LARGE_GROUP = 2000, 10


class Listed(NamedTuple):
    """A building's outcome, and its columns: for any standard, and for each of the two."""

    group: str
    is_bad: bool
    facts: dict
    by_standard: dict


def rows_of(name):
    with (LISTS / name).open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def turkiye():
    """Bad is severe damage or collapse. The shaking is what the earthquake gave."""
    for row in rows_of("turkiye_2023_damage.csv"):
        kind = next((kind for key, kind in TYPES.items() if row["structure"].startswith(key)), "")
        if not (kind and row["stories"] and row["built"] and row["damage"]):
            continue
        year = YEARS[row["built"]]
        facts = {"id": row["id"], "type": kind, "year built": year, "stories": row["stories"]}
        facts |= {"risk category": "II", "site.sds": row["sa03_g"], "site.sd1": row["sa10_g"]}
        tier1 = {
            "tier1.vertical_irregularities": ANSWERS[row["vertical_irregularity"]],
            "tier1.torsion": ANSWERS[row["plan_irregularity"]],
            "tier1.adjacent_buildings": ANSWERS[row["pounding"]],
        }
        era = "pre_code" if year < 1977 else "post_benchmark" if year > 2000 else "between"
        vertical = {"yes": "severe", "no": "none", "": ""}[row["vertical_irregularity"]]
        rapid = {"site.ss": row["sa03_g"], "site.s1": row["sa10_g"], "rvs.era": era}
        rapid |= {"rvs.vertical_irregularity": vertical, "rvs.pounding": row["pounding"]}
        rapid |= {"rvs.plan_irregularity": row["plan_irregularity"]}
        is_bad = row["damage"] in ("severe", "partial collapse")
        yield Listed(row["town"], is_bad, facts, {"asce41-17": tier1, "fema-p154": rapid})


def washington(phase):
    """Bad is the state's High or Very High priority. Phase 1 gives no SDS, so it is 5/3 PGA."""
    for row in rows_of("washington_schools_priority.csv"):
        if row["phase"] != phase or "," in row["type"] or row["type"] == "CFS2":
            continue
        pga = row["pga_2in50_g"]
        sds = row["sds_g"] or (pga and round(5 / 3 * float(pga), 3))
        facts = {"id": row["id"], "type": row["type"], "year built": row["year_built"]}
        facts |= {"stories": row["stories"], "risk category": "III", "site.sds": sds}
        era = "pre_code" if int(row["year_built"]) < 1941 else "between"
        rapid = {"rvs.era": era, "site.class": row["site_class"].replace("D-E*", "E")}
        yield Listed(row["district"], "High" in row["priority"], facts, {"fema-p154": rapid})


def scores_of(buildings, standards, more):
    """As a user gets them: from an inventory, through `kokoh batch`."""
    rows = [each.facts | more for each in buildings]
    for name in standards:
        for row, each in zip(rows, buildings, strict=True):
            row.update(each.by_standard.get(name, {}))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "inventory.csv"
        with path.open("w", encoding="utf-8", newline="") as stream:
            writer = csv.DictWriter(stream, list(rows[0]))
            writer.writeheader()
            writer.writerows(rows)
        ranked = kokoh.batch(path, standards=standards)
    if faults := [row["error"] for row in ranked if row["error"]]:
        raise SystemExit(faults[0])
    scores = {row["name"]: row["score"] for row in ranked}
    return np.array([scores[row["id"]] for row in rows])


def wins(scores, is_bad):
    """For each pair of a bad and a good building: 1 if the bad one is first, 0.5 for a tie."""
    return (1 + np.sign(scores[is_bad][:, None] - scores[~is_bad])) / 2


def interval(pairs, is_bad, groups):
    """The AUC's 95% range when whole groups are drawn again, as their buildings are alike."""
    _, group_of = np.unique(groups, return_inverse=True)
    count = group_of.max() + 1
    draws = np.random.default_rng(0).multinomial(count, [1 / count] * count, RESAMPLES)
    bad, good = draws[:, group_of[is_bad]], draws[:, group_of[~is_bad]]
    totals = bad.sum(axis=1) * good.sum(axis=1)
    found = ((bad @ pairs) * good).sum(axis=1)[totals > 0] / totals[totals > 0]
    return np.percentile(found, [2.5, 97.5])


def described(scores, buildings):
    is_bad = np.array([each.is_bad for each in buildings])
    groups = np.array([each.group for each in buildings])
    pairs = wins(scores, is_bad)
    low, high = interval(pairs, is_bad, groups)
    same = groups[is_bad][:, None] == groups[~is_bad]
    large = [name for name, count in Counter(groups).most_common() if count >= LARGE_GROUP]
    within = {name: wins(scores[groups == name], is_bad[groups == name]) for name in large}
    each = ", ".join(f"{name} {own.mean():.2f}" for name, own in within.items() if own.size)
    overall = f"{pairs.mean():.3f} ({low:.2f} to {high:.2f})"
    return f"{overall}; within groups {pairs[same].mean():.2f}: {each}"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--standards", nargs="+", default=STANDARDS)
    parser.add_argument("--country", action="store_true", help="give each list's country")
    options = parser.parse_args()
    if not LISTS.is_dir():
        print("Skipped: ../shared/samples/inventories is not beside this checkout.")
        return
    for title, country, buildings in (
        ("Turkiye 2023", "TR", list(turkiye())),
        ("Washington, phase 2", "US", list(washington("2"))),
        ("Washington, phase 1", "US", list(washington("1"))),
    ):
        print(f"{title}: {sum(each.is_bad for each in buildings)} bad of {len(buildings)}")
        for label, key, sign in (
            ("age", "year built", -1),
            ("stories", "stories", 1),
            ("shaking", "site.sds", 1),
        ):
            alone = np.array([sign * float(each.facts[key] or "9") for each in buildings])
            print(f"  {label + ' alone':20}", described(alone, buildings))
        for standards in options.standards:
            more = {"country": country} if options.country else {}
            scores = scores_of(buildings, standards.split(","), more)
            print(f"  {standards:20}", described(scores, buildings), flush=True)


if __name__ == "__main__":
    main()
