r"""
A table of all intervals

For non-adjacent `x` and `y`, the *side* `R(x, y)` is the component of `y` in
`G - N[x]` together with its neighbors, and the interval `[x, y]` is
`\{x, y\} \cup (R(x, y) \cap R(y, x))`. One search of `G - N[x]` gives all the
sides at `x`. They are kept as bit masks, so an interval then costs one ``&``.

The table has an entry for every pair, so only jobs that look at every pair
anyway make one.

EXAMPLES::

    sage: from sage_tollhull._kernel import IntegerGraph
    sage: from sage_tollhull._algorithms.tables import SideTable, bits
    sage: table = SideTable(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]))
    sage: list(bits(table.interval(0, 2)))
    [0, 1, 2]
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from .._kernel import IntegerGraph, sides


def bits(mask: int) -> Iterator[int]:
    r"""
    Yield the positions of the ones in ``mask``, from the lowest.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tables import bits
        sage: list(bits(int(0b1010)))
        [1, 3]
    """
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest


def mask_of(vertices: Iterable[int]) -> int:
    r"""
    Return the bit mask of the distinct ``vertices``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tables import mask_of
        sage: bin(mask_of([1, 3]))
        '0b1010'
    """
    return sum(1 << v for v in vertices)


class SideTable:
    r"""
    The sides `R(x, y)` of all pairs of vertices; `O(nm)` time, `n^2` entries.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.tables import SideTable
        sage: bin(SideTable(IntegerGraph(3, [(0, 1), (1, 2)])).everything)
        '0b111'
    """

    def __init__(self, graph: IntegerGraph) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: from sage_tollhull._algorithms.tables import SideTable
            sage: SideTable(IntegerGraph(0, [])).everything
            0
        """
        vertices = list(range(graph.order))
        shared: dict[int, int] = {}  # equal masks become one object
        self._rows = [
            [shared.setdefault(side, side) for side in sides(graph, x, vertices, vertices)]
            for x in vertices
        ]
        self.everything = (1 << graph.order) - 1

    def interval(self, x: int, y: int) -> int:
        r"""
        Return the interval of ``x`` and ``y`` as a bit mask.

        EXAMPLES::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: from sage_tollhull._algorithms.tables import SideTable
            sage: bin(SideTable(IntegerGraph(3, [(0, 1), (1, 2)])).interval(1, 2))
            '0b110'
        """
        return self._rows[x][y] & self._rows[y][x] | 1 << x | 1 << y

    def is_entered(self, v: int, ends: list[int]) -> bool:
        r"""
        Return whether ``v`` is in the interval of two ``ends``, in `O(n^2)` time.

        None of ``ends`` may be in `N[v]`. The test is then that `v` and `y` lie
        in one component of `G - N[x]`, and `v` and `x` in one of `G - N[y]`.

        EXAMPLES::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: from sage_tollhull._algorithms.tables import SideTable
            sage: table = SideTable(IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 4)]))
            sage: table.is_entered(2, [0, 4]), table.is_entered(0, [2, 3, 4])
            (True, False)
        """
        rows = self._rows
        return any(
            rows[x][y] is rows[x][v] and rows[y][x] is rows[y][v] for x in ends for y in ends
        )
