"""The command against nauty's programs."""

import sys
from functools import partial
from pathlib import Path
from subprocess import DEVNULL, check_output, run
from tempfile import TemporaryDirectory

from ..processes import ENVIRONMENT, nauty
from .measure import side_by_side
from .report import against, heading, row

CONNECTED = {8: 11_117, 9: 261_080, 10: 11_716_571}

# Ways to write a list of graphs: the header, and the row for graph number i.
FORMS = {
    "CR LF": ("", "{graph}\r\n"),
    "a trailing space": ("", "{graph} \n"),
    "networkx's prefix": ("", ">>graph6<<{graph}\n"),
    "a comment on each line": ("", "{graph} # graph {i}\n"),
    "a quoted cell": ("", '"{graph}"\n'),
    "TSV, first column": ("", "{graph}\t{i}\n"),
    "CSV of pandas": (",graph6,order\n", "{i},{graph},9\n"),
    "CSV of R": ('"","graph6","order"\n', '"{i}","{graph}",9\n'),
    "line breaks in cells": ("graph6,order\r\n", '">>graph6<<{graph}\n",9\r\n'),
}


def job(*command):
    cached = ENVIRONMENT | {"PYTHONDONTWRITEBYTECODE": ""}  # as for an installed package
    return partial(run, command, stdout=DEVNULL, env=cached, check=True)


def command(*arguments):
    return job(sys.executable, "-m", "sage_tollhull", *arguments)


def generated(folder, order):
    path = Path(folder, f"{order}.g6")
    job(nauty("geng"), "-cq", str(order), path)()
    counts = check_output([sys.executable, "-m", "sage_tollhull", "--count", path], env=ENVIRONMENT)
    assert sum(map(int, counts.split()[1::2])) == CONNECTED[order]
    return path


def compare(title, jobs, rounds):
    """Time the jobs, each of which has a target or none, against the first; return the times."""
    seconds = side_by_side(*(each for _, each in jobs.values()), rounds=rounds)
    times = dict(zip(jobs, seconds, strict=True))
    heading(title, "time", "ratio")
    for name, (target, _) in jobs.items():
        ratio = times[name] / seconds[0]
        cell = against(target, ratio, name) if target else f"{ratio:.2f}"
        row(name, f"{times[name]:.2f} s", cell)
    return times


def counted(column, path):
    return command("--count", f"--columns={column}", path)


def compare_forms(folder):
    """Time the same graphs in each of the ``FORMS`` against the bare list."""
    paths = {"bare list": generated(folder, 9)}
    graphs = paths["bare list"].read_text().split()
    for name, (header, form) in FORMS.items():
        rows = [form.format(graph=graph, i=i) for i, graph in enumerate(graphs)]
        paths[name] = Path(folder, name)
        paths[name].write_text(header + "".join(rows), newline="")
    for title, options in ("rows", []), ("--count", ["--count"]):
        jobs = {
            name: (8 if name in FORMS else None, command(*options, path))
            for name, path in paths.items()
        }
        compare(f"Tables of the connected graphs of order 9, {title}, over the bare list", jobs, 3)


def sweeps(options):
    order = 10 if options.n >= 100_000 else 9
    with TemporaryDirectory() as folder:
        compare_forms(folder)

        path, other = generated(folder, order), Path(folder, "other")
        where = "--where=toll-number>hull-number"
        jobs = {
            "geng -c": (None, job(nauty("geng"), "-cq", str(order))),
            "countg --k": (None, job(nauty("countg"), "-q", "--k", path)),
            "--count": (1, command("--count", path)),
            "rows": (3, command(path)),
            "toll-number": (3, counted("toll-number", path)),
            "weakly-hull-number": (1.5, counted("weakly-hull-number", path)),
            "weakly-toll-number": (3, counted("weakly-toll-number", path)),
            "convexity-number": (4, counted("convexity-number", path)),
            "weakly-convexity-number": (5, counted("weakly-convexity-number", path)),
            "--where, toll-number": (3, command(where, "--graphs-only", path)),
            "--count, 2 jobs": (None, command("--count", "-j2", path)),
            "rows, 2 jobs": (None, command("-j2", path)),
        }
        times = compare(f"The connected graphs of order {order}, over geng", jobs, 3)
        for name in "--count", "rows":
            ratio = times[f"{name}, 2 jobs"] / times[name]
            row(f"{name}, 2 jobs over 1", "", against(1 / 1.5, ratio, f"{name} --jobs 2"))

        for what in f"order {order}", f"trees of order {2 * order}":
            if "trees" in what:
                job(nauty("gentreeg"), "-q", str(2 * order), other)()
                job(nauty("copyg"), "-qg", other, path)()
            else:
                job(nauty("copyg"), "-qs", path, other)()
            jobs = {
                "graph6": (None, command("--count", path)),
                "sparse6": (2.5, command("--count", other)),
            }
            compare(f"The two formats, {what}", jobs, 3)

        cubic = job(nauty("genrang"), "-q", "-S1", "-r3", "36", str(options.n), path)
        jobs = {
            "genrang": (None, cubic),
            "convexity-number, cubic": (10, counted("convexity-number", path)),
        }
        compare(f"{options.n:,} cubic graphs of order 36", jobs, 3)

        path = Path(folder, "long.g6")
        job(nauty("genrang"), "-q", "-S1", "-g", "-r4", "10000", "1", path)()
        piped = '"$0" -qs "$1" | "$2" -m sage_tollhull'
        copied = job("sh", "-c", piped, nauty("copyg"), path, sys.executable)
        direct, through = side_by_side(command(path), copied)
        heading("One graph6 line of 8 MB, over the same through copyg -s", "time", "ratio")
        row("10,000 vertices", f"{direct:.2f} s", against(1, direct / through, "a long line"))
