"""Lemmas 9 to 12."""

import random
from itertools import combinations, product

import networkx as nx
import pytest

from .terms import Small, connected_up_to, graphs_up_to, not_complete_up_to, small

pytestmark = pytest.mark.slow


def test_lemma_9():
    for G in not_complete_up_to(7):
        good = set(filter(G.is_good, G.V))
        for x, y in combinations(G.V, 2):
            assert (G.interval([x, y]) == G.V) == ({x, y} <= good and y not in G.adjacent[x])
        for x in G.V:
            for D in G.components(G.V - G.closed([x])):
                assert not any(G.N(D) <= G.adjacent[z] for z in good - G.closed(D) - {x})


def passes_locally(G, x, layer, sources):
    last = layer[x] + 2
    G_x = nx.Graph(G.graph.subgraph(v for v in G.V - G.closed([x]) if layer[v] <= last))
    for part in G.components(frozenset(v for v in G.V if layer[v] >= last)):
        G_x.add_edges_from(combinations(part.intersection(G_x), 2))
    return all(G.adjacent[v] - G.closed([x]) for v in G.N([x])) and all(
        any(layer[w] < layer[x] for w in nx.node_connected_component(G_x, v)) for v in sources
    )


def test_lemma_10():
    rnd = random.Random(1)
    deep = [
        nx.connected_watts_strogatz_graph(rnd.randint(10, 20), 2, 0.3, seed=i) for i in range(40)
    ]
    for F in deep:  # only larger graphs have the layers that the lemma deletes
        F.add_edges_from(rnd.sample(list(F), 2) for _ in range(3))
    for G in connected_up_to(6) + list(map(Small, deep)):
        for root in G.V:
            layer = nx.shortest_path_length(G.graph, root)
            parent = {v: u for u, v in nx.bfs_edges(G.graph, root)}
            for x in (v for v in G.V if layer[v] > 1):
                second = G.N(G.closed([x]))
                children = [v for v in second if parent.get(v) in G.adjacent[x]]
                assert passes_locally(G, x, layer, second) == G.is_good(x)
                assert passes_locally(G, x, layer, children) == G.is_good(x)


def test_lemma_11():
    cases = set()
    for G in not_complete_up_to(7) + [small("H{`A@?_"), small("Ii_GS?@?O")]:
        if G.t == 2:
            continue
        triples = list(map(frozenset, combinations(G.V, 3)))
        first = [T for T in triples if any(map(G.is_good, T)) and G.interval(T) == G.V]
        second = [T for T in triples if all(G.adjacent[v] == G.V - T for v in T)]
        third = [
            T
            for ends in combinations(filter(G.is_end, G.modules), 3)
            if all(G.are_apart(X, Y) for X, Y in combinations(ends, 2))
            for T in product(*ends)
        ]
        assert (G.t == 3) == bool(first or second or third)
        assert all(G.interval(T) == G.V for T in second + third)
        cases.add((bool(first), bool(second), bool(third)))
    assert cases >= {(True, False, False), (False, True, False), (False, False, True)}


def test_lemma_12_a():
    """Put each graph of up to 4 vertices, and two larger ones, in the place of a vertex."""
    inserts = [*graphs_up_to(4), Small(nx.empty_graph(5)), Small(nx.complete_graph(5))]
    for host in connected_up_to(5):
        for m in host.V - host.extreme_vertices():
            numbers = {}
            for M in inserts:
                G = nx.relabel_nodes(M.graph, lambda v: v + 5)
                G.add_edges_from(product(list(G), host.adjacent[m]))
                G.add_edges_from(host.on(host.V - {m}).graph.edges)
                F = Small(G)
                assert not F.is_concave({v + 5 for v in M.V})
                others = [A for A in host.modules if m not in A and not host.is_concave(A)]
                assert not any(map(F.is_concave, others))
                t = F.t
                assert numbers.setdefault((M.is_clique(M.V), min(M.t, 4)), t) == t


def test_lemma_12_b():
    for G in (G for G in graphs_up_to(7) if G.h == 2):
        assert not any(G.is_concave(M) for M in G.modules if len(M) > 1 and G.V - M - G.universal)
