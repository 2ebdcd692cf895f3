r"""
Operations on the bits of a 64-bit word

A word stands for the set of positions at which it has a 1. This file is never compiled.
Compiled code uses the C functions of the same names in ``bits.pxd``, each of which takes a
few processor instructions.

EXAMPLES::

    sage: from sage_tollhull._kernel.small_graphs import bits
    sage: bits.lowest(bits.bit(int(63)))
    63
"""

from __future__ import annotations

COMPILED = False


def bit(v: int) -> int:
    r"""
    Return the word that has a 1 only at position ``v``.

    EXAMPLES::

        sage: from sage_tollhull._kernel.small_graphs import bits
        sage: bits.bit(3)
        8
    """
    return 1 << v


def lowest(word: int) -> int:
    r"""
    Return the lowest position of a 1 in ``word``, which must not be 0.

    EXAMPLES::

        sage: from sage_tollhull._kernel.small_graphs import bits
        sage: bits.lowest(int(12))
        2
    """
    return (word & -word).bit_length() - 1


def highest(word: int) -> int:
    r"""
    Return the highest position of a 1 in ``word``, which must not be 0.

    EXAMPLES::

        sage: from sage_tollhull._kernel.small_graphs import bits
        sage: bits.highest(int(12))
        3
    """
    return word.bit_length() - 1


def size(word: int) -> int:
    r"""
    Return the number of ones in ``word``.

    EXAMPLES::

        sage: from sage_tollhull._kernel.small_graphs import bits
        sage: bits.size(int(13))
        3
    """
    return word.bit_count()
