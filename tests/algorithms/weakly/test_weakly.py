"""Weakly toll convexity against its oracle, past the atlas."""

import random

import networkx as nx
import pytest

import sage_tollhull
from sage_tollhull._algorithms.weakly import toll_number

from ...benchmarks import families, more_families
from ...checks import check_set, check_walks, in_order
from ...oracle import WeakOracle
from ...proofs.test_weakly_toll_number import covers, least, with_twins
from ...random_graphs import blown_up, glued, layered, twinned
from ...sage_names import Graph, graphs


@pytest.mark.parametrize("seed", range(40))
@pytest.mark.parametrize("make", [lambda seed: glued(seed, 9, 20), layered])
def test_against_the_oracle(make, seed):
    rnd = random.Random(seed)
    G = make(seed)
    oracle, table = WeakOracle(G), G.toll_intervals(weakly=True)
    assert all(table[pair] == in_order(G, oracle.interval(pair)) for pair in table)
    extreme = oracle.extreme_vertices()
    assert G.toll_extreme_vertices(weakly=True) == in_order(G, extreme)
    S = G.toll_hull_number(value_only=False, weakly=True)
    assert oracle.hull(S) == oracle.everything
    if not G.is_clique():
        assert len(S) == len(extreme) + 2 - G.subgraph(extreme).connected_components_number()
    for size in 2, 2, 2, 2, 3, 3, len(G) // 2:
        check_set(G, oracle, S := rnd.sample(list(G), size))
        check_set(G, oracle, G.toll_hull(S))
    check_walks(G, oracle, *rnd.sample(list(G), 2))


def test_the_layered_graphs_are_varied():
    extreme = [G.subgraph(G.toll_extreme_vertices(weakly=True)) for G in map(layered, range(40))]
    assert {H.connected_components_number() for H in extreme} == {0, 1, 2}


def test_toll_numbers():
    gaps = set()
    for G in [*map(blown_up, range(200)), *map(twinned, range(300)), Graph("HQj~vz|")]:
        if len(G) <= 13:
            S = G.toll_number(value_only=False, weakly=True)
            assert frozenset(S) in WeakOracle(G).minimum_toll_sets()
            gaps.add(len(S) - G.toll_hull_number(weakly=True))
    assert gaps >= {0, 1, 2}


def test_each_case_of_the_toll_number():
    for small in with_twins():
        extreme = small.weak.extreme_vertices()
        S = sage_tollhull.toll_number(small.graph, False, weakly=True)
        assert covers(small, S) and len(S) == least(small, extreme)


@pytest.mark.parametrize(
    "family", families.TWO_SUFFICE + families.STRUCTURED + more_families.LIKE_STRUCTURED
)
def test_small_members_of_the_benchmark_families(family):
    G = Graph(family(42)[0], format="list_of_edges")
    oracle = WeakOracle(G)
    assert set(G.toll_extreme_vertices(weakly=True)) == oracle.extreme_vertices()
    assert oracle.hull(G.toll_hull_number(False, weakly=True)) == oracle.everything


def test_only_a_dense_graph_has_a_limit(monkeypatch):
    monkeypatch.setattr(toll_number, "TABLE_LIMIT", 3)
    assert graphs.StarGraph(6000).toll_number(weakly=True) == 2
    doubled = Graph(nx.strong_product(nx.cycle_graph(2600), nx.path_graph(2)))
    assert doubled.toll_number(weakly=True) == 3  # no vertex is full, and three are asteroidal
    with pytest.raises(ValueError, match="has 8 vertices.*limit is 3"):
        graphs.CirculantGraph(8, [1, 3, 4]).toll_number(weakly=True)


@pytest.mark.parametrize("option", [{"algorithm": "atoms"}, {"certificate": True}])
def test_what_is_for_toll_convexity_alone(option):
    with pytest.raises(ValueError, match=f"{min(option)}.*weakly"):
        graphs.ClawGraph().toll_hull_number(weakly=True, **option)
