r"""
The answers for a batch of lines

The kernel answers the small graphs in graph6. Each line that it leaves goes
through the parser and the algorithms, and then the kernel takes over again.

EXAMPLES::

    sage: from sage_tollhull._command.answers import Question, answer
    sage: from sage_tollhull._command.lines import Batch
    sage: answer(Batch('-', 1, b'Bw\n:Bd\n'), Question(['hull-set'])).rows
    b'Bw\t0,1,2\n:Bd\t0,2\n'
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache, partial
from time import monotonic
from typing import NamedTuple

from .._algorithms.convexities import convexity
from .._kernel import WORD_COLUMNS, WordSweep
from .columns import COLUMNS, Condition, Value
from .formats import explained
from .graph6 import parse
from .lines import Batch, graph_and_columns


class Question(NamedTuple):
    r"""
    The ``columns`` to write or to ``count``, for the graphs that meet all ``conditions``.

    EXAMPLES::

        sage: from sage_tollhull._command.answers import Question
        sage: Question(['order']).counting
        False
    """

    columns: Sequence[str]
    conditions: Sequence[Condition] = ()
    counting: bool = False
    weakly: bool = False

    def keeps(self, size: Callable[[str], int]) -> bool:
        r"""
        Return whether a graph whose columns have this ``size`` meets the conditions.

        EXAMPLES::

            sage: from sage_tollhull._command.answers import Question
            sage: Question(['order']).keeps({}.get)
            True
        """
        return all(condition.holds(size) for condition in self.conditions)


class Answers(NamedTuple):
    r"""
    The ``rows`` or the ``histogram`` for so many ``graphs``, up to the first ``error``.

    The ``speed`` is in bytes of input for each second.

    EXAMPLES::

        sage: from sage_tollhull._command.answers import Question, answer
        sage: from sage_tollhull._command.lines import Batch
        sage: answer(Batch('-', 1, b'Bw\n\nBg\n'), Question(['order'], counting=True))[:4]
        (2, b'', Counter({(3,): 2}), None)
    """

    graphs: int
    rows: bytes
    histogram: Counter[tuple[int, ...]]
    error: str | None
    speed: float


def _unpacked(sizes: int, column: str) -> int:
    r"""
    Return the size of ``column`` among the packed ``sizes`` of the kernel.

    EXAMPLES::

        sage: from sage_tollhull._command.answers import _unpacked
        sage: _unpacked(0x0207, 'hull-number')
        2
    """
    return sizes >> 8 * WORD_COLUMNS.index(column) & 255


def _values(text: str, question: Question) -> list[Value] | None:
    r"""
    Return the columns of the graph ``text``, or ``None`` if it fails a condition.

    A column is computed only when it is asked for, so an earlier condition can
    keep a graph away from a limit.

    EXAMPLES::

        sage: from sage_tollhull._command.answers import Question, _values
        sage: _values('Bg', Question(['hull-number', 'hull-set']))
        [2, [0, 2]]
    """
    graph = parse(text)
    known: dict[str, Value] = {}

    def value(column: str) -> Value:
        if column not in known:
            known[column] = COLUMNS[column](graph, convexity(question.weakly))
        return known[column]

    if question.keeps(lambda column: _size(value(column))):
        return list(map(value, question.columns))
    return None


def _size(value: Value) -> int:
    r"""
    Return a number, or the size of a set.

    EXAMPLES::

        sage: from sage_tollhull._command.answers import _size
        sage: _size(3), _size([0, 2])
        (3, 2)
    """
    return len(value) if isinstance(value, list) else value


def row(values: Sequence[Value]) -> bytes:
    r"""
    Return ``values`` as a line with tabs; a set has commas, and is ``-`` if empty.

    EXAMPLES::

        sage: from sage_tollhull._command.answers import row
        sage: row([2, [0, 2], []])
        b'2\t0,2\t-\n'
    """
    cells = [",".join(map(str, v)) or "-" if isinstance(v, list) else str(v) for v in values]
    return ("\t".join(cells) + "\n").encode()


def _word_sweep(question: Question) -> WordSweep | None:
    r"""
    Return the kernel's sweep for ``question``, if it has the convexity and the columns.

    EXAMPLES::

        sage: from sage_tollhull._command.answers import Question, _word_sweep
        sage: _word_sweep(Question(['order'])).answer(b'Bg\n', 0)
        (3, b'Bg\t3\n')
    """
    terms = [term for left, _, right in question.conditions for term in (left, right)]
    needed = {*question.columns, *(term for term in terms if isinstance(term, str))}
    if question.weakly or not needed <= set(WORD_COLUMNS):
        return None
    keep = cache(lambda sizes: not question.counting and question.keeps(partial(_unpacked, sizes)))
    return WordSweep(needed, list(question.columns), keep)


def answer(batch: Batch, question: Question) -> Answers:
    r"""
    Return the answers to ``question`` for the graphs in ``batch``.

    EXAMPLES::

        sage: from sage_tollhull._command.answers import Question, answer
        sage: from sage_tollhull._command.lines import Batch
        sage: answers = answer(Batch('in.g6', 1, b'Bw\nB!\nBg\n'), Question(['hull-number']))
        sage: answers.rows, answers.error
        (b'Bw\t3\n', "in.g6:2: '!' is not a character of graph6 or sparse6")
    """
    started = monotonic()
    data, error = batch.data, batch.error
    words = _word_sweep(question)
    histogram: Counter[tuple[int, ...]] = Counter()
    rows = []
    graphs = start = 0
    while start < len(data):
        if words is not None:
            start, written = words.answer(data, start)
            rows.append(written)
            if start == len(data):
                break
        stop = data.index(b"\n", start)
        try:
            text, earlier = graph_and_columns(memoryview(data)[start:stop])
            values = _values(text, question) if text else None
            if values is not None and question.counting:
                histogram[tuple(map(_size, values))] += 1
            elif values is not None:
                rows += (text + earlier).encode(errors="surrogateescape"), b"\t", row(values)
        except (ValueError, ImportError, RuntimeError, MemoryError) as cause:
            error = batch.message(start, explained(cause, data[start : min(stop, start + 999)]))
            break
        graphs += bool(text)
        start = stop + 1
    for sizes, count in words.histogram.items() if words is not None else ():
        graphs += count
        if question.counting and question.keeps(size := partial(_unpacked, sizes)):
            histogram[tuple(map(size, question.columns))] += count
    return Answers(graphs, b"".join(rows), histogram, error, start / (monotonic() - started + 1e-6))
