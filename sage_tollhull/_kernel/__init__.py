r"""
The kernel: loops that must run at the speed of C

``graph`` stores a graph of any size, and most other files are one algorithm on
it. ``small_graphs`` is a second path, for graphs of up to 64 vertices. Cython compiles
a file with the types in the ``.pxd`` beside it; without a compiler it runs as it
is. Compiled code does not check bounds, so callers pass valid vertices only.
Nothing here knows of Sage. The statements cited are proved in the manual.

A function with nothing to return ends in ``return 0`` if it can raise an error,
since compiled code signals one by returning -1.

EXAMPLES::

    sage: from sage_tollhull._kernel import IntegerGraph, pair_interval
    sage: pair_interval(IntegerGraph(3, [(0, 1), (1, 2)]), 0, 2)
    [0, 2, 1]
"""

from . import graph as _graph
from .cliques import CliqueSearch
from .concavity import entering_pair, lexicographic_order
from .cutsets import Layering
from .graph import IntegerGraph
from .intervals import absorb, pair_interval, shortest_path, sides
from .modules import far_module, pieces
from .small_graphs.batches import WordSweep
from .small_graphs.solver import WordSolver
from .small_graphs.word_graph import WORD_SIZE
from .weakly import weakly_entering_pair

COMPILED = not _graph.__file__.endswith(".py")

__all__ = [
    "COMPILED",
    "WORD_SIZE",
    "CliqueSearch",
    "IntegerGraph",
    "Layering",
    "WordSolver",
    "WordSweep",
    "absorb",
    "entering_pair",
    "far_module",
    "lexicographic_order",
    "pair_interval",
    "pieces",
    "shortest_path",
    "sides",
    "weakly_entering_pair",
]
