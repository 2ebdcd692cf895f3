r"""
Sets of vertices as bit masks

Bit `v` of a Python integer says whether the set holds the vertex `v`.

EXAMPLES::

    sage: from sage_tollhull._algorithms.masks import bits, mask_of
    sage: list(bits(mask_of([1, 3]) | mask_of([2])))
    [1, 2, 3]
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from .._kernel import IntegerGraph

_FLAGS = bytes.maketrans(b"01", b"\0\1")


def bits(mask: int) -> Iterator[int]:
    r"""
    Yield the positions of the ones in ``mask``, from the lowest.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.masks import bits
        sage: list(bits(int(0b1010)))
        [1, 3]
    """
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest


def flags_of(mask: int) -> bytes:
    r"""
    Return one byte for each bit of ``mask``, as ``itertools.compress`` takes them.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.masks import flags_of
        sage: list(flags_of(int(0b1010)))
        [0, 1, 0, 1]
    """
    return f"{mask:b}".encode().translate(_FLAGS)[::-1]


def mask_of(vertices: Iterable[int]) -> int:
    r"""
    Return the bit mask of ``vertices``, in time linear in their range.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.masks import mask_of
        sage: bin(mask_of([1, 3])), mask_of([])
        ('0b1010', 0)
    """
    vertices = list(vertices)
    digits = bytearray(b"0") * int(max(vertices, default=0) + 1)
    for v in vertices:
        digits[v] = 49
    return int(digits[::-1], 2)


def neighborhoods(graph: IntegerGraph) -> list[int]:
    r"""
    Return the neighborhood of each vertex of ``graph``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.masks import neighborhoods
        sage: from sage_tollhull._kernel import IntegerGraph
        sage: neighborhoods(IntegerGraph(3, [(0, 1), (1, 2)]))
        [2, 5, 2]
    """
    return [mask_of(graph.neighborhood([v])) for v in range(graph.order)]


def transposed(rows: list[int]) -> list[int]:
    r"""
    Return the columns of the square matrix of bits with these ``rows``.

    EXAMPLES::

        sage: from sage_tollhull._algorithms.masks import transposed
        sage: transposed([int(0b11), int(0b00)])
        [1, 1]
    """
    n = len(rows)
    digits = "".join([f"{row:0{n}b}" for row in reversed(rows)])
    return [int(digits[i::n], 2) for i in reversed(range(n))]
