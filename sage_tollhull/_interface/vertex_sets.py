r"""
Enumerated sets of sets of vertices

The algorithms describe a family of sets as a ``Product``, which can count and index its
sets without listing them. The class here presents such a product as a Sage parent, whose
elements are frozensets of labels. It overrides each method for which Sage would list
all the elements.

EXAMPLES::

    sage: import sage_tollhull
    sage: sets = graphs.HouseGraph().minimum_toll_hull_sets()
    sage: sorted(sorted(S) for S in sets)
    [[0, 4], [1, 4]]
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator
from operator import index
from typing import Any

from sage.categories.finite_enumerated_sets import FiniteEnumeratedSets
from sage.misc.prandom import randrange
from sage.rings.integer import Integer
from sage.structure.parent import Parent

from .._algorithms.enumeration.mixed_radix import Product
from .._algorithms.tools.errors import failure
from .labels import LabeledGraph


class PositionError(IndexError, ValueError):
    r"""
    There is no set at a given position.

    A list raises ``IndexError`` in this case, and Sage's ``unrank`` raises ``ValueError``.

    EXAMPLES::

        sage: import sage_tollhull
        sage: Graph(1).minimum_toll_hull_sets()[1]
        Traceback (most recent call last):
        ...
        PositionError: there is no minimum toll hull set at position 1
    """


class VertexSets(Parent):
    r"""
    The sets of a ``product``, as sets of vertices of a ``labeled`` graph.

    ``noun`` says what each set is, such as "minimum toll set". The function ``test``
    decides whether a given set is one of them.

    EXAMPLES::

        sage: import sage_tollhull
        sage: graphs.PetersenGraph().minimum_toll_hull_sets() in FiniteEnumeratedSets()
        True
    """

    def __init__(
        self, labeled: LabeledGraph, noun: str, product: Product, test: Callable[[list[int]], bool]
    ) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: import sage_tollhull
            sage: TestSuite(graphs.PetersenGraph().minimum_toll_hull_sets()).run()
        """
        self._labeled = labeled
        self._noun = noun
        self._product = product
        self._is_one = test
        Parent.__init__(self, facade=(frozenset,), category=FiniteEnumeratedSets())

    def _repr_(self) -> str:
        r"""
        Return a description of ``self``.

        EXAMPLES::

            sage: import sage_tollhull
            sage: Graph(1).minimum_toll_hull_sets()
            Minimum toll hull sets of a graph on 1 vertex
        """
        return f"{self._noun.capitalize()}s of {self._labeled}"

    def _latex_(self) -> str:
        r"""
        Return the description of ``self``, in LaTeX.

        EXAMPLES::

            sage: import sage_tollhull
            sage: latex(Graph(2).toll_convex_sets())
            \text{Toll convex sets of a graph on 2 vertices}
        """
        return rf"\text{{{self}}}"

    def __eq__(self, other: object) -> bool:
        r"""
        Return whether ``other`` is the same family, of the same labeled graph.

        EXAMPLES::

            sage: import sage_tollhull
            sage: Graph(2).minimum_toll_hull_sets() == Graph(2).minimum_toll_hull_sets()
            True
        """
        if not isinstance(other, VertexSets) or self._noun != other._noun:
            return False
        return self._labeled.key == other._labeled.key

    def __ne__(self, other: object) -> bool:
        r"""
        Return whether ``other`` is another family, or of another labeled graph.

        EXAMPLES::

            sage: import sage_tollhull
            sage: Graph(2).minimum_toll_hull_sets() != Graph(2).minimum_toll_sets()
            True
        """
        return not self == other

    def __hash__(self) -> int:
        r"""
        Return a hash that agrees with equality.

        EXAMPLES::

            sage: import sage_tollhull
            sage: len({hash(Graph(line).minimum_toll_hull_sets()) for line in ('Bg', 'Bg', 'Bw')})
            2
        """
        return hash((self._noun, self._labeled.key))

    def _numbers(self, S: Any) -> list[int] | None:
        r"""
        Return the vertices of the collection ``S`` if it is in ``self``, and else ``None``.

        TESTS::

            sage: import sage_tollhull
            sage: graphs.PathGraph(3).minimum_toll_hull_sets()._numbers([2, 0])
            [0, 2]
        """
        try:
            vertices = self._labeled.numbers_of(S)
        except (TypeError, ValueError):
            return None
        with self._labeled.lock:
            return vertices if self._is_one(vertices) else None

    def __contains__(self, S: Any) -> bool:
        r"""
        Return whether the collection ``S`` is in ``self``; this takes one test.

        EXAMPLES::

            sage: import sage_tollhull
            sage: sets = graphs.PathGraph(3).minimum_toll_hull_sets()
            sage: [S in sets for S in ({0, 2}, [2, 0], {0, 1, 2}, {0, 'x'}, 0)]
            [True, True, False, False, False]
        """
        return self._numbers(S) is not None

    def __call__(self, S: Any) -> frozenset[Hashable]:
        r"""
        Return ``S`` as an element of ``self``.

        EXAMPLES::

            sage: import sage_tollhull
            sage: sets = graphs.PathGraph(3).minimum_toll_hull_sets()
            sage: sets([2, 0])
            frozenset({0, 2})
            sage: sets([0, 1])
            Traceback (most recent call last):
            ...
            ValueError: [0, 1] is not a minimum toll hull set
        """
        vertices = self._labeled.set_of(self._labeled.numbers_of(S))
        if vertices not in self:
            raise ValueError(f"{S!r} is not a {self._noun}")
        return vertices

    _element_constructor_ = __call__

    def _element(self, vertices: list[int]) -> frozenset[Hashable]:
        r"""
        Return the element with these ``vertices``, after verifying that it is one.

        TESTS::

            sage: import sage_tollhull
            sage: graphs.CycleGraph(4).minimum_toll_hull_sets()._element([0, 2])
            frozenset({0, 2})
        """
        if not self._is_one(vertices):
            raise failure(self._labeled.graph, self._noun)
        return self._labeled.set_of(vertices)

    def _elements(self, sets: Iterator[list[int]]) -> Iterator[frozenset[Hashable]]:
        r"""
        Yield the elements for ``sets``.

        An interrupt ends this generator. A ``map`` could be resumed after an interrupt,
        and would then silently skip one set.

        TESTS::

            sage: import sage_tollhull
            sage: list(graphs.CycleGraph(4).minimum_toll_hull_sets()._elements(iter([[0, 2]])))
            [frozenset({0, 2})]
        """
        while True:
            with self._labeled.lock:
                if (vertices := next(sets, None)) is None:
                    return
                element = self._element(vertices)
            yield element

    def __iter__(self) -> Iterator[frozenset[Hashable]]:
        r"""
        Return the sets, lazily.

        EXAMPLES::

            sage: import sage_tollhull
            sage: len(next(iter(graphs.CycleGraph(5000).minimum_toll_hull_sets())))
            2
        """
        return self._elements(iter(self._product))

    def cardinality(self) -> Any:
        r"""
        Return the number of sets, as a product over parts of the graph.

        EXAMPLES::

            sage: import sage_tollhull
            sage: (20 * graphs.PetersenGraph()).minimum_toll_hull_sets().cardinality() == 30^20
            True
        """
        with self._labeled.lock:
            return Integer(self._product.count())

    def iterator_range(
        self, start: Any = None, stop: Any = None, step: Any = None
    ) -> Iterator[frozenset[Hashable]]:
        r"""
        Return the sets of a slice, lazily.

        EXAMPLES::

            sage: import sage_tollhull
            sage: sets = (20 * graphs.PetersenGraph()).minimum_toll_hull_sets()
            sage: next(sets.iterator_range(10^20)) == sets[10^20]
            True
        """
        positions = [None if i is None else index(i) for i in (start, stop, step)]
        with self._labeled.lock:
            return self._elements(self._product.sliced(*positions))

    def unrank_range(
        self, start: Any = None, stop: Any = None, step: Any = None
    ) -> list[frozenset[Hashable]]:
        r"""
        Return the sets of a slice, as a list.

        EXAMPLES::

            sage: import sage_tollhull
            sage: len((20 * graphs.PetersenGraph()).minimum_toll_hull_sets().unrank_range(-3))
            3
        """
        return list(self.iterator_range(start, stop, step))

    def unrank(self, r: Any) -> frozenset[Hashable]:
        r"""
        Return the set at position ``r`` in the order of iteration.

        EXAMPLES::

            sage: import sage_tollhull
            sage: sets = graphs.HouseGraph().minimum_toll_hull_sets()
            sage: [sets.unrank(0), sets.unrank(1)] == list(sets)
            True
        """
        if r >= 0 and r == int(r):
            for S in self.iterator_range(int(r), int(r) + 1):
                return S
        raise PositionError(f"there is no {self._noun} at position {r}")

    def __getitem__(self, i: Any) -> Any:
        r"""
        Return the set at a position, or the list of those in a slice.

        EXAMPLES::

            sage: import sage_tollhull
            sage: sets = (20 * graphs.PetersenGraph()).minimum_toll_hull_sets()
            sage: sets[-1] == sets[30^20 - 1], len(sets[1:3])
            (True, 2)
        """
        if isinstance(i, slice):
            return self.unrank_range(i.start, i.stop, i.step)
        if i is None or isinstance(i, Iterable):  # Integer reads None as 0, and parses strings
            raise TypeError(f"an index must be an integer or a slice, not {i!r}")
        if (i := Integer(i)) == -1:
            return self.last()
        return self.unrank(i + self.cardinality() if i < 0 <= i + self.cardinality() else i)

    def rank(self, S: Any) -> Any:
        r"""
        Return the position of the collection ``S``, or ``None`` if it is not in ``self``.

        EXAMPLES::

            sage: import sage_tollhull
            sage: sets = (20 * graphs.PetersenGraph()).minimum_toll_hull_sets()
            sage: sets.rank(list(sets[10^20])), sets.rank([])
            (100000000000000000000, None)
        """
        vertices = self._numbers(S)
        with self._labeled.lock:
            return None if vertices is None else Integer(self._product.rank(set(vertices)))

    def _test_rank(self, **options: Any) -> None:
        r"""
        Check that :meth:`rank` undoes :meth:`unrank`. Sage's test overflows on so many sets.

        TESTS::

            sage: import sage_tollhull
            sage: (20 * graphs.PetersenGraph()).minimum_toll_hull_sets()._test_rank()
        """
        for _ in range(10):
            position = randrange(int(self.cardinality()))
            self._tester(**options).assertEqual(self.rank(self.unrank(position)), position)

    def last(self) -> frozenset[Hashable]:
        r"""
        Return the last set.

        EXAMPLES::

            sage: import sage_tollhull
            sage: len((20 * graphs.PetersenGraph()).minimum_toll_hull_sets().last())
            40
        """
        return self.unrank(self.cardinality() - 1)

    def next(self, S: Any) -> frozenset[Hashable]:
        r"""
        Return the set after ``S``. At the last one this raises ``StopIteration``, as in Sage.

        EXAMPLES::

            sage: import sage_tollhull
            sage: sets = (20 * graphs.PetersenGraph()).minimum_toll_hull_sets()
            sage: sets.next(sets[10^20]) == sets[10^20 + 1]
            True
        """
        return next(self.iterator_range(self.rank(self(S)) + 1))

    def random_element(self) -> frozenset[Hashable]:
        r"""
        Return one of the sets, uniformly at random; this obeys ``set_random_seed``.

        EXAMPLES::

            sage: import sage_tollhull
            sage: sets = graphs.PetersenGraph().minimum_toll_hull_sets()
            sage: sets.random_element() in sets
            True
        """
        return self.unrank(randrange(int(self.cardinality())))

    def tuple(self) -> tuple[frozenset[Hashable], ...]:
        r"""
        Return all the sets, as a tuple.

        EXAMPLES::

            sage: import sage_tollhull
            sage: graphs.PathGraph(3).minimum_toll_hull_sets().tuple()
            (frozenset({0, 2}),)
        """
        # Sage's version would replace methods such as unrank by its own, on this object.
        return tuple(self)

    def list(self) -> list[frozenset[Hashable]]:
        r"""
        Return all the sets, as a new list.

        EXAMPLES::

            sage: import sage_tollhull
            sage: graphs.PathGraph(3).minimum_toll_hull_sets().list()
            [frozenset({0, 2})]
        """
        return list(self)
