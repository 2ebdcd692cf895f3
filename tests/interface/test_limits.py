"""A limit can be caught by its class, and lifted."""

from concurrent.futures import ThreadPoolExecutor
from math import comb

import pytest

from sage_tollhull import LimitError, no_limits
from sage_tollhull._algorithms.convexity_number import cliques, largest
from sage_tollhull._algorithms.enumeration import convex_sets, minimum_sets
from sage_tollhull._algorithms.toll import toll_number
from sage_tollhull._interface import lattice

from ..sage_names import dumps, graphs, loads

K = graphs.CompleteBipartiteGraph(4, 4)
LADDER = graphs.LadderGraph(40)
TOLL_SETS = 2 + comb(4, 2) ** 2  # a side, or two from each


@pytest.mark.parametrize(
    ("module", "limit", "job", "value"),
    [
        (toll_number, "TABLE_LIMIT", K.toll_number, 4),
        (minimum_sets, "TABLE_LIMIT", lambda: len(K.minimum_toll_sets()), TOLL_SETS),
        (minimum_sets, "LIST_LIMIT", lambda: len(K.minimum_toll_sets()), TOLL_SETS),
        (minimum_sets, "COUNT_LIMIT", lambda: len(K.minimum_toll_hull_sets()), 12),
        (convex_sets, "COUNT_LIMIT", lambda: len(K.toll_convex_sets()), 26),
        (lattice, "LATTICE_LIMIT", lambda: K.toll_convex_sets().lattice().cardinality(), 26),
        (largest, "SEARCH_LIMIT", LADDER.toll_convexity_number, 78),
        (cliques, "ATOM_LIMIT", LADDER.toll_convexity_number, 78),
    ],
)
def test_each_limit(module, limit, job, value, monkeypatch):
    monkeypatch.setattr(module, limit, 3)
    with no_limits():
        with no_limits():
            pass
        assert job() == value
    with pytest.raises(LimitError, match="no_limits") as error:
        job()
    assert isinstance(error.value, ValueError) and type(loads(dumps(error.value))) is LimitError


def test_an_object_that_was_refused_can_be_asked_again():
    sets = graphs.StarGraph(500).toll_convex_sets()
    with pytest.raises(LimitError):
        sets.cardinality()
    with no_limits():
        with pytest.raises(LimitError):
            ThreadPoolExecutor().submit(sets.cardinality).result()
        assert sets.cardinality() == 2**500 + 501
    assert sets.rank(sets[2**400]) == 2**400


def test_the_limits_return_after_an_error():
    with pytest.raises(ZeroDivisionError), no_limits():
        raise ZeroDivisionError
    with pytest.raises(LimitError):
        graphs.PathGraph(501).toll_convex_sets().cardinality()


def test_what_was_made_without_limits_opens_with_them(monkeypatch):
    monkeypatch.setattr(minimum_sets, "TABLE_LIMIT", 3)
    monkeypatch.setattr(lattice, "LATTICE_LIMIT", 3)
    with no_limits():
        saved = dumps([K.minimum_toll_sets(), K.toll_convex_sets().lattice()])
    sets, poset = loads(saved)
    assert len(list(iter(sets))) == TOLL_SETS and poset.cardinality() == 26
