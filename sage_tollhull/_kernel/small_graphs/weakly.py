r"""
The weakly extreme vertices and a minimum weak hull set of a small graph

All vertices of a complete component are weakly extreme. Any other component has two poles,
and each pole is either a clique of weakly extreme vertices or contains none. A minimum weak
hull set consists of the weakly extreme vertices and one suitable vertex of each other pole
(Theorem 19).

The general code, in ``_algorithms/weakly/hull_number.py``, must choose the same vertices.
It breaks ties by the breadth-first order of each component, and so does this file. A change
in this rule must be made in both files.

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
    The search for a minimum weak hull set of ``graph``, which uses ``poles`` to find the poles.

    After a call of :meth:`hull_set`, the attribute ``extreme`` is the set of weakly extreme
    vertices.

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
        self._listed = [0] * 64  # the current component, in the order of the general code

    def _list_component(self, root: int) -> int:
        r"""
        Write the component of ``root`` into ``_listed``, breadth first, and return it as a set.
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

    def _place_of(self, vertices: int) -> int:
        r"""
        Return the first position in ``_listed`` of a vertex of the non-empty set ``vertices``.
        """
        place = 0
        while not vertices & bits.bit(self._listed[place]):
            place += 1
        return place

    def _non_universal_place(self, vertices: int) -> int:
        r"""
        Return the position in ``_listed`` of a vertex that is not universal in ``vertices``.

        Return -1 if ``vertices`` is a clique. The choice is the same as in
        ``IntegerGraph.nonadjacent_pair``: take the last vertex that has a non-neighbor in
        the set, and then its first non-neighbor.
        """
        if vertices & (vertices - 1):
            for place in range(self._length - 1, 0, -1):
                y = self._listed[place]
                non_neighbors = vertices & ~self._graph.near[y] & ~bits.bit(y)
                if non_neighbors and vertices & bits.bit(y):
                    return self._place_of(non_neighbors)
        return -1

    def _is_extreme(self, c: int) -> bool:
        r"""
        Return whether the vertex ``c`` is weakly extreme.

        This is so if and only if the vertices at each distance from ``c`` form a clique,
        and the component of ``c`` has no claw, that is, no induced `K_{1,3}` (Lemma 17).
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
                # If the layers are cliques, a claw has one leaf in the layer of its center, one in
                # the previous layer and one in the next.
                leaves = layer
                while leaves and up:
                    non_neighbors = around & ~near[bits.lowest(leaves)]
                    leaves &= leaves - 1
                    if non_neighbors & before and non_neighbors & up:
                        return False
            before, layer = layer, after
        return True

    def hull_set(self) -> int:
        r"""
        Return a minimum weak hull set, or 0 if the set that was found is not a weak hull set.
        """
        self.extreme = selected = 0
        rest = self._graph.everything
        while rest:
            component = self._list_component(bits.lowest(rest))
            rest ^= component
            place = self._non_universal_place(component)
            if place < 0:
                self.extreme |= component
                continue
            # The search for poles starts at this vertex, which the general code moves to the front.
            start = self._listed[place]
            for i in range(place, 0, -1):
                self._listed[i] = self._listed[i - 1]
            self._listed[0] = start
            pole = bits.bit(start)
            for _ in range(2):
                pole = self._poles.far_module(pole, component)
                place = self._non_universal_place(pole)
                if place < 0 and self._is_extreme(bits.lowest(pole)):
                    self.extreme |= pole
                else:  # take a vertex that is not universal in the pole, if there is one
                    selected |= bits.bit(self._listed[self._place_of(pole) if place < 0 else place])
        found = self.extreme | selected
        return found if self._graph.spans(found, True, True) else 0
