r"""
The conditions of ``--where``

A condition compares sums and products of columns and integers, and joins such
comparisons by ``and``, ``or`` and ``not``. Precedence, chains and the order of
evaluation are Python's. The text is parsed here, and never given to Python.

EXAMPLES::

    sage: from sage_tollhull._command.conditions import condition, value
    sage: sizes = {'vertices': 5, 'convex-set': 4}
    sage: value(condition('convexity-number = order-1', False), lambda kind, weakly: sizes[kind])
    True
"""

from __future__ import annotations

import re
from collections.abc import Callable
from operator import add, eq, ge, gt, le, lt, mul, ne, sub
from typing import NamedTuple, Union

from .columns import COLUMNS, WEAKLY, Column, column

#: The most brackets, signs and ``not`` that may be nested.
DEPTH_LIMIT = 50

_RELATIONS = {"<": lt, "<=": le, "=": eq, "==": eq, "!=": ne, ">=": ge, ">": gt}
_ARITHMETIC = {"+": add, "-": sub, "*": mul}
_LOGIC = ("or", "and", "not")

# The operators from the loosest to the tightest. Those of two levels are prefix operators.
_LEVELS = [["or"], ["and"], ["not"], list(_RELATIONS), ["+", "-"], ["*"], ["+", "-"]]
_NOT, _SIGN = 2, 6

# Known names come first, so that "order-1" is three tokens.
_NAME = rf"(?:{WEAKLY})?(?:{'|'.join(COLUMNS)})\b"
_TOKEN = re.compile(rf"{_NAME}|(?:and|or|not)\b|[0-9]+|[^\W\d][\w-]*|[<>=!]+|\S")


class Chain(NamedTuple):
    r"""
    Some ``operands`` with ``operators`` of one level between them, or ``not`` before one.

    EXAMPLES::

        sage: from sage_tollhull._command.conditions import condition
        sage: condition('1 < 2 <= 3', False)
        Chain(operators=['<', '<='], operands=[1, 2, 3])
    """

    operators: list[str]
    operands: list[Term]


Term = Union[int, Column, Chain]  # noqa: UP007


def _expect(term: Term, test: bool, where: str) -> Term:
    r"""
    Return ``term``, which must be a comparison if ``test`` is set, and a number otherwise.

    Python would take a number for a truth value, and so find ``order = 2 or 3`` always true.

    EXAMPLES::

        sage: from sage_tollhull._command.conditions import condition
        sage: condition('order = 2 or 3', False)  # indirect doctest
        Traceback (most recent call last):
        ...
        ValueError: in the test 'order = 2 or 3': a comparison is needed beside 'or', not a number
    """
    if test != (isinstance(term, Chain) and term.operators[0] not in _ARITHMETIC):
        needed, found = ("a comparison", "a number") if test else ("a number", "a comparison")
        raise ValueError(f"{needed} is needed {where}, not {found}")
    return term


def _atom(tokens: list[str], weakly: bool, depth: int) -> Term:
    r"""
    Take an integer, a column or a term in brackets off the end of ``tokens``.

    EXAMPLES::

        sage: from sage_tollhull._command.conditions import _atom
        sage: _atom(['', ')', '7', '('], False, 0)
        7
    """
    token = tokens.pop()
    if token == "(":
        term = _term(tokens, weakly, depth + 1, 0)
        if tokens.pop() != ")":
            raise ValueError("a bracket is not closed, or an operator is missing in it")
        return term
    if re.fullmatch("[0-9]+", token):
        return int(token)
    if token[:1].isalpha() and token not in _LOGIC:
        return column(token, weakly)
    place = repr(token) if token else "the end"
    raise ValueError(f"a column or an integer is missing before {place}")


def _term(tokens: list[str], weakly: bool, depth: int, level: int) -> Term:
    r"""
    Take a term off the end of ``tokens``, up to an operator that is looser than ``level``.

    EXAMPLES::

        sage: from sage_tollhull._command.conditions import _term
        sage: _term(['', '3', '*', '2', '+', '1'], False, 0, 0)
        Chain(operators=['+'], operands=[1, Chain(operators=['*'], operands=[2, 3])])
    """
    if depth > DEPTH_LIMIT:
        raise ValueError(f"it is nested too deeply; the limit is {DEPTH_LIMIT}")
    if level == len(_LEVELS):
        return _atom(tokens, weakly, depth)
    operators = []
    operands: list[Term] = []
    if level in (_NOT, _SIGN) and tokens[-1] in _LEVELS[level]:
        operators.append(tokens.pop())
        if level == _SIGN:  # -x is 0 - x
            operands.append(0)
        operands.append(_term(tokens, weakly, depth + 1, level))
    else:
        operands.append(_term(tokens, weakly, depth, level + 1))
        while level not in (_NOT, _SIGN) and tokens[-1] in _LEVELS[level]:
            operators.append(tokens.pop())
            operands.append(_term(tokens, weakly, depth, level + 1))
    if not operators:
        return operands[0]
    for operand in operands:
        _expect(operand, operators[0] in _LOGIC, f"beside {operators[0]!r}")
    return Chain(operators, operands)


def condition(text: str, weakly: bool) -> Term:
    r"""
    Return the condition that ``text`` states, or raise a ``ValueError``.

    EXAMPLES::

        sage: from sage_tollhull._command.conditions import condition
        sage: condition('order / 2 > 1', False)
        Traceback (most recent call last):
        ...
        ValueError: in the test 'order / 2 > 1': '/' is not supported; the operators are ...
    """
    tokens = ["", *reversed(_TOKEN.findall(text))]
    try:
        term = _term(tokens, weakly, 0, 0)
        if tokens[-1] == ")":
            raise ValueError("a closing bracket has no opening bracket")
        if tokens[-1]:
            choices = " ".join([*_ARITHMETIC, *_RELATIONS, "and", "or"])
            raise ValueError(f"{tokens[-1]!r} is not supported; the operators are {choices}")
        return _expect(term, True, "for a test")
    except ValueError as error:
        shown = text if len(text) < 80 else text[:60] + "..."
        raise ValueError(f"in the test {shown!r}: {error}") from None


def value(term: Term, size: Callable[[str, bool], int]) -> int:
    r"""
    Return the value of ``term`` for a graph whose sets have the sizes ``size(kind, weakly)``.

    A column is computed only if its value matters, so a cheap test can spare a costly one.

    EXAMPLES::

        sage: from sage_tollhull._command.conditions import condition, value
        sage: value(condition('2 - 3 - 4 < 2 * -2 or order > 0', False), None)
        True
    """
    if isinstance(term, int):
        return term
    if isinstance(term, Column):
        return size(term.kind, term.weakly)
    values = (value(operand, size) for operand in term.operands)
    if term.operators[0] == "or":
        return any(values)
    if term.operators[0] == "and":
        return all(values)
    left = next(values)
    if term.operators[0] == "not":
        return not left
    for name, right in zip(term.operators, values, strict=True):
        if name in _ARITHMETIC:
            left = _ARITHMETIC[name](left, right)
        elif _RELATIONS[name](left, right):
            left = right
        else:
            return False
    return left if term.operators[0] in _ARITHMETIC else True
