"""What `kokoh retrofit` says while it searches."""

from typing import Self, TextIO

from kokoh.cli import terminal
from kokoh.core.language import format_number, say
from kokoh.review.retrofit.searching import SearchState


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
            best = say("passes at a cost of {cost}", cost=cost_text(state.price, self.lang))
        elif state.best.failures:
            best = say("{count} members fail", count=len(state.best.failures))
        else:
            best = say("does not pass yet")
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


def cost_text(figure: float, lang: str) -> str:
    return format_number(figure, lang, decimals=0 if figure >= 1000 else 1)
