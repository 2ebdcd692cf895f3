r"""
Intervals and sides

For non-adjacent `x` and `y`, the *side* `R(x, y)` is the component of `y` in
`G - N[x]` together with its neighbors. One search finds it, and two sides make
an interval (Lemma 1 of the manual).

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
    Return the toll interval of the distinct vertices ``x``, ``y`` in ``region``.

    Its other vertices are `R(x, y) \cap R(y, x)` (Lemma 1).

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph, pair_interval
        sage: g = IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 0), (0, 4)])
        sage: pair_interval(g, 0, 2), pair_interval(g, 0, 2, [0, 1, 2])
        ([0, 2, 1, 3], [0, 2, 1])
    """
    interval = [x, y]
    if graph.adjacent(x, y):
        return interval
    graph.enter(region)
    size = graph.search(x, graph.block_neighbors(y))
    first = graph.borrow()
    for i in range(size):
        first[i] = graph.queue[i]
    before = graph.clock
    graph.search(y, graph.block_neighbors(x))
    for i in range(size):
        v = first[i]
        if graph.seen[v] > before:
            interval.append(v)
    return interval


def shortest_path(
    graph: IntegerGraph, source: int, target: int, avoid: int = -1
) -> list[int] | None:
    r"""
    Return a shortest path from ``source`` to ``target``, or ``None``.

    With ``avoid``, only ``target`` may be adjacent to that vertex.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph, shortest_path
        sage: g = IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 0), (1, 4)])
        sage: shortest_path(g, 0, 2), shortest_path(g, 0, 2, 4)
        ([0, 1, 2], [0, 3, 2])
    """
    graph.enter(None)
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
    Return the sides `R(x, y)` of the `y` in ``sources``: each once, and one for each `y`.

    A side is a bit mask, whose bit `i` stands for ``targets[i]``. It is 0 for
    `y` in `N[x]`. Masks that ``shared`` holds are used again, and others added.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph, sides
        sage: g = IntegerGraph(4, [(0, 1), (1, 2), (1, 3)])
        sage: [bin(mask) for mask in sides(g, 0, [0, 1, 2, 3], [0, 1, 2, 3], {})[1]]
        ['0b0', '0b0', '0b110', '0b1010']
    """
    graph.enter(None)
    bit = graph.borrow()
    side = graph.borrow()
    for v in range(graph.order):
        bit[v] = -1
    for i, v in enumerate(targets):
        bit[v] = i
    wall = graph.block_neighbors(x)
    masks: list[int] = []
    row = []
    for y in sources:
        if y == x or graph.marks[y] == wall:
            row.append(0)
            continue
        if graph.seen[y] < wall:
            bits = bytearray(len(targets) // 8 + 1)
            graph.count_work(len(bits))
            for i in range(graph.search(y, wall)):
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
    Set the flag ``inside`` on ``vertices``, and on some more vertices of their hull.

    A common neighbor `w` of two non-adjacent vertices lies in their interval, so
    it is added too, and may bring in further vertices. To compare all pairs of
    neighbors of `w` would take too long. Instead `w` has one *witness*, its added
    neighbor of least degree, and the other added neighbors are compared with the
    witness. If those neighbors form a module that is not a clique, as in a
    lexicographic product, the witness has a non-neighbor among them.

    The time is proportional to the sum of the degrees of the added vertices, up
    to a logarithm.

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
    graph.enter(None)
    witness = graph.borrow()
    has_witness = graph.tick()
    head = tail = 0
    for v in vertices:
        if not inside[v]:
            inside[v] = 1
            graph.queue[tail] = v
            tail += 1
    while head < tail:
        layer_end = tail
        for _ in range(2):  # a new witness has not been compared with the vertices before it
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
