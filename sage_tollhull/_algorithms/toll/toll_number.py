r"""
Minimum toll sets

A *toll set* is a set `S` with `[S] = V`, and the *toll number* is the minimum size of a
toll set. To get a minimum toll set, take the extreme vertices, and a minimum toll set
of each local graph without its anchor (Theorem 7(c)). Every local graph has a toll
number between 2 and 6 (Theorem 8).

In each local graph we first look for a toll set of two or three vertices, by methods
that need only linear memory. If they find none, we replace each large module by a few
twins, which does not change the toll number (Lemma 12). We then search exhaustively in
a table of intervals.

EXAMPLES::

    sage: from sage_tollhull._algorithms.toll.toll_number import minimum_toll_set
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: minimum_toll_set(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]))
    [0, 3]
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from functools import reduce
from itertools import combinations, product
from operator import or_

from ..._kernel import IntegerGraph, far_module, pair_interval
from ..tools.cover_search import CoverSearch
from ..tools.errors import failure
from ..tools.interval_tables import TABLE_LIMIT, SideTable
from ..tools.limits import check_limit
from ..tools.masks import bits, lowest, mask_of, neighborhoods
from ..tools.subgraphs import induced_subgraph
from .concave_sets import LocalGraph, local_graph
from .intervals import interval
from .poles import Certificate, certificate, entering_endpoints, first_pair
from .small_toll_sets import ends, pair_or_likely_triple, triple

# A local graph has a toll set of at most 6 vertices (Theorem 8), so a module needs no more twins.
_MAX_TWINS = 6


def _without_a_table(local: LocalGraph) -> list[int] | None:
    r"""
    Return a minimum toll set of the local graph ``local``, or ``None`` if the quick methods fail.

    These methods take linear memory. They always succeed if the toll number is 2, and
    usually if it is 3.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.concave_sets import LocalGraph
        sage: from sage_tollhull._algorithms.toll.toll_number import _without_a_table
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: _without_a_table(LocalGraph(IntegerGraph(3, [(0, 1), (1, 2)]), [0, 1], 2))
        [2, 0]
    """
    pair = first_pair(local)
    if len(pair_interval(local.graph, *pair)) == local.graph.order:
        return list(pair)
    return pair_or_likely_triple(local.graph)


def _modules(graph: IntegerGraph, root: int) -> Iterator[list[int]]:
    r"""
    Yield ``[root]``, and the modules that are maximal among the modules without ``root``.

    The ``graph`` must be connected.

    All vertices of such a module have the same distance from ``root``. So we start from
    the layers of vertices at equal distance, and split each set until all its vertices
    have the same neighbors outside it.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.toll_number import _modules
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: sorted(_modules(IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (2, 4)]), 0))
        [[0], [1], [2], [3, 4]]
    """
    near = neighborhoods(graph)
    parts = []
    layer = reached = 1 << root
    while layer:
        parts.append(list(bits(layer)))
        layer = reduce(or_, [near[v] for v in parts[-1]]) & ~reached
        reached |= layer
    while parts:
        part = parts.pop()
        outside = ~mask_of(part)
        alike = defaultdict(list)
        for v in part:
            alike[near[v] & outside].append(v)
        if len(alike) == 1:
            yield part
        else:
            parts += alike.values()


def _small_toll_set(graph: IntegerGraph) -> list[int] | None:
    r"""
    Return a minimum toll set of ``graph`` if the toll number is at most 3, and ``None`` otherwise.

    The ``graph`` need not be connected, or a local graph.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.toll_number import _small_toll_set
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: _small_toll_set(IntegerGraph(3, [])), _small_toll_set(IntegerGraph(4, []))
        ([0, 1, 2], None)
    """
    found = certificate(graph)
    if len(found.extreme) + len(found.selected) > 3:  # the hull number is a lower bound
        return None
    vertices = list(found.extreme)
    for member in found.members:
        local = local_graph(graph, member)
        toll_set = _without_a_table(local) or triple(SideTable(local.graph))
        if toll_set is None:
            return None
        vertices += local.lift(toll_set)
    return vertices if len(vertices) <= 3 else None


def _with_small_modules(graph: IntegerGraph, root: int) -> tuple[IntegerGraph, list[list[int]]]:
    r"""
    Return a graph with the same toll number as the local ``graph``, but with small modules.

    The vertex ``root`` must not be universal. Each maximal module without ``root`` is
    replaced by at most six twins. If such a module has two or more vertices, then it is
    not concave. The toll number of the graph then depends only on whether the module is
    a clique, and on whether its own toll number is 1, 2, 3 or more. The twins preserve
    both (Lemma 12).

    OUTPUT: the new graph, and a list of *representatives* for each module. These are
    vertices of the module, one for each twin. The new graph numbers the twins
    consecutively, module by module. A toll set that has `k` twins of a module
    corresponds to a toll set of ``graph`` that has the first `k` representatives.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.toll_number import _with_small_modules
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: g = IntegerGraph(60, [(u, v) for u in range(30) for v in range(30, 60)])
        sage: _with_small_modules(g, 0)[0].order
        13
    """
    groups: list[list[int]] = []
    twins: list[range] = []
    edges: list[tuple[int, int]] = []
    for module in _modules(graph, root):
        # If the module has a toll set of at most 3 vertices, these are its representatives.
        if len(module) > 2 and (small := _small_toll_set(induced_subgraph(graph, module))):
            module = [module[i] for i in small]
        # Unless the module is a clique, its first two representatives must be non-adjacent.
        pair = graph.nonadjacent_pair(module)
        groups.append(list(dict.fromkeys([*(pair or ()), *module]))[:_MAX_TWINS])
        low = twins[-1].stop if twins else 0
        twins.append(range(low, low + len(groups[-1])))
        if pair is None:
            edges += combinations(twins[-1], 2)
    for i, j in graph.edges([group[0] for group in groups]):
        edges += product(twins[i], twins[j])
    return IntegerGraph(twins[-1].stop, edges), groups


def _toll_set_from_poles(graph: IntegerGraph, start: int) -> list[int]:
    r"""
    Return a toll set of at most six vertices in the local ``graph``; it need not be minimum.

    One vertex from each pole covers everything outside the poles. A pole of two or more
    vertices is not concave, so we add a pair whose interval contains it (proof of
    Theorem 8).

    The first pole is found by a search from the vertex ``start``. If ``start`` alone
    can serve as the second pole, we use it, because it needs no additional pair.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.toll_number import _toll_set_from_poles
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: g = IntegerGraph(8, [(u, v) for u in range(4) for v in range(4, 8)])
        sage: _toll_set_from_poles(g, 0)
        [0, 1, 4, 7]
    """
    vertices = list(range(graph.order))
    first = far_module(graph, [start], vertices)
    missed = graph.order - len(pair_interval(graph, first[0], start))
    if missed == len(first) - 1:  # the interval contains everything outside the first pole
        second = [start]
    else:
        second = far_module(graph, first, vertices)
    found = set()
    for pole in first, second:
        found.add(pole[0])
        if len(pole) > 1:
            found.update(entering_endpoints(graph, pole, vertices) or ())
    return sorted(found)


def _large_toll_set(table: SideTable) -> list[int]:
    r"""
    Return a minimum toll set of a local graph whose toll number is at least 4.

    The poles give a toll set of at most six vertices, and we search the ``table`` of
    intervals for a smaller one.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.toll_number import _large_toll_set
        sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: g = IntegerGraph(8, [(u, v) for u in range(4) for v in range(4, 8)])
        sage: _large_toll_set(SideTable(g))
        [0, 1, 4, 7]
    """
    small_first = sorted(ends(table), key=int.bit_count)
    upper = _toll_set_from_poles(table.graph, lowest(small_first[0]))
    if len(upper) <= 4:
        return upper
    likely = mask_of([*upper, *map(lowest, small_first)])
    search = CoverSearch(table, upper)
    for size in range(4, len(upper)):
        for allowed in likely, table.everything:  # first among a few vertices, then among all
            if found := search.first([], size, allowed):
                return found
    return upper


def _search(local: LocalGraph) -> list[int]:
    r"""
    Search exhaustively for a minimum toll set of a local graph whose toll number is at least 3.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.concave_sets import LocalGraph
        sage: from sage_tollhull._algorithms.toll.toll_number import _search
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: g = IntegerGraph(13, Graph('LFz_wCA?_B_M?[').edges(labels=False, sort=False))
        sage: len(_search(LocalGraph(g, list(range(13)), None)))
        6
    """
    graph, groups = _with_small_modules(local.graph, first_pair(local)[0])
    table = SideTable(graph)
    twins = triple(table) or _large_toll_set(table)
    # Return to the local graph: replace each twin by the next representative of its module.
    group_of = [i for i, group in enumerate(groups) for _ in group]
    representatives = list(map(iter, groups))
    return [next(representatives[group_of[v]]) for v in twins]


def verified_toll_set(graph: IntegerGraph, found: Certificate) -> list[int]:
    r"""
    Return a minimum toll set in increasing order, given the certificate ``found`` of ``graph``.

    Before the set is returned, we verify that its interval is `V`.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.poles import certificate
        sage: from sage_tollhull._algorithms.toll.toll_number import verified_toll_set
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: g = IntegerGraph(3, [(0, 1), (1, 2)])
        sage: verified_toll_set(g, certificate(g))
        [0, 2]
    """
    vertices = list(found.extreme)
    to_search = []  # the searches come last, so that a LimitError never follows a long wait
    for member in found.members:
        local = local_graph(graph, member)
        if toll_set := _without_a_table(local):
            vertices += local.lift(toll_set)
        else:
            check_limit("find the toll number", local.graph.order, TABLE_LIMIT)
            to_search.append(local)
    for local in to_search:
        vertices += local.lift(_search(local))
    if len(interval(graph, vertices)) < graph.order:
        raise failure(graph, "toll set")
    return sorted(vertices)


def minimum_toll_set(graph: IntegerGraph) -> list[int]:
    r"""
    Return a verified minimum toll set, in increasing order.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.toll_number import minimum_toll_set
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: g = IntegerGraph(7, [(u, v) for u in range(3) for v in range(3, 7)])
        sage: minimum_toll_set(g)
        [0, 1, 2]
    """
    return verified_toll_set(graph, certificate(graph))
