"""The enumerated sets, as Sage parents."""

import pickle
import random
from collections import Counter
from functools import partial
from itertools import islice
from operator import methodcaller
from unittest.mock import Mock

import pytest

from sage_tollhull import ConcaveSet
from sage_tollhull._algorithms.enumeration import minimum_sets, mixed_radix
from sage_tollhull._algorithms.toll import hull_pairs

from ..benchmarks.families import cone_over_cycles
from ..oracle import Oracle
from ..random_graphs import blown_up, glued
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
    monkeypatch.delattr(minimum_sets, "SideTable")
    monkeypatch.delattr(hull_pairs, "SideTable")


FAMILIES = {
    "hull sets": Graph.minimum_toll_hull_sets,
    "toll sets": Graph.minimum_toll_sets,
    "convex sets": Graph.toll_convex_sets,
    "weakly convex sets": partial(Graph.toll_convex_sets, weakly=True),
}

any_family = pytest.mark.parametrize("family", FAMILIES.values(), ids=FAMILIES)


@any_family
@pytest.mark.parametrize("string", ["?", "@", "EEho", "EgC?", "IheA@GUAo", "K~{WwKF?W?_L"])
def test_suite(family, string):
    sets = family(Graph(string))
    assert sets in FiniteEnumeratedSets()
    SageTestSuite(sets).run(catch=False, raise_on_failure=True)
    assert [other(Graph(string)) == sets for other in FAMILIES.values()].count(True) == 1


@any_family
@pytest.mark.parametrize("near", [0, 10**9])
@pytest.mark.parametrize("seed", range(8))
def test_positions_are_those_of_iteration(family, near, seed, monkeypatch):
    """A position is reached by counting, or by iteration if it is near."""
    monkeypatch.setattr(mixed_radix, "_NEAR", near)
    G = (blown_up(seed, 3) if seed % 2 else glued(seed, 6, 8)) + graphs.CycleGraph(4)
    sets = family(G)
    listed = list(iter(sets))
    some = random.Random(seed).choices(range(len(listed)), k=15)
    assert [sets[i] for i in some] == [sets.unrank(i) for i in some] == [listed[i] for i in some]
    assert [sets.rank(iter(listed[i])) for i in some] == some
    assert [sets.next(listed[i - 1]) for i in some if i] == [listed[i] for i in some if i]
    for part in slice(1, 3), slice(5, None, 7), slice(10**30), slice(-2, None), slice(9, 0, -2):
        assert sets[part] == listed[part]
    assert sets[::-1] == listed[::-1] and sets[-len(listed)] == listed[0]
    assert sets.first() == sets.an_element() == listed[0] and sets.last() == sets[-1] == listed[-1]
    assert listed == sets.list() == list(sets) and set(Set(sets)) == set(listed)
    assert sets and not sets.is_empty()


@any_family
@pytest.mark.parametrize("before", [len, list, methodcaller("list"), methodcaller("tuple"), Set])
def test_positions_that_do_not_exist(family, before):
    sets = family(graphs.HouseGraph())
    before(sets)
    assert not {"unrank", "cardinality", "__iter__", "list", "tuple"} & set(vars(sets))
    for error in IndexError, ValueError:
        for i in 10**30, len(sets), -len(sets) - 1:
            with pytest.raises(error, match=f"position {i}"):
                sets[i]
    with pytest.raises(StopIteration):
        sets.next(sets.last())
    assert sets.rank([0, 3]) is sets.rank(["x"]) is sets.rank(7) is None


@any_family
def test_far_positions_need_no_list(family):
    sets = family(20 * graphs.PetersenGraph())
    far = sets[10**20]
    assert sets.rank(list(far)) == 10**20 and sets.rank(sets[-1]) == sets.cardinality() - 1
    assert sets[10**20 : 10**20 + 2] == [far, sets.next(far)]
    assert sets[1:3] == list(islice(sets, 1, 3)) and sets.random_element() in sets


def test_an_astronomical_number_of_sets():
    sets = Graph(cone_over_cycles(200)[0]).minimum_toll_hull_sets()
    assert sets.cardinality() == 5**40 and isinstance(sets.cardinality(), Integer)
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
    assert sets.rank(sets[60]) == 60 and sets[58:61][-1] == sets[60]


def test_toll_sets_of_two_vertices_need_no_table(no_table):
    assert graphs.CycleGraph(300).minimum_toll_sets().cardinality() == 300 * 297 // 2
    sets = graphs.CycleGraph(6000).minimum_toll_sets()
    assert all(len(S) == 2 for S in sets[:3]) and {0, 2} in sets
    assert sets.cardinality() == 6000 * 5997 // 2 and sets.random_element() in sets
    assert sets.rank(sets[10**7]) == 10**7
    assert graphs.WheelGraph(6001).minimum_toll_sets().cardinality() == sets.cardinality()


def test_counting_stops_at_its_limit(monkeypatch):
    monkeypatch.setattr(minimum_sets, "LIST_LIMIT", 100)
    monkeypatch.setattr(mixed_radix, "COUNT_STEPS", 100)
    G = graphs.CompleteBipartiteGraph(12, 12)
    for sets, limit in (G.minimum_toll_sets(), "100 sets"), (G.toll_convex_sets(), "more steps"):
        with pytest.raises(ValueError, match=limit):
            sets.cardinality()
        assert sets.rank(sets[110]) == 110


def test_it_keeps_describing_its_graph():
    G = graphs.PathGraph(4)
    sets = G.minimum_toll_hull_sets()
    G.add_edge(0, 3)
    assert sets.list() == [{0, 3}] and sets != G.minimum_toll_hull_sets()


@any_family
def test_saving(family):
    sets = family(Graph([("a", 1), (1, (2, 3)), ((2, 3), 4), (4, "a"), (4, 5)]))
    assert loads(dumps(sets)) == sets and list(loads(dumps(sets))) == list(sets)


def test_what_the_first_release_saved_still_opens():
    sets = b"csage_tollhull._enumerated_set\n_load\n((lVa\naVb\naVc\na(l(I0\nI1\nta(I1\nI2\ntatR."
    assert pickle.loads(sets).list() == [{"a", "c"}]
    member = ConcaveSet([0], 3, 1)
    saved = b"\x80\x02csage_tollhull\nConcaveSet\nq\x00]q\x01K\x00aK\x03K\x01\x87q\x02\x81q\x03."
    assert pickle.loads(saved) == member and pickle.dumps(member, 2) == saved


@any_family
def test_the_hash_sees_the_edges(family):
    assert len({hash(family(G)) for G in graphs.nauty_geng("5")}) == 34
    one, other = (
        Graph([order, [("a", "b")]], format="vertices_and_edges") for order in ("abc", "cba")
    )
    assert family(one) == family(other) and hash(family(one)) == hash(family(other))


@any_family
@pytest.mark.parametrize("start", [iter, methodcaller("iterator_range", 0, None)])
def test_an_interrupted_iterator_skips_nothing(family, start, monkeypatch):
    sets = family(graphs.CycleGraph(6))
    listed, iterator = list(sets), start(sets)
    assert next(iterator) == listed[0]
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(sets._labeled, "labels_of", Mock(side_effect=KeyboardInterrupt))
        next(iterator)
    assert list(iterator) in ([], listed[1:]) and list(sets) == listed
