r"""
The two convexities

A :class:`Convexity` is a record of the functions that differ between toll convexity and
weakly toll convexity. A caller chooses ``TOLL`` or ``WEAKLY_TOLL`` once, and the rest
of its code then works for both.

EXAMPLES::

    sage: from sage_tollhull._algorithms.convexities import convexity
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: claw = IntegerGraph(4, [(0, 1), (0, 2), (0, 3)])
    sage: [convexity(weakly).interval(claw, [1, 2]) for weakly in (False, True)]
    [[0, 1, 2], [0, 1, 2, 3]]
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from .._kernel import IntegerGraph
from .toll import hull_number, hulls, intervals, poles, toll_number
from .tools.interval_tables import TABLE_LIMIT, IntervalTable, SideTable, UncachedIntervals
from .weakly import hull_number as weak_hull_number
from .weakly import hulls as weak_hulls
from .weakly import intervals as weak_intervals
from .weakly import toll_number as weak_toll_number
from .weakly.interval_tables import WeakTable


class Convexity(NamedTuple):
    r"""
    The basic functions of one convexity.

    Each function takes the graph as its first argument. Sets of vertices are returned
    as lists in increasing order. The fields are:

    - ``name`` -- ``'toll'`` or ``'weakly toll'``, for messages
    - ``interval`` -- returns the interval `[S]` of a set `S`
    - ``walk`` -- returns a walk of this convexity between two vertices, through a third
      vertex if one is given, or ``None`` if there is no such walk
    - ``hull`` -- returns the smallest convex set that contains `S`
    - ``escape`` -- returns `(x, y, v)` with `x, y \in S` and `v \in [x, y] - S`, or
      ``None`` if `S` is convex
    - ``extreme_vertices`` -- returns the vertices `v` such that `V - v` is convex
    - ``minimum_hull_set`` -- returns a smallest set whose hull is `V`
    - ``minimum_toll_set`` -- returns a smallest set whose interval is `V`
    - ``side_table`` -- returns a table of the intervals of all pairs, in quadratic
      memory

    EXAMPLES::

        sage: from sage_tollhull._algorithms.convexities import WEAKLY_TOLL
        sage: WEAKLY_TOLL.name
        'weakly toll'
    """

    name: str
    interval: Callable[[IntegerGraph, list[int]], list[int]]
    walk: Callable[[IntegerGraph, int, int, int | None], list[int] | None]
    hull: Callable[[IntegerGraph, list[int]], list[int]]
    escape: Callable[[IntegerGraph, list[int]], tuple[int, int, int] | None]
    extreme_vertices: Callable[[IntegerGraph], list[int]]
    minimum_hull_set: Callable[[IntegerGraph], list[int]]
    minimum_toll_set: Callable[[IntegerGraph], list[int]]
    side_table: Callable[[IntegerGraph], SideTable]

    def table(self, graph: IntegerGraph) -> IntervalTable:
        r"""
        Return a table that gives the interval of each pair of vertices of ``graph``.

        Above ``TABLE_LIMIT`` vertices, a stored table would take too much memory. The
        table then computes each interval when it is read.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.convexities import TOLL
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: bin(TOLL.table(IntegerGraph(10^5, [(0, 1), (1, 2)])).interval(0, 2))
            '0b111'
        """
        if graph.order <= TABLE_LIMIT:
            return self.side_table(graph)
        return UncachedIntervals(graph, self.interval)

    def rounds(self, graph: IntegerGraph, vertices: list[int]) -> list[list[int]]:
        r"""
        Return the vertices that each round adds on the way from ``vertices`` to their hull.

        A round replaces the set `S` by its interval `[S]`. The result lists the
        non-empty sets among `[S] - S`, `[[S]] - [S]`, and so on.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.convexities import TOLL
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: TOLL.rounds(IntegerGraph(5, [(u, v) for u in (0, 1, 2) for v in (3, 4)]), [0, 1])
            [[3, 4], [2]]
        """
        added = []
        while len(larger := self.interval(graph, vertices)) > len(vertices):
            added.append(sorted(set(larger).difference(vertices)))
            vertices = larger
        return added


TOLL = Convexity(
    name="toll",
    interval=intervals.interval,
    walk=intervals.walk,
    hull=hulls.hull,
    escape=hulls.escape,
    extreme_vertices=poles.extreme_vertices,
    minimum_hull_set=hull_number.by_poles,
    minimum_toll_set=toll_number.minimum_toll_set,
    side_table=SideTable,
)

WEAKLY_TOLL = Convexity(
    name="weakly toll",
    interval=weak_intervals.interval,
    walk=weak_intervals.walk,
    hull=weak_hulls.hull,
    escape=weak_hulls.escape,
    extreme_vertices=weak_hull_number.extreme_vertices,
    minimum_hull_set=weak_hull_number.minimum_hull_set,
    minimum_toll_set=weak_toll_number.minimum_toll_set,
    side_table=WeakTable,
)


def convexity(weakly: bool) -> Convexity:
    r"""
    Return ``WEAKLY_TOLL`` if ``weakly`` is true, and ``TOLL`` otherwise.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.convexities import convexity
        sage: convexity(False).name
        'toll'
    """
    return WEAKLY_TOLL if weakly else TOLL
