r"""
Products of families of sets, indexed in a mixed radix

Each enumerated set of the package is a *product* of families, its *factors*, which lie
in disjoint parts of the graph. A set of the product is a union of one set from each
factor. The sets are ordered so that the first factor changes fastest, like the last
digit of a number. A position is therefore a number in a mixed radix, whose digits are
positions in the factors. Once the factors have been counted, any set can be found
without listing the sets before it.

Counting can take very long, so it is limited to ``COUNT_STEPS`` steps. If the sets
cannot be counted, we try to reach a position by iteration, which is limited to
``SEEK_STEPS`` steps. Plain iteration has no limit.

EXAMPLES::

    sage: from sage_tollhull._algorithms.enumeration.mixed_radix import Product
    sage: list(Product([9], [[[0], [1]], [[5], [6]]]))
    [[9, 0, 5], [9, 1, 5], [9, 0, 6], [9, 1, 6]]
"""

from __future__ import annotations

import sys
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from math import prod

from ..tools.limits import LIST_LIMIT, LimitError, count_steps, limits_apply, step_limit
from .convex_sets import ConvexSets
from .minimum_sets import Selections

#: A non-empty family of sets. It can iterate over its sets, count them, find the set at a
#: position (unrank), and find the position of a set (rank).
Factor = Selections | ConvexSets

# Up to this position, iteration is cheaper than counting.
_NEAR = 50

#: The maximum number of steps that counting all factors may take. Each factor raises the limit
#: by _STEPS_PER_FACTOR, so that a product of many small factors can still be counted.
COUNT_STEPS = 17 * 10**6
_STEPS_PER_FACTOR = 1000

#: The maximum number of steps that an iteration may take to reach a given set or position.
SEEK_STEPS = 4 * 10**6


class Product:
    r"""
    The unions of the vertices ``fixed`` and one set from each of the ``factors``.

    EXAMPLES:

    A path has seven convex sets, and an isolated vertex has two::

        sage: import sage_tollhull
        sage: product = (graphs.PathGraph(3) + Graph(1)).toll_convex_sets()._product
        sage: product.count() == 7 * 2
        True
    """

    def __init__(self, fixed: list[int], factors: Sequence[Factor]) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: from sage_tollhull._algorithms.enumeration.mixed_radix import Product
            sage: list(Product([9], [[[0], [1]]])), list(Product([], []))
            ([[9, 0], [9, 1]], [[]])
        """
        self._fixed = fixed
        self._factors = factors
        self._counts: list[int] | None = None
        self._refusal = ""  # the message of a refused count, kept to avoid a second long wait

    def __iter__(self) -> Iterator[list[int]]:
        r"""
        Yield the sets, without counting any.

        EXAMPLES::

            sage: import sage_tollhull
            sage: len(next(iter(graphs.CycleGraph(5000).minimum_toll_hull_sets())))
            2
        """
        wheels = [iter(factor) for factor in self._factors]
        current = [next(wheel, []) for wheel in wheels]
        while True:
            vertices = [*self._fixed, *chain.from_iterable(current)]
            count_steps((len(vertices) + len(current)) // 4)  # one step copies four entries
            yield vertices
            for i, factor in enumerate(self._factors):  # advance like an odometer
                if (following := next(wheels[i], None)) is not None:
                    current[i] = following
                    break
                wheels[i] = iter(factor)
                current[i] = next(wheels[i])
            else:
                return

    def _can_count(self) -> bool:
        r"""
        Try to count the sets of each factor, and return whether this succeeded within the limits.

        The counts are stored. A refused count is tried again only if the limits are
        lifted.

        TESTS::

            sage: import sage_tollhull
            sage: [graphs.PathGraph(n).toll_convex_sets()._product._can_count() for n in (3, 501)]
            [True, False]
        """
        still_refused = self._refusal and limits_apply.get()
        if self._counts is None and not still_refused:
            try:
                for factor in self._factors:
                    factor.check_size()
                with step_limit(COUNT_STEPS + _STEPS_PER_FACTOR * len(self._factors)):
                    self._counts = [factor.count() for factor in self._factors]
            except LimitError as error:
                self._refusal = f"{error}; iteration and 'in' work without counting"
        return self._counts is not None

    def _radices(self) -> Iterator[tuple[Factor, int]]:
        r"""
        Return each factor with its number of sets; raise a ``LimitError`` if counting is refused.

        TESTS::

            sage: import sage_tollhull
            sage: product = (graphs.PathGraph(3) + Graph(1)).toll_convex_sets()._product
            sage: [count for _, count in product._radices()]
            [7, 2]
        """
        if not self._can_count():
            raise LimitError(self._refusal)
        return zip(self._factors, self._counts or (), strict=True)

    def count(self) -> int:
        r"""
        Return the number of sets.

        EXAMPLES::

            sage: import sage_tollhull
            sage: product = (graphs.PathGraph(3) + Graph(1)).toll_convex_sets()._product
            sage: product.count()
            14
        """
        return prod(count for _, count in self._radices())

    def _is_near(self, position: int) -> bool:
        r"""
        Return whether to reach ``position`` by iteration, and not by counting.

        We iterate if the position is so small that this is cheaper, or if counting is
        refused and the position is below ``LIST_LIMIT``.

        TESTS::

            sage: import sage_tollhull
            sage: product = (graphs.PathGraph(3) + Graph(1)).toll_convex_sets()._product
            sage: product._is_near(3), product._is_near(300)
            (True, False)
        """
        if position < _NEAR and self._counts is None:
            return True
        return position < LIST_LIMIT and not self._can_count()

    def _unrank(self, position: int) -> list[int]:
        r"""
        Return the set at a valid ``position``.

        TESTS::

            sage: import sage_tollhull
            sage: product = (graphs.PathGraph(3) + Graph(1)).toll_convex_sets()._product
            sage: [product._unrank(position) for position in range(6, 9)]
            [[0, 1, 2], [3], [2, 3]]
        """
        vertices = list(self._fixed)
        for factor, count in self._radices():
            position, digit = divmod(position, count)
            vertices += factor.unrank(digit)
        return vertices

    def sliced(self, start: int | None, stop: int | None, step: int | None) -> Iterator[list[int]]:
        r"""
        Iterate over the sets that the slice ``[start:stop:step]`` would take from a list.

        EXAMPLES::

            sage: import sage_tollhull
            sage: product = (graphs.PathGraph(3) + Graph(1)).toll_convex_sets()._product
            sage: list(product.sliced(8, 5, -1))
            [[2, 3], [3], [0, 1, 2]]
        """
        if step == 0:
            raise ValueError("slice step cannot be zero")
        given = [start or 0, stop or 0, step or 1]
        if min(given) >= 0 and self._is_near(max(given[0], given[2])):
            sets, first = iter(self), given[0]
            with step_limit(SEEK_STEPS):
                next(islice(sets, first, first), None)  # skip the sets before start
            return islice(sets, 0, stop and min(max(stop - first, 0), sys.maxsize), step)
        return map(self._unrank, range(self.count())[start:stop:step])

    def rank(self, vertices: set[int]) -> int:
        r"""
        Return the position of the set ``vertices``, which must belong to the product.

        EXAMPLES::

            sage: import sage_tollhull
            sage: product = (graphs.PathGraph(3) + Graph(1)).toll_convex_sets()._product
            sage: product.rank({2, 3})
            8
        """
        with step_limit(SEEK_STEPS):
            for position, each in enumerate(self):
                if not self._is_near(position):
                    break
                if vertices == set(each):
                    return position
        position = 0
        for factor, count in reversed(list(self._radices())):
            position = position * count + factor.rank(vertices)
        return position
