r"""
The three numbers, and the sets that attain them

A *hull set* is a set whose toll hull is the whole graph, and the *toll hull
number* is the least size of one. The *toll number* is the least size of a set
whose pairs' intervals cover the graph in one round. Both add up over components.
The *convexity number* is the largest size of a convex set other than the graph.

A set is *concave* if its complement is convex. A *characteristic family* is a
set of disjoint concave sets whose *granularities*, the numbers of their
vertices that a hull set must hold, add up to the hull number.

These are public functions. They check their arguments and translate labels;
the mathematics is in the layers below.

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
    A member of a characteristic family.

    A concave set `C` has ``type`` 1 if one of its ``vertices`` misses a vertex
    of `N(C)`, type 3 if `C \cup N(C)` is a clique, and type 2 otherwise. Its
    ``granularity`` is 1, 2 or `|C|`, for type 1, 2 or 3.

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
    Return ``family`` with labels and Sage's integers.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.concave_sets import Member
        sage: from sage_tollhull._interface.invariants import _concave_sets
        sage: from sage_tollhull._interface.labels import snapshot
        sage: _concave_sets(snapshot(Graph({'a': []})), [Member([0], 3)])
        [ConcaveSet(vertices=['a'], type=3, granularity=1)]
    """
    integer = from_sage("Integer")
    return [
        ConcaveSet(labeled.labels_of(member.vertices), integer(member.type), integer(member.granularity))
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
    Return the least size of a set whose toll hull is the whole graph.

    This is the *toll hull number*, also called the *t-hull number*.

    INPUT:

    - ``G`` -- a Sage or networkx graph

    - ``value_only`` -- boolean (default: ``True``); whether to return the
      number, or a minimum hull set

    - ``algorithm`` -- one of

      - ``None`` (default) -- build a hull set and a lower bound that meet
      - ``'atoms'`` -- go through the decomposition by clique separators

    - ``certificate`` -- boolean (default: ``False``); whether to prove that no
      hull set is smaller

    - ``weakly`` -- boolean (default: ``False``); whether to use weakly toll walks.
      This goes with neither ``'atoms'`` nor ``certificate``.

    OUTPUT:

    A Sage ``Integer``, or a list of vertices in the order of ``list(G)``. With
    ``certificate=True``, a pair of that and a list of disjoint :class:`ConcaveSet`
    whose granularities add up to the number. These cost little more than the
    number. They are the characteristic family only with ``'atoms'``.

    ALGORITHM:

    The default finds two modules such that one interval covers everything
    else, and goes on inside those that are concave. Each level of this nesting
    takes a few passes over the graph, which are linear on chordal graphs and
    `O(m^{3/2})` up to a logarithm on all.

    With ``'atoms'``, the atoms are merged into the characteristic family as in
    [Dou2019]_, in `O(n^3)` time. Vertices are selected from the final family
    and not by the rules of that paper, which can miss.

    In both cases the hull of the set is computed before anything is returned.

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

    The leaves of a star are extreme, but not weakly::

        sage: [graphs.StarGraph(5).toll_hull_number(weakly=w) for w in (False, True)]
        [5, 2]

    A tree that is no caterpillar has hull number 2 [ABG+2015]_::

        sage: graphs.BalancedTree(3, 3).toll_hull_number()
        2

    The function takes networkx graphs too::

        sage: import networkx
        sage: sage_tollhull.toll_hull_number(networkx.star_graph(int(5)))
        5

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
        raise ValueError(f"{other} is for toll convexity alone, and cannot go with weakly=True")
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
    Return disjoint concave sets whose granularities add up to the hull number.

    Every hull set holds as many vertices of each as its granularity, so the
    family proves the lower bound. Those of type 3 hold the extreme vertices.

    INPUT:

    - ``G`` -- a Sage or networkx graph

    - ``algorithm`` -- one of the following, which give the same family

      - ``None`` (default) -- use Sage's decomposition where it is quick
      - ``'atoms'`` -- use it at any size, which takes at least quadratic time

    OUTPUT:

    A list of named tuples ``(vertices, type, granularity)``; see
    :class:`ConcaveSet`. The vertices, and the members by their first vertices,
    are in the order of ``list(G)``.

    ALGORITHM:

    This is the family in which Algorithm 1 of [Dou2019]_ ends, when it merges
    the atoms that Sage's ``atoms_and_clique_separators`` finds. The default does
    so in the parts of the graph that the extreme vertices leave open, if they are
    small. A large part takes one search, and `O(\log n)` tests of concavity.

    EXAMPLES:

    Figure 1 of [Dou2019]_::

        sage: import sage_tollhull
        sage: Graph('K~{WwKF?W?_L').toll_hull_characteristic_family()
        [ConcaveSet(vertices=[0, 1, 2], type=3, granularity=3),
         ConcaveSet(vertices=[9, 10, 11], type=1, granularity=1)]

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
    Return the set of all minimum toll hull sets.

    INPUT:

    - ``G`` -- a Sage or networkx graph

    OUTPUT:

    A finite enumerated set of frozensets, with lazy iteration, ``in``,
    ``cardinality()``, ``rank``, indices, slices and a uniform ``random_element()``.
    It keeps describing the graph as it is now.

    Counting, and so ``len``, ``list``, sampling and far indices, raises
    :class:`LimitError` if it would have to look at the pairs of too many vertices.
    Iteration and ``in`` have no limit.

    ALGORITHM:

    The minimum hull sets are the unions of one selection from each member of
    a characteristic family; the enumeration sketched in [Dou2019]_ misses some.
    A selection is a whole clique, a vertex or a pair, so the delay is at most
    `O(n^2)` hulls, and the count is a product. Membership takes one hull.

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
    Return the least size of a set whose pairs' toll intervals cover the graph.

    This is the *toll number*, also called the toll *interval number*.

    INPUT:

    - ``G`` -- a Sage or networkx graph

    - ``value_only`` -- boolean (default: ``True``); whether to return the
      number, or a set that attains it

    - ``solver``, ``verbose`` -- accepted, and without effect: no integer program
      is solved. A ``solver`` that Sage does not know is an error.

    - ``weakly`` -- boolean (default: ``False``); whether to use weakly toll walks

    OUTPUT:

    A Sage ``Integer``, or a list of vertices in the order of ``list(G)``. If an
    exact search among too many vertices remains, :class:`LimitError` is raised.

    ALGORITHM:

    The toll number [ABG+2015]_ is at least the hull number, and the extreme
    vertices are forced. The rest splits into independent parts, which need 2 to
    6 vertices each. Star cutsets decide 2, and a few well-chosen triples mostly
    find 3, both in linear memory. Any other part has its modules shrunk, and is
    searched with a table of intervals. The set is verified.

    With ``weakly``, the problem is polynomial too [DGPT2023]_. A component needs its
    extreme vertices and at most four more. Only a dense one can need a table.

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
    Return the set of all least sets whose pairs' toll intervals cover the graph.

    INPUT:

    - ``G`` -- a Sage or networkx graph

    OUTPUT:

    A finite enumerated set of frozensets, like :func:`minimum_toll_hull_sets`.

    Where a part of the graph needs three vertices or more, :class:`LimitError` is
    raised at once if that part is large, and by counting if its sets are too many.

    ALGORITHM:

    The sets are the unions of the extreme vertices and a minimum toll set
    [ABG+2015]_ of each part in which :func:`toll_number` searches. Membership takes
    one interval. [Nof2023]_ finds them by trying all subsets, in order of size.

    EXAMPLES:

    Of the minimum hull sets of `K_{2,3}`, only one covers it in a single round::

        sage: import sage_tollhull
        sage: G = graphs.CompleteBipartiteGraph(2, 3)
        sage: G.minimum_toll_hull_sets().cardinality(), G.minimum_toll_sets().list()
        (4, [frozenset({0, 1})])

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
    Return the largest size of a toll convex set other than the whole graph.

    INPUT:

    - ``G`` -- a Sage or networkx graph

    - ``value_only`` -- boolean (default: ``True``); whether to return the
      number, or a set that attains it

    - ``weakly`` -- boolean (default: ``False``); whether to use weakly toll walks

    OUTPUT:

    A Sage ``Integer``, or a list of vertices in the order of ``list(G)``. If a
    component is too large for the step that it needs, :class:`LimitError` is raised.

    ALGORITHM:

    The problem is NP-hard, in both convexities [Dra2022]_ [DGPT2023]_.
    With an extreme vertex, the answer is `n - 1`, and a tree takes linear time.
    Without a clique separator, the proper convex sets are the cliques [Dou2019]_.
    Any other component gets a search by branch and bound. The set is verified.

    EXAMPLES::

        sage: import sage_tollhull
        sage: graphs.HouseGraph().toll_convexity_number(value_only=False)
        [0, 1, 2, 3]
        sage: graphs.Grid2dGraph(10, 10).toll_convexity_number()
        2
        sage: graphs.BalancedTree(2, 3).toll_convexity_number()
        7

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
