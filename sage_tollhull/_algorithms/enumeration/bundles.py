r"""
Counting and indexing a family of sets by bundles

A *bundle* is a short description of several consecutive sets of a family. We store the
bundles and the position at which each starts. The family can then be counted and
indexed without listing its sets.

EXAMPLES::

    sage: from sage_tollhull._algorithms.enumeration.bundles import Bundles
    sage: Bundles([('ab', 2), ('cde', 3)]).at(3)
    ('cde', 1)
"""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable, Iterable
from typing import Generic, TypeVar

T = TypeVar("T")


class Bundles(Generic[T]):
    r"""
    A sequence of bundles, built from the pairs ``(bundle, number of sets)`` in ``sized``.

    The attribute ``count`` is the total number of sets.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.enumeration.bundles import Bundles
        sage: Bundles([('ab', 2), ('cde', 3)]).count
        5
    """

    def __init__(self, sized: Iterable[tuple[T, int]]) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: from sage_tollhull._algorithms.enumeration.bundles import Bundles
            sage: Bundles([('', 0), ('a', 1)]).at(0)
            ('a', 0)
        """
        self._bundles: list[T] = []
        self._starts: list[int] = []
        self.count = 0
        for bundle, size in sized:
            self._bundles.append(bundle)
            self._starts.append(self.count)
            self.count += size

    def at(self, position: int) -> tuple[T, int]:
        r"""
        Return the bundle that contains the set at ``position``, and the offset of the set in it.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.enumeration.bundles import Bundles
            sage: Bundles([('ab', 2), ('cde', 3)]).at(2)
            ('cde', 0)
        """
        i = bisect_right(self._starts, position) - 1
        return self._bundles[i], position - self._starts[i]

    def position(self, offset_in: Callable[[T], int | None]) -> int:
        r"""
        Return the position of a set in the family.

        The function ``offset_in`` describes the set. Given a bundle, it returns the
        offset of the set in this bundle, or ``None`` if the bundle does not contain the
        set.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.enumeration.bundles import Bundles
            sage: bundles = Bundles([('ab', 2), ('cde', 3)])
            sage: bundles.position(lambda text: text.index('d') if 'd' in text else None)
            3
        """
        for bundle, start in zip(self._bundles, self._starts, strict=True):
            if (offset := offset_in(bundle)) is not None:
                return start + offset
        raise ValueError("no bundle contains this set")
