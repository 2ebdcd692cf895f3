"""The toll number where the bounds do not meet."""

from itertools import combinations

import networkx as nx
import pytest

from sage_tollhull._algorithms.toll import small_toll_sets, toll_number

from ...benchmarks import toll_families as families
from ...benchmarks.families import path
from ...benchmarks.more_families import shuffled
from ...oracle import Oracle
from ...processes import python
from ...random_graphs import blown_up
from ...sage_names import Graph, graphs

EASY = families.EASY + families.LIKE_EASY
HARD = families.HARD + families.LIKE_HARD + [families.staircases]


def checked(G):
    """The toll number, whose set covers the graph while no smaller one does."""
    oracle, S = Oracle(G), G.toll_number(value_only=False)
    assert oracle.interval(S) == oracle.everything
    assert all(oracle.interval(T) != oracle.everything for T in combinations(G, len(S) - 1))
    return len(S)


def path_of(*layers):
    layers = [nx.empty_graph(layer) if isinstance(layer, int) else layer for layer in layers]
    return Graph(families.blow_up(path(len(layers))[0], layers))


@pytest.mark.parametrize(
    "string",
    [
        "G?~vf_",
        "K?n?GqpoeCWO",
        "RGZB_ICY_CLAoWoWWKB_o@OwDBgIFW",
        "T?Q_{ID`YOH@QBC_AOGcBObabo?{Bw{B{]@~",
    ],
)
def test_two_more_than_the_hull_number(string):
    assert checked(Graph(string)) >= Graph(string).toll_hull_number() + 2


@pytest.mark.parametrize(
    ("layers", "number"),
    [
        ((3, 2, 1, 1), 3),
        ((3, 3, 1, 1), 4),
        ((3, 3, 3, 3), 4),
        ((3, 2, 1, 2, 3), 4),
        ((3, 3, 1, 2, 2), 5),
        ((3, 3, 1, 3, 3), 6),
        ((3, 3, 2, 3, 3), 6),
        ((nx.complete_graph(7), 3, 1, 3, nx.path_graph(7)), 5),
        ((3, nx.star_graph(6), 1, nx.star_graph(3), 3), 6),
        ((nx.star_graph(3), 7), 3),
    ],
)
def test_blown_up_paths(layers, number):
    G = path_of(*layers)
    assert checked(G) == number
    listed = list(iter(G.minimum_toll_sets()))
    assert set(listed) == Oracle(G).minimum_toll_sets() and len(listed) == len(set(listed))


@pytest.mark.parametrize("guessing", [True, False])
def test_random_blow_ups(guessing, monkeypatch):
    """Without the guesses, the exact test has to find every triple."""
    if not guessing:
        monkeypatch.setattr(small_toll_sets, "_likely_triples", lambda *arguments: [])
    sample = [G for G in map(blown_up, range(900)) if len(G) <= 14 and G.toll_hull_number() == 2]
    atlas = nx.graph_atlas_g()[4:10]  # on three and four vertices
    sample += [path_of(3, layer, 1, 3, other) for layer in atlas for other in atlas[::3]]
    assert set(map(checked, sample)) == {2, 3, 4, 5, 6}


@pytest.mark.parametrize("family", EASY + HARD)
def test_small_members_of_the_benchmark_families(family):
    edges, number = shuffled(*family(64))
    G = Graph(edges, format="list_of_edges")
    S = G.toll_number(value_only=False)
    assert len(S) == number and Oracle(G).interval(S) == set(G)


@pytest.mark.parametrize("family", EASY)
def test_two_and_three_need_no_table(family, monkeypatch):
    monkeypatch.delattr(toll_number, "SideTable")
    edges, number = shuffled(*family(6000))
    assert Graph(edges, format="list_of_edges").toll_number() == number


def test_three_vertices_that_see_all_others():
    assert graphs.CompleteBipartiteGraph(3, 6000).toll_number(False) == [0, 1, 2]


def test_a_strong_product_with_toll_number_three():
    assert Graph("BW").strong_product(Graph("DQ{")).toll_number() == 3


def test_the_limit_is_met_before_any_table(monkeypatch):
    monkeypatch.delattr(toll_number, "SideTable")
    G = path_of(4, 4).disjoint_union(path_of(4, 4997), labels="integers")
    with pytest.raises(ValueError, match="has 5001 vertices.*limit is 5000"):
        G.toll_number()


@pytest.mark.parametrize("solver", [None, "GLPK", "Highs", "Gurobi"])
@pytest.mark.parametrize("verbose", [0, 2])
def test_the_solver_changes_nothing(solver, verbose, capfd):
    if solver == "Highs":  # Sage 9.5 does not know this name
        pytest.importorskip("sage.numerical.backends.highs_backend")
    G = graphs.CompleteBipartiteGraph(5, 6)
    S = G.toll_number(False, solver, verbose)
    assert S == G.toll_number(False) and frozenset(S) in Oracle(G).minimum_toll_sets()
    assert capfd.readouterr() == ("", "")


def test_an_unknown_solver():
    with pytest.raises(ValueError, match="solver"):
        Graph(1).toll_number(solver="no such solver")


def test_after_a_solver_has_started_threads():
    """A forked child would lack them, and wait for ever."""
    pytest.importorskip("sage.numerical.backends.highs_backend")
    code = """
import sage_tollhull
from sage.graphs.graph import Graph
from sage.graphs.graph_generators import graphs
from sage.numerical.mip import MixedIntegerLinearProgram
p = MixedIntegerLinearProgram(solver="Highs")
p.solver_parameter("threads", 2)
x = p.new_variable(binary=True)
p.add_constraint(2 * x[0] + 3 * x[1] <= 4)
p.set_objective(x[0] + x[1])
p.solve()
G = Graph("K?n?GqpoeCWO")
print(G.toll_number(), G.toll_number(solver="Highs", verbose=2))
print(graphs.CycleGraph(3100).toll_hull_number(algorithm="atoms"))
"""
    assert python(code).endswith("4 4\n2\n")
