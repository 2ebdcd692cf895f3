"""Fresh Python processes that import the same copy of the package as the tests."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import sage_tollhull

ROOT = Path(__file__).parent.parent
PACKAGE = Path(sage_tollhull.__file__).parent
ENVIRONMENT = os.environ | {"PYTHONPATH": str(PACKAGE.parent)}


def run(*command, stdin=b"", cwd=None, **variables):
    return subprocess.run(
        list(map(str, command)),
        input=stdin,
        capture_output=True,
        env=ENVIRONMENT | variables,
        cwd=cwd,
        timeout=1200,
    )


def python(code, *flags, **variables):
    """Return what ``code`` prints."""
    result = run(sys.executable, *flags, "-c", code, **variables)
    assert result.returncode == 0, result.stderr.decode()
    return result.stdout.decode()


def nauty(program):
    """Return the path of one of nauty's programs."""
    try:
        from sage.features.nauty import NautyExecutable
    except ImportError:  # Sage 9.5
        return shutil.which(program) or shutil.which(f"nauty-{program}")
    return NautyExecutable(program).absolute_filename()
