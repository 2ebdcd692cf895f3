r"""
All convex sets

We arrange the convex sets in a tree, whose root is the empty set. A child of a convex
set `H` is the hull of `H + v`, for a vertex `v` that obeys two conditions: `v` is
larger than the vertex that was used to make `H`, and the hull adds no vertex smaller
than `v`. Every convex set occurs exactly once in this tree, and a depth-first search
lists the sets with polynomial delay. In formal concept analysis, this algorithm is
called *Close by One*. It needs only a table of intervals, and so works in both
convexities.

To count faster than we can list, we look for convex sets `H` whose descendants are all
the sets `H \cup A`, where `A` is any subset of some set `F` of *free* vertices. These
`2^{|F|}` sets form one *bundle*, and are counted at once.

The search reports its work to
:func:`~sage_tollhull._algorithms.tools.limits.count_steps`, so that the caller can
limit it. Sets are bit masks throughout.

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

from ..tools.interval_tables import IntervalTable
from ..tools.limits import check_limit, count_steps
from ..tools.masks import below, bits, mask_of
from .bundles import Bundles

#: The maximum order of a component whose convex sets are counted.
COUNT_LIMIT = 500

# The number of steps that trying one child takes, apart from the intervals that it reads.
_STEPS_PER_CHILD = 12


def _hull_with(table: IntervalTable, convex: int, v: int, forbidden: int) -> int:
    r"""
    Return the hull of a convex set and one more vertex, or 0 if we find a forbidden vertex in it.

    INPUT:

    - ``convex`` -- the mask of a convex set
    - ``v`` -- the vertex to add
    - ``forbidden`` -- the mask of the vertices that the hull must not contain

    EXAMPLES::

        sage: from sage_tollhull._algorithms.enumeration.convex_sets import _hull_with
        sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: table = SideTable(IntegerGraph(3, [(0, 1), (1, 2)]))
        sage: [bin(_hull_with(table, int(0b1), int(2), int(forbidden))) for forbidden in (0, 0b10)]
        ['0b111', '0b0']
    """
    done, hull = convex, convex | (1 << v)  # hull contains the intervals of all pairs in done
    while hull != done and hull != table.everything:
        x = (hull & ~done).bit_length() - 1
        for y in bits(done & table.far(x)):
            hull |= table.between(x, y)
            if hull & forbidden:
                return 0
        done |= 1 << x
    return hull


def _prune_candidates(table: IntervalTable, convex: int, v: int, later: int) -> tuple[int, int]:
    r"""
    Return two masks that narrow the search below a convex set to which ``v`` was just added.

    The first mask has the vertices that a descendant of this set can still contain. The
    second has the vertices that can start a child of it. To be quick, we look only at
    intervals with ``v``, so both masks may contain more vertices than necessary.

    INPUT:

    - ``convex`` -- the mask of the convex set
    - ``v`` -- the vertex that was used to make this set from its parent
    - ``later`` -- the mask of the vertices that may still be added. No descendant
      contains a vertex outside ``convex`` and ``later``.

    EXAMPLES:

    In a path, the vertex 3 can be added to `\{1\}` only after the vertex 2::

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
        interval, bit = table.between(v, w), 1 << w
        if interval & forbidden:
            forbidden |= bit
        elif not interval & later & (bit - 1):  # [v, w] adds no vertex smaller than w
            children |= bit
    return later & ~forbidden, children


def _is_free(table: IntervalTable, convex: int, others: int) -> bool:
    r"""
    Return whether the union of the set ``convex`` with every subset of ``others`` is convex.

    Both arguments are masks.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.enumeration.convex_sets import _is_free
        sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: _is_free(SideTable(IntegerGraph(3, [(0, 1), (1, 2)])), int(0b10), int(0b101))
        True
    """
    for x in bits(others):
        for y in bits((convex | (others & below(x))) & table.far(x)):
            if table.between(x, y) & ~(convex | (1 << x) | (1 << y)):
                return False
    return True


def upper_covers(table: IntervalTable, convex: int) -> list[int]:
    r"""
    Return the masks of the minimal convex sets that properly contain the convex set ``convex``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.enumeration.convex_sets import upper_covers
        sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: path = SideTable(IntegerGraph(3, [(0, 1), (1, 2)]))
        sage: [bin(cover) for cover in upper_covers(path, int(0b10))]
        ['0b11', '0b110']
    """
    found = []
    # We reject v if its hull contains another vertex of others, and then remove v from others.
    # So each minimal set is found exactly once, from its largest new vertex.
    others = table.everything & ~convex
    for v in bits(others):
        if larger := _hull_with(table, convex, v, others ^ (1 << v)):
            found.append(larger)
        else:
            others ^= 1 << v
    return found


class ConvexSets:
    r"""
    The convex sets of the graph of ``table``, in which vertex `i` stands for ``names[i]``.

    The sets are ordered as follows. Take the first vertex that lies in exactly one of
    two sets. The set without this vertex comes first.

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
        Yield the convex sets in order, as pairs of masks ``(convex, free)``.

        INPUT:

        - ``start`` -- the mask of the convex set with which to begin
        - ``bundling`` -- whether to yield bundles. A pair then stands for the unions of
          ``convex`` with all subsets of ``free``. Without bundling, ``free`` is always
          0.

        TESTS::

            sage: import sage_tollhull
            sage: graphs.StarGraph(99).toll_convex_sets().cardinality() - 2^99  # indirect doctest
            100
        """
        table = self._table
        # Each entry is an ancestor of the current set, the vertices that may be added to this
        # ancestor, and the vertices that may start its remaining children.
        stack = []
        convex, later = 0, table.everything
        for v in bits(start):  # descend from the root to the set start
            if later >> v & 1:
                stack.append((convex, later, later & below(v)))
                convex = _hull_with(table, convex, v, 0)
                later &= ~convex & ~below(v)
        children, reads = later, table.reads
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
                    count_steps(_STEPS_PER_CHILD + table.cost * (table.reads - reads))
                    reads = table.reads
            children = later = later & ~convex
            if bundling:  # plain iteration skips this, so as to read no interval in advance
                later, children = _prune_candidates(table, convex, v, later)

    def _mask(self, vertices: set[int]) -> int:
        r"""
        Return the mask of the vertices `i` such that ``names[i]`` is in ``vertices``.

        TESTS::

            sage: import sage_tollhull
            sage: Graph(9).toll_convex_sets().rank({0, 8})  # indirect doctest
            257
        """
        return mask_of(i for i, v in enumerate(self._names) if v in vertices)

    def starting_at(self, vertices: set[int]) -> Iterator[list[int]]:
        r"""
        Yield the convex sets in order, from the intersection of ``vertices`` and ``names`` on.

        EXAMPLES::

            sage: import sage_tollhull
            sage: graphs.PathGraph(3).toll_convex_sets().next({1, 2})  # indirect doctest
            frozenset({0})
        """
        for convex, _ in self._search(self._mask(vertices), bundling=False):
            yield [self._names[i] for i in bits(convex)]

    def __iter__(self) -> Iterator[list[int]]:
        r"""
        Return an iterator over the convex sets, which finds each set when it is needed.

        EXAMPLES::

            sage: import sage_tollhull
            sage: [sorted(S) for S in graphs.PathGraph(2).toll_convex_sets()]
            [[], [1], [0], [0, 1]]
        """
        return self.starting_at(set())

    def check_size(self) -> None:
        r"""
        Raise a ``LimitError`` if the graph has too many vertices for its convex sets to be counted.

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
        last_first = list(bits(free))[::-1]  # binary digit i of the offset selects last_first[i]
        chosen = [last_first[digit] for digit in bits(offset)]
        return [self._names[v] for v in [*bits(convex), *chosen]]

    def rank(self, vertices: set[int]) -> int:
        r"""
        Return the position of the intersection of ``vertices`` and ``names``, which must be convex.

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
