r"""
The worker processes of the command

A worker ends with its parent, leaves Ctrl-C to it, and does not start Sage,
however the platform creates processes.

Each worker has a connection of its own, which closes when it dies. The pipes of
a ``ProcessPoolExecutor`` are shared and stay open, so that can wait forever for
a worker that was killed in the middle of a large message.

EXAMPLES::

    sage: from sage_tollhull._host.workers import workers
    sage: with workers(2) as submit:
    ....:     submit(abs, int(-3)).result()
    3
"""

from __future__ import annotations

import multiprocessing
import os
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Future, ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from multiprocessing.connection import Connection
from queue import SimpleQueue
from threading import Thread
from typing import Any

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


def _serve(connection: Connection) -> None:
    r"""
    Answer each call that arrives on ``connection``, with its result or its error.

    The worker is deaf to Ctrl-C, and ends when its parent does.

    TESTS::

        sage: import os
        sage: from sage_tollhull._host.workers import workers
        sage: with workers(1) as submit:  # indirect doctest
        ....:     submit(os.getpgrp).result() == os.getpgrp()
        False
    """

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    os.setpgrp()  # ignoring the signal would not last: Sage installs its own handler
    Thread(target=follow_parent, daemon=True).start()
    reuse_memory()
    with suppress(EOFError, OSError, MemoryError):  # the parent reports it, if it still lives
        while True:
            function, arguments = connection.recv()
            try:
                reply: tuple[Any, Exception | None] = function(*arguments), None
            except Exception as error:
                reply = None, error
            connection.send(reply)


def _call(idle: SimpleQueue[Connection], function: Callable[..., Any], *arguments: Any) -> Any:
    r"""
    Return ``function(*arguments)``, as computed by one of the ``idle`` workers.

    TESTS::

        sage: import os
        sage: from sage_tollhull._host.workers import workers
        sage: with workers(1) as submit:  # indirect doctest
        ....:     submit(int, 'x').exception(), submit(os._exit, int(1)).exception()
        (ValueError("invalid literal for int() with base 10: 'x'"),
         BrokenExecutor('a worker has ended'))
    """
    connection = idle.get()
    try:
        connection.send((function, arguments))
        result, error = connection.recv()
    except (EOFError, OSError, MemoryError) as failure:
        connection.close()  # what is left of a message must not pass for the next one
        raise BrokenExecutor("a worker has ended") from failure
    finally:
        idle.put(connection)
    if error is not None:
        raise error
    return result


@contextmanager
def workers(count: int) -> Iterator[Callable[..., Future[Any]]]:
    r"""
    Provide a function that submits a call to ``count`` workers, and kill them afterwards.

    EXAMPLES::

        sage: import multiprocessing
        sage: from sage_tollhull._host.workers import workers
        sage: with workers(1) as submit:
        ....:     _ = submit(int)
        sage: multiprocessing.active_children()
        []
    """
    idle: SimpleQueue[Connection] = SimpleQueue()
    # The workers are killed first, which frees the threads that wait for them.
    with ExitStack() as connections, ThreadPoolExecutor(count) as threads, ExitStack() as kills:
        os.environ[WORKER] = "1"
        kills.callback(os.environ.pop, WORKER, None)
        for _ in range(count):
            ours, theirs = multiprocessing.Pipe()
            idle.put(connections.enter_context(ours))
            with theirs:
                worker = multiprocessing.Process(target=_serve, args=[theirs], daemon=True)
                worker.start()
            connections.callback(worker.join)
            kills.callback(worker.kill)
        yield lambda *call: threads.submit(_call, idle, *call)
