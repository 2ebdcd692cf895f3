r"""
All the algorithms for a small graph, behind one object

Every answer is a set of vertices of one of the ``KINDS``, or the size of such a set.
For instance, the hull number is the size of the set of kind ``'hull-set'``.

EXAMPLES::

    sage: from sage_tollhull._kernel import WordSolver
    sage: words = WordSolver(); words.load(4, [(0, 1), (0, 2), (0, 3)])
    sage: [words.convex_set(weakly).bit_count() for weakly in (False, True)]
    [3, 2]
"""

from __future__ import annotations

from . import bits
from .convexity_number import ConvexSearch
from .covers import Covers
from .interval_tables import Table
from .poles import Poles
from .weakly import WeakPoles
from .word_graph import WordGraph

KINDS = ("vertices", "hull-set", "extreme-vertices", "toll-set", "convex-set")
_VERTICES, _HULL_SET, _EXTREME, _TOLL_SET, _CONVEX_SET = range(5)


class WordSolver:
    r"""
    A small ``graph``, with the algorithms that find a set of each of the ``KINDS`` in it.

    EXAMPLES::

        sage: from sage_tollhull._kernel import WordSolver
        sage: WordSolver().graph.order
        0
    """

    def __init__(self) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: from sage_tollhull._kernel import WordSolver
            sage: WordSolver().graph.order
            0
        """
        self.graph = WordGraph()
        self._poles = Poles(self.graph)
        self._weak_poles = WeakPoles(self.graph, self._poles)
        self._table = Table(self.graph)
        self._covers = Covers(self._table)
        self._search = ConvexSearch(self.graph, self._table)
        self._hull_sets = [0, 0]  # toll and weakly toll; 0 until they are found
        self.failed = False

    def forget(self) -> None:
        r"""
        Forget the sets that were found, since the graph has changed.
        """
        self._hull_sets[0] = self._hull_sets[1] = 0
        self.failed = False

    def load(self, order: int, edges: list[tuple[int, int]]) -> None:
        r"""
        Load the simple graph with these ``edges``, on at most 64 vertices.

        EXAMPLES::

            sage: from sage_tollhull._kernel import WordSolver
            sage: words = WordSolver(); words.load(3, [(0, 1), (1, 2)])
            sage: bin(words.convex_set(False))
            '0b11'
        """
        self.graph.clear(order)
        for u, v in edges:
            self.graph.join(u, v)
        self.forget()

    def convex_set(self, weakly: bool) -> int:
        r"""
        Return a largest proper convex set, or all vertices if the set found is not convex.

        EXAMPLES::

            sage: from sage_tollhull._kernel import WordSolver
            sage: words = WordSolver(); words.load(2, []); words.convex_set(False)
            1
        """
        return self._search.convex_set(weakly)

    def _toll_set(self, weakly: bool) -> int:
        r"""
        Return a minimum toll set, or 0 if none is found. The hull set must be known.
        """
        # Every toll set is a hull set, so a minimum hull set that is a toll set is a minimum one.
        if self.graph.spans(self._hull_sets[weakly], False, weakly):
            return self._hull_sets[weakly]
        if weakly:
            found, rest = 0, self.graph.everything
            self._table.fill(rest, True)
            while rest:
                component = self.graph.component(bits.lowest(rest), rest)
                rest ^= component
                found |= self._covers.minimum_cover(component, self._weak_poles.extreme & component)
        else:
            found = self._poles.extreme
            # The other vertices are chosen in each concave set on its own (Theorem 7(c)).
            for i in range(self._poles.members):
                self._table.fill(self._poles.local[i], False)
                found |= self._covers.minimum_cover(self._poles.local[i], 0) & self._poles.member[i]
        return found if self.graph.spans(found, False, weakly) else 0

    def find(self, kind: int, weakly: bool) -> int:
        r"""
        Return the set of kind ``KINDS[kind]``. Set ``failed`` if no verified set is found.
        """
        if kind == _VERTICES:
            return self.graph.everything
        if kind == _CONVEX_SET:
            found = self._search.convex_set(weakly)
            self.failed = found == self.graph.everything
            return found
        found = self._hull_sets[weakly]
        if not found:
            found = self._weak_poles.hull_set() if weakly else self._poles.hull_set()
            self._hull_sets[weakly] = found
        if found and kind == _TOLL_SET:
            found = self._toll_set(weakly)
        self.failed = not found
        if kind == _EXTREME:
            return self._weak_poles.extreme if weakly else self._poles.extreme
        return found
