"""Sage's own runner on the docstrings, the manual and the README."""

import ast
import re
import shutil
import sys
import textwrap
from importlib.util import find_spec
from pathlib import Path

import pytest

from .processes import PACKAGE, ROOT, run
from .sage_names import LATEX_SETS_PICTURES

SAGE = shutil.which("sage", path=Path(sys.executable).parent) or "sage"
RUNNER = [sys.executable, "-m", "sage.doctest"]
if find_spec("passagemath_graphs"):
    RUNNER.append("--environment=passagemath_graphs")
elif not find_spec("sage.doctest.__main__"):  # Sage 9.5
    RUNNER = [SAGE, "-t"]
MODULES = sorted(set(PACKAGE.rglob("*.py")) - {PACKAGE / "__main__.py"})


def check_doctests(paths, directory, *options):
    """Every example passes. The runner is content to skip a file, so each must report some."""
    result = run(*RUNNER, "--force-lib", *options, *paths, cwd=directory)
    output = result.stdout.decode()
    assert result.returncode == 0, output + result.stderr.decode()
    for path in paths:
        folder = PACKAGE if path.is_relative_to(PACKAGE) else path.parent
        name = re.escape(str(path.relative_to(folder)))
        count = re.search(rf"\b{name}\n\s+\[(\d+) tests?,", output)
        assert count and int(count[1]) > 0, f"no example ran in {path.name}\n{output}"


def test_docstrings(tmp_path):
    check_doctests(MODULES, tmp_path)


def test_manual_and_readme(tmp_path):
    blocks = re.findall(r"```\w*\n(sage: .*?)```", (ROOT / "README.md").read_text(), re.DOTALL)
    readme = tmp_path / "readme.rst"
    readme.write_text("".join(f"::\n\n{textwrap.indent(block, '    ')}\n" for block in blocks))
    pages = [page for page in sorted((ROOT / "doc").glob("*.rst")) if " sage: " in page.read_text()]
    assert pages
    optional = ["--optional=sage,pdflatex"] if LATEX_SETS_PICTURES else []
    check_doctests([*pages, readme], tmp_path, *optional)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("text", "complaint"),
    [("No example.\n", "no example ran"), ("::\n\n    sage: 1 + 1\n    3\n", "Failed example")],
)
def test_a_run_without_examples_fails_like_a_wrong_one(tmp_path, text, complaint):
    page = tmp_path / "page.rst"
    page.write_text(text)
    with pytest.raises(AssertionError, match=complaint):
        check_doctests([page], tmp_path)


def test_every_function_that_python_can_call_has_a_doctest():
    """A function that its .pxd file declares with cdef is exempt, since only C can call it."""
    checked, missing = 0, []
    for path in MODULES:
        types = path.with_suffix(".pxd")
        declarations = types.read_text() if types.exists() else ""
        exempt = re.findall(r"^ *cdef [^(\n]*?(\w+)\(", declarations, re.MULTILINE)
        for definition in definitions(ast.parse(path.read_text())):
            if definition.name not in exempt:
                checked += 1
                if not has_an_example(definition):
                    missing.append(f"{path.name}: {definition.name}")
    assert checked > 300 and missing == []


def definitions(scope):
    """Yield the classes, functions and methods of a module, but no function inside a function."""
    for node in scope.body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            yield node
        if isinstance(node, ast.ClassDef):
            yield from definitions(node)


def has_an_example(definition):
    """As for ``sage -coverage``, an example that does not name its function must say so."""
    _, prompt, examples = (ast.get_docstring(definition) or "").partition("sage: ")
    if isinstance(definition, ast.ClassDef) or definition.name.startswith("_"):
        return bool(prompt)
    return definition.name in examples or "indirect doctest" in examples
