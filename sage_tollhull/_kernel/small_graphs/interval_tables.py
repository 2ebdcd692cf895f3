r"""
The table of all intervals of a small graph

Apart from `x` and `y`, the interval `[x, y]` is the intersection of the sides `R(x, y)` and
`R(y, x)` (Lemma 1). The weak interval is the intersection of the two wide sides in the same
way (Lemma 16). The side `R(x, y)` depends only on the component of `y` in `G - N[x]`. So
one search of `G - N[x]` for each `x` gives all intervals.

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
        if not bits.COMPILED:  # the C array exists already, and is too large to fill for nothing
            self.between = [0] * (64 * 64)

    def fill(self, region: int, weakly: bool) -> int:
        r"""
        Fill the table for the subgraph induced by ``region``, and return the union of its entries.

        This union is the set of vertices that are not extreme in the subgraph. If
        ``weakly`` is true, the table gets the weak intervals, and ``region`` must be a
        union of components.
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
                    side = self._graph.wide_side(x, side)
                later, earlier = component & sources, component & ~sources
                # The entry of a pair is first the side at its smaller vertex. When the loop comes
                # to the larger vertex, the entry is intersected with the other side.
                while later:
                    self.between[64 * x + bits.lowest(later)] = side
                    later &= later - 1
                while earlier:
                    y = bits.lowest(earlier)
                    earlier &= earlier - 1
                    self.between[64 * y + x] &= side
                    self.between[64 * x + y] = self.between[64 * y + x]
                    inner |= self.between[64 * x + y]
        return inner

    def inner_vertices(self, x: int, others: int) -> int:
        r"""
        Return the union of the sets `[x, y] - \{x, y\}` for `y` in ``others``.

        The set ``others`` must not contain ``x``.
        """
        inner = 0
        others &= ~self._graph.near[x]
        while others:
            inner |= self.between[64 * x + bits.lowest(others)]
            others &= others - 1
        return inner

    def interval(self, vertices: int) -> int:
        r"""
        Return the interval of the set ``vertices``.
        """
        covered = vertices
        while vertices:
            x = bits.lowest(vertices)
            vertices &= vertices - 1
            covered |= self.inner_vertices(x, vertices)
        return covered
