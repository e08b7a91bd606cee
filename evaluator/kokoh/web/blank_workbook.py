"""The survey workbook that the first page offers."""

from collections.abc import Mapping
from typing import NamedTuple

from kokoh.core.errors import error
from kokoh.core.language import pick, say
from kokoh.forms.contents import contents_of
from kokoh.forms.questions import ANY_LAYOUT, stub
from kokoh.packs.rulebook import load_rulebook
from kokoh.web.intake import STANDARDS

_USUAL = {"building.type": "C3", "building.risk_category": "IV"}
_WITH_LAYOUT = ("C1", "C2", "C3")


class SurveyChoice(NamedTuple):
    title: str
    options: list[tuple[str, str]]
    usual: str


def choices(lang: str) -> dict[str, SurveyChoice]:
    nodes = load_rulebook(STANDARDS["en"]).nodes
    found = {
        name: SurveyChoice(
            pick(nodes[name].title, lang),
            [
                (label, ": ".join(dict.fromkeys((label, pick(names, lang) or label))))
                for label, names in nodes[name].choices.items()
            ],
            usual,
        )
        for name, usual in _USUAL.items()
    }
    ways = {"yes": say("Grid and members (C1, C2, C3)"), "": say("Totals for each story")}
    options = [(key, text.render(lang)) for key, text in ways.items()]
    return found | {"layout": SurveyChoice(say("The structure as").render(lang), options, "yes")}


def content(asked: Mapping[str, str], lang: str) -> bytes:
    from kokoh.forms.workbook import survey_workbook

    facts = {name: asked.get(name, usual) for name, usual in _USUAL.items()}
    if not all(facts.values()):
        raise error(None, say("Kokoh cannot follow this request."))
    known = stub(STANDARDS[lang], facts)
    has_layout = asked.get("layout") and facts["building.type"] in _WITH_LAYOUT
    result = stub(STANDARDS[lang], {**facts, **ANY_LAYOUT}) if has_layout else known
    name = say("New building").render(lang)
    return survey_workbook(result, contents_of(known.building, name, []), lang)
