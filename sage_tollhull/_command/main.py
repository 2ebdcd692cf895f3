r"""
The command ``sage-tollhull``

It reads graphs in graph6 or sparse6 format, and writes each with its toll hull number
or other columns. Its exit status is 0 only if every row was answered and written.

EXAMPLES::

    sage: from pathlib import Path
    sage: from sage_tollhull._command.main import main
    sage: path = Path(tmp_filename()); _ = path.write_text('ECro\n')
    sage: main(['--columns', 'hull-number,hull-set', str(path)])
    ECro 2 2,4
    0
"""

from __future__ import annotations

import os
import sys
from concurrent.futures import BrokenExecutor
from contextlib import closing, suppress
from itertools import chain
from typing import TextIO

from .answers import Question
from .lines import Source
from .options import parsed
from .output import write
from .sweep import sweep


def _fill_closed_streams() -> None:
    r"""
    Keep files and pipes from taking the place of a standard stream that is closed.

    A closed input is reopened for writing and a closed output for reading, so that using
    either is still an error.

    TESTS::

        sage: import subprocess, sys
        sage: script = '"$0" -m sage_tollhull -j2 2>&1 <&-'
        sage: command = ['sh', '-c', script, sys.executable]
        sage: subprocess.run(command, timeout=int(60))  # indirect doctest
        sage-tollhull: <stdin>: Bad file descriptor
        ...returncode=1)
    """
    for number, mode in enumerate([os.O_WRONLY, os.O_RDONLY, os.O_WRONLY]):
        try:
            os.fstat(number)
        except OSError:
            os.set_inheritable(os.open(os.devnull, mode), True)  # the lowest free number
    sys.stdout = sys.stdout or open(1, "w", closefd=False)
    sys.stderr = sys.stderr or open(2, "w", closefd=False)


def _run(arguments: list[str] | None) -> str | None:
    r"""
    Do what ``arguments`` ask, and return the message if a line or a file stops it.

    EXAMPLES::

        sage: from sage_tollhull._command.main import _run
        sage: _run(['no such file'])
        'no such file: No such file or directory'
    """
    try:
        options = parsed(arguments)
    finally:
        sys.stdout.flush()  # so that a failure to write the help is reported too
    sources = [Source(path) for path in options.files]
    choice, aligned = options.graph_column, options.header and not options.count
    batches = chain.from_iterable(source.batches(choice, aligned) for source in sources)
    question = Question(options.columns, options.where, options.count)
    with closing(sweep(batches, question, options.jobs)) as stream:
        done, failed = write(stream, question, options.header)
    if failed is None:
        return None
    note = next((source.damage_note() for source in sources if source.name == failed.source), "")
    if options.count and done:
        note += f"\nThe counts are incomplete: they cover the {done:,} graphs before this error."
    return f"{failed.error}{note}"


def _flush_or_discard(stream: TextIO) -> None:
    r"""
    Flush ``stream``, or else discard its contents, since Python would fail on them as it exits.

    EXAMPLES::

        sage: from sage_tollhull._command.main import _flush_or_discard
        sage: full = open('/dev/full', 'w'); _ = full.write('Bg')
        sage: _flush_or_discard(full); full.close()
    """
    try:
        stream.flush()
    except OSError:
        with open(os.devnull, "w") as nowhere:
            os.dup2(nowhere.fileno(), stream.fileno())


def main(arguments: list[str] | None = None) -> int:
    r"""
    Run the command, and return its exit status.

    EXAMPLES::

        sage: from sage_tollhull._command.main import main
        sage: main(['no such file'])
        sage-tollhull: no such file: No such file or directory
        1
    """
    _fill_closed_streams()
    try:
        message = _run(arguments)
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        return 141
    except OSError as error:
        message = str(error)
    except MemoryError:
        message = "there is not enough memory"
    except BrokenExecutor:
        message = "a worker process was killed, perhaps for lack of memory"
    finally:
        _flush_or_discard(sys.stdout)
    if message:
        with suppress(OSError):
            print(f"sage-tollhull: {message}", file=sys.stderr)
        _flush_or_discard(sys.stderr)
    return 1 if message else 0
