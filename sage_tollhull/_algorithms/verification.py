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

from .._host.sage import from_sage
from .._kernel import IntegerGraph
from .hulls import is_hull_set


def failure(graph: IntegerGraph, what: str) -> RuntimeError:
    r"""
    Return the error that asks for a report of ``what``, and gives the graph.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.verification import failure
        sage: print(failure(IntegerGraph(2, [(0, 1)]), 'hull set'))
        sage_tollhull could not verify its hull set. This is a bug: please report it, with Graph(':An')
    """  # noqa: E501
    simple = from_sage("Graph")([range(graph.order), graph.edges()], format="vertices_and_edges")
    return RuntimeError(
        f"sage_tollhull could not verify its {what}. This is a bug: "
        f"please report it, with Graph({simple.sparse6_string()!r})"
    )


def check_limit(need: str, order: int, limit: int, advice: str = "") -> None:
    r"""
    Refuse a job whose ``need`` concerns more than ``limit`` vertices.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.verification import check_limit
        sage: check_limit('this needs a search', 11, 10)
        Traceback (most recent call last):
        ...
        ValueError: this needs a search among 11 vertices of this graph, and the limit is 10
    """
    if order > limit:
        raise ValueError(
            f"{need} among {order} vertices of this graph, and the limit is {limit}{advice}"
        )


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
