r"""
Concave sets, and their local graphs

A set `C` is *concave* if `V - C` is convex. Then no interval between two vertices
outside `C` contains a vertex of `C`, so every hull set has a vertex in `C`, unless `C`
is empty. A connected concave set has a *type* and a *granularity*:

- type 1 and granularity 1, if `C` is not a module;
- type 2 and granularity 2, if `C` is a module and `N[C]` is not a clique;
- type 3 and granularity `|C|`, if `N[C]` is a clique.

The granularity is a lower bound on the number of vertices that a hull set has in `C`
(Lemma 2(i)). The recursion for the hull number returns disjoint connected concave sets,
its *members*, whose granularities add up to the hull number (Theorem 6).

Which vertices of a member `C` a minimum hull set or toll set may use depends only on
the *local graph* of `C` (Theorem 7). For type 2, the local graph is `G[C]`. For type 1,
it is `G[N[C]]` together with a new vertex, the *anchor*. The neighborhood of the anchor
is `N(C)`, and the anchor stands for the rest of `G`.

EXAMPLES::

    sage: from sage_tollhull._algorithms.toll.concave_sets import Member
    sage: Member([4, 5, 6], 3).granularity
    3
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from ..._kernel import IntegerGraph
from ..tools.subgraphs import induced_subgraph


class Member(NamedTuple):
    r"""
    A connected concave set, as the list of its ``vertices`` and its ``type``.

    This class represents both the members of a certificate and the sets of the
    characteristic family. The public functions convert it to a ``ConcaveSet``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.poles import certificate
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: certificate(IntegerGraph(4, [(0, 1), (1, 2), (2, 3), (3, 0)])).members
        [Member(vertices=[0, 1, 2, 3], type=2)]
    """

    vertices: list[int]
    type: int

    @property
    def granularity(self) -> int:
        r"""
        Return the granularity: every hull set has at least this many vertices in the set.

        EXAMPLES::

            sage: from sage_tollhull._algorithms.toll.concave_sets import Member
            sage: [Member([0, 1, 2, 3], t).granularity for t in (1, 2, 3)]
            [1, 2, 4]
        """
        return len(self.vertices) if self.type == 3 else self.type


def granularity(members: Iterable[Member]) -> int:
    r"""
    Return the sum of the granularities of ``members``.

    If the sets are disjoint, this sum is a lower bound on the hull number (Lemma 37).

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.concave_sets import Member, granularity
        sage: granularity([Member([0, 1, 2], 3), Member([5, 6], 1)])
        4
    """
    return sum([member.granularity for member in members])


class LocalGraph(NamedTuple):
    r"""
    The local graph of a member `C` of type 1 or 2.

    The fields are:

    - ``graph`` -- the local graph, with its own numbering of the vertices. The vertices
      of `C` come first. For type 1, they are followed by `N(C)` and then by the anchor.
    - ``vertices`` -- for each vertex of ``graph`` other than the anchor, its number in
      `G`
    - ``anchor`` -- the number of the anchor in ``graph``, or ``None`` for type 2

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.concave_sets import Member, local_graph
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: house = IntegerGraph(5, graphs.HouseGraph().edges(labels=False, sort=False))
        sage: floor = local_graph(house, Member([0, 1], 1))
        sage: floor.vertices, floor.graph.neighborhood([floor.anchor])
        ([0, 1, 2, 3], [2, 3])
    """

    graph: IntegerGraph
    vertices: list[int]
    anchor: int | None

    @property
    def anchors(self) -> list[int]:
        r"""
        Return ``[anchor]``, or the empty list if there is no anchor.

        EXAMPLES::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: from sage_tollhull._algorithms.toll.concave_sets import LocalGraph
            sage: LocalGraph(IntegerGraph(3, []), [5, 7], 2).anchors
            [2]
        """
        return [] if self.anchor is None else [self.anchor]

    def lift(self, vertices: Iterable[int]) -> list[int]:
        r"""
        Return the numbers in `G` of these ``vertices`` of the local graph, omitting the anchor.

        EXAMPLES::

            sage: from sage_tollhull._kernel import IntegerGraph
            sage: from sage_tollhull._algorithms.toll.concave_sets import LocalGraph
            sage: LocalGraph(IntegerGraph(3, []), [5, 7], 2).lift([2, 1])
            [7]
        """
        return [self.vertices[v] for v in vertices if v != self.anchor]


def local_graph(graph: IntegerGraph, member: Member) -> LocalGraph:
    r"""
    Return the local graph of ``member``, which has type 1 or 2.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.toll.concave_sets import Member, local_graph
        sage: g = IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 4)])
        sage: local = local_graph(g, Member([3, 4], 1))
        sage: local.vertices, local.anchor, local.graph.edges()
        ([3, 4, 2], 3, [(0, 1), (0, 2), (2, 3)])
    """
    if member.type == 2:
        return LocalGraph(induced_subgraph(graph, member.vertices), member.vertices, None)
    vertices = member.vertices + graph.neighborhood(member.vertices)
    anchor = len(vertices)
    edges = graph.edges(vertices) + [(v, anchor) for v in range(len(member.vertices), anchor)]
    return LocalGraph(IntegerGraph(anchor + 1, edges), vertices, anchor)
