r"""
A largest convex set of any graph

It holds all components but one, and a largest proper convex set of that one.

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
    Yield each component with a largest proper convex set of it, the quick ones first.

    The limits are checked for all components before any is searched.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.convexities import TOLL
        sage: from sage_tollhull._algorithms.convexity_number.largest import _by_component
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: list(_by_component(IntegerGraph(4, [(1, 2), (1, 3), (2, 3)]), TOLL))
        [([0], []), ([1, 2, 3], [1, 2])]
    """
    weakly = convexity is WEAKLY_TOLL
    words = WordSolver()
    large = []
    for component in graph.components():
        if sum(map(graph.degree, component)) == 2 * (len(component) - 1):
            yield component, largest_in_tree(graph, component, weakly)
            continue
        vertices = sorted(component)
        if len(vertices) <= WORD_SIZE:
            words.load(len(vertices), graph.edges(vertices))
            yield vertices, [vertices[i] for i in bits(words.convex_set(weakly))]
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
    Return a verified largest convex set other than `V`, in increasing order.

    For the empty graph it is empty.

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
