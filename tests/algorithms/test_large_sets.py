"""Hulls and intervals of large sets, in lexicographic products and among twins."""

import random

import networkx as nx
import pytest

from ..checks import check_set
from ..oracle import Oracle, WeakOracle
from ..random_graphs import connected, relabeled

either = pytest.mark.parametrize("make_oracle", [Oracle, WeakOracle])


def check_sets(rnd, H, make_oracle):
    G = relabeled(rnd, H)
    oracle = make_oracle(G)
    for size in 3, 4, 17, 20:  # past 16 vertices, the interval is found in another way
        check_set(G, oracle, rnd.sample(list(G), size))


@either
@pytest.mark.parametrize("seed", range(6))
def test_lexicographic_products(make_oracle, seed):
    rnd = random.Random(seed)
    H = nx.lexicographic_product(nx.path_graph(7), connected(rnd, rnd.randint(3, 4)))
    check_sets(rnd, nx.convert_node_labels_to_integers(H), make_oracle)


@either
@pytest.mark.parametrize("seed", range(10))
def test_many_twins(make_oracle, seed):
    rnd = random.Random(seed)
    H = connected(rnd, 5)
    for twin in range(5, 24):
        v = rnd.randrange(3)
        H.add_edges_from([(twin, w) for w in [*H[v], *([v] if v == seed % 4 else [])]])
    check_sets(rnd, H, make_oracle)
