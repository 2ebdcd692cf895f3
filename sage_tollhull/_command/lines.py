r"""
Lines of a stream of graphs

This is the one place that reads input. It takes away what archivers, editors
and shells add to a list of graphs: compression, byte-order marks, UTF-16 or
UTF-32, and any kind of line end. Whole lines come in *batches*, as soon as they have
arrived.

Between the steps a stream is an iterator of chunks of bytes, in which an empty
chunk says that the input has paused.

EXAMPLES::

    sage: from pathlib import Path
    sage: from sage_tollhull._command.lines import Source
    sage: path = Path(tmp_filename())
    sage: _ = path.write_text('Bg\r\n\r\nBw', encoding='utf-16-le')
    sage: b''.join(batch.data for batch in Source(str(path)).batches())
    b'Bg\n\nBw\n'
"""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from io import FileIO
from itertools import chain, islice
from select import select
from typing import NamedTuple

from .compression import CHUNK, compression, expanded
from .csv_tables import Table, first_cell, table_of
from .formats import explained
from .graph6 import check_start

# How many chunks of an archive are read past a bad line, to see whether it is whole.
_DRAINED = 256


class Batch(NamedTuple):
    r"""
    The lines ``data`` of a ``source``, from its line ``number`` on.

    A batch without data says that input has paused, or that reading ended in
    ``error``. The ``table`` is known from the first line that is no comment.

    EXAMPLES::

        sage: from sage_tollhull._command.lines import Batch
        sage: Batch('graphs.g6', 1, b'Bg\n').source
        'graphs.g6'
    """

    source: str
    number: int
    data: bytes
    error: str | None = None
    table: Table | None = None

    def message(self, place: int, cause: str) -> str:
        r"""
        Return the message that the line at ``place`` fails for this ``cause``.

        EXAMPLES::

            sage: from sage_tollhull._command.lines import Batch
            sage: Batch('graphs.g6', 7, b'Bg\nB\n').message(3, 'too short')
            'graphs.g6:8: too short'
        """
        number = self.number + self.data.count(b"\n", 0, place)
        return f"{self.source}:{number}: {cause}"


def _chunks(path: str) -> Iterator[bytes]:
    r"""
    Yield the bytes of the file ``path``, or of standard input for ``-``, as they arrive.

    EXAMPLES::

        sage: from pathlib import Path
        sage: from sage_tollhull._command.lines import _chunks
        sage: path = Path(tmp_filename()); _ = path.write_text('Bg')
        sage: list(_chunks(str(path)))
        [b'Bg']
    """
    with FileIO(0, closefd=False) if path == "-" else FileIO(path) as stream:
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
                batch = batch._replace(table=batch.table or table_of(lines))
                yield batch._replace(data=lines)
                batch = batch._replace(number=batch.number + lines.count(b"\n"))
            unfinished += data[end:]
            if len(unfinished) > patience:  # a line that is hopeless is not read to its end
                unfinished = unfinished.lstrip()
                patience = max(patience, 8 * len(unfinished))
                if len(graph := first_cell(unfinished[:-3]).graph.strip('"')) > 32:
                    check_start(graph)
    except (ValueError, MemoryError) as error:
        yield batch._replace(error=batch.message(0, explained(error, bytes(unfinished[:999]))))


class Source:
    r"""
    The file ``path``, or standard input for ``-``.

    EXAMPLES::

        sage: from sage_tollhull._command.lines import Source
        sage: Source('-').name
        '<stdin>'
    """

    def __init__(self, path: str) -> None:
        r"""
        Initialize ``self``, without opening anything.

        TESTS::

            sage: from sage_tollhull._command.lines import Source
            sage: Source('nowhere').doubt()
            ''
        """
        self.name = "<stdin>" if path == "-" else path
        self._chunks = _chunks(path)
        self._doubt = ""

    def _expanded(self, chunks: Iterator[bytes], archive: str) -> Iterator[bytes]:
        r"""
        Yield the content of an ``archive``, and keep track of whether it is whole.

        TESTS::

            sage: import gzip
            sage: from sage_tollhull._command.lines import Source
            sage: list(Source('-')._expanded([gzip.compress(b'Bg')], 'gzip'))
            [b'Bg']
        """
        self._doubt = f" (or the {archive} archive is damaged)"
        try:
            yield from expanded(chunks, archive)
        except OSError as error:
            self._doubt = f" ({error})"
            raise
        self._doubt = ""

    def batches(self) -> Iterator[Batch]:
        r"""
        Yield the lines. An error that concerns the whole file comes without a source.

        EXAMPLES::

            sage: from sage_tollhull._command.lines import Source
            sage: [batch.error for batch in Source('nowhere').batches()]
            ['nowhere: No such file or directory']
        """
        try:
            start, chunks = _peek(self._chunks)
            if archive := compression(start):
                self._chunks = self._expanded(chunks, archive)
                start, chunks = _peek(self._chunks)
            yield from _batches(Batch(self.name, 1, b""), _as_utf8(start, chunks))
        except OSError as error:
            yield Batch("", 0, b"", f"{self.name}: {error.strerror or error}")

    def doubt(self) -> str:
        r"""
        Return what to add to the message about a bad line, unless the source is known whole.

        A checksum comes at the end, so damage can first show as a bad line. This reads
        on for a while to find out.

        EXAMPLES::

            sage: import gzip
            sage: from pathlib import Path
            sage: from sage_tollhull._command.lines import Source
            sage: path = Path(tmp_filename()); _ = path.write_bytes(gzip.compress(b'B\n')[:-1])
            sage: source = Source(str(path)); _ = next(source.batches()); source.doubt()
            ' (the gzip archive is damaged: it is truncated)'
        """
        if self._doubt:
            with suppress(OSError):
                all(islice(self._chunks, _DRAINED))  # it stops at a pause
        return self._doubt
