r"""
Toll intervals of pairs of vertices

For distinct non-adjacent vertices `x` and `y`, the *side* `R(x, y)` is the component of `y`
in `G - N[x]` together with its neighbors. It is the set of vertices that a search from `y`
reaches if the search does not continue from the neighbors of `x`.

Apart from `x` and `y`, the interval `[x, y]` is the intersection of `R(x, y)` and `R(y, x)`
(Lemma 1). So two searches find an interval, and no walk has to be listed.

EXAMPLES::

    sage: from sage_tollhull._kernel import IntegerGraph, pair_interval
    sage: sorted(pair_interval(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]), 0, 2))
    [0, 1, 2]
"""

from __future__ import annotations

from .graph import IntegerGraph


def pair_interval(
    graph: IntegerGraph, x: int, y: int, region: list[int] | None = None
) -> list[int]:
    r"""
    Return the toll interval `[x, y]` in the subgraph induced by ``region``.

    The vertices ``x`` and ``y`` must be distinct. They come first in the list. If they are
    not adjacent, they are followed by the vertices of `R(x, y) \cap R(y, x)` (Lemma 1).

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph, pair_interval
        sage: g = IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 0), (0, 4)])
        sage: pair_interval(g, 0, 2), pair_interval(g, 0, 2, [0, 1, 2])
        ([0, 2, 1, 3], [0, 2, 1])
    """
    interval = [x, y]
    if graph.adjacent(x, y):
        return interval
    graph.set_region(region)
    # Find R(y, x), and copy it, since the next search overwrites the queue.
    size = graph.search(x, graph.block_neighbors(y))
    first = graph.borrow()
    for i in range(size):
        first[i] = graph.queue[i]
    # Find R(x, y), and keep the vertices that both searches have reached.
    graph.search(y, graph.block_neighbors(x))
    for i in range(size):
        v = first[i]
        if graph.seen[v] == graph.clock:
            interval.append(v)
    return interval


def shortest_path(
    graph: IntegerGraph, source: int, target: int, avoid: int = -1
) -> list[int] | None:
    r"""
    Return a shortest path from ``source`` to ``target``, or ``None`` if there is no path.

    INPUT:

    - ``graph`` -- an :class:`IntegerGraph`

    - ``source``, ``target`` -- the first and the last vertex of the path

    - ``avoid`` -- (optional) a vertex; only those paths are considered on which no vertex
      other than ``target`` is adjacent to ``avoid``

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph, shortest_path
        sage: g = IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 0), (1, 4)])
        sage: shortest_path(g, 0, 2), shortest_path(g, 0, 2, 4)
        ([0, 1, 2], [0, 3, 2])
    """
    graph.set_region(None)
    graph.search(source, graph.block_neighbors(avoid) if avoid >= 0 else -1)
    if graph.seen[target] != graph.clock:
        return None
    place = 0
    while graph.queue[place] != target:
        place += 1
    path = [target]
    while place:
        place = graph.parent[place]
        path.append(graph.queue[place])
    path.reverse()
    return path


def sides(
    graph: IntegerGraph, x: int, sources: list[int], targets: list[int], shared: dict[int, int]
) -> tuple[list[int], list[int]]:
    r"""
    Return the sides `R(x, y)` for one vertex ``x`` and all `y` in ``sources``, as bit masks.

    All vertices `y` of one component of `G - N[x]` have the same side, so each component is
    searched only once.

    INPUT:

    - ``graph`` -- an :class:`IntegerGraph`

    - ``x`` -- a vertex

    - ``sources`` -- a list of vertices

    - ``targets`` -- a list of vertices; bit `i` of a mask says whether the side contains
      ``targets[i]``

    - ``shared`` -- a dictionary that maps each mask of earlier calls to itself, so that
      equal masks are stored only once; the new masks are added to it

    OUTPUT: two lists of masks. The first has one mask for each component of `G - N[x]` that
    contains a source. The second has the mask of `R(x, y)` for each source `y`, or 0 if
    `y \in N[x]`.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph, sides
        sage: g = IntegerGraph(4, [(0, 1), (1, 2), (1, 3)])
        sage: [bin(mask) for mask in sides(g, 0, [0, 1, 2, 3], [0, 1, 2, 3], {})[1]]
        ['0b0', '0b0', '0b110', '0b1010']
    """
    graph.set_region(None)
    bit = graph.borrow()  # for each vertex, its position in targets, or -1
    side = graph.borrow()  # for each vertex y that was reached, the position of R(x, y) in masks
    for v in range(graph.order):
        bit[v] = -1
    for i, v in enumerate(targets):
        bit[v] = i
    blocked = graph.block_neighbors(x)
    masks: list[int] = []
    row = []
    for y in sources:
        if y == x or graph.marks[y] == blocked:
            row.append(0)
            continue
        if graph.seen[y] < blocked:  # the component of y has not been searched yet
            bits = bytearray(len(targets) // 8 + 1)
            graph.count_work(len(bits))
            for i in range(graph.search(y, blocked)):
                v = graph.queue[i]
                side[v] = len(masks)
                if bit[v] >= 0:
                    bits[bit[v] >> 3] |= 1 << (bit[v] & 7)  # eight bits to a byte
            mask = int.from_bytes(bits, "little")
            masks.append(shared.setdefault(mask, mask))
        row.append(masks[side[y]])
    return masks, row


def absorb(graph: IntegerGraph, inside: bytearray, vertices: list[int]) -> None:
    r"""
    Set ``inside[v]`` to 1 for each ``v`` in ``vertices``, and for some more vertices of their hull.

    A common neighbor `w` of two non-adjacent vertices lies in their interval. So `w` can be
    added too, and may lead to further vertices. To compare all pairs of neighbors of `w`
    would take too long. Instead `w` has one *witness*, a neighbor of minimum degree among
    those that have been added, and the other added neighbors are compared only with the
    witness. This can overlook some `w`. But if the added neighbors of `w` form a module
    that is not a clique, as in a lexicographic product, then one of them is not adjacent to
    the witness.

    The time is proportional to the sum of the degrees of the added vertices, up to a
    logarithmic factor.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph, absorb
        sage: inside = bytearray(4)
        sage: absorb(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]), inside, [0, 2])
        sage: list(inside)
        [1, 1, 1, 0]

    The non-adjacent neighbors 0 and 2 of the vertex 3 are found, although the
    vertex 1, which is adjacent to both, comes first or between them::

        sage: diamond = IntegerGraph(4, [(0, 1), (1, 2), (0, 3), (1, 3), (2, 3)])
        sage: for vertices in [0, 1, 2], [1, 0, 2]:
        ....:     inside = bytearray(4)
        ....:     absorb(diamond, inside, vertices)
        ....:     print(inside[3])
        1
        1
    """
    graph.set_region(None)
    witness = graph.borrow()
    has_witness = graph.new_stamp()
    head = tail = 0
    for v in vertices:
        if not inside[v]:
            inside[v] = 1
            graph.queue[tail] = v
            tail += 1
    while head < tail:
        layer_end = tail
        # If a witness changes, a second pass compares it with the earlier vertices of this layer.
        for _ in range(2):
            witness_changed = False
            for place in range(head, layer_end):
                if place & 31 == 0:
                    graph.read_ahead(place, tail)
                v = graph.queue[place]
                for i in range(graph.load_neighbors(v)):
                    w = graph.found[i]
                    if inside[w]:
                        continue
                    if graph.seen[w] != has_witness:
                        graph.seen[w] = has_witness
                        witness[w] = v
                    elif v != witness[w] and not graph.adjacent(v, witness[w]):
                        inside[w] = 1
                        graph.queue[tail] = w
                        tail += 1
                    elif graph.degree(v) < graph.degree(witness[w]):
                        witness[w] = v
                        witness_changed = True
            if not witness_changed:
                break
        head = layer_end
