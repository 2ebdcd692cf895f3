"""The methods against the tables of an exhaustive search."""

from collections import Counter

import pytest

from ..known_values import CASES, CENSUS, CONVEX_CENSUS, WEAK_CENSUS
from ..sage_names import Graph, graphs


def orders(census):
    return [pytest.param(n, marks=pytest.mark.slow) if n >= 8 else n for n in census]


@pytest.mark.parametrize("n", orders(CENSUS))
def test_census(n):
    hull_numbers, toll_numbers, hull_sets, extreme = CENSUS[n]
    connected = list(graphs.nauty_geng(f"-c {n}"))
    values = [G.toll_hull_number() for G in connected]
    assert Counter(values) == dict(enumerate(hull_numbers, 2))
    assert values == [G.toll_hull_number(algorithm="atoms") for G in connected]
    assert Counter(G.toll_number() for G in connected) == dict(enumerate(toll_numbers, 2))
    sets = [G.minimum_toll_hull_sets() for G in connected]
    assert sum(each.cardinality() for each in sets) == hull_sets
    assert sum(1 for each in sets for _ in each) == hull_sets
    assert sum(len(G.toll_extreme_vertices()) for G in connected) == extreme


def histogram(values):
    counts = Counter(values)
    return [counts[value] for value in range(2, max(counts) + 1)]


@pytest.mark.parametrize("n", orders(CONVEX_CENSUS))
def test_census_of_convex_sets(n):
    connected = list(graphs.nauty_geng(f"-c {n}"))
    assert CONVEX_CENSUS[n] == (
        sum(G.minimum_toll_sets().cardinality() for G in connected),
        sum(G.toll_convex_sets().cardinality() for G in connected),
        histogram(G.toll_convexity_number() for G in connected),
    )


@pytest.mark.parametrize("n", orders(WEAK_CENSUS))
def test_weakly_toll_census(n):
    connected = list(graphs.nauty_geng(f"-c {n}"))
    assert WEAK_CENSUS[n] == (
        histogram(G.toll_hull_number(weakly=True) for G in connected),
        histogram(G.toll_number(weakly=True) for G in connected),
        sum(len(G.toll_extreme_vertices(weakly=True)) for G in connected),
        sum(G.toll_convex_sets(weakly=True).cardinality() for G in connected),
        histogram(G.toll_convexity_number(weakly=True) for G in connected),
    )


@pytest.mark.parametrize("name", CASES)
def test_case(name):
    string, hull_number, hull_sets, extreme, toll_number = CASES[name]
    G = Graph(string)
    assert G.toll_hull_number() == G.toll_hull_number(algorithm="atoms") == hull_number
    assert G.minimum_toll_hull_sets().cardinality() == hull_sets
    assert G.toll_extreme_vertices() == extreme
    assert G.toll_number() == toll_number


@pytest.mark.parametrize("algorithm", [None, "atoms"])
@pytest.mark.parametrize(("string", "only"), [("ECro", [2, 4]), ("F?qbw", [0, 3])])
def test_graphs_on_which_the_choices_of_the_paper_fail(string, only, algorithm):
    assert Graph(string).toll_hull_number(value_only=False, algorithm=algorithm) == only
