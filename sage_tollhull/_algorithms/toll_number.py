r"""
Minimum toll sets

A *toll set* is a set whose pairs' intervals cover the graph, and the *toll
number* is the least size of one. A minimum toll set consists of the extreme
vertices and a minimum toll set of each local graph of the bounds, less the
anchors (Theorem 6 of the manual).

A local graph needs from 2 to 6 vertices. Sets of two and three are looked for
directly, since an integer program is slow to rule them out. The rest is left
to Sage's ``MixedIntegerLinearProgram``.

EXAMPLES::

    sage: from sage_tollhull._kernel import IntegerGraph
    sage: from sage_tollhull._algorithms.toll_number import minimum_toll_set
    sage: minimum_toll_set(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]))
    [0, 3]
"""

from __future__ import annotations

from collections import defaultdict
from itertools import combinations
from typing import Any

from .._host.child import in_child
from .._host.sage import from_sage, missing
from .._kernel import IntegerGraph, pair_interval
from .intervals import interval
from .members import LocalGraph, local_graph
from .poles import bounds
from .selections import first_pair
from .tables import SideTable, bits
from .verification import failure

#: The most vertices of a member in which a toll set is searched for.
SEARCH_LIMIT = 500


def _new_program(solver: Any) -> Any:
    r"""
    Return an empty minimization problem for ``solver``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll_number import _new_program
        sage: _new_program('GLPK').number_of_constraints()
        0
    """
    program = from_sage("MixedIntegerLinearProgram")
    try:
        return program(maximization=False, solver=solver)
    except ImportError as error:
        if solver is not None:
            raise
        raise missing("an integer programming solver", "passagemath-polyhedra") from error


def _small_toll_set(intervals: list[list[int]]) -> list[int] | None:
    r"""
    Return a least toll set if it has two or three vertices, given all ``intervals``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll_number import _small_toll_set
        sage: _small_toll_set([[1, 3, 7], [3, 2, 6], [7, 6, 4]])
        [0, 2]
    """
    everything = (1 << len(intervals)) - 1
    for x, row in enumerate(intervals):
        if everything in row:
            return [x, row.index(everything)]
    for x, y in combinations(range(len(intervals)), 2):
        at_x, at_y, both = intervals[x], intervals[y], intervals[x][y]
        for z in range(y + 1, len(intervals)):
            if both | at_x[z] | at_y[z] == everything:
                return [x, y, z]
    return None


def _require_cover(program: Any, chosen: Any, intervals: list[list[int]], v: int) -> None:
    r"""
    Add the constraint that ``v`` is ``chosen`` or lies between two chosen vertices.

    The pairs that cover `v` are the edges of a graph, and a fractional matching
    of it must reach 1. That is much tighter than one variable for each pair.
    Vertices with the same partners share their variables.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll_number import _new_program, _require_cover
        sage: p = _new_program(None); x = p.new_variable(binary=True)
        sage: _require_cover(p, x, [[1, 3, 7], [3, 2, 6], [7, 6, 4]], 1)
        sage: p.add_constraint(x[1] == 0); p.set_objective(x[0] + x[2]); p.solve()
        2.0
    """
    alike = defaultdict(list)
    for x, row in enumerate(intervals):
        partners = frozenset(y for y, mask in enumerate(row) if mask >> v & 1 and y != v)
        if partners and x != v:
            alike[partners].append(x)
    matched = program.new_variable(nonnegative=True)
    edges = []
    edges_at = defaultdict(list)
    for (partners, xs), (_, ys) in combinations(alike.items(), 2):
        if ys[0] in partners:
            edges.append(matched[xs[0], ys[0]])
            edges_at[xs[0]].append(edges[-1])
            edges_at[ys[0]].append(edges[-1])
    for xs in alike.values():
        program.add_constraint(program.sum(edges_at[xs[0]]) <= program.sum(chosen[x] for x in xs))
    program.add_constraint(program.sum([chosen[v], *edges]) >= 1)


def _solve(program: Any, intervals: list[list[int]], verbose: int) -> list[int]:
    r"""
    Return a least toll set of four or more vertices, using the empty ``program``.

    It starts without covering constraints. Each solution that misses some
    vertices adds the one for the vertex that the fewest pairs cover.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll_number import _new_program, _solve
        sage: complete = [[int(1 << x | 1 << y) for y in range(5)] for x in range(5)]
        sage: _solve(_new_program(None), complete, 0)
        [0, 1, 2, 3, 4]
    """
    vertices = range(len(intervals))
    covers = [sum(mask >> v & 1 for row in intervals for mask in row) for v in vertices]
    chosen = program.new_variable(binary=True)
    size = program.sum(chosen[v] for v in vertices)
    program.set_objective(size)
    program.add_constraint(size >= 4)
    while True:
        program.solve(log=verbose)
        values = program.get_values(chosen)
        found = [v for v in vertices if values[v] > 0.5]
        missed = (1 << len(intervals)) - 1
        for x, y in combinations(found, 2):
            missed &= ~intervals[x][y]
        if not missed:
            return found
        program.add_constraint(size >= len(found))
        _require_cover(program, chosen, intervals, min(bits(missed), key=covers.__getitem__))


def _search(local: LocalGraph, solver: Any, verbose: int) -> list[int]:
    r"""
    Return a minimum toll set of a local graph.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.members import LocalGraph
        sage: from sage_tollhull._algorithms.toll_number import _search
        sage: g = IntegerGraph(8, [(u, v) for u in range(4) for v in range(4, 8)])
        sage: len(_search(LocalGraph(g, list(range(8)), None), None, 0))
        4
    """
    vertices = range(local.graph.order)
    table = SideTable(local.graph)
    intervals = [[table.interval(x, y) for y in vertices] for x in vertices]
    if small := _small_toll_set(intervals):
        return small
    program = _new_program(solver)
    return in_child(lambda: _solve(program, intervals, verbose))


def minimum_toll_set(graph: IntegerGraph, solver: Any = None, verbose: int = 0) -> list[int]:
    r"""
    Return a verified minimum toll set, in increasing order.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.toll_number import minimum_toll_set
        sage: g = IntegerGraph(6, [(u, v) for u in range(3) for v in range(3, 6)])
        sage: minimum_toll_set(g)
        [0, 1, 2]
    """
    if solver is not None:
        _new_program(solver)  # a misspelled solver is an error even where none is needed
    found = bounds(graph)
    vertices = list(found.extreme)
    unsettled = []
    for member in found.members:
        local = local_graph(graph, member)
        pair = first_pair(local)
        if len(pair_interval(local.graph, *pair)) == local.graph.order:
            vertices += local.lift(pair)
        elif local.graph.order <= SEARCH_LIMIT:
            unsettled.append(local)
        else:
            raise ValueError(
                f"the toll number needs a search among {local.graph.order} vertices "
                f"of this graph, and the limit is {SEARCH_LIMIT}"
            )
    for local in unsettled:
        vertices += local.lift(_search(local, solver, verbose))
    if len(interval(graph, vertices)) < graph.order:
        raise failure(graph, "toll set")
    return sorted(vertices)
