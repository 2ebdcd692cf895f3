r"""
The characteristic family

A *clique minimal separator* is a clique `B` such that `G - B` has two or more
components `C` with `N(C) = B`. The separator is *firm* if all components of `G - B` are
concave, and these components are then *lobes*. The *characteristic family* is the set
of minimal lobes, or `\{V\}` if there is no lobe. It is the family that the algorithm of
[Dou2019]_ finds by merging atoms (Theorem 21).

We start from the certificate of the hull number. The sets of type 3 in the family are
the cliques of extreme vertices. Every other set lies in a member of the certificate,
and belongs to the family of the local graph of this member (Theorems 22 and 24).

In small local graphs we merge the atoms that Sage's decomposition finds. This
decomposition takes at least quadratic time, so in the other local graphs we use
:func:`family_by_cuts`.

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

#: The total order of the local graphs that are handled by Sage's decomposition into atoms,
#: which takes a few milliseconds at this size. This budget is what makes the characteristic
#: family use Sage's decomposition by default. Do not remove it as a mere shortcut, even though
#: family_by_cuts() alone would give the same family.
ATOM_BUDGET = 100

Edges = list[tuple[int, int]]


def _component_counts(births: list[int], edges: Edges) -> list[int]:
    r"""
    Return a list whose entry `t` is the number of components of a growing graph at time `t`.

    INPUT:

    - ``births`` -- for each vertex, the time at which it appears; all times are less
      than the number of vertices
    - ``edges`` -- the edges, each of which appears as soon as both its endpoints have
      appeared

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
    Return the positions at which the order of the vertices gives a clique minimal separator.

    For a *cut* `i`, let `C_i` be the set of vertices greater than `i`, and let
    `D_i = V - N[C_i]`. We return the cuts `i` such that `N(C_i)` is a non-empty clique,
    `C_i` and `D_i` are connected, and `N(D_i) = N(C_i)`.

    INPUT:

    - ``last`` -- for each vertex `v`, the largest vertex of `N[v]`
    - ``edges`` -- the edges, as pairs `(u, v)` with `u < v`

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.characteristic_family import _separating_cuts
        sage: _separating_cuts([1, 2, 3, 3], [(0, 1), (1, 2), (2, 3)])
        [1, 2]
    """
    n = len(last)
    # For each cut i we count the vertices of N(C_i), its edges, and its "bad" vertices, which have
    # no neighbor in D_i. A vertex v lies in N(C_i) for v <= i < last[v]. So everything is counted
    # for a range of cuts, and each list stores the change in its count from cut i - 1 to cut i.
    vertices_in, edges_in, bad_in = [0] * n, [0] * n, [0] * n
    attached_from = last.copy()  # the first cut i at which D_i contains a vertex of N[v]
    for u, v in edges:
        attached_from[u] = min(attached_from[u], last[v])
        attached_from[v] = min(attached_from[v], last[u])
        if v < (stop := min(last[u], last[v])):
            edges_in[v] += 1
            edges_in[stop] -= 1
    for v in range(n):
        vertices_in[v] += 1
        vertices_in[last[v]] -= 1
        bad_in[v] += 1
        bad_in[attached_from[v]] -= 1
    counts = zip(accumulate(vertices_in), accumulate(edges_in), accumulate(bad_in), strict=True)
    cuts = [i for i, (k, m, bad) in enumerate(counts) if k and 2 * m == k * (k - 1) and not bad]
    if not cuts:
        return []
    near = _component_counts(last, edges)  # entry i is for D_i
    far = _component_counts(list(reversed(range(n))), edges)[::-1]  # entry i + 1 is for C_i
    return [i for i in cuts if near[i] == far[i + 1] == 1]


def family_by_cuts(local: LocalGraph) -> list[Member]:
    r"""
    Return the characteristic family of the local graph ``local``, without computing atoms.

    Order the vertices by a lexicographic search. Each firm separator then leaves
    exactly two components, and one of them consists of all vertices after some
    position, the *cut* (Theorem 25). We list the cuts that give a clique minimal
    separator, and find the first and the last firm one by binary search, with
    `O(\log n)` tests of concavity. The family consists of the component before the
    first firm cut and the component after the last. If no cut is firm, the family is
    `\{V\}`.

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

    # As the cut increases, near(cut) grows and far(cut) shrinks. A concave component stays concave
    # when it grows (Lemma 20(a)), so the cuts at which both are concave are consecutive.
    low = bisect_left(cuts, True, key=lambda cut: is_concave(graph, near(cut), order))
    high = bisect_left(cuts, True, low, key=lambda cut: not is_concave(graph, far(cut), order))
    if low == high:
        return [Member(order, 2)]
    return [Member(near(cuts[low]), 1), Member(far(cuts[high - 1]), 1)]


def characteristic_family(graph: IntegerGraph) -> list[Member]:
    r"""
    Return the characteristic family of ``graph``, sorted.

    As a check, its granularities must add up to the size of a verified minimum hull set
    (Theorem 22(c)).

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
