r"""
Tables of intervals

The jobs that look at every pair of vertices work on sets as bit masks, and take
their intervals from a table. A table fills as it is read.

For non-adjacent `x` and `y`, the *side* `R(x, y)` is the component of `y` in
`G - N[x]` together with its neighbors, and the toll interval `[x, y]` is
`\{x, y\} \cup (R(x, y) \cap R(y, x))`. One search of `G - N[x]` gives all the
sides at `x`, and an interval then costs one ``&``.

EXAMPLES::

    sage: from sage_tollhull._algorithms.tables import SideTable
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: bin(SideTable(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)])).interval(0, 2))
    '0b111'
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from functools import cached_property

from .._kernel import IntegerGraph, pair_interval, sides
from .masks import bits, mask_of, neighborhoods, transposed

#: The most vertices for which a table keeps what it has computed.
TABLE_LIMIT = 5000


class IntervalTable:
    r"""
    The intervals of ``graph`` in any convexity, given by a function ``between``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tables import IntervalTable
        sage: from sage_tollhull._kernel import IntegerGraph, pair_interval
        sage: bin(IntervalTable(IntegerGraph(3, [(0, 1), (1, 2)]), pair_interval).everything)
        '0b111'
    """

    def __init__(
        self, graph: IntegerGraph, between: Callable[[IntegerGraph, int, int], list[int]]
    ) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: from sage_tollhull._algorithms.tables import IntervalTable
            sage: from sage_tollhull._kernel import IntegerGraph, pair_interval
            sage: IntervalTable(IntegerGraph(0, []), pair_interval).everything
            0
        """
        self.graph = graph
        self.everything = (1 << graph.order) - 1
        self._between = between
        self._known: dict[tuple[int, int], int] = {}
        self._partners: dict[int, list[int]] = {}

    def interval(self, x: int, y: int) -> int:
        r"""
        Return the interval of ``x`` and ``y``.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.tables import IntervalTable
            sage: from sage_tollhull._kernel import IntegerGraph, pair_interval
            sage: table = IntervalTable(IntegerGraph(3, [(0, 1), (1, 2)]), pair_interval)
            sage: bin(table.interval(2, 0)), bin(table.interval(1, 1))
            ('0b111', '0b10')
        """
        pair = (x, y) if x < y else (y, x)
        if (mask := self._known.get(pair)) is None:
            mask = 1 << x if x == y else mask_of(self._between(self.graph, x, y))
            if self.graph.order <= TABLE_LIMIT:
                self._known[pair] = mask
        return mask

    def partners(self, w: int) -> list[int]:
        r"""
        Return, for each `x`, the `y` such that ``w`` is strictly between `x` and `y`.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.tables import IntervalTable
            sage: from sage_tollhull._kernel import IntegerGraph, pair_interval
            sage: IntervalTable(IntegerGraph(3, [(0, 1), (1, 2)]), pair_interval).partners(1)
            [4, 0, 1]
        """
        if not self._partners:  # one pass over the pairs serves every w
            vertices = range(self.graph.order)
            by_end = [
                transposed([self.interval(x, y) & ~(1 << x | 1 << y) for y in vertices])
                for x in vertices
            ]
            self._partners = {v: [row[v] for row in by_end] for v in vertices}
        return self._partners[w]


class SideTable(IntervalTable):
    r"""
    The toll intervals of ``graph``, from its sides; `O(nm)` time and `n^2` entries in all.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tables import SideTable
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: bin(SideTable(IntegerGraph(3, [(0, 1), (1, 2)])).everything)
        '0b111'
    """

    def __init__(self, graph: IntegerGraph) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: from sage_tollhull._algorithms.tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: SideTable(IntegerGraph(0, [])).everything
            0
        """
        super().__init__(graph, pair_interval)
        self._vertices = list(range(graph.order))
        self._rows: list[list[int]] = [[] for _ in self._vertices]
        self._distinct: list[list[int]] = [[] for _ in self._vertices]
        self._shared: dict[int, int] = {}  # equal masks become one object

    def _row(self, x: int) -> list[int]:
        r"""
        Return `R(x, y)` for each `y`, and 0 for those in `N[x]`.

        TESTS::

            sage: from sage_tollhull._algorithms.tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: SideTable(IntegerGraph(3, [(0, 1), (1, 2)]))._row(0)
            [0, 0, 6]
        """
        if not self._rows[x]:
            everyone = self._vertices
            self._distinct[x], self._rows[x] = sides(
                self.graph, x, everyone, everyone, self._shared
            )
        return self._rows[x]

    def _components(self) -> list[list[int]]:
        r"""
        Return, for each `x`, one side for each component of `G - N[x]`.

        TESTS::

            sage: from sage_tollhull._algorithms.tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: SideTable(IntegerGraph(3, [(0, 1), (1, 2)]))._components()
            [[6], [], [3]]
        """
        for x in self._vertices:
            self._row(x)
        return self._distinct

    def interval(self, x: int, y: int) -> int:
        r"""
        Return the interval of ``x`` and ``y``.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: bin(SideTable(IntegerGraph(3, [(0, 1), (1, 2)])).interval(1, 2))
            '0b110'
        """
        rows = self._rows
        return (rows[x] or self._row(x))[y] & (rows[y] or self._row(y))[x] | 1 << x | 1 << y

    def partners(self, w: int) -> list[int]:
        r"""
        Return, for each `x`, the `y` such that ``w`` is strictly between `x` and `y`.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: SideTable(IntegerGraph(3, [(0, 1), (1, 2)])).partners(1)
            [4, 0, 1]
        """
        if w not in self._partners:
            bit = 1 << w
            reach = [  # the y with w in R(x, y); the components are disjoint
                sum(side & ~near for side in at_x if side & bit)
                for at_x, near in zip(self._components(), self._near, strict=True)
            ]
            self._partners[w] = list(map(int.__and__, reach, transposed(reach)))
        return self._partners[w]

    @cached_property
    def _near(self) -> list[int]:
        r"""
        Return the neighborhood of each vertex.

        TESTS::

            sage: from sage_tollhull._algorithms.tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: SideTable(IntegerGraph(2, [(0, 1)]))._near
            [2, 1]
        """
        return neighborhoods(self.graph)

    def ends(self) -> dict[int, int]:
        r"""
        Return each end `X`, with the rest `V - N[X]`.

        An *end* is what a side leaves out, if all its vertices have that side.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: table = SideTable(IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (2, 4)]))
            sage: [bin(end) for end in table.ends()]
            ['0b1', '0b11000']
        """
        ends = {}
        for side, count in Counter(side for at_x in self._components() for side in at_x).items():
            end = self.everything & ~side
            if end.bit_count() == count:
                ends[end] = side & ~self._near[next(bits(end))]
        return ends

    def is_entered(self, v: int, ends: list[int]) -> bool:
        r"""
        Return whether ``v`` is in the interval of two ``ends``, in `O(n^2)` time.

        None of ``ends`` may be in `N[v]`. The test is then that `v` and `y` lie
        in one component of `G - N[x]`, and `v` and `x` in one of `G - N[y]`.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: table = SideTable(IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 4)]))
            sage: table.is_entered(2, [0, 4]), table.is_entered(0, [2, 3, 4])
            (True, False)
        """
        rows = {x: self._row(x) for x in ends}
        return any(
            rows[x][y] is rows[x][v] and rows[y][x] is rows[y][v] for x in ends for y in ends
        )
