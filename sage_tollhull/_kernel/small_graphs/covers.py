r"""
The search for a least set whose interval is a whole region

A weakly toll set needs at most four vertices beside the extreme ones (Theorem 30 of
the manual). A local graph of toll convexity may need six, but rarely more than four,
and the general path is then quicker.

EXAMPLES::

    sage: from sage_tollhull._kernel.small_graphs.batches import solved
    sage: solved('EFz_', 'toll-set')  # indirect doctest
    [0, 1, 2]
"""

from __future__ import annotations

from . import bits
from .interval_tables import Table

_MOST = 4


class Covers:
    r"""
    A search in ``table``, which tries the sets in order of size.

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

    def _extended(self, chosen: int, missed: int, allowed: int, more: int) -> int:
        r"""
        Return ``chosen`` and up to ``more`` of ``allowed`` that cover ``missed``, or 0.
        """
        while allowed:
            x = bits.lowest(allowed)
            allowed &= allowed - 1
            rest = missed & ~bits.bit(x) & ~self._table.toward(x, chosen)
            if not rest:
                return chosen | bits.bit(x)
            if more > 1:
                found = self._extended(chosen | bits.bit(x), rest, allowed, more - 1)
                if found:
                    return found
        return 0

    def least(self, region: int, forced: int) -> int:
        r"""
        Return a least cover of ``region`` that holds ``forced``, or 0 if it needs five more.

        The table has the intervals of the region.
        """
        missed = region & ~self._table.interval(forced)
        if not missed:
            return forced
        for more in range(1, _MOST + 1):
            found = self._extended(forced, missed, region & ~forced, more)
            if found:
                return found
        return 0
