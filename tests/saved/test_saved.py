"""What an earlier release saved opens whole, and what is saved now contains the same names."""

import pickle
import re
from pathlib import Path
from xml.etree import ElementTree

import matplotlib
import pytest

from sage_tollhull import ConcaveSet

from ..oracle import Oracle, WeakOracle
from ..pictures import colors, legend
from ..processes import python
from ..sage_names import Graph, dumps, loads

HERE = Path(__file__).parent
HOUSE = Graph([("a", 1), (1, (2, 3)), ((2, 3), 4), (4, "a"), ("a", "top"), (1, "top")])
FORKED_HOUSE = Graph([*HOUSE.edge_iterator(labels=False), (4, "leaf"), (4, "twin")])

either = pytest.mark.parametrize(("prefix", "make_oracle"), [("", Oracle), ("weakly_", WeakOracle)])
any_format = pytest.mark.parametrize("suffix", [".pickle", ".sobj"])


def opened(name, suffix):
    return (loads if suffix == ".sobj" else pickle.loads)((HERE / (name + suffix)).read_bytes())


@any_format
def test_a_family(suffix):
    family = opened("family", suffix)
    assert all(type(member) is ConcaveSet for member in family)
    found = {(frozenset(C.vertices), C.type, C.granularity) for C in family}
    assert found == {(frozenset([4, (2, 3)]), 1, 1), (frozenset(["top"]), 3, 1)}


@any_format
def test_an_enumerated_set(suffix):
    sets = opened("sets", suffix)
    assert set(sets) == Oracle(HOUSE).minimum_hull_sets() and sets.cardinality() == 2
    assert sets == HOUSE.minimum_toll_hull_sets() == loads(dumps(sets))


@any_format
def test_minimum_toll_sets(suffix):
    sets = opened("toll_sets", suffix)
    assert set(sets) == Oracle(FORKED_HOUSE).minimum_toll_sets()
    assert sets == FORKED_HOUSE.minimum_toll_sets()


@either
@any_format
def test_convex_sets_and_their_lattice(prefix, make_oracle, suffix):
    oracle = make_oracle(FORKED_HOUSE)
    sets, lattice = opened(prefix + "convex_sets", suffix), opened(prefix + "lattice", suffix)
    assert set(sets) == set(lattice) == oracle.convex_sets()
    assert sets == FORKED_HOUSE.toll_convex_sets(**oracle.options)
    assert all(lattice.join(A, B) == oracle.hull(A | B) for A in sets for B in sets)


@either
@any_format
def test_a_table_of_intervals(prefix, make_oracle, suffix):
    table, oracle = opened(prefix + "intervals", suffix), make_oracle(FORKED_HOUSE)
    assert len(table) == 49 and all(set(table[pair]) == oracle.interval(pair) for pair in table)


def check_picture(picture, folder):
    picture.save(str(folder / "picture.png"))
    names = {color: name for name, color in legend(picture).items()}
    assert len(names) == 4 and len(colors(picture)) == 5
    assert names[colors(picture)[0.5, 2]] == "minimum hull set"


@any_format
def test_a_picture(suffix, tmp_path):
    check_picture(opened("picture", suffix), tmp_path)


@any_format
@pytest.mark.parametrize(("name", "steps"), [("interval_picture", ""), ("walk", "123")])
def test_a_picture_of_an_interval(name, steps, suffix, tmp_path):
    """These were saved under numpy 1, which cannot open the arrays of numpy 2."""
    picture = opened(name, suffix)
    names = {color: name for name, color in legend(picture).items()}
    roles = [names[colors(picture)[position]] for position in [(0, 0), (1, 0), (-1, 0)]]
    assert roles == ["ends", "in the interval", "outside the interval"]
    with matplotlib.rc_context({"svg.fonttype": "none"}):
        picture.save(str(tmp_path / "picture.svg"))
    texts = {node.text for node in ElementTree.parse(tmp_path / "picture.svg").iter()}
    assert {"$top", *steps, *names.values()} <= texts


def test_a_picture_that_was_drawn_before_it_was_saved(tmp_path):
    if not matplotlib.__version__.startswith("3.11."):
        pytest.skip("matplotlib opens only the figures of its own version")
    check_picture(opened("shown", ".sobj"), tmp_path)


def test_a_new_process_needs_no_import():
    code = f"import pickle; print(len(pickle.load(open({str(HERE / 'sets.pickle')!r}, 'rb'))))"
    assert python(code) == "2\n"


def test_saved_objects_hold_only_the_stable_names():
    things = [
        HOUSE.toll_hull_characteristic_family(),
        HOUSE.minimum_toll_hull_sets(),
        HOUSE.minimum_toll_sets(),
        HOUSE.toll_convex_sets(),
        HOUSE.toll_convex_sets().lattice(),
        HOUSE.toll_intervals(),
        HOUSE.plot_toll_hull(),
        HOUSE.plot_toll_interval(4, "top", through=1),
    ]
    assert set(re.findall(rb"c(sage_tollhull.*)\n(\w+)\n", pickle.dumps(things, 2))) == {
        (b"sage_tollhull", b"ConcaveSet"),
        (b"sage_tollhull._enumerated_set", b"_load"),
        (b"sage_tollhull._enumerated_set", b"_load_intervals"),
        (b"sage_tollhull._enumerated_set", b"_load_lattice"),
        (b"sage_tollhull._margin", b"Margin"),
    }
