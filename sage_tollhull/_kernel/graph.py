r"""
The storage of a graph, and breadth-first search

An :class:`IntegerGraph` is a simple graph on the vertices `0, \ldots, n - 1`, stored in
flat arrays. A *region* is a list of distinct vertices. A function that is given a region
works in the subgraph that the region induces. The region ``None`` stands for the whole
graph.

The algorithms run many searches in small regions of a large graph, and cannot afford to
allocate or clear an array of length `n` for each search. So all searches share the arrays
of the graph. To mark a set of vertices, a search takes a *stamp*, an integer that is larger
than all earlier stamps, and writes it into an array at these vertices. Old marks then
differ from the new stamp and need not be erased, even if a search was interrupted.

Each algorithm of the kernel starts by calling ``set_region``. Until the next such call, it
may use the scratch arrays that it gets from ``borrow``, and these arrays of the graph:

- ``region_vertices`` -- the vertices of the region, unless the region is ``None``
- ``marks`` -- a vertex `v` is in the region if and only if ``marks[v]`` is at least the
  stamp ``region``; a later stamp marks the vertices that ``block_neighbors`` has blocked
- ``found`` -- the result of the last call of ``load_neighbors``
- ``queue``, ``parent``, ``seen`` -- the result of the last call of ``search``; an algorithm
  that does not call ``search`` may use them for a search of its own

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

# How many arrays a graph uses itself, and how many more an algorithm can borrow at a time.
_OWN_ARRAYS = 8
_SPARE_ARRAYS = 5

# A binary search in an adjacency list takes at most this many steps. So k binary searches are
# faster than one scan of the list if the list has more than _BISECTION * k entries.
_BISECTION = 32


def _endpoints(edges: Iterable[Any], index: Any) -> Any:
    r"""
    Return the endpoints of ``edges`` as one flat array, in which edge `i` is at `2i` and `2i + 1`.

    Unless ``index`` is ``None``, each endpoint ``v`` is replaced by ``index[v]``.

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
        if size % 4096 == 4094:  # let Ctrl-C through, once in 2048 edges
            _check_signals()
        endpoints[size] = u if index is None else index[u]
        endpoints[size + 1] = v if index is None else index[v]
        size += 2
    return store[:size]


class IntegerGraph:
    r"""
    The simple graph with the vertices ``range(order)`` and the given ``edges``.

    Adjacency lists are sorted, so no answer depends on the order of the edges. The
    neighbors of ``v`` are ``adjacency[start[v]:stop[v]]``. The attribute ``work`` counts
    the steps that all searches have taken so far.

    INPUT:

    - ``order`` -- the number of vertices

    - ``edges`` -- an iterable of pairs; loops and repeated edges are ignored

    - ``index`` -- (optional) a dictionary or array that maps each endpoint in ``edges`` to
      its number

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
            ValueError: an endpoint of an edge is not a vertex of the graph
        """
        self.order = int(order)
        self.work = self._polled = 0
        self.clock = self.region = self.region_size = 0
        self.whole = True
        self._memory = memoryview(INT_ARRAY * ((_OWN_ARRAYS + _SPARE_ARRAYS) * (self.order + 1)))
        # start[v] and stop[v] are read together, so they are stored side by side.
        self.start = self._memory[0 : 2 * self.order : 2]
        self.stop = self._memory[1 : 2 * self.order : 2]
        self._lent = 2 * (self.order + 1)
        self.region_vertices = self.borrow()
        self.marks = self.borrow()
        self.seen = self.borrow()
        self.found = self.borrow()
        self.queue = self.borrow()
        self.parent = self.borrow()
        self._fill_adjacency(_endpoints(edges, index))

    def borrow(self) -> memoryview:
        r"""
        Return a scratch array with `n + 1` entries, whose initial values are arbitrary.

        No other code uses this array until the next call of :meth:`set_region`.
        """
        if self._lent + self.order + 1 > len(self._memory):
            raise RuntimeError("every scratch array is in use")
        self._lent += self.order + 1
        return self._memory[self._lent - self.order - 1 : self._lent]

    def _fill_adjacency(self, endpoints: array[int]) -> int:
        r"""
        Fill the adjacency lists from a flat array of ``endpoints``.

        A first pass builds unsorted lists. A second pass takes the vertices `u` in
        increasing order, and appends `u` to the final list of each of its neighbors. So the
        final lists are sorted, and a repeated edge is recognized by looking at the last
        entry.
        """
        fill = self.borrow()  # first the degrees, then the next free place of each unsorted list
        for k in range(len(endpoints)):
            if not 0 <= endpoints[k] < self.order:
                raise ValueError("an endpoint of an edge is not a vertex of the graph")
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
        Add ``steps + 1`` to ``work``, and check for an interrupt about once in 100,000 steps.
        """
        self.work += steps + 1
        if self.work - self._polled > 100000:
            self._polled = self.work
            _check_signals()
        return 0

    def new_stamp(self) -> int:
        r"""
        Return a stamp that is larger than all stamps in use. It is also the new value of ``clock``.
        """
        self.clock += 1
        return self.clock

    def set_region(self, region: list[int] | None) -> int:
        r"""
        Restrict the following searches to ``region``, and take back all borrowed arrays.
        """
        if self.clock > 1 << 30:  # start again from 0, before the stamps overflow
            self.clock = 0
            for v in range(self.order):
                self.marks[v] = self.seen[v] = 0
        self._lent = _OWN_ARRAYS * (self.order + 1)
        self.whole = region is None or len(region) == self.order
        if region is None:
            self.region = 0
            self.region_size = self.order
            return 0
        self.region = self.new_stamp()
        self.region_size = len(region)
        for i, v in enumerate(region):
            self.marks[v] = self.region
            self.region_vertices[i] = v
        return self.count_work(self.region_size)

    def adjacent(self, u: int, v: int) -> bool:
        r"""
        Return whether ``u`` and ``v`` are adjacent, by binary search among the neighbors of ``u``.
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
        Write the neighbors of ``v`` in the region into ``found``, and return their number.

        If the degree of ``v`` is much larger than the region, a scan of its adjacency list
        would cost too much. Each vertex of the region is then looked up in this list
        instead.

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
                w = self.region_vertices[k]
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
        Load the data of the next 32 vertices of ``queue[head:tail]`` into the processor's cache.

        In a large irregular graph, a search waits for main memory at each vertex. The reads
        in this method do not depend on each other, so the processor waits for all of them
        at once. This has no effect on any result, and is skipped unless the queue is long.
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
        self._read = read  # without a use of the result, the compiler would remove the loops
        return 0

    def block_neighbors(self, x: int) -> int:
        r"""
        Mark the neighbors of ``x`` in the region with a new stamp, and return this stamp.

        A :meth:`search` that is given this stamp can reach these vertices, but not pass
        through them.
        """
        blocked = self.new_stamp()
        for i in range(self.load_neighbors(x)):
            self.marks[self.found[i]] = blocked
        return blocked

    def search(self, source: int, blocked: int) -> int:
        r"""
        Run a breadth-first search in the region, and return the number of vertices reached.

        The vertices reached are listed in ``queue``, and have the latest stamp in ``seen``.
        For `i > 0`, the vertex ``queue[i]`` was reached from ``queue[parent[i]]``.

        INPUT:

        - ``source`` -- the vertex at which the search starts

        - ``blocked`` -- a stamp from :meth:`block_neighbors`, or -1 to block no vertex. The
          search reaches the vertices with this stamp, but does not continue from them.
        """
        seen = self.new_stamp()
        self.seen[source] = seen
        self.queue[0] = source
        head, tail = 0, 1
        while head < tail:
            if head & 31 == 0:
                self.read_ahead(head, tail)
            v = self.queue[head]
            head += 1
            if self.marks[v] != blocked:
                for i in range(self.load_neighbors(v)):
                    w = self.found[i]
                    if self.seen[w] != seen:
                        self.seen[w] = seen
                        self.parent[tail] = head - 1
                        self.queue[tail] = w
                        tail += 1
        return tail

    def queue_prefix(self, size: int) -> list[int]:
        r"""
        Return the first ``size`` vertices of ``queue``.
        """
        return [self.queue[i] for i in range(size)]

    def edges(self, region: list[int] | None = None) -> list[tuple[int, int]]:
        r"""
        Return the edges of the subgraph induced by ``region``, as pairs of positions in ``region``.

        EXAMPLES::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]).edges([3, 0, 2])
            [(0, 2)]
        """
        self.set_region(region)
        position = self.borrow()
        for i in range(self.region_size):
            if region is None:
                self.region_vertices[i] = i
            position[self.region_vertices[i]] = i
        edges = []
        for i in range(self.region_size):
            for j in range(self.load_neighbors(self.region_vertices[i])):
                v = position[self.found[j]]
                if i < v:
                    edges.append((i, v))
        return edges

    def components(self, region: list[int] | None = None) -> list[list[int]]:
        r"""
        Return the components of the subgraph induced by ``region``, each in breadth-first order.

        EXAMPLES::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]).components([0, 3, 2])
            [[0], [3, 2]]
        """
        self.set_region(region)
        before = self.clock
        components = []
        for i in range(self.region_size):
            v = i if region is None else self.region_vertices[i]
            if self.seen[v] <= before:
                components.append(self.queue_prefix(self.search(v, -1)))
        return components

    def neighborhood(self, vertices: list[int], region: list[int] | None = None) -> list[int]:
        r"""
        Return the vertices of ``region`` that are not in ``vertices`` but have a neighbor there.

        The neighbors of ``vertices[0]`` come first, then the other neighbors of
        ``vertices[1]``, and so on.

        EXAMPLES::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]).neighborhood([2, 1])
            [3, 0]
        """
        self.set_region(region)
        seen = self.new_stamp()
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
        return self.queue_prefix(size)

    def nonadjacent_pair(self, vertices: list[int]) -> tuple[int, int] | None:
        r"""
        Return two non-adjacent vertices `x, y` of the list ``vertices``, or ``None`` for a clique.

        Here `y` is the last vertex that has a non-neighbor in the list, and `x` is its
        first non-neighbor.

        EXAMPLES::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: g = IntegerGraph(4, [(0, 1), (1, 2), (2, 3)])
            sage: g.nonadjacent_pair([0, 1, 2, 3]), g.nonadjacent_pair([1, 2])
            ((0, 3), None)
        """
        self.set_region(vertices)
        for i in range(self.region_size - 1, 0, -1):
            y = self.region_vertices[i]
            if self.load_neighbors(y) < self.region_size - 1:
                for x in vertices:
                    if x != y and not self.adjacent(x, y):
                        return x, y
        return None
