r"""
Methods on Sage's graphs

The first argument of each public function is a graph, so the same function, with the
same docstring, can be a method of ``Graph``.

EXAMPLES::

    sage: import sage_tollhull
    sage: Graph.toll_hull is sage_tollhull.toll_hull
    True
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from .._host.sage import from_sage


def add_methods(functions: Iterable[Callable[..., Any]]) -> None:
    r"""
    Make ``functions`` methods of ``Graph``, unless Sage has its own methods of these names.

    Methods from an earlier import of this package are replaced.

    EXAMPLES::

        sage: from sage_tollhull._interface.methods import add_methods
        sage: def order(G): return 'overwritten'
        sage: def tolls(G): return 'added'
        sage: add_methods([order, tolls])
        sage: Graph(3).order(), Graph(3).tolls()
        (3, 'added')
        sage: del Graph.tolls
    """
    graph_class = from_sage("Graph")
    for function in functions:
        present = getattr(graph_class, function.__name__, None)
        if present is None or str(getattr(present, "__module__", "")).startswith("sage_tollhull."):
            setattr(graph_class, function.__name__, function)
