r"""
Strict parsers for graph6 and sparse6

Both formats, from McKay's nauty, pack six bits into each character from ``?``
to ``~`` and start with the number of vertices. *graph6* goes on with the upper
triangle of the adjacency matrix, padded with zeros. *sparse6* has a ``:`` in
front and goes on with a list of edges, padded with ones.

Sage's parser makes a graph of lines with wrong padding, and of most truncated
sparse6 lines. A sweep would then report on a graph that was never meant, so
these parsers refuse whatever no encoder writes.

EXAMPLES::

    sage: from sage_tollhull._command.graph6 import parse
    sage: parse('Bg').edges(), parse(':Bd').edges()
    ([(0, 1), (1, 2)], [(0, 1), (1, 2)])
"""

from __future__ import annotations

import re
from binascii import a2b_base64
from collections.abc import Iterator
from string import ascii_lowercase, ascii_uppercase

from .._algorithms.masks import bits
from .._kernel import IntegerGraph

#: The most vertices that a line may declare.
ORDER_LIMIT = 10_000_000

_FOREIGN = re.compile("[^?-~]")
_AFTER_A_SPACE = (
    "; put a tab before further columns, since text after a space could be the rest "
    "of a wrapped sparse6 line"
)
_DIGITS = {63 + i: f"{i:06b}" for i in range(64)}
_BASE64 = bytes.maketrans(
    bytes(range(63, 127)), f"{ascii_uppercase}{ascii_lowercase}0123456789+/".encode()
)


class MalformedLine(ValueError):
    r"""
    A line that is neither graph6 nor sparse6.

    EXAMPLES::

        sage: from sage_tollhull._command.graph6 import MalformedLine
        sage: issubclass(MalformedLine, ValueError)
        True
    """


def _split_order(text: str) -> tuple[int, str]:
    r"""
    Return the number of vertices that ``text`` starts with, and the rest.

    EXAMPLES::

        sage: from sage_tollhull._command.graph6 import _split_order
        sage: _split_order('Bg'), _split_order('~?@c')
        ((3, 'g'), (100, ''))
        sage: _split_order('~~~~~~~~')
        Traceback (most recent call last):
        ...
        ValueError: the line declares 68,719,476,735 vertices, and the limit is 10,000,000
    """
    low, high = (2, 8) if text.startswith("~~") else (1, 4) if text.startswith("~") else (0, 1)
    if len(text) < high:
        raise MalformedLine("the line is truncated within its number of vertices")
    order = int(text[low:high].translate(_DIGITS), 2)
    if order > ORDER_LIMIT:
        raise ValueError(f"the line declares {order:,} vertices, and the limit is {ORDER_LIMIT:,}")
    return order, text[high:]


def _check_length(order: int, body: str, finished: bool) -> None:
    r"""
    Refuse a ``body`` that is too long for graph6, or too short though ``finished``.

    EXAMPLES::

        sage: from sage_tollhull._command.graph6 import _check_length
        sage: _check_length(3, '', True)
        Traceback (most recent call last):
        ...
        MalformedLine: the line is truncated: graph6 for 3 vertices has 1 characters
        after the order, not 0
    """
    length = (order * (order - 1) // 2 + 5) // 6
    if len(body) > length or finished and len(body) < length:
        raise MalformedLine(
            f"the line is {'truncated' if len(body) < length else 'too long'}: graph6 for "
            f"{order} vertices has {length} characters after the order, "
            f"not {len(body)}{'' if finished else ' or more'}"
        )


def _graph6_edges(order: int, body: str) -> Iterator[tuple[int, int]]:
    r"""
    Yield the edges in the ``body`` of a graph6 line, which has the right length.

    graph6 is base64 with another alphabet. Each column of the matrix is cut from
    the decoded bytes as one integer, so a pair that is no edge costs no step.

    EXAMPLES::

        sage: from sage_tollhull._command.graph6 import _graph6_edges
        sage: list(_graph6_edges(int(3), 'g'))
        [(0, 1), (1, 2)]
        sage: list(_graph6_edges(int(3), 'h'))
        Traceback (most recent call last):
        ...
        MalformedLine: the last character is not padded with zeros, as graph6 is
    """
    padding = -(order * (order - 1) // 2) % 6
    if padding and (ord(body[-1]) - 63) % (1 << padding):
        raise MalformedLine("the last character is not padded with zeros, as graph6 is")
    matrix = a2b_base64(body.encode().translate(_BASE64) + b"A" * (-len(body) % 4))
    stop = 0
    for v in range(order):
        start, stop = stop, stop + v
        column = int.from_bytes(matrix[start >> 3 : (stop + 7) >> 3], "big") >> (-stop & 7)
        for distance in bits(column & (1 << v) - 1):
            yield v - 1 - distance, v


def _sparse6_edges(order: int, body: str) -> Iterator[tuple[int, int]]:
    r"""
    Yield the edges in the ``body`` of a sparse6 line, then check what is left over.

    EXAMPLES::

        sage: from sage_tollhull._command.graph6 import _sparse6_edges
        sage: list(_sparse6_edges(int(7), 'a@x^'))
        [(0, 1), (0, 2), (1, 2), (5, 6)]
        sage: list(_sparse6_edges(int(7), 'a@x'))
        Traceback (most recent call last):
        ...
        MalformedLine: the line is truncated or damaged: it does not end as sparse6 does
    """
    digits = body.translate(_DIGITS)
    width = (order - 1).bit_length()
    v = used = 0
    for end in range(width + 1, len(digits) + 1, width + 1):
        step, u = divmod(int(digits[end - width - 1 : end], 2), 1 << width)
        v += step
        if max(u, v) >= order:
            break
        if u > v:
            v = u
        else:
            yield u, v
            used = end
    # If the order is a power of two, a zero may keep the padding from reading as a loop.
    checked = used + 1 if order == 1 << width and width < 6 else used
    if len(digits) - used > 5 or "0" in digits[checked:]:
        raise MalformedLine("the line is truncated or damaged: it does not end as sparse6 does")


def check_start(line: str, finished: bool = False) -> tuple[bool, int, str]:
    r"""
    Return whether ``line`` is sparse6, its number of vertices, and its body.

    This makes the checks that the start of a line can already fail.

    EXAMPLES::

        sage: from sage_tollhull._command.graph6 import check_start
        sage: check_start(':Bd')
        (True, 3, 'd')
        sage: check_start('&DI?AO?')
        Traceback (most recent call last):
        ...
        ValueError: this is digraph6, and toll convexity is defined for undirected graphs
    """
    if line.startswith(("&", ">>digraph6<<")):
        raise ValueError("this is digraph6, and toll convexity is defined for undirected graphs")
    if line.startswith(";"):
        raise ValueError("this is incremental sparse6; expand it with nauty's 'copyg -s'")
    sparse = line.startswith(":")
    if foreign := _FOREIGN.search(line, sparse):
        name = ascii(foreign[0]).replace("\\udc", "\\x")  # a byte that is not UTF-8
        advice = _AFTER_A_SPACE if foreign[0] == " " else ""
        raise MalformedLine(f"{name} is not a character of graph6 or sparse6{advice}")
    order, body = _split_order(line[sparse:])
    if not sparse:
        _check_length(order, body, finished)
    return sparse, order, body


def parse(line: str) -> IntegerGraph:
    r"""
    Return the simple graph of a graph6 or sparse6 ``line``, or raise a ``ValueError``.

    EXAMPLES::

        sage: from sage_tollhull._command.graph6 import parse
        sage: parse('IheA@GUAo').order
        10
    """
    sparse, order, body = check_start(line, finished=True)
    return IntegerGraph(order, (_sparse6_edges if sparse else _graph6_edges)(order, body))
