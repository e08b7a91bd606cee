"""`kokoh batch` beside PyYAML's C loader, and its growth from 1,000 to 10,000 buildings.

usage: python benchmarks/batch.py [ratio | growth] [--scale 0.1]

The buildings are the example hospital, each with its own name, place and figures.
Times are by the clock, for the whole command with its start-up and summaries, so use an idle
machine. The results take about 120 kB a building in the temporary folder. Peak memory is that of
the largest process, and is not measured on Windows. Exits with 1 where a target is missed.
"""

import argparse
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import yaml

from measuring import another_hospital

MOST_RATIO, MOST_GROWTH, MOST_MEGABYTES = 1.5, 1.15, 500


def write_buildings(folder, count):
    draw = random.Random(count)
    folder.mkdir()
    for number in range(count):
        (folder / f"{number:05}.yaml").write_text(another_hospital(number, draw), encoding="utf-8")
    return folder


def parse_all(folder):
    start = time.perf_counter()
    for path in folder.iterdir():
        yaml.load(path.read_bytes(), yaml.CSafeLoader)
    return time.perf_counter() - start


def run_batch(folder):
    """Seconds, and the megabytes of the largest process."""
    command = [sys.executable, "-m", "kokoh", "batch", folder, "-o", f"{folder}-out", "-j", "2"]
    start, megabytes = time.perf_counter(), float("nan")
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    if hasattr(os, "wait4"):
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
    if process.wait():
        sys.exit(f"The batch of {folder.name} buildings failed.")
    return time.perf_counter() - start, megabytes


def ratio(scratch, scale):
    count = round(2000 * scale)
    folder = write_buildings(scratch / f"ratio-{count}", count)
    before, (batch, _), after = parse_all(folder), run_batch(folder), parse_all(folder)
    parsing = min(before, after)
    print(f"{count} files: CSafeLoader on one core {parsing:.2f} s, batch on two {batch:.2f} s")
    print(f"  ratio {batch / parsing:.2f} (target: at most {MOST_RATIO})")
    print(f"  again, with nothing changed: {run_batch(folder)[0]:.2f} s")
    return batch / parsing <= MOST_RATIO


def growth(scratch, scale):
    each, peaks = [], []
    for count in (round(1000 * scale), round(10_000 * scale)):
        seconds, megabytes = run_batch(write_buildings(scratch / str(count), count))
        print(f"{count} files: {seconds:.1f} s, largest process {megabytes:.0f} MB")
        each.append(seconds / count)
        peaks.append(megabytes)
    print(f"  time a building grows by {each[1] / each[0]:.2f} (target: at most {MOST_GROWTH})")
    return each[1] / each[0] <= MOST_GROWTH and not max(peaks) >= MOST_MEGABYTES


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("part", nargs="?", choices=["ratio", "growth"])
    parser.add_argument("--scale", type=float, default=1.0, help="for a shorter run")
    options = parser.parse_args()
    parts = [part for part in (ratio, growth) if options.part in (None, part.__name__)]
    with tempfile.TemporaryDirectory() as scratch:
        run_batch(write_buildings(Path(scratch) / "warm", 1))  # fills the cache of packs
        met = [part(Path(scratch), options.scale) for part in parts]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
