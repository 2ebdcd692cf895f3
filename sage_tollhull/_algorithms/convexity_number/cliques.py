r"""
The maximum proper convex sets of a graph without a clique separator

A connected graph without a clique separator is an *atom*. Its proper convex sets are
its cliques (Lemma 15), so its convexity number is its clique number.

We do not use Sage's ``clique_maximum``, because it is much slower on dense graphs, and
an interrupt can corrupt its memory.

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

#: The maximum order of a component that is given to Sage's decomposition into atoms.
ATOM_LIMIT = 10_000

# In a dense graph, good vertices are costly to find, but a few of them dominate the graph.
# So we find them in batches, of which the first has this size and the later ones are larger.
_FIRST_BATCH = 8

# A set of up to this size is searched for a clique directly, since splitting it into the factors
# of a join would seldom save time.
_SMALL_REGION = 48


def is_atom(graph: IntegerGraph) -> bool:
    r"""
    Return whether the connected ``graph``, which is not complete, has no clique separator.

    Two quick tests decide most graphs. If some `N(v)` is a clique, then it is a clique
    separator. If a connected set of good vertices dominates the graph, then there is no
    clique separator (Lemma 31). Sage's decomposition decides the other graphs.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.convexity_number.cliques import is_atom
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: is_atom(IntegerGraph(6, graphs.LadderGraph(3).edge_iterator(labels=False)))
        False
    """
    for v in range(graph.order):
        if graph.nonadjacent_pair(graph.neighborhood([v])) is None:
            return False
    good: list[int] = []
    others = good_vertices(graph, range(graph.order))
    while more := list(islice(others, _FIRST_BATCH + len(good))):
        good += more
        dominated = len(good) + len(graph.neighborhood(good))
        if dominated == graph.order and len(graph.components(good)) == 1:
            return True
    check_limit("find the convexity number", graph.order, ATOM_LIMIT, "a component to decompose")
    return len(atoms(graph)) == 1


def _join_factors(graph: IntegerGraph, region: list[int]) -> list[list[int]]:
    r"""
    Return the components of the complement of the subgraph induced by ``region``, each sorted.

    This subgraph is the join of these sets, which we call its *factors*.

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


def _larger_clique(graph: IntegerGraph, region: list[int], record: list[int]) -> list[int]:
    r"""
    Return a maximum clique in ``region``, or the clique ``record`` if that is at least as large.

    A maximum clique of a join is a union of maximum cliques of its factors. We search
    each factor on its own, since the running times then add up and do not multiply.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.convexity_number.cliques import _larger_clique
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: paw = IntegerGraph(4, [(0, 1), (1, 2), (1, 3), (2, 3)])
        sage: sorted(_larger_clique(paw, [1, 2, 3], [0, 1])), _larger_clique(paw, [2, 3], [0, 1])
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
    Return a maximum clique of ``graph``.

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
        # Remove a vertex of smallest degree, and search the cliques that contain it. They lie among
        # its remaining neighbors, which are few in a sparse graph.
        last = by_degree.pop()
        others = [v for v in graph.neighborhood([last]) if place[v] < place[last]]
        if 2 * len(others) >= len(by_degree):  # the rest is dense, so we search all of it at once
            return _larger_clique(graph, [*by_degree, last], largest)
        if len(others) >= len(largest):
            largest = _larger_clique(graph, [last, *others], largest)
    return largest
