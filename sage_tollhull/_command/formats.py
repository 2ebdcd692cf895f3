r"""
Error messages for input in other formats

A line is compared with other formats only after the parser has refused it, so a guess
never changes an answer. The advice includes no code that loads the file: one line does
not show how the whole file is meant, and a wrong guess could give a wrong graph.

EXAMPLES::

    sage: from sage_tollhull._command.formats import explained
    sage: from sage_tollhull._command.graph6 import MalformedLine
    sage: print(explained(MalformedLine('...'), 'PK\x03\x04'))
    this looks like a zip archive, not graph6 or sparse6; pass its content through 'unzip -p'
"""

from __future__ import annotations

import re

from .graph6 import MalformedLine

_LOAD = "load the graph in Sage or networkx, and use the methods or write it as sparse6"
_NUMBERS = "an edge list, an adjacency list or an adjacency matrix"
_WORDS = "if the file has a title, put '#' before it; for a header, try --graph-column NAME"
_UNQUOTE = "write each graph on a line of its own, without quotes or doubled backslashes"

#: An error value of a spreadsheet, such as ``#NAME?`` or ``#N/A``, in various languages.
SPREADSHEET_ERROR = r'#([¡¿]?[^\Wa-z]{3,}(/0)?[!?]|\w/\w|NV|YOK|HIÁNYZIK|NENÍ\w*) *([\t-\r",;]|$)'

#: How a line starts, the name of its format, and what to do. The first match counts.
_FORMATS = [
    (r"PK\x03\x04.{26}(\[Content_Types|mimetype|xl/|docProps/)", "a workbook", "save it as CSV"),
    (r"PK\x03\x04", "a zip archive", "pass its content through 'unzip -p'"),
    (r".{0,257}ustar", "a tar archive", "pass its content through 'tar -xOf'"),
    (r"\udc80[\x02-\x05]", "a pickle or a .sobj of Sage", _LOAD),
    (r">>(planar|edge|multi)_code", "plantri's binary code", "plantri writes graph6 with -g"),
    (r">[AZE] ", "a message of nauty", "keep its standard error apart, or run it with -q"),
    (r"Graph \d+, order", "the output of nauty's showg or listg", "pass on their input"),
    (r"n ?= ?\d", "the input of dreadnaut", "nauty's 'dretog' converts it"),
    (r"c( |$)|p \w+ \d|[ea] \d+ \d", "DIMACS or PACE", _LOAD),
    (r"```\w*$", "a fence of Markdown", "remove it"),
    (r"%%MatrixMarket", "Matrix Market", _LOAD),
    (r"(?i)\*(vertices|network)", "Pajek", _LOAD),
    (r"<(\?xml|graphml|gexf|!)", "XML (GraphML or GEXF)", _LOAD),
    (r"graph\s*\[|Creator\s", "GML", _LOAD),
    (r"(?i)(strict\s+)?(di)?graph\b[^{\t,;]*\{", "Graphviz DOT", _LOAD),
    (r"\{\s*(\"\w+\"\s*:|$)", "JSON", _LOAD),
    (r"""(Graph\(|\[|[br])[\sbr]*["']|['“‘]""", "a quoted string", _UNQUOTE),
    (SPREADSHEET_ERROR, "the error of a spreadsheet", "format the cells as text"),
    (r"[\[({\s]*\d[-+>\d\s.,;:()\[\]]*(\{.*|\})?$", _NUMBERS, _LOAD),
]


def other_format(text: str) -> str | None:
    r"""
    Return what ``text`` looks like and what to do, if it starts a known format.

    EXAMPLES::

        sage: from sage_tollhull._command.formats import other_format
        sage: other_format('graph ['), other_format('graph')
        ('this looks like GML, not graph6 or sparse6; load the graph ...', None)
    """
    for start, name, advice in _FORMATS:
        if re.match(start, text, re.DOTALL):
            return f"this looks like {name}, not graph6 or sparse6; {advice}"
    return None


def explained(error: Exception, line: str) -> str:
    r"""
    Return the message for the ``error`` that ``line`` has caused.

    EXAMPLES::

        sage: from sage_tollhull._command.formats import explained
        sage: explained(MemoryError(), ':~~??eHY?')
        'there is not enough memory for this graph'
    """
    if isinstance(error, MemoryError):
        return "there is not enough memory for this graph"
    if not isinstance(error, MalformedLine):
        return str(error)
    if guess := other_format(text := line[:999].strip()):
        return guess
    starts_with_a_word = re.match('[",;]*[A-Za-z]([a-z]{2,}([ :]|$)|\\w*["\t,;])', text)
    return f"{error}; {_WORDS}" if starts_with_a_word else str(error)
