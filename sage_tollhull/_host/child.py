r"""
Calls that are safe to interrupt

Sage interrupts its decomposition into atoms by jumping out of the C code. If this happens
while memory is being allocated, Sage later crashes or hangs. A child process can be killed
safely at any point, so long calls run in a child process.

While the child runs C code, it cannot notice that its parent has ended. So the parent first
forks a *guard* process, which forks the child, and kills the child when the parent asks for
this or ends. Sage's ``@fork`` decorator is not used because it has no such guard.

EXAMPLES::

    sage: from sage_tollhull._host.child import in_child
    sage: in_child(lambda: 6 * 7)
    42
"""

from __future__ import annotations

import gc
import os
import pickle
import signal
import time
from collections.abc import Callable
from contextlib import ExitStack, suppress
from typing import Any, BinaryIO, NoReturn, TypeVar

T = TypeVar("T")

# The guard and the child receive only the signals of a crash and of Ctrl-Z. They block all other
# signals, and leave them to the parent.
_UNBLOCKED = {"SIGABRT", "SIGBUS", "SIGFPE", "SIGILL", "SIGSEGV", "SIGTSTP"}


def _guard(function: Callable[[], object], sink: BinaryIO, parent: int) -> NoReturn:
    r"""
    Run the guard: fork a child that calls ``function``, and wait until the child has ended.

    The child pickles the pair ``(result, error)`` into the pipe ``sink``. The guard kills
    the child if the process ``parent`` ends, or sends ``SIGTERM``. If no child can be
    forked, the guard writes ``None`` into the pipe.

    TESTS::

        sage: from sage_tollhull._host.child import in_child
        sage: in_child(list)  # indirect doctest
        []
    """
    try:
        gc.freeze()  # the parent's garbage, such as open files, must not be finalized here too
        signal.signal(signal.SIGCHLD, signal.SIG_DFL)
        try:
            child = os.fork()
        except OSError:
            with sink:
                pickle.dump(None, sink)
            raise
        if not child:
            with sink:
                try:
                    pickle.dump((function(), None), sink)
                except Exception as error:
                    pickle.dump((None, error), sink)
            os._exit(0)
        sink.close()
        while not os.waitpid(child, os.WNOHANG)[0]:
            if os.getppid() != parent or signal.SIGTERM in signal.sigpending():
                os.kill(child, signal.SIGKILL)
            time.sleep(0.005)
    finally:
        os._exit(0)


def _run_in_child(function: Callable[[], object]) -> Any:
    r"""
    Call ``function`` in a child process, and return the pair ``(result, error)``.

    Return ``None`` if no child process can be created.

    TESTS::

        sage: from sage_tollhull._host.child import _run_in_child
        sage: _run_in_child(list)
        ([], None)
    """
    parent, guard = os.getpid(), None
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, ())
    blocked = signal.valid_signals() - {getattr(signal, name) for name in _UNBLOCKED}
    with ExitStack() as stack:
        try:
            # Python loses an interrupt that arrives during a fork, so delay the signals.
            signal.pthread_sigmask(signal.SIG_BLOCK, blocked)
            try:
                reading, writing = os.pipe()
                source = stack.enter_context(open(reading, "rb"))
                sink = stack.enter_context(open(writing, "wb"))
                guard = os.fork()
            except (OSError, RuntimeError):
                return None
            if not guard:
                _guard(function, sink, parent)
            sink.close()
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)
            return pickle.load(source)
        except (EOFError, pickle.UnpicklingError):
            raise RuntimeError("a child process died, perhaps for lack of memory") from None
        finally:
            if guard:
                # Other code in this process may have reaped the guard already.
                with suppress(ProcessLookupError, ChildProcessError):
                    os.kill(guard, signal.SIGTERM)
                    os.waitpid(guard, 0)
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)


def in_child(function: Callable[[], T]) -> T:
    r"""
    Return ``function()``, computed in a child process, or raise the error that it raises.

    If no child can be forked, the function is called in this process. The function must not
    print anything, since the child does not flush its output streams.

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
    can_fork = hasattr(os, "fork") and hasattr(signal, "pthread_sigmask")
    outcome = _run_in_child(function) if can_fork else None
    if outcome is None:
        return function()
    result: T
    result, error = outcome
    if error is not None:
        raise error
    return result
