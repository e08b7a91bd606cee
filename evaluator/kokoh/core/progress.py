"""How far a long piece of work has come, for whoever is watching. Usually no one is."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import partial
from typing import TextIO

from kokoh.core.language import Message, say

QUIET_SECONDS, SECONDS_BETWEEN = 1.0, 0.2

# Told what is being done and the share of it that is done; the share is None once it has ended.
Watcher = Callable[[Message, float | None], object]
_watcher: ContextVar[Watcher] = ContextVar("watcher", default=lambda *_: None)
# Told each solver's function before it runs. A `Refusal` from it leaves the outputs unknown.
Gate = Callable[[str], object]
_gate: ContextVar[Gate] = ContextVar("gate", default=lambda _: None)


@contextmanager
def watched_by(watcher: Watcher) -> Iterator[None]:
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)


@contextmanager
def long_work(title: Message) -> Iterator[Callable[[float], object]]:
    """Gives the function that takes the share done."""
    tell = partial(_watcher.get(), title)
    try:
        yield tell
    finally:
        tell(None)


@contextmanager
def gated_by(gate: Gate) -> Iterator[None]:
    token = _gate.set(gate)
    try:
        yield
    finally:
        _gate.reset(token)


def pass_gate(solver: str) -> None:
    _gate.get()(solver)


class ProgressLine:
    """A watcher that keeps one line of a terminal, and leaves nothing behind."""

    def __init__(
        self, stream: TextIO, lang: Callable[[], str], clock: Callable[[], float] = time.monotonic
    ) -> None:
        self.stream, self.lang, self.clock = stream, lang, clock
        self.started = clock()
        self.due = self.started + QUIET_SECONDS
        self.number, self.width = 1, 0

    def __call__(self, title: Message, share: float | None) -> None:
        if share is None:
            self.number += 1
            if self.width:
                self._write("")
                self.due = 0.0  # the next run shows at once
        elif (now := self.clock()) >= self.due:
            self.due = now + SECONDS_BETWEEN
            line = say(
                "{title}, run {number}: {percent}% ({seconds} s so far)",
                title=title,
                number=self.number,
                percent=int(100 * share),
                seconds=int(now - self.started),
            )
            self._write(line.render(self.lang()))

    def _write(self, text: str) -> None:
        # Spaces rub out the last line, as older Windows consoles take no escape codes.
        self.stream.write(f"\r{text.ljust(self.width)}\r")
        self.stream.flush()
        self.width = len(text)
