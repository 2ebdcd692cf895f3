r"""
What a line that is not graph6 looks like

A line is held against other formats only after the parser has refused it, so a
guess never changes an answer.

EXAMPLES::

    sage: from sage_tollhull._command.formats import explained
    sage: from sage_tollhull._command.graph6 import MalformedLine
    sage: print(explained(MalformedLine('...'), b'0 1'))
    this looks like an edge list, not graph6 or sparse6; ...networkx.read_edgelist(path)...
"""

from __future__ import annotations

import re

from .graph6 import MalformedLine

_LOAD = "in Sage, Graph({}).sparse6_string() converts it, and the methods take that graph too"
_DIMACS = "[line.split()[-2:] for line in open(path) if line[0] in 'ea123456789']"
_MATRIX = "matrix([list(map(int, re.findall('[01]', line))) for line in open(path)])"
_NUMBER = r"[-+]?[\d.]+(e[-+]?\d+)?"

#: How a first line starts, the name of its format, and what to do. The first match counts.
_FORMATS = [
    (r"PK\x03\x04", "a zip archive", "pass its content through 'unzip -p'"),
    (r".{0,257}ustar", "a tar archive", "pass its content through 'tar -xOf'"),
    (r">>(planar|edge|multi)_code", "plantri's binary code", "plantri writes graph6 with -g"),
    (r">[AZE] ", "a message of nauty", "keep its standard error apart, or run it with -q"),
    (r"Graph \d+, order", "the output of nauty's showg or listg", "pass on their input"),
    (r"n ?= ?\d", "the input of dreadnaut", "nauty's 'dretog' converts it"),
    (
        r"c(\s|$)|p \w+ \d|[ea] \d+ \d",
        "DIMACS or PACE",
        "nauty's 'dimacs2g' converts DIMACS; "
        + _LOAD.format(_DIMACS + ", format='list_of_edges'")
        + ", less any isolated vertices",
    ),
    (r"%%MatrixMarket", "Matrix Market", _LOAD.format("networkx.Graph(scipy.io.mmread(path))")),
    (r"(?i)\*(vertices|network)", "Pajek", _LOAD.format("networkx.read_pajek(path)")),
    (r"LEDA\.GRAPH", "LEDA", _LOAD.format("networkx.read_leda(path)")),
    (r"<gexf", "GEXF", _LOAD.format("networkx.read_gexf(path)")),
    (r"<(\?xml|graphml|!)", "XML (GraphML or GEXF)", _LOAD.format("networkx.read_graphml(path)")),
    (r"graph\s*(\[|$)|Creator\s", "GML", _LOAD.format("networkx.read_gml(path, label='id')")),
    (
        r"(?i)(strict\s+)?(di)?graph(\s|\{)",
        "Graphviz DOT",
        _LOAD.format("networkx.nx_pydot.read_dot(path)"),
    ),
    (r"\{\s*(\"\w+\"\s*:|$)", "JSON", _LOAD.format("networkx.node_link_graph(json.load(file))")),
    (
        r"""(Graph\(|\[)?\s*[br]?["'“‘]""",
        "a quoted string",
        "write each graph on a line of its own, without quotes or doubled backslashes",
    ),
    (r"\{?\s*\d+\s*:", "an adjacency list", _LOAD.format("dictionary_of_lists")),
    (r"[01]([\s,]*[01]){3,}$|[01]([\s,]+[01]){2}$", "an adjacency matrix", _LOAD.format(_MATRIX)),
    (
        rf"\d+[\s,;]+\d+([\s,;]+({_NUMBER}|\{{.*))?$|\d+\s*--?>?\s*\d|[\[({{]+\s*\d+\s*,|\w+[,;]\w",
        "an edge list",
        _LOAD.format("networkx.read_edgelist(path)") + "; add delimiter=',' for commas",
    ),
    (r"\d+([\s,]+\d+)+$", "an adjacency list", _LOAD.format("networkx.read_adjlist(path)")),
    (
        r"[#%]|\d+$",
        "the comment or the count that heads an edge list",
        _LOAD.format("networkx.read_edgelist(path)"),
    ),
]


def explained(error: Exception, line: bytes) -> str:
    r"""
    Return the message for the ``error`` at a line that starts with ``line``.

    EXAMPLES::

        sage: from sage_tollhull._command.formats import explained
        sage: explained(MemoryError(), b':~~??eHY?')
        'there is not enough memory for this graph'
    """
    if isinstance(error, MemoryError):
        return "there is not enough memory for this graph"
    if isinstance(error, MalformedLine):
        text = line.decode("utf-8-sig", "replace").strip()
        for start, name, advice in _FORMATS:
            if re.match(start, text):
                return f"this looks like {name}, not graph6 or sparse6; {advice}"
    return str(error)
