"""A replayed formula must give what its closures give, on buildings that it was not recorded on."""

import random
import re
from copy import deepcopy

import pytest

import kokoh
from kokoh.authoring.examples import failures
from kokoh.authoring.shelf import Shelf
from kokoh.engine import cells, replay, rulebook, tape
from kokoh.engine.packs import available_packs
from kokoh.engine.run import Run
from support import EXAMPLES, evaluated, pack, write

HEAD = """
facts:
  t.a: {type: boolean}
  t.x: {signed: true}
  t.assumed: {default: "2"}
  t.fallback: {signed: true, formula: t.x - 1}
  t.kind: {choices: [p, q]}
  story.b: {type: boolean, axes: [story]}
  story.y: {signed: true, axes: [story, direction]}
tables:
  t.table: {by: [kind, x], columns: [0, 2, 4], rows: {p: [1, 3, unknown], q: [2, n/a, 5]}}
functions:
  t.twice: {arguments: {x: 1}, formula: 2 * x + t.assumed}
  t.halve: {arguments: {x: 1}, formula: x / 2 + t.x}
"""
# In a text, N stands for a number and B for a boolean.
FORMS = {
    "N": """(N + N); (N - N); (N * N); (N / N); (-N); (N ** 2); (t.x ** (N + t.x));
        abs(N); sqrt(N); floor(N);
        min(N, N); max(N, N); clip(N, 1, N); interpolate(N, 1, N, 3, N); first(N, N);
        otherwise(N, N); (N if B else N); (N if B else 2); (N if B else na); sum(N, over=story);
        mean(N, over=story); max(N, over=(story, direction)); count(B, over=story);
        cumsum(N, over=story); shift(N, story=1); at(N, story=-1); at(N, story=t.x);
        at(N, direction="x"); t.table(t.kind, N); t.twice(N); converge(t.halve, N)""",
    "B": """(B and B); (B or B); (not B); (N < N); (N <= N); (N > 2); (N >= N); (N == N); (N != N);
        (1 <= N < N); (N in (1, 3)); known(N); applicable(N); first(B, B); (B if B else B);
        all(B, over=story); any(B, over=direction)""",
}
LEAVES = {
    "N": "t.x; story.y; story.y; story; t.assumed; t.fallback; given(t.fallback); 2; inf",
    "B": 't.a; story.b; (t.kind == "p"); known(derived(t.fallback))',
}
FIGURES = (0, -1, 1, 2, 2, 2 + 1e-11, 2 - 1e-11, 2 + 1e-8, 3, 4.5, 1e29)


@pytest.fixture(autouse=True)
def eager_to_record(monkeypatch):
    monkeypatch.setattr(replay, "PATIENCE", 0)
    monkeypatch.setattr(rulebook, "_kept", {})


def without_replays(building):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Run, "replays", False)
        return kokoh.evaluate(building).to_json()


def formula(rng, kind, depth, earlier):
    if depth == 0 or rng.random() < 0.1:
        return rng.choice([*LEAVES[kind].split("; "), *earlier[kind][-2:]])
    text = rng.choice(FORMS[kind].split(";")).strip()
    return re.sub(r"\b[NB]\b", lambda part: formula(rng, part[0], depth - 1, earlier), text)


def random_rules(rng, count):
    earlier, lines = {"N": [], "B": []}, [HEAD]
    for section, kind, field in (("quantities", "N", "formula"), ("checks", "B", "complies")):
        lines.append(f"{section}:")
        for number in range(count):
            applies = formula(rng, "B", 1, earlier) if number % 3 == 0 else "true"
            text, name = formula(rng, kind, 1 + number % 3, earlier), f"t.{field}{number}"
            unit = "unit: 1, " if kind == "N" else ""
            lines.append(f"  {name}: {{{unit}applies: '{applies}', {field}: '{text}'}}")
            earlier[kind] += [name] if number % 8 == 0 else []
    return "\n".join(lines)


def random_building(rng, outline):
    """`outline` draws which facts there are, so that buildings can differ in figures alone."""

    def some(**facts):
        return {key: value for key, value in facts.items() if outline.random() < 0.8}

    def figure():
        return rng.choice(FIGURES) if rng.random() < 0.5 else round(rng.uniform(0.1, 4), 2)

    def row():
        y = {"x": figure(), "y": figure()} if outline.random() < 0.5 else figure()
        return {"height": "3 m", **some(b=outline.random() < 0.5, y=y)}

    facts = some(a=outline.random() < 0.5, x=figure(), kind=outline.choice("pq"))
    facts |= some(assumed=abs(figure()), fallback=figure()) if outline.random() < 0.5 else {}
    stories = [row() for _ in range(outline.randint(0, 3))]
    return {"rules": ["local"], "t": facts, "stories": stories}


@pytest.mark.parametrize("seed", range(3))
def test_random_formulas_give_the_same_result(tmp_path, seed):
    rng = random.Random(seed)
    pack(tmp_path, random_rules(rng, 40))
    for number in range(45):
        facts = random_building(rng, random.Random(seed + number // 15))
        result = evaluated(facts, ["local"], tmp_path)
        assert result.to_json() == without_replays(result.building), facts


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_an_example_with_other_figures_gives_the_same_result(tmp_path, path):
    rng, text = random.Random(1), path.read_text(encoding="utf-8")
    for spread in (0, 0.001, 0.02, 0.1, 0.3):

        def changed(found, spread=spread):
            return f"{float(found[0]) * rng.uniform(1 - spread, 1 + spread):.4f}"

        own = re.sub(r"\b\d+\.\d+(?= (kN|m|m2|mm|MPa)\b)", changed, text)
        building = kokoh.load(write(tmp_path / "b.yaml", own))
        assert kokoh.evaluate(building).to_json() == without_replays(building)


def test_the_rule_examples_hold_when_each_is_replayed():
    examples = list(Shelf(available_packs(), ["asce41-17", "sni1726-2019"]).examples())
    assert len(examples) > 1000
    assert [each.place for each in examples if failures(each) or failures(each)] == []


@pytest.mark.parametrize(
    ("sign", "statuses"),
    [("<", "C NC NC NC"), ("<=", "C C C NC"), (">", "NC NC NC C"), (">=", "NC C C C")],
)
@pytest.mark.parametrize("first", [1, 3])
def test_a_figure_on_a_limit_is_not_taken_for_one_beside_it(tmp_path, sign, statuses, first):
    pack(tmp_path, f"facts:\n  t.x: {{}}\nchecks:\n  t.c: {{complies: t.x {sign} 2}}")
    found = [
        evaluated({"rules": ["local"], "t.x": x}, ["local"], tmp_path).status("t.c")
        for x in (first, 1.999, 2 - 1e-12, 2 + 1e-12, 2.001)
    ]
    assert found[1:] == statuses.split()


def test_the_hospital_needs_no_closure_the_second_time(monkeypatch):
    building = kokoh.load(EXAMPLES / "hospital.yaml")
    first = kokoh.evaluate(building).to_json()
    monkeypatch.setattr(replay.Recorder, "__call__", lambda self, run: pytest.fail(str(self.key)))
    assert kokoh.evaluate(building).to_json() == first


def test_no_text_of_a_pack_or_a_building_is_compiled(tmp_path, monkeypatch):
    sources, compiled = [], tape._compiled
    monkeypatch.setattr(tape, "_compiled", lambda text: sources.append(text) or compiled(text))
    rules = """
        facts:
          zebra.name: {type: text}
          zebra.size: {}
        checks:
          zebra.c: {complies: 'zebra.name != "zebra\\")" and zebra.size * 1234 > 1'}
    """
    pack(tmp_path, rules)
    facts = {"rules": ["local"], "zebra": {"name": "zebra'\nraise", "size": 5678}}
    assert [evaluated(facts, ["local"], tmp_path).status("zebra.c") for _ in "12"] == ["C", "C"]
    assert sources
    assert not re.search("zebra|1234|5678|['\"]", "".join(sources))


def test_a_formula_too_large_to_record_is_still_evaluated(tmp_path, monkeypatch):
    monkeypatch.setattr(tape, "MOST_STEPS", 5)
    pack(tmp_path, "quantities:\n  t.sum: {unit: m, formula: 'sum(2 * story.height, over=story)'}")
    for height in (2, 3):
        facts = {"rules": ["local"], "stories": [{"height": f"{height} m"}] * 9}
        result = evaluated(facts, ["local"], tmp_path)
        assert result.value("t.sum") == 18 * height
        assert isinstance(result.run.resolvers["t.sum"], replay.Recorder)


def test_a_copy_of_a_building_gives_its_result_after_replays():
    building = kokoh.load(EXAMPLES / "hospital.yaml")
    first = kokoh.evaluate(building).to_json()
    assert kokoh.evaluate(deepcopy(building)).to_json() == first


def test_a_fact_given_for_some_stories_keeps_its_origin_when_replayed(tmp_path):
    pack(
        tmp_path,
        "facts:\n  t.a: {type: boolean}\n  story.b: {type: boolean, axes: [story], default: t.a}",
    )
    facts = {"rules": ["local"], "stories": [{"height": "3 m", "b": True}, {"height": "3 m"}]}
    origins = [evaluated(facts, ["local"], tmp_path).origins("story.b") for _ in "123"]
    assert origins == ["given"] * 3


@pytest.mark.parametrize(
    ("limit", "each"),
    [("MOST_CALLS", "t.twice(t.x)"), ("MOST_WORK", "sum(t.x * story, over=story)")],
)
def test_the_limit_on_work_holds_for_a_replay_too(tmp_path, monkeypatch, limit, each):
    pack(tmp_path, f"{HEAD}quantities:\n  t.sum: {{unit: 1, formula: '{' + '.join([each] * 8)}'}}")
    facts = {"rules": ["local"], "t.x": 1, "stories": [{"height": "3 m"}] * 100}
    result = evaluated(facts, ["local"], tmp_path)
    assert not isinstance(result.run.resolvers["t.sum"], replay.Recorder)
    monkeypatch.setattr(f"kokoh.engine.run.{limit}", 7 if limit == "MOST_CALLS" else 1500)
    with pytest.raises(kokoh.KokohError, match="more work than the limit"):
        kokoh.evaluate(result.building)


def test_an_unknown_in_use_stays_one_object_however_many_others_come():
    first = cells.unknown("t.a", "t.b")
    for number in range(20_000):
        cells.unknown(f"t.other{number}")
    assert cells.joined(cells.unknown("t.b"), cells.unknown("t.a")) is first
