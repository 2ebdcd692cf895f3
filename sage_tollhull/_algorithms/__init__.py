r"""
The algorithms: the mathematics, on graphs whose vertices are `0, \ldots, n - 1`

Each file is named for what it computes, from the searches of the kernel. No
label of a user gets here, and arguments are taken to be valid.

EXAMPLES::

    sage: from sage_tollhull._algorithms.hulls import hull
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: hull(IntegerGraph(3, [(0, 1), (1, 2)]), [0, 2])
    [0, 1, 2]
"""
