r"""
The public functions that draw

A picture of an interval can show a walk in it. A picture of a hull shows its
*rounds*: each replaces the set by its interval, until it is convex.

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
from ..signatures import takes_a_set
from .drawing import draw
from .overlays import family_patches, walk_arrows
from .vertex_styles import hull_layers, interval_layers


def plot_toll_interval(
    G: Any,
    u: Hashable,
    v: Hashable,
    *,
    through: Hashable | None = None,
    weakly: bool = False,
    **options: Any,
) -> Any:
    r"""
    Return a picture of the toll interval of ``u`` and ``v``, and of a walk in it.

    INPUT:

    - ``G`` -- a Sage or networkx graph

    - ``u``, ``v`` -- vertices

    - ``through`` -- (default: ``None``) a vertex. With it, the picture shows
      ``toll_walk(u, v, through)`` as numbered arrows. If there is no such walk,
      a ``ValueError`` is raised.

    - ``weakly`` -- boolean (default: ``False``); whether to use weakly toll walks

    - ``**options`` -- as for :func:`plot_toll_hull`

    OUTPUT: a Sage ``Graphics``, in the colors of :func:`plot_toll_hull`

    ALGORITHM:

    One :func:`toll_interval`, and with ``through`` one :func:`toll_walk` [ABG+2015]_.

    EXAMPLES:

    A walk that goes to a leaf and back::

        sage: import sage_tollhull
        sage: G = graphs.PathGraph(5)
        sage: G.add_edges([(1, 5), (2, 6)])
        sage: picture = G.plot_toll_interval(0, 4, through=6)
        sage: picture.save(tmp_filename(ext='.pdf'), show_legend=False)

    .. SEEALSO::

        - :func:`toll_interval`, :func:`toll_walk`, :func:`plot_toll_hull`

    REFERENCES:

    - [ABG+2015]_ Alcón et al., *Toll convexity*, Eur. J. Combin. 46 (2015)

    TESTS::

        sage: G.plot_toll_interval(0, 4, through=5)
        Traceback (most recent call last):
        ...
        ValueError: there is no tolled walk from 0 to 4 through 5
    """
    labeled, kind = snapshot(G), convexity(weakly)
    graph, x, y = labeled.graph, labeled.number_of(u), labeled.number_of(v)
    overlay = None
    if through is not None:
        if (walk := kind.walk(graph, x, y, labeled.number_of(through))) is None:
            name = "weakly toll" if weakly else "tolled"
            raise ValueError(f"there is no {name} walk from {u!r} to {v!r} through {through!r}")
        overlay = partial(walk_arrows, walk)
    endpoints = sorted({x, y})
    layers = interval_layers(endpoints, kind.interval(graph, endpoints), graph.order)
    return draw(G, labeled, layers, options, overlay)


@takes_a_set
def plot_toll_hull(
    G: Any, S: Iterable[Hashable] | None = None, *, weakly: bool = False, **options: Any
) -> Any:
    r"""
    Return a picture of ``S`` and of what each round of intervals adds to it.

    INPUT:

    - ``G`` -- a Sage or networkx graph

    - ``S`` -- (default: ``None``) an iterable of vertices. Without it, the
      picture shows a minimum hull set and, behind it, the characteristic family.

    - ``weakly`` -- boolean (default: ``False``); whether to use weakly toll walks,
      which have no characteristic family

    - ``**options`` -- options of ``Graph.plot``, such as ``layout``, ``pos``,
      ``vertex_size``, ``figsize``, ``title`` or ``show_legend``. The colors
      of ``vertex_colors`` or ``partition`` go before those of the rounds, and
      ``vertex_color`` is for the vertices outside the hull. The graph is never
      changed, so ``save_pos`` gets a warning.

    OUTPUT:

    A Sage ``Graphics``, with the legend to the right of the graph, or below it in
    a ``graphics_array``. The graph's own positions are used if it has any; in
    networkx they are the attribute ``pos``. Its labels are shown as plain text, on
    graphs of up to 80 vertices unless ``vertex_labels`` says otherwise.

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
    name = "minimum hull set" if S is None else "S"
    layers = hull_layers(name, start, kind.rounds(graph, start), graph.order)
    overlay = partial(family_patches, graph) if S is None and not weakly else None
    return draw(G, labeled, layers, options, overlay)
