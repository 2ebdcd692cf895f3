r"""
The exact search for sets whose intervals cover the graph

The search works from a table of intervals, and so in both convexities. It keeps a
few *witnesses*: vertices for which it knows all the pairs that cover them. It
branches on the uncovered witness that the fewest vertices can help to cover:
first on the vertices that do so at once, then on the pairs. One ``&`` for each
witness gives the candidates for the last vertex. When too many of those fail, a
vertex that they miss becomes a witness.

EXAMPLES::

    sage: from sage_tollhull._algorithms.tools.cover_search import CoverSearch
    sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: table = SideTable(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]))
    sage: CoverSearch(table).first([], 2)
    [0, 3]
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import reduce
from operator import or_
from typing import NamedTuple

from .interval_tables import SideTable
from .masks import bits, lowest

#: Sets that differ in their last vertex: the others, and a mask of the choices for it.
Bundle = tuple[list[int], int]


class _Node(NamedTuple):
    r"""
    The covers that hold ``chosen``, and more of the vertices ``allowed``.

    The ``chosen`` ones leave ``missed`` uncovered. Each entry of ``tried`` is
    the partners at a witness, and the vertices whose pairs an earlier branch has
    dealt with. No cover of this node holds such a pair, so none is found twice.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tools.cover_search import CoverSearch, _Node
        sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: search = CoverSearch(SideTable(IntegerGraph(3, [(0, 1), (1, 2)])))
        sage: node = _Node(chosen=[0], missed=int(0b110), allowed=int(0b010), tried=())
        sage: list(search._branch(node, 2))  # the only cover needs vertex 2
        []
    """

    chosen: list[int]
    missed: int
    allowed: int
    tried: tuple[tuple[list[int], int], ...]


class CoverSearch:
    r"""
    A search in ``table``, which starts with the given ``witnesses``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tools.cover_search import CoverSearch
        sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: CoverSearch(SideTable(IntegerGraph(3, [])), [1]).first([], 2) is None
        True
    """

    def __init__(self, table: SideTable, witnesses: Iterable[int] = ()) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: from sage_tollhull._algorithms.tools.cover_search import CoverSearch
            sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: CoverSearch(SideTable(IntegerGraph(1, []))).first([], 1)
            [0]
        """
        self._table = table
        self._helpers: dict[int, int] = {}  # a witness, with itself and the pairs around it
        self._failures = 0
        self._patience = table.graph.order**2 // 200  # failures that cost as much as a witness
        for w in witnesses:
            self._add_witness(w)

    def _add_witness(self, w: int) -> None:
        r"""
        Make ``w`` a witness, and return the vertices that can help to cover it.

        TESTS::

            sage: from sage_tollhull._algorithms.tools.cover_search import CoverSearch
            sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: search = CoverSearch(SideTable(IntegerGraph(4, [(0, 1), (1, 2)])))
            sage: search._add_witness(1)
            sage: bin(search._helpers[1])
            '0b111'
        """
        self._failures = 0
        self._helpers[w] = reduce(or_, self._table.partners(w), 1 << w)

    def _child(self, node: _Node, v: int, allowed: int) -> _Node:
        r"""
        Return ``node`` with ``v`` chosen, and at most ``allowed`` left.

        TESTS::

            sage: from sage_tollhull._algorithms.tools.cover_search import CoverSearch, _Node
            sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: search = CoverSearch(SideTable(IntegerGraph(4, [(0, 1), (1, 2)])))
            sage: child = search._child(_Node([0], 0b1110, 0b1110, ()), 2, 0b1110)
            sage: child.chosen, bin(child.missed), bin(child.allowed)
            ([0, 2], '0b1000', '0b1010')
        """
        covered = 1 << v
        allowed &= ~covered
        for u in node.chosen:
            covered |= self._table.interval(u, v)
        for partners, done in node.tried:
            if done >> v & 1:  # all pairs of v around that witness have had their branch
                allowed &= ~partners[v]
            else:  # only those with a vertex that is done
                allowed &= ~(partners[v] & done)
        return _Node([*node.chosen, v], node.missed & ~covered, allowed, node.tried)

    def _covering(self, w: int, chosen: list[int]) -> int:
        r"""
        Return the vertices that cover the witness ``w`` together with ``chosen``.

        TESTS::

            sage: from sage_tollhull._algorithms.tools.cover_search import CoverSearch
            sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: bin(CoverSearch(SideTable(IntegerGraph(4, [(0, 1), (1, 2)])))._covering(1, [0]))
            '0b110'
        """
        partners = self._table.partners(w)
        covering = 1 << w
        for u in chosen:
            covering |= partners[u]
        return covering

    def _last(self, node: _Node, options: int) -> int:
        r"""
        Return those of ``options`` that make a cover of ``node``.

        TESTS::

            sage: from sage_tollhull._algorithms.tools.cover_search import CoverSearch, _Node
            sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: search = CoverSearch(SideTable(IntegerGraph(3, [(0, 1), (1, 2)])))
            sage: bin(search._last(_Node([0], int(0b110), 0, ()), int(0b110)))
            '0b100'
        """
        for w in self._helpers:  # the witnesses rule out most options at once
            if options and node.missed >> w & 1:
                options &= self._covering(w, node.chosen)
        for v in bits(options):
            if missed := self._child(node, v, 0).missed:
                options ^= 1 << v
                self._failures += 1
                if self._failures > self._patience:
                    self._add_witness(lowest(missed))
                    return self._last(node, options)
        return options

    def _one_of(self, node: _Node, options: int, size: int) -> Iterator[Bundle]:
        r"""
        Yield the bundles of ``size`` vertices in ``node`` that hold one of ``options``.

        TESTS::

            sage: from sage_tollhull._algorithms.tools.cover_search import CoverSearch, _Node
            sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: search = CoverSearch(SideTable(IntegerGraph(2, [])))
            sage: both = _Node([], int(0b11), int(0b11), ())
            sage: [(chosen, bin(last)) for chosen, last in search._one_of(both, int(0b10), 2)]
            [([1], '0b1')]
        """
        allowed = node.allowed
        if len(node.chosen) < size - 1:
            for v in bits(options & allowed):
                yield from self._branch(self._child(node, v, allowed), size)
                allowed ^= 1 << v
        elif last := self._last(node, options & allowed):
            yield node.chosen, last

    def _branch(self, node: _Node, size: int) -> Iterator[Bundle]:
        r"""
        Yield the bundles of ``size`` vertices in ``node``.

        TESTS::

            sage: from sage_tollhull._algorithms.tools.cover_search import CoverSearch, _Node
            sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: search = CoverSearch(SideTable(IntegerGraph(2, [])))
            sage: both = _Node([], int(0b11), int(0b11), ())
            sage: [(chosen, bin(last)) for chosen, last in search._branch(both, 2)]
            [([0], '0b10')]
        """
        chosen, missed, allowed, tried = node
        if len(chosen) == size - 1:
            yield from self._one_of(node, allowed, size)
            return
        helpers = self._helpers
        uncovered = [w for w in helpers if missed >> w & 1]
        if not uncovered:
            uncovered.append(lowest(missed))
            self._add_witness(uncovered[0])
        w = min(uncovered, key=lambda w: (helpers[w] & allowed).bit_count())
        # One new vertex covers w: it is w, or a partner of a chosen vertex.
        at_once = self._covering(w, chosen)
        yield from self._one_of(node, at_once, size)
        allowed &= ~at_once
        # Or else two new ones do. A cover is found with the first of its pairs around w.
        partners, done = self._table.partners(w), 0
        for v in bits(helpers[w] & allowed):
            if options := partners[v] & allowed & ~done:
                rest = _Node(chosen, missed, allowed, (*tried, (partners, done)))
                yield from self._one_of(self._child(rest, v, allowed), options, size)
            done |= 1 << v

    def bundles(self, forced: list[int], size: int, allowed: int = -1) -> Iterator[Bundle]:
        r"""
        Yield each cover of ``size`` vertices once, given that none is smaller.

        The covers hold ``forced``, and one or more vertices of the mask ``allowed``.
        They come in bundles.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.tools.cover_search import CoverSearch
            sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: square = SideTable(IntegerGraph(4, [(0, 1), (1, 2), (2, 3), (3, 0)]))
            sage: [(chosen, bin(last)) for chosen, last in CoverSearch(square).bundles([], 2)]
            [([0], '0b100'), ([1], '0b1000')]
        """
        node = _Node([], self._table.everything, allowed & self._table.everything, ())
        for v in forced:
            node = self._child(node, v, node.allowed)
        return self._branch(node, size)

    def first(self, forced: list[int], size: int, allowed: int = -1) -> list[int] | None:
        r"""
        Return the first cover of :meth:`bundles`, or ``None``.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.tools.cover_search import CoverSearch
            sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: square = SideTable(IntegerGraph(4, [(0, 1), (1, 2), (2, 3), (3, 0)]))
            sage: CoverSearch(square).first([3], 2)
            [3, 1]
        """
        for chosen, last in self.bundles(forced, size, allowed):
            return [*chosen, lowest(last)]
        return None
