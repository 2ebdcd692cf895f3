r"""
The test for concavity

A connected set whose neighborhood is a clique is entered by a tolled walk
exactly when one vertex in its place is. A lexicographic search from that vertex
decides this (Lemma 3 of the manual).

EXAMPLES::

    sage: from sage_tollhull._kernel import IntegerGraph, entering_pair
    sage: entering_pair(IntegerGraph(3, [(0, 1), (1, 2)]), [1], [0, 1, 2], []) is None
    True
"""

from __future__ import annotations

from .graph import IntegerGraph

# The most steps of a bisection, as in the graph.
_BISECTION = 32


def entering_pair(
    graph: IntegerGraph, border: list[int], region: list[int], without: list[int]
) -> tuple[int, int] | None:
    r"""
    Return the endpoints of a tolled walk through a new vertex joined to ``border``.

    The walk runs in ``region`` less ``without``, which must contain the
    clique ``border``. The answer is ``None`` if there is no such walk.

    A lexicographic search from the new vertex visits *blocks* of vertices
    that have the same visited neighbors. The walk exists if and only if
    some edge passes over a vertex that sees neither of its endpoints (Lemma 3).
    On chordal graphs this takes linear time.

    EXAMPLES:

    A leaf at the middle of a path is entered; one next to an end is not::

        sage: from sage_tollhull._kernel import IntegerGraph, entering_pair
        sage: g = IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 4)])
        sage: sorted(entering_pair(g, [2], [0, 1, 2, 3, 4], []))
        [0, 4]
        sage: entering_pair(g, [1], [0, 1, 2, 3, 4], []) is None
        True
    """
    graph.enter(region)
    graph.whole = False
    for v in without:
        graph.marks[v] = 0
    return _BlockSearch(graph).run(border)


def lexicographic_order(graph: IntegerGraph, x: int) -> list[int]:
    r"""
    Return the vertices in the order in which the search of Lemma 3 from ``x`` visits them.

    EXAMPLES:

    Of the vertices at distance 2, the one that sees both neighbors of 0 is first::

        sage: from sage_tollhull._kernel import IntegerGraph, lexicographic_order
        sage: lexicographic_order(IntegerGraph(5, [(0, 1), (0, 2), (1, 3), (1, 4), (2, 4)]), 0)
        [0, 1, 2, 4, 3]
    """
    graph.enter(list(range(graph.order)))
    return _BlockSearch(graph).order(x)


class _BlockSearch:
    r"""
    One lexicographic search of the region that ``graph`` has entered.

    Its ``size`` vertices stand in the graph's ``queue``, in so many ``blocks``. The
    search borrows these arrays:

    - ``position``, ``block`` -- for a vertex, its place and its block
    - ``first``, ``moved`` -- for a block, its first place, and how many of its
      vertices a split has moved to the front
    - ``across`` -- for a vertex, how many of its edges join visited to unvisited

    TESTS::

        sage: from sage_tollhull._kernel import IntegerGraph, entering_pair
        sage: path = IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 4)])
        sage: sorted(entering_pair(path, [2], [0, 1, 2, 3, 4], []))  # indirect doctest
        [0, 4]
    """

    def __init__(self, graph: IntegerGraph) -> None:
        r"""
        Borrow the arrays.

        TESTS::

            sage: from sage_tollhull._kernel import IntegerGraph, entering_pair
            sage: path = IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 4)])
            sage: sorted(entering_pair(path, [1, 2], [0, 1, 2, 3, 4], [4]))  # indirect doctest
            [0, 3]
        """
        self.graph = graph
        self.size = 0
        self.blocks = 1
        self.position = self.graph.borrow()
        self.block = self.graph.borrow()
        self.first = self.graph.borrow()
        self.moved = self.graph.borrow()
        self.across = self.graph.borrow()

    def run(self, border: list[int]) -> tuple[int, int] | None:
        r"""
        Search from a new vertex joined to ``border``, up to the first umbrella.
        """
        graph = self.graph
        self._start(border)
        cut = low = 0  # the edges from visited to unvisited vertices; the next block's place
        while (high := self._block_stop(low)) < self.size:
            # Move the cut past the block, whose visited neighbors go to found.
            count = 0
            for i in range(graph.load_neighbors(graph.queue[low])):
                v = graph.found[i]
                if self.position[v] < low:
                    graph.found[count] = v
                    count += 1
                    self.across[v] -= high - low
                    cut -= high - low
            bypassing = cut  # the edges that pass over the block, from vertices that miss it
            for i in range(count):
                bypassing -= self.across[graph.found[i]]
            if bypassing:
                pair = self._umbrella(low, high, count, bypassing)
                if pair is not None:
                    return pair
            cut += self._visit(low, high)
            low = high
        return None

    def order(self, x: int) -> list[int]:
        r"""
        Search from ``x`` to the end, and return the vertices as they are visited.
        """
        self._start([x])
        low = 0
        while low < self.size:
            high = self._block_stop(low)
            self._visit(low, high)
            low = high
        return self.graph.listed(self.size)

    def _start(self, border: list[int]) -> int:
        r"""
        Make ``border`` the first block, and the rest of the region the second.
        """
        graph = self.graph
        for i in range(graph.region_size):
            v = graph.members[i]
            if graph.marks[v]:
                graph.queue[self.size] = v
                self.position[v] = self.size
                self.block[v] = self.across[v] = 0
                self.size += 1
        self.first[0] = self.moved[0] = 0
        for i in range(len(border)):
            graph.found[i] = border[i]
        return self._refine(len(border))

    def _block_stop(self, low: int) -> int:
        r"""
        Return the place after the block that starts at ``low``.
        """
        graph = self.graph
        high = low + 1
        while high < self.size and self.block[graph.queue[high]] == self.block[graph.queue[low]]:
            high += 1
        return high

    def _visit(self, low: int, high: int) -> int:
        r"""
        Let the block ``queue[low:high]`` split the later ones, and count its edges to them.
        """
        graph = self.graph
        edges = 0
        for j in range(low, high):
            count = 0
            for i in range(graph.load_neighbors(graph.queue[j])):
                v = graph.found[i]
                if self.position[v] >= high:
                    graph.found[count] = v
                    count += 1
                    self.across[v] += 1
            self.across[graph.queue[j]] = count
            edges += count
            self._refine(count)
        return edges

    def _refine(self, count: int) -> int:
        r"""
        Split the first ``count`` vertices of ``found`` off the fronts of their blocks.
        """
        graph = self.graph
        for i in range(count):  # move each to the front of its block
            v = graph.found[i]
            slot = self.first[self.block[v]] + self.moved[self.block[v]]
            self.moved[self.block[v]] += 1
            other = graph.queue[slot]
            graph.queue[self.position[v]] = other
            self.position[other] = self.position[v]
            graph.queue[slot] = v
            self.position[v] = slot
        for i in range(count):  # a front that is not the whole block becomes a new one
            b = self.block[graph.found[i]]
            slot = self.first[b] + self.moved[b]
            if self.moved[b] and slot < self.size and self.block[graph.queue[slot]] == b:
                for other in range(self.first[b], slot):
                    self.block[graph.queue[other]] = self.blocks
                self.first[self.blocks] = self.first[b]
                self.moved[self.blocks] = 0
                self.first[b] = slot
                self.blocks += 1
            self.moved[b] = 0
        return 0

    def _umbrella(self, low: int, high: int, count: int, bypassing: int) -> tuple[int, int] | None:
        r"""
        Return a vertex of a block and the later endpoint of an edge that passes over it.

        The block is ``queue[low:high]``. Its visited neighbors are the first
        ``count`` of ``found``, and ``bypassing`` edges pass over it from other
        visited vertices. A vertex sees the later endpoints of them all exactly when
        the bypassing edges at its neighbors add up to ``bypassing``.
        """
        graph = self.graph
        graph.tick()
        for i in range(count):
            graph.seen[graph.found[i]] = graph.clock
        for i in range(low, high):
            x = graph.queue[i]
            caught = 0
            for j in range(graph.start[x], graph.stop[x]):
                y = graph.adjacency[j]
                if graph.marks[y] >= graph.region and self.position[y] >= high and self.across[y]:
                    caught += self.across[y] - self._common(y, count)
            if caught < bypassing:
                for j in range(high, self.size):
                    y = graph.queue[j]
                    if self.across[y] and not graph.adjacent(x, y):
                        if self.across[y] > self._common(y, count):
                            return x, y
        return None

    def _common(self, y: int, count: int) -> int:
        r"""
        Count the neighbors of ``y`` among the first ``count`` vertices of ``found``.

        These carry the latest stamp in ``seen``.

        TESTS::

            sage: from sage_tollhull._kernel import IntegerGraph, entering_pair
            sage: g = IntegerGraph(7, Graph('FEhfw').edges(labels=False, sort=False))
            sage: entering_pair(g, [0], list(range(7)), [])  # indirect doctest
            (1, 2)
        """
        graph = self.graph
        common = 0
        if graph.degree(y) // _BISECTION > count:
            graph.count_work(_BISECTION * count)
            for k in range(count):
                common += graph.adjacent(y, graph.found[k])
        else:
            graph.count_work(graph.degree(y))
            for k in range(graph.start[y], graph.stop[y]):
                common += graph.seen[graph.adjacency[k]] == graph.clock
        return common
