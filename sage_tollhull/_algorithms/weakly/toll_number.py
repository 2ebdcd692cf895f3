r"""
Minimum weakly toll sets

A connected graph needs its weakly extreme vertices and at most four more
(Theorem 30 of the manual, whose proof this file follows). Only a dense graph can
need a table of intervals.

EXAMPLES::

    sage: from sage_tollhull._algorithms.weakly.toll_number import minimum_toll_set
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: minimum_toll_set(IntegerGraph(3, [(0, 1), (1, 2)]))
    [0, 2]
"""

from __future__ import annotations

from array import array
from bisect import bisect_right

from ..._kernel import IntegerGraph, shortest_path, weakly_entering_pair
from ..toll.good_vertices import good_vertices, layerings
from ..toll.poles import poles_of_component
from ..tools.cover_search import CoverSearch
from ..tools.errors import failure
from ..tools.interval_tables import TABLE_LIMIT
from ..tools.limits import check_limit
from ..tools.subgraphs import induced_subgraph, non_neighbors
from .hull_number import extreme_and_selected
from .interval_tables import WeakTable
from .intervals import interval


def _covering_pair(graph: IntegerGraph) -> list[int] | None:
    r"""
    Return two vertices that are full toward each other, and so cover ``graph`` (Lemma 26).

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly.toll_number import _covering_pair
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: _covering_pair(IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (2, 4)]))
        [0, 3]
    """
    full: dict[int, array[int]] = {}  # a vertex, with those toward which it is full, in order
    for x, layering in enumerate(layerings(graph)):
        if toward := layering.full_toward(x):
            for y in sorted(full.keys() & toward):
                if full[y][bisect_right(full[y], x) - 1] == x:
                    return [y, x]
            full[x] = array("i", sorted(toward))
    return None


def _triple_from(graph: IntegerGraph, pole: list[int], other: int) -> list[int] | None:
    r"""
    Return a triple that covers by Lemma 27, from ``pole`` or from the layers around it.

    The vertex ``other`` is in the other pole. This is step 1 of Theorem 30.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly.toll_number import _triple_from
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: _triple_from(IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (2, 4)]), [0], 3)
        [0, 3, 4]
    """
    if pair := graph.nonadjacent_pair(pole):
        return [other, *pair]
    x = pole[0]
    pair = weakly_entering_pair(graph, [x, *graph.neighborhood([x])])
    return None if pair is None else [x, *pair]


def _completing(graph: IntegerGraph, c: int, pole: list[int]) -> list[int]:
    r"""
    Return one or two neighbors of ``pole`` with which ``c`` covers it.

    Of two that are not adjacent, one is enough if it is farther from ``c`` (Lemma 29).

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly.toll_number import _completing
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: cycle = IntegerGraph(6, [(v, (v + 1) % 6) for v in range(6)])
        sage: _completing(cycle, 0, [2]), _completing(cycle, 0, [3])
        ([3], [2, 4])
    """
    pair = graph.nonadjacent_pair(graph.neighborhood(pole)) or ()
    distance = {v: len(shortest_path(graph, c, v) or ()) for v in pair}
    return [v for v in pair if distance[v] == max(distance.values())]


def _triple_in_a_short_graph(graph: IntegerGraph, border: list[int]) -> list[int] | None:
    r"""
    Return a covering triple, if the poles share a neighbor and one has this ``border``.

    Three independent vertices of the border are the leaves of a claw. If a greedy
    choice finds none, the graph is dense, and is searched.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly.toll_number import _triple_in_a_short_graph
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: g = IntegerGraph(5, [(u, v) for u in (0, 1) for v in (2, 3, 4)])
        sage: _triple_in_a_short_graph(g, [2, 3, 4])
        [2, 3, 4]
    """
    u = min(border, key=graph.degree)
    if pair := graph.nonadjacent_pair(non_neighbors(graph, [u], border)):
        return [u, *pair]
    check_limit("find the weakly toll number", graph.order, TABLE_LIMIT, "a component")
    return CoverSearch(WeakTable(graph)).first([], 3)


def _without_extreme_vertices(graph: IntegerGraph) -> list[int]:
    r"""
    Return a minimum toll set of a connected graph that has no extreme vertex.

    EXAMPLES:

    A square whose vertices are doubled needs four::

        sage: from sage_tollhull._algorithms.weakly.toll_number import _without_extreme_vertices
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: edges = graphs.CirculantGraph(8, [1, 3, 4]).edge_iterator(labels=False)
        sage: len(_without_extreme_vertices(IntegerGraph(8, edges)))
        4
    """
    if pair := _covering_pair(graph):
        return pair
    vertices = list(range(graph.order))
    X, Y = poles_of_component(graph, vertices)
    x, y = X[0], Y[0]
    if triple := _triple_from(graph, X, y) or _triple_from(graph, Y, x):
        return triple
    border = graph.neighborhood(X)
    if set(border).isdisjoint(graph.neighborhood(Y)):  # the long case of step 4
        for c in good_vertices(graph, vertices):
            other = Y if c in X or c in border else X
            return [c, other[0], *_completing(graph, c, other)]
    elif triple := _triple_in_a_short_graph(graph, border):
        return triple
    for_x, for_y = _completing(graph, y, X), _completing(graph, x, Y)
    for both in for_x, for_y:
        if len(both) == 2:  # these two see both poles
            return [x, y, *both]
    return [x, y, *for_x, *for_y]


def _with_one_extreme_pole(graph: IntegerGraph, extreme: list[int]) -> list[int]:
    r"""
    Return a minimum toll set of a connected graph whose ``extreme`` vertices are one pole.

    This is step 3 of Theorem 30.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly.toll_number import _with_one_extreme_pole
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: house = IntegerGraph(5, [(0, 1), (0, 2), (1, 2), (1, 3), (2, 4), (3, 4)])
        sage: _with_one_extreme_pole(house, [0])
        [0, 3]
    """
    for c in good_vertices(graph, non_neighbors(graph, extreme, range(graph.order))):
        return [*extreme, c]
    X, Y = poles_of_component(graph, list(range(graph.order)))
    other = Y if X[0] in extreme else X
    return [*extreme, other[0], *_completing(graph, extreme[0], other)]


def minimum_toll_set(graph: IntegerGraph) -> list[int]:
    r"""
    Return a verified least set whose interval is everything, in increasing order.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly.toll_number import minimum_toll_set
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: minimum_toll_set(IntegerGraph(6, [(u, v) for u in (0, 1, 2) for v in (3, 4, 5)]))
        [0, 1]
    """
    vertices = []
    for component in graph.components():
        part = induced_subgraph(graph, component)
        extreme, selected = extreme_and_selected(part)
        found = extreme + selected  # a minimum hull set, which covers if both poles are extreme
        if len(interval(part, found)) < part.order:
            if extreme:
                found = _with_one_extreme_pole(part, extreme)
            else:
                found = _without_extreme_vertices(part)
            if len(interval(part, found)) < part.order:
                raise failure(graph, "weakly toll set")
        vertices += [component[v] for v in found]
    return sorted(vertices)
