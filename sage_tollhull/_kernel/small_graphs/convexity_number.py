r"""
The search for a largest convex set

The search grows a convex set by the hull of one *candidate* at a time. Two candidates
are in *conflict* if no set that may still be reached holds both. They are colored so
that any two of one color are in conflict, and the number of colors bounds the growth.
If all non-adjacent pairs are in conflict, this is the usual search for a largest clique.

EXAMPLES::

    sage: from sage_tollhull._kernel.small_graphs.batches import solved
    sage: solved('Dhc', 'convex-set')  # indirect doctest
    [3, 4]
"""

from __future__ import annotations

from ctypes import pythonapi

from . import bits
from .interval_tables import Table
from .word_graph import WordGraph


class ConvexSearch:
    r"""
    A search in the ``table`` of ``graph``, for a set that is not the ``_whole`` component.

    No such set holds both `v` and a vertex of ``_never[v]``.

    EXAMPLES::

        sage: from sage_tollhull._kernel.small_graphs.batches import solved
        sage: solved('Cl', 'convex-set')  # indirect doctest
        [2, 3]
    """

    def __init__(self, graph: WordGraph, table: Table) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: from sage_tollhull._kernel.small_graphs.batches import solved
            sage: solved('Bg', 'convex-set')  # indirect doctest
            [0, 1]
        """
        self._graph = graph
        self._table = table
        self._whole = self._best = self._record = self._steps = 0
        self._never = [0] * 64
        self._colors = [0] * (64 * 64)  # for each depth, the candidates of each color

    def _hull_with(self, convex: int, v: int, allowed: int) -> int:
        r"""
        Return the hull of ``convex`` and ``v``, or 0 if it is whole or leaves ``allowed``.
        """
        done, hull = convex, convex | bits.bit(v)  # the pairs within done have been added
        while hull != done:
            x = bits.lowest(hull & ~done)
            if hull & self._never[x]:
                return 0
            if done & ~self._graph.near[x]:
                hull |= self._table.toward(x, done)
            if hull & ~allowed or hull == self._whole:
                return 0
            done |= bits.bit(x)
        return hull

    def _color(self, allowed: int, candidates: int, depth: int) -> int:
        r"""
        Color ``candidates`` greedily, and return the number of colors.
        """
        count = 0
        while candidates:
            color = 0
            rivals = candidates  # those in conflict with all of this color so far
            while rivals:
                v = bits.lowest(rivals)
                color |= bits.bit(v)
                rivals &= ~self._graph.near[v] & ~bits.bit(v)
                doubtful = rivals & ~self._never[v]
                while doubtful:
                    w = bits.lowest(doubtful)
                    doubtful &= doubtful - 1
                    if not self._table.between[64 * v + w] & ~allowed:
                        rivals ^= bits.bit(w)
            candidates ^= color
            self._colors[64 * depth + count] = color
            count += 1
        return count

    def _forced_vertex(self, convex: int, candidates: int) -> int:
        r"""
        Return a candidate that some largest set holds, or -1 if none is known.

        If only cliques can join ``convex``, one with at most one conflict can take the
        place of its rival. Without this, the colors misjudge each odd cycle of conflicts.
        """
        forced = -1
        pending = candidates if convex | candidates != self._whole else 0
        while pending:
            v = bits.lowest(pending)
            pending &= pending - 1
            rivals = (convex | candidates) & ~self._graph.near[v] & ~bits.bit(v)
            if rivals & (convex | ~self._never[v]):
                return -1
            if not rivals & (rivals - 1):
                forced = v
        return forced

    def _search(self, convex: int, candidates: int, depth: int) -> int:
        r"""
        Look for a record among the convex sets that add only ``candidates`` to ``convex``.
        """
        self._steps += 1
        if self._steps % 1024 == 0:
            pythonapi.PyErr_CheckSignals()
        size = bits.size(convex)
        if size > self._record:
            self._best, self._record = convex, size
        pending = candidates
        while pending:
            v = bits.lowest(pending)
            pending &= pending - 1
            if convex & ~self._graph.near[v] and not self._hull_with(
                convex, v, convex | candidates
            ):
                candidates ^= bits.bit(v)
        if size + bits.size(candidates) <= self._record:
            return 0
        v = self._forced_vertex(convex, candidates)
        if v >= 0:
            return self._search(convex | bits.bit(v), candidates & self._graph.near[v], depth)
        for colors in range(self._color(convex | candidates, candidates, depth), 0, -1):
            pending = self._colors[64 * depth + colors - 1]
            while pending:
                if size + colors <= self._record:
                    return 0
                v = bits.highest(pending)
                pending ^= bits.bit(v)
                larger = self._hull_with(convex, v, convex | candidates)
                if larger:
                    self._search(larger, candidates & ~larger & ~self._never[v], depth + 1)
                candidates ^= bits.bit(v)  # the sets with v have had their turn
        return 0

    def _find_hull_pairs(self) -> None:
        r"""
        Fill ``_never`` with the pairs whose hull is the whole component.
        """
        for by_hull in range(2):  # the pairs that one interval settles cut the other hulls short
            sources = self._whole
            while sources:
                x = bits.lowest(sources)
                sources &= sources - 1
                pending = sources & ~self._graph.near[x] & ~self._never[x]
                while pending:
                    y = bits.lowest(pending)
                    pending &= pending - 1
                    if by_hull:
                        spans = not self._hull_with(bits.bit(x), y, self._whole)
                    else:
                        pair = bits.bit(x) | bits.bit(y)
                        spans = (pair | self._table.between[64 * x + y]) == self._whole
                    if spans:
                        self._never[x] |= bits.bit(y)
                        self._never[y] |= bits.bit(x)

    def convex_set(self, weakly: bool) -> int:
        r"""
        Return a largest proper convex set, or all vertices if it fails its check.
        """
        everything = self._graph.everything
        extreme = everything & ~self._table.fill(everything, weakly)
        if extreme:
            return everything ^ bits.bit(bits.highest(extreme))
        for v in range(self._graph.order):
            self._never[v] = 0
        largest = 0
        rest = everything
        while rest:
            self._whole = self._graph.component(bits.lowest(rest), rest)
            rest ^= self._whole
            self._find_hull_pairs()
            self._best = self._record = 0
            self._search(0, self._whole, 0)
            found = (everything ^ self._whole) | self._best
            if bits.size(found) > bits.size(largest):
                largest = found
        return largest if self._table.interval(largest) == largest else everything
