r"""
Lists and tables of graphs

A line holds a graph, and perhaps further cells after a tab, a comma or a semicolon.
None of these is a character of graph6. The first line that is no comment tells the
shape of the table, and may be a header.

A damaged graph must not pass for a header, or it would be lost without a message. So
a header has to read like one.

EXAMPLES::

    sage: from sage_tollhull._command.csv_tables import split_line, table_of
    sage: table = table_of(b'# two graphs\ng6,n\nCh,4\nC~\n'); table
    Table(separator=',', width=2, header='g6,n')
    sage: split_line(b'C~', table)
    Line(graph='C~', text='C~,', separator=',')
"""

from __future__ import annotations

import re
from contextlib import suppress
from io import BytesIO
from typing import NamedTuple

from .formats import other_format
from .graph6 import parse

_FRONT = re.compile("(?:[\\s\ufeff]+|>>graph6<<|>>sparse6<<)+")
_QUOTED_CELL = re.compile(r'"([^"]+)" *([\t,;]|$)')
_COMMENT_AFTER = re.compile(r"(:?[?-~]+) +#")

# An empty row, a comment that is not a spreadsheet's error, or Excel's hint at the separator.
_NO_GRAPH = re.compile(r'["\s,;]*$|"?#(?![A-Z/0]+[?!]|N/A)|"?sep=."?\s*$')

# The first cell of a header has one of these words, or stands beside others and is in lower case.
_TITLE = re.compile(r"(?i)(?=[\w .()/-]{1,40}$).*(graph|g6|s6|sparse6|code|string|form|name).*")
_WORD = re.compile(r"[a-z][a-z0-9_ -]{0,20}")


class Table(NamedTuple):
    r"""
    The ``separator`` of a table, the ``width`` of its first row, and its ``header`` if any.

    EXAMPLES::

        sage: from sage_tollhull._command.csv_tables import Table
        sage: Table().width
        1
    """

    separator: str = "\t"
    width: int = 1
    header: str = ""

    @property
    def is_rectangular(self) -> bool:
        r"""
        Return whether short rows are filled up. Plain lines with tabs are left as they are.

        EXAMPLES::

            sage: from sage_tollhull._command.csv_tables import Table
            sage: Table(',', 2).is_rectangular, Table('\t', 2).is_rectangular
            (True, False)
        """
        return bool(self.header) or self.separator != "\t"


class Line(NamedTuple):
    r"""
    The ``graph`` of a line, or ``''``; the ``text`` that is written again; its ``separator``.

    EXAMPLES::

        sage: from sage_tollhull._command.csv_tables import Table, split_line
        sage: split_line(b' >>sparse6<<:Bd \t', Table())
        Line(graph=':Bd', text=':Bd', separator='\t')
    """

    graph: str
    text: str
    separator: str


def _cells(line: Line) -> list[str]:
    r"""
    Return the cells of ``line``, with nothing in place of what is quoted.

    EXAMPLES::

        sage: from sage_tollhull._command.csv_tables import Line, _cells
        sage: _cells(Line('Bg', 'Bg,"0,2",2', ','))
        ['Bg', '', '2']
    """
    unquoted = re.sub(f'(?<![^{line.separator}]) *("[^"]*")+', "", line.text)
    return unquoted.split(line.separator)


def _is_a_graph(text: str) -> bool:
    r"""
    Return whether ``text`` is graph6 or sparse6.

    EXAMPLES::

        sage: from sage_tollhull._command.csv_tables import _is_a_graph
        sage: _is_a_graph('Bw'), _is_a_graph('g6')
        (True, False)
    """
    with suppress(ValueError):
        return bool(parse(text))
    return False


def first_cell(raw: bytes | bytearray | memoryview) -> Line:
    r"""
    Return the line ``raw`` without what surrounds its graph; its separator may be ``''``.

    EXAMPLES::

        sage: from sage_tollhull._command.csv_tables import first_cell
        sage: first_cell(b'"Bw";3'), first_cell(b'Bw  # a triangle').text
        (Line(graph='Bw', text='"Bw";3', separator=';'), 'Bw')
    """
    text = str(raw, errors="surrogateescape")
    if front := _FRONT.match(text):
        text = text[front.end() :]
    if _NO_GRAPH.match(text):
        return Line("", "", "")
    if "#" in text and (commented := _COMMENT_AFTER.match(text)):
        text = commented[1]
    if quoted := _QUOTED_CELL.match(text):
        graph, separator = quoted[1].strip(), quoted[2]
    else:  # on a line of megabytes, a pattern would take longer than the answer
        end = min((text.find(mark) for mark in "\t,;" if mark in text), default=len(text))
        graph, separator = text[:end].rstrip(), text[end : end + 1]
    return Line(graph or text, text if separator else text.rstrip(), separator)


def _is_a_list(line: Line) -> bool:
    r"""
    Return whether ``line`` is several graphs with commas or semicolons, and not a row.

    EXAMPLES::

        sage: from sage_tollhull._command.csv_tables import _is_a_list, first_cell
        sage: _is_a_list(first_cell(b'Ch, C~,')), _is_a_list(first_cell(b'Ch,4'))
        (True, False)
    """
    if line.separator not in (",", ";"):
        return False
    others = [cell.strip(' "') for cell in line.text.split(line.separator)[1:]]
    return any(others) and all(_is_a_graph(cell) for cell in others if cell)


def table_of(data: bytes) -> Table | None:
    r"""
    Return the table that starts with the whole lines ``data``, or ``None`` if all are comments.

    EXAMPLES::

        sage: from sage_tollhull._command.csv_tables import table_of
        sage: table_of(b'Ch;4;path\n'), table_of(b'\n# nothing\n')
        (Table(separator=';', width=3, header=''), None)
    """
    for raw in BytesIO(data):
        line = first_cell(memoryview(raw)[:-1])  # a copy of a long line would take time
        if not line.graph:
            continue
        line = line._replace(separator=line.separator or "\t")
        width = len(_cells(line)) if line.text.partition(line.separator)[2].strip() else 1
        is_title = _TITLE.fullmatch(line.graph) or (width > 1 and _WORD.fullmatch(line.graph))
        if is_title and not other_format(line.text):
            # "Graphs" is also graph6, and counts as that unless a comma shows a spreadsheet.
            if line.separator != "\t" or not _is_a_graph(line.graph):
                return Table(line.separator, len(_cells(line)), line.text)
        if _is_a_list(line):
            return Table()
        return Table(line.separator, width if line.separator == "\t" else len(_cells(line)))
    return None


def split_line(raw: bytes | memoryview, table: Table) -> Line:
    r"""
    Return the line ``raw`` of ``table``, ready for new cells, or raise a ``ValueError``.

    EXAMPLES::

        sage: from sage_tollhull._command.csv_tables import Table, split_line
        sage: split_line(b'Ch,C~', Table())
        Traceback (most recent call last):
        ...
        ValueError: the line has several graphs; ...
    """
    line = first_cell(raw)
    if not line.graph or line.text == table.header:
        return Line("", "", "")
    if not table.header and _is_a_list(line):
        raise ValueError(
            "the line has several graphs; put each on a line of its own, or give the table a header"
        )
    line = line._replace(separator=line.separator or table.separator)
    if line.text[0] == '"' and "\\" in line.graph and "\\" not in line.graph.replace("\\\\", ""):
        raise ValueError("the backslashes of this quoted graph may be doubled; write it bare")
    if not table.is_rectangular:
        first, _, rest = line.text.partition(line.separator)
        return line if rest.strip() or table.width > 1 else line._replace(text=first.rstrip())
    cells = _cells(line)
    if any(cell.startswith('"') for cell in cells[1:]):
        raise ValueError("a quoted cell is not closed; a cell cannot hold a line break")
    if table.header and len(cells) > table.width:
        raise ValueError(f"the row has {len(cells)} cells, and the header has {table.width}")
    return line._replace(text=line.text + line.separator * (table.width - len(cells)))
