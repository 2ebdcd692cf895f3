r"""
The characteristic family, at any size

A clique minimal separator is *firm* if all the components that it leaves are
concave, and these are *lobes*. The merging of atoms ends in the minimal lobes
(Theorem 21 of the manual). Those of type 3 are the cliques of extreme vertices, and
the others are found in the local graphs of the certificate (Theorems 22 and 24).

Small local graphs go to Sage's decomposition. In the others, each firm separator
is a *cut* of one lexicographic search, so two bisections find the first and the
last of them (Theorem 25).

EXAMPLES::

    sage: from sage_tollhull._algorithms.toll.characteristic_family import characteristic_family
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: characteristic_family(IntegerGraph(6, Graph('ECro').edge_iterator(labels=False)))
    [Member(vertices=[0, 1, 3, 4], type=1), Member(vertices=[2], type=3)]
"""

from __future__ import annotations

from bisect import bisect_left
from itertools import accumulate

from ..._host.sage import from_sage
from ..._kernel import IntegerGraph, lexicographic_order
from ..tools.errors import failure
from .atoms import connected_family
from .concave_sets import LocalGraph, Member, granularity, local_graph
from .hull_number import extreme_members, verified_certificate
from .poles import first_pair, is_concave

#: How many vertices of local graphs, in all, Sage decomposes in a few milliseconds.
ATOM_BUDGET = 100

Edges = list[tuple[int, int]]


def _component_counts(births: list[int], edges: Edges) -> list[int]:
    r"""
    Return, for each time `t`, the number of components on the vertices born up to `t`.

    The times of ``births`` are less than the number of vertices.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.characteristic_family import _component_counts
        sage: _component_counts([0, 2, 1], [(0, 1), (1, 2)])
        [1, 2, 1]
    """
    change = [0] * len(births)
    joining: list[Edges] = [[] for _ in births]
    for time in births:
        change[time] += 1
    for edge in edges:
        joining[max(births[edge[0]], births[edge[1]])].append(edge)
    forest = from_sage("DisjointSet")(len(births))
    for time, new_edges in enumerate(joining):
        before = forest.number_of_subsets()
        for u, v in new_edges:
            forest.union(u, v)
        change[time] -= before - forest.number_of_subsets()
    return list(accumulate(change))


def _separating_cuts(last: list[int], edges: Edges) -> list[int]:
    r"""
    Return the cuts at which a clique leaves two components, and both see all of it.

    Each of the ``edges`` has its smaller end first, and ``last[v]`` is the largest
    vertex of `N[v]`. At the cut `i`, the *far* side is the vertices above `i`, the
    separator is their neighborhood, and the *near* side is the rest.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.characteristic_family import _separating_cuts
        sage: _separating_cuts([1, 2, 3, 3], [(0, 1), (1, 2), (2, 3)])
        [1, 2]
    """
    n = len(last)
    # Each of these is counted over a range of cuts, so the lists hold differences.
    vertices_in, edges_in, unseen = [0] * n, [0] * n, [0] * n
    seen_from = last.copy()  # the first cut at which a vertex of N[v] is on the near side
    for u, v in edges:
        seen_from[u] = min(seen_from[u], last[v])
        seen_from[v] = min(seen_from[v], last[u])
        if v < (stop := min(last[u], last[v])):
            edges_in[v] += 1
            edges_in[stop] -= 1
    for v in range(n):
        vertices_in[v] += 1
        vertices_in[last[v]] -= 1
        unseen[v] += 1  # v is in the separator, without a neighbor on the near side
        unseen[seen_from[v]] -= 1
    counts = zip(accumulate(vertices_in), accumulate(edges_in), accumulate(unseen), strict=True)
    cuts = [i for i, (k, m, loose) in enumerate(counts) if k and 2 * m == k * (k - 1) and not loose]
    if not cuts:
        return []
    near = _component_counts(last, edges)
    far = _component_counts(list(reversed(range(n))), edges)[::-1]  # of the vertices from v on
    return [i for i in cuts if near[i] == far[i + 1] == 1]


def family_by_cuts(local: LocalGraph) -> list[Member]:
    r"""
    Return the characteristic family of ``local``, with `O(\log n)` tests (Theorem 25).

    EXAMPLES:

    Two squares that share an edge::

        sage: from sage_tollhull._algorithms.toll.characteristic_family import family_by_cuts
        sage: from sage_tollhull._algorithms.toll.concave_sets import LocalGraph
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: g = IntegerGraph(6, graphs.LadderGraph(3).edge_iterator(labels=False))
        sage: sorted(sorted(C) for C, _ in family_by_cuts(LocalGraph(g, list(range(6)), None)))
        [[0, 3], [2, 5]]
    """
    graph = local.graph
    order = lexicographic_order(graph, first_pair(local)[0])
    edges = graph.edges(order)
    last = list(range(graph.order))
    for u, v in edges:
        last[u] = max(last[u], v)
    cuts = _separating_cuts(last, edges)

    def near(cut: int) -> list[int]:
        return [order[v] for v in range(cut + 1) if last[v] <= cut]

    def far(cut: int) -> list[int]:
        return order[cut + 1 :]

    # A side stays concave as it grows (Lemma 20(a)), so the firm cuts are one run.
    low = bisect_left(cuts, True, key=lambda cut: is_concave(graph, near(cut), order))
    high = bisect_left(cuts, True, low, key=lambda cut: not is_concave(graph, far(cut), order))
    if low == high:
        return [Member(order, 2)]
    return [Member(near(cuts[low]), 1), Member(far(cuts[high - 1]), 1)]


def characteristic_family(graph: IntegerGraph) -> list[Member]:
    r"""
    Return the characteristic family, after checking its granularity against a verified hull set.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.characteristic_family import characteristic_family
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: ladder = IntegerGraph(2000, graphs.LadderGraph(1000).edge_iterator(labels=False))
        sage: characteristic_family(ladder)
        [Member(vertices=[0, 1000], type=1), Member(vertices=[999, 1999], type=1)]
    """
    found, hull_set = verified_certificate(graph)
    family = extreme_members(graph, found.extreme)
    budget = ATOM_BUDGET
    for coarse in found.members:
        local = local_graph(graph, coarse)
        if local.graph.order <= budget:
            budget -= local.graph.order
            members = connected_family(local.graph)
        else:
            members = family_by_cuts(local)
        for member in members:
            if member.vertices != local.anchors:
                family.append(Member(sorted(local.lift(member.vertices)), member.type))
    if granularity(family) != len(hull_set):
        raise failure(graph, "characteristic family")
    return sorted(family)
