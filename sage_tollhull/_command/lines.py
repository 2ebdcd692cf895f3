r"""
Lines of a stream of graphs

This is the one place that reads input. It takes away what editors and shells
add to a list of graphs: byte-order marks, UTF-16 or UTF-32, any kind of line
end, blank lines, surrounding spaces, and the headers ``>>graph6<<`` and
``>>sparse6<<``. What is left comes in *batches*, as soon as it has arrived.

EXAMPLES::

    sage: from pathlib import Path
    sage: from sage_tollhull._command.lines import read_batches
    sage: path = Path(tmp_filename())
    sage: _ = path.write_text('>>graph6<<Bg\r\n\r\n Bw \r\n', encoding='utf-16')
    sage: [line for batch in read_batches(str(path)) for line in batch.lines]
    [(1, 'Bg'), (3, 'Bw')]
"""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterable, Iterator
from io import FileIO, IncrementalNewlineDecoder
from select import select
from typing import NamedTuple

from .graph6 import split_line

#: The bytes in a batch: enough to be worth sending to a worker, few enough to share work evenly.
_BATCH_SIZE = 2048

_FRONT = re.compile("(?:[\\s\ufeff]|>>graph6<<|>>sparse6<<)*")


class Batch(NamedTuple):
    r"""
    Numbered lines of one source.

    A batch without lines says that input has paused, or that reading ended in ``error``.

    EXAMPLES::

        sage: from sage_tollhull._command.lines import Batch
        sage: Batch('graphs.g6', [(1, 'Bg')]).source
        'graphs.g6'
    """

    source: str
    lines: list[tuple[int, str]]
    error: str | None = None


def _encoding(start: bytes) -> str:
    r"""
    Return the encoding of a stream, by its byte-order mark or its zero bytes.

    EXAMPLES::

        sage: from sage_tollhull._command.lines import _encoding
        sage: _encoding(b'Bg\n'), _encoding(b'\xfe\xff\0B'), _encoding(b'B\0g\0')
        ('utf-8', 'utf-16-be', 'utf-16-le')
    """
    for encoding in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be"):
        first = start.decode(encoding, "replace")[:1]
        if first == "\ufeff" or "\0" < first <= "~":
            return encoding
    return "utf-8"


def _texts(stream: FileIO) -> Iterator[str | None]:
    r"""
    Yield the text of ``stream`` as it arrives, and ``None`` before a long wait.

    Line ends become ``\n``, and one is added at the end.

    EXAMPLES::

        sage: import io, os
        sage: from sage_tollhull._command.lines import _texts
        sage: list(_texts(io.FileIO(os.devnull)))
        ['\n']
    """
    data = b""
    # Four bytes tell the encoding. A shorter line that is plain ASCII is not kept waiting.
    while len(data) < 4 and not re.fullmatch(b"[ -~]+\n", data):
        if not (more := stream.read(_BATCH_SIZE)):
            break
        data += more
    decoder = codecs.getincrementaldecoder(_encoding(data))("replace")
    newlines = IncrementalNewlineDecoder(decoder, translate=True)
    while data:
        yield newlines.decode(data)
        if not select([stream], [], [], 0.1)[0]:
            yield None
        data = stream.read(_BATCH_SIZE)
    yield newlines.decode(b"", final=True) + "\n"


def _bare(line: str) -> str:
    r"""
    Return ``line`` without a header, a byte-order mark or surrounding spaces.

    EXAMPLES::

        sage: from sage_tollhull._command.lines import _bare
        sage: _bare(' >>sparse6<<:Bd ')
        ':Bd'
    """
    return _FRONT.sub("", line, count=1).rstrip()


def _batches(source: str, texts: Iterable[str | None]) -> Iterator[Batch]:
    r"""
    Yield the non-blank lines that each of ``texts`` completes.

    EXAMPLES::

        sage: from sage_tollhull._command.lines import _batches
        sage: [batch.lines for batch in _batches('-', ['B', 'g\nB', None, 'w\n'])]
        [[(1, 'Bg')], [], [(2, 'Bw')]]
    """
    count = 0
    unfinished: list[str] = []
    for text in texts:
        if text is None:
            yield Batch(source, [])
        elif "\n" not in text:
            unfinished.append(text)
            if len(unfinished) == 32 and (start := _bare("".join(unfinished)))[32:]:
                try:  # a line that is long and hopeless is not read to its end
                    split_line(start)
                except ValueError as error:
                    yield Batch(source, [], f"{source}:{count + 1}: {error}")
                    return
        else:
            *finished, rest = "".join([*unfinished, text]).split("\n")
            numbered = enumerate(map(_bare, finished), count + 1)
            if lines := [(number, line) for number, line in numbered if line]:
                yield Batch(source, lines)
            count += len(finished)
            unfinished = [rest]


def read_batches(path: str) -> Iterator[Batch]:
    r"""
    Yield the non-blank lines of the file ``path``, or of standard input for ``-``.

    EXAMPLES::

        sage: from sage_tollhull._command.lines import read_batches
        sage: [batch.error for batch in read_batches('nowhere')]
        ['nowhere: No such file or directory']
    """
    source = "<stdin>" if path == "-" else path
    try:
        with FileIO(0, closefd=False) if path == "-" else FileIO(path) as stream:
            yield from _batches(source, _texts(stream))
    except OSError as error:
        yield Batch(source, [], f"{source}: {error.strerror}")
