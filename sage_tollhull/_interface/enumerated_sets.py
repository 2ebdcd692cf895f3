r"""
The three enumerated sets of a graph

The minimum hull sets and the minimum toll sets are products over the members of
the certificate (Theorem 7 of the manual). The convex sets are a product over the
components. Each is saved as its graph alone.

EXAMPLES::

    sage: import sage_tollhull
    sage: graphs.HouseGraph().toll_convex_sets(weakly=True)
    Weakly toll convex sets of a graph on 5 vertices
"""

from __future__ import annotations

from collections.abc import Callable, Hashable
from functools import partial
from itertools import islice
from typing import Any

from .._algorithms.convexities import convexity
from .._algorithms.enumeration.convex_sets import ConvexSets
from .._algorithms.enumeration.minimum_sets import HullSelections, TollPairs, TollSelections
from .._algorithms.enumeration.mixed_radix import Product
from .._algorithms.toll.hull_number import verified_certificate
from .._algorithms.toll.hulls import is_hull_set
from .._algorithms.toll.intervals import interval
from .._algorithms.toll.poles import certificate
from .._algorithms.toll.toll_number import verified_toll_set
from .._algorithms.tools.limits import no_limits
from .._algorithms.tools.subgraphs import induced_subgraph
from .labels import LabeledGraph
from .lattice import convex_lattice
from .vertex_sets import VertexSets


class _Saved(VertexSets):
    r"""
    An enumerated set that is saved as its graph, and a tag that says which sets it has.

    EXAMPLES::

        sage: import sage_tollhull
        sage: loads(dumps(Graph(2).toll_convex_sets()))
        Toll convex sets of a graph on 2 vertices
    """

    def __reduce__(self) -> tuple[Any, ...]:
        r"""
        Return the data for pickling.

        TESTS::

            sage: import sage_tollhull
            sage: loads(dumps(graphs.CycleGraph(5).minimum_toll_hull_sets())).cardinality()
            5
        """
        return _load, (self._labeled.labels, self._labeled.edges(), self._noun)


class MinimumTollHullSets(_Saved):
    r"""
    The minimum toll hull sets of a graph.

    EXAMPLES::

        sage: import sage_tollhull
        sage: graphs.PathGraph(3).minimum_toll_hull_sets().list()
        [frozenset({0, 2})]
    """

    def __init__(self, labeled: LabeledGraph) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: import sage_tollhull
            sage: TestSuite(graphs.HouseGraph().minimum_toll_hull_sets()).run()
        """
        graph = labeled.graph
        found, one = verified_certificate(graph)
        super().__init__(
            labeled,
            "minimum toll hull set",
            Product(found.extreme, [HullSelections(graph, member) for member in found.members]),
            lambda vertices: len(vertices) == len(one) and is_hull_set(graph, vertices),
        )


class MinimumTollSets(_Saved):
    r"""
    The minimum toll sets of a graph.

    EXAMPLES::

        sage: import sage_tollhull
        sage: graphs.PathGraph(3).minimum_toll_sets().list()
        [frozenset({0, 2})]
    """

    def __init__(self, labeled: LabeledGraph) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: import sage_tollhull
            sage: TestSuite(graphs.CompleteBipartiteGraph(4, 4).minimum_toll_sets()).run()
        """
        graph = labeled.graph
        found = certificate(graph)
        one = set(verified_toll_set(graph, found))
        factors = []
        for member in found.members:
            anchors = 1 if member.type == 1 else 0
            size = len(one.intersection(member.vertices)) + anchors
            factors.append(
                TollPairs(graph, member) if size == 2 else TollSelections(graph, member, size)
            )
        super().__init__(
            labeled,
            "minimum toll set",
            Product(found.extreme, factors),
            lambda S: len(S) == len(one) and len(interval(graph, S)) == graph.order,
        )


class TollConvexSets(_Saved):
    r"""
    The convex sets of a graph, from the empty set to the whole graph.

    EXAMPLES::

        sage: import sage_tollhull
        sage: graphs.PathGraph(3).toll_convex_sets().cardinality()
        7
    """

    def __init__(self, labeled: LabeledGraph, weakly: bool) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: import sage_tollhull
            sage: TestSuite(graphs.HouseGraph().toll_convex_sets()).run()
        """
        graph = labeled.graph
        self._convexity = kind = convexity(weakly)
        self._factors = [
            ConvexSets(kind.table(induced_subgraph(graph, component)), component)
            for component in map(sorted, graph.components())
        ]
        super().__init__(
            labeled,
            f"{kind.name} convex set",
            Product([], self._factors),
            lambda vertices: kind.escape(graph, vertices) is None,
        )

    def _element(self, vertices: list[int]) -> frozenset[Hashable]:
        r"""
        Return the element with these ``vertices``, which the search has found convex.

        TESTS::

            sage: import sage_tollhull
            sage: graphs.PathGraph(3).toll_convex_sets()._element([0, 1])
            frozenset({0, 1})
        """
        return self._labeled.set_of(vertices)

    def last(self) -> frozenset[Hashable]:
        r"""
        Return the last convex set, which contains every vertex.

        EXAMPLES::

            sage: import sage_tollhull
            sage: len(graphs.PathGraph(1000).toll_convex_sets().last())
            1000
        """
        return self._labeled.set_of(range(self._labeled.graph.order))

    def next(self, S: Any) -> frozenset[Hashable]:
        r"""
        Return the convex set after ``S``, without counting.

        EXAMPLES::

            sage: import sage_tollhull
            sage: sorted(graphs.PathGraph(1000).toll_convex_sets().next({7, 8}))
            [7, 8, 9]
        """
        vertices = set(self._labeled.numbers_of(self(S)))
        for factor in self._factors:
            with self._labeled.lock:
                own, *following = islice(factor.starting_at(vertices), 2)
            vertices.difference_update(own)
            if following:
                return self._element([*vertices, *following[0]])
        raise StopIteration

    def lattice(self) -> Any:
        r"""
        Return the convex sets ordered by inclusion, as a ``LatticePoset``.

        Its elements are frozensets. ``plot`` and ``latex`` write them in braces.
        A lattice that is too large raises :class:`~sage_tollhull.LimitError`.

        EXAMPLES::

            sage: import sage_tollhull
            sage: L = graphs.PathGraph(3).toll_convex_sets().lattice(); L
            Finite lattice containing 7 elements
            sage: sorted(L.join(frozenset([0]), frozenset([2])))
            [0, 1, 2]
        """
        with self._labeled.lock:
            lattice = convex_lattice(self._labeled, self._convexity, self._product)
        lattice.__reduce_ex__ = lambda protocol: (_load_lattice, (self,))
        return lattice


#: The tags of saved files, which never change, and the classes that they stand for.
_KINDS: dict[str, Callable[[LabeledGraph], VertexSets]] = {
    "minimum toll hull set": MinimumTollHullSets,
    "minimum toll set": MinimumTollSets,
    "toll convex set": partial(TollConvexSets, weakly=False),
    "weakly toll convex set": partial(TollConvexSets, weakly=True),
}


def _load(
    labels: list[Hashable], edges: list[tuple[int, int]], tag: str = "minimum toll hull set"
) -> VertexSets:
    r"""
    Return the sets called ``tag`` in the graph with ``labels`` and ``edges`` between positions.

    Saved sets name this function, so it must keep its arguments.

    EXAMPLES::

        sage: from sage_tollhull._interface.enumerated_sets import _load
        sage: _load([5, 7], [(0, 1)]).list()
        [frozenset({5, 7})]
    """
    labeled = LabeledGraph(labels, edges, range(len(labels)))
    if tag not in _KINDS:
        raise ValueError(f"a later version of sage_tollhull saved these sets, as {tag!r}")
    with no_limits():  # whoever saved these sets has waited for them
        return _KINDS[tag](labeled)


def _load_lattice(sets: TollConvexSets) -> Any:
    r"""
    Return the lattice of ``sets``, which is drawn as it was before it was saved.

    Saved lattices name this function, so it must keep its arguments.

    EXAMPLES::

        sage: import sage_tollhull
        sage: loads(dumps(graphs.PathGraph(3).toll_convex_sets().lattice()))  # indirect doctest
        Finite lattice containing 7 elements
    """
    with no_limits():
        return sets.lattice()


_load.__module__ = _load_lattice.__module__ = "sage_tollhull._enumerated_set"
