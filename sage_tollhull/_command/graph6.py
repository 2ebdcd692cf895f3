r"""
Strict parsers for graph6 and sparse6

Both formats, from McKay's nauty, pack six bits into each character from ``?``
to ``~`` and start with the number of vertices. *graph6* goes on with the upper
triangle of the adjacency matrix, padded with zeros. *sparse6* has a ``:`` in
front and goes on with a list of edges, padded with ones.

Sage's parser accepts lines with wrong padding, and most truncated sparse6 lines.
The command would then answer for a graph that was never meant. So these parsers
refuse every line that no encoder writes.

EXAMPLES::

    sage: from sage_tollhull._command.graph6 import parse
    sage: parse('Bg').edges(), parse(':Bd').edges()
    ([(0, 1), (1, 2)], [(0, 1), (1, 2)])
"""

from __future__ import annotations

from collections.abc import Iterator

from .._kernel import IntegerGraph

#: The most vertices that a line may declare.
ORDER_LIMIT = 10_000_000

_AFTER_A_SPACE = "; separate cells by a tab, since this could be a wrapped sparse6 line"
_DIGITS = {63 + i: f"{i:06b}" for i in range(64)}
_ONES = {chr(code): [i for i in range(6) if six[i] == "1"] for code, six in _DIGITS.items()}
_HAS_ONES = {code: max(six) for code, six in _DIGITS.items()}
_DELETE = dict.fromkeys(_DIGITS)


class MalformedLine(ValueError):
    r"""
    A line that is neither graph6 nor sparse6.

    EXAMPLES::

        sage: from sage_tollhull._command.graph6 import parse
        sage: parse('Bx')
        Traceback (most recent call last):
        ...
        MalformedLine: the last character is not padded with zeros, as graph6 requires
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


def _check_graph6(order: int, body: str, finished: bool) -> None:
    r"""
    Raise an error if ``body`` cannot be the adjacency matrix of graph6 for this ``order``.

    Unless the line is ``finished``, more characters may follow.

    EXAMPLES::

        sage: from sage_tollhull._command.graph6 import _check_graph6
        sage: _check_graph6(3, '', True)
        Traceback (most recent call last):
        ...
        MalformedLine: the line is truncated: graph6 for 3 vertices has 1 characters
        after the order, not 0
    """
    length = (order * (order - 1) // 2 + 5) // 6
    if len(body) > length or finished and len(body) < length:
        fault = "truncated" if len(body) < length else "too long"
        rule = f"graph6 for {order} vertices has {length} characters after the order"
        found = len(body) if finished else f"{len(body)} or more"
        raise MalformedLine(f"the line is {fault}: {rule}, not {found}")
    padding = -(order * (order - 1) // 2) % 6
    if finished and padding and (ord(body[-1]) - 63) % (1 << padding):
        raise MalformedLine("the last character is not padded with zeros, as graph6 requires")


def _graph6_edges(order: int, body: str) -> Iterator[tuple[int, int]]:
    r"""
    Yield the edges in the ``body`` of a valid graph6 line.

    ``str.find`` skips the characters without an edge, which makes sparse graphs fast.

    EXAMPLES::

        sage: from sage_tollhull._command.graph6 import _graph6_edges
        sage: list(_graph6_edges(int(3), 'g'))
        [(0, 1), (1, 2)]
    """
    find = body.translate(_HAS_ONES).find
    v = start = 0  # the column of the matrix, and its first bit
    place = find("1")
    while place >= 0:
        for bit in _ONES[body[place]]:
            while (u := 6 * place + bit - start) >= v:
                start += v
                v += 1
            yield u, v
        place = find("1", place + 1)


def _is_padding(tail: str, v: int, order: int) -> bool:
    r"""
    Return whether the bits ``tail``, after an edge whose larger end is ``v``, end sparse6.

    Some encoders add a whole ``~`` where no padding is due. That is taken for padding
    unless it could be the start of more edges.

    EXAMPLES::

        sage: from sage_tollhull._command.graph6 import _is_padding
        sage: _is_padding('111111', 999, int(1000)), _is_padding('111111', 5, int(1000))
        (True, False)
    """
    width = (order - 1).bit_length()
    if len(tail) < 6:
        # If the order is a power of two, a zero may keep the padding from reading as a loop.
        return "0" not in (tail[1:] if order == 1 << width and width < 6 else tail)
    least_next = max(v + 1, int("0" + tail[1 : width + 1].ljust(width, "0"), 2))
    return "0" not in tail and (least_next >= order or len(tail) > width + 1)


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
        MalformedLine: the line is truncated or damaged: its end is not valid sparse6
    """
    digits = body.translate(_DIGITS)
    width = (order - 1).bit_length()
    v = used = last = 0
    for end in range(width + 1, len(digits) + 1, width + 1):
        step, u = divmod(int(digits[end - width - 1 : end], 2), 1 << width)
        v += step
        if max(u, v) >= order:
            break
        if u > v:
            v = u
        else:
            yield u, v
            used, last = end, v
    if not _is_padding(digits[used:], last, order):
        raise MalformedLine("the line is truncated or damaged: its end is not valid sparse6")


def check_start(line: str, finished: bool = False) -> tuple[bool, int, str]:
    r"""
    Return whether ``line`` is sparse6, its number of vertices, and its body.

    Raise a ``ValueError`` for every fault that shows without decoding the edges. Unless
    it is ``finished``, ``line`` may be just the start of a line.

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
    if foreign := line.translate(_DELETE)[sparse:]:
        name = ascii(foreign[0]).replace("\\udc", "\\x")  # a byte that is not UTF-8
        advice = _AFTER_A_SPACE if foreign[0] == " " else ""
        raise MalformedLine(f"{name} is not a character of graph6 or sparse6{advice}")
    order, body = _split_order(line[sparse:])
    if not sparse:
        _check_graph6(order, body, finished)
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
