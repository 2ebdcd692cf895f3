r"""
The word path: graphs of up to 64 vertices, whose sets are machine words

``reading`` fills a ``graph``. ``poles`` and ``weakly`` find its hull sets, and
``covers`` and ``convexity`` search a ``table`` of its intervals. ``jobs`` holds one
of each, and ``sweep`` runs them over lines of text.

An object is made once and serves graph after graph. Compiled, its arrays are part
of it; interpreted, it makes lists for them. A loop over a set takes its ``lowest``
vertex, and then drops that with ``pending &= pending - 1``.

EXAMPLES::

    sage: from sage_tollhull._kernel import WordSolver
    sage: words = WordSolver(); words.load(3, [(0, 1), (1, 2)])
    sage: bin(words.convex_set(False))
    '0b11'
"""
