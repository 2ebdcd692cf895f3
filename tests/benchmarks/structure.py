"""The jobs that the structure of a graph makes nearly linear."""

import platform
import random
from functools import partial
from operator import methodcaller
from pathlib import Path

from sage_tollhull import LimitError

from ..sage_names import Graph, graphs
from . import families, more_families, toll_families
from .measure import floor, memory_ratio, read_graph, side_by_side, timed
from .report import against, heading, row


def renumbered(family, n):
    """The graph of a family, with shuffled numbers for its labels."""
    edges = family(n)[0]
    labels = list(dict.fromkeys(v for edge in edges for v in edge))
    random.Random(1).shuffle(labels)
    number = {label: i for i, label in enumerate(labels)}
    return Graph([(number[u], number[v]) for u, v in edges], format="list_of_edges")


def named_graphs(options):
    chosen = families.TWO_SUFFICE + families.STRUCTURED + more_families.LIKE_TWO_SUFFICE
    chosen += more_families.LIKE_STRUCTURED + [toll_families.wheel, toll_families.many_small_parts]
    doubled = families.random_tree, families.cycle, families.scale_free
    for family in [*chosen, *map(toll_families.doubled, doubled)]:
        yield family.__name__, renumbered(family, options.n)
    for path in options.files:
        yield Path(path).name, read_graph(path)


def count_pairs(G):
    sets = G.minimum_toll_sets()
    middle = sets.cardinality() // 2
    assert sets.rank(sets[middle]) == middle
    return sets.random_element()


def count(G):
    return G.minimum_toll_sets().cardinality()


def structure(options):
    columns = "floor", "family", "weakly toll no.", "toll pairs", "and sampling"
    heading(f"Time over the floor, with shuffled labels, n = {options.n:,}", *columns)
    for name, G in named_graphs(options):
        family, S = G.toll_hull_characteristic_family(), G.toll_number(False, weakly=True)
        assert sum(member.granularity for member in family) == G.toll_hull_number(), name
        assert len(S) >= G.toll_hull_number(weakly=True), name
        jobs = [G.toll_hull_characteristic_family, partial(G.toll_number, weakly=True)]
        if G.toll_number() == G.toll_hull_number():
            jobs += partial(count, G), partial(count_pairs, G)
        unit, *times = side_by_side(floor(G), *jobs, rounds=1 if name == "broom" else 2)
        cells = [
            against(target, seconds / unit, f"{name} ({what})")
            for target, seconds, what in zip([60, 100, 100], times, columns[1:], strict=False)
        ]
        row(name, f"{1000 * unit:.1f} ms", *cells, *(f"{t / unit:.1f}" for t in times[3:]))
    if platform.system() == "Linux":
        G = renumbered(families.cycle, options.n)
        row("memory of a count, cycle", f"{memory_ratio(G, count):.2f}")

    heading(f"The convexity number of a forest, n = {options.n:,}", "floor", "toll", "weakly")
    forests = [families.path, families.random_tree, families.caterpillar, toll_families.spiders]
    for family in [*forests, toll_families.binary_tree, toll_families.forked_comb]:
        G, name = renumbered(family, options.n), family.__name__
        jobs = G.toll_convexity_number, partial(G.toll_convexity_number, weakly=True)
        unit, *times = side_by_side(floor(G), *jobs, rounds=3)
        cells = [against(40, seconds / unit, f"{name} (convexity number)") for seconds in times]
        row(name, f"{1000 * unit:.1f} ms", *cells)

    heading("The slowest graphs known for these jobs, with no target", "edges", "time")
    slowest = [
        ("family", more_families.nested_paths, Graph.toll_hull_characteristic_family),
        ("family", more_families.houses_on_a_clique, Graph.toll_hull_characteristic_family),
        ("weakly", toll_families.one_way_path, partial(Graph.toll_number, weakly=True)),
        ("toll pairs", more_families.broom, count),
    ]
    for what, family, job in slowest:
        for n in options.n // 10, options.n // (4 if what == "weakly" else 1):
            G = renumbered(family, n)
            row(f"{what}, {family.__name__}", G.size(), f"{timed(partial(job, G))[0]:.2f} s")


def refusals(options):
    heading("Counting convex sets, and ranking the last one", "n", "sets", "time", "rank", "time")
    line = Graph(22).complement()
    hard = {
        "rook's graph": line.cartesian_product(line),
        "random, density 1/2": renumbered(families.dense, 31_000),
        "cocktail party": Graph([(2 * v, 2 * v + 1) for v in range(100)]).complement(),
        "cone over cycles": renumbered(families.cone_over_cycles, 495),
        "caterpillar": renumbered(families.caterpillar, 300),
        **{f"path of {n}": graphs.PathGraph(n) for n in (500, 600, 4900, 20_000)},
    }

    def outcome(G, question):
        try:
            return int(question(G.toll_convex_sets()))
        except LimitError:
            return "refused"

    for name, G in hard.items():
        cells = []
        for question in methodcaller("cardinality"), methodcaller("rank", G):
            seconds, answer = timed(partial(outcome, G, question))
            cells += [answer, f"{seconds:.2f} s"]
        row(name, len(G), *cells)
