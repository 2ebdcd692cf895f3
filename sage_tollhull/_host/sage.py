r"""
Access to Sage

Sage is installed either as a whole or, as passagemath, in separate distributions. This
module imports each of Sage's names when it is first needed. So a missing distribution
affects only the methods that use it, and the error says what to install. The files that
subclass Sage's classes import these classes themselves, and are also loaded only when
needed.

EXAMPLES::

    sage: from sage_tollhull._host.sage import from_sage
    sage: from_sage('Integer')(2).parent()
    Integer Ring
"""

from __future__ import annotations

import signal
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress
from functools import cache
from importlib import import_module
from typing import Any

from . import IS_THE_COMMAND

#: For each name, its module and the passagemath distribution that is needed to use it.
_HOMES = {
    "DisjointSet": ("sage.sets.disjoint_set", "passagemath-graphs"),
    "Graph": ("sage.graphs.graph", "passagemath-graphs"),
    "Integer": ("sage.rings.integer", "passagemath-graphs"),
    "LatticePoset": ("sage.combinat.posets.lattices", "passagemath-graphs"),
    "Text": ("sage.plot.text", "passagemath-plot"),
    "get_solver": ("sage.numerical.backends.generic_backend", "passagemath-graphs"),
    "latex": ("sage.misc.latex", "passagemath-graphs"),
    "arrow2d": ("sage.plot.arrow", "passagemath-plot"),
    "text": ("sage.plot.text", "passagemath-plot"),
    "rainbow": ("sage.plot.colors", "passagemath-plot"),
    "line2d": ("sage.plot.line", "passagemath-plot"),
    "seed": ("sage.misc.randstate", "passagemath-graphs"),
}


@contextmanager
def _keep_signal_handlers() -> Iterator[None]:
    r"""
    Restore, after the ``with`` block, the handlers of the signals that can end a process.

    Sage installs its own handlers when it starts, even under ``nohup``, and then exits with
    status 0 on a hangup. But the command must exit with status 0 only if it has answered
    all of its input.

    TESTS::

        sage: import subprocess, sys
        sage: code = "import signal, sage_tollhull._host.sage as host; host._start_sage(); "
        sage: code += "signal.raise_signal(signal.SIGHUP)"
        sage: worker = ['env', 'SAGE_TOLLHULL_WORKER=1', sys.executable, '-c', code]
        sage: subprocess.call(worker)  # indirect doctest
        -1
    """
    names = "SIGHUP", "SIGINT", "SIGQUIT", "SIGALRM", "SIGTERM", "SIGUSR1", "SIGUSR2", "SIGPIPE"
    handlers = {signal.Signals[name]: signal.getsignal(signal.Signals[name]) for name in names}
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, handlers)
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)


@cache
def _start_sage() -> None:
    r"""
    Initialize Sage, since importing one of its inner modules first can fail.

    TESTS::

        sage: import subprocess, sys
        sage: code = "import sage_tollhull._host.sage as host, sys; host._start_sage(); "
        sage: code += "sys.exit('sage.graphs.graph' in sys.modules and 7)"
        sage: subprocess.call(['env', 'SAGE_TOLLHULL_WORKER=1', sys.executable, '-c', code])
        7
    """
    with _keep_signal_handlers() if IS_THE_COMMAND else nullcontext():
        for top in ("passagemath_graphs", "sage.all"):
            with suppress(ImportError):
                import_module(top)
                return


@cache
def from_sage(name: str) -> Any:
    r"""
    Return Sage's class or function ``name``.

    EXAMPLES::

        sage: from sage_tollhull._host.sage import from_sage
        sage: from_sage.cache_clear()
        sage: from_sage('Graph') is Graph
        True
    """
    _start_sage()
    module, distribution = _HOMES[name]
    try:
        return getattr(import_module(module), name)
    except ImportError as error:
        raise ImportError(
            f"sage_tollhull needs {name} from SageMath. "
            f"Use a full Sage, or else: pip install {distribution}"
        ) from error


def check_solver(solver: Any) -> None:
    r"""
    Raise an error if Sage does not know the MILP solver ``solver``.

    A solver that Sage knows is accepted even if it is not installed.

    EXAMPLES::

        sage: from sage_tollhull._host.sage import check_solver
        sage: check_solver(None), check_solver('GLPK'), check_solver('Gurobi')
        (None, None, None)
        sage: check_solver('no such solver')
        Traceback (most recent call last):
        ...
        ValueError: ...
    """
    if isinstance(solver, str):
        with suppress(ImportError):
            from_sage("get_solver")(solver=solver)
    elif solver is not None and not callable(solver):
        raise TypeError(f"solver must be None or a name such as 'GLPK', not {solver!r}")
