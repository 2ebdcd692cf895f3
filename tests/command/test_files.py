"""Files as people have them: encoded, compressed, damaged, or in another format."""

import bz2
import gzip
import io
import json
import lzma
import re
import sys
import tarfile
import tracemalloc
import zipfile
import zlib
from functools import partial

import networkx as nx
import pytest

from sage_tollhull._command.lines import Source

from ..sage_names import Graph, dumps, graphs
from . import LINES, ROWS, sweep

COMPRESSIONS = {
    "gzip": gzip.compress,
    "zlib": zlib.compress,
    "bzip2": bz2.compress,
    "xz": lzma.compress,
    "lzma": partial(lzma.compress, format=lzma.FORMAT_ALONE),
}
if sys.version_info >= (3, 14):
    from compression import zstd

    COMPRESSIONS["zstd"] = partial(
        zstd.compress, options={zstd.CompressionParameter.checksum_flag: True}
    )

any_compression = pytest.mark.parametrize("name", COMPRESSIONS)


@pytest.mark.parametrize(
    "data",
    [
        (">>graph6<<" + LINES.replace(":", ">>sparse6<<:")).encode(),
        (">>graph6<<\n" + LINES).encode(),
        *(LINES.replace("\n", end).encode() for end in ("\r\n", "\r", "\n\n \n", " \t\n\xa0 ")),
        LINES.rstrip().encode(),
        LINES.replace("\nK", "\n\ufeffK").encode("utf-8-sig"),
        *(
            (mark + LINES.replace("\n", "\r\n")).encode(encoding)
            for mark in ("", "\ufeff")
            for encoding in ("utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")
        ),
    ],
)
def test_what_editors_add_changes_nothing(data, on_file):
    assert on_file(data) == on_file(gzip.compress(data)) == (0, ROWS, "")


def test_no_graph_is_taken_for_an_archive(on_file):
    """Lines for 30 and 57 vertices start as lzma and zlib do."""
    for line in "]" + "?" * 73, "x^" + "?" * 265:
        for encoding in "ascii", "utf-16-le", "utf-32-le":
            row = f"{line}\t{Graph(line).toll_hull_number()}\n"
            assert on_file(line.encode(encoding)) == (0, row.encode(), "")


def test_a_line_longer_than_a_batch(on_file):
    line = nx.to_graph6_bytes(nx.star_graph(1000), header=False).strip()
    assert on_file(b"Bg\n" + line + b"\nBw\n")[1] == b"Bg\t2\n" + line + b"\t1000\nBw\t3\n"


@any_compression
def test_compressed(name, on_file):
    data = COMPRESSIONS[name](LINES.encode())
    assert on_file(data) == (0, ROWS, "")
    assert on_file(data * 2 + bytes(8)) == (0, ROWS * 2, "")
    assert on_file(COMPRESSIONS[name](b"")) == (0, b"", "")


def test_compressed_standard_input():
    assert sweep(stdin=gzip.compress(LINES.encode())) == ROWS


@any_compression
def test_a_damaged_archive_says_so(name, on_file):
    data = COMPRESSIONS[name](LINES.encode() * 20)
    middle = len(data) // 2
    flipped = data[:middle] + bytes([data[middle] ^ 85]) + data[middle + 1 :]
    for damaged in data[:-1], data[:middle], flipped, data + data[:-3], data + b"Bw\n":
        status, _, message = on_file(damaged)
        assert status == 1 and f"{name} archive is damaged" in message


@any_compression
@pytest.mark.parametrize("jobs", ["-j1", "-j2"])
def test_a_sound_archive_is_not_blamed_for_a_bad_line(name, jobs, on_file):
    data = COMPRESSIONS[name](b"Bw\nB\n" + b"Bw\n" * 10**6)
    assert re.search(r":2: the line is truncated[^(]*$", on_file(data, jobs)[2])
    assert f"(the {name} archive is damaged" in on_file(data[:-1], jobs)[2]


@any_compression
def test_an_archive_is_expanded_a_little_at_a_time(name, tmp_path):
    (tmp_path / "many").write_bytes(COMPRESSIONS[name](b"Bw\n" * 1_000_000) * 20)
    tracemalloc.start()
    size = sum(len(batch.data) for batch in Source(str(tmp_path / "many")).batches())
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert size >= 60_000_000 and peak < size // 3


def test_the_limits_hold_inside_an_archive(on_file):
    data = gzip.compress(b"Bg\n~~??eHY@") + gzip.compress(b"?" * 10**6) * 10**4
    status, output, message = on_file(data)
    assert (status, output) == (1, b"Bg\t2\n") and ":2: the line declares 10,000,001" in message


def test_its_own_output_gets_more_columns(on_file):
    output = on_file(ROWS + b"Bw\tK\xe9\t-\n", "--columns=order")[1]
    orders = [b"\t3", b"\t7", b"\t7", b"\t12"]
    assert output.splitlines() == [
        *map(bytes.__add__, ROWS.splitlines(), orders),
        b"Bw\tK\xe9\t-\t3",
    ]


@pytest.mark.parametrize("line", [b"Bw 3", b":Fa@ x^"])
def test_text_after_a_space_is_refused(line, on_file):
    status, _, message = on_file(line)
    assert status == 1 and "tab" in message and "wrapped sparse6" in message


def written(writer):
    stream = io.BytesIO()
    writer(nx.petersen_graph(), stream)
    return stream.getvalue()


def zipped(_, stream):
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("graphs.g6", LINES)


def tarred(_, stream):
    with tarfile.open(fileobj=stream, mode="w:gz") as archive:
        archive.addfile(tarfile.TarInfo("graphs.g6"))


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("DIMACS", b"c\np edge 2 1\ne 1 2\n"),
        ("DIMACS", b"p tw 2 1\n1 2\n"),
        *(("edge list", text) for text in (b"0 1\n1 2\n", b"0\t1\n", b"0,1", b"[(0, 1)]")),
        ("edge list", written(nx.write_edgelist)),
        ("adjacency list", b"0: 1 2\n"),
        ("adjacency matrix", b"0 1 1\n1 0 1\n1 1 0\n"),
        ("Matrix Market", b"%%MatrixMarket matrix coordinate pattern symmetric\n"),
        ("GML", written(nx.write_gml)),
        ("GraphML", written(nx.write_graphml)),
        ("GEXF", written(nx.write_gexf)),
        ("Pajek", written(nx.write_pajek)),
        ("DOT", graphs.PathGraph(2).graphviz_string().encode()),
        ("JSON", json.dumps(nx.adjacency_data(nx.path_graph(2))).encode()),
        *(("quoted", text) for text in (b"'Bw'", b"Graph('Bw')", b"b'Bw'", b"['Bw']")),
        ("zip", written(zipped)),
        (".sobj", dumps(graphs.PetersenGraph())),
        ("tar", written(tarred)),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_another_format_is_named(name, data, on_file):
    status, output, message = on_file(data)
    assert (status, output) == (1, b"") and re.search(f":1: this looks like [^;]*{name}", message)
    assert "damaged" not in message
