r"""
A graph of up to 64 vertices, and its plain searches

A set of vertices is one machine word, and so is each neighborhood.

EXAMPLES::

    sage: from sage_tollhull._kernel.small_graphs.word_graph import WordGraph
    sage: g = WordGraph(); g.clear(3); g.join(0, 1)
    sage: bin(g.component(1, g.everything))
    '0b11'
"""

from __future__ import annotations

from . import bits

#: The most vertices of a graph on the word path.
WORD_SIZE = 64


class WordGraph:
    r"""
    A graph of some ``order``, whose vertices are ``everything``; ``near[v]`` is `N(v)`.

    EXAMPLES::

        sage: from sage_tollhull._kernel.small_graphs.word_graph import WordGraph
        sage: g = WordGraph(); g.clear(3); bin(g.everything)
        '0b111'
    """

    def __init__(self) -> None:
        r"""
        Make the empty graph.

        TESTS::

            sage: from sage_tollhull._kernel.small_graphs.word_graph import WordGraph
            sage: WordGraph().order
            0
        """
        self.order = self.everything = 0
        self.near = [0] * 64

    def clear(self, order: int) -> None:
        r"""
        Become the graph on ``order`` vertices without edges.

        EXAMPLES::

            sage: from sage_tollhull._kernel.small_graphs.word_graph import WordGraph
            sage: g = WordGraph(); g.clear(int(64)); g.everything == 2^64 - 1
            True
        """
        self.order = order
        self.everything = 2 * bits.bit(order - 1) - 1 if order else 0  # C cannot shift by 64
        for v in range(order):
            self.near[v] = 0

    def join(self, u: int, v: int) -> None:
        r"""
        Add an edge between the distinct vertices ``u`` and ``v``.

        EXAMPLES::

            sage: from sage_tollhull._kernel.small_graphs.word_graph import WordGraph
            sage: g = WordGraph(); g.clear(3); g.join(0, 2); bin(g.component(0, g.everything))
            '0b101'
        """
        self.near[u] |= bits.bit(v)
        self.near[v] |= bits.bit(u)

    def spread(self, start: int, through: int, region: int) -> int:
        r"""
        Return what the set ``start`` reaches in ``region``, going on only from ``through``.
        """
        reached = pending = start
        while pending and reached != region:
            new = self.near[bits.lowest(pending)] & region & ~reached
            reached |= new
            pending = (pending & (pending - 1)) | (new & through)
        return reached

    def component(self, v: int, region: int) -> int:
        r"""
        Return the component of ``v`` in ``region``.

        EXAMPLES::

            sage: from sage_tollhull._kernel.small_graphs.word_graph import WordGraph
            sage: g = WordGraph(); g.clear(3); g.join(0, 1); g.join(1, 2)
            sage: bin(g.component(0, int(0b101)))
            '0b1'
        """
        return self.spread(bits.bit(v), region, region)

    def side(self, x: int, y: int, region: int) -> int:
        r"""
        Return the side `R(x, y)` in ``region``.
        """
        return self.spread(bits.bit(y), ~self.near[x], region & ~bits.bit(x))

    def widened(self, x: int, side: int) -> int:
        r"""
        Return the ``side`` at ``x`` together with its detours (Lemma 16).
        """
        gates = side & self.near[x]
        others = self.everything & ~side & ~self.near[x] & ~bits.bit(x)
        return side | self.spread(gates, others, gates | others)

    def spans(self, vertices: int, repeat: bool, weakly: bool) -> bool:
        r"""
        Return whether the interval of ``vertices``, or with ``repeat`` their hull, is all.
        """
        covered = vertices
        done = 0  # the pairs within it have had their intervals added
        while covered != self.everything and done != vertices:
            x = bits.lowest(vertices & ~done)
            pending = done & ~self.near[x]
            while pending:
                y = bits.lowest(pending)
                pending &= pending - 1
                there = self.side(x, y, self.everything)
                back = self.side(y, x, self.everything)
                if weakly:
                    there, back = self.widened(x, there), self.widened(y, back)
                covered |= there & back  # Lemma 1
            done |= bits.bit(x)
            if repeat:
                vertices = covered
        return covered == self.everything

    def is_clique(self, vertices: int) -> bool:
        r"""
        Return whether ``vertices`` are a clique.
        """
        while vertices:
            v = bits.lowest(vertices)
            vertices &= vertices - 1
            if vertices & ~self.near[v]:
                return False
        return True
