r"""
The hull sets of two vertices

A local graph has hull number 2 (Theorem 8). If a pair fails with hull `H`, so
does every pair inside `H`. If the interval of a pair holds a hull set, the pair
is one too.

EXAMPLES::

    sage: from sage_tollhull._algorithms.toll.concave_sets import LocalGraph
    sage: from sage_tollhull._algorithms.toll.hull_pairs import hull_pairs
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: square = IntegerGraph(4, [(0, 1), (1, 2), (2, 3), (3, 0)])
    sage: list(hull_pairs(LocalGraph(square, [0, 1, 2, 3], None), (1, 3)))
    [(1, 3), (0, 2)]
"""

from __future__ import annotations

from collections.abc import Iterator

from ..._kernel import IntegerGraph
from ..tools.interval_tables import SideTable
from ..tools.masks import bits, mask_of, transposed
from .concave_sets import LocalGraph
from .hulls import hull, hull_flags


def farthest_first(graph: IntegerGraph, x: int, likely: int) -> list[int]:
    r"""
    Return ``likely``, and then the other vertices from the farthest to ``x``.

    As mates of ``x``, far vertices rule out the most when they fail.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.hull_pairs import farthest_first
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: farthest_first(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]), 0, 2)
        [2, 3, 1, 0]
    """
    by_distance = graph.components([x, *range(x), *range(x + 1, graph.order)])[0]
    by_distance.remove(likely)
    return [likely, *reversed(by_distance)]


def mates(graph: IntegerGraph, x: int, likely: int, skip: bytearray) -> Iterator[int]:
    r"""
    Yield the *mates* of ``x`` outside ``skip``: the `y` for which `\{x, y\}` is a hull set.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.toll.hull_pairs import mates
        sage: g = IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 4), (4, 0)])
        sage: list(mates(g, 0, 2, bytearray(5)))
        [2, 3]
    """
    settled = bytearray(skip)
    for v in [x, *graph.neighborhood([x])]:
        settled[v] = 1
    for y in farthest_first(graph, x, likely):
        if settled[y]:
            continue
        inside = hull_flags(graph, [x, y])
        if 0 in inside:  # no vertex of this hull is a mate
            settled = bytearray(map(max, settled, inside))
        else:
            yield y


def hull_pairs(local: LocalGraph, first: tuple[int, int]) -> Iterator[tuple[int, int]]:
    r"""
    Yield the hull sets of two vertices in ``local``, trying the pair ``first`` first.

    Each pair that is tried costs at most one hull, and there is no table.

    EXAMPLES:

    Every hull set holds the anchor::

        sage: from sage_tollhull._algorithms.toll.concave_sets import LocalGraph
        sage: from sage_tollhull._algorithms.toll.hull_pairs import hull_pairs
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: house = IntegerGraph(5, graphs.HouseGraph().edges(labels=False, sort=False))
        sage: list(hull_pairs(LocalGraph(house, [0, 1, 2, 3], 4), (4, 0)))
        [(4, 0), (4, 1)]
    """
    start, likely = first
    done = bytearray(local.graph.order)
    for x in local.anchors or [start, *range(local.graph.order)]:
        if not done[x]:
            for y in mates(local.graph, x, likely, done):
                yield x, y
            done[x] = 1


def all_mates(graph: IntegerGraph) -> list[int]:
    r"""
    Return, for each `x`, the mask of its mates. This takes a table of sides.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.toll.hull_pairs import all_mates
        sage: [bin(row) for row in all_mates(IntegerGraph(3, [(0, 1), (1, 2)]))]
        ['0b100', '0b0', '0b1']
    """
    table = SideTable(graph)
    earlier = [0] * graph.order  # the mates of each vertex that come before it
    for x in range(graph.order):
        intervals = [table.interval(x, y) for y in range(x)]
        failed = 0  # the hulls with x that are not everything
        # Large intervals go first, since they rule out the most when they fail.
        for y in sorted(range(x), key=lambda y: -intervals[y].bit_count()):
            interval = intervals[y]
            if interval.bit_count() == 2 or failed >> y & 1:
                continue
            holds_a_hull_set = (
                interval == table.everything
                or earlier[x] & interval
                or any(earlier[v] & interval for v in bits(interval))
            )
            if holds_a_hull_set or len(closure := hull(graph, [x, y])) == graph.order:
                earlier[x] |= 1 << y
            else:
                failed |= mask_of(closure)
    return list(map(int.__or__, earlier, transposed(earlier)))
