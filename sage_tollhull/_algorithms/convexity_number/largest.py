r"""
A maximum proper convex set of any graph

Such a set consists of all components but one, together with a maximum proper convex set
of the remaining component. For each component we use the first method that applies.

- A tree is solved directly, by
  :mod:`~sage_tollhull._algorithms.convexity_number.trees`.
- A component of at most 64 vertices goes to the code for small graphs.
- If there is an extreme vertex, then all other vertices form a convex set.
- If there is no clique separator, then the proper convex sets are the cliques
  (Lemma 15).
- Otherwise we search exhaustively, by
  :mod:`~sage_tollhull._algorithms.convexity_number.search`.

EXAMPLES::

    sage: from sage_tollhull._algorithms.convexities import TOLL
    sage: from sage_tollhull._algorithms.convexity_number.largest import largest_convex_set
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: len(largest_convex_set(IntegerGraph(4, [(0, 1), (1, 2), (2, 3), (3, 0)]), TOLL))
    2
"""

from __future__ import annotations

from collections.abc import Iterator

from ..._kernel import WORD_SIZE, IntegerGraph, WordSolver
from ..convexities import WEAKLY_TOLL, Convexity
from ..tools.errors import failure
from ..tools.limits import check_limit
from ..tools.masks import bits
from ..tools.subgraphs import induced_subgraph
from .cliques import is_atom, largest_clique
from .search import SEARCH_LIMIT, largest_by_search
from .trees import largest_in_tree


def _by_component(
    graph: IntegerGraph, convexity: Convexity
) -> Iterator[tuple[list[int], list[int]]]:
    r"""
    Yield each component together with a maximum proper convex set of it.

    The components with a quick method come first, since the caller may stop early. The
    limits of all other components are checked before any is searched, so that a
    ``LimitError`` never follows a long search.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.convexities import TOLL
        sage: from sage_tollhull._algorithms.convexity_number.largest import _by_component
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: list(_by_component(IntegerGraph(4, [(1, 2), (1, 3), (2, 3)]), TOLL))
        [([0], []), ([1, 2, 3], [1, 2])]
    """
    weakly = convexity is WEAKLY_TOLL
    solver = WordSolver()
    large = []
    for component in graph.components():
        if sum(map(graph.degree, component)) == 2 * (len(component) - 1):  # a tree
            yield component, largest_in_tree(graph, component, weakly)
            continue
        vertices = sorted(component)
        if len(vertices) <= WORD_SIZE:
            solver.load(len(vertices), graph.edges(vertices))
            yield vertices, [vertices[i] for i in bits(solver.convex_set(weakly))]
        elif extreme := convexity.extreme_vertices(induced_subgraph(graph, vertices)):
            yield vertices, vertices[: extreme[-1]] + vertices[extreme[-1] + 1 :]
        else:
            large.append(component)
    plans = []
    for component in large:
        part = induced_subgraph(graph, component)
        if not (atom := is_atom(part)):
            check_limit("find the convexity number", part.order, SEARCH_LIMIT, "a component")
        plans.append((component, part, atom))
    for component, part, atom in plans:
        if atom:
            kept = largest_clique(part)
        else:
            kept = largest_by_search(convexity.side_table(part), convexity.minimum_hull_set(part))
        yield component, [component[i] for i in kept]


def largest_convex_set(graph: IntegerGraph, convexity: Convexity) -> list[int]:
    r"""
    Return a maximum convex set other than `V`, in increasing order.

    The set is verified to be convex. For the graph without vertices, which has no such
    set, we return the empty list.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.convexities import TOLL
        sage: from sage_tollhull._algorithms.convexity_number.largest import largest_convex_set
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: largest_convex_set(IntegerGraph(3, [(0, 1), (1, 2)]), TOLL)
        [0, 1]
    """
    left_out = set(range(graph.order))
    for component, kept in _by_component(graph, convexity):
        if len(component) - len(kept) < len(left_out):
            left_out = set(component).difference(kept)
        if len(left_out) == 1:
            break
    vertices = [v for v in range(graph.order) if v not in left_out]
    if convexity.escape(graph, vertices) or (graph.order and not left_out):
        raise failure(graph, "convex set")
    return vertices
