r"""
The colors of the vertices in a picture

The starting set is orange, and the rounds are shades of blue, from dark to light.
These come from the palette of Okabe and Ito, and differ in lightness, so that
color-blind readers can tell them apart. The user's own colors go before them, and
the legend names what each color is drawn on.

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
_BLUES = {  # by their number; black labels can be read on all of them
    1: ["#56b4e9"],
    2: ["#56b4e9", "#c4e5f7"],
    3: ["#3596d2", "#80c6ee", "#cfeaf9"],
    4: ["#2a88c4", "#56b4e9", "#98d1f1", "#d5ecfa"],
}

# More of the user's own colors than these are left out of the legend.
_OWN_COLORS = 6


class Layer(NamedTuple):
    r"""
    Vertices that share a color and a line of the legend.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures.vertex_styles import hull_layers
        sage: hull_layers('S', [0, 2], [[1]], 3)[1]
        Layer(name='round 1', color='#56b4e9', vertices=[1])
    """

    name: str
    color: str
    vertices: list[int]


def hull_layers(name: str, start: list[int], added: list[list[int]], order: int) -> list[Layer]:
    r"""
    Return the non-empty layers: ``start``, the rounds ``added``, and the rest.

    If there are more rounds than shades, consecutive rounds share one.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures.vertex_styles import hull_layers
        sage: [layer.name for layer in hull_layers('S', [0], [[v] for v in range(1, 7)], 8)]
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


def interval_layers(endpoints: list[int], interval: list[int], order: int) -> list[Layer]:
    r"""
    Return the non-empty layers of an ``interval``: its ``endpoints``, its other vertices, the rest.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures.vertex_styles import interval_layers
        sage: [(layer.name, layer.vertices) for layer in interval_layers([0, 2], [0, 1, 2], 4)]
        [('ends', [0, 2]), ('in the interval', [1]), ('outside the interval', [3])]
    """
    layers = [
        Layer("ends", _ORANGE, endpoints),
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
    Return one layer for each color that is drawn, named for the ``layers`` that have it.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures.vertex_styles import Layer, _recolored
        sage: layers = [Layer('S', 'blue', [0, 1]), Layer('round 1', 'white', [2])]
        sage: [layer[:2] for layer in _recolored(layers, {1: 'red', 2: 'r'})]
        [('S', '#0000ff'), ('S, round 1', '#ff0000')]
    """
    from matplotlib.colors import to_hex

    names: dict[str, dict[str, None]] = defaultdict(dict)
    vertices = defaultdict(list)
    for layer in layers:
        for v in layer.vertices:
            color = to_hex(chosen.get(v, layer.color), keep_alpha=True)
            color = color[:7] if color.endswith("ff") else color
            names[color][layer.name] = None
            vertices[color].append(v)
    return [Layer(", ".join(names[color]), color, vertices[color]) for color in names]


def coloring(
    labeled: LabeledGraph, layers: list[Layer], options: dict[str, Any]
) -> tuple[dict[int, str], list[Layer]]:
    r"""
    Return the color of each vertex, and the lines of the legend.

    The options that color vertices go before ``layers``, and are taken out of ``options``.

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
    return colors, layers if len(layers) - len(ours) <= _OWN_COLORS else ours
