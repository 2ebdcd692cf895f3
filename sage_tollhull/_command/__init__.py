r"""
The command ``sage-tollhull``: values for each graph of a list or a table

``lines`` reads a file in batches of graphs, with the help of ``table_layout`` and
``csv_tables``. ``sweep`` hands the batches to ``answers``, in one process or several,
and ``output`` writes the results.

The command calls the algorithms directly. It starts Sage only for the convexity number
of some graphs of more than 64 vertices.

EXAMPLES::

    sage: import os
    sage: from sage_tollhull._command.main import main
    sage: main([os.devnull])
    0
"""
