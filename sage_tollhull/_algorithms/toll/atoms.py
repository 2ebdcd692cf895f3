r"""
The characteristic family, by merging atoms

An *atom* is a maximal connected subgraph without a clique separator. A *part*
is a union of atoms, and each atom is in one part. The *border* of a part is
the set of its vertices that are in other parts too, and the rest is its
*interior*.

Algorithm 1 of [Dou2019]_ starts with one part for each atom. While some part
has its border inside another part and an interior that is not concave, it
merges all parts that hold that border. The concave interiors that remain, but
for the empty ones, are the characteristic family (Theorem 21 of the manual).

EXAMPLES::

    sage: from sage_tollhull._algorithms.toll.atoms import family_by_atoms
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: family_by_atoms(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]))
    [Member(vertices=[0], type=3), Member(vertices=[3], type=3)]
"""

from __future__ import annotations

from collections import defaultdict

from ..._host.child import in_child
from ..._kernel import IntegerGraph
from ..tools.interval_tables import SideTable
from ..tools.subgraphs import induced_subgraph, non_neighbors, sage_graph
from .concave_sets import Member
from .poles import is_concave

#: Sage's decomposition costs about n max(n, m). Up to this cost, it is not worth a process.
QUICK = 3000**2


def atoms(graph: IntegerGraph) -> list[list[int]]:
    r"""
    Return the atoms of the connected ``graph``, by Sage's decomposition.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.atoms import atoms
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: atoms(IntegerGraph(3, [(0, 1), (1, 2)]))
        [[0, 1], [1, 2]]
    """
    simple = sage_graph(graph)  # Sage's answer is wrong with loops or multiple edges

    def decompose() -> list[list[int]]:
        return sorted(sorted(atom) for atom in simple.atoms_and_clique_separators()[0])

    cost = graph.order * max(graph.order, simple.size())
    return in_child(decompose) if cost > QUICK else decompose()


def _is_between(table: SideTable, v: int, endpoints: list[int]) -> bool:
    r"""
    Return whether ``v`` is in the interval of two ``endpoints``, in `O(n^2)` time.

    None of them may be in `N[v]`. The test is then that `v` and `y` lie in one
    component of `G - N[x]`, and `v` and `x` in one of `G - N[y]` (Lemma 1).

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.atoms import _is_between
        sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: table = SideTable(IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 4)]))
        sage: _is_between(table, 2, [0, 4]), _is_between(table, 0, [2, 3, 4])
        (True, False)
    """
    at = {x: table.sides_at(x) for x in endpoints}
    for x in endpoints:
        for y in endpoints:
            # The table shares equal sides. "is" takes one step, where "==" would take n.
            if at[x][y] is at[x][v] and at[y][x] is at[y][v]:
                return True
    return False


class ConcavityTest:
    r"""
    A test of connected sets with clique borders, for `O(n^3)` over `O(n)` calls.

    The search of the kernel needs no table and is mostly linear, but it counts
    triangles, which can take `O(n^3)` steps on a dense graph. Once a call has
    taken more than ``patience`` times `n^2`, the others use a table of sides
    and take `O(n^2)` each.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.atoms import ConcavityTest
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: test = ConcavityTest(IntegerGraph(3, [(0, 1), (1, 2)]))
        sage: test([0], [1])
        True
    """

    def __init__(self, graph: IntegerGraph, patience: int = 64) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: from sage_tollhull._algorithms.toll.atoms import ConcavityTest
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: ConcavityTest(IntegerGraph(2, [(0, 1)]))([0, 1], [])
            True
        """
        self._graph = graph
        self._vertices = list(range(graph.order))
        self._allowance = patience * graph.order**2
        self._table: SideTable | None = None
        self._concave_at: dict[frozenset[int], set[int]] = defaultdict(set)

    def __call__(self, interior: list[int], border: list[int]) -> bool:
        r"""
        Return whether ``interior``, whose neighborhood is ``border``, is concave.

        A pair that enters one such set enters all others with that border, but
        for the two that hold its endpoints (Lemma 2(h)). So three concave sets
        settle a border.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.toll.atoms import ConcavityTest
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: test = ConcavityTest(IntegerGraph(6, [(0, v) for v in range(6)]))
            sage: all(test([v], [0]) for v in range(1, 6))
            True
        """
        concave = self._concave_at[frozenset(border)]
        if len(concave) < 3 and not self._search(interior):
            return False
        concave.add(min(interior))
        return True

    def _search(self, interior: list[int]) -> bool:
        r"""
        Return whether ``interior`` is concave, by the kernel or by the table.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.toll.atoms import ConcavityTest
            sage: from sage_tollhull._kernel import IntegerGraph
            sage: g = IntegerGraph(6, [(0, 1), (1, 2), (2, 3), (3, 4), (2, 5)])
            sage: test = ConcavityTest(g, patience=0)
            sage: test._search([0]), test._search([5]), test._search([4])
            (True, False, True)
        """
        if self._table is not None:
            # A pair that enters C lies outside N[C], and its interval contains C (Lemma 2(h)).
            endpoints = non_neighbors(self._graph, interior, self._vertices)
            return not _is_between(self._table, interior[0], endpoints)
        before = self._graph.work
        concave = is_concave(self._graph, interior, self._vertices)
        if self._graph.work - before > self._allowance:
            self._table = SideTable(self._graph)
        return concave


class Parts:
    r"""
    The parts of a connected graph, named by the numbers of their first atoms.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.atoms import Parts
        sage: parts = Parts(3, [[0, 1], [1, 2]])
        sage: parts.interior, parts.border
        ({0: [0], 1: [2]}, {0: {1}, 1: {1}})
    """

    def __init__(self, order: int, atoms: list[list[int]]) -> None:
        r"""
        Make one part of each atom.

        TESTS::

            sage: from sage_tollhull._algorithms.toll.atoms import Parts
            sage: Parts(2, [[0, 1]]).border
            {0: set()}
        """
        self._at: list[set[int]] = [set() for _ in range(order)]
        for i, atom in enumerate(atoms):
            for v in atom:
                self._at[v].add(i)
        self.interior = {i: [v for v in a if len(self._at[v]) == 1] for i, a in enumerate(atoms)}
        self.border = {i: {v for v in a if len(self._at[v]) > 1} for i, a in enumerate(atoms)}

    def holding(self, border: set[int]) -> set[int]:
        r"""
        Return the parts that hold all of the non-empty set ``border``.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.toll.atoms import Parts
            sage: Parts(4, [[0, 1], [1, 2], [2, 3]]).holding({1, 2})
            {1}
        """
        fewest, *others = sorted((self._at[v] for v in border), key=len)
        return fewest.intersection(*others) if others else fewest

    def merge(self, parts: set[int]) -> int:
        r"""
        Merge ``parts`` into the largest of them, and return its name.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.toll.atoms import Parts
            sage: parts = Parts(4, [[0, 1], [1, 2], [2, 3]])
            sage: i = parts.merge({0, 1})
            sage: parts.interior[i], parts.border[i]
            ([0, 1], {2})
        """
        kept, *others = sorted(parts, key=lambda i: -len(self.interior[i]) - len(self.border[i]))
        interior, border = self.interior[kept], self.border[kept]
        for i in others:
            interior += self.interior.pop(i)
            for v in self.border.pop(i):
                self._at[v].discard(i)
                self._at[v].add(kept)
                if len(self._at[v]) > 1:
                    border.add(v)
                else:
                    border.discard(v)
                    interior.append(v)
        return kept


def _member(graph: IntegerGraph, interior: list[int], border: set[int]) -> Member:
    r"""
    Return the concave set ``interior`` with its type.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.atoms import _member
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: _member(IntegerGraph(3, [(0, 1), (1, 2)]), [1, 0], {2})
        Member(vertices=[0, 1], type=1)
    """
    vertices = sorted(interior)
    if any(len(graph.neighborhood([v], vertices)) < len(vertices) for v in border):
        return Member(vertices, 1)
    return Member(vertices, 3 if graph.nonadjacent_pair(vertices) is None else 2)


def connected_family(graph: IntegerGraph) -> list[Member]:
    r"""
    Return the characteristic family of the connected ``graph``.

    A part whose border lies in no other part is neither concave nor a reason
    to merge, so it waits until a neighbor takes it in.

    EXAMPLES:

    The interior `\{1, 4\}` is concave at first, and a merge makes it grow::

        sage: from sage_tollhull._algorithms.toll.atoms import connected_family
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: g = IntegerGraph(6, Graph('ECro').edges(labels=False, sort=False))
        sage: sorted(connected_family(g))
        [Member(vertices=[0, 1, 3, 4], type=1), Member(vertices=[2], type=3)]
    """
    parts = Parts(graph.order, atoms(graph))
    test = ConcavityTest(graph)
    concave: dict[int, Member] = {}
    pending = dict.fromkeys(parts.border)
    while pending:
        i = pending.popitem()[0]
        interior, border = parts.interior[i], parts.border[i]
        holders = parts.holding(border) if border else set()
        if len(holders) == 1:
            continue
        if not border or test(interior, list(border)):
            concave[i] = _member(graph, interior, border)
            continue
        for j in holders:
            pending.pop(j, None)
            concave.pop(j, None)
        pending[parts.merge(holders)] = None
    return list(concave.values())


def family_by_atoms(graph: IntegerGraph) -> list[Member]:
    r"""
    Return the characteristic family of ``graph``, from the atoms of each component.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.atoms import family_by_atoms
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: family_by_atoms(IntegerGraph(3, [(0, 2)]))
        [Member(vertices=[0, 2], type=3), Member(vertices=[1], type=3)]
    """
    family = []
    for component in graph.components():
        component.sort()
        if graph.nonadjacent_pair(component) is None:
            family.append(Member(component, 3))
            continue
        for member in connected_family(induced_subgraph(graph, component)):
            family.append(Member([component[v] for v in member.vertices], member.type))
    return sorted(family)
