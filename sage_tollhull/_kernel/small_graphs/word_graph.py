r"""
A graph of at most 64 vertices, and its basic searches

A set of vertices is stored as one 64-bit word, in which bit `v` is 1 if the set contains
`v`. All sets that the methods take and return have this form. A *region* is a set of
vertices, and a search in a region runs in the subgraph that the region induces.

EXAMPLES::

    sage: from sage_tollhull._kernel.small_graphs.word_graph import WordGraph
    sage: g = WordGraph(); g.clear(3); g.join(0, 1)
    sage: bin(g.component(1, g.everything))
    '0b11'
"""

from __future__ import annotations

from . import bits

#: The maximum number of vertices that the code for small graphs accepts.
WORD_SIZE = 64


class WordGraph:
    r"""
    A graph on the vertices ``range(order)``, where ``order`` is at most 64.

    The attribute ``everything`` is the set of all vertices, and ``near[v]`` is the set
    `N(v)`.

    EXAMPLES::

        sage: from sage_tollhull._kernel.small_graphs.word_graph import WordGraph
        sage: g = WordGraph(); g.clear(3); bin(g.everything)
        '0b111'
    """

    def __init__(self) -> None:
        r"""
        Initialize ``self`` as the graph without vertices.

        TESTS::

            sage: from sage_tollhull._kernel.small_graphs.word_graph import WordGraph
            sage: WordGraph().order
            0
        """
        self.order = self.everything = 0
        self.near = [0] * 64

    def clear(self, order: int) -> None:
        r"""
        Reset ``self`` to the graph with ``order`` vertices and no edges.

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

    def reachable(self, start: int, through: int, region: int) -> int:
        r"""
        Return the set of vertices that a search from the set ``start`` reaches.

        INPUT:

        - ``start`` -- the set at which the search starts; it is part of the result

        - ``through`` -- a set; apart from ``start``, the search continues only from these
          vertices

        - ``region`` -- a set that contains ``start``; the search reaches no vertex outside
          it
        """
        reached = pending = start
        while pending and reached != region:
            new = self.near[bits.lowest(pending)] & region & ~reached
            reached |= new
            pending = (pending & (pending - 1)) | (new & through)
        return reached

    def component(self, v: int, region: int) -> int:
        r"""
        Return the component of ``v`` in the subgraph induced by ``region``.

        EXAMPLES::

            sage: from sage_tollhull._kernel.small_graphs.word_graph import WordGraph
            sage: g = WordGraph(); g.clear(3); g.join(0, 1); g.join(1, 2)
            sage: bin(g.component(0, int(0b101)))
            '0b1'
        """
        return self.reachable(bits.bit(v), region, region)

    def side(self, x: int, y: int, region: int) -> int:
        r"""
        Return the side `R(x, y)`: the component of `y` in `G - N[x]` together with its neighbors.

        Here `G` is the subgraph induced by ``region``. The vertices ``x`` and ``y`` must be
        distinct and not adjacent.
        """
        return self.reachable(bits.bit(y), ~self.near[x], region & ~bits.bit(x))

    def wide_side(self, x: int, side: int) -> int:
        r"""
        Return the wide side `W(x, y)`, given the vertex ``x`` and the set ``side``, `R(x, y)`.

        The wide side adds to `R(x, y)` all components of `G - N[x]` that have a neighbor in
        `R(x, y)`. In weakly toll convexity, wide sides take the place of sides (Lemma 16).
        """
        gates = side & self.near[x]
        others = self.everything & ~side & ~self.near[x] & ~bits.bit(x)
        return side | self.reachable(gates, others, gates | others)

    def spans(self, vertices: int, repeat: bool, weakly: bool) -> bool:
        r"""
        Return whether the interval or the hull of ``vertices`` contains all vertices of the graph.

        INPUT:

        - ``vertices`` -- a set

        - ``repeat`` -- whether to test the hull, by adding the intervals of new pairs too,
          instead of the interval

        - ``weakly`` -- whether to use weakly toll convexity
        """
        covered = vertices
        done = 0  # covered contains the intervals of all pairs of vertices in done
        while covered != self.everything and done != vertices:
            x = bits.lowest(vertices & ~done)
            pending = done & ~self.near[x]
            while pending:
                y = bits.lowest(pending)
                pending &= pending - 1
                there = self.side(x, y, self.everything)
                back = self.side(y, x, self.everything)
                if weakly:
                    there, back = self.wide_side(x, there), self.wide_side(y, back)
                covered |= there & back  # the interval [x, y] without x and y (Lemmas 1 and 16)
            done |= bits.bit(x)
            if repeat:
                vertices = covered
        return covered == self.everything

    def is_clique(self, vertices: int) -> bool:
        r"""
        Return whether the set ``vertices`` is a clique.
        """
        while vertices:
            v = bits.lowest(vertices)
            vertices &= vertices - 1
            if vertices & ~self.near[v]:
                return False
        return True
