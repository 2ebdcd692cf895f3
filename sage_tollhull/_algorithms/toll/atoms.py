r"""
The characteristic family, by merging atoms

This is Algorithm 1 of [Dou2019]_. An *atom* is a maximal connected set that induces a
graph without a clique separator. The algorithm keeps a list of sets, called *parts*,
which at first are the atoms. The *border* of a part is the set of its vertices that
also lie in another part, and its other vertices form its *interior*.

A part is *outer* if its whole border `B` lies in some other part. While the interior of
some outer part is not concave, the algorithm replaces all parts that contain `B` by
their union. In the end, the non-empty concave interiors are the characteristic family
(Theorem 21).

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

#: Sage's decomposition takes about n max(n, m) steps. Above this number it runs in a child
#: process, where it can be interrupted safely. Below, it ends too soon to be worth a process.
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
    Return whether ``v`` lies in the interval of two of the ``endpoints``, in `O(n^2)` time.

    The ``endpoints`` must lie outside `N[v]`. Then `v \in [x, y]` if and only if `v`
    and `y` lie in the same component of `G - N[x]`, and `v` and `x` lie in the same
    component of `G - N[y]` (Lemma 1).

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
            # Equal sides are the same object in the table. "is" takes one step, and "==" takes n.
            if at[x][y] is at[x][v] and at[y][x] is at[y][v]:
                return True
    return False


class ConcavityTest:
    r"""
    A test of whether a connected set, whose neighborhood is a clique, is concave.

    Merging the atoms takes `O(n)` such tests, and this class keeps their total time
    within `O(n^3)`. It starts with the lexicographic search of the kernel, which needs
    no table and is usually fast. But that search counts triangles, so a single test can
    take `O(n^3)` steps in a dense graph. Once a test has taken more than ``patience``
    times `n^2` steps, all later tests use a table of sides, and take `O(n^2)` steps
    each.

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
        self._table: SideTable | None = None  # made when a test exceeds the allowance
        # For each border, the smallest vertex of each interior that is known to be concave.
        self._concave_at: dict[frozenset[int], set[int]] = defaultdict(set)

    def __call__(self, interior: list[int], border: list[int]) -> bool:
        r"""
        Return whether the connected set ``interior``, whose neighborhood is ``border``, is concave.

        A pair that enters one interior also enters every other interior with the same
        border, unless that interior contains a vertex of the pair (Lemma 2(h)). So once
        three interiors with this border are concave, all are, and we skip the test.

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
        Return whether ``interior`` is concave, using the table if there is one.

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
    The current parts of a connected graph.

    Each part is identified by the index of one of its atoms. The dictionaries
    ``interior`` and ``border`` give the interior and the border of each part.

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
        self._at: list[set[int]] = [set() for _ in range(order)]  # the parts containing each vertex
        for i, atom in enumerate(atoms):
            for v in atom:
                self._at[v].add(i)
        self.interior = {i: [v for v in a if len(self._at[v]) == 1] for i, a in enumerate(atoms)}
        self.border = {i: {v for v in a if len(self._at[v]) > 1} for i, a in enumerate(atoms)}

    def containing(self, border: set[int]) -> set[int]:
        r"""
        Return the parts that contain all of the non-empty set ``border``.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.toll.atoms import Parts
            sage: Parts(4, [[0, 1], [1, 2], [2, 3]]).containing({1, 2})
            {1}
        """
        fewest, *others = sorted((self._at[v] for v in border), key=len)
        return fewest.intersection(*others) if others else fewest

    def merge(self, parts: set[int]) -> int:
        r"""
        Replace ``parts`` by their union, and return the index of the new part.

        The largest part absorbs the others, so that few vertices have to be moved.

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


def _with_type(graph: IntegerGraph, interior: list[int], border: set[int]) -> Member:
    r"""
    Return the connected concave set ``interior`` with its type, given its neighborhood ``border``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.atoms import _with_type
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: _with_type(IntegerGraph(3, [(0, 1), (1, 2)]), [1, 0], {2})
        Member(vertices=[0, 1], type=1)
    """
    vertices = sorted(interior)
    if any(len(graph.neighborhood([v], vertices)) < len(vertices) for v in border):
        return Member(vertices, 1)
    return Member(vertices, 3 if graph.nonadjacent_pair(vertices) is None else 2)


def connected_family(graph: IntegerGraph) -> list[Member]:
    r"""
    Return the characteristic family of the connected ``graph``.

    Only outer parts are tested for concavity. A part that is not outer stays so until
    it is merged, and the result of each merge is examined anew.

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
        containing = parts.containing(border) if border else set()
        if len(containing) == 1:  # no other part contains the border, so this part is not outer
            continue
        if not border or test(interior, list(border)):
            concave[i] = _with_type(graph, interior, border)
            continue
        for j in containing:
            pending.pop(j, None)
            concave.pop(j, None)
        pending[parts.merge(containing)] = None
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
