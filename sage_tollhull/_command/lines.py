r"""
Lines of a stream of graphs

This is the one place that reads input. It takes away what archivers, editors
and shells add to a list of graphs: compression, byte-order marks, UTF-16 or
UTF-32, any kind of line end, surrounding spaces, and the headers ``>>graph6<<``
and ``>>sparse6<<``. Whole lines come in *batches*, as soon as they have arrived.

Between the steps a stream is an iterator of chunks of bytes, in which an empty
chunk says that the input has paused.

EXAMPLES::

    sage: from pathlib import Path
    sage: from sage_tollhull._command.lines import read_batches
    sage: path = Path(tmp_filename())
    sage: _ = path.write_text('Bg\r\n\r\nBw', encoding='utf-16-le')
    sage: b''.join(batch.data for batch in read_batches(str(path)))
    b'Bg\n\nBw\n'
"""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterable, Iterator
from io import FileIO
from itertools import chain
from select import select
from typing import NamedTuple

from .compression import CHUNK, compression, expanded
from .formats import explained
from .graph6 import check_start

_FRONT = re.compile("(?:[\\s\ufeff]+|>>graph6<<|>>sparse6<<)+")


class Batch(NamedTuple):
    r"""
    The lines ``data`` of a ``source``, from its line ``number`` on.

    A batch without data says that input has paused, or that reading ended in
    ``error``. The ``archive`` is the compression of the source.

    EXAMPLES::

        sage: from sage_tollhull._command.lines import Batch
        sage: Batch('graphs.g6', 1, b'Bg\n').source
        'graphs.g6'
    """

    source: str
    number: int
    data: bytes
    error: str | None = None
    archive: str | None = None

    def message(self, place: int, cause: str) -> str:
        r"""
        Return the message that the line at ``place`` fails for this ``cause``.

        EXAMPLES::

            sage: from sage_tollhull._command.lines import Batch
            sage: Batch('graphs.g6', 7, b'Bg\nB\n').message(3, 'too short')
            'graphs.g6:8: too short'
        """
        number = self.number + self.data.count(b"\n", 0, place)
        # A checksum comes at the end, so damage can first show as a bad line.
        doubt = f" (or the {self.archive} archive is damaged)" if self.archive else ""
        return f"{self.source}:{number}: {cause}{doubt}"


def graph_and_columns(line: bytes | bytearray | memoryview) -> tuple[str, str]:
    r"""
    Return the graph in ``line``, and what follows it from the first tab on.

    EXAMPLES::

        sage: from sage_tollhull._command.lines import graph_and_columns
        sage: graph_and_columns(b' >>sparse6<<:Bd \t'), graph_and_columns(b'Bw\t3')
        ((':Bd', ''), ('Bw', '\t3'))
    """
    text = str(line, errors="surrogateescape")
    if front := _FRONT.match(text):
        text = text[front.end() :]
    graph, tab, columns = text.partition("\t")
    return (graph, tab + columns) if columns.strip() else (graph.rstrip(), "")


def _chunks(stream: FileIO) -> Iterator[bytes]:
    r"""
    Yield the bytes of ``stream`` as they arrive.

    EXAMPLES::

        sage: import io, os
        sage: from sage_tollhull._command.lines import _chunks
        sage: list(_chunks(io.FileIO(os.devnull)))
        []
    """
    while True:
        if not select([stream], [], [], 0.1)[0]:
            yield b""
            select([stream], [], [])
        if not (data := stream.read(CHUNK)):
            return
        yield data


def _peek(chunks: Iterator[bytes]) -> tuple[bytes, Iterator[bytes]]:
    r"""
    Return the start of a stream, which tells its kind, and the whole stream again.

    A short line that is plain ASCII is not kept waiting.

    EXAMPLES::

        sage: from sage_tollhull._command.lines import _peek
        sage: _peek(iter([b'B', b'g\n', b'Bw\n']))[0]
        b'Bg\n'
    """
    start = b""
    for data in chunks:
        start += data
        if len(start) >= 12 or re.fullmatch(b"[\t-\r -~]*[\r\n]", start):
            break
    return start[:12], chain([start], chunks)


def _as_utf8(start: bytes, chunks: Iterator[bytes]) -> Iterator[bytes]:
    r"""
    Yield the stream in UTF-8, if its ``start`` has the mark or the zeros of UTF-16 or 32.

    EXAMPLES::

        sage: from sage_tollhull._command.lines import _as_utf8
        sage: b''.join(_as_utf8(b'B\0g\0', iter([b'B\0g', b'\0'])))
        b'Bg'
    """
    for encoding in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be"):
        first = start.decode(encoding, "replace")[:1]
        if first == "\ufeff" or "\0" < first <= "~":
            decoder = codecs.getincrementaldecoder(encoding)("replace")
            yield from (decoder.decode(data).removeprefix("\ufeff").encode() for data in chunks)
            yield decoder.decode(b"", final=True).encode()
            return
    yield from chunks


def _batches(batch: Batch, chunks: Iterable[bytes]) -> Iterator[Batch]:
    r"""
    Yield the lines that each of ``chunks`` completes, in copies of the empty ``batch``.

    EXAMPLES::

        sage: from sage_tollhull._command.lines import Batch, _batches
        sage: [batch[1:3] for batch in _batches(Batch('-', 1, b''), [b'B', b'g\r', b'', b'\nBw'])]
        [(1, b'Bg\n'), (2, b''), (2, b'Bw\n')]
    """
    unfinished = bytearray()
    patience = 1 << 16
    after_return = False
    try:
        for data in chain(chunks, [b"\n"]):
            if not data:
                yield batch
                continue
            data, after_return = data.removeprefix(b"\n" * after_return), data.endswith(b"\r")
            if b"\r" in data:
                data = data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
            if end := data.rfind(b"\n") + 1:
                lines = b"".join([unfinished, memoryview(data)[:end]])
                unfinished, patience = bytearray(), 1 << 16
                yield batch._replace(data=lines)
                batch = batch._replace(number=batch.number + lines.count(b"\n"))
            unfinished += data[end:]
            if len(unfinished) > patience:  # a line that is hopeless is not read to its end
                unfinished = unfinished.lstrip()
                patience = max(patience, 8 * len(unfinished))
                if len(graph := graph_and_columns(unfinished[:-3])[0]) > 32:
                    check_start(graph)
    except (ValueError, MemoryError) as error:
        yield batch._replace(error=batch.message(0, explained(error, bytes(unfinished[:999]))))


def read_batches(path: str) -> Iterator[Batch]:
    r"""
    Yield the lines of the file ``path``, or of standard input for ``-``.

    EXAMPLES::

        sage: from sage_tollhull._command.lines import read_batches
        sage: [batch.error for batch in read_batches('nowhere')]
        ['nowhere: No such file or directory']
    """
    source = "<stdin>" if path == "-" else path
    try:
        with FileIO(0, closefd=False) if path == "-" else FileIO(path) as stream:
            start, chunks = _peek(_chunks(stream))
            if archive := compression(start):
                start, chunks = _peek(expanded(chunks, archive))
            yield from _batches(Batch(source, 1, b"", None, archive), _as_utf8(start, chunks))
    except OSError as error:
        yield Batch(source, 0, b"", f"{source}: {error.strerror or error}")
