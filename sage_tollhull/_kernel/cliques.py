r"""
The search for a largest clique

The search grows a clique by one *candidate* at a time, which sees all of it. The
candidates are colored greedily, and a clique has at most one of each color.
``small_graphs/convexity_number.py`` does the same for convex sets, in a single word. For dense
graphs, ``clique_bound.py`` sharpens this bound.

Here a set is a *row* of as many words as the region needs. Position `v` is
bit ``v % 64`` of word ``v // 64``.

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
    Return ``region`` so ordered that each vertex has least degree among those up to it.

    Greedy coloring needs few colors in this order, also where all degrees are equal.

    EXAMPLES:

    Without the leaf 3, the vertex 2 has the least degree::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._kernel.cliques import _smallest_last
        sage: g = IntegerGraph(5, [(0, 1), (0, 4), (1, 4), (1, 2), (2, 3)])
        sage: _smallest_last(g, [3, 2, 0, 1, 4])
        [1, 4, 0, 2, 3]
    """
    graph.enter(region)
    size = graph.region_size
    order = graph.borrow()
    degree = graph.borrow()
    for i in range(size):
        order[i] = graph.members[i]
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
    One search in a ``region`` of ``graph``.

    ``_near`` has a row for each position, and ``_candidates`` one for each depth.
    A *branch* adds a vertex to the first ``depth`` of the clique, and can give
    at most ``bound`` vertices. The branches that wait are a stack.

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
        self._load(graph)

    def _load(self, graph: IntegerGraph) -> int:
        r"""
        Fill the rows of ``_near``, and make every position a candidate at depth 0.
        """
        graph.enter(self._region)
        position = graph.borrow()
        for v in range(graph.region_size):
            position[graph.members[v]] = v
        for v in range(graph.region_size):
            self._candidates[v // 64] |= bits.bit(v % 64)
            for i in range(graph.load_neighbors(graph.members[v])):
                w = position[graph.found[i]]
                self._near[v * self._words + w // 64] |= bits.bit(w % 64)
        return 0

    def _push(self, v: int, depth: int, bound: int) -> None:
        r"""
        Put a branch on the stack.
        """
        self._vertex[self._waiting] = v
        self._depth[self._waiting] = depth
        self._bound[self._waiting] = bound
        self._waiting += 1

    def _forced_vertex(self, depth: int) -> int:
        r"""
        Return a candidate that misses at most one other, or -1 if there is none.

        It can take the place of that other in any clique, so no other branch is
        needed. Without this, the colors misjudge each odd cycle of the complement.
        """
        row = depth * self._words
        for i in range(self._words):
            pending = self._candidates[row + i]
            while pending:
                v = 64 * i + bits.lowest(pending)
                pending &= pending - 1
                missed = -1  # v does not see itself
                for j in range(self._words):
                    missed += bits.size(
                        self._candidates[row + j] & ~self._near[v * self._words + j]
                    )
                    if missed > 1:
                        break
                else:
                    return v
        return -1

    def _admit(self) -> int:
        r"""
        Take from ``_uncolored`` the vertices that need no new color, and count them.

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
        Push the branches at ``depth`` that may beat ``record``, with the last color on top.
        """
        count = 0
        for i in range(self._words):
            self._uncolored[i] = self._candidates[depth * self._words + i]
            count += bits.size(self._uncolored[i])
        self._graph.count_work(count * self._words)
        before, bound = self._waiting, depth
        self._colors.clear()
        while count:
            if bound == record:  # from here on, each vertex costs a branch
                count -= self._admit()
            bound += 1  # a new color
            for i in range(self._words):
                self._free[i] = self._uncolored[i]  # these see none of this color so far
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
        Return a largest clique, or nothing if it has at most ``record`` vertices.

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
            self._candidates[row + v // 64] ^= bits.bit(v % 64)  # later branches do without v
            for i in range(self._words):
                self._candidates[next_row + i] = (
                    self._candidates[row + i] & self._near[v * self._words + i]
                )
            self._branch(depth + 1, record)
        return largest
