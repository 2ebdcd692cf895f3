r"""
A parser of graph6 and sparse6 for graphs of at most 64 vertices

It accepts only lines that the parser in ``_command/graph6.py`` accepts too. Every other
line is left to that parser, which has the error messages.

EXAMPLES::

    sage: from sage_tollhull._kernel.small_graphs.batches import solved
    sage: solved(':Bd', 'hull-set')  # indirect doctest
    [0, 2]
"""

from __future__ import annotations

from typing import Any

from . import bits
from .word_graph import WordGraph

# Both formats write a number of six bits as one of the characters from "?" (0) to "~" (63).
_FIRST_CHAR, _LAST_CHAR = 63, 126

# The pairs of vertices in the order of graph6, each as 64 u + v.
_PAIRS = [64 * u + v for v in range(64) for u in range(v)]


class Reader:
    r"""
    A reader that stores the graph of each line in ``graph``, in place of the previous one.

    EXAMPLES::

        sage: from sage_tollhull._kernel.small_graphs.batches import solved
        sage: solved('Bg', 'hull-set')  # indirect doctest
        [0, 2]
    """

    def __init__(self, graph: WordGraph) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: from sage_tollhull._kernel.small_graphs.batches import solved
            sage: solved('Bw', 'hull-set')  # indirect doctest
            [0, 1, 2]
        """
        self._graph = graph
        self._pairs = _PAIRS
        self._digits = [0] * 336  # the matrix of the previous line, six pairs in each entry
        self._order = -1  # the order of the previous line, if that line was graph6

    def read(self, text: Any, place: int) -> int:
        r"""
        Read a graph from ``place`` in ``text``, and return the place after it, or else -1.

        ``text`` must contain a line end after ``place``, since no bounds are checked.

        EXAMPLES::

            sage: from sage_tollhull._kernel.small_graphs.word_graph import WordGraph
            sage: from sage_tollhull._kernel.small_graphs.reading import Reader
            sage: [Reader(WordGraph()).read(line, 0) for line in (b'Bw\n', b'B\n', b':Bd\n')]
            [2, -1, 3]
        """
        sparse = text[place] == ord(":")
        place += sparse
        if not _FIRST_CHAR <= text[place] <= _LAST_CHAR:
            return -1
        order = text[place] - _FIRST_CHAR
        if text[place] == _LAST_CHAR:  # after "~", the next three characters are the order
            order = 0
            for _ in range(3):
                place += 1
                if not _FIRST_CHAR <= text[place] <= _LAST_CHAR:
                    return -1
                order = 64 * order + text[place] - _FIRST_CHAR
        if not 0 < order <= 64:
            return -1
        if sparse:
            return self._sparse6(text, place + 1, order)
        return self._graph6(text, place + 1, order)

    def _graph6(self, text: Any, place: int, order: int) -> int:
        r"""
        Read the adjacency matrix at ``place``, and return the place after it, or else -1.

        Consecutive graphs from ``geng`` differ in few edges, so only those edges are changed.
        """
        near = self._graph.near
        pairs = order * (order - 1) // 2
        length = (pairs + 5) // 6
        if order != self._order:
            self._order = order
            self._graph.clear(order)
            for i in range(length):
                self._digits[i] = 0
        padding = bits.bit(6 * length - pairs) - 1
        for i in range(length):
            if not _FIRST_CHAR <= text[place + i] <= _LAST_CHAR:
                return -1
            digit = text[place + i] - _FIRST_CHAR
            if i == length - 1 and digit & padding:
                return -1
            changed = digit ^ self._digits[i]
            self._digits[i] = digit
            while changed:
                pair = self._pairs[6 * i + 5 - bits.lowest(changed)]
                changed &= changed - 1
                near[pair >> 6] ^= bits.bit(pair & 63)
                near[pair & 63] ^= bits.bit(pair >> 6)
        return place + length

    def _sparse6(self, text: Any, place: int, order: int) -> int:
        r"""
        Read the edges at ``place``, and return the place after them, or else -1.

        Each entry is a bit, which is added to the current vertex `v`, and then a vertex
        `u`. If `u > v`, then `u` becomes the current vertex. Otherwise `uv` is an edge.
        """
        self._order = -1
        self._graph.clear(order)
        near = self._graph.near
        width = bits.highest(order - 1) + 1 if order > 1 else 0
        recent = 0  # the last 16 bits
        unread = padding = 0  # how many bits are not decoded, and how many follow the last edge
        v = last = 0
        while _FIRST_CHAR <= text[place] <= _LAST_CHAR:
            recent = ((recent << 6) | (text[place] - _FIRST_CHAR)) & 0xFFFF
            place += 1
            unread += 6
            padding += 6
            while unread > width and v < order:
                unread -= width + 1
                v += (recent >> (unread + width)) & 1
                u = (recent >> unread) & (bits.bit(width) - 1)
                if u > v:
                    v = u
                elif v < order:
                    padding, last = unread, v
                    if u < v:
                        near[u] |= bits.bit(v)
                        near[v] |= bits.bit(u)
        if padding > (11 if last == order - 1 else 5):  # a spare "~" may follow the last vertex
            return -1
        ones = bits.bit(padding) - 1
        # If the order is a power of two, a zero may keep the padding from reading as a loop.
        if width < 6 and padding < 6 and order == 1 << width:
            ones >>= 1
        return place if recent & ones == ones else -1
