"""The bound that prunes the search for a clique, against networkx."""

import random
from array import array

import networkx as nx
import pytest

from sage_tollhull._kernel import CliqueSearch, IntegerGraph
from sage_tollhull._kernel.clique_bound import Colors


def clique_number(N):
    return nx.max_weight_clique(N, weight=None)[1]


def colored(N, classes):
    order = max(N) + 1
    words = order // 64 + 1
    near = array("Q", [0]) * (order * words)
    for v in N:
        for w in N[v]:
            near[v * words + w // 64] |= 1 << w % 64
    colors = Colors(near, order, words)
    for color, vertices in enumerate(classes):
        for v in vertices:
            colors.add(v, color)
    return colors


def test_admitted_vertices_do_not_raise_the_bound():
    rnd = random.Random(1)
    several = 0
    for seed in range(200):
        N = nx.gnp_random_graph(24, rnd.choice([0.5, 0.6, 0.7]), seed)
        N = nx.relabel_nodes(N, dict(enumerate(rnd.sample(range(140), 24))))
        classes = list(nx.utils.groups(nx.greedy_color(N)).values())[: clique_number(N) - 1]
        colors, inside = colored(N, classes), set().union(*classes)
        admitted = [v for v in N if v not in inside and colors.admit(v)]
        assert clique_number(N.subgraph(inside.union(admitted))) <= len(classes)
        several += len(admitted) > 1
    assert several > 50


@pytest.mark.parametrize("pairs, admitted", [(64, True), (65, False)])
def test_a_chain_of_forced_vertices_stops_at_a_word(pairs, admitted):
    """In the complement of a path, an endpoint forces every second vertex."""
    N = nx.complement(nx.path_graph(2 * pairs))
    classes = [(v, v + 1) for v in range(1, 2 * pairs - 1, 2)] + [(2 * pairs - 1,)]
    assert colored(N, classes).admit(0) == admitted


@pytest.mark.parametrize("degree", [3, 5, 8])
def test_a_record_that_only_a_largest_clique_beats(degree):
    for seed in range(15):
        N = nx.complement(nx.random_regular_graph(degree, 32, seed))
        graph, size = IntegerGraph(32, N.edges), clique_number(N)
        found = [len(CliqueSearch(graph, list(N)).beat(record)) for record in (0, size - 1, size)]
        assert found == [size, size, 0]
