"""Sage's alarm stops a long job, and the next call works."""

import gc
import os
import signal
from itertools import repeat
from operator import length_hint

import networkx as nx
import pytest
from cysignals.alarm import AlarmInterrupt, alarm, cancel_alarm

from sage_tollhull._algorithms.toll import atoms
from sage_tollhull._algorithms.toll.hulls import hull
from sage_tollhull._host.child import in_child
from sage_tollhull._kernel import CliqueSearch, IntegerGraph, WordSolver, WordSweep

from ..benchmarks.more_families import bristles
from ..benchmarks.toll_families import staircases
from ..sage_names import Graph, graphs


def interrupt(job):
    gc.disable()  # Python drops an interrupt that comes while a finalizer runs
    try:
        with pytest.raises(AlarmInterrupt):
            alarm(0.1)
            job()
    finally:
        cancel_alarm()
        gc.enable()


def test_inside_the_kernel():
    """No Python runs in this loop."""
    edges = repeat((0, 1), 2**28)
    interrupt(lambda: IntegerGraph(2, edges))
    assert length_hint(edges) > 2**27


def test_a_sweep_of_small_graphs():
    """Only the first graph calls Python, so the others must be interrupted in the kernel."""
    sweep = WordSweep(lambda size: (size("toll-set", False),), None)
    lines = (graphs.CompleteBipartiteGraph(20, 20).graph6_string().encode() + b"\n") * 200_000
    interrupt(lambda: sweep.answer(lines, 0))
    assert sweep.histogram().total() < 100_000 and sweep.answer(b"Bg\n", 0) == (3, b"")


def test_a_search_on_words():
    """No Python runs in these searches or between them."""
    G = nx.gnp_random_graph(64, 0.7, seed=1)  # an atom
    words = WordSolver()
    words.load(64, list(G.edges))
    calls = repeat(False, 10**5)
    interrupt(lambda: sum(map(words.convex_set, calls)))
    assert length_hint(calls) > 10**5 // 2
    assert words.convex_set(False).bit_count() == max(map(len, nx.find_cliques(G)))


def test_a_search_for_a_clique():
    graph = IntegerGraph(220, nx.gnp_random_graph(220, 0.9, seed=1).edges)
    search = CliqueSearch(graph, list(range(220)))
    before = graph.work
    interrupt(lambda: search.beat(0))
    assert 0 < graph.work - before < 3 * 10**8  # the whole search takes several times that


def test_a_hull():
    edges, S, size = bristles(10_000)
    G = Graph(edges, format="list_of_edges")
    graph = IntegerGraph(len(G), edges)
    interrupt(lambda: hull(graph, sorted(S)))
    early = graph.work
    assert len(hull(graph, sorted(S))) == size and early < graph.work // 4
    assert G.toll_hull([100, 102]) == [100, 101, 102]


def test_the_decomposition():
    G = graphs.CycleGraph(30_000)
    interrupt(lambda: G.toll_hull_number(algorithm="atoms"))
    assert graphs.CycleGraph(4000).toll_hull_number(algorithm="atoms") == 2


@pytest.mark.parametrize("side, children", [(20, 0), (200, 1)])
def test_many_edges_send_a_decomposition_to_a_child(side, children, monkeypatch):
    jobs = []
    monkeypatch.setattr(atoms, "in_child", lambda job: jobs.append(job) or in_child(job))
    assert graphs.CompleteBipartiteGraph(side, side).toll_hull_number(algorithm="atoms") == 2
    assert len(jobs) == children


def test_the_toll_number():
    interrupt(Graph(staircases(600)[0]).toll_number)
    assert graphs.CompleteBipartiteGraph(4, 4).toll_number() == 4


def test_a_child_is_stopped():
    reading, writing = os.pipe()
    interrupt(lambda: in_child(signal.pause))
    os.close(writing)
    with open(reading, "rb") as pipe:
        assert pipe.read() == b""  # a child that lived on would hold the pipe open
    assert signal.SIGINT not in signal.pthread_sigmask(signal.SIG_BLOCK, ())
    assert in_child(list) == []


def test_an_error_from_a_signal_handler_is_passed_on():
    def give_up(*_):
        raise TimeoutError

    before = signal.signal(signal.SIGUSR1, give_up)
    parent = os.getpid()
    with pytest.raises(TimeoutError):
        in_child(lambda: os.kill(parent, signal.SIGUSR1) or signal.pause())
    signal.signal(signal.SIGUSR1, before)


def test_the_exhaustive_jobs():
    sets = graphs.PathGraph(150).toll_convex_sets()
    interrupt(sets.cardinality)
    assert sets._product._counts is None and sets.cardinality() == 1 + 150 * 151 // 2
    interrupt(Graph(nx.gnp_random_graph(300, 0.9, seed=1)).toll_convexity_number)
    assert graphs.CycleGraph(40).toll_convexity_number() == 2


def test_counting_on_the_same_set():
    sets = graphs.CycleGraph(700).minimum_toll_hull_sets()
    interrupt(sets.cardinality)
    assert sets._product._counts is None and sets.cardinality() == 700 * 697 // 2
