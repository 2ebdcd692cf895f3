r"""
The answers for a batch of lines

The word path answers the plain lines with small graphs. Each line that it leaves
goes through the parser and the algorithms, and then it takes over again.

EXAMPLES::

    sage: from sage_tollhull._command.answers import Question, answer
    sage: from sage_tollhull._command.columns import column
    sage: from sage_tollhull._command.lines import Batch
    sage: answer(Batch('-', 1, b'Bw\n :Bd\n'), Question([column('hull-set', False)])).rows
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
from .columns import JOBS, Column
from .conditions import Term, value
from .csv_tables import Line, Table, split_line
from .formats import explained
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
        Return the outcome for a graph whose sets have this ``size``.

        EXAMPLES::

            sage: from sage_tollhull._command.answers import Question
            sage: from sage_tollhull._command.columns import column
            sage: Question([column('order', False)]).outcome(lambda job, weakly: 7)
            (7,)
        """
        if not all(value(condition, size) for condition in self.conditions):
            return None
        return tuple(size(column.job, column.weakly) for column in self.columns)


class Answers(NamedTuple):
    r"""
    The ``rows`` and the ``histogram`` of outcomes for a batch, up to the first ``error``.

    The ``source`` and the ``table`` are those of the batch. The ``speed`` is in bytes
    of input for each second.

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


def _by_the_general_path(line: Line, question: Question) -> tuple[Outcome, bytes]:
    r"""
    Return the outcome for ``line``, and its row if it gets one.

    EXAMPLES::

        sage: from sage_tollhull._command.answers import Question, _by_the_general_path
        sage: from sage_tollhull._command.columns import column
        sage: from sage_tollhull._command.csv_tables import Line
        sage: _by_the_general_path(Line('Bg', 'Bg,a', ','), Question([column('hull-set', False)]))
        ((2,), b'Bg,a,"0,2"\n')
    """
    graph = parse(line.graph)

    @cache
    def found(job: str, weakly: bool) -> Sequence[int]:
        return JOBS[job](graph, convexity(weakly))

    outcome = question.outcome(lambda job, weakly: len(found(job, weakly)))
    if outcome is None or question.counting:
        return outcome, b""
    cells = [line.text if question.columns else line.graph]
    for job, weakly, as_set in question.columns:
        vertices = found(job, weakly)
        cell = (",".join(map(str, vertices)) or "-") if as_set else str(len(vertices))
        cells.append(f'"{cell}"' if line.separator in cell else cell)
    return outcome, (line.separator.join(cells) + "\n").encode(errors="surrogateescape")


def answer(batch: Batch, question: Question) -> Answers:
    r"""
    Return the answers to ``question`` for the graphs in ``batch``.

    EXAMPLES::

        sage: from sage_tollhull._command.answers import Question, answer
        sage: from sage_tollhull._command.lines import Batch
        sage: answers = answer(Batch('in.g6', 1, b'Bw\nB!\nBg\n'), Question([]))
        sage: answers.rows, answers.error
        (b'Bw\n', "in.g6:2: '!' is not a character of graph6 or sparse6")
    """
    started = monotonic()
    data, error, table = batch.data, batch.error, batch.table or Table()
    words = WordSweep(
        question.outcome,
        None if question.counting else question.columns,
        table.separator,
        table.width if table.is_rectangular else 0,
        bool(question.columns),
    )
    histogram: Counter[Outcome] = Counter()
    rows = []
    if header := table.header.encode(errors="surrogateescape"):  # it could read as a graph
        data = (b"\n" + data).replace(b"\n%s\n" % header, b"\n%s\n" % (b" " * len(header)))[1:]
    start = 0
    while start < len(data):
        start, written = words.answer(data, start)
        rows.append(written)
        if start == len(data):
            break
        stop = data.index(b"\n", start)
        try:
            line = split_line(memoryview(data)[start:stop], table)
            if line.graph:
                outcome, row = _by_the_general_path(line, question)
                histogram[outcome] += 1
                rows.append(row)
        except (ValueError, ImportError, RuntimeError, MemoryError) as cause:
            error = batch.message(start, explained(cause, data[start : min(stop, start + 999)]))
            break
        start = stop + 1
    histogram += words.histogram()
    speed = start / (monotonic() - started + 1e-6)
    return Answers(b"".join(rows), histogram, error, batch.source, batch.table, speed)
