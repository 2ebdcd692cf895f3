r"""
Modules and pieces

A *module* is a set whose vertices all have the same neighbors outside it. Two
kinds matter for toll convexity: what a maximal connected set leaves
undominated, and the *pieces* into which components and universal vertices
split a graph.

The word path, in ``small_graphs/poles.py``, must find the same modules. A change in the
order of these searches belongs in both places.

EXAMPLES::

    sage: from sage_tollhull._kernel import IntegerGraph, pieces
    sage: pieces(IntegerGraph(3, [(0, 1), (1, 2)]), [0, 1, 2])
    ([0, 2], [])
"""

from __future__ import annotations

from .graph import IntegerGraph

# What a component is, by the cases of Theorem 6. A core has its number instead, from 0 on.
_CLIQUE, _SPLIT, _CORE = -1, -2, 0


def far_module(graph: IntegerGraph, seed: list[int], region: list[int]) -> list[int]:
    r"""
    Grow ``seed`` while it leaves some of ``region`` undominated; return that rest.

    Every neighbor of the grown set that was refused sees all of the rest,
    which is therefore a module of the region (Lemma 4).

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph, far_module
        sage: g = IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (2, 4)])
        sage: far_module(g, [0], [0, 1, 2, 3, 4])
        [3, 4]
    """
    graph.enter(region)
    near = graph.tick()
    for i, v in enumerate(seed):
        graph.seen[v] = near
        graph.queue[i] = v
    head, tail = 0, len(seed)
    while head < tail:
        if head & 31 == 0:
            graph.read_ahead(head, tail)
        new = 0
        for i in range(graph.load_neighbors(graph.queue[head])):
            w = graph.found[i]
            if graph.seen[w] != near:
                graph.queue[tail + new] = w
                new += 1
        # A vertex that would dominate all the rest is refused, unless it is in the seed.
        if head < len(seed) or tail + new < graph.region_size:
            for i in range(tail, tail + new):
                graph.seen[graph.queue[i]] = near
            tail += new
        head += 1
    module = []
    for i in range(graph.region_size):
        if graph.seen[graph.members[i]] != near:
            module.append(graph.members[i])
    return module


def _sort_by_degree(graph: IntegerGraph, degree: memoryview, slot: memoryview) -> int:
    r"""
    Put the region into ``queue``, by increasing degree in the region.

    The arrays ``degree`` and ``slot`` are scratch.
    """
    for i in range(graph.region_size + 1):
        slot[i] = 0
    for i in range(graph.region_size):
        degree[i] = graph.load_neighbors(graph.members[i])
        slot[degree[i] + 1] += 1
    for i in range(1, graph.region_size):
        slot[i] += slot[i - 1]
    for i in range(graph.region_size):
        graph.queue[slot[degree[i]]] = graph.members[i]
        slot[degree[i]] += 1
    return 0


def _nest(
    graph: IntegerGraph, parent: memoryview, kind: memoryview, top: memoryview, size: memoryview
) -> int:
    r"""
    Build the forest in which each vertex of ``queue`` joins earlier components.

    A subtree is a component of the vertices up to its root, and the root
    has the largest degree in it. This fills ``parent``, and ``kind`` for each
    subtree: ``_CLIQUE``, ``_SPLIT`` if removing its universal vertices
    disconnects it, or ``_CORE``. The arrays ``top`` and ``size`` are scratch.
    """
    done = graph.tick()
    for i in range(graph.region_size):
        v = graph.queue[i]
        parent[v] = -1
        top[v] = child = v
        size[v] = 1
        below = children = 0
        for j in range(graph.load_neighbors(v)):
            w = graph.found[j]
            if graph.seen[w] != done:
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
        graph.seen[v] = done
        if below < size[v] - 1:  # the root is not universal, so no vertex is
            kind[v] = _CORE
        elif children == 1:
            kind[v] = kind[child]
        else:
            kind[v] = _SPLIT if children else _CLIQUE
    return 0


def pieces(graph: IntegerGraph, region: list[int]) -> tuple[list[int], list[list[int]]]:
    r"""
    Split ``region`` into components, and again below its universal vertices.

    A component is split when removing its universal vertices disconnects
    it; those vertices are dropped. Return the vertices of the pieces that
    are cliques, and the list of the other pieces, the *cores*. A core
    starts with a vertex that is not universal in it. These are the three cases
    of Theorem 6.

    EXAMPLES:

    A cone over a square and an edge::

        sage: from sage_tollhull._kernel import IntegerGraph, pieces
        sage: edges = [(0, 1), (1, 2), (2, 3), (3, 0), (4, 5)] + [(6, v) for v in range(6)]
        sage: pieces(IntegerGraph(7, edges), list(range(7)))
        ([4, 5], [[0, 1, 2, 3]])
    """
    graph.enter(region)
    parent = graph.borrow()
    kind = graph.borrow()
    piece = graph.borrow()  # the number of its core, or else its kind; scratch at first
    scratch = graph.borrow()
    _sort_by_degree(graph, piece, scratch)
    _nest(graph, parent, kind, piece, scratch)
    cores: list[list[int]] = []
    for i in range(graph.region_size - 1, -1, -1):
        v = graph.queue[i]
        above = parent[v]
        if above >= 0 and piece[above] != _SPLIT:
            piece[v] = piece[above]
        elif kind[v] != _CORE:
            piece[v] = kind[v]
        else:
            piece[v] = len(cores)
            cores.append([])
    simplicial = []
    for i in range(graph.region_size):
        v = graph.queue[i]
        if piece[v] >= 0:
            cores[piece[v]].append(v)
        elif piece[v] == _CLIQUE:
            simplicial.append(v)
    return simplicial, cores
