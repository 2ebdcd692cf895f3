r"""
The command ``sage-tollhull``: from streams of graphs to rows of values

Options, the reading of files, their formats and the worker processes belong
here. The command calls the algorithms directly, and so runs without Sage.

EXAMPLES::

    sage: import os
    sage: from sage_tollhull._command.main import main
    sage: main([os.devnull])
    0
"""
