"""The set of all minimum hull sets, as a Sage parent."""

import pickle
from collections import Counter
from itertools import islice

import pytest

from sage_tollhull import ConcaveSet
from sage_tollhull._algorithms import selections

from ..benchmarks.families import cone_over_cycles
from ..oracle import Oracle
from ..sage_names import (
    FiniteEnumeratedSets,
    Graph,
    Integer,
    SageTestSuite,
    Set,
    dumps,
    graphs,
    loads,
    set_random_seed,
)


@pytest.fixture
def no_table(monkeypatch):
    monkeypatch.delattr(selections, "SideTable")


@pytest.mark.parametrize("string", ["?", "@", "EEho", "EgC?", "IheA@GUAo", "K~{WwKF?W?_L"])
def test_suite(string):
    sets = Graph(string).minimum_toll_hull_sets()
    assert sets in FiniteEnumeratedSets()
    SageTestSuite(sets).run(catch=False, raise_on_failure=True)


def test_methods_of_the_category():
    G = Graph("EEho")
    sets = G.minimum_toll_hull_sets()
    listed = list(iter(sets))
    assert sets.first() == sets.an_element() == listed[0] and sets.last() == listed[-1]
    assert [sets[i] for i in range(8)] == listed == sets.list() == list(sets)
    assert [sets.rank(S) for S in listed] == list(range(8))
    assert len(sets) == 8 and sets and not sets.is_empty()
    assert set(Set(sets)) == Oracle(G).minimum_hull_sets()


def test_an_astronomical_number_of_sets():
    sets = Graph(cone_over_cycles(1000)[0]).minimum_toll_hull_sets()
    assert sets.cardinality() == 5**200 and isinstance(sets.cardinality(), Integer)
    assert len(set(islice(sets, 30))) == 30 and sets.random_element() in sets
    assert sets and not sets.is_empty() and sets[7] in sets
    SageTestSuite(sets).run(catch=False, raise_on_failure=True)


def test_sampling_is_uniform_and_obeys_the_seed():
    G = Graph("EEho").disjoint_union(graphs.HouseGraph(), labels="integers")
    sets = G.minimum_toll_hull_sets()
    set_random_seed(1)
    sample = [sets.random_element() for _ in range(1600)]
    counts = Counter(sample)
    assert set(counts) == Oracle(G).minimum_hull_sets() and len(counts) == 16
    assert sum((count - 100) ** 2 / 100 for count in counts.values()) < 50  # chi-squared, p = 1e-5
    set_random_seed(1)
    assert [sets.random_element() for _ in range(20)] == sample[:20]


def test_past_the_limit_only_counting_is_refused(no_table):
    sets = graphs.CycleGraph(5000).minimum_toll_hull_sets()
    for job in sets.cardinality, sets.random_element:
        with pytest.raises(ValueError, match="limit is 2000"):
            job()
    assert all(len(S) == 2 for S in islice(sets, 3)) and sets.an_element() in sets
    assert {0, 2} in sets and {0, 1} not in sets


def test_it_keeps_describing_its_graph():
    G = graphs.PathGraph(4)
    sets = G.minimum_toll_hull_sets()
    G.add_edge(0, 3)
    assert sets.list() == [{0, 3}] and sets != G.minimum_toll_hull_sets()


def test_saving():
    sets = Graph([("a", 1), (1, (2, 3)), ((2, 3), 4), (4, "a")]).minimum_toll_hull_sets()
    assert loads(dumps(sets)) == sets and set(loads(dumps(sets))) == set(sets)


def test_what_the_first_release_saved_still_opens():
    sets = b"csage_tollhull._enumerated_set\n_load\n((lVa\naVb\naVc\na(l(I0\nI1\nta(I1\nI2\ntatR."
    assert pickle.loads(sets).list() == [{"a", "c"}]
    member = ConcaveSet([0], 3, 1)
    saved = b"\x80\x02csage_tollhull\nConcaveSet\nq\x00]q\x01K\x00aK\x03K\x01\x87q\x02\x81q\x03."
    assert pickle.loads(saved) == member and pickle.dumps(member, 2) == saved
