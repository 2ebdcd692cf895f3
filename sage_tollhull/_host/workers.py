r"""
The worker processes of the command

A worker ends when its parent ends, leaves the handling of Ctrl-C to the parent, and does
not start Sage on import. This is so whether the platform forks new processes or spawns
them.

Each worker has its own connection to the parent, which closes when the worker dies. The
workers of a ``ProcessPoolExecutor`` share their pipes, which stay open when one worker
dies. Such an executor can therefore wait forever for a worker that was killed in the middle
of a large message.

EXAMPLES::

    sage: from sage_tollhull._host.workers import parallel_map
    sage: list(parallel_map(len, ['a', 'bcd', 'ef'], 2))
    [1, 3, 2]
"""

from __future__ import annotations

import multiprocessing
import os
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor
from contextlib import ExitStack, contextmanager, suppress
from itertools import chain
from multiprocessing.connection import Connection, wait
from threading import Thread
from typing import Any

from . import WORKER


def reuse_memory() -> None:
    r"""
    Make this process keep the memory that one batch of graphs frees, for the next batch.

    By default, glibc returns large freed blocks to the operating system at once. Each batch
    would then cause its page faults again, which costs the workers a tenth of their time.
    After glibc has freed one very large block, it keeps up to twice that much memory: see
    ``M_MMAP_THRESHOLD`` in mallopt(3). So this function allocates and frees such a block.

    TESTS:

    The block is freed::

        sage: import tracemalloc
        sage: from sage_tollhull._host.workers import reuse_memory
        sage: tracemalloc.start(); reuse_memory()
        sage: now, peak = tracemalloc.get_traced_memory(); tracemalloc.stop()
        sage: peak - now > 2^22
        True
    """
    bytes(1 << 24)


def _serve(function: Callable[[Any], Any], connection: Connection) -> None:
    r"""
    Run a worker: reply to each item on ``connection`` with the pair ``(result, error)``.

    The result is ``function(item)``. The worker does not receive Ctrl-C, and ends when its
    parent does.

    TESTS::

        sage: import os
        sage: from sage_tollhull._host.workers import parallel_map
        sage: list(parallel_map(os.getpgid, [int(0)], 1)) == [os.getpgrp()]  # indirect doctest
        False
    """

    def follow_parent() -> None:
        if (parent := multiprocessing.parent_process()) is not None:
            parent.join()
            os._exit(1)

    # Leave the process group to which the terminal sends Ctrl-C. To ignore the signal would not
    # be enough, since Sage installs its own handler.
    os.setpgrp()
    Thread(target=follow_parent, daemon=True).start()
    reuse_memory()
    with suppress(EOFError, OSError, MemoryError):  # the parent reports the lost worker
        while True:
            item = connection.recv()
            try:
                reply: tuple[Any, Exception | None] = function(item), None
            except Exception as error:
                reply = None, error
            connection.send(reply)


@contextmanager
def _start_workers(function: Callable[[Any], Any], count: int) -> Iterator[list[Any]]:
    r"""
    Start ``count`` workers and provide their connections; kill them after the ``with`` block.

    EXAMPLES::

        sage: import multiprocessing
        sage: from sage_tollhull._host.workers import _start_workers
        sage: with _start_workers(len, 3):
        ....:     len(multiprocessing.active_children())
        3
        sage: multiprocessing.active_children()
        []
    """
    with ExitStack() as stack:
        os.environ[WORKER] = "1"
        stack.callback(os.environ.pop, WORKER, None)
        connections = []
        for _ in range(count):
            ours, theirs = multiprocessing.Pipe()
            connections.append(stack.enter_context(ours))
            with theirs:
                worker = multiprocessing.Process(None, _serve, args=[function, theirs], daemon=True)
                worker.start()
            stack.callback(worker.join)
            stack.callback(worker.kill)
        yield connections


def parallel_map(
    function: Callable[[Any], Any], items: Iterable[Any], count: int
) -> Generator[Any, None, None]:
    r"""
    Yield ``function(item)`` for each of ``items``, in order, using ``count`` worker processes.

    Only a few results are stored at a time. An item ``None`` has no result. It says that
    the next item may be slow to arrive, so that all pending results are yielded first.

    TESTS::

        sage: import os
        sage: from sage_tollhull._host.workers import parallel_map
        sage: list(parallel_map(int, ['1', None, 'x'], 2))
        Traceback (most recent call last):
        ...
        ValueError: invalid literal for int() with base 10: 'x'
        sage: list(parallel_map(os._exit, [int(1)], 2))
        Traceback (most recent call last):
        ...
        concurrent.futures._base.BrokenExecutor: a worker process ended unexpectedly
    """
    busy: dict[Any, int] = {}  # for each busy connection, the number of its current item
    replies: dict[int, tuple[Any, Exception | None]] = {}
    sent = yielded = 0
    with _start_workers(function, count) as idle:
        for item in chain(items, [None]):
            if item is not None:
                busy[connection := idle.pop()] = sent
                sent += 1
                with suppress(OSError):  # a dead worker is noticed when its reply is read
                    connection.send(item)
            while yielded < sent:
                if yielded in replies:
                    result, error = replies.pop(yielded)
                    if error is not None:
                        raise error
                    yielded += 1
                    yield result
                    continue
                may_send = item is not None and idle and sent - yielded <= 4 * count
                ready: list[Any] = wait(busy, 0 if may_send else None)
                if not ready:
                    break
                try:
                    replies[busy.pop(ready[0])] = ready[0].recv()
                except (EOFError, OSError) as failure:
                    raise BrokenExecutor("a worker process ended unexpectedly") from failure
                idle.append(ready[0])
