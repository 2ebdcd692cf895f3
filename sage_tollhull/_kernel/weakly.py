r"""
The test for weakly extreme vertices

A vertex is on no weakly toll walk between two others exactly when the layers of
a breadth-first search from it are cliques, and its component has no claw
(Lemma 17 of the manual).

EXAMPLES::

    sage: from sage_tollhull._kernel import IntegerGraph, weakly_entering_pair
    sage: weakly_entering_pair(IntegerGraph(3, [(0, 1), (1, 2)]), [0]) is None
    True
"""

from __future__ import annotations

from .graph import IntegerGraph


def weakly_entering_pair(graph: IntegerGraph, first: list[int]) -> tuple[int, int] | None:
    r"""
    Return the endpoints of a weakly toll walk through a new vertex joined to ``first``.

    The answer is ``None`` if there is no such walk. The set ``first`` is taken for
    a clique. If it is one vertex, the answer holds for that vertex as well. This takes
    `O(m^{3/2})` time, and linear time if the layers are small or an early one is no clique.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph, weakly_entering_pair
        sage: weakly_entering_pair(IntegerGraph(4, [(0, 1), (1, 2), (1, 3)]), [0])
        (2, 3)
    """
    graph.enter(None)
    level = graph.borrow()
    marked = graph.borrow()  # for a vertex, the last one whose neighbors it was among
    seen = graph.tick()
    for i, v in enumerate(first):
        graph.seen[v] = seen
        graph.queue[i] = v
        level[v] = 0
        marked[v] = -1
    low, tail = 0, len(first)
    while low < tail:
        high = tail
        for i in range(low, high):
            v = graph.queue[i]
            in_layer = 1  # the vertices of the layer that are v or see it
            for j in range(graph.load_neighbors(v)):
                w = graph.found[j]
                if graph.seen[w] != seen:
                    graph.seen[w] = seen
                    graph.queue[tail] = w
                    level[w] = level[v] + 1
                    marked[w] = -1
                    tail += 1
                in_layer += level[w] == level[v]
            if low and in_layer < high - low:
                for j in range(low, high):
                    if j != i and not graph.adjacent(v, graph.queue[j]):
                        return v, graph.queue[j]
        if low and high < tail and high - low > 1:
            pair = _claw(graph, level, marked, low, high)
            if pair is not None:
                return pair
        low = high
    return None


def _claw(
    graph: IntegerGraph, level: memoryview, marked: memoryview, low: int, high: int
) -> tuple[int, int] | None:
    r"""
    Return the two later leaves of a claw whose center is in the layer ``queue[low:high]``.

    The layer is a clique, so the center `a` has a leaf `x` in it. That is so if `x`
    misses a neighbor of `a` in the layer before, and one in the layer after.
    """
    depth = level[graph.queue[low]]
    for i in range(low, high):
        a = graph.queue[i]
        down = up = 0
        for k in range(graph.start[a], graph.stop[a]):
            w = graph.adjacency[k]
            marked[w] = a
            down += level[w] < depth
            up += level[w] > depth
        for j in range(low, high if up else low):
            x = graph.queue[j]
            missed_down, missed_up = down, up
            graph.count_work(graph.degree(x))
            for k in range(graph.start[x], graph.stop[x]):
                w = graph.adjacency[k]
                if marked[w] == a:
                    missed_down -= level[w] < depth
                    missed_up -= level[w] > depth
            if missed_down and missed_up:
                for k in range(graph.start[a], graph.stop[a]):
                    w = graph.adjacency[k]
                    if level[w] > depth and not graph.adjacent(x, w):
                        return x, w
    return None
