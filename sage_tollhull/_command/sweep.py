r"""
Sweeps

A *sweep* answers a question for each graph in a stream. The answers come in the
order of the input, with one process or several, and only a few batches are in
memory at a time.

EXAMPLES::

    sage: from sage_tollhull._command.answers import Question
    sage: from sage_tollhull._command.lines import Batch
    sage: from sage_tollhull._command.sweep import sweep
    sage: [answers.rows for answers in sweep([Batch('-', 1, b'Bg\n')], Question([]), 1)]
    [b'Bg\n']
"""

from __future__ import annotations

import os
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from functools import partial
from itertools import chain

from .._host.workers import parallel_map, reuse_memory
from .answers import Answers, Question, answer
from .lines import Batch

#: The seconds that a batch should take. Shorter batches cost more to send to a worker, and
#: longer ones share the work less evenly.
_BATCH_SECONDS = 0.05


def _portions(batches: Iterable[Batch], size: Callable[[], int]) -> Iterator[Batch]:
    r"""
    Yield ``batches``, cut at the first line end after each ``size()`` bytes.

    EXAMPLES::

        sage: from sage_tollhull._command.lines import Batch
        sage: from sage_tollhull._command.sweep import _portions
        sage: [batch[1:3] for batch in _portions([Batch('-', 1, b'Bg\nBw\nBW\n')], lambda: 4)]
        [(1, b'Bg\nBw\n'), (3, b'BW\n')]
    """
    for batch in batches:
        while 0 < (stop := batch.data.find(b"\n", size()) + 1) < len(batch.data):
            source, number, data, texts, error, table = batch
            count = data.count(b"\n", 0, stop)
            yield Batch(source, number, data[:stop], texts[:count], None, table)
            batch = Batch(source, number + count, data[stop:], texts[count:], error, table)
        yield batch


def sweep(batches: Iterable[Batch], question: Question, jobs: int) -> Generator[Answers]:
    r"""
    Yield the answers to ``question`` for ``batches`` in order, using up to ``jobs`` processes.

    A graph takes from under a microsecond to many seconds, so the size of a batch
    follows the speed of the previous one. More processes than processors would not help.

    EXAMPLES::

        sage: from sage_tollhull._command.answers import Question
        sage: from sage_tollhull._command.lines import Batch
        sage: from sage_tollhull._command.sweep import sweep
        sage: batch = Batch('-', 1, b'Bg\n' * int(5000))
        sage: sum(answers.histogram[()] for answers in sweep([batch], Question([]), 1))
        5000
    """
    reuse_memory()
    size = 1024
    portions = _portions(batches, lambda: size)
    if (jobs := min(jobs, os.cpu_count() or 1)) == 1:
        stream = (answer(batch, question) for batch in portions)
    else:
        items = chain.from_iterable([batch] if batch.data else [batch, None] for batch in portions)
        stream = parallel_map(partial(answer, question=question), items, jobs)
    with closing(stream):
        for answers in stream:
            if answers.histogram:
                size = min(4 * size + 64, int(_BATCH_SECONDS * answers.speed))
            yield answers
