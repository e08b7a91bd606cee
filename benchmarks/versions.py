"""Whether the checkout gives the values and verdicts that an earlier commit gives.

usage: python benchmarks/versions.py COMMIT [--count 300] [--keep FOLDER]

Run it after a change that should move no result. The buildings are the mixed portfolio of
`tests/varied` and the shipped examples. A value that only the checkout lists, such as a newly
named step of a formula, is no difference. `--keep` saves the earlier commit's results for the next
run. Exits with 1 where a row differs.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

import kokoh
from measuring import EXAMPLES, checkout, write_portfolio

EVALUATE = """
import sys, pathlib, kokoh
for path in pathlib.Path(sys.argv[1]).glob("*.yaml"):
    try:
        path.with_suffix(".json").write_text(kokoh.evaluate(path).to_json(), encoding="utf-8")
    except kokoh.KokohError:
        print(f"Left out, as the earlier commit cannot read it: {path.name}")
        path.unlink()
"""


def earlier_results(commit, folder, count):
    write_portfolio(folder, count)
    for path in EXAMPLES.glob("*.yaml"):
        (folder / path.name).write_bytes(path.read_bytes())
    with checkout(commit) as environment:
        subprocess.run([sys.executable, "-c", EVALUATE, folder], check=True, env=environment)


def rows(result, part):
    return {
        (row["id"], json.dumps([row.get("at"), row.get("table")], sort_keys=True)): row
        for row in result[part]
    }


def differences(old, new):
    for part in ("values", "checks", "notes"):
        before, after = rows(old, part), rows(new, part)
        listed = {name for name, _ in before}
        for key in before | after:
            is_new_step = part == "values" and key[0] not in listed
            if before.get(key) != after.get(key) and not is_new_step:
                yield key[0], before.get(key), after.get(key)


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("commit")
    parser.add_argument("--count", type=int, default=300)
    parser.add_argument("--keep", type=Path)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.keep or Path(scratch, "buildings")
        if not folder.exists():
            earlier_results(options.commit, folder, options.count)
        differing, compared = Counter(), Counter()
        for path in sorted(folder.glob("*.yaml")):
            old = json.loads(path.with_suffix(".json").read_text(encoding="utf-8"))
            compared.update(buildings=1, values=len(old["values"]), verdicts=len(old["checks"]))
            for name, before, after in differences(old, kokoh.evaluate(path).to_dict()):
                if not differing[name]:
                    print(f"{path.name}\n  - {before}\n  + {after}")
                differing[name] += 1
    print(f"Compared: {dict(compared)}. Rows that differ: {dict(differing) or 0}")
    return int(bool(differing))


if __name__ == "__main__":
    sys.exit(main())
