"""Hulls and intervals of large sets, in lexicographic products and among many twins."""

import random
from functools import partial
from itertools import product

from ..sage_names import Graph, graphs
from .measure import floor, side_by_side, timed
from .report import against, heading, row

FACTORS = {
    "P3": graphs.PathGraph(3),
    "P4": graphs.PathGraph(4),
    "C4": graphs.CycleGraph(4),
    "C5": graphs.CycleGraph(5),
    "K3": graphs.CompleteGraph(3),
    "diamond": graphs.DiamondGraph(),
    "Petersen": graphs.PetersenGraph(),
}


def in_random_order(edges):
    """The graph with these edges, whose vertices are first met in a random order."""
    return Graph(random.Random(1).sample(edges, len(edges)), format="list_of_edges")


def path_product(H, size):
    """The edges of the lexicographic product of a path with H, and the length of the path."""
    length = size // (len(H) ** 2 + H.size())
    edges = [((i, u), (i, v)) for i in range(length) for u, v in H.edge_iterator(labels=False)]
    edges += [((i, u), (i + 1, v)) for i in range(length - 1) for u, v in product(H, H)]
    return edges, length


def hulls_in_products(size):
    heading(f"toll_hull of the middle third of a path's product, m = {size:,}", "plain", "shuffled")
    for name, H in FACTORS.items():
        edges, length = path_product(H, size)
        middle = list(product(range(length // 3, 2 * length // 3), H))
        cells = []
        for G in Graph(edges, format="list_of_edges"), in_random_order(edges):
            # Two non-adjacent vertices of a copy of H have both next copies in their interval.
            assert set(G.toll_hull(middle)) == set(middle if H.is_clique() else G), name
            unit, seconds = side_by_side(floor(G), partial(G.toll_hull, middle), rounds=3)
            cells.append(against(12, seconds / unit, f"{name} (hull in a product)"))
        row(name, *cells)


def intervals_among_twins(size):
    heading(f"toll_interval of a tenth of many twins, m = {size:,}", "plain", "shuffled")
    for name, H in {"K(3, n)": Graph(3), "P3 joined to n": graphs.PathGraph(3)}.items():
        twins = range(3, size // 3)
        edges = [*H.edge_iterator(labels=False), *product(H, twins)]
        S, cells = twins[::10], []
        for G in Graph(edges, format="list_of_edges"), in_random_order(edges):
            assert set(G.toll_interval(S)) == {*H, *S}, name
            unit, seconds = side_by_side(floor(G), partial(G.toll_interval, S), rounds=3)
            cells.append(against(12, seconds / unit, f"{name} (interval among twins)"))
        row(name, *cells)


def slow_in_products(size):
    heading("A path's product with P3, with no target", "edges", "time")
    for name, most in ("toll_interval", size), ("toll_number", size // 10):
        for edges, length in (path_product(FACTORS["P3"], m) for m in (most // 10, most)):
            G = Graph(edges, format="list_of_edges")
            middle = list(product(range(length // 3, 2 * length // 3), range(3)))
            job = partial(G.toll_interval, middle) if name == "toll_interval" else G.toll_number
            row(name, G.size(), f"{timed(job)[0]:.2f} s")


def large_sets(options):
    for size in options.n, 10 * options.n:
        hulls_in_products(size)
        intervals_among_twins(size)
    slow_in_products(options.n)
