r"""
The public functions that draw

EXAMPLES::

    sage: import sage_tollhull
    sage: graphs.BullGraph().plot_toll_hull([3, 4])
    Graphics object consisting of ... graphics primitives
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from functools import partial
from typing import Any

from ..._algorithms.convexities import convexity
from ..labels import snapshot
from ..signatures import checks_arguments
from .drawing import draw
from .overlays import family_shading, walk_arrows
from .vertex_styles import hull_layers, interval_layers


@checks_arguments
def plot_toll_interval(
    G: Any,
    u: Hashable,
    v: Hashable,
    through: Hashable | None = None,
    weakly: bool = False,
    **options: Any,
) -> Any:
    r"""
    Return a picture of the toll interval of ``u`` and ``v``.

    The *toll interval* of `u` and `v` consists of `u`, `v` and the vertices of all
    tolled walks between them. A walk `u, w_1, \ldots, w_k, v` between non-adjacent
    vertices is *tolled* if `u` is adjacent to `w_i` only for `i = 1`, and `v` is adjacent
    to `w_i` only for `i = k`. In the picture,

    - `u` and `v` are orange squares with a thick border;

    - the other vertices of the interval are blue disks;

    - the vertices outside the interval are white disks.

    These differ in shape or in lightness, so the picture can be printed in gray.

    INPUT:

    - ``G`` -- a Sage or networkx graph; omit this argument when you call the method of ``G``

    - ``u``, ``v`` -- vertices

    - ``through`` -- (default: ``None``) a vertex of the interval. If it is given,
      the picture has a ring around this vertex, and shows the walk
      ``toll_walk(u, v, through)`` as numbered arrows. If there is no such walk,
      a ``ValueError`` is raised.

    - ``weakly`` -- boolean (default: ``False``); whether to use weakly toll walks

    - ``**options`` -- options of ``Graph.plot``, as for :func:`plot_toll_hull`

    OUTPUT: a Sage ``Graphics`` object, with a legend

    EXAMPLES:

    The leaf 6 is in the interval of 0 and 4, since a tolled walk can go to it and back::

        sage: import sage_tollhull
        sage: G = graphs.PathGraph(5)
        sage: G.add_edges([(1, 5), (2, 6)])
        sage: G.plot_toll_interval(0, 4, through=6)
        Graphics object consisting of ... graphics primitives

    The leaf 5 is not, since such a walk would visit the neighbor of 0 twice::

        sage: G.plot_toll_interval(0, 4, through=5)
        Traceback (most recent call last):
        ...
        ValueError: there is no tolled walk from 0 to 4 through 5

    A figure for a paper, with typeset labels and without the legend::

        sage: labels = {v: f'$v_{{{v}}}$' for v in G}
        sage: figure = G.plot_toll_interval(0, 4, through=6, vertex_labels=labels,
        ....:                               figsize=4, show_legend=False)
        sage: figure.save(tmp_filename(ext='.pdf'))

    ALGORITHM:

    The interval comes from :func:`toll_interval`, and the walk from :func:`toll_walk`
    [ABG+2015]_.

    .. SEEALSO::

        - :func:`toll_interval`, :func:`toll_walk`, :func:`plot_toll_hull`

    REFERENCES:

    - [ABG+2015]_ Alcón et al., *Toll convexity*, Eur. J. Combin. 46 (2015)

    TESTS::

        sage: G.plot_toll_interval(0, 4, True)
        Traceback (most recent call last):
        ...
        ArgumentError: True needs a keyword, as in plot_toll_interval(0, 4, weakly=True)
    """
    labeled, kind = snapshot(G), convexity(weakly)
    graph, x, y = labeled.graph, labeled.number_of(u), labeled.number_of(v)
    overlay = None
    if through is not None:
        z = labeled.number_of(through)
        if (walk := kind.walk(graph, x, y, z)) is None:
            name = "weakly toll" if weakly else "tolled"
            raise ValueError(f"there is no {name} walk from {u!r} to {v!r} through {through!r}")
        overlay = partial(walk_arrows, graph, walk, z)
    endpoints = sorted({x, y})
    layers = interval_layers(endpoints, kind.interval(graph, endpoints), graph.order)
    return draw(G, labeled, layers, options, overlay)


@checks_arguments
def plot_toll_hull(
    G: Any, S: Iterable[Hashable] | None = None, weakly: bool = False, **options: Any
) -> Any:
    r"""
    Return a picture of the toll hull of ``S``, or of a minimum hull set.

    The *interval* of a set `S` is the union of the toll intervals of all pairs of its
    vertices, and `S` is *convex* if it equals its interval. The *hull* of `S` is the
    smallest convex set that contains `S`. It is reached by taking the interval of `S`,
    then the interval of the result, and so on. In the picture,

    - the vertices of `S` are orange squares with a thick border;

    - the other vertices of the hull are blue disks, in up to three shades: the later
      a vertex is reached, the lighter it is;

    - the vertices outside the hull are white disks.

    A *hull set* is a set whose hull contains all vertices. If ``S`` is not given, the
    picture shows a minimum hull set, and also why no smaller one exists. A set is
    *concave* if its complement is convex. The *characteristic family* consists of disjoint
    concave sets, and every hull set contains a certain number of vertices from each of
    them. These numbers add up to the size of a minimum hull set. The sets of this family
    are shaded according to their type:

    - type 1, light yellow: every hull set contains at least one vertex of the set;

    - type 2, medium green: every hull set contains at least two;

    - type 3, dark purple: every hull set contains all of them.

    If the only set of the family is the whole graph, nothing is shaded and the legend
    says so. All kinds of vertices and of shading differ in shape or in lightness, so the
    picture can be printed in gray.

    INPUT:

    - ``G`` -- a Sage or networkx graph; omit this argument when you call the method of ``G``

    - ``S`` -- (default: ``None``) an iterable of vertices

    - ``weakly`` -- boolean (default: ``False``); whether to use weakly toll convexity.
      It has no characteristic family, so nothing is shaded.

    - ``**options`` -- options of ``Graph.plot``, such as ``layout``, ``pos``,
      ``vertex_size``, ``figsize``, ``title`` or ``show_legend``. In particular:

      - ``vertex_labels`` -- by default, a graph with at most 80 vertices is drawn with
        its labels, as plain text. Labels given here by a dictionary or a function may
        contain formulas between dollar signs.

      - ``vertex_colors``, ``partition`` -- these override the colors above

      - ``vertex_color`` -- the color of the vertices outside the hull

      - ``vertex_shape`` -- the shape of all vertices; those of `S` keep their thick border

      - ``save_pos`` -- is ignored with a warning, since the graph is never changed

    OUTPUT:

    A Sage ``Graphics`` object. The legend is to the right of the graph, or below it in
    a ``graphics_array``. If the graph has positions for its vertices, they are used; in
    networkx they are the attribute ``pos``.

    EXAMPLES:

    The interval of `\{0, 1\}` contains 3 and 4, and the interval of `\{3, 4\}` contains 2::

        sage: import sage_tollhull
        sage: G = graphs.CompleteBipartiteGraph(3, 2)
        sage: G.plot_toll_hull([0, 1])
        Graphics object consisting of ... graphics primitives

    A minimum hull set of the house graph has one vertex from the floor, which is a
    concave set of type 1, and the top of the roof, which is one of type 3::

        sage: G = graphs.HouseGraph()
        sage: G.plot_toll_hull()
        Graphics object consisting of ... graphics primitives

    A figure for a paper, with typeset labels::

        sage: labels = {v: f'$v_{{{v}}}$' for v in G}
        sage: figure = G.plot_toll_hull(vertex_labels=labels, figsize=3)
        sage: figure.save(tmp_filename(ext='.pdf'))

    ALGORITHM:

    The shades of blue come from repeated calls of :func:`toll_interval`, and the shading
    from :func:`toll_hull_characteristic_family` [Dou2019]_.

    .. SEEALSO::

        - :func:`toll_hull`, :func:`plot_toll_interval`
        - :meth:`~sage.graphs.generic_graph.GenericGraph.plot` -- the options

    REFERENCES:

    - [Dou2019]_ Dourado, *Computing the hull number in toll convexity*, arXiv:1905.00109

    TESTS::

        sage: Graph().plot_toll_hull()
        Graphics object consisting of 0 graphics primitives
        sage: Graph([('$x_1', '$$')]).plot_toll_hull().save(tmp_filename(ext='.png'))
    """
    labeled, kind = snapshot(G), convexity(weakly)
    graph = labeled.graph
    start = kind.minimum_hull_set(graph) if S is None else labeled.numbers_of(S)
    name = "a minimum hull set S" if S is None else "the set S"
    layers = hull_layers(name, start, kind.rounds(graph, start), graph.order)
    overlay = partial(family_shading, graph, weakly) if S is None else None
    return draw(G, labeled, layers, options, overlay)
