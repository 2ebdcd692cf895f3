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


def reuse_memory() -> None:
    r"""
    Make this process keep the memory of one batch for the next.

    glibc gives freed memory back at once, so each batch would fault its pages in
    again, which costs workers a tenth of their time. Once it has freed a large
    block, it keeps up to twice as much: see ``M_MMAP_THRESHOLD`` in mallopt(3).

    TESTS:

    The block is freed::

        sage: import tracemalloc
        sage: from sage_tollhull._host.workers import reuse_memory
        sage: tracemalloc.start(); reuse_memory()
        sage: now, peak = tracemalloc.get_traced_memory(); tracemalloc.stop()
        sage: peak - now > 2^22
        True
    """
    bytes(1 << 23)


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
    reuse_memory()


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
