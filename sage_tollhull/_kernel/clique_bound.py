r"""
An upper bound on the size of a clique that is better than the number of colors

In a proper coloring, a clique contains at most one vertex of each color. So the number of
colors is an upper bound on its size. Let `v` be an uncolored vertex, and suppose that no
clique contains both `v` and a vertex of each of some `r` colors. Then a clique has at most
`r` vertices among `v` and these `r` color classes. So `v` can be added without raising the
bound, and we say that `v` is *admitted*. The `r` colors are then *used up*: they cannot
serve to admit another vertex.

Bounds of this kind are due to C.-M. Li and Z. Quan, *An efficient branch-and-bound
algorithm based on MaxSAT for the maximum clique problem*, AAAI 2010.

EXAMPLES:

A pentagon has no triangle, though it needs three colors::

    sage: from array import array
    sage: from sage_tollhull._kernel.clique_bound import Colors
    sage: colors = Colors(array('Q', [0b10010, 0b00101, 0b01010, 0b10100, 0b01001]), 5r, 1r)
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

# A color that is used up is given this size, so that its class never seems to become empty.
_USED_UP = 1 << 30


class Colors:
    r"""
    A proper coloring of some of the vertices of a graph.

    For each color class, ``_size`` is the number of its vertices, and ``_xor_all`` is the
    XOR of their numbers. While :meth:`admit` grows a clique, ``_left`` and ``_xor_left``
    are the same two values for the vertices of the class that can still join the clique.
    When one vertex is left, ``_xor_left`` is this vertex, so no search for it is needed.

    INPUT:

    - ``near`` -- the adjacency matrix, as an array of 64-bit words with one row for each
      vertex

    - ``order`` -- the number of vertices

    - ``words`` -- the number of words in a row

    EXAMPLES::

        sage: from array import array
        sage: from sage_tollhull._kernel.clique_bound import Colors
        sage: edge = Colors(array('Q', [0b10, 0b01]), 2r, 1r)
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
            sage: Colors(array('Q', [0]), 1r, 1r).admit(0)
            False
        """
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
        Make all vertices uncolored.

        EXAMPLES::

            sage: from array import array
            sage: from sage_tollhull._kernel.clique_bound import Colors
            sage: colors = Colors(array('Q', [0, 0]), 2r, 1r)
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
        Give the vertex ``v`` the color ``color``.

        The color must be in use already, or be the smallest unused color. No neighbor of
        ``v`` may have it.

        EXAMPLES::

            sage: from array import array
            sage: from sage_tollhull._kernel.clique_bound import Colors
            sage: colors = Colors(array('Q', [0, 0]), 2r, 1r)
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
        Try to admit the uncolored vertex ``v``, and return whether this succeeded.

        The method tries to build a clique that contains ``v`` and a vertex of every color.
        Each step adds one vertex to the clique, and discards the non-neighbors of this
        vertex. If only one vertex of some color is left, this vertex is *forced*, and a
        later step adds it. If no vertex of some color is left, then there is no such
        clique, and ``v`` is admitted.

        For each color, ``_reasons`` is the set of steps that have caused its vertices to be
        discarded, directly or by forcing other steps. This set is stored in one word, so
        the method stops after 64 steps.

        EXAMPLES:

        One color does not admit both endpoints of an edge::

            sage: from array import array
            sage: from sage_tollhull._kernel.clique_bound import Colors
            sage: colors = Colors(array('Q', [0, 0b100, 0b010]), 3r, 1r)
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
            if step:  # u was forced by earlier steps, and must not be discarded itself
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
                        self._use_up_colors(color)
                        return True
                    if self._left[color] == 1 and steps < 64:
                        self._forced[steps] = self._xor_left[color]
                        steps += 1
            step += 1
        return False

    def _use_up_colors(self, color: int) -> None:
        r"""
        Mark as used up ``color``, of which no vertex is left, and the colors that caused this.

        These are the colors of the forced vertices whose steps are in ``_reasons[color]``.
        """
        self._size[color] = _USED_UP
        steps = self._reasons[color] & ~bits.bit(0)  # step 0 is the admitted vertex
        while steps:
            self._size[self._color[self._forced[bits.lowest(steps)]]] = _USED_UP
            steps &= steps - 1
