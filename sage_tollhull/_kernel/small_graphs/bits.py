r"""
What the processor does to a word in one step

This file is never compiled. Compiled code finds C functions under the
same names in ``bits.pxd``.

EXAMPLES::

    sage: from sage_tollhull._kernel.small_graphs import bits
    sage: bits.lowest(bits.bit(int(63)))
    63
"""

from __future__ import annotations


def bit(v: int) -> int:
    r"""
    Return the word that holds only ``v``.

    EXAMPLES::

        sage: from sage_tollhull._kernel.small_graphs import bits
        sage: bits.bit(3)
        8
    """
    return 1 << v


def lowest(word: int) -> int:
    r"""
    Return the lowest position in ``word``, which is not 0.

    EXAMPLES::

        sage: from sage_tollhull._kernel.small_graphs import bits
        sage: bits.lowest(int(12))
        2
    """
    return (word & -word).bit_length() - 1


def highest(word: int) -> int:
    r"""
    Return the highest position in ``word``, which is not 0.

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
