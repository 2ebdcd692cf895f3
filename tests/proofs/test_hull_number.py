"""The parts of Lemma 4 and Theorems 6 and 7 that Lean does not state, and Theorem 8."""

from itertools import combinations, product

import networkx as nx
import pytest

from ..benchmarks.toll_families import blow_up
from .terms import ANCHOR, Small, graphs_up_to, not_complete_up_to, subsets, with_two_local_graphs

pytestmark = pytest.mark.slow


def test_the_side_of_an_end():
    for G in not_complete_up_to(7):
        for X in filter(G.is_end, G.modules):
            assert all(G.R(x, y) == G.V - X for x, y in product(X, G.V - G.closed(X)))


def test_two_local_graphs_are_met():
    assert all(len(family) == 2 for G in with_two_local_graphs() for family in G.families)


def test_the_cells_of_theorem_6_are_concave_modules():
    for G in graphs_up_to(7) + with_two_local_graphs():
        for cells, _ in G.runs(G.V):
            assert all(G.is_module(P) and G.is_concave(P) for P in cells)


def test_theorem_7_b():
    for G in graphs_up_to(7) + with_two_local_graphs():
        extreme = G.extreme_vertices()
        for family in (family for family in G.families if G.V not in family):
            for S in subsets(G.V):
                traces = [(L, S & C | L.V & {ANCHOR}) for C, L in family.items()]
                for spread in Small.hull, Small.interval:
                    local = all(spread(L, trace) == L.V for L, trace in traces)
                    assert (spread(G, S) == G.V) == (S >= extreme and local)


@pytest.mark.parametrize("sets", ["hull_sets", "toll_sets"])
def test_theorem_7_c(sets):
    for G in graphs_up_to(7) + with_two_local_graphs():
        for family in G.families:
            choices = product(*(getattr(L, sets) for L in family.values()))
            assert getattr(G, sets) == {G.extreme_vertices().union(*c) - {ANCHOR} for c in choices}


def test_theorem_8():
    for G in graphs_up_to(7) + with_two_local_graphs():
        for family in G.families:
            local = family.values()
            assert G.t == len(G.extreme_vertices()) + sum(L.t - (ANCHOR in L.V) for L in local)
            assert all(L.h == 2 for L in local)


def entered(G, pole):
    """Each choice of a vertex of the pole with a pair that enters it."""
    pairs = [p for p in combinations(G.V - pole, 2) if G.interval(p) & pole]
    return [{v, *pair} for v in pole for pair in pairs]


def test_the_toll_sets_in_the_proof_of_theorem_8():
    sizes = set()
    for G in not_complete_up_to(7) + [sharp([3, 3, 1, 3, 3]), sharp([3, 3, 1, 1])]:
        for X, Y in G.poles:
            if G.is_concave(Y):
                continue
            if G.is_concave(X):
                L = G.local(G.V - G.closed(X), 1)
                sets = [{ANCHOR, *S} for S in entered(L, Y)]
            else:
                L = G
                sets = [S | T for S, T in product(entered(G, X), entered(G, Y))]
            assert sets and all(L.interval(S) == L.V for S in sets)
            sizes.add((ANCHOR in L.V, min(map(len, sets))))
    assert max(sizes) == (True, 4) and (False, 6) in sizes


def sharp(sizes):
    edges = blow_up(nx.path_graph(len(sizes)).edges, list(map(nx.empty_graph, sizes)))
    return Small(nx.Graph(edges))


@pytest.mark.parametrize(("sizes", "bound"), [([3, 3, 1, 3, 3], 6), ([3, 3, 1, 1], 4)])
def test_the_bounds_of_theorem_8_are_attained(sizes, bound):
    (family,) = sharp(sizes).families
    assert [(L.t, ANCHOR in L.V) for L in family.values()] == [(bound, bound == 4)]
