r"""
Star cutsets

A vertex `x` is *good* if `G - N[x]` is connected and not empty, and every
neighbor of `x` has a neighbor in it. So `x` is the center of no star cutset.
An interval is the whole graph exactly when its endpoints are good and not adjacent
(Lemma 9 of the manual). A weakly toll interval is so when its endpoints are *full*
toward each other: each lies in a component beyond the other that sees all of that
one's neighbors (Lemma 26).

One search of the whole graph would decide this for one vertex. Here each vertex
is tested near itself, in the layers of one breadth-first search (Lemma 10).

EXAMPLES::

    sage: from sage_tollhull._kernel import IntegerGraph, Layering
    sage: layering = Layering(IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 4)]))
    sage: [v for v in range(5) if layering.is_good(v)]
    [0, 4]
"""

from __future__ import annotations

from array import array

from .graph import IntegerGraph

# The neighbors of a vertex with more than these are looked at last.
_HUB = 64


class Layering:
    r"""
    The layers of a connected ``graph``, by distance from a vertex of least degree.

    With a connected ``region``, they are its layers. They then serve the vertices that
    see all of the rest, since no search around such a vertex can leave the region.

    A *cluster* is the part of a layer that lies in one component of the graph
    on that layer and the deeper ones. This object outlives other searches, so
    it has arrays of its own. For each vertex they hold:

    - ``level`` -- its distance from the root, or -1 outside the region
    - ``up`` -- its *parent*, a neighbor in the layer before
    - ``child``, ``sibling`` -- its first child, and the next child of its parent, or -1
    - ``ring`` -- the next vertex of its cluster, in a circle

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph, Layering
        sage: Layering(IntegerGraph(2, [(0, 1)])).is_good(0)
        False
    """

    def __init__(self, graph: IntegerGraph, region: list[int] | None = None) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: from sage_tollhull._kernel import IntegerGraph, Layering
            sage: Layering(IntegerGraph(1, [])).is_good(0)
            False
        """
        self.graph = graph
        self.level = array("i", [-1]) * graph.order
        self.up = array("i", [0]) * graph.order
        self.child = array("i", [-1]) * graph.order
        self.sibling = array("i", [-1]) * graph.order
        self.ring = array("i", [0]) * graph.order
        self._limit = self._begun = 0
        self._cut_short = False
        self.graph.enter(region)
        self._lay_out(region[0] if region else 0)
        self._link_clusters()

    def _lay_out(self, root: int) -> int:
        r"""
        Fill the levels and the tree, and leave the layers in the graph's ``queue``.

        The search starts at ``root``, unless a vertex of the region has a smaller degree.
        """
        graph = self.graph
        for v in range(graph.order):
            if graph.marks[v] >= graph.region and graph.degree(v) < graph.degree(root):
                root = v
        self.level[root] = 0
        for i in range(1, graph.search(root, -1)):
            v = graph.queue[i]
            self.up[v] = graph.queue[graph.parent[i]]
            self.level[v] = self.level[self.up[v]] + 1
            self.sibling[v] = self.child[self.up[v]]
            self.child[self.up[v]] = v
        return 0

    def _link_clusters(self) -> int:
        r"""
        Fill ``ring``, going back through the graph's ``queue``.

        Each vertex becomes the top of the components that it joins. Where such
        a component had a top in the same layer, their two rings become one.
        """
        graph = self.graph
        top = graph.borrow()
        done = graph.tick()
        for i in range(graph.region_size - 1, -1, -1):
            v = graph.queue[i]
            top[v] = self.ring[v] = v
            for j in range(graph.load_neighbors(v)):
                w = graph.found[j]
                if graph.seen[w] != done:
                    continue
                while top[w] != w:
                    top[w] = top[top[w]]
                    w = top[w]
                if w != v and self.level[w] == self.level[v]:
                    self.ring[v], self.ring[w] = self.ring[w], self.ring[v]
                top[w] = v
            graph.seen[v] = done
        return 0

    def is_good(self, x: int) -> bool:
        r"""
        Return whether ``x`` is good.

        EXAMPLES:

        Of two twins, neither is good::

            sage: from sage_tollhull._kernel import IntegerGraph, Layering
            sage: layering = Layering(IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (2, 4)]))
            sage: layering.is_good(0), layering.is_good(3)
            (True, False)
        """
        graph = self.graph
        far = self._wall_off(x)
        if far < 0:
            return False
        wall = graph.marks[x]
        if self.level[x] < 2:  # the root is of no help
            return graph.search(far, wall) == graph.order - 1
        # A small component is found without a long search of a large one.
        for hubs in range(2):
            self._limit = 2
            self._cut_short = True
            while self._cut_short:
                self._limit *= 16
                if not self._children_pass(x, hubs, wall):
                    return False
        return True

    def _children_pass(self, x: int, hubs: int, wall: int) -> bool:
        r"""
        Return whether no vertex is found cut off behind the neighbors of ``x``.

        A component that is cut off holds a child of one of them (Lemma 10). This looks
        behind the ``hubs`` or behind the others. It is a proof unless a search was cut short.
        """
        graph = self.graph
        self._cut_short = False
        self._begun = graph.tick()
        for i in range(graph.start[x], graph.stop[x]):
            w = graph.adjacency[i]
            if (graph.degree(w) > _HUB) == hubs:
                v = self.child[w]
                while v >= 0:
                    graph.count_work(0)
                    if not self._reaches_root(v, self.level[x], wall):
                        return False
                    v = self.sibling[v]
        return True

    def full_toward(self, x: int) -> list[int]:
        r"""
        Return the vertices of the components of `G - N[x]` that see all of `N(x)`.

        EXAMPLES:

        A vertex of a square is full toward the opposite one, but not toward a leaf::

            sage: from sage_tollhull._kernel import IntegerGraph, Layering
            sage: Layering(IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 0), (1, 4)])).full_toward(0)
            [2]
        """
        graph = self.graph
        vertices: list[int] = []
        if self._wall_off(x) < 0:
            return vertices
        wall = graph.marks[x]
        sources = self._full_component_seeds(x, wall)
        before = graph.clock
        for source in sources:
            if graph.marks[source] != wall and graph.seen[source] <= before:
                size = graph.search(source, wall)
                component = [v for v in graph.listed(size) if graph.marks[v] != wall]
                if size - len(component) == graph.degree(x):
                    vertices += component
        return vertices

    def _full_component_seeds(self, x: int, wall: int) -> list[int]:
        r"""
        Return vertices that meet each component beyond ``x`` that may see all of `N(x)`.

        The components next to `N(x)` are named by local searches (Lemma 10): 0 is that
        of the root, and any other has the number of the search that went through it.
        """
        graph = self.graph
        if self.level[x] < 2:  # the root is of no help
            w = graph.adjacency[graph.start[x]]
            return [graph.found[i] for i in range(graph.load_neighbors(w))]
        names = graph.borrow()  # for each search, the name of its component
        met = graph.borrow()  # for each name, how many neighbors of x in a row it has met
        met[0] = passed = 0
        self._limit = graph.order
        self._begun = graph.tick()
        sources: list[int] = []
        for hubs in range(2):
            for i in range(graph.start[x], graph.stop[x]):
                w = graph.adjacency[i]
                if (graph.degree(w) > _HUB) != hubs or self.level[w] < 0:
                    continue
                remaining = len(sources) if passed else graph.order
                sources = []
                for j in range(graph.start[w], graph.stop[w]):
                    graph.count_work(0)
                    v = graph.adjacency[j]
                    if graph.marks[v] == wall:
                        continue
                    name = 0
                    if self.level[v] >= self.level[x]:
                        if graph.seen[v] < self._begun:
                            rooted = self._reaches_root(v, self.level[x], wall)
                            search = graph.clock - self._begun
                            names[search] = 0 if rooted else search
                            met[search] = 0
                        name = names[graph.seen[v] - self._begun]
                    if met[name] == passed:
                        met[name] += 1
                        sources.append(v)
                        if len(sources) == remaining:
                            break
                if not sources:
                    return sources
                passed += 1
        return sources

    def _wall_off(self, x: int) -> int:
        r"""
        Give `N[x]` a new stamp, and return a vertex at distance 2 from ``x``.

        The answer is -1 if some neighbor of ``x`` sees no such vertex.
        """
        graph = self.graph
        graph.enter(None)
        wall = graph.block_neighbors(x)
        graph.marks[x] = wall
        far = -1
        for i in range(graph.start[x], graph.stop[x]):
            w = graph.adjacency[i]
            k = graph.start[w]
            while k < graph.stop[w] and graph.marks[graph.adjacency[k]] == wall:
                k += 1
            graph.count_work(k - graph.start[w])
            if k == graph.stop[w]:
                return -1
            far = graph.adjacency[k]
        return far

    def _reaches_root(self, source: int, level: int, wall: int) -> bool:
        r"""
        Return whether ``source`` is in ``wall``, or has a way around it to the root.

        The wall is the closed neighborhood of a vertex at this ``level``. Every
        other vertex of an earlier layer has such a way, and so has one that an
        earlier call of this pass has seen. The search goes upward where it can,
        and crosses the layers below ``level + 2`` by the rings. It is cut short,
        with the answer yes, when it has met ``_limit`` vertices.
        """
        graph = self.graph
        if (
            graph.marks[source] == wall
            or self.level[source] < level
            or graph.seen[source] > self._begun
        ):
            return True
        seen = graph.tick()
        graph.seen[source] = seen
        if graph.marks[self.up[source]] == wall:  # often another neighbor can replace the parent
            for i in range(graph.start[source], graph.stop[source]):
                w = graph.adjacency[i]
                if graph.marks[w] != wall and self.level[w] < level:
                    graph.count_work(i - graph.start[source])
                    return True
        graph.queue[0] = source
        size = met = 1
        while size:
            if met > self._limit:
                self._cut_short = True
                return True
            v = graph.queue[size - 1]
            if graph.marks[self.up[v]] != wall and graph.seen[self.up[v]] != seen:
                graph.found[0] = self.up[v]
                count = 1
            else:
                size -= 1
                count = graph.load_neighbors(v)
                if self.level[v] == level + 2:
                    graph.found[count] = self.ring[v]
                    count += 1
            for i in range(count):
                w = graph.found[i]
                if graph.marks[w] == wall or graph.seen[w] == seen or self.level[w] > level + 2:
                    continue
                if self.level[w] < level or graph.seen[w] > self._begun:
                    return True
                graph.seen[w] = seen
                graph.queue[size] = w
                size += 1
                met += 1
        return False
