r"""
Weakly toll intervals and walks

A *detour* at `x` is a component of `G - N[x]` that shares a neighbor with that
of the other endpoint. An interval is the toll interval with the detours at both
endpoints (Lemma 16).

EXAMPLES::

    sage: from sage_tollhull._algorithms.weakly.intervals import interval
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: interval(IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (1, 4)]), [0, 3])
    [0, 1, 2, 3, 4]
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from ..._kernel import IntegerGraph, pair_interval, shortest_path
from ..toll import intervals
from ..tools.subgraphs import components_beyond, induced_subgraph
from .hulls import hull


def _detours(graph: IntegerGraph, x: int, endpoints: set[int]) -> Iterator[list[int]]:
    r"""
    Yield the components of `G - N[x]` that are detours on the way to one of ``endpoints``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly.intervals import _detours
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: list(_detours(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)]), 1, {1, 2}))
        [[3]]
    """
    parts = components_beyond(graph, [x])
    if len(parts) < 2:
        return
    borders = [graph.neighborhood(part) for part in parts]
    goals = [not endpoints.isdisjoint(part) for part in parts]
    goals_at: Counter[int] = Counter()  # how many parts with an endpoint each gate leads to
    for gates, is_goal in zip(borders, goals, strict=True):
        if is_goal:
            goals_at.update(gates)
    for part, gates, is_goal in zip(parts, borders, goals, strict=True):
        itself = 1 if is_goal else 0  # a part is no detour on the way to itself
        if any(goals_at[gate] > itself for gate in gates):
            yield part


def interval(graph: IntegerGraph, vertices: list[int]) -> list[int]:
    r"""
    Return the interval of the distinct ``vertices``, in increasing order (Lemma 16).

    This takes at most one search from each of them.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly.intervals import interval
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: interval(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)]), [1, 2])
        [0, 1, 2, 3]
    """
    covered = set(intervals.interval(graph, vertices))
    endpoints = set(vertices)
    most = graph.order
    for i, x in enumerate(intervals.without_surplus_twins(graph, vertices)):
        if i == 2:  # the hull costs about as much as a search
            most = len(hull(graph, vertices))
        if len(covered) == most:
            break
        covered.update(*_detours(graph, x, endpoints))
    return sorted(covered)


def walk(graph: IntegerGraph, x: int, y: int, through: int | None) -> list[int] | None:
    r"""
    Return a weakly toll walk from ``x`` to ``y`` that visits ``through``, or ``None``.

    It is a tolled walk, with a detour from one of its gates if need be.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly.intervals import walk
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: g = IntegerGraph(5, [(0, 1), (1, 2), (1, 3), (2, 4)])
        sage: walk(g, 0, 2, 3), walk(g, 0, 2, 4)
        ([0, 1, 3, 1, 2], None)
    """
    if (tolled := intervals.walk(graph, x, y, through)) or through is None or x == y:
        return tolled
    # What is left of the interval is in components that hang on a gate (Lemma 16).
    part = next((part for part in components_beyond(graph, [x, y]) if through in part), [])
    gates = set(pair_interval(graph, x, y)).intersection(graph.neighborhood(part))
    if not gates:
        return None
    gate = min(gates)
    region = [gate, *part]
    way_out = shortest_path(induced_subgraph(graph, region), 0, region.index(through)) or []
    detour = [region[v] for v in way_out + way_out[-2::-1]]
    tolled = intervals.walk(graph, x, y, gate) or []
    place = tolled.index(gate)
    return tolled[:place] + detour + tolled[place + 1 :]
