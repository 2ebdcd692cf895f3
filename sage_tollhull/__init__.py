r"""
Toll convexity

Toll convexity [ABG+2015]_ is a convexity of graphs, in which tolled walks play
the part that shortest paths play in geodesic convexity. Let `G` be a graph with
vertex set `V`. For a set `C` of vertices, `N(C)` is the set of vertices outside
`C` that have a neighbor in `C`.

- A walk `u, w_1, ..., w_k, v` between distinct non-adjacent vertices is **tolled**
  if `u` is adjacent to `w_i` only for `i = 1`, and `v` is adjacent to `w_i` only
  for `i = k`. It may repeat vertices. Between adjacent vertices, the only tolled
  walk is the edge.

- The **toll interval** `[u, v]` consists of `u`, `v` and the vertices of all tolled
  walks between them. The interval `[S]` of a set `S` is the union of the intervals
  `[u, v]` with `u` and `v` in `S`.

- A set `S` is **convex** if `[S] = S`. The **hull** of `S` is the smallest convex set
  that contains `S`.

- `S` is a **hull set** if its hull is `V`. The **toll hull number** is the minimum
  size of a hull set.

- `S` is a **toll set** if `[S] = V`. The **toll number** is the minimum size of a
  toll set.

- The **toll convexity number** is the maximum size of a convex set other than `V`.

- A vertex `v` is **extreme** if `V - v` is convex. Every hull set contains all
  extreme vertices.

- A set `C` is **concave** if `V - C` is convex. Then no tolled walk between two
  vertices outside `C` visits `C`, so every hull set contains a vertex of `C`, unless
  `C` is empty.

- A non-empty concave set `C` that induces a connected graph has a **type** and a
  **granularity**. Every hull set contains at least as many vertices of `C` as its
  granularity.

  - Type 1, granularity 1: some vertex of `C` is not adjacent to some vertex of `N(C)`.
  - Type 2, granularity 2: every vertex of `C` is adjacent to every vertex of `N(C)`,
    and `C` is not a clique.
  - Type 3, granularity `|C|`: `C` and `N(C)` together form a clique.

- The **characteristic family** [Dou2019]_ is a particular family of disjoint concave
  sets whose granularities add up to the toll hull number.

- A walk `u, w_1, ..., w_k, v` between distinct non-adjacent vertices is **weakly toll**
  [DGPT2024]_ if `w_1` is the only neighbor of `u` on the walk, and `w_k` is the only
  neighbor of `v`. Unlike a tolled walk, it may return to `w_1` and `w_k`. With the
  argument ``weakly=True``, these walks replace tolled walks in the definitions of
  intervals, convex sets, hulls, extreme vertices and the three numbers.

Importing this package adds the following methods to Sage's ``Graph``. Each is also
a function, ``sage_tollhull.name(G, ...)``, which accepts networkx graphs as well.

.. csv-table::
    :widths: 40, 60
    :delim: |

    :func:`toll_interval` | Return the interval of two vertices, or of a set.
    :func:`toll_intervals` | Return the intervals of all pairs of vertices.
    :func:`toll_walk` | Return a tolled walk between two vertices.
    :func:`is_toll_convex` | Test whether a set is convex.
    :func:`toll_hull` | Return the hull of a set.
    :func:`toll_extreme_vertices` | Return the extreme vertices.
    :func:`toll_convex_sets` | Return all convex sets.
    :func:`toll_hull_number` | Return the hull number, or a minimum hull set.
    :func:`toll_hull_characteristic_family` | Return the characteristic family.
    :func:`minimum_toll_hull_sets` | Return all minimum hull sets.
    :func:`toll_number` | Return the toll number, or a minimum toll set.
    :func:`minimum_toll_sets` | Return all minimum toll sets.
    :func:`toll_convexity_number` | Return the convexity number.
    :func:`plot_toll_interval` | Draw an interval, and a walk in it.
    :func:`plot_toll_hull` | Draw a hull, or a minimum hull set.

A method that searches exhaustively raises :class:`LimitError` if the graph is too
large. :func:`no_limits` lifts these limits.

EXAMPLES::

    sage: import sage_tollhull
    sage: graphs.PetersenGraph().toll_hull_number()
    2

REFERENCES:

.. [ABG+2015] L. Alcón, B. Brešar, T. Gologranc, M. Gutierrez, T. Kraner Šumenjak,
   I. Peterin and A. Tepeh, *Toll convexity*, European Journal of Combinatorics
   46 (2015), 161–175.

.. [DGPT2023] M. C. Dourado, M. Gutierrez, F. Protti and S. Tondato, *Computing the
   hull and interval numbers in the weakly toll convexity*,
   `arXiv:2303.07414 <https://arxiv.org/abs/2303.07414>`_.

.. [DGPT2024] M. C. Dourado, M. Gutierrez, F. Protti and S. Tondato, *Weakly toll
   convexity and proper interval graphs*, Discrete Mathematics & Theoretical
   Computer Science 26:2 (2024),
   `doi:10.46298/dmtcs.9837 <https://doi.org/10.46298/dmtcs.9837>`_.

.. [Dou2019] M. C. Dourado, *Computing the hull number in toll convexity*,
   `arXiv:1905.00109 <https://arxiv.org/abs/1905.00109>`_.

.. [Dra2022] T. Dravec, *On the toll number of a graph*, Discrete Applied
   Mathematics (2022), 250–257,
   `doi:10.1016/j.dam.2022.07.006 <https://doi.org/10.1016/j.dam.2022.07.006>`_.

.. [GR2018] T. Gologranc and P. Repolusk, *Toll number of the strong product of
   graphs*, `arXiv:1801.08043 <https://arxiv.org/abs/1801.08043>`_.

.. [Nof2023] S. Nofal, *A combinatorial algorithm and its application in computing
   all minimum toll sets of graphs*, Open Computer Science (2023),
   `doi:10.1515/comp-2023-0103 <https://doi.org/10.1515/comp-2023-0103>`_.

.. [Rep2024] P. Repolusk, *Weakly toll convexity in graph products*,
   `arXiv:2402.18214 <https://arxiv.org/abs/2402.18214>`_.
"""

from ._algorithms.tools.limits import LimitError, no_limits
from ._host import IS_THE_COMMAND as _IS_THE_COMMAND
from ._interface.intervals_and_hulls import (
    is_toll_convex,
    toll_convex_sets,
    toll_extreme_vertices,
    toll_hull,
    toll_interval,
    toll_intervals,
    toll_walk,
)
from ._interface.invariants import (
    ConcaveSet,
    minimum_toll_hull_sets,
    minimum_toll_sets,
    toll_convexity_number,
    toll_hull_characteristic_family,
    toll_hull_number,
    toll_number,
)
from ._interface.methods import add_methods as _add_methods
from ._interface.pictures.plots import plot_toll_hull, plot_toll_interval
from ._interface.signatures import show_true_signature as _show_true_signature

__version__ = "0.3.0"

__all__ = [
    "ConcaveSet",
    "LimitError",
    "is_toll_convex",
    "minimum_toll_hull_sets",
    "minimum_toll_sets",
    "no_limits",
    "plot_toll_hull",
    "plot_toll_interval",
    "toll_convex_sets",
    "toll_convexity_number",
    "toll_extreme_vertices",
    "toll_hull",
    "toll_hull_characteristic_family",
    "toll_hull_number",
    "toll_interval",
    "toll_intervals",
    "toll_number",
    "toll_walk",
]

if not _IS_THE_COMMAND:  # the command has no use for the methods, and adding them starts Sage
    _add_methods(globals()[name] for name in __all__ if "toll" in name)
    _show_true_signature(no_limits)
