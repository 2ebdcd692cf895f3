"""The toll number where the bounds do not meet."""

import networkx as nx
import pytest

import sage_tollhull
from sage_tollhull._algorithms import toll_number

from ..oracle import Oracle
from ..sage_names import Graph, graphs

NEED_THE_INTEGER_PROGRAM = [
    "G?~vf_",
    "K?n?GqpoeCWO",
    "RGZB_ICY_CLAoWoWWKB_o@OwDBgIFW",
    "T?Q_{ID`YOH@QBC_AOGcBObabo?{Bw{B{]@~",
]


@pytest.mark.parametrize("string", NEED_THE_INTEGER_PROGRAM)
def test_integer_program_against_exhaustive_search(string):
    G = Graph(string)
    S = G.toll_number(value_only=False)
    assert frozenset(S) in Oracle(G).minimum_toll_sets() and len(S) >= G.toll_hull_number() + 2


def test_a_strong_product_with_toll_number_three():
    assert Graph("BW").strong_product(Graph("DQ{")).toll_number() == 3


def test_sixty_vertices():
    """Twins lie in no interval that ends in one of them, so three vertices always miss some."""
    G = nx.lexicographic_product(nx.cycle_graph(5), nx.empty_graph(12))
    S = sage_tollhull.toll_number(G, value_only=False)
    assert len(S) == 4 and Oracle(G).interval(S) == set(G)


def test_solver_and_verbose(capfd):
    G = graphs.CompleteBipartiteGraph(4, 4)
    assert G.toll_number(solver="GLPK") == 4
    assert capfd.readouterr() == ("", "")
    assert G.toll_number(solver="GLPK", verbose=3) == 4
    assert "OPTIMAL" in capfd.readouterr().out
    with pytest.raises(ValueError, match="solver"):
        Graph(1).toll_number(solver="no such solver")


def test_the_limit_applies_only_where_a_search_is_needed(monkeypatch):
    monkeypatch.delattr(toll_number, "SideTable")
    assert graphs.CycleGraph(5000).toll_number() == 2
    with pytest.raises(ValueError, match="limit is 500"):
        graphs.CompleteBipartiteGraph(3, 600).disjoint_union(
            graphs.BalancedTree(2, 9), labels="integers"
        ).toll_number()
