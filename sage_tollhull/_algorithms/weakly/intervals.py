r"""
Weakly toll intervals and walks

For non-adjacent `x` and `y`, a *detour* at `x` is a component of `G - N[x]` that does
not contain `y`, but has a common neighbor with the component that does. A weakly toll
walk can use this common neighbor as its gate, and visit the detour from there. The
weakly toll interval of `x` and `y` is their toll interval together with the detours at
`x` and at `y` (Lemma 16).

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
    Yield the components of `G - N[x]` that are detours at ``x`` for some `y` in ``endpoints``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly.intervals import _detours
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: list(_detours(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)]), 1, {1, 2}))
        [[3]]
    """
    components = components_beyond(graph, [x])
    if len(components) < 2:
        return
    neighborhoods = [graph.neighborhood(component) for component in components]
    goals = [not endpoints.isdisjoint(component) for component in components]
    # For each neighbor of x, the number of components adjacent to it that contain an endpoint.
    goals_at: Counter[int] = Counter()
    for gates, is_goal in zip(neighborhoods, goals, strict=True):
        if is_goal:
            goals_at.update(gates)
    for component, gates, is_goal in zip(components, neighborhoods, goals, strict=True):
        itself = 1 if is_goal else 0  # the endpoint must lie in a different component
        if any(goals_at[gate] > itself for gate in gates):
            yield component


def interval(graph: IntegerGraph, vertices: list[int]) -> list[int]:
    r"""
    Return the weakly toll interval of the distinct ``vertices``, in increasing order.

    We add the detours at each vertex to the toll interval (Lemma 16), which takes at
    most one graph search for each vertex. We stop early if the result already equals
    the hull.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly.intervals import interval
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: interval(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)]), [1, 2])
        [0, 1, 2, 3]
    """
    covered = set(intervals.interval(graph, vertices))
    endpoints = set(vertices)
    upper_bound = graph.order
    for i, x in enumerate(intervals.without_surplus_twins(graph, vertices)):
        if i == 2:  # for a pair, computing the hull would cost more time than it can save
            upper_bound = len(hull(graph, vertices))
        if len(covered) == upper_bound:
            break
        covered.update(*_detours(graph, x, endpoints))
    return sorted(covered)


def walk(graph: IntegerGraph, x: int, y: int, through: int | None) -> list[int] | None:
    r"""
    Return a weakly toll walk from ``x`` to ``y`` that visits ``through``, or ``None``.

    If no tolled walk visits ``through``, we take a tolled walk through a suitable gate,
    and insert a path from this gate to ``through`` and back.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.weakly.intervals import walk
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: g = IntegerGraph(5, [(0, 1), (1, 2), (1, 3), (2, 4)])
        sage: walk(g, 0, 2, 3), walk(g, 0, 2, 4)
        ([0, 1, 3, 1, 2], None)
    """
    if (tolled := intervals.walk(graph, x, y, through)) or through is None or x == y:
        return tolled
    # The rest of the interval consists of the components of G - N[x] - N[y] that have a neighbor
    # in the toll interval (Lemma 16).
    component = next((C for C in components_beyond(graph, [x, y]) if through in C), [])
    gates = set(pair_interval(graph, x, y)).intersection(graph.neighborhood(component))
    if not gates:
        return None
    gate = min(gates)
    region = [gate, *component]
    way_out = shortest_path(induced_subgraph(graph, region), 0, region.index(through)) or []
    detour = [region[v] for v in way_out + way_out[-2::-1]]
    tolled = intervals.walk(graph, x, y, gate) or []
    place = tolled.index(gate)
    return tolled[:place] + detour + tolled[place + 1 :]
