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


def sweeps(options):
    order = 10 if options.n >= 100_000 else 9
    with TemporaryDirectory() as folder:
        path = generated(folder, order)
        where = "--where=toll-number>hull-number"
        jobs = {
            "geng -c": (None, job(nauty("geng"), "-cq", str(order))),
            "countg --k": (None, job(nauty("countg"), "-q", "--k", path)),
            "--count": (1.5, command("--count", path)),
            "a row for each graph": (3, command(path)),
            "--count, toll-number": (3, command("--count", "--columns=toll-number", path)),
            "--where, toll-number": (3, command(where, path)),
            "--count --jobs 2": (None, command("--count", "-j2", path)),
            "rows, --jobs 2": (None, command("-j2", path)),
        }
        times = side_by_side(*(each for _, each in jobs.values()), rounds=5)
        heading(f"The connected graphs of order {order}, over geng", "time", "ratio")
        for (name, (target, _)), seconds in zip(jobs.items(), times, strict=True):
            ratio = seconds / times[0]
            row(
                name, f"{seconds:.2f} s", against(target, ratio, name) if target else f"{ratio:.2f}"
            )
        for name, one, two in ("--count", times[2], times[6]), ("rows", times[3], times[7]):
            row(f"{name}, 2 jobs over 1", "", against(1 / 1.5, two / one, f"{name} --jobs 2"))

        path = generated(folder, order - 1)
        heading(f"The general path on order {order - 1}", "for each graph", "over --count")
        for arguments in [], ["--columns=toll-number"], ["--columns=convexity-number"]:
            for weakly in [], ["--weakly"]:
                if weakly or "convexity" in str(arguments):
                    seconds = side_by_side(command("--count", *arguments, *weakly, path), rounds=1)
                    each = seconds[0] / CONNECTED[order - 1]
                    name = " ".join(arguments + weakly).removeprefix("--columns=")
                    row(name, f"{1e6 * each:.0f} µs", f"{each * CONNECTED[order] / times[2]:.0f}")

        path = Path(folder, "long.g6")
        job(nauty("genrang"), "-q", "-S1", "-g", "-r4", "10000", "1", path)()
        piped = '"$0" -qs "$1" | "$2" -m sage_tollhull'
        copied = job("sh", "-c", piped, nauty("copyg"), path, sys.executable)
        direct, through = side_by_side(command(path), copied)
        heading("One graph6 line of 8 MB, over the same through copyg -s", "time", "ratio")
        row("10,000 vertices", f"{direct:.2f} s", against(1, direct / through, "a long line"))
