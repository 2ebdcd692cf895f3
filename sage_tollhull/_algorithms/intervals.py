r"""
Intervals of sets, and tolled walks

A *tolled walk* from `u` to `v` has exactly one position adjacent to `u`, the
second, and exactly one adjacent to `v`, the second to last. The *interval*
`[u, v]` holds `u`, `v` and every vertex on such a walk. The interval `[S]` of a
set is the union of `S` and the intervals of its pairs.

EXAMPLES::

    sage: from sage_tollhull._algorithms.intervals import interval, walk
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: g = IntegerGraph(6, [(0, 1), (1, 2), (2, 3), (3, 4), (2, 5)])
    sage: interval(g, [0, 4]), walk(g, 0, 4, 5)
    ([0, 1, 2, 3, 4, 5], [0, 1, 2, 5, 2, 3, 4])
"""

from __future__ import annotations

from itertools import compress
from random import Random

from .._kernel import IntegerGraph, pair_interval, shortest_path, sides
from .hulls import hull
from .masks import flags_of
from .members import induced_subgraph, local_graph
from .poles import bounds

#: Up to this many vertices, one search for each is cheaper than finding their hull.
FEW = 16


def components_beyond(graph: IntegerGraph, vertices: list[int]) -> list[list[int]]:
    r"""
    Return the components that remain without ``vertices`` and their neighbors.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.intervals import components_beyond
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: components_beyond(IntegerGraph(4, [(0, 1), (1, 2), (1, 3)]), [0])
        [[2], [3]]
    """
    near = {*vertices, *graph.neighborhood(vertices)}
    return graph.components([v for v in range(graph.order) if v not in near])


def _missed(graph: IntegerGraph, vertices: list[int]) -> list[int]:
    r"""
    Return the vertices outside the interval of ``vertices``, in increasing order.

    This takes one search from each of ``vertices``, and stops when nothing is missed.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.intervals import _missed
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: _missed(IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 4)]), [0, 1, 3])
        [4]
    """
    covered = set(vertices)
    if len(vertices) > 1:
        covered.update(pair_interval(graph, vertices[0], vertices[-1]))
    targets = [v for v in range(graph.order) if v not in covered]
    if len(vertices) <= 2:
        return targets
    # Neighbors in a list tend to be close in the graph, and close pairs cover little.
    sources = Random(0).sample(vertices, len(vertices))
    missed = (1 << len(targets)) - 1
    rows: dict[int, list[int]] = {}
    for i, x in enumerate(sources):
        if not missed:
            return []
        distinct, row = sides(graph, x, sources, targets, {})
        if any(side & missed for side in distinct):  # else x can cover nothing new
            for j, earlier in rows.items():
                missed &= ~(row[j] & earlier[i])
            rows[i] = row
    return list(compress(targets, flags_of(missed)))


def interval(graph: IntegerGraph, vertices: list[int]) -> list[int]:
    r"""
    Return the interval of the distinct ``vertices``, in increasing order.

    A large set is a hull set of its hull. There its pairs cover all but the
    members of the bounds, and each member is covered as in its local graph
    (Theorem 7).

    EXAMPLES::

        sage: from sage_tollhull._algorithms.intervals import interval
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: g = IntegerGraph(100, [(v, v + 1) for v in range(99)])
        sage: interval(g, list(range(10, 90, 2))) == list(range(10, 89))
        True
    """
    if len(vertices) == 2:
        return sorted(pair_interval(graph, vertices[0], vertices[1]))
    if len(vertices) <= FEW:
        missed = set(_missed(graph, vertices))
        return [v for v in range(graph.order) if v not in missed]
    closure = hull(graph, vertices)
    given = set(vertices)
    convex = induced_subgraph(graph, closure)
    missed = set()
    for member in bounds(convex).members:
        local = local_graph(convex, member)
        sources = [i for i, v in enumerate(local.vertices) if closure[v] in given]
        missed.update(local.lift(_missed(local.graph, sources + local.anchors)))
    return [v for i, v in enumerate(closure) if i not in missed]


def walk(graph: IntegerGraph, x: int, y: int, through: int | None) -> list[int] | None:
    r"""
    Return a tolled walk from ``x`` to ``y`` that visits ``through``, or ``None``.

    It joins a shortest path from `x` that keeps away from `N[y]` until it ends,
    and the like from `y`.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.intervals import walk
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: g = IntegerGraph(4, [(0, 1), (1, 2), (1, 3)])
        sage: walk(g, 0, 2, None), walk(g, 0, 2, 3)
        ([0, 1, 2], None)
    """
    if x == y:
        return None
    if through is None or through in (x, y):
        return shortest_path(graph, x, y)
    if graph.nonadjacent_pair([x, y]) is None:
        return None
    there, back = shortest_path(graph, x, through, y), shortest_path(graph, y, through, x)
    return None if there is None or back is None else there + back[-2::-1]
