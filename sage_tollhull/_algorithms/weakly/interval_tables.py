r"""
A table of weakly toll intervals

The *wide side* `W(x, y)` is the side `R(x, y)` together with the detours at `x`: the
other components of `G - N[x]` that have a neighbor in `R(x, y)`. Apart from `x` and
`y`, the weakly toll interval of `x` and `y` is the intersection of `W(x, y)` and
`W(y, x)` (Lemma 16).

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
    A table of the weakly toll intervals of ``graph``, which stores the wide sides.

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

    def _wide_sides(self, x: int) -> dict[int, int]:
        r"""
        Return a dictionary that maps each side `R(x, y)` at ``x`` to the wide side `W(x, y)`.

        TESTS::

            sage: from sage_tollhull._algorithms.weakly.interval_tables import WeakTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: claw = WeakTable(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)]))
            sage: bin(claw._wide_sides(1)[0b0101])
            '0b1101'
        """
        if x not in self._wide:
            sides, near = self.distinct_sides(x), self.near[x]
            wide = {side: side for side in [0, *sides]}
            if len(sides) > 1:
                # For each neighbor of x, the union of the components of G - N[x] adjacent to it.
                behind: dict[int, int] = defaultdict(int)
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

    def between(self, x: int, y: int) -> int:
        r"""
        Return the interval of ``x`` and ``y``, without these two vertices.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.weakly.interval_tables import WeakTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: bin(WeakTable(IntegerGraph(4, [(0, 1), (1, 2), (1, 3)])).between(0, 2))
            '0b1010'
        """
        self.reads += 3  # looking up the wide sides takes twice as long as reading the sides
        return self._wide_sides(x)[self._sides[x][y]] & self._wide_sides(y)[self._sides[y][x]]

    def _endpoints_toward(self, x: int, w: int) -> int:
        r"""
        Return the mask of all `y` such that the wide side `W(x, y)` contains ``w``.

        TESTS::

            sage: from sage_tollhull._algorithms.weakly.interval_tables import WeakTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: claw = WeakTable(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)]))
            sage: bin(claw._endpoints_toward(1, 3))
            '0b1100'
        """
        # The relation is symmetric: for w outside N[x], W(x, y) contains w if and only if
        # W(x, w) contains y.
        beside = self._wide_sides(x)[self._sides[x][w]] & ~self.near[x]
        return super()._endpoints_toward(x, w) | beside
