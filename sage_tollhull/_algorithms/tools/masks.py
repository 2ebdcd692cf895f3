r"""
Sets of vertices as bit masks, and as flags

The *mask* of a set is the Python integer whose bit `v` is 1 if and only if the set
contains the vertex `v`. The *flags* of a set are a bytearray whose entry `v` is 1 or 0
in the same way. Masks are faster for unions and intersections. Flags are faster for
changing one vertex in a large graph.

EXAMPLES::

    sage: from sage_tollhull._algorithms.tools.masks import bits, mask_of
    sage: list(bits(mask_of([1, 3]) | mask_of([2])))
    [1, 2, 3]
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import compress

from ..._kernel import IntegerGraph

_FLAGS = bytes.maketrans(b"01", b"\0\1")
_COMPLEMENT = bytes.maketrans(b"\0\1", b"\1\0")
_ONE = ord("1")


def bits(mask: int) -> Iterator[int]:
    r"""
    Yield the vertices of ``mask``, in increasing order.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tools.masks import bits
        sage: list(bits(int(0b1010)))
        [1, 3]
    """
    while mask:
        last_one = mask & -mask
        yield last_one.bit_length() - 1
        mask ^= last_one


def lowest(mask: int) -> int:
    r"""
    Return the smallest vertex of the non-empty ``mask``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tools.masks import lowest
        sage: lowest(int(0b1100))
        2
    """
    return (mask & -mask).bit_length() - 1


def below(v: int) -> int:
    r"""
    Return the mask of the vertices smaller than ``v``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tools.masks import below
        sage: bin(below(3))
        '0b111'
    """
    return (1 << v) - 1


def flags_of(mask: int) -> bytes:
    r"""
    Return the flags of ``mask``, up to its largest vertex.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tools.masks import flags_of
        sage: list(flags_of(int(0b1010)))
        [0, 1, 0, 1]
    """
    return f"{mask:b}".encode().translate(_FLAGS)[::-1]


def ones(flags: bytearray) -> list[int]:
    r"""
    Return the positions at which ``flags`` is set.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tools.masks import ones
        sage: ones(bytearray([1, 0, 1]))
        [0, 2]
    """
    return list(compress(range(len(flags)), flags))


def zeros(flags: bytearray) -> list[int]:
    r"""
    Return the positions at which ``flags`` is not set.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tools.masks import zeros
        sage: zeros(bytearray([1, 0, 1]))
        [1]
    """
    return ones(flags.translate(_COMPLEMENT))


def flagged(vertices: Iterable[int], order: int) -> bytearray:
    r"""
    Return the flags of ``vertices`` in a graph of this ``order``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tools.masks import flagged
        sage: list(flagged([2, 0], int(4)))
        [1, 0, 1, 0]
    """
    flags = bytearray(order)
    for v in vertices:
        flags[v] = 1
    return flags


def mask_of(vertices: Iterable[int]) -> int:
    r"""
    Return the mask of ``vertices``.

    Setting one bit at a time would copy the integer for each vertex. So we write the
    binary digits into a bytearray, and convert them once.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tools.masks import mask_of
        sage: bin(mask_of([1, 3])), mask_of([])
        ('0b1010', 0)
    """
    vertices = list(vertices)
    digits = bytearray(b"0") * int(max(vertices, default=0) + 1)
    for v in vertices:
        digits[v] = _ONE
    return int(digits[::-1], 2)


def neighborhoods(graph: IntegerGraph) -> list[int]:
    r"""
    Return a list whose entry `v` is the mask of `N(v)`.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tools.masks import bits, neighborhoods
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: [list(bits(mask)) for mask in neighborhoods(IntegerGraph(3, [(0, 1), (1, 2)]))]
        [[1], [0, 2], [1]]
    """
    return [mask_of(graph.neighborhood([v])) for v in range(graph.order)]


def transposed(rows: list[int]) -> list[int]:
    r"""
    Return the columns of the square matrix of bits with these ``rows``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.tools.masks import transposed
        sage: [bin(column) for column in transposed([int(0b11), int(0b00)])]
        ['0b1', '0b1']
    """
    n = len(rows)
    digits = "".join([f"{row:0{n}b}" for row in reversed(rows)])
    return [int(digits[i::n], 2) for i in reversed(range(n))]
