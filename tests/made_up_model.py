"""A made-up ETABS model: two stories of 2 by 2 bays, 12 m by 10 m, in kN and m."""

from collections import Counter
from itertools import product

import yaml

import kokoh
from support import run

XS, YS = (0, 6, 12), (0, 5, 10)
STORIES = ("L2", "Roof")
SITE = """
building: {risk_category: II, type: C1}
site: {class: D, sds: 0.7, sd1: 0.45}
hazard:
  sxs: {BSE-1E: 0.42, BSE-2E: 0.7}
  sx1: {BSE-1E: 0.27, BSE-2E: 0.45}
"""


def point(i, j):
    return 1 + i + 3 * j


def model(*more, units=("KN", "M"), force=1.0, length=1.0, swap=()):
    """`force` and `length` are 1 kN and 1 m in the units. `swap` pairs old and new text."""

    def n(value, forces=0, lengths=1):
        return f"{value * force**forces * length**lengths:.7G}"

    lines = [
        "$ PROGRAM INFORMATION",
        'PROGRAM "ETABS" VERSION "20.0.0"',
        'UNITS "{}" "{}" "C"'.format(*units),
        f'STORY "Roof" HEIGHT {n(3.5)}',
        f'STORY "L2" HEIGHT {n(4)}',
        'STORY "Base" ELEV 0',
        'GRIDSYSTEM "G1" TYPE "CARTESIAN"',
        *(f'GRID "G1" LABEL "{a}" DIR "X" COORD {n(x)}' for a, x in zip("ABC", XS, strict=True)),
        *(f'GRID "G1" LABEL "{a}" DIR "Y" COORD {n(y)}' for a, y in zip("123", YS, strict=True)),
        'DIAPHRAGM "D1" TYPE RIGID',
        f'MATERIAL "C25" TYPE "Concrete" WEIGHTPERVOLUME {n(24, 1, -3)}',
        f'MATERIAL "C25" SYMTYPE "Isotropic" E {n(23.5e6, 1, -2)} U 0.2',
        f'MATERIAL "C25" FC {n(25e3, 1, -2)}',
        f'MATERIAL "Bar" TYPE "Rebar" FY {n(420e3, 1, -2)}',
        f'MATERIAL "BJ37" TYPE "Steel" E {n(2e8, 1, -2)}',
        f'FRAMESECTION "K1" MATERIAL "C25" SHAPE "Concrete Rectangular" D {n(0.5)} B {n(0.4)}',
        'FRAMESECTION "K1" I2MOD 0.7 I3MOD 0.7',
        f'FRAMESECTION "B1" MATERIAL "C25" SHAPE "Concrete Rectangular" D {n(0.6)} B {n(0.3)}',
        'FRAMESECTION "B1" I3MOD 0.35',
        'FRAMESECTION "WF" MATERIAL "BJ37" SHAPE "Steel I/Wide Flange"',
        'CONCRETESECTION "K1" LONGBARMATERIAL "Bar" CONFINEBARMATERIAL "Bar" TYPE "Column" '
        f'PATTERN "R-4-3" DESIGNCHECK "DESIGN" COVER {n(0.04)} LONGBARAREA {n(283.5e-6, 0, 2)} '
        f"CONFINEBARAREA {n(78.5e-6, 0, 2)} CONFINEBARSPACING {n(0.15)}",
        'CONCRETESECTION "B1" LONGBARMATERIAL "Bar" CONFINEBARMATERIAL "Bar" TYPE "Beam" '
        "ATI 0 ABI 0 ATJ 0 ABJ 0",
        'SHELLPROP "S120" PROPTYPE "Slab" MATERIAL "C25" MODELINGTYPE "Membrane" SLABTYPE "Slab" '
        f"SLABTHICKNESS {n(0.12)}",
        f'SHELLPROP "W200" PROPTYPE "Wall" MATERIAL "C25" WALLTHICKNESS {n(0.2)}',
        'LOADPATTERN "Dead" TYPE "Dead" SELFWEIGHT 1',
        'LOADPATTERN "SDL" TYPE "Super Dead" SELFWEIGHT 0',
        'LOADPATTERN "Live" TYPE "Live" SELFWEIGHT 0',
        'MASSSOURCE "Ms" INCLUDEELEMENTS "No" INCLUDELOADS "Yes" ISDEFAULT "Yes"',
        'MASSSOURCELOAD "Ms" "Dead" 1',
        'MASSSOURCELOAD "Ms" "SDL" 1',
        'AREA "F1" FLOOR 4 "1" "3" "9" "7" 0 0 0 0',
    ]
    for i, j in product(range(3), repeat=2):
        p = point(i, j)
        lines += [f'POINT "{p}" {n(XS[i])} {n(YS[j])}', f'LINE "C{p}" COLUMN "{p}" "{p}" 1']
        lines.append(f'POINTASSIGN "{p}" "Base" RESTRAINT "UX UY UZ RX RY RZ"')
        lines += [f'LINEASSIGN "C{p}" "{story}" SECTION "K1"' for story in STORIES]
        for q in [p + 1] * (i < 2) + [p + 3] * (j < 2):
            lines.append(f'LINE "B{p}{q}" BEAM "{p}" "{q}" 0')
            lines += [f'LINEASSIGN "B{p}{q}" "{story}" SECTION "B1"' for story in STORIES]
    for story in STORIES:
        lines.append(f'AREAASSIGN "F1" "{story}" SECTION "S120" DIAPH "D1"')
        for pattern, load in (("SDL", 1.5), ("Live", 2.5)):
            figure = n(load, 1, -2)
            lines.append(
                f'AREALOAD "F1" "{story}" TYPE "UNIFF" DIR "GRAV" LC "{pattern}" FVAL {figure}'
            )
    text = "\n".join([*lines, *more, "$ LOG", 'Saved as "C:\\x', "$ END OF MODEL FILE\n"])
    for old, new in swap:
        assert old in text, old
        text = text.replace(old, new)
    return text


class Project:
    """A folder with the building b.yaml and the model m.e2k."""

    def __init__(self, folder):
        self.file, self.model = folder / "b.yaml", folder / "m.e2k"

    def attempt(self, content, *options):
        self.model.write_bytes(content.encode() if isinstance(content, str) else content)
        done = run("import", self.file, self.model, "--as", "model", *options)
        self.said = " ".join((done.stdout + done.stderr).split())
        return done.exit_code

    def imports(self, *more, **changes):
        assert self.attempt(model(*more, **changes)) == 0, self.said
        return self.data

    @property
    def text(self):
        return self.file.read_text(encoding="utf-8")

    @property
    def data(self):
        return yaml.load(self.text, yaml.BaseLoader)

    @property
    def left_out(self):
        return {row["kind"]: row["objects"] for row in self.data["left_out"]}

    def edit(self, old, new):
        assert old in self.text, old
        self.file.write_text(self.text.replace(old, new, 1), encoding="utf-8")

    def add(self, text):
        self.file.write_text(self.text + text, encoding="utf-8")

    def evaluate_under(self, standards="asce41-17", facts=SITE):
        self.edit("standards: [layout]", f"standards: [{standards}]{facts}")
        return self.result

    @property
    def result(self):
        return kokoh.evaluate(self.file)

    def placed(self, kind):
        """The number of members in each story."""
        layout = kokoh.load(self.file).given["layout.placement"].value
        return Counter(member.story for member in getattr(layout, kind))
