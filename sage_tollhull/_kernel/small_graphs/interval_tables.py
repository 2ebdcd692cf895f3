r"""
A table of intervals, in either convexity

One search of `G - N[x]` gives all the sides at `x`. An interval is the meet of two
sides, or of two wide sides (Lemmas 1 and 16 of the manual).

EXAMPLES::

    sage: from sage_tollhull._kernel.small_graphs.batches import solved
    sage: solved('EFz_', 'toll-set')  # indirect doctest
    [0, 1, 2]
"""

from __future__ import annotations

from . import bits
from .word_graph import WordGraph


class Table:
    r"""
    The intervals of ``graph``: ``between[64 * x + y]`` is `[x, y]` without `x` and `y`.

    Only pairs that are distinct and not adjacent have an entry.

    EXAMPLES::

        sage: from sage_tollhull._kernel.small_graphs.batches import solved
        sage: solved('Cl', 'convex-set')  # indirect doctest
        [2, 3]
    """

    def __init__(self, graph: WordGraph) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: from sage_tollhull._kernel.small_graphs.batches import solved
            sage: solved('Bg', 'convex-set')  # indirect doctest
            [0, 1]
        """
        self._graph = graph
        self.between = [0] * (64 * 64)

    def fill(self, region: int, weakly: bool) -> int:
        r"""
        Enter the intervals of the subgraph on ``region``, and return their union.

        With ``weakly``, the region is a union of components.
        """
        inner = 0
        sources = region
        while sources:
            x = bits.lowest(sources)
            sources &= sources - 1
            far = pending = region & ~self._graph.near[x] & ~bits.bit(x)
            while pending:
                side = self._graph.side(x, bits.lowest(pending), region)
                component = side & far
                pending ^= component
                if weakly and component != far:
                    side = self._graph.widened(x, side)
                later, earlier = component & sources, component & ~sources
                while later:  # the entry holds one side, until the other endpoint has its turn
                    self.between[64 * x + bits.lowest(later)] = side
                    later &= later - 1
                while earlier:
                    y = bits.lowest(earlier)
                    earlier &= earlier - 1
                    self.between[64 * y + x] &= side
                    self.between[64 * x + y] = self.between[64 * y + x]
                    inner |= self.between[64 * x + y]
        return inner

    def toward(self, x: int, others: int) -> int:
        r"""
        Return the vertices between ``x`` and one of ``others``, which do not hold ``x``.
        """
        inner = 0
        others &= ~self._graph.near[x]
        while others:
            inner |= self.between[64 * x + bits.lowest(others)]
            others &= others - 1
        return inner

    def interval(self, vertices: int) -> int:
        r"""
        Return the interval of ``vertices``.
        """
        covered = vertices
        while vertices:
            x = bits.lowest(vertices)
            vertices &= vertices - 1
            covered |= self.toward(x, vertices)
        return covered
