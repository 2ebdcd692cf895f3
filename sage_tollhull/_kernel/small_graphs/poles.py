r"""
A minimum hull set of a small graph

Every connected graph that is not complete has two *poles*: disjoint modules with no edge
between them, such that the interval of two vertices, one from each pole, contains all
vertices outside the poles (Lemma 4). A minimum hull set consists of one vertex of each pole
that is not concave, and a minimum hull set of each pole that is concave (Theorem 5). This
file runs the resulting recursion (Theorem 6). Every set of vertices is a bit mask.

The general code, in ``_kernel/modules.py`` and ``_algorithms/toll/poles.py``, must choose
the same vertices. So a change in how ties are broken must be made both here and there.

EXAMPLES::

    sage: from sage_tollhull._kernel.small_graphs.batches import solved
    sage: solved('ECro', 'hull-set')  # indirect doctest
    [2, 4]
"""

from __future__ import annotations

from . import bits
from .word_graph import WordGraph


class Poles:
    r"""
    The recursion that finds a minimum hull set of ``graph``.

    The recursion also finds the *members*: disjoint connected concave sets which prove that
    no hull set is smaller. After a call of :meth:`hull_set`, these attributes describe
    them:

    - ``extreme`` -- the set of extreme vertices, which is the union of the members of type
      3
    - ``members`` -- the number of members of types 1 and 2
    - ``member[i]`` -- the member number `i` among these
    - ``local[i]`` -- a set that induces the local graph of ``member[i]`` (Theorem 7). For
      type 2 this is the member itself. For type 1 it also contains one vertex of the
      concave pole, which serves as the anchor, and the neighbors of this pole in the core.

    EXAMPLES::

        sage: from sage_tollhull._kernel.small_graphs.batches import solved
        sage: solved('K~{WwKF?W?_L', 'extreme-vertices')  # indirect doctest
        [0, 1, 2]
    """

    def __init__(self, graph: WordGraph) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: from sage_tollhull._kernel.small_graphs.batches import solved
            sage: solved('Bg', 'hull-set')  # indirect doctest
            [0, 2]
        """
        self._graph = graph
        self.member, self.local = [0] * 64, [0] * 64
        self._queue, self._sides = [0] * 64, [0] * 64

    def _min_degree_vertex(self, vertices: int) -> int:
        r"""
        Return the first vertex of minimum degree in ``vertices``, as a set of one vertex.

        The general code compares the degrees in a subgraph. This subgraph is induced by a
        module, so the degrees in the whole graph give the same order.
        """
        minimum = 64 * 64  # 64 * degree + v compares by degree first, and then by vertex
        while vertices:
            v = bits.lowest(vertices)
            vertices &= vertices - 1
            minimum = min(minimum, 64 * bits.size(self._graph.near[v]) + v)
        return bits.bit(minimum & 63)

    def far_module(self, seed: int, region: int) -> int:
        r"""
        Extend ``seed`` to a set `A` with `N[A] \ne V` that cannot grow further; return `V - N[A]`.

        Here `V` is ``region``, and ``seed`` must be a module of the subgraph that
        ``region`` induces. Each neighbor of `A` is examined once, and is added to `A`
        unless this would make `N[A] = V` (Lemma 35). The variable ``far`` is `V - N[A]`.
        Each entry of ``_queue`` is the set of vertices that one step has added to `N[A]`.
        """
        self._queue[0] = self._graph.near[bits.lowest(seed)] & region & ~seed
        far = region & ~seed & ~self._queue[0]
        head, tail = 0, 1
        while head < tail and far & (far - 1):  # if far is one vertex, it cannot shrink
            pending = self._queue[head]
            head += 1
            while pending:
                new = self._graph.near[bits.lowest(pending)] & far
                pending &= pending - 1
                if new and new != far:
                    far ^= new
                    self._queue[tail] = new
                    tail += 1
        return far

    def _is_concave(self, pole: int, region: int) -> bool:
        r"""
        Return whether the module ``pole`` is concave in the subgraph induced by ``region``.
        """
        c = bits.lowest(pole)
        neighbors = self._graph.near[c] & region & ~pole
        # The interval of two non-adjacent neighbors would contain the pole (Lemma 2(e)).
        if not self._graph.is_clique(neighbors):
            return False
        # Otherwise only vertices x and y that are not adjacent to the pole matter (Lemma 2(h)).
        # Let _sides[x] be the set of such vertices in the component of c in G - N[x]. Then [x, y]
        # contains c if and only if y is in _sides[x] and x is in _sides[y] (Lemma 1).
        pending = beyond = region & ~pole & ~neighbors
        while pending:
            x = bits.lowest(pending)
            pending &= pending - 1
            self._sides[x] = self._graph.side(x, c, region) & beyond & ~self._graph.near[x]
            earlier = self._sides[x] & ~pending
            while earlier:
                if self._sides[bits.lowest(earlier)] & bits.bit(x):
                    return False
                earlier &= earlier - 1
        return True

    def _split(self, cell: int) -> None:
        r"""
        Find the members inside the concave set ``cell``, whose components are modules.

        Each component falls under one of three cases (Theorem 6). If it is a clique, then
        its vertices are extreme. If deleting its universal vertices disconnects it, then
        the remaining set is split in the same way. Otherwise the component is a *core*, and
        the recursion continues with its poles.
        """
        while cell:
            piece = self._graph.component(bits.lowest(cell), cell)
            cell ^= piece
            pending = rest = piece  # rest becomes the set of vertices that are not universal
            while pending:
                v = bits.lowest(pending)
                pending &= pending - 1
                if piece & ~self._graph.near[v] == bits.bit(v):
                    rest ^= bits.bit(v)
            if not rest:
                self.extreme |= piece
            elif rest != piece and self._graph.component(bits.lowest(rest), rest) != rest:
                self._split(rest)
            else:
                self._use_poles(piece)

    def _use_poles(self, core: int) -> None:
        r"""
        Find poles of ``core``, and choose the vertices of a minimum hull set in each pole.

        A concave pole needs a hull set of its own, so the recursion continues in it. A pole
        that is not concave lies in the interval of two other vertices, so one of its
        vertices is enough (Theorem 5).
        """
        first = self.far_module(self._min_degree_vertex(core), core)
        second = self.far_module(first, core)
        concave = 0
        for i in range(2):  # a loop over a tuple would create Python objects in compiled code
            pole = second if i else first
            if self._is_concave(pole, core):
                concave |= pole
                self._split(pole)
            else:
                self._selected |= self._min_degree_vertex(pole)
        # If no pole is concave, the core is a member of type 2. If only the pole X is concave,
        # then the core without N[X] is a member of type 1 (Theorem 6).
        if concave != first | second:
            anchor = bits.bit(bits.lowest(concave)) if concave else 0
            neighbors = self._graph.near[bits.lowest(concave)] if concave else 0
            self.member[self.members] = core & ~concave & ~neighbors
            self.local[self.members] = (core & ~concave) | anchor
            self.members += 1

    def hull_set(self) -> int:
        r"""
        Return a minimum hull set, or 0 if the set that was found cannot be verified.

        The set is verified if its hull is the whole graph, and its size is the sum of the
        granularities of the members. No hull set is smaller than this sum (Lemma 37).
        """
        self.extreme = self._selected = self.members = 0
        self._split(self._graph.everything)
        bound = bits.size(self.extreme)
        for i in range(self.members):  # the granularity is 2 for type 2, and 1 for type 1
            bound += 2 if self.member[i] == self.local[i] else 1
        found = self.extreme | self._selected
        return found if bits.size(found) == bound and self._graph.spans(found, True, False) else 0
