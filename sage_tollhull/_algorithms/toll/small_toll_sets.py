r"""
Toll sets of two and three vertices

Let `G` be connected and not complete. An *end* is a module `X` such that `V - N[X]` is
connected and has the neighborhood `N(X)`. A vertex `x` is *good* if `\{x\}` is an end.
Two vertices are a toll set if and only if they are good and not adjacent (Lemma 9).

If no pair is a toll set, then the toll number is 3 exactly in the following cases
(Lemma 11).

- Case 1: some toll set of three vertices contains a good vertex.
- Case 2: three independent vertices are each adjacent to all vertices outside the
  three.
- Case 3: there are three disjoint ends with no edge between them.

:func:`pair_or_likely_triple` takes linear memory. It decides whether a pair suffices,
and then tries a few triples. :func:`triple` decides whether a triple suffices, but
needs a table of intervals.

EXAMPLES::

    sage: from sage_tollhull._algorithms.toll.small_toll_sets import pair_or_likely_triple
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: binary_tree = IntegerGraph(31, [(v, (v - 1) // 2) for v in range(1, 31)])
    sage: len(pair_or_likely_triple(binary_tree))
    3
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from random import Random

from ..._kernel import IntegerGraph, far_module, shortest_path
from ..tools.cover_search import CoverSearch
from ..tools.interval_tables import SideTable
from ..tools.masks import bits, lowest, mask_of
from ..tools.subgraphs import components_beyond, induced_subgraph, non_neighbors
from .good_vertices import common_neighbors, good_vertices
from .intervals import interval
from .poles import entering_endpoints

#: At each choice of a vertex for a likely triple, at most this many vertices are tried.
TRIES = 6


def _good_pair(graph: IntegerGraph, candidates: Iterable[int]) -> list[int]:
    r"""
    Return two non-adjacent good vertices among ``candidates``.

    If there is no such pair, return all good ``candidates``, which then form a clique.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.small_toll_sets import _good_pair
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: _good_pair(IntegerGraph(4, [(0, 1), (1, 2), (2, 3), (3, 0)]), range(4))
        [0, 2]
    """
    good: list[int] = []
    for x in good_vertices(graph, candidates):
        if apart := set(good).difference(graph.neighborhood([x])):
            return [min(apart), x]
        good.append(x)
    return good


def _joined_triples(graph: IntegerGraph) -> Iterator[list[int]]:
    r"""
    Yield the independent triples whose vertices are adjacent to all vertices outside the triple.

    Such a triple is a toll set (case 2 of Lemma 11).

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.small_toll_sets import _joined_triples
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: next(_joined_triples(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)])))
        [1, 2, 3]
    """
    others = {}  # for each vertex x of degree n - 3, the three vertices outside N(x)
    for x in range(graph.order):
        if len(near := graph.neighborhood([x])) == graph.order - 3:
            others[x] = triple = sorted(set(range(graph.order)).difference(near))
            if all(others.get(v) == triple for v in triple):
                yield triple


def _triples_of_ends(graph: IntegerGraph, x: int, y: int) -> Iterator[list[int]]:
    r"""
    Yield triples of ``x``, ``y`` and a vertex that is likely to lie in a third end.

    The vertices ``x`` and ``y`` lie in two ends, and we aim at case 3 of Lemma 11. We
    look for a module far from both, by growing a set from each of three seeds. A
    shortest path from ``x`` to ``y`` is a good seed in a graph of large diameter. The
    seed `\{x, y\}` is better if this path contains a vertex of high degree. The last
    seed is the path without ``x``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.small_toll_sets import _triples_of_ends
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: spider = IntegerGraph(7, [(0, 1), (1, 2), (0, 3), (3, 4), (0, 5), (5, 6)])
        sage: next(_triples_of_ends(spider, 2, 4))
        [2, 4, 6]
    """
    vertices = list(range(graph.order))
    path = shortest_path(graph, x, y) or []
    for seed in path, [x, y], path[1:]:
        if third := far_module(graph, seed, vertices):
            yield [x, y, third[0]]


def _triples_with(graph: IntegerGraph, good: int) -> Iterator[list[int]]:
    r"""
    Yield triples that contain the good vertex ``good`` and are likely to be toll sets.

    We aim at case 1 of Lemma 11. Write `c` for ``good``. For any `v \notin N[c]`, the
    interval `[v, c]` contains the whole side `R(v, c)`. We try to cover the vertices
    outside this side in two ways: by a vertex of the pole opposite to `c`, and by
    replacing `v` with two vertices that have the same side and have the rest in their
    interval.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.small_toll_sets import _triples_with
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: edges = [(0, 1), (1, 2), (1, 3)] + [(u, v) for u in (2, 3) for v in (4, 5, 6)]
        sage: [0, 2, 3] in _triples_with(IntegerGraph(7, edges), 0)
        True
    """
    vertices = list(range(graph.order))
    pole = far_module(graph, [good], vertices)
    yield from _triples_of_ends(graph, pole[0], good)
    # The interval of c and a vertex of the pole contains everything outside the pole.
    # So we look for v in the pole or close to it.
    entering = entering_endpoints(graph, pole, vertices) or ()
    beside = [pole[0], *entering, *graph.neighborhood(pole)]
    tried = []
    for v in non_neighbors(graph, [good], dict.fromkeys(beside))[:TRIES]:
        component = next(C for C in components_beyond(graph, [v]) if good in C)
        neighbors = graph.neighborhood(component)
        rest = sorted(set(vertices).difference(component, neighbors))
        if rest in tried:
            continue
        tried.append(rest)
        yield [good, pole[0], v]
        if len(rest) > 2 and len(graph.components(rest)) == 1:
            # Two non-adjacent good vertices of G[rest] are a toll set of it (Lemma 9).
            # They have the same side as v if they are adjacent to all of N(component).
            alike = common_neighbors(graph, neighbors)
            candidates = [i for i, u in enumerate(rest) if u in alike]
            rest = [rest[i] for i in _good_pair(induced_subgraph(graph, rest), candidates)]
        if len(rest) == 2:
            yield [good, *rest]


def _likely_triples(graph: IntegerGraph, good: list[int]) -> Iterator[list[int]]:
    r"""
    Yield a bounded number of triples that may be toll sets, given the list of ``good`` vertices.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.small_toll_sets import _likely_triples
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: [1, 2, 3] in _likely_triples(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)]), [])
        True
    """
    for c in good[:TRIES]:
        yield from _triples_with(graph, c)
    yield from _joined_triples(graph)
    vertices = list(range(graph.order))
    for start in Random(0).sample(vertices, min(TRIES, graph.order)):
        if first := far_module(graph, [start], vertices):
            yield from _triples_of_ends(graph, first[0], far_module(graph, first, vertices)[0])


def pair_or_likely_triple(graph: IntegerGraph) -> list[int] | None:
    r"""
    Return a minimum toll set of a connected graph that is not complete, or ``None``.

    If the toll number is 2, a pair is always found. If it is 3, a triple is usually
    found. So ``None`` shows only that the toll number is at least 3.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.small_toll_sets import pair_or_likely_triple
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: pair_or_likely_triple(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]))
        [0, 3]
    """
    good = _good_pair(graph, range(graph.order))
    if len(good) == 2 and graph.nonadjacent_pair(good):
        return good
    for triple in _likely_triples(graph, good):
        if len(set(triple)) == 3 and len(interval(graph, triple)) == graph.order:
            return triple
    return None


def ends(table: SideTable) -> dict[int, int]:
    r"""
    Return a dictionary that maps each end `X` to `V - N[X]`, both as bit masks.

    A set `X` is an end if and only if `V - X` is a side at every vertex of `X`. So we
    count the vertices at which each side occurs.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.small_toll_sets import ends
        sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: table = SideTable(IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (2, 4)]))
        sage: [bin(end) for end in ends(table)]
        ['0b1', '0b11000']
    """
    owners: Counter[int] = Counter()  # the number of vertices at which each side occurs
    for x in range(table.graph.order):
        owners.update(table.distinct_sides(x))
    rests = {}
    for side, count in owners.items():
        end = table.everything & ~side
        if end.bit_count() == count:
            rests[end] = side & ~table.near[lowest(end)]
    return rests


def triple(table: SideTable) -> list[int] | None:
    r"""
    Return a toll set of three vertices, or ``None`` if there is none.

    The graph of ``table`` must be connected and not complete, with a toll number of at
    least 3. We test the three cases of Lemma 11, the cheapest first.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.small_toll_sets import triple
        sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: g = IntegerGraph(7, [(u, v) for u in range(3) for v in range(3, 7)])
        sage: h = IntegerGraph(8, [(u, v) for u in range(4) for v in range(4, 8)])
        sage: triple(SideTable(g)), triple(SideTable(h))
        ([0, 1, 2], None)
    """
    if joined := next(_joined_triples(table.graph), None):  # case 2
        return joined
    rests = ends(table)
    firsts = [lowest(end) for end in rests]
    apart = []  # for each end X, the mask of the indices of the ends outside N[X]
    for rest in rests.values():
        apart.append(mask_of(j for j, end in enumerate(rests) if end & rest == end))
    for i in range(len(apart)):  # case 3: three ends, each apart from the other two
        for j in bits(apart[i]):
            if thirds := apart[i] & apart[j]:
                return [firsts[i], firsts[j], firsts[lowest(thirds)]]
    search = CoverSearch(table)
    for end in rests:  # case 1: the good vertices are the ends of size 1
        if end.bit_count() == 1 and (found := search.first([lowest(end)], 3)):
            return found
    return None
