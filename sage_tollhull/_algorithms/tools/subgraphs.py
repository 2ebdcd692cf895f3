r"""
Subgraphs, and the conversion to a Sage graph

EXAMPLES::

    sage: from sage_tollhull._algorithms.tools.subgraphs import induced_subgraph
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: induced_subgraph(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]), [0, 2, 3]).edges()
    [(1, 2)]
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ..._host.sage import from_sage
from ..._kernel import IntegerGraph


def induced_subgraph(graph: IntegerGraph, vertices: list[int]) -> IntegerGraph:
    r"""
    Return the subgraph induced by ``vertices``, in which vertex `i` stands for ``vertices[i]``.

    If ``vertices`` is `0, \ldots, n - 1`, we return ``graph`` itself. No copy is
    needed, because an ``IntegerGraph`` never changes.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.tools.subgraphs import induced_subgraph
        sage: induced_subgraph(IntegerGraph(3, [(0, 1), (1, 2)]), [2, 1]).edges()
        [(0, 1)]
        sage: g = IntegerGraph(3, [(0, 1)])
        sage: induced_subgraph(g, [0, 1, 2]) is g, induced_subgraph(g, [2, 1, 0]).edges()
        (True, [(1, 2)])
    """
    if len(vertices) == graph.order and vertices == list(range(graph.order)):
        return graph
    return IntegerGraph(len(vertices), graph.edges(vertices))


def non_neighbors(graph: IntegerGraph, vertices: list[int], among: Iterable[int]) -> list[int]:
    r"""
    Return the vertices of ``among`` that lie outside `N[X]`, where `X` is ``vertices``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tools.subgraphs import non_neighbors
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: non_neighbors(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]), [0], [3, 2, 1, 0])
        [3, 2]
    """
    near = {*vertices, *graph.neighborhood(vertices)}
    return [v for v in among if v not in near]


def components_beyond(graph: IntegerGraph, vertices: list[int]) -> list[list[int]]:
    r"""
    Return the components of `G - N[X]`, where `X` is ``vertices``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tools.subgraphs import components_beyond
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: components_beyond(IntegerGraph(4, [(0, 1), (1, 2), (1, 3)]), [0])
        [[2], [3]]
    """
    return graph.components(non_neighbors(graph, vertices, range(graph.order)))


def sage_graph(graph: IntegerGraph) -> Any:
    r"""
    Return ``graph`` as a Sage graph.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.tools.subgraphs import sage_graph
        sage: sage_graph(IntegerGraph(3, [(0, 1)]))
        Graph on 3 vertices
    """
    simple = from_sage("Graph")(graph.order)
    simple.add_edges(graph.edges())
    return simple
