r"""
From lines of text to rows of results, with no Python object for a graph

A :class:`WordSweep` answers lines for as long as they hold small graphs. At any
other line it stops, and the general path gives the answer or the error.

What is asked of a graph depends only on the sizes found so far. So the sweep asks
Python once for each run of sizes, and keeps the replies as a tree of *steps*.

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
from .solver import JOBS, WordSolver

#: The sizes that are recorded for a graph, or ``None`` if it is not kept.
Outcome = Optional[tuple[int, ...]]  # noqa: UP045 (with "|", the C compiler warns)

_LEAF = -1
_CELL = 200  # characters, more than a set of 64 vertices takes


class _Step:
    r"""
    What follows once the sizes ``known`` are found, for a sweep with this ``rule``.

    It is a ``job``, whose size leads to one of the ``children``. Or it is a leaf, which
    has an ``outcome`` and counts its ``graphs``.

    EXAMPLES::

        sage: from sage_tollhull._kernel.small_graphs.batches import _Step
        sage: rule = lambda size: (size('vertices', False),)
        sage: _Step(rule, {}).outcome, _Step(rule, {('vertices', False): 5}).outcome
        (None, (5,))
    """

    def __init__(self, rule: Callable[..., Outcome], known: dict[tuple[str, bool], int]) -> None:
        r"""
        Run ``rule`` up to the first size that is not ``known``.

        TESTS::

            sage: from sage_tollhull._kernel.small_graphs.batches import _Step
            sage: _Step(lambda size: (), {}).outcome
            ()
        """
        self.known = known
        self.children: list[_Step | None] = [None] * 65
        self.job, self.weakly = _LEAF, False
        self.outcome = None
        self.graphs = 0
        try:
            self.outcome = rule(lambda job, weakly: known[job, weakly])
        except KeyError as missing:
            name, self.weakly = missing.args[0]
            self.job = JOBS.index(name)


class WordSweep:
    r"""
    A sweep that follows ``rule``, and writes the columns ``written`` for the graphs kept.

    INPUT:

    - ``rule`` -- takes a function ``size(job, weakly)``, and returns the outcome
      for a graph. It asks for the size of each column that is written.

    - ``written`` -- a list of triples: a job, ``weakly``, and whether to write its set
      or the size. If it is ``None``, no rows are written.

    - ``separator``, ``width`` -- what stands between the cells of a line, and how
      many cells each line has, or 0 for any number

    - ``cells`` -- whether a row keeps the cells after the graph

    EXAMPLES::

        sage: from sage_tollhull._kernel import WordSweep
        sage: rule = lambda size: (size('hull-set', False),)
        sage: WordSweep(rule, [('hull-set', False, True)], ',').answer(b'Bg,path\n', 0)
        (8, b'Bg,path,"0,2"\n')
    """

    def __init__(
        self,
        rule: Callable[..., Outcome],
        written: Sequence[tuple[str, bool, bool]] | None,
        separator: str = "\t",
        width: int = 0,
        cells: bool = True,
    ) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: from sage_tollhull._kernel import WordSweep
            sage: WordSweep(lambda size: (), None).histogram()
            Counter()
        """
        self._jobs = WordSolver()
        self._reader = Reader(self._jobs.graph)
        self._rule = rule
        self._root = _Step(rule, {})
        self._steps = [self._root]
        self._sets = [0] * 10  # those of the graph at hand, at 2 job + weakly
        self._writing = written is not None
        self._places = bytes([2 * JOBS.index(job) + weakly for job, weakly, _ in written or ()])
        self._as_sets = bytes([as_set for _, _, as_set in written or ()])
        self._separator, self._width, self._cells = ord(separator), width, cells
        self._rows = bytearray()
        self._filled = 0

    def _leaf(self) -> _Step | None:
        r"""
        Return the leaf for the graph at hand, or ``None`` to leave it to the general path.
        """
        self._jobs.forget()
        step = self._root
        while step.job != _LEAF:
            found = self._jobs.find(step.job, step.weakly)
            if self._jobs.failed:
                return None
            self._sets[2 * step.job + step.weakly] = found
            size = bits.size(found)
            child = step.children[size]
            if child is None:
                child = _Step(self._rule, step.known | {(JOBS[step.job], step.weakly): size})
                step.children[size] = child
                self._steps.append(child)
            step = child
        return step

    def _line_end(self, text: Any, place: int) -> int:
        r"""
        Return the end of the line whose graph ends at ``place``, or -1 if it is not plain.
        """
        cells = 1
        if text[place] == self._separator and ord(" ") < text[place + 1] < 127:
            while text[place] != ord("\n"):
                if text[place] == ord('"'):
                    return -1
                cells += text[place] == self._separator
                place += 1
        return place if text[place] == ord("\n") and self._width in (0, cells) else -1

    def _write(self, text: Any, start: int, stop: int) -> int:
        r"""
        Add a row: ``text`` from ``start`` to ``stop``, and then the columns.
        """
        room = stop - start + _CELL * len(self._places) + 1
        if self._filled + room > len(self._rows):
            self._rows += bytes(self._filled + room)
        out = self._rows
        place = self._filled
        for i in range(start, stop):
            out[place] = text[i]
            place += 1
        for i in range(len(self._places)):
            out[place] = self._separator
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
        quoted = self._separator == ord(",") and bits.size(vertices) > 1
        if quoted:
            out[place] = ord('"')
            place += 1
        while vertices:
            place = self._put_number(out, place, bits.lowest(vertices))
            vertices &= vertices - 1
            if vertices or quoted:
                out[place] = ord(",") if vertices else ord('"')
                place += 1
        return place

    def answer(self, data: bytes, start: int) -> tuple[int, bytes]:
        r"""
        Answer the lines of ``data`` from ``start``; return where that ended, and the rows.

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
            after_graph = self._reader.read(text, start)
            stop = -1 if after_graph < 0 else self._line_end(text, after_graph)
            leaf = None if stop < 0 else self._leaf()
            if leaf is None:
                break
            leaf.graphs += 1
            if self._writing and leaf.outcome is not None:
                self._write(text, start, stop if self._cells else after_graph)
            start = stop + 1
            if start - polled > 4096:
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


def solved(line: str, job: str, weakly: bool = False) -> list[int] | None:
    r"""
    Return the set that ``job`` finds for one ``line``, or ``None`` if the line is left.

    The examples of this folder use it, since Python cannot call their compiled methods.

    EXAMPLES::

        sage: from sage_tollhull._kernel.small_graphs.batches import solved
        sage: solved('Bg', 'hull-set'), solved('B!', 'hull-set')
        ([0, 2], None)
    """
    sweep = WordSweep(lambda size: (size(job, weakly),), [(job, weakly, True)])
    cells = sweep.answer(line.encode() + b"\n", 0)[1].split()
    return [int(v) for v in cells[1].split(b",") if v != b"-"] if cells else None
