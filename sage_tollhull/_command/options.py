r"""
The options of the command

EXAMPLES::

    sage: from sage_tollhull._command.options import parsed
    sage: parsed(['--count', '-j2']).jobs
    2
"""

from __future__ import annotations

import argparse
from functools import partial

from .. import __version__
from .._kernel import COMPILED
from .columns import COLUMNS, WEAKLY, column
from .conditions import condition

_DESCRIPTION = """Read a list of graphs in graph6 or sparse6 format, or a CSV or TSV table that
    contains such graphs. Write each row again, followed by the toll hull number of its graph."""
_COLUMNS_HELP = f"""what to compute, separated by commas: {", ".join(COLUMNS)}; put {WEAKLY}
    before a name for weakly toll convexity (default: %(default)s)"""
_WHERE_HELP = """keep only the graphs that pass a test, such as 'convexity-number <= order - 2';
    the test may contain columns, integers, + - *, comparisons, brackets, and, or, not; a set is
    replaced by its size; the option may be repeated"""
_GRAPH_COLUMN_HELP = "the column of a table that contains the graphs; numbers start at 1"


def parsed(arguments: list[str] | None) -> argparse.Namespace:
    r"""
    Return the options that ``arguments`` give.

    EXAMPLES::

        sage: from sage_tollhull._command.options import parsed
        sage: options = parsed([])
        sage: options.files, options.columns[0].name, options.jobs
        (['-'], 'hull-number', 1)
    """
    parser = argparse.ArgumentParser("sage-tollhull", description=_DESCRIPTION, allow_abbrev=False)
    parser.epilog = "example: geng -c 8 | sage-tollhull --where 'toll-number > hull-number' --count"
    add = parser.add_argument
    flag = partial(add, action="store_true")
    add("files", nargs="*", default=["-"], metavar="FILE", help="default: -, for standard input")
    add("--columns", default="hull-number", metavar="LIST", help=_COLUMNS_HELP)
    add("--where", action="append", default=[], metavar="TEST", help=_WHERE_HELP)
    add("--graph-column", default="", metavar="NAME_OR_NUMBER", help=_GRAPH_COLUMN_HELP)
    flag("--count", help="write how many graphs have each value; a set is replaced by its size")
    flag("--graphs-only", help="write the graphs that pass the tests, and nothing else")
    flag("--header", help="write a first row with the names of the columns")
    flag("--weakly", help="use weakly toll convexity for all columns")
    add("-j", "--jobs", type=int, default=1, metavar="N", help="use up to N worker processes")
    kernel = "compiled" if COMPILED else "interpreted"
    add("--version", action="version", version=f"%(prog)s {__version__} ({kernel} kernel)")
    options = parser.parse_intermixed_args(arguments)
    try:
        options.columns = [column(name, options.weakly) for name in options.columns.split(",")]
        options.where = [condition(text, options.weakly) for text in options.where]
    except ValueError as error:
        parser.error(str(error))
    if options.jobs < 1:
        parser.error("--jobs must be at least 1")
    if options.graph_column.isdecimal() and int(options.graph_column) == 0:
        parser.error("the numbers of --graph-column start at 1")
    if options.graphs_only:
        if options.count or options.header:
            parser.error("--graphs-only cannot be combined with --count or --header")
        options.columns = []
    return options
