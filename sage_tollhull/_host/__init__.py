r"""
The host: access to Sage, and child processes

This folder contains the code that depends on how Sage is installed, or on the operating
system. It contains no mathematics.

EXAMPLES::

    sage: from sage_tollhull._host.sage import from_sage
    sage: from_sage('Graph') is Graph
    True
"""

import os
import sys

#: This environment variable is set in the worker processes of the command. A worker that is not
#: forked imports the package again, and learns from the variable that it need not start Sage.
WORKER = "SAGE_TOLLHULL_WORKER"


def _is_the_command() -> bool:
    r"""
    Return whether this process is the command ``sage-tollhull``, or one of its workers.

    EXAMPLES::

        sage: from sage_tollhull._host import _is_the_command
        sage: _is_the_command()
        False
    """
    if WORKER in os.environ:
        return True
    if sys.argv[:1] == ["-m"]:  # Python is still looking for the module that it will run
        return sys.orig_argv[-len(sys.argv)].removeprefix("-m") == "sage_tollhull"
    return bool(sys.argv) and os.path.basename(sys.argv[0]) == "sage-tollhull"


IS_THE_COMMAND = _is_the_command()
