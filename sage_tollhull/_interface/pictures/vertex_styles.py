r"""
The kinds of vertices in a picture, with their colors and their names in the legend

The given vertices are orange, and ``drawing`` gives them a thick border. The other
vertices of the interval or the hull are blue, and the rest are white. The hues come
from the palette of Okabe and Ito, which color-blind readers can tell apart. The user's
own colors take precedence, and the legend says which kinds of vertices have each color.

EXAMPLES::

    sage: import sage_tollhull
    sage: graphs.BullGraph().plot_toll_hull([3, 4], vertex_colors={'red': [0]})
    Graphics object consisting of ... graphics primitives
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from itertools import chain, cycle
from typing import Any, NamedTuple

from ..._host.sage import from_sage
from ..labels import LabeledGraph

_ORANGE, _WHITE = "#e69f00", "#ffffff"

# The shades of blue, for each number of shades. Printed in gray, they differ from each other and
# from white by at least 40 levels of 255, and black labels can be read on all of them.
# A fourth shade would not fit.
_BLUES = {1: ["#56b4e9"], 2: ["#45a6df", "#aedaf4"], 3: ["#2a88c4", "#62b9ea", "#b4def5"]}

# If the user gives more colors than this, the legend leaves them out.
_MAX_OWN_COLORS = 6


class Layer(NamedTuple):
    r"""
    Vertices that are drawn alike, and share a line of the legend.

    They are ``given`` if the interval or the hull is taken of them.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures.vertex_styles import hull_layers
        sage: hull_layers('S', [0, 2], [[1]], 3)[1]
        Layer(name='in the interval of S', color='#56b4e9', vertices=[1], given=False)
    """

    name: str
    color: str
    vertices: list[int]
    given: bool = False


def hull_layers(name: str, start: list[int], added: list[list[int]], order: int) -> list[Layer]:
    r"""
    Return the non-empty layers of the hull of ``start``, in a graph with ``order`` vertices.

    The hull is reached by taking intervals repeatedly, and ``added`` lists the vertices
    that are new each time. If there are more such lists than shades of blue, consecutive
    lists share a shade.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures.vertex_styles import hull_layers
        sage: [layer.name for layer in hull_layers('S', [0], [[1], [2], [3], [4]], 6)]
        ['S',
         'in the interval of S',
         'added by taking\nintervals 2 times',
         'added by taking\nintervals 3 to 4 times',
         'outside the hull']
    """
    layers = [Layer(name, _ORANGE, start, given=True)]
    bands = min(len(added), len(_BLUES))
    for band in range(bands):
        low, high = band * len(added) // bands, (band + 1) * len(added) // bands
        times = high if high == low + 1 else f"{low + 1} to {high}"
        name = "in the interval of S" if high == 1 else f"added by taking\nintervals {times} times"
        layers.append(Layer(name, _BLUES[bands][band], list(chain(*added[low:high]))))
    reached = set(chain(start, *added))
    layers.append(Layer("outside the hull", _WHITE, [v for v in range(order) if v not in reached]))
    return [layer for layer in layers if layer.vertices]


def interval_layers(endpoints: list[int], interval: list[int], order: int) -> list[Layer]:
    r"""
    Return the non-empty layers of an ``interval``: its ``endpoints``, its other vertices, the rest.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures.vertex_styles import interval_layers
        sage: [layer.vertices for layer in interval_layers([0, 2], [0, 1, 2], 4)]
        [[0, 2], [1], [3]]
    """
    layers = [
        Layer("ends of the interval", _ORANGE, endpoints, given=True),
        Layer("in the interval", _BLUES[1][0], [v for v in interval if v not in endpoints]),
        Layer("outside the interval", _WHITE, sorted(set(range(order)).difference(interval))),
    ]
    return [layer for layer in layers if layer.vertices]


def _chosen_colors(labeled: LabeledGraph, options: dict[str, Any]) -> dict[int, Any]:
    r"""
    Return the colors that ``vertex_colors`` or ``partition`` give to vertices.

    EXAMPLES::

        sage: from sage_tollhull._interface.labels import snapshot
        sage: from sage_tollhull._interface.pictures.vertex_styles import _chosen_colors
        sage: _chosen_colors(snapshot(Graph(3)), {'vertex_colors': {'red': [2]}})
        {2: 'red'}
    """
    from matplotlib.colors import to_rgba_array

    colors, partition = options.pop("vertex_colors", None), options.pop("partition", None)
    if colors is None:
        cells = list(() if partition is None else partition)
        pairs = list(zip(from_sage("rainbow")(len(cells)), cells, strict=True))
    elif isinstance(colors, Mapping):
        pairs = list(colors.items())
    else:  # one color, or one for each vertex
        return dict(zip(range(len(labeled.labels)), cycle(map(tuple, to_rgba_array(colors)))))
    return {v: color for color, cell in pairs for v in labeled.numbers_of(cell)}


def _recolored(layers: list[Layer], chosen: dict[int, Any]) -> list[Layer]:
    r"""
    Return the ``layers`` as they are drawn when some vertices have ``chosen`` colors.

    Vertices that then look alike form one layer, which has all their names.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures.vertex_styles import Layer, _recolored
        sage: layers = [Layer('S', 'blue', [0, 1]), Layer('T', 'white', [2])]
        sage: [layer[:2] for layer in _recolored(layers, {1: 'red', 2: 'r'})]
        [('S', '#0000ff'), ('S or\nT', '#ff0000')]
    """
    from matplotlib.colors import to_hex

    names: dict[tuple[str, bool], dict[str, None]] = defaultdict(dict)
    vertices = defaultdict(list)
    for layer in layers:
        for v in layer.vertices:
            color = to_hex(chosen.get(v, layer.color), keep_alpha=True)
            look = color[:7] if color.endswith("ff") else color, layer.given
            names[look][layer.name] = None
            vertices[look].append(v)
    return [Layer(" or\n".join(names[look]), look[0], vertices[look], look[1]) for look in names]


def coloring(
    labeled: LabeledGraph, layers: list[Layer], options: dict[str, Any]
) -> tuple[dict[int, str], list[Layer]]:
    r"""
    Return the color of each vertex, and the layers that the legend lists.

    The options that color vertices override ``layers``, and are removed from ``options``.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures.vertex_styles import coloring, hull_layers
        sage: from sage_tollhull._interface.labels import snapshot
        sage: coloring(snapshot(Graph(2)), hull_layers('S', [0], [], 2), {'vertex_color': 'red'})[0]
        {0: '#e69f00', 1: '#ff0000'}
    """
    if (outside := options.pop("vertex_color", None)) is not None and layers[-1].color == _WHITE:
        layers = [*layers[:-1], layers[-1]._replace(color=outside)]
    chosen = _chosen_colors(labeled, options)
    layers = _recolored(layers, chosen)
    ours = [layer for layer in layers if any(v not in chosen for v in layer.vertices)]
    colors = {v: layer.color for layer in layers for v in layer.vertices}
    return colors, layers if len(layers) - len(ours) <= _MAX_OWN_COLORS else ours
