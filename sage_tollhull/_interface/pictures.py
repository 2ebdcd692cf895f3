r"""
Pictures of hulls

The hull of a set grows in *rounds*: each replaces the set by its interval,
until it is convex. A picture shows the set in orange and the rounds in shades
of blue, from dark to light. Behind them it can show the members of the
characteristic family, each as one patch in the color of its type.

The colors come from the palette of Okabe and Ito, and the shades differ in
lightness, so that color-blind readers can tell them apart.

EXAMPLES::

    sage: import sage_tollhull
    sage: graphs.BullGraph().plot_toll_hull([3, 4])
    Graphics object consisting of ... graphics primitives
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from itertools import chain
from typing import Any, NamedTuple

from .._algorithms.hull_number import by_bounds, family_by_bounds
from .._algorithms.intervals import rounds
from .._host.sage import from_sage
from .labels import LabeledGraph, snapshot

_ORANGE, _WHITE = "#e69f00", "#ffffff"
_BLUES = {  # by their number; black labels can be read on all of them
    1: ["#56b4e9"],
    2: ["#56b4e9", "#c4e5f7"],
    3: ["#3596d2", "#80c6ee", "#cfeaf9"],
    4: ["#2a88c4", "#56b4e9", "#98d1f1", "#d5ecfa"],
}
_PATCHES = {1: "#f0e442", 2: "#cccccc", 3: "#cc79a7"}
_NEEDS = {1: "one vertex", 2: "two vertices", 3: "all vertices"}


class Layer(NamedTuple):
    r"""
    Vertices that share a color and a line of the legend.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures import Layer
        sage: Layer('S', 'orange', [0, 2]).name
        'S'
    """

    name: str
    color: str
    vertices: list[int]


def _layers(name: str, start: list[int], added: list[list[int]], order: int) -> list[Layer]:
    r"""
    Return the non-empty layers: ``start``, the rounds ``added``, and the rest.

    If there are more rounds than shades, consecutive rounds share one.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures import _layers
        sage: [layer.name for layer in _layers('S', [0], [[v] for v in range(1, 7)], 8)]
        ['S', 'round 1', 'rounds 2 to 3', 'round 4', 'rounds 5 to 6', 'outside the hull']
    """
    layers = [Layer(name, _ORANGE, start)]
    bands = min(len(added), len(_BLUES))
    for band in range(bands):
        low, high = band * len(added) // bands, (band + 1) * len(added) // bands
        name = f"round {high}" if high == low + 1 else f"rounds {low + 1} to {high}"
        layers.append(Layer(name, _BLUES[bands][band], list(chain(*added[low:high]))))
    reached = set(chain(start, *added))
    layers.append(Layer("outside the hull", _WHITE, [v for v in range(order) if v not in reached]))
    return [layer for layer in layers if layer.vertices]


def _drawable(G: Any, labeled: LabeledGraph) -> Any:
    r"""
    Return a Sage graph like ``G``, with its positions, that a layout may write to.

    EXAMPLES::

        sage: import networkx
        sage: from sage_tollhull._interface.labels import snapshot
        sage: from sage_tollhull._interface.pictures import _drawable
        sage: G = networkx.Graph(); G.add_node('a', pos=(1, 2))
        sage: _drawable(G, snapshot(G)).get_pos()
        {'a': (1, 2)}
    """
    graph_class = from_sage("Graph")
    if isinstance(G, graph_class):
        return G.copy(immutable=False)
    edges = [labeled.labels_of(edge) for edge in labeled.graph.edges()]
    drawable = graph_class([labeled.labels, edges], format="vertices_and_edges")
    positions = dict(G.nodes(data="pos"))
    if all(isinstance(p, Iterable) and len(tuple(p)) == 2 for p in positions.values()):
        drawable.set_pos({v: tuple(p) for v, p in positions.items()})
    return drawable


def _default_style(order: int, size: int, letters: int) -> dict[str, Any]:
    r"""
    Return plot options for a graph of this order and size, with labels of ``letters``.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures import _default_style
        sage: _default_style(10, 15, 1)
        {'vertex_size': 289}
    """
    roomy = (17, 17, 17, 23, 28)[min(letters, 4)] ** 2  # in square points, to hold a label
    style: dict[str, Any] = {"vertex_size": max(15, min(roomy, 15000 // order))}
    if order > 30:
        style["figsize"] = 8
    if size > 70:
        style |= {"edge_color": "#666666", "edge_thickness": max(0.15, (50 / size) ** 0.5)}
    return style


def _legend_entry(name: str, color: str, position: Any, marker: str = "o") -> Any:
    r"""
    Return a line of the legend, as a point that hides behind a vertex.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures import _legend_entry
        sage: _legend_entry('S', 'orange', (0, 0))[0].options()['legend_label']
        'S'
    """
    return from_sage("line2d")(
        [position],
        linestyle="",
        marker=marker,
        markersize=1,
        markerfacecolor=color,
        markeredgecolor="black" if marker == "o" else color,
        markeredgewidth=0.5,
        legend_label=name,
        legend_color="black",
        zorder=-1,
    )


def _family_patches(labeled: LabeledGraph, positions: list[Any], size: float) -> list[Any]:
    r"""
    Return a patch behind each member of the family, and the legend of the types.

    EXAMPLES::

        sage: from sage_tollhull._interface.labels import snapshot
        sage: from sage_tollhull._interface.pictures import _family_patches
        sage: len(_family_patches(snapshot(Graph(1)), [(0, 0)], 200))
        2
    """
    family = family_by_bounds(labeled.graph)
    diameter = 1.5 * size**0.5
    pieces = []
    for kind, color in _PATCHES.items():
        members = [member.vertices for member in family if member.type == kind]
        if not members:
            continue
        for vertices in members:
            for i, j in labeled.graph.edges(vertices):
                ends = [positions[vertices[i]], positions[vertices[j]]]
                line = from_sage("line2d")(ends, color=color, thickness=0.6 * diameter, zorder=0)
                pieces.append(line)
        points = [positions[v] for v in chain(*members)]
        style = {"facecolor": color, "edgecolor": color, "markersize": diameter**2}
        pieces.append(from_sage("scatter_plot")(points, clip=False, zorder=0, **style))
        name = f"concave set of type {kind}\n(needs {_NEEDS[kind]})"
        pieces.append(_legend_entry(name, color, points[0], "s"))
    return pieces


def _place_legend(picture: Any, position: Any, overhang: float) -> None:
    r"""
    Put the legend to the right of ``picture``, whose vertices reach ``overhang`` points out.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures import _place_legend
        sage: picture = Graph(1).plot()
        sage: _place_legend(picture, (0, 0), 10)
        sage: picture.set_legend_options()['loc']
        'center left'
    """
    from .margin import Margin  # defining a primitive needs Sage's plotting to be there

    picture.add_primitive(Margin(position, overhang))
    picture.legend(True)
    picture.set_legend_options(
        loc="center left",
        bbox_to_anchor=(1, 0.5),
        borderaxespad=1 + overhang / 10,  # in font sizes
        markerscale=11,
        numpoints=1,
        handlelength=1,
        labelspacing=0.7,
        back_color="white",
        shadow=False,
    )


def plot_toll_hull(G: Any, S: Iterable[Hashable] | None = None, **options: Any) -> Any:
    r"""
    Return a picture of ``S`` and of what each round of intervals adds to it.

    INPUT:

    - ``G`` -- a Sage or networkx graph

    - ``S`` -- (default: ``None``) an iterable of vertices. Without it, the
      picture shows a minimum hull set and, behind it, the characteristic family.

    - ``**options`` -- options of ``Graph.plot``, such as ``layout``, ``pos``,
      ``vertex_size``, ``figsize`` or ``title``

    OUTPUT:

    A Sage ``Graphics``, with the legend to the right of the graph. The graph's
    own positions are used if it has any; in networkx they are the attribute
    ``pos``. Labels are shown as plain text, on graphs of up to 80 vertices
    unless ``vertex_labels`` says otherwise.

    ALGORITHM:

    One :func:`toll_interval` for each round, and without ``S`` one
    :func:`toll_hull_characteristic_family` [Dou2019]_. If there are more than
    four rounds, consecutive ones share a shade.

    EXAMPLES::

        sage: import sage_tollhull
        sage: G = graphs.CompleteBipartiteGraph(3, 2)
        sage: picture = G.plot_toll_hull([0, 1], figsize=4)
        sage: picture.save(tmp_filename(ext='.svg'))
        sage: Graph('K~{WwKF?W?_L').plot_toll_hull()
        Graphics object consisting of ... graphics primitives

    TESTS::

        sage: Graph().plot_toll_hull()
        Graphics object consisting of 0 graphics primitives
        sage: Graph([('$x_1', '$$')]).plot_toll_hull().save(tmp_filename(ext='.png'))
    """
    labeled = snapshot(G)
    graph = labeled.graph
    start = by_bounds(graph) if S is None else labeled.numbers_of(S)
    text_class = from_sage("Text")
    if not graph.order:
        return from_sage("Graphics")()
    name = "minimum hull set" if S is None else "S"
    layers = _layers(name, start, rounds(graph, start), graph.order)

    drawable = _drawable(G, labeled)
    labels = options.setdefault("vertex_labels", graph.order <= 80)
    letters = max(len(str(v)) for v in labeled.labels) if labels else 0
    options = _default_style(graph.order, drawable.size(), letters) | options
    size = float(options["vertex_size"])
    with from_sage("seed")(0):  # the same graph gets the same picture
        options["pos"] = drawable.layout(**options)
    options["layout"] = None
    colors = {layer.color: labeled.labels_of(layer.vertices) for layer in layers}
    picture = drawable.plot(**{"vertex_colors": colors, **options})
    if labels in (True, False):  # labels made for the plot may be formulas
        for primitive in picture:
            if isinstance(primitive, text_class):
                primitive.string = primitive.string.replace("$", r"\$")

    positions = [tuple(options["pos"][v]) for v in labeled.labels]
    pieces = [_legend_entry(name, color, positions[v[0]]) for name, color, v in layers]
    if S is None:
        pieces += _family_patches(labeled, positions, size)
    for piece in pieces:
        picture.add_primitive(piece[0])
    _place_legend(picture, positions[0], max(0.75 * size**0.5, 3.5 * letters))
    return picture
