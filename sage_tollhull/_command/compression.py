r"""
Compressed streams

The compression is recognized by the first bytes of a stream, and not by the name of
the file. The stream is expanded a little at a time, so memory stays constant.
``bz2.open`` and ``lzma.open`` are not used, because they silently drop a second
archive whose start is damaged.

EXAMPLES::

    sage: import gzip
    sage: from sage_tollhull._command.compression import compression, expanded
    sage: data = gzip.compress(b'Bw\n')
    sage: b''.join(expanded([data, data], compression(data)))
    b'Bw\nBw\n'
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from importlib import import_module

#: The most bytes that are read or expanded in one step.
CHUNK = 1 << 20

#: For each compression: how it starts, its module, its decompressor and its arguments.
_COMPRESSIONS = {
    "gzip": (rb"\x1f\x8b", "zlib", "decompressobj", [31]),
    "zlib": (rb"x[\x01\x9c\xda]|x\^.{0,9}[\x80-\xff]", "zlib", "decompressobj", []),
    "bzip2": (rb"BZh[1-9]", "bz2", "BZ2Decompressor", []),
    "xz": (rb"\xfd7zXZ", "lzma", "LZMADecompressor", []),
    "lzma": (rb"\]\0(?![?-~]\0|\0\0[?-~])", "lzma", "LZMADecompressor", []),  # not UTF-16 or 32
    "zstd": (rb"\(\xb5/\xfd", "compression.zstd", "ZstdDecompressor", []),
}


def compression(start: bytes) -> str | None:
    r"""
    Return the compression of a stream that begins with ``start``, if it has one.

    EXAMPLES::

        sage: import bz2
        sage: from sage_tollhull._command.compression import compression
        sage: compression(bz2.compress(b'Bw\n')), compression(b'Bw\n')
        ('bzip2', None)
    """
    names = (name for name, (magic, *_) in _COMPRESSIONS.items() if re.match(magic, start, re.S))
    return next(names, None)


def expanded(chunks: Iterable[bytes], name: str) -> Iterator[bytes]:
    r"""
    Yield the content of the archives in ``chunks``. An empty chunk is passed on.

    EXAMPLES::

        sage: import lzma
        sage: from sage_tollhull._command.compression import expanded
        sage: list(expanded([lzma.compress(b'Bw\n')[:-1]], 'xz'))
        Traceback (most recent call last):
        ...
        OSError: the xz archive is damaged: it is truncated
    """
    _, module, maker, arguments = _COMPRESSIONS[name]
    try:
        new = getattr(import_module(module), maker)
    except ImportError:
        raise OSError(f"this Python cannot read {name}; pass it through '{name} -dc'") from None
    decompressor = new(*arguments)
    for data in chunks:
        if not data:
            yield data
        while True:
            if decompressor.eof:  # another archive may follow, after any zeros
                if not (data := data.lstrip(b"\0")):
                    break
                decompressor = new(*arguments)
            try:
                content = decompressor.decompress(data, CHUNK)
            except MemoryError:
                raise
            except Exception as error:  # each module has its own class
                raise OSError(f"the {name} archive is damaged: {error}") from None
            if content:
                yield content
            if decompressor.eof:
                data = decompressor.unused_data
            elif not (data := getattr(decompressor, "unconsumed_tail", b"")) and not content:
                break
    if not decompressor.eof:
        raise OSError(f"the {name} archive is damaged: it is truncated")
