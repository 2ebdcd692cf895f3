r"""
The set of all minimum hull sets

The minimum hull sets are the unions of the extreme vertices and one selection
from each member of the bounds (Theorem 6 of the manual). This module presents
that product as a Sage parent.

EXAMPLES::

    sage: import sage_tollhull
    sage: sets = graphs.HouseGraph().minimum_toll_hull_sets()
    sage: sorted(sorted(S) for S in sets)
    [[0, 4], [1, 4]]
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from functools import cached_property
from math import prod
from typing import Any

from sage.categories.finite_enumerated_sets import FiniteEnumeratedSets
from sage.misc.prandom import randrange
from sage.rings.integer import Integer
from sage.structure.parent import Parent

from .._algorithms.hull_number import verified_bounds
from .._algorithms.hulls import is_hull_set
from .._algorithms.selections import Selections
from .._algorithms.verification import verified_hull_set
from .labels import LabeledGraph

#: The most vertices of a member whose selections are counted.
COUNT_LIMIT = 2000


def _load(labels: list[Hashable], edges: list[tuple[int, int]]) -> MinimumTollHullSets:
    r"""
    Return the set that was saved as ``labels`` and ``edges`` between their positions.

    Saved sets name this function, so it must keep its arguments.

    EXAMPLES::

        sage: from sage_tollhull._interface.minimum_sets import _load
        sage: _load([5, 7], [(0, 1)]).list()
        [frozenset({5, 7})]
    """
    return MinimumTollHullSets(LabeledGraph(labels, ((labels[u], labels[v]) for u, v in edges)))


_load.__module__ = "sage_tollhull._enumerated_set"


class MinimumTollHullSets(Parent):
    r"""
    The minimum toll hull sets of a graph, as frozensets.

    EXAMPLES::

        sage: import sage_tollhull
        sage: graphs.PetersenGraph().minimum_toll_hull_sets() in FiniteEnumeratedSets()
        True
    """

    def __init__(self, labeled: LabeledGraph) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: import sage_tollhull
            sage: TestSuite(graphs.PetersenGraph().minimum_toll_hull_sets()).run()
        """
        self._labeled = labeled
        self._bounds, hull_set = verified_bounds(labeled.graph)
        self._size = len(hull_set)
        Parent.__init__(self, facade=(frozenset,), category=FiniteEnumeratedSets())

    def _repr_(self) -> str:
        r"""
        Return a description of ``self``.

        EXAMPLES::

            sage: import sage_tollhull
            sage: Graph(1).minimum_toll_hull_sets()
            Minimum toll hull sets of a graph on 1 vertex
        """
        order = self._labeled.graph.order
        return f"Minimum toll hull sets of a graph on {order} vert{'ex' if order == 1 else 'ices'}"

    def __reduce__(self) -> tuple[Any, ...]:
        r"""
        Return the data for pickling, which is the graph alone.

        TESTS::

            sage: import sage_tollhull
            sage: loads(dumps(graphs.CycleGraph(5).minimum_toll_hull_sets())).cardinality()
            5
        """
        return _load, (self._labeled.labels, self._labeled.graph.edges())

    @cached_property
    def _key(self) -> tuple[frozenset[Any], ...]:
        r"""
        Return the vertices and the edges of the graph, in no order.

        TESTS::

            sage: import sage_tollhull
            sage: Graph(1).minimum_toll_hull_sets()._key
            (frozenset({0}), frozenset())
        """
        labeled = self._labeled
        edges = frozenset(frozenset(labeled.labels_of(edge)) for edge in labeled.graph.edges())
        return frozenset(labeled.labels), edges

    def __eq__(self, other: object) -> bool:
        r"""
        Return whether ``other`` was made from the same labeled graph.

        EXAMPLES::

            sage: import sage_tollhull
            sage: Graph(2).minimum_toll_hull_sets() == Graph(2).minimum_toll_hull_sets()
            True
        """
        return isinstance(other, MinimumTollHullSets) and self._key == other._key

    def __ne__(self, other: object) -> bool:
        r"""
        Return whether ``other`` was not made from the same labeled graph.

        EXAMPLES::

            sage: import sage_tollhull
            sage: Graph(2).minimum_toll_hull_sets() != Graph(3).minimum_toll_hull_sets()
            True
        """
        return not self == other

    def __hash__(self) -> int:
        r"""
        Return a hash that agrees with equality.

        EXAMPLES::

            sage: import sage_tollhull
            sage: len({Graph(2).minimum_toll_hull_sets(), Graph(2).minimum_toll_hull_sets()})
            1
        """
        return hash(frozenset(self._labeled.labels))

    def __contains__(self, S: Any) -> bool:
        r"""
        Return whether the collection ``S`` is a minimum hull set; this takes one hull.

        EXAMPLES::

            sage: import sage_tollhull
            sage: sets = graphs.PathGraph(3).minimum_toll_hull_sets()
            sage: [S in sets for S in ({0, 2}, [2, 0], {0, 1, 2}, {0, 'x'}, 0)]
            [True, True, False, False, False]
        """
        try:
            vertices = self._labeled.numbers_of(S)
        except (TypeError, ValueError):
            return False
        return len(vertices) == self._size and is_hull_set(self._labeled.graph, vertices)

    def __call__(self, S: Any) -> frozenset[Hashable]:
        r"""
        Return ``S`` as an element of ``self``.

        EXAMPLES::

            sage: import sage_tollhull
            sage: sets = graphs.PathGraph(3).minimum_toll_hull_sets()
            sage: sets([2, 0])
            frozenset({0, 2})
            sage: sets([0, 1])
            Traceback (most recent call last):
            ...
            ValueError: [0, 1] is not a minimum toll hull set
        """
        vertices = frozenset(S)
        if vertices not in self:
            raise ValueError(f"{S!r} is not a minimum toll hull set")
        return vertices

    _element_constructor_ = __call__

    def _union(self, selections: list[list[int]]) -> frozenset[Hashable]:
        r"""
        Return the verified hull set with one of ``selections`` in each member.

        TESTS::

            sage: import sage_tollhull
            sage: graphs.CycleGraph(4).minimum_toll_hull_sets()._union([[0, 2]])
            frozenset({0, 2})
        """
        vertices = self._bounds.extreme + [v for selection in selections for v in selection]
        labeled = self._labeled
        return frozenset(labeled.labels_of(verified_hull_set(labeled.graph, vertices, self._size)))

    @cached_property
    def _factors(self) -> list[Selections]:
        r"""
        Return the selections of each member.

        TESTS::

            sage: import sage_tollhull
            sage: len((3 * graphs.CycleGraph(4)).minimum_toll_hull_sets()._factors)
            3
        """
        return [Selections(self._labeled.graph, member) for member in self._bounds.members]

    @cached_property
    def _counts(self) -> list[int]:
        r"""
        Return the number of selections of each member.

        TESTS::

            sage: import sage_tollhull
            sage: graphs.CycleGraph(2001).minimum_toll_hull_sets()._counts
            Traceback (most recent call last):
            ...
            ValueError: counting needs the selections among 2001 vertices of this graph,
            and the limit is 2000; iteration and 'in' have no limit
        """
        largest = max((len(member.vertices) for member in self._bounds.members), default=0)
        if largest > COUNT_LIMIT:
            raise ValueError(
                f"counting needs the selections among {largest} vertices of this graph, "
                f"and the limit is {COUNT_LIMIT}; iteration and 'in' have no limit"
            )
        return [factor.count() for factor in self._factors]

    def __iter__(self) -> Iterator[frozenset[Hashable]]:
        r"""
        Yield the minimum hull sets, with polynomial delay and no table.

        EXAMPLES::

            sage: import sage_tollhull
            sage: len(next(iter(graphs.CycleGraph(5000).minimum_toll_hull_sets())))
            2
        """
        wheels = [iter(factor) for factor in self._factors]
        current = [next(wheel, []) for wheel in wheels]
        while True:
            yield self._union(current)
            for i, factor in enumerate(self._factors):  # advance like an odometer
                current[i] = next(wheels[i], [])
                if current[i]:
                    break
                wheels[i] = iter(factor)
                current[i] = next(wheels[i])
            else:
                return

    def cardinality(self) -> Any:
        r"""
        Return the number of minimum hull sets, as a product over the members.

        EXAMPLES::

            sage: import sage_tollhull
            sage: (20 * graphs.PetersenGraph()).minimum_toll_hull_sets().cardinality() == 30^20
            True
        """
        return Integer(prod(self._counts))

    def random_element(self) -> frozenset[Hashable]:
        r"""
        Return a minimum hull set, uniformly at random; this obeys ``set_random_seed``.

        EXAMPLES::

            sage: import sage_tollhull
            sage: sets = graphs.PetersenGraph().minimum_toll_hull_sets()
            sage: sets.random_element() in sets
            True
        """
        counted = zip(self._counts, self._factors, strict=True)
        return self._union([factor.pick(randrange(count)) for count, factor in counted])
