"""The lattice, the family and the certificate, as a reader sees them."""

import re
from itertools import combinations

import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from sage.misc.latex import latex

from ..oracle import Oracle
from ..processes import python, run
from ..sage_names import LATEX_SETS_PICTURES, Graph, dumps, graphs

HOUSE = graphs.HouseGraph()
AWKWARD = ["$x_1", r"\input{x}", "50%", "a&b#", "<b>~^", "}"]
AWKWARD_PATH = Graph(list(zip(AWKWARD, AWKWARD[1:], strict=False)))


def texts(picture):
    return sorted(each.string for each in picture if hasattr(each, "string"))


def in_braces(G):
    sets = Oracle(G).convex_sets()
    return sorted("{" + ", ".join(str(v) for v in G if v in S) + "}" if S else "∅" for S in sets)


def test_the_elements_are_frozensets_and_are_drawn_in_braces():
    lattice = HOUSE.toll_convex_sets().lattice()
    assert {type(S) for S in lattice} == {frozenset}
    assert texts(lattice.plot()) == texts(lattice.plot(element_color="red")) == in_braces(HOUSE)
    assert texts(lattice.plot(layout="spring")) == in_braces(HOUSE)
    assert set(texts(lattice.plot(element_labels={S: len(S) for S in lattice}))) == set("012345")
    assert texts(lattice.plot(label_elements=False)) == []


@pytest.mark.parametrize("G", [HOUSE, graphs.Grid2dGraph(2, 3), AWKWARD_PATH, Graph()])
def test_no_label_of_a_lattice_overlaps_another_or_the_title(G):
    figure = G.toll_convex_sets().lattice().plot()  # a worksheet shows it with a title
    figure = figure.matplotlib(figsize=figure._extra_kwds["figsize"], axes=False, title="Lattice")
    renderer = FigureCanvasAgg(figure).get_renderer()
    figure.tight_layout()
    figure.draw(renderer)
    boxes = [text.get_window_extent(renderer) for text in figure.axes[0].texts]
    assert len(boxes) == len(Oracle(G).convex_sets())
    boxes.append(figure.axes[0].title.get_window_extent(renderer))
    assert not any(a.overlaps(b) for a, b in combinations(boxes, 2))


def test_a_saved_lattice_is_drawn_alike_in_a_new_process():
    code = f"""
import sage_tollhull
from sage.misc.persist import loads
picture = loads({dumps(HOUSE.toll_convex_sets().lattice())!r}).plot()
print(ascii(sorted(each.string for each in picture if hasattr(each, "string"))))
"""
    assert python(code) == ascii(in_braces(HOUSE)) + "\n"


def test_the_latex_of_a_lattice_has_its_elements_and_its_covers():
    code, sets = str(latex(HOUSE.toll_convex_sets().lattice())), Oracle(HOUSE).convex_sets()
    nodes = re.findall(r"\\node \((\w+)\) at \(.*?\) \{\$(.*)\$\};", code)
    named = {name: frozenset(map(int, re.findall(r"\d", formula))) for name, formula in nodes}
    drawn = {(named[a], named[b]) for a, b in re.findall(r"\((\w+)\) -- \((\w+)\)", code)}
    below = [(A, B) for A in sets for B in sets if A < B]
    assert drawn == {(A, B) for A, B in below if not any(A < C < B for C in sets)}


def test_the_family_and_the_certificate_are_formulas():
    for thing in HOUSE.toll_hull_characteristic_family(), HOUSE.toll_hull_number(certificate=True):
        assert r"\{0, 1\}" in latex(thing) and r"\{4\}" in latex(thing)
        assert "texttt" not in latex(thing)
    assert r"\{(0, 0), (0, 1)" in latex(graphs.Grid2dGraph(2, 2).toll_hull_characteristic_family())


def test_an_enumerated_set_is_written_in_braces_and_is_otherwise_a_frozenset():
    G = graphs.PathGraph(11)
    convex = G.toll_convex_sets()
    for S in G.minimum_toll_hull_sets()[0], G.minimum_toll_sets()[0]:
        assert str(latex(S)) == r"\{0, 10\}" and repr(S) == repr(frozenset([0, 10]))
        assert {S} == {frozenset([0, 10])} and dumps(S) == dumps(frozenset([0, 10]))
    everything = r"\{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10\}"
    for S in convex.last(), convex(G), convex.unrank(66):
        assert str(latex(S)) == everything


def test_labels_hold_no_command():
    own = {"text", "backslash", "hat", "sim"}
    (member,) = Graph(list(combinations(AWKWARD, 2))).toll_hull_characteristic_family()
    assert set(re.findall(r"\\([a-z]+)", latex(member))) <= own
    assert not re.search(r"(?<!\\)[$%&#_^~]|<[a-z]", latex(member))


@pytest.mark.skipif(not LATEX_SETS_PICTURES, reason="needs LaTeX")
def test_latex_sets_awkward_labels_as_they_are(tmp_path):
    parts = [
        latex(AWKWARD_PATH.plot_toll_interval("$x_1", "}", through="50%")),
        latex(Graph([AWKWARD[:2]]).toll_convex_sets().lattice()),
        f"${latex(AWKWARD_PATH.toll_hull_number(certificate=True))}$",
    ]
    head = r"\documentclass{article}\usepackage{amsmath,tikz}\begin{document}"
    (tmp_path / "paper.tex").write_text("\n\n".join([head, *map(str, parts), r"\end{document}"]))
    result = run("pdflatex", "-halt-on-error", "paper.tex", cwd=tmp_path)
    assert result.returncode == 0, result.stdout.decode()[-1000:]
    assert r"\textbackslash{}input" in parts[0]
