r"""
The lattice of convex sets, and its Hasse diagram

The lattice is Sage's own ``LatticePoset`` of frozensets. Sage keeps one poset for
equal data and compares posets by identity, so one of a subclass would differ from
a lattice that was saved before. The methods that draw it are therefore set on
the object.

EXAMPLES::

    sage: import sage_tollhull
    sage: picture = graphs.PathGraph(2).toll_convex_sets().lattice().plot()
    sage: sorted(each.string for each in picture if hasattr(each, 'string'))
    ['{0, 1}', '{0}', '{1}', '∅']
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from itertools import islice
from statistics import fmean
from types import MethodType
from typing import Any

from .._algorithms.convexities import Convexity
from .._algorithms.enumeration.convex_sets import upper_covers
from .._algorithms.tools.limits import refuse
from .._algorithms.tools.masks import mask_of
from .._host.sage import from_sage
from .labels import LabeledGraph
from .notation import latex_of_set, text_of_set
from .pictures.drawing import keep_as_text

Element = frozenset[Hashable]

#: The most elements of a lattice.
LATTICE_LIMIT = 10_000

# In inches: a letter's width, a line's height, and the space between labels and between levels.
_LETTER, _LINE, _SPACE, _RISE = 0.09, 0.17, 0.25, 0.6
_WIDEST = 40  # inches of a picture; the labels of a wider diagram overlap
_LINE_LENGTH = 24  # letters


def _layout(lattice: Any, texts: dict[Element, str]) -> dict[Element, tuple[float, float]]:
    r"""
    Return a position in inches for each element, at which its label in ``texts`` has room.

    EXAMPLES::

        sage: import sage_tollhull
        sage: from sage_tollhull._interface.lattice import _layout
        sage: L = graphs.PathGraph(2).toll_convex_sets().lattice()
        sage: positions = _layout(L, {S: 'xx' for S in L})
        sage: sorted((round(x, 2), round(y, 2)) for x, y in positions.values())
        [(-0.21, 0.77), (0.0, 0.0), (0.0, 1.54), (0.21, 0.77)]
    """
    lines = {S: text.split("\n") for S, text in texts.items()}
    widths = {S: _LETTER * max(map(len, lines[S])) + _SPACE for S in lines}
    levels = lattice.level_sets()
    widest = max(sum(widths[S] for S in level) for level in levels)
    rise = max(_RISE, widest / 12)  # flat edges are hard to follow
    positions: dict[Element, tuple[float, float]] = {}
    y = 0.0
    for level in levels:
        # An element goes above the middle of those that it covers, so that few edges cross.
        middle = {
            S: fmean([positions[T][0] for T in lattice.lower_covers(S)] or [0]) for S in level
        }
        total = sum(widths[S] for S in level)
        stretch = (widest / total) ** 0.5
        x = -total / 2
        for S in sorted(level, key=lambda S: (middle[S], len(texts[S]), texts[S])):
            positions[S] = (stretch * (x + widths[S] / 2), y)
            x += widths[S]
        y += rise + _LINE * max(len(lines[S]) for S in level)
    return positions


def _plot(lattice: Any, *arguments: Any, **options: Any) -> Any:
    r"""
    Return the Hasse diagram, with each convex set written in braces.

    The arguments are those of ``FinitePoset.plot``. With ``element_labels``, or
    ``label_elements=False``, the picture is Sage's own.

    EXAMPLES::

        sage: import sage_tollhull
        sage: graphs.HouseGraph().toll_convex_sets().lattice().plot()  # indirect doctest
        Graphics object consisting of ... graphics primitives
    """
    if arguments or options.get("element_labels") or not options.get("label_elements", True):
        return type(lattice).plot(lattice, *arguments, **options)
    texts = {S: text_of_set(lattice._in_order(S), _LINE_LENGTH) for S in lattice}
    if not options.keys() & {"layout", "pos", "heights"}:
        positions = _layout(lattice, texts)
        width, height = (
            max(axis) - min(axis) + 1 for axis in zip(*positions.values(), strict=True)
        )
        scale = min(1, _WIDEST / width)
        options = {"figsize": (scale * width, scale * height), **options}
        options |= {"pos": positions, "layout": None}
    boxed = not any(name.startswith(("element_", "vertex_")) and options[name] for name in options)
    if boxed:
        options = {"element_size": 0, "cover_color": "gray", **options}
    picture = type(lattice).plot(lattice, **options)
    written = {str(S): text for S, text in texts.items()}
    labels = [each for each in picture if getattr(each, "string", None) in written]
    box = {"boxstyle": "round", "facecolor": "white", "edgecolor": "gray"}
    for label in labels:
        label.string = written[label.string]
    if boxed:
        for label in labels:
            label.set_options(label.options() | {"bounding_box": box})
        for arrow in (each for each in picture if hasattr(each, "xhead")):
            # A head would be half hidden, and matplotlib warns of a size of 0.
            arrow.set_options(arrow.options() | {"arrowsize": 0.01})
    top_lines = texts[lattice.top()].count("\n") + 1
    overhang = 72 * _LINE * (top_lines + 1) / 2  # in points, so that a title clears the top label
    keep_as_text(picture, labels, (labels[0].x, labels[0].y), overhang)
    return picture


def _latex(lattice: Any) -> str:
    r"""
    Return the Hasse diagram as a TikZ picture.

    EXAMPLES::

        sage: import sage_tollhull
        sage: latex(Graph(1).toll_convex_sets().lattice())  # indirect doctest
        \begin{tikzpicture}[x=1in, y=1in]
        \node (s0) at (0.00, 0.00) {$\emptyset$};
        \node (s1) at (0.00, 0.77) {$\{0\}$};
        \draw (s0) -- (s1);
        \end{tikzpicture}
    """
    from_sage("latex").add_package_to_preamble_if_available("tikz")
    texts = {S: text_of_set(lattice._in_order(S), 10**9) for S in lattice}  # each on one line
    names, lines = {}, [r"\begin{tikzpicture}[x=1in, y=1in]"]
    for i, (S, (x, y)) in enumerate(_layout(lattice, texts).items()):
        names[S] = f"s{i}"
        formula = latex_of_set(lattice._in_order(S))
        lines.append(rf"\node ({names[S]}) at ({x:.2f}, {y:.2f}) {{${formula}$}};")
    lines += [rf"\draw ({names[S]}) -- ({names[T]});" for S, T in lattice.cover_relations()]
    return "\n".join([*lines, r"\end{tikzpicture}"])


def convex_lattice(labeled: LabeledGraph, convexity: Convexity, sets: Iterable[list[int]]) -> Any:
    r"""
    Return the lattice of ``sets``, which are all the convex sets of ``labeled``.

    EXAMPLES::

        sage: import sage_tollhull
        sage: graphs.CycleGraph(4).toll_convex_sets().lattice()  # indirect doctest
        Finite lattice containing 10 elements
    """
    graph = labeled.graph
    too_many = f"cannot build the lattice: it has more than {LATTICE_LIMIT} elements, the limit"
    if graph.order + len(graph.edges()) > LATTICE_LIMIT:  # vertices and edges are convex
        refuse(too_many)
    rest = iter(sets)
    listed = list(islice(rest, LATTICE_LIMIT + 1))
    if len(listed) > LATTICE_LIMIT:
        refuse(too_many)
    elements = {mask_of(S): frozenset(labeled.labels_of(S)) for S in [*listed, *rest]}
    table = convexity.table(graph)
    above = {S: [elements[c] for c in upper_covers(table, mask)] for mask, S in elements.items()}
    lattice = from_sage("LatticePoset")(above, cover_relations=True, facade=True, check=False)
    lattice._in_order = lambda S: sorted(S, key=labeled.number_of)
    lattice.plot = MethodType(_plot, lattice)
    lattice._latex_ = MethodType(_latex, lattice)
    return lattice
