r"""
The limits of the exhaustive jobs

Each limit stands beside its job, and is checked here, so that one switch lifts all.

EXAMPLES::

    sage: from sage_tollhull._algorithms.tools.limits import check_limit, no_limits
    sage: with no_limits():
    ....:     check_limit('this needs a search', 11, 10) is None
    True
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from math import inf

#: The most sets that a job goes through one by one, to count them or to reach a position.
LIST_LIMIT = 10**6

limits_apply = ContextVar("limits_apply", default=True)
_steps_left = ContextVar("steps_left", default=inf)


class LimitError(ValueError):
    r"""
    The ``ValueError`` of a job that is past a limit, and so might take very long.

    The message names the limit. The manual's page on limits lists them all.

    .. SEEALSO::

        :func:`no_limits`

    EXAMPLES:

    A loop can pass over the graphs that are too large::

        sage: import sage_tollhull
        sage: for n in 10, 1000:
        ....:     try:
        ....:         print(graphs.PathGraph(n).toll_convex_sets().cardinality())
        ....:     except sage_tollhull.LimitError:
        ....:         print('too large')
        56
        too large
    """


LimitError.__module__ = "sage_tollhull"  # a traceback shows the name to catch


@contextmanager
def no_limits() -> Iterator[None]:
    r"""
    Lift the limits of the exhaustive jobs, inside a ``with`` block.

    A job may then take very long, or run out of memory; Ctrl-C stops it. An
    enumerated set that was refused before can be asked again. Other threads
    keep their limits.

    .. SEEALSO::

        :class:`LimitError`

    EXAMPLES::

        sage: import sage_tollhull
        sage: sets = graphs.StarGraph(500).toll_convex_sets()
        sage: sets.cardinality()
        Traceback (most recent call last):
        ...
        LimitError: counting needs the convex sets among 501 vertices of this graph, ...
        sage: with sage_tollhull.no_limits():
        ....:     sets.cardinality() - 2^500
        501
    """
    token = limits_apply.set(False)
    try:
        yield
    finally:
        limits_apply.reset(token)


def refuse(reason: str) -> None:
    r"""
    Raise the error for a job that is past a limit, unless the limits are lifted.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tools.limits import refuse
        sage: refuse('the limit is 10')
        Traceback (most recent call last):
        ...
        LimitError: the limit is 10; 'with sage_tollhull.no_limits():' lifts it
    """
    if limits_apply.get():
        raise LimitError(f"{reason}; 'with sage_tollhull.no_limits():' lifts it")


def check_limit(need: str, order: int, limit: int) -> None:
    r"""
    Refuse a job whose ``need`` concerns more than ``limit`` vertices.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tools.limits import check_limit
        sage: check_limit('this needs a search', 11, 10)
        Traceback (most recent call last):
        ...
        LimitError: this needs a search among 11 vertices of this graph, and the limit is 10; ...
    """
    if order > limit:
        refuse(f"{need} among {order} vertices of this graph, and the limit is {limit}")


def check_listed(sets: int) -> None:
    r"""
    Refuse to go on with a count that has found so many ``sets``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tools.limits import check_listed
        sage: check_listed(10^7)
        Traceback (most recent call last):
        ...
        LimitError: counting would list more than 1000000 sets, which is the limit; ...
    """
    if sets > LIST_LIMIT:
        refuse(f"counting would list more than {LIST_LIMIT} sets, which is the limit")


@contextmanager
def step_limit(steps: int) -> Iterator[None]:
    r"""
    Let the computation inside a ``with`` block take at most this many ``steps``.

    A *step* takes about as long as reading one interval from a table. Steps are counted,
    and not seconds, so that a graph is refused on every computer or on none.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tools.limits import count_steps, step_limit
        sage: with step_limit(10):
        ....:     count_steps(10)
        sage: count_steps(10^9)
    """
    token = _steps_left.set(steps)
    try:
        yield
    finally:
        _steps_left.reset(token)


def count_steps(steps: int) -> None:
    r"""
    Record that ``steps`` were taken, and refuse to go on past the current :func:`step_limit`.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tools.limits import count_steps, step_limit
        sage: with step_limit(10):
        ....:     count_steps(6); count_steps(6)
        Traceback (most recent call last):
        ...
        LimitError: going through the sets takes more steps than the limit allows; ...
    """
    _steps_left.set(_steps_left.get() - steps)
    if _steps_left.get() < 0:
        refuse("going through the sets takes more steps than the limit allows")
