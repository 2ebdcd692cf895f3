r"""
Good vertices

A vertex `x` is *good* if `G - N[x]` is connected and every neighbor of `x` has a
neighbor in `G - N[x]`. In a connected graph that is not complete, two vertices are a
toll set if and only if they are good and not adjacent (Lemma 9).

To avoid a search of the whole graph for each vertex, the kernel divides the graph into
*layers*, by distance from a root. It then tests `x` by looking only at the layers near
`x` (Lemma 10). A *hub*, a vertex of very high degree, leaves so few layers that this
saves nothing. The functions here keep the tests fast in graphs with hubs.

EXAMPLES::

    sage: from sage_tollhull._algorithms.toll.good_vertices import good_vertices
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: list(good_vertices(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]), range(4)))
    [0, 3]
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ..._kernel import IntegerGraph, Layering
from ..tools.subgraphs import components_beyond

# A vertex is a hub if its degree exceeds both this number and a third of the order.
_HUB_DEGREE = 64


def common_neighbors(graph: IntegerGraph, vertices: list[int]) -> set[int]:
    r"""
    Return the vertices that are adjacent to all of the non-empty list ``vertices``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.good_vertices import common_neighbors
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: common_neighbors(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]), [0, 2])
        {1}
    """
    common = set(graph.neighborhood(vertices[:1]))
    return common.intersection(*(graph.neighborhood([v]) for v in vertices[1:]))


def layerings(graph: IntegerGraph) -> list[Layering]:
    r"""
    Return a list whose entry `x` is the division into layers with which to test the vertex `x`.

    The ``graph`` must be connected. If `x` is adjacent to all hubs, then `G - N[x]`
    contains no hub. So we test `x` with the layers of the graph without its hubs,
    provided that this graph is connected. All other vertices are tested with the layers
    of `G`.

    EXAMPLES:

    The rim of a wheel is tested as a cycle::

        sage: from sage_tollhull._algorithms.toll.good_vertices import layerings
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: at = layerings(IntegerGraph(99, graphs.WheelGraph(99).edge_iterator(labels=False)))
        sage: at[1] is at[2], at[0] is at[1]
        (True, False)
    """
    layers_for = [Layering(graph)] * graph.order
    max_degree = max(_HUB_DEGREE, graph.order // 3)
    if graph.order <= max_degree:
        return layers_for
    others = [v for v in range(graph.order) if graph.degree(v) <= max_degree]
    if len(others) < graph.order and len(graph.components(others)) == 1:
        hubs = list(set(range(graph.order)).difference(others))
        without_hubs = Layering(graph, others)
        for v in common_neighbors(graph, hubs):
            layers_for[v] = without_hubs
    return layers_for


def _vertices_with_same_cutset(graph: IntegerGraph, x: int) -> set[int]:
    r"""
    Return other vertices that are not good, because they cut off the same component as ``x``.

    Take a component `D` of `G - N[x]`. If a vertex `z \ne x` outside `N[D]` is adjacent
    to all of `N(D)`, then `z` is not good (Lemma 9(b)). One search thus rules out many
    vertices, which matters near a vertex of high degree.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.good_vertices import _vertices_with_same_cutset
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: _vertices_with_same_cutset(IntegerGraph(5, [(0, v) for v in range(1, 5)]), 1)
        {3, 4}
    """
    cut_off = [(graph.neighborhood(D), D) for D in components_beyond(graph, [x])]
    if not cut_off:
        return set()
    # We choose D so that N(D) is smallest, since a small set tends to have many common neighbors.
    cutset, component = min(cut_off, key=lambda both: (len(both[0]), len(both[1])))
    return common_neighbors(graph, cutset).difference(component, [x])


def good_vertices(graph: IntegerGraph, candidates: Iterable[int]) -> Iterator[int]:
    r"""
    Yield the ``candidates`` that are good vertices of the connected ``graph``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.good_vertices import good_vertices
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: list(good_vertices(IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (2, 4)]), range(5)))
        [0]
    """
    # Ruling out many vertices at once costs a search of the whole graph. So we do it only when
    # the single tests have used a comparable amount of work since the last such search.
    before = graph.work
    layers_for = layerings(graph)
    allowance = 10 * (graph.work - before)
    due = graph.work + allowance
    bad: set[int] = set()
    for x in candidates:
        if x in bad:
            continue
        if layers_for[x].is_good(x):
            yield x
        elif graph.work > due:
            bad |= _vertices_with_same_cutset(graph, x)
            due = graph.work + allowance
