r"""
Minimum toll sets

A *toll set* is a set whose pairs' intervals cover the graph, and the *toll
number* is the least size of one. A minimum toll set consists of the extreme
vertices and a minimum toll set of each local graph, less the anchors. A local
graph needs from 2 to 6 vertices (Theorem 8 of the manual).

Sets of two and three mostly come without a table. The other local graphs get an
exact search, after each large module has given way to a few twins (Lemma 12).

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

# No local graph needs more vertices (Theorem 8), so no module needs more stand-ins.
_MOST = 6


def _without_a_table(local: LocalGraph) -> list[int] | None:
    r"""
    Return a minimum toll set of ``local`` if linear memory finds one.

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
    Yield ``[root]`` and the maximal modules without it; ``graph`` is connected.

    Each lies at one distance from ``root``. The layers are split until no vertex
    outside a part tells two of its vertices apart.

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


def _at_most_three(graph: IntegerGraph) -> list[int] | None:
    r"""
    Return a minimum toll set of any ``graph`` if it has at most three vertices.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.toll_number import _at_most_three
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: _at_most_three(IntegerGraph(3, [])), _at_most_three(IntegerGraph(4, []))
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


def _shrunk(graph: IntegerGraph, root: int) -> tuple[IntegerGraph, list[list[int]]]:
    r"""
    Return a graph with the toll number of the local ``graph``, and twins for its modules.

    The modules are not concave, and so can be replaced (Lemma 12).

    The vertex ``root`` is not universal. The list has the *stand-ins* of each
    module, which the new graph numbers one after the other. To take `k` of those
    twins is to take the first `k` stand-ins.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.toll_number import _shrunk
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: g = IntegerGraph(60, [(u, v) for u in range(30) for v in range(30, 60)])
        sage: _shrunk(g, 0)[0].order
        13
    """
    groups: list[list[int]] = []
    twins: list[range] = []
    edges: list[tuple[int, int]] = []
    for module in _modules(graph, root):
        # Only this matters: whether the module is a clique, and its toll number up to 4.
        if len(module) > 2 and (small := _at_most_three(induced_subgraph(graph, module))):
            module = [module[i] for i in small]
        pair = graph.nonadjacent_pair(module)  # if there is one, two stand-ins must be such a pair
        groups.append(list(dict.fromkeys([*(pair or ()), *module]))[:_MOST])
        low = twins[-1].stop if twins else 0
        twins.append(range(low, low + len(groups[-1])))
        if pair is None:
            edges += combinations(twins[-1], 2)
    for i, j in graph.edges([group[0] for group in groups]):
        edges += product(twins[i], twins[j])
    return IntegerGraph(twins[-1].stop, edges), groups


def _from_poles(graph: IntegerGraph, start: int) -> list[int]:
    r"""
    Return a toll set of a local ``graph``: a vertex of each pole, and pairs that enter them.

    This is the set in the proof of Theorem 8.

    One pole is far from ``start``, and the other is ``start`` itself if that is good.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.toll_number import _from_poles
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: _from_poles(IntegerGraph(8, [(u, v) for u in range(4) for v in range(4, 8)]), 0)
        [0, 1, 4, 7]
    """
    vertices = list(range(graph.order))
    first = far_module(graph, [start], vertices)
    missed = graph.order - len(pair_interval(graph, first[0], start))
    if missed == len(first) - 1:  # only the rest of that pole
        second = [start]
    else:
        second = far_module(graph, first, vertices)
    found = set()
    for pole in first, second:
        found.add(pole[0])
        if len(pole) > 1:
            found.update(entering_endpoints(graph, pole, vertices) or ())
    return sorted(found)


def _four_to_six(table: SideTable) -> list[int]:
    r"""
    Return a minimum toll set of a local graph that no triple covers.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.toll_number import _four_to_six
        sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: g = IntegerGraph(8, [(u, v) for u in range(4) for v in range(4, 8)])
        sage: _four_to_six(SideTable(g))
        [0, 1, 4, 7]
    """
    small_first = sorted(ends(table), key=int.bit_count)
    upper = _from_poles(table.graph, lowest(small_first[0]))
    if len(upper) <= 4:
        return upper
    likely = mask_of([*upper, *map(lowest, small_first)])
    search = CoverSearch(table, upper)
    for size in range(4, len(upper)):
        for allowed in likely, table.everything:  # a short search first, then all of it
            if found := search.first([], size, allowed):
                return found
    return upper


def _search(local: LocalGraph) -> list[int]:
    r"""
    Return a minimum toll set of a local graph that no pair covers.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.concave_sets import LocalGraph
        sage: from sage_tollhull._algorithms.toll.toll_number import _search
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: g = IntegerGraph(13, Graph('LFz_wCA?_B_M?[').edges(labels=False, sort=False))
        sage: len(_search(LocalGraph(g, list(range(13)), None)))
        6
    """
    graph, groups = _shrunk(local.graph, first_pair(local)[0])
    table = SideTable(graph)
    twins = triple(table) or _four_to_six(table)
    # Back in the local graph, each twin becomes the next stand-in of its module.
    group_of = [i for i, group in enumerate(groups) for _ in group]
    stand_ins = list(map(iter, groups))
    return [next(stand_ins[group_of[v]]) for v in twins]


def verified_toll_set(graph: IntegerGraph, found: Certificate) -> list[int]:
    r"""
    Return a minimum toll set in increasing order, from the certificate ``found``.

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
