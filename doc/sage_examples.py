"""A Sphinx extension for Sage's examples: it colors them, draws them, and hides TESTS blocks."""

import re
from importlib.util import find_spec
from pathlib import Path

from docutils.parsers.rst.directives.images import Image
from pygments.lexer import RegexLexer, bygroups, using
from pygments.lexers.python import PythonLexer
from pygments.token import Generic
from sage.repl.preparse import preparse
from sphinx.application import Sphinx

SAGE = "passagemath_graphs" if find_spec("passagemath_graphs") else "sage.all"


class SageLexer(RegexLexer):
    tokens = {
        "root": [
            (r"(sage: |\.\.\.\.: )(.*\n)", bygroups(Generic.Prompt, using(PythonLexer))),
            (r".*\n", Generic.Output),
        ]
    }


class Picture(Image):
    """``.. picture:: name`` runs the page's examples so far, and shows what the last one draws."""

    def run(self) -> list:
        environment = self.state.document.settings.env
        page = Path(environment.doc2path(environment.docname)).read_text().splitlines()
        examples = re.findall(r"^ +(?:sage|\.{4}): (.*)", "\n".join(page[: self.lineno]), re.M)
        names: dict = {}
        exec(f"from {SAGE} import *", names)
        exec(preparse("\n".join(examples[:-1])), names)
        name = f"_pictures/{self.arguments[0]}.svg"
        path = Path(environment.srcdir, name)
        path.parent.mkdir(exist_ok=True)
        eval(preparse(examples[-1]), names).save(str(path))
        self.arguments = [name]
        return super().run()


def trim(app: Sphinx, what: str, name: str, obj: object, options: object, lines: list) -> None:
    """Drop a module's title, and the last blocks of a docstring: its references and its tests.

    The reference lists all sources once, at its end.
    """
    if what == "module":
        del lines[0]
    for i, line in enumerate(lines):
        if line.startswith(("REFERENCES:", "TESTS:")):
            del lines[i:]
            break


def setup(app: Sphinx) -> None:
    app.add_lexer("sage", SageLexer)
    app.add_directive("picture", Picture)
    app.connect("autodoc-process-docstring", trim)
