r"""
Minimum weakly toll sets

A *weakly toll set* is a set whose weakly toll interval is `V`. In a connected graph, a
minimum one consists of the weakly extreme vertices and at most four more. This file
follows the proof of Theorem 30, which distinguishes whether two poles, one pole or no
pole consists of weakly extreme vertices. Only one case needs a table of intervals, and
in that case the graph is dense.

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
    Return a weakly toll set of two vertices, or ``None`` if there is none.

    A vertex `x` is *full toward* `y` if every neighbor of `x` has a neighbor in the
    component of `y` in `G - N[x]`. Two vertices are a weakly toll set if and only if
    they are full toward each other (Lemma 26).

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly.toll_number import _covering_pair
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: _covering_pair(IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (2, 4)]))
        [0, 3]
    """
    full: dict[int, array[int]] = {}  # for each x, the sorted vertices toward which x is full
    for x, layering in enumerate(layerings(graph)):
        if toward := layering.full_toward(x):
            for y in sorted(full.keys() & toward):
                if full[y][bisect_right(full[y], x) - 1] == x:
                    return [y, x]
            full[x] = array("i", sorted(toward))
    return None


def _triple_from(graph: IntegerGraph, pole: list[int], other: int) -> list[int] | None:
    r"""
    Return a weakly toll set of three vertices, found by a search from ``pole``, or ``None``.

    The vertex ``other`` lies in the other pole. We look for two non-adjacent vertices
    in ``pole``, and then for a claw or an asteroidal triple in the layers of vertices
    at equal distance from ``pole``. Each of these gives a weakly toll set (Lemma 27,
    and step 1 in the proof of Theorem 30).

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


def _partners_covering_pole(graph: IntegerGraph, c: int, pole: list[int]) -> list[int]:
    r"""
    Return one or two neighbors of ``pole`` that, with ``c``, have the pole in their interval.

    Take two non-adjacent neighbors of ``pole``. If one of them, `v`, is farther from
    ``c`` than the other, then `[c, v]` contains the pole (Lemma 29). Otherwise we
    return both, since their own interval contains the pole.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly.toll_number import _partners_covering_pole
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: cycle = IntegerGraph(6, [(v, (v + 1) % 6) for v in range(6)])
        sage: _partners_covering_pole(cycle, 0, [2]), _partners_covering_pole(cycle, 0, [3])
        ([3], [2, 4])
    """
    pair = graph.nonadjacent_pair(graph.neighborhood(pole)) or ()
    distance = {v: len(shortest_path(graph, c, v) or ()) for v in pair}
    return [v for v in pair if distance[v] == max(distance.values())]


def _triple_in_a_short_graph(graph: IntegerGraph, neighbors: list[int]) -> list[int] | None:
    r"""
    Return a weakly toll set of three vertices, or ``None``, where the poles have a common neighbor.

    The list ``neighbors`` is the neighborhood of one pole. Three independent vertices
    in it are the leaves of a claw, and so form a weakly toll set (Lemma 27). If a
    greedy choice finds no such vertices, then the graph is dense, and we search a table
    of its intervals.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly.toll_number import _triple_in_a_short_graph
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: g = IntegerGraph(5, [(u, v) for u in (0, 1) for v in (2, 3, 4)])
        sage: _triple_in_a_short_graph(g, [2, 3, 4])
        [2, 3, 4]
    """
    u = min(neighbors, key=graph.degree)
    if pair := graph.nonadjacent_pair(non_neighbors(graph, [u], neighbors)):
        return [u, *pair]
    check_limit("find the weakly toll number", graph.order, TABLE_LIMIT, "a component")
    return CoverSearch(WeakTable(graph)).first([], 3)


def _without_extreme_vertices(graph: IntegerGraph) -> list[int]:
    r"""
    Return a minimum weakly toll set of a connected graph that has no weakly extreme vertex.

    The set has two, three or four vertices (step 4 in the proof of Theorem 30).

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
    neighbors = graph.neighborhood(X)
    if set(neighbors).isdisjoint(graph.neighborhood(Y)):
        # Here three vertices suffice if and only if some vertex is good (Theorem 30(d)).
        for c in good_vertices(graph, vertices):
            other = Y if c in X or c in neighbors else X
            return [c, other[0], *_partners_covering_pole(graph, c, other)]
    elif triple := _triple_in_a_short_graph(graph, neighbors):
        return triple
    # Four vertices are needed: x and y cover all but the poles, and two more cover the poles.
    for_x, for_y = _partners_covering_pole(graph, y, X), _partners_covering_pole(graph, x, Y)
    for both in for_x, for_y:
        if len(both) == 2:  # both vertices are adjacent to both poles, and so cover them
            return [x, y, *both]
    return [x, y, *for_x, *for_y]


def _with_one_extreme_pole(graph: IntegerGraph, extreme: list[int]) -> list[int]:
    r"""
    Return a minimum weakly toll set of a connected graph whose ``extreme`` vertices form one pole.

    One more vertex suffices if it is good and not adjacent to this pole. If there is no
    such vertex, two more are needed (Theorem 30(b)).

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
    return [*extreme, other[0], *_partners_covering_pole(graph, extreme[0], other)]


def minimum_toll_set(graph: IntegerGraph) -> list[int]:
    r"""
    Return a minimum weakly toll set in increasing order, after verifying that its interval is `V`.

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
        # Try a minimum hull set first. It always suffices if both poles are weakly extreme.
        found = extreme + selected
        if len(interval(part, found)) < part.order:
            if extreme:
                found = _with_one_extreme_pole(part, extreme)
            else:
                found = _without_extreme_vertices(part)
            if len(interval(part, found)) < part.order:
                raise failure(graph, "weakly toll set")
        vertices += [component[v] for v in found]
    return sorted(vertices)
