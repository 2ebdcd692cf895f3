r"""
Sets of vertices, written as in mathematics

A label is the user's text. It is never read as a formula or as a command, in
LaTeX, in a notebook's MathJax or in a picture.

EXAMPLES::

    sage: from sage_tollhull._interface.notation import latex_of_set
    sage: print(latex_of_set([0, (1, 2), 'a_1']))
    \{0, (1, 2), \text{a}\_\text{1}\}
"""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterable
from numbers import Integral

# LaTeX and MathJax differ on what \text may contain, but they agree on these in a formula.
_IN_A_FORMULA = {c: "\\" + c for c in "#$%&_{}"} | {c: f"{{{c}}}" for c in "<>|"}
_IN_A_FORMULA |= {"\\": r"{\backslash}", "^": r"{\hat{\ }}", "~": r"{\sim}"}

_IN_TEXT = {c: "\\" + c for c in "#%&_{}"} | {
    "$": r"\textdollar{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
}


def latex_text(text: str) -> str:
    r"""
    Return what makes LaTeX print ``text``, outside a formula.

    EXAMPLES::

        sage: from sage_tollhull._interface.notation import latex_text
        sage: print(latex_text(r'50% \input'))
        50\% \textbackslash{}input
    """
    return text.translate(str.maketrans(_IN_TEXT))


def _latex_of_label(label: Hashable) -> str:
    r"""
    Return a formula for ``label``: integers, tuples and sets as such, and all else as text.

    EXAMPLES::

        sage: from sage_tollhull._interface.notation import _latex_of_label
        sage: print(_latex_of_label((-1, 'x y', '$')))
        (-1, \text{x y}, \$)
    """
    if isinstance(label, Integral) and not isinstance(label, bool):
        return str(int(label))
    if isinstance(label, tuple):
        return "(" + ", ".join(map(_latex_of_label, label)) + ")"
    if isinstance(label, frozenset):
        return r"\{" + ", ".join(sorted(map(_latex_of_label, label))) + r"\}"
    text = re.sub(r"[\s\0-\37\177]", " ", str(label))
    pieces = re.split(f"([{re.escape(''.join(_IN_A_FORMULA))}])", text)
    return "".join(_IN_A_FORMULA.get(piece, rf"\text{{{piece}}}") for piece in pieces if piece)


def latex_of_set(labels: Iterable[Hashable]) -> str:
    r"""
    Return a formula for the set of ``labels``, in their order.

    EXAMPLES::

        sage: from sage_tollhull._interface.notation import latex_of_set
        sage: print(latex_of_set([2, 3]), latex_of_set([]))
        \{2, 3\} \emptyset
    """
    written = list(map(_latex_of_label, labels))
    return r"\{" + ", ".join(written) + r"\}" if written else r"\emptyset"


class VertexSet(frozenset[Hashable]):
    r"""
    A frozenset of vertices that ``latex`` writes in braces, in the order of their ``positions``.

    In every other way it is a plain frozenset.

    EXAMPLES::

        sage: import sage_tollhull
        sage: graphs.PathGraph(5).minimum_toll_hull_sets()[0]
        frozenset({0, 4})
    """

    __slots__ = ("positions",)
    positions: dict[Hashable, int]

    def _latex_(self) -> str:
        r"""
        Return ``self`` as a formula.

        EXAMPLES::

            sage: import sage_tollhull
            sage: latex(graphs.PathGraph(5).minimum_toll_hull_sets()[0])
            \{0, 4\}
        """
        return latex_of_set(sorted(self, key=self.positions.__getitem__))

    def __reduce__(self) -> tuple[type, tuple[list[Hashable]]]:
        r"""
        Return the data of a plain frozenset, so that a saved set opens without this package.

        TESTS::

            sage: import sage_tollhull
            sage: type(loads(dumps(Graph(1).toll_convex_sets()[1]))) is frozenset
            True
        """
        return frozenset, (list(self),)


VertexSet.__name__ = "frozenset"  # Python prints a set with the name of its class


def text_of_set(labels: Iterable[Hashable], width: int) -> str:
    r"""
    Return the set of ``labels`` as plain text, in lines of about ``width`` letters.

    EXAMPLES::

        sage: from sage_tollhull._interface.notation import text_of_set
        sage: print(text_of_set([(0, 0), (0, 1), (1, 1)], 16))
        {(0, 0), (0, 1),
        (1, 1)}
    """
    lines: list[str] = []
    for label in map(str, labels):
        if lines and len(lines[-1]) + len(label) < width:
            lines[-1] += ", " + label
        else:
            lines.append(label)
    return "{" + ",\n".join(lines) + "}" if lines else "∅"
