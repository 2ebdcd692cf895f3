"""The convexity number by each of its methods, in both convexities."""

import random
from functools import cache
from itertools import combinations

import networkx as nx
import pytest

from sage_tollhull import LimitError
from sage_tollhull._algorithms.convexity_number import cliques, largest
from sage_tollhull._kernel import IntegerGraph

from ..benchmarks.toll_families import binary_tree, doubled_cycle
from ..oracle import Oracle, WeakOracle
from ..random_graphs import glued, relabeled
from ..sage_names import Graph, graphs

either = pytest.mark.parametrize("make_oracle", [Oracle, WeakOracle])


def left_out(oracle):
    """All convex sets are found by growing hulls."""
    found = layer = {frozenset()}
    while layer := {oracle.hull(S | {v}) for S in layer for v in oracle.everything - S} - found:
        found = found | layer
    return min(len(oracle.everything - S) for S in found - {oracle.everything})


def check(G, make_oracle, expected):
    oracle = make_oracle(G)
    S = G.toll_convexity_number(value_only=False, **oracle.options)
    assert oracle.interval(S) == set(S) and len(G) - len(S) == expected


@cache
def without_extreme_vertices(make_oracle):
    sample = [glued(seed, 10, 16) for seed in range(200)]
    sample = [G for G in sample if not make_oracle(G).extreme_vertices()][:30]
    assert len(sample) == 30
    return [
        (G, min(map(left_out, map(make_oracle, G.connected_components_subgraphs()))))
        for G in sample + [sample[0] + sample[1]]
    ]


@either
@pytest.mark.parametrize("word_size", [64, 0])
def test_both_searches(make_oracle, word_size, monkeypatch):
    monkeypatch.setattr(largest, "WORD_SIZE", word_size)
    for G, expected in without_extreme_vertices(make_oracle):
        check(G, make_oracle, expected)


@pytest.mark.parametrize("weakly", [False, True])
def test_the_searches_agree_up_to_a_full_word(weakly, monkeypatch):
    sample = [glued(seed, 40, 64) for seed in range(60)] + [glued(n, 64, 64) for n in range(10)]
    on_words = [G.toll_convexity_number(weakly=weakly) for G in sample]
    assert sum(number < len(G) - 1 for number, G in zip(on_words, sample, strict=True)) > 15
    monkeypatch.setattr(largest, "WORD_SIZE", 0)
    assert [G.toll_convexity_number(weakly=weakly) for G in sample] == on_words


@either
@pytest.mark.parametrize("orders", [(7, 10), pytest.param((7, 10, 11), marks=pytest.mark.slow)])
def test_forests(make_oracle, orders):
    rnd = random.Random(1)
    trees = [relabeled(rnd, T) for n in orders for T in nx.nonisomorphic_trees(n)]
    expected = [left_out(make_oracle(T)) for T in trees]
    for i, T in enumerate(trees):
        check(T, make_oracle, expected[i])
        check(T + trees[i - 1], make_oracle, min(expected[i], expected[i - 1]))


@pytest.mark.parametrize("weakly", [False, True])
@pytest.mark.parametrize(("n", "density"), [(50, 0.6), (80, 0.2), (80, 0.5)])
def test_atoms_have_their_clique_number(weakly, n, density):
    N = nx.gnp_random_graph(n, density, seed=1)
    assert Graph(N).atoms_and_clique_separators()[1] == []
    assert Graph(N).toll_convexity_number(weakly=weakly) == max(map(len, nx.find_cliques(N)))


def clique_size(N):
    clique = cliques.largest_clique(IntegerGraph(len(N), N.edges))
    assert all(N.has_edge(u, v) for u, v in combinations(clique, 2))
    return len(clique)


@pytest.mark.parametrize("small_region", [0, 7])
def test_cliques_of_all_small_graphs(small_region, monkeypatch):
    monkeypatch.setattr(cliques, "_SMALL_REGION", small_region)
    for N in nx.graph_atlas_g():
        assert clique_size(N) == max(map(len, nx.find_cliques(N)), default=0)


@pytest.mark.parametrize("n", [20, 63, 64, 65, 127, 128, 129, 200])
def test_cliques_across_words(n):
    """A join is dense, and its clique number is the sum of those of its parts."""
    for seed in range(4):
        sparse = nx.gnp_random_graph(n, (0.03, 0.1, 0.2, 0.3)[seed], seed)
        assert clique_size(sparse) == max(map(len, nx.find_cliques(sparse)))
        half = nx.gnp_random_graph(n - 15, 0.3, seed)
        dense = nx.gnp_random_graph(15, 0.6, seed)
        join = nx.complement(nx.disjoint_union(nx.complement(half), nx.complement(dense)))
        join = nx.relabel_nodes(join, dict(enumerate(random.Random(seed).sample(range(n), n))))
        assert clique_size(join) == sum(max(map(len, nx.find_cliques(N))) for N in (half, dense))


@pytest.mark.parametrize("n", [63, 64, 65, 127, 128, 129])
def test_cliques_by_koenigs_theorem(n):
    """These are so dense that one search takes all vertices."""
    for seed in range(4):
        bipartite = nx.bipartite.random_graph(n // 2, n - n // 2, 5 / n, seed)
        matching = nx.max_weight_matching(bipartite)
        assert clique_size(nx.complement(bipartite)) == n - len(matching)


def test_a_join_beats_an_earlier_clique_by_one():
    """The clique of 5 has the smaller degrees, and so is found first."""
    join = nx.complete_multipartite_graph(*[9] * 6)
    assert clique_size(nx.disjoint_union(join, nx.complete_graph(5))) == 6


def test_a_clique_of_small_degree_beside_a_dense_part():
    N = nx.disjoint_union(nx.complete_multipartite_graph(30, 30, 30), nx.complete_graph(4))
    assert clique_size(N) == 4


def test_an_atom_without_good_vertices():
    assert Graph(doubled_cycle(200)[0]).toll_convexity_number() == 4


@pytest.mark.parametrize("cycles", [9, 30])
def test_a_join_of_odd_cycles(cycles):
    assert (cycles * graphs.CycleGraph(5)).complement().toll_convexity_number() == 2 * cycles


def test_what_has_no_limit():
    assert graphs.PathGraph(50_000).toll_convexity_number() == 49_999
    assert graphs.Grid2dGraph(35, 35).toll_convexity_number() == 2
    assert graphs.CycleGraph(10_001).toll_convexity_number() == 2
    tree = Graph(binary_tree(4095)[0])  # the root and its children are the longest segment
    assert (tree.toll_convexity_number(), tree.toll_convexity_number(weakly=True)) == (7, 3)


def test_the_limits():
    for G, limit in (graphs.LadderGraph(501), 1000), (Graph(doubled_cycle(10_002)[0]), 10_000):
        with pytest.raises(LimitError, match=f"limit is {limit};"):
            G.toll_convexity_number()
        assert (G + graphs.CompleteGraph(70)).toll_convexity_number() == len(G) + 69
