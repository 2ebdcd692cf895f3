"""The convex sets and their lattice, in both convexities."""

from itertools import islice

import pytest

from sage_tollhull import LimitError, no_limits
from sage_tollhull._algorithms import convexities
from sage_tollhull._algorithms.enumeration import mixed_radix

from ...oracle import Oracle, WeakOracle
from ...random_graphs import glued
from ...sage_names import FiniteLatticePoset, Graph, dumps, graphs, loads

either = pytest.mark.parametrize("make_oracle", [Oracle, WeakOracle])


@either
@pytest.mark.parametrize("seed", range(8))
def test_the_lattice(make_oracle, seed):
    G = glued(seed, 4, 7) + Graph(seed % 2)
    oracle = make_oracle(G)
    convex = oracle.convex_sets()
    lattice = G.toll_convex_sets(**oracle.options).lattice()
    assert isinstance(lattice, FiniteLatticePoset) and set(lattice) == convex
    for A in convex:
        for B in islice(convex, 12):
            assert (lattice.meet(A, B), lattice.join(A, B)) == (A & B, oracle.hull(A | B))


def test_the_lattice_of_the_empty_graph_and_of_mixed_labels():
    assert list(Graph().toll_convex_sets().lattice()) == [frozenset()]
    assert Graph([("a", 1), (1, (2, 3))]).toll_convex_sets().lattice().cardinality() == 7


@pytest.mark.parametrize("G", [graphs.CompleteGraph(14), Graph(10**5)])
def test_a_large_lattice_is_refused(G):
    with pytest.raises(ValueError, match="more than 10000 elements"):
        G.toll_convex_sets().lattice()


@either
def test_a_large_graph_needs_no_table(make_oracle, monkeypatch):
    monkeypatch.setattr(convexities, "TABLE_LIMIT", 0)
    G = glued(3, 9, 9)
    oracle = make_oracle(G)
    assert set(G.toll_convex_sets(**oracle.options)) == oracle.convex_sets()
    table = G.toll_intervals(**oracle.options)
    assert all(set(table[pair]) == oracle.interval(pair) for pair in table)


def test_the_convex_sets_of_a_long_path_are_lazy():
    sets = graphs.PathGraph(20_000).toll_convex_sets()
    assert sets[:4] == [set(), {19_999}, {19_998}, {19_998, 19_999}] and len(sets[-1]) == 20_000
    assert range(5, 9000) in sets and [5, 7] not in sets and sets.rank([]) == 0
    with pytest.raises(ValueError, match="limit is 500"):
        sets.cardinality()


def test_the_table_is_a_read_only_snapshot():
    G = graphs.PathGraph(3)
    table = G.toll_intervals()
    G.add_edge(0, 2)
    table[0, 2].clear()
    assert table[0, 2] == [0, 1, 2] == loads(dumps(table))[2, 0] and len(table) == 9
    with pytest.raises(TypeError):
        table[0, 2] = []
    for key in (0, 3), ([], 0), 0, (0, 1, 2), "01":
        assert key not in table and table.get(key) is None
    for error in KeyError, ValueError:
        with pytest.raises(error, match="^'x' is not a vertex"):
            table[0, "x"]


def test_the_lines_of_a_rook_are_counted_in_bundles():
    """Its proper convex sets are cliques, and so lie in a row or a column."""
    G = graphs.CompleteGraph(22).cartesian_product(graphs.CompleteGraph(22))
    assert G.toll_convex_sets().cardinality() == 44 * (2**22 - 23) + 22**2 + 2


@either
def test_a_count_is_refused_by_its_steps_however_they_are_spread(make_oracle, monkeypatch):
    """A path on n vertices has the empty set and n(n + 1)/2 subpaths as its convex sets."""
    monkeypatch.setattr(mixed_radix, "COUNT_STEPS", 40_000)
    options = make_oracle(Graph()).options
    assert graphs.PathGraph(25).toll_convex_sets(**options).cardinality() == 326
    for G, count in (graphs.PathGraph(60), 1831), (9 * graphs.PathGraph(25), 326**9):
        sets = G.toll_convex_sets(**options)
        with pytest.raises(LimitError, match="more steps than the limit"):
            sets.cardinality()
        with no_limits():
            assert sets.cardinality() == count


@pytest.mark.parametrize("n", [600, 6000])
def test_the_search_for_a_position_is_refused_by_its_steps(n, monkeypatch):
    monkeypatch.setattr(mixed_radix, "SEEK_STEPS", 20_000)
    sets = graphs.PathGraph(n).toll_convex_sets()
    assert sets.rank([n - 2]) == 2 and sets[2] == {n - 2}
    for far in lambda: sets.rank(range(n)), lambda: sets[10**5], lambda: sets[10**5 : 10**6]:
        with pytest.raises(LimitError, match="more steps than the limit"):
            far()
    assert len(list(islice(sets, 100))) == 100  # iteration has no limit
