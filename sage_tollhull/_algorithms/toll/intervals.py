r"""
Intervals of sets, and tolled walks

The interval `[S]` of a set is the union of `S` and the intervals of its pairs.
Each of those is the meet of two sides (Lemma 1).

EXAMPLES::

    sage: from sage_tollhull._algorithms.toll.intervals import interval, walk
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: g = IntegerGraph(6, [(0, 1), (1, 2), (2, 3), (3, 4), (2, 5)])
    sage: interval(g, [0, 4]), walk(g, 0, 4, 5)
    ([0, 1, 2, 3, 4, 5], [0, 1, 2, 5, 2, 3, 4])
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import compress
from random import Random

from ..._kernel import IntegerGraph, pair_interval, shortest_path, sides
from ..tools.masks import flags_of
from ..tools.subgraphs import induced_subgraph
from .concave_sets import local_graph
from .hulls import hull
from .poles import certificate

#: Up to this many vertices, one search for each is cheaper than finding their hull.
FEW = 16


def without_surplus_twins(graph: IntegerGraph, vertices: list[int]) -> Iterator[int]:
    r"""
    Yield ``vertices``, but at most two from each class of twins.

    *Twins* have the same neighbors, apart from each other. To exchange two twins is
    an automorphism. So in either convexity, a third twin adds no vertex but itself
    to the interval of the set (Lemma 34).

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.intervals import without_surplus_twins
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: star = IntegerGraph(5, [(0, 1), (0, 2), (0, 3), (0, 4)])
        sage: list(without_surplus_twins(star, [0, 1, 2, 3, 4]))
        [0, 1, 2]
    """
    # An open neighborhood never equals a closed one, so one table can count both kinds of twins.
    times_met: dict[frozenset[int], int] = {}
    for v in vertices:
        neighbors = frozenset(graph.neighborhood([v]))
        twins = 0
        for key in neighbors, neighbors | {v}:
            twins += times_met.setdefault(key, 0)
            times_met[key] += 1
        if twins < 2:
            yield v


def _missed(graph: IntegerGraph, vertices: list[int]) -> list[int]:
    r"""
    Return the vertices outside the interval of ``vertices``, in increasing order.

    This takes one search from each of ``vertices``, and stops when nothing is missed.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.intervals import _missed
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: _missed(IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 4)]), [0, 1, 3])
        [4]
    """
    covered = set(vertices)
    if len(vertices) > 1:
        covered.update(pair_interval(graph, vertices[0], vertices[-1]))
    targets = [v for v in range(graph.order) if v not in covered]
    if len(vertices) <= 2 or not targets:
        return targets
    if len(vertices) > FEW:
        vertices = list(without_surplus_twins(graph, vertices))
    # Neighbors in a list tend to be close in the graph, and close pairs cover little.
    sources = Random(0).sample(vertices, len(vertices))
    missed = (1 << len(targets)) - 1
    useful: dict[int, list[int]] = {}  # the sides at the earlier sources that reach a target
    for i, x in enumerate(sources):
        if not missed:
            return []
        distinct, at_x = sides(graph, x, sources, targets, {})
        if any(side & missed for side in distinct):  # else x can cover nothing new
            for j, at_y in useful.items():
                missed &= ~(at_x[j] & at_y[i])
            useful[i] = at_x
    return list(compress(targets, flags_of(missed)))


def interval(graph: IntegerGraph, vertices: list[int]) -> list[int]:
    r"""
    Return the interval of the distinct ``vertices``, in increasing order.

    A large set is a hull set of its hull. There its pairs cover all but the
    members of the certificate, and each member is covered as in its local graph
    (Theorem 7).

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.intervals import interval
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
    for member in certificate(convex).members:
        local = local_graph(convex, member)
        sources = [i for i, v in enumerate(local.vertices) if closure[v] in given]
        missed.update(local.lift(_missed(local.graph, sources + local.anchors)))
    return [v for i, v in enumerate(closure) if i not in missed]


def walk(graph: IntegerGraph, x: int, y: int, through: int | None) -> list[int] | None:
    r"""
    Return a tolled walk from ``x`` to ``y`` that visits ``through``, or ``None``.

    It joins a shortest path from `x` that keeps away from `N[y]` until it ends,
    and the like from `y` (Lemma 1).

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.intervals import walk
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
