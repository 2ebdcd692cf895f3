r"""
The algorithms, on graphs whose vertices are `0, \ldots, n - 1`

``toll`` and ``weakly`` contain the algorithms of the two convexities, and
``convexities`` lets a caller choose between them. ``enumeration`` lists and counts
families of sets, ``convexity_number`` finds a maximum convex set, and ``tools``
contains what they all share.

The docstrings use the terms of the manual's page "Proofs", which has an index of them,
and cite its lemmas and theorems by number. Vertex labels never reach this layer, and
its functions assume that their arguments are valid.

EXAMPLES::

    sage: from sage_tollhull._algorithms.toll.hulls import hull
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: hull(IntegerGraph(3, [(0, 1), (1, 2)]), [0, 2])
    [0, 1, 2]
"""
