r"""
The search for a minimum toll set of a small graph

A *cover* of a region is a subset whose interval contains the whole region. The search tries
all sets in order of size, with at most four vertices besides those that are known to be
needed.

In weakly toll convexity, a connected graph never needs more than four vertices besides its
weakly extreme vertices (Theorem 30). In toll convexity, a local graph can need six vertices
(Theorem 8). But more than four are rare, and such a graph is left to the general code,
which is faster in that case.

EXAMPLES::

    sage: from sage_tollhull._kernel.small_graphs.batches import solved
    sage: solved('EFz_', 'toll-set')  # indirect doctest
    [0, 1, 2]
"""

from __future__ import annotations

from . import bits
from .interval_tables import Table

# The search gives up if it would have to add more vertices than this.
_MAX_ADDED = 4


class Covers:
    r"""
    The search for a minimum cover, with the intervals in ``table``.

    EXAMPLES::

        sage: from sage_tollhull._kernel.small_graphs.batches import solved
        sage: solved('DFw', 'toll-set')  # indirect doctest
        [3, 4]
    """

    def __init__(self, table: Table) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: from sage_tollhull._kernel.small_graphs.batches import solved
            sage: solved('EFz_', 'toll-set')  # indirect doctest
            [0, 1, 2]
        """
        self._table = table

    def _extend_to_cover(self, chosen: int, uncovered: int, allowed: int, more: int) -> int:
        r"""
        Return a cover that extends ``chosen``, or 0 if there is none within the given limits.

        INPUT:

        - ``chosen`` -- the set of vertices that have been chosen so far

        - ``uncovered`` -- the set of vertices of the region outside the interval of
          ``chosen``

        - ``allowed`` -- the set of vertices that may be added

        - ``more`` -- the maximum number of vertices to add, at least 1
        """
        while allowed:
            x = bits.lowest(allowed)
            allowed &= allowed - 1
            rest = uncovered & ~bits.bit(x) & ~self._table.inner_vertices(x, chosen)
            if not rest:
                return chosen | bits.bit(x)
            if more > 1:
                found = self._extend_to_cover(chosen | bits.bit(x), rest, allowed, more - 1)
                if found:
                    return found
        return 0

    def minimum_cover(self, region: int, forced: int) -> int:
        r"""
        Return a smallest cover of ``region`` that contains the set ``forced``.

        Return 0 if such a cover needs more than four further vertices. The table must have
        been filled for ``region``.
        """
        uncovered = region & ~self._table.interval(forced)
        if not uncovered:
            return forced
        for more in range(1, _MAX_ADDED + 1):
            found = self._extend_to_cover(forced, uncovered, region & ~forced, more)
            if found:
                return found
        return 0
