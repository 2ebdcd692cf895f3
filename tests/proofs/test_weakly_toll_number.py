"""Lemmas 26 to 29, and Theorem 30."""

from functools import cache
from itertools import combinations, permutations, product

import networkx as nx
import pytest

from ..benchmarks.toll_families import blow_up
from .terms import Small, not_complete_up_to
from .test_weakly import wide_side

pytestmark = pytest.mark.slow


@cache
def with_twins():
    """The small graphs, and some with all or all but one vertex doubled.

    The long case needs more vertices: two houses that share the tip of their roofs.
    """
    houses = nx.path_graph(9)
    houses.add_edges_from([(0, 3), (2, 4), (4, 6), (5, 8)])
    found = [*not_complete_up_to(7), Small(houses)]
    for G in [*not_complete_up_to(6), Small(houses)]:
        for single in (None, *G.V) if not G.has_claw(G.V) else ():
            layers = [nx.complete_graph(1 if v == single else 2) for v in G.graph]
            found.append(Small(nx.Graph(blow_up(G.graph.edges, layers))))
    return found


def Z(G, x, y):
    return G.V - {x} - wide_side(G, x, y)


def is_full_toward(G, x, y):
    return G.N(G.K(x, y)) == G.adjacent[x]


def covers(G, S):
    return G.weak.interval(S) == G.V


def least(G, forced=frozenset()):
    rests = (S for size in range(5) for S in combinations(G.V - forced, size))
    return next(len(forced) + len(S) for S in rests if covers(G, forced.union(S)))


def test_lemma_26():
    for G in not_complete_up_to(7):
        for x, y in G.apart(G.V):
            assert G.V - G.weak.interval([x, y]) == Z(G, x, y) | Z(G, y, x)
            assert Z(G, x, y) <= G.K(y, x)
            assert covers(G, [x, y]) == (is_full_toward(G, x, y) and is_full_toward(G, y, x))


def test_lemma_27():
    kinds = set()
    for G in not_complete_up_to(7):
        for T in filter(G.is_independent, combinations(G.V, 3)):
            is_claw = any(G.adjacent[v].issuperset(T) for v in G.V)
            if all(c in G.weak.interval([a, b]) for a, b, c in permutations(T)):
                assert covers(G, T)
                kinds.add((is_claw, G.is_asteroidal(T)))
            else:
                assert not is_claw and not G.is_asteroidal(T)
    assert len(kinds) == 4


def test_lemma_28():
    met = 0
    for G in with_twins():
        if G.has_claw(G.V) or any(covers(G, pair) for pair in combinations(G.V, 2)):
            continue
        if not G.has_asteroidal_triple():
            full = {x for x, y in G.apart(G.V) if is_full_toward(G, x, y)}
            triples = [T for T in combinations(G.V, 3) if covers(G, T)]
            assert all(full.intersection(T) for T in triples)
            met += bool(triples)
    assert met > 50


def test_lemma_29():
    met = 0
    for G in not_complete_up_to(7):
        for Y in G.modules:
            for c, (u, v) in product(G.V - G.closed(Y), G.apart(G.N(Y))):
                distance = nx.shortest_path_length(G.graph, c)
                if distance[v] > distance[u]:
                    assert Y <= G.interval([c, v])
                    met += len(Y) > 1
    assert met > 50


def poles(G):
    """One pair of poles, as Lemma 4 builds it; these graphs have too many subsets to try."""
    found = [{min(G.V - G.universal)}]
    for _ in range(2):
        A = set(found[-1])
        while more := [v for v in G.N(A) if G.closed(A | {v}) != G.V]:
            A.add(more[0])
        found.append(G.V - G.closed(A))
    return found[1:]


def step_1(G, X, Y):
    """The triples that step 1 can find from the pole X."""
    if not (G.is_clique(X) and G.is_clique(Y)):
        return [(y, *pair) for pair in G.apart(X) for y in Y]
    layers = list(map(frozenset, nx.bfs_layers(G.graph, x := min(X))))
    if triples := [(x, *pair) for layer in layers[2:] for pair in G.apart(layer)]:
        return triples
    for three in zip(layers[1:], layers[2:], layers[3:], strict=False):
        for leaves in filter(G.is_independent, product(*three)):
            if any(G.adjacent[a].issuperset(leaves) for a in three[1]):
                triples.append((x, *leaves[1:]))
    return triples


def test_theorem_30():
    cases = set()
    for G in with_twins():
        extreme = G.weak.extreme_vertices()
        X, Y = sorted(poles(G), key=lambda pole: not pole <= extreme)
        k, more = (X <= extreme) + (Y <= extreme), least(G, extreme) - len(extreme)
        good = set(filter(G.is_good, G.V))
        triples = step_1(G, X, Y) + step_1(G, Y, X)
        assert all(covers(G, T) for T in triples)
        case = "triple" if triples else "short" if G.N(X) & G.N(Y) else "long"
        if k:
            assert not triples and more == (0 if k == 2 else 1 if good - G.closed(X) else 2)
        else:
            assert more <= (3 if G.has_claw(G.V) or G.has_asteroidal_triple() else 4)
            assert case != "long" or more == 2 or (more == 3) == bool(good)
            if not G.N(X) & G.N(Y):  # so the long case is that of part (d)
                assert bool(triples) == (G.has_claw(G.V) or G.has_asteroidal_triple())
        cases.add((k or case, more))
    assert cases >= {(2, 0), (1, 1), (1, 2), ("triple", 3), *product(["short", "long"], [2, 3, 4])}


def test_four_are_needed():
    assert least(Small(nx.strong_product(nx.cycle_graph(4), nx.path_graph(2)))) == 4
