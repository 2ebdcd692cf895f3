r"""
Toll sets of two and three vertices

Two vertices cover a connected graph exactly when they are *good* and not
adjacent (Lemma 9 of the manual). Three do so in one of three ways (Lemma 11):
one of them is good, they are independent and see all other vertices, or there
are three *ends* that keep apart. Pairs are decided in linear memory. Triples
are first guessed in linear memory, and decided with a table.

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

#: How many starts, good vertices or neighbors of a pole the guesses try.
TRIES = 6


def _good_pair(graph: IntegerGraph, candidates: Iterable[int]) -> list[int]:
    r"""
    Return two good non-adjacent ``candidates``, or else the clique of all good ones.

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
    Yield independent triples that see all other vertices: case 2 of Lemma 11.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.small_toll_sets import _joined_triples
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: next(_joined_triples(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)])))
        [1, 2, 3]
    """
    others = {}  # of the vertices that miss exactly two
    for x in range(graph.order):
        if len(near := graph.neighborhood([x])) == graph.order - 3:
            others[x] = triple = sorted(set(range(graph.order)).difference(near))
            if all(others.get(v) == triple for v in triple):
                yield triple


def _triples_of_ends(graph: IntegerGraph, x: int, y: int) -> Iterator[list[int]]:
    r"""
    Yield ``x`` and ``y``, which lie in ends, with likely third ends: case 3 of Lemma 11.

    A shortest path between them finds one on a long graph, and growing both at
    once keeps clear of hubs.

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
    Yield likely triples that hold the vertex ``good``: case 1 of Lemma 11.

    With any `v`, it covers the side `R(v, good)`. The rest needs a second side,
    or a pair of its own that has the same side.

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
    # With good, a vertex of the pole misses only the pole, so v is sought close to it.
    entering = entering_endpoints(graph, pole, vertices) or ()
    beside = [pole[0], *entering, *graph.neighborhood(pole)]
    tried = []
    for v in non_neighbors(graph, [good], dict.fromkeys(beside))[:TRIES]:
        part = next(part for part in components_beyond(graph, [v]) if good in part)
        border = graph.neighborhood(part)
        rest = sorted(set(vertices).difference(part, border))
        if rest in tried:
            continue
        tried.append(rest)
        yield [good, pole[0], v]
        if len(rest) > 2 and len(graph.components(rest)) == 1:
            # Look for a pair that covers the rest (Lemma 9), and still has the side of v.
            alike = common_neighbors(graph, border)
            candidates = [i for i, u in enumerate(rest) if u in alike]
            rest = [rest[i] for i in _good_pair(induced_subgraph(graph, rest), candidates)]
        if len(rest) == 2:
            yield [good, *rest]


def _likely_triples(graph: IntegerGraph, good: list[int]) -> Iterator[list[int]]:
    r"""
    Yield a bounded number of triples that may cover ``graph``.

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

    A set of two is always found, and a set of three nearly always.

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
    Return each end `X`, with the rest `V - N[X]`.

    An end is what a side leaves out, if all its vertices have that side.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.small_toll_sets import ends
        sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: table = SideTable(IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (2, 4)]))
        sage: [bin(end) for end in ends(table)]
        ['0b1', '0b11000']
    """
    owners: Counter[int] = Counter()  # how many vertices have each side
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
    Return three vertices that cover a graph which no pair covers, or ``None`` if none do.

    The graph is connected and not complete.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.small_toll_sets import triple
        sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: g = IntegerGraph(7, [(u, v) for u in range(3) for v in range(3, 7)])
        sage: h = IntegerGraph(8, [(u, v) for u in range(4) for v in range(4, 8)])
        sage: triple(SideTable(g)), triple(SideTable(h))
        ([0, 1, 2], None)
    """
    if joined := next(_joined_triples(table.graph), None):  # case 2 of Lemma 11
        return joined
    rests = ends(table)
    firsts = [lowest(end) for end in rests]
    apart = []  # for each end, the numbers of the ends that lie in its rest
    for rest in rests.values():
        apart.append(mask_of(j for j, end in enumerate(rests) if end & rest == end))
    for i in range(len(apart)):  # case 3 is a triangle in this relation
        for j in bits(apart[i]):
            if thirds := apart[i] & apart[j]:
                return [firsts[i], firsts[j], firsts[lowest(thirds)]]
    search = CoverSearch(table)
    for end in rests:  # case 1: a good vertex is an end by itself
        if end.bit_count() == 1 and (found := search.first([lowest(end)], 3)):
            return found
    return None
