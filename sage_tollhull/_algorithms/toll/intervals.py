r"""
Intervals of sets, and tolled walks

The interval `[S]` of a set `S` is the union of the intervals `[x, y]` with
`x, y \in S`. For distinct non-adjacent vertices `x` and `y`, the *side* `R(x, y)` is
the component of `y` in `G - N[x]`, together with the neighbors of this component. Apart
from `x` and `y`, the interval `[x, y]` is the intersection of `R(x, y)` and `R(y, x)`
(Lemma 1). So an interval is found by graph searches, without listing any walks.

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

#: For a set of up to this size, one graph search from each vertex is cheaper than the hull.
FEW = 16


def without_surplus_twins(graph: IntegerGraph, vertices: list[int]) -> Iterator[int]:
    r"""
    Yield ``vertices``, but at most two from each class of twins.

    Two vertices are *twins* if they have the same neighbors apart from each other.
    Exchanging two twins is an automorphism, so it preserves intervals in both
    convexities. If a set already contains two twins of a vertex `v`, then adding `v` to
    the set adds only `v` itself to its interval (Lemma 34).

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.intervals import without_surplus_twins
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: star = IntegerGraph(5, [(0, 1), (0, 2), (0, 3), (0, 4)])
        sage: list(without_surplus_twins(star, [0, 1, 2, 3, 4]))
        [0, 1, 2]
    """
    # Non-adjacent twins have the same N(v), and adjacent twins have the same N[v].
    # No set N(u) equals a set N[v], so one table can count both kinds.
    occurrences: dict[frozenset[int], int] = {}
    for v in vertices:
        neighbors = frozenset(graph.neighborhood([v]))
        twins = 0
        for key in neighbors, neighbors | {v}:
            twins += occurrences.setdefault(key, 0)
            occurrences[key] += 1
        if twins < 2:
            yield v


def _outside_interval(graph: IntegerGraph, vertices: list[int]) -> list[int]:
    r"""
    Return `V - [S]` in increasing order, where `S` is the set of ``vertices``.

    One pair often has most of `[S]` in its interval, so we begin with the first and the
    last vertex. The *targets* are the vertices that remain outside. For each `x \in S`,
    one search of `G - N[x]` then gives all sides `R(x, y)`, as bit masks over the
    targets. We remove `R(x, y) \cap R(y, x)` from the targets for each pair, and stop
    as soon as no target is left.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.intervals import _outside_interval
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: _outside_interval(IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 4)]), [0, 1, 3])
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
    # Consecutive vertices of a list tend to be close in the graph, and so to have small intervals.
    # In a random order, the loop below usually ends sooner.
    sources = Random(0).sample(vertices, len(vertices))
    missed = (1 << len(targets)) - 1  # bit k is set while targets[k] is in no interval
    earlier_sides: dict[int, list[int]] = {}  # entry [j][i] is R(sources[j], sources[i])
    for i, x in enumerate(sources):
        if not missed:
            return []
        distinct, at_x = sides(graph, x, sources, targets, {})
        # If no side at x contains a remaining target, then no interval [x, y] contains one.
        if any(side & missed for side in distinct):
            for j, at_y in earlier_sides.items():
                missed &= ~(at_x[j] & at_y[i])
            earlier_sides[i] = at_x
    return list(compress(targets, flags_of(missed)))


def interval(graph: IntegerGraph, vertices: list[int]) -> list[int]:
    r"""
    Return the interval `[S]` of the distinct ``vertices``, in increasing order.

    For a small set `S`, we search the graph once from each vertex of `S`. For a large
    set this would be slow, so we first split the problem into smaller ones:

    - The interval lies in the hull `H` of `S`. It is the same in `G[H]` as in `G`, and
      `S` is a hull set of `G[H]` (Lemma 33).
    - The certificate of `G[H]` gives disjoint concave sets, its members. The interval
      of a hull set contains every vertex outside the members. Inside a member, the
      interval can be computed in the local graph of this member (Theorem 7(a)).

    See :mod:`~sage_tollhull._algorithms.toll.concave_sets` for members and local
    graphs.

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
        missed = set(_outside_interval(graph, vertices))
        return [v for v in range(graph.order) if v not in missed]
    closure = hull(graph, vertices)
    given = set(vertices)
    convex = induced_subgraph(graph, closure)  # G[H], whose vertex i is closure[i]
    missed = set()
    for member in certificate(convex).members:
        local = local_graph(convex, member)
        sources = [i for i, v in enumerate(local.vertices) if closure[v] in given]
        missed.update(local.lift(_outside_interval(local.graph, sources + local.anchors)))
    return [v for i, v in enumerate(closure) if i not in missed]


def walk(graph: IntegerGraph, x: int, y: int, through: int | None) -> list[int] | None:
    r"""
    Return a tolled walk from ``x`` to ``y`` that visits ``through``, or ``None`` if there is none.

    If ``through`` is ``None`` or an endpoint, any shortest path will do. Otherwise
    write `w` for ``through``. Take a shortest path from `x` to `w` that avoids `N[y]`
    before `w`, and a shortest path from `y` to `w` that avoids `N[x]` before `w`. Both
    paths exist if and only if `w \in [x, y]`, and together they form a tolled walk
    (proof of Lemma 1).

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
