"""The code for small graphs against the oracle, and against the sets of the general code."""

import random
from itertools import product

import pytest

from sage_tollhull._algorithms.convexity_number import largest
from sage_tollhull._command.graph6 import parse
from sage_tollhull._kernel import WordSweep
from sage_tollhull._kernel.small_graphs.solver import KINDS

from ..random_graphs import blown_up, glued, twinned
from ..sage_names import Graph, graphs

either = pytest.mark.parametrize("weakly", [False, True])


def solver(weakly, kinds=KINDS[1:]):
    """One sweep for all lines, since what a graph leaves behind must not reach the next."""
    written = [(kind, weakly, True) for kind in kinds]
    sweep = WordSweep(lambda size: tuple(size(kind, weakly) for kind in kinds), written)

    def solve(line):
        cells = sweep.answer(line.encode() + b"\n", 0)[1].split()[1:]
        return [[int(v) for v in cell.split(b",") if v != b"-"] for cell in cells]

    return solve


def test_against_the_oracle(either_atlas):
    solve = solver(bool(either_atlas[0][1].options))
    for G, oracle in either_atlas[1:]:
        hull_set, extreme, toll_set, convex = map(frozenset, solve(G.graph6_string()))
        assert hull_set in oracle.minimum_hull_sets() and toll_set in oracle.minimum_toll_sets()
        assert extreme == oracle.extreme_vertices()
        proper = oracle.convex_sets() - {oracle.everything}
        assert convex in proper and len(convex) == max(map(len, proper))


def check(G, sets, weakly):
    hull_set, extreme, toll_set, convex = sets
    assert hull_set == G.toll_hull_number(False, weakly=weakly)
    assert extreme == G.toll_extreme_vertices(weakly=weakly)
    assert len(toll_set) == G.toll_number(weakly=weakly)
    assert len(convex) == G.toll_convexity_number(weakly=weakly)


@either
def test_graphs_of_eight_vertices(weakly, monkeypatch):
    monkeypatch.setattr(largest, "WORD_SIZE", 0)
    solve = solver(weakly)
    for G in graphs.nauty_geng("8 0/4"):
        check(G, solve(G.graph6_string()), weakly)


@either
def test_glued_graphs_of_up_to_seventy_vertices(weakly):
    solve = solver(weakly)
    sample = [glued(seed, 9, 70) for seed in range(100)] + [glued(n, n, n) for n in range(60, 68)]
    sample += [*map(blown_up, range(100)), *map(twinned, range(200))]
    for i, G in enumerate([*sample, Graph(64), graphs.CompleteGraph(64)]):
        if sets := solve(G.graph6_string() if i % 3 else G.sparse6_string()):
            check(G, sets, weakly)
        else:
            assert not 0 < len(G) <= 64 or (not weakly and G.toll_number() > 4)


def by_the_parser(line):
    try:
        graph = parse(line)
    except ValueError:
        return []
    G = Graph([range(graph.order), graph.edges()], format="vertices_and_edges")
    return [G.toll_hull_number(False)]


@pytest.mark.parametrize("form", ["graph6_string", "sparse6_string"])
def test_it_accepts_only_what_the_parser_accepts(form):
    """A refused line must also leave no trace in the next graph."""
    rnd = random.Random(1)
    solve = solver(False, ["hull-set"])
    for seed in range(400):
        G = glued(seed, *rnd.choice([(2, 9), (2, 18), (62, 64)]))
        line = getattr(G, form)()
        i = rnd.choice([0, 1, 2, 3, len(line) - 1, len(line)])
        other = line[:i] + rnd.choice(["", "?", "@", "~", ">", "\x7f", "é"]) + line[i + 1 :]
        assert not (sets := solve(other)) or sets == by_the_parser(other)
        assert solve(line) == [G.toll_hull_number(False)]


def test_all_short_lines_of_sparse6():
    solve = solver(False, ["hull-set"])
    for order, *body in product("@ABCG", *[list(map(chr, range(63, 127)))] * 2):
        line = "".join([":", order, *body])
        assert not (sets := solve(line)) or sets == by_the_parser(line)
    assert solve(":Bd~") == [[0, 2]]


def test_empty_lines_are_skipped_and_further_cells_are_left_to_the_caller():
    sweep = WordSweep(lambda size: (size("hull-set", False),), [("hull-set", False, False)])
    assert sweep.answer(b"\nBg\n\n\nBw\nBg\t1\n", 0) == (9, b"Bg\t2\nBw\t3\n")
