"""Every method against the oracle, on all graphs of up to 7 vertices."""

import random
from itertools import combinations

import pytest

from ..checks import check_family, check_set, check_walks, in_order

# The atlas lists the 209 graphs of up to 6 vertices first.
by_order = pytest.mark.parametrize(
    "part",
    [
        pytest.param(slice(209), id="up to 6"),
        pytest.param(slice(209, None), id="7", marks=pytest.mark.slow),
    ],
)


def test_intervals_of_all_pairs(either_atlas):
    for G, oracle in either_atlas:
        expected = {(u, v): in_order(G, oracle.interval([u, v])) for u in G for v in G}
        assert dict(G.toll_intervals(**oracle.options)) == expected
        for u, v in combinations(G, 2):
            assert G.toll_interval(u, v, **oracle.options) == expected[u, v]


@by_order
def test_hulls_of_all_subsets(either_atlas, part):
    for G, oracle in either_atlas[part]:
        for size in range(len(G) + 1):
            for S in combinations(G, size):
                assert G.toll_hull(S, **oracle.options) == in_order(G, oracle.hull(S))


def test_intervals_and_convexity_of_sets(either_atlas):
    rnd = random.Random(1)
    for G, oracle in either_atlas:
        for size in range(len(G) + 1):
            check_set(G, oracle, rnd.sample(list(G), size))


@by_order
def test_walks(either_atlas, part):
    rnd = random.Random(1)
    for G, oracle in either_atlas[part]:
        for pair in combinations(G, 2):
            check_walks(G, oracle, *rnd.sample(pair, 2))


def test_extreme_vertices(either_atlas):
    for G, oracle in either_atlas:
        assert G.toll_extreme_vertices(**oracle.options) == in_order(G, oracle.extreme_vertices())


def test_extreme_vertices_of_sets(either_atlas):
    for G, oracle in either_atlas[:209]:  # up to 6 vertices
        convex = oracle.convex_sets()
        for S in (frozenset(S) for size in range(len(G) + 1) for S in combinations(G, size)):
            if S in convex:
                expected = [v for v in G if v in S and S - {v} in convex]
                assert G.toll_extreme_vertices(S, **oracle.options) == expected
            else:
                with pytest.raises(ValueError, match="not .*toll convex"):
                    G.toll_extreme_vertices(S, **oracle.options)


def test_convex_sets_and_the_convexity_number(either_atlas):
    for G, oracle in either_atlas:
        expected, sets = oracle.convex_sets(), G.toll_convex_sets(**oracle.options)
        listed = list(iter(sets))
        assert set(listed) == expected and len(listed) == len(expected) == sets.cardinality()
        S = G.toll_convexity_number(value_only=False, **oracle.options)
        assert frozenset(S) in expected and S == in_order(G, S)
        assert len(S) == max(map(len, expected - {oracle.everything}), default=0)


def test_weakly_toll_hull_number(weak_atlas):
    for G, oracle in weak_atlas:
        S = G.toll_hull_number(value_only=False, weakly=True)
        assert frozenset(S) in oracle.minimum_hull_sets() and S == in_order(G, S)


@pytest.mark.parametrize("algorithm", [None, "atoms"])
def test_hull_number(atlas, algorithm):
    for G, oracle in atlas:
        S = G.toll_hull_number(value_only=False, algorithm=algorithm)
        assert frozenset(S) in oracle.minimum_hull_sets() and S == in_order(G, S)
        assert G.toll_hull_number(algorithm=algorithm) == len(S)


def test_characteristic_family(atlas):
    for G, oracle in atlas:
        check_family(G, oracle, len(oracle.minimum_hull_sets().pop()))


@pytest.mark.parametrize("method", ["minimum_toll_hull_sets", "minimum_toll_sets"])
def test_minimum_sets(atlas, method):
    for G, oracle in atlas:
        expected = oracle.minimum_hull_sets() if "hull" in method else oracle.minimum_toll_sets()
        sets = getattr(G, method)()
        listed = list(iter(sets))
        assert set(listed) == expected and len(listed) == len(expected) == sets.cardinality()
        assert {frozenset(S) for S in combinations(G, len(listed[0])) if S in sets} == expected
        assert sets.random_element() in expected


def test_toll_number(either_atlas):
    for G, oracle in either_atlas:
        S = G.toll_number(value_only=False, **oracle.options)
        assert frozenset(S) in oracle.minimum_toll_sets() and S == in_order(G, S)
        assert G.toll_number(**oracle.options) == len(S)
