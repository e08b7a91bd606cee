"""Every sentence that a user can see has its Indonesian, with the same fields."""

import ast
import re
from string import Formatter

from kokoh.core.language import catalogue, format_number, format_ratio
from kokoh.reporting.parts.outline import outline
from support import ROOT

_IN_TEMPLATE = re.compile(r"""\b_\(\s*("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')""")


def sentences():
    for path in (ROOT / "evaluator").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            is_say = isinstance(node, ast.Call) and getattr(node.func, "id", "") == "say"
            if is_say and isinstance(node.args[0], ast.Constant):
                yield node.args[0].value
    for folder in ("evaluator", "reports"):
        for path in (ROOT / folder).rglob("*"):
            if path.suffix in (".j2", ".html"):
                literals = _IN_TEMPLATE.findall(path.read_text(encoding="utf-8"))
                yield from map(ast.literal_eval, literals)


def fields(template):
    return {name for _, name, _, _ in Formatter().parse(template) if name}


def test_no_translation_is_missing():
    assert sorted(set(sentences()) - catalogue("id").keys()) == []


def test_no_translation_is_left_over():
    assert sorted(catalogue("id").keys() - set(sentences())) == []


def test_translations_keep_their_fields():
    pairs = catalogue("id").items()
    assert [english for english, text in pairs if fields(english) != fields(text)] == []


def test_the_outline_is_in_both_languages():
    def texts(part):
        if isinstance(part, dict) and "en" in part:
            yield part
        elif isinstance(part, dict | list):
            for each in part.values() if isinstance(part, dict) else part:
                yield from texts(each)

    assert [text for text in texts(outline()) if not text.get("id")] == []


def test_indonesian_numbers_have_decimal_commas():
    assert format_number(120565.71, "id") == "120.565,71"
    assert format_number(0.1 + 0.2 - 0.3) == "0"
    assert format_number(2 / 3, "id") == "0,6667"
    assert format_ratio(1.4216, "id") == "1,42"


def test_a_ratio_never_rounds_onto_the_limit():
    assert format_ratio(1.002) == "1.0020"
    assert format_ratio(0.998) == "0.9980"
