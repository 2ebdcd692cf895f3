r"""
The interface: what a user calls in a Sage session, and what comes back

The public functions check their arguments, turn labels into integers and back,
and carry the docstrings of the reference. Enumerated sets and pictures belong
here too. The mathematics is in the layers below.

EXAMPLES::

    sage: import sage_tollhull
    sage: graphs.BullGraph().toll_extreme_vertices()
    [3, 4]
"""
