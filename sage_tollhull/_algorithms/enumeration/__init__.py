r"""
Listing, counting and indexing the minimum hull sets, the minimum toll sets and the convex sets

EXAMPLES::

    sage: import sage_tollhull
    sage: graphs.CycleGraph(5).minimum_toll_sets().cardinality()  # indirect doctest
    5
"""
