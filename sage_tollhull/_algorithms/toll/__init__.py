r"""
Toll convexity: intervals, hulls, the hull number and the toll number

EXAMPLES::

    sage: from sage_tollhull._algorithms.toll.hull_number import by_poles
    sage: from sage_tollhull._kernel import IntegerGraph
    sage: by_poles(IntegerGraph(4, [(0, 1), (0, 2), (0, 3)]))
    [1, 2, 3]
"""
