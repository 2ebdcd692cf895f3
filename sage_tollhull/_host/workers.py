r"""
The worker processes of the command

A worker ends with its parent, leaves Ctrl-C to it, and does not start Sage,
however the platform creates processes.

EXAMPLES::

    sage: from sage_tollhull._host.workers import workers
    sage: with workers(2) as pool:
    ....:     pool.submit(abs, int(-3)).result()
    3
"""

from __future__ import annotations

import multiprocessing
import os
from collections.abc import Iterator
from concurrent.futures import Executor, ProcessPoolExecutor
from contextlib import contextmanager
from threading import Thread

from . import WORKER


def _start_worker() -> None:
    r"""
    Make this worker deaf to Ctrl-C, and make it end when its parent does.

    TESTS::

        sage: import os
        sage: from sage_tollhull._host.workers import workers
        sage: with workers(1) as pool:  # indirect doctest
        ....:     pool.submit(os.getpgrp).result() == os.getpgrp()
        False
    """

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    os.setpgrp()  # ignoring the signal would not last: Sage installs its own handler
    Thread(target=follow_parent, daemon=True).start()


@contextmanager
def workers(count: int) -> Iterator[Executor]:
    r"""
    Provide a pool of ``count`` workers, and kill them afterwards.

    EXAMPLES::

        sage: import multiprocessing
        sage: from sage_tollhull._host.workers import workers
        sage: with workers(1) as pool:
        ....:     _ = pool.submit(int)
        sage: multiprocessing.active_children()
        []
    """
    others = set(multiprocessing.active_children())
    pool = ProcessPoolExecutor(count, initializer=_start_worker)
    os.environ[WORKER] = "1"
    try:
        yield pool
    finally:
        os.environ.pop(WORKER, None)
        for worker in set(multiprocessing.active_children()) - others:
            worker.kill()
        pool.shutdown()
