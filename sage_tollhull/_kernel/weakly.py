r"""
The test for weakly extreme vertices

A vertex `c` is *weakly extreme* if it lies on no weakly toll walk between two other
vertices. A *layer* from `c` is the set of vertices at one distance from `c`, and a *claw*
is an induced `K_{1,3}`. The vertex `c` is weakly extreme if and only if every layer from
`c` is a clique and the component of `c` has no claw (Lemma 17). One breadth-first search
checks both conditions.

EXAMPLES::

    sage: from sage_tollhull._kernel import IntegerGraph, weakly_entering_pair
    sage: weakly_entering_pair(IntegerGraph(3, [(0, 1), (1, 2)]), [0]) is None
    True
"""

from __future__ import annotations

from .graph import IntegerGraph


def weakly_entering_pair(graph: IntegerGraph, first: list[int]) -> tuple[int, int] | None:
    r"""
    Return two vertices whose weak interval contains a new vertex `c`, or ``None``.

    The neighbors of `c` are the vertices of ``first``, which must form a clique. The answer
    is ``None`` if there is no such pair, that is, if `c` is weakly extreme. If ``first`` is
    a single vertex, then the answer is also right for this vertex in place of `c`.

    This takes `O(m^{3/2})` time. The time is linear if the layers are small, or if an early
    layer is not a clique.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph, weakly_entering_pair
        sage: weakly_entering_pair(IntegerGraph(4, [(0, 1), (1, 2), (1, 3)]), [0])
        (2, 3)
    """
    graph.set_region(None)
    level = graph.borrow()  # for each vertex, its distance from the set first
    neighbor_of = graph.borrow()  # a scratch array of _find_claw
    seen = graph.new_stamp()
    for i, v in enumerate(first):
        graph.seen[v] = seen
        graph.queue[i] = v
        level[v] = 0
        neighbor_of[v] = -1
    low, tail = 0, len(first)
    while low < tail:
        high = tail  # the current layer is queue[low:high]
        for i in range(low, high):
            v = graph.queue[i]
            in_layer = 1  # counts v and its neighbors in this layer
            for j in range(graph.load_neighbors(v)):
                w = graph.found[j]
                if graph.seen[w] != seen:
                    graph.seen[w] = seen
                    graph.queue[tail] = w
                    level[w] = level[v] + 1
                    neighbor_of[w] = -1
                    tail += 1
                in_layer += level[w] == level[v]
            # If the layer is not a clique, two non-adjacent vertices in it are such a pair.
            if low and in_layer < high - low:
                for j in range(low, high):
                    if j != i and not graph.adjacent(v, graph.queue[j]):
                        return v, graph.queue[j]
        if low and high < tail and high - low > 1:
            pair = _find_claw(graph, level, neighbor_of, low, high)
            if pair is not None:
                return pair
        low = high
    return None


def _find_claw(
    graph: IntegerGraph, level: memoryview, neighbor_of: memoryview, low: int, high: int
) -> tuple[int, int] | None:
    r"""
    Return the two later leaves of a claw whose center is in the current layer, or ``None``.

    The layers up to this one are cliques. The search looks for a claw with one leaf in each
    of three successive layers: a center `a` and a leaf `x` in the current layer, such that
    `a` has neighbors that are not adjacent to `x` both in the previous layer and in the
    next. If all layers are cliques, every claw has this form.

    INPUT:

    - ``graph`` -- the graph whose ``queue`` lists the layers

    - ``level`` -- an array with the number of the layer of each vertex

    - ``neighbor_of`` -- a scratch array, in which the value `a` marks the neighbors of `a`

    - ``low``, ``high`` -- the current layer is ``queue[low:high]``
    """
    depth = level[graph.queue[low]]
    for i in range(low, high):
        a = graph.queue[i]
        down = up = 0  # the numbers of neighbors of a in the previous and in the next layer
        for k in range(graph.start[a], graph.stop[a]):
            w = graph.adjacency[k]
            neighbor_of[w] = a
            down += level[w] < depth
            up += level[w] > depth
        for j in range(low, high if up else low):
            x = graph.queue[j]
            private_down, private_up = down, up  # will count those not adjacent to x
            graph.count_work(graph.degree(x))
            for k in range(graph.start[x], graph.stop[x]):
                w = graph.adjacency[k]
                if neighbor_of[w] == a:
                    private_down -= level[w] < depth
                    private_up -= level[w] > depth
            if private_down and private_up:
                for k in range(graph.start[a], graph.stop[a]):
                    w = graph.adjacency[k]
                    if level[w] > depth and not graph.adjacent(x, w):
                        return x, w
    return None
