r"""
Selections

A *selection* from a member `C` of a characteristic family is a subset `X` of
`C`, of the weight of `C`, such that `X \cup (V - C)` is a hull set. For type 3
it is `C`. Otherwise the selections are the hull sets of two vertices of the
local graph, less the anchor.

If a candidate fails with hull `H`, so does every candidate inside `H`. If the
interval of a candidate holds a selection, the candidate is one too.

EXAMPLES::

    sage: from sage_tollhull._kernel import IntegerGraph
    sage: from sage_tollhull._algorithms.members import Member
    sage: from sage_tollhull._algorithms.selections import Selections
    sage: square = IntegerGraph(4, [(0, 1), (1, 2), (2, 3), (3, 0)])
    sage: sorted(map(sorted, Selections(square, Member([0, 1, 2, 3], 2))))
    [[0, 2], [1, 3]]
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from itertools import islice

from .._kernel import IntegerGraph
from .hulls import hull, hull_flags
from .masks import bits, mask_of
from .members import Member, local_graph
from .poles import first_pair
from .tables import SideTable


def _partners(graph: IntegerGraph, x: int, likely: int, skip: bytearray) -> Iterator[int]:
    r"""
    Yield the `y` outside ``skip`` for which `\{x, y\}` is a hull set.

    The vertex ``likely`` is tried first, then the others from the farthest,
    whose failures rule out the most.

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
    by_distance = graph.components([x, *range(x), *range(x + 1, graph.order)])[0]
    for y in [likely, *reversed(by_distance)]:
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
    Return, for each `x`, the mask of the `y < x` for which `\{x, y\}` is a hull set.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.selections import _hull_pairs
        sage: [bin(row) for row in _hull_pairs(IntegerGraph(3, [(0, 1), (1, 2)]))]
        ['0b0', '0b0', '0b1']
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
    return good


class Selections:
    r"""
    The selections from a member of type 1 or 2.

    Iteration is lazy and needs no table. Counting and indexing work out all
    selections once, and keep them as bit masks.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.members import Member
        sage: from sage_tollhull._algorithms.selections import Selections
        sage: g = IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 0), (0, 4)])
        sage: list(Selections(g, Member([1, 2, 3], 1)))
        [[2]]
    """

    def __init__(self, graph: IntegerGraph, member: Member) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: from sage_tollhull._algorithms.members import Member
            sage: from sage_tollhull._algorithms.selections import Selections
            sage: Selections(IntegerGraph(3, [(0, 1), (1, 2)]), Member([0, 1], 1)).count()
            1
        """
        self._local = local_graph(graph, member)

    def __iter__(self) -> Iterator[list[int]]:
        r"""
        Yield the selections, at the cost of at most one hull for each candidate.

        EXAMPLES::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: from sage_tollhull._algorithms.members import Member
            sage: from sage_tollhull._algorithms.selections import Selections
            sage: list(Selections(IntegerGraph(3, [(0, 1), (1, 2)]), Member([0, 1, 2], 2)))
            [[2, 0]]
        """
        local = self._local
        first, likely = first_pair(local)
        done = bytearray(local.graph.order)
        for x in local.anchors or [first, *range(local.graph.order)]:
            if not done[x]:
                for y in _partners(local.graph, x, likely, done):
                    yield local.lift((x, y))
                done[x] = 1

    @cached_property
    def _rows(self) -> dict[int, int]:
        r"""
        Return vertices of the local graph with masks of partners, each pair once.

        TESTS::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: from sage_tollhull._algorithms.members import Member
            sage: from sage_tollhull._algorithms.selections import Selections
            sage: Selections(IntegerGraph(3, [(0, 1), (1, 2)]), Member([0, 1], 1))._rows
            {3: 1}
        """
        graph, _, anchor = self._local
        if anchor is None:
            return dict(enumerate(_hull_pairs(graph)))
        return {anchor: mask_of(_partners(graph, *first_pair(self._local), bytearray(graph.order)))}

    def count(self) -> int:
        r"""
        Return the number of selections.

        EXAMPLES::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: from sage_tollhull._algorithms.members import Member
            sage: from sage_tollhull._algorithms.selections import Selections
            sage: g = IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 4), (4, 0)])
            sage: Selections(g, Member([0, 1, 2, 3, 4], 2)).count()
            5
        """
        return sum(row.bit_count() for row in self._rows.values())

    def pick(self, number: int) -> list[int]:
        r"""
        Return the selection with this ``number``, in a numbering from 0.

        EXAMPLES::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: from sage_tollhull._algorithms.members import Member
            sage: from sage_tollhull._algorithms.selections import Selections
            sage: square = IntegerGraph(4, [(0, 1), (1, 2), (2, 3), (3, 0)])
            sage: Selections(square, Member([0, 1, 2, 3], 2)).pick(1)
            [3, 1]
        """
        for x, row in self._rows.items():
            if number < row.bit_count():
                return self._local.lift((x, next(islice(bits(row), number, None))))
            number -= row.bit_count()
        raise IndexError("there are not that many selections")
