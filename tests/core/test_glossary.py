"""Every Indonesian text keeps to the glossary, and files in other words still open."""

from pathlib import Path

import pytest

import kokoh
from kokoh.core.glossary import in_glossary_terms

ROOT = Path(__file__).parents[2]


@pytest.mark.parametrize("folder", ["rules", "kb", "reports", "examples"])
def test_no_text_has_a_word_that_the_glossary_rules_out(folder):
    texts = {
        path.relative_to(ROOT): path.read_text(encoding="utf-8").replace("Deagregasi Bahaya", "")
        for path in (ROOT / folder).rglob("*")
        if path.suffix in (".yaml", ".j2", ".typ", ".js") and path.name != "glossary.yaml"
    }
    assert texts
    assert [path for path, text in texts.items() if in_glossary_terms(text) != text] == []


@pytest.mark.parametrize(
    ("typed", "label"),
    [("Hunian Segera", "IO"), ("LS (keselamatan  jiwa)", "LS"), ("Collapse Prevention", "CP")],
)
def test_a_choice_may_be_given_in_the_other_words(tmp_path, typed, label):
    path = tmp_path / "b.yaml"
    path.write_text(
        f"format: 1\nname: B\nstandards: [asce41-17]\ntier1.structural_level: {typed}\n",
        encoding="utf-8",
    )
    assert kokoh.evaluate(path).value("tier1.structural_level", hazard="BSE-1E") == label
