r"""
The rule that finds the separator, the column of graphs and the header of a table

The manual states the rule, on the page about the command line. Two mistakes would go
unnoticed, so the rule is cautious about them. It never chooses between two columns of
graphs unless the header or the user does. And it takes the first row for a header only
if that row reads like one, since it could also be a row with a damaged graph.

EXAMPLES::

    sage: from sage_tollhull._command.table_layout import table_of
    sage: table_of(['name,graph6\n', 'path,Ch\n'], True)
    Table(separator=',', width=2, column=1, header='name,graph6', preamble='')
"""

from __future__ import annotations

import re
from collections import Counter
from itertools import islice

from .csv_tables import Table, is_graph, rows
from .formats import other_format

#: How many rows are examined, if the first row does not decide.
SAMPLE_SIZE = 10

# A byte-order mark, and the line in which Excel is told the separator. Both are optional.
_PREAMBLE = re.compile(r'(\ufeff?)(?:("?sep=(.)"?)\s*$)?')

# Names for a column of graphs, from the most to the least definite.
_FORMAT_NAME = re.compile(r"(?i)(graph[ _-]?6|sparse[ _-]?6|g6|s6)([ _-]?(string|code))?s?")
_GRAPH_NAME = re.compile(r"(?i)graphs?|.*(graph6|sparse6|g6|s6).*")
_LIKELY_NAME = re.compile(r"(?i)(?=[\w .()/-]{,40}$).*(graph|[gs]6|sparse|code|string|form|name).*")

# A value is a number, or what programs write in place of a number. It names no column.
_VALUE = re.compile(r"(?i)[-+]?(\d[\d.,]*(e[-+]?\d+)?|inf)|n/?a|nan|none|null|true|false|[-?]")


def _graph_columns(cells: list[str]) -> list[int]:
    r"""
    Return the columns in which a row has a graph. A lone ``?`` is more likely a missing value.

    EXAMPLES::

        sage: from sage_tollhull._command.table_layout import _graph_columns
        sage: _graph_columns(['path', 'Ch', '?', ':Bd'])
        [1, 3]
    """
    return [i for i, cell in enumerate(cells) if cell != "?" and is_graph(cell)]


def _matching(pattern: re.Pattern[str], cells: list[str]) -> list[int]:
    r"""
    Return the columns whose cell matches ``pattern``, apart from surrounding spaces.

    EXAMPLES::

        sage: from sage_tollhull._command.table_layout import _VALUE, _matching
        sage: _matching(_VALUE, ['Ch', '4 ', 'NA'])
        [1, 2]
    """
    return [i for i, cell in enumerate(cells) if pattern.fullmatch(cell.strip())]


def _separator(lines: list[str], candidates: str) -> str:
    r"""
    Return the candidate that sets apart a graph, or the name of a format, in the first two rows.

    If several do, or none does, prefer a candidate with which the quotes of the first row
    are closed, and then the candidate that ends the first cell soonest.

    EXAMPLES::

        sage: from sage_tollhull._command.table_layout import _separator
        sage: _separator(['0,5;Ch'], '\t;,'), _separator(['Ch,"a;Bw;b"'], '\t;,')
        (';', ',')
    """

    def merit(separator: str) -> tuple[bool, bool, int]:
        first_rows = list(islice(rows(lines, Table(separator, width=0)), 2))
        cells = [cell for _, _, row in first_rows for cell in row] or [""]
        fits = bool(_graph_columns(cells) or _matching(_FORMAT_NAME, cells))
        return fits, any(text for _, text, _ in first_rows), -len(cells[0])

    return max(candidates, key=merit)


def _column(sample: list[list[str]], choice: str) -> int:
    r"""
    Return the index of the column of graphs in the first rows ``sample`` of a table.

    ``choice`` is the value of ``--graph-column``. Raise a ``ValueError`` in case of doubt.

    EXAMPLES::

        sage: from sage_tollhull._command.table_layout import _column
        sage: _column([['Heawood', 'Ch'], ['Petersen', 'Cl']], '')
        1
        sage: _column([['Ch', 'CU']], '')
        Traceback (most recent call last):
        ...
        ValueError: the line has several graphs; choose column 1 or column 2 with --graph-column
    """
    first, *rest = sample
    if choice.isdecimal() or not choice and len(first) == 1:
        return int(choice or 1) - 1
    if choice:
        if len(named := _matching(re.compile(re.escape(choice.strip())), first)) != 1:
            raise ValueError(f"--graph-column: {len(named)} cells of the first row are {choice!r}")
        return named[0]
    graphs = Counter(i for row in sample for i in _graph_columns(row))
    for i in _matching(_FORMAT_NAME, first):
        if i in graphs or not _graph_columns(first):  # "Ch,graph6" is not a header
            return i
    if len(named := [i for i in _matching(_GRAPH_NAME, first) if i in graphs]) == 1:
        return named[0]
    # A word such as "Heawood" happens to be graph6, so other text counts against a column.
    text = Counter(i for row in rest for i, cell in enumerate(row) if cell and not is_graph(cell))
    if len(columns := sorted(graphs - text) or sorted(graphs)) > 1:
        options = " or ".join(f"column {i + 1}" for i in columns[:5])
        raise ValueError(f"the line has several graphs; choose {options} with --graph-column")
    return min(columns, default=0)


def _is_header(sample: list[list[str]], column: int, separator: str) -> bool:
    r"""
    Return whether the first row of ``sample`` is a header, for graphs in ``column``.

    EXAMPLES::

        sage: from sage_tollhull._command.table_layout import _is_header
        sage: _is_header([['Tree', 'Order'], ['Ch', '4']], 0, ',')
        True
        sage: _is_header([['Ihe', '10'], ['Ch', '4']], 0, ',')
        False
    """
    first, name = sample[0], "".join(sample[0][column : column + 1]).strip()
    below = next((row for row in sample if row != first), [])
    values = _matching(_VALUE, first)
    # In another column, text above a value or a graph is a name. So is the empty first cell that
    # pandas and R write.
    data = {*_graph_columns(below)} - {column, *_graph_columns(first)} | {*_matching(_VALUE, below)}
    has_other_name = not values and any(i == 0 or any(first[i : i + 1]) for i in data)
    if is_graph(name):  # words such as "Graphs" and "Groups" happen to be graph6
        is_name = has_other_name and bool(re.fullmatch("[A-Z][a-z]{5,}", name))
        # Followed by tabs and values, "Graphs" could be a graph in this command's own output.
        is_output = separator == "\t" and len(values) == len(first) - 1
        return is_name or name.lower() == "graphs" and not is_output
    if (is_named := name.lower() == "graph" or bool(_matching(_FORMAT_NAME, first))) or not below:
        return is_named  # any other header is a guess, and needs a row after it
    # pandas numbers the columns that have no names.
    if _LIKELY_NAME.fullmatch(name) or name and "0123456789".startswith("".join(first)):
        return True
    if re.fullmatch("[A-Z][A-Za-z_]*", name):  # a word such as "Tree" could be a truncated graph
        return has_other_name or not values and "name" in map(str.lower, first)
    is_word = bool(re.fullmatch(r"[^\W\d][\w .()/-]{,39}", name)) and column not in values
    return is_word and len(first) > 1 and (name.islower() or not values)


def _decides_alone(cells: list[str]) -> bool:
    r"""
    Return whether a first row with these ``cells`` shows the layout, so that no answer must wait.

    Such a row is a header that names a format, or a graph that is followed only by values.

    EXAMPLES::

        sage: from sage_tollhull._command.table_layout import _decides_alone
        sage: [_decides_alone(row) for row in (['Ch', '4'], ['n', 'g6'], ['Graphs', 'Order'])]
        [True, True, False]
    """
    if graphs := _graph_columns(cells):
        return graphs == [0] and len(_matching(_VALUE, cells)) == len(cells) - 1
    return bool(_matching(_FORMAT_NAME, cells))


def table_of(lines: list[str], must_decide: bool, choice: str = "") -> Table | None:
    r"""
    Return the layout of the table that starts with ``lines``, or raise a ``ValueError``.

    Return ``None`` if more lines are needed, unless ``must_decide`` is set. ``choice`` is
    the value of ``--graph-column``, if the option is given.

    EXAMPLES::

        sage: from sage_tollhull._command.table_layout import table_of
        sage: table_of(['1;Ch\n'], False) is None
        True
        sage: table_of(['1;Ch\n'], True)[:4]
        (';', 2, 1, '')
    """
    mark, hint, hinted = _PREAMBLE.findall(lines[0])[0]
    separator = _separator(lines, hinted or "\t;,")
    first_rows = list(islice(rows(lines, Table(separator, width=0)), SAMPLE_SIZE))
    texts, sample = [row[1] for row in first_rows], [row[2] for row in first_rows]
    if any(texts) and _decides_alone(sample[0]):
        del texts[1:], sample[1:]
    elif not must_decide and (len(texts) < SAMPLE_SIZE or not all(texts)):
        return None
    if not sample or choice in ("", "1") and all(map(is_graph, texts)):
        return Table()
    column = _column(sample, choice)
    table = Table(separator, len(sample[0]), column, preamble=f"{mark}{hint}\n" if hint else mark)
    if not (choice and not choice.isdecimal() or _is_header(sample, column, separator)):
        return table
    if not any(map(_graph_columns, sample)) and (guess := other_format("\n".join(texts)[:999])):
        raise ValueError(guess)  # GML may start with the line "graph"
    # The header is read again, since its indentation is kept only in front of a user's cell.
    return table._replace(header=next(rows(lines[first_rows[0][0] :], table))[1])
