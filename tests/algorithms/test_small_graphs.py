"""Every method against the oracle, on all graphs of up to 7 vertices."""

import random
from itertools import combinations

import pytest

from ..checks import check_family, check_set, check_walks, in_order


def test_intervals_of_all_pairs(atlas):
    for G, oracle in atlas:
        for u, v in combinations(G, 2):
            assert G.toll_interval(u, v) == in_order(G, oracle.interval([u, v]))


def test_hulls_of_all_subsets(atlas):
    for G, oracle in atlas:
        for size in range(len(G) + 1):
            for S in combinations(G, size):
                assert G.toll_hull(S) == in_order(G, oracle.hull(S))


def test_intervals_and_convexity_of_sets(atlas):
    rnd = random.Random(1)
    for G, oracle in atlas:
        for size in range(len(G) + 1):
            check_set(G, oracle, rnd.sample(list(G), size))


def test_walks(atlas):
    rnd = random.Random(1)
    for G, oracle in atlas:
        for pair in combinations(G, 2):
            check_walks(G, oracle, *rnd.sample(pair, 2))


def test_extreme_vertices(atlas):
    for G, oracle in atlas:
        assert G.toll_extreme_vertices() == in_order(G, oracle.extreme_vertices())


@pytest.mark.parametrize("algorithm", [None, "atoms"])
def test_hull_number(atlas, algorithm):
    for G, oracle in atlas:
        S = G.toll_hull_number(value_only=False, algorithm=algorithm)
        assert frozenset(S) in oracle.minimum_hull_sets() and S == in_order(G, S)
        assert G.toll_hull_number(algorithm=algorithm) == len(S)


def test_characteristic_family(atlas):
    for G, oracle in atlas:
        check_family(G, oracle, len(oracle.minimum_hull_sets().pop()))


def test_minimum_hull_sets(atlas):
    for G, oracle in atlas:
        expected, sets = oracle.minimum_hull_sets(), G.minimum_toll_hull_sets()
        listed = list(iter(sets))
        assert set(listed) == expected and len(listed) == len(expected) == sets.cardinality()
        assert {frozenset(S) for S in combinations(G, len(listed[0])) if S in sets} == expected
        assert sets.random_element() in expected


def test_toll_number(atlas):
    for G, oracle in atlas:
        S = G.toll_number(value_only=False)
        assert frozenset(S) in oracle.minimum_toll_sets() and S == in_order(G, S)
        assert G.toll_number() == len(S)
