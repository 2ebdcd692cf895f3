r"""
The convexity number

The *convexity number* is the maximum size of a *proper* convex set, that is, a convex
set other than `V`. Computing it is NP-hard. The file ``largest`` chooses a method for
each component of the graph.

EXAMPLES::

    sage: import sage_tollhull
    sage: graphs.CycleGraph(4).toll_convexity_number()  # indirect doctest
    2
"""
