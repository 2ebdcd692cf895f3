r"""
The exhaustive search for toll sets of a given size

A set `S` *covers* a vertex `w` if `w \in [S]`, and a toll set covers every vertex. The
search needs only a table of intervals, and so works in both convexities.

It keeps a few vertices, the *witnesses*, for which it has computed all pairs that cover
them. Every toll set must cover each witness. So the search takes a witness that is not
yet covered, and branches on the ways to cover it: first by adding one vertex, and then
by adding two. To branch as little as possible, it takes the witness that the fewest
vertices can help to cover.

The last vertex of a set must cover all remaining witnesses, so one ``&`` for each
witness leaves few candidates for it. When too many candidates turn out not to complete
a toll set, a vertex that they leave uncovered becomes a new witness.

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

#: A bundle describes several sets that differ only in their last vertex. It consists of the
#: list of their common vertices, and the mask of the choices for the last vertex.
Bundle = tuple[list[int], int]


class _Node(NamedTuple):
    r"""
    A node of the search tree, which stands for the toll sets that extend ``chosen``.

    The fields are:

    - ``chosen`` -- the list of vertices chosen so far
    - ``missed`` -- the mask of the vertices that ``chosen`` does not cover
    - ``allowed`` -- the mask of the vertices that may still be chosen
    - ``tried`` -- the pairs of vertices that earlier branches have dealt with. They are
      excluded here, so that no set is found twice. Each entry ``(partners, done)``
      stands for the pairs that cover one witness and have a vertex in the mask
      ``done``. The list ``partners`` is the result of ``SideTable.partners`` for this
      witness.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tools.cover_search import CoverSearch, _Node
        sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: search = CoverSearch(SideTable(IntegerGraph(3, [(0, 1), (1, 2)])))
        sage: node = _Node(chosen=[0], missed=int(0b110), allowed=int(0b010), tried=())
        sage: list(search._branch(node, 2))  # the only toll set needs vertex 2
        []
    """

    chosen: list[int]
    missed: int
    allowed: int
    tried: tuple[tuple[list[int], int], ...]


class CoverSearch:
    r"""
    A search for toll sets in the ``table`` of intervals, starting with the given ``witnesses``.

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
        # For each witness w, the mask of w and of the vertices of all pairs that cover w.
        self._helpers: dict[int, int] = {}
        self._failures = 0
        # We add a witness once the rejected candidates have cost as much time as adding one would.
        self._max_failures = table.graph.order**2 // 200
        for w in witnesses:
            self._add_witness(w)

    def _add_witness(self, w: int) -> None:
        r"""
        Make ``w`` a witness, and record the vertices that can help to cover it.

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
        Return the node that results from choosing one more vertex.

        INPUT:

        - ``node`` -- the parent node
        - ``v`` -- the vertex to choose
        - ``allowed`` -- the mask of the vertices that the child may choose later. We
          remove ``v`` from it, and every vertex whose pair with ``v`` an earlier branch
          has dealt with.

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
            if done >> v & 1:  # all pairs with v that cover this witness have been tried
                allowed &= ~partners[v]
            else:  # a pair with v has been tried only if its other vertex is done
                allowed &= ~(partners[v] & done)
        return _Node([*node.chosen, v], node.missed & ~covered, allowed, node.tried)

    def _vertices_covering(self, w: int, chosen: list[int]) -> int:
        r"""
        Return the mask of the vertices `v` that cover the witness ``w`` when added to ``chosen``.

        Either `v = w`, or `w \in [u, v]` for some `u` in ``chosen``.

        TESTS::

            sage: from sage_tollhull._algorithms.tools.cover_search import CoverSearch
            sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: search = CoverSearch(SideTable(IntegerGraph(4, [(0, 1), (1, 2)])))
            sage: bin(search._vertices_covering(1, [0]))
            '0b110'
        """
        partners = self._table.partners(w)
        covering = 1 << w
        for u in chosen:
            covering |= partners[u]
        return covering

    def _last_vertices(self, node: _Node, options: int) -> int:
        r"""
        Return the vertices of ``options`` that complete ``node`` to a toll set, as a mask.

        TESTS::

            sage: from sage_tollhull._algorithms.tools.cover_search import CoverSearch, _Node
            sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: search = CoverSearch(SideTable(IntegerGraph(3, [(0, 1), (1, 2)])))
            sage: bin(search._last_vertices(_Node([0], int(0b110), 0, ()), int(0b110)))
            '0b100'
        """
        for w in self._helpers:  # the witnesses rule out most options at once
            if options and node.missed >> w & 1:
                options &= self._vertices_covering(w, node.chosen)
        for v in bits(options):
            if missed := self._child(node, v, 0).missed:
                options ^= 1 << v
                self._failures += 1
                if self._failures > self._max_failures:
                    self._add_witness(lowest(missed))
                    return self._last_vertices(node, options)
        return options

    def _branch_on(self, node: _Node, options: int, size: int) -> Iterator[Bundle]:
        r"""
        Yield the toll sets of ``node`` that contain a vertex of ``options``, in bundles.

        INPUT:

        - ``node`` -- a node of the search tree
        - ``options`` -- the mask of the vertices to try as the next choice
        - ``size`` -- the number of vertices in each toll set

        TESTS::

            sage: from sage_tollhull._algorithms.tools.cover_search import CoverSearch, _Node
            sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: search = CoverSearch(SideTable(IntegerGraph(2, [])))
            sage: both = _Node([], int(0b11), int(0b11), ())
            sage: [(chosen, bin(last)) for chosen, last in search._branch_on(both, int(0b10), 2)]
            [([1], '0b1')]
        """
        allowed = node.allowed
        if len(node.chosen) < size - 1:
            for v in bits(options & allowed):
                yield from self._branch(self._child(node, v, allowed), size)
                allowed ^= 1 << v
        elif last := self._last_vertices(node, options & allowed):
            yield node.chosen, last

    def _branch(self, node: _Node, size: int) -> Iterator[Bundle]:
        r"""
        Yield the toll sets of ``node`` that have ``size`` vertices, in bundles.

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
            yield from self._branch_on(node, allowed, size)
            return
        helpers = self._helpers
        uncovered = [w for w in helpers if missed >> w & 1]
        if not uncovered:
            uncovered.append(lowest(missed))
            self._add_witness(uncovered[0])
        w = min(uncovered, key=lambda w: (helpers[w] & allowed).bit_count())
        # First the sets in which one new vertex covers w, alone or with a chosen vertex.
        at_once = self._vertices_covering(w, chosen)
        yield from self._branch_on(node, at_once, size)
        allowed &= ~at_once
        # Then the sets in which two new vertices cover w. If a set contains several such pairs,
        # it is found only in the branch of its first pair.
        partners, done = self._table.partners(w), 0
        for v in bits(helpers[w] & allowed):
            if options := partners[v] & allowed & ~done:
                rest = _Node(chosen, missed, allowed, (*tried, (partners, done)))
                yield from self._branch_on(self._child(rest, v, allowed), options, size)
            done |= 1 << v

    def bundles(self, forced: list[int], size: int, allowed: int = -1) -> Iterator[Bundle]:
        r"""
        Yield each toll set of ``size`` vertices once, in bundles.

        INPUT:

        - ``forced`` -- a list of fewer than ``size`` vertices, which every set must
          contain
        - ``size`` -- the number of vertices in each set; no smaller toll set may exist
        - ``allowed`` -- the mask of the other vertices that the sets may use (default:
          all)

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
        Return the first toll set that :meth:`bundles` finds, or ``None`` if there is none.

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
