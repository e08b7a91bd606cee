"""Deficiencies come in the order of their consequences, which the packs declare."""

import pytest

import kokoh
from kokoh.core.errors import KokohError
from kokoh.packs.rulebook import load_rulebook
from kokoh.reporting.parts.page import Page
from small_layout import small_layout
from support import EXAMPLES, evaluated, example, pack, run, write

ALL = ["asce41-17", "sni1726-2019", "sni2847-2019"]
TANK = """
    checks:
      city.tank: {title: Roof tank, complies: 3 <= 1 %s}
"""
FALLING = """
    works:
      city.tanks: {title: Anchor the tank}
    consequences:
      city.falls: {title: It falls, rank: 1, urgency: urgent, work: city.tanks, covers: [city]}
"""


def test_short_columns_lead_the_ward_and_liquefaction_has_no_ratio():
    data = example("infill-ward") | {"ground.liquefiable_depth": "3 m"}
    page = Page(evaluated(data))
    found = {each.node.id: each for each in page.deficiencies}
    order = list(found)
    assert "tier1.infill_extent" in order[:3]
    assert order.index("tier1.soft_story") < order.index("tier1.urm_shear")
    assert order.index("tier1.liquefaction") > order.index("tier1.infill_proportions")
    assert page.ratio_text(found["tier1.liquefaction"].lead) == ""


def test_every_shipped_check_has_one_consequence_that_names_real_rules():
    books = [
        evaluated(small_layout() | {"standards": ALL}).rulebook,
        kokoh.load(EXAMPLES / "story-model" / "office.yaml").rulebook,
        load_rulebook(["sni1726-2002"]),
    ]
    nodes = {name: node for book in books for name, node in book.nodes.items()}
    covered = [name for node in nodes.values() for name in node.covers]
    assert len(covered) == len(set(covered))
    assert set(covered) - nodes.keys() - {node.category for node in nodes.values()} == set()
    # A group is of the nonstructural checklist, and Tier 2 takes the consequence of Tier 1.
    checks = [node for node in nodes.values() if node.kind == "check" and not node.group]
    left = [n for n in checks if n.category not in ("sanity", "tier2", *covered)]
    assert [n.id for n in left if n.id not in covered and not n.consequence] == []


def with_pack(folder, rules):
    local = pack(folder, rules, "needs: [conclusion]")
    text = (EXAMPLES / "hospital.yaml").read_text(encoding="utf-8")
    path = write(folder / "b.yaml", text.replace("standards: [", "standards: [local, "))
    return Page(kokoh.evaluate(kokoh.load(path, rules=[local])))


@pytest.mark.parametrize(
    ("rules", "title", "is_first"),
    [
        (TANK % "", "Not classed", False),
        (TANK % "" + FALLING, "It falls", True),
        (TANK % ", consequence: consequence.damage", "Already weakened", True),
    ],
    ids=["none", "its own", "a shipped one"],
)
def test_a_pack_of_one_s_own(tmp_path, rules, title, is_first):
    page = with_pack(tmp_path, rules)
    (tank,) = (each for each in page.deficiencies if each.node.id == "city.tank")
    assert page(page.consequence(tank).title) == title
    assert (page.deficiencies[0] is tank) == is_first


def test_misspelt_names_are_told(tmp_path):
    with pytest.raises(KokohError, match=r"city\.tanx"):
        with_pack(tmp_path, TANK % "" + FALLING.replace("work: city.tanks", "work: city.tanx"))
    local = pack(tmp_path, TANK % "" + FALLING.replace("[city]", "[city.tonk]"))
    assert "city.tonk is not known" in run("rules", "lint", "local", "--rules", local).output
