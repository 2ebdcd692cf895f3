r"""
Minimum hull sets

A *hull set* is a set whose hull is `V`, and the *hull number* is the minimum size of a
hull set. There are two algorithms. The default, :func:`by_poles`, is the recursion of
:mod:`~sage_tollhull._algorithms.toll.poles`. The other, :func:`by_atoms`, merges atoms
as in [Dou2019]_.

Each algorithm finds a set `S` and disjoint concave sets, whose granularities add up to
a lower bound on the hull number. Before `S` is returned, we verify that it is a hull
set and that its size equals this bound. Then `S` is minimum (Lemma 37).

EXAMPLES::

    sage: from sage_tollhull._algorithms.toll.hull_number import by_atoms, by_poles
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: g = IntegerGraph(7, Graph('F?qbw').edges(labels=False, sort=False))
    sage: by_poles(g), by_atoms(g)[0]
    ([0, 3], [0, 3])
"""

from __future__ import annotations

from ..._kernel import IntegerGraph
from ..tools.errors import failure
from .atoms import family_by_atoms
from .concave_sets import Member, granularity, local_graph
from .hull_pairs import hull_pairs
from .hulls import is_hull_set
from .poles import Certificate, certificate, first_pair


def verified_hull_set(graph: IntegerGraph, vertices: list[int], lower_bound: int) -> list[int]:
    r"""
    Return ``vertices`` in increasing order, after verifying that they are a minimum hull set.

    The caller knows that every hull set has at least ``lower_bound`` vertices. If
    ``vertices`` is not a hull set of exactly this size, then there is a bug, and we
    raise a ``RuntimeError``.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.toll.hull_number import verified_hull_set
        sage: verified_hull_set(IntegerGraph(3, [(0, 1), (1, 2)]), [0, 1], 2)
        Traceback (most recent call last):
        ...
        RuntimeError: sage_tollhull could not verify its hull set. This is a bug: ...
    """
    if len(vertices) != lower_bound or not is_hull_set(graph, vertices):
        raise failure(graph, "hull set")
    return sorted(vertices)


def verified_certificate(graph: IntegerGraph) -> tuple[Certificate, list[int]]:
    r"""
    Return the certificate that the recursion on poles finds, and its verified hull set.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.hull_number import verified_certificate
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: verified_certificate(IntegerGraph(2, []))
        (Certificate(extreme=[0, 1], members=[], selected=[]), [0, 1])
    """
    found = certificate(graph)
    lower_bound = len(found.extreme) + granularity(found.members)
    return found, verified_hull_set(graph, found.extreme + found.selected, lower_bound)


def by_poles(graph: IntegerGraph) -> list[int]:
    r"""
    Return a minimum hull set in increasing order, found by the recursion on poles.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.hull_number import by_poles
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: by_poles(IntegerGraph(4, [(0, 1), (1, 2), (2, 3)]))
        [0, 3]
    """
    return verified_certificate(graph)[1]


def extreme_members(graph: IntegerGraph, extreme: list[int]) -> list[Member]:
    r"""
    Return the members of type 3, given the list of all ``extreme`` vertices.

    These members are cliques whose union is the set of extreme vertices, and no edge
    joins two of them (Theorem 6). So they are the components of the subgraph that the
    extreme vertices induce.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.hull_number import extreme_members
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: extreme_members(IntegerGraph(3, [(0, 2)]), [0, 1, 2])
        [Member(vertices=[0, 2], type=3), Member(vertices=[1], type=3)]
    """
    return [Member(sorted(clique), 3) for clique in graph.components(extreme)]


def certified_by_poles(graph: IntegerGraph) -> tuple[list[int], list[Member]]:
    r"""
    Return a minimum hull set, and disjoint concave sets which prove that it is minimum.

    The concave sets are the members of all three types from the recursion on poles.
    Their granularities add up to the size of the hull set.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.hull_number import certified_by_poles
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: certified_by_poles(IntegerGraph(5, [(0, 1), (1, 2), (2, 3), (3, 0), (0, 4)]))
        ([2, 4], [Member(vertices=[1, 2, 3], type=1), Member(vertices=[4], type=3)])
    """
    found, hull_set = verified_certificate(graph)
    others = [Member(sorted(member.vertices), member.type) for member in found.members]
    return hull_set, sorted(extreme_members(graph, found.extreme) + others)


def by_atoms(graph: IntegerGraph) -> tuple[list[int], list[Member]]:
    r"""
    Return a minimum hull set and the characteristic family, found by merging atoms.

    The hull set contains each set of type 3 in the family. For every other set of the
    family, we find a hull set of two vertices in its local graph, and take these
    vertices without the anchor (Theorem 23).

    EXAMPLES::

        sage: from sage_tollhull._algorithms.toll.hull_number import by_atoms
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: by_atoms(IntegerGraph(6, Graph('ECro').edges(labels=False, sort=False)))[0]
        [2, 4]
    """
    family = family_by_atoms(graph)
    vertices = []
    for member in family:
        if member.type == 3:
            vertices += member.vertices
            continue
        local = local_graph(graph, member)
        # A pair always exists. If a bug hides it, nothing is added and the verification fails.
        vertices += local.lift(next(hull_pairs(local, first_pair(local)), ()))
    return verified_hull_set(graph, vertices, granularity(family)), family
