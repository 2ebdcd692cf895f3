r"""
Tools for both convexities: bit masks, subgraphs, tables, the search for toll sets, and limits

EXAMPLES::

    sage: from sage_tollhull._algorithms.tools.masks import mask_of
    sage: bin(mask_of([0, 2]))
    '0b101'
"""
