r"""
A bound for cliques that is sharper than the number of colors

A clique has at most one vertex of each color. Suppose that no clique has a further
vertex `v` and also a vertex of each of some `r` colors. Then `v` and these colors give
any clique at most `r` vertices, so `v` is *admitted*: it does not raise the bound.
The `r` colors are then *spent*, and cannot admit another vertex.

Bounds of this kind are due to C.-M. Li and Z. Quan, *An efficient branch-and-bound
algorithm based on MaxSAT for the maximum clique problem*, AAAI 2010.

EXAMPLES:

A pentagon has no triangle, though it needs three colors::

    sage: from array import array
    sage: from sage_tollhull._kernel.clique_bound import Colors
    sage: colors = Colors(array('Q', [0b10010, 0b00101, 0b01010, 0b10100, 0b01001]), 5, 1)
    sage: for v in range(4):
    ....:     colors.add(v, v % 2)
    sage: colors.admit(4)
    True
"""

from __future__ import annotations

from array import array

from .graph import INT_ARRAY
from .small_graphs import bits

WORD_ARRAY = array("Q", [0])

# The size of a spent color, which is too large to run out.
_SPENT = 1 << 30


class Colors:
    r"""
    A coloring of some of ``order`` vertices, whose neighbors are rows of ``words`` in ``near``.

    Each color has a ``_size``, and the exclusive or of its vertices as its ``_xor_all``. While
    a vertex is tried, ``_left`` and ``_xor_left`` are the same for those that the clique may
    still take. So where one is left, it is ``_xor_left``.

    EXAMPLES::

        sage: from array import array
        sage: from sage_tollhull._kernel.clique_bound import Colors
        sage: edge = Colors(array('Q', [0b10, 0b01]), 2, 1)
        sage: edge.add(0, 0)
        sage: edge.admit(1)
        False
    """

    def __init__(self, near: array[int], order: int, words: int) -> None:
        r"""
        Initialize ``self``, with no vertex colored.

        TESTS::

            sage: from array import array
            sage: from sage_tollhull._kernel.clique_bound import Colors
            sage: Colors(array('Q', [0]), 1, 1).admit(0)
            False
        """
        order, words = int(order), int(words)
        self._near, self._words = near, words
        self._count = 0
        self._colored = WORD_ARRAY * words
        self._possible = WORD_ARRAY * words
        self._color = INT_ARRAY * order
        self._size = INT_ARRAY * order
        self._xor_all = INT_ARRAY * order
        self._left = INT_ARRAY * order
        self._xor_left = INT_ARRAY * order
        self._forced = INT_ARRAY * 64
        self._reasons = WORD_ARRAY * order

    def clear(self) -> None:
        r"""
        Forget all colors.

        EXAMPLES::

            sage: from array import array
            sage: from sage_tollhull._kernel.clique_bound import Colors
            sage: colors = Colors(array('Q', [0, 0]), 2, 1)
            sage: colors.add(0, 0)
            sage: colors.clear()
            sage: colors.admit(1)
            False
        """
        self._count = 0
        for i in range(self._words):
            self._colored[i] = 0

    def add(self, v: int, color: int) -> None:
        r"""
        Give ``v`` a ``color`` that is in use or the next one, and of which it sees no vertex.

        EXAMPLES::

            sage: from array import array
            sage: from sage_tollhull._kernel.clique_bound import Colors
            sage: colors = Colors(array('Q', [0, 0]), 2, 1)
            sage: colors.add(0, 0)
            sage: colors.admit(1)
            True
        """
        if color == self._count:
            self._count += 1
            self._size[color] = self._xor_all[color] = 0
        self._colored[v // 64] |= bits.bit(v % 64)
        self._color[v] = color
        self._size[color] += 1
        self._xor_all[color] ^= v

    def admit(self, v: int) -> bool:
        r"""
        Try to admit ``v``, which has no color, and return whether that worked.

        A clique with ``v`` and every color is grown. Where a color has one vertex left, that
        one is *forced*, and where it has none, there is no such clique. The ``_reasons`` of
        a color are the steps on which its losses rest, as the bits of one word.

        EXAMPLES:

        One color does not admit both endpoints of an edge::

            sage: from array import array
            sage: from sage_tollhull._kernel.clique_bound import Colors
            sage: colors = Colors(array('Q', [0, 0b100, 0b010]), 3, 1)
            sage: colors.add(0, 0)
            sage: colors.admit(1), colors.admit(2)
            (True, False)
        """
        for i in range(self._words):
            self._possible[i] = self._colored[i]
        for color in range(self._count):
            self._left[color] = self._size[color]
            self._xor_left[color] = self._xor_all[color]
            self._reasons[color] = 0
        self._forced[0] = v
        step, steps = 0, 1
        while step < steps:
            u = self._forced[step]
            reasons = bits.bit(step)
            if step:  # u has a color, and stays in the clique
                reasons |= self._reasons[self._color[u]]
                self._possible[u // 64] ^= bits.bit(u % 64)
            for i in range(self._words):
                lost = self._possible[i] & ~self._near[u * self._words + i]
                self._possible[i] ^= lost
                while lost:
                    w = 64 * i + bits.lowest(lost)
                    lost &= lost - 1
                    color = self._color[w]
                    self._left[color] -= 1
                    self._xor_left[color] ^= w
                    self._reasons[color] |= reasons
                    if self._left[color] == 0:
                        self._spend(color)
                        return True
                    if self._left[color] == 1 and steps < 64:
                        self._forced[steps] = self._xor_left[color]
                        steps += 1
            step += 1
        return False

    def _spend(self, color: int) -> None:
        r"""
        Spend ``color``, which has run out, and the colors of the forced vertices that caused it.
        """
        self._size[color] = _SPENT
        steps = self._reasons[color] & ~bits.bit(0)  # step 0 is the admitted vertex
        while steps:
            self._size[self._color[self._forced[bits.lowest(steps)]]] = _SPENT
            steps &= steps - 1
