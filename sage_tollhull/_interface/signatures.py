r"""
The arguments of the public functions

Python takes any object for true or false, so a misplaced argument could silently
give a wrong answer. Every public function is therefore wrapped by
:func:`checks_arguments`, which refuses such a call and shows the likely one.

EXAMPLES::

    sage: import sage_tollhull
    sage: graphs.StarGraph(5).toll_hull_number('weakly')
    Traceback (most recent call last):
    ...
    TypeError: value_only must be True or False, not 'weakly'; try toll_hull_number(weakly=True)
"""

from __future__ import annotations

import inspect
import reprlib
from collections.abc import Callable, Iterable
from functools import update_wrapper
from typing import Any, TypeVar, cast

from .labels import ArgumentError, snapshot

F = TypeVar("F", bound=Callable[..., Any])

_BOOLEAN_OPTIONS = "value_only", "certificate", "weakly", "verbose"
_WORDS = {"true": True, "yes": True, "false": False, "no": False}


def show_true_signature(function: Any) -> None:
    r"""
    Tell Sage's ``?`` the signature of ``function``.

    Left to itself, Sage drops the defaults of keyword-only arguments, and so
    shifts the other defaults to the wrong names.

    EXAMPLES::

        sage: from sage.misc.sageinspect import sage_getdef
        sage: from sage_tollhull._interface.signatures import show_true_signature
        sage: def f(value_only=True, *, weakly=False): pass
        sage: show_true_signature(f); sage_getdef(f)
        '(value_only=True, *, weakly=False)'
    """
    spec = inspect.getfullargspec(inspect.unwrap(function))._replace(annotations={})
    function._sage_argspec_ = lambda: spec


def _example(name: str, given: list[Any], keyword: str) -> str:
    r"""
    Return a call of the function ``name`` with the arguments ``given`` and a ``keyword``.

    EXAMPLES::

        sage: from sage_tollhull._interface.signatures import _example
        sage: _example('toll_hull', [list(range(100))], 'weakly=True')
        'toll_hull([0, 1, 2, 3, 4, 5, ...], weakly=True)'
    """
    return f"{name}({', '.join([*map(reprlib.repr, given), keyword])})"


def _check_set(name: str, G: Any, given: list[Any], most: int) -> None:
    r"""
    Refuse more than ``most`` vertices that are ``given`` one by one, in place of a set.

    EXAMPLES::

        sage: import sage_tollhull
        sage: graphs.HouseGraph().is_toll_convex(0, 4)  # indirect doctest
        Traceback (most recent call last):
        ...
        ArgumentError: is_toll_convex takes the vertices as one set; call is_toll_convex([0, 4])
    """
    vertices = [each for each in given if not isinstance(each, bool)]  # True equals the vertex 1
    if len(vertices) > most and not isinstance(given[0], list | set):
        labeled = snapshot(G)
        if all(each in labeled for each in vertices):
            raise ArgumentError(f"{name} takes the vertices as one set; call {name}({vertices!r})")


def _check_last(name: str, G: Any, given: list[Any], parameter: str | None) -> None:
    r"""
    Refuse a last argument that is meant for ``weakly``, but stands for another ``parameter``.

    The ``parameter`` is ``None`` if more arguments are ``given`` than the function takes.

    EXAMPLES::

        sage: import sage_tollhull
        sage: graphs.HouseGraph().toll_walk(0, 4, True)  # indirect doctest
        Traceback (most recent call last):
        ...
        ArgumentError: True needs a keyword, as in toll_walk(0, 4, weakly=True)
    """
    last = given[-1]
    is_option = isinstance(last, bool) or (isinstance(last, str) and last == "weakly")
    if is_option and parameter in ("S", "v", "through", None):
        labeled = snapshot(G)
        is_vertex = any(type(v) is type(last) and v == last for v in labeled.labels)
        if not is_vertex and not (parameter == "v" and given[0] in labeled):
            call = _example(name, given[:-1], f"weakly={bool(last)}")
            raise ArgumentError(f"{last!r} needs a keyword, as in {call}")


def _check_booleans(name: str, parameters: list[str], values: dict[str, Any]) -> None:
    r"""
    Refuse any boolean option among ``values`` that is neither a truth value nor a number.

    ``parameters`` names all the arguments that the function ``name`` takes.

    EXAMPLES::

        sage: import sage_tollhull
        sage: graphs.HouseGraph().toll_hull([0, 4], weakly='no')  # indirect doctest
        Traceback (most recent call last):
        ...
        TypeError: weakly must be True or False, not 'no'; try toll_hull([0, 4], weakly=False)
    """
    for option, value in values.items():
        is_boolean = hasattr(value, "__bool__") and not isinstance(value, Iterable)
        if is_boolean or option not in _BOOLEAN_OPTIONS or option not in parameters:
            continue
        word = value if isinstance(value, str) else ""
        meant = word if word in _BOOLEAN_OPTIONS and word in parameters else option
        truth = _WORDS.get(word.lower(), meant != "value_only")  # otherwise not the default
        keyword = "algorithm='atoms'" if word == "atoms" else f"{meant}={truth}"
        call = _example(name, [values[key] for key in ("u", "v", "S") if key in values], keyword)
        if option == "certificate" and "S" in values and not word:
            call = f"{name}(S), with all the vertices in one list S"
        raise TypeError(f"{option} must be True or False, not {reprlib.repr(value)}; try {call}")


def checks_arguments(function: F) -> F:
    r"""
    Return the public ``function``, with the checks of this module before each call.

    EXAMPLES::

        sage: import sage_tollhull
        sage: graphs.HouseGraph().minimum_toll_sets(weakly=True)  # indirect doctest
        Traceback (most recent call last):
        ...
        TypeError: minimum_toll_sets is not offered for weakly toll convexity
    """
    name, spec = function.__name__, inspect.getfullargspec(function)
    positional, parameters = spec.args[1:], spec.args + spec.kwonlyargs  # the first is the graph

    def check(arguments: tuple[Any, ...], options: dict[str, Any]) -> None:
        if "weakly" in options and "weakly" not in parameters:
            raise TypeError(f"{name} is not offered for weakly toll convexity")
        given = list(arguments[1:])
        if given and "S" in parameters:
            _check_set(name, arguments[0], given, most=2 if "v" in parameters else 1)
        if given and "weakly" in parameters:
            parameter = positional[len(given) - 1] if len(given) <= len(positional) else None
            _check_last(name, arguments[0], given, parameter)
        _check_booleans(name, parameters, dict(zip(positional, given, strict=False)) | options)

    def checked(*arguments: Any, **options: Any) -> Any:
        check(arguments, options)
        return function(*arguments, **options)

    # Sage's ? reads the name of the file from the code object, and does not unwrap.
    file, line = function.__code__.co_filename, function.__code__.co_firstlineno
    checked.__code__ = checked.__code__.replace(co_filename=file, co_firstlineno=line)
    show_true_signature(update_wrapper(checked, function))
    return cast(F, checked)
