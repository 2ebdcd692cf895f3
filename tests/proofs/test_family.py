"""Lemma 20, and Theorems 21 to 25."""

import random
from itertools import combinations, product

import pytest

from .terms import ANCHOR, connected_up_to, not_complete_up_to, small, subsets
from .test_intervals import searches

pytestmark = pytest.mark.slow


def sample():
    """The small graphs, and one with two local graphs."""
    return connected_up_to(7) + [small("Gl{GGS")]


def test_lemma_20():
    for G in sample():
        concave = list(filter(G.is_concave, G.connected_sets))
        for C in (C for C in G.connected_sets if G.is_clique(G.N(C))):
            assert C in concave or not any(A <= C for A in concave)
        for B in G.firm:
            assert all(C in concave for A in subsets(B) for C in G.components(G.V - A))
        assert all(G.N(J) in G.firm for J in G.lobes)
        assert all(J <= C or not J & C for J in G.family for C in G.lobes)


def atoms(G):
    whole = [A for A in G.connected_sets if all(len(G.components(A - B)) < 2 for B in G.cliques)]
    return [A for A in whole if not any(A < B for B in whole)]


def merged(G, rnd):
    """Merge in a random order; return the concave interiors, and the number of merges."""
    parts, merges = atoms(G), 0
    while True:
        border = {P: P & frozenset().union(*(A for A in parts if A != P)) for P in parts}
        containing = {P: [A for A in parts if border[P] <= A] for P in parts}
        outer = [P for P in parts if len(containing[P]) > 1]
        due = [P for P in outer if not G.is_concave(P - border[P])]
        if not due:
            return set(filter(G.is_concave, filter(None, (P - border[P] for P in parts)))), merges
        chosen = containing[rnd.choice(due)]
        parts = [A for A in parts if A not in chosen] + [frozenset().union(*chosen)]
        merges += 1


def test_theorem_21():
    rnd = random.Random(1)
    runs = [(G, *merged(G, rnd)) for G in sample()]
    assert all(interiors == G.family for G, interiors, _ in runs)
    assert max(merges for *_, merges in runs) >= 3


def test_theorem_22():
    cases = set()
    for G in sample():
        assert sum(G.type_and_weight(J)[1] for J in G.family) == G.h
        for cells, members in G.runs(G.V):
            for P in cells.union(C for C, _ in members):
                assert all(map(G.is_concave, G.components(G.V - G.closed(P))))
            assert all(C == G.V or C in G.lobes for C, _ in members)
            assert all(any(J <= C for C, _ in members) for J in G.family)
            for C, kind in members:
                inside = [G.type_and_weight(J)[0] for J in G.family if J < C]
                assert C in G.family or (kind, inside) in [(1, [1]), (2, [1, 1])]
                cases.add((kind, len(inside)))
    assert cases == {(1, 0), (1, 1), (2, 0), (2, 2), (3, 0)}


def test_theorem_23():
    for G in sample():
        selections = []
        for J in G.family:
            kind, granularity = G.type_and_weight(J)
            sets = map(frozenset, combinations(J, granularity))
            selections.append({S for S in sets if G.hull(S | G.V - J) == G.V})
            if kind < 3:
                L = G.local(J, kind)
                assert kind == 2 or L.is_concave([ANCHOR])
                assert L.h == 2 and selections[-1] == {S - {ANCHOR} for S in L.hull_sets}
        assert G.hull_sets == {frozenset().union(*chosen) for chosen in product(*selections)}


def test_theorem_24():
    for G in sample():
        for C, L in (item for family in G.families for item in family.items()):
            local = {(J, L.type_and_weight(J)) for J in L.family if J != {ANCHOR}}
            assert local == {(J, G.type_and_weight(J)) for J in G.family if J <= C}


def test_theorem_25():
    most = 0
    for G in (G for G in not_complete_up_to(7) if G.h == 2):
        most = max(most, len(G.firm))
        for x in {x for X in filter(G.is_end, G.modules) for x in X}:
            for blocks in searches(G, [frozenset([x]), G.V - {x}]):
                last = [frozenset().union(*blocks[i:]) for i in range(len(blocks))]
                for B in G.firm:
                    D, C = sorted(G.components(G.V - B), key=lambda part: x not in part)
                    assert x in D and C in last
    assert most == 5
