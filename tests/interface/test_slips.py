"""A misplaced argument raises an error that shows the likely call, and never gives an answer."""

import inspect
import pickle
import re

import networkx as nx
import numpy as np
import pytest

import sage_tollhull as toll

from ..oracle import Oracle
from ..sage_names import Graph, Integer, Set, graphs

VERTEX_ARGUMENTS = {"u": 0, "v": 4, "S": [0, 4]}
FUNCTIONS = [getattr(toll, name) for name in toll.__all__ if "toll" in name]
OPTIONS = [
    (function, option)
    for function in FUNCTIONS
    for option, parameter in inspect.signature(function).parameters.items()
    if isinstance(parameter.default, int)  # booleans, and verbose
]


def call(function, **options):
    parameters = inspect.signature(function).parameters
    names = ["u", "v"] if "v" in parameters else ["S"] if "S" in parameters else []
    return function(graphs.StarGraph(5), *map(VERTEX_ARGUMENTS.get, names), **options)


@pytest.mark.parametrize(("function", "option"), OPTIONS)
def test_a_boolean_option_refuses_what_is_not_a_truth_value(function, option):
    collections = [4], (), {}, {4}, range(2), Set([4]), Graph(2), np.array([1]), iter([4])
    for value in "weakly", "False", "", b"no", *collections, Graph(1).is_tree:
        with pytest.raises(TypeError, match=rf"^{option} must be True.*try {function.__name__}\("):
            call(function, **{option: value})


@pytest.mark.parametrize(
    ("function", "option"), [pair for pair in OPTIONS if "plot" not in pair[0].__name__]
)
def test_reasonable_truth_values_keep_working(function, option):
    for values in [False, None, 0, Integer(0), np.False_], [True, 2, Integer(1), np.True_, 1.0]:
        first, *others = (call(function, **{option: value}) for value in values)
        assert all(answer == first for answer in others)


@pytest.mark.parametrize(
    ("name", "arguments", "advice"),
    [
        ("toll_hull_number", ["weakly"], "toll_hull_number(weakly=True)"),
        ("toll_hull_number", ["certificate"], "toll_hull_number(certificate=True)"),
        ("toll_hull_number", ["atoms"], "toll_hull_number(algorithm='atoms')"),
        ("toll_hull_number", ["True"], "toll_hull_number(value_only=True)"),
        ("toll_hull_number", ["set"], "toll_hull_number(value_only=False)"),
        ("toll_convexity_number", ["weakly"], "toll_convexity_number(weakly=True)"),
        ("toll_convexity_number", [True, True], "toll_convexity_number(True, weakly=True)"),
        ("toll_number", [True, None, "weakly"], "toll_number(weakly=True)"),
        ("toll_number", [True, True], "solver must be None or a name"),
        ("is_toll_convex", [[0], [4]], "all the vertices in one list"),
        ("is_toll_convex", [[0, 4], "weakly"], "is_toll_convex([0, 4], weakly=True)"),
        ("toll_interval", [[3, 4], True], "toll_interval([3, 4], weakly=True)"),
        ("toll_interval", [0, 4, "weakly"], "toll_interval(0, 4, weakly=True)"),
        ("toll_walk", [0, 4, True], "toll_walk(0, 4, weakly=True)"),
        ("toll_walk", [0, 4, False], "toll_walk(0, 4, weakly=False)"),
        ("toll_hull", [[0, 4], True], "toll_hull([0, 4], weakly=True)"),
        ("toll_extreme_vertices", ["weakly"], "toll_extreme_vertices(weakly=True)"),
        ("toll_convex_sets", [True], "toll_convex_sets(weakly=True)"),
        ("plot_toll_interval", [0, 4, True], "plot_toll_interval(0, 4, weakly=True)"),
        ("plot_toll_hull", [[0], [4]], "weakly must be True or False"),
    ],
)
def test_the_error_shows_the_likely_call(name, arguments, advice):
    with pytest.raises(TypeError, match=re.escape(advice)):
        getattr(graphs.PathGraph(5), name)(*arguments)


def test_a_vertex_may_look_like_an_option():
    path = ["a", True, "weakly", "b"]
    G = nx.path_graph(path)
    assert toll.toll_walk(G, "a", "b", True) == toll.toll_walk(G, "a", "b", "weakly") == path
    assert graphs.PathGraph(3).toll_interval(0, True) == [0, 1]


@pytest.mark.parametrize(
    "name", ["minimum_toll_sets", "minimum_toll_hull_sets", "toll_hull_characteristic_family"]
)
def test_what_is_not_offered_weakly_says_so(name):
    with pytest.raises(TypeError, match="not offered for weakly toll convexity"):
        getattr(Graph(2), name)(weakly=True)


@pytest.mark.parametrize("index", [None, "1", [1], ()])
def test_an_index_is_a_number(index):
    with pytest.raises(TypeError, match="an index must be"):
        graphs.CycleGraph(5).minimum_toll_hull_sets()[index]


def test_a_concave_set_counts_as_its_vertices():
    G = graphs.HouseGraph()
    oracle = Oracle(G)
    for C in G.toll_hull_characteristic_family():
        assert set(G.toll_hull(C)) == oracle.hull(C.vertices)
        assert set(G.toll_interval(C)) == oracle.interval(C.vertices)
        assert G.is_toll_convex(C) == (C in G.toll_convex_sets()) is True


@pytest.mark.parametrize("function", FUNCTIONS)
def test_a_public_function_belongs_to_its_own_file(function):
    assert inspect.getabsfile(function) == inspect.getabsfile(inspect.getmodule(function))
    assert pickle.loads(pickle.dumps(function)) is function
