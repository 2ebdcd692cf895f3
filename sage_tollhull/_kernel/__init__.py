r"""
The kernel: loops that must run at the speed of C

``graph`` stores a graph, and each other file is one algorithm. Cython compiles
a file with the types in the ``.pxd`` beside it; without a compiler it runs as it
is. Compiled code does not check bounds, so callers pass valid vertices only.
Nothing here knows of Sage. The statements cited are proved in the manual.

EXAMPLES::

    sage: from sage_tollhull._kernel import IntegerGraph, pair_interval
    sage: pair_interval(IntegerGraph(3, [(0, 1), (1, 2)]), 0, 2)
    [0, 2, 1]
"""

from .concavity import entering_pair
from .cutsets import Layering
from .graph import IntegerGraph
from .intervals import absorb, pair_interval, shortest_path, sides
from .modules import far_module, pieces

__all__ = [
    "IntegerGraph",
    "Layering",
    "absorb",
    "entering_pair",
    "far_module",
    "pair_interval",
    "pieces",
    "shortest_path",
    "sides",
]
