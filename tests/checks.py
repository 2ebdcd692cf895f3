"""Comparisons with the oracle that several test files make."""

from itertools import combinations


def in_order(G, vertices):
    return [v for v in G if v in vertices]


def check_family(G, oracle, hull_number):
    """The characteristic family and both certificates prove the hull number."""
    characteristic = G.toll_hull_characteristic_family()
    check_proof(G, oracle, hull_number, characteristic)
    assert G.toll_hull_number(True, "atoms", certificate=True) == (hull_number, characteristic)
    S, family = G.toll_hull_number(False, certificate=True)
    assert S == G.toll_hull_number(False)
    check_proof(G, oracle, hull_number, family)


def check_proof(G, oracle, hull_number, family):
    """The family is a proof of the lower bound, and its type 3 is the extreme vertices."""
    for C, kind, granularity in family:
        assert C == in_order(G, C)
        assert G.subgraph(C).is_connected() and oracle.is_concave(C)
        assert (kind, granularity) == oracle.type_and_weight(C)
    assert all(set(A.vertices).isdisjoint(B.vertices) for A, B in combinations(family, 2))
    assert sum(member.granularity for member in family) == hull_number
    assert {v for C, kind, _ in family if kind == 3 for v in C} == oracle.extreme_vertices()


def check_set(G, oracle, S):
    """The interval, the hull and the convexity of S, with its certificate."""
    interval, options = oracle.interval(S), oracle.options
    assert G.toll_interval(S, **options) == in_order(G, interval)
    assert G.toll_hull(S, **options) == in_order(G, oracle.hull(S))
    convex, walk = G.is_toll_convex(S, certificate=True, **options)
    assert convex is (interval == set(S)) is G.is_toll_convex(S, **options)
    if convex:
        assert walk is None
    else:
        assert oracle.is_walk(oracle.adjacent, walk)
        assert walk[0] in S and walk[-1] in S and not set(walk) <= set(S)


def check_walks(G, oracle, u, v):
    """There is a walk through w exactly when w is in the interval."""
    interval = oracle.interval([u, v]) if G.shortest_path(u, v) else set()
    for w in [None, *G]:
        walk = G.toll_walk(u, v, through=w, **oracle.options)
        assert (walk is not None) == (bool(interval) if w is None else w in interval)
        if walk is not None:
            assert oracle.is_walk(oracle.adjacent, walk)
            assert (walk[0], walk[-1]) == (u, v) and (w is None or w in walk)
