r"""
The rows of a table of graphs

Every input is a table: a bare list of graphs is a table with one column. Python's
``csv`` module splits a row into cells, and writes the new cells. The text of the row
itself is copied to the output, so the user's cells keep their quotes and their spelling.

EXAMPLES::

    sage: from sage_tollhull._command.csv_tables import Table, rows, split_row
    sage: table = Table(',', width=3, column=1)
    sage: [split_row(text, cells, table, True) for _, text, cells in rows(['"a, b",Ch\n'], table)]
    [('Ch', '"a, b",Ch,')]
"""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from io import StringIO
from typing import NamedTuple

from .formats import SPREADSHEET_ERROR
from .graph6 import check_start

_GRAPH_CHARACTERS = re.compile(":?[?-~]+")

# What may precede a graph at the start of a line. A tab may too, if there is only one column.
_INDENT = re.compile(r"(?:>>graph6<<|>>sparse6<<|\ufeff|[^\S\t])+")

# After "#", a number such as "#1," or a header such as "#,graph6" is a cell and not a comment.
_NUMBER_SIGN = r'#\d+"?[\t,;]|#"?[,;].*(?:graph|g6|s6|sparse6)'
_COMMENT = re.compile(rf'\s*(?:"(?=.*"))?(?!{SPREADSHEET_ERROR}|{_NUMBER_SIGN})#|"?sep=."?\s*$')
_GRAPH_AND_COMMENT = re.compile(r"(:?[?-~]+) +#")


class Table(NamedTuple):
    r"""
    The layout of a table. The default is that of a bare list of graphs.

    - ``separator`` -- the character between two cells

    - ``width`` -- the number of cells in the first row, or 0 while the layout is unknown

    - ``column`` -- the index of the column of graphs, counted from 0

    - ``header`` -- the text of the header, or ``''`` if there is none

    - ``preamble`` -- the byte-order mark and Excel's line ``sep=``, if they precede the table

    EXAMPLES::

        sage: from sage_tollhull._command.csv_tables import Table
        sage: Table().width
        1
    """

    separator: str = "\t"
    width: int = 1
    column: int = 0
    header: str = ""
    preamble: str = ""


def _bare(cell: str) -> str:
    r"""
    Return ``cell`` without surrounding spaces, and without the prefix that networkx writes.

    EXAMPLES::

        sage: from sage_tollhull._command.csv_tables import _bare
        sage: _bare('>>graph6<<Ch\n')
        'Ch'
    """
    return cell.strip().removeprefix(">>graph6<<").removeprefix(">>sparse6<<")


def is_graph(cell: str) -> bool:
    r"""
    Return whether ``cell`` is graph6, or has the characters and the start of sparse6.

    EXAMPLES::

        sage: from sage_tollhull._command.csv_tables import is_graph
        sage: [is_graph(cell) for cell in (' Bw', ':Bd', 'Bx', 'g6')]
        [True, True, False, False]
    """
    with suppress(ValueError):
        return bool(check_start(_bare(cell), finished=True))
    return False


def _without_comment(line: str, table: Table) -> str:
    r"""
    Return the first ``line`` of a row, without any comment and without indentation.

    If the graphs are not in the first column, then the line starts with a cell of the
    user's. That cell is kept as it is, and may start with ``#`` if the row has a graph.

    EXAMPLES::

        sage: from sage_tollhull._command.csv_tables import Table, _without_comment
        sage: [_without_comment(line, Table()) for line in ('# paths', '  Ch # on 4 vertices')]
        ['', 'Ch']
        sage: _without_comment('#red,Ch', Table(',', width=2, column=1))
        '#red,Ch'
    """
    line = line.lstrip("\ufeff \t" if table.width == 1 else "\ufeff")
    if not table.column and (indent := _INDENT.match(line)):
        line = line[indent.end() :]
    if "#" not in line and "sep=" not in line:
        return line
    if _COMMENT.match(line):
        cell = _cells_of(line, table)[table.column : table.column + 1]
        return line if table.column and any(map(is_graph, cell)) else ""
    commented = not table.column and _GRAPH_AND_COMMENT.match(line)
    # While the layout is unknown, "path #1,Ch" could be a row with its graph in column 2.
    return commented[1] if commented and (table.width or is_graph(commented[1])) else line


def _cells_of(line: str, table: Table) -> list[str]:
    r"""
    Return the cells of a single ``line``, whatever its quotes are like.

    EXAMPLES::

        sage: from sage_tollhull._command.csv_tables import Table, _cells_of
        sage: _cells_of('Ch,"long" path', Table(','))
        ['Ch', 'long path']
    """
    return next(csv.reader([line], delimiter=table.separator, skipinitialspace=True))


def rows(lines: list[str], table: Table) -> Iterator[tuple[int, str, list[str]]]:
    r"""
    Yield for each row in ``lines`` the index of its first line, its text and its cells.

    Comments and blank rows are skipped. If a quoted cell is not closed within ``lines``,
    then its row is the last one, and has the text ``''``.

    EXAMPLES::

        sage: from sage_tollhull._command.csv_tables import Table, rows
        sage: list(rows(['# paths\n', 'Ch,"a\n', 'b"\n', ',\n', 'Bg,"c'], Table(',')))
        [(1, 'Ch,"a\nb"', ['Ch', 'a\nb']), (4, '', ['Bg', 'c'])]
    """
    csv.field_size_limit(2**31 - 1)
    lines = [*lines, ""]  # an open quote makes the reader go on to this extra line
    reader = csv.reader(lines, delimiter=table.separator, skipinitialspace=True, strict=True)
    while (start := reader.line_num) < len(lines) - 1:
        text = lines[start] = _without_comment(lines[start], table)
        try:
            cells = next(reader)
        except csv.Error:
            # Text after a closing quote is harmless within one line. After several lines, it
            # shows that a stray quote has swallowed rows.
            cells = _cells_of(text, table)
            if reader.line_num > start + 1:
                yield start, "", cells
                return
        if reader.line_num > start + 1:
            text = "".join(lines[start : reader.line_num])
        if "".join(cells).strip():
            yield start, text.rstrip("\r\n") if len(cells) > 1 else text.rstrip(), cells


def split_row(text: str, cells: list[str], table: Table, aligned: bool) -> tuple[str, str]:
    r"""
    Return the graph of a row, and the text to which its new cells are appended.

    Raise a ``ValueError`` if the row does not fit ``table``. If the output has a header,
    then ``aligned`` must be set, so that each new cell stands under its name.

    EXAMPLES::

        sage: from sage_tollhull._command.csv_tables import Table, split_row
        sage: split_row('Ch \t', ['Ch ', ''], Table(), False)
        ('Ch', 'Ch')
        sage: split_row(',5', ['', '5'], Table(',', width=2), False)
        Traceback (most recent call last):
        ...
        ValueError: the cell for the graph, in column 1, is empty
    """
    if not text:
        raise ValueError("a quoted cell is not closed")
    if (count := len(cells)) > 1 and table.width == 1 and not "".join(cells[1:]).strip():
        text, count = text.rstrip(), 1  # a stray tab after a graph starts no cell
    if count > table.width and aligned:
        raise ValueError(f"the row has {count} cells, but the header has {table.width}")
    if table.column >= count or not (graph := _bare(cells[table.column])):
        raise ValueError(f"the cell for the graph, in column {table.column + 1}, is empty")
    if not _GRAPH_CHARACTERS.fullmatch(graph):
        check_start(graph)  # this raises the error that names the character
    # Some programs double the backslashes between quotes. That gives graph6 a wrong length,
    # but may turn sparse6 into another graph.
    if "\\\\" in graph and "\\" not in graph.replace("\\\\", "") and f'{graph}"' in text:
        if graph.startswith(":") or not is_graph(graph):
            raise ValueError("the backslashes of this graph may be doubled; write it unquoted")
    if count < table.width and (aligned or table.separator != "\t"):
        text += table.separator * (table.width - count)
    return graph, text


@lru_cache(maxsize=4096)
def new_cells(values: str, separator: str) -> str:
    r"""
    Return the text that appends some tab-separated ``values`` to a row, and ends the row.

    EXAMPLES::

        sage: from sage_tollhull._command.csv_tables import new_cells
        sage: new_cells('2\t0,3', ',')
        ',2,"0,3"\n'
    """
    text = StringIO()
    csv.writer(text, delimiter=separator, lineterminator="\n").writerow(["", *values.split("\t")])
    return text.getvalue()
