"""What `kokoh retrofit` says while it searches, and of what it found."""

from typing import Self, TextIO

import click

from kokoh.cli import terminal
from kokoh.cli.common import plain_text
from kokoh.core.language import Message, format_number, format_ratio, pick, say
from kokoh.engine.building import Building
from kokoh.engine.result import Result
from kokoh.forms.retrofitted import CONCEPT, RetrofitCopy, note
from kokoh.reporting.parts.page import Page
from kokoh.reporting.structure.symbols import TITLES
from kokoh.review.retrofit.outcomes import OBJECTIVE, Outcome
from kokoh.review.retrofit.rows import FileRow
from kokoh.review.retrofit.searching import Proposal, SearchState

MOST_LISTED = 15
QUANTITIES = ("concrete", "steel", "frp_area", "removed_infill", "parted_infill")
ANALYSES = ("tier3", "pushover", "linear", "retrofit")  # the categories that bear on a design


class SearchLines:
    """One line that a terminal keeps up to date. A log gets a line for each ten analyses."""

    def __init__(self, stream: TextIO, lang: str) -> None:
        self.stream, self.lang = stream, lang
        self.width, self.logged = 0, -1

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self.width:
            self._rewrite("")

    def __call__(self, state: SearchState) -> None:
        if state.best.is_met:
            best = say("passes at a cost of {cost}", cost=_cost(state.price, self.lang))
        else:
            best = say("{count} members fail", count=len(state.best.failures))
        line = say(
            "{stage}, analysis {number}. Best: {best}",
            stage=state.stage,
            number=state.analyses,
            best=best,
        ).render(self.lang)
        if self.stream.isatty():
            self._rewrite(line[: terminal.width() - 1])
        elif state.analyses // 10 > self.logged:
            self.logged = state.analyses // 10
            print(line, file=self.stream, flush=True)

    def _rewrite(self, text: str) -> None:
        print(f"\r{text.ljust(self.width)}\r", end="", file=self.stream, flush=True)
        self.width = len(text)


def _cost(figure: float, lang: str) -> str:
    return format_number(figure, lang, decimals=0 if figure >= 1000 else 1)


def show_nothing(building: Building, proposal: Proposal, lang: str) -> None:
    if proposal.outcome.is_met:
        text = say("The members already meet the objective by Tier 3, so no measure is proposed.")
        terminal.heading(text.render(lang), "green")
        terminal.plan_banner(building.round, lang)
    else:
        text = (
            say("Interrupted before any measure was found to help.")
            if proposal.is_stopped
            else say("The objective is NOT met, and no allowed measure was found to help.")
        )
        terminal.heading(text.render(lang), "red")
        _failures(building, proposal.outcome, lang)
        hint = say("To see more: {command}", command=f'kokoh check "{building.path}"')
        terminal.paragraph(hint.render(lang))
    terminal.paragraph(say("Nothing was written.").render(lang))


def show_unconfirmed(proposal: Proposal, copy: RetrofitCopy, lang: str) -> None:
    _measures(proposal, lang)
    terminal.heading(note(None).render(lang), "yellow")
    if proposal.outcome.is_met:
        text = say("It passed its analysis in the search. Some of its measures may be needless.")
        terminal.paragraph(text.render(lang))
    else:
        terminal.paragraph(say("It does NOT meet the objective.").render(lang))
        _failures(copy.building, proposal.outcome, lang)
    _written(proposal, copy, lang)


def show_confirmed(
    proposal: Proposal, copy: RetrofitCopy, result: Result, outcome: Outcome, lang: str
) -> None:
    page = Page(result, lang)
    _measures(proposal, lang)
    _quantities(page)
    _left_open(page)
    if page.doubts:
        terminal.heading(page(say("Doubts about the input")), "yellow")
        terminal.columns(
            [[each.finding.node.id, page(each.finding.node.title)] for each in page.doubts]
        )
        text = say("A design must pass under these doubts too. Settle them, and search again.")
        terminal.paragraph(page(text))
    if outcome.is_met:
        text = say(
            "Round {round} meets the objective by Tier 3 ({procedure}), in a full evaluation.",
            round=result.building.round,
            procedure=result.raw("tier3.procedure"),
        )
        terminal.heading(page(text), "green")
        terminal.paragraph(page(_evidence(proposal, outcome, lang)))
    else:
        text = say("The objective is NOT met. This is the best design that the search found.")
        terminal.heading(page(text), "red")
        _failures(result.building, outcome, lang)
        _why_unknown(page)
    terminal.paragraph(page(CONCEPT))
    terminal.plan_banner(result.building.round, lang)
    _written(proposal, copy, lang)


def _evidence(proposal: Proposal, outcome: Outcome, lang: str) -> Message:
    return say(
        "The largest ratio is {ratio}. The search made {count} analyses. {pruning}",
        ratio=format_ratio(outcome.worst, lang),
        count=proposal.analyses,
        pruning=say("It does not pass with any one row, jacket, wall, wrap or panel left out.")
        if proposal.is_pruned_singly
        else say(
            "It does not pass with any one row, jacket or wall left out. Wraps and panels were "
            "too many to leave out one by one; a higher --effort does that."
        ),
    )


def _measures(proposal: Proposal, lang: str) -> None:
    def places(row: FileRow) -> str:
        return ", ".join(row["at"]) if isinstance(row["at"], list) else str(row["at"])

    terminal.heading(say("Proposed measures").render(lang))
    walls = {wall["name"]: wall for wall in proposal.walls}
    for row in proposal.rows:
        shown = {**row, **walls.get(row.get("mark"), {})}
        sizes = [shown[key] for key in ("mark", "thickness", "bars", "ties") if key in shown]
        sizes += [f"{key}: {row[key]}" for key in ("member", "wrap", "plies") if key in row]
        text = say(
            "Round {round}: {kind} at {places}, story {stories}",
            round=row["round"],
            kind=row["kind"] + (f" ({', '.join(sizes)})" if sizes else ""),
            places=places(row),
            stories=row["stories"],
        )
        terminal.paragraph(text.render(lang), bullet="- ")


def _quantities(page: Page) -> None:
    result, rows = page.result, []
    for name in (f"retrofit.{each}" for each in QUANTITIES):
        if type(figure := result.raw(name)) is float and figure:
            rows.append([page.title(name), page.value(figure, result.rulebook.nodes[name])])
    has_rates = type(result.raw("retrofit.cost")) is float
    name = "retrofit.cost" if has_rates else "retrofit.relative_cost"
    if type(cost := result.raw(name)) is float:
        currency = result.raw("unit_rates.currency") if has_rates else ""
        unit = f" {currency}" if type(currency) is str else ""
        rows.append([page.title(name), _cost(cost, page.lang) + unit])
    terminal.heading(page(say("Quantities and cost")))
    terminal.columns(rows)
    terminal.paragraph(page(result.rulebook.nodes[name].help))


def _left_open(page: Page) -> None:
    """The objective is that of the members. These are not the search's to settle."""
    for status, title in (
        ("NC", say("Other checks of the analysis that still fail")),
        ("U", say("Open items for the engineer")),
    ):
        names = {
            check.id: page.title(check.id)
            for check in page.result.checks
            if check.status == status and check.category in ANALYSES and check.id != OBJECTIVE
        }
        if names:
            terminal.heading(page(title), terminal.COLOURS[status])
            terminal.columns([list(each) for each in names.items()])


def _failures(building: Building, outcome: Outcome, lang: str) -> None:
    def action(member: str, name: str) -> str:
        choices = building.rulebook.nodes[f"placed_{member}.governing_action"].choices
        return pick(choices.get(name, {}), lang) or say("Flexure").render(lang)

    if not outcome.failures:
        text = say(
            "No member is shown to fail, but {id} is {status}.", id=OBJECTIVE, status=outcome.status
        )
        terminal.paragraph(text.render(lang))
        return
    count = len(outcome.failures)
    terminal.paragraph(say("Members that still fail: {count}", count=count).render(lang))
    rows = [
        [
            format_ratio(each.ratio, lang),
            TITLES[each.member].render(lang),
            f"{each.at} ({each.story})",
            action(each.member, each.action),
        ]
        for each in outcome.failures[:MOST_LISTED]
    ]
    terminal.columns(rows, indent=4)
    if count > MOST_LISTED:
        terminal.paragraph(say("And {count} more.", count=count - MOST_LISTED).render(lang), 4)


def _why_unknown(page: Page) -> None:
    for check in page.result.checks:
        if check.id == OBJECTIVE and check.status == "U":
            causes = [*map(page.title, check.missing), *map(page, check.reasons)]
            terminal.paragraph(f"{page(say('What is needed'))}: {'; '.join(causes)}")


def _written(proposal: Proposal, copy: RetrofitCopy, lang: str) -> None:
    click.echo(plain_text(say("Wrote {path}", path=copy.path).render(lang)))
    remarks = []
    if proposal.replaced:
        remarks.append(
            say(
                "The {count} planned rows of the file are not in the copy. To build on them, give "
                "--round.",
                count=proposal.replaced,
            )
        )
    if copy.dropped_answers:
        names = ", ".join(copy.dropped_answers)
        remarks.append(
            say("These answers were about other measures, and are left out: {names}.", names=names)
        )
    if not copy.keeps_form:
        remarks.append(say("The copy has the file's data, but not its comments or formatting."))
    for remark in remarks:
        terminal.paragraph(remark.render(lang))
