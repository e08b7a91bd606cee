"""The dashboard: one HTML file that holds its data, its style and its script."""

import base64
import hashlib
from collections.abc import Sequence
from itertools import chain

import orjson

from kokoh.core.data import data_folder
from kokoh.core.language import pick, translator
from kokoh.core.nodes import Node
from kokoh.packs.rulebook import Rulebook
from kokoh.portfolio.jobs import REPORTS
from kokoh.portfolio.output_folder import find_pack_at
from kokoh.portfolio.ranking import PRIORITY, SCORE, ranker_for
from kokoh.portfolio.screenings import Settings, SummaryEntry
from kokoh.portfolio.survey_items import item_title
from kokoh.reporting.formats.office import xml_safe
from kokoh.reporting.parts.outline import outline
from kokoh.reporting.parts.templates import fill, template_path
from kokoh.version import __version__

SHOWN = (
    *("rank", "name", "score", "priority", "recommendation", "nc", "u", "c", "worst_ratio"),
    *("doubts", "type", "risk_category", "year_built", "stories", "address"),
    *("latitude", "longitude", "source", "result", "worst_ratio_at_least", "overrides"),
    "rapid_score",
)


def dashboard(entries: Sequence[SummaryEntry], title: str, settings: Settings) -> str:
    lang = settings.lang
    screened = [entry for entry in entries if not entry.record.errors]
    rulebooks = _rulebooks(screened, settings)
    named = chain.from_iterable((*record.deficiencies, *record.missing) for _, record in screened)
    ids = {name: place for place, name in enumerate(dict.fromkeys(named))}
    number = ids.__getitem__
    rows = [
        [
            *(row[column] for column in SHOWN),
            list(map(number, record.deficiencies)),
            list(map(number, record.missing)),
            list(record.missing.values()),
            record.unanswered,
            [xml_safe(f"{REPORTS}/{record.key}.{suffix}") for suffix in record.reports],
        ]
        for row, record in screened
    ]
    data = {
        "columns": [*SHOWN, "deficiencies", "missing", "waiting", "unanswered", "reports"],
        "rows": rows,
        "ids": [[name, _title(name, rulebooks, lang)] for name in ids],
        "priorities": _choices(PRIORITY, rulebooks, lang),
        "recommendations": _choices(outline()["conclusion"]["rules"][0], rulebooks, lang),
        "land": _land() if any(row["latitude"] is not None for row, _ in screened) else [],
    }
    script, style = (
        template_path(name, settings.templates).read_text(encoding="utf-8-sig")
        for name in ("dashboard.js", "dashboard.css")
    )
    pack = next(pack for pack in rulebooks[0].packs if pack.id == settings.ranking.pack)
    return fill(
        "dashboard.html.j2",
        settings.templates,
        {"pick": lambda texts: pick(texts, lang)},
        _=translator(lang),
        lang=lang,
        title=title,
        version=__version__,
        data=orjson.dumps(data).replace(b"<", rb"\u003c").decode(),  # so it cannot end its tag
        failed=[entry.row for entry in entries if entry.record.errors],
        pack=pack,
        has_rapid_scores=any(row["rapid_score"] is not None for row, _ in screened),
        rules=_ranking_rules(rulebooks, settings.ranking.pack),
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        style=style,
    )


def _land() -> object:
    return orjson.loads((data_folder("reports") / "coastlines.json").read_bytes())["rings"]


def _rulebooks(entries: Sequence[SummaryEntry], settings: Settings) -> list[Rulebook]:
    """One for each distinct set of packs."""
    samples = {tuple(record.packs.values()): record for _, record in entries}
    found = [
        ranker_for(settings.ranking, record.standards, list(map(find_pack_at, record.packs)))
        for record in samples.values()
    ]
    return [each.rulebook for each in found or [ranker_for(settings.ranking, ["kb"], [])]]


def _title(name: str, rulebooks: Sequence[Rulebook], lang: str) -> str:
    knowing = (each for each in rulebooks if name in each.nodes or name in each.tables)
    return pick(item_title(name) or next(knowing, rulebooks[0]).title(name), lang)


def _choices(name: str, rulebooks: Sequence[Rulebook], lang: str) -> list[list[str]]:
    nodes = [each.nodes[name] for each in rulebooks if name in each.nodes]
    texts = {label: pick(words, lang) for node in nodes for label, words in node.choices.items()}
    return [[label, text or label] for label, text in texts.items()]


def _ranking_rules(rulebooks: Sequence[Rulebook], pack: str) -> list[Node]:
    """The score, the priority, and those of the ranking's own rules that they read."""
    rules: dict[tuple[str, str], Node] = {}
    for rulebook in rulebooks:
        nodes = rulebook.nodes
        owners = {pack, nodes[SCORE].pack, *nodes[SCORE].amended_by}
        names = [SCORE, PRIORITY]
        for name in names:
            below = (each for each in nodes[name].reads if each not in names)
            names += [each for each in below if nodes[each].pack in owners]
        rules |= {(name, nodes[name].formula): nodes[name] for name in names}
    order = list(dict.fromkeys(name for name, _ in rules))
    return sorted(rules.values(), key=lambda node: order.index(node.id))
