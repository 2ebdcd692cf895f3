r"""
What a picture shows besides the graph: the characteristic family, or a walk

Both overlays are lists of ``Graphics`` with one primitive each.

EXAMPLES::

    sage: import sage_tollhull
    sage: picture = graphs.PathGraph(2).plot_toll_interval(0, 1, through=1)
    sage: [each for each in picture if hasattr(each, 'xhead')]
    [Arrow from (0.0,-0.01...) to (1.0,-0.01...)]
"""

from __future__ import annotations

from collections import defaultdict
from itertools import pairwise
from typing import Any

from ..._algorithms.toll.characteristic_family import characteristic_family
from ..._host.sage import from_sage
from ..._kernel import IntegerGraph
from .drawing import THICK, Frame, Marker

# For each type of concave set, its color and how many of its vertices every hull set contains.
# Printed in gray, type 1 is light, type 2 is medium and type 3 is dark.
_SHADINGS = {1: ("#f7ee78", "at least one"), 2: ("#8fd4b4", "at least two"), 3: ("#b4548c", "all")}

# The marker of a shading in the legend is a bar, since a square stands for a vertex.
_BAR = [(-2, -1), (2, -1), (2, 1), (-2, 1), (-2, -1)]

_WALK_COLOR = "#b04500"

# How many points to the right of its edge an arrow lies, and the radius of a step number.
_ARROW_OFFSET, _NUMBER_RADIUS = 5, 7

# The places that the number of a step may take, best first: a fraction of the way along the
# edge, and a distance in points to the right of the edge.
_NUMBER_PLACES = [(way, gap) for gap in (14, 20) for way in (0.5, 0.35, 0.65, 0.2, 0.8)]


def family_shading(graph: IntegerGraph, weakly: bool, frame: Frame) -> list[Any]:
    r"""
    Return a shading behind each set of the characteristic family, and its lines of the legend.

    If there is nothing to shade, the legend gives the reason.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures.drawing import Frame
        sage: from sage_tollhull._interface.pictures.overlays import family_shading
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: frame = Frame([(0, 0), (1, 0)], [20, 20], 100)
        sage: *disks, entry, definition = family_shading(IntegerGraph(2, []), False, frame)
        sage: print(entry[0].options()['legend_label'])
        concave set of type 3: hull sets
        contain all of its vertices
    """
    if weakly:
        reason = "no shading: weakly toll convexity\nhas no characteristic family"
        return [Marker().in_legend(reason, frame)]
    family = characteristic_family(graph)
    definition = Marker().in_legend("(concave: its complement is convex)", frame)
    if len(family[0].vertices) == graph.order:
        reason = "no shading: the whole graph is\nthe one concave set of the\ncharacteristic family"
        return [Marker().in_legend(reason, frame), definition]
    pieces, width = [], 0.55 * frame.halo
    for vertices, kind in family:
        color = _SHADINGS[kind][0]
        points = [frame.positions[v] for v in vertices]
        pieces += [Marker("o", color, color).at(point, frame.halo, zorder=0) for point in points]
        for i, j in graph.edges(vertices):
            edge = [points[i], points[j]]
            pieces.append(from_sage("line2d")(edge, color=color, thickness=width, zorder=0))
    for kind in sorted({member.type for member in family}):
        color, how_many = _SHADINGS[kind]
        name = f"concave set of type {kind}: hull sets\ncontain {how_many} of its vertices"
        pieces.append(Marker(_BAR, color, color).in_legend(name, frame, size=1.6))
    return [*pieces, definition]


def _clearest(places: list[complex], edges: Any, occupied: Any, frame: Frame) -> complex:
    r"""
    Return the first of the ``places`` at which a number covers least of the picture.

    Points of the plane are complex numbers. The array ``edges`` has a row with the two
    ends of each edge, and the array ``occupied`` has the vertices and the earlier numbers.

    EXAMPLES:

    The first place is on an edge, and the second on a vertex::

        sage: from numpy import array
        sage: from sage_tollhull._interface.pictures.drawing import Frame
        sage: from sage_tollhull._interface.pictures.overlays import _clearest
        sage: edges, occupied = array([[0r, 2r]], dtype=complex), array([5r], dtype=complex)
        sage: _clearest([1r, 5r, 3r, 4r], edges, occupied, Frame([], [20r], 100r))
        3
    """
    tails, directions = edges[:, 0], edges[:, 1] - edges[:, 0]
    room = max(max(frame.diameters) / 2, _NUMBER_RADIUS) + _NUMBER_RADIUS

    def covered(place: complex) -> tuple[float, int]:
        # It is worse to hide a vertex or another number than a piece of an edge.
        overlaps = (room - abs(occupied - place) * frame.scale).clip(0)
        nearest = tails + directions * ((place - tails) / directions).real.clip(0, 1)
        return overlaps.sum(), (abs(nearest - place) * frame.scale < _NUMBER_RADIUS).sum()

    return min(places, key=covered)


def walk_arrows(graph: IntegerGraph, walk: list[int], through: int, frame: Frame) -> list[Any]:
    r"""
    Return a numbered arrow for each step of ``walk``, a ring around ``through``, and their legend.

    An arrow lies to the right of its edge, so that a step and its reverse do not overlap.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures.drawing import Frame
        sage: from sage_tollhull._interface.pictures.overlays import walk_arrows
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: frame = Frame([(0, 0), (1, 0)], [20r, 20r], 100r)
        sage: pieces = walk_arrows(IntegerGraph(2, [(0, 1)]), [0, 1, 0], 1, frame)
        sage: pieces[1][0], pieces[3][0]
        (Text '1' at the point (0.5,-0.14), Text '2' at the point (0.5,0.14))
    """
    import numpy  # it comes with Sage's plotting, which may be missing

    occupied = numpy.array([complex(*position) for position in frame.positions])
    edges = occupied[graph.edges()]
    edges = edges[edges[:, 0] != edges[:, 1]]  # two vertices may have the same position
    steps = defaultdict(list)
    for number, step in enumerate(pairwise(walk), 1):
        steps[step].append(str(number))
    box = {"boxstyle": "round,pad=0.1", "facecolor": "white", "edgecolor": "none"}
    number_style = {"color": _WALK_COLOR, "fontsize": 9, "bounding_box": box, "zorder": 9}
    arrow_style = {"color": _WALK_COLOR, "width": 1.3, "arrowsize": 2.5, "zorder": 6}
    pieces = []
    for (u, v), numbers in steps.items():
        tail, head = complex(*frame.positions[u]), complex(*frame.positions[v])
        if tail == head:
            continue
        length = abs(head - tail) * frame.scale  # in points
        right = -1j * (head - tail) / length  # one point to the right
        ends = [(end.real, end.imag) for end in numpy.add([tail, head], _ARROW_OFFSET * right)]
        # The arrow stops short of both vertices, unless too little of it would remain.
        hidden = min(frame.halo, 0.6 * length)
        pieces.append(from_sage("arrow2d")(*ends, arrowshorten=hidden, **arrow_style))
        places = [tail + way * (head - tail) + gap * right for way, gap in _NUMBER_PLACES]
        place = _clearest(places, edges, occupied, frame)
        occupied = numpy.append(occupied, place)
        label = ", ".join(numbers)
        pieces.append(from_sage("text")(label, (place.real, place.imag), **number_style))
    ring = Marker("o", "none", _WALK_COLOR, THICK)
    return [
        *pieces,
        ring.at(frame.positions[through], frame.halo),
        Marker(">", _WALK_COLOR, _WALK_COLOR).in_legend("steps of the walk, in order", frame),
        ring.in_legend("vertex that the walk\nmust go through", frame, size=1.5),
    ]
