r"""
Selections

The minimum hull sets are the unions of the extreme vertices and one *selection*
from each member of the bounds: a minimum hull set of its local graph, less the
anchor. The same holds for minimum toll sets (Theorem 7 of the manual).

If a pair fails with hull `H`, so does every pair inside `H`. If the interval of
a pair holds a hull set, the pair is one too.

EXAMPLES::

    sage: from sage_tollhull._kernel import IntegerGraph
    sage: from sage_tollhull._algorithms.members import Member
    sage: from sage_tollhull._algorithms.selections import HullSelections
    sage: square = IntegerGraph(4, [(0, 1), (1, 2), (2, 3), (3, 0)])
    sage: sorted(map(sorted, HullSelections(square, Member([0, 1, 2, 3], 2))))
    [[0, 2], [1, 3]]
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from functools import cached_property

from .._kernel import IntegerGraph
from .covers import CoverSearch
from .hulls import hull, hull_flags
from .masks import bits, mask_of, transposed
from .members import Member, local_graph
from .poles import first_pair
from .small_toll_sets import good_vertices
from .tables import TABLE_LIMIT, SideTable
from .verification import check_limit, check_listed

#: The most vertices of a member whose hull sets are counted.
COUNT_LIMIT = 2000

#: Selections that differ in their last vertex: the others, and a mask of the choices for it.
Row = tuple[list[int], int]


def _farthest_first(graph: IntegerGraph, x: int, likely: int) -> list[int]:
    r"""
    Return ``likely``, and then the other vertices from the farthest to ``x``.

    As partners of ``x``, far vertices rule out the most when they fail.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.selections import _farthest_first
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: _farthest_first(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]), 0, 2)
        [2, 3, 1, 0]
    """
    by_distance = graph.components([x, *range(x), *range(x + 1, graph.order)])[0]
    by_distance.remove(likely)
    return [likely, *reversed(by_distance)]


def _partners(graph: IntegerGraph, x: int, likely: int, skip: bytearray) -> Iterator[int]:
    r"""
    Yield the `y` outside ``skip`` for which `\{x, y\}` is a hull set.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.selections import _partners
        sage: g = IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 4), (4, 0)])
        sage: list(_partners(g, 0, 2, bytearray(5)))
        [2, 3]
    """
    settled = bytearray(skip)
    for v in [x, *graph.neighborhood([x])]:
        settled[v] = 1
    for y in _farthest_first(graph, x, likely):
        if settled[y]:
            continue
        settled[y] = 1
        inside = hull_flags(graph, [x, y])
        if 0 in inside:
            settled = bytearray(map(max, settled, inside))
        else:
            yield y


def _hull_pairs(graph: IntegerGraph) -> list[int]:
    r"""
    Return, for each `x`, the mask of the `y` for which `\{x, y\}` is a hull set.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.selections import _hull_pairs
        sage: [bin(row) for row in _hull_pairs(IntegerGraph(3, [(0, 1), (1, 2)]))]
        ['0b100', '0b0', '0b1']
    """
    table = SideTable(graph)
    good = [0] * graph.order
    for x in range(graph.order):
        intervals = [table.interval(x, y) for y in range(x)]
        failed = 0
        for y in sorted(range(x), key=lambda y: -intervals[y].bit_count()):
            interval = intervals[y]
            if interval.bit_count() == 2 or failed >> y & 1:
                continue
            if not (
                interval == table.everything
                or good[x] & interval
                or any(good[v] & interval for v in bits(interval))
            ):
                closure = hull(graph, [x, y])
                if len(closure) < graph.order:
                    failed |= mask_of(closure)
                    continue
            good[x] |= 1 << y
    return list(map(int.__or__, good, transposed(good)))


class Selections(ABC):
    r"""
    The selections from a ``member`` of type 1 or 2, in a fixed order.

    Iteration is lazy. Counting works out all selections once, and keeps them as rows.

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
    def _find_rows(self) -> Iterable[Row]:
        r"""
        Return the selections in the local graph, as rows in the order of iteration.

        TESTS::

            sage: import sage_tollhull
            sage: graphs.CycleGraph(5).minimum_toll_sets().cardinality()  # indirect doctest
            5
        """

    def _choices(self, row: Row) -> Iterable[int]:
        r"""
        Return the last vertices of ``row``, in the order of iteration.

        TESTS::

            sage: import sage_tollhull
            sage: sorted(graphs.CycleGraph(5).minimum_toll_sets()[-1])  # indirect doctest
            [2, 4]
        """
        return bits(row[1])

    def __iter__(self) -> Iterator[list[int]]:
        r"""
        Yield the selections.

        EXAMPLES::

            sage: import sage_tollhull
            sage: [sorted(S) for S in graphs.CycleGraph(4).minimum_toll_sets()]
            [[0, 2], [1, 3]]
        """
        for row in self._find_rows():
            for v in self._choices(row):
                yield self._local.lift([*row[0], v])

    def check_size(self) -> None:
        r"""
        Refuse to count if the local graph is too large for a table.

        EXAMPLES::

            sage: import sage_tollhull
            sage: graphs.CycleGraph(5001).minimum_toll_sets().cardinality()  # indirect doctest
            Traceback (most recent call last):
            ...
            LimitError: counting needs the selections among 5001 vertices of this graph,
            and the limit is 5000; iteration and 'in' need no count
        """
        check_limit("counting needs the selections", self._local.graph.order, TABLE_LIMIT)

    @cached_property
    def _rows(self) -> tuple[list[Row], list[int]]:
        r"""
        Return all rows, and the positions at which they start and the last one ends.

        TESTS::

            sage: import sage_tollhull
            sage: graphs.CycleGraph(6).minimum_toll_sets().cardinality()  # indirect doctest
            9
        """
        rows, starts = [], [0]
        for row in self._find_rows():
            rows.append(row)
            starts.append(starts[-1] + row[1].bit_count())
            if len(row[0]) > 1:  # pairs are found a row at a time, and larger sets one by one
                check_listed(starts[-1])
        return rows, starts

    def count(self) -> int:
        r"""
        Return the number of selections.

        EXAMPLES::

            sage: import sage_tollhull
            sage: graphs.CycleGraph(5).minimum_toll_hull_sets().cardinality()  # indirect doctest
            5
        """
        return self._rows[1][-1]

    def unrank(self, position: int) -> list[int]:
        r"""
        Return the selection at ``position``.

        EXAMPLES::

            sage: import sage_tollhull
            sage: sorted(graphs.CycleGraph(4).minimum_toll_hull_sets()[-1])  # indirect doctest
            [0, 2]
        """
        rows, starts = self._rows
        i = bisect_right(starts, position) - 1
        return self._local.lift([*rows[i][0], list(self._choices(rows[i]))[position - starts[i]]])

    def rank(self, vertices: set[int]) -> int:
        r"""
        Return the position of the selection that ``vertices`` hold.

        EXAMPLES::

            sage: import sage_tollhull
            sage: sets = graphs.CycleGraph(30).minimum_toll_hull_sets()
            sage: sets.rank(sets[400])
            400
        """
        own = {i for i, v in enumerate(self._member.vertices) if v in vertices}
        own.update(self._local.anchors)
        for row, start in zip(*self._rows, strict=False):
            if len(last := own.difference(row[0])) == 1 and row[1] >> min(last) & 1:
                return start + list(self._choices(row)).index(min(last))
        raise ValueError("these vertices hold no selection")


class HullSelections(Selections):
    r"""
    The selections for minimum hull sets. Iteration needs no table.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.members import Member
        sage: from sage_tollhull._algorithms.selections import HullSelections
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
        local = self._local
        first, likely = self._first_pair
        done = bytearray(local.graph.order)
        for x in local.anchors or [first, *range(local.graph.order)]:
            if not done[x]:
                for y in _partners(local.graph, x, likely, done):
                    yield local.lift((x, y))
                done[x] = 1

    def check_size(self) -> None:
        r"""
        Refuse to count in a large member.

        EXAMPLES::

            sage: import sage_tollhull
            sage: graphs.CycleGraph(2001).minimum_toll_hull_sets().cardinality()  # indirect doctest
            Traceback (most recent call last):
            ...
            LimitError: counting needs the selections among 2001 vertices of this graph,
            and the limit is 2000; iteration and 'in' need no count
        """
        check_limit("counting needs the selections", len(self._member.vertices), COUNT_LIMIT)

    def _find_rows(self) -> Iterator[Row]:
        r"""
        Yield each vertex with its partners, but for those that have had a row.

        TESTS::

            sage: import sage_tollhull
            sage: graphs.CycleGraph(6).minimum_toll_hull_sets().cardinality()  # indirect doctest
            9
        """
        graph, _, anchor = self._local
        first, likely = self._first_pair
        if anchor is not None:
            yield [anchor], mask_of(_partners(graph, anchor, likely, bytearray(graph.order)))
            return
        partners, done = _hull_pairs(graph), 0
        for x in dict.fromkeys([first, *range(graph.order)]):
            yield [x], partners[x] & ~done
            done |= 1 << x

    def _choices(self, row: Row) -> list[int]:
        r"""
        Return the last vertices of ``row``, in the order in which iteration tries them.

        TESTS::

            sage: import sage_tollhull
            sage: sets = graphs.PetersenGraph().minimum_toll_hull_sets()
            sage: sets[::-1] == [S for S in sets][::-1]  # indirect doctest
            True
        """
        (x,), mask = row
        order = _farthest_first(self._local.graph, x, self._first_pair[1])
        return [y for y in order if mask >> y & 1]


class TollSelections(Selections):
    r"""
    The selections for minimum toll sets, which have this ``size``. Pairs need no table.

    EXAMPLES::

        sage: import sage_tollhull
        sage: graphs.CompleteBipartiteGraph(4, 4).minimum_toll_sets().cardinality()
        38
    """

    def __init__(self, graph: IntegerGraph, member: Member, size: int) -> None:
        r"""
        Initialize ``self``, and refuse a search that would be too large.

        TESTS::

            sage: import sage_tollhull
            sage: graphs.CompleteBipartiteGraph(3, 5000).minimum_toll_sets()  # indirect doctest
            Traceback (most recent call last):
            ...
            LimitError: listing the toll sets needs a search among 5003 vertices of this graph,
            and the limit is 5000
        """
        super().__init__(graph, member)
        self._number = size + len(self._local.anchors)
        if self._number > 2:
            check_limit(
                "listing the toll sets needs a search", self._local.graph.order, TABLE_LIMIT
            )

    def _find_rows(self) -> Iterator[Row]:
        r"""
        Yield the pairs of good vertices that are not adjacent, or search for larger sets.

        TESTS::

            sage: import sage_tollhull
            sage: len(graphs.CycleGraph(6000).minimum_toll_sets().first())  # indirect doctest
            2
        """
        graph, anchors = self._local.graph, self._local.anchors
        if self._number == 2:
            earlier = 0
            for x in good_vertices(graph, range(graph.order)):
                yield [x], earlier & ~mask_of(graph.neighborhood([x]))
                earlier |= 1 << x
            return
        yield from CoverSearch(SideTable(graph)).rows(anchors, self._number)
