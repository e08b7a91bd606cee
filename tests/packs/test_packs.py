"""Faults in packs, overlays, the limits on untrusted packs, and the cache."""

import os
import sys

import pytest

import kokoh
from kokoh.packs import cache, rulebook
from kokoh.packs.rulebook import load_rulebook
from support import EXAMPLES, pack, run, write


def fault(folder, rules, manifest=""):
    with pytest.raises(kokoh.KokohError) as raised:
        load_rulebook(["local"], [pack(folder, rules, manifest)])
    return str(raised.value)


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("story.heigth / m", "Did you mean story.height?"),
        ("(story.height + story.weight) / m", "m against kN"),
        ("story.height", "Declare a `unit`"),
        ("story.height < 3", "m against a plain number"),
        ("story.height ** story", "dimensions differ"),
        ("building.type == 'C9'", "C9 is not one of"),
        ("story.penthouse + 1", "boolean against"),
        ("t.q + 1", "cycle: t.q -> t.q"),
        ("sum(1, over=storey)", "Did you mean story?"),
        ("sqrt(1, 2)", "arguments do not fit"),
        ("1 +", "cannot be read"),
        ("__import__('os')", "not known"),
        ("open('x').read()", "cannot hold"),
        ("(1).__class__", "cannot hold"),
        ("story.height.__class__", "not known"),
        ("[x for x in (1, 2)]", "cannot hold"),
        ("(lambda: 1)()", "cannot hold"),
        ("'a' * 999999999", "text against"),
        ("f'{story}'", "cannot hold"),
        ("-" * 100 + "1", "nested over"),
        ("1+" * 3000 + "1", "characters long"),
    ],
)
def test_a_faulty_formula_is_named_with_its_line(tmp_path, formula, cause):
    message = fault(tmp_path, f"quantities:\n  t.q:\n    formula: |\n      {formula}\n")
    assert cause in message
    assert f"rules.yaml:{2 if 'cycle' in cause else 3}:" in message


@pytest.mark.parametrize(
    ("rules", "cause"),
    [
        ("facts:\n  story.height: {unit: m}", ":2: story.height is already defined"),
        ("facts:\n  t.a: {}\n  t.a: {}", ":3: The key t.a is already on line 2"),
        ("facts:\n  t.a: {units: m}", "Did you mean unit?"),
        ("facts:\n  t.a: {title: {en: a, b}}", "put that text in quotes"),
        ("quantities:\n  t.a: {formula: t.b}\n  t.b: {formula: t.a}", "cycle"),
        ("quantities:\n  t.a: {}", "formula is missing"),
        ("replace:\n  t.nothing: {formula: 1}", "no rule t.nothing"),
        ("remove: [story.height]", "story.height is not known"),
        ("tables:\n  t.a: {by: [x], columns: [2, 1], rows: [1, 2]}", "must rise"),
        ("tables:\n  t.a: {by: [x], columns: [1, 2], rows: [1]}", "needs 2 values"),
        (
            "checks:\n  t.a: {parameters: {form: [CP]}}\n"
            "checklists:\n  t.list: {table: 1, items: {always: [t.a]}}",
            "needs the parameter form",
        ),
    ],
)
def test_a_faulty_rule_is_refused(tmp_path, rules, cause):
    assert cause in fault(tmp_path, rules)


def test_scalars_stay_text(tmp_path):
    rules = "checks:\n  t.a: {clause: 4.10, title: {en: NO, id: 1e3}}"
    node = load_rulebook(["local"], [pack(tmp_path, rules)]).nodes["t.a"]
    assert (node.clause, node.title) == ("4.10", {"en": "NO", "id": "1e3"})


def test_two_overlays_cannot_change_one_field_unawares(tmp_path):
    for name in ("one", "two"):
        pack(tmp_path, "replace:\n  tier1.mass: {complies: true}", "extends: asce41-17", name)
    with pytest.raises(kokoh.KokohError, match="also replaces complies of tier1"):
        load_rulebook(["one", "two"], [tmp_path])


def test_an_overlay_removes_a_statement_from_its_checklists(tmp_path):
    folder = pack(tmp_path, "remove: [tier1.flat_slabs]", "extends: asce41-17")
    building = kokoh.load(EXAMPLES / "hospital.yaml", standards=["local"], rules=[folder])
    result = kokoh.evaluate(building)
    assert "tier1.flat_slabs" not in {row["id"] for row in result.to_dict()["checks"]}
    assert "do not use: tier1.flat_slabs" in result.to_json()


def test_a_replaced_formula_loses_its_evidence_and_examples(tmp_path):
    folder = pack(tmp_path, "replace:\n  tier1.mass: {complies: true}", "extends: asce41-17")
    linted = run("rules", "lint", folder)
    assert linted.exit_code == 1
    assert "evidence is missing" in linted.stdout
    assert "examples is missing" in linted.stdout


def test_a_pack_cannot_pose_as_a_shipped_one(tmp_path):
    with pytest.raises(kokoh.KokohError, match="is also in"):
        load_rulebook(["asce41-17"], [pack(tmp_path, "", name="asce41-17")])


@pytest.mark.parametrize(
    ("rules", "cause"),
    [
        (
            "functions:\n  t.f0: {arguments: {x: 1}, formula: x + 1}\n"
            + "".join(
                f"  t.f{n + 1}: {{arguments: {{x: 1}}, formula: t.f{n}(x) + t.f{n}(x + 1)}}\n"
                for n in range(50)
            )
            + "quantities:\n  t.q: {formula: t.f50(1)}",
            "more work than the limit",
        ),
        (
            "axes:\n"
            + "".join(f"  a{n}: {{labels: [p, q, r, u, v, w, x, y, z]}}\n" for n in range(9))
            + "quantities:\n  t.q:\n    formula: interpolate("
            + ", ".join(f"count(a{n} == 'p', over=direction)" for n in range(9))
            + ")",
            "would have over",
        ),
        (
            "quantities:\n  t.q0: {formula: 1}\n"
            + "".join(f"  t.q{n + 1}: {{formula: t.q{n}}}\n" for n in range(200)),
            "chain of over",
        ),
    ],
    ids=["calls", "cells", "chain"],
)
def test_a_pack_cannot_run_without_bound(tmp_path, rules, cause):
    pack(tmp_path, rules)
    checked = run(
        "check", write(tmp_path / "b.yaml", "format: 1\nstandards: [local]\nrules: local")
    )
    assert checked.exit_code == 2
    assert cause in checked.stderr


@pytest.fixture
def afresh(tmp_path, monkeypatch):
    """The hospital's JSON, as a new process would make it."""
    monkeypatch.setenv("KOKOH_CACHE", str(tmp_path / "cache"))

    def evaluate():
        monkeypatch.setattr(rulebook, "_kept", {})
        return kokoh.evaluate(EXAMPLES / "hospital.yaml").to_json()

    return evaluate


def test_the_cache_can_be_deleted_or_corrupted(afresh):
    expected = afresh()
    (entry,) = cache.folder().iterdir()
    assert cache.fetch(entry.stem)
    assert afresh() == expected
    for damage in (b"", b"\xff\x00", entry.read_bytes().replace(b"100 * psi", b"900 * psi")):
        entry.write_bytes(damage)
        assert cache.fetch(entry.stem) is None
        assert afresh() == expected
    entry.unlink()
    assert afresh() == expected


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has access lists, not modes")
def test_a_cache_that_others_can_write_is_not_read(afresh):
    afresh()
    (entry,) = cache.folder().iterdir()
    cache.folder().chmod(0o777)
    assert cache.fetch(entry.stem) is None


def test_a_cache_that_cannot_be_written_does_no_harm(afresh, monkeypatch):
    monkeypatch.setenv("KOKOH_CACHE", os.devnull)
    assert '"id":"tier1.wall_shear"' in afresh()


def test_an_edited_pack_is_read_anew(tmp_path):
    for figure in ("1", "2"):
        folder = pack(tmp_path, f"quantities:\n  t.q: {{formula: {figure}}}")
        assert load_rulebook(["local"], [folder]).nodes["t.q"].formula == figure


def test_a_pack_can_build_a_long_chain_on_the_last_shipped_rule(tmp_path):
    first = 'quantities:\n  t.q0: {formula: 1 if conclusion.recommendation == "none" else 2}\n'
    links = "".join(f"  t.q{n + 1}: {{formula: t.q{n} + 1}}\n" for n in range(40))
    pack(tmp_path, first + links)
    standards = ["asce41-17", "sni1726-2019", "sni2847-2019", "local"]
    ward = kokoh.load(EXAMPLES / "infill-ward.yaml", standards=standards, rules=[tmp_path])
    assert kokoh.evaluate(ward).value("t.q40") == 42
