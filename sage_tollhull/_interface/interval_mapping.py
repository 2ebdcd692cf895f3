r"""
The interval function, as a mapping

EXAMPLES::

    sage: import sage_tollhull
    sage: graphs.PathGraph(3).toll_intervals()[0, 2]
    [0, 1, 2]
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping
from itertools import compress, product
from typing import Any

from .._algorithms.convexities import convexity
from .._algorithms.tools.masks import flags_of
from .labels import LabeledGraph

Pair = tuple[Hashable, Hashable]


class PairError(KeyError, ValueError):
    r"""
    A key is not a pair of vertices.

    A mapping raises ``KeyError`` in this case, and the rest of the package ``ValueError``.

    EXAMPLES::

        sage: import sage_tollhull
        sage: Graph(2).toll_intervals()[0, 5]
        Traceback (most recent call last):
        ...
        PairError: 5 is not a vertex of the graph
    """

    __str__ = Exception.__str__  # KeyError would put the message in quotes


class TollIntervals(Mapping[Pair, list[Hashable]]):
    r"""
    The intervals of a ``labeled`` graph, by ordered pairs of vertices.

    EXAMPLES::

        sage: import sage_tollhull
        sage: dict(Graph([(0, 1)]).toll_intervals())
        {(0, 0): [0], (0, 1): [0, 1], (1, 0): [0, 1], (1, 1): [1]}
    """

    def __init__(self, labeled: LabeledGraph, weakly: bool) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: import sage_tollhull
            sage: dict(Graph().toll_intervals())
            {}
        """
        self._labeled = labeled
        self._weakly = bool(weakly)
        self._table = convexity(weakly).table(labeled.graph)

    def __getitem__(self, pair: Any) -> list[Hashable]:
        r"""
        Return the interval of ``pair``, as a new list.

        EXAMPLES::

            sage: import sage_tollhull
            sage: graphs.ClawGraph().toll_intervals(weakly=True)[1, 2]
            [0, 1, 2, 3]
        """
        if not isinstance(pair, tuple) or len(pair) != 2:
            raise PairError(f"{pair!r} is not a pair of vertices; write T[u, v]")
        labeled = self._labeled
        try:
            x, y = labeled.number_of(pair[0]), labeled.number_of(pair[1])
        except ValueError as error:
            raise PairError(*error.args) from None
        with labeled.lock:
            interval = self._table.interval(x, y)
        return list(compress(labeled.labels, flags_of(interval)))

    def __iter__(self) -> Iterator[Pair]:
        r"""
        Return the ordered pairs of vertices, those of equal vertices too.

        EXAMPLES::

            sage: import sage_tollhull
            sage: list(Graph(2).toll_intervals())
            [(0, 0), (0, 1), (1, 0), (1, 1)]
        """
        return product(self._labeled.labels, self._labeled.labels)

    def __len__(self) -> int:
        r"""
        Return the number of ordered pairs.

        EXAMPLES::

            sage: import sage_tollhull
            sage: len(Graph(3).toll_intervals())
            9
        """
        return self._labeled.graph.order**2

    def __repr__(self) -> str:
        r"""
        Return a description of ``self``.

        EXAMPLES::

            sage: import sage_tollhull
            sage: Graph(3).toll_intervals()
            Toll intervals of a graph on 3 vertices
        """
        return f"{convexity(self._weakly).name.capitalize()} intervals of {self._labeled}"

    def __reduce__(self) -> tuple[Any, ...]:
        r"""
        Return the data for pickling, which is the graph alone.

        TESTS::

            sage: import sage_tollhull
            sage: loads(dumps(graphs.PathGraph(3).toll_intervals()))[0, 2]
            [0, 1, 2]
        """
        return _load_intervals, (self._labeled.labels, self._labeled.edges(), self._weakly)


def _load_intervals(
    labels: list[Hashable], edges: list[tuple[int, int]], weakly: bool
) -> TollIntervals:
    r"""
    Return the intervals of the graph with ``labels`` and ``edges`` between their positions.

    Saved tables name this function, so it must keep its arguments.

    EXAMPLES::

        sage: from sage_tollhull._interface.interval_mapping import _load_intervals
        sage: _load_intervals([5, 7], [(0, 1)], False)[7, 5]
        [5, 7]
    """
    return TollIntervals(LabeledGraph(labels, edges, range(len(labels))), weakly)


_load_intervals.__module__ = "sage_tollhull._enumerated_set"
