r"""
The columns that the command can compute

A *column* is a set of vertices of some *kind*, such as a minimum hull set, or the size
of that set. Each column exists for toll convexity and for weakly toll convexity.

EXAMPLES::

    sage: from sage_tollhull._command.columns import column
    sage: column('weakly-hull-number', False)
    Column(kind='hull-set', weakly=True, as_set=False)
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from .._algorithms.convexities import Convexity
from .._algorithms.convexity_number.largest import largest_convex_set
from .._kernel import IntegerGraph

#: For each kind of set, the function that finds it in a graph of any size.
FINDERS: dict[str, Callable[[IntegerGraph, Convexity], Sequence[int]]] = {
    "vertices": lambda graph, _: range(graph.order),
    "hull-set": lambda graph, convexity: convexity.minimum_hull_set(graph),
    "extreme-vertices": lambda graph, convexity: convexity.extreme_vertices(graph),
    "toll-set": lambda graph, convexity: convexity.minimum_toll_set(graph),
    "convex-set": largest_convex_set,
}

#: For each name, the kind of set, and whether the column is the set instead of its size.
COLUMNS = {
    "order": ("vertices", False),
    "hull-number": ("hull-set", False),
    "hull-set": ("hull-set", True),
    "extreme-vertices": ("extreme-vertices", True),
    "toll-number": ("toll-set", False),
    "convexity-number": ("convex-set", False),
}

WEAKLY = "weakly-"


class Column(NamedTuple):
    r"""
    A set of this ``kind``, or its size unless ``as_set`` is true.

    EXAMPLES::

        sage: from sage_tollhull._command.columns import Column
        sage: Column('hull-set', False, True).as_set
        True
    """

    kind: str
    weakly: bool
    as_set: bool

    @property
    def name(self) -> str:
        r"""
        Return the name of the column, as it is written in a header.

        EXAMPLES::

            sage: from sage_tollhull._command.columns import column
            sage: column('toll-number', True).name, column('order', True).name
            ('weakly-toll-number', 'order')
        """
        (plain,) = [name for name in COLUMNS if COLUMNS[name] == (self.kind, self.as_set)]
        return WEAKLY + plain if self.weakly else plain


def column(text: str, weakly: bool) -> Column:
    r"""
    Return the column that ``text`` names, or raise a ``ValueError``.

    With ``weakly``, the column is for weakly toll convexity even without the prefix.

    EXAMPLES::

        sage: from sage_tollhull._command.columns import column
        sage: column('girth', False)
        Traceback (most recent call last):
        ...
        ValueError: unknown column 'girth'; the choices are order, hull-number, ...
    """
    name = text.strip()
    if name.removeprefix(WEAKLY) not in COLUMNS:
        choices = f"{', '.join(COLUMNS)}, each with or without the prefix {WEAKLY!r}"
        raise ValueError(f"unknown column {name!r}; the choices are {choices}")
    kind, as_set = COLUMNS[name.removeprefix(WEAKLY)]
    return Column(kind, kind != "vertices" and (weakly or name.startswith(WEAKLY)), as_set)
