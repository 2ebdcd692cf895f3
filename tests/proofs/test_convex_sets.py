"""Lemmas 15 and 31, and Theorem 32."""

from math import comb

import networkx as nx
import pytest

from .terms import Small, connected_up_to, not_complete_up_to, subsets

pytestmark = pytest.mark.slow


def test_lemma_15_in_both_convexities():
    for G in connected_up_to(7):
        cliques = set(filter(G.is_clique, subsets(G.V))) - {G.V}
        if all(G.is_connected(G.V - B) for B in cliques):
            assert G.convex_sets() == G.weak.convex_sets() == cliques | {G.V}


def test_lemma_31():
    cases = set()
    for G in not_complete_up_to(7):
        good = frozenset(filter(G.is_good, G.V))
        separators = [B for B in G.cliques if not G.is_connected(G.V - B)]
        settled = any(G.is_connected(A) and G.closed(A) == G.V for A in subsets(good))
        assert not any(B & good for B in separators) and not (settled and separators)
        cases.add((settled, bool(separators)))
    assert cases == {(True, False), (False, False), (False, True)}


def segments(T):
    """The paths between vertices of degree other than 2, with none of those inside."""
    stops = [v for v in T if T.degree(v) != 2]
    paths = [nx.shortest_path(T, u, v) for u in stops for v in stops if u < v]
    return {frozenset(P) for P in paths if all(T.degree(v) == 2 for v in P[1:-1])}


def maximal(sets):
    return {S for S in sets if not any(S < T for T in sets)}


def test_theorem_32():
    branched = 0
    for T in (T for n in range(3, 11) for T in nx.nonisomorphic_trees(n)):
        G, inner = Small(T), T.subgraph(v for v in T if T.degree(v) > 1)
        farthest = {v for root in T for v in list(nx.bfs_layers(T, root))[-1]}
        if len(segments(T)) == 1:
            assert farthest <= G.weak.extreme_vertices()
        else:
            assert maximal(G.weak.convex_sets() - {G.V}) == segments(T)
        if len(segments(inner)) < 2:
            assert farthest <= G.extreme_vertices()
            continue
        branched += 1
        closed = {G.closed(P) for P in segments(inner)}
        assert maximal(G.convex_sets() - {G.V}) == closed
        count = comb(len(T) - 1, 2) - sum(comb(len(S) - 1, 2) for S in closed)
        count += sum((d - 1) * comb(T.degree(v), 2) for v, d in inner.degree if d > 2)
        assert (G.h, len(G.hull_sets)) == (2, count)
    assert branched == 1 + 3 + 11 + 34
