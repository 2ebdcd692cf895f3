r"""
Weakly toll convexity

A *weakly toll walk* between non-adjacent `u` and `v` visits one neighbor of `u`
and one of `v`, its *gates*, as often as it likes. Each job here starts from its
answer in toll convexity, and adds the *detours* that leave from a gate and come
back to it. The statements cited are proved in the manual.

EXAMPLES::

    sage: from sage_tollhull._algorithms import weakly
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: weakly.walk(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)]), 1, 2, 3)
    [1, 0, 3, 0, 2]
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from itertools import chain, compress, count

from .._kernel import IntegerGraph, pair_interval, shortest_path, weakly_entering_pair
from . import hulls, intervals
from .covers import CoverSearch
from .members import induced_subgraph
from .poles import poles_of_component
from .tables import TABLE_LIMIT, WeakTable
from .verification import check_limit, failure


def _detours(graph: IntegerGraph, x: int, ends: set[int]) -> Iterator[list[int]]:
    r"""
    Yield the components of `G - N[x]` that share a neighbor with another that meets ``ends``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly import _detours
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: list(_detours(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)]), 1, {1, 2}))
        [[3]]
    """
    parts = intervals.components_beyond(graph, [x])
    if len(parts) > 1:
        met = [not ends.isdisjoint(part) for part in parts]
        gates = Counter(chain.from_iterable(map(graph.neighborhood, compress(parts, met))))
        for part, own in zip(parts, met, strict=True):
            if any(gates[v] > own for v in graph.neighborhood(part)):
                yield part


def interval(graph: IntegerGraph, vertices: list[int]) -> list[int]:
    r"""
    Return the interval of the distinct ``vertices``, in increasing order (Lemma 16).

    This takes at most one search from each of them.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly import interval
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: interval(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)]), [1, 2])
        [0, 1, 2, 3]
    """
    covered = set(intervals.interval(graph, vertices))
    ends = set(vertices)
    most = graph.order
    for i, x in enumerate(vertices):
        if i == 2:  # the hull costs about as much as a search
            most = len(hull(graph, vertices))
        if len(covered) == most:
            break
        covered.update(*_detours(graph, x, ends))
    return sorted(covered)


def walk(graph: IntegerGraph, x: int, y: int, through: int | None) -> list[int] | None:
    r"""
    Return a weakly toll walk from ``x`` to ``y`` that visits ``through``, or ``None``.

    It is a tolled walk, with a detour from one of its gates if need be.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly import walk
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: g = IntegerGraph(5, [(0, 1), (1, 2), (1, 3), (2, 4)])
        sage: walk(g, 0, 2, 3), walk(g, 0, 2, 4)
        ([0, 1, 3, 1, 2], None)
    """
    if (tolled := intervals.walk(graph, x, y, through)) or through is None or x == y:
        return tolled
    part = next((p for p in intervals.components_beyond(graph, [x, y]) if through in p), [])
    gates = set(pair_interval(graph, x, y)).intersection(graph.neighborhood(part))
    if not gates:
        return None
    region = [min(gates), *part]
    path = shortest_path(induced_subgraph(graph, region), 0, region.index(through)) or []
    tolled = intervals.walk(graph, x, y, region[0]) or []
    place = tolled.index(region[0])
    return tolled[:place] + [region[v] for v in path + path[-2::-1]] + tolled[place + 1 :]


def _escapes(
    graph: IntegerGraph, inside: bytearray
) -> Iterator[tuple[list[int], tuple[int, int, int]]]:
    r"""
    Yield each component in which the toll convex set ``inside`` is not weakly convex.

    With it come two vertices of the set, and another in their interval. The first
    neighbor of the set gets the full test. If it passes, the set has no claw, and
    only the second layer of each other neighbor is left to test (Theorem 18).

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly import _escapes
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: list(_escapes(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)]), bytearray([1, 1, 1, 0])))
        [([0, 1, 2, 3], (1, 2, 3))]
    """
    for component in graph.components(list(range(graph.order))) if 0 in inside else ():
        held = [v for v in component if inside[v]]
        if not 2 < len(held) < len(component):
            continue
        convex = induced_subgraph(graph, held)
        position = {v: i for i, v in enumerate(held)}
        tested: set[frozenset[int]] = set()
        for c in graph.neighborhood(held):
            border = [position[v] for v in graph.neighborhood([c]) if inside[v]]
            if frozenset(border) in tested:
                continue
            if tested:
                pair = convex.nonadjacent_pair(convex.neighborhood(border))
            else:
                pair = weakly_entering_pair(convex, border)
            tested.add(frozenset(border))
            if pair is not None:
                yield component, (held[pair[0]], held[pair[1]], c)
                break


def hull(graph: IntegerGraph, vertices: list[int]) -> list[int]:
    r"""
    Return the hull of ``vertices``: in each component, the toll hull or all (Theorem 18).

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly import hull
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: hull(IntegerGraph(5, [(0, 1), (0, 2), (0, 3)]), [1, 2])
        [0, 1, 2, 3]
    """
    inside = hulls.hull_flags(graph, vertices)
    for component, _ in _escapes(graph, inside):
        for v in component:
            inside[v] = 1
    return hulls.ones(inside)


def escape(graph: IntegerGraph, vertices: list[int]) -> tuple[int, int, int] | None:
    r"""
    Return two of ``vertices`` and another vertex in their interval, if there are any.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly import escape
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: escape(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)]), [0, 1, 2])
        (1, 2, 3)
    """
    inside = bytearray(graph.order)
    for v in vertices:
        inside[v] = 1
    weak = (triple for _, triple in _escapes(graph, inside))
    return hulls.escape(graph, vertices) or next(weak, None)


def _bounds(graph: IntegerGraph) -> tuple[list[int], list[int]]:
    r"""
    Return the extreme vertices, and one vertex of each pole that has none (Theorem 19).

    A hull set needs both: in a component with fewer than two cliques of extreme
    vertices, it must hold two vertices that are not adjacent.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly import _bounds
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: _bounds(IntegerGraph(5, [(0, 1), (0, 2), (1, 2), (1, 3), (2, 4), (3, 4)]))
        ([0], [4])
    """
    extreme, selected = [], []
    for component in graph.components(list(range(graph.order))):
        if not (poles := poles_of_component(graph, component)):
            extreme += component
        for pole in poles:
            if (apart := graph.nonadjacent_pair(pole)) is not None:
                selected.append(apart[0])
            elif weakly_entering_pair(graph, pole[:1]) is not None:
                selected.append(pole[0])
            else:
                extreme += pole
    return extreme, selected


def extreme_vertices(graph: IntegerGraph) -> list[int]:
    r"""
    Return the extreme vertices, in increasing order.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly import extreme_vertices
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: extreme_vertices(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)]))
        []
    """
    return sorted(_bounds(graph)[0])


def minimum_hull_set(graph: IntegerGraph) -> list[int]:
    r"""
    Return a verified minimum hull set, in increasing order.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly import minimum_hull_set
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: len(minimum_hull_set(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)])))
        2
    """
    vertices = sorted(chain(*_bounds(graph)))
    if len(hull(graph, vertices)) < graph.order:
        raise failure(graph, "weakly toll hull set")
    return vertices


def minimum_toll_set(graph: IntegerGraph) -> list[int]:
    r"""
    Return a verified least set whose interval is everything, in increasing order.

    A component that its minimum hull set does not cover is searched.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly import minimum_toll_set
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: minimum_toll_set(IntegerGraph(6, [(u, v) for u in (0, 1, 2) for v in (3, 4, 5)]))
        [0, 1]
    """
    parts = []
    for component in graph.components(list(range(graph.order))):
        part = induced_subgraph(graph, component)
        extreme, selected = _bounds(part)
        covers = len(interval(part, extreme + selected)) == part.order
        if not covers:
            check_limit("the toll number needs a search", part.order, TABLE_LIMIT)
        parts.append((component, part, extreme, selected, covers))
    vertices = []
    for component, part, extreme, selected, covers in parts:
        found = extreme + selected
        if not covers:
            search = CoverSearch(WeakTable(part))
            sizes = count(len(extreme) + max(len(selected), 1))
            found = next(filter(None, (search.first(extreme, size) for size in sizes)))
            if len(interval(part, found)) < part.order:
                raise failure(graph, "weakly toll set")
        vertices += [component[v] for v in found]
    return sorted(vertices)
