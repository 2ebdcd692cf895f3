r"""
A copy of the user's graph for drawing, with the positions of its vertices

Some of Sage's layouts change the graph that they lay out, so a picture is made from a copy.

EXAMPLES::

    sage: from sage_tollhull._interface.labels import snapshot
    sage: from sage_tollhull._interface.pictures.drawable import drawable
    sage: G = graphs.HouseGraph()
    sage: drawable(G, snapshot(G)) == G, drawable(G, snapshot(G)) is G
    (True, False)
"""

from __future__ import annotations

from collections.abc import Mapping
from math import isfinite
from typing import Any

from ..._host.sage import from_sage
from ..labels import LabeledGraph

Point = tuple[float, float]


def _point(position: Any) -> Point | None:
    r"""
    Return the attribute ``pos`` of a networkx vertex as a point, or ``None`` if it is not one.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures.drawable import _point
        sage: _point({'y': 2, 'x': 1}), _point('1,2!'), _point([1, 2, 3]), _point('noun')
        ((1.0, 2.0), (1.0, 2.0), (1.0, 2.0), None)
    """
    try:
        if isinstance(position, Mapping):  # as in GML
            position = position["x"], position["y"]
        elif isinstance(position, str):  # as in Graphviz
            position = position.strip('"()[]!').replace(",", " ").split()
        x, y, *_ = map(float, position)
    except (KeyError, TypeError, ValueError):
        return None
    return (x, y) if isfinite(x) and isfinite(y) else None


def drawable(G: Any, labeled: LabeledGraph) -> Any:
    r"""
    Return a copy of ``G`` as a Sage graph, with the same positions and embedding.

    EXAMPLES::

        sage: import networkx
        sage: from sage_tollhull._interface.labels import snapshot
        sage: from sage_tollhull._interface.pictures.drawable import drawable
        sage: G = networkx.Graph(); G.add_node('a', pos=(1, 2))
        sage: drawable(G, snapshot(G)).get_pos()
        {'a': (1.0, 2.0)}
    """
    graph_class = from_sage("Graph")
    if isinstance(G, graph_class):
        copy = graph_class(loops=G.allows_loops(), multiedges=G.allows_multiple_edges())
        copy.weighted(G.weighted())
        edges, positions = G.edge_iterator(sort_vertices=False), G.get_pos()
    else:
        copy = graph_class()
        edges = [
            (u, v, d.get("label", d.get("weight"))) for u, v, d in G.edges(data=True) if u != v
        ]
        points = {v: _point(position) for v, position in G.nodes(data="pos")}
        positions = points if all(points.values()) else None
    # Sage's own copy fails if a vertex occurs under two equal labels, such as 1 and 1.0.
    spelling = {label: label for label in labeled.labels}
    copy.add_vertices(labeled.labels)
    copy.add_edges((spelling[u], spelling[v], label) for u, v, label in edges)
    if positions is not None:
        copy._pos = {v: positions[v] for v in labeled.labels if v in positions}
    if (embedding := getattr(G, "_embedding", None)) is not None:
        copy._embedding = {v: list(around) for v, around in embedding.items()}
    return copy
