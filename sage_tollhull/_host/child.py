r"""
Calls that are safe to interrupt

Sage stops its solvers and its decomposition by jumping out of their C code. If
that happens while memory is being allocated, the session later crashes or
hangs. A child process can be stopped at any point, so long calls run in one.

EXAMPLES::

    sage: from sage_tollhull._host.child import in_child
    sage: in_child(lambda: 6 * 7)
    42
"""

from __future__ import annotations

import os
import pickle
import signal
import sys
from collections.abc import Callable
from ctypes import CDLL
from typing import BinaryIO, NoReturn, TypeVar

T = TypeVar("T")


def _flush() -> None:
    r"""
    Write out what Python and C have buffered, so that it is neither doubled nor lost.

    TESTS::

        sage: from sage_tollhull._host.child import in_child
        sage: in_child(lambda: print('once'))  # indirect doctest
        once
    """
    sys.stdout.flush()
    CDLL(None).fflush(None)


def _answer(job: Callable[[], object], sink: BinaryIO) -> NoReturn:
    r"""
    Send the result or the error of ``job`` to ``sink``, and end this process.

    TESTS::

        sage: from sage_tollhull._host.child import in_child
        sage: in_child(list)  # indirect doctest
        []
    """
    try:
        try:
            pickle.dump((job(), None), sink)
        except Exception as error:
            pickle.dump((None, error), sink)
        _flush()
        sink.close()
    finally:
        os._exit(0)


def in_child(job: Callable[[], T]) -> T:
    r"""
    Return or raise what ``job`` does in a forked copy of this process.

    EXAMPLES::

        sage: from sage_tollhull._host.child import in_child
        sage: in_child(lambda: int('x'))
        Traceback (most recent call last):
        ...
        ValueError: invalid literal for int() with base 10: 'x'
        sage: import os
        sage: in_child(lambda: os._exit(1))
        Traceback (most recent call last):
        ...
        RuntimeError: a child process died, perhaps for lack of memory
    """
    _flush()
    reading, writing = os.pipe()
    with open(reading, "rb") as source, open(writing, "wb") as sink:
        # Python drops an interrupt that comes during a fork. The child keeps them blocked.
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, ())
        child = None
        try:
            signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT, signal.SIGALRM})
            if not (child := os.fork()):
                source.close()
                _answer(job, sink)
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)
            sink.close()
            answer = source.read()
        finally:
            if child:
                os.kill(child, signal.SIGKILL)
                os.waitpid(child, 0)
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)
    if not answer:
        raise RuntimeError("a child process died, perhaps for lack of memory")
    result: T
    result, failure = pickle.loads(answer)
    if failure is not None:
        raise failure
    return result
