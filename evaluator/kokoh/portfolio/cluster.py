"""A Dask cluster as the executor of a batch. Dask is optional, so it is imported only here."""

import logging
from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from kokoh.core.errors import error
from kokoh.core.language import say
from kokoh.version import __version__

LOCAL = "local"
CONNECT_SECONDS = 10


@contextmanager
def dask_executor(address: str, processes: int, source: Path) -> Iterator[Executor]:
    """`address` is a scheduler's, or `local` for so many processes on this machine."""
    try:
        import distributed
    except ImportError:
        message = say('--dask needs Dask. Install it with: pip install "dask[distributed]"')
        raise error(None, message) from None
    dask: Any = distributed
    with ExitStack() as stack:
        scheduler = address
        if address == LOCAL:
            # One thread each, as Python's threads would only take turns.
            cluster = dask.LocalCluster(
                n_workers=processes,
                threads_per_worker=1,
                host="127.0.0.1",
                dashboard_address=None,
                scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},  # or it takes port 8787
                silence_logs=logging.ERROR,
            )
            scheduler = stack.enter_context(cluster)
        try:
            client = stack.enter_context(dask.Client(scheduler, timeout=CONNECT_SECONDS))
        except (OSError, ValueError):
            message = say(
                "No Dask scheduler answers at {address}. Give the address that `dask scheduler` "
                "prints, or local for this machine.",
                address=address[:200],
            )
            raise error(None, message) from None
        _check_workers(client, source.absolute())
        yield client.get_executor(pure=False)


def _check_workers(client: Any, source: Path) -> None:
    """Another version would give other verdicts under this one's name."""
    for worker, found in client.run(_version_and_sight, source, on_error="return").items():
        if not isinstance(found, tuple) or found[0] != __version__:
            message = say(
                "The Dask worker {worker} does not have Kokoh {version}. Install it there.",
                worker=worker,
                version=__version__,
            )
            raise error(None, message)
        if source.exists() and not found[1]:
            message = say(
                "The Dask worker {worker} does not see {path}. Put the buildings and the output "
                "folder on a drive that every machine has at the same path.",
                worker=worker,
                path=source,
            )
            raise error(None, message)


def _version_and_sight(source: Path) -> tuple[str, bool]:
    return __version__, source.exists()
