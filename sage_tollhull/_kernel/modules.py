r"""
The search for poles, and the splitting of a graph into pieces

A *module* is a non-empty set of vertices that all have the same neighbors outside the set.
The algorithm for the hull number (Theorem 6) alternates between two steps, each of which
finds modules.

- :func:`pieces` splits a graph into its components, and splits a component again if
  deleting its universal vertices disconnects it. The sets that cannot be split further are
  the *pieces*. A piece that is not a clique is a *core*.
- :func:`far_module`, called twice, finds *poles* of a core: disjoint modules `X` and `Y`
  with no edge between them, such that `[x, y]` contains all vertices outside `X \cup Y`,
  for all `x \in X` and `y \in Y`.

The code for small graphs, in ``small_graphs/poles.py``, must find the same modules. So a
change in the order of these searches must be made in both files.

EXAMPLES::

    sage: from sage_tollhull._kernel import IntegerGraph, pieces
    sage: pieces(IntegerGraph(3, [(0, 1), (1, 2)]), [0, 1, 2])
    ([0, 2], [])
"""

from __future__ import annotations

from .graph import IntegerGraph

# The three kinds of connected set: a clique, a set that is disconnected by deleting its universal
# vertices, and a core. These are the three cases of Theorem 6. The first two values are negative,
# so that one array can store either a kind or the number 0, 1, 2, ... of a core.
_CLIQUE, _SPLIT, _CORE = -1, -2, 0


def far_module(graph: IntegerGraph, seed: list[int], region: list[int]) -> list[int]:
    r"""
    Extend ``seed`` to a set `A` with `N[A] \ne V` that cannot grow further, and return `V - N[A]`.

    Here `V` is ``region``. The search starts with `A` equal to ``seed``, and examines each
    neighbor `v` of `A` once. It adds `v` to `A` unless this would make `N[A] = V`. A vertex
    that is not added is adjacent to all of `V - N[A]`, and remains so as `A` grows
    (Lemma 35). In the end this is true of every neighbor of `A`, so `V - N[A]` is a module
    of the subgraph induced by ``region``.

    If this subgraph is connected, then a search from one vertex that is not universal gives
    one pole, and a second search from that pole gives the other (Lemma 4). If `N[A] = V`
    already for the seed, the result is empty.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph, far_module
        sage: g = IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (2, 4)])
        sage: far_module(g, [0], [0, 1, 2, 3, 4])
        [3, 4]
    """
    graph.set_region(region)
    dominated = graph.new_stamp()  # marks N[A], whose vertices are listed in queue[:tail]
    for i, v in enumerate(seed):
        graph.seen[v] = dominated
        graph.queue[i] = v
    head, tail = 0, len(seed)
    while head < tail:
        if head & 31 == 0:
            graph.read_ahead(head, tail)
        # List the vertices that would join N[A] if queue[head] joined A.
        new = 0
        for i in range(graph.load_neighbors(graph.queue[head])):
            w = graph.found[i]
            if graph.seen[w] != dominated:
                graph.queue[tail + new] = w
                new += 1
        # Accept a vertex of the seed, or one that leaves some vertex outside N[A].
        if head < len(seed) or tail + new < graph.region_size:
            for i in range(tail, tail + new):
                graph.seen[graph.queue[i]] = dominated
            tail += new
        head += 1
    module = []
    for i in range(graph.region_size):
        if graph.seen[graph.region_vertices[i]] != dominated:
            module.append(graph.region_vertices[i])
    return module


def _sort_by_degree(graph: IntegerGraph, degree: memoryview, place: memoryview) -> int:
    r"""
    Write the vertices of the region into ``queue``, by non-decreasing degree in the region.

    This is a counting sort, so vertices of equal degree keep their order. The arguments
    ``degree`` and ``place`` are scratch arrays.
    """
    for i in range(graph.region_size + 1):
        place[i] = 0
    for i in range(graph.region_size):
        degree[i] = graph.load_neighbors(graph.region_vertices[i])
        place[degree[i] + 1] += 1
    # After these sums, place[d] is the number of vertices of degree less than d.
    for i in range(1, graph.region_size):
        place[i] += place[i - 1]
    for i in range(graph.region_size):
        graph.queue[place[degree[i]]] = graph.region_vertices[i]
        place[degree[i]] += 1
    return 0


def _build_forest(
    graph: IntegerGraph, parent: memoryview, kind: memoryview, top: memoryview, size: memoryview
) -> int:
    r"""
    Find the kind of `T(v)` for each vertex `v`, and how these sets are nested (Lemma 36).

    Here `T(v)` is the component of `v` in the subgraph induced by `v` and the vertices
    before it in ``queue``. The *children* of `v` are the last vertices of the components of
    `T(v) - v`. The vertices are added one at a time, and union-find keeps track of the
    components.

    INPUT:

    - ``graph`` -- a graph whose ``queue`` lists the region by non-decreasing degree

    - ``parent`` -- an array that receives, for each `w`, the vertex of which `w` is a
      child, or -1

    - ``kind`` -- an array that receives, for each `v`, one of ``_CLIQUE``, ``_SPLIT`` and
      ``_CORE``; this is the kind of `T(v)` whenever `T(v)` is a module of the region

    - ``top``, ``size`` -- scratch arrays, for the pointers of union-find and the sizes
      `|T(v)|`
    """
    done = graph.new_stamp()
    for i in range(graph.region_size):
        v = graph.queue[i]
        parent[v] = -1
        top[v] = child = v
        size[v] = 1
        earlier_neighbors = children = 0
        for j in range(graph.load_neighbors(v)):
            w = graph.found[j]
            if graph.seen[w] != done:
                continue
            earlier_neighbors += 1
            while top[w] != w:
                top[w] = top[top[w]]
                w = top[w]
            if w != v:
                parent[w] = top[w] = v
                size[v] += size[w]
                children += 1
                child = w
        graph.seen[v] = done
        # In a module T(v), v has the maximum degree. So if v is not universal, no vertex is.
        if earlier_neighbors < size[v] - 1:
            kind[v] = _CORE
        elif children == 1:
            kind[v] = kind[child]
        else:
            kind[v] = _SPLIT if children else _CLIQUE
    return 0


def pieces(graph: IntegerGraph, region: list[int]) -> tuple[list[int], list[list[int]]]:
    r"""
    Return the pieces of the subgraph induced by ``region``.

    Start with the components. Whenever deleting the universal vertices of a component
    disconnects it, delete them and continue with the new components. The components that
    remain are the pieces. To do this literally would mean computing degrees again in each
    new component. One pass over the vertices in order of degree gives the same pieces,
    since the universal vertices of each such component come last in this order (Lemma 36).

    OUTPUT: a pair of lists. The first contains the vertices of all pieces that are cliques.
    The second contains the other pieces, the *cores*, each as a list whose first vertex is
    not universal in the core.

    EXAMPLES:

    A cone over a square and an edge::

        sage: from sage_tollhull._kernel import IntegerGraph, pieces
        sage: edges = [(0, 1), (1, 2), (2, 3), (3, 0), (4, 5)] + [(6, v) for v in range(6)]
        sage: pieces(IntegerGraph(7, edges), list(range(7)))
        ([4, 5], [[0, 1, 2, 3]])
    """
    graph.set_region(region)
    parent = graph.borrow()
    kind = graph.borrow()
    piece = graph.borrow()  # the next two calls use it as a scratch array
    scratch = graph.borrow()
    _sort_by_degree(graph, piece, scratch)
    _build_forest(graph, parent, kind, piece, scratch)
    # Go down the forest. A piece is a set T(v) that is not split, although all sets above it are.
    # Set piece[v] to the number of the core that contains v, or else to _CLIQUE or _SPLIT.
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
