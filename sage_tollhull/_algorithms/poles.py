r"""
Poles, and the bounds that they make meet

A connected graph that is not complete has two *poles*: non-adjacent modules
`X` and `Y` such that, for any `x \in X` and `y \in Y`, the interval `[x, y]`
holds every vertex outside them (Lemma 4 of the manual).

A pole that is not concave lies in an interval between other vertices, so one
of its vertices is enough. A concave pole receives nothing from outside, so it
needs a hull set of its own, which is found in the same way. This gives a hull
set together with disjoint concave sets of the same total weight (Theorem 5),
and so the hull number, without any decomposition into atoms.

EXAMPLES::

    sage: from sage_tollhull._kernel import IntegerGraph
    sage: from sage_tollhull._algorithms.poles import bounds
    sage: bounds(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)]))
    Bounds(extreme=[1, 2, 3], members=[], selected=[])
"""

from __future__ import annotations

from typing import NamedTuple

from .._kernel import IntegerGraph, entering_pair, far_module, pieces
from .members import LocalGraph, Member


class Bounds(NamedTuple):
    r"""
    A lower bound on the hull number, and a hull set that attains it.

    Every hull set holds the ``extreme`` vertices and the weight of each of the
    ``members``, which have type 1 or 2. The extreme vertices and the
    ``selected`` ones, which lie in the members, are a hull set.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.poles import Bounds
        sage: Bounds([0], [], []).extreme
        [0]
    """

    extreme: list[int]
    members: list[Member]
    selected: list[int]


def poles(graph: IntegerGraph, core: list[int]) -> tuple[list[int], list[int]]:
    r"""
    Return two poles of the connected region ``core``.

    Its first vertex must not be universal in it.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.poles import poles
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
        sage: from sage_tollhull._algorithms.poles import poles_of_component
        sage: g = IntegerGraph(5, [(0, 1), (0, 2), (3, 4)])
        sage: poles_of_component(g, [0, 1, 2]), poles_of_component(g, [3, 4])
        (([2], [1]), ())
    """
    if (apart := graph.nonadjacent_pair(component)) is None:
        return ()
    core = [apart[0], *component]
    del core[component.index(apart[0]) + 1]
    return poles(graph, core)


def first_pair(local: LocalGraph) -> tuple[int, int]:
    r"""
    Return the two vertices of ``local`` that are most likely to be a hull set.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.members import LocalGraph
        sage: from sage_tollhull._algorithms.poles import first_pair
        sage: first_pair(LocalGraph(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]), [0, 1, 2], 3))
        (3, 0)
    """
    graph = local.graph
    vertices = list(range(graph.order))
    if local.anchor is not None:
        return local.anchor, far_module(graph, [local.anchor], vertices)[0]
    first, second = poles_of_component(graph, vertices)
    return first[0], second[0]


def entering_ends(
    graph: IntegerGraph, cell: list[int], region: list[int]
) -> tuple[int, int] | None:
    r"""
    Return two other vertices of ``region`` whose interval meets ``cell``, or ``None``.

    The ``cell`` is a connected set or a module.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.poles import entering_ends
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: entering_ends(IntegerGraph(3, [(0, 1), (1, 2)]), [1], [0, 1, 2])
        (0, 2)
    """
    border = graph.neighborhood(cell, region)
    return graph.nonadjacent_pair(border) or entering_pair(graph, border, region, cell)


def is_concave(graph: IntegerGraph, cell: list[int], region: list[int]) -> bool:
    r"""
    Return whether ``cell``, a connected set or a module, is concave in ``region``.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.poles import is_concave
        sage: g = IntegerGraph(6, [(0, 1), (1, 2), (2, 3), (3, 4), (2, 5)])
        sage: [v for v in range(6) if is_concave(g, [v], list(range(6)))]
        [0, 4]
    """
    return entering_ends(graph, cell, region) is None


def bounds(graph: IntegerGraph) -> Bounds:
    r"""
    Return bounds on the hull number of ``graph`` that meet.

    EXAMPLES:

    A square with a leaf::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.poles import bounds
        sage: bounds(IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 0), (0, 4)]))
        Bounds(extreme=[4], members=[Member(vertices=[1, 2, 3], type=1)], selected=[2])
    """
    members = []
    selected = []
    extreme, cores = pieces(graph, list(range(graph.order)))
    while cores:
        core = cores.pop()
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
            near = {*concave[0], *graph.neighborhood(concave[0], core)}
            members.append(Member([v for v in core if v not in near], 1))
        for pole in concave:
            simplicial, inner = pieces(graph, pole)
            extreme += simplicial
            cores += inner
    return Bounds(extreme, members, selected)
