r"""
Tables of intervals

Computations that look at every pair of vertices represent sets as bit masks, and read
their intervals from a table. Every table provides:

- ``interval(x, y)`` -- the mask of `[x, y]`
- ``between(x, y)`` -- the same mask, except that it may omit `x` and `y`, which is faster
- ``far(x)`` -- the mask of `V - N[x]`. For any other `y`, the interval `[x, y]` is just
  `\{x, y\}` and need not be read.
- ``everything`` -- the mask of `V`
- ``reads`` -- the number of masks that have been read
- ``cost`` -- the number of steps that one read is counted as, for
  :func:`~sage_tollhull._algorithms.tools.limits.step_limit`

For distinct non-adjacent `x` and `y`, the *side* `R(x, y)` is the component of `y` in
`G - N[x]` together with its neighbors. The toll interval `[x, y]` is
`\{x, y\} \cup (R(x, y) \cap R(y, x))` (Lemma 1). One search of `G - N[x]` gives all
sides at `x`. So a :class:`SideTable` stores sides, and reading an interval costs one
``&``.

EXAMPLES::

    sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: bin(SideTable(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)])).interval(0, 2))
    '0b111'
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

from ..._kernel import IntegerGraph, sides
from .masks import mask_of, neighborhoods, transposed

#: The maximum order of a graph for which a table of sides is built.
TABLE_LIMIT = 5000


class UncachedIntervals:
    r"""
    A table that computes each interval of ``graph`` when it is read, by the function ``interval``.

    It stores no intervals, and so works for a graph of any size.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.intervals import interval
        sage: from sage_tollhull._algorithms.tools.interval_tables import UncachedIntervals
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: bin(UncachedIntervals(IntegerGraph(3, [(0, 1), (1, 2)]), interval).everything)
        '0b111'
    """

    def __init__(
        self, graph: IntegerGraph, interval: Callable[[IntegerGraph, list[int]], list[int]]
    ) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: from sage_tollhull._algorithms.tools.interval_tables import UncachedIntervals
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: UncachedIntervals(IntegerGraph(0, []), None).everything
            0
        """
        self.graph = graph
        self.everything = (1 << graph.order) - 1
        self.cost = sum(map(graph.degree, range(graph.order))) // 16  # a read searches the graph
        self.reads = 0
        self._interval = interval

    def interval(self, x: int, y: int) -> int:
        r"""
        Return the interval of ``x`` and ``y``.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.toll.intervals import interval
            sage: from sage_tollhull._algorithms.tools.interval_tables import UncachedIntervals
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: table = UncachedIntervals(IntegerGraph(3, [(0, 1), (1, 2)]), interval)
            sage: bin(table.interval(2, 0)), bin(table.interval(1, 1))
            ('0b111', '0b10')
        """
        self.reads += 1
        return mask_of(self._interval(self.graph, sorted({x, y})))

    between = interval

    def far(self, x: int) -> int:
        r"""
        Return the mask of the vertices outside `N[x]`.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.convexities import TOLL
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: bin(TOLL.table(IntegerGraph(10^4, [(0, 1)])).far(0) & int(0b111))
            '0b100'
        """
        self.reads += 1
        return self.everything ^ mask_of([x, *self.graph.neighborhood([x])])


class SideTable:
    r"""
    A table of the toll intervals of ``graph``, which stores the sides `R(x, y)`.

    The sides at `x` are computed when they are first needed. The whole table has `n^2`
    entries, and its graph searches take `O(nm)` time.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: bin(SideTable(IntegerGraph(3, [(0, 1), (1, 2)])).everything)
        '0b111'
    """

    def __init__(self, graph: IntegerGraph) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: SideTable(IntegerGraph(0, [])).everything
            0
        """
        self.graph = graph
        self.everything = (1 << graph.order) - 1
        self.cost = 1 + graph.order // 1000  # long masks are slower
        self.reads = 0
        self._partners: dict[int, list[int]] = {}
        self._vertices = list(range(graph.order))
        self._sides: list[list[int]] = [[] for _ in self._vertices]  # entry [x][y] is R(x, y)
        self._distinct: list[list[int]] = [[] for _ in self._vertices]  # see distinct_sides()
        self._shared: dict[int, int] = {}  # lets equal masks share one object

    def sides_at(self, x: int) -> list[int]:
        r"""
        Return a list whose entry `y` is the mask of `R(x, y)`, or 0 if `y \in N[x]`.

        Equal sides are the same object, so ``is`` compares them in one step.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: [bin(side) for side in SideTable(IntegerGraph(3, [(0, 1), (1, 2)])).sides_at(0)]
            ['0b0', '0b0', '0b110']
        """
        if not self._sides[x]:
            everyone = self._vertices
            distinct, by_vertex = sides(self.graph, x, everyone, everyone, self._shared)
            self._distinct[x] = distinct
            self._sides[x] = by_vertex  # set last, so an interrupt cannot leave a partial entry
        return self._sides[x]

    def distinct_sides(self, x: int) -> list[int]:
        r"""
        Return the sides at ``x`` without repetition: one for each component of `G - N[x]`.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: claw = SideTable(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)]))
            sage: [bin(side) for side in claw.distinct_sides(1)]
            ['0b101', '0b1001']
        """
        self.sides_at(x)
        return self._distinct[x]

    def interval(self, x: int, y: int) -> int:
        r"""
        Return the interval of ``x`` and ``y``.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: bin(SideTable(IntegerGraph(3, [(0, 1), (1, 2)])).interval(1, 2))
            '0b110'
        """
        return self.between(x, y) | (1 << x) | (1 << y)

    def between(self, x: int, y: int) -> int:
        r"""
        Return the interval of ``x`` and ``y``, without these two vertices.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: bin(SideTable(IntegerGraph(3, [(0, 1), (1, 2)])).between(0, 2))
            '0b10'
        """
        self.reads += 1
        return (self._sides[x] or self.sides_at(x))[y] & (self._sides[y] or self.sides_at(y))[x]

    def far(self, x: int) -> int:
        r"""
        Return the mask of the vertices outside `N[x]`.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.convexities import TOLL
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: bin(TOLL.table(IntegerGraph(3, [(0, 1)])).far(0) & int(0b111))
            '0b100'
        """
        self.reads += 1
        return self.everything ^ self.near[x] ^ (1 << x)

    def partners(self, w: int) -> list[int]:
        r"""
        Return a list whose entry `x` is the mask of all `y` such that `w \in [x, y] - \{x, y\}`.

        We call such vertices `x` and `y` *partners* for `w`.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: [bin(mask) for mask in SideTable(IntegerGraph(3, [(0, 1), (1, 2)])).partners(1)]
            ['0b100', '0b0', '0b1']
        """
        if w not in self._partners:
            toward = [self._endpoints_toward(x, w) for x in self._vertices]
            self._partners[w] = list(map(int.__and__, toward, transposed(toward)))
        return self._partners[w]

    def _endpoints_toward(self, x: int, w: int) -> int:
        r"""
        Return the mask of all `y` such that the side `R(x, y)` contains ``w``.

        TESTS::

            sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: claw = SideTable(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)]))
            sage: bin(claw._endpoints_toward(1, 0)), bin(claw._endpoints_toward(1, 3))
            ('0b1100', '0b1000')
        """
        found = 0
        for side in self.distinct_sides(x):
            if side >> w & 1:
                found |= side
        return found & ~self.near[x]

    @cached_property
    def near(self) -> list[int]:
        r"""
        Return a list whose entry `v` is the mask of `N(v)`.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: [bin(mask) for mask in SideTable(IntegerGraph(2, [(0, 1)])).near]
            ['0b10', '0b1']
        """
        return neighborhoods(self.graph)


#: A table for a graph of any size. The docstring of this module lists what both classes provide.
IntervalTable = UncachedIntervals | SideTable
