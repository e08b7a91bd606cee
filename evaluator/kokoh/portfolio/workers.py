"""Handing buildings to an executor in chunks, and a pool of processes that outlives a crash."""

import gc
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Sequence
from concurrent.futures import (
    FIRST_COMPLETED,
    BrokenExecutor,
    Executor,
    Future,
    ProcessPoolExecutor,
    wait,
)
from contextlib import suppress

from kokoh.core.errors import Place, Problem, error
from kokoh.core.files import MEGABYTE
from kokoh.core.language import Message, say
from kokoh.portfolio.jobs import Job
from kokoh.portfolio.screenings import Screening, Settings
from kokoh.portfolio.worker_task import failure, screen_all

CHUNK = 25
MOST_PROCESSES = 61  # Windows allows no more in one pool
Chunk = Sequence[Job]
Deliver = Callable[[list[Screening]], None]


def usable_cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


def run_jobs(
    jobs: Sequence[Job], settings: Settings, workers: Executor | int, deliver: Deliver
) -> None:
    """`workers` is the caller's executor, or the number of processes to use."""
    chunks = _chunks(jobs, 1 if settings.reports else CHUNK)
    if not isinstance(workers, int):
        if _feed(workers, chunks, len(chunks), settings, deliver):
            message = say("A worker was stopped. Run the batch again to do the rest.")
            raise error(None, message)
    elif (count := min(workers, len(chunks), MOST_PROCESSES)) > 1:
        while chunks:
            with _pool(count) as pool:
                lost = _feed(pool, chunks, 2 * count, settings, deliver)
            _one_by_one([job for chunk in lost for job in chunk], settings, deliver)
    else:
        for chunk in chunks:
            deliver(screen_all(chunk, settings))


def _chunks(jobs: Sequence[Job], size: int) -> deque[Chunk]:
    chunks: deque[Chunk] = deque()
    chunk, weight = [], 0
    for job in jobs:
        chunk.append(job)
        weight += _weight(job)
        if weight >= size:
            chunks.append(chunk)
            chunk, weight = [], 0
    return chunks + deque([chunk] if chunk else [])


def _weight(job: Job) -> int:
    """A workbook takes many times as long as a YAML file, and a pushover as long as a chunk."""
    if job.path.suffix.lower().startswith(".xls"):
        return 10
    if job.content is None and job.path.is_file():
        with suppress(OSError), job.path.open("rb") as stream:
            if b"layout" in stream.read(MEGABYTE):
                return CHUNK
    return 1


def _feed(
    executor: Executor, chunks: deque[Chunk], most: int, settings: Settings, deliver: Deliver
) -> list[Chunk]:
    """Work off the chunks, `most` at a time. Returns those under way if the executor broke."""
    running: dict[Future[list[Screening]], Chunk] = {}
    lost: list[Chunk] = []
    try:
        while running or (chunks and not lost):
            while chunks and not lost and len(running) < min(most, 4 * MOST_PROCESSES):
                chunk = chunks.popleft()
                try:
                    running[executor.submit(screen_all, chunk, settings)] = chunk
                except BrokenExecutor:
                    lost.append(chunk)
            # With a timeout, since on Windows Ctrl-C does not end a wait.
            for future in wait(running, 1, FIRST_COMPLETED).done:
                chunk = running.pop(future)
                fault = BrokenExecutor() if future.cancelled() else future.exception()
                if fault is None:
                    deliver(future.result())
                elif isinstance(fault, BrokenExecutor):
                    lost.append(chunk)
                elif not isinstance(fault, Exception):
                    raise fault
                elif len(chunk) > 1:  # a cluster outlives its worker: find the building that did it
                    chunks.extend([job] for job in chunk)
                else:
                    cause = f"{type(fault).__name__}: {fault}"[:200]
                    message = say("The worker failed on this building ({cause}).", cause=cause)
                    deliver([_given_up(chunk[0], message)])
    except KeyboardInterrupt:  # chunks under way end anyway, and the next run need not redo them
        for future in [each for each in running if not each.cancel()]:
            if not future.exception():
                deliver(future.result())
        raise
    finally:
        for future in running:
            future.cancel()
    return lost


def _one_by_one(jobs: Sequence[Job], settings: Settings, deliver: Deliver) -> None:
    """After a crash, so that only a building that stops its worker again is given up."""
    chunks: deque[Chunk] = deque([job] for job in jobs)
    while chunks:
        with _pool(1) as pool:
            lost = _feed(pool, chunks, 1, settings, deliver)
        for (job,) in lost:
            message = say("The worker stopped on this building, perhaps for lack of memory.")
            deliver([_given_up(job, message)])


def _given_up(job: Job, message: Message) -> Screening:
    return failure(job, [Problem(Place(str(job.path)), message)])


def _pool(count: int) -> ProcessPoolExecutor:
    return ProcessPoolExecutor(count, multiprocessing.get_context("spawn"), _start_worker)


def _start_worker() -> None:
    """Ctrl-C is the parent's to handle, and a worker must not outlive a killed parent."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    # The rules are many objects that never die; the default makes the collector scan them often.
    gc.set_threshold(50_000, 20, 100)


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
