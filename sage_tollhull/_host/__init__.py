r"""
The host: access to Sage, and child processes

What depends on the kind of Sage or on the operating system belongs here, and
no mathematics does.

EXAMPLES::

    sage: from sage_tollhull._host.sage import from_sage
    sage: from_sage('Graph') is Graph
    True
"""

#: A worker that is not forked imports the package anew. This variable tells it what it is.
WORKER = "SAGE_TOLLHULL_WORKER"
