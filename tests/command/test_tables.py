"""Lists and tables as people, programs and spreadsheets save them."""

import csv
import io
import random
import re
import tracemalloc

import pytest

from sage_tollhull._command import lines
from sage_tollhull._command.lines import ROW_LIMIT, Source

from ..sage_names import Graph, graphs

ROWS = [["Ch", "a path"], ["C~", ""], [":Bd", 'a, "b"; c'], ["Cl", "é"], ["@", "1"]]
VALUES = [["2", "0,3"], ["4", "0,1,2,3"], ["2", "0,2"], ["2", "0,2"], ["1", "0"]]
COLUMNS = "--columns=hull-number,hull-set"
BOM = "\ufeff".encode()


def read(output, separator):
    return list(csv.reader(io.StringIO(output.decode("utf-8-sig"), ""), delimiter=separator))


@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize("quoting", [csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
@pytest.mark.parametrize("header", [[], ["g6", "n"], ["Canonical Form", "Note"], ["line", "x"]])
def test_a_table_stays_a_table(separator, quoting, header, on_file):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, quoting=quoting).writerows([header, *ROWS, ["", ""]])
    status, output, message = on_file(text.getvalue().encode("utf-8-sig"), COLUMNS)
    expected = [[*header, "hull-number", "hull-set"]] if header else []
    expected += map(list.__add__, ROWS, VALUES)
    assert (status, message) == (0, "")
    assert output.startswith(BOM) and read(output, separator) == expected
    again = on_file(output, "--columns=order")[1]
    assert [row[:-1] for row in read(again, separator)] == expected


@pytest.fixture(scope="module")
def known():
    """Graphs for both of the command's paths, with the values that the methods give."""
    sample = [*graphs.nauty_geng("5"), graphs.StarGraph(70), Graph("E\\\\w")]
    values = {}
    for G in sample:
        hull_set = G.toll_hull_number(value_only=False)
        for line in G.graph6_string(), G.sparse6_string():
            values[line] = [str(len(hull_set)), ",".join(map(str, hull_set))]
    return values


def random_cell(rnd):
    pieces = ["a", "x y", "007", "1e5", "=1+1", "é", " ", ",", ";", "\t", '"', "\n", "\r\n", "\\"]
    return "".join(rnd.choices(pieces, k=rnd.randrange(4)))


@pytest.mark.parametrize("dialect", ["excel", "excel-tab", "unix"])
@pytest.mark.parametrize("named", [False, True])
def test_random_tables_are_read_back(dialect, named, known, on_file, monkeypatch):
    """Small chunks put the end of a batch anywhere, also inside a quoted cell."""
    rnd = random.Random(f"{dialect} {named}")
    for _ in range(60):
        monkeypatch.setattr(lines, "CHUNK", rnd.choice([1, 7, 50, 10_000]))
        width = rnd.randint(2, 5)
        column = rnd.randrange(width)
        names = [f"column {i}" + random_cell(rnd) for i in range(width)]
        names[column] = rnd.choice(["graph6", "G6", "sparse6", "graph", "Canonical form"])
        table = [[random_cell(rnd) for _ in names] for _ in range(rnd.randint(1, 25))]
        chosen = rnd.choices(sorted(known), k=len(table))
        for row, line in zip(table, chosen, strict=True):
            row[column] = rnd.choice([line, line, f">>graph6<<{line}\n"])
        table[0][column - 1] = "first"  # a graph beside blank cells is a list, and not a table
        separator = rnd.choice([csv.get_dialect(dialect).delimiter, ";"])
        quoting = rnd.choice([csv.get_dialect(dialect).quoting, csv.QUOTE_NONNUMERIC])
        text = io.StringIO()
        writer = csv.writer(text, dialect, delimiter=separator, quoting=quoting)
        writer.writerows([names] * named + table)

        data = text.getvalue().encode()
        status, output, message = on_file(data, COLUMNS, "--header", "--where=hull-number != 3")
        assert (status, message) == (0, ""), data
        reader = csv.DictReader(io.StringIO(output.decode(), ""), delimiter=separator)
        if not named:
            names = ["graph" if i == column else f"column-{i + 1}" for i in range(width)]
        assert list(reader) == [
            dict(zip([*names, "hull-number", "hull-set"], row + known[line], strict=True))
            for row, line in zip(table, chosen, strict=True)
            if known[line][0] != "3"
        ], data


@pytest.mark.parametrize(
    ("data", "output"),
    [
        (b"# two graphs\nCh\n  #\nC~\n#end", b"Ch\t2\nC~\t4\n"),
        (b"Ch # a path, with 4 vertices\nC~  #K4\n", b"Ch\t2\nC~\t4\n"),
        (b"\tCh\n\tC~\t\n", b"Ch\t2\nC~\t4\n"),
        (b'"# two, small",\nCh,4\nC~\n', b"Ch,4,2\nC~,,4\n"),
        (b'# open,"quote\nCh,4\n#F?qbw,7\n', b"Ch,4,2\n"),
        (b'"Ch",\n"C~"\n', b'"Ch",,2\n"C~",,4\n'),
        (b"graph6\nCh\n", b"graph6\thull-number\nCh\t2\n"),
        (b"Graphs,n\nCh,4\nGraphs,n\nC~,4\n", b"Graphs,n,hull-number\nCh,4,2\nC~,4,4\n"),
        (b"graph\tn\n", b"graph\tn\thull-number\n"),
        (b"Ch\ta\nC~\n", b"Ch\ta\t2\nC~\t4\n"),
        (b'Ch\t"long" path\n', b'Ch\t"long" path\t2\n'),
        (b'g6,note\nCh,"one\r\nBw\ntwo"\n', b'g6,note,hull-number\nCh,"one\r\nBw\ntwo",2\n'),
        (b'graph6,n\n">>graph6<<Ch\n",4', b'graph6,n,hull-number\n">>graph6<<Ch\n",4,2\n'),
        (b"sep=;\ng6;n\nCh;4\n", b"sep=;\ng6;n;hull-number\nCh;4;2\n"),
        (BOM + b"sep=;\r\ng6\r\nCh\r\n", BOM + b"sep=;\ng6;hull-number\nCh;2\n"),
        ("g6\tn\nCh\t4".encode("utf-16"), BOM + b"g6\tn\thull-number\nCh\t4\t2\n"),
        (b"1,Ch\n2,Dhc", b"1,Ch,2\n2,Dhc,2\n"),
        (b"#1,Ch\n# a comment\n#red,C~", b"#1,Ch,2\n#red,C~,4\n"),
        (b"path #1,Ch", b"path #1,Ch,2\n"),
        (b"\tCh\n a\tC~", b"\tCh\t2\n a\tC~\t4\n"),
        (b"0,5;Ch", b"0,5;Ch;2\n"),
        (b"Ch,graph6\n:Bd,sparse6", b"Ch,graph6,2\n:Bd,sparse6,2\n"),
        (b"Heawood,Ch\nPetersen,C~", b"Heawood,Ch,2\nPetersen,C~,4\n"),
        (b"Ch\t?\nC~\t?", b"Ch\t?\t2\nC~\t?\t4\n"),
        (b'1,"a;Bw;b",Ch', b'1,"a;Bw;b",Ch,2\n'),
        (b"Ch\tsubgraphs: A_,Bg,B?", b"Ch\tsubgraphs: A_,Bg,B?\t2\n"),
        (b"#1/2 of the paths\nCh", b"Ch\t2\n"),
        (BOM + b"\tCh\n\tC~", b"Ch\t2\nC~\t4\n"),
        (b"g6 \n\tCh\nC~", b"g6\thull-number\nCh\t2\nC~\t4\n"),
        (b"Graphs\t8\nCh\t4", b"Graphs\t8\t2\nCh\t4\t2\n"),
        (b"Grafos,-\nCh,4", b"Grafos,-,2\nCh,4,2\n"),
        (b"Dhc,unknown\nCh,4", b"Dhc,unknown,2\nCh,4,2\n"),
        (b"Dhc,inf\nCh,4", b"Dhc,inf,2\nCh,4,2\n"),
    ],
)
def test_what_people_write(data, output, on_file):
    assert on_file(data) == (0, output, "")


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("name,graph6", "path,Cr"),
        ("complement,graph6", "CK,Cr"),
        ("complement,Graph", "CK,Cr"),
        ("complement,canonical_g6", "CK,Cr"),
        ("complement_g6,graph6 string", "CK,Cr"),
        ("g6,complement", "Cr,CK"),
        ("graph,graph6", "Heawood,Cr"),
        ("graph,code", "square,Cr"),
        ("graph6,Hoffman", "Cr,2"),
        ("Graphs\tOrder", "Cr\t4"),
        ("Tree,Order", "Cr,4"),
        ("Tree,Name", "Cr,square"),
        ("Graphs,2019,order", "Cr,1,4"),
        ("Graphs,2019", "Cr,4"),
        ("Grafos;Orden", "Cr;4"),
        ("tree,2019", "Cr,4"),
        (",Tree", "0,Cr"),
        (" n, g6", " 4, Cr"),
        ("Deg,Tree", "2,Cr"),
        ("#,graph6", "1,Cr"),
        (",g6", "0,Cr"),
        ("\tg6", "0\tCr"),
        (",0,1", "0,4,Cr"),
        ('"","V1"', '"1","Cr"'),
        ("weight, in kg, net;g6", "0,5;Cr"),
        ('"two\nlines",g6', "a,Cr"),
        ('"graph6","n"', '"E\\\\w",6'),
    ],
)
def test_the_header_and_the_column_are_found(header, row, on_file):
    """The graph of each row has hull number 2, and CK has 4."""
    separator = next(mark for mark in "\t;," if mark in header)
    output = f"{header}{separator}hull-number\n{row}{separator}2\n"
    assert on_file(f"{header}\n{row}".encode()) == (0, output.encode(), "")


@pytest.mark.parametrize(
    ("data", "choice", "output"),
    [
        (b"CK,Cr", "1", b"CK,Cr,4\n"),
        (b"CK,Cr", "2", b"CK,Cr,2\n"),
        (b"g6,other\nCK,Cr", "other", b"g6,other,hull-number\nCK,Cr,2\n"),
        (b"g6,other\nCK,Cr", "2", b"g6,other,hull-number\nCK,Cr,2\n"),
        (b"G;H\nCK;Cr", "2", b"G;H;hull-number\nCK;Cr;2\n"),
        (b"G;H\nCK;Cr", "H", b"G;H;hull-number\nCK;Cr;2\n"),
        (b"Tree,Name\nCh,path", "Tree", b"Tree,Name,hull-number\nCh,path,2\n"),
        (b"Cl\nCh", "Cl", b"Cl\thull-number\nCh\t2\n"),
        (b"Ch \t\nC~", "1", b"Ch\t2\nC~\t4\n"),
    ],
)
def test_a_column_is_chosen(data, choice, output, on_file):
    assert on_file(data, "--graph-column", choice) == (0, output, "")


@pytest.mark.parametrize(
    ("data", "choice", "cause"),
    [
        (b"g6,n\nCh,4", "G", "0 cells of the first row are 'G'"),
        (b"G,G\nCh,C~", "G", "2 cells of the first row are 'G'"),
        (b"Ch,4", "3", "in column 3, is empty"),
        (b"Ihe,CU\nCh,CU", "1", ":1: the line is truncated"),
        (b"Ch", "2", "in column 2, is empty"),
    ],
)
def test_a_chosen_column_must_exist(data, choice, cause, on_file):
    status, output, message = on_file(data, "--graph-column", choice)
    assert (status, output) == (1, b"") and cause in message


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"source,target\n0,1\n", "an edge list"),
        (b"# an edge list\n0 1\n", ":2: .*an edge list"),
        (b"graph\n[\n  node\n", ":1: .*GML"),
        (b"Ch, C~\n", ":1: the line has several graphs; .* column 2 with --graph-column"),
        (b"G\tH\nCh\tC~\n", "several graphs"),
        (b"1,Ch,CU\n2,,Cr\n", "column 2 or column 3"),
        (b"graph6,complement\nC!,CU\n", ":2: '!' is not"),
        (b"graph,complement\nC,CU\nCh,CU\n", ":2: the line is truncated"),
        (b"#NAME?,1\nCh,4\n", ":1: .*a spreadsheet"),
        (b"Ihe,petersen\nCh,path\n", ":1: the line is truncated"),
        (b"Ihe,10\nCh,4\n", ":1: the line is truncated"),
        (b"Ihe,\nCh,4\n", ":1: the line is truncated"),
        (b"NA,NA\nCh,4\n", ":1: the line is truncated"),
        (b"nan,5\nCh,4\n", ":1: the line is truncated"),
        (b",0\nCh,4\n", ":1: the cell for the graph, in column 1, is empty"),
        (b"Ihe\nCh\n", ":1: the line is truncated"),
        (b"Tree,Family\nCh,path\n", ":1: .*--graph-column NAME"),
        (b"G;family\nCh;path\n", ":1: .*--graph-column NAME"),
        (b"Small graphs,\n\ng6,n\nCh,4\n", ":3: .*has a title, put '#' before it"),
        (b"Ihe,NA\nCh,4\n", ":1: the line is truncated"),
        (b"name\nname\n", ":1: the line is truncated"),
        (b"G,H\n,CU\nCh,CU\n", "several graphs"),
        (b"graphs.g6", ":1: '.' is not"),
        (b"name,n\n# no rows\n", ":1: the line is truncated"),
        (b";", ":1: .*incremental"),
        (b";\nCh", ":1: .*incremental"),
        (b"Two small ones\nCh\n", ":1: .*put '#' before it"),
        (b"Total,2\n", ":1: .*put '#' before it"),
        (b"```csv\nCh\n```\n", ":1: .*Markdown"),
        (b'Ch,"one\nBw,two\n', ":1: a quoted cell is not closed"),
        (b'g6,"note\nBw,two\n', ":1: a quoted cell is not closed"),
        (b'g6,note\nCh,"one\nBw,"two"\n', ":2: a quoted cell is not closed"),
        (b"g6,n\nCh,4,5\n", ":2: the row has 3 cells"),
        (b'":Ea\\\\n"\n', ":1: the backslashes"),
        (b'"E\\\\\\\\w"\n', ":1: the backslashes"),
    ],
)
def test_the_cause_is_named(data, cause, on_file):
    status, output, message = on_file(data)
    assert (status, output) == (1, b"") and re.search(cause, message)


@pytest.mark.parametrize(
    ("start", "row", "cause"),
    [
        ("graph6,n\nCh,4", ",5", "is empty"),
        ("graph6\tother\nCh\tCU", "\tCU", "is empty"),
        ("n,graph6\n4,Ch", "5", "is empty"),
        ('n,graph6\n"4\n",Ch', "5,B", "truncated"),
        ("Ch", ";", "incremental"),
        *(("Ch", cell, "spreadsheet") for cell in ("#N/D", "#NV", "#¡VALOR!", "#ЗНАЧ!", "#DIV/0!")),
    ],
)
def test_no_row_is_dropped(start, row, cause, on_file):
    status, output, message = on_file(f"{start}\n{row}\n".encode())
    assert (status, output) == (1, on_file(start.encode())[1])
    assert re.search(f":{len(start.splitlines()) + 1}: .*{cause}", message)


@pytest.mark.parametrize("jobs", ["-j1", "-j2"])
@pytest.mark.parametrize("bad", [b"B", b"B!"])
def test_rows_and_line_numbers_survive_many_batches(jobs, bad, on_file):
    rows = [b'"%d\n",%s' % (i, [b"Bg", b"Bw"][i % 2]) for i in range(3000)]
    status, output, message = on_file(b"\n# comment\n".join([*rows, b"x," + bad, b"y,Bg"]), jobs)
    assert output == b"".join(b"%s,%d\n" % (row, 2 + i % 2) for i, row in enumerate(rows))
    assert status == 1 and ":9001: " in message


def test_cells_of_megabytes(on_file):
    line = graphs.StarGraph(4000).graph6_string().encode()
    note = b"a long note " * 200_000
    for row in note + b"," + line, b'"%s\n",%s' % (note, line):
        output = b"note,g6,hull-number\n%s,4000\n" % row
        assert on_file(b"note,g6\n" + row) == (0, output, "")


def test_long_rows_do_not_count_against_a_later_quote(on_file, monkeypatch):
    monkeypatch.setattr(lines, "CHUNK", 50)
    monkeypatch.setattr(lines, "ROW_LIMIT", 200)
    row = b'"two\nlines",%s,Ch' % (b"x" * 300)
    assert on_file((row + b"\n") * 3) == (0, (row + b",2\n") * 3, "")


def test_a_table_is_answered_as_its_rows_arrive(monkeypatch):
    for start in b"Ch,4\n", b"n,g6\n4,Ch\n", b"4,Ch\n" * 10:
        monkeypatch.setattr(lines, "_chunks", lambda path, start=start: iter([start, b"Bw\n"]))
        first = next(batch for batch in Source("table").batches() if batch.data)
        assert first.data.split() == [b"Ch"] * start.count(b"Ch")


def test_an_open_quote_is_refused_long_before_the_end(monkeypatch):
    chunks = iter([b'g6,n\nCh,"4\n', *[(b"Bw," + b"3" * 996 + b"\n") * 100] * 10**5])
    monkeypatch.setattr(lines, "_chunks", lambda path: chunks)
    error = next(batch.error for batch in Source("table").batches() if batch.error)
    assert error == "table:2: a quoted cell is not closed"
    assert 10**5 - len(list(chunks)) < 2 * ROW_LIMIT / 100_000


def test_memory_does_not_grow_with_a_table(monkeypatch):
    chunk = b'"%s",Ch\n' % (b"a note\t" * 300) * 50
    monkeypatch.setattr(lines, "_chunks", lambda path: iter([chunk] * 100))
    tracemalloc.start()
    count = sum(batch.data.count(b"Ch") for batch in Source("table").batches())
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert count == 5000 and peak < 15 * len(chunk)


def test_several_files_have_one_header(on_file, tmp_path):
    first = tmp_path / "first"
    first.write_bytes(BOM + b"g6,n\nCh,4\n")
    for second in BOM + b"g6,n\nC~,4\n", b"C~,4\n":
        output = on_file(second, "--header", str(first))[1]
        assert output == BOM + b"g6,n,hull-number\nCh,4,2\nC~,4,4\n"
    status, output, message = on_file(b"C~\n", str(first))
    assert (status, output) == (1, BOM + b"g6,n,hull-number\nCh,4,2\n") and "not fit" in message
    assert on_file(b"C~\n", "--count", "--header", str(first))[1].endswith(b"count\n2\t1\n4\t1\n")


def test_a_header_for_cells_without_names(on_file):
    assert on_file(b"Ch;4\n", "--header")[1] == b"graph;column-2;hull-number\nCh;4;2\n"
    assert on_file(b"g6;n\nCh;4\n", "--count")[1] == b"2\t1\n"
    output = on_file(b"Bw\t\nBg\t7\nCh\t", "--header")[1]
    assert output == b"graph\tcolumn-2\thull-number\nBw\t\t3\nBg\t7\t2\nCh\t\t2\n"
    assert ":2: the row has 2 cells" in on_file(b"Bw\nBg\t7\n", "--header")[2]


def test_only_a_table_gets_its_preamble_back(on_file):
    table = BOM + b"sep=;\nn;g6\n4;Ch\n"
    assert on_file(table, "--graphs-only")[1] == b"Ch\n"
    assert on_file(table, "--count")[1] == b"2\t1\n"
