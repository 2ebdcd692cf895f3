r"""
The answers for a batch of lines

The kernel's ``WordSweep`` answers graphs of at most 64 vertices. When it stops at a
line, the general algorithms answer that line, and then the kernel goes on. Both see
only a bare list of graphs. For a table, the answers are appended to its rows afterwards.

EXAMPLES::

    sage: from sage_tollhull._command.answers import Question, answer
    sage: from sage_tollhull._command.columns import column
    sage: from sage_tollhull._command.lines import Batch
    sage: question = Question([column('hull-set', False)])
    sage: answer(Batch('-', 1, b'Bw\n:Bd\n'), question).rows
    b'Bw\t0,1,2\n:Bd\t0,2\n'
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache
from time import monotonic
from typing import NamedTuple

from .._algorithms.convexities import convexity
from .._kernel import WordSweep
from .columns import FINDERS, Column
from .conditions import Term, value
from .csv_tables import Table, new_cells
from .graph6 import parse
from .lines import Batch

#: The sizes of the columns of a graph, or ``None`` if it fails a condition.
Outcome = tuple[int, ...] | None


class Question(NamedTuple):
    r"""
    The ``columns`` to write or to count, for the graphs that meet all ``conditions``.

    Without columns, the graphs are written alone.

    EXAMPLES::

        sage: from sage_tollhull._command.answers import Question
        sage: Question([]).counting
        False
    """

    columns: Sequence[Column]
    conditions: Sequence[Term] = ()
    counting: bool = False

    def outcome(self, size: Callable[[str, bool], int]) -> Outcome:
        r"""
        Return the outcome for a graph whose sets have the sizes ``size(kind, weakly)``.

        EXAMPLES::

            sage: from sage_tollhull._command.answers import Question
            sage: from sage_tollhull._command.columns import column
            sage: Question([column('order', False)]).outcome(lambda kind, weakly: 7)
            (7,)
        """
        if not all(value(condition, size) for condition in self.conditions):
            return None
        return tuple(size(column.kind, column.weakly) for column in self.columns)


class Answers(NamedTuple):
    r"""
    The ``rows`` and the ``histogram`` of outcomes for a batch, up to the first ``error``.

    The ``source`` and the ``table`` are those of the batch. The ``speed`` is in bytes
    of graphs per second.

    EXAMPLES::

        sage: from sage_tollhull._command.answers import Question, answer
        sage: from sage_tollhull._command.lines import Batch
        sage: answer(Batch('-', 1, b'Bw\n\nBg\n'), Question([]))[:3]
        (b'Bw\nBg\n', Counter({(): 2}), None)
    """

    rows: bytes
    histogram: Counter[Outcome]
    error: str | None
    source: str
    table: Table | None
    speed: float


def _by_the_general_path(line: str, question: Question) -> tuple[Outcome, bytes]:
    r"""
    Return the outcome for the graph ``line``, and its row if one is written.

    EXAMPLES::

        sage: from sage_tollhull._command.answers import Question, _by_the_general_path
        sage: from sage_tollhull._command.columns import column
        sage: _by_the_general_path('Bg', Question([column('hull-set', False)]))
        ((2,), b'Bg\t0,2\n')
    """
    graph = parse(line)

    @cache
    def found(kind: str, weakly: bool) -> Sequence[int]:
        return FINDERS[kind](graph, convexity(weakly))

    outcome = question.outcome(lambda kind, weakly: len(found(kind, weakly)))
    if outcome is None or question.counting:
        return outcome, b""
    cells = [line]
    for kind, weakly, as_set in question.columns:
        vertices = found(kind, weakly)
        cells.append((",".join(map(str, vertices)) or "-") if as_set else str(len(vertices)))
    return outcome, ("\t".join(cells) + "\n").encode()


def _extended_rows(batch: Batch, separator: str, written: bytes) -> bytes:
    r"""
    Return the rows of ``batch`` with the values that are ``written`` after their graphs.

    A row whose graph is not in ``written`` has failed a condition, and is left out.

    EXAMPLES::

        sage: from sage_tollhull._command.answers import _extended_rows
        sage: from sage_tollhull._command.lines import Batch
        sage: _extended_rows(Batch('-', 1, b'Bg\nBw\n', ['a,Bg', 'b,Bw']), ',', b'Bg\t0,2\n')
        b'a,Bg,"0,2"\n'
    """
    values = dict(line.split("\t", 1) for line in written.decode().splitlines())
    pairs = zip(batch.data.decode().splitlines(), batch.texts, strict=False)
    rows = [text + new_cells(values[graph], separator) for graph, text in pairs if graph in values]
    return "".join(rows).encode(errors="surrogateescape")


def answer(batch: Batch, question: Question) -> Answers:
    r"""
    Return the answers to ``question`` for the graphs in ``batch``.

    EXAMPLES::

        sage: from sage_tollhull._command.answers import Question, answer
        sage: from sage_tollhull._command.lines import Batch
        sage: answers = answer(Batch('in.g6', 1, b'Bw\nB:\nBg\n'), Question([]))
        sage: answers.rows, answers.error
        (b'Bw\n', "in.g6:2: ':' is not a character of graph6 or sparse6")
    """
    started = monotonic()
    data, error = batch.data, batch.error
    words = WordSweep(question.outcome, None if question.counting else question.columns)
    histogram: Counter[Outcome] = Counter()
    start, written = words.answer(data, 0)
    rows = [written]
    while start < len(data):
        line = data[start : data.index(b"\n", start)].decode()
        try:
            outcome, row = _by_the_general_path(line, question)
        except (ValueError, ImportError, RuntimeError, MemoryError) as cause:
            index = data.count(b"\n", 0, start)
            error = batch.message(index, cause, batch.texts[index] if batch.texts else line)
            break
        histogram[outcome] += 1
        start, written = words.answer(data, start + len(line) + 1)
        rows += [row, written]
    written = b"".join(rows)
    if batch.table and batch.texts and question.columns and written:
        written = _extended_rows(batch._replace(data=data[:start]), batch.table.separator, written)
    speed = start / (monotonic() - started + 1e-6)
    return Answers(written, histogram + words.histogram(), error, batch.source, batch.table, speed)
