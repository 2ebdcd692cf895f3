r"""
The hull sets of two vertices

Every local graph has hull number 2 (Theorem 8), so its minimum hull sets are pairs. We
call `y` a *mate* of `x` if `\{x, y\}` is a hull set. Two observations save most of the
work of computing a hull for each pair.

- If the hull `H` of a pair is not `V`, then no pair inside `H` is a hull set.
- If the interval of a pair contains a hull set, then the pair is a hull set too.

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
    Return the vertex ``likely``, followed by the others in order of decreasing distance from ``x``.

    This is the order in which we try vertices as mates of ``x``. A distant vertex tends
    to have a large hull with ``x``, and so rules out many others if it is not a mate.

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
    Yield the vertices `y` such that `\{x, y\}` is a hull set of the connected ``graph``.

    INPUT:

    - ``x`` -- a vertex
    - ``likely`` -- the vertex to try first
    - ``skip`` -- a bytearray; a vertex `y` is not tried if ``skip[y]`` is 1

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
        if 0 in inside:  # the hull is not V, so none of its vertices is a mate of x
            settled = bytearray(map(max, settled, inside))
        else:
            yield y


def hull_pairs(local: LocalGraph, first: tuple[int, int]) -> Iterator[tuple[int, int]]:
    r"""
    Yield the hull sets of two vertices in ``local``, beginning the search with the pair ``first``.

    We compute at most one hull for each pair, and build no table. So the first results
    come quickly even in a large graph.

    EXAMPLES:

    Every hull set contains the anchor::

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
    Return a list whose entry `x` is the bit mask of the mates of `x`.

    This builds a table of all intervals, and so takes quadratic memory.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.toll.hull_pairs import all_mates
        sage: [bin(row) for row in all_mates(IntegerGraph(3, [(0, 1), (1, 2)]))]
        ['0b100', '0b0', '0b1']
    """
    table = SideTable(graph)
    earlier = [0] * graph.order  # entry x is the mask of the mates y < x
    for x in range(graph.order):
        intervals = [table.interval(x, y) for y in range(x)]
        failed = 0  # the union of the hulls of x and y, over the y that are not mates
        # A y with a large interval is tried early: if it is not a mate, it rules out many others.
        for y in sorted(range(x), key=lambda y: -intervals[y].bit_count()):
            interval = intervals[y]
            if interval.bit_count() == 2 or failed >> y & 1:
                continue
            contains_hull_set = (
                interval == table.everything
                or earlier[x] & interval
                or any(earlier[v] & interval for v in bits(interval))
            )
            if contains_hull_set or len(closure := hull(graph, [x, y])) == graph.order:
                earlier[x] |= 1 << y
            else:
                failed |= mask_of(closure)
    return list(map(int.__or__, earlier, transposed(earlier)))
