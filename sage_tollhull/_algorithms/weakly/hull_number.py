r"""
Weakly extreme vertices, and minimum weak hull sets

No recursion is needed here. In each component, a pole is either a clique of weakly
extreme vertices, or has no weakly extreme vertex. A minimum weak hull set consists of
the poles of the first kind, and one vertex from each other pole (Theorem 19).

The code for small graphs, in ``_kernel/small_graphs/weakly.py``, must choose the same
vertices. If you change how ties are broken, change both files.

EXAMPLES::

    sage: from sage_tollhull._algorithms.weakly.hull_number import minimum_hull_set
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: minimum_hull_set(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]))
    [0, 3]
"""

from __future__ import annotations

from ..._kernel import IntegerGraph, weakly_entering_pair
from ..toll.poles import poles_of_component
from ..tools.errors import failure
from .hulls import hull


def extreme_and_selected(graph: IntegerGraph) -> tuple[list[int], list[int]]:
    r"""
    Return the weakly extreme vertices, and a list with one vertex from each pole that has none.

    Together, the two lists form a minimum weak hull set (Theorem 19).

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly.hull_number import extreme_and_selected
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: house = IntegerGraph(5, [(0, 1), (0, 2), (1, 2), (1, 3), (2, 4), (3, 4)])
        sage: extreme_and_selected(house)
        ([0], [4])
    """
    extreme, selected = [], []
    for component in graph.components():
        if not (poles := poles_of_component(graph, component)):
            extreme += component
        for pole in poles:
            if (apart := graph.nonadjacent_pair(pole)) is not None:
                selected.append(apart[0])  # the selected vertex must not be universal in the pole
            elif weakly_entering_pair(graph, pole[:1]) is not None:
                # This vertex is not weakly extreme (Lemma 17), and the others are its twins.
                selected.append(pole[0])
            else:
                extreme += pole
    return extreme, selected


def extreme_vertices(graph: IntegerGraph) -> list[int]:
    r"""
    Return the weakly extreme vertices, in increasing order.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly.hull_number import extreme_vertices
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: extreme_vertices(IntegerGraph(7, [(0, 1), (0, 2), (0, 3), (4, 5), (5, 6)]))
        [4, 6]
    """
    return sorted(extreme_and_selected(graph)[0])


def minimum_hull_set(graph: IntegerGraph) -> list[int]:
    r"""
    Return a minimum weak hull set in increasing order, after verifying that its hull is `V`.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly.hull_number import minimum_hull_set
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: len(minimum_hull_set(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)])))
        2
    """
    extreme, selected = extreme_and_selected(graph)
    vertices = sorted(extreme + selected)
    if len(hull(graph, vertices)) < graph.order:
        raise failure(graph, "weakly toll hull set")
    return vertices
