r"""
Searches on an integer graph

An :class:`IntegerGraph` is a simple graph on `0, \ldots, n - 1`, held in flat
arrays. A *region* is a list of distinct vertices. A search that is given one
runs in the subgraph that it induces, and ``None`` stands for the whole graph.

For non-adjacent `x` and `y`, the *side* `R(x, y)` is the component of `y` in
`G - N[x]` together with its neighbors. A *module* is a set whose vertices all
have the same neighbors outside it. The lemmas cited here are proved in the
manual.

Cython compiles this file with the types in ``_kernel.pxd``; without a compiler
it runs as it is. Compiled code does not check bounds, so callers pass valid
vertices only.

Marks are *stamps*, values of a clock that only goes up. No search has to clean
up, so a small one costs little in a large graph, and an interrupted one leaves
nothing behind.

EXAMPLES::

    sage: from sage_tollhull._kernel import IntegerGraph
    sage: g = IntegerGraph(4, [(0, 1), (1, 2), (2, 3)])
    sage: sorted(g.interval(0, 2))
    [0, 1, 2]
"""

from __future__ import annotations

from array import array
from collections.abc import Iterable
from ctypes import pythonapi
from typing import Any

# Compiled loops do not notice Ctrl-C or Sage's alarm unless they call this.
_check_signals = pythonapi.PyErr_CheckSignals

_ZERO = array("i", [0])


def _edge_ends(edges: Iterable[Any], index: Any) -> Any:
    r"""
    Return the ends of ``edges``, numbered by ``index``, as one flat array.

    EXAMPLES::

        sage: from sage_tollhull._kernel import _edge_ends
        sage: list(_edge_ends([('a', 'b'), ('b', 'b')], {'a': 0, 'b': 1}))
        [0, 1, 1, 1]
    """
    store = _ZERO * 128
    ends = store
    size = 0
    for u, v in edges:
        if size == len(ends):
            if size == 1 << 30:
                raise ValueError("the graph has more than 2^29 edges, which is the limit")
            store = store * 2
            ends = store
        if size & 4095 == 4094:
            _check_signals()
        ends[size] = u if index is None else index[u]
        ends[size + 1] = v if index is None else index[v]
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

    - ``index`` -- (optional) a dictionary or array that numbers the ends of ``edges``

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
        self._clock = self._region = self._region_size = 0
        self._whole = True
        self._memory = memoryview(_ZERO * (12 * (self.order + 1)))
        # Rows 0 to 4 are scratch space, which each search names for itself.
        low = 5 * (self.order + 1)  # the two ends of an adjacency list share a cache line
        self._start = self._memory[low : low + 2 * self.order : 2]
        self._stop = self._memory[low + 1 : low + 2 * self.order : 2]
        self._members = self._row(7)
        self._inside = self._row(8)
        self._seen = self._row(9)
        self._found = self._row(10)
        self._queue = self._row(11)
        self._store(_edge_ends(edges, index))

    def _row(self, i: int) -> memoryview:
        r"""
        Return row ``i`` of the memory, which has room for every vertex.

        TESTS::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: IntegerGraph(1, []).edges()  # indirect doctest
            []
        """
        return self._memory[i * (self.order + 1) : (i + 1) * (self.order + 1)]

    def _store(self, ends: array[int]) -> int:
        r"""
        Fill the adjacency lists from a flat array of ends.

        The lists are filled as the edges come and then transposed, which sorts
        them and puts repeats side by side.

        TESTS::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: IntegerGraph(3, [(2, 0), (1, 0), (0, 2)]).edges()  # indirect doctest
            [(0, 1), (0, 2)]
        """
        fill = self._row(0)
        for k in range(len(ends)):
            if not 0 <= ends[k] < self.order:
                raise ValueError("an edge leaves the graph")
            fill[ends[k]] += 1
        total = 0
        for v in range(self.order):
            self._start[v] = self._stop[v] = total
            total += fill[v]
            fill[v] = self._start[v]
        unsorted = _ZERO * total
        for k in range(len(ends)):
            self._spend(1)
            unsorted[fill[ends[k]]] = ends[k ^ 1]
            fill[ends[k]] += 1
        self._adjacency = _ZERO * total
        for u in range(self.order):
            self._spend(fill[u] - self._start[u])
            for k in range(self._start[u], fill[u]):
                v = unsorted[k]
                if v != u and (
                    self._stop[v] == self._start[v] or self._adjacency[self._stop[v] - 1] != u
                ):
                    self._adjacency[self._stop[v]] = u
                    self._stop[v] += 1
        return 0

    def _spend(self, steps: int) -> int:
        r"""
        Count ``steps`` as work, and let an interrupt through now and then.

        TESTS::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: IntegerGraph(2, [(0, 1)]).work > 0  # indirect doctest
            True
        """
        self.work += steps + 1
        if self.work - self._polled > 100000:
            self._polled = self.work
            _check_signals()
        return 0

    def _tick(self) -> int:
        r"""
        Return a stamp that is larger than all those in use.

        TESTS::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: g = IntegerGraph(2, [(0, 1)])
            sage: g.components([0]), g.components([1])  # indirect doctest
            ([[0]], [[1]])
        """
        self._clock += 1
        return self._clock

    def _enter(self, region: list[int] | None) -> int:
        r"""
        Confine the searches that follow to ``region``.

        TESTS::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: IntegerGraph(3, [(0, 1), (1, 2)]).edges([0, 2])  # indirect doctest
            []
        """
        if self._clock > 1 << 30:  # wind the clock back before it overflows
            self._clock = 0
            for v in range(self.order):
                self._inside[v] = self._seen[v] = 0
        self._whole = region is None or len(region) == self.order
        if region is None:
            self._region = 0
            self._region_size = self.order
            return 0
        self._region = self._tick()
        size = 0
        for v in region:
            self._inside[v] = self._region
            self._members[size] = v
            size += 1
        self._region_size = size
        return self._spend(size)

    def _adjacent(self, u: int, v: int) -> bool:
        r"""
        Return whether ``u`` and ``v`` are adjacent, by bisection.

        TESTS::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: IntegerGraph(2, [(0, 1)]).interval(0, 1)  # indirect doctest
            [0, 1]
        """
        low = self._start[u]
        high = self._stop[u]
        while low < high:
            middle = low + ((high - low) >> 1)
            if self._adjacency[middle] < v:
                low = middle + 1
            else:
                high = middle
        return low < self._stop[u] and self._adjacency[low] == v

    def _neighbors(self, v: int) -> int:
        r"""
        Put the neighbors of ``v`` in the region into ``_found``, and count them.

        A hub in a small region is not scanned: the region is looked up in it.

        TESTS::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: star = IntegerGraph(200, [(0, v) for v in range(200)])
            sage: star.components([0, 7])  # indirect doctest
            [[0, 7]]
        """
        count = 0
        degree = self._stop[v] - self._start[v]
        if degree >> 5 > self._region_size:
            self._spend(32 * self._region_size)
            for k in range(self._region_size):
                w = self._members[k]
                if self._inside[w] >= self._region and self._adjacent(v, w):
                    self._found[count] = w
                    count += 1
        else:
            self._spend(degree)
            for k in range(self._start[v], self._stop[v]):
                w = self._adjacency[k]
                if self._whole or self._inside[w] >= self._region:
                    self._found[count] = w
                    count += 1
        return count

    def _read_ahead(self, head: int, tail: int) -> int:
        r"""
        Read what a search needs for the next 32 vertices of ``_queue``, if it is long.

        A search waits for memory at each vertex of a large irregular graph.
        These reads do not depend on each other, so their waits overlap.

        TESTS:

        Isolated vertices have no list to read::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: inside = bytearray(2^15)
            sage: IntegerGraph(2^15, []).absorb(inside, list(range(2^15)))  # indirect doctest
            sage: all(inside)
            True
        """
        if tail - head < 1 << 14:
            return 0
        read = 0
        for i in range(head, head + 32):
            v = self._queue[i]
            if self._start[v] < self._stop[v]:
                read ^= self._inside[v] ^ self._adjacency[self._start[v]]
        for i in range(head, head + 32):
            v = self._queue[i]
            if self._start[v] < self._stop[v]:
                read ^= self._seen[self._adjacency[self._start[v]]]
                read ^= self._seen[self._adjacency[self._stop[v] - 1]]
        self._read = read  # or the compiler would drop the loops
        return 0

    def _wall(self, x: int) -> int:
        r"""
        Give the neighbors of ``x`` in the region a new stamp, and return it.

        TESTS::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: g = IntegerGraph(4, [(0, 1), (1, 2), (1, 3)])
            sage: g.path(0, 2, 3) is None  # indirect doctest
            True
        """
        wall = self._tick()
        for i in range(self._neighbors(x)):
            self._inside[self._found[i]] = wall
        return wall

    def _search(self, source: int, wall: int) -> int:
        r"""
        Search breadth first from ``source``, up to and including ``wall``.

        Return the number of vertices reached. They are left in ``_queue``, the
        latest stamp on them in ``_seen``, and the places of their parents at the
        same places of row 0. The wall ``-1`` stops nothing.

        TESTS::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: IntegerGraph(3, [(0, 2), (2, 1)]).components([0, 1, 2])  # indirect doctest
            [[0, 2, 1]]
        """
        parent = self._row(0)
        seen = self._tick()
        self._seen[source] = seen
        self._queue[0] = source
        head, tail = 0, 1
        while head < tail:
            if head & 31 == 0:
                self._read_ahead(head, tail)
            v = self._queue[head]
            head += 1
            if self._inside[v] != wall:
                for i in range(self._neighbors(v)):
                    w = self._found[i]
                    if self._seen[w] != seen:
                        self._seen[w] = seen
                        parent[tail] = head - 1
                        self._queue[tail] = w
                        tail += 1
        return tail

    def _listed(self, size: int) -> list[int]:
        r"""
        Return the first ``size`` vertices of ``_queue``.

        TESTS::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: IntegerGraph(1, []).components([0])  # indirect doctest
            [[0]]
        """
        return [self._queue[i] for i in range(size)]

    def edges(self, region: list[int] | None = None) -> list[tuple[int, int]]:
        r"""
        Return the edges in ``region``, as pairs of positions in that list.

        EXAMPLES::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]).edges([3, 0, 2])
            [(0, 2)]
        """
        self._enter(region)
        position = self._row(0)
        for i in range(self._region_size):
            if region is None:
                self._members[i] = i
            position[self._members[i]] = i
        edges = []
        for i in range(self._region_size):
            for j in range(self._neighbors(self._members[i])):
                v = position[self._found[j]]
                if i < v:
                    edges.append((i, v))
        return edges

    def components(self, region: list[int]) -> list[list[int]]:
        r"""
        Return the components of ``region``, each in breadth-first order.

        EXAMPLES::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]).components([0, 3, 2])
            [[0], [3, 2]]
        """
        self._enter(region)
        before = self._clock
        components = []
        for v in region:
            if self._seen[v] <= before:
                components.append(self._listed(self._search(v, -1)))
        return components

    def neighborhood(self, vertices: list[int], region: list[int] | None = None) -> list[int]:
        r"""
        Return the neighbors of the set ``vertices`` in ``region``, as they are met.

        EXAMPLES::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]).neighborhood([2, 1])
            [3, 0]
        """
        self._enter(region)
        seen = self._tick()
        for v in vertices:
            self._seen[v] = seen
        size = 0
        for v in vertices:
            for i in range(self._neighbors(v)):
                w = self._found[i]
                if self._seen[w] != seen:
                    self._seen[w] = seen
                    self._queue[size] = w
                    size += 1
        return self._listed(size)

    def nonadjacent_pair(self, vertices: list[int]) -> tuple[int, int] | None:
        r"""
        Return two non-adjacent ``vertices``, or ``None`` for a clique.

        They are taken from the two ends of the list if possible.

        EXAMPLES::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: g = IntegerGraph(4, [(0, 1), (1, 2), (2, 3)])
            sage: g.nonadjacent_pair([0, 1, 2, 3]), g.nonadjacent_pair([1, 2])
            ((0, 3), None)
        """
        self._enter(vertices)
        for i in range(self._region_size - 1, 0, -1):
            y = self._members[i]
            if self._neighbors(y) < self._region_size - 1:
                for x in vertices:
                    if x != y and not self._adjacent(x, y):
                        return x, y
        return None

    def interval(self, x: int, y: int, region: list[int] | None = None) -> list[int]:
        r"""
        Return the toll interval of the distinct vertices ``x``, ``y`` in ``region``.

        Its other vertices are `R(x, y) \cap R(y, x)` (Lemma 1).

        EXAMPLES::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: g = IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 0), (0, 4)])
            sage: g.interval(0, 2), g.interval(0, 2, [0, 1, 2])
            ([0, 2, 1, 3], [0, 2, 1])
        """
        interval = [x, y]
        if self._adjacent(x, y):
            return interval
        self._enter(region)
        size = self._search(x, self._wall(y))
        first = self._row(1)
        for i in range(size):
            first[i] = self._queue[i]
        before = self._clock
        self._search(y, self._wall(x))
        for i in range(size):
            v = first[i]
            if self._seen[v] > before:
                interval.append(v)
        return interval

    def path(self, source: int, target: int, avoid: int = -1) -> list[int] | None:
        r"""
        Return a shortest path from ``source`` to ``target``, or ``None``.

        With ``avoid``, only ``target`` may be adjacent to that vertex.

        EXAMPLES::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: g = IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 0), (1, 4)])
            sage: g.path(0, 2), g.path(0, 2, 4)
            ([0, 1, 2], [0, 3, 2])
        """
        self._enter(None)
        self._search(source, self._wall(avoid) if avoid >= 0 else -1)
        if self._seen[target] != self._clock:
            return None
        parent = self._row(0)
        place = 0
        while self._queue[place] != target:
            place += 1
        path = [target]
        while place:
            place = parent[place]
            path.append(self._queue[place])
        path.reverse()
        return path

    def sides(self, x: int, sources: list[int], targets: list[int]) -> list[int]:
        r"""
        Return the side `R(x, y)` for each `y` in ``sources``, as a bit mask.

        Bit `i` stands for ``targets[i]``. The mask is 0 for `y` in `N[x]`.

        EXAMPLES::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: g = IntegerGraph(4, [(0, 1), (1, 2), (1, 3)])
            sage: [bin(mask) for mask in g.sides(0, [0, 1, 2, 3], [0, 1, 2, 3])]
            ['0b0', '0b0', '0b110', '0b1010']
        """
        self._enter(None)
        bit = self._row(1)
        side = self._row(2)
        for v in range(self.order):
            bit[v] = -1
        for i in range(len(targets)):
            v = targets[i]
            bit[v] = i
        wall = self._wall(x)
        masks: list[int] = []
        row = []
        for y in sources:
            if y == x or self._inside[y] == wall:
                row.append(0)
                continue
            if self._seen[y] < wall:
                self._spend(len(targets) >> 3)
                bits = bytearray((len(targets) >> 3) + 1)
                for i in range(self._search(y, wall)):
                    v = self._queue[i]
                    side[v] = len(masks)
                    if bit[v] >= 0:
                        bits[bit[v] >> 3] |= 1 << (bit[v] & 7)
                masks.append(int.from_bytes(bits, "little"))
            row.append(masks[side[y]])
        return row

    def absorb(self, inside: bytearray, vertices: list[int]) -> None:
        r"""
        Set ``inside`` on ``vertices``, and on some more vertices of their hull.

        Those are common neighbors of non-adjacent vertices that were just set.
        Each vertex compares a neighbor with the previous one only, so the cost
        is about the sum of the degrees of the vertices set.

        EXAMPLES::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: inside = bytearray(4)
            sage: IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]).absorb(inside, [0, 2])
            sage: list(inside)
            [1, 1, 1, 0]
        """
        self._enter(None)
        witness = self._row(0)
        seen = self._tick()
        head = tail = 0
        for v in vertices:
            if not inside[v]:
                inside[v] = 1
                self._queue[tail] = v
                tail += 1
        while head < tail:
            if head & 31 == 0:
                self._read_ahead(head, tail)
            v = self._queue[head]
            head += 1
            for i in range(self._neighbors(v)):
                w = self._found[i]
                if inside[w]:
                    continue
                if self._seen[w] == seen and not self._adjacent(v, witness[w]):
                    inside[w] = 1
                    self._queue[tail] = w
                    tail += 1
                self._seen[w] = seen
                witness[w] = v

    def far_module(self, seed: list[int], region: list[int]) -> list[int]:
        r"""
        Grow ``seed`` while it leaves some of ``region`` undominated; return that rest.

        Every neighbor of the grown set that was refused sees all of the rest,
        which is therefore a module of the region (Lemma 4).

        EXAMPLES::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: g = IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (2, 4)])
            sage: g.far_module([0], [0, 1, 2, 3, 4])
            [3, 4]
        """
        self._enter(region)
        near = self._tick()
        head = tail = 0
        for v in seed:
            self._seen[v] = near
            self._queue[tail] = v
            tail += 1
        while head < tail:
            if head & 31 == 0:
                self._read_ahead(head, tail)
            count = self._neighbors(self._queue[head])
            new = 0
            for i in range(count):
                w = self._found[i]
                if self._seen[w] != near:
                    self._found[new] = w
                    new += 1
            if head < len(seed) or tail + new < self._region_size:
                for i in range(new):
                    self._seen[self._found[i]] = near
                    self._queue[tail + i] = self._found[i]
                tail += new
            head += 1
        module = []
        for i in range(self._region_size):
            if self._seen[self._members[i]] != near:
                module.append(self._members[i])
        return module

    def _sort_by_degree(self) -> int:
        r"""
        Put the region into ``_queue``, by increasing degree in the region.

        TESTS::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]).pieces([0, 1, 2, 3])  # indirect doctest
            ([], [[0, 3, 1, 2]])
        """
        degree = self._row(0)
        slot = self._row(1)
        for i in range(self._region_size):
            slot[i] = 0
        for i in range(self._region_size):
            degree[i] = self._neighbors(self._members[i])
            slot[degree[i]] += 1
        total = 0
        for i in range(self._region_size):
            size = slot[i]
            slot[i] = total
            total += size
        for i in range(self._region_size):
            self._queue[slot[degree[i]]] = self._members[i]
            slot[degree[i]] += 1
        return 0

    def _nest(self) -> int:
        r"""
        Build the forest in which each vertex of ``_queue`` joins earlier components.

        A subtree is a component of the vertices up to its root, and the root
        has the largest degree in it. Row 0 gets the parents, and row 3 the kind
        of each subtree: 1 for a clique, 2 if removing its universal vertices
        disconnects it, else 0.

        TESTS::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: IntegerGraph(3, [(0, 1), (1, 2)]).pieces([0, 1, 2])  # indirect doctest
            ([0, 2], [])
        """
        parent = self._row(0)
        top = self._row(1)
        size = self._row(2)
        kind = self._row(3)
        done = self._tick()
        for i in range(self._region_size):
            v = self._queue[i]
            parent[v] = -1
            top[v] = child = v
            size[v] = 1
            below = children = 0
            for j in range(self._neighbors(v)):
                w = self._found[j]
                if self._seen[w] != done:
                    continue
                below += 1
                while top[w] != w:
                    top[w] = top[top[w]]
                    w = top[w]
                if w != v:
                    parent[w] = top[w] = v
                    size[v] += size[w]
                    children += 1
                    child = w
            self._seen[v] = done
            if below < size[v] - 1:
                kind[v] = 0
            elif children == 1:
                kind[v] = kind[child]
            else:
                kind[v] = 2 if children else 1
        return 0

    def pieces(self, region: list[int]) -> tuple[list[int], list[list[int]]]:
        r"""
        Split ``region`` into components, and again below its universal vertices.

        A component is split when removing its universal vertices disconnects
        it; those vertices are dropped. Return the vertices of the pieces that
        are cliques, and the list of the other pieces, the *cores*. A core
        starts with a vertex that is not universal in it.

        EXAMPLES:

        A cone over a square and an edge::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: edges = [(0, 1), (1, 2), (2, 3), (3, 0), (4, 5)] + [(6, v) for v in range(6)]
            sage: IntegerGraph(7, edges).pieces(list(range(7)))
            ([4, 5], [[0, 1, 2, 3]])
        """
        self._enter(region)
        self._sort_by_degree()
        self._nest()
        parent = self._row(0)
        piece = self._row(1)  # the number of a core, -1 in a clique, -2 if dropped
        kind = self._row(3)
        cores: list[list[int]] = []
        for i in range(self._region_size - 1, -1, -1):
            v = self._queue[i]
            above = parent[v]
            if above >= 0 and piece[above] != -2:
                piece[v] = piece[above]
            elif kind[v]:
                piece[v] = -kind[v]
            else:
                piece[v] = len(cores)
                cores.append([])
        simplicial = []
        for i in range(self._region_size):
            v = self._queue[i]
            if piece[v] >= 0:
                cores[piece[v]].append(v)
            elif piece[v] == -1:
                simplicial.append(v)
        return simplicial, cores

    def entering_pair(
        self, border: list[int], region: list[int], without: list[int]
    ) -> tuple[int, int] | None:
        r"""
        Return the ends of a tolled walk through a new vertex joined to ``border``.

        The walk runs in ``region`` less ``without``, which must contain the
        clique ``border``. The answer is ``None`` if there is no such walk.

        A lexicographic search from the new vertex visits *blocks* of vertices
        that have the same visited neighbors. The walk exists if and only if
        some edge passes over a vertex that sees neither of its ends (Lemma 3).
        On chordal graphs this takes linear time.

        EXAMPLES:

        A leaf at the middle of a path is entered; one next to an end is not::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: g = IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 4)])
            sage: sorted(g.entering_pair([2], [0, 1, 2, 3, 4], []))
            [0, 4]
            sage: g.entering_pair([1], [0, 1, 2, 3, 4], []) is None
            True
        """
        self._enter(region)
        self._whole = False
        for v in without:
            self._inside[v] = 0
        position = self._row(0)
        block = self._row(1)
        first = self._row(2)
        moved = self._row(3)
        across = self._row(4)  # how many edges at a vertex join visited to unvisited
        size = 0
        for i in range(self._region_size):
            v = self._members[i]
            if self._inside[v]:
                self._queue[size] = v
                position[v] = size
                block[v] = across[v] = 0
                size += 1
        first[0] = moved[0] = 0
        for i in range(len(border)):
            self._found[i] = border[i]
        blocks = self._refine(len(border), 1, size)
        cut = low = 0
        while low < size:
            high = low + 1
            while high < size and block[self._queue[high]] == block[self._queue[low]]:
                high += 1
            if high == size:
                break
            # Move the cut past the block, whose visited neighbors go to _found.
            count = 0
            for i in range(self._neighbors(self._queue[low])):
                v = self._found[i]
                if position[v] < low:
                    self._found[count] = v
                    count += 1
                    across[v] -= high - low
                    cut -= high - low
            loose = cut
            for i in range(count):
                loose -= across[self._found[i]]
            if loose:
                pair = self._umbrella(low, high, size, count, loose)
                if pair is not None:
                    return pair
            for j in range(low, high):
                count = 0
                for i in range(self._neighbors(self._queue[j])):
                    v = self._found[i]
                    if position[v] >= high:
                        self._found[count] = v
                        count += 1
                        across[v] += 1
                across[self._queue[j]] = count
                cut += count
                blocks = self._refine(count, blocks, size)
            low = high
        return None

    def _refine(self, count: int, blocks: int, size: int) -> int:
        r"""
        Split the first ``count`` vertices of ``_found`` off the fronts of their blocks.

        There are ``blocks`` blocks in the ``size`` places of ``_queue``. Return
        the new number of blocks.

        TESTS::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: g = IntegerGraph(4, [(0, 1), (1, 2), (2, 3)])
            sage: sorted(g.entering_pair([1, 2], [0, 1, 2, 3], []))  # indirect doctest
            [0, 3]
        """
        position = self._row(0)
        block = self._row(1)
        first = self._row(2)
        moved = self._row(3)
        for i in range(count):
            v = self._found[i]
            slot = first[block[v]] + moved[block[v]]
            moved[block[v]] += 1
            other = self._queue[slot]
            self._queue[position[v]] = other
            position[other] = position[v]
            self._queue[slot] = v
            position[v] = slot
        for i in range(count):
            b = block[self._found[i]]
            slot = first[b] + moved[b]
            if moved[b] and slot < size and block[self._queue[slot]] == b:
                for other in range(first[b], slot):
                    block[self._queue[other]] = blocks
                first[blocks] = first[b]
                moved[blocks] = 0
                first[b] = slot
                blocks += 1
            moved[b] = 0
        return blocks

    def _umbrella(
        self, low: int, high: int, size: int, count: int, loose: int
    ) -> tuple[int, int] | None:
        r"""
        Return a vertex of a block and the later end of an edge that passes over it.

        The block is ``_queue[low:high]``. Its visited neighbors are the first
        ``count`` of ``_found``, and ``loose`` edges pass over it from other
        visited vertices. A vertex sees the later ends of them all exactly when
        the loose edges at its neighbors add up to ``loose``.

        TESTS::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: square = IntegerGraph(4, [(0, 1), (1, 2), (2, 3), (3, 0)])
            sage: square.entering_pair([0, 1], [0, 1, 2, 3], []) is None  # indirect doctest
            True
        """
        position = self._row(0)
        across = self._row(4)
        self._tick()
        for i in range(count):
            self._seen[self._found[i]] = self._clock
        for i in range(low, high):
            x = self._queue[i]
            caught = 0
            for j in range(self._start[x], self._stop[x]):
                y = self._adjacency[j]
                if self._inside[y] >= self._region and position[y] >= high and across[y]:
                    caught += across[y] - self._common(y, count)
            if caught < loose:
                for j in range(high, size):
                    y = self._queue[j]
                    if across[y] and not self._adjacent(x, y):
                        if across[y] > self._common(y, count):
                            return x, y
        return None

    def _common(self, y: int, count: int) -> int:
        r"""
        Count the neighbors of ``y`` among the first ``count`` vertices of ``_found``.

        These carry the latest stamp in ``_seen``.

        TESTS::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: g = IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 4), (4, 0)])
            sage: g.entering_pair([0], [0, 1, 2, 3, 4], []) is None  # indirect doctest
            True
        """
        common = 0
        if (self._stop[y] - self._start[y]) >> 5 > count:
            self._spend(32 * count)
            for k in range(count):
                common += self._adjacent(y, self._found[k])
        else:
            self._spend(self._stop[y] - self._start[y])
            for k in range(self._start[y], self._stop[y]):
                common += self._seen[self._adjacency[k]] == self._clock
        return common
