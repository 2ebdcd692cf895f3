r"""
The limits on exhaustive computations

An exhaustive search or count can take very long on a large graph, so it raises
:class:`LimitError` instead. Most limits are constants in the file of the computation
that they restrict. All of them are enforced by :func:`refuse`, so that
:func:`no_limits` can lift them all at once.

EXAMPLES::

    sage: from sage_tollhull._algorithms.tools.limits import check_limit, no_limits
    sage: with no_limits():
    ....:     check_limit('find the toll number', 11, 10) is None
    True
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

#: The maximum number of sets that are listed one by one, to count them or to reach a position.
LIST_LIMIT = 10**6

limits_apply = ContextVar("limits_apply", default=True)
_steps_left = ContextVar("steps_left", default=float("inf"))


class LimitError(ValueError):
    r"""
    The error raised when a computation exceeds a limit, and so might take very long.

    The toll number, the convexity number and the counting of sets can require an
    exhaustive search. These computations have limits on the number of vertices, sets or
    steps. No limit is measured in seconds, so a graph that is refused on one computer
    is refused on all.

    The message says which limit was exceeded, and the manual's page on limits lists
    them all. To run the computation anyway, use :func:`no_limits`. This class is a
    subclass of ``ValueError``.

    .. SEEALSO::

        :func:`no_limits`

    EXAMPLES:

    A loop can skip the graphs that are too large::

        sage: import sage_tollhull
        sage: for n in 10, 1000:
        ....:     try:
        ....:         print(graphs.PathGraph(n).toll_convex_sets().cardinality())
        ....:     except sage_tollhull.LimitError:
        ....:         print('too large')
        56
        too large
    """


LimitError.__module__ = "sage_tollhull"  # so that a traceback shows the public name


@contextmanager
def no_limits() -> Iterator[None]:
    r"""
    Lift the limits on exhaustive computations, inside a ``with`` block.

    Inside the block, a computation that would raise :class:`LimitError` continues
    instead. It may then take very long, or run out of memory. Press Ctrl-C to stop it.

    If an enumerated set has raised ``LimitError`` before, you can use the same object
    again inside the block. The limits are lifted only in the current thread, and apply
    again after the block.

    .. SEEALSO::

        :class:`LimitError`

    EXAMPLES::

        sage: import sage_tollhull
        sage: sets = graphs.StarGraph(500).toll_convex_sets()
        sage: sets.cardinality()
        Traceback (most recent call last):
        ...
        LimitError: cannot count the convex sets: a component has 501 vertices,
        and the limit is 500; ...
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
    Raise a :class:`LimitError` that gives this ``reason``, unless the limits are lifted.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tools.limits import refuse
        sage: refuse('the limit is 10')
        Traceback (most recent call last):
        ...
        LimitError: the limit is 10; to lift the limit, use 'with sage_tollhull.no_limits():'
    """
    if limits_apply.get():
        raise LimitError(f"{reason}; to lift the limit, use 'with sage_tollhull.no_limits():'")


def check_limit(task: str, order: int, limit: int, part: str = "a subgraph to search") -> None:
    r"""
    Raise a :class:`LimitError` if ``order`` exceeds ``limit``, unless the limits are lifted.

    INPUT:

    - ``task`` -- what the user asked for, in words that can follow "cannot"
    - ``order`` -- the number of vertices in the part of the graph to which the limit
      applies
    - ``limit`` -- the maximum number of vertices that is allowed
    - ``part`` -- what the message calls this part of the graph

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tools.limits import check_limit
        sage: check_limit('count the convex sets', 600, 500, 'a component')
        Traceback (most recent call last):
        ...
        LimitError: cannot count the convex sets: a component has 600 vertices,
        and the limit is 500; ...
    """
    if order > limit:
        refuse(f"cannot {task}: {part} has {order} vertices, and the limit is {limit}")


@contextmanager
def step_limit(steps: int) -> Iterator[None]:
    r"""
    Limit the computation inside a ``with`` block to the given number of ``steps``.

    A *step* is a unit of work that takes about as long as reading one interval from a
    table. The computation reports its steps to :func:`count_steps`. We count steps and
    not seconds, so that a graph is refused on every computer or on none.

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
    Record that ``steps`` more steps were taken.

    Raise a :class:`LimitError` if the total exceeds the innermost :func:`step_limit`,
    unless the limits are lifted. Outside a :func:`step_limit`, any number of steps is
    allowed.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tools.limits import count_steps, step_limit
        sage: with step_limit(10):
        ....:     count_steps(6); count_steps(6)
        Traceback (most recent call last):
        ...
        LimitError: cannot go through the sets: this takes more steps than the limit allows; ...
    """
    _steps_left.set(_steps_left.get() - steps)
    if _steps_left.get() < 0:
        refuse("cannot go through the sets: this takes more steps than the limit allows")
