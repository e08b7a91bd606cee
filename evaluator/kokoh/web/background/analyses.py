"""Each building's evaluation: a quick one at once, and the whole one when it is ready.

The quick one is of the same file, with the long solvers put off, so what rests on them is U.
No page is ever made from the result of an earlier file.
"""

import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from kokoh.core.errors import KokohError, Problem, Refusal
from kokoh.core.language import say
from kokoh.core.progress import gated_by
from kokoh.engine.building import Building
from kokoh.engine.result import Result
from kokoh.solvers.catalogue import SOLVERS
from kokoh.solvers.layout.placement import KINDS
from kokoh.web.background.jobs import BackgroundJob
from kokoh.web.background.searches import RetrofitSearch

MOST_AT_ONCE = 700  # members and slabs; the frame of more takes over a second
MOST_KEPT = 3  # analyses, as that of a large frame takes hundreds of megabytes
_PUSH, _FRAME = (SOLVERS[name].function for name in ("push_building", "building_frame"))


class SharedResult:
    """A result works more out as it is read, so one request reads it at a time."""

    def __init__(self, building: Building, put_off: Sequence[str] = ()) -> None:
        self._put_off, self._lock = put_off, threading.RLock()
        self.is_partial = False
        if put_off:
            with gated_by(self._gate):
                self._result = Result(building)
        else:
            self._result = Result(building)
        self._spent = self._result.run.calls, self._result.run.work

    def _gate(self, solver: str) -> None:
        if solver in self._put_off:
            self.is_partial = True
            raise Refusal(say("The analysis is still running."))

    @contextmanager
    def borrowed(self) -> Iterator[Result]:
        with self._lock, gated_by(self._gate if self.is_partial else lambda _: None):
            # The limit on work is for one evaluation, not for all the pages that read it.
            self._result.run.calls, self._result.run.work = self._spent
            yield self._result


class Analysis:
    def __init__(self, building: Building) -> None:
        self.building = building
        size = sum(len(building.labels.get(f"placed_{kind}", ())) for kind in KINDS)
        self._quick = SharedResult(building, [_FRAME if size > MOST_AT_ONCE else _PUSH])
        self.job: BackgroundJob[SharedResult] | None = None

    def start(self) -> None:
        if self._quick.is_partial and not self.job:
            labels, title = self.building.labels, say("Analysing the frame")
            pushes = len(labels.get("push", ())) * len(labels["direction"])
            self.job = BackgroundJob(title, lambda: SharedResult(self.building), pushes)

    def abandon(self) -> None:
        if self.job:
            self.job.abandon()

    @property
    def latest(self) -> SharedResult:
        return (self.job and self.job.made) or self._quick

    def whole(self) -> SharedResult:
        """Waits for it. For a picture, which cannot say that it is provisional."""
        if self.building.unfinished:
            raise KokohError(*self.building.unfinished)
        if self.job:
            self.job.ended.wait()
        if self.latest.is_partial:
            changed = Problem(None, say("The file was changed during the analysis. Try again."))
            raise KokohError(*(self.job and self.job.problems) or [changed])
        return self.latest

    def is_of(self, building: Building) -> bool:
        """The file can stay the same while its packs, tables or records change."""
        return _identity(building) == _identity(self.building)


def _identity(building: Building) -> tuple[object, ...]:
    return building.sha256, id(building.rulebook), building.attachments, building.absent


class Analyses:
    """Those of the files last shown, by name and round of retrofit."""

    def __init__(self) -> None:
        self._kept: dict[tuple[str, int], Analysis] = {}
        self._lock = threading.Lock()
        self.searches: dict[str, RetrofitSearch] = {}

    def find(self, name: str, planned: int = 0) -> Analysis | None:
        return self._kept.get((name, planned))

    def of(self, name: str, building: Building) -> Analysis:
        """Neither started nor kept, unless it already was."""
        kept = self.find(name, building.round)
        return kept if kept and kept.is_of(building) else Analysis(building)

    def keep(self, name: str, analysis: Analysis) -> Analysis:
        """Start it, in place of those of the file's earlier versions."""
        building, search = analysis.building, self.searches.get(name)
        if search and _identity(search.building) != _identity(building):
            search.supersede()
        with self._lock:
            kept = self._kept.pop((name, building.round), analysis)
            if kept.is_of(building):  # another request may have been first
                analysis = kept
            else:
                kept.abandon()
            own = (key for key in self._kept if key[0] == name)
            older = [key for key in own if self._kept[key].building.sha256 != building.sha256]
            for key in older or list(self._kept)[: 1 - MOST_KEPT]:
                self._kept.pop(key).abandon()
            self._kept[name, building.round] = analysis
            analysis.start()
        return analysis
