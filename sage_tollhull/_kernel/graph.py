r"""
The storage of a graph, and its plain searches

An :class:`IntegerGraph` is a simple graph on `0, \ldots, n - 1`, held in flat
arrays. A *region* is a list of distinct vertices. A search that is given one
runs in the subgraph that it induces, and ``None`` stands for the whole graph.

Each algorithm of the kernel starts with ``enter``. Until the next one does, it
owns what it gets from ``borrow``, and the graph's own arrays hold this:

- ``members``, ``marks`` -- the region, as a list and as stamps; a wall has a later stamp
- ``found`` -- the answer of the last ``neighbors``
- ``queue``, ``parent``, ``seen`` -- the answer of the last ``search``; an
  algorithm that runs none may use them for a search of its own

Marks are *stamps*, values of a clock that only goes up. No search has to clean
up, so a small one costs little in a large graph, and an interrupted one leaves
nothing behind.

EXAMPLES::

    sage: from sage_tollhull._kernel import IntegerGraph
    sage: IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]).neighborhood([1])
    [0, 2]
"""

from __future__ import annotations

from array import array
from collections.abc import Iterable
from ctypes import pythonapi
from typing import Any

# Compiled loops do not notice Ctrl-C or Sage's alarm unless they call this.
_check_signals = pythonapi.PyErr_CheckSignals

INT_ARRAY = array("i", [0])

# How many arrays a graph keeps for itself, and how many it can lend at a time.
_OWN = 8
_SPARE = 5

# A bisection takes at most this many steps, so it beats a scan of a list this many times as long.
_BISECTION = 32


def _endpoints(edges: Iterable[Any], index: Any) -> Any:
    r"""
    Return the endpoints of ``edges``, numbered by ``index``, as one flat array.

    EXAMPLES::

        sage: from sage_tollhull._kernel.graph import _endpoints
        sage: list(_endpoints([('a', 'b'), ('b', 'b')], {'a': 0, 'b': 1}))
        [0, 1, 1, 1]
    """
    store = INT_ARRAY * 128
    endpoints = store
    size = 0
    for u, v in edges:
        if size == len(endpoints):
            if size == 1 << 30:
                raise ValueError("the graph has more than 2^29 edges, which is the limit")
            store = store * 2
            endpoints = store
        if size % 4096 == 4094:  # now and then
            _check_signals()
        endpoints[size] = u if index is None else index[u]
        endpoints[size + 1] = v if index is None else index[v]
        size += 2
    return store[:size]


class IntegerGraph:
    r"""
    The simple graph on ``range(order)`` that underlies a list of edges.

    Adjacency lists are sorted, so no answer depends on the order of the edges.
    The attribute ``work`` counts the steps that searches have taken.

    INPUT:

    - ``order`` -- the number of vertices

    - ``edges`` -- an iterable of pairs; loops and repeats are dropped

    - ``index`` -- (optional) a dictionary or array that numbers the endpoints of ``edges``

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: IntegerGraph(2, ['ab', 'ba', 'aa'], {'a': 0, 'b': 1}).edges()
        [(0, 1)]
    """

    def __init__(self, order: int, edges: Iterable[Any], index: Any = None) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: IntegerGraph(0, []).order
            0
            sage: IntegerGraph(2, [(0, 2)])
            Traceback (most recent call last):
            ...
            ValueError: an edge leaves the graph
        """
        self.order = int(order)
        self.work = self._polled = 0
        self.clock = self.region = self.region_size = 0
        self.whole = True
        self._memory = memoryview(INT_ARRAY * ((_OWN + _SPARE) * (self.order + 1)))
        # The start and the stop of an adjacency list share a cache line.
        self.start = self._memory[0 : 2 * self.order : 2]
        self.stop = self._memory[1 : 2 * self.order : 2]
        self._lent = 2 * (self.order + 1)
        self.members = self.borrow()
        self.marks = self.borrow()
        self.seen = self.borrow()
        self.found = self.borrow()
        self.queue = self.borrow()
        self.parent = self.borrow()
        self._store(_endpoints(edges, index))

    def borrow(self) -> memoryview:
        r"""
        Return a scratch array with room for every vertex, and any content.

        It is the caller's alone until the next :meth:`enter`.
        """
        if self._lent + self.order + 1 > len(self._memory):
            raise RuntimeError("every scratch array is in use")
        self._lent += self.order + 1
        return self._memory[self._lent - self.order - 1 : self._lent]

    def _store(self, endpoints: array[int]) -> int:
        r"""
        Fill the adjacency lists from a flat array of endpoints.

        The lists are filled as the edges come and then transposed, which sorts
        them and puts repeats side by side.
        """
        fill = self.borrow()
        for k in range(len(endpoints)):
            if not 0 <= endpoints[k] < self.order:
                raise ValueError("an edge leaves the graph")
            fill[endpoints[k]] += 1
        total = 0
        for v in range(self.order):
            self.start[v] = self.stop[v] = total
            total += fill[v]
            fill[v] = self.start[v]
        unsorted = INT_ARRAY * total
        for k in range(len(endpoints)):
            self.count_work(1)
            unsorted[fill[endpoints[k]]] = endpoints[k ^ 1]  # the other endpoint of that edge
            fill[endpoints[k]] += 1
        self.adjacency = INT_ARRAY * total
        for u in range(self.order):
            self.count_work(fill[u] - self.start[u])
            for k in range(self.start[u], fill[u]):
                v = unsorted[k]
                if v != u and (
                    self.stop[v] == self.start[v] or self.adjacency[self.stop[v] - 1] != u
                ):
                    self.adjacency[self.stop[v]] = u
                    self.stop[v] += 1
        return 0

    def count_work(self, steps: int) -> int:
        r"""
        Count ``steps`` as work, and let an interrupt through now and then.
        """
        self.work += steps + 1
        if self.work - self._polled > 100000:
            self._polled = self.work
            _check_signals()
        return 0

    def tick(self) -> int:
        r"""
        Return a stamp that is larger than all those in use.
        """
        self.clock += 1
        return self.clock

    def enter(self, region: list[int] | None) -> int:
        r"""
        Confine the searches that follow to ``region``, and take back what was lent.
        """
        if self.clock > 1 << 30:  # wind the clock back before it overflows
            self.clock = 0
            for v in range(self.order):
                self.marks[v] = self.seen[v] = 0
        self._lent = _OWN * (self.order + 1)
        self.whole = region is None or len(region) == self.order
        if region is None:
            self.region = 0
            self.region_size = self.order
            return 0
        self.region = self.tick()
        self.region_size = len(region)
        for i, v in enumerate(region):
            self.marks[v] = self.region
            self.members[i] = v
        return self.count_work(self.region_size)

    def adjacent(self, u: int, v: int) -> bool:
        r"""
        Return whether ``u`` and ``v`` are adjacent, by bisection.
        """
        low = self.start[u]
        high = self.stop[u]
        while low < high:
            middle = low + ((high - low) >> 1)
            if self.adjacency[middle] < v:
                low = middle + 1
            else:
                high = middle
        return low < self.stop[u] and self.adjacency[low] == v

    def degree(self, v: int) -> int:
        r"""
        Return the degree of ``v`` in the whole graph.

        EXAMPLES::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: IntegerGraph(3, [(0, 1), (1, 2)]).degree(1)
            2
        """
        return self.stop[v] - self.start[v]

    def load_neighbors(self, v: int) -> int:
        r"""
        Put the neighbors of ``v`` in the region into ``found``, and count them.

        A hub in a small region is not scanned: the region is looked up in it.

        TESTS::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: star = IntegerGraph(200, [(0, v) for v in range(200)])
            sage: star.components([0, 7])  # indirect doctest
            [[0, 7]]
        """
        count = 0
        degree = self.degree(v)
        if degree // _BISECTION > self.region_size:
            self.count_work(_BISECTION * self.region_size)
            for k in range(self.region_size):
                w = self.members[k]
                if self.marks[w] >= self.region and self.adjacent(v, w):
                    self.found[count] = w
                    count += 1
        else:
            self.count_work(degree)
            for k in range(self.start[v], self.stop[v]):
                w = self.adjacency[k]
                if self.whole or self.marks[w] >= self.region:
                    self.found[count] = w
                    count += 1
        return count

    def read_ahead(self, head: int, tail: int) -> int:
        r"""
        Read what a search needs for the next 32 vertices of ``queue``, if it is long.

        A search waits for memory at each vertex of a large irregular graph.
        These reads do not depend on each other, so their waits overlap.
        """
        if tail - head < 1 << 14:
            return 0
        read = 0
        for i in range(head, head + 32):
            v = self.queue[i]
            if self.start[v] < self.stop[v]:
                read ^= self.marks[v] ^ self.adjacency[self.start[v]]
        for i in range(head, head + 32):
            v = self.queue[i]
            if self.start[v] < self.stop[v]:
                read ^= self.seen[self.adjacency[self.start[v]]]
                read ^= self.seen[self.adjacency[self.stop[v] - 1]]
        self._read = read  # or the compiler would drop the loops
        return 0

    def block_neighbors(self, x: int) -> int:
        r"""
        Give the neighbors of ``x`` in the region a new stamp, and return it.
        """
        wall = self.tick()
        for i in range(self.load_neighbors(x)):
            self.marks[self.found[i]] = wall
        return wall

    def search(self, source: int, wall: int) -> int:
        r"""
        Search breadth first from ``source``, up to and including ``wall``.

        Return the number of vertices reached. They are left in ``queue``, the
        latest stamp on them in ``seen``, and the places of their parents at the
        same places of ``parent``. The wall ``-1`` stops nothing.
        """
        seen = self.tick()
        self.seen[source] = seen
        self.queue[0] = source
        head, tail = 0, 1
        while head < tail:
            if head & 31 == 0:
                self.read_ahead(head, tail)
            v = self.queue[head]
            head += 1
            if self.marks[v] != wall:
                for i in range(self.load_neighbors(v)):
                    w = self.found[i]
                    if self.seen[w] != seen:
                        self.seen[w] = seen
                        self.parent[tail] = head - 1
                        self.queue[tail] = w
                        tail += 1
        return tail

    def listed(self, size: int) -> list[int]:
        r"""
        Return the first ``size`` vertices of ``queue``.
        """
        return [self.queue[i] for i in range(size)]

    def edges(self, region: list[int] | None = None) -> list[tuple[int, int]]:
        r"""
        Return the edges in ``region``, as pairs of positions in that list.

        EXAMPLES::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]).edges([3, 0, 2])
            [(0, 2)]
        """
        self.enter(region)
        position = self.borrow()
        for i in range(self.region_size):
            if region is None:
                self.members[i] = i
            position[self.members[i]] = i
        edges = []
        for i in range(self.region_size):
            for j in range(self.load_neighbors(self.members[i])):
                v = position[self.found[j]]
                if i < v:
                    edges.append((i, v))
        return edges

    def components(self, region: list[int] | None = None) -> list[list[int]]:
        r"""
        Return the components of ``region``, each in breadth-first order.

        EXAMPLES::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]).components([0, 3, 2])
            [[0], [3, 2]]
        """
        self.enter(region)
        before = self.clock
        components = []
        for i in range(self.region_size):
            v = i if region is None else self.members[i]
            if self.seen[v] <= before:
                components.append(self.listed(self.search(v, -1)))
        return components

    def neighborhood(self, vertices: list[int], region: list[int] | None = None) -> list[int]:
        r"""
        Return the neighbors of the set ``vertices`` in ``region``, as they are met.

        EXAMPLES::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]).neighborhood([2, 1])
            [3, 0]
        """
        self.enter(region)
        seen = self.tick()
        for v in vertices:
            self.seen[v] = seen
        size = 0
        for v in vertices:
            for i in range(self.load_neighbors(v)):
                w = self.found[i]
                if self.seen[w] != seen:
                    self.seen[w] = seen
                    self.queue[size] = w
                    size += 1
        return self.listed(size)

    def nonadjacent_pair(self, vertices: list[int]) -> tuple[int, int] | None:
        r"""
        Return two non-adjacent ``vertices``, or ``None`` for a clique.

        They are taken from the front and the back of the list if possible.

        EXAMPLES::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: g = IntegerGraph(4, [(0, 1), (1, 2), (2, 3)])
            sage: g.nonadjacent_pair([0, 1, 2, 3]), g.nonadjacent_pair([1, 2])
            ((0, 3), None)
        """
        self.enter(vertices)
        for i in range(self.region_size - 1, 0, -1):
            y = self.members[i]
            if self.load_neighbors(y) < self.region_size - 1:
                for x in vertices:
                    if x != y and not self.adjacent(x, y):
                        return x, y
        return None
