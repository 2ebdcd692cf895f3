r"""
Toll convexity

A *tolled walk* from `u` to `v` has exactly one position adjacent to `u`, the
second, and exactly one adjacent to `v`, the second to last. A set of vertices
is *toll convex* if no tolled walk between two of them leaves it. Most jobs
also take ``weakly=True``, for *weakly toll* walks [DGPT2024]_, which may visit
those two neighbors again.

Importing this package adds the methods below to Sage's ``Graph``. Each is also
a function, ``sage_tollhull.name(G, ...)``, which takes networkx graphs as well.

.. csv-table::
    :widths: 40, 60
    :delim: |

    :func:`toll_interval` | The vertices on tolled walks between given vertices.
    :func:`toll_intervals` | The intervals of all pairs, as a mapping.
    :func:`toll_walk` | A tolled walk, through a given vertex if asked.
    :func:`is_toll_convex` | Whether a set is convex, and a walk that shows why not.
    :func:`toll_hull` | The least convex superset.
    :func:`toll_extreme_vertices` | The vertices between no two others.
    :func:`toll_convex_sets` | All convex sets, and their lattice.
    :func:`toll_hull_number` | The least size of a set whose hull is everything.
    :func:`toll_hull_characteristic_family` | Concave sets that prove the hull number.
    :func:`minimum_toll_hull_sets` | All minimum hull sets, to list, count or sample.
    :func:`toll_number` | The least size of a set whose interval is everything.
    :func:`minimum_toll_sets` | All least sets whose interval is everything.
    :func:`toll_convexity_number` | The largest size of a proper convex set.
    :func:`plot_toll_interval` | A picture of an interval, and of a walk in it.
    :func:`plot_toll_hull` | A picture of a hull, round by round.

An exhaustive job on too large a graph raises :class:`LimitError`, unless it
runs under :func:`no_limits`.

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

__version__ = "0.2.0"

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
