r"""
Poles, and the certificate that they give

A connected graph that is not complete has two *poles*: non-adjacent modules
`X` and `Y` such that, for any `x \in X` and `y \in Y`, the interval `[x, y]`
holds every vertex outside them (Lemma 4 of the manual).

A pole that is not concave lies in an interval between other vertices, so one
of its vertices is enough. A concave pole receives nothing from outside, so it
needs a hull set of its own, which is found in the same way. This gives a hull
set together with disjoint concave sets of the same total weight (Theorem 5),
and so the hull number, without any decomposition into atoms.

The word path, in ``_kernel/small_graphs/poles.py``, must choose the same vertices. A
change in how ties are broken belongs in both places.

EXAMPLES::

    sage: from sage_tollhull._kernel import IntegerGraph
    sage: from sage_tollhull._algorithms.toll.poles import certificate
    sage: certificate(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)]))
    Certificate(extreme=[1, 2, 3], members=[], selected=[])
"""

from __future__ import annotations

from typing import NamedTuple

from ..._kernel import IntegerGraph, entering_pair, far_module, pieces
from ..tools.subgraphs import non_neighbors
from .concave_sets import LocalGraph, Member

Poles = tuple[list[int], list[int]]


class Certificate(NamedTuple):
    r"""
    A lower bound on the hull number, and a hull set that attains it.

    Every hull set holds the ``extreme`` vertices and the weight of each of the
    ``members``, which have type 1 or 2. The extreme vertices and the
    ``selected`` ones, which lie in the members, are a hull set.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.poles import certificate
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: house = IntegerGraph(5, graphs.HouseGraph().edges(labels=False, sort=False))
        sage: certificate(house).extreme, certificate(house).selected
        ([4], [1])
    """

    extreme: list[int]
    members: list[Member]
    selected: list[int]


def poles(graph: IntegerGraph, core: list[int]) -> Poles:
    r"""
    Return two poles of the connected region ``core``.

    Its first vertex must not be universal in it.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.toll.poles import poles
        sage: g = IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (2, 4)])
        sage: poles(g, [1, 0, 2, 3, 4])
        ([3, 4], [0])
    """
    first = far_module(graph, [core[0]], core)
    return first, far_module(graph, first, core)


def poles_of_component(graph: IntegerGraph, component: list[int]) -> tuple[list[int], ...]:
    r"""
    Return two poles of ``component``, or none if it is a clique.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.toll.poles import poles_of_component
        sage: g = IntegerGraph(5, [(0, 1), (0, 2), (3, 4)])
        sage: poles_of_component(g, [0, 1, 2]), poles_of_component(g, [3, 4])
        (([2], [1]), ())
    """
    if (apart := graph.nonadjacent_pair(component)) is None:
        return ()
    start = apart[0]  # it is not universal
    place = component.index(start)
    return poles(graph, [start, *component[:place], *component[place + 1 :]])


def first_pair(local: LocalGraph) -> tuple[int, int]:
    r"""
    Return the two vertices of ``local`` that are most likely to be a hull set.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.toll.concave_sets import LocalGraph
        sage: from sage_tollhull._algorithms.toll.poles import first_pair
        sage: first_pair(LocalGraph(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]), [0, 1, 2], 3))
        (3, 0)
    """
    graph = local.graph
    vertices = list(range(graph.order))
    if local.anchor is not None:
        return local.anchor, far_module(graph, [local.anchor], vertices)[0]
    first, second = poles_of_component(graph, vertices)
    return first[0], second[0]


def entering_endpoints(
    graph: IntegerGraph, cell: list[int], region: list[int]
) -> tuple[int, int] | None:
    r"""
    Return two other vertices of ``region`` whose interval meets ``cell``, or ``None``.

    The ``cell`` is a connected set or a module.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.poles import entering_endpoints
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: entering_endpoints(IntegerGraph(3, [(0, 1), (1, 2)]), [1], [0, 1, 2])
        (0, 2)
    """
    border = graph.neighborhood(cell, region)
    # A border that is no clique enters the cell itself (Lemma 2(f)); otherwise Lemma 3 decides.
    return graph.nonadjacent_pair(border) or entering_pair(graph, border, region, cell)


def is_concave(graph: IntegerGraph, cell: list[int], region: list[int]) -> bool:
    r"""
    Return whether ``cell``, a connected set or a module, is concave in ``region``.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.toll.poles import is_concave
        sage: g = IntegerGraph(6, [(0, 1), (1, 2), (2, 3), (3, 4), (2, 5)])
        sage: [v for v in range(6) if is_concave(g, [v], list(range(6)))]
        [0, 4]
    """
    return entering_endpoints(graph, cell, region) is None


def certificate(graph: IntegerGraph) -> Certificate:
    r"""
    Return the members of Theorem 6, and a hull set of their weight.

    EXAMPLES:

    A square with a leaf::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.toll.poles import certificate
        sage: certificate(IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 0), (0, 4)]))
        Certificate(extreme=[4], members=[Member(vertices=[1, 2, 3], type=1)], selected=[2])
    """
    members = []
    selected = []
    extreme, cores = pieces(graph, list(range(graph.order)))  # cases 1 and 2
    while cores:
        core = cores.pop()  # case 3
        concave, entered = [], []
        for pole in poles(graph, core):
            if is_concave(graph, pole, core):
                concave.append(pole)
            else:
                entered.append(pole[0])
        selected += entered
        if not concave:
            members.append(Member(core, 2))
        elif entered:
            # One pole is concave, and so is all that it does not see (Theorem 5).
            members.append(Member(non_neighbors(graph, concave[0], core), 1))
        for pole in concave:  # each is a cell
            simplicial, inner = pieces(graph, pole)
            extreme += simplicial
            cores += inner
    return Certificate(extreme, members, selected)


def extreme_vertices(graph: IntegerGraph) -> list[int]:
    r"""
    Return the extreme vertices, in increasing order.

    They are the vertices of the cliques in which the recursion of
    :func:`certificate` ends (Theorem 6(c)).

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.poles import extreme_vertices
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: extreme_vertices(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]))
        [0, 3]
    """
    return sorted(certificate(graph).extreme)
