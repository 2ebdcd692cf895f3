"""The path for small graphs against the general one, which the oracle checks elsewhere."""

import random

import pytest

from sage_tollhull._command.graph6 import parse
from sage_tollhull._kernel import WORD_COLUMNS, WordSweep

from ..random_graphs import blown_up, glued
from ..sage_names import Graph, graphs


def by_methods(G):
    sets = G.toll_hull_number(value_only=False), G.toll_extreme_vertices()
    numbers = len(G), len(sets[0]), G.toll_number()
    cells = [G.graph6_string(), *map(str, numbers), *(",".join(map(str, S)) or "-" for S in sets)]
    return "\t".join(cells) + "\n"


def by_words(sweep, line):
    return sweep.answer(line.encode() + b"\n", 0)[1].decode()


@pytest.fixture
def sweep():
    return WordSweep(WORD_COLUMNS, list(WORD_COLUMNS), lambda sizes: True)


def test_all_graphs_of_up_to_eight_vertices(sweep):
    everything = [G for n in range(1, 9) for G in graphs.nauty_geng(str(n))]
    lines = "\n".join(G.graph6_string() for G in everything)
    assert by_words(sweep, lines).splitlines(True) == list(map(by_methods, everything))
    assert sum(sweep.histogram.values()) == 13598


def test_glued_graphs_of_up_to_seventy_vertices(sweep):
    sample = [glued(seed, 9, 70) for seed in range(200)] + [glued(n, n, n) for n in range(60, 68)]
    sample += [*map(blown_up, range(200)), Graph(64), graphs.CompleteGraph(64)]
    for G in sample:
        if row := by_words(sweep, G.graph6_string()):
            assert row == by_methods(G) and len(G) <= 64
        else:
            assert len(G) > 64 or G.toll_number() >= G.toll_hull_number() + 3


def test_it_accepts_what_the_parser_accepts():
    """A refused line must also leave no trace in the next graph."""
    rnd = random.Random(1)
    sweep = WordSweep(["hull-set"], ["hull-set"], lambda sizes: True)
    for seed in range(400):
        G = glued(seed, *rnd.choice([(2, 9), (2, 9), (62, 64)]))
        line = G.graph6_string()
        i = rnd.choice([0, 1, 2, 3, len(line) - 1, len(line)])
        other = line[:i] + rnd.choice(["", "?", "@", "~", ">", "\x7f", "é"]) + line[i + 1 :]
        if by_words(sweep, other):
            assert parse(other).order <= 64
        elif other not in ("", "?"):
            with pytest.raises(ValueError):
                parse(other)
        hull_set = ",".join(map(str, G.toll_hull_number(value_only=False)))
        assert by_words(sweep, line) == f"{line}\t{hull_set}\n"
