r"""
The search for a maximum clique

This is a branch-and-bound search. It grows a clique by one *candidate* at a time, where a
candidate is a vertex that is adjacent to the whole clique. The candidates are colored
greedily. A clique contains at most one vertex of each color, so the number of colors bounds
how much the clique can still grow. The file ``clique_bound.py`` improves this bound, which
matters in dense graphs. The file ``small_graphs/convexity_number.py`` has a similar search
for convex sets.

The vertices of the region are numbered from 0. A set of vertices is stored as a *row* of
64-bit words, in which the vertex `v` is bit ``v % 64`` of word ``v // 64``.

EXAMPLES::

    sage: from sage_tollhull._kernel import CliqueSearch, IntegerGraph
    sage: paw = IntegerGraph(4, [(0, 1), (1, 2), (1, 3), (2, 3)])
    sage: sorted(CliqueSearch(paw, [0, 1, 2, 3]).beat(0))
    [1, 2, 3]
"""

from __future__ import annotations

from .clique_bound import WORD_ARRAY, Colors
from .graph import INT_ARRAY, IntegerGraph
from .small_graphs import bits


def _smallest_last(graph: IntegerGraph, region: list[int]) -> list[int]:
    r"""
    Return the vertices of ``region`` in smallest-last order.

    In this order, each vertex has minimum degree in the subgraph induced by itself and the
    earlier vertices. Greedy coloring needs few colors in this order, even in a regular
    graph, where sorting by degree does not help.

    EXAMPLES:

    Without the leaf 3, the vertex 2 has minimum degree::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._kernel.cliques import _smallest_last
        sage: g = IntegerGraph(5, [(0, 1), (0, 4), (1, 4), (1, 2), (2, 3)])
        sage: _smallest_last(g, [3, 2, 0, 1, 4])
        [1, 4, 0, 2, 3]
    """
    graph.set_region(region)
    size = graph.region_size
    order = graph.borrow()
    degree = graph.borrow()
    for i in range(size):
        order[i] = graph.region_vertices[i]
        degree[order[i]] = graph.load_neighbors(order[i])
    for last in range(size - 1, 0, -1):
        graph.count_work(last)
        for i in range(last):
            if degree[order[i]] < degree[order[last]]:
                order[i], order[last] = order[last], order[i]
        for i in range(graph.load_neighbors(order[last])):
            degree[graph.found[i]] -= 1
    return [order[i] for i in range(size)]


class CliqueSearch:
    r"""
    One search for a maximum clique in the subgraph of ``graph`` induced by ``region``.

    The array ``_near`` has a row for each vertex, with its neighbors. The array
    ``_candidates`` has a row for each *depth*, that is, for each size of the current
    clique.

    A *branch* of the search adds one vertex to the first ``depth`` vertices of the current
    clique, and comes with a ``bound`` on the size of the cliques to which it can lead. The
    branches that have not been explored yet form a stack, which is stored in ``_vertex``,
    ``_depth`` and ``_bound``.

    EXAMPLES::

        sage: from sage_tollhull._kernel import CliqueSearch, IntegerGraph
        sage: paw = IntegerGraph(4, [(0, 1), (1, 2), (1, 3), (2, 3)])
        sage: sorted(CliqueSearch(paw, [3, 1, 0]).beat(0))
        [1, 3]
    """

    def __init__(self, graph: IntegerGraph, region: list[int]) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: from sage_tollhull._kernel import CliqueSearch, IntegerGraph
            sage: CliqueSearch(IntegerGraph(99, [(0, 98)]), list(range(99))).beat(1)
            [98, 0]
        """
        self._graph, self._region = graph, _smallest_last(graph, region)
        size = len(region)
        self._words = size // 64 + 1
        self._near = WORD_ARRAY * (size * self._words)
        self._candidates = WORD_ARRAY * ((size + 1) * self._words)
        self._uncolored = WORD_ARRAY * self._words
        self._free = WORD_ARRAY * self._words
        self._colors = Colors(self._near, size, self._words)
        most_waiting = size * (size + 1) // 2  # each depth has fewer candidates than the last
        self._vertex = INT_ARRAY * most_waiting
        self._depth = INT_ARRAY * most_waiting
        self._bound = INT_ARRAY * most_waiting
        self._waiting = 0
        self._fill_rows(graph)

    def _fill_rows(self, graph: IntegerGraph) -> int:
        r"""
        Fill the rows of ``_near``, and make every vertex a candidate at depth 0.
        """
        graph.set_region(self._region)
        position = graph.borrow()
        for v in range(graph.region_size):
            position[graph.region_vertices[v]] = v
        for v in range(graph.region_size):
            self._candidates[v // 64] |= bits.bit(v % 64)
            for i in range(graph.load_neighbors(graph.region_vertices[v])):
                w = position[graph.found[i]]
                self._near[v * self._words + w // 64] |= bits.bit(w % 64)
        return 0

    def _push(self, v: int, depth: int, bound: int) -> None:
        r"""
        Put a branch on the stack.

        INPUT:

        - ``v`` -- the vertex that the branch adds

        - ``depth`` -- the size of the clique to which ``v`` is added

        - ``bound`` -- an upper bound on the size of the cliques to which the branch can
          lead
        """
        self._vertex[self._waiting] = v
        self._depth[self._waiting] = depth
        self._bound[self._waiting] = bound
        self._waiting += 1

    def _forced_vertex(self, depth: int) -> int:
        r"""
        Return a candidate that is adjacent to all other candidates but at most one, or else -1.

        Such a vertex can replace its only non-neighbor in any clique. So some maximum
        clique among the candidates at this ``depth`` contains it, and no other branch is
        needed.

        The coloring bound alone prunes badly where the non-edges form odd cycles: the
        complement of an odd cycle of length at least 5 needs one color more than its
        maximum clique has vertices. This rule breaks up such a cycle after one branch.
        """
        row = depth * self._words
        for i in range(self._words):
            pending = self._candidates[row + i]
            while pending:
                v = 64 * i + bits.lowest(pending)
                pending &= pending - 1
                non_neighbors = -1  # the loop counts v itself too
                for j in range(self._words):
                    non_neighbors += bits.size(
                        self._candidates[row + j] & ~self._near[v * self._words + j]
                    )
                    if non_neighbors > 1:
                        break
                else:
                    return v
        return -1

    def _remove_admitted(self) -> int:
        r"""
        Remove from ``_uncolored`` the vertices that do not raise the bound; return their number.

        TESTS::

            sage: from sage_tollhull._kernel import CliqueSearch, IntegerGraph
            sage: pentagon = IntegerGraph(5, [(v, (v + 1) % 5) for v in range(5)])
            sage: search = CliqueSearch(pentagon, [0, 1, 2, 3, 4])
            sage: before = pentagon.work
            sage: search.beat(2), pentagon.work - before  # indirect doctest
            ([], 6)
        """
        count = 0
        for i in range(self._words):
            pending = self._uncolored[i]
            while pending:
                v = 64 * i + bits.lowest(pending)
                pending &= pending - 1
                if self._colors.admit(v):
                    self._uncolored[i] ^= bits.bit(v % 64)
                    count += 1
        return count

    def _branch(self, depth: int, record: int) -> int:
        r"""
        Color the candidates at ``depth``, and push the branches that may exceed ``record``.

        A clique that uses only the first ``record - depth`` colors has at most ``record``
        vertices. So only the vertices of later colors need a branch. Those of the last
        color end up on top of the stack.
        """
        count = 0
        for i in range(self._words):
            self._uncolored[i] = self._candidates[depth * self._words + i]
            count += bits.size(self._uncolored[i])
        self._graph.count_work(count * self._words)
        before, bound = self._waiting, depth
        self._colors.clear()
        while count:
            if bound == record:  # each vertex that is colored from now on needs a branch
                count -= self._remove_admitted()
            bound += 1  # a new color
            # The free vertices are the uncolored ones that have no neighbor of the new color.
            for i in range(self._words):
                self._free[i] = self._uncolored[i]
            for i in range(self._words):
                while self._free[i]:
                    v = 64 * i + bits.lowest(self._free[i])
                    self._free[i] ^= bits.bit(v % 64)
                    self._uncolored[i] ^= bits.bit(v % 64)
                    count -= 1
                    for j in range(i, self._words):
                        self._free[j] &= ~self._near[v * self._words + j]
                    if bound > record:
                        self._push(v, depth, bound)
                    else:
                        self._colors.add(v, bound - depth - 1)
        if self._waiting > before and (forced := self._forced_vertex(depth)) >= 0:
            self._waiting = before
            self._push(forced, depth, bound)
        return 0

    def beat(self, record: int) -> list[int]:
        r"""
        Return a maximum clique if it has more than ``record`` vertices, and otherwise ``[]``.

        EXAMPLES::

            sage: from sage_tollhull._kernel import CliqueSearch, IntegerGraph
            sage: edge = IntegerGraph(3, [(0, 2)])
            sage: [CliqueSearch(edge, [0, 1, 2]).beat(record) for record in (1, 2)]
            [[0, 2], []]
        """
        largest = []
        clique = INT_ARRAY * len(self._region)
        self._branch(0, record)
        while self._waiting:
            self._waiting -= 1
            if self._bound[self._waiting] <= record:
                continue
            v, depth = self._vertex[self._waiting], self._depth[self._waiting]
            clique[depth] = v
            if depth == record:
                record += 1
                largest = [self._region[clique[i]] for i in range(record)]
            row, next_row = depth * self._words, (depth + 1) * self._words
            self._candidates[row + v // 64] ^= bits.bit(v % 64)  # later branches exclude v
            for i in range(self._words):
                self._candidates[next_row + i] = (
                    self._candidates[row + i] & self._near[v * self._words + i]
                )
            self._branch(depth + 1, record)
        return largest
