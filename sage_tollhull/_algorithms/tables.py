r"""
Tables of intervals

The jobs that look at every pair of vertices work on sets as bit masks, and take
their intervals from a table. A table of sides fills as it is read.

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

from collections import Counter, defaultdict
from collections.abc import Callable
from functools import cached_property, reduce
from operator import or_

from .._kernel import IntegerGraph, sides
from .masks import bits, mask_of, neighborhoods, transposed

#: The most vertices for which a table of sides is made.
TABLE_LIMIT = 5000


class IntervalTable:
    r"""
    The intervals of ``graph``, each found by the function ``between`` when it is read.

    This keeps nothing, and so serves a graph of any size.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.intervals import interval
        sage: from sage_tollhull._algorithms.tables import IntervalTable
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: bin(IntervalTable(IntegerGraph(3, [(0, 1), (1, 2)]), interval).everything)
        '0b111'
    """

    def __init__(
        self, graph: IntegerGraph, between: Callable[[IntegerGraph, list[int]], list[int]]
    ) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: from sage_tollhull._algorithms.tables import IntervalTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: IntervalTable(IntegerGraph(0, []), None).everything
            0
        """
        self.graph = graph
        self.everything = (1 << graph.order) - 1
        self._between = between

    def interval(self, x: int, y: int) -> int:
        r"""
        Return the interval of ``x`` and ``y``.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.intervals import interval
            sage: from sage_tollhull._algorithms.tables import IntervalTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: table = IntervalTable(IntegerGraph(3, [(0, 1), (1, 2)]), interval)
            sage: bin(table.interval(2, 0)), bin(table.interval(1, 1))
            ('0b111', '0b10')
        """
        return mask_of(self._between(self.graph, sorted({x, y})))


class SideTable:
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
        self.graph = graph
        self.everything = (1 << graph.order) - 1
        self._partners: dict[int, list[int]] = {}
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
            self._partners[w] = self._pairs_around(w)
        return self._partners[w]

    def _pairs_around(self, w: int) -> list[int]:
        r"""
        Return the answer of :meth:`partners`.

        TESTS::

            sage: from sage_tollhull._algorithms.tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: SideTable(IntegerGraph(3, [(0, 1), (1, 2)]))._pairs_around(0)
            [0, 0, 0]
        """
        bit = 1 << w
        reach = [  # the y with w in R(x, y); the components are disjoint
            sum(side & ~near for side in at_x if side & bit)
            for at_x, near in zip(self._components(), self._near, strict=True)
        ]
        return list(map(int.__and__, reach, transposed(reach)))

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


class WeakTable(SideTable):
    r"""
    The weakly toll intervals of ``graph``.

    Such an interval is the toll interval with the *detours* at each end `x`: the
    other components of `G - N[x]` that share a neighbor with that of the far end
    (Lemma 16 of the manual).

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tables import WeakTable
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: bin(WeakTable(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)])).interval(1, 2))
        '0b1111'
    """

    @cached_property
    def _detours(self) -> list[dict[int, int]]:
        r"""
        Return, for each `x` and each side at `x`, its own component and its detours.

        TESTS::

            sage: from sage_tollhull._algorithms.tables import WeakTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: WeakTable(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)]))._detours[1]
            {0: 0, 5: 12, 9: 12}
        """
        detours = []
        for at_x, near in zip(self._components(), self._near, strict=True):
            behind: dict[int, int] = defaultdict(int)  # the components at each neighbor of x
            for side in at_x if len(at_x) > 1 else ():
                for gate in bits(side & near):
                    behind[gate] |= side & ~near
            detours.append({0: 0})
            for side in at_x:
                mask = reduce(or_, map(behind.__getitem__, bits(side & near)), 0) if behind else 0
                detours[-1][side] = self._shared.setdefault(mask, mask)
        return detours

    def interval(self, x: int, y: int) -> int:
        r"""
        Return the interval of ``x`` and ``y``.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.tables import WeakTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: bin(WeakTable(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)])).interval(0, 2))
            '0b111'
        """
        detours = self._detours
        there, back = self._rows[x][y], self._rows[y][x]
        return (
            there & back | detours[x][there] & ~there | detours[y][back] & ~back | 1 << x | 1 << y
        )

    def _pairs_around(self, w: int) -> list[int]:
        r"""
        Return the answer of :meth:`partners`.

        TESTS::

            sage: from sage_tollhull._algorithms.tables import WeakTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: WeakTable(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)]))._pairs_around(3)
            [0, 4, 2, 0]
        """
        own = [self._row(x)[w] for x in self._vertices]
        beside = [at_x[side] & ~side for at_x, side in zip(self._detours, own, strict=True)]
        three = zip(super()._pairs_around(w), beside, transposed(beside), strict=True)
        return [toll | at_x | at_y for toll, at_x, at_y in three]
