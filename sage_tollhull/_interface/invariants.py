r"""
The hull number, the toll number and the convexity number

These are public functions, and the docstring of the package defines their terms.
Each function numbers the vertices of the user's graph, calls an algorithm on these
numbers, and translates the answer back into labels.

EXAMPLES::

    sage: import sage_tollhull
    sage: graphs.PetersenGraph().toll_hull_number()
    2
"""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any, NamedTuple

from .._algorithms.convexities import convexity
from .._algorithms.convexity_number.largest import largest_convex_set
from .._algorithms.toll.characteristic_family import characteristic_family
from .._algorithms.toll.concave_sets import Member
from .._algorithms.toll.hull_number import by_atoms, certified_by_poles
from .._host.sage import check_solver, from_sage
from .labels import LabeledGraph, snapshot
from .notation import latex_of_set
from .signatures import checks_arguments


class ConcaveSet(NamedTuple):
    r"""
    A concave set of vertices, with its type and its granularity.

    A set `C` of vertices is *concave* if its complement is toll convex. Its *granularity*
    is a lower bound on the number of vertices that a hull set contains in `C`. Let `N(C)`
    be the set of vertices outside `C` that have a neighbor in `C`.

    - Type 1, granularity 1: some vertex of `C` is not adjacent to some vertex of `N(C)`.
    - Type 2, granularity 2: every vertex of `C` is adjacent to every vertex of `N(C)`,
      and `C` is not a clique.
    - Type 3, granularity `|C|`: `C` and `N(C)` together form a clique.

    This is a named tuple ``(vertices, type, granularity)``. The methods that take a set
    of vertices also accept a ``ConcaveSet``.

    EXAMPLES::

        sage: import sage_tollhull
        sage: graphs.CycleGraph(4).toll_hull_characteristic_family()[0]
        ConcaveSet(vertices=[0, 1, 2, 3], type=2, granularity=2)

    .. SEEALSO::

        - :func:`toll_hull_characteristic_family`, :func:`toll_hull_number`
    """

    vertices: list[Hashable]
    type: int
    granularity: int

    def _latex_(self) -> str:
        r"""
        Return ``self`` as a formula.

        EXAMPLES::

            sage: import sage_tollhull
            sage: latex(graphs.HouseGraph().toll_hull_characteristic_family()[0])
            \{0, 1\}\ (\text{type 1, granularity 1})
        """
        about = f"type {int(self.type)}, granularity {int(self.granularity)}"
        return rf"{latex_of_set(self.vertices)}\ (\text{{{about}}})"


# Saved objects name the package, so that they survive a move of this class.
ConcaveSet.__module__ = "sage_tollhull"


def _concave_sets(labeled: LabeledGraph, family: list[Member]) -> list[ConcaveSet]:
    r"""
    Return the sets of ``family`` as users see them, with labels and Sage's integers.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.concave_sets import Member
        sage: from sage_tollhull._interface.invariants import _concave_sets
        sage: from sage_tollhull._interface.labels import snapshot
        sage: _concave_sets(snapshot(Graph({'a': []})), [Member([0], 3)])
        [ConcaveSet(vertices=['a'], type=3, granularity=1)]
    """
    integer = from_sage("Integer")
    return [
        ConcaveSet(
            labeled.labels_of(member.vertices), integer(member.type), integer(member.granularity)
        )
        for member in family
    ]


def _check_algorithm(algorithm: str | None) -> None:
    r"""
    Refuse an unknown ``algorithm``.

    EXAMPLES::

        sage: from sage_tollhull._interface.invariants import _check_algorithm
        sage: _check_algorithm('fast')
        Traceback (most recent call last):
        ...
        ValueError: unknown algorithm 'fast'; the choices are None and 'atoms'
    """
    if algorithm is not None and algorithm != "atoms":
        raise ValueError(f"unknown algorithm {algorithm!r}; the choices are None and 'atoms'")


@checks_arguments
def toll_hull_number(
    G: Any,
    value_only: bool = True,
    algorithm: str | None = None,
    *,
    certificate: bool = False,
    weakly: bool = False,
) -> Any:
    r"""
    Return the toll hull number, the minimum size of a hull set.

    A set `S` of vertices is *convex* if it contains the toll interval of every two of
    its vertices (see :func:`toll_interval`). The *hull* of `S` is the smallest convex set
    that contains `S`, and `S` is a *hull set* if its hull contains every vertex.

    INPUT:

    - ``G`` -- a Sage or networkx graph; omit this argument when you call the method of ``G``

    - ``value_only`` -- boolean (default: ``True``); whether to return the number,
      or a minimum hull set

    - ``algorithm`` -- one of the following, which give the same number:

      - ``None`` (default) -- the package's own algorithm, which is much faster
      - ``'atoms'`` -- Dourado's algorithm [Dou2019]_, which uses Sage's decomposition
        by clique separators

    - ``certificate`` -- boolean (default: ``False``); whether to return also a proof
      that no hull set is smaller

    - ``weakly`` -- boolean (default: ``False``); whether to use weakly toll walks, which
      may return to their second and second to last vertices. This cannot be combined
      with ``algorithm='atoms'`` or with ``certificate=True``.

    OUTPUT:

    A Sage ``Integer``. With ``value_only=False``, a list of vertices in the order of
    ``list(G)``.

    With ``certificate=True``, a pair ``(answer, sets)``, where ``sets`` is a list of
    disjoint concave sets (see :class:`ConcaveSet`). A set is *concave* if its complement is
    convex. Every hull set contains at least ``C.granularity`` vertices of each such set
    ``C``, and these granularities add up to the hull number. The sets may differ from the
    characteristic family unless ``algorithm='atoms'``.

    EXAMPLES:

    Figure 1 of [Dou2019]_::

        sage: import sage_tollhull
        sage: G = Graph('K~{WwKF?W?_L')
        sage: G.toll_hull_number()
        4
        sage: G.toll_hull_number(value_only=False)
        [0, 1, 2, 10]
        sage: G.toll_hull_number(algorithm='atoms')
        4
        sage: G.toll_hull_number(certificate=True)
        (4,
         [ConcaveSet(vertices=[0, 1, 2], type=3, granularity=3),
          ConcaveSet(vertices=[5, 6, 7, 8, 9, 10, 11], type=1, granularity=1)])

    Every hull set of a star contains all leaves. With weakly toll walks, two leaves suffice::

        sage: [graphs.StarGraph(5).toll_hull_number(weakly=w) for w in (False, True)]
        [5, 2]

    A tree that is not a caterpillar has hull number 2 [ABG+2015]_::

        sage: graphs.BalancedTree(3, 3).toll_hull_number()
        2

    The function takes networkx graphs too::

        sage: import networkx
        sage: sage_tollhull.toll_hull_number(networkx.star_graph(int(5)))
        5

    ALGORITHM:

    A *module* is a set of vertices that all have the same neighbors outside the set. Every
    connected graph that is not complete has two modules `X` and `Y` such that, for any `x`
    in `X` and `y` in `Y`, the interval `[x, y]` contains all vertices outside `X` and `Y`.
    The default algorithm finds such modules. From a module that is not concave, it takes one
    vertex. From a concave module, it takes a minimum hull set of the subgraph that the module
    induces, which it finds recursively. The algorithm is proved correct in Lean. On most
    graphs that were measured, its time is nearly linear, but no bound is proved.

    With ``'atoms'``, the atoms of the graph are merged into the characteristic family as
    in [Dou2019]_, in `O(n^3)` time. The rules by which that paper selects vertices can
    return a set that is not a hull set, so the vertices are selected in another way.

    Both algorithms verify that their set is a hull set before they return an answer.

    .. SEEALSO::

        - :func:`toll_hull`, :func:`minimum_toll_hull_sets`, :func:`toll_number`
        - :meth:`~sage.graphs.graph.Graph.convexity_properties` -- the same for shortest paths

    REFERENCES:

    - [ABG+2015]_ Alcón et al., *Toll convexity*, Eur. J. Combin. 46 (2015)
    - [Dou2019]_ Dourado, *Computing the hull number in toll convexity*, arXiv:1905.00109

    TESTS::

        sage: [Graph(n).toll_hull_number() for n in range(3)]
        [0, 1, 2]
        sage: Graph('F?qbw').toll_hull_number(value_only=False, algorithm='atoms')
        [0, 3]
        sage: Graph([(0, 1), (0, 2), (0, 3)] * 2, multiedges=True).toll_hull_number(True, 'atoms')
        3
        sage: G.toll_hull_number(algorithm='fast')
        Traceback (most recent call last):
        ...
        ValueError: unknown algorithm 'fast'; the choices are None and 'atoms'
    """
    _check_algorithm(algorithm)
    if weakly and (algorithm or certificate):
        other = "algorithm='atoms'" if algorithm else "certificate=True"
        raise ValueError(f"{other} is for toll convexity, and cannot be combined with weakly=True")
    labeled = snapshot(G)
    if algorithm == "atoms":
        hull_set, family = by_atoms(labeled.graph)
    elif certificate:
        hull_set, family = certified_by_poles(labeled.graph)
    else:
        return labeled.size_or_labels(convexity(weakly).minimum_hull_set(labeled.graph), value_only)
    answer = labeled.size_or_labels(hull_set, value_only)
    return (answer, _concave_sets(labeled, family)) if certificate else answer


@checks_arguments
def toll_hull_characteristic_family(G: Any, *, algorithm: str | None = None) -> list[ConcaveSet]:
    r"""
    Return the characteristic family, a list of concave sets that proves the hull number.

    A set of vertices is *concave* if its complement is toll convex. Every hull set
    contains at least as many vertices of a concave set as its *granularity* (see
    :class:`ConcaveSet`). The *characteristic family* is the family of disjoint concave sets
    in which Algorithm 1 of [Dou2019]_ ends. Their granularities add up to the hull number,
    and the sets of type 3 consist of the extreme vertices.

    INPUT:

    - ``G`` -- a Sage or networkx graph; omit this argument when you call the method of ``G``

    - ``algorithm`` -- one of the following, which give the same family:

      - ``None`` (default) -- use Sage's decomposition by clique separators on small
        subgraphs, and a faster method on large ones
      - ``'atoms'`` -- use Sage's decomposition on the whole graph, which takes at least
        quadratic time

    OUTPUT:

    A list of :class:`ConcaveSet`. The vertices of each set are in the order of
    ``list(G)``, and the sets are in the order of their first vertices.

    EXAMPLES:

    Figure 1 of [Dou2019]_::

        sage: import sage_tollhull
        sage: Graph('K~{WwKF?W?_L').toll_hull_characteristic_family()
        [ConcaveSet(vertices=[0, 1, 2], type=3, granularity=3),
         ConcaveSet(vertices=[9, 10, 11], type=1, granularity=1)]

    ALGORITHM:

    An *atom* is a maximal connected induced subgraph without a clique separator. Dourado's
    algorithm merges the atoms that Sage's ``atoms_and_clique_separators`` finds. By default,
    it runs separately on each concave set of ``toll_hull_number(certificate=True)``, up to
    100 vertices in all. For the other sets, one graph search and `O(\log n)` tests of
    concavity give the same result.

    .. SEEALSO::

        - :func:`toll_hull_number`, :func:`plot_toll_hull`
        - :meth:`~sage.graphs.graph.Graph.atoms_and_clique_separators`

    REFERENCES:

    - [Dou2019]_ Dourado, *Computing the hull number in toll convexity*, arXiv:1905.00109

    TESTS::

        sage: Graph().toll_hull_characteristic_family(algorithm='atoms')
        []
    """
    _check_algorithm(algorithm)
    labeled = snapshot(G)
    family = by_atoms(labeled.graph)[1] if algorithm else characteristic_family(labeled.graph)
    return _concave_sets(labeled, family)


@checks_arguments
def minimum_toll_hull_sets(G: Any) -> Any:
    r"""
    Return all minimum toll hull sets.

    A *hull set* is a set of vertices whose toll hull contains every vertex (see
    :func:`toll_hull`). It is *minimum* if no hull set has fewer vertices.

    INPUT:

    - ``G`` -- a Sage or networkx graph; omit this argument when you call the method of ``G``

    OUTPUT:

    A finite enumerated set of frozensets. It supports iteration, ``in``, ``cardinality()``,
    ``rank``, indices, slices and a uniform ``random_element()``, without storing all the
    sets. Later changes to ``G`` do not affect it.

    ``cardinality``, ``len``, ``list``, ``random_element`` and large indices first count all
    the sets, which can raise :class:`LimitError` if the graph has more than 2,000 vertices.
    Iteration and ``in`` have no limit.

    EXAMPLES::

        sage: import sage_tollhull
        sage: sets = graphs.CycleGraph(5).minimum_toll_hull_sets(); sets
        Minimum toll hull sets of a graph on 5 vertices
        sage: sorted(sorted(S) for S in sets)
        [[0, 2], [0, 3], [1, 3], [1, 4], [2, 4]]
        sage: {0, 2} in sets, {0, 1} in sets
        (True, False)

    A cone over 200 five-cycles::

        sage: G = 200 * graphs.CycleGraph(5)
        sage: G.add_edges([('apex', v) for v in range(1000)])
        sage: sets = G.minimum_toll_hull_sets()
        sage: sets.cardinality() == 5^200
        True
        sage: len(sets.random_element())
        400

    ALGORITHM:

    A minimum hull set consists of the extreme vertices, and of one or two vertices from each
    of some disjoint concave sets. The choices in different concave sets are independent, so
    the number of sets is a product. The enumeration sketched in [Dou2019]_ is not used, since
    it omits some sets.

    .. SEEALSO::

        - :func:`toll_hull_number`, :func:`minimum_toll_sets`, :func:`no_limits`

    REFERENCES:

    - [Dou2019]_ Dourado, *Computing the hull number in toll convexity*, arXiv:1905.00109

    TESTS::

        sage: Graph('EEho').minimum_toll_hull_sets().cardinality()
        8
        sage: Graph().minimum_toll_hull_sets().list()
        [frozenset()]
    """
    labeled = snapshot(G)
    from .enumerated_sets import MinimumTollHullSets  # defining a parent needs Sage to be up

    return MinimumTollHullSets(labeled)


@checks_arguments
def toll_number(
    G: Any, value_only: bool = True, solver: Any = None, verbose: int = 0, *, weakly: bool = False
) -> Any:
    r"""
    Return the toll number, the minimum size of a toll set.

    A set `S` of vertices is a *toll set* if every vertex lies in the toll interval of two
    vertices of `S` (see :func:`toll_interval`). Every toll set is a hull set, so the toll
    number [ABG+2015]_ is at least the hull number. It is also called the toll
    *interval number*.

    INPUT:

    - ``G`` -- a Sage or networkx graph; omit this argument when you call the method of ``G``

    - ``value_only`` -- boolean (default: ``True``); whether to return the number,
      or a minimum toll set

    - ``solver``, ``verbose`` -- accepted as in other methods of ``Graph``, but without
      effect, since no integer program is solved. A ``solver`` that Sage does not know
      is an error.

    - ``weakly`` -- boolean (default: ``False``); whether to use weakly toll walks, which
      may return to their second and second to last vertices

    OUTPUT:

    A Sage ``Integer``. With ``value_only=False``, a list of vertices in the order of
    ``list(G)``. If the answer needs an exhaustive search among more than 5,000 vertices,
    :class:`LimitError` is raised.

    EXAMPLES::

        sage: import sage_tollhull
        sage: G = graphs.CompleteBipartiteGraph(4, 4)
        sage: G.toll_hull_number(), G.toll_number()
        (2, 4)
        sage: G.toll_interval(G.toll_number(value_only=False)) == list(G)
        True

    A strong product of non-complete graphs has toll number 2 or 3 [GR2018]_::

        sage: Graph('BW').strong_product(Graph('DQ{')).toll_number()
        3

    ALGORITHM:

    A minimum toll set consists of the extreme vertices, and of at most six vertices from each
    of some disjoint concave sets, which are treated independently. Star cutsets are used to
    test whether two vertices suffice. If not, a heuristic tries some triples, before an exact
    search in a table of intervals. The set is verified before an answer is returned.

    The weakly toll number can be computed in polynomial time too [DGPT2023]_. In each
    component, a minimum set consists of the extreme vertices and at most four more.

    .. SEEALSO::

        - :func:`toll_interval`, :func:`minimum_toll_sets`, :func:`toll_hull_number`

    REFERENCES:

    - [ABG+2015]_ Alcón et al., *Toll convexity*, Eur. J. Combin. 46 (2015)
    - [DGPT2023]_ Dourado et al., *Computing the hull and interval numbers in the weakly
      toll convexity*, arXiv:2303.07414
    - [GR2018]_ Gologranc and Repolusk, *Toll number of the strong product of graphs*,
      arXiv:1801.08043

    TESTS::

        sage: [Graph(n).toll_number() for n in range(3)]
        [0, 1, 2]
        sage: G.toll_number(solver='GLPK')
        4
    """
    labeled = snapshot(G)
    check_solver(solver)
    return labeled.size_or_labels(convexity(weakly).minimum_toll_set(labeled.graph), value_only)


@checks_arguments
def minimum_toll_sets(G: Any) -> Any:
    r"""
    Return all minimum toll sets.

    A set `S` of vertices is a *toll set* [ABG+2015]_ if every vertex lies in the toll
    interval of two vertices of `S`. It is *minimum* if no toll set has fewer vertices.

    INPUT:

    - ``G`` -- a Sage or networkx graph; omit this argument when you call the method of ``G``

    OUTPUT:

    A finite enumerated set of frozensets, as for :func:`minimum_toll_hull_sets`.

    If the sets need an exhaustive search among more than 5,000 vertices, this method raises
    :class:`LimitError`. Counting raises the same error if the search finds more than a
    million sets.

    EXAMPLES:

    Of the minimum hull sets of `K_{2,3}`, only one is a toll set::

        sage: import sage_tollhull
        sage: G = graphs.CompleteBipartiteGraph(2, 3)
        sage: G.minimum_toll_hull_sets().cardinality(), G.minimum_toll_sets().list()
        (4, [frozenset({0, 1})])

    ALGORITHM:

    The sets are found independently in each of the concave sets that :func:`toll_number`
    searches. The earlier algorithm of [Nof2023]_ tries all subsets, in order of size.

    .. SEEALSO::

        - :func:`toll_number`, :func:`minimum_toll_hull_sets`, :func:`no_limits`

    REFERENCES:

    - [ABG+2015]_ Alcón et al., *Toll convexity*, Eur. J. Combin. 46 (2015)
    - [Nof2023]_ Nofal, *A combinatorial algorithm and its application in computing
      all minimum toll sets of graphs*, doi:10.1515/comp-2023-0103

    TESTS::

        sage: Graph().minimum_toll_sets().list()
        [frozenset()]
    """
    labeled = snapshot(G)
    from .enumerated_sets import MinimumTollSets  # defining a parent needs Sage to be up

    return MinimumTollSets(labeled)


@checks_arguments
def toll_convexity_number(G: Any, value_only: bool = True, *, weakly: bool = False) -> Any:
    r"""
    Return the toll convexity number, the maximum size of a proper convex set.

    A set `S` of vertices is *convex* if it contains the toll interval of every two of
    its vertices (see :func:`toll_interval`). It is *proper* if it is not the set of all vertices.

    INPUT:

    - ``G`` -- a Sage or networkx graph; omit this argument when you call the method of ``G``

    - ``value_only`` -- boolean (default: ``True``); whether to return the number,
      or a proper convex set of maximum size

    - ``weakly`` -- boolean (default: ``False``); whether to use weakly toll walks, which
      may return to their second and second to last vertices

    OUTPUT:

    A Sage ``Integer``. With ``value_only=False``, a list of vertices in the order of
    ``list(G)``. If a component has more than 1,000 vertices, :class:`LimitError` may be raised.

    EXAMPLES::

        sage: import sage_tollhull
        sage: graphs.HouseGraph().toll_convexity_number(value_only=False)
        [0, 1, 2, 3]
        sage: graphs.Grid2dGraph(10, 10).toll_convexity_number()
        2
        sage: graphs.BalancedTree(2, 3).toll_convexity_number()
        7

    ALGORITHM:

    The problem is NP-hard in both convexities [Dra2022]_ [DGPT2023]_. If the graph has an
    extreme vertex, the answer is `n - 1`. A tree takes linear time. In a graph without a
    clique separator, the proper convex sets are the cliques [Dou2019]_, so a maximum clique
    is sought. Every other component is searched by branch and bound. The set is verified
    before an answer is returned.

    .. SEEALSO::

        - :func:`toll_convex_sets`, :func:`is_toll_convex`, :func:`no_limits`

    REFERENCES:

    - [DGPT2023]_ Dourado et al., *Computing the hull and interval numbers in the weakly
      toll convexity*, arXiv:2303.07414
    - [Dou2019]_ Dourado, *Computing the hull number in toll convexity*, arXiv:1905.00109
    - [Dra2022]_ Dravec, *On the toll number of a graph*, doi:10.1016/j.dam.2022.07.006

    TESTS::

        sage: [Graph(n).toll_convexity_number() for n in range(3)]
        [0, 0, 1]
        sage: graphs.StarGraph(5).toll_convexity_number(weakly=True)
        2
    """
    labeled = snapshot(G)
    return labeled.size_or_labels(largest_convex_set(labeled.graph, convexity(weakly)), value_only)
