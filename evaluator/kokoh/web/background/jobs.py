"""One piece of long work in a thread of its own, which can be watched and stopped."""

import logging
import threading
from collections.abc import Callable
from typing import Any, Generic, TypeVar

from kokoh.core.errors import KokohError, Problem
from kokoh.core.language import Message, say
from kokoh.core.progress import gated_by, watched_by

Made = TypeVar("Made")


class Abandoned(BaseException):
    """Ends the work from within. No handler of a fault may take it for one."""


class BackgroundJob(Generic[Made]):
    """Once it has ended it holds `made` or `problems`, or neither if it was abandoned."""

    def __init__(self, title: Message, work: Callable[[], Made], runs: int = 1) -> None:
        """`runs` is how many long runs are expected. A doubt can add more."""
        self.made: Made | None = None
        self.problems: tuple[Problem, ...] = ()
        self.doing, self.share = title, 0.0
        self.ended, self._abandoned = threading.Event(), threading.Event()
        self._runs, self._expected = 0, runs
        threading.Thread(target=self._do, args=[work], daemon=True).start()

    def abandon(self) -> None:
        self._abandoned.set()

    def _do(self, work: Callable[[], Made]) -> None:
        try:
            with watched_by(self._told), gated_by(lambda _: self._go_on()):
                self.made = work()
        except Abandoned:
            pass
        except KokohError as fault:
            self.problems = fault.problems
        except Exception:
            logging.getLogger(__name__).exception("The background work failed")
            failure = say("Kokoh failed here. The terminal shows the cause.")
            self.problems = (Problem(None, failure),)
        finally:
            self.ended.set()

    def _told(self, title: Message, share: float | None) -> None:
        if share is None:
            self._runs += 1
            return
        self._go_on()
        self.doing = say("{title}, run {number}", title=title, number=self._runs + 1)
        self.share = (self._runs + share) / max(self._expected, self._runs + 1)

    def _go_on(self) -> None:
        if self._abandoned.is_set():
            raise Abandoned


def progress_of(job: BackgroundJob[Any] | None, lang: str) -> dict[str, object]:
    """As a page's script asks for it."""
    if not job or job.ended.is_set():
        return {"ended": True}
    return {"doing": job.doing.render(lang), "share": job.share}
