"""Print each ratio beside its target, and check each answer; doc/benchmarks.rst has the method."""

import argparse
import platform
import random
from collections import Counter, defaultdict
from functools import partial
from pathlib import Path

from matplotlib.figure import Figure

from sage_tollhull import _kernel

from ..oracle import Oracle
from ..sage_names import Graph, graphs
from .families import STRUCTURED, TWO_SUFFICE, random_tree
from .large_sets import large_sets
from .measure import build, floor, memory_ratio, read_graph, side_by_side, timed
from .more_families import LIKE_STRUCTURED, LIKE_TWO_SUFFICE, bristles, nested_paths
from .report import against, heading, missed, row
from .searches import counting, odd_cycles, regular_graphs, tables, toll_numbers
from .structure import refusals, structure
from .sweeps import sweeps


def ratios(name, G, number, target):
    S = G.toll_hull_number(value_only=False)
    jobs = [
        G.toll_hull_number,
        partial(G.toll_hull_number, value_only=False),
        G.toll_extreme_vertices,
        partial(G.toll_hull, S),
        partial(G.toll_interval, S[0], S[-1]),
        partial(G.toll_hull_number, certificate=True),
    ]
    value, _, extreme, hull, interval, (_, family) = (job() for job in jobs)
    assert sum(member.granularity for member in family) == value, name
    assert value == len(S) and number in (None, value), name
    assert set(extreme) <= set(S) and hull == list(G), name
    assert {S[0], S[-1], *G.shortest_path(S[0], S[-1])} <= set(interval), name
    if number is None and value > 2:  # no formula: each vertex must be needed
        for v in random.Random(1).sample(S, 3):
            assert v not in G.toll_hull(set(S) - {v}), name
    unit, *times = side_by_side(floor(G), *jobs)
    targets = zip([target, 40, 40, 40, 5, 20], times, strict=True)
    row(name, f"{1000 * unit:.1f} ms", *(against(t, x / unit, name) for t, x in targets))


def large_graphs(options):
    columns = "floor", "number", "set", "extreme", "hull", "interval", "certificate"
    heading(f"Time over the floor, n = {options.n:,}", *columns)
    for families, target in (TWO_SUFFICE + LIKE_TWO_SUFFICE, 8), (STRUCTURED + LIKE_STRUCTURED, 40):
        for family in families:
            ratios(family.__name__, *build(family, options.n), target)
    for path in options.files:
        ratios(Path(path).name, read_graph(path), None, 8)


def weakly(options):
    columns = "floor", "number", "extreme", "hull", "hull of a pair", "interval", "walk"
    heading(f"Weakly toll convexity: time over the floor, n = {options.n:,}", *columns)
    for family in TWO_SUFFICE + LIKE_TWO_SUFFICE + STRUCTURED + LIKE_STRUCTURED:
        G, name = build(family, options.n)[0], family.__name__
        S = G.toll_hull_number(value_only=False, weakly=True)
        u, v, w = random.Random(1).sample(list(G), 3)
        calls = [
            [G.toll_hull_number],
            [G.toll_extreme_vertices],
            [G.toll_hull, S],
            [G.toll_hull, [u, v]],
            [G.toll_interval, u, v],
            [G.toll_walk, u, v, w],
        ]
        jobs = [partial(*call, weakly=True) for call in calls]
        value, extreme, hull, small, interval, walk = (job() for job in jobs)
        assert value <= G.toll_hull_number() and set(extreme) <= set(S) and hull == list(G), name
        assert set(walk or ()) <= set(interval) <= set(small), name
        unit, *times = side_by_side(floor(G), *jobs, rounds=3)
        cells = [against(40, seconds / unit, f"{name} (weakly)") for seconds in times]
        row(name, f"{1000 * unit:.1f} ms", *cells)


def growth(options):
    sizes = [options.n // 10, options.n, options.n * 10]
    heading(
        f"Ten times the size, from {sizes[0]:,} and {sizes[1]:,}; extra memory over the graph's",
        *["time", "time", "memory", "memory", "largest"],
    )
    for family in TWO_SUFFICE + STRUCTURED:
        name = family.__name__
        built = [build(family, n) for n in sizes]
        assert all(G.toll_hull_number() == number for G, number in built), name
        times = side_by_side(*(G.toll_hull_number for G, _ in built))
        memory = ["-", "-"]
        if platform.system() == "Linux":
            memory = [against(1, memory_ratio(G), f"{name} (memory)") for G, _ in built[1:]]
        del built
        steps = [against(20, times[i + 1] / times[i], f"{name} (growth)") for i in (0, 1)]
        row(name, *steps, *memory, f"{times[2]:.2f} s")


def small_graphs(options):
    strings = [G.graph6_string() for G in graphs.nauty_geng("-c 8")]
    made = [Graph(string) for string in strings]
    values = [G.toll_hull_number() for G in made]
    making, seconds = side_by_side(  # keeping the new graphs would slow the yardstick
        lambda: all(map(Graph, strings)), lambda: [G.toll_hull_number() for G in made]
    )
    assert [Counter(values)[h] for h in range(2, 9)] == [9521, 1051, 337, 135, 58, 14, 1]
    heading("All connected graphs on 8 vertices", "Graph(string)", "hull number", "ratio")
    each = [f"{1e6 * total / len(strings):.0f} µs" for total in (making, seconds)]
    row("each", *each, against(2, seconds / making, "8 vertices"))


def atoms(options):
    n = options.n // 50
    title = f"algorithm='atoms' over 3 decompositions plus 40 floors, n = {n:,}"
    heading(title, "decomposition", "'atoms'", "ratio")
    for family in TWO_SUFFICE + STRUCTURED + LIKE_TWO_SUFFICE + LIKE_STRUCTURED:
        G, number = build(family, n)
        job = partial(G.toll_hull_number, algorithm="atoms")
        assert job() == G.toll_hull_number() and number in (None, job()), family.__name__
        unit, decomposition, seconds = side_by_side(floor(G), G.atoms_and_clique_separators, job)
        ratio = against(1, seconds / (3 * decomposition + 40 * unit), f"{family.__name__} (atoms)")
        row(family.__name__, f"{decomposition:.3f} s", f"{seconds:.3f} s", ratio)


def floors(seconds, G):
    return f"{seconds / timed(floor(G))[0]:.0f}"


def slowest(options):
    heading("The slowest graphs known, with no target", "edges", "time", "floors")
    for n in options.n // 10, options.n, options.n * 10:
        G, number = build(nested_paths, n)
        seconds, value = timed(G.toll_hull_number)
        assert value == number
        row("nested_paths: number", G.size(), f"{seconds:.2f} s", floors(seconds, G))
    for n in options.n // 50, options.n // 5:
        edges, S, size = bristles(n)
        G = Graph(edges, format="list_of_edges")
        seconds, hull = timed(partial(G.toll_hull, S))
        assert len(hull) == size
        row("bristles: toll_hull", G.size(), f"{seconds:.2f} s", floors(seconds, G))


def alternatives(options):
    """Time what a user has without the package, on one family, at sizes that finish."""
    powers = [10**k for k in range(1, 7) if 10**k <= 10 * options.n]
    methods = {
        "exhaustive search": (lambda G: Oracle(G).minimum_hull_sets(), [10, 30, 100, 200]),
        "Sage's decomposition": (Graph.atoms_and_clique_separators, powers[:-2]),
        "algorithm='atoms'": (partial(Graph.toll_hull_number, algorithm="atoms"), powers[:-2]),
        "toll_hull_number()": (Graph.toll_hull_number, powers),
        "listing the edges": (lambda G: floor(G)(), powers),
    }
    heading("What a user has today, on random trees", "n", "time", "over ours")
    curves = defaultdict(dict)
    for name, (job, sizes) in methods.items():
        for n in sizes if options.n >= 10_000 else sizes[:1]:
            G = build(random_tree, n)[0]
            curves[name][n] = seconds = timed(partial(job, G))[0]
            row(name, n, f"{seconds:.2g} s", f"{seconds / timed(G.toll_hull_number)[0]:.1f}")
    if options.plot:
        save_plot(curves, options.plot)


def save_plot(curves, path):
    figure = Figure(figsize=(7, 4.2), layout="tight")
    axes = figure.subplots()
    colors = ["#d55e00", "#e69f00", "#009e73", "#0072b2", "#666666"]
    for (name, curve), color, marker in zip(curves.items(), colors, "^sDo.", strict=True):
        axes.loglog(list(curve), list(curve.values()), color=color, marker=marker, label=name)
    axes.set(xlabel="vertices of a random tree", ylabel="seconds")
    axes.grid(alpha=0.3)
    axes.legend(loc="lower right")
    figure.savefig(path)


def main():
    parts = [large_graphs, growth, small_graphs, atoms, slowest, alternatives]
    parts += [toll_numbers, weakly, structure, tables, regular_graphs, counting, refusals, sweeps]
    parts += [large_sets, odd_cycles]
    names = [part.__name__ for part in parts]
    parser = argparse.ArgumentParser(prog="python -m tests.benchmarks", description=__doc__)
    parser.add_argument("files", nargs="*", help="further graphs: .gr files or edge lists")
    parser.add_argument("-n", type=int, default=100_000, help="the size that the others scale with")
    parser.add_argument("--only", action="append", choices=names, help="run this part")
    parser.add_argument("--plot", metavar="FILE", help="save the log-log plot")
    options = parser.parse_args()
    for path in options.files:
        if not Path(path).is_file():
            parser.error(f"{path}: no such file")
    kernel = "compiled" if _kernel.COMPILED else "interpreted"
    print(f"Python {platform.python_version()}, {platform.machine()}, {kernel} kernel")
    for part in parts:
        if part.__name__ in (options.only or names):
            part(options)
    print(f"\nMissed: {', '.join(missed)}" if missed else "\nEvery target that was measured holds.")


if __name__ == "__main__":
    main()
