"""The parts of Lemmas 2 and 3 that Lean does not state, and the remarks on Lemmas 3 and 13."""

from itertools import combinations, combinations_with_replacement, permutations, product

import networkx as nx
import pytest

from .terms import Small, graphs_up_to, subsets

pytestmark = pytest.mark.slow


def pairs(X):
    return combinations_with_replacement(X, 2)


def test_lemma_2_a_to_d():
    for G in graphs_up_to(6):
        for M in G.modules:
            for pair in G.apart(M):
                assert G.interval(pair) == G.on(M).interval(pair) | G.N(M)
            for y in G.V - M:
                (rest,) = {G.interval([x, y]) - {x} for x in M}
                assert not rest & M
            for pair in pairs(G.V - M):
                assert G.interval(pair) & M in (M, set())
            F = G.shrunk(M)
            for pair in pairs(F.V):
                assert F.interval(pair) == G.interval(pair) & F.V


def test_lemma_2_e():
    for G in graphs_up_to(6):
        for M in filter(G.is_concave, G.modules):
            assert G.is_clique(G.N(M)) and G.interval(G.closed(M)) == G.closed(M)
            for S in subsets(G.V):
                assert G.interval(S) & M == G.on(M).interval(S & M)
                assert G.hull(S) & M == G.on(M).hull(S & M)
            assert all(G.is_concave(C) == G.on(M).is_concave(C) for C in subsets(M))


def test_lemma_2_g_and_the_last_sentence_of_h():
    for G in graphs_up_to(6):
        for C in (C for C in G.connected_sets if G.is_clique(G.N(C))):
            rest = G.on(G.V - C)
            for x, y in pairs(rest.V):
                interval = G.interval([x, y])
                assert interval - C == rest.interval([x, y])
                assert not interval & C or (interval >= G.closed(C) and not G.N(C) & {x, y})


def searches(G, blocks):
    """The blocks in the order of their removal, for every order of the splits."""
    if not blocks:
        yield []
        return
    outcomes = set()
    for order in permutations(blocks[0]):
        rest = blocks[1:]
        for v in order:
            rest = [part for B in rest for part in (B & G.adjacent[v], B - G.adjacent[v]) if part]
        outcomes.add(tuple(rest))
    for rest in outcomes:
        yield from ([blocks[0], *later] for later in searches(G, rest))


def test_lemma_3_a():
    for G in graphs_up_to(6)[1:]:
        for c in G.V:
            for blocks in searches(G, [frozenset([c]), G.V - {c}]):
                for u, x in (pair for two in combinations(blocks, 2) for pair in product(*two)):
                    assert u in G.adjacent[x] or (c not in G.closed([x]) and u in G.K(x, c))


def test_in_a_chordal_graph_each_counted_triple_is_an_umbrella():
    for G in (G for G in graphs_up_to(7)[1:] if nx.is_chordal(G.graph)):
        for c in (c for c in G.V if G.is_clique(G.N([c]))):
            for blocks in searches(G, [frozenset([c]), G.V - {c}]):
                for three in combinations(blocks, 3):
                    for u, x, y in product(*three):
                        if y in G.adjacent[u] and x not in G.adjacent[u]:
                            assert y not in G.adjacent[x]


def test_the_step_of_lemma_13_must_be_repeated():
    G = Small(nx.Graph([(0, 4), (0, 5), (0, 6), (1, 5), (2, 6), (3, 6), (5, 6)]))
    assert G.interval({0, 2, 4, 6}) == G.V - {3} and 3 in G.interval([1, 4])
