"""The command as a process, and a few lines with their answers."""

import sys

from ..processes import run

COMMAND = [sys.executable, "-m", "sage_tollhull"]
LINES = "Bg\nF?qbw\n:Fa@x^\nK~{WwKF?W?_L\n"
ROWS = b"Bg\t2\nF?qbw\t2\n:Fa@x^\t7\nK~{WwKF?W?_L\t4\n"


def sweep(*arguments, stdin=b""):
    result = run(*COMMAND, *arguments, stdin=stdin)
    assert (result.returncode, result.stderr) == (0, b"")
    return result.stdout
