r"""
Intervals, walks, hulls and extreme vertices

These are public functions, and the docstring of the package defines their terms.
Each function numbers the vertices of the user's graph, calls an algorithm of the
chosen convexity on these numbers, and translates the answer back into labels.

EXAMPLES::

    sage: import sage_tollhull
    sage: graphs.BullGraph().toll_extreme_vertices()
    [3, 4]
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from contextlib import suppress
from typing import Any

from .._algorithms.convexities import convexity
from .._algorithms.tools.subgraphs import induced_subgraph
from .interval_mapping import TollIntervals
from .labels import ArgumentError, LabeledGraph, snapshot
from .signatures import checks_arguments

_FORMS = "call toll_interval(u, v) with two vertices, or toll_interval(S) with an iterable of them"


def _set_argument(labeled: LabeledGraph, S: Any) -> list[int]:
    r"""
    Return the numbers of the vertices in the argument of ``toll_interval(S)``.

    If ``S`` is a single vertex, raise an error that shows both forms of the call.

    EXAMPLES::

        sage: from sage_tollhull._interface.intervals_and_hulls import _set_argument
        sage: from sage_tollhull._interface.labels import snapshot
        sage: _set_argument(snapshot(Graph(3)), (2, 0))
        [0, 2]
    """
    with suppress(ArgumentError):
        # A vertex such as "a" or () is iterable too, but here the second vertex was forgotten.
        if S not in labeled or (S and not isinstance(S, str)):
            return labeled.numbers_of(S)
    what = "a single vertex" if S in labeled else "not a vertex of the graph"
    raise ValueError(f"{S!r} is {what}; {_FORMS}")


@checks_arguments
def toll_interval(
    G: Any,
    u: Any = None,
    v: Hashable | None = None,
    *,
    S: Iterable[Hashable] | None = None,
    weakly: bool = False,
) -> list[Hashable]:
    r"""
    Return the toll interval of two vertices, or of a set of vertices.

    A walk `u, w_1, ..., w_k, v` between distinct non-adjacent vertices is *tolled* if
    `u` is adjacent to `w_i` only for `i = 1`, and `v` is adjacent to `w_i` only for
    `i = k`. The *toll interval* `[u, v]` consists of `u`, `v` and the vertices of all
    tolled walks between them. If `u` and `v` are equal or adjacent, it contains no other
    vertex. The interval of a set `S` is the union of all `[u, v]` with `u` and `v` in `S`.

    INPUT:

    - ``G`` -- a Sage or networkx graph; omit this argument when you call the method of ``G``

    - ``u``, ``v`` -- two vertices, as in ``G.toll_interval(u, v)``

    - ``S`` -- an iterable of vertices, as in ``G.toll_interval(S)``. A single tuple
      is read as a set, even if it is also a vertex.

    - ``weakly`` -- boolean (default: ``False``); whether to use weakly toll walks, which
      may return to their second and second to last vertices

    OUTPUT: a list of vertices, in the order of ``list(G)``

    EXAMPLES:

    Take the path `0, 1, 2, 3, 4`, with the leaf 5 at vertex 1 and the leaf 6 at vertex 2.
    The walk `0, 1, 2, 6, 2, 3, 4` is tolled. No tolled walk from 0 to 4 visits 5, since it
    would visit the neighbor of 0 twice::

        sage: import sage_tollhull
        sage: G = graphs.PathGraph(5)
        sage: G.add_edges([(1, 5), (2, 6)])
        sage: G.toll_interval(0, 4)
        [0, 1, 2, 3, 4, 6]

    The interval of a set::

        sage: G.toll_interval([0, 2, 5])
        [0, 1, 2, 5]

    The walk `0, 1, 5, 1, 2, 3, 4` is weakly toll::

        sage: G.toll_interval(0, 4, weakly=True)
        [0, 1, 2, 3, 4, 5, 6]

    No walk joins two components::

        sage: Graph([(0, 1), (2, 3)]).toll_interval(0, 3)
        [0, 3]

    ALGORITHM:

    Let `u` and `v` be non-adjacent, and let `N[u]` consist of `u` and its neighbors.
    Another vertex `w` is in `[u, v]` if and only if `N[u] - w` does not separate `w` from
    `v`, and `N[v] - w` does not separate `w` from `u` [ABG+2015]_. Two graph searches find
    all such vertices, in `O(n + m)` time. A set of `k` vertices takes up to `k` searches,
    but a large set usually takes far fewer.

    .. SEEALSO::

        - :func:`toll_intervals`, :func:`toll_walk`, :func:`plot_toll_interval`
        - :meth:`~sage.graphs.graph.Graph.geodetic_closure` -- the same for shortest paths

    REFERENCES:

    - [ABG+2015]_ Alcón et al., *Toll convexity*, Eur. J. Combin. 46 (2015)

    TESTS::

        sage: G.toll_interval(2, 2), G.toll_interval([]), G.toll_interval(S=[3])
        ([2], [], [3])
        sage: G.toll_interval(0, 9)
        Traceback (most recent call last):
        ...
        ValueError: 9 is not a vertex of the graph
        sage: G.toll_interval(0)
        Traceback (most recent call last):
        ...
        ValueError: 0 is a single vertex; call toll_interval(u, v) with two vertices,
        or toll_interval(S) with an iterable of them
    """
    labeled = snapshot(G)
    if u is not None and v is not None and S is None:
        vertices = labeled.numbers_of((u, v))
    elif v is None and (u is None) != (S is None):
        vertices = _set_argument(labeled, S if u is None else u)
    else:
        raise TypeError(_FORMS)
    return labeled.labels_of(convexity(weakly).interval(labeled.graph, vertices))


@checks_arguments
def toll_intervals(
    G: Any, *, weakly: bool = False
) -> Mapping[tuple[Hashable, Hashable], list[Hashable]]:
    r"""
    Return the toll intervals of all pairs of vertices, as a read-only mapping.

    The *toll interval* `[u, v]` consists of `u`, `v` and the vertices of all tolled walks
    between them. This method is much faster than a loop over :func:`toll_interval`.

    INPUT:

    - ``G`` -- a Sage or networkx graph; omit this argument when you call the method of ``G``

    - ``weakly`` -- boolean (default: ``False``); whether to use weakly toll walks, which
      may return to their second and second to last vertices

    OUTPUT:

    A mapping ``T`` with ``T[u, v] == G.toll_interval(u, v)``, whose keys are all
    ordered pairs of vertices. Later changes to ``G`` do not affect it.

    EXAMPLES:

    In the house, `w \in [u, v]` implies `[u, w] \subseteq [u, v]`::

        sage: import sage_tollhull
        sage: G = graphs.HouseGraph()
        sage: T = G.toll_intervals()
        sage: T[0, 4], T[0, 3]
        ([0, 1, 2, 3, 4], [0, 1, 2, 3])
        sage: all(set(T[u, w]) <= set(T[u, v]) for u, v in T for w in T[u, v])
        True

    ALGORITHM:

    One search for each vertex `u` finds the components of `G - N[u]`, in `O(nm)` time
    in all. These components determine every interval [ABG+2015]_. If the graph has more
    than 5,000 vertices, they are not stored, and each interval is computed when it is read.

    .. SEEALSO::

        - :func:`toll_interval`

    REFERENCES:

    - [ABG+2015]_ Alcón et al., *Toll convexity*, Eur. J. Combin. 46 (2015)

    TESTS::

        sage: T[2, 2], (0, 5) in T
        ([2], False)
    """
    return TollIntervals(snapshot(G), weakly)


@checks_arguments
def toll_walk(
    G: Any, u: Hashable, v: Hashable, through: Hashable | None = None, *, weakly: bool = False
) -> list[Hashable] | None:
    r"""
    Return a tolled walk from ``u`` to ``v``, or ``None`` if there is none.

    A walk `u, w_1, ..., w_k, v` between distinct non-adjacent vertices is *tolled* if
    `u` is adjacent to `w_i` only for `i = 1`, and `v` is adjacent to `w_i` only for
    `i = k`. Between adjacent vertices, the only tolled walk is the edge.

    INPUT:

    - ``G`` -- a Sage or networkx graph; omit this argument when you call the method of ``G``

    - ``u``, ``v`` -- vertices

    - ``through`` -- (default: ``None``) a vertex that the walk must visit

    - ``weakly`` -- boolean (default: ``False``); whether to use weakly toll walks, which
      may return to their second and second to last vertices

    OUTPUT:

    The list of the vertices along the walk, or ``None``. If `u` and `v` are distinct and
    lie in the same component, a walk exists exactly when ``through`` is in their interval.

    EXAMPLES::

        sage: import sage_tollhull
        sage: G = graphs.PathGraph(5)
        sage: G.add_edges([(1, 5), (2, 6)])
        sage: G.toll_walk(0, 4)
        [0, 1, 2, 3, 4]
        sage: G.toll_walk(0, 4, through=6)
        [0, 1, 2, 6, 2, 3, 4]
        sage: G.toll_walk(0, 4, through=5) is None
        True
        sage: G.toll_walk(0, 4, through=5, weakly=True)
        [0, 1, 5, 1, 2, 3, 4]

    ALGORITHM:

    The walk follows a shortest path from `u` to ``through`` that avoids the neighbors
    of `v`, and then a shortest path to `v` that avoids the neighbors of `u` [ABG+2015]_.
    This takes `O(n + m)` time.

    .. SEEALSO::

        - :func:`toll_interval`, :func:`plot_toll_interval`

    REFERENCES:

    - [ABG+2015]_ Alcón et al., *Toll convexity*, Eur. J. Combin. 46 (2015)

    TESTS::

        sage: G.toll_walk(0, 1), G.toll_walk(0, 1, through=2), G.toll_walk(0, 0)
        ([0, 1], None, None)
        sage: Graph(2).toll_walk(0, 1) is None
        True
    """
    labeled = snapshot(G)
    x, y = labeled.number_of(u), labeled.number_of(v)
    w = None if through is None else labeled.number_of(through)
    found = convexity(weakly).walk(labeled.graph, x, y, w)
    return None if found is None else labeled.labels_of(found)


@checks_arguments
def toll_hull(G: Any, S: Iterable[Hashable], *, weakly: bool = False) -> list[Hashable]:
    r"""
    Return the toll hull of ``S``, the smallest toll convex set that contains ``S``.

    A set `S` of vertices is *convex* if it contains the toll interval of every two of
    its vertices (see :func:`toll_interval`). The hull is obtained from `S` by adding
    intervals until the set is convex [ABG+2015]_.

    INPUT:

    - ``G`` -- a Sage or networkx graph; omit this argument when you call the method of ``G``

    - ``S`` -- an iterable of vertices

    - ``weakly`` -- boolean (default: ``False``); whether to use weakly toll walks, which
      may return to their second and second to last vertices

    OUTPUT: a list of vertices, in the order of ``list(G)``

    EXAMPLES:

    The hull can be larger than the interval::

        sage: import sage_tollhull
        sage: G = graphs.CompleteBipartiteGraph(3, 2)
        sage: G.toll_interval([0, 1])
        [0, 1, 3, 4]
        sage: G.toll_hull([0, 1])
        [0, 1, 2, 3, 4]

    ALGORITHM:

    Let `H` be the set found so far. While a component of `G - H` has two non-adjacent
    neighbors in `H`, their interval in this component is added. From then on, an interval
    between vertices of `H` contains each component of `G - H` entirely or not at all, and
    only a few pairs need to be tried. On most graphs that were measured, the time is nearly
    linear, but no bound is proved.

    .. SEEALSO::

        - :func:`is_toll_convex`, :func:`plot_toll_hull`, :func:`toll_hull_number`
        - :meth:`~sage.graphs.graph.Graph.convexity_properties` -- hulls for shortest paths

    REFERENCES:

    - [ABG+2015]_ Alcón et al., *Toll convexity*, Eur. J. Combin. 46 (2015)

    TESTS::

        sage: G.toll_hull([]), G.toll_hull(range(1)), G.toll_hull(Set([0, 3]))
        ([], [0], [0, 3])
    """
    labeled = snapshot(G)
    return labeled.labels_of(convexity(weakly).hull(labeled.graph, labeled.numbers_of(S)))


@checks_arguments
def is_toll_convex(
    G: Any, S: Iterable[Hashable], certificate: bool = False, *, weakly: bool = False
) -> bool | tuple[bool, list[Hashable] | None]:
    r"""
    Return whether ``S`` is toll convex.

    A set `S` of vertices is *convex* if it contains the toll interval of every two of
    its vertices (see :func:`toll_interval`). In other words, no tolled walk between two
    vertices of `S` leaves `S` [ABG+2015]_.

    INPUT:

    - ``G`` -- a Sage or networkx graph; omit this argument when you call the method of ``G``

    - ``S`` -- an iterable of vertices

    - ``certificate`` -- boolean (default: ``False``); whether to return also a walk
      which shows that ``S`` is not convex

    - ``weakly`` -- boolean (default: ``False``); whether to use weakly toll walks, which
      may return to their second and second to last vertices

    OUTPUT:

    A boolean. With ``certificate=True``, either ``(True, None)`` or ``(False, walk)``,
    where ``walk`` is a tolled walk between two vertices of ``S`` that leaves ``S``.

    EXAMPLES:

    A path in a tree is geodesically convex, but need not be toll convex::

        sage: import sage_tollhull
        sage: G = graphs.PathGraph(5)
        sage: G.add_edge(2, 5)
        sage: G.is_toll_convex([0, 1, 2, 3])
        True
        sage: G.is_toll_convex([0, 1, 2, 3, 4], certificate=True)
        (False, [4, 3, 2, 5, 2, 1, 0])

    ALGORITHM:

    The algorithm of :func:`toll_hull` runs until it finds a first vertex to add.

    .. SEEALSO::

        - :func:`toll_hull`, :func:`toll_convex_sets`
        - :meth:`~sage.graphs.graph.Graph.convexity_properties` -- convexity for shortest paths

    REFERENCES:

    - [ABG+2015]_ Alcón et al., *Toll convexity*, Eur. J. Combin. 46 (2015)

    TESTS::

        sage: G.is_toll_convex([], certificate=True), G.is_toll_convex(G)
        ((True, None), True)
    """
    labeled = snapshot(G)
    found = convexity(weakly).escape(labeled.graph, labeled.numbers_of(S))
    if not certificate:
        return found is None
    if found is None:
        return True, None
    return False, labeled.labels_of(convexity(weakly).walk(labeled.graph, *found) or ())


@checks_arguments
def toll_extreme_vertices(
    G: Any, S: Iterable[Hashable] | None = None, *, weakly: bool = False
) -> list[Hashable]:
    r"""
    Return the extreme vertices of the graph, or of a convex set.

    A vertex `v` is *extreme* if it lies in no toll interval of two other vertices (see
    :func:`toll_interval`). Equivalently, `V - v` is convex, where `V` is the vertex set. The
    neighbors of an extreme vertex form a clique, and every hull set contains all extreme
    vertices [ABG+2015]_. More generally, a vertex `v` of a convex set `S` is *extreme in*
    `S` if `S - v` is convex [Dou2019]_.

    INPUT:

    - ``G`` -- a Sage or networkx graph; omit this argument when you call the method of ``G``

    - ``S`` -- (default: ``None``, for all vertices) an iterable of vertices. If it
      is not convex, a ``ValueError`` is raised.

    - ``weakly`` -- boolean (default: ``False``); whether to use weakly toll walks, which
      may return to their second and second to last vertices

    OUTPUT: a list of vertices, in the order of ``list(G)``

    EXAMPLES:

    In this tree, the leaf 6 is not extreme, since the walk `0, 1, 2, 6, 2, 3, 4` is tolled.
    With weakly toll walks, each leaf lies between two other leaves::

        sage: import sage_tollhull
        sage: G = graphs.PathGraph(5)
        sage: G.add_edges([(1, 5), (2, 6)])
        sage: G.toll_extreme_vertices()
        [0, 4, 5]
        sage: G.toll_extreme_vertices(weakly=True)
        []

    The extreme vertices of a convex set::

        sage: G.toll_extreme_vertices([1, 2, 3, 6])
        [1, 3, 6]
        sage: G.toll_extreme_vertices([1, 3])
        Traceback (most recent call last):
        ...
        ValueError: S is not toll convex, since 2 is in the interval of 1 and 3;
        toll_hull(S) is the smallest convex set that contains S

    Figure 1 of [Dou2019]_::

        sage: Graph('K~{WwKF?W?_L').toll_extreme_vertices()
        [0, 1, 2]

    ALGORITHM:

    The algorithm of :func:`toll_hull_number` passes recursively to smaller and smaller
    concave sets, that is, sets whose complement is convex. The extreme vertices are the
    vertices of the concave cliques that it reaches. The extreme vertices of a convex
    set `S` are those of the subgraph induced by `S`.

    .. SEEALSO::

        - :func:`toll_hull`, :func:`toll_hull_number`

    REFERENCES:

    - [ABG+2015]_ Alcón et al., *Toll convexity*, Eur. J. Combin. 46 (2015)
    - [Dou2019]_ Dourado, *Computing the hull number in toll convexity*, arXiv:1905.00109

    TESTS::

        sage: Graph().toll_extreme_vertices(), Graph(1).toll_extreme_vertices()
        ([], [0])
    """
    labeled, kind = snapshot(G), convexity(weakly)
    if S is None:
        return labeled.labels_of(kind.extreme_vertices(labeled.graph))
    vertices = labeled.numbers_of(S)
    if found := kind.escape(labeled.graph, vertices):
        u, v, w = labeled.labels_of(found)
        call = "toll_hull(S, weakly=True)" if weakly else "toll_hull(S)"
        raise ValueError(
            f"S is not {kind.name} convex, since {w!r} is in the interval of {u!r} and {v!r}; "
            f"{call} is the smallest convex set that contains S"
        )
    extreme = kind.extreme_vertices(induced_subgraph(labeled.graph, vertices))
    return labeled.labels_of(vertices[i] for i in extreme)


@checks_arguments
def toll_convex_sets(G: Any, *, weakly: bool = False) -> Any:
    r"""
    Return all toll convex sets, including the empty set and the set of all vertices.

    A set `S` of vertices is *convex* if it contains the toll interval of every two of
    its vertices (see :func:`toll_interval`).

    INPUT:

    - ``G`` -- a Sage or networkx graph; omit this argument when you call the method of ``G``

    - ``weakly`` -- boolean (default: ``False``); whether to use weakly toll walks, which
      may return to their second and second to last vertices

    OUTPUT:

    A finite enumerated set of frozensets, as for :func:`minimum_toll_hull_sets`. Its
    method ``lattice()`` returns the convex sets ordered by inclusion, as a ``LatticePoset``.

    ``cardinality``, ``len``, ``list``, ``random_element`` and large indices first count
    all the sets. They raise :class:`LimitError` if a component has more than 500 vertices,
    or if the count would take more than about ten seconds. Iteration and ``in`` have no limit.

    EXAMPLES:

    In a cycle, the only convex sets are the cliques and the set of all vertices::

        sage: import sage_tollhull
        sage: sets = graphs.CycleGraph(4).toll_convex_sets(); sets
        Toll convex sets of a graph on 4 vertices
        sage: sorted(sorted(S) for S in sets)
        [[], [0], [0, 1], [0, 1, 2, 3], [0, 3], [1], [1, 2], [2], [2, 3], [3]]
        sage: sets.lattice()
        Finite lattice containing 10 elements

    ALGORITHM:

    A set is convex [ABG+2015]_ if and only if its part in each component is convex. In a
    component, each convex set is found as the hull of an earlier convex set and one more
    vertex. At most `n^2` hulls are computed between two consecutive sets.

    .. SEEALSO::

        - :func:`is_toll_convex`, :func:`toll_convexity_number`, :func:`no_limits`

    REFERENCES:

    - [ABG+2015]_ Alcón et al., *Toll convexity*, Eur. J. Combin. 46 (2015)

    TESTS::

        sage: Graph().toll_convex_sets().list()
        [frozenset()]
        sage: [graphs.ClawGraph().toll_convex_sets(weakly=w).cardinality() for w in (False, True)]
        [12, 9]
    """
    labeled = snapshot(G)
    from .enumerated_sets import TollConvexSets  # defining a parent needs Sage to be up

    return TollConvexSets(labeled, weakly)
