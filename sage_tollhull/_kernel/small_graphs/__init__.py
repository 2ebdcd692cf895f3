r"""
Faster code for graphs of at most 64 vertices

A set of vertices of such a graph is one machine word. ``reading`` parses graph6 and
sparse6 into the adjacency words of ``word_graph``. ``poles`` and ``weakly`` find
minimum hull sets. ``covers`` and ``convexity_number`` search the intervals that
``interval_tables`` computes, for a minimum toll set and a largest proper convex set.
``solver`` puts these algorithms behind one object, and ``batches`` runs that object on
each line of a list of graphs.

Each object is created once and reused for all graphs, so that a graph costs no
allocation. In compiled code its arrays are part of the object; interpreted, they are
lists. A loop over a set takes the ``bits.lowest`` vertex, and then removes it with
``pending &= pending - 1``.

Three algorithms exist both here and in the general code: the search for the poles, and
the choice of a minimum hull set in toll convexity and in weakly toll convexity. Each must
break ties exactly as the general code does, so that the command and the methods return
the same sets. Every change to these algorithms must therefore be made twice. For that
reason, no more computations should be added to this folder.

EXAMPLES::

    sage: from sage_tollhull._kernel import WordSolver
    sage: words = WordSolver(); words.load(3, [(0, 1), (1, 2)])
    sage: bin(words.convex_set(False))
    '0b11'
"""
