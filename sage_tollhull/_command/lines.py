r"""
Reading a file in batches of graphs

This is the only module that reads input. It undoes what archivers, editors and shells
do to a file: compression, UTF-16 or UTF-32, and any kind of line end. It then takes the
column of graphs out of the rows, and yields them in *batches* as soon as they arrive.

Between these steps, a stream is an iterator of chunks of bytes. An empty chunk means
that the input has paused.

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
import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from io import BytesIO, FileIO, TextIOWrapper
from itertools import chain, islice
from select import select
from typing import NamedTuple

from .compression import CHUNK, compression, expanded
from .csv_tables import Table, is_graph, rows, split_row
from .formats import explained
from .graph6 import check_start
from .table_layout import table_of

#: How many characters may follow the first line of a row before an open quote counts as an
#: error. It also limits the lines that wait for the layout of a table.
ROW_LIMIT = 1_000_000

# How many chunks of an archive are read past a bad line, to see whether the archive is damaged.
_CHUNKS_AFTER_ERROR = 256

# The characters of a bare list: those of graph6 and sparse6, and the line end.
_BARE = b":\n" + bytes(range(ord("?"), ord("~") + 1))

# The start of a line whose first cell is very long, and is not a comment.
_LONG_CELL = re.compile(rb'(?:[\s"]|\xef\xbb\xbf|>>\w+<<){,99}(?![\s>\xef])([^\t,;"#]{65000})')


class Batch(NamedTuple):
    r"""
    Some consecutive lines of the file ``source``, the first of which has this ``number``.

    ``data`` has one line for each of them: the graph of the row that starts there, or
    nothing. Unless the lines are bare graphs, ``texts`` has the text of the row for each.
    ``error`` is the message about the next line, if that cannot be read. A batch without
    data and without an error means that the input has paused.

    EXAMPLES::

        sage: from sage_tollhull._command.lines import Batch
        sage: Batch('graphs.g6', 1, b'Bg\n').source
        'graphs.g6'
    """

    source: str
    number: int
    data: bytes = b""
    texts: Sequence[str] = ()
    error: str | None = None
    table: Table | None = None

    def message(self, index: int, cause: Exception, line: str) -> str:
        r"""
        Return the message that ``line``, which has this ``index`` in the batch, fails by ``cause``.

        EXAMPLES::

            sage: from sage_tollhull._command.lines import Batch
            sage: Batch('graphs.g6', 7, b'Bg\nB\n').message(1, ValueError('too short'), 'B')
            'graphs.g6:8: too short'
        """
        return f"{self.source}:{self.number + index}: {explained(cause, line)}"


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
    Return the start of a stream, which shows its compression or encoding, and the whole stream.

    A short first line in ASCII is enough, so that its answer need not wait for more input.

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
    Yield the stream in UTF-8, if its ``start`` shows that it is in UTF-16 or UTF-32.

    EXAMPLES::

        sage: from sage_tollhull._command.lines import _as_utf8
        sage: b''.join(_as_utf8(b'B\0g\0', iter([b'B\0g', b'\0'])))
        b'Bg'
    """
    for encoding in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be"):
        first = start.decode(encoding, "replace")[:1]
        if first == "\ufeff" or "\0" < first <= "~":
            decoder = codecs.getincrementaldecoder(encoding)("replace")
            yield from (decoder.decode(data).encode() for data in chunks)
            yield decoder.decode(b"", final=True).encode()
            return
    yield from chunks


def _read(batch: Batch, data: bytes, last: bool, choice: str, header: bool) -> tuple[Batch, bytes]:
    r"""
    Fill the empty ``batch`` from the whole lines ``data``; return it and the lines left over.

    Lines are left over if the layout of the table or the end of a quoted cell is still to
    come, unless they are the ``last`` lines. See :meth:`Source.batches` for the other arguments.

    EXAMPLES::

        sage: from sage_tollhull._command.lines import Batch, _read
        sage: batch, rest = _read(Batch('-', 1, b''), b'# \nCh,4\nBg,"a\n', False, '', False)
        sage: batch.data, batch.texts, rest
        (b'\nCh\n', ['', 'Ch,4'], b'Bg,"a\n')
    """
    table, first = batch.table, data[: data.find(b"\n")]
    # Looking for one byte is much faster than a replacement that finds nothing.
    bare = data.replace(b"\r\n", b"\n") if b"\r" in data else data
    is_bare = not bare.translate(None, _BARE)
    # A bare list starts with a graph, and not with a header. No header is one word of a hundred
    # characters, so such a line is not parsed here, which would take long if it is huge.
    if not table and not choice and b"\t" not in first:
        table = Table() if is_bare and len(first) > 99 or is_graph(str(first, "latin-1")) else None
    if table == Table() and is_bare:
        return batch._replace(data=bare, table=table), b""
    lines = list(TextIOWrapper(BytesIO(data), "utf-8", "surrogateescape", newline=""))
    if not (table := table or table_of(lines, last or len(data) > ROW_LIMIT, choice)):
        return batch, data
    graphs, texts = [""] * len(lines), [""] * len(lines)
    error, aligned = None, header or bool(table.header)
    for start, text, cells in rows(lines, table):
        try:
            if not text or text != table.header:  # files that are joined repeat their header
                graphs[start], texts[start] = split_row(text, cells, table, aligned)
        except ValueError as cause:
            if text or last or sum(map(len, lines[start + 1 :])) > ROW_LIMIT:
                error = batch.message(start, cause, text)
            del graphs[start:], texts[start:]
            break
    rest = "".join(lines[len(graphs) :]).encode(errors="surrogateescape")
    bare = "\n".join([*graphs, ""]).encode()
    return batch._replace(data=bare, texts=texts, error=error, table=table), rest


def _batches(batch: Batch, chunks: Iterable[bytes], choice: str, header: bool) -> Iterator[Batch]:
    r"""
    Yield the rows that each of ``chunks`` completes, in copies of the empty ``batch``.

    EXAMPLES::

        sage: from sage_tollhull._command.lines import Batch, _batches
        sage: chunks = [b'B', b'g\n', b'', b'Bw']
        sage: [batch[1:3] for batch in _batches(Batch('-', 1, b''), chunks, '', False)]
        [(1, b'Bg\n'), (2, b''), (2, b'Bw\n')]
    """
    waiting, unfinished = b"", bytearray()
    try:
        for chunk in chain(chunks, [None]):
            if not (data := b"\n" if chunk is None else chunk):
                yield batch
            # A carriage return at the very end may be the first half of a line end.
            if end := max(data.rfind(b"\n"), data.rfind(b"\r", 0, -1)) + 1:
                lines = b"".join([waiting, unfinished, memoryview(data)[:end]])
                unfinished.clear()
                full, waiting = _read(batch, lines, chunk is None, choice, header)
                yield full
                batch = Batch(batch.source, batch.number + full.data.count(b"\n"), table=full.table)
            unfinished += data[end:]
            # A long line that cannot become a graph is refused before it fills the memory.
            starts_with_graph = not (batch.table.column if batch.table else choice)
            if starts_with_graph and not waiting and (cell := _LONG_CELL.match(unfinished)):
                check_start(cell[1].decode(errors="surrogateescape").rstrip())
    except (ValueError, MemoryError, csv.Error) as error:
        start = unfinished[:999].decode(errors="surrogateescape")
        yield batch._replace(error=batch.message(0, error, start))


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
            sage: Source('nowhere').damage_note()
            ''
        """
        self.name = "<stdin>" if path == "-" else path
        self._chunks = _chunks(path)
        self._damage_note = ""

    def _expanded(self, chunks: Iterator[bytes], archive: str) -> Iterator[bytes]:
        r"""
        Yield the content of an ``archive``, and record whether it is damaged.

        TESTS::

            sage: import gzip
            sage: from sage_tollhull._command.lines import Source
            sage: list(Source('-')._expanded([gzip.compress(b'Bg')], 'gzip'))
            [b'Bg']
        """
        self._damage_note = f" (or the {archive} archive is damaged)"
        try:
            yield from expanded(chunks, archive)
        except OSError as error:
            self._damage_note = f" ({error})"
            raise
        self._damage_note = ""

    def batches(self, choice: str = "", header: bool = False) -> Iterator[Batch]:
        r"""
        Yield the batches. An error that concerns the whole file comes without a source.

        ``choice`` is the value of ``--graph-column``, and ``header`` is whether a header is
        written even if the file has none.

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
            yield from _batches(Batch(self.name, 1), _as_utf8(start, chunks), choice, header)
        except OSError as error:
            yield Batch("", 0, error=f"{self.name}: {error.strerror or error}")

    def damage_note(self) -> str:
        r"""
        Return what to add to the message about a bad line, if the archive may be damaged.

        The checksum of an archive is at its end, so damage can first show as a bad line.
        This method reads on for a while to find out.

        EXAMPLES::

            sage: import gzip
            sage: from pathlib import Path
            sage: from sage_tollhull._command.lines import Source
            sage: path = Path(tmp_filename()); _ = path.write_bytes(gzip.compress(b'B\n')[:-1])
            sage: source = Source(str(path)); _ = next(source.batches())
            sage: source.damage_note()
            ' (the gzip archive is damaged: it is truncated)'
        """
        if self._damage_note:
            with suppress(OSError):
                all(islice(self._chunks, _CHUNKS_AFTER_ERROR))  # it stops at a pause
        return self._damage_note
