"""Lemmas 16 and 17, Theorems 18 and 19, and Lemma 34 in weakly toll convexity."""

from itertools import product

import networkx as nx
import pytest

from .terms import connected_up_to, graphs_up_to, not_complete_up_to, subsets

pytestmark = pytest.mark.slow


def detours(G, x, y):
    parts = G.components(G.V - G.closed([x]))
    return [D for D in parts if y not in D and G.N(D) & G.R(x, y)]


def wide_side(G, x, y):
    return G.R(x, y).union(*detours(G, x, y))


def test_lemma_16():
    for G in graphs_up_to(7):
        for x, y in G.apart(G.V):
            toll = G.interval([x, y])
            beside = [D for D in G.components(G.V - G.closed([x, y])) if G.N(D) & toll]
            first = toll.union(*detours(G, x, y), *detours(G, y, x))
            assert first == toll.union(*beside) == G.weak.interval([x, y])
            assert first == {x, y} | wide_side(G, x, y) & wide_side(G, y, x)


def test_lemma_17():
    for G in connected_up_to(7):
        claw = G.has_claw(G.V)
        for c in G.V:
            cliques = all(map(G.is_clique, nx.bfs_layers(G.graph, c)))
            assert G.weak.is_concave([c]) == (cliques and not claw)
            assert G.weak.is_concave([c]) or claw or not G.is_concave([c])


def test_theorem_18():
    for G in connected_up_to(7):
        for H in G.convex_sets() - {G.V}:
            assert (G.weak.interval(H) == H) == (not any(G.has_claw(H | {c}) for c in G.N(H)))
    for G in connected_up_to(6):
        assert all(G.weak.hull(S) in (G.hull(S), G.V) for S in subsets(G.V))


def test_the_short_test_of_a_weak_hull():
    outcomes = set()
    for G in connected_up_to(7):
        for H in (H for H in G.convex_sets() if not G.has_claw(H)):
            for c in G.N(H):
                second = G.N(G.adjacent[c] & H) & H
                assert G.has_claw(H | {c}) != G.is_clique(second)
                outcomes.add(G.is_clique(second))
    assert outcomes == {False, True}


def test_theorem_19():
    for G in not_complete_up_to(7):
        extreme, least = G.weak.extreme_vertices(), G.weak.minimum_hull_sets()
        for poles in G.poles:
            held = [P for P in poles if P <= extreme]
            assert extreme == frozenset().union(*held) and all(map(G.is_clique, held))
            others = [P - G.on(P).universal or P for P in poles if P not in held]
            assert all(extreme.union(chosen) in least for chosen in product(*others))
            assert {len(S) for S in least} == {len(extreme) + 2 - len(held)}


def test_lemma_34():
    met = 0
    for G in graphs_up_to(6):
        twins = {x: {y for y in G.V - {x} if G.N([x]) - {y} == G.N([y]) - {x}} for x in G.V}
        for T in subsets(G.V):
            for surplus in subsets([x for x in G.V - T if len(twins[x] & T) >= 2], 1):
                assert G.weak.interval(T | surplus) == surplus | G.weak.interval(T)
                met += 1
    assert met > 50
