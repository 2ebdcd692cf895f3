r"""
What the command writes: a header, rows or counts, and its progress

EXAMPLES::

    sage: from sage_tollhull._command.answers import Question, answer
    sage: from sage_tollhull._command.lines import Batch
    sage: from sage_tollhull._command.output import write
    sage: write([answer(Batch('-', 1, b'Bg\n'), Question([]))], Question([]), False)
    Bg
    (1, None)
"""

from __future__ import annotations

import sys
from collections import Counter
from collections.abc import Iterable
from time import monotonic

from .answers import Answers, Outcome, Question
from .csv_tables import Table

# The carriage return also makes Python flush standard error.
_ERASE_LINE = "\r\033[K"


def _output(rows: bytes) -> None:
    r"""
    Write ``rows`` to standard output immediately, without changing any byte.

    EXAMPLES::

        sage: from sage_tollhull._command.output import _output
        sage: _output(b'Bg\t2\n')
        Bg 2
    """
    if not hasattr(sys.stdout, "buffer"):  # a notebook has only text
        sys.stdout.write(rows.decode(errors="replace"))
    elif rows:
        rest = memoryview(rows)
        while rest:  # an unbuffered stream may take only a part
            rest = rest[sys.stdout.buffer.write(rest) :]
        sys.stdout.buffer.flush()


def _header(table: Table, question: Question, wanted: bool) -> str:
    r"""
    Return the header for the rows of ``table``, if it has one or one is ``wanted``.

    EXAMPLES::

        sage: from sage_tollhull._command.answers import Question
        sage: from sage_tollhull._command.columns import column
        sage: from sage_tollhull._command.output import _header
        sage: from sage_tollhull._command.csv_tables import Table
        sage: question = Question([column('order', False)])
        sage: _header(Table(',', 2, header='g6,n'), question, False)
        'g6,n,order\n'
        sage: _header(Table(';', 2), question, True)
        'graph;column-2;order\n'
    """
    names = [column.name for column in question.columns]
    if question.counting:
        return "\t".join([*names, "count"]) + "\n" if wanted else ""
    if not names or not (wanted or table.header):
        return ""
    unnamed = ["graph" if i == table.column else f"column-{i + 1}" for i in range(table.width)]
    return table.separator.join([*([table.header] if table.header else unnamed), *names]) + "\n"


def write(parts: Iterable[Answers], question: Question, header: bool) -> tuple[int, Answers | None]:
    r"""
    Write the rows of all ``parts``, or their histogram, with a ``header`` if one is wanted.

    Return how many graphs were answered, and the answers with an error, if there is one.

    EXAMPLES::

        sage: from sage_tollhull._command.answers import Question, answer
        sage: from sage_tollhull._command.columns import column
        sage: from sage_tollhull._command.lines import Batch
        sage: from sage_tollhull._command.output import write
        sage: question = Question([column('hull-number', False)], counting=True)
        sage: write([answer(Batch('-', 1, b'Bw\nBg\nBW\n'), question)], question, True)
        hull-number count
        2 2
        3 1
        (3, None)
    """
    # Rows that scroll past on the terminal show the progress well enough.
    progress = sys.stderr.isatty() and (question.counting or not sys.stdout.isatty())
    histogram: Counter[Outcome] = Counter()
    writes_rows = question.columns and not question.counting
    started, shown = monotonic(), float("-inf")
    table, written, shape, failed = Table(), "", None, None
    try:
        for answers in parts:
            if writes_rows and answers.table and table == Table() and not histogram:
                _output(answers.table.preamble.encode())
            table = answers.table or table
            if answers.histogram:
                # A later file either brings its own header, or must fit the one that is written.
                names = _header(table, question, header and not written)
                if names and names != written:
                    _output(names.encode(errors="surrogateescape"))
                    written, shape = names, (table.separator, table.width)
                elif written and writes_rows and (table.separator, table.width) != shape:
                    error = f"{answers.source}: the rows do not fit the header of an earlier file"
                    failed = answers._replace(error=error)
                    break
                _output(answers.rows)
                histogram.update(answers.histogram)
            if answers.error:
                failed = answers
                break
            if progress and answers.histogram and monotonic() > shown + 0.2:
                shown, done = monotonic(), histogram.total()
                sys.stderr.write(f"{_ERASE_LINE}{done:,} graphs in {shown - started:.0f} s")
    finally:
        if progress:
            sys.stderr.write(_ERASE_LINE)
    if not written and not failed:  # a table without rows
        _output(_header(table, question, header).encode(errors="surrogateescape"))
    if question.counting:
        for sizes in sorted(filter(None, histogram)):
            _output(("\t".join(map(str, [*sizes, histogram[sizes]])) + "\n").encode())
        if question.conditions and histogram[None] == histogram.total() and not failed:
            print(f"sage-tollhull: {histogram[None]:,} graphs were read; 0 passed", file=sys.stderr)
    return histogram.total(), failed
