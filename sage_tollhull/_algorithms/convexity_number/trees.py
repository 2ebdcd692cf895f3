r"""
The maximum proper convex sets of a tree

Cutting a tree at its vertices of degree other than 2 divides it into paths, its
*segments*. Let `T` be a tree, and let `T'` be `T` without its leaves. Theorem 32
describes the maximal proper convex sets of `T`.

- In toll convexity, they are the sets `N[P]`, where `P` is a segment of `T'`.
- In weakly toll convexity, they are the segments of `T`.

The exception is when the tree to be cut, which we call the *spine*, is a path or empty.
Then any vertex at maximum distance from some vertex is extreme, and all other vertices
form a convex set.

EXAMPLES::

    sage: from sage_tollhull._algorithms.convexity_number.trees import largest_in_tree
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: spider = IntegerGraph(7, [(0, 1), (1, 2), (0, 3), (3, 4), (0, 5), (5, 6)])
    sage: [len(largest_in_tree(spider, spider.components()[0], w)) for w in (False, True)]
    [5, 3]
"""

from __future__ import annotations

from ..._kernel import IntegerGraph


def largest_in_tree(graph: IntegerGraph, tree: list[int], weakly: bool) -> list[int]:
    r"""
    Return a maximum proper convex set of the component ``tree``, which is in breadth-first order.

    EXAMPLES:

    In a caterpillar, only one leaf has to be omitted::

        sage: from sage_tollhull._algorithms.convexity_number.trees import largest_in_tree
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: largest_in_tree(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)]), [0, 1, 2, 3], False)
        [0, 1, 2]
    """
    spine = tree if weakly else [v for v in tree if graph.degree(v) > 1]
    if len(spine) < 4:  # the spine is a path or empty
        return tree[:-1]
    spine = graph.components(spine[::-1])[0]  # in breadth-first order from one of its leaves
    edges = graph.edges(spine)  # pairs (parent, child) of positions in spine
    children = [0] * len(spine)
    for above, _ in edges:
        children[above] += 1
    if max(children) == 1:  # the spine is a path, so the last vertex of tree is extreme
        return tree[:-1]
    is_inner = [False] + [count == 1 for count in children[1:]]
    # Up to a constant, the size of a convex set is the sum of the gains along its segment.
    gain = [1] * len(spine) if weakly else [graph.degree(v) - 1 for v in spine]
    size = gain.copy()  # the sum of the gains from the top of a segment down to each vertex
    parent = [0] * len(spine)
    for above, v in edges:
        parent[v] = above
        size[v] += size[above] if is_inner[above] else gain[above]
    bottom = size.index(max(size))
    places = [bottom, parent[bottom]]
    while is_inner[places[-1]]:
        places.append(parent[places[-1]])
    segment = [spine[i] for i in places]
    return segment if weakly else segment + graph.neighborhood(segment)
