r"""
The error for an answer that fails its verification

Before a minimum hull set, a minimum toll set or a maximum convex set is returned, the
package verifies that it is a hull set, a toll set or a convex set. A failure can only
come from a bug. The user then gets an error with the graph to report, and never the
wrong set.

EXAMPLES::

    sage: from sage_tollhull._algorithms.tools.errors import failure
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: raise failure(IntegerGraph(1, []), 'toll set')
    Traceback (most recent call last):
    ...
    RuntimeError: sage_tollhull could not verify its toll set. This is a bug: ...
"""

from __future__ import annotations

from ..._kernel import IntegerGraph
from .subgraphs import sage_graph


def failure(graph: IntegerGraph, what: str) -> RuntimeError:
    r"""
    Return an error which says that ``what`` failed its verification, and asks for a bug report.

    The message contains ``graph`` in sparse6 format, so that the failure can be
    reproduced.

    EXAMPLES::

        sage: from sage_tollhull._kernel import IntegerGraph
        sage: from sage_tollhull._algorithms.tools.errors import failure
        sage: print(failure(IntegerGraph(2, [(0, 1)]), 'hull set'))
        sage_tollhull could not verify its hull set. This is a bug: please report it, with Graph(':An')
    """  # noqa: E501
    return RuntimeError(
        f"sage_tollhull could not verify its {what}. This is a bug: "
        f"please report it, with Graph({sage_graph(graph).sparse6_string()!r})"
    )
