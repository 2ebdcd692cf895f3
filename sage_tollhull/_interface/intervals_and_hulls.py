r"""
Intervals, walks, hulls and extreme vertices

The package's docstring defines a tolled walk. A set is *toll convex*
if it holds the interval of each of its pairs, and the *hull* of a set is its
least convex superset. A vertex is *extreme* if all the others form a convex set.

These are public functions. They check their arguments and translate labels;
the mathematics is in the layers below.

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
from .labels import LabeledGraph, ArgumentError, snapshot
from .signatures import checks_arguments

_FORMS = "call toll_interval(u, v) with two vertices, or toll_interval(S) with an iterable of them"


def _set_argument(labeled: LabeledGraph, S: Any) -> list[int]:
    r"""
    Return the vertices of ``toll_interval(S)``, unless ``S`` is one vertex.

    EXAMPLES::

        sage: from sage_tollhull._interface.intervals_and_hulls import _set_argument
        sage: from sage_tollhull._interface.labels import snapshot
        sage: _set_argument(snapshot(Graph(3)), (2, 0))
        [0, 2]
    """
    with suppress(ArgumentError):
        # A letter or an empty tuple reads as a set, but as a vertex it is half of a pair.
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
    Return the toll interval of two vertices, or of a set.

    The *toll interval* `[u, v]` holds `u`, `v` and every vertex on a tolled
    walk between them. The interval of a set `S` is the union of `S` and the
    intervals of its pairs.

    INPUT:

    - ``G`` -- a Sage or networkx graph

    - ``u``, ``v`` -- two vertices, as in ``toll_interval(u, v)``; or

    - ``S`` -- an iterable of vertices, as in ``toll_interval(S)``. The number
      of arguments decides, since a tuple can be a vertex.

    - ``weakly`` -- boolean (default: ``False``); whether to use weakly toll walks

    OUTPUT: a list of vertices, in the order of ``list(G)``

    ALGORITHM:

    A vertex lies between non-adjacent `u` and `v` if and only if neither closed
    neighborhood separates it from the other end [ABG+2015]_. That takes two
    searches, in `O(n + m)` time. A set of `k` vertices takes at most `k`
    searches and `k^2` operations on bit masks, and a large set mostly far fewer.

    EXAMPLES:

    A walk may visit a leaf and turn back, but not one next to its ends::

        sage: import sage_tollhull
        sage: G = graphs.PathGraph(5)
        sage: G.add_edges([(1, 5), (2, 6)])
        sage: G.toll_interval(0, 4)
        [0, 1, 2, 3, 4, 6]
        sage: G.toll_interval([0, 2, 5])
        [0, 1, 2, 5]

    A weakly toll walk may come back to the neighbor of an end::

        sage: G.toll_interval(0, 4, weakly=True)
        [0, 1, 2, 3, 4, 5, 6]

    No walk joins two components::

        sage: Graph([(0, 1), (2, 3)]).toll_interval(0, 3)
        [0, 3]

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

    INPUT:

    - ``G`` -- a Sage or networkx graph

    - ``weakly`` -- boolean (default: ``False``); whether to use weakly toll walks

    OUTPUT:

    A mapping ``T`` with ``T[u, v] == G.toll_interval(u, v)``, whose keys are all
    ordered pairs. It keeps describing the graph as it is now.

    ALGORITHM:

    One search for each vertex `u` finds the components of `G - N[u]`, in `O(nm)`
    time in all. An interval is then a few operations on bit masks [ABG+2015]_. A
    graph that is too large for the table keeps nothing, and each interval takes its
    own searches.

    EXAMPLES:

    In the house, `w \in [u, v]` implies `[u, w] \subseteq [u, v]`::

        sage: import sage_tollhull
        sage: G = graphs.HouseGraph()
        sage: T = G.toll_intervals()
        sage: T[0, 4], T[0, 3]
        ([0, 1, 2, 3, 4], [0, 1, 2, 3])
        sage: all(set(T[u, w]) <= set(T[u, v]) for u, v in T for w in T[u, v])
        True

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

    A walk is *tolled* if its second position is the only one adjacent to `u`,
    and its second to last the only one adjacent to `v`. Its ends are distinct.

    INPUT:

    - ``G`` -- a Sage or networkx graph

    - ``u``, ``v`` -- vertices

    - ``through`` -- (default: ``None``) a vertex that the walk must visit

    - ``weakly`` -- boolean (default: ``False``); whether to use weakly toll walks

    OUTPUT:

    A list of vertices, or ``None``. For distinct `u` and `v` in one component,
    there is a walk exactly when ``through`` is in their interval.

    ALGORITHM:

    The walk joins two shortest paths, one from each end to ``through``, that
    keep away from the neighbors of the other end [ABG+2015]_. This takes
    `O(n + m)` time.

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
    Return the toll hull of ``S``, its least toll convex superset.

    INPUT:

    - ``G`` -- a Sage or networkx graph

    - ``S`` -- an iterable of vertices

    - ``weakly`` -- boolean (default: ``False``); whether to use weakly toll walks

    OUTPUT: a list of vertices, in the order of ``list(G)``

    ALGORITHM:

    Intervals [ABG+2015]_ are added until the neighborhood of each component of
    the complement is a clique. Then a few well-placed pairs take in the
    components that can be entered. This is a few linear passes on most graphs,
    and polynomial on all.

    EXAMPLES:

    A hull can take several rounds of intervals::

        sage: import sage_tollhull
        sage: G = graphs.CompleteBipartiteGraph(3, 2)
        sage: G.toll_interval([0, 1])
        [0, 1, 3, 4]
        sage: G.toll_hull([0, 1])
        [0, 1, 2, 3, 4]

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
    Return whether ``S`` holds the toll interval of each of its pairs.

    INPUT:

    - ``G`` -- a Sage or networkx graph

    - ``S`` -- an iterable of vertices

    - ``certificate`` -- boolean (default: ``False``); whether to give a reason

    - ``weakly`` -- boolean (default: ``False``); whether to use weakly toll walks

    OUTPUT:

    A boolean. With ``certificate=True``, either ``(True, None)`` or
    ``(False, walk)``, with a tolled walk between vertices of ``S`` that leaves it.

    ALGORITHM:

    The first step of :func:`toll_hull`, which costs at most as much, then
    :func:`toll_walk`. Toll convex sets were introduced in [ABG+2015]_.

    EXAMPLES:

    A path in a tree is geodesically convex, but need not be toll convex::

        sage: import sage_tollhull
        sage: G = graphs.PathGraph(5)
        sage: G.add_edge(2, 5)
        sage: G.is_toll_convex([0, 1, 2, 3])
        True
        sage: G.is_toll_convex([0, 1, 2, 3, 4], certificate=True)
        (False, [4, 3, 2, 5, 2, 1, 0])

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
    Return the vertices that lie in no toll interval of two other vertices.

    They are simplicial, and they belong to every hull set [ABG+2015]_. More
    generally, `v` is *extreme in* a convex set `S` if `S - v` is convex [Dou2019]_.

    INPUT:

    - ``G`` -- a Sage or networkx graph

    - ``S`` -- (default: ``None``, for all vertices) an iterable of vertices. If it
      is not convex, a ``ValueError`` is raised.

    - ``weakly`` -- boolean (default: ``False``); whether to use weakly toll walks

    OUTPUT: a list of vertices, in the order of ``list(G)``

    ALGORITHM:

    One interval covers all of a connected graph but two modules, its poles. The
    extreme vertices are those of the poles that are concave. The cost is that
    of :func:`toll_hull_number`: a few linear passes for each level of nesting.
    No walk leaves a convex set, so its extreme vertices are those of `G[S]`.

    EXAMPLES:

    In a caterpillar, only the leaves at the two ends are extreme::

        sage: import sage_tollhull
        sage: G = graphs.PathGraph(5)
        sage: G.add_edges([(1, 5), (2, 6)])
        sage: G.toll_extreme_vertices()
        [0, 4, 5]
        sage: G.toll_extreme_vertices(weakly=True)
        []

    This is an interval graph, so each convex set is the hull of its extreme vertices::

        sage: G.toll_extreme_vertices([1, 2, 3, 6])
        [1, 3, 6]
        sage: G.toll_extreme_vertices([1, 3])
        Traceback (most recent call last):
        ...
        ValueError: S is not toll convex, since 2 is in the interval of 1 and 3;
        toll_hull(S) is the least convex set that holds it

    Figure 1 of [Dou2019]_::

        sage: Graph('K~{WwKF?W?_L').toll_extreme_vertices()
        [0, 1, 2]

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
            f"{call} is the least convex set that holds it"
        )
    extreme = kind.extreme_vertices(induced_subgraph(labeled.graph, vertices))
    return labeled.labels_of(vertices[i] for i in extreme)


@checks_arguments
def toll_convex_sets(G: Any, *, weakly: bool = False) -> Any:
    r"""
    Return the set of all toll convex sets, the empty set and the whole graph among them.

    INPUT:

    - ``G`` -- a Sage or networkx graph

    - ``weakly`` -- boolean (default: ``False``); whether to use weakly toll walks

    OUTPUT:

    A finite enumerated set of frozensets, like :func:`minimum_toll_hull_sets`. Its
    method ``lattice()`` returns a ``LatticePoset``.

    Counting, and so ``len``, ``list`` and sampling, raises :class:`LimitError` on a
    large component, or if the sets are too many to go through. So does a large
    lattice. Iteration and ``in`` have no limit.

    ALGORITHM:

    A convex set [ABG+2015]_ is a union of one from each component. There each is
    the hull of an earlier one and one more vertex, so the delay is at most `n^2`
    hulls. Membership takes one :func:`is_toll_convex`.

    EXAMPLES:

    The proper convex sets of a graph without a clique separator are its cliques::

        sage: import sage_tollhull
        sage: sets = graphs.CycleGraph(4).toll_convex_sets(); sets
        Toll convex sets of a graph on 4 vertices
        sage: sorted(sorted(S) for S in sets)
        [[], [0], [0, 1], [0, 1, 2, 3], [0, 3], [1], [1, 2], [2], [2, 3], [3]]
        sage: sets.lattice()
        Finite lattice containing 10 elements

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
