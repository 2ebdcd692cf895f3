r"""
A graph with colored vertices, labels that stay text, and a legend beside it

EXAMPLES::

    sage: from sage_tollhull._interface.labels import snapshot
    sage: from sage_tollhull._interface.pictures.vertex_styles import Layer
    sage: from sage_tollhull._interface.pictures.drawing import draw
    sage: G = graphs.PathGraph(2)
    sage: draw(G, snapshot(G), [Layer('both', 'red', [0, 1])], {}, None).legend()
    True
"""

from __future__ import annotations

import warnings
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from ..._host.sage import from_sage
from ..labels import LabeledGraph
from .drawable import Point, drawable
from .vertex_styles import Layer, coloring

# As Sage has them: the height of vertex labels above other primitives, and the size for talks.
_VERTEX_LABELS = 8
_TALK_SIZE = 500

# A graph with more vertices has no labels, unless they are asked for.
_LABELED = 80


class Frame(NamedTuple):
    r"""
    What an overlay needs to know of a picture.

    That is the ``positions`` of the vertices, their ``diameter`` in points, and an
    estimate of the ``scale``: how many points a unit of the positions takes.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures.drawing import _frame
        sage: _frame([(0, 0), (2, 0)], {'vertex_size': 400, 'figsize': [4, 4]})
        Frame(positions=[(0, 0), (2, 0)], diameter=20.0, scale=129.6)
    """

    positions: list[Point]
    diameter: float
    scale: float


def _frame(positions: list[Point], options: dict[str, Any]) -> Frame:
    r"""
    Return the frame of a picture with these ``positions`` and ``options``.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures.drawing import _frame
        sage: _frame([(0, 0), (1, 1)], {'vertex_size': [100, 400]}).diameter
        20.0
    """
    areas = _TALK_SIZE if options.get("talk") else options["vertex_size"]  # in square points
    area = float(max(areas) if isinstance(areas, Iterable) else areas)
    figsize = options.get("figsize") or 6.4
    inches = figsize if isinstance(figsize, Iterable) else (figsize, 0.75 * figsize)
    spans = [max(axis) - min(axis) for axis in zip(*positions, strict=True)]
    points = [0.9 * 72 * float(length) for length in inches]  # the axes take nine tenths
    scales = [length / span for length, span in zip(points, spans, strict=True) if span]
    return Frame(positions, area**0.5, min(scales, default=1))


def _letters(labeled: LabeledGraph, labels: Any) -> int:
    r"""
    Return the length of the longest label that the option ``vertex_labels`` asks for.

    EXAMPLES::

        sage: from sage_tollhull._interface.labels import snapshot
        sage: from sage_tollhull._interface.pictures.drawing import _letters
        sage: [_letters(snapshot(Graph(11)), labels) for labels in (True, False, {0: 'one'}, bin)]
        [2, 0, 3, 6]
    """
    if isinstance(labels, dict):
        return max((len(str(text)) for text in labels.values()), default=0)
    label = labels if callable(labels) else str
    return max(len(str(label(v))) for v in labeled.labels) if labels else 0


def _default_style(order: int, size: int, letters: int) -> dict[str, Any]:
    r"""
    Return plot options for a graph of this order and size, with labels of ``letters``.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures.drawing import _default_style
        sage: _default_style(10, 15, 1)
        {'vertex_size': 289}
    """
    roomy = (17, 17, 17, 23, 28, 31, 34)[min(letters, 6)] ** 2  # in square points, to hold a label
    share = (15000 if letters < 5 else 35000) // order  # of the area that all vertices may take
    style: dict[str, Any] = {"vertex_size": max(15, min(roomy, share))}
    if order > 30 or order * letters > 100:
        style["figsize"] = 8
    if size > 70:
        style |= {"edge_color": "#666666", "edge_thickness": max(0.15, (50 / size) ** 0.5)}
    return style


def legend_entry(name: str, color: str, position: Any, marker: Any, rim: str) -> Any:
    r"""
    Return a line of the legend, as a point that hides behind a vertex.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures.drawing import legend_entry
        sage: legend_entry('S', 'orange', (0, 0), 'o', 'black')[0].options()['legend_label']
        'S'
    """
    return from_sage("line2d")(
        [position],
        linestyle="",
        marker=marker,
        markersize=1,
        markerfacecolor=color[:7],
        markeredgecolor=rim,
        markeredgewidth=0.5,
        legend_label=name,
        legend_color="black",
        zorder=-1,
    )


def _legend_options(overhang: float, own: dict[str, Any]) -> dict[str, Any]:
    r"""
    Return options that put the legend to the right of vertices that reach ``overhang`` points out.

    The user's ``own`` options for the legend come first.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures.drawing import _legend_options
        sage: _legend_options(10, {})['loc'], _legend_options(10, {'loc': 'best'})['loc']
        ('center left', 'best')
    """
    style = {
        "markerscale": 11,
        "numpoints": 1,
        "handlelength": 1,
        "labelspacing": 0.7,
        "back_color": "white",
        "shadow": False,
        "font_weight": "normal",  # the font lacks Sage's 'medium', which matplotlib warns about
    }
    if "loc" not in own:
        gap = 1 + overhang / 10  # in font sizes
        style |= {"loc": "center left", "bbox_to_anchor": (1, 0.5), "borderaxespad": gap}
    return style | own


def keep_as_text(picture: Any, labels: list[Any], position: Point, overhang: float) -> None:
    r"""
    Keep the primitives ``labels`` from being read as formulas, and give ``picture`` its margin.

    The margin is ``overhang`` points wide, and ``position`` is any point of the picture.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures.drawing import keep_as_text
        sage: picture = Graph({'$x$': []}).plot()
        sage: labels = [each for each in picture if hasattr(each, 'string')]
        sage: keep_as_text(picture, labels, (0, 0), 10); print(labels[0].string)
        \$x\$
    """
    from .margin import Margin  # defining a primitive needs Sage's plotting to be there

    for label in labels:
        label.string = label.string.replace("$", r"\$")
    picture.add_primitive(Margin(position, overhang, [label.string for label in labels]))


def _plot_graph(
    graph: Any, labeled: LabeledGraph, colors: dict[int, str], options: dict[str, Any]
) -> tuple[Any, list[Point]]:
    r"""
    Return Sage's plot of ``graph`` in these ``colors``, and the position of each vertex.

    EXAMPLES::

        sage: from sage_tollhull._interface.labels import snapshot
        sage: from sage_tollhull._interface.pictures.drawing import _plot_graph
        sage: G = graphs.PathGraph(2)
        sage: _plot_graph(G, snapshot(G), {0: 'red', 1: 'blue'}, {})[1]
        [(0.0, 0.0), (1.0, 0.0)]
    """
    with from_sage("seed")(0):  # the same graph gets the same picture
        laid_out = graph.layout(**options)
    positions = [(float(laid_out[v][0]), float(laid_out[v][1])) for v in labeled.labels]
    options = options | {"pos": dict(zip(labeled.labels, positions, strict=True))}
    if options.get("layout") != "circular":  # which vertex_label_shift needs to know
        options["layout"] = None
    order = map(labeled.number_of, laid_out if options["layout"] else labeled.labels)
    return graph.plot(vertex_colors=[colors[v] for v in order], **options), positions


def draw(
    G: Any,
    labeled: LabeledGraph,
    layers: list[Layer],
    options: dict[str, Any],
    overlay: Callable[[Frame], list[Any]] | None,
) -> Any:
    r"""
    Return a picture of ``G`` in the colors of ``layers``, with the pieces from ``overlay``.

    The ``options`` are those of the public functions, and are used up.

    EXAMPLES::

        sage: import sage_tollhull
        sage: picture = graphs.PathGraph(3).plot_toll_hull([0, 2])  # indirect doctest
        sage: picture[-2].options()['legend_label']
        'round 1'
    """
    text_class = from_sage("Text")
    from matplotlib.font_manager import FontProperties

    if options.pop("save_pos", False):
        warnings.warn("save_pos is refused, since a picture changes no graph", stacklevel=3)
    graph = drawable(G, labeled)
    if not labeled.labels:
        return graph.plot(**options)

    colors, layers = coloring(labeled, layers, options)
    labels = options.setdefault("vertex_labels", len(labeled.labels) <= _LABELED)
    letters = _letters(labeled, labels)
    for option, value in _default_style(len(labeled.labels), graph.size(), letters).items():
        if options.get(option) is None:
            options[option] = value
    picture, positions = _plot_graph(graph, labeled, colors, options)
    texts = [each for each in picture if isinstance(each, text_class)]
    if labels is not True:  # labels that were made for the plot may be formulas
        texts = [each for each in texts if each.options().get("zorder") != _VERTEX_LABELS]

    frame = _frame(positions, options)
    shape = options.get("vertex_shape") or "o"
    pieces = [
        legend_entry(layer.name, layer.color, positions[layer.vertices[0]], shape, "black")
        for layer in layers
    ]
    if overlay is not None:
        pieces += overlay(frame)
    for piece in pieces:
        picture.add_primitive(piece[0])

    font = options.get("label_fontsize") or 10
    points = FontProperties(
        size=font if isinstance(font, str) else float(font)
    ).get_size_in_points()
    overhang = max(0.75 * frame.diameter, 0.35 * letters * points)
    keep_as_text(picture, texts, positions[0], overhang)
    picture.set_legend_options(**_legend_options(overhang, options.get("legend_options") or {}))
    picture.legend(bool(pieces) and options.get("show_legend") is not False)
    return picture
