"""The frame as modelled: its periods beside OpenSeesPy's, or the time and memory of an ETABS model.

python benchmarks/modelled.py              # needs openseespy
python benchmarks/modelled.py MODEL.e2k    # needs Linux or macOS
"""

import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from itertools import count, pairwise, product
from math import ceil, pi
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

import model_cases as cases
from kokoh.formulas.arrays import cells_of
from support import evaluated

STANDARDS = """format: 1
name: Model
standards: [asce41-17, sni1726-2019]
building: {risk_category: II}
site: {class: D, sds: 0.7, sd1: 0.45}
hazard: {sxs: {BSE-1E: 0.42, BSE-2E: 0.7}, sx1: {BSE-1E: 0.27, BSE-2E: 0.45}}
"""


class ShellModel:
    """Square DKGQ shells and Timoshenko members. Joints are counted in elements from a corner."""

    def __init__(self, case: cases.ShellCase, mesh: float) -> None:
        import openseespy.opensees as ops

        self.ops, self.case, self.tags, self.joints = ops, case, count(1), {}
        self.across, self.up = ceil(case.span / mesh), ceil(cases.HEIGHT / mesh)
        self.xs, self.ys = (range(bays * self.across + 1) for bays in cases.BAYS)
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        ops.geomTransf("Linear", 1, 1, 0, 0)
        ops.geomTransf("Linear", 2, 0, 0, 1)
        for tag, thickness in enumerate((case.slab, cases.WALL), start=1):
            ops.section("ElasticMembranePlateSection", tag, cases.MODULUS, cases.POISSON, thickness)
        for story in range(1, case.stories + 1):
            self.add_uprights(range((story - 1) * self.up, story * self.up + 1))
            self.add_floor(story * self.up)

    def joint(self, i: float, j: float, k: int) -> int:
        if (i, j, k) not in self.joints:
            tag = self.joints[i, j, k] = next(self.tags)
            step = self.case.span / self.across
            self.ops.node(tag, i * step, j * step, k * cases.HEIGHT / self.up)
            if k == 0:
                self.ops.fix(tag, *[1] * 6)
        return self.joints[i, j, k]

    def member(self, start: int, end: int, width: float, depth: float, axes: int) -> None:
        thin, thick = sorted((width, depth))
        torsion = thick * thin**3 * (1 / 3 - 0.21 * thin / thick * (1 - (thin / thick) ** 4 / 12))
        area, moduli = width * depth, (cases.MODULUS, cases.MODULUS / (2 + 2 * cases.POISSON))
        section = (area, torsion, area * depth**2 / 12, area * width**2 / 12, *[area / 1.2] * 2)
        self.ops.element(
            "ElasticTimoshenkoBeam", next(self.tags), start, end, *moduli, *section, axes
        )

    def add_uprights(self, levels: range) -> None:
        step = self.across
        for i, j, ends in product(self.xs[::step], self.ys[::step], pairwise(levels)):
            self.member(*(self.joint(i, j, k) for k in ends), cases.COLUMN, cases.COLUMN, 1)
        for wall in self.case.walls:
            (i, j), (m, n) = (("ABCD".index(x), int(y) - 1) for x, y in wall.split("-"))
            line = [(i * step + (m - i) * at, j * step + (n - j) * at) for at in range(step + 1)]
            for (a, b), (low, high) in product(pairwise(line), pairwise(levels)):
                corners = [
                    self.joint(*each) for each in ((*a, low), (*b, low), (*b, high), (*a, high))
                ]
                self.ops.element("ShellDKGQ", next(self.tags), *corners, 2)

    def add_floor(self, k: int) -> None:
        ops, case, step = self.ops, self.case, self.across
        masses: dict[int, float] = defaultdict(float)
        for (a, b), (c, d) in product(pairwise(self.xs), pairwise(self.ys)):
            corners = [self.joint(i, j, k) for i, j in ((a, c), (b, c), (b, d), (a, d))]
            ops.element("ShellDKGQ", next(self.tags), *corners, 1)
            for corner in corners:
                masses[corner] += cases.LOAD / 9.80665 * (case.span / step) ** 2 / 4
        for joint, mass in masses.items():
            ops.mass(joint, mass, mass, 0, 0, 0, 0)
        lines = [[(i, j) for i in self.xs] for j in self.ys[::step]]
        lines += [[(i, j) for j in self.ys] for i in self.xs[::step]]
        for a, b in (ends for line in lines for ends in pairwise(line) if case.beam):
            self.member(self.joint(*a, k), self.joint(*b, k), cases.BEAM_WIDTH, case.beam, 2)
        if case.rigid:
            centre = self.joint(0.5, 0.5, k)
            ops.fix(centre, 0, 0, 1, 1, 1, 0)
            ops.rigidDiaphragm(3, centre, *masses)

    def periods(self) -> list[float]:
        self.ops.constraints("Transformation")
        self.ops.numberer("RCM")
        self.ops.system("UmfPack")
        return [2 * pi / value**0.5 for value in self.ops.eigen(3)]


def compare(mesh: float) -> None:
    for name, case in cases.CASES.items():
        own = cells_of(evaluated(cases.building_of(case, mesh), ["layout"]).raw("modelled.period"))[
            :3
        ]
        other = ShellModel(case, mesh).periods()
        gaps = " ".join(f"{a / b - 1:+.1%}" for a, b in zip(own, other, strict=True))
        print(f"{name:32} OpenSeesPy {' '.join(f'{each:.4f}' for each in other)}  Kokoh {gaps}")


def measure(model: Path) -> None:
    import resource

    kokoh = [sys.executable, "-c", "from kokoh.cli import main; main()"]
    with tempfile.TemporaryDirectory() as folder:
        alone, judged = Path(folder, "alone.yaml"), Path(folder, "judged.yaml")
        judged.write_text(STANDARDS, encoding="utf-8")
        for file in (alone, judged):
            for command in (("import", file, model, "--as", "model"), ("check", file, "--json")):
                start = time.perf_counter()
                done = subprocess.run([*kokoh, *command], stdout=subprocess.DEVNULL, check=False)
                seconds = time.perf_counter() - start
                peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
                peak //= 2**20 if sys.platform == "darwin" else 2**10
                print(f"{command[0]} {file.name}: exit {done.returncode}, {seconds:.1f} s", end="")
                print(f", at most {peak} MB so far")


if __name__ == "__main__":
    if sys.argv[1:]:
        measure(Path(sys.argv[1]))
    else:
        compare(1.25)
