r"""
A table of weakly toll intervals

The *wide side* at `x` toward `y` is `R(x, y)` together with the detours at `x`.
Two wide sides make a weakly toll interval, as two sides make a toll interval
(Lemma 16).

EXAMPLES::

    sage: from sage_tollhull._algorithms.weakly.interval_tables import WeakTable
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: bin(WeakTable(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)])).interval(1, 2))
    '0b1111'
"""

from __future__ import annotations

from collections import defaultdict

from ..._kernel import IntegerGraph
from ..tools.interval_tables import SideTable
from ..tools.masks import bits


class WeakTable(SideTable):
    r"""
    The weakly toll intervals of ``graph``, from its wide sides.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly.interval_tables import WeakTable
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: claw = WeakTable(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)]))
        sage: bin(claw.partners(3)[1])
        '0b100'
    """

    def __init__(self, graph: IntegerGraph) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: from sage_tollhull._algorithms.weakly.interval_tables import WeakTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: bin(WeakTable(IntegerGraph(2, [])).interval(0, 1))
            '0b11'
        """
        super().__init__(graph)
        self._wide: dict[int, dict[int, int]] = {}

    def _widened(self, x: int) -> dict[int, int]:
        r"""
        Return the wide side for each side at ``x``.

        TESTS::

            sage: from sage_tollhull._algorithms.weakly.interval_tables import WeakTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: claw = WeakTable(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)]))
            sage: bin(claw._widened(1)[0b0101])
            '0b1101'
        """
        if x not in self._wide:
            sides, near = self.distinct_sides(x), self.near[x]
            wide = {side: side for side in [0, *sides]}
            if len(sides) > 1:
                behind: dict[int, int] = defaultdict(int)  # the components at each gate
                for side in sides:
                    for gate in bits(side & near):
                        behind[gate] |= side & ~near
                for side in sides:
                    mask = side
                    for gate in bits(side & near):
                        mask |= behind[gate]
                    wide[side] = self._shared.setdefault(mask, mask)
            self._wide[x] = wide
        return self._wide[x]

    def interval(self, x: int, y: int) -> int:
        r"""
        Return the interval of ``x`` and ``y``.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.weakly.interval_tables import WeakTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: bin(WeakTable(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)])).interval(0, 2))
            '0b111'
        """
        there = self._widened(x)[self._sides[x][y]]
        back = self._widened(y)[self._sides[y][x]]
        return (there & back) | (1 << x) | (1 << y)

    def _toward(self, x: int, w: int) -> int:
        r"""
        Return the `y` for which ``w`` is in the wide side at ``x`` toward `y`.

        TESTS::

            sage: from sage_tollhull._algorithms.weakly.interval_tables import WeakTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: bin(WeakTable(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)]))._toward(1, 3))
            '0b1100'
        """
        # Of two components, each is a detour for the other or neither is.
        beside = self._widened(x)[self._sides[x][w]] & ~self.near[x]
        return super()._toward(x, w) | beside
