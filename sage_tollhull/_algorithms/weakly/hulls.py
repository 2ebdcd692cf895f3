r"""
Weakly toll hulls, and the test for weak convexity

In a connected graph, the weak hull of a set is either its toll hull or `V`
(Theorem 18). So we compute the toll hull, and test in each component whether it is
weakly convex.

EXAMPLES::

    sage: from sage_tollhull._algorithms.weakly.hulls import hull
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: hull(IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 4)]), [1, 3])
    [1, 2, 3]
"""

from __future__ import annotations

from collections.abc import Iterator

from ..._kernel import IntegerGraph, weakly_entering_pair
from ..toll import hulls
from ..tools.masks import flagged, ones
from ..tools.subgraphs import induced_subgraph


def _escapes(
    graph: IntegerGraph, inside: bytearray
) -> Iterator[tuple[list[int], tuple[int, int, int]]]:
    r"""
    Yield each component in which the toll convex set `H` is not weakly convex, with a proof.

    The bytearray ``inside`` has the flags of `H`. The proof is a triple `(x, y, c)`,
    where `x, y \in H` have the vertex `c \notin H` in their weakly toll interval.

    In a connected graph, `H` is weakly convex if and only if no graph `G[H + c]` with
    `c \in N(H)` contains a claw, an induced `K_{1,3}` (Theorem 18(a)). The first such
    `c` gets the full test of Lemma 17. If it passes, then `G[H]` has no claw. For every
    other `c`, it then suffices to test whether the vertices at distance 2 from `c` in
    `G[H + c]` form a clique.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly.hulls import _escapes
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: list(_escapes(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)]), bytearray([1, 1, 1, 0])))
        [([0, 1, 2, 3], (1, 2, 3))]
    """
    if 0 not in inside:
        return
    for component in graph.components():
        in_set = [v for v in component if inside[v]]
        if not 2 < len(in_set) < len(component):
            continue
        convex = induced_subgraph(graph, in_set)
        position = {v: i for i, v in enumerate(in_set)}
        tested: set[frozenset[int]] = set()
        for c in graph.neighborhood(in_set):
            clique = [position[v] for v in graph.neighborhood([c]) if inside[v]]
            if frozenset(clique) in tested:
                continue
            if tested:
                pair = convex.nonadjacent_pair(convex.neighborhood(clique))
            else:
                pair = weakly_entering_pair(convex, clique)
            tested.add(frozenset(clique))
            if pair is not None:
                yield component, (in_set[pair[0]], in_set[pair[1]], c)
                break


def hull(graph: IntegerGraph, vertices: list[int]) -> list[int]:
    r"""
    Return the weak hull of ``vertices``, in increasing order.

    In each component, this is the toll hull if that is weakly convex, and the whole
    component otherwise (Theorem 18).

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly.hulls import hull
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: hull(IntegerGraph(5, [(0, 1), (0, 2), (0, 3)]), [1, 2])
        [0, 1, 2, 3]
    """
    inside = hulls.hull_flags(graph, vertices)
    for component, _ in _escapes(graph, inside):
        for v in component:
            inside[v] = 1
    return ones(inside)


def escape(graph: IntegerGraph, vertices: list[int]) -> tuple[int, int, int] | None:
    r"""
    Return a proof that the set `S` of ``vertices`` is not weakly convex, or ``None`` if it is.

    The proof is a triple `(x, y, v)`, where `x, y \in S` have the vertex `v \notin S`
    in their weakly toll interval.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly.hulls import escape
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: escape(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)]), [0, 1, 2])
        (1, 2, 3)
    """
    if found := hulls.escape(graph, vertices):
        return found
    for _, found in _escapes(graph, flagged(vertices, graph.order)):
        return found
    return None
