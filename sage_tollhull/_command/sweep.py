r"""
Sweeps

A *sweep* answers a question for each graph in a stream. The answers come in the
order of the input, with one process or several, and only a few batches are held
at a time.

EXAMPLES::

    sage: from sage_tollhull._command.answers import Question
    sage: from sage_tollhull._command.lines import Batch
    sage: from sage_tollhull._command.sweep import sweep
    sage: [answers.rows for answers in sweep([Batch('-', 1, b'Bg\n')], Question(['hull-set']), 1)]
    [b'Bg\t0,2\n']
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import Future
from contextlib import closing

from .._host.workers import reuse_memory, workers
from .answers import Answers, Question, answer
from .lines import Batch

#: The seconds that a batch should take: enough to be worth sending, few enough to share work.
_PACE = 0.05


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
        data, number, start = batch.data, batch.number, 0
        while 0 < (stop := data.find(b"\n", start + size()) + 1) < len(data):
            yield batch._replace(number=number, data=data[start:stop])
            number += data.count(b"\n", start, stop)
            start = stop
        yield batch._replace(number=number, data=data[start:])


def _in_parallel(
    batches: Iterable[Batch], question: Question, jobs: int
) -> Generator[Answers, None, None]:
    r"""
    Yield the answers for ``batches`` in order, from ``jobs`` workers.

    EXAMPLES::

        sage: from sage_tollhull._command.answers import Question
        sage: from sage_tollhull._command.lines import Batch
        sage: from sage_tollhull._command.sweep import _in_parallel
        sage: batches = [Batch('-', 1, b'Bw\n'), Batch('-', 2, b'Bg\n')]
        sage: [answers.rows for answers in _in_parallel(batches, Question(['toll-number']), 2)]
        [b'Bw\t3\n', b'Bg\t2\n']
    """
    with workers(jobs) as submit:
        pending: deque[Future[Answers]] = deque()
        for batch in batches:
            pending.append(submit(answer, batch, question))
            while pending and (not batch.data or len(pending) > 4 * jobs or pending[0].done()):
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()


def sweep(
    batches: Iterable[Batch], question: Question, jobs: int
) -> Generator[Answers, None, None]:
    r"""
    Yield the answers to ``question`` for ``batches`` in order, using ``jobs`` processes.

    A graph takes from under a microsecond to many seconds, so the size of a batch
    follows the speed of the one before.

    EXAMPLES::

        sage: from sage_tollhull._command.answers import Question
        sage: from sage_tollhull._command.lines import Batch
        sage: from sage_tollhull._command.sweep import sweep
        sage: batch = Batch('-', 1, b'Bg\n' * int(5000))
        sage: sum(answers.graphs for answers in sweep([batch], Question(['order']), 1))
        5000
    """
    reuse_memory()
    size = 1024
    portions = _portions(batches, lambda: size)
    if jobs == 1:
        stream = (answer(batch, question) for batch in portions)
    else:
        stream = _in_parallel(portions, question, jobs)
    with closing(stream):
        for answers in stream:
            if answers.graphs:
                size = min(4 * size + 64, int(_PACE * answers.speed))
            yield answers
