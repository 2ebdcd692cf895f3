r"""
Star cutsets: the vertices that can belong to a toll set of two vertices

A vertex `x` is *good* if `G - N[x]` is connected and not empty, and every neighbor of `x`
has a neighbor outside `N[x]`. So `x` is not the center of a star cutset. In a connected
graph that is not complete, the interval of two vertices is the whole graph if and only if
they are good and not adjacent (Lemma 9).

A component `C` of `G - N[x]` is *full* if `N(C) = N(x)`, and `x` is then *full toward* the
vertices of `C`. The weak interval of two non-adjacent vertices is the whole graph if and
only if each is full toward the other (Lemma 26).

One search of `G - N[x]` decides these properties for one vertex `x`, but to do this for all
vertices takes quadratic time. So this file computes the layers of one breadth-first search
in advance. The test of `x` then searches only the few layers around `x` (Lemma 10).

EXAMPLES::

    sage: from sage_tollhull._kernel import IntegerGraph, Layering
    sage: layering = Layering(IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 4)]))
    sage: [v for v in range(5) if layering.is_good(v)]
    [0, 4]
"""

from __future__ import annotations

from array import array

from .graph import IntegerGraph

# A hub is a vertex of larger degree than this. The tests treat hubs last, since a hub is costly
# and the other vertices often decide the answer.
_HUB_DEGREE = 64


class Layering:
    r"""
    The layers of a connected ``graph``, by distance from a *root* of minimum degree.

    If a connected ``region`` is given, these are the layers of the subgraph that it
    induces. They can then be used only to test a vertex `x` that is adjacent to all
    vertices outside the region, so that `G - N[x]` lies in the region.

    Two vertices of one layer are in the same *cluster* if they are joined by a path that
    uses no earlier layer. A search can therefore move within a cluster without entering the
    later layers.

    This object is kept while other searches run, so it has arrays of its own:

    - ``level[v]`` -- the distance of ``v`` from the root, or -1 outside the region
    - ``up[v]`` -- the *parent* of ``v``, one of its neighbors in the previous layer
    - ``child[v]`` -- the first child of ``v``, or -1
    - ``sibling[v]`` -- the next child of the parent of ``v``, or -1
    - ``ring[v]`` -- the next vertex in a circular list of the cluster of ``v``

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
        self._limit = self._pass_start = 0
        self._cut_short = False
        self.graph.set_region(region)
        self._build_tree(region[0] if region else 0)
        self._link_clusters()

    def _build_tree(self, root: int) -> int:
        r"""
        Fill ``level``, ``up``, ``child`` and ``sibling``, by a breadth-first search.

        The search starts at ``root``, unless a vertex of the region has a smaller degree.
        It leaves the layers in the graph's ``queue``.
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
        Fill ``ring``, from the layers in the graph's ``queue``.

        The vertices are added from the last layer to the first, and union-find keeps track
        of the components. The representative of a component, its ``top``, is the vertex
        that was added last. When a new vertex joins a component whose top is in its own
        layer, the two vertices are in one cluster, and their circular lists are merged.
        """
        graph = self.graph
        top = graph.borrow()
        done = graph.new_stamp()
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

        The leaf 0 is good, but the leaf 3 is not, since it has the twin 4::

            sage: from sage_tollhull._kernel import IntegerGraph, Layering
            sage: layering = Layering(IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (2, 4)]))
            sage: layering.is_good(0), layering.is_good(3)
            (True, False)
        """
        graph = self.graph
        far = self._block_around(x)
        if far < 0:
            return False
        blocked = graph.marks[x]
        if self.level[x] < 2:  # the root is in N[x], so the local test does not apply
            return graph.search(far, blocked) == graph.order - 1
        # Cut the searches short at a limit, and raise the limit until none is cut short. So a
        # small component of G - N[x] is found without a long search of a large one.
        for hubs in range(2):
            self._limit = 2
            self._cut_short = True
            while self._cut_short:
                self._limit *= 16
                if not self._children_reach_root(x, hubs, blocked):
                    return False
        return True

    def _children_reach_root(self, x: int, hubs: int, blocked: int) -> bool:
        r"""
        Return ``False`` if a child of a neighbor of ``x`` is found to be cut off from the root.

        If `G - N[x]` has a component that does not contain the root, then this component
        contains a child of a neighbor of ``x`` (Lemma 10). So only these children have to
        be tested. The answer ``True`` is certain only if ``_cut_short`` is false afterward.

        INPUT:

        - ``x`` -- a vertex of layer 2 or a later layer

        - ``hubs`` -- 1 to test the children of the neighbors that are hubs, and 0 to test
          those of the other neighbors

        - ``blocked`` -- the stamp that marks `N[x]`
        """
        graph = self.graph
        self._cut_short = False
        self._pass_start = graph.new_stamp()
        for i in range(graph.start[x], graph.stop[x]):
            w = graph.adjacency[i]
            if (graph.degree(w) > _HUB_DEGREE) == hubs:
                v = self.child[w]
                while v >= 0:
                    graph.count_work(0)
                    if not self._reaches_root(v, self.level[x], blocked):
                        return False
                    v = self.sibling[v]
        return True

    def full_toward(self, x: int) -> list[int]:
        r"""
        Return the vertices of all components `C` of `G - N[x]` with `N(C) = N(x)`.

        EXAMPLES:

        A vertex of a square is full toward the opposite one, but not toward a leaf::

            sage: from sage_tollhull._kernel import IntegerGraph, Layering
            sage: Layering(IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 0), (1, 4)])).full_toward(0)
            [2]
        """
        graph = self.graph
        vertices: list[int] = []
        if self._block_around(x) < 0:
            return vertices
        blocked = graph.marks[x]
        sources = self._full_component_seeds(x, blocked)
        before = graph.clock
        for source in sources:
            if graph.marks[source] != blocked and graph.seen[source] <= before:
                size = graph.search(source, blocked)
                component = [v for v in graph.queue_prefix(size) if graph.marks[v] != blocked]
                if size - len(component) == graph.degree(x):
                    vertices += component
        return vertices

    def _full_component_seeds(self, x: int, blocked: int) -> list[int]:
        r"""
        Return a list that includes a vertex of each component `C` of `G - N[x]` with `N(C) = N(x)`.

        The list may include other vertices too. The stamp ``blocked`` marks `N[x]`.

        The neighbors `w` of ``x`` are taken one at a time. After each step, ``sources`` has
        one vertex of each component that is adjacent to all `w` so far. To tell the
        components apart, local searches give them names (Lemma 10). The component of the
        root has the name 0. Any other component is named by the number of the search that
        explored it.
        """
        graph = self.graph
        # The local searches do not apply if the root is in N[x]. But a full component contains a
        # neighbor of each vertex w of N(x), so the neighbors of any one w will do.
        if self.level[x] < 2:
            w = graph.adjacency[graph.start[x]]
            return [graph.found[i] for i in range(graph.load_neighbors(w))]
        names = graph.borrow()  # for each search, the name of its component
        met = graph.borrow()  # for each name, how many steps its component has passed
        met[0] = passed = 0
        self._limit = graph.order
        self._pass_start = graph.new_stamp()
        sources: list[int] = []
        for hubs in range(2):
            for i in range(graph.start[x], graph.stop[x]):
                w = graph.adjacency[i]
                if (graph.degree(w) > _HUB_DEGREE) != hubs or self.level[w] < 0:
                    continue
                remaining = len(sources) if passed else graph.order
                sources = []
                for j in range(graph.start[w], graph.stop[w]):
                    graph.count_work(0)
                    v = graph.adjacency[j]
                    if graph.marks[v] == blocked:
                        continue
                    name = 0
                    if self.level[v] >= self.level[x]:
                        if graph.seen[v] < self._pass_start:
                            rooted = self._reaches_root(v, self.level[x], blocked)
                            search = graph.clock - self._pass_start
                            names[search] = 0 if rooted else search
                            met[search] = 0
                        name = names[graph.seen[v] - self._pass_start]
                    if met[name] == passed:
                        met[name] += 1
                        sources.append(v)
                        if len(sources) == remaining:
                            break
                if not sources:
                    return sources
                passed += 1
        return sources

    def _block_around(self, x: int) -> int:
        r"""
        Mark `N[x]` with a new stamp, and return a vertex at distance 2 from ``x``.

        Return -1 instead if some neighbor of ``x`` has no neighbor outside `N[x]`, or if
        ``x`` is isolated.
        """
        graph = self.graph
        graph.set_region(None)
        blocked = graph.block_neighbors(x)
        graph.marks[x] = blocked
        far = -1
        for i in range(graph.start[x], graph.stop[x]):
            w = graph.adjacency[i]
            k = graph.start[w]
            while k < graph.stop[w] and graph.marks[graph.adjacency[k]] == blocked:
                k += 1
            graph.count_work(k - graph.start[w])
            if k == graph.stop[w]:
                return -1
            far = graph.adjacency[k]
        return far

    def _reaches_root(self, source: int, level: int, blocked: int) -> bool:
        r"""
        Return whether ``source`` is in `N[x]` or is joined to the root by a path in `G - N[x]`.

        The search succeeds as soon as it reaches a layer before the layer of `x`, since a
        shortest path from there to the root avoids `N[x]`. It also succeeds at a vertex
        that an earlier search has reached since ``_pass_start``. It tries the parent of a
        vertex first. It never goes more than two layers beyond `x`, and moves through the
        clusters there instead (Lemma 10).

        After more than ``_limit`` vertices, the search gives up: it sets ``_cut_short`` and
        returns ``True``.

        INPUT:

        - ``source`` -- the vertex at which the search starts

        - ``level`` -- the number of the layer that contains `x`

        - ``blocked`` -- the stamp that marks `N[x]`
        """
        graph = self.graph
        if (
            graph.marks[source] == blocked
            or self.level[source] < level
            or graph.seen[source] > self._pass_start
        ):
            return True
        seen = graph.new_stamp()
        graph.seen[source] = seen
        # If the parent is in N[x], another neighbor often leads to an earlier layer at once.
        if graph.marks[self.up[source]] == blocked:
            for i in range(graph.start[source], graph.stop[source]):
                w = graph.adjacency[i]
                if graph.marks[w] != blocked and self.level[w] < level:
                    graph.count_work(i - graph.start[source])
                    return True
        graph.queue[0] = source
        size = met = 1  # queue[:size] is used as a stack, and met counts the vertices reached
        while size:
            if met > self._limit:
                self._cut_short = True
                return True
            v = graph.queue[size - 1]
            if graph.marks[self.up[v]] != blocked and graph.seen[self.up[v]] != seen:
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
                if graph.marks[w] == blocked or graph.seen[w] == seen or self.level[w] > level + 2:
                    continue
                if self.level[w] < level or graph.seen[w] > self._pass_start:
                    return True
                graph.seen[w] = seen
                graph.queue[size] = w
                size += 1
                met += 1
        return False
