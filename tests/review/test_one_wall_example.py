"""The example's rounds do what its comments say, and what the published study found."""

import kokoh
from support import EXAMPLES


def test_jackets_on_the_far_side_lessen_the_twist_and_the_last_round_passes():
    results = [
        kokoh.evaluate(kokoh.load(EXAMPLES / "one-wall.yaml", round=each))
        for each in (None, 1, "last")
    ]
    assert [each.status("tier3.acceptance") for each in results] == ["NC", "NC", "C"]
    today, first, _ = (
        max(row.ratio for row in each.checks if row.id == "tier1.torsion") for each in results
    )
    assert first < today
