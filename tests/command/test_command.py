"""The options of the command; and, in real processes, its signals, streams and workers."""

import os
import pty
import re
import signal
import sys
from collections import Counter
from contextlib import contextmanager
from subprocess import PIPE, Popen

import pytest

from sage_tollhull import __version__, _kernel
from sage_tollhull._host.workers import parallel_map

from ..benchmarks.toll_families import doubled_cycle
from ..known_values import CASES, CENSUS, CONVEX_CENSUS, WEAK_CENSUS
from ..processes import ENVIRONMENT, nauty, run
from ..sage_names import Graph, graphs
from . import COMMAND, LINES, ROWS, sweep

any_jobs = pytest.mark.parametrize("jobs", ["--jobs=1", "--jobs=2"])


@contextmanager
def start(*arguments, **streams):
    """Kill the command afterwards, so that one which hangs fails its test."""
    streams = {"stdin": PIPE, "stdout": PIPE, "stderr": PIPE} | streams
    with Popen([*COMMAND, *arguments], env=ENVIRONMENT, start_new_session=True, **streams) as child:
        try:
            yield child
        finally:
            child.kill()


@pytest.fixture(scope="module")
def seven():
    return "".join(G.graph6_string() + "\n" for G in graphs.nauty_geng("-c 7")).encode()


@pytest.fixture(scope="module")
def six_vertices(atlas):
    """Each graph with the oracle's hull number, toll number and number of extreme vertices."""
    return [
        (G, *(len(sets().pop()) for sets in both), len(oracle.extreme_vertices()))
        for G, oracle in atlas[53:209]
        for both in [(oracle.minimum_hull_sets, oracle.minimum_toll_sets)]
    ]


def test_columns(answered):
    stdin = "".join(case[0] + "\n" for case in CASES.values()).encode()
    output = answered(stdin, "--columns=toll-number,extreme-vertices,hull-number,hull-set")
    for row, case in zip(output.decode().splitlines(), CASES.values(), strict=True):
        string, hull_number, _, extreme, toll_number = case
        *cells, hull_set = row.split("\t")
        listed = ",".join(map(str, extreme)) or "-"
        assert cells == [string, str(toll_number), listed, str(hull_number)]
        assert len(hull_set.split(",")) == hull_number
    assert answered(b"ECro\n?", "--columns=hull-set") == b"ECro\t2,4\n?\t-\n"


@any_jobs
def test_both_paths_keep_the_order_of_one_stream(jobs, answered):
    """A graph on 65 vertices and a toll number of 6 need the general code."""
    star = graphs.StarGraph(64).graph6_string()
    numbers = {"G?~vf_": 4, ":Bd": 2, "Bw": 3, star: 64, "LFz_wCA?_B_M?[": 6, "Bg": 2}
    output = answered("\n".join([*numbers] * 50).encode(), jobs, "--columns=toll-number")
    assert output.decode() == "".join(f"{line}\t{t}\n" for line, t in numbers.items()) * 50


@pytest.mark.parametrize("form", ["graph6_string", "sparse6_string"])
@pytest.mark.parametrize(
    ("tests", "keep"),
    [
        (["toll-number > hull-number"], lambda h, t, e: t > h),
        (["extreme-vertices=0", "3<=toll-number"], lambda h, t, e: e == 0 and t >= 3),
        (["2 < hull-set != extreme-vertices"], lambda h, t, e: 2 < h != e),
        (["hull-number >= order"], lambda h, t, e: h >= 6),
        (["-1 == 1"], lambda h, t, e: False),
        (
            ["not toll-number<order-2 or 2*(hull-set-1)=extreme-vertices"],
            lambda h, t, e: t >= 4 or 2 * (h - 1) == e,
        ),
    ],
)
def test_where(six_vertices, form, tests, keep, answered, on_file):
    known = [(getattr(G, form)(), *sizes) for G, *sizes in six_vertices]
    kept = [(line, sizes[0]) for line, *sizes in known if keep(*sizes)]
    stdin = "\n".join(line for line, *_ in known).encode()
    options = [f"--where={test}" for test in tests]
    output = answered(stdin, *options, "--columns=order")
    assert output.decode() == "".join(f"{line}\t6\n" for line, _ in kept)
    counts = sorted(Counter(h for _, h in kept).items())
    status, output, message = on_file(stdin, *options, "--count")
    assert (status, output.decode()) == (0, "".join(f"{h}\t{count}\n" for h, count in counts))
    assert message == ("" if kept else "sage-tollhull: 156 graphs were read; 0 passed\n")


@any_jobs
def test_count(seven, jobs, answered):
    expected = "".join(f"{h}\t{count}\n" for h, count in enumerate(CENSUS[7][0], 2))
    assert answered(seven, "--count", jobs).decode() == expected
    rows = answered(seven, "--count", jobs, "--columns=extreme-vertices").splitlines()
    assert sum(int(size) * int(count) for size, count in map(bytes.split, rows)) == CENSUS[7][3]


@pytest.mark.parametrize(
    ("options", "counts"),
    [
        (["--columns=convexity-number"], CONVEX_CENSUS[7][2]),
        (["--weakly"], WEAK_CENSUS[7][0]),
        (["--columns=weakly-hull-set"], WEAK_CENSUS[7][0]),
        (["--weakly", "--columns=toll-number", "-j2"], WEAK_CENSUS[7][1]),
        (["--weakly", "--columns=convexity-number"], WEAK_CENSUS[7][4]),
    ],
)
def test_the_convexity_number_and_weakly(seven, options, counts, answered):
    expected = "".join(f"{value}\t{count}\n" for value, count in enumerate(counts, 2))
    assert answered(seven, "--count", *options).decode() == expected


def test_jobs_keep_the_order(seven, answered):
    output = answered(seven * 8, "-j", "3")
    assert [row.split(b"\t")[0] for row in output.splitlines()] == seven.split() * 8
    assert output == answered(seven) * 8


def test_no_more_workers_than_processors(answered, monkeypatch):
    counts = []

    def recorded(function, items, count):
        counts.append(count)
        return parallel_map(function, items, 1)

    monkeypatch.setattr(os, "cpu_count", lambda: 3)
    monkeypatch.setattr("sage_tollhull._command.sweep.parallel_map", recorded)
    assert answered(b"Bw", "--jobs=5000") == answered(b"Bw", "--jobs=2") == b"Bw\t3\n"
    assert counts == [3, 2]


def test_files_and_standard_input(tmp_path, answered):
    path = tmp_path / "a b.g6"
    path.write_text(LINES)
    assert sweep(path, "-", "--jobs", "2", path, stdin=b"Bw") == ROWS + b"Bw\t3\n" + ROWS
    assert sweep() == answered(b"", "--count") == b""


@any_jobs
@pytest.mark.parametrize("bad", [b"F?qb", b"&DI?AO?", b"\xff\x1b[2J", b":~~~~~~~~"])
def test_a_bad_line_is_named_and_earlier_output_is_kept(tmp_path, seven, bad, jobs, on_file):
    status, output, message = on_file(seven + b"\r\n" + bad + b"\n" + seven, jobs)
    assert status == 1 and len(output.splitlines()) == 853
    assert message.startswith(f"sage-tollhull: {tmp_path / 'graphs'}:855: ")
    assert message.count("\n") == 1 and "\x1b" not in message


def test_a_line_that_declares_too_much_is_not_read_to_its_end():
    with start(bufsize=0) as process:
        with pytest.raises(BrokenPipeError):
            process.stdin.write(b"Bg\n~~??eHY@")
            for _ in range(1000):
                process.stdin.write(b"?" * 4096)
        assert (process.wait(60), process.stdout.read()) == (1, b"Bg\t2\n")
        assert b"<stdin>:2: the line declares 10,000,001 vertices" in process.stderr.read()


@any_jobs
def test_a_missing_file_keeps_earlier_output(tmp_path, jobs):
    result = run(*COMMAND, jobs, "-", tmp_path / "none", stdin=LINES.encode())
    assert (result.returncode, result.stdout) == (1, ROWS)
    assert b"none: No such file" in result.stderr


def test_incomplete_counts_say_so(tmp_path):
    for arguments, stdin in ([], b"Bg\nB\n"), (["-", tmp_path], b"Bg\n"):
        result = run(*COMMAND, "--count", *arguments, stdin=stdin)
        assert (result.returncode, result.stdout) == (1, b"2\t1\n")
        assert b"incomplete" in result.stderr


@pytest.mark.parametrize(
    "option",
    [
        *("--columns=girth", "--jobs=0", "--jobs=x", "--where=", "--where=order", "--where=order>"),
        *("--where=girth>3", "--where=order=>3", "--where=order>1/1", "--where=exit(0)>0"),
        *("--graphs-only --count", "--graphs-only --header", "--graph-column=0"),
        pytest.param("--where=" + "(" * 5000 + "order>1" + ")" * 5000, id="deep"),
    ],
)
def test_a_bad_option(option, on_file):
    status, _, message = on_file(b"", *option.split())
    assert status == 2 and "usage:" in message


def test_help_and_hull_numbers_do_not_start_sage():
    """With -S, Python sees no installed package."""
    assert b"--columns" in run(sys.executable, "-S", "-m", "sage_tollhull", "--help").stdout
    assert run(sys.executable, "-S", "-msage_tollhull", stdin=LINES.encode()).stdout == ROWS


@any_jobs
def test_it_answers_as_lines_arrive_and_ends_quietly_on_ctrl_c(jobs):
    with start(jobs) as process:
        for line, row in (b"Bg\n", b"Bg\t2\n"), (b"Bw\n", b"Bw\t3\n"):
            process.stdin.write(line)
            process.stdin.flush()
            assert process.stdout.readline() == row
        os.killpg(process.pid, signal.SIGINT)
        assert (process.wait(60), process.stderr.read()) == (130, b"")


@pytest.mark.parametrize("method", ["spawn", "forkserver"])
def test_workers_that_are_not_forked_do_not_start_sage(method, tmp_path):
    setting = f"import multiprocessing; multiprocessing.set_start_method({method!r}, force=True)"
    (tmp_path / "sitecustomize.py").write_text(setting)
    for name in "sage", "passagemath_graphs":
        (tmp_path / f"{name}.py").write_text("raise SystemExit('Sage was started')")
    path = os.pathsep.join([str(tmp_path), ENVIRONMENT["PYTHONPATH"]])
    result = run(*COMMAND, "-j2", stdin=LINES.encode(), PYTHONPATH=path)
    assert (result.returncode, result.stdout, result.stderr) == (0, ROWS, b"")


@any_jobs
def test_a_lack_of_memory_is_one_line(jobs):
    limited = "sh", "-c", 'ulimit -v 600000; exec "$@"', "sh"
    result = run(*limited, *COMMAND, jobs, stdin=b"Bg\n:~~??eHY?\nBw\n")
    assert (result.returncode, result.stdout) == (1, b"Bg\t2\n")
    assert result.stderr == b"sage-tollhull: <stdin>:2: there is not enough memory for this graph\n"


def test_workers_end_with_the_command():
    with start("--jobs=2") as process:
        process.stdin.write(b"Bg\n")
        process.stdin.flush()
        assert process.stdout.readline() == b"Bg\t2\n"
        process.kill()
        assert process.communicate(timeout=60)[0] == b""  # a worker would hold the pipe open


@any_jobs
def test_a_closed_pipe_ends_it_quietly(tmp_path, seven, jobs):
    path = tmp_path / "many.g6"
    path.write_bytes(seven * 100)
    with start(jobs, path) as process:
        assert process.stdout.readline()
        process.stdout.close()
        assert (process.wait(60), process.stderr.read()) == (141, b"")


def test_progress_goes_to_a_terminal():
    screen, terminal = pty.openpty()
    with start(stderr=terminal) as process:
        assert process.communicate(LINES.encode(), timeout=60)[0] == ROWS
    assert b"4 graphs" in os.read(screen, 1000)
    os.close(screen)
    os.close(terminal)


def test_both_convexities_side_by_side(answered):
    columns = "--columns=hull-number,weakly-hull-number,order"
    names = b"graph\thull-number\tweakly-hull-number\torder\n"
    assert answered(b"CF\n CF", "--header", columns) == names + b"CF\t3\t2\t4\n" * 2
    assert answered(b"", "--header", columns) == names
    assert (
        answered(b"CF", "--header", "--weakly", "--count") == b"weakly-hull-number\tcount\n2\t1\n"
    )


def test_an_earlier_test_keeps_a_graph_from_a_limit(answered, on_file):
    line = graphs.LadderGraph(501).sparse6_string().encode()
    test = "--where=order > 1000 or convexity-number > 0"
    assert answered(line, test, "--count", "--columns=order") == b"1002\t1\n"
    assert "limit is 1000" in on_file(line, "--where=convexity-number>0")[2]


@any_jobs
def test_graphs_only_feeds_other_programs(jobs, answered):
    six = run(nauty("geng"), "-cq", "6").stdout
    kept = answered(six, jobs, "--graphs-only", "--where=hull-number >= 4")
    assert set(kept.split()) <= set(six.split())
    assert [Graph(line).toll_hull_number() >= 4 for line in kept.decode().split()] == [True] * 21
    assert b" 21 graphs altogether" in run(nauty("countg"), stdin=kept).stdout
    table = b'g6,n\n:Bd,3\n"Bw",3\n'
    assert answered(table, jobs, "--graphs-only") == b":Bd\nBw\n"


def test_the_version_names_the_kernel(answered):
    kind = "interpreted" if _kernel.graph.__file__.endswith(".py") else "compiled"
    assert answered(b"", "--version").decode() == f"sage-tollhull {__version__} ({kind} kernel)\n"


@pytest.mark.slow
@pytest.mark.parametrize(
    ("jobs", "trap", "number", "status"),
    [
        ("-j1", "trap '' HUP;", signal.SIGHUP, 0),
        ("-j2", "trap '' HUP;", signal.SIGHUP, 0),
        ("-j1", "", signal.SIGHUP, -signal.SIGHUP),
        ("-j1", "", signal.SIGALRM, -signal.SIGALRM),
        ("-j1", "", signal.SIGINT, 130),
    ],
)
def test_status_zero_means_that_all_was_answered(jobs, trap, number, status):
    """This graph makes the command start Sage, which has its own ideas about signals."""
    line = Graph(doubled_cycle(70)[0]).sparse6_string().encode() + b"\n"
    shell = ["sh", "-c", f'{trap} exec "$@"', "sh", *COMMAND, jobs, "--columns=convexity-number"]
    streams = {"stdin": PIPE, "stdout": PIPE, "stderr": PIPE, "bufsize": 0}
    with Popen(shell, env=ENVIRONMENT, **streams) as process:
        process.stdin.write(line)
        assert process.stdout.readline().endswith(b"\t4\n")
        process.send_signal(number)
        rows, message = process.communicate(line * 3, timeout=60)
    assert (process.returncode, message) == (status, b"") and (status or rows.count(b"\n") == 3)


@pytest.mark.parametrize("unbuffered", ["", "1"])
@pytest.mark.parametrize(
    "rest", [">/dev/full", "--count -j2 >/dev/full", "<&-", "-j2 <&-", ">&-", "-j2 >&- <&-"]
)
def test_a_stream_that_fails_is_one_line(rest, unbuffered):
    shell = "sh", "-c", f'exec "$@" {rest}', "sh"
    result = run(*shell, *COMMAND, stdin=b"Bw\n", PYTHONUNBUFFERED=unbuffered)
    assert result.returncode == 1 and re.fullmatch(b"sage-tollhull: .*\n", result.stderr)


@pytest.mark.parametrize("rest", ["2>&-", "2>/dev/full"])
def test_the_status_needs_no_standard_error(rest):
    for stdin, status in (b"Bw\n", 0), (b"Bw\nB\n", 1):
        result = run(
            "sh", "-c", f'exec "$@" {rest}', "sh", *COMMAND, stdin=stdin, PYTHONUNBUFFERED=""
        )
        assert (result.returncode, result.stdout) == (status, b"Bw\t3\n")
