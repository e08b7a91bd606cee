"""The conclusion that leads every page, with the doubts and the answers that qualify it."""

from typing import NamedTuple

from kokoh.core.language import Message, pick, say
from kokoh.engine.checks import Check
from kokoh.engine.result import Result
from kokoh.reporting.parts import findings
from kokoh.reporting.parts.findings import Finding
from kokoh.reporting.parts.outline import outline


class Headline(NamedTuple):
    """`id` is the rule that concludes, and `label` its value."""

    id: str
    label: str
    advice: str
    reasons: list[str]


class DoubtFinding(NamedTuple):
    """A check on the input that fails, the passes that it withholds and the NCs that rest on it."""

    finding: Finding
    withheld: list[Finding]
    marked: list[Finding]


def concluding_rule(result: Result) -> str:
    """Packs of format 1 have only the recommendation of Tier 1, if that."""
    known = (name for name in outline()["conclusion"]["rules"] if name in result.rulebook.nodes)
    return next(known, "")


def headline(result: Result, lang: str) -> Headline:
    name, parts = concluding_rule(result), outline()["conclusion"]
    label = _label(result, name)
    screening = parts["screening"]
    others = sorted(parts["reasons"], key=lambda part: not _is_at_its_worst(result, part))
    leads = label == _label(result, screening["rule"])
    order = [screening["reason"], *others] if leads else [*others, screening["reason"]]
    reasons = [text for part in order if (text := _words(result, part, lang))]
    return Headline(name, label, _words(result, name, lang), reasons)


def _label(result: Result, name: str) -> str:
    """Empty where the rule has no value, or several."""
    labels = {cell for _, cell in result.cells(name)}
    return str(labels.pop()) if len(labels) == 1 else ""


def _words(result: Result, name: str, lang: str) -> str:
    label = _label(result, name)
    return label and (pick(result.rulebook.nodes[name].choices.get(label, {}), lang) or label)


def _is_at_its_worst(result: Result, name: str) -> bool:
    label = _label(result, name)
    return bool(label) and [label] == list(result.rulebook.nodes[name].choices)[-1:]


def tone(result: Result) -> str:
    """The status whose colour the headline takes."""
    tally = findings.counts(findings.on_the_building(result))
    label = _label(result, concluding_rule(result))
    if label in outline()["conclusion"]["lifting"]:
        return "C"
    if tally["NC"]:
        return "NC"
    is_clear = not label or label in outline()["conclusion"]["clear"]
    return "C" if is_clear and result.passes and tally["C"] else "U"


def open_doubts(result: Result) -> list[DoubtFinding]:
    """Those that withhold the most come first."""
    raised = {doubt.check.id: doubt for doubt in result.doubts}
    found = []
    for finding in findings.findings(result.checks):
        if doubt := raised.get(finding.node.id):
            withheld, marked = map(findings.findings, (doubt.withheld, doubt.marked))
            found.append(DoubtFinding(finding, withheld, marked))
        elif finding.status == "NC" and findings.is_on_the_input(finding.lead):
            found.append(DoubtFinding(finding, [], []))
    return sorted(found, key=lambda each: (-len(each.withheld), -len(each.marked)))


def overrides(result: Result) -> list[Check]:
    """For each answer that goes against the facts, the row where the facts are worst."""
    rows = [result.check(row) for row in result.rows if row.answer]
    rows = [check for check in rows if check.overrides]
    rows.sort(key=lambda check: (check.computed != "NC", -(check.ratio or 0.0)))
    worst: dict[str, Check] = {}
    for check in rows:
        worst.setdefault(check.id, check)
    return list(worst.values())


def override_text(check: Check) -> Message:
    if check.computed == "U":
        return say("Answered {answer}; the facts leave it open.", answer=check.status)
    if findings.shown_ratio(check) is None:
        return say(
            "Answered {answer}; the facts give {computed}.",
            answer=check.status,
            computed=check.computed,
        )
    return say(
        "Answered {answer}; the facts give {computed}, with a ratio of {ratio}.",
        answer=check.status,
        computed=check.computed,
        ratio=findings.ratio_words(check),
    )


def doubt_mark(finding: Finding, result: Result, lang: str) -> str:
    """What to say of a verdict that rests on doubted input; empty where it does not."""
    names = dict.fromkeys(name for row in finding.failing for name in row.doubts)
    titles = "; ".join(pick(result.rulebook.title(name), lang) for name in names)
    return titles and say("Rests on input that is in doubt: {doubts}.", doubts=titles).render(lang)
