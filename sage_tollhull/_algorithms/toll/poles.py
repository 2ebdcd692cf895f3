r"""
Poles, and the recursion for the hull number

A *module* is a set whose vertices all have the same neighbors outside it. Every
connected graph that is not complete has two *poles*: disjoint modules `X` and `Y` with
no edge between them, such that `[x, y]` contains `V - X - Y` for all `x \in X` and
`y \in Y` (Lemma 4).

So a hull set needs no vertex outside the poles. How many vertices it needs in a pole
depends on whether the pole is *concave*, that is, whether its complement is convex.

- A pole that is not concave lies in the interval of two vertices outside it. So one
  vertex of this pole is enough.
- A concave pole is disjoint from the interval of any two vertices outside it. So every
  hull set contains a hull set of the subgraph that this pole induces, and we find one
  by recursion.

The resulting hull set is minimum (Theorem 5). The recursion also returns disjoint
concave sets which prove this, and it needs no decomposition into atoms. No bound on its
running time is proved.

The code for small graphs, in ``_kernel/small_graphs/poles.py``, must choose the same
vertices. If you change how ties are broken, change both files.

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
    A hull set, with disjoint concave sets which prove that it is minimum (Lemma 37).

    The fields are:

    - ``extreme`` -- the extreme vertices, which lie in every hull set
    - ``members`` -- disjoint connected concave sets of type 1 or 2, without extreme
      vertices. Every hull set has at least one vertex in a member of type 1, and at
      least two in a member of type 2.
    - ``selected`` -- exactly that many vertices from each member. Together with the
      extreme vertices, they form the hull set.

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
    Return two poles of the subgraph induced by the connected set ``core``.

    The first vertex of ``core`` must not be universal in this subgraph. We grow a
    connected set `A` from this vertex for as long as some vertex of ``core`` stays
    outside `N[A]`. The vertices that stay outside are the first pole. Growing a set
    from the first pole in the same way leaves the second pole (Lemmas 4 and 35).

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
    Return two poles of the connected set ``component``, or ``()`` if it is a clique.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.toll.poles import poles_of_component
        sage: g = IntegerGraph(5, [(0, 1), (0, 2), (3, 4)])
        sage: poles_of_component(g, [0, 1, 2]), poles_of_component(g, [3, 4])
        (([2], [1]), ())
    """
    if (apart := graph.nonadjacent_pair(component)) is None:
        return ()
    start = apart[0]  # poles() needs a first vertex that is not universal
    place = component.index(start)
    return poles(graph, [start, *component[:place], *component[place + 1 :]])


def first_pair(local: LocalGraph) -> tuple[int, int]:
    r"""
    Return two vertices of the local graph ``local`` that are likely to be a hull set of it.

    The pair has one vertex in each pole. If there is an anchor, it is the first vertex
    of the pair, since every hull set contains it.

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
    graph: IntegerGraph, vertices: list[int], region: list[int]
) -> tuple[int, int] | None:
    r"""
    Return a pair that enters the set `C` of ``vertices``, or ``None`` if `C` is concave.

    A pair `x, y \notin C` *enters* `C` if `[x, y]` contains a vertex of `C`. Everything
    is computed in the subgraph induced by ``region``, in which `C` must be a connected
    set or a module.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.poles import entering_endpoints
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: entering_endpoints(IntegerGraph(3, [(0, 1), (1, 2)]), [1], [0, 1, 2])
        (0, 2)
    """
    neighbors = graph.neighborhood(vertices, region)
    # Any two non-adjacent vertices of N(C) enter C (Lemma 2(e) and (f)). If N(C) is a clique,
    # then C acts like a single vertex, and one lexicographic search finds a pair (Lemma 3).
    return graph.nonadjacent_pair(neighbors) or entering_pair(graph, neighbors, region, vertices)


def is_concave(graph: IntegerGraph, vertices: list[int], region: list[int]) -> bool:
    r"""
    Return whether the set of ``vertices`` is concave in the subgraph induced by ``region``.

    The set must be connected, or a module of this subgraph.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.toll.poles import is_concave
        sage: g = IntegerGraph(6, [(0, 1), (1, 2), (2, 3), (3, 4), (2, 5)])
        sage: [v for v in range(6) if is_concave(g, [v], list(range(6)))]
        [0, 4]
    """
    return entering_endpoints(graph, vertices, region) is None


def certificate(graph: IntegerGraph) -> Certificate:
    r"""
    Return a minimum hull set, and disjoint concave sets which prove that no smaller one exists.

    We first split the graph into *pieces*, by taking components and deleting universal
    vertices for as long as this disconnects something (Lemma 36). A piece that is a
    clique consists of extreme vertices. Any other piece is a *core*, and has two poles.
    From a pole that is not concave we select one vertex. A concave pole is split into
    pieces in turn. Theorem 6 proves that the result is correct.

    EXAMPLES:

    A square with a leaf::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.toll.poles import certificate
        sage: certificate(IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 0), (0, 4)]))
        Certificate(extreme=[4], members=[Member(vertices=[1, 2, 3], type=1)], selected=[2])
    """
    members = []
    selected = []
    extreme, cores = pieces(graph, list(range(graph.order)))
    while cores:
        core = cores.pop()
        concave, entered = [], []  # the concave poles, and one vertex of each other pole
        for pole in poles(graph, core):
            if is_concave(graph, pole, core):
                concave.append(pole)
            else:
                entered.append(pole[0])
        selected += entered
        if not concave:
            # The core is a concave module and not a clique, so a hull set has two vertices in it.
            members.append(Member(core, 2))
        elif entered:
            # Exactly one pole X is concave. Then the rest of the core outside N[X] is concave too,
            # so a hull set has a vertex in it (Theorem 5).
            members.append(Member(non_neighbors(graph, concave[0], core), 1))
        # A concave pole needs a hull set of its own, so we split it as we split the whole graph.
        for pole in concave:
            in_cliques, inner_cores = pieces(graph, pole)
            extreme += in_cliques
            cores += inner_cores
    return Certificate(extreme, members, selected)


def extreme_vertices(graph: IntegerGraph) -> list[int]:
    r"""
    Return the extreme vertices, in increasing order.

    A vertex `v` is *extreme* if `V - v` is convex. These are exactly the vertices of
    the cliques at which the recursion of :func:`certificate` stops (Theorem 6(c)).

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.poles import extreme_vertices
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: extreme_vertices(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]))
        [0, 3]
    """
    return sorted(certificate(graph).extreme)
