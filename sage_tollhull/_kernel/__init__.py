r"""
The kernel: loops that must run at the speed of C

The file ``graph`` stores a graph of any size, and most other files contain one algorithm on
such a graph. The folder ``small_graphs`` has faster versions of some algorithms, for graphs
of at most 64 vertices. Nothing here uses Sage. The lemmas and theorems that are cited by
number are in the chapter "Proofs" of the manual, which also defines their terms.

Each file is plain Python. Cython compiles it with the C types that are declared in the
``.pxd`` file beside it; without a compiler, the file runs as it is. Compiled code does not
check array bounds, so callers must pass valid vertices only.

Some functions end in ``return 0`` although they have no result. The reason is that a
compiled function reports an exception by returning -1.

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
