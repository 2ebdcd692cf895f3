r"""
The largest convex sets of an atom

Without a clique separator, the proper convex sets are the cliques (Lemma 15 of the
manual). Most such graphs are known by their good vertices, and Sage decides the rest.
Sage's ``clique_maximum`` is not used: it is much slower on dense graphs, and an
interrupt can corrupt its memory.

EXAMPLES::

    sage: from sage_tollhull._algorithms.convexity_number.cliques import is_atom, largest_clique
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: square = IntegerGraph(4, [(0, 1), (1, 2), (2, 3), (3, 0)])
    sage: is_atom(square), len(largest_clique(square))
    (True, 2)
"""

from __future__ import annotations

from itertools import islice

from ..._kernel import CliqueSearch, IntegerGraph
from ..toll.atoms import atoms
from ..toll.good_vertices import good_vertices
from ..tools.limits import check_limit

#: The most vertices of a component that goes to Sage, for its atoms.
ATOM_LIMIT = 10_000

# Good vertices are costly in a dense graph, where a few suffice. So they come in growing batches.
_FIRST_BATCH = 8

# Up to this size, the search for a clique seldom costs more than looking for the factors of a join.
_SMALL_REGION = 48


def is_atom(graph: IntegerGraph) -> bool:
    r"""
    Return whether the connected ``graph``, which is not complete, has no clique separator.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.convexity_number.cliques import is_atom
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: is_atom(IntegerGraph(6, graphs.LadderGraph(3).edge_iterator(labels=False)))
        False
    """
    for v in range(graph.order):
        if graph.nonadjacent_pair(graph.neighborhood([v])) is None:  # then N(v) separates
            return False
    good: list[int] = []
    others = good_vertices(graph, range(graph.order))
    while more := list(islice(others, _FIRST_BATCH + len(good))):
        good += more
        dominated = len(good) + len(graph.neighborhood(good))
        if dominated == graph.order and len(graph.components(good)) == 1:  # Lemma 31
            return True
    check_limit("find the convexity number", graph.order, ATOM_LIMIT, "a component to decompose")
    return len(atoms(graph)) == 1


def _join_factors(graph: IntegerGraph, region: list[int]) -> list[list[int]]:
    r"""
    Return the components of the complement of ``region``, each sorted.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.convexity_number.cliques import _join_factors
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: _join_factors(IntegerGraph(4, [(0, 1), (1, 2), (2, 3), (3, 0)]), [3, 2, 1, 0])
        [[1, 3], [0, 2]]
    """
    unreached = set(region)
    factors = []
    for start in region:
        if start not in unreached:
            continue
        unreached.remove(start)
        factor = [start]
        for v in factor:
            if not unreached:
                break
            missed = unreached.difference(graph.neighborhood([v]))
            unreached -= missed
            factor += missed
        factors.append(sorted(factor))
    return factors


def _beat(graph: IntegerGraph, region: list[int], record: list[int]) -> list[int]:
    r"""
    Return a largest clique in ``region``, or the clique ``record`` if that is no smaller.

    The cliques of the factors of a join add up. Searched together, their times would multiply.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.convexity_number.cliques import _beat
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: paw = IntegerGraph(4, [(0, 1), (1, 2), (1, 3), (2, 3)])
        sage: sorted(_beat(paw, [1, 2, 3], [0, 1])), _beat(paw, [2, 3], [0, 1])
        ([1, 2, 3], [0, 1])
    """
    factors = [region] if len(region) <= _SMALL_REGION else _join_factors(graph, region)
    *others, largest_factor = sorted(factors, key=len)
    clique = []
    for factor in others:
        clique += CliqueSearch(graph, factor).beat(0)
    clique += CliqueSearch(graph, largest_factor).beat(max(len(record) - len(clique), 0))
    return clique if len(clique) > len(record) else record


def largest_clique(graph: IntegerGraph) -> list[int]:
    r"""
    Return a largest clique of ``graph``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.convexity_number.cliques import largest_clique
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: sorted(largest_clique(IntegerGraph(4, [(0, 1), (1, 2), (1, 3), (2, 3)])))
        [1, 2, 3]
    """
    by_degree = sorted(range(graph.order), key=graph.degree, reverse=True)
    place = {v: i for i, v in enumerate(by_degree)}
    largest: list[int] = []
    while by_degree:
        # The cliques of the last vertex have only vertices of larger degree, which are few.
        last = by_degree.pop()
        others = [v for v in graph.neighborhood([last]) if place[v] < place[last]]
        if 2 * len(others) >= len(by_degree):  # what is left is dense, so one search takes it all
            return _beat(graph, [*by_degree, last], largest)
        if len(others) >= len(largest):
            largest = _beat(graph, [last, *others], largest)
    return largest
