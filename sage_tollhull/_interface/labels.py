r"""
The conversion between a user's labels and the integers of the algorithms

The vertices of a user's graph are any hashable objects, its *labels*, and the graph may
have loops and multiple edges. The algorithms need a simple graph on `0, \ldots, n - 1`.
Each public function therefore starts with :func:`snapshot`, which makes such a copy. The
*number* of the vertex ``list(G)[i]`` is `i`. Labels are never sorted, since labels of
different types cannot be compared.

EXAMPLES::

    sage: from sage_tollhull._interface.labels import snapshot
    sage: g = snapshot(Graph([('a', 1), (1, (2, 3))]))
    sage: g.labels_of(g.numbers_of(['a', (2, 3), 'a']))
    ['a', (2, 3)]
"""

from __future__ import annotations

import sys
from array import array
from collections.abc import Hashable, Iterable, Sequence
from functools import cached_property
from threading import RLock
from typing import Any

from .._host.sage import from_sage
from .._kernel import IntegerGraph
from .notation import VertexSet


class ArgumentError(TypeError, ValueError):
    r"""
    An argument is in the wrong place, as when a vertex is given for a set of vertices.

    Callers can catch this error as a ``TypeError`` or as a ``ValueError``.

    EXAMPLES::

        sage: import sage_tollhull
        sage: graphs.Grid2dGraph(3, 3).toll_hull((0, 1))
        Traceback (most recent call last):
        ...
        ArgumentError: (0, 1) is a single vertex; S must be an iterable of vertices,
        such as [(0, 1)]
    """


class LabeledGraph:
    r"""
    A copy of a user's graph: a simple ``graph`` on integers, and the list of its ``labels``.

    All searches in ``graph`` use the same scratch arrays, so two threads must not search
    at once. An object that keeps this copy acquires ``lock`` before it searches.

    EXAMPLES::

        sage: from sage_tollhull._interface.labels import snapshot
        sage: g = snapshot(Graph([(0, 1), (0, 1), (1, 1)], loops=True, multiedges=True))
        sage: g.labels, g.graph.edges()
        ([0, 1], [(0, 1)])
    """

    def __init__(
        self, labels: list[Hashable], edges: Iterable[Any], table: Sequence[int] | None = None
    ) -> None:
        r"""
        Initialize ``self`` from the ``labels`` and the ``edges`` between them.

        If the labels are small integers, ``table[label]`` can give the number of each. This
        is faster than looking up the endpoints of each edge in a dictionary.

        TESTS::

            sage: from sage_tollhull._interface.labels import LabeledGraph
            sage: LabeledGraph(['a', 'b'], [('b', 'a')]).graph.edges()
            [(0, 1)]
        """
        self.labels = labels
        self.lock = RLock()
        self.graph = IntegerGraph(len(labels), edges, self._index if table is None else table)

    @cached_property
    def _index(self) -> dict[Hashable, int]:
        r"""
        Return a dictionary with the number of each label.

        TESTS::

            sage: from sage_tollhull._interface.labels import LabeledGraph
            sage: LabeledGraph(['b', 'a'], [])._index['a']
            1
        """
        return {label: i for i, label in enumerate(self.labels)}

    def edges(self) -> list[tuple[int, int]]:
        r"""
        Return the edges, as pairs of positions in ``labels``.

        EXAMPLES::

            sage: from sage_tollhull._interface.labels import LabeledGraph
            sage: LabeledGraph(['a', 'b', 'c'], [('c', 'a')]).edges()
            [(0, 2)]
        """
        with self.lock:
            return self.graph.edges()

    @cached_property
    def key(self) -> tuple[frozenset[Any], ...]:
        r"""
        Return the set of vertices and the set of edges, which are equal for equal graphs.

        EXAMPLES::

            sage: from sage_tollhull._interface.labels import snapshot
            sage: snapshot(Graph(1)).key
            (frozenset({0}), frozenset())
        """
        edges = frozenset(frozenset(self.labels_of(edge)) for edge in self.edges())
        return frozenset(self.labels), edges

    def __str__(self) -> str:
        r"""
        Return the words for this graph in the description of a result.

        EXAMPLES::

            sage: from sage_tollhull._interface.labels import snapshot
            sage: print(snapshot(Graph(1)))
            a graph on 1 vertex
        """
        return f"a graph on {len(self.labels)} vert{'ex' if len(self.labels) == 1 else 'ices'}"

    def __contains__(self, label: Any) -> bool:
        r"""
        Return whether ``label`` is a vertex.

        EXAMPLES::

            sage: from sage_tollhull._interface.labels import snapshot
            sage: g = snapshot(Graph(2))
            sage: 1 in g, 2 in g, [1] in g
            (True, False, False)
        """
        try:
            return label in self._index
        except TypeError:
            return False

    def number_of(self, label: Any) -> int:
        r"""
        Return the number of the vertex ``label``.

        EXAMPLES::

            sage: from sage_tollhull._interface.labels import snapshot
            sage: snapshot(Graph(2)).number_of('x')
            Traceback (most recent call last):
            ...
            ValueError: 'x' is not a vertex of the graph
        """
        try:
            return self._index[label]
        except (KeyError, TypeError):
            raise ValueError(f"{label!r} is not a vertex of the graph") from None

    def _is_only_a_vertex(self, iterable: Any) -> bool:
        r"""
        Return whether ``iterable`` is a vertex, and cannot be meant as a set of vertices.

        EXAMPLES:

        Where labels were read from a file, ``'10'`` does not mean ``'1'`` and ``'0'``::

            sage: from sage_tollhull._interface.labels import snapshot
            sage: g = snapshot(Graph([('0', '1'), ('1', '10'), ('10', ('0', '1'))]))
            sage: g._is_only_a_vertex('10'), g._is_only_a_vertex(('0', '1'))
            (True, False)
        """
        if iterable not in self:
            return False
        if isinstance(iterable, str) and len(iterable) > 1:
            return True
        return not all(item in self for item in iterable)

    def numbers_of(self, labels: Iterable[Any]) -> list[int]:
        r"""
        Return the numbers of the vertices ``labels``, in order and without repeats.

        A tuple can be both a vertex and a set of vertices, and is then read as the set.
        A ``ConcaveSet`` is read as its vertices.

        EXAMPLES::

            sage: from sage_tollhull._interface.labels import snapshot
            sage: snapshot(Graph(3)).numbers_of(v for v in [2, 0, 2])
            [0, 2]
        """
        if isinstance(labels, tuple) and hasattr(labels, "vertices"):  # a ConcaveSet
            labels = labels.vertices
        try:
            iterator = iter(labels)
        except TypeError:
            iterator = None
        if iterator is not None and not self._is_only_a_vertex(labels):
            return sorted(set(map(self.number_of, iterator)))
        what = "a single vertex" if labels in self else "not a vertex of the graph, nor a set"
        raise ArgumentError(
            f"{labels!r} is {what}; S must be an iterable of vertices, such as [{labels!r}]"
        )

    def labels_of(self, numbers: Iterable[int]) -> list[Hashable]:
        r"""
        Return the labels of the vertices ``numbers``.

        EXAMPLES::

            sage: from sage_tollhull._interface.labels import snapshot
            sage: snapshot(Graph(3)).labels_of([2, 0])
            [2, 0]
        """
        labels = self.labels
        return [labels[v] for v in numbers]

    def set_of(self, numbers: Iterable[int]) -> frozenset[Hashable]:
        r"""
        Return the labels of the vertices ``numbers``, as a frozenset that ``latex`` can write.

        EXAMPLES::

            sage: from sage_tollhull._interface.labels import snapshot
            sage: latex(snapshot(Graph(12)).set_of([10, 2]))
            \{2, 10\}
        """
        labels = VertexSet(self.labels_of(numbers))
        labels.positions = self._index
        return labels

    def size_or_labels(self, numbers: list[int], value_only: bool) -> Any:
        r"""
        Return the size of the set ``numbers`` if ``value_only`` is true, and else its labels.

        EXAMPLES::

            sage: from sage_tollhull._interface.labels import snapshot
            sage: g = snapshot(Graph({'a': []}))
            sage: g.size_or_labels([0], True), g.size_or_labels([0], False)
            (1, ['a'])
        """
        return from_sage("Integer")(len(numbers)) if value_only else self.labels_of(numbers)


def _table(labels: list[Any]) -> array[int] | None:
    r"""
    Return an array with the position of each label, if they are small natural numbers.

    On a million vertices an array still fits into the cache, and a dictionary does not.

    EXAMPLES::

        sage: from sage_tollhull._interface.labels import _table
        sage: _table([2, 0, 1]), _table([0, -1]), _table([0, 'a'])
        (array('i', [1, 2, 0]), None, None)
    """
    if not labels or not set(map(type, labels)) <= {int, from_sage("Integer")}:
        return None
    if min(labels) < 0 or (largest := int(max(labels))) > 4 * len(labels):
        return None
    table = array("i", [0]) * (largest + 1)
    for i, label in enumerate(labels):
        table[label] = i
    return table


def snapshot(G: Any) -> LabeledGraph:
    r"""
    Return a copy of the Sage or networkx graph ``G``, without loops and multiple edges.

    EXAMPLES::

        sage: from sage_tollhull._interface.labels import snapshot
        sage: snapshot(DiGraph([(0, 1)]))
        Traceback (most recent call last):
        ...
        TypeError: toll convexity is defined for undirected graphs; pass G.to_undirected()
        sage: snapshot('Cr')
        Traceback (most recent call last):
        ...
        TypeError: pass a Sage Graph or a networkx Graph, not str
    """
    if isinstance(G, from_sage("Graph")):
        labels = list(G)
        edges = G.edge_iterator(labels=False, sort_vertices=False)
        return LabeledGraph(labels, edges, _table(labels))
    if not isinstance(G, type) and hasattr(G, "is_directed") and G.is_directed():
        raise TypeError("toll convexity is defined for undirected graphs; pass G.to_undirected()")
    networkx = sys.modules.get("networkx")  # if it is not imported, G cannot be one of its graphs
    if networkx is not None and isinstance(G, networkx.Graph):
        return LabeledGraph(list(G), G.edges())
    raise TypeError(f"pass a Sage Graph or a networkx Graph, not {type(G).__name__}")
