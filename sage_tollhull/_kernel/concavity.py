r"""
The test for concavity

A set `C` is *concave* if no tolled walk between two vertices outside `C` passes through
`C`. Let `C` be connected or a module, and let `N(C)` be a clique. Then `C` can be replaced
by one new vertex `c` with `N(c) = N(C)`, and the question is whether a tolled walk passes
through `c` (Lemma 2).

A *lexicographic search* from `c` answers this question. It keeps the unvisited vertices in
an ordered list of *blocks*, where two vertices are in the same block if they have the same
visited neighbors. Each round visits the whole first block. Each vertex `z` of this block
then splits every remaining block into the neighbors of `z`, followed by the non-neighbors.

An *umbrella* consists of vertices `u`, `x` and `y` that are visited in successively later
rounds, such that `uy` is the only edge among the three. A tolled walk passes through `c` if
and only if there is an umbrella, and then `c \in [x, y]` (Lemma 3).

EXAMPLES::

    sage: from sage_tollhull._kernel import IntegerGraph, entering_pair
    sage: entering_pair(IntegerGraph(3, [(0, 1), (1, 2)]), [1], [0, 1, 2], []) is None
    True
"""

from __future__ import annotations

from .graph import IntegerGraph

# The maximum number of steps of a binary search, as in graph.py.
_BISECTION = 32


def entering_pair(
    graph: IntegerGraph, clique: list[int], region: list[int], without: list[int]
) -> tuple[int, int] | None:
    r"""
    Return vertices `x` and `y` whose interval contains a new vertex `c`, or ``None``.

    The answer is ``None`` if there is no such pair, that is, if `c` is extreme. On chordal
    graphs this test takes linear time.

    INPUT:

    - ``graph`` -- an :class:`IntegerGraph`

    - ``clique`` -- the neighbors of `c`; they must form a clique, and lie in ``region`` but
      not in ``without``

    - ``region``, ``without`` -- lists of vertices; the test runs in the subgraph induced by
      `c` and the vertices of ``region`` that are not in ``without``

    EXAMPLES:

    A new leaf at the middle vertex of a path lies in the interval of the two endpoints.
    A new leaf at the second vertex is extreme::

        sage: from sage_tollhull._kernel import IntegerGraph, entering_pair
        sage: g = IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 4)])
        sage: sorted(entering_pair(g, [2], [0, 1, 2, 3, 4], []))
        [0, 4]
        sage: entering_pair(g, [1], [0, 1, 2, 3, 4], []) is None
        True
    """
    graph.set_region(region)
    graph.whole = False  # from now on, only the marks say which vertices are in the region
    for v in without:
        graph.marks[v] = 0
    return _BlockSearch(graph).run(clique)


def lexicographic_order(graph: IntegerGraph, x: int) -> list[int]:
    r"""
    Return the vertices in the order in which the lexicographic search from ``x`` visits them.

    EXAMPLES:

    Of the vertices at distance 2, the one that is adjacent to both neighbors of 0 comes first::

        sage: from sage_tollhull._kernel import IntegerGraph, lexicographic_order
        sage: lexicographic_order(IntegerGraph(5, [(0, 1), (0, 2), (1, 3), (1, 4), (2, 4)]), 0)
        [0, 1, 2, 4, 3]
    """
    graph.set_region(list(range(graph.order)))
    return _BlockSearch(graph).order(x)


class _BlockSearch:
    r"""
    One lexicographic search in the current region of ``graph``.

    The graph's ``queue`` lists the ``size`` vertices of the search: first the visited
    vertices, and then the others, block by block. The blocks that have been created so far
    are numbered from 0 to ``blocks - 1``. The search borrows these arrays:

    - ``position[v]`` -- the position of the vertex ``v`` in ``queue``
    - ``block[v]`` -- the number of the block that contains ``v``
    - ``first[b]`` -- the position at which the block ``b`` starts
    - ``moved[b]`` -- during a split, the number of vertices that have been moved to the
      front of ``b``
    - ``across[v]`` -- the number of unvisited neighbors of ``v`` if ``v`` is visited, and
      the number of visited neighbors if it is not

    TESTS::

        sage: from sage_tollhull._kernel import IntegerGraph, entering_pair
        sage: path = IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 4)])
        sage: sorted(entering_pair(path, [2], [0, 1, 2, 3, 4], []))  # indirect doctest
        [0, 4]
    """

    def __init__(self, graph: IntegerGraph) -> None:
        r"""
        Initialize ``self``, with arrays borrowed from ``graph``.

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

    def run(self, clique: list[int]) -> tuple[int, int] | None:
        r"""
        Search from a new vertex adjacent to ``clique``; return `x, y` of an umbrella, or ``None``.

        Before a block is visited, call an edge *bypassing* if it joins a visited vertex
        that is not adjacent to the block to a vertex after the block. If an umbrella
        `u, x, y` has `x` in this block, then `uy` is bypassing. It is cheap to count these
        edges, so the search looks for an umbrella only where their number is not 0.
        """
        graph = self.graph
        self._start(clique)
        cut = low = 0  # cut is the number of edges between visited and unvisited vertices
        # The current block is queue[low:high]. The last block is skipped, since an umbrella
        # needs a vertex y after the block of x.
        while (high := self._block_stop(low)) < self.size:
            # All vertices of the block have the same visited neighbors. List these neighbors in
            # found, and stop counting their edges to the block.
            count = 0
            for i in range(graph.load_neighbors(graph.queue[low])):
                v = graph.found[i]
                if self.position[v] < low:
                    graph.found[count] = v
                    count += 1
                    self.across[v] -= high - low
                    cut -= high - low
            # The edges that are still counted are bypassing, unless they start at these neighbors.
            bypassing = cut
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
        Run the whole search from ``x``, and return the vertices in the order of their visits.
        """
        self._start([x])
        low = 0
        while low < self.size:
            high = self._block_stop(low)
            self._visit(low, high)
            low = high
        return self.graph.queue_prefix(self.size)

    def _start(self, clique: list[int]) -> int:
        r"""
        Make ``clique`` the first block, and the rest of the region the second.
        """
        graph = self.graph
        for i in range(graph.region_size):
            v = graph.region_vertices[i]
            if graph.marks[v]:  # entering_pair removes a vertex by erasing its mark
                graph.queue[self.size] = v
                self.position[v] = self.size
                self.block[v] = self.across[v] = 0
                self.size += 1
        self.first[0] = self.moved[0] = 0
        for i in range(len(clique)):
            graph.found[i] = clique[i]
        return self._split_blocks(len(clique))

    def _block_stop(self, low: int) -> int:
        r"""
        Return the first position after the block that starts at position ``low``.
        """
        graph = self.graph
        high = low + 1
        while high < self.size and self.block[graph.queue[high]] == self.block[graph.queue[low]]:
            high += 1
        return high

    def _visit(self, low: int, high: int) -> int:
        r"""
        Visit the block ``queue[low:high]``, and return the number of its edges to later blocks.

        Each vertex of the block splits the later blocks into its neighbors and its
        non-neighbors.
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
            self._split_blocks(count)
        return edges

    def _split_blocks(self, count: int) -> int:
        r"""
        Split each block into its vertices in ``found[:count]``, followed by its other vertices.
        """
        graph = self.graph
        # Move each of these vertices to the front of its block.
        for i in range(count):
            v = graph.found[i]
            slot = self.first[self.block[v]] + self.moved[self.block[v]]
            self.moved[self.block[v]] += 1
            other = graph.queue[slot]
            graph.queue[self.position[v]] = other
            self.position[other] = self.position[v]
            graph.queue[slot] = v
            self.position[v] = slot
        # The moved vertices of a block become a new block, unless they are the whole block.
        for i in range(count):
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
        Return the vertices `x, y` of an umbrella with `x` in the current block, or ``None``.

        For each `x`, count the bypassing edges that end at neighbors of `x`. If there are
        fewer of these than there are bypassing edges in all, then some bypassing edge `uy`
        ends at a vertex `y` that is not adjacent to `x`. So `u, x, y` is an umbrella.

        INPUT:

        - ``low``, ``high`` -- the current block is ``queue[low:high]``

        - ``count`` -- the visited neighbors of the block are ``found[:count]``

        - ``bypassing`` -- the number of bypassing edges, as defined in :meth:`run`
        """
        graph = self.graph
        graph.new_stamp()
        for i in range(count):
            graph.seen[graph.found[i]] = graph.clock
        # A bypassing edge ends at y for each visited neighbor of y that is not in found[:count].
        for i in range(low, high):
            x = graph.queue[i]
            at_neighbors = 0
            for j in range(graph.start[x], graph.stop[x]):
                y = graph.adjacency[j]
                if graph.marks[y] >= graph.region and self.position[y] >= high and self.across[y]:
                    at_neighbors += self.across[y] - self._count_common(y, count)
            if at_neighbors < bypassing:
                for j in range(high, self.size):
                    y = graph.queue[j]
                    if self.across[y] and not graph.adjacent(x, y):
                        if self.across[y] > self._count_common(y, count):
                            return x, y
        return None

    def _count_common(self, y: int, count: int) -> int:
        r"""
        Return the number of neighbors of ``y`` in ``found[:count]``.

        The vertices of ``found[:count]`` must have the latest stamp in ``seen``. If the
        degree of ``y`` is much larger than ``count``, binary searches replace the scan of
        its adjacency list.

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
