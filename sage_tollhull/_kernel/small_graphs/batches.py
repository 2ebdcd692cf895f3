r"""
Answers for a list of small graphs, without a Python object for each graph

A :class:`WordSweep` answers lines that consist of one graph of at most 64 vertices,
and skips empty lines. It stops at any other line, so that the caller can answer that
line with the general algorithms, or report an error.

The test of ``--where`` is Python code, which is too slow to call for each graph. Its
result depends only on the sizes of the sets that it asks for, so the results are
cached in a decision tree. The test is run on the sizes computed so far, and a
``KeyError`` from it names the set to compute next.

EXAMPLES::

    sage: from sage_tollhull._kernel import WordSweep
    sage: sweep = WordSweep(lambda size: (size('hull-set', False),), [('hull-set', False, True)])
    sage: sweep.answer(b'ECro\n# a comment\nBw\n', 0)
    (5, b'ECro\t2,4\n')
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from ctypes import pythonapi
from typing import Any, Optional

from . import bits
from .reading import Reader
from .solver import KINDS, WordSolver

#: The sizes that are recorded for a graph, or ``None`` if it is not kept.
Outcome = Optional[tuple[int, ...]]  # noqa: UP045 (with "|", the C compiler warns)

#: A function that asks for sizes of sets, and returns the outcome. See :class:`WordSweep`.
Rule = Callable[..., Outcome]

_LEAF = -1
_CELL_SIZE = 200  # more characters than any set of at most 64 vertices needs


class _Step:
    r"""
    The node of the decision tree of ``rule`` at which the sizes ``known`` are computed.

    An inner node has the ``kind`` of set to compute next, whose size is an index into
    ``children``. A leaf has an ``outcome``, and counts the ``graphs`` that reach it.

    EXAMPLES::

        sage: from sage_tollhull._kernel.small_graphs.batches import _Step
        sage: rule = lambda size: (size('vertices', False),)
        sage: _Step(rule, {}).outcome, _Step(rule, {('vertices', False): 5}).outcome
        (None, (5,))
    """

    def __init__(self, rule: Rule, known: dict[tuple[str, bool], int]) -> None:
        r"""
        Run ``rule`` up to the first size that is not ``known``.

        TESTS::

            sage: from sage_tollhull._kernel.small_graphs.batches import _Step
            sage: _Step(lambda size: (), {}).outcome
            ()
        """
        self.known = known
        self.children: list[_Step | None] = [None] * 65
        self.kind, self.weakly = _LEAF, False
        self.outcome = None
        self.graphs = 0
        try:
            self.outcome = rule(lambda kind, weakly: known[kind, weakly])
        except KeyError as missing:
            name, self.weakly = missing.args[0]
            self.kind = KINDS.index(name)


class WordSweep:
    r"""
    A sweep that follows ``rule``, and writes the columns ``written`` for the graphs kept.

    INPUT:

    - ``rule`` -- takes a function ``size(kind, weakly)``, and returns the outcome
      for a graph. It must ask for the size of each column that is written.

    - ``written`` -- a list of triples: a kind of set, ``weakly``, and whether to write
      the set instead of its size. If it is ``None``, no rows are written.

    A row is the graph followed by these columns, with a tab before each.

    EXAMPLES::

        sage: from sage_tollhull._kernel import WordSweep
        sage: rule = lambda size: (size('hull-set', False),)
        sage: WordSweep(rule, [('hull-set', False, True)]).answer(b'Bg\n\n', 0)
        (4, b'Bg\t0,2\n')
    """

    def __init__(self, rule: Rule, written: Sequence[tuple[str, bool, bool]] | None) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: from sage_tollhull._kernel import WordSweep
            sage: WordSweep(lambda size: (), None).histogram()
            Counter()
        """
        self._solver = WordSolver()
        self._reader = Reader(self._solver.graph)
        self._rule = rule
        self._root = _Step(rule, {})
        self._steps = [self._root]
        self._sets = [0] * 10  # the sets of the current graph, at index 2 * kind + weakly
        self._writing = written is not None
        self._places = bytes([2 * KINDS.index(kind) + weakly for kind, weakly, _ in written or ()])
        self._as_sets = bytes([as_set for _, _, as_set in written or ()])
        self._rows = bytearray()
        self._filled = 0

    def _leaf(self) -> _Step | None:
        r"""
        Return the leaf for the current graph, or ``None`` if the solver fails on it.
        """
        self._solver.forget()
        step = self._root
        while step.kind != _LEAF:
            found = self._solver.find(step.kind, step.weakly)
            if self._solver.failed:
                return None
            self._sets[2 * step.kind + step.weakly] = found
            size = bits.size(found)
            child = step.children[size]
            if child is None:
                child = _Step(self._rule, step.known | {(KINDS[step.kind], step.weakly): size})
                step.children[size] = child
                self._steps.append(child)
            step = child
        return step

    def _write(self, text: Any, start: int, stop: int) -> int:
        r"""
        Add a row: ``text`` from ``start`` to ``stop``, and then the columns.
        """
        room = stop - start + _CELL_SIZE * len(self._places) + 1
        if self._filled + room > len(self._rows):
            self._rows += bytes(self._filled + room)
        out = self._rows
        place = self._filled
        for i in range(start, stop):
            out[place] = text[i]
            place += 1
        for i in range(len(self._places)):
            out[place] = ord("\t")
            vertices = self._sets[self._places[i]]
            if self._as_sets[i]:
                place = self._put_set(out, place + 1, vertices)
            else:
                place = self._put_number(out, place + 1, bits.size(vertices))
        out[place] = ord("\n")
        self._filled = place + 1
        return 0

    def _put_number(self, out: Any, place: int, number: int) -> int:
        r"""
        Write a ``number`` below 100 at ``place``, and return the place after it.
        """
        if number > 9:
            out[place] = ord("0") + number // 10
            place += 1
        out[place] = ord("0") + number % 10
        return place + 1

    def _put_set(self, out: Any, place: int, vertices: int) -> int:
        r"""
        Write ``vertices`` with commas at ``place``, and return the place after them.
        """
        if not vertices:
            out[place] = ord("-")
            return place + 1
        while vertices:
            place = self._put_number(out, place, bits.lowest(vertices))
            vertices &= vertices - 1
            out[place] = ord(",")
            place += 1
        return place - 1  # the caller overwrites the last comma

    def answer(self, data: bytes, start: int) -> tuple[int, bytes]:
        r"""
        Answer the lines of ``data`` from ``start`` on, as far as possible.

        Return the place of the first line that is not answered, and the rows.

        EXAMPLES::

            sage: from sage_tollhull._kernel import WordSweep
            sage: rule = lambda size: () if size('hull-set', False) == 3 else None
            sage: WordSweep(rule, []).answer(b'Bg\nBw\nB!\n', 0)
            (6, b'Bw\n')
        """
        text = data
        end = data.rfind(b"\n")
        self._filled = 0
        polled = start
        while start <= end:
            if text[start] == ord("\n"):
                start += 1
                continue
            stop = self._reader.read(text, start)
            leaf = self._leaf() if stop >= 0 and text[stop] == ord("\n") else None
            if leaf is None:
                break
            leaf.graphs += 1
            if self._writing and leaf.outcome is not None:
                self._write(text, start, stop)
            start = stop + 1
            if start - polled > 4096:  # let Ctrl-C interrupt the loop
                polled = start
                pythonapi.PyErr_CheckSignals()
        return start, bytes(memoryview(self._rows)[: self._filled])

    def histogram(self) -> Counter[Outcome]:
        r"""
        Return how many graphs have had each outcome.

        EXAMPLES::

            sage: from sage_tollhull._kernel import WordSweep
            sage: sweep = WordSweep(lambda size: (size('vertices', False),), None)
            sage: sweep.answer(b'Bg\nBw\n', 0), sweep.histogram()
            ((6, b''), Counter({(3,): 2}))
        """
        counts: Counter[Outcome] = Counter()
        for step in self._steps:
            if step.graphs:
                counts[step.outcome] += step.graphs
        return counts


def solved(line: str, kind: str, weakly: bool = False) -> list[int] | None:
    r"""
    Return the set of this ``kind`` for one ``line``, or ``None`` if the line is not answered.

    The examples of this folder use it, since Python cannot call their compiled methods.

    EXAMPLES::

        sage: from sage_tollhull._kernel.small_graphs.batches import solved
        sage: solved('Bg', 'hull-set'), solved('B!', 'hull-set')
        ([0, 2], None)
    """
    sweep = WordSweep(lambda size: (size(kind, weakly),), [(kind, weakly, True)])
    cells = sweep.answer(line.encode() + b"\n", 0)[1].split()
    return [int(v) for v in cells[1].split(b",") if v != b"-"] if cells else None
