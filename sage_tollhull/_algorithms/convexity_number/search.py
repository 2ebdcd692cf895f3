r"""
The exhaustive search for a maximum proper convex set

The search starts from `V` and removes vertices. Two remaining vertices are in
*conflict* if their interval contains a removed vertex. The remaining vertices form a
convex set if and only if there is no conflict. So this is a branch-and-bound search for
a maximum independent set in the graph of conflicts, which gains edges as vertices are
removed.

EXAMPLES::

    sage: from sage_tollhull._algorithms.convexity_number.search import largest_by_search
    sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: square = IntegerGraph(4, [(0, 1), (1, 2), (2, 3), (3, 0)])
    sage: len(largest_by_search(SideTable(square), [0, 2]))
    2
"""

from __future__ import annotations

from ..tools.interval_tables import SideTable
from ..tools.masks import bits, mask_of

#: The maximum order of a component that is searched.
SEARCH_LIMIT = 1000

#: For each remaining vertex, the mask of the vertices with which it is in conflict.
Conflicts = dict[int, int]


def _cliques_needed(conflicts: Conflicts, remaining: int) -> int:
    r"""
    Return an upper bound on the size of a convex subset of the mask ``remaining``.

    We cover ``remaining`` greedily by cliques of the graph of ``conflicts``, and return
    their number. A convex subset contains at most one vertex of each clique.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.convexity_number.search import _cliques_needed
        sage: _cliques_needed({0: int(0b10), 1: int(0b01), 2: int(0)}, int(0b111))
        2
    """
    cliques = 0
    while remaining:
        cliques += 1
        common = remaining
        while common:
            v = common.bit_length() - 1
            remaining ^= 1 << v
            common &= conflicts[v]
    return cliques


def _after_removal(table: SideTable, before: Conflicts, removed: int, remaining: int) -> Conflicts:
    r"""
    Return the conflicts among the remaining vertices, after more vertices have been removed.

    INPUT:

    - ``before`` -- the conflicts before this removal
    - ``removed`` -- the mask of the vertices that have just been removed
    - ``remaining`` -- the mask of the vertices that are left

    EXAMPLES::

        sage: from sage_tollhull._algorithms.convexity_number.search import _after_removal
        sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: path = SideTable(IntegerGraph(3, [(0, 1), (1, 2)]))
        sage: _after_removal(path, {0: int(0), 2: int(0)}, int(0b010), int(0b101))
        {0: 4, 2: 1}
    """
    around = [table.partners(w) for w in bits(removed)]
    updated = {}
    for v in bits(remaining):
        others = before[v]
        for partners in around:
            others |= partners[v]
        updated[v] = others & remaining
    return updated


def largest_by_search(table: SideTable, hull_set: list[int]) -> list[int]:
    r"""
    Return a maximum proper convex set of the graph of ``table``, given any ``hull_set``.

    A convex set is proper if and only if it omits a vertex of the hull set. So the
    search begins with one branch for each vertex of ``hull_set``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.convexity_number.search import largest_by_search
        sage: from sage_tollhull._algorithms.tools.interval_tables import SideTable
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: largest_by_search(SideTable(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)])), [0, 3])
        [0, 1, 2]
    """
    best = 0
    no_conflicts = dict.fromkeys(range(table.graph.order), 0)
    # Each entry has the masks of the remaining vertices, of the vertices that must stay and of
    # the vertices to remove next, and then the conflicts so far.
    stack = []
    for i, v in enumerate(hull_set):  # v is the first vertex of hull_set that is omitted
        stack.append((table.everything, mask_of(hull_set[:i]), 1 << v, no_conflicts))
    while stack:
        remaining, staying, removed, conflicts = stack.pop()
        remaining &= ~removed
        if removed & staying or remaining.bit_count() <= best.bit_count():
            continue
        conflicts = _after_removal(table, conflicts, removed, remaining)
        forced_out = 0
        for v in bits(staying):
            forced_out |= conflicts[v]
        if forced_out:
            stack.append((remaining, staying, forced_out, conflicts))
            continue
        v = max(conflicts, key=lambda v: conflicts[v].bit_count())
        if not conflicts[v]:
            best = remaining
        elif _cliques_needed(conflicts, remaining) > best.bit_count():
            stack.append((remaining, staying | (1 << v), conflicts[v], conflicts))  # v stays
            stack.append((remaining, staying, 1 << v, conflicts))  # v is removed
    return list(bits(best))
