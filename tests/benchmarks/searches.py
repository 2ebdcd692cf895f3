"""The toll number, and the jobs that work from a table of intervals."""

import platform
from functools import partial
from itertools import combinations
from pathlib import Path

import networkx as nx

from ..sage_names import Graph, graphs
from . import families, toll_families
from .measure import build, floor, memory_ratio, read_graph, side_by_side, timed
from .more_families import k_tree, shuffled
from .report import against, heading, row


def build_shuffled(family, n):
    edges, number = shuffled(*family(n))
    return Graph(edges, format="list_of_edges"), number


def toll_number_row(name, G, number):
    S = G.toll_number(value_only=False)
    assert number in (None, len(S)) and G.toll_interval(S) == list(G), name
    unit, seconds = side_by_side(floor(G), G.toll_number)
    memory = f"{memory_ratio(G, 'toll_number'):.2f}" if platform.system() == "Linux" else "-"
    ratio = against(100, seconds / unit, f"{name} (toll number)")
    row(name, len(S), f"{seconds:.2f} s", ratio, memory)


def toll_numbers(options):
    columns = "number", "time", "ratio", "memory"
    heading(f"The toll number over the floor, n = {options.n:,}", *columns)
    for family in toll_families.EASY + toll_families.LIKE_EASY:
        toll_number_row(family.__name__, *build_shuffled(family, options.n))
    for path in options.files:
        toll_number_row(Path(path).name, read_graph(path), None)
    n = options.n // 50
    heading(f"The toll number over distance_all_pairs(), n = {n:,}", "number", "time", "ratio")
    for family in toll_families.HARD + toll_families.LIKE_HARD:
        G, number = build_shuffled(family, n)
        assert G.toll_number() == number, family.__name__
        unit, seconds = side_by_side(G.distance_all_pairs, G.toll_number, rounds=2)
        row(
            family.__name__, number, f"{seconds:.2f} s", against(3, seconds / unit, family.__name__)
        )
    heading("The slowest toll numbers known, with no target", "n", "time")
    for n in options.n // 500, options.n // 200, options.n // 100:
        G, number = build_shuffled(toll_families.staircases, n)
        seconds, value = timed(G.toll_number)
        assert value == number
        row("staircases", n, f"{seconds:.2f} s")


def sparse(n, degree):
    """The giant component of a random graph on n vertices, of this average degree."""
    G = nx.gnm_random_graph(n, n * degree // 2, seed=1)
    return Graph(G.subgraph(max(nx.connected_components(G), key=len)))


def sparse_graphs(n):
    side = round(n**0.5)
    named = toll_families.random_tree, toll_families.binary_tree, families.scale_free, k_tree
    return {
        **{family.__name__: build_shuffled(family, n)[0] for family in named},
        "grid": graphs.Grid2dGraph(side, n // side),
        **{f"random, degree {degree}": sparse(n, degree) for degree in (2, 3, 6)},
    }


def tables(options):
    heading("A loop of toll_interval over toll_intervals(), n = 200; at least 10", "toll", "weakly")
    for name, G in sparse_graphs(200).items():
        pairs, cells = list(combinations(G, 2)), []
        for weakly in False, True:

            def table(G=G, pairs=pairs, weakly=weakly):
                T = G.toll_intervals(weakly=weakly)
                return [T[pair] for pair in pairs]

            loop, expected = timed(
                lambda G=G, pairs=pairs, w=weakly: [G.toll_interval(*p, weakly=w) for p in pairs]
            )
            seconds, intervals = timed(table)
            assert intervals == expected, name
            cells.append(f"{seconds:.3f} s, {loop / seconds:.1f}")
            against(0.1, seconds / loop, f"{name} (intervals)")
        row(name, *cells)
    for n in 200, options.n // 200:
        title = f"The convexity number over distance_all_pairs(), n = {n:,}"
        heading(title, "number", "time", "ratio", "weakly")
        for name, G in sparse_graphs(n).items():
            unit = timed(G.distance_all_pairs)[0]
            seconds, S = timed(partial(G.toll_convexity_number, value_only=False))
            assert G.is_toll_convex(S), name
            times = seconds, timed(partial(G.toll_convexity_number, weakly=True))[0]
            cells = [against(1000, t / unit, f"{name} (convexity number)") for t in times]
            row(name, len(S), f"{seconds:.2f} s", *cells)


def regular_graphs(options):
    orders = 10, 30, 36, 64, 66, 80, 100
    heading("The convexity number of random regular graphs, over Graph(line)", *orders)
    for share in 0, 0.5, 0.8, 0.9:
        name = f"degree {share} n" if share else "degree 3"
        cells, times = [], []
        for n in orders:
            degree = min(max(3, round(share * n)), n - 2)
            made = [
                Graph(nx.random_regular_graph(min(degree, n - 1 - degree), n, i)) for i in range(20)
            ]
            made = [G if G.degree(0) == degree else G.complement() for G in made]
            lines = [G.graph6_string() for G in made]
            making, seconds = side_by_side(
                lambda lines=lines: all(map(Graph, lines)),
                lambda made=made: [G.toll_convexity_number() for G in made],
                rounds=3,
            )
            cells.append(against(10, seconds / making, f"{name}, n = {n} (convexity number)"))
            times.append(f"{1000 * seconds / len(made):.2f} ms")
        row(name, *cells)
        row("  each", *times)


def odd_cycles(options):
    """A coloring bounds these cliques badly, so the search needs its rule for forced vertices."""
    heading("The convexity number of complements of chains of odd cycles", "n", "time", "ratio")
    for length, cycles in (5, 12), (7, 9), (7, 40):
        chain = cycles * graphs.CycleGraph(length)
        chain.add_edges((v - 1, v) for v in range(length, len(chain), length))
        G, name = chain.complement(), f"{cycles} cycles of length {length}"
        assert G.toll_convexity_number() == cycles * (length // 2), name
        making, seconds = side_by_side(partial(Graph, G.graph6_string()), G.toll_convexity_number)
        row(name, len(G), f"{seconds:.4f} s", against(10, seconds / making, name))


def counting(options):
    heading("Counting", "n", "sets", "time")
    jobs = [
        ("hull sets", Graph.minimum_toll_hull_sets, options.n // 50),
        ("convex sets", Graph.toll_convex_sets, options.n // 200),
    ]
    for name, job, n in jobs:
        for family in families.cycle, families.ladder, families.scale_free:
            G = build(family, n)[0]
            seconds, count = timed(lambda G=G, job=job: job(G).cardinality())
            assert family is not families.cycle or count in (n * (n - 3) // 2, 2 * n + 2)
            row(f"{name}, {family.__name__}", n, int(count), f"{seconds:.2f} s")
