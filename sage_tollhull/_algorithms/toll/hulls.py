r"""
Hulls, and the test for convexity

A set `H` is *convex* if it contains `[x, y]` for all `x, y \in H`. The *hull* of a set
is the smallest convex set that contains it. The *gaps* of `H` are the components of
`G - H`, and a pair `x, y \in H` *enters* a gap `C` if `[x, y]` contains a vertex of
`C`.

To compute a hull without trying all pairs, we grow `H` in two stages.

- If `N(C)` is not a clique for some gap `C`, then two non-adjacent vertices of `N(C)`
  are joined by an induced path through `C`, and so enter `C` (Lemma 2(f)). The first
  stage adds such intervals to `H`, until `N(C)` is a clique for every gap `C`.
- From then on, an interval between two vertices of `H` contains either all of a gap `C`
  or none of it. Which of the two happens depends only on `G[H]` and `N(C)` (Lemma 13).
  The second stage adds whole gaps to `H`, until no pair enters a gap.

A vertex is added only if it lies on a tolled walk between two vertices that are already
in `H`. An error in the lemmas that choose the pairs could therefore make the computed
hull too small, but never too large. So :func:`is_hull_set` cannot wrongly answer yes.

Throughout this file, the bytearray ``inside`` represents `H`: ``inside[v]`` is 1 if
`v \in H`, and 0 otherwise.

EXAMPLES::

    sage: from sage_tollhull._algorithms.toll.hulls import hull
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: hull(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]), [0, 2])
    [0, 1, 2]
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from ..._kernel import IntegerGraph, absorb, entering_pair, pair_interval, pieces
from ..tools.masks import flagged, ones, zeros
from .poles import Poles, poles


class Gap(NamedTuple):
    r"""
    A component `C` of `G - H`, as the lists ``vertices`` for `C` and ``neighbors`` for `N(C)`.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.hulls import _close_under_induced_paths
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: g = IntegerGraph(4, [(0, 1), (1, 2), (2, 3)])
        sage: _close_under_induced_paths(g, bytearray([0, 1, 1, 0]))
        [Gap(vertices=[3], neighbors=[2]), Gap(vertices=[0], neighbors=[1])]
    """

    vertices: list[int]
    neighbors: list[int]


def _interval_across_gap(graph: IntegerGraph, gap: Gap) -> list[int]:
    r"""
    Return a part of an interval that enters the ``gap`` `C`, or ``[]`` if `N(C)` is a clique.

    The list starts with two non-adjacent vertices `x, y \in N(C)`, and continues with
    the other vertices of their interval in `G[C + x + y]`. There is at least one other
    vertex, because an induced path joins `x` to `y` through `C` (Lemma 2(f)).

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.hulls import Gap, _interval_across_gap
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: _interval_across_gap(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]), Gap([1, 2], [0, 3]))
        [0, 3, 1, 2]
    """
    pair = graph.nonadjacent_pair(gap.neighbors)
    return [] if pair is None else pair_interval(graph, *pair, [*pair, *gap.vertices])


def _close_under_induced_paths(graph: IntegerGraph, inside: bytearray) -> list[Gap]:
    r"""
    Run the first stage: grow `H` within its hull until `N(C)` is a clique for every gap `C`.

    This changes ``inside``, and returns the gaps that remain. A gap without neighbors
    is left out, since no pair can enter it.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.hulls import _close_under_induced_paths
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: g = IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 4)])
        sage: _close_under_induced_paths(g, bytearray([1, 0, 0, 1, 0]))
        [Gap(vertices=[4], neighbors=[3])]
    """
    closed = []
    pending = graph.components(zeros(inside))
    while pending:
        vertices = pending.pop()
        gap = Gap(vertices, graph.neighborhood(vertices))
        if across := _interval_across_gap(graph, gap):
            # This also adds some vertices that have two non-adjacent neighbors in H.
            absorb(graph, inside, across)
            pending += graph.components([v for v in vertices if not inside[v]])
        elif gap.neighbors:
            closed.append(gap)
    return closed


def _candidate_pairs(
    graph: IntegerGraph, core: list[int], two_poles: Poles, gaps: list[Gap], inside: bytearray
) -> Iterator[tuple[int, int]]:
    r"""
    Yield a few pairs of vertices of ``core`` that are enough to enter the ``gaps``.

    Every gap that is entered by a pair of ``core`` is entered by one of these pairs,
    except that pairs with both vertices in the same pole are left to the caller.

    The first pair has one vertex in each pole, and often enters most of the gaps. For
    the gaps that remain, we shrink both poles to single vertices, which does not change
    whether a pair enters a gap (Lemma 14(c)). For each gap, one lexicographic search
    then finds a pair that enters it, if there is one (Lemma 3).

    INPUT:

    - ``core`` -- a connected subset of `H` that is not a clique
    - ``two_poles`` -- poles of the subgraph induced by ``core``
    - ``gaps`` -- gaps of `H` that have a neighbor in ``core``
    - ``inside`` -- the set `H`. The caller adds the interval of each pair to `H` before
      it asks for the next pair, so that gaps which have been entered are skipped.

    EXAMPLES:

    In this tree, the interval of the poles 2 and 4 does not contain the leaf 7. A second
    pair enters that gap::

        sage: from sage_tollhull._algorithms.toll.hulls import Gap, _candidate_pairs
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: g = IntegerGraph(8, [(0, 1), (1, 2), (0, 3), (3, 4), (0, 5), (5, 6), (1, 7)])
        sage: core, inside = list(range(7)), bytearray([1] * 7 + [0])
        sage: list(_candidate_pairs(g, core, ([2], [4]), [Gap([7], [1])], inside))
        [(2, 4), (4, 6)]
    """
    first, second = two_poles
    yield first[0], second[0]
    gaps = [gap for gap in gaps if not inside[gap.vertices[0]]]
    if not gaps:
        return
    representative = {v: pole[0] for pole in two_poles for v in pole}
    dropped = first[1:] + second[1:]
    in_core = set(core)
    tested = set()  # gaps with the same neighbors are entered by the same pairs
    for gap in gaps:
        clique = frozenset(representative.get(v, v) for v in gap.neighbors if v in in_core)
        if not inside[gap.vertices[0]] and clique not in tested:
            tested.add(clique)
            pair = entering_pair(graph, sorted(clique), core, dropped)
            if pair is not None:
                yield pair


def _enter_gaps(
    graph: IntegerGraph, inside: bytearray, gaps: list[Gap]
) -> Iterator[tuple[int, int, int]]:
    r"""
    Run one round of the second stage: add to `H` the ``gaps`` that a pair of `H` enters.

    The neighborhood of each gap must be a clique. Whenever the interval of a pair
    `x, y` adds vertices to ``inside``, this yields `(x, y, v)`, where `v` is one of the
    new vertices. So a test for convexity can stop at the first triple.

    Only the pairs of the initial set `H` are considered. We find them by a recursion on
    poles, like the recursion of
    :func:`~sage_tollhull._algorithms.toll.poles.certificate`.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.hulls import Gap, _enter_gaps
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: g = IntegerGraph(6, [(0, 1), (1, 2), (2, 3), (3, 4), (2, 5)])
        sage: list(_enter_gaps(g, bytearray([1, 1, 1, 1, 1, 0]), [Gap([5], [2])]))
        [(4, 0, 5)]
    """
    gaps_at = defaultdict(list)  # for each vertex, the indices of the gaps adjacent to it
    for i, gap in enumerate(gaps):
        for v in gap.neighbors:
            gaps_at[v].append(i)
    # Deleting universal vertices and taking components splits G[H] into cliques and cores.
    # The two vertices of a pair that enters a gap lie in the same core (Lemma 14(a) and (b)).
    cores = pieces(graph, ones(inside))[1]
    while cores:
        core = cores.pop()
        touched: set[int] = set()
        for v in gaps_at.keys() & core:
            touched.update(gaps_at[v])
        near = [gaps[i] for i in sorted(touched) if not inside[gaps[i].vertices[0]]]
        if not near:
            continue
        region = core + [v for gap in near for v in gap.vertices]
        two_poles = poles(graph, core)
        for x, y in _candidate_pairs(graph, core, two_poles, near, inside):
            new = [v for v in pair_interval(graph, x, y, region) if not inside[v]]
            for v in new:
                inside[v] = 1
            if new:
                yield x, y, new[0]
        # The pairs inside one pole remain. A pole is a module, so they can be found by the same
        # search in the subgraph that the pole induces (Lemma 14(b)).
        for pole in two_poles:
            cores += pieces(graph, pole)[1]


def hull_flags(graph: IntegerGraph, vertices: list[int]) -> bytearray:
    r"""
    Return a bytearray whose entry `v` is 1 if `v` is in the hull of ``vertices``, and 0 otherwise.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.hulls import hull_flags
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: list(hull_flags(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]), [1, 3]))
        [0, 1, 1, 1]
    """
    inside = bytearray(graph.order)
    # The interval of a pair is often most of its hull, and is found without listing any gaps.
    if len(vertices) == 2:
        vertices = pair_interval(graph, vertices[0], vertices[1])
    absorb(graph, inside, vertices)
    gaps = _close_under_induced_paths(graph, inside) if 0 in inside else []
    # The vertices of an added gap form new pairs, which may enter further gaps.
    while gaps:
        entering = list(_enter_gaps(graph, inside, gaps))  # this adds the gaps to inside
        if not entering:
            break
        gaps = [gap for gap in gaps if not inside[gap.vertices[0]]]
    return inside


def hull(graph: IntegerGraph, vertices: list[int]) -> list[int]:
    r"""
    Return the hull of ``vertices``, in increasing order.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.hulls import hull
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: hull(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]), [3, 1])
        [1, 2, 3]
    """
    return ones(hull_flags(graph, vertices))


def is_hull_set(graph: IntegerGraph, vertices: list[int]) -> bool:
    r"""
    Return whether the hull of ``vertices`` is the whole graph.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.hulls import is_hull_set
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: g = IntegerGraph(3, [(0, 1), (1, 2)])
        sage: is_hull_set(g, [0, 2]), is_hull_set(g, [0, 1])
        (True, False)
    """
    return 0 not in hull_flags(graph, vertices)


def escape(graph: IntegerGraph, vertices: list[int]) -> tuple[int, int, int] | None:
    r"""
    Return a proof that the set `S` of ``vertices`` is not convex, or ``None`` if it is convex.

    The proof is a triple `(x, y, v)` with `x, y \in S` and `v \in [x, y] - S`. We run
    the two stages of the hull only until they find the first new vertex.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.hulls import escape
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: g = IntegerGraph(3, [(0, 1), (1, 2)])
        sage: escape(g, [0, 2]), escape(g, [0, 1])
        ((0, 2, 1), None)
    """
    inside = flagged(vertices, graph.order)
    gaps = []
    for component in graph.components(zeros(inside)):
        gaps.append(Gap(component, graph.neighborhood(component)))
        if across := _interval_across_gap(graph, gaps[-1]):
            return across[0], across[1], across[2]
    return next(_enter_gaps(graph, inside, gaps), None)
