r"""
The search for a largest proper convex set of a small graph

This is a branch-and-bound search in one component at a time. It grows a convex set by
adding one vertex and taking the hull. The *candidates* are the vertices that may still be
added. Two candidates are in *conflict* if no set that the current branch can reach contains
both.

The candidates are colored so that any two of the same color are in conflict. The number of
colors then bounds how many vertices can still be added. If all non-adjacent pairs are in
conflict, this is the usual search for a maximum clique.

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
    The search for a largest proper convex set of ``graph``, with the intervals in ``table``.

    The set ``_whole`` is the component that is being searched. The largest convex proper
    subset of it that has been found so far is ``_best``, of size ``_record``. The set
    ``_hull_pairs[v]`` contains the non-neighbors `w` of `v` such that the hull of
    `\{v, w\}` is the whole component. So no set that the search looks for contains both `v`
    and `w`.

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
        self._hull_pairs = [0] * 64
        if not bits.COMPILED:  # the C array exists already, and is too large to fill for nothing
            self._colors = [0] * (64 * 64)  # for each depth, the candidates of each color

    def _hull_with(self, convex: int, v: int, allowed: int) -> int:
        r"""
        Return the hull of ``convex`` and ``v``, or 0 if the search cannot use this hull.

        It cannot be used if it is the whole component, or is not contained in ``allowed``.

        INPUT:

        - ``convex`` -- a convex set

        - ``v`` -- a vertex

        - ``allowed`` -- a set that contains ``convex``
        """
        # The set hull contains the intervals of all pairs of vertices in done.
        done, hull = convex, convex | bits.bit(v)
        while hull != done:
            x = bits.lowest(hull & ~done)
            if hull & self._hull_pairs[x]:
                return 0
            if done & ~self._graph.near[x]:
                hull |= self._table.inner_vertices(x, done)
            if hull & ~allowed or hull == self._whole:
                return 0
            done |= bits.bit(x)
        return hull

    def _color(self, allowed: int, candidates: int, depth: int) -> int:
        r"""
        Color ``candidates`` greedily, and return the number of colors.

        Two vertices get the same color only if they are in conflict: they are not adjacent,
        and their hull is the whole component or their interval is not contained in
        ``allowed``.

        INPUT:

        - ``allowed`` -- the set of all vertices that a set of this branch can contain

        - ``candidates`` -- the set of vertices to color

        - ``depth`` -- the depth of the search; the color classes are stored from
          ``_colors[64 * depth]`` on
        """
        count = 0
        while candidates:
            color = 0
            rivals = candidates  # the vertices in conflict with all vertices of this color so far
            while rivals:
                v = bits.lowest(rivals)
                color |= bits.bit(v)
                rivals &= ~self._graph.near[v] & ~bits.bit(v)
                doubtful = rivals & ~self._hull_pairs[v]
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
        Return a candidate that lies in some largest set of this branch, or -1 if none is known.

        The rule applies if every candidate is adjacent to all of ``convex``, and any two
        non-adjacent candidates have the whole component as their hull. The sets of this
        branch are then the unions of ``convex`` with a clique of candidates. A candidate
        with at most one non-neighbor among the candidates can replace this non-neighbor in
        any such clique.

        The coloring bound alone prunes badly where the conflicts form odd cycles: the
        complement of an odd cycle of length at least 5 needs one color more than its
        maximum clique has vertices.
        """
        forced = -1
        pending = candidates if convex | candidates != self._whole else 0
        while pending:
            v = bits.lowest(pending)
            pending &= pending - 1
            rivals = (convex | candidates) & ~self._graph.near[v] & ~bits.bit(v)
            if rivals & (convex | ~self._hull_pairs[v]):
                return -1
            if not rivals & (rivals - 1):
                forced = v
        return forced

    def _search(self, convex: int, candidates: int, depth: int) -> int:
        r"""
        Update ``_best`` if a larger convex set is obtained by adding candidates to ``convex``.

        INPUT:

        - ``convex`` -- a convex proper subset of the component

        - ``candidates`` -- the set of vertices that may be added

        - ``depth`` -- the number of enclosing calls whose colorings are still in use
        """
        self._steps += 1
        if self._steps % 1024 == 0:
            pythonapi.PyErr_CheckSignals()
        size = bits.size(convex)
        if size > self._record:
            self._best, self._record = convex, size
        # Drop each candidate whose hull with the convex set cannot be used.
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
                    self._search(larger, candidates & ~larger & ~self._hull_pairs[v], depth + 1)
                candidates ^= bits.bit(v)  # all sets that contain v have now been searched
        return 0

    def _find_hull_pairs(self) -> None:
        r"""
        Fill ``_hull_pairs`` with the non-adjacent pairs whose hull is the whole component.
        """
        # The first pass finds the pairs whose interval is the whole component. The second pass
        # computes hulls, and can stop each as soon as it contains a pair that is already known.
        for by_hull in range(2):
            sources = self._whole
            while sources:
                x = bits.lowest(sources)
                sources &= sources - 1
                pending = sources & ~self._graph.near[x] & ~self._hull_pairs[x]
                while pending:
                    y = bits.lowest(pending)
                    pending &= pending - 1
                    if by_hull:
                        spans = not self._hull_with(bits.bit(x), y, self._whole)
                    else:
                        pair = bits.bit(x) | bits.bit(y)
                        spans = (pair | self._table.between[64 * x + y]) == self._whole
                    if spans:
                        self._hull_pairs[x] |= bits.bit(y)
                        self._hull_pairs[y] |= bits.bit(x)

    def convex_set(self, weakly: bool) -> int:
        r"""
        Return a largest proper convex set, or all vertices if the set that was found is not convex.

        If some vertex is extreme, then all other vertices are such a set. Otherwise the
        answer consists of a largest proper convex subset of one component, together with
        all other components.
        """
        everything = self._graph.everything
        extreme = everything & ~self._table.fill(everything, weakly)
        if extreme:
            return everything ^ bits.bit(bits.highest(extreme))
        for v in range(self._graph.order):
            self._hull_pairs[v] = 0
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
