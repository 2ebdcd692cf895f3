r"""
Weakly toll convexity

A walk between non-adjacent vertices `x` and `y` is *weakly toll* if it visits only one
neighbor of `x` and only one neighbor of `y`. These two neighbors are its *gates*.
Unlike a tolled walk, it may visit them more than once, and so can leave from a gate and
come back to it.

Each algorithm here starts from the corresponding result in toll convexity, and adds
what these excursions reach. In this folder, "interval", "hull", "extreme" and "toll
set" refer to weakly toll convexity unless the text says otherwise.

EXAMPLES::

    sage: from sage_tollhull._algorithms.weakly.intervals import walk
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: walk(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)]), 1, 2, 3)
    [1, 0, 3, 0, 2]
"""
