r"""
Checks of answers and of limits

A hull set, together with disjoint concave sets of the same total weight,
proves the hull number. An answer that lacks this proof is never returned.

EXAMPLES::

    sage: from sage_tollhull._kernel import IntegerGraph
    sage: from sage_tollhull._algorithms.verification import verified_hull_set
    sage: verified_hull_set(IntegerGraph(3, [(0, 1), (1, 2)]), [2, 0], 2)
    [0, 2]
"""

from __future__ import annotations

from .._kernel import IntegerGraph
from .hulls import is_hull_set
from .members import sage_graph

#: The most sets that a job goes through one by one, to count them or to reach a position.
LIST_LIMIT = 10**6


class LimitError(ValueError):
    r"""
    A job is past a stated limit.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.verification import LimitError
        sage: issubclass(LimitError, ValueError)
        True
    """


def failure(graph: IntegerGraph, what: str) -> RuntimeError:
    r"""
    Return the error that asks for a report of ``what``, and gives the graph.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.verification import failure
        sage: print(failure(IntegerGraph(2, [(0, 1)]), 'hull set'))
        sage_tollhull could not verify its hull set. This is a bug: please report it, with Graph(':An')
    """  # noqa: E501
    return RuntimeError(
        f"sage_tollhull could not verify its {what}. This is a bug: "
        f"please report it, with Graph({sage_graph(graph).sparse6_string()!r})"
    )


def check_limit(need: str, order: int, limit: int) -> None:
    r"""
    Refuse a job whose ``need`` concerns more than ``limit`` vertices.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.verification import check_limit
        sage: check_limit('this needs a search', 11, 10)
        Traceback (most recent call last):
        ...
        LimitError: this needs a search among 11 vertices of this graph, and the limit is 10
    """
    if order > limit:
        raise LimitError(f"{need} among {order} vertices of this graph, and the limit is {limit}")


def check_listed(sets: int) -> None:
    r"""
    Refuse to go on with a count that has listed so many ``sets``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.verification import check_listed
        sage: check_listed(10^7)
        Traceback (most recent call last):
        ...
        LimitError: counting would list more than 1000000 sets, which is the limit
    """
    if sets > LIST_LIMIT:
        raise LimitError(f"counting would list more than {LIST_LIMIT} sets, which is the limit")


def verified_hull_set(graph: IntegerGraph, vertices: list[int], lower_bound: int) -> list[int]:
    r"""
    Return ``vertices`` in order, if they are a hull set that meets ``lower_bound``.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.verification import verified_hull_set
        sage: verified_hull_set(IntegerGraph(3, [(0, 1), (1, 2)]), [0, 1], 2)
        Traceback (most recent call last):
        ...
        RuntimeError: sage_tollhull could not verify its hull set. This is a bug: ...
    """
    if len(vertices) != lower_bound or not is_hull_set(graph, vertices):
        raise failure(graph, "hull set")
    return sorted(vertices)
