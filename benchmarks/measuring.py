"""Timing side by side, so that a ratio holds on any machine."""

import math
import re
import time
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
HOSPITAL = EXAMPLES / "hospital.yaml"


def another_hospital(number, draw):
    """The hospital's text with its own name and place, and each decimal figure up to 10% off."""

    def changed(found):
        return f"{float(found[0]) * draw.uniform(0.9, 1.1):.{len(found[1])}f}"

    text = re.sub(r"\b\d+\.(\d+)\b", changed, HOSPITAL.read_text(encoding="utf-8"))
    place = f"latitude: {draw.uniform(-9, 5):.4f}, longitude: {draw.uniform(95, 141):.4f}"
    text = text.replace("name: Five-story", f"name: No. {number}, five-story")
    text = text.replace("fc: 25 MPa", f"fc: {draw.uniform(15, 35):.1f} MPa")
    return text.replace("site: {", f"site: {{{place}, ")


def side_by_side(works, rounds, clock=time.thread_time, burst=1):
    """The best time of each piece of work, in seconds. They take turns, a burst at a time."""
    best = dict.fromkeys(works, math.inf)
    for _ in range(rounds):
        for name, work in works.items():
            for _ in range(burst):
                start = clock()
                work()
                best[name] = min(best[name], clock() - start)
    return best


def judged(what, ratio, most):
    """Print a ratio beside its target, and say whether it meets it."""
    print(f"{what}: {ratio:.2f} (target at most {most:g}: {'met' if ratio <= most else 'MISSED'})")
    return ratio <= most
