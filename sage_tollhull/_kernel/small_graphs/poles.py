r"""
The poles, and a minimum hull set

The steps are those of Theorem 6 of the manual. The general path, in ``modules.py``
and ``_algorithms/toll/poles.py``, must choose the same vertices. A change in how ties
are broken belongs in both places.

EXAMPLES::

    sage: from sage_tollhull._kernel.small_graphs.batches import solved
    sage: solved('ECro', 'hull-set')  # indirect doctest
    [2, 4]
"""

from __future__ import annotations

from . import bits
from .word_graph import WordGraph


class Poles:
    r"""
    The poles of ``graph``.

    After :meth:`hull_set` this knows the ``extreme`` vertices, and the number of other
    ``members``. Member `i` is ``member[i]``. Its local graph is ``local[i]``, in which a
    vertex of the concave pole serves as the anchor.

    EXAMPLES::

        sage: from sage_tollhull._kernel.small_graphs.batches import solved
        sage: solved('K~{WwKF?W?_L', 'extreme-vertices')  # indirect doctest
        [0, 1, 2]
    """

    def __init__(self, graph: WordGraph) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: from sage_tollhull._kernel.small_graphs.batches import solved
            sage: solved('Bg', 'hull-set')  # indirect doctest
            [0, 2]
        """
        self._graph = graph
        self.extreme = self._selected = self.members = 0
        self.member, self.local = [0] * 64, [0] * 64
        self._queue, self._sides = [0] * 64, [0] * 64

    def _least(self, vertices: int) -> int:
        r"""
        Return the first of ``vertices`` that has the least degree, as a word.

        The general path sorts by degree in each region. Those are modules, so
        the degrees in the whole graph give the same order.
        """
        least = 64 * 64  # a degree and then a vertex, in base 64
        while vertices:
            v = bits.lowest(vertices)
            vertices &= vertices - 1
            least = min(least, 64 * bits.size(self._graph.near[v]) + v)
        return bits.bit(least & 63)

    def far_module(self, seed: int, region: int) -> int:
        r"""
        Grow the module ``seed`` while it leaves some of ``region`` undominated; return that.
        """
        self._queue[0] = self._graph.near[bits.lowest(seed)] & region & ~seed
        far = region & ~seed & ~self._queue[0]
        head, tail = 0, 1
        while head < tail and far & (far - 1):  # a last vertex stays
            pending = self._queue[head]
            head += 1
            while pending:
                new = self._graph.near[bits.lowest(pending)] & far
                pending &= pending - 1
                if new and new != far:
                    far ^= new
                    self._queue[tail] = new
                    tail += 1
        return far

    def _is_concave(self, pole: int, region: int) -> bool:
        r"""
        Return whether no interval of two other vertices of ``region`` meets ``pole``.
        """
        c = bits.lowest(pole)
        border = self._graph.near[c] & region & ~pole
        if not self._graph.is_clique(border):  # Lemma 2(f)
            return False
        pending = beyond = region & ~pole & ~border
        while pending:  # by Lemma 1, each endpoint is in the side of the other that holds c
            x = bits.lowest(pending)
            pending &= pending - 1
            self._sides[x] = self._graph.side(x, c, region) & beyond & ~self._graph.near[x]
            earlier = self._sides[x] & ~pending
            while earlier:
                if self._sides[bits.lowest(earlier)] & bits.bit(x):
                    return False
                earlier &= earlier - 1
        return True

    def _split(self, cell: int) -> None:
        r"""
        Find the members in the concave module ``cell``, by the three cases of Theorem 6.
        """
        while cell:
            piece = self._graph.component(bits.lowest(cell), cell)
            cell ^= piece
            pending = rest = piece  # the rest loses the universal vertices
            while pending:
                v = bits.lowest(pending)
                pending &= pending - 1
                if piece & ~self._graph.near[v] == bits.bit(v):
                    rest ^= bits.bit(v)
            if not rest:
                self.extreme |= piece
            elif rest != piece and self._graph.component(bits.lowest(rest), rest) != rest:
                self._split(rest)
            else:
                self._use_poles(piece)

    def _use_poles(self, core: int) -> None:
        r"""
        Select a vertex from each pole of ``core`` that is not concave, and split the others.
        """
        first = self.far_module(self._least(core), core)
        second = self.far_module(first, core)
        concave = 0
        for pole in (first, second):
            if self._is_concave(pole, core):
                concave |= pole
                self._split(pole)
            else:
                self._selected |= self._least(pole)
        if concave != first | second:  # Theorem 5
            anchor = bits.bit(bits.lowest(concave)) if concave else 0
            border = self._graph.near[bits.lowest(concave)] if concave else 0
            self.member[self.members] = core & ~concave & ~border
            self.local[self.members] = (core & ~concave) | anchor
            self.members += 1

    def hull_set(self) -> int:
        r"""
        Return a minimum hull set, or 0 if it fails its check.
        """
        self.extreme = self._selected = self.members = 0
        self._split(self._graph.everything)
        weight = bits.size(self.extreme)
        for i in range(self.members):
            weight += 2 if self.member[i] == self.local[i] else 1
        found = self.extreme | self._selected
        return found if bits.size(found) == weight and self._graph.spans(found, True, False) else 0
