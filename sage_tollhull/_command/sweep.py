r"""
Sweeps

A *sweep* computes some *columns* for each graph in a stream. The results come
in the order of the input, with one process or several, and only a few batches
are held at a time.

EXAMPLES::

    sage: from sage_tollhull._command.lines import Batch
    sage: from sage_tollhull._command.sweep import sweep
    sage: list(sweep([Batch('-', [(1, 'Bg')])], ['hull-number', 'hull-set'], 1))
    [Results(rows=[('Bg', [2, [0, 2]])], error=None)]
"""

from __future__ import annotations

import multiprocessing
import os
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import Future, ProcessPoolExecutor
from threading import Thread
from typing import NamedTuple

from .._algorithms.hull_number import by_bounds
from .._algorithms.poles import bounds
from .._algorithms.toll_number import minimum_toll_set
from .._kernel import IntegerGraph
from .graph6 import parse
from .lines import Batch

Value = int | list[int]

COLUMNS: dict[str, Callable[[IntegerGraph], Value]] = {
    "hull-number": lambda graph: len(by_bounds(graph)),
    "hull-set": by_bounds,
    "extreme-vertices": lambda graph: sorted(bounds(graph).extreme),
    "toll-number": lambda graph: len(minimum_toll_set(graph)),
}


class Results(NamedTuple):
    r"""
    The lines of a batch with their values, up to the first ``error`` if there is one.

    EXAMPLES::

        sage: from sage_tollhull._command.sweep import Results
        sage: Results([('Bg', [2])], None).rows
        [('Bg', [2])]
    """

    rows: list[tuple[str, list[Value]]]
    error: str | None


def _evaluate(batch: Batch, columns: list[str]) -> Results:
    r"""
    Return the values of ``columns`` for the graphs in ``batch``.

    EXAMPLES::

        sage: from sage_tollhull._command.lines import Batch
        sage: from sage_tollhull._command.sweep import _evaluate
        sage: _evaluate(Batch('in.g6', [(1, 'Bw'), (2, 'B!'), (3, 'Bg')]), ['hull-number'])
        Results(rows=[('Bw', [3])], error="in.g6:2: '!' is not a character of graph6 or sparse6")
    """
    rows: list[tuple[str, list[Value]]] = []
    for number, line in batch.lines:
        try:
            graph = parse(line)
            rows.append((line, [COLUMNS[column](graph) for column in columns]))
        except (ValueError, ImportError, RuntimeError) as error:
            return Results(rows, f"{batch.source}:{number}: {error}")
    return Results(rows, batch.error)


def _start_worker() -> None:
    r"""
    Make this worker deaf to Ctrl-C, and make it end when its parent does.

    TESTS::

        sage: import os
        sage: from concurrent.futures import ProcessPoolExecutor
        sage: from sage_tollhull._command.sweep import _start_worker
        sage: with ProcessPoolExecutor(1, initializer=_start_worker) as pool:
        ....:     pool.submit(os.getpgrp).result() == os.getpgrp()
        False
    """

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    os.setpgrp()  # ignoring the signal would not last: Sage installs its own handler
    Thread(target=follow_parent, daemon=True).start()


def sweep(
    batches: Iterable[Batch], columns: list[str], jobs: int
) -> Generator[Results, None, None]:
    r"""
    Yield the results of ``batches`` in order, using ``jobs`` processes.

    EXAMPLES::

        sage: from sage_tollhull._command.lines import Batch
        sage: from sage_tollhull._command.sweep import sweep
        sage: batches = [Batch('-', [(1, 'Bw')]), Batch('-', [(2, 'Bg')])]
        sage: [results.rows for results in sweep(batches, ['toll-number'], 2)]
        [[('Bw', [3])], [('Bg', [2])]]
    """
    if jobs == 1:
        yield from (_evaluate(batch, columns) for batch in batches)
        return
    others = set(multiprocessing.active_children())
    pool = ProcessPoolExecutor(jobs, initializer=_start_worker)
    pending: deque[Future[Results]] = deque()
    try:
        for batch in batches:
            pending.append(pool.submit(_evaluate, batch, columns))
            while pending and (not batch.lines or len(pending) > 4 * jobs or pending[0].done()):
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    finally:
        for worker in set(multiprocessing.active_children()) - others:
            worker.kill()
        pool.shutdown()
