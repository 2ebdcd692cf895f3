r"""
Weakly extreme vertices, and a minimum weak hull set

The steps are those of Theorem 19 of the manual. The general path, in
``_algorithms/weakly/hull_number.py``, must choose the same vertices. It goes through a
component breadth first, and so does this file. A change belongs in both places.

EXAMPLES::

    sage: from sage_tollhull._kernel.small_graphs.batches import solved
    sage: solved('CF', 'hull-set', weakly=True)  # indirect doctest
    [0, 1]
"""

from __future__ import annotations

from . import bits
from .poles import Poles
from .word_graph import WordGraph


class WeakPoles:
    r"""
    The ``poles`` of ``graph``. After :meth:`hull_set` this knows the weakly ``extreme`` vertices.

    EXAMPLES::

        sage: from sage_tollhull._kernel.small_graphs.batches import solved
        sage: solved('Ch', 'extreme-vertices', weakly=True)  # indirect doctest
        [0, 3]
    """

    def __init__(self, graph: WordGraph, poles: Poles) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: from sage_tollhull._kernel.small_graphs.batches import solved
            sage: solved('Bg', 'hull-set', weakly=True)  # indirect doctest
            [0, 2]
        """
        self._graph = graph
        self._poles = poles
        self.extreme = self._length = 0
        self._listed = [0] * 64  # the component at hand, in the order of the general path

    def _list_component(self, root: int) -> int:
        r"""
        List the component of ``root`` breadth first, and return it.
        """
        self._listed[0] = root
        reached = bits.bit(root)
        head, tail = 0, 1
        while head < tail and reached != self._graph.everything:
            new = self._graph.near[self._listed[head]] & ~reached
            head += 1
            reached |= new
            while new:
                self._listed[tail] = bits.lowest(new)
                new &= new - 1
                tail += 1
        self._length = tail
        return reached

    def _first(self, vertices: int) -> int:
        r"""
        Return the first place of the list that holds one of ``vertices``.
        """
        place = 0
        while not vertices & bits.bit(self._listed[place]):
            place += 1
        return place

    def _not_universal(self, vertices: int) -> int:
        r"""
        Return the place of a vertex that is not universal in ``vertices``, or -1 for a clique.

        It is the first that the last such vertex misses, as in ``nonadjacent_pair``.
        """
        if vertices & (vertices - 1):
            for place in range(self._length - 1, 0, -1):
                y = self._listed[place]
                missed = vertices & ~self._graph.near[y] & ~bits.bit(y)
                if missed and vertices & bits.bit(y):
                    return self._first(missed)
        return -1

    def _is_extreme(self, c: int) -> bool:
        r"""
        Return whether the layers from ``c`` are cliques, and hold no claw (Lemma 17).
        """
        near = self._graph.near
        before, layer = bits.bit(c), near[c]
        while layer:
            if not self._graph.is_clique(layer):
                return False
            after = 0
            centers = layer
            while centers:
                around = near[bits.lowest(centers)]
                centers &= centers - 1
                up = around & ~layer & ~before
                after |= up
                leaves = layer  # a claw has a leaf in each of three layers
                while leaves and up:
                    missed = around & ~near[bits.lowest(leaves)]
                    leaves &= leaves - 1
                    if missed & before and missed & up:
                        return False
            before, layer = layer, after
        return True

    def hull_set(self) -> int:
        r"""
        Return a minimum weak hull set, or 0 if it fails its check.
        """
        self.extreme = selected = 0
        rest = self._graph.everything
        while rest:
            component = self._list_component(bits.lowest(rest))
            rest ^= component
            place = self._not_universal(component)
            if place < 0:
                self.extreme |= component
                continue
            start = self._listed[place]
            for i in range(place, 0, -1):  # it moves to the front
                self._listed[i] = self._listed[i - 1]
            self._listed[0] = start
            pole = bits.bit(start)
            for _ in range(2):
                pole = self._poles.far_module(pole, component)
                place = self._not_universal(pole)
                if place < 0 and self._is_extreme(bits.lowest(pole)):
                    self.extreme |= pole
                else:
                    selected |= bits.bit(self._listed[self._first(pole) if place < 0 else place])
        found = self.extreme | selected
        return found if self._graph.spans(found, True, True) else 0
