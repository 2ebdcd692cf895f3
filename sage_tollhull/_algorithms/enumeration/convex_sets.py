r"""
All convex sets

The convex sets form a tree. The root is the empty set, and a child is the hull of
its parent and one later vertex `v`, if that adds no vertex before `v`. A search of
this tree has polynomial delay; concept analysis knows it as *Close by One*. It
needs only a table of intervals, and so serves both convexities.

EXAMPLES::

    sage: from sage_tollhull._algorithms.enumeration.convex_sets import ConvexSets
    sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: list(ConvexSets(SideTable(IntegerGraph(3, [(0, 1), (1, 2)])), [0, 1, 2]))
    [[], [2], [1], [1, 2], [0], [0, 1], [0, 1, 2]]
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

from ..tools.interval_tables import CountedReads, IntervalTable
from ..tools.limits import check_limit, count_steps
from ..tools.masks import below, bits, mask_of
from .bundles import Bundles

#: The most vertices of a component whose convex sets are counted.
COUNT_LIMIT = 500

# Apart from the intervals that it reads, trying one child takes as long as this many reads.
_STEPS_PER_CHILD = 12


def _hull_with(table: IntervalTable, convex: int, v: int, forbidden: int) -> int:
    r"""
    Return the hull of the set ``convex`` and ``v``, or 0 if it meets ``forbidden``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.enumeration.convex_sets import _hull_with
        sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: table = SideTable(IntegerGraph(3, [(0, 1), (1, 2)]))
        sage: [bin(_hull_with(table, int(0b1), int(2), int(forbidden))) for forbidden in (0, 0b10)]
        ['0b111', '0b0']
    """
    done, hull = convex, convex | (1 << v)  # the pairs within done have had their intervals added
    while hull != done and hull != table.everything:
        x = (hull & ~done).bit_length() - 1
        for y in bits(done & table.far(x)):
            hull |= table.interval(x, y)
            if hull & forbidden:
                return 0
        done |= 1 << x
    return hull


def _prune_candidates(table: IntervalTable, convex: int, v: int, later: int) -> tuple[int, int]:
    r"""
    Return the vertices of ``later`` that may join ``convex``, and those that may do so next.

    This looks only at their intervals with ``v``, which has joined last. Any vertex
    outside ``convex`` and ``later`` is left out for good.

    EXAMPLES:

    In a path, 3 can join 1 only after 2::

        sage: from sage_tollhull._algorithms.enumeration.convex_sets import _prune_candidates
        sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: table = SideTable(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]))
        sage: list(map(bin, _prune_candidates(table, int(0b10), int(1), int(0b1100))))
        ['0b1100', '0b100']
    """
    forbidden = table.everything ^ convex ^ later
    far = table.far(v)
    children = later & ~far
    for w in bits(later & far):
        interval, bit = table.interval(v, w), 1 << w
        if interval & forbidden:
            forbidden |= bit
        elif not interval & later & (bit - 1):  # w brings no earlier vertex with it
            children |= bit
    return later & ~forbidden, children


def _is_free(table: IntervalTable, convex: int, others: int) -> bool:
    r"""
    Return whether the set ``convex`` stays convex with any subset of ``others``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.enumeration.convex_sets import _is_free
        sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: _is_free(SideTable(IntegerGraph(3, [(0, 1), (1, 2)])), int(0b10), int(0b101))
        True
    """
    for x in bits(others):
        for y in bits((convex | (others & below(x))) & table.far(x)):
            if table.interval(x, y) & ~(convex | (1 << x) | (1 << y)):
                return False
    return True


def upper_covers(table: IntervalTable, convex: int) -> list[int]:
    r"""
    Return the least convex sets that are larger than the set ``convex``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.enumeration.convex_sets import upper_covers
        sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: path = SideTable(IntegerGraph(3, [(0, 1), (1, 2)]))
        sage: [bin(cover) for cover in upper_covers(path, int(0b10))]
        ['0b11', '0b110']
    """
    found = []
    others = table.everything & ~convex  # one vertex of each cover stays in here, so it comes once
    for v in bits(others):
        if larger := _hull_with(table, convex, v, others ^ (1 << v)):
            found.append(larger)
        else:
            others ^= 1 << v
    return found


class ConvexSets:
    r"""
    The convex sets of the graph of ``table``, whose vertex `i` stands for ``names[i]``.

    Of two sets, the one that lacks the first vertex in which they differ comes first.

    EXAMPLES::

        sage: import sage_tollhull
        sage: graphs.HouseGraph().toll_convex_sets().cardinality()  # indirect doctest
        15
    """

    def __init__(self, table: IntervalTable, names: list[int]) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: import sage_tollhull
            sage: Graph(2).toll_convex_sets().cardinality()  # indirect doctest
            4
        """
        self._table = table
        self._names = names

    def _search(self, start: int, bundling: bool) -> Iterator[tuple[int, int]]:
        r"""
        Yield the convex sets from ``start`` on, each with vertices that are free to join it.

        With ``bundling``, a subtree in which every choice is convex comes as its root
        and those free vertices. Otherwise none are free.

        TESTS::

            sage: import sage_tollhull
            sage: graphs.StarGraph(99).toll_convex_sets().cardinality() - 2^99  # indirect doctest
            100
        """
        table = CountedReads(self._table)
        stack = []  # the ancestors, each with the vertices that may join it, and its other children
        convex, later = 0, table.everything
        for v in bits(start):  # go down the tree to start
            if later >> v & 1:
                stack.append((convex, later, later & below(v)))
                convex = _hull_with(table, convex, v, 0)
                later &= ~convex & ~below(v)
        children, steps = later, 0
        while True:
            if bundling and _is_free(table, convex, later):
                yield convex, later
            else:
                yield convex, 0
                stack.append((convex, later, children))
            convex = 0
            while not convex:
                if not stack:
                    return
                parent, later, children = stack.pop()
                if children:
                    v = children.bit_length() - 1
                    stack.append((parent, later, children & below(v)))
                    later &= ~below(v)
                    convex = _hull_with(table, parent, v, table.everything ^ parent ^ later)
                    before, steps = steps, table.steps()
                    count_steps(_STEPS_PER_CHILD + steps - before)
            children = later = later & ~convex
            if bundling:  # iteration stays lazy, and reads no interval ahead
                later, children = _prune_candidates(table, convex, v, later)

    def _mask(self, vertices: set[int]) -> int:
        r"""
        Return the part of ``vertices`` in this graph.

        TESTS::

            sage: import sage_tollhull
            sage: Graph(9).toll_convex_sets().rank({0, 8})  # indirect doctest
            257
        """
        return mask_of(i for i, v in enumerate(self._names) if v in vertices)

    def starting_at(self, vertices: set[int]) -> Iterator[list[int]]:
        r"""
        Yield the convex sets, from the one that ``vertices`` hold.

        EXAMPLES::

            sage: import sage_tollhull
            sage: graphs.PathGraph(3).toll_convex_sets().next({1, 2})  # indirect doctest
            frozenset({0})
        """
        for convex, _ in self._search(self._mask(vertices), bundling=False):
            yield [self._names[i] for i in bits(convex)]

    def __iter__(self) -> Iterator[list[int]]:
        r"""
        Return the convex sets, lazily.

        EXAMPLES::

            sage: import sage_tollhull
            sage: [sorted(S) for S in graphs.PathGraph(2).toll_convex_sets()]
            [[], [1], [0], [0, 1]]
        """
        return self.starting_at(set())

    def check_size(self) -> None:
        r"""
        Refuse to count in a large graph.

        EXAMPLES::

            sage: import sage_tollhull
            sage: graphs.PathGraph(501).toll_convex_sets().cardinality()  # indirect doctest
            Traceback (most recent call last):
            ...
            LimitError: cannot count the convex sets: a component has 501 vertices,
            and the limit is 500; ...
        """
        check_limit("count the convex sets", len(self._names), COUNT_LIMIT, "a component")

    @cached_property
    def _bundles(self) -> Bundles[tuple[int, int]]:
        r"""
        Return all bundles, each a convex set and its free vertices, with their positions.

        TESTS::

            sage: import sage_tollhull
            sage: graphs.CompleteGraph(40).toll_convex_sets().cardinality()  # indirect doctest
            1099511627776
        """
        found = self._search(0, bundling=True)
        return Bundles(((convex, free), 1 << free.bit_count()) for convex, free in found)

    def count(self) -> int:
        r"""
        Return the number of convex sets.

        EXAMPLES::

            sage: import sage_tollhull
            sage: graphs.PathGraph(4).toll_convex_sets().cardinality()  # indirect doctest
            11
        """
        return self._bundles.count

    def unrank(self, position: int) -> list[int]:
        r"""
        Return the convex set at ``position``.

        EXAMPLES::

            sage: import sage_tollhull
            sage: graphs.CompleteGraph(40).toll_convex_sets().unrank(2^39 + 1)
            frozenset({0, 39})
        """
        (convex, free), offset = self._bundles.at(position)
        last_first = list(bits(free))[::-1]  # the binary digits of the offset stand for these
        chosen = [last_first[digit] for digit in bits(offset)]
        return [self._names[v] for v in [*bits(convex), *chosen]]

    def rank(self, vertices: set[int]) -> int:
        r"""
        Return the position of the convex set that ``vertices`` hold.

        EXAMPLES::

            sage: import sage_tollhull
            sage: graphs.CompleteGraph(40).toll_convex_sets().rank({0, 39}) - 2^39
            1
        """
        mask = self._mask(vertices)

        def offset_in(bundle: tuple[int, int]) -> int | None:
            convex, free = bundle
            if mask & ~free != convex:
                return None
            offset = 0
            for v in bits(free):  # the first free vertex is the highest binary digit
                offset = 2 * offset + (mask >> v & 1)
            return offset

        return self._bundles.position(offset_in)
