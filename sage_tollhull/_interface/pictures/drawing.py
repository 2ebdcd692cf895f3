r"""
The drawing that all pictures share: the vertices, their labels and the legend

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
from contextlib import suppress
from itertools import cycle
from typing import Any, NamedTuple

from ..._host.sage import from_sage
from ..labels import LabeledGraph
from .drawable import Point, drawable
from .vertex_styles import Layer, coloring

# Two of Sage's values: the zorder of vertex labels, and the size of vertices with ``talk=True``.
_LABEL_ZORDER = 8
_TALK_SIZE = 500

# A graph with more vertices is drawn without labels, unless the user asks for them.
_MAX_LABELED = 80

# The width of a digit, as a multiple of the font size.
_DIGIT_WIDTH = 0.64

# The widths of borders, in points.
THIN, THICK = 0.7, 2


class Frame(NamedTuple):
    r"""
    The geometry of a picture.

    It has the ``positions`` of the vertices, their ``diameters`` in points, and the
    ``scale``, an estimate of the length in points of one unit of the positions.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures.drawing import Frame
        sage: Frame([(0, 0), (2, 0)], [10, 20], 100).diameters[1]
        20
    """

    positions: list[Point]
    diameters: list[float]
    scale: float

    @property
    def halo(self) -> float:
        r"""
        Return the diameter in points of a circle that surrounds any vertex, even a square.

        EXAMPLES::

            sage: from sage_tollhull._interface.pictures.drawing import Frame
            sage: Frame([(0, 0), (2, 0)], [10r, 20r], 100).halo
            32.0
        """
        return 1.4 * max(self.diameters) + 2 * THICK


def _scale(positions: list[Point], figsize: Any) -> float:
    r"""
    Return about how many points long one unit of the ``positions`` is in a figure of this size.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures.drawing import _scale
        sage: _scale([(0, 0), (2, 0)], [4, 4])
        129.6
    """
    inches = figsize if isinstance(figsize, Iterable) else (figsize, 0.75 * figsize)
    spans = [max(axis) - min(axis) for axis in zip(*positions, strict=True)]
    points = [0.9 * 72 * float(length) for length in inches]  # the axes take nine tenths
    scales = [length / span for length, span in zip(points, spans, strict=True) if span]
    return min(scales, default=1)


def _label_width(labeled: LabeledGraph, labels: Any) -> float:
    r"""
    Return the width of the widest label, as a multiple of the font size.

    The argument ``labels`` is the option ``vertex_labels``. A formula is measured as
    it is typeset. The vertices' own labels are never formulas.

    EXAMPLES::

        sage: from sage_tollhull._interface.labels import snapshot
        sage: from sage_tollhull._interface.pictures.drawing import _label_width
        sage: g = snapshot(Graph(11))
        sage: [_label_width(g, labels) for labels in (True, False, {0: 'one'})]
        [1.28, 0, 1.92]
        sage: 1 < float(_label_width(g, lambda v: f'$v_{{{v}}}$')) < 1.4
        True
    """
    from matplotlib.font_manager import FontProperties
    from matplotlib.textpath import text_to_path

    font = FontProperties(size=1, math_fontfamily="cm")  # Sage's font for formulas
    label = labels if callable(labels) else str
    widths: list[float] = [0]
    for v in labeled.labels if labels else ():
        text = str(labels.get(v, "") if isinstance(labels, dict) else label(v))
        width = _DIGIT_WIDTH * len(text)
        if labels is not True and "$" in text:
            with suppress(ValueError):  # LaTeX can typeset formulas that matplotlib cannot
                width = text_to_path.get_text_width_height_descent(text, font, ismath=True)[0]
        widths.append(width)
    return max(widths)


def _default_style(order: int, size: int, width: float, font: float) -> dict[str, Any]:
    r"""
    Return plot options that suit a graph with ``order`` vertices and ``size`` edges.

    The labels are in a font of ``font`` points, and at most ``width`` times that wide.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures.drawing import _default_style
        sage: _default_style(10, 15, 1, 10r)
        {'vertex_size': 289}
    """
    diameter = font * min(max(width + 0.4, 1.7), 3.4)  # in points, with room for the label
    total_area = 15000 if width < 3 else 35000  # in square points, for all vertices together
    style: dict[str, Any] = {"vertex_size": max(15, min(round(diameter**2), total_area // order))}
    if order > 30 or order * width > 64:
        style["figsize"] = 8
    if size > 70:
        style |= {"edge_color": "#666666", "edge_thickness": max(0.15, (50 / size) ** 0.5)}
    return style


class Marker(NamedTuple):
    r"""
    A symbol that can be drawn in the picture and listed in the legend.

    Its ``shape`` is one of matplotlib's markers, and the width of its ``border`` is in points.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures.drawing import Marker
        sage: Marker('s', 'orange').border_color
        'black'
    """

    shape: Any = ""
    color: str = "none"
    border_color: str = "black"
    border: float = THIN

    def at(self, position: Point, diameter: float, zorder: float = 7.5, **more: Any) -> Any:
        r"""
        Return this marker at ``position``, with a ``diameter`` in points.

        By default it lies over Sage's vertices and under their labels. It is a line with
        one point, since the border of a ``scatter_plot`` has a fixed width.

        EXAMPLES::

            sage: from sage_tollhull._interface.pictures.drawing import Marker
            sage: Marker('s', 'orange').at((0, 0), 17)[0].options()['markersize']
            17
        """
        style = {"marker": self.shape, "markersize": diameter, "markerfacecolor": self.color}
        style |= {"markeredgecolor": self.border_color, "markeredgewidth": self.border}
        return from_sage("line2d")([position], linestyle="", zorder=zorder, **style, **more)

    def in_legend(self, name: str, frame: Frame, size: float = 1) -> Any:
        r"""
        Return a line of the legend, with this marker at ``size`` times the usual size.

        Sage makes the legend from what is drawn. So the result is a tiny marker, hidden
        behind a vertex, which the legend enlarges.

        EXAMPLES::

            sage: from sage_tollhull._interface.pictures.drawing import Frame, Marker
            sage: entry = Marker('s', 'orange').in_legend('S', Frame([(0, 0)], [20], 1))
            sage: entry[0].options()['legend_label']
            'S'
        """
        return self.at(frame.positions[0], size, -1, legend_label=name, legend_color="black")


def _legend_options(overhang: float, own: dict[str, Any]) -> dict[str, Any]:
    r"""
    Return options that put the legend to the right of the graph.

    The vertices reach ``overhang`` points beyond the axes. The user's ``own`` options
    for the legend take precedence.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures.drawing import _legend_options
        sage: _legend_options(10, {})['loc'], _legend_options(10, {'loc': 'best'})['loc']
        ('center left', 'best')
    """
    style = {
        "markerscale": 11,
        "numpoints": 1,
        "handlelength": 1.4,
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
    Make the text primitives ``labels`` print literally, and add a margin to ``picture``.

    The margin is ``overhang`` points wide, and ``position`` is any point of the picture.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures.drawing import keep_as_text
        sage: picture = Graph({'$x$': []}).plot()
        sage: labels = [each for each in picture if hasattr(each, 'string')]
        sage: keep_as_text(picture, labels, (0, 0), 10); print(labels[0].string)
        \$x\$
    """
    from .margin import Margin  # defining a primitive needs Sage's plotting, which may be missing

    for label in labels:
        label.string = label.string.replace("$", r"\$")
    margin = Margin(position, overhang, [label.string for label in labels])
    margin.cropped_to = picture._bbox_extra_artists
    picture.add_primitive(margin)


def _plot_graph(
    graph: Any, labeled: LabeledGraph, colors: dict[int, str], options: dict[str, Any]
) -> tuple[Any, Frame]:
    r"""
    Return Sage's plot of ``graph`` in these ``colors``, and the geometry of that plot.

    EXAMPLES::

        sage: from sage_tollhull._interface.labels import snapshot
        sage: from sage_tollhull._interface.pictures.drawing import _plot_graph
        sage: G = graphs.PathGraph(2)
        sage: _plot_graph(G, snapshot(G), {0: 'red', 1: 'blue'}, {'vertex_size': [4, 9]})[1][:2]
        ([(0.0, 0.0), (1.0, 0.0)], [2.0, 3.0])
    """
    with from_sage("seed")(0):  # the same graph gets the same picture
        laid_out = graph.layout(**options)
    positions = [(float(laid_out[v][0]), float(laid_out[v][1])) for v in labeled.labels]
    options = options | {"pos": dict(zip(labeled.labels, positions, strict=True))}
    if options.get("layout") != "circular":  # vertex_label_shift works only with this layout
        options["layout"] = None
    # Sage reads a list of colors or of sizes in this order.
    order = list(map(labeled.number_of, laid_out if options["layout"] else labeled.labels))
    picture = graph.plot(vertex_colors=[colors[v] for v in order], **options)
    sizes = _TALK_SIZE if options.get("talk") else options["vertex_size"]  # in square points
    areas = dict(zip(order, cycle(sizes if isinstance(sizes, Iterable) else [sizes])))
    diameters = [float(areas[v]) ** 0.5 for v in range(len(order))]
    return picture, Frame(positions, diameters, _scale(positions, options.get("figsize") or 6.4))


def draw(
    G: Any,
    labeled: LabeledGraph,
    layers: list[Layer],
    options: dict[str, Any],
    overlay: Callable[[Frame], list[Any]] | None,
) -> Any:
    r"""
    Return a picture of ``G`` whose vertices are drawn as the ``layers`` say.

    The function ``overlay`` returns what is drawn besides. The ``options`` are those of
    the public functions, and this function changes that dictionary.

    EXAMPLES::

        sage: import sage_tollhull
        sage: picture = graphs.PathGraph(3).plot_toll_hull([0, 2])  # indirect doctest
        sage: picture[-2].options()['legend_label']
        'in the interval of S'
    """
    text_class = from_sage("Text")
    from matplotlib.font_manager import FontProperties

    if options.pop("save_pos", False):
        warnings.warn("save_pos is ignored: plotting never changes the graph", stacklevel=3)
    graph = drawable(G, labeled)
    if not labeled.labels:
        return graph.plot(**options)

    colors, layers = coloring(labeled, layers, options)
    labels = options.setdefault("vertex_labels", len(labeled.labels) <= _MAX_LABELED)
    font = options.get("label_fontsize") or 10
    font = FontProperties(size=font if isinstance(font, str) else float(font)).get_size_in_points()
    width = _label_width(labeled, labels)
    for option, value in _default_style(len(labeled.labels), graph.size(), width, font).items():
        if options.get(option) is None:
            options[option] = value
    picture, frame = _plot_graph(graph, labeled, colors, options)
    texts = [each for each in picture if isinstance(each, text_class)]
    if labels is not True:  # labels that the user wrote for this plot may be formulas
        texts = [each for each in texts if each.options().get("zorder") != _LABEL_ZORDER]

    pieces = []
    for layer in layers:
        shape = options.get("vertex_shape") or ("s" if layer.given else "o")
        marker = Marker(shape, layer.color[:7], border=THICK if layer.given else THIN)
        if layer.given:  # Sage draws all vertices in one shape, so these markers cover its own
            pieces += [marker.at(frame.positions[v], frame.diameters[v]) for v in layer.vertices]
        pieces.append(marker.in_legend(layer.name, frame))
    if overlay is not None:
        pieces += overlay(frame)
    for piece in pieces:
        picture.add_primitive(piece[0])

    overhang = max((frame.halo + THICK) / 2, 0.55 * width * font)
    keep_as_text(picture, texts, frame.positions[0], overhang)
    picture.set_legend_options(**_legend_options(overhang, options.get("legend_options") or {}))
    picture.legend(bool(pieces) and options.get("show_legend") is not False)
    return picture
