r"""
The command ``sage-tollhull``

It reads graph6 or sparse6 lines, and writes each with its toll hull number or
other columns. This module holds the options and the output.

EXAMPLES::

    sage: from pathlib import Path
    sage: from sage_tollhull._command.main import main
    sage: path = Path(tmp_filename()); _ = path.write_text('ECro\n')
    sage: main(['--columns', 'hull-number,hull-set', str(path)])
    ECro 2 2,4
    0
"""

from __future__ import annotations

import argparse
import os
import sys
from collections import Counter
from collections.abc import Iterable
from concurrent.futures import BrokenExecutor
from contextlib import closing
from itertools import chain
from time import monotonic

from .. import __version__
from .answers import Answers, Question, row
from .columns import COLUMNS, column, conditions
from .lines import read_batches
from .sweep import sweep

_ERASE_LINE = "\r\033[K"


def _options(arguments: list[str] | None) -> argparse.Namespace:
    r"""
    Return the options that ``arguments`` give.

    EXAMPLES::

        sage: from sage_tollhull._command.main import _options
        sage: options = _options([])
        sage: options.files, options.columns, options.jobs
        (['-'], ['hull-number'], 1)
    """
    parser = argparse.ArgumentParser(
        prog="sage-tollhull",
        description="For each graph6 or sparse6 line, write it, a tab, and its toll hull number.",
        epilog="example: geng -c 8 | sage-tollhull --count",
        allow_abbrev=False,
    )
    parser.add_argument(
        "files", nargs="*", default=["-"], metavar="FILE", help="default, or -: standard input"
    )
    parser.add_argument(
        "--columns",
        default="hull-number",
        metavar="LIST",
        help=f"what to write, separated by commas: {', '.join(COLUMNS)} (default: %(default)s)",
    )
    parser.add_argument(
        "--count",
        action="store_true",
        help="write how many graphs have each row of values; a set counts by its size",
    )
    parser.add_argument(
        "--where",
        action="append",
        default=[],
        metavar="TEST",
        help="keep the graphs that pass a comparison of columns or integers, such as "
        "'toll-number > hull-number'; a set counts by its size; may be repeated",
    )
    parser.add_argument("--weakly", action="store_true", help="use weakly toll convexity")
    parser.add_argument(
        "-j", "--jobs", type=int, default=1, metavar="N", help="processes to use (default: 1)"
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    options = parser.parse_intermixed_args(arguments)
    try:
        options.columns = list(map(column, options.columns.split(",")))
        options.where = [condition for text in options.where for condition in conditions(text)]
    except ValueError as error:
        parser.error(str(error))
    if options.jobs < 1:
        parser.error("--jobs must be at least 1")
    return options


def _output(rows: bytes) -> None:
    r"""
    Write ``rows`` to standard output at once, as the bytes that they are.

    EXAMPLES::

        sage: from sage_tollhull._command.main import _output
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


def _write(stream: Iterable[Answers], count: bool) -> str | None:
    r"""
    Write the rows of ``stream``, or their histogram; return the error that ended it.

    EXAMPLES::

        sage: from collections import Counter
        sage: from sage_tollhull._command.answers import Answers
        sage: from sage_tollhull._command.main import _write
        sage: _write([Answers(3, b'', Counter([(3,), (2,), (2,)]), None, 1)], count=True)
        2 2
        3 1
    """
    # Rows that scroll past on the terminal show the progress well enough.
    progress = sys.stderr.isatty() and (count or not sys.stdout.isatty())
    histogram: Counter[tuple[int, ...]] = Counter()
    started, shown, done = monotonic(), float("-inf"), 0
    error = None
    try:
        for answers in stream:
            done += answers.graphs
            histogram.update(answers.histogram)
            _output(answers.rows)
            if error := answers.error:
                break
            if progress and answers.graphs and monotonic() > shown + 0.2:
                shown = monotonic()
                sys.stderr.write(f"{_ERASE_LINE}{done:,} graphs in {shown - started:.0f} s")
                sys.stderr.flush()
    finally:
        if progress:
            sys.stderr.write(_ERASE_LINE)
            sys.stderr.flush()
    _output(b"".join(row([*key, histogram[key]]) for key in sorted(histogram)))
    if error and count and done:
        return f"{error}\nThe counts are incomplete: they cover the {done:,} graphs before this."
    return error


def main(arguments: list[str] | None = None) -> int:
    r"""
    Run the command, and return its exit status.

    EXAMPLES::

        sage: from sage_tollhull._command.main import main
        sage: main(['no such file'])
        sage-tollhull: no such file: No such file or directory
        1
    """
    options = _options(arguments)
    batches = chain.from_iterable(map(read_batches, options.files))
    question = Question(options.columns, options.where, options.count, options.weakly)
    try:
        with closing(sweep(batches, question, options.jobs)) as stream:
            message = _write(stream, options.count)
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # Python flushes once more as it exits
        return 141
    except OSError as error:
        message = str(error)
    except MemoryError:
        message = "there is not enough memory"
    except BrokenExecutor:
        message = "a worker process was killed, perhaps for lack of memory"
    if message:
        print(f"sage-tollhull: {message}", file=sys.stderr)
    return 1 if message else 0
