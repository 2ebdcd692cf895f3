r"""
Columns, and conditions on them

A *column* is something that a sweep can compute for a graph: a number or a set.
A *condition* compares columns and integers, and counts a set by its size.

EXAMPLES::

    sage: from sage_tollhull._command.columns import conditions
    sage: conditions('toll-number>hull-number')[0].holds({'toll-number': 3, 'hull-number': 2}.get)
    True
"""

from __future__ import annotations

import operator
import re
from collections.abc import Callable
from typing import NamedTuple

from .._algorithms.convexities import Convexity
from .._algorithms.convexity_number import largest_convex_set
from .._kernel import IntegerGraph

Value = int | list[int]

COLUMNS: dict[str, Callable[[IntegerGraph, Convexity], Value]] = {
    "order": lambda graph, _: graph.order,
    "hull-number": lambda graph, convexity: len(convexity.minimum_hull_set(graph)),
    "hull-set": lambda graph, convexity: convexity.minimum_hull_set(graph),
    "extreme-vertices": lambda graph, convexity: convexity.extreme_vertices(graph),
    "toll-number": lambda graph, convexity: len(convexity.minimum_toll_set(graph)),
    "convexity-number": lambda graph, convexity: len(largest_convex_set(graph, convexity)),
}

_RELATIONS = {
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
    "==": operator.eq,
    "!=": operator.ne,
    ">=": operator.ge,
    ">": operator.gt,
}


class Condition(NamedTuple):
    r"""
    A comparison of two terms, each a column or an integer.

    EXAMPLES::

        sage: from sage_tollhull._command.columns import Condition
        sage: Condition('order', '<', 5).right
        5
    """

    left: str | int
    relation: str
    right: str | int

    def holds(self, size: Callable[[str], int]) -> bool:
        r"""
        Return whether ``self`` is true of a graph whose columns have this ``size``.

        EXAMPLES::

            sage: from sage_tollhull._command.columns import Condition
            sage: Condition('order', '<', 5).holds({'order': 5}.get)
            False
        """
        terms = [size(term) if isinstance(term, str) else term for term in (self.left, self.right)]
        return bool(_RELATIONS[self.relation](*terms))


def column(text: str) -> str:
    r"""
    Return the column that ``text`` names, or raise a ``ValueError``.

    EXAMPLES::

        sage: from sage_tollhull._command.columns import column
        sage: column(' order')
        'order'
    """
    if text.strip() not in COLUMNS:
        raise ValueError(f"unknown column {text.strip()!r}; the choices are {', '.join(COLUMNS)}")
    return text.strip()


def conditions(text: str) -> list[Condition]:
    r"""
    Return the comparisons in the chain ``text``, or raise a ``ValueError``.

    EXAMPLES::

        sage: from sage_tollhull._command.columns import conditions
        sage: conditions('2 < hull-set <= order')
        [Condition(left=2, relation='<', right='hull-set'),
         Condition(left='hull-set', relation='<=', right='order')]
        sage: conditions('order')
        Traceback (most recent call last):
        ...
        ValueError: 'order' is no comparison; write two columns or integers with one of
        < <= = == != >= > between them
    """
    parts = [part.strip() for part in re.split("([<>=!]+)", text)]
    relations = parts[1::2]
    if not relations or not all(parts) or not set(relations) <= set(_RELATIONS):
        raise ValueError(
            f"{text!r} is no comparison; write two columns or integers with one of "
            f"{' '.join(_RELATIONS)} between them"
        )
    terms: list[str | int] = [
        int(term) if re.fullmatch("[+-]?[0-9]+", term) else column(term) for term in parts[::2]
    ]
    return list(map(Condition, terms, relations, terms[1:]))
