r"""
All minimum hull sets, and all minimum toll sets

A *selection* from a member of the certificate is a minimum hull set of its local graph,
without the anchor. The minimum hull sets of `G` are exactly the unions of the extreme
vertices and one selection from each member. The same is true of minimum toll sets, if
the selections are minimum toll sets of the local graphs (Theorem 7(c)).

The classes here list, count and index the selections from one member.
:class:`~sage_tollhull._algorithms.enumeration.mixed_radix.Product` combines them.

EXAMPLES::

    sage: from sage_tollhull._kernel import IntegerGraph
    sage: from sage_tollhull._algorithms.toll.concave_sets import Member
    sage: from sage_tollhull._algorithms.enumeration.minimum_sets import HullSelections
    sage: square = IntegerGraph(4, [(0, 1), (1, 2), (2, 3), (3, 0)])
    sage: sorted(map(sorted, HullSelections(square, Member([0, 1, 2, 3], 2))))
    [[0, 2], [1, 3]]
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import compress

from ..._kernel import IntegerGraph
from ..toll.concave_sets import Member, local_graph
from ..toll.good_vertices import good_vertices
from ..toll.hull_pairs import all_mates, farthest_first, hull_pairs, mates
from ..toll.poles import first_pair
from ..tools.cover_search import Bundle, CoverSearch
from ..tools.interval_tables import TABLE_LIMIT, SideTable
from ..tools.limits import LIST_LIMIT, check_limit, count_steps, refuse
from ..tools.masks import bits, mask_of
from .bundles import Bundles

#: The maximum size of a member whose selections for minimum hull sets are counted.
COUNT_LIMIT = 2000


class Selections(ABC):
    r"""
    The selections from a ``member`` of type 1 or 2, in a fixed order.

    Iteration finds each selection when it is needed. Counting finds all selections
    once, and stores them in *bundles*. A bundle describes the selections that differ
    only in their last vertex. It is a pair: the list of their common vertices, and
    normally the mask of the choices for the last vertex.

    EXAMPLES::

        sage: import sage_tollhull
        sage: graphs.HouseGraph().minimum_toll_hull_sets().cardinality()  # indirect doctest
        2
    """

    def __init__(self, graph: IntegerGraph, member: Member) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: import sage_tollhull
            sage: graphs.CycleGraph(4).minimum_toll_sets().cardinality()  # indirect doctest
            2
        """
        self._member = member
        self._local = local_graph(graph, member)

    @abstractmethod
    def _find_bundles(self) -> Iterable[Bundle]:
        r"""
        Return the selections in the local graph, as bundles in the order of iteration.

        TESTS::

            sage: import sage_tollhull
            sage: graphs.CycleGraph(5).minimum_toll_sets().cardinality()  # indirect doctest
            5
        """

    def _choices(self, bundle: Bundle) -> Iterable[int]:
        r"""
        Return the choices for the last vertex in ``bundle``, in the order of iteration.

        TESTS::

            sage: import sage_tollhull
            sage: G = graphs.CompleteBipartiteGraph(3, 4)
            sage: G.minimum_toll_sets().list()  # indirect doctest
            [frozenset({0, 1, 2})]
        """
        return bits(bundle[1])

    def _size(self, bundle: Bundle) -> int:
        r"""
        Return the number of selections in ``bundle``.

        TESTS::

            sage: import sage_tollhull
            sage: graphs.CycleGraph(7).minimum_toll_hull_sets().cardinality()  # indirect doctest
            14
        """
        return bundle[1].bit_count()

    def __iter__(self) -> Iterator[list[int]]:
        r"""
        Yield the selections.

        EXAMPLES::

            sage: import sage_tollhull
            sage: [sorted(S) for S in graphs.CycleGraph(4).minimum_toll_sets()]
            [[0, 2], [1, 3]]
        """
        for bundle in self._find_bundles():
            for v in self._choices(bundle):
                yield self._local.lift([*bundle[0], v])

    def check_size(self) -> None:  # noqa: B027
        r"""
        Raise a ``LimitError`` if the member is too large for its selections to be counted.

        By default there is no such limit.

        EXAMPLES::

            sage: import sage_tollhull
            sage: graphs.CycleGraph(6000).minimum_toll_sets().cardinality()  # indirect doctest
            17991000
        """

    def _sized_bundles(self) -> Iterator[tuple[Bundle, int]]:
        r"""
        Yield each bundle with its number of selections.

        Raise a ``LimitError`` if too many selections have to be listed one by one.

        TESTS::

            sage: import sage_tollhull
            sage: graphs.CycleGraph(7).minimum_toll_sets().cardinality()  # indirect doctest
            14
        """
        listed = 0
        for bundle in self._find_bundles():
            size = self._size(bundle)
            yield bundle, size
            # Pairs are found a whole bundle at a time, but each larger set is tested on its own.
            if len(bundle[0]) > 1:
                listed += size
                if listed > LIST_LIMIT:
                    refuse(f"cannot count the sets one by one: the limit is {LIST_LIMIT} sets")

    @cached_property
    def _bundles(self) -> Bundles[Bundle]:
        r"""
        Return all bundles, with their positions.

        TESTS::

            sage: import sage_tollhull
            sage: graphs.CycleGraph(6).minimum_toll_sets().cardinality()  # indirect doctest
            9
        """
        return Bundles(self._sized_bundles())

    def count(self) -> int:
        r"""
        Return the number of selections.

        EXAMPLES::

            sage: import sage_tollhull
            sage: graphs.CycleGraph(5).minimum_toll_hull_sets().cardinality()  # indirect doctest
            5
        """
        return self._bundles.count

    def unrank(self, position: int) -> list[int]:
        r"""
        Return the selection at ``position``.

        EXAMPLES::

            sage: import sage_tollhull
            sage: sorted(graphs.CycleGraph(4).minimum_toll_hull_sets()[-1])  # indirect doctest
            [0, 2]
        """
        bundle, offset = self._bundles.at(position)
        return self._local.lift([*bundle[0], list(self._choices(bundle))[offset]])

    def rank(self, vertices: set[int]) -> int:
        r"""
        Return the position of the selection that is contained in the set ``vertices``.

        EXAMPLES::

            sage: import sage_tollhull
            sage: sets = graphs.CycleGraph(30).minimum_toll_hull_sets()
            sage: sets.rank(sets[400])
            400
        """
        own = {i for i, v in enumerate(self._member.vertices) if v in vertices}
        own.update(self._local.anchors)

        def offset_in(bundle: Bundle) -> int | None:
            rest = own.difference(bundle[0])
            if len(rest) != 1:
                return None
            choices, last = list(self._choices(bundle)), rest.pop()
            return choices.index(last) if last in choices else None

        return self._bundles.position(offset_in)


class HullSelections(Selections):
    r"""
    The selections for minimum hull sets, which come from pairs of vertices of the local graph.

    Iteration needs no table of intervals, so it works for a member of any size.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.concave_sets import Member
        sage: from sage_tollhull._algorithms.enumeration.minimum_sets import HullSelections
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: g = IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 0), (0, 4)])
        sage: list(HullSelections(g, Member([1, 2, 3], 1)))
        [[2]]
    """

    @cached_property
    def _first_pair(self) -> tuple[int, int]:
        r"""
        Return the pair that iteration tries first, which fixes the order of the selections.

        TESTS::

            sage: import sage_tollhull
            sage: sorted(graphs.CycleGraph(4).minimum_toll_hull_sets().first())  # indirect doctest
            [1, 3]
        """
        return first_pair(self._local)

    def __iter__(self) -> Iterator[list[int]]:
        r"""
        Yield the selections, at the cost of at most one hull for each pair tried.

        EXAMPLES::

            sage: import sage_tollhull
            sage: [sorted(S) for S in graphs.CycleGraph(4).minimum_toll_hull_sets()]
            [[1, 3], [0, 2]]
        """
        for pair in hull_pairs(self._local, self._first_pair):
            count_steps(self._local.graph.order // 8)  # the cost of computing one hull
            yield self._local.lift(pair)

    def check_size(self) -> None:
        r"""
        Raise a ``LimitError`` if the member has more than ``COUNT_LIMIT`` vertices.

        EXAMPLES::

            sage: import sage_tollhull
            sage: graphs.CycleGraph(2001).minimum_toll_hull_sets().cardinality()  # indirect doctest
            Traceback (most recent call last):
            ...
            LimitError: cannot count the minimum hull sets: a subgraph to search has 2001 vertices,
            and the limit is 2000; ...
        """
        check_limit("count the minimum hull sets", len(self._member.vertices), COUNT_LIMIT)

    def _find_bundles(self) -> Iterator[Bundle]:
        r"""
        Yield one bundle for each vertex `x`, with all `y` such that `\{x, y\}` is a hull set.

        A vertex `y` whose own bundle came earlier is left out, so that each pair occurs
        once. If there is an anchor, every pair contains it, and there is only one
        bundle.

        TESTS::

            sage: import sage_tollhull
            sage: graphs.CycleGraph(6).minimum_toll_hull_sets().cardinality()  # indirect doctest
            9
        """
        graph, _, anchor = self._local
        first, likely = self._first_pair
        if anchor is not None:
            yield [anchor], mask_of(mates(graph, anchor, likely, bytearray(graph.order)))
            return
        mates_of, done = all_mates(graph), 0
        for x in dict.fromkeys([first, *range(graph.order)]):
            yield [x], mates_of[x] & ~done
            done |= 1 << x

    def _choices(self, bundle: Bundle) -> list[int]:
        r"""
        Return the choices for the last vertex in ``bundle``, in the order of iteration.

        TESTS::

            sage: import sage_tollhull
            sage: sets = graphs.PetersenGraph().minimum_toll_hull_sets()
            sage: sets[::-1] == [S for S in sets][::-1]  # indirect doctest
            True
        """
        (x,), mask = bundle
        order = farthest_first(self._local.graph, x, self._first_pair[1])
        return [y for y in order if mask >> y & 1]


class TollPairs(Selections):
    r"""
    The selections for minimum toll sets, where the local graph has toll number 2.

    Its minimum toll sets are the pairs of non-adjacent good vertices (Lemma 9). A mask
    for each good vertex would take quadratic memory. So here a bundle is a good vertex
    `x` with the *number* of good vertices `y < x` that are not adjacent to `x`.

    EXAMPLES::

        sage: import sage_tollhull
        sage: graphs.PetersenGraph().minimum_toll_sets().cardinality()  # indirect doctest
        30
    """

    @cached_property
    def _good(self) -> bytearray:
        r"""
        Return the flags of the good vertices that have been found so far, by any iteration.

        TESTS::

            sage: import sage_tollhull
            sage: [sorted(S) for S in graphs.CycleGraph(4).minimum_toll_sets()]  # indirect doctest
            [[0, 2], [1, 3]]
        """
        return bytearray(self._local.graph.order)

    def _find_bundles(self) -> Iterator[Bundle]:
        r"""
        Yield each good vertex `x`, with the number of good vertices `y < x` not adjacent to `x`.

        TESTS::

            sage: import sage_tollhull
            sage: len(graphs.CycleGraph(6000).minimum_toll_sets().first())  # indirect doctest
            2
        """
        graph, good = self._local.graph, self._good
        for earlier, x in enumerate(good_vertices(graph, range(graph.order))):
            good[x] = 1
            yield [x], earlier - sum([good[v] for v in graph.neighborhood([x]) if v < x])

    def _size(self, bundle: Bundle) -> int:
        r"""
        Return the number of pairs in ``bundle``.

        TESTS::

            sage: import sage_tollhull
            sage: graphs.CycleGraph(7).minimum_toll_sets().cardinality()  # indirect doctest
            14
        """
        return bundle[1]

    def _choices(self, bundle: Bundle) -> list[int]:
        r"""
        Return the good vertices `y < x` that are not adjacent to the vertex `x` of ``bundle``.

        TESTS::

            sage: import sage_tollhull
            sage: sorted(graphs.CycleGraph(5).minimum_toll_sets()[-1])  # indirect doctest
            [2, 4]
        """
        (x,), size = bundle
        near = set(self._local.graph.neighborhood([x]))
        return [y for y in compress(range(x), self._good) if y not in near] if size else []


class TollSelections(Selections):
    r"""
    The selections for minimum toll sets, where the local graph has the toll number ``size``.

    They are found by an exhaustive search in a table of intervals.

    EXAMPLES::

        sage: import sage_tollhull
        sage: graphs.CompleteBipartiteGraph(4, 4).minimum_toll_sets().cardinality()
        38
    """

    def __init__(self, graph: IntegerGraph, member: Member, size: int) -> None:
        r"""
        Initialize ``self``, or raise a ``LimitError`` if the local graph is too large for a table.

        TESTS::

            sage: import sage_tollhull
            sage: graphs.CompleteBipartiteGraph(3, 5000).minimum_toll_sets()  # indirect doctest
            Traceback (most recent call last):
            ...
            LimitError: cannot list the minimum toll sets: a subgraph to search has 5003 vertices,
            and the limit is 5000; ...
        """
        super().__init__(graph, member)
        self._needed = size
        check_limit("list the minimum toll sets", self._local.graph.order, TABLE_LIMIT)

    def _find_bundles(self) -> Iterator[Bundle]:
        r"""
        Return the minimum toll sets of the local graph, in bundles.

        TESTS::

            sage: import sage_tollhull
            sage: G = graphs.CompleteBipartiteGraph(4, 4)
            sage: len(G.minimum_toll_sets().first())  # indirect doctest
            4
        """
        return CoverSearch(SideTable(self._local.graph)).bundles(self._local.anchors, self._needed)
